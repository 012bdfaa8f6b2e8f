//! The search for a gluing, by trying each cut of each piece once.
//!
//! The mean degree of a piece is a weighted mean of its boxes' centres, so it tells where those have to lie before any
//! is found. It comes from the unexpanded Hilbert series, at a cost that does not depend on the exponents. Only the
//! exponents of a piece's mixed generators are tried; `docs/gluing.md` proves that no other cut can succeed.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Gluing, MAX_BOXES, MAX_WORK, NoGluing};
use crate::algebra::{Ideal, Monomial, Power};
use crate::invariants::factor::sides;
use crate::invariants::hilbert::{Pivots, Series};
use crate::recognise::recognise;
use crate::table::MonomialBox;

/// The one or two values that twice the centre of a box may have.
type Centres = RangeInclusive<u64>;

/// How a piece falls into boxes. Equal pieces share one plan.
enum Plan {
    Box { sides: Vec<u32> },
    Cut { power: Power, below: Rc<Plan>, above: Rc<Plan> },
}

/// What is remembered of each piece goes by its generators, in order.
type Memory<T> = FxHashMap<Vec<Monomial>, Option<T>>;

struct Search {
    pivots: Pivots,
    centres: Memory<Centres>,
    plans: Memory<Rc<Plan>>,
}

pub fn search(ideal: &Ideal, series: &Series) -> Result<Gluing, NoGluing> {
    let centres = possible_centres(series).ok_or(NoGluing::Impossible)?;
    let mut search =
        Search { pivots: Pivots::with_limit(MAX_WORK), centres: Memory::default(), plans: Memory::default() };
    let plan = search.plan(ideal, &centres, 0)?.ok_or(NoGluing::Impossible)?;
    unfolded(&plan, ideal.variable_count())
}

/// The first box has twice its centre at or below the socle degree, and a box that reaches that degree at or above it.
fn possible_centres(series: &Series) -> Option<Centres> {
    Some(series.twice_mean_degree()).filter(|centres| centres.contains(&series.degree()))
}

impl Search {
    fn plan(&mut self, piece: &Ideal, centres: &Centres, depth: usize) -> Result<Option<Rc<Plan>>, NoGluing> {
        if depth >= MAX_BOXES {
            return Err(NoGluing::TooLarge);
        }
        let key = sorted_generators(piece);
        if let Some(known) = self.plans.get(&key) {
            return Ok(known.clone());
        }
        let cuts = cuts_to_try(piece);
        let mut plan = cuts.is_empty().then(|| Plan::Box { sides: sides(piece) });
        for power in cuts {
            plan = self.plan_with_cut(piece, power, centres, depth)?;
            if plan.is_some() {
                break;
            }
        }
        let plan = plan.map(Rc::new);
        self.plans.insert(key, plan.clone());
        Ok(plan)
    }

    fn plan_with_cut(
        &mut self,
        piece: &Ideal,
        power: Power,
        centres: &Centres,
        depth: usize,
    ) -> Result<Option<Plan>, NoGluing> {
        self.pivots.pass_over(piece).or(Err(NoGluing::TooLarge))?;
        let [sum, colon] = self.pivots.cut(piece, power).or(Err(NoGluing::TooLarge))?;
        let Some(lower) = self.centres_among(centres, &sum, 0)? else { return Ok(None) };
        let Some(upper) = self.centres_among(centres, &colon, power.exponent)? else { return Ok(None) };
        let Some(below) = self.plan(&sum, &lower, depth + 1)? else { return Ok(None) };
        Ok(self.plan(&colon, &upper, depth + 1)?.map(|above| Plan::Cut { power, below, above }))
    }

    /// The possible centres of a piece, if they are among those allowed once it is moved up by some degrees.
    fn centres_among(&mut self, allowed: &Centres, piece: &Ideal, degrees: u32) -> Result<Option<Centres>, NoGluing> {
        let key = sorted_generators(piece);
        let centres = match self.centres.get(&key) {
            Some(known) => known.clone(),
            None => {
                let centres = possible_centres(&self.pivots.series(piece).or(Err(NoGluing::TooLarge))?);
                self.centres.insert(key, centres.clone());
                centres
            }
        };
        Ok(centres.filter(|centres| centres.clone().all(|centre| allowed.contains(&(centre + 2 * u64::from(degrees))))))
    }
}

fn sorted_generators(piece: &Ideal) -> Vec<Monomial> {
    let mut generators = piece.generators().to_vec();
    generators.sort_unstable();
    generators
}

/// A table ideal is cut as its table says. Otherwise a power of many generators comes first, as it leaves few boxes.
fn cuts_to_try(piece: &Ideal) -> Vec<Power> {
    let derivation = recognise(piece.clone());
    if derivation.verdict().table().is_some() {
        let first = derivation.components.iter().find_map(|component| component.rounds.first()?.chosen);
        return first.map(|chosen| chosen.shared_power()).into_iter().collect();
    }
    let mut uses = BTreeMap::<Power, usize>::new();
    for &power in piece.generators().iter().filter(|generator| generator.is_mixed()).flat_map(Monomial::powers) {
        *uses.entry(power).or_default() += 1;
    }
    let mut cuts: Vec<Power> = uses.keys().copied().collect();
    cuts.sort_by_key(|power| Reverse(uses[power]));
    cuts
}

fn unfolded(plan: &Plan, variables: usize) -> Result<Gluing, NoGluing> {
    let mut gluing = Gluing { cuts: Vec::new(), boxes: Vec::new() };
    let mut waiting = vec![(plan, vec![0; variables])];
    while let Some((plan, corner)) = waiting.pop() {
        match plan {
            Plan::Box { .. } if gluing.boxes.len() == MAX_BOXES => return Err(NoGluing::TooLarge),
            Plan::Box { sides } => {
                gluing.cuts.push(None);
                gluing.boxes.push(MonomialBox { corner, sides: sides.clone() });
            }
            Plan::Cut { power, below, above } => {
                gluing.cuts.push(Some(*power));
                let mut raised = corner.clone();
                raised[power.variable] += power.exponent;
                waiting.extend([(&**above, raised), (&**below, corner)]);
            }
        }
    }
    Ok(gluing)
}
