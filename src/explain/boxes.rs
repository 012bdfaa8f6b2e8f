//! Boxes and their hills in sentences.

use super::Narrator;
use crate::algebra::Monomial;
use crate::markup::{Formula, Mark, Prose, Typesetter, prose};
use crate::recognise::{Obstruction, Step};
use crate::table::{Dissection, MonomialBox};

/// Half of an integer, exactly: "7", "7.5" or "−0.5".
pub fn halved(twice: i64) -> String {
    let (sign, size) = (if twice < 0 { "−" } else { "" }, twice.unsigned_abs());
    format!("{sign}{}{}", size / 2, if size % 2 == 1 { ".5" } else { "" })
}

/// The sides of a box with a sign between them.
pub fn sides(part: &MonomialBox, sign: &str) -> String {
    part.sides.iter().map(u32::to_string).collect::<Vec<_>>().join(sign)
}

/// "corner x² and sides 3 × 4 × 7".
pub fn shape(table: &Dissection, number: usize, set: Typesetter) -> Prose {
    let sides = set.series(&mut table.boxes[number].sides.iter().map(Formula::number), '×');
    let noun = if table.variables.len() == 1 { "side" } else { "sides" };
    prose!("corner # and # #", set.monomial(&table.corner(number)), noun, sides)
}

/// All that a picture shows of one box.
fn description(table: &Dissection, number: usize, set: Typesetter) -> Prose {
    let part = &table.boxes[number];
    let (low, high, centre) = (part.lowest_degree(), part.highest_degree(), halved(part.twice_centre()));
    let hill = match part.hill() {
        _ if part.is_empty() => prose!("It is empty; the formula for a centre gives #.", centre),
        Some(hill) => {
            let values = Formula::join(hill.iter().map(Formula::number), ',');
            prose!("Its hill is # in degrees # to #, with centre #.", values, low, high, centre)
        }
        None => prose!("Its hill runs from degree # to #, with centre #.", low, high, centre),
    };
    prose!("Box # has #.", number, shape(table, number, set)).then(hill)
}

/// The sum that gives the highest degree of a box that is not empty, and so its centre.
pub(super) fn centre_worked_out(table: &Dissection, number: usize, set: Typesetter) -> Prose {
    let part = &table.boxes[number];
    let (low, high) = (part.lowest_degree(), part.highest_degree());
    let steps = set.series(&mut part.sides.iter().map(|side| Formula::number(side - 1)), '+');
    let centre = halved(part.twice_centre());
    prose!("Box # runs from degree # to $# + # = #$, so its centre is #.", number, low, low, steps, high, centre)
}

/// All that the picture shows of a table at a step. A line about one box comes with its number.
pub fn in_words(table: &Dissection, step: Step, set: Typesetter) -> Vec<(Option<usize>, Prose)> {
    let known = step.boxes_known(table);
    let opening = match known {
        0 => prose!("No box in # has been split off yet.", set.variables(&table.variables)),
        _ => prose!("Sides are in the order #.", set.variables(&table.variables)),
    };
    let line = |number: usize| {
        let has_colour = !table.is_glued && (1..=step.colours_checked(table)).contains(&number);
        let gap = has_colour.then(|| balance(table, number).without_terms());
        (Some(number), description(table, number, set).then(gap.unwrap_or_default()))
    };
    let sum = sum(table).filter(|_| known == table.boxes.len());
    [(None, opening)].into_iter().chain((0..known).map(line)).chain(sum.map(|sum| (None, sum))).collect()
}

/// The sum of the hills, if it is short enough to list.
fn sum(table: &Dissection) -> Option<Prose> {
    let mut sum: Vec<u128> = Vec::new();
    for part in table.boxes.iter().filter(|part| !part.is_empty()) {
        // A corner lies next to an earlier box, so it is far out only after a hill that is too long.
        let (hill, low) = (part.hill()?, part.lowest_degree() as usize);
        sum.resize(sum.len().max(low + hill.len()), 0);
        sum[low..].iter_mut().zip(hill).for_each(|(total, count)| *total += u128::from(count));
    }
    let is_a_sum = table.colours() > 0 && !sum.is_empty();
    is_a_sum
        .then(|| prose!("From degree 0, the hills add up to #.", Formula::join(sum.iter().map(Formula::number), ',')))
}

/// What the sum of a colour says about its two hills.
pub fn balance(table: &Dissection, colour: usize) -> Prose {
    let [above, own] = [colour - 1, colour].map(|number| halved(table.boxes[number].twice_centre()));
    match table.twice_gap(colour) {
        0 => prose!("[Hills|hill] # and # have the same centre, #.", colour - 1, colour, own),
        gap => prose!(
            "[Hill|hill] # is off centre by #, half of the # by which # misses: its centre is #, and that of hill # is #.",
            colour,
            halved(gap.abs()),
            gap.abs(),
            Prose::colour(colour),
            own,
            colour - 1,
            above
        ),
    }
}

pub(super) fn consequence() -> Prose {
    prose!(
        "The [hills|hill] of a table share one centre, so their sum is symmetric, and in [characteristic] 0 the quotient has the strong [Lefschetz property]."
    )
}

/// What stands above the picture of the hills.
pub fn caption(tables: &[Dissection]) -> Prose {
    match tables {
        [table] if table.colours() == 0 => prose!("The [hill]: the [box] counted by degree"),
        [_] => prose!("The [hills|hill]: each [box] counted by degree"),
        [first, ..] if first.is_glued => prose!("The [hills|hill] of the [boxes|box], component by component"),
        _ => prose!("The [hills|hill] of the [boxes|box], table by table"),
    }
}

/// Where the parts of a staircase lie.
pub fn staircase_legend(corners: &[Monomial], are_boxes: bool, set: Typesetter) -> Prose {
    let noun = if are_boxes { "box" } else { "part" };
    let part = |(number, corner)| match number {
        0 => prose!("The lowest corner of # 0 is at 1", noun),
        _ => {
            prose!("that of # # at #", noun, Formula::number(number).marked(Mark::Colour(number)), set.monomial(corner))
        }
    };
    match corners {
        [_] => prose!("Dots are the generators."),
        _ => prose!("Dots are the generators. #.", set.enumerate(&mut corners.iter().enumerate().map(part))),
    }
}

/// Why there is no picture.
pub fn no_hills() -> Prose {
    prose!("There are no hills: they need a matrix that meets every condition of a [table] but perhaps its colours.")
}

impl Narrator<'_> {
    /// `None` if the rounds do not lead to a matrix, or to one that is too large to show.
    pub fn dissection(self, component: usize) -> Option<Dissection> {
        Dissection::of(component, self.component(component).matrix.as_ref()?)
    }

    /// The box that a round's colon step leaves behind.
    pub(super) fn box_split_off(self, component: usize, round: usize, divisor: &Formula) -> Option<Prose> {
        let (table, number) = (self.dissection(component)?, round - 1);
        let others = if round == 1 { prose!("outside #", self.ideal_name(0)) } else { prose!("in no box yet") };
        Some(prose!(
            "Of the monomials #, those that # does not divide form [box] #, with #.",
            others,
            divisor,
            number,
            shape(&table, number, self.set)
        ))
    }

    pub(super) fn hill_off_centre(self, obstruction: &Obstruction) -> Option<Prose> {
        let Obstruction::ColourSum(sum) = obstruction else { return None };
        let table = self.dissection(self.derivation.failed_component()?)?;
        let place = (self.derivation.components.len() > 1).then(|| prose!("Take #.", self.set.set(&table.variables)));
        Some(place.unwrap_or_default().then(balance(&table, sum.colour)))
    }

    /// The box that is left after the last round.
    pub(super) fn last_box(self, component: usize) -> Option<Prose> {
        let table = self.dissection(component)?;
        let last = table.colours();
        Some(prose!("The remaining monomials form [box] #, with #.", last, shape(&table, last, self.set)))
    }
}
