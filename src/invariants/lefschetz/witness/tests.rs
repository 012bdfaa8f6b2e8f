use std::collections::BTreeSet;

use super::super::{Inquiry, Property};
use super::check::{Flaw, check};
use super::*;
use crate::invariants::Quotient;
use crate::invariants::plain::{Plain, random_cut_box, random_ideal, seeded, side_by_side};
use crate::read::read_ideal;

fn witness(text: &str, characteristic: u32, property: Property) -> Option<Witness> {
    let quotient = Quotient::new(read_ideal(text).unwrap().ideal()).unwrap();
    let mut inquiry = Inquiry::new(&quotient, Characteristic::new(characteristic).unwrap(), false);
    inquiry.witness(property, &mut |_| ()).map(Result::unwrap)
}

fn form(kind: WitnessKind, terms: &[(i32, [u32; 3])]) -> Witness {
    let term =
        |(coefficient, exponents): &(i32, [u32; 3])| ((*coefficient).into(), Monomial::from_exponents(exponents));
    Witness { kind, terms: terms.iter().map(term).collect() }
}

/// x² + y² + z² − xy − xz − yz, whose product with ℓ is x³ + y³ + z³ − 3xyz.
fn classic() -> Witness {
    let terms = [(1, [2, 0, 0]), (-1, [1, 1, 0]), (-1, [1, 0, 1]), (1, [0, 2, 0]), (-1, [0, 1, 1]), (1, [0, 0, 2])];
    form(WitnessKind::Kernel, &terms)
}

#[test]
fn the_classic_witness_is_found_in_every_large_characteristic() {
    for characteristic in [0, 5, 32003, 4_294_967_291] {
        assert_eq!(witness("x^3, y^3, z^3, x y z", characteristic, Property::Weak), Some(classic()));
    }
    assert_eq!(witness("x^3, y^3, z^3", 3, Property::Weak), Some(classic()));
    assert_eq!(witness("x^3, y^3, z^3", 0, Property::Strong), None);
}

#[test]
fn the_checker_rejects_each_kind_of_flaw() {
    let ideal = Ideal::from_exponents(&[[3, 0, 0], [0, 3, 0], [0, 0, 3]]);
    let flaw = |witness: &Witness, degree, characteristic| {
        check(&ideal, witness, degree, 1, characteristic, &mut Meter::new(&mut |_| ())).unwrap().err()
    };
    assert_eq!(flaw(&classic(), 2, 3), None);
    assert_eq!(flaw(&classic(), 2, 0), Some(Flaw::NotKilled));
    assert_eq!(flaw(&classic(), 1, 3), Some(Flaw::WrongDegree));
    assert_eq!(flaw(&form(WitnessKind::Kernel, &[(1, [3, 0, 0])]), 3, 0), Some(Flaw::NotStandard));
    assert_eq!(flaw(&form(WitnessKind::Kernel, &[(3, [2, 0, 0])]), 2, 3), Some(Flaw::Zero));
    assert_eq!(flaw(&form(WitnessKind::Kernel, &[(1, [1, 0, 0]), (-1, [1, 0, 0])]), 1, 0), Some(Flaw::Zero));
    assert_eq!(flaw(&form(WitnessKind::Cokernel, &[(1, [1, 0, 0]), (-1, [0, 1, 0])]), 0, 0), None);
    assert_eq!(flaw(&form(WitnessKind::Cokernel, &[(1, [1, 0, 0]), (1, [0, 1, 0])]), 0, 0), Some(Flaw::NotKilled));
}

#[test]
fn every_failing_map_of_random_ideals_has_a_witness_of_its_kind() {
    let (mut rng, mut met) = (seeded(1), BTreeSet::new());
    for (round, characteristic) in [0, 2, 3, 0, 7, 32003, 0].into_iter().cycle().take(84).enumerate() {
        let ideal = match round % 4 {
            // The path on eight vertices, where ℓ is not onto the last degree but one.
            _ if round == 0 => {
                let edges: String = (1..8).map(|v| format!(", x_{v} x_{}", v + 1)).collect();
                read_ideal(&format!("x_1^2, ..., x_8^2{edges}")).unwrap().ideal().clone()
            }
            0 => random_ideal(3, 6, &mut rng),
            1 => random_ideal(4, 4, &mut rng),
            2 => random_cut_box(3, 5, &mut rng),
            _ => side_by_side(&random_ideal(2, 4, &mut rng), &random_ideal(2, 3, &mut rng)),
        };
        let ranks = Plain::new(&ideal).ranks(characteristic);
        for (degree, power) in (0..ranks.len()).flat_map(|degree| (1..ranks[degree].len()).map(move |d| (degree, d))) {
            let (rank, source, target) = (ranks[degree][power], ranks[degree][0], ranks[degree + power][0]);
            if rank == source.min(target) {
                continue;
            }
            let needed = source.min(target).into();
            let failure = Failure { degree: degree as u64, power: power as u64, rank: rank.into(), needed };
            let field = Characteristic::new(characteristic).unwrap();
            let found = Witness::find(&ideal, &failure, field, &mut Meter::new(&mut |_| ()));
            let found = found.unwrap_or_else(|why| panic!("{why}: {failure:?} in {ideal:?}, modulo {characteristic}"));
            assert_eq!(found.kind == WitnessKind::Kernel, source <= target);
            assert!(found.terms[0].0 > BigInt::ZERO);
            assert!(
                characteristic == 0 || found.terms.iter().all(|(c, _)| *c.magnitude() <= (characteristic / 2).into())
            );
            met.insert((source <= target, power > 1, characteristic == 0));
        }
    }
    assert_eq!(met.len(), 8, "only these kinds were met: {met:?}");
}
