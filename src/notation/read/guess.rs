//! What the whole text suggests about words that can be read in two ways, where no ring settles it.
//!
//! `xy` is two variables. `x2` is a variable if the text has a caret or uses only one letter, and otherwise x². A
//! guess is noted, and where the text itself speaks against the rule, both readings are offered and neither is taken.

use super::cursor::{Cursor, Span, is_among, is_letter, span_in};
use super::error::{Fault, Result};
use super::merged::merged_edits;
use super::mistake::{Mistake, excerpt};
use super::names::parts;
use super::source::Notes;
use super::variables::{Digits, Variables, spells_greek};
use crate::algebra::Power;

/// Short English words that would otherwise pass for products.
const PROSE: &str = "an as at be by for if is it no not on or to we";

/// Letters and digits that were read as variables.
pub struct Word {
    pub stem: Span,
    pub has_subscript: bool,
    pub is_raised: bool,
    /// Whether a bracket follows at once.
    pub is_called: bool,
}

/// What the parser noticed on its way.
#[derive(Default)]
pub struct Evidence {
    words: Vec<Word>,
    /// The spaces that were read as multiplication.
    pub spaces: Vec<Span>,
    pub digits_are_exponents: bool,
    pub has_bars: bool,
    has_caret: bool,
    products: usize,
    /// For each variable, the last product in which it stood.
    last_product: Vec<usize>,
    /// Whether a product has some variable twice, and whether one does so across a space.
    has_repeat: bool,
    has_spaced_repeat: bool,
    spaces_before_product: usize,
}

/// A letter, with the digits straight after it.
struct Piece<'a> {
    letter: char,
    digits: &'a str,
    /// Where the digits start.
    at: usize,
    is_raised: bool,
    has_subscript: bool,
}

/// A set of letters.
#[derive(Default)]
struct Letters(String);

impl Letters {
    fn add(&mut self, letter: char) {
        if !self.has(letter) {
            self.0.push(letter);
        }
    }

    fn has(&self, letter: char) -> bool {
        self.0.contains(letter)
    }
}

/// The reading of digits to try first. [`Evidence::judge`] may ask for the other.
pub fn first_guess(text: &str) -> Digits {
    let mut before_digits = text.as_bytes().windows(2).filter(|pair| pair[0] >= b'A' && pair[1].is_ascii_digit());
    let first = before_digits.next();
    let is_one_letter = before_digits.all(|pair| first.is_some_and(|first| first[0] == pair[0]));
    if text.contains('^') || is_one_letter { Digits::Index } else { Digits::Exponent }
}

impl Evidence {
    pub fn new(text: &str) -> Self {
        Self { has_caret: text.contains('^'), ..Self::default() }
    }

    pub fn start_product(&mut self) {
        self.products += 1;
        self.spaces_before_product = self.spaces.len();
    }

    pub fn record(&mut self, word: Word, powers: &[Power]) {
        for power in powers {
            self.last_product.resize(self.last_product.len().max(power.variable + 1), 0);
            let is_repeat = std::mem::replace(&mut self.last_product[power.variable], self.products) == self.products;
            self.has_repeat |= is_repeat;
            self.has_spaced_repeat |= is_repeat && self.spaces.len() > self.spaces_before_product;
        }
        self.words.push(word);
    }

    /// The first word that holds the name.
    pub fn place_of(&self, name: &str, text: &str) -> Span {
        let word = self.words.iter().find(|word| text[word.stem.clone()].contains(parts(name).0));
        word.map_or(0..text.len(), |word| word.stem.clone())
    }

    /// Refuses a text with two plausible readings; otherwise says how its digits are to be read.
    pub fn judge(&self, text: &str, variables: &Variables, generators: usize, notes: &mut Notes) -> Result<Digits> {
        let mut digits = variables.digits;
        if !variables.is_declared {
            self.judge_words(text, notes)?;
            if !self.digits_are_exponents {
                digits = self.judge_digits(text, variables, notes)?;
            }
        }
        self.judge_spaces(text, generators, notes)?;
        Ok(digits)
    }

    fn judge_spaces(&self, text: &str, generators: usize, notes: &mut Notes) -> Result<()> {
        let Some(first) = self.spaces.first() else { return Ok(()) };
        let is_bare = !text[..first.start].contains(['(', '[', '{', '<']);
        if generators == 1 && !text.contains(',') && (is_bare || self.has_repeat || text.contains('*')) {
            return Err(Mistake::SpacesUnclear
                .at(first.clone())
                .offer_at_each("Several generators", &mut self.spaces.iter().cloned(), ", ")
                .offer_at_each("One product", &mut self.spaces.iter().cloned(), "*"));
        } else if self.has_spaced_repeat {
            notes.add("A variable stands twice in one generator, so its exponents were added. Is a comma missing?");
        } else if generators == 1 {
            notes.add("Spaces were read as multiplication.");
        }
        Ok(())
    }

    /// A run of letters is doubted if it is out of order and has a letter that no plainer run has.
    fn judge_words(&self, text: &str, notes: &mut Notes) -> Result<()> {
        let runs = || {
            self.words
                .iter()
                .flat_map(|word| text[word.stem.clone()].split(|c| !is_letter(c)).map(move |run| (word, run)))
        };
        let is_plain = |word: &Word, run: &str| {
            let is_ordered = run.trim_end_matches('w').chars().is_sorted_by(|a, b| a < b);
            let is_prose = (2..=3).contains(&run.len()) && is_among(run, PROSE) && self.touches_space(word);
            match run.chars().count() {
                0 | 1 => true,
                2 => !is_prose && !run.chars().eq(run.chars().rev()),
                _ => is_ordered && !is_prose && !word.is_called,
            }
        };
        let mut known = Letters::default();
        runs().filter(|&(word, run)| is_plain(word, run)).for_each(|(_, run)| run.chars().for_each(|c| known.add(c)));
        let is_doubted = |&(_, run): &(&Word, &str)| !spells_greek(run) && !run.chars().all(|c| known.has(c));
        if runs().any(|(_, run)| spells_greek(run)) {
            notes.add("The name of a Greek letter was read as one variable.");
        }
        let Some((word, run)) = runs().find(is_doubted) else { return Ok(()) };
        if word.is_called {
            return Err(Mistake::UnknownCommand(excerpt(run)).at(word.stem.clone()));
        }
        let mut joints = runs().filter(is_doubted).flat_map(|(_, run)| {
            let start = span_in(text, run).start;
            run.char_indices().skip(1).map(move |(at, _)| start + at..start + at)
        });
        let fault = Mistake::WordUnclear(excerpt(run)).at(word.stem.clone());
        Err(self.offer_ring(fault, text).offer_at_each("Each letter is a variable", &mut joints, "*"))
    }

    fn touches_space(&self, word: &Word) -> bool {
        let next = self.spaces.get(self.spaces.partition_point(|space| space.end < word.stem.start));
        next.is_some_and(|space| space.end == word.stem.start || space.start == word.stem.end)
    }

    /// Offers to declare each word as a variable.
    fn offer_ring(&self, fault: Fault, text: &str) -> Fault {
        let mut names: Vec<&str> = Vec::new();
        for word in &self.words {
            let name = &text[word.stem.clone()];
            if word.has_subscript || names.len() > 100 {
                return fault;
            } else if !names.contains(&name) {
                names.push(name);
            }
        }
        let ring = [" in k[", &names.join(", "), "]"].concat();
        fault.offer("Each word is a variable", Cursor::new(text, 0).end_of_writing(), &ring)
    }

    fn pieces<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Piece<'a>> {
        self.words.iter().flat_map(move |word| {
            let mut cursor = Cursor::new(&text[..word.stem.end], word.stem.start);
            let is_greek = spells_greek({ cursor }.take_while(is_letter));
            std::iter::from_fn(move || {
                let letter = cursor.bump().filter(|_| !is_greek)?;
                cursor.take_while(|c| c == '\'');
                let (at, digits) = (cursor.at, cursor.digits());
                let is_last = cursor.peek().is_none();
                let (is_raised, has_subscript) = (is_last && word.is_raised, is_last && word.has_subscript);
                Some(Piece { letter, digits, at, is_raised, has_subscript })
            })
        })
    }

    fn judge_digits(&self, text: &str, variables: &Variables, notes: &mut Notes) -> Result<Digits> {
        let [mut all, mut bare, mut indexed] = [(); 3].map(|()| Letters::default());
        for piece in self.pieces(text) {
            all.add(piece.letter);
            if piece.has_subscript || (piece.is_raised && !piece.digits.is_empty()) {
                indexed.add(piece.letter);
            } else if piece.digits.is_empty() {
                bare.add(piece.letter);
            }
        }
        let open = || self.pieces(text).filter(|piece| !piece.digits.is_empty() && !indexed.has(piece.letter));
        let Some(first) = open().next() else { return Ok(Digits::Index) };
        let is_one_letter = all.0.chars().count() == 1;
        let digits = if self.has_caret || is_one_letter { Digits::Index } else { Digits::Exponent };
        let doubted = match digits {
            // In a matrix, Macaulay2 writes z3 for z³ even beside x_1^2.
            Digits::Index => open().find(|piece| self.has_caret && (bare.has(piece.letter) || self.has_bars)),
            // Nobody prints the exponent 0 or 1, or a variable twice in one monomial.
            Digits::Exponent => open().find(|piece| {
                piece.digits == "1"
                    || piece.digits.starts_with('0')
                    || !indexed.0.is_empty()
                    || (self.has_repeat && variables.digits == digits && self.spaces.is_empty())
            }),
        };
        let spellings = |piece: &Piece| {
            let digits = excerpt(piece.digits);
            (format!("{}{digits}", piece.letter), format!("{}^{digits}", piece.letter))
        };
        let joints = || open().map(|piece| piece.at..piece.at);
        let place = |piece: &Piece| text[..piece.at].rfind(is_letter).unwrap_or(0)..piece.at + piece.digits.len();
        if let Some(piece) = doubted {
            let (variable, power) = spellings(&piece);
            let labels = [[&variable, " is a variable"].concat(), [&variable, " is ", &power].concat()];
            let fault = Mistake::DigitsUnclear(variable, power).at(place(&piece));
            return Err(fault.offer_at_each(&labels[1], &mut joints(), "^").offer_at_each(
                &labels[0],
                &mut joints(),
                "_",
            ));
        }
        let (variable, power) = spellings(&first);
        if is_one_letter
            && !self.has_caret
            && let Some(long) = open().find(|piece| piece.digits.len() > 1)
        {
            let fault = Mistake::DigitsMerged(spellings(&long).0).at(place(&long));
            let numbers: Vec<&str> = open().map(|piece| piece.digits).collect();
            let merged = merged_edits(text, &numbers);
            if !merged.is_empty() {
                let fault = merged.into_iter().fold(fault, |fault, (label, edits)| fault.offer_edits(label, edits));
                return Err(fault.offer_at_each("The digits are all indices", &mut joints(), "_"));
            }
        }
        notes.add(&match digits {
            Digits::Index => format!("{variable} was read as a variable, not as {power}."),
            Digits::Exponent => format!("Digits after a letter were read as exponents: {variable} is {power}."),
        });
        Ok(digits)
    }
}
