//! All that a text declares about its ring. It may do so in several places, as long as they agree.

use super::numbers::Numbers;
use super::variables::Variables;
use crate::algebra::TooLarge;
use crate::algebra::limits::MAX_VARIABLES;
use crate::invariants::{Characteristic, NotPrime};
use crate::read::diagnostic::{Mistake, Notes, ReadError, Result, Span};
use crate::read::names::{entries, is_letter, parts, run, same_variable, shows_other_step};
use crate::read::tree::{self, Fact, FactKind, Index, Name, Number, NumberKind};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Field {
    #[default]
    Unspecified,
    Characteristic(u32),
    Integers,
}

impl Field {
    /// The field with this characteristic, or with so many elements if it `is_finite`.
    pub fn of_size(number: u32, is_finite: bool) -> std::result::Result<Self, Mistake> {
        match Characteristic::new(number) {
            Ok(_) => Ok(Self::Characteristic(number)),
            Err(NotPrime::Composite(prime, _)) if is_finite && prime.pow(number.ilog(prime)) == number => {
                Ok(Self::Characteristic(prime))
            }
            Err(NotPrime::Composite(..)) if !is_finite => Err(Mistake::NotAField(number)),
            Err(_) => Err(Mistake::BadCharacteristic),
        }
    }

    /// A spelling that reads back.
    pub fn symbol(self) -> String {
        match self {
            Self::Unspecified => "k".into(),
            Self::Characteristic(0) => "QQ".into(),
            Self::Characteristic(prime) => format!("ZZ/{prime}"),
            Self::Integers => "ZZ".into(),
        }
    }

    /// What two statements about the field come to.
    pub fn and(self, other: Self) -> Result<Self> {
        match (self, other) {
            (Self::Unspecified, field) | (field, Self::Unspecified) => Ok(field),
            _ if self == other => Ok(self),
            _ => Err(Mistake::SeveralRings.into()),
        }
    }

    pub fn characteristic(self) -> Option<u32> {
        if let Self::Characteristic(characteristic) = self { Some(characteristic) } else { None }
    }

    /// The integers stay as they are, because a coefficient changes an ideal over them.
    pub fn in_characteristic(self, asked: Option<u32>) -> Self {
        match asked {
            Some(characteristic) if self != Self::Integers => Self::Characteristic(characteristic),
            _ => self,
        }
    }
}

/// The field and the variables, as far as they are known.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Stated {
    pub field: Field,
    pub names: Option<Vec<String>>,
}

#[derive(Default)]
pub struct Declared {
    pub field: Field,
    pub names: Option<Vec<String>>,
    /// How many variables each argument of the ring's constructor lists.
    pub groups: Vec<usize>,
    /// The names to give the variables in the end.
    pub renaming: Option<Vec<String>>,
    /// How many variables the text says there are, and where.
    pub counts: Vec<(u32, Span)>,
}

/// What the facts add to what a heading has stated.
pub fn declared<'a>(
    Stated { field, names }: Stated,
    facts: impl Iterator<Item = &'a Fact>,
    numbers: &mut Numbers,
    notes: &mut Notes,
) -> Result<Declared> {
    let mut declared = Declared { field, names, ..Declared::default() };
    for fact in facts {
        declared.add(fact, numbers, notes).map_err(|error| error.or_at(fact.span.clone()))?;
    }
    Ok(declared)
}

impl Declared {
    fn add(&mut self, Fact { kind, span }: &Fact, numbers: &mut Numbers, notes: &mut Notes) -> Result<()> {
        match kind {
            FactKind::Field(field) => self.field = self.field.and(value_of_field(field, numbers)?)?,
            FactKind::Variables(groups) => {
                let groups = groups.iter().map(|group| names(group, numbers)).collect::<Result<Vec<_>>>()?;
                self.name_variables(groups.concat())?;
                self.groups = groups.iter().map(Vec::len).collect();
            }
            FactKind::Numbered { stem, first, count } => {
                let last = u64::from(*first) + u64::from(numbers.index(count)?.max(1)) - 1;
                self.name_variables(run_under_dots(
                    &format!("{stem}{first}"),
                    &format!("{stem}{last}"),
                    span.clone(),
                    numbers,
                )?)?;
            }
            FactKind::Renaming(listed) => {
                let renaming = Variables::declared(&names(listed, numbers)?)?.names;
                self.counts.push((renaming.len() as u32, span.clone()));
                self.renaming = Some(renaming);
            }
            FactKind::Count(count) => self.counts.push((numbers.index(count)?, span.clone())),
            FactKind::Grading => notes.add("The ring's own grading was ignored: every variable has degree 1 here."),
            FactKind::Within(_) => {}
        }
        Ok(())
    }

    fn name_variables(&mut self, names: Vec<String>) -> Result<()> {
        match &self.names {
            Some(known) if known.len() == names.len() && known.iter().zip(&names).all(|(a, b)| same_variable(a, b)) => {
            }
            Some(_) => return Err(Mistake::SeveralRings.into()),
            None => self.names = Some(Variables::declared(&names)?.names),
        }
        Ok(())
    }
}

fn value_of_field(field: &tree::Field, numbers: &mut Numbers) -> Result<Field> {
    let (mut size, is_finite) = match field {
        tree::Field::CharacteristicZero => return Ok(Field::Characteristic(0)),
        tree::Field::Integers => return Ok(Field::Integers),
        tree::Field::Modular(size) => (size, false),
        tree::Field::Finite(size) => (size, true),
    };
    // Only the base of a finite field's size matters, and the size itself may be too large to work out.
    while let (true, NumberKind::Bracketed(_, base) | NumberKind::Power(base, _)) = (is_finite, &size.kind) {
        size = base;
    }
    let bad = || Mistake::BadCharacteristic.at(size.span.clone());
    let number = u32::try_from(numbers.value(size).map_err(|_| bad())?).map_err(|_| bad())?;
    Field::of_size(number, is_finite).map_err(|mistake| mistake.at(size.span.clone()))
}

fn names(listed: &[tree::Declared], numbers: &mut Numbers) -> Result<Vec<String>> {
    let (mut names, mut listed) = (Vec::<String>::new(), listed.iter());
    while let Some(entry) = listed.next() {
        match entry {
            tree::Declared::Dots(dots) => {
                let unclear = || Mistake::DotsUnclear.at(dots.clone());
                let (Some(first), Some(tree::Declared::Name(last, end))) = (names.pop(), listed.next()) else {
                    return Err(unclear());
                };
                let last = numbers.name(last, end.clone())?;
                if names.last().is_some_and(|earlier| shows_other_step(&[earlier], &[&first], &[&last])) {
                    return Err(unclear());
                }
                names.extend(run_under_dots(&first, &last, dots.start..end.end, numbers)?);
            }
            tree::Declared::Alphabet(positions, span) => {
                let [first, last] = ends(positions).map(|end| match &end[..] {
                    [Index::One(position)] => {
                        numbers.index(position).ok().and_then(|position| ('a'..='z').nth(position as usize))
                    }
                    _ => None,
                });
                let (first, last) = first.zip(last).ok_or_else(|| Mistake::DotsUnclear.at(span.clone()))?;
                names.extend((first..=last).map(String::from));
            }
            tree::Declared::Name(name, span) if name.indices.iter().any(|index| matches!(index, Index::Range(..))) => {
                let [first, last] = ends(&name.indices)
                    .map(|indices| numbers.name(&Name { stem: name.stem.clone(), indices }, span.clone()));
                names.extend(run_under_dots(&first?, &last?, span.clone(), numbers)?);
            }
            tree::Declared::Name(name, span) => names.push(numbers.name(name, span.clone())?),
        }
        if names.len() > MAX_VARIABLES {
            return Err(TooLarge::Variables.into());
        }
    }
    Ok(names)
}

/// The indices of the first and of the last member of a family such as `x(1..2)(1..3)`.
fn ends(indices: &[Index]) -> [Box<[Index]>; 2] {
    let end = |pick: for<'n> fn(&'n Number, &'n Number) -> &'n Number| {
        let one = |index: &Index| match index {
            Index::One(only) => Index::One(only.clone()),
            Index::Range(first, last) => Index::One(pick(first, last).clone()),
        };
        indices.iter().map(one).collect()
    };
    [end(|first, _| first), end(|_, last| last)]
}

/// The names that dots stand for, with both ends. A letter as the last index is a parameter that has no value yet.
pub fn run_under_dots(first: &str, last: &str, span: Span, numbers: &mut Numbers) -> Result<Vec<String>> {
    if let Some(label) = entries(parts(last).1).find(|entry| entry.starts_with(is_letter)) {
        numbers.report_missing(label, span.clone(), true);
    }
    match run(first, last) {
        Some(names) if names.len() <= MAX_VARIABLES => Ok(names),
        Some(_) => Err(ReadError::from(TooLarge::Variables).or_at(span)),
        None => Err(Mistake::DotsUnclear.at(span)),
    }
}
