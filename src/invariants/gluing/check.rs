//! Replays the cuts of a gluing with plain sums and colons of ideals. It shares no code with the search.

use thiserror::Error;

use crate::algebra::{Ideal, Monomial, Power};
use crate::table::MonomialBox;

#[derive(Clone, Copy, Debug, Error, PartialEq, Eq)]
pub enum Flaw {
    #[error("a cut leaves nothing on one of its sides")]
    IdleCut,
    #[error("box {0} is not the piece that the cuts leave")]
    WrongBox(usize),
    #[error("the cuts, the pieces and the boxes do not end together")]
    Unfinished,
    #[error("two centres differ by more than 1/2")]
    CentresApart,
}

pub fn check(ideal: &Ideal, cuts: &[Option<Power>], boxes: &[MonomialBox]) -> Result<(), Flaw> {
    let variables = ideal.variable_count();
    let (mut pieces, mut claimed) = (vec![(Monomial::default(), ideal.clone())], boxes.iter().enumerate());
    for cut in cuts {
        let (corner, piece) = pieces.pop().ok_or(Flaw::Unfinished)?;
        if let Some(Power { variable, exponent }) = *cut {
            let power = Monomial::pure_power(variable, exponent);
            if power.is_one() || variable >= variables || piece.contains(&power) {
                return Err(Flaw::IdleCut);
            }
            pieces.push((corner.times(&power).or(Err(Flaw::IdleCut))?, piece.colon(&power)));
            pieces.push((corner, piece.sum(&Ideal::new(variables, [power]))));
        } else {
            let (number, part) = claimed.next().ok_or(Flaw::Unfinished)?;
            let powers = part.sides.iter().enumerate().map(|(variable, &side)| Monomial::pure_power(variable, side));
            if part.corner != corner.exponents(variables) || Ideal::new(variables, powers) != piece {
                return Err(Flaw::WrongBox(number));
            }
        }
    }
    if !pieces.is_empty() || claimed.next().is_some() {
        return Err(Flaw::Unfinished);
    }
    let twice_centres = || boxes.iter().map(|part| part.lowest_degree() + part.highest_degree());
    match (twice_centres().min(), twice_centres().max()) {
        (Some(least), Some(most)) if most - least <= 1 => Ok(()),
        _ => Err(Flaw::CentresApart),
    }
}
