use super::*;
use crate::algebra::{Ideal, Ring};
use crate::figure::Shape;
use crate::invariants::plain::{Plain, random_ideal, random_table, seeded};
use crate::recognise::recognise;

fn staircase(ideal: &Ideal) -> Option<Staircase> {
    Staircase::new(&recognise(ideal.clone()), Typesetter::new(&Ring::numbered(ideal.variable_count())))
}

#[test]
fn each_standard_monomial_lies_in_one_block_of_its_colon_step() {
    let mut rng = seeded(1);
    for round in 0..90 {
        let ideal =
            if round % 3 == 0 { random_table(3, 3, &mut rng).1 } else { random_ideal(1 + round % 3, 7, &mut rng) };
        let Some(staircase) = staircase(&ideal) else {
            assert_eq!(ideal.variable_count(), 1);
            continue;
        };
        let blocks = staircase.blocks([round % 2 == 0, true, false]);
        let monomials = Plain::new(&ideal).degrees.concat();
        let volume = |block: &Block| (0..3).map(|axis| block.high[axis] - block.low[axis]).product::<u32>();
        assert_eq!(blocks.iter().map(volume).sum::<u32>() as usize, monomials.len());
        for monomial in monomials {
            let holds = |block: &&Block| (0..3).all(|v| (block.low[v]..block.high[v]).contains(&monomial.exponent(v)));
            let mut colons = staircase.cuts.iter().flatten();
            let step = colons.position(|power| monomial.exponent(power.variable) < power.exponent);
            let parts: Vec<_> = blocks.iter().filter(holds).map(|block| block.part).collect();
            assert_eq!(parts, [step.unwrap_or(staircase.part_count() - 1)], "{monomial:?} in {ideal:?}");
        }
    }
}

#[test]
fn the_parts_of_a_table_ideal_are_its_boxes() {
    let ideal = Ideal::from_exponents(&[[9, 0, 0], [0, 5, 0], [0, 0, 7], [6, 2, 0], [4, 2, 1]]);
    let [table] = &recognise(ideal.clone()).dissections()[..] else { panic!("it has one table") };
    let staircase = staircase(&ideal).unwrap();
    let blocks = staircase.blocks([true; 3]);
    assert_eq!(blocks.len(), table.boxes.len());
    for block in blocks {
        let part = &table.boxes[block.part];
        assert_eq!(staircase.key(&block), box_key(table.table, block.part));
        for (column, &axis) in table.variables.iter().enumerate() {
            assert_eq!(
                [block.low[axis], block.high[axis] - block.low[axis]],
                [part.corner[column], part.sides[column]]
            );
        }
    }
}

#[test]
fn near_blocks_are_drawn_after_far_ones() {
    let staircase =
        staircase(&Ideal::from_exponents(&[[4, 0, 0], [0, 3, 0], [0, 0, 3], [1, 1, 0], [1, 0, 1]])).unwrap();
    let starts =
        |faces_viewer| staircase.blocks([faces_viewer; 3]).iter().map(|block| block.low[0]).collect::<Vec<_>>();
    assert_eq!((starts(true), starts(false)), (vec![0, 1], vec![1, 0]));
}

#[test]
fn huge_exponents_give_a_few_boxes_that_stay_in_the_figure_from_every_side() {
    let big = u32::MAX;
    let staircase = staircase(&Ideal::from_exponents(&[[big, 0, 0], [0, big, 0], [0, 0, 2], [1, 5, 1]])).unwrap();
    assert!(!staircase.is_to_scale());
    for turn in 0..24 {
        let figure = staircase.figure(Viewpoint::default().turned(point(38.0, 9.0) * f64::from(turn - 12)), &[]);
        assert!(figure.shapes.len() < 80);
        assert_eq!(figure.targets.iter().filter(|target| target.region.corners.len() == 1).count(), 4);
        for shape in &figure.shapes {
            if let Shape::Line { points, .. } = shape {
                assert!(
                    points.iter().all(|at| (0.0..figure.width).contains(&at.x) && (0.0..figure.height).contains(&at.y))
                );
            }
        }
    }
}

#[test]
fn other_ideals_have_no_staircase() {
    assert_eq!(staircase(&Ideal::from_exponents(&[[2, 0], [1, 1]])), None);
    assert_eq!(staircase(&Ideal::from_exponents(&[[0, 0]])), None);
    assert_eq!(staircase(&Ideal::from_exponents(&(0..=100).map(|i| [i, 100 - i]).collect::<Vec<_>>())), None);
}

#[test]
fn the_parts_of_a_glued_ideal_are_its_boxes() {
    let (mut rng, mut trees) = (seeded(23), 0);
    // Random ideals seldom need a second cut below the first, as these do.
    let with_trees = ["x^3, y^2, z^5, y z^2, x^2 z^3", "x^3, y^2, z^4, x^2 z, y z^3", "x^3, y^3, z^5, y^2 z, x^2 z^3"];
    let chosen = with_trees.map(|text| crate::read::read_ideal(text).unwrap().into_ideal());
    for ideal in chosen.into_iter().chain((0..300).map(|_| random_ideal(3, 4, &mut rng))) {
        let quotient = crate::invariants::Quotient::new(&ideal).unwrap();
        let ([factor], Some((cuts, _))) = (quotient.factors(), quotient.staircase_cuts()) else { continue };
        let mut blocks = staircase(&ideal).unwrap().glued(Some((cuts, 0))).blocks([false, true, false]);
        blocks.sort_by_key(|block| block.part);
        let drawn =
            blocks.iter().map(|block| (block.low.to_vec(), (0..3).map(|v| block.high[v] - block.low[v]).collect()));
        let boxes = factor.gluing().unwrap().boxes().iter().map(|part| (part.corner.clone(), part.sides.clone()));
        assert_eq!(drawn.collect::<Vec<(_, Vec<u32>)>>(), boxes.collect::<Vec<_>>(), "{ideal:?}");
        trees += usize::from(factor.gluing().unwrap().cuts().0.get(1).is_some_and(Option::is_some));
    }
    assert!(trees >= with_trees.len(), "{trees}");
}
