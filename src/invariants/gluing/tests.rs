//! The search against plain counting, against trying every cut, and against the counts of an independent program.

use rustc_hash::FxHashMap;

use super::check::{Flaw, check};
use super::*;
use crate::algebra::Monomial;
use crate::invariants::plain::{Plain, random_ideal, random_table, seeded};
use crate::invariants::{Characteristic, Quotient};
use crate::read::read_ideal;

fn ideal(text: &str) -> Ideal {
    read_ideal(text).unwrap().into_ideal()
}

/// The gluing of an ideal as a whole, whatever its components.
fn glue(ideal: &Ideal) -> Result<Gluing, NoGluing> {
    Gluing::find(ideal, &Quotient::new(ideal).unwrap().series().unwrap())
}

fn corners_and_sides(gluing: &Gluing) -> Vec<[&[u32]; 2]> {
    gluing.boxes.iter().map(|part| [&part.corner[..], &part.sides[..]]).collect()
}

fn has_strong_property(ideal: &Ideal, characteristic: u32) -> bool {
    let by_ranks = Quotient::new(ideal).unwrap().lefschetz_by_ranks(Characteristic::new(characteristic).unwrap());
    by_ranks.unwrap().strong_failure().is_none()
}

/// The proper ideals that contain x³, y³ and z³, as plane partitions in a cube.
fn ideals_in_the_cube() -> Vec<Ideal> {
    let mut partitions = vec![Vec::<u32>::new()];
    for cell in 0..9 {
        let continuations = |heights: Vec<u32>| {
            let (left, above) = ((cell % 3 > 0).then(|| heights[cell - 1]), (cell >= 3).then(|| heights[cell - 3]));
            (0..=left.unwrap_or(3).min(above.unwrap_or(3))).map(move |height| [&heights[..], &[height]].concat())
        };
        partitions = partitions.into_iter().flat_map(continuations).collect();
    }
    let of_heights = |heights: Vec<u32>| {
        let tops = (0..9).zip(heights).map(|(cell, height)| [cell / 3, cell % 3, height]);
        Ideal::from_exponents(&tops.chain([[3, 0, 0], [0, 3, 0]]).collect::<Vec<_>>())
    };
    partitions.into_iter().map(of_heights).filter(|ideal| !ideal.is_unit()).collect()
}

/// How many have the SLP, are table ideals, are others with one centre, and have centres within ½.
fn census(ideals: &[Ideal]) -> [usize; 4] {
    let mut counts = [0; 4];
    for ideal in ideals {
        let holds = has_strong_property(ideal, 0);
        counts[0] += usize::from(holds);
        let Ok(gluing) = glue(ideal) else { continue };
        assert!(holds, "{ideal:?}");
        let is_table = Quotient::new(ideal).unwrap().tables().is_some();
        counts[if is_table {
            1
        } else if gluing.has_one_centre() {
            2
        } else {
            3
        }] += 1;
    }
    counts
}

#[test]
fn the_ideals_in_a_cube_of_side_3_have_the_known_counts() {
    let ideals = ideals_in_the_cube();
    assert_eq!((ideals.len(), census(&ideals)), (979, [938, 87, 27, 402]));
}

#[test]
fn the_ideals_with_one_mixed_generator_have_the_known_counts() {
    let mut ideals = Vec::new();
    for [a, b, c] in (0..125).map(|n| [2 + n / 25, 2 + n / 5 % 5, 2 + n % 5]).filter(|sides| sides.is_sorted()) {
        let inside = (0..a * b * c).map(|n| [n / (b * c), n / c % b, n % c]);
        let mixed = inside.filter(|exponents| Monomial::from_exponents(exponents).is_mixed());
        ideals.extend(mixed.map(|mixed| Ideal::from_exponents(&[[a, 0, 0], [0, b, 0], [0, 0, c], mixed])));
    }
    assert_eq!((ideals.len(), census(&ideals)), (2030, [1769, 155, 0, 523]));
}

/// Whether any cuts at all leave boxes with twice their centres at `low` or `low + 1`.
fn can_be_cut(monomials: Vec<Vec<u32>>, low: u32, known: &mut FxHashMap<Vec<Vec<u32>>, bool>) -> bool {
    if let Some(&answer) = known.get(&monomials) {
        return answer;
    }
    let range = |variable: usize| {
        let exponents = || monomials.iter().map(|monomial| monomial[variable]);
        (exponents().min().unwrap(), exponents().max().unwrap())
    };
    let ranges: Vec<(u32, u32)> = (0..monomials[0].len()).map(range).collect();
    let is_box = ranges.iter().map(|(from, to)| to - from + 1).product::<u32>() as usize == monomials.len();
    let answer = (is_box && (low..=low + 1).contains(&ranges.iter().map(|(from, to)| from + to).sum()))
        || ranges.iter().enumerate().any(|(variable, &(from, to))| {
            (from..to).any(|last| {
                let (below, above) = monomials.iter().cloned().partition(|monomial| monomial[variable] <= last);
                can_be_cut(below, low, known) && can_be_cut(above, low, known)
            })
        });
    known.insert(monomials, answer);
    answer
}

#[test]
fn the_search_succeeds_exactly_when_trying_every_cut_does() {
    let (mut rng, mut outcomes) = (seeded(21), [0; 2]);
    for (variables, largest) in [(2, 7), (3, 4), (4, 3), (5, 2)] {
        for _ in 0..60 {
            let ideal = random_ideal(variables, largest, &mut rng);
            let degrees = Plain::new(&ideal).degrees;
            let monomials: Vec<_> = degrees.concat().iter().map(|monomial| monomial.exponents(variables)).collect();
            let last = degrees.len() as u32 - 1;
            let exists = (last.saturating_sub(1)..=last)
                .any(|low| can_be_cut(monomials.clone(), low, &mut FxHashMap::default()));
            assert_eq!(glue(&ideal).err(), (!exists).then_some(NoGluing::Impossible), "{ideal:?}");
            outcomes[usize::from(exists)] += 1;
        }
    }
    assert!(outcomes.iter().all(|&count| count > 50), "{outcomes:?}");
}

#[test]
fn the_boxes_hold_each_standard_monomial_once_and_multiplication_never_leads_back() {
    for ideal in ideals_in_the_cube() {
        let Ok(gluing) = glue(&ideal) else { continue };
        let boxes_of = |monomial: &Monomial| -> Vec<usize> {
            let holds = |part: &MonomialBox| {
                (0..3).all(|v| (part.corner[v]..part.corner[v] + part.sides[v]).contains(&monomial.exponent(v)))
            };
            (0..gluing.boxes.len()).filter(|&number| holds(&gluing.boxes[number])).collect()
        };
        let monomials = Plain::new(&ideal).degrees.concat();
        let volume: u32 = gluing.boxes.iter().map(|part| part.sides.iter().product::<u32>()).sum();
        assert_eq!(volume as usize, monomials.len(), "{ideal:?}");
        for monomial in &monomials {
            let [own] = boxes_of(monomial)[..] else { panic!("{monomial:?} in {ideal:?}") };
            let multiples = monomials.iter().filter(|other| monomial.divides(other));
            assert!(multiples.flat_map(boxes_of).all(|other| other >= own), "{ideal:?}");
        }
    }
}

#[test]
fn the_size_of_the_exponents_does_not_matter() {
    for unit in [1, 100, 700_000_000] {
        let generators = [[6, 0, 0], [0, 5, 0], [0, 0, 5], [4, 2, 0], [3, 3, 0], [0, 2, 3], [3, 2, 1]];
        let gluing = glue(&Ideal::from_exponents(&generators.map(|generator| generator.map(|e| e * unit)))).unwrap();
        let expected = [[[0, 0, 0], [6, 2, 5]], [[0, 2, 0], [3, 3, 3]], [[3, 2, 0], [1, 1, 1]]];
        assert_eq!(corners_and_sides(&gluing), expected.map(|part| part.map(|list| list.map(|e| e * unit))));
        assert!(gluing.has_one_centre());
    }
}

#[test]
fn the_strong_property_can_hold_without_a_gluing() {
    let ideal = ideal("x^3, x^2 z^2, x y, y^5, y z, z^3");
    assert_eq!((glue(&ideal), has_strong_property(&ideal, 0)), (Err(NoGluing::Impossible), true));
}

#[test]
fn a_table_keeps_its_own_boxes() {
    let mut rng = seeded(22);
    for _ in 0..60 {
        let (table, ideal) = random_table(6, 9, &mut rng);
        assert_eq!(glue(&ideal), Ok(Gluing::of_table(&table)), "{table:?}");
    }
}

#[test]
fn the_argument_stops_at_table_ideals() {
    let whole = ideal("x^2, x y^2, y^4, y z, z^2");
    let pieces = glue(&whole).unwrap().pieces(&whole, Until::Tables);
    assert!(matches!(pieces[0].fate, Fate::Cut { colon: 2, .. }));
    assert_eq!(
        pieces.iter().map(|piece| !matches!(piece.fate, Fate::Cut { .. })).collect::<Vec<_>>(),
        [false, true, true]
    );
    assert_eq!([pieces[1].boxes.start, pieces[1].boxes.end, pieces[2].boxes.end], [0, pieces[2].boxes.start, 3]);
}

#[test]
fn the_checker_rejects_each_kind_of_damage() {
    let ideal = ideal("x^5, y^3, z^3, x y, x z");
    let Gluing { cuts, boxes } = glue(&ideal).unwrap();
    assert_eq!(check(&ideal, &cuts, &boxes), Ok(()));

    let cut_at = |variable, exponent| [Some(Power { variable, exponent }), None, None];
    assert_eq!(check(&ideal, &cut_at(0, 2), &boxes), Err(Flaw::WrongBox(0)));
    for idle in [cut_at(0, 0), cut_at(0, 5), cut_at(3, 1)] {
        assert_eq!(check(&ideal, &idle, &boxes), Err(Flaw::IdleCut));
    }
    assert_eq!(check(&ideal, &cuts[..2], &boxes[..1]), Err(Flaw::Unfinished));
    assert_eq!(check(&ideal, &cuts, &[&boxes[..], &boxes[..1]].concat()), Err(Flaw::Unfinished));
    assert_eq!(check(&ideal, &cuts, &[boxes[1].clone(), boxes[0].clone()]), Err(Flaw::WrongBox(0)));

    let mut moved = boxes.clone();
    moved[1].corner[1] += 1;
    assert_eq!(check(&ideal, &cuts, &moved), Err(Flaw::WrongBox(1)));
    let mut longer = boxes;
    longer[1].sides[0] += 1;
    assert_eq!(check(&ideal, &cuts, &longer), Err(Flaw::WrongBox(1)));
    assert_eq!(check(&self::ideal("x^6, y^3, z^3, x y, x z"), &cuts, &longer), Err(Flaw::CentresApart));
}
