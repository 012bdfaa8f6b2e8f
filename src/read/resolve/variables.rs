//! The variables met so far, and how a word such as `xy2z` splits into them.

use rustc_hash::FxHashMap;

use crate::algebra::limits::MAX_VARIABLES;
use crate::algebra::{Power, TooLarge, Variable, sort};
use crate::read::diagnostic::{Mistake, Result, excerpt};
use crate::read::limits::MAX_NAME;
use crate::read::names::{is_digit, is_letter, natural_order, parts, spells_greek};

/// Room for so many variables is made at once.
const USUAL_COUNT: usize = 14;

#[derive(Default)]
pub struct Variables {
    pub names: Vec<String>,
    pub is_declared: bool,
    /// What digits straight after a letter mean where no ring is declared.
    pub digits_are_exponents: bool,
    /// Each variable, by its name in the form `stem_subscript`.
    positions: FxHashMap<String, Variable>,
    longest: usize,
}

/// Each letter of a word with its primes and digits. A subscript stays with the last.
pub fn letters(word: &str) -> impl Iterator<Item = &str> {
    let stem = if spells_greek(word) { 0 } else { parts(word).0.len() };
    let mut starts = word[..stem].match_indices(char::is_alphabetic).map(|(at, _)| at).skip(1).chain([word.len()]);
    let mut start = 0;
    std::iter::from_fn(move || starts.next().map(|end| &word[std::mem::replace(&mut start, end)..end]))
}

pub fn check_name(name: &str) -> Result<()> {
    if name.len() <= MAX_NAME && name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return Ok(());
    }
    let (stem, subscript) = parts(name);
    let is_foreign = |c: &char| !c.is_ascii() && !is_letter(*c) && *c != '𝔪';
    let has_late_digits = stem.ends_with('\'')
        && stem.contains(is_digit)
        && name.len() == stem.len() + subscript.len()
        && !subscript.is_empty();
    Err(match name.chars().find(is_foreign) {
        Some(foreign) => Mistake::UnknownCharacter(foreign),
        None if name.len() > MAX_NAME => Mistake::NameTooLong,
        None if stem.contains(['𝔪', '(']) || subscript.contains(['𝔪', '_', '\'']) || has_late_digits => {
            Mistake::BadName
        }
        None => return Ok(()),
    }
    .into())
}

impl Variables {
    pub fn undeclared(digits_are_exponents: bool) -> Self {
        let positions = FxHashMap::with_capacity_and_hasher(USUAL_COUNT, Default::default());
        Self { digits_are_exponents, positions, names: Vec::with_capacity(USUAL_COUNT), ..Self::default() }
    }

    pub fn declared(names: &[String]) -> Result<Self> {
        let mut variables = Self::default();
        for (position, name) in names.iter().enumerate() {
            if variables.variable(name)? != position {
                return Err(Mistake::DeclaredTwice(name.clone()).into());
            }
        }
        Ok(Self { is_declared: true, ..variables })
    }

    pub fn find(&self, name: &str) -> Option<Variable> {
        self.positions.get(&key(name)).copied()
    }

    /// The variable of this name, which is new if the ring is not declared and it has not been met.
    pub fn variable(&mut self, name: &str) -> Result<Variable> {
        let key = key(name);
        if let Some(&variable) = self.positions.get(&key) {
            return Ok(variable);
        }
        check_name(name)?;
        if self.is_declared {
            return Err(Mistake::UnknownVariable(excerpt(name)).into());
        } else if self.names.len() == MAX_VARIABLES {
            return Err(TooLarge::Variables.into());
        }
        self.positions.insert(key, self.names.len());
        self.names.push(name.into());
        self.longest = self.longest.max(name.len());
        Ok(self.names.len() - 1)
    }

    /// About how many comparisons [`Variables::split`] is worth at most.
    pub fn cost_of_splitting(&self, word: &str) -> u64 {
        let is_searched = self.is_declared && word.len() > self.longest;
        word.len() as u64 * if is_searched { 4 * self.longest as u64 + 32 } else { 32 }
    }

    /// Adds the powers that a word stands for, and tells whether any of its digits were read as an exponent.
    pub fn split(&mut self, word: &str, powers: &mut Vec<Power>) -> Result<bool> {
        if self.is_declared {
            return self.split_into_declared(word, powers);
        }
        let mut has_exponent = false;
        for name in letters(word) {
            let (letter, digits) = parts(name);
            let is_power = self.digits_are_exponents
                && !digits.is_empty()
                && !letter.contains(is_digit)
                && !name.contains('_')
                && !spells_greek(name);
            let (name, exponent) = if is_power { (letter, exponent(digits)?) } else { (name, 1) };
            powers.push(Power { variable: self.variable(name)?, exponent });
            has_exponent |= is_power;
        }
        Ok(has_exponent)
    }

    /// Takes the one name that fits at each place. Where several fit, all but one must lead nowhere.
    fn split_into_declared(&self, word: &str, powers: &mut Vec<Power>) -> Result<bool> {
        if let Some(variable) = self.find(word) {
            powers.push(Power { variable, exponent: 1 });
            return Ok(false);
        }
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
            let digits = word[end..].split(|c| !is_digit(c)).next().unwrap_or("");
            let with_digits = &word[start..end + digits.len()];
            let is_index = !digits.is_empty() && (name.ends_with(is_digit) || self.find(with_digits).is_some());
            (!is_index).then_some((variable, digits, end + digits.len()))
        })
    }

    /// The variables in the ring's order: as declared, or else in natural order.
    pub fn in_order(&self) -> Vec<Variable> {
        let mut order: Vec<Variable> = (0..self.names.len()).collect();
        if !self.is_declared {
            sort::by(&mut order, |&left, &right| natural_order(&self.names[left], &self.names[right]));
        }
        order
    }
}

/// One spelling for `x1` and `x_1`.
pub fn key(name: &str) -> String {
    match parts(name) {
        // A name cut off just after its underscore is not the bare stem.
        (_, "") => name.into(),
        (stem, subscript) => String::with_capacity(name.len() + 1) + stem + "_" + subscript,
    }
}

fn exponent(digits: &str) -> Result<u32> {
    Ok(digits.parse().map_err(|_| TooLarge::Exponent)?)
}
