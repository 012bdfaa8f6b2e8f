//! What a sweep says of one member.

use std::ops::Range;

use super::{Filter, Questions};
use crate::invariants::{
    Answer, Characteristic, FailingPrimes, Finding, NoQuotient, NotPrime, Property, Quotient, Wanted, first_asymmetry,
};
use crate::read::{ReadError, Reading};
use crate::recognise::{ObstructionKind, Verdict, recognise};

pub type MemberRow = Result<Member, NoIdeal>;

/// An answer, or why it is unknown.
pub type Known<T> = Result<T, String>;

/// Why a member is no ideal, and the bytes of the text that are at fault.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NoIdeal {
    pub message: String,
    pub span: Option<Range<usize>>,
}

impl From<ReadError> for NoIdeal {
    fn from(error: ReadError) -> Self {
        Self { message: error.to_string(), span: error.span() }
    }
}

impl From<NotPrime> for NoIdeal {
    fn from(error: NotPrime) -> Self {
        Self { message: error.to_string(), span: None }
    }
}

/// What was not asked for is `None`, and so is what was left to do when a filter left the member out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Member {
    pub verdict: MemberVerdict,
    pub symmetric: Option<Known<bool>>,
    /// That of the next two.
    pub characteristic: Option<Characteristic>,
    pub wlp: Option<Known<bool>>,
    pub slp: Option<Known<bool>>,
    pub wlp_primes: Option<Known<FailingPrimes>>,
    pub slp_primes: Option<Known<FailingPrimes>>,
    /// The guesses made in reading the text.
    pub notes: Vec<String>,
    /// Whether the last of them says that the characteristic is not the one of the text.
    pub is_field_overridden: bool,
    /// The sentences of the text that were not understood.
    pub unread: Vec<String>,
}

/// A [`Verdict`] without its table or witness.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemberVerdict {
    Table,
    NotTable(ObstructionKind),
    Unit,
}

impl MemberVerdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Table => "table",
            Self::NotTable(_) => "not-table",
            Self::Unit => "unit",
        }
    }

    pub fn obstruction(self) -> Option<ObstructionKind> {
        if let Self::NotTable(kind) = self { Some(kind) } else { None }
    }
}

impl Member {
    /// The filters have their questions answered first, one after the other.
    pub(super) fn new(
        reading: Reading,
        characteristic: Option<Characteristic>,
        questions: Questions,
        only: &[Filter],
    ) -> Self {
        let notes = reading.notes_in(characteristic.map(Characteristic::get));
        let is_field_overridden = notes.len() > reading.notes.len();
        let (unread, derivation) = (reading.unread, recognise(reading.ideal));
        let verdict = match derivation.verdict() {
            Verdict::Table(_) => MemberVerdict::Table,
            Verdict::NotTable(obstruction) => MemberVerdict::NotTable(ObstructionKind::of(obstruction)),
            Verdict::Unit => MemberVerdict::Unit,
        };
        let (symmetric, wlp, slp, wlp_primes, slp_primes) = Default::default();
        let mut member = Self {
            verdict,
            symmetric,
            characteristic,
            wlp,
            slp,
            wlp_primes,
            slp_primes,
            notes,
            is_field_overridden,
            unread,
        };
        let quotient = std::cell::LazyCell::new(|| Quotient::new(&derivation.ideal));
        for filter in only {
            member.answer(filter.added_to(Questions::default()), &|| &quotient);
            if filter.keeps(&member) == Some(false) {
                return member;
            }
        }
        member.answer(questions, &|| &quotient);
        member
    }

    /// Answers those of the questions that are still open.
    fn answer<'a>(&mut self, questions: Questions, quotient: &dyn Fn() -> &'a Result<Quotient, NoQuotient>) {
        let symmetric = questions.symmetric && self.symmetric.is_none();
        let (weak, strong) = (questions.wlp && self.wlp.is_none(), questions.slp && self.slp.is_none());
        if !(symmetric || weak || strong || questions.primes) {
            return;
        }
        let quotient = match quotient() {
            Ok(quotient) => quotient,
            // The zero ring has no degrees, so all that is asked of each degree holds.
            Err(NoQuotient::Unit) => return self.answer_all_alike(questions, Ok(())),
            Err(NoQuotient::NotArtinian(_)) => {
                return self.answer_all_alike(questions, Err("the quotient is not Artinian".into()));
            }
        };
        if symmetric {
            self.symmetric = Some(match quotient.tables() {
                Some(_) => Ok(true),
                None => quotient
                    .hilbert_function()
                    .map(|values| first_asymmetry(&values).is_none())
                    .map_err(|why| why.to_string()),
            });
        }
        let primes: &[Property] = if questions.primes { &[Property::Weak, Property::Strong] } else { &[] };
        let characteristic = self.characteristic.unwrap_or_default();
        quotient.find(
            Wanted { characteristic, weak, strong, primes, ..Wanted::default() },
            &mut |finding| match finding {
                Finding::Answer(property, answer) => {
                    *if property == Property::Weak { &mut self.wlp } else { &mut self.slp } = Some(match answer {
                        Answer::Unknown(why) => Err(why.to_string()),
                        known => Ok(known == Answer::Holds),
                    });
                }
                Finding::Primes(property, primes) => {
                    *if property == Property::Weak { &mut self.wlp_primes } else { &mut self.slp_primes } =
                        Some(primes.map_err(|why| why.to_string()));
                }
                _ => {}
            },
        );
    }

    fn answer_all_alike(&mut self, questions: Questions, holds: Known<()>) {
        let answer = |is_asked: bool| is_asked.then(|| holds.clone().map(|()| true));
        [self.symmetric, self.wlp, self.slp] = [questions.symmetric, questions.wlp, questions.slp].map(answer);
        self.wlp_primes = questions.primes.then(|| holds.map(|()| FailingPrimes::Exactly(Vec::new())));
        self.slp_primes.clone_from(&self.wlp_primes);
    }

    /// Each answer that is unknown, by its name in JSON, with the reason.
    pub fn unknown(&self) -> Vec<(&'static str, &str)> {
        fn reason<T>(answer: &Option<Known<T>>) -> Option<&str> {
            answer.as_ref()?.as_ref().err().map(String::as_str)
        }
        let reasons = [
            ("symmetric", reason(&self.symmetric)),
            ("wlp", reason(&self.wlp)),
            ("slp", reason(&self.slp)),
            ("failing_primes.wlp", reason(&self.wlp_primes)),
            ("failing_primes.slp", reason(&self.slp_primes)),
        ];
        reasons.into_iter().filter_map(|(field, reason)| Some((field, reason?))).collect()
    }

    /// The same reasons, each once.
    pub fn why_unknown(&self) -> Vec<&str> {
        let mut reasons: Vec<&str> = self.unknown().into_iter().map(|(_, reason)| reason).collect();
        reasons.dedup();
        reasons
    }
}
