//! The variables met so far, and how a word such as `xy2z` splits into them.

use rustc_hash::FxHashMap;

use super::cursor::{Cursor, MAXIMAL_IDEAL, is_digit, is_letter};
use super::error::Result;
use super::limits::MAX_NAME;
use super::mistake::{Mistake, excerpt};
use super::names::{greek_letter, natural_order, parts};
use crate::algebra::limits::MAX_VARIABLES;
use crate::algebra::{Power, TooLarge, Variable};

/// What digits straight after a letter mean where no ring is declared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Digits {
    Index,
    Exponent,
}

pub struct Variables {
    pub names: Vec<String>,
    pub is_declared: bool,
    pub digits: Digits,
    /// Each variable, by its name in the form `stem_subscript`.
    positions: FxHashMap<String, Variable>,
    longest: usize,
}

/// Whether a run of letters is the name of a Greek letter that is too long to be a likely product.
pub fn spells_greek(letters: &str) -> bool {
    letters.len() > 2 && greek_letter(letters).is_some()
}

impl Variables {
    pub fn new(declared: Option<&[String]>, digits: Digits) -> Result<Self> {
        let mut variables =
            Self { names: Vec::new(), is_declared: false, digits, positions: FxHashMap::default(), longest: 0 };
        for (position, name) in declared.unwrap_or_default().iter().enumerate() {
            if variables.variable(name)? != position {
                return Err(Mistake::DeclaredTwice(name.clone()).into());
            }
        }
        variables.is_declared = declared.is_some();
        Ok(variables)
    }

    pub fn find(&self, name: &str) -> Option<Variable> {
        self.positions.get(&key(name)).copied()
    }

    /// The variable of this name, which is new if the ring is not declared and it has not been met.
    pub fn variable(&mut self, name: &str) -> Result<Variable> {
        if let Some(variable) = self.find(name) {
            return Ok(variable);
        } else if self.is_declared {
            return Err(Mistake::UnknownVariable(excerpt(name)).into());
        } else if name.contains(MAXIMAL_IDEAL) {
            return Err(Mistake::BadName.into());
        } else if name.len() > MAX_NAME {
            return Err(Mistake::NameTooLong.into());
        } else if self.names.len() == MAX_VARIABLES {
            return Err(TooLarge::Variables.into());
        }
        self.positions.insert(key(name), self.names.len());
        self.names.push(name.into());
        self.longest = self.longest.max(name.len());
        Ok(self.names.len() - 1)
    }

    /// About how many comparisons [`Variables::split`] is worth at most.
    pub fn cost_of_splitting(&self, word: &str) -> u64 {
        let is_searched = self.is_declared && word.len() > self.longest;
        if is_searched { 4 * word.len() as u64 * self.longest as u64 } else { 0 }
    }

    /// Adds the powers that a word stands for, and tells whether any of its digits were read as an exponent.
    pub fn split(&mut self, word: &str, powers: &mut Vec<Power>) -> Result<bool> {
        if !self.is_declared {
            self.split_into_letters(word, powers)
        } else if let Some(variable) = self.find(word) {
            powers.push(Power { variable, exponent: 1 });
            Ok(false)
        } else {
            self.split_into_declared(word, powers)
        }
    }

    fn split_into_letters(&mut self, word: &str, powers: &mut Vec<Power>) -> Result<bool> {
        let (mut cursor, mut has_exponent) = (Cursor::new(word, 0), false);
        if spells_greek({ cursor }.take_while(is_letter)) {
            powers.push(Power { variable: self.variable(word)?, exponent: 1 });
            return Ok(false);
        }
        while cursor.peek().is_some() {
            let start = cursor.at;
            if !cursor.bump().is_some_and(is_letter) {
                return Err(Mistake::BadName.into());
            }
            cursor.take_while(|c| c == '\'');
            let (letter, digits) = (&word[start..cursor.at], cursor.digits());
            cursor.take_while(|c| c == '\'');
            if cursor.sees_any("_") {
                cursor.at = word.len();
            }
            let name = &word[start..cursor.at];
            let is_power =
                self.digits == Digits::Exponent && !digits.is_empty() && name.len() == letter.len() + digits.len();
            has_exponent |= is_power;
            let (name, exponent) = if is_power { (letter, exponent(digits)?) } else { (name, 1) };
            powers.push(Power { variable: self.variable(name)?, exponent });
        }
        Ok(has_exponent)
    }

    /// Takes the one name that fits at each place. Where several fit, all but one must lead nowhere.
    fn split_into_declared(&self, word: &str, powers: &mut Vec<Power>) -> Result<bool> {
        // For each position, in how many ways (counted up to 2) the rest of the word splits.
        let mut ways = vec![0u8; word.len() + 1];
        ways[word.len()] = 1;
        for (start, _) in word.char_indices().rev() {
            ways[start] = self.fitting(word, start).fold(0, |sum, (_, _, end)| (sum + ways[end]).min(2));
        }
        if ways[0] != 1 {
            let mistake = if ways[0] == 0 { Mistake::UnknownVariable } else { Mistake::SplitUnclear };
            return Err(mistake(excerpt(word)).into());
        }
        let (mut start, mut has_exponent) = (0, false);
        while let Some((variable, digits, end)) = self.fitting(word, start).find(|&(_, _, end)| ways[end] > 0) {
            powers.push(Power { variable, exponent: if digits.is_empty() { 1 } else { exponent(digits)? } });
            has_exponent |= !digits.is_empty();
            start = end;
        }
        Ok(has_exponent)
    }

    /// Each declared variable that the word has at `start`, with the digits of its exponent and where they end.
    fn fitting<'a>(&'a self, word: &'a str, start: usize) -> impl Iterator<Item = (Variable, &'a str, usize)> {
        let last = if word[start..].starts_with(is_letter) { word.len().min(start + self.longest + 1) } else { start };
        (start + 1..=last).filter_map(move |end| {
            let name = word.get(start..end)?;
            let variable = self.find(name)?;
            let digits = Cursor::new(word, end).digits();
            let with_digits = &word[start..end + digits.len()];
            let is_index = !digits.is_empty() && (name.ends_with(is_digit) || self.find(with_digits).is_some());
            (!is_index).then_some((variable, digits, end + digits.len()))
        })
    }

    /// The names in the ring's order, and the place there of each variable.
    pub fn in_ring_order(&self) -> (Vec<String>, Vec<Variable>) {
        let mut ordered: Vec<String> = Vec::with_capacity(self.names.len());
        if self.is_declared {
            ordered.clone_from(&self.names);
        } else {
            // By insertion: there are few enough, and a sort for this type alone would add to the page's download.
            for name in &self.names {
                let place = ordered.partition_point(|earlier| natural_order(earlier, name).is_lt());
                ordered.insert(place, name.clone());
            }
        }
        let mut places = vec![0; ordered.len()];
        for (place, name) in ordered.iter().enumerate() {
            places[self.positions[&key(name)]] = place;
        }
        (ordered, places)
    }
}

fn key(name: &str) -> String {
    match parts(name) {
        // A name cut off just after its underscore is not the bare stem.
        (_, "") => name.into(),
        (stem, subscript) => [stem, "_", subscript].concat(),
    }
}

fn exponent(digits: &str) -> Result<u32> {
    Ok(digits.parse().map_err(|_| TooLarge::Exponent)?)
}
