//! A text that is rewritten step by step, and the way back from any place in it to what the user gave.

use std::borrow::Cow;

use super::cursor::{Span, span_in};
use super::error::{Edit, Result};

pub struct Source<'a> {
    original: &'a str,
    text: Cow<'a, str>,
    /// For each rewriting, where the pieces of its result came from.
    history: Vec<Vec<Piece>>,
    /// Whether the original has rows that must line up, and so cannot be edited.
    has_rows: bool,
    /// The guesses made so far, as sentences.
    pub notes: Notes,
}

#[derive(Default)]
pub struct Notes(pub Vec<String>);

impl Notes {
    pub fn add(&mut self, note: &str) {
        if !self.0.iter().any(|known| known == note) {
            self.0.push(note.into());
        }
    }
}

/// A stretch of new text that starts at `start` and stands for `from..to` of the old. Texts are far below 4 GB.
struct Piece {
    start: u32,
    from: u32,
    to: u32,
    is_copy: bool,
}

/// A reader in front of the grammar. Whatever it leaves unmentioned is kept.
pub type Front = fn(&mut Rewriter) -> Result<()>;

impl<'a> Source<'a> {
    pub fn new(original: &'a str) -> Self {
        Self { original, text: original.into(), history: Vec::new(), has_rows: false, notes: Notes::default() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn text_and_notes(&mut self) -> (&str, &mut Notes) {
        (&self.text, &mut self.notes)
    }

    pub fn rewrite(&mut self, front: Front) -> Result<()> {
        let mut rewriter = Rewriter {
            old: &self.text,
            notes: &mut self.notes,
            new: String::new(),
            pieces: Vec::new(),
            done: 0,
            has_rows: &mut self.has_rows,
        };
        front(&mut rewriter)?;
        if rewriter.done > 0 || !rewriter.pieces.is_empty() {
            rewriter.keep_until(rewriter.old.len());
            let Rewriter { new, pieces, .. } = rewriter;
            self.text = new.into();
            self.history.push(pieces);
        }
        Ok(())
    }

    pub fn original_span(&self, span: Span) -> Span {
        self.history.iter().rev().fold(span, |span, pieces| {
            let end = if span.end == 0 { 0 } else { old_span_of_byte(pieces, span.end - 1).end };
            let start = if span.is_empty() { end } else { old_span_of_byte(pieces, span.start).start };
            // A display in several rows is not rewritten from left to right.
            start.min(end)..start.max(end)
        })
    }

    /// The original with these edits; or, in place of a display in rows, its form on one line.
    pub fn edit_original(&self, edits: &[Edit]) -> String {
        if self.has_rows {
            edited(&self.text, edits, &|span| span).trim_matches([';', ' ', '\n']).into()
        } else {
            edited(self.original, edits, &|span| self.original_span(span))
        }
    }
}

fn edited(old: &str, edits: &[Edit], place_in_old: &dyn Fn(Span) -> Span) -> String {
    let (mut text, mut done) = (String::new(), 0);
    for (span, replacement) in edits {
        let span = place_in_old(span.clone());
        text.push_str(&old[done..span.start.max(done)]);
        text.push_str(replacement);
        done = span.end.max(done);
    }
    text + &old[done..]
}

fn old_span_of_byte(pieces: &[Piece], byte: usize) -> Span {
    let Some(piece) = pieces[..pieces.partition_point(|piece| piece.start as usize <= byte)].last() else {
        return 0..0;
    };
    let same_byte = piece.from as usize + (byte - piece.start as usize);
    if piece.is_copy { same_byte..same_byte + 1 } else { piece.from as usize..piece.to as usize }
}

pub struct Rewriter<'a> {
    pub old: &'a str,
    pub notes: &'a mut Notes,
    new: String,
    pieces: Vec<Piece>,
    /// How much of the old text has been dealt with.
    done: usize,
    has_rows: &'a mut bool,
}

impl Rewriter<'_> {
    /// Spans must come in the order of the text; what overlaps an earlier one is already gone.
    pub fn replace(&mut self, span: Span, replacement: &str) {
        self.keep_until(span.start);
        self.done = self.done.max(span.end);
        self.push(span, replacement, false);
    }

    /// As [`Rewriter::replace`], for a slice of the old text.
    pub fn replace_slice(&mut self, slice: &str, replacement: &str) {
        self.replace(span_in(self.old, slice), replacement);
    }

    /// Writes a slice from anywhere in the old text next, between two strings of our own.
    pub fn append(&mut self, before: &str, slice: &str, after: &str) {
        let span = span_in(self.old, slice);
        *self.has_rows = true;
        self.push(span.clone(), before, false);
        self.push(span.clone(), slice, true);
        self.push(span, after, false);
    }

    fn keep_until(&mut self, end: usize) {
        if end > self.done {
            self.push(self.done..end, &self.old[self.done..end], true);
            self.done = end;
        }
    }

    fn push(&mut self, span: Span, text: &str, is_copy: bool) {
        if !text.is_empty() {
            let start = self.new.len() as u32;
            self.pieces.push(Piece { start, from: span.start as u32, to: span.end as u32, is_copy });
            self.new.push_str(text);
        }
    }
}
