//! From pieces to tokens with spans. All the spellings of one thing give one token; spaces and comments give none.

mod latex;
mod powers;
mod scan;
mod scripts;
mod survey;
mod tokens;
mod unicode;

pub use scan::is_spreadsheet_error;
pub use tokens::{Gap, Kind, Symbol, Token, Tokens};
pub use unicode::plain_form;

use super::diagnostic::{Mistake, Notes, Result, Span};
use super::dialects::Dialect;
use super::layout::{Layout, Part, Piece, Zone};
use super::limits::MAX_RUN;
use latex::Latex;
use powers::Recent;

pub fn lex(text: &str, layout: &Layout, most_tokens: usize, notes: &mut Notes) -> Result<(Tokens, &'static Dialect)> {
    let mut lexer = Lexer::run(text, layout, most_tokens)?;
    survey::find_numbers(&mut lexer.tokens, &lexer.long_scripts);
    lexer.cut_long_scripts()?;
    survey::free_names(&mut lexer.tokens);
    let dialect = layout.dialect.unwrap_or_else(|| survey::dialect(&lexer.tokens));
    let is_operator = |mark| dialect.false_comments.contains(&mark) || (mark == "**" && dialect.has_tensor_stars);
    if let Some((mark, span)) = lexer.doubtful.iter().find(|(mark, _)| is_operator(*mark)) {
        let error = Mistake::OtherMeaning(mark, dialect.name).at(span.clone());
        let stars = lexer.doubtful.iter().filter(|(mark, _)| *mark == "**").map(|(_, span)| span.clone());
        return Err(if *mark == "**" { error.offer_at_each("Powers are meant", stars, "^") } else { error });
    }
    survey::check_variants(&lexer.tokens, &lexer.variants)?;
    if lexer.latex.has_long_digits {
        notes.add("Several digits after ^ or _ were read as one number, although LaTeX takes only the first.");
    }
    Ok((lexer.tokens, dialect))
}

struct Lexer {
    tokens: Tokens,
    /// Also the most bytes in one word.
    most_tokens: usize,
    /// How many tokens there may be before the next separator.
    allowed: usize,
    brackets: usize,
    /// How many words have followed a comma or a line break.
    listed: usize,
    gap: Gap,
    zone: Zone,
    latex: Latex,
    recent: Recent,
    /// Whether the text in hand is not where it stands, but a joined or plainer copy.
    is_copy: bool,
    is_in_single_quotes: bool,
    /// The positions of the words after `^` and `_` that may hold more than the script.
    long_scripts: Vec<usize>,
    /// Marks that mean something else in some dialect.
    doubtful: Vec<(&'static str, Span)>,
    /// The letters that were set in a second shape or font, with their places.
    variants: Vec<(char, usize)>,
    /// The ends of block comments that the rest of the text is known to lack.
    missing_ends: Vec<&'static str>,
}

impl Lexer {
    fn run(text: &str, layout: &Layout, most_tokens: usize) -> Result<Self> {
        let mut lexer = Self {
            tokens: Tokens::default(),
            most_tokens,
            allowed: most_tokens.min(MAX_RUN),
            brackets: 0,
            listed: 0,
            gap: Gap::None,
            zone: Zone::Typed,
            latex: Latex::new(text, layout),
            recent: Recent::default(),
            is_copy: false,
            is_in_single_quotes: false,
            long_scripts: Vec::new(),
            doubtful: Vec::new(),
            variants: Vec::new(),
            missing_ends: Vec::new(),
        };
        lexer.tokens.list.reserve(text.len() / 8 + 16);
        lexer.tokens.factors.reserve(text.len() / 6);
        lexer.tokens.products.reserve(text.len().min(4096) / 16);
        for pieces in layout.pieces.chunk_by(|_, next| next.part == Part::Wrapped) {
            lexer.piece(text, pieces)?;
        }
        lexer.tokens.is_latex = lexer.latex.is_on;
        lexer.end_of_prose();
        lexer.zone = Zone::Typed;
        lexer.push(Kind::End, text.len()..text.len());
        Ok(lexer)
    }

    /// A piece, with those that it wraps on to.
    fn piece(&mut self, text: &str, pieces: &[Piece]) -> Result<()> {
        let Piece { span, part, zone } = &pieces[0];
        let slice = &text[span.clone()];
        (self.zone, self.is_copy) = (*zone, *part != Part::Text || pieces.len() > 1);
        match part {
            Part::Sign(sign) => self.spelt(sign, span.clone()),
            Part::Raised => self.spelt(&["^{", slice, "}"].concat(), span.clone()),
            Part::Lowered => self.spelt(&["_{", slice, "}"].concat(), span.clone()),
            Part::Answer => {
                self.push(Kind::Answer, span.clone());
                Ok(())
            }
            _ if pieces.len() == 1 => self.scan(slice, span.start),
            _ => {
                let joined: String = pieces.iter().map(|piece| &text[piece.span.clone()]).collect();
                let places: Vec<usize> = pieces.iter().flat_map(|piece| piece.span.clone()).collect();
                self.scan_copy(&joined, |span| places[span.start]..places[span.end - 1] + 1)
                    .map_err(|error| error.moved_to(span.clone()))
            }
        }
    }

    /// Adds the tokens of a plain spelling of what stands at `span`.
    fn spelt(&mut self, spelling: &str, span: Span) -> Result<()> {
        self.scan_copy(spelling, |_| span.clone()).map_err(|error| error.moved_to(span.clone()))
    }

    /// Scans a text that is not the user's. `place` gives the user's bytes for some of its own.
    fn scan_copy(&mut self, copy: &str, place: impl Fn(Span) -> Span) -> Result<()> {
        let (tokens, doubtful, variants) = (self.tokens.list.len(), self.doubtful.len(), self.variants.len());
        self.scan(copy, 0)?;
        for token in &mut self.tokens.list[tokens..] {
            let span = place(token.span());
            (token.start, token.end) = (span.start as u32, span.end as u32);
        }
        self.doubtful[doubtful..].iter_mut().for_each(|(_, span)| *span = place(span.clone()));
        self.variants[variants..].iter_mut().for_each(|(_, at)| *at = place(*at..*at + 1).start);
        Ok(())
    }

    #[inline]
    fn push(&mut self, kind: Kind, span: Span) {
        let gap = std::mem::replace(&mut self.gap, Gap::None);
        self.tokens.list.push(Token { kind, gap, zone: self.zone, start: span.start as u32, end: span.end as u32 });
    }

    fn last(&self) -> Kind {
        self.tokens.list.last().map_or(Kind::End, |token| token.kind)
    }
}
