use super::proof::{self, Evidence};
use super::{Format, frame, latex};
use crate::algebra::{Ideal, Ring};
use crate::explain::{Commentator, about_the_formula_alone};
use crate::invariants::Quotient;
use crate::markup::{Prose, grouped};
use crate::read::{Asked, LettersReading, ReadError, Reading, read_ideal_as, read_in_letters};
use crate::recognise::{Derivation, recognise};
use crate::report::{Classification, Conditions, Failure, Reduced};
use crate::table::Reduction;
use crate::write::{Checks, System, comment, write_code};

/// A derivation is written at once, so it ends with a witness only up to this dimension.
const MAX_DIMENSION_WITH_DERIVATION: u32 = 5_000;

/// What a document is about: the recognition of an ideal, a statement in letters, or the reduction of a table.
pub enum Computation {
    Ideal(Reading, Derivation),
    Letters(LettersReading),
    Table(Ring, Reduction),
}

impl Computation {
    /// An ideal of numbers, or else one in letters.
    pub fn read(text: &str, asked: Asked) -> Result<Self, ReadError> {
        match read_ideal_as(text, asked) {
            Err(error) if error.lacks_exponents() => read_in_letters(text, asked).map(Self::Letters),
            reading => Ok(Self::of(reading?, asked.characteristic)),
        }
    }

    /// A characteristic that was asked for takes the place of the declared one, with a note.
    pub fn of(mut reading: Reading, characteristic: Option<u32>) -> Self {
        if characteristic.is_some() {
            reading.notes = reading.notes_in(characteristic);
            reading.ring = Ring::new(reading.ring.names().to_vec(), characteristic);
        }
        let derivation = recognise(reading.ideal.clone());
        Self::Ideal(reading, derivation)
    }

    /// The sentences of its text that were not understood.
    pub fn unread(&self) -> &[String] {
        match self {
            Self::Ideal(reading, _) => reading.unread(),
            Self::Letters(reading) => &reading.unread,
            Self::Table(..) => &[],
        }
    }

    pub fn document(&self, format: Format, link: &str) -> Result<String, Failure> {
        match format {
            Format::Latex => Ok(frame::fragment(&self.argument(), link)),
            Format::LatexDocument => Ok(frame::document(&self.argument(), link)),
            Format::LatexProof => Ok(frame::document(&self.proofs()?, link)),
            Format::Macaulay2 => self.code(System::Macaulay2, link),
            Format::CheckedMacaulay2 => Ok(self.code(System::Macaulay2, link)? + &self.checks()?),
            Format::Singular => self.code(System::Singular, link),
            Format::Sage => self.code(System::Sage, link),
            Format::Oscar => self.code(System::Oscar, link),
            Format::Json => self.json(),
            Format::Tikz | Format::Svg => Err(Failure::new("this format is for figures")),
        }
    }

    /// The derivation or the reduction, and then the propositions that are quick to find.
    fn argument(&self) -> Vec<String> {
        let mut paragraphs = latex::paragraphs(self);
        let Self::Ideal(reading, derivation) = self else { return paragraphs };
        let Ok(quotient) = Quotient::new(&reading.ideal) else { return paragraphs };
        if quotient.tables().is_none() {
            paragraphs.extend(proof::by_gluing(&reading.ring, derivation, &quotient));
        }
        if quotient.dimension().is_ok_and(|dimension| dimension <= MAX_DIMENSION_WITH_DERIVATION.into()) {
            paragraphs.extend(Evidence::find(&reading.ring, &quotient).proposition(&reading.ring, &reading.ideal));
        } else {
            let most = grouped(MAX_DIMENSION_WITH_DERIVATION);
            paragraphs
                .push(format!("% Past dimension {most}, only the export of the proof looks for a map that fails."));
        }
        paragraphs
    }

    /// The propositions alone, whatever they take to find.
    fn proofs(&self) -> Result<Vec<String>, Failure> {
        if let Self::Letters(_) = self {
            return Ok(latex::paragraphs(self));
        }
        let (ring, ideal) = self.ring_and_ideal()?;
        let quotient =
            Quotient::new(&ideal).map_err(|why| Failure::new(Commentator::in_full(ring).no_quotient(why)))?;
        let evidence = Evidence::find(ring, &quotient);
        let proofs = [proof::by_gluing(ring, &recognise(ideal.clone()), &quotient), evidence.proposition(ring, &ideal)];
        if proofs == [None, None] {
            return Err(Failure::new(format!("there is no gluing or witness to print. {}", evidence.verdicts)));
        }
        let remarks = match self {
            Self::Ideal(reading, _) => {
                Prose::text(reading.notes.join(" ")).then(about_the_formula_alone(reading.unread()))
            }
            Self::Letters(_) | Self::Table(..) => Prose::default(),
        };
        Ok([remarks.latex()].into_iter().chain(proofs.into_iter().flatten()).collect())
    }

    fn ring_and_ideal(&self) -> Result<(&Ring, Ideal), Failure> {
        Ok(match self {
            Self::Ideal(reading, _) => (&reading.ring, reading.ideal.clone()),
            Self::Letters(_) => {
                return Err(Failure::new(
                    "code needs numbers as exponents, so give the letters values, such as an example's",
                ));
            }
            Self::Table(ring, reduction) => (ring, reduction.start.ideal().map_err(Failure::new)?),
        })
    }

    fn code(&self, system: System, link: &str) -> Result<String, Failure> {
        let (ring, ideal) = self.ring_and_ideal()?;
        let reservation = (!self.unread().is_empty()).then(|| about_the_formula_alone(self.unread()).to_string());
        let comments: String =
            [link].into_iter().chain(reservation.as_deref()).map(|text| comment(system, text)).collect();
        Ok(comments + &write_code(system, ring, &ideal, None))
    }

    fn checks(&self) -> Result<String, Failure> {
        let (ring, ideal) = self.ring_and_ideal()?;
        let mut checks = Checks::new(ring);
        match Quotient::new(&ideal) {
            Err(why) => checks.no_quotient(why),
            Ok(quotient) => {
                checks.quotient(&quotient);
                let evidence = Evidence::find(ring, &quotient);
                match &evidence.witness {
                    Some((failure, witness)) => checks.witness(failure, witness),
                    None => checks.remark(&format!("There is no witness to check. {}", evidence.verdicts)),
                }
            }
        }
        Ok(checks.finish())
    }

    fn json(&self) -> Result<String, Failure> {
        let json = match self {
            Self::Ideal(reading, derivation) => serde_json::to_string(&Classification::new(reading, derivation, true)?),
            Self::Letters(reading) => serde_json::to_string(&Conditions::new(reading, true)),
            Self::Table(ring, reduction) => serde_json::to_string(&Reduced::new(ring, reduction)?),
        };
        Ok(json.map_err(Failure::new)? + "\n")
    }
}
