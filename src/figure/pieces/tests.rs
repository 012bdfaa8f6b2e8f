use super::outline::HillOutline;
use super::*;
use crate::figure::Shape;
use crate::read::read_ideal;
use crate::recognise::recognise;
use crate::table::{Grid, MonomialBox};

const WIDTH: f64 = 460.0;

/// The figure at the last step, and at steps this far apart before it.
fn every(distance: usize, text: &str) -> Vec<Figure> {
    let reading = read_ideal(text).unwrap();
    let derivation = recognise(reading.ideal.clone());
    let draw = |step| pieces_figure(&derivation.dissections(), &reading.ring, step, WIDTH, Slide::default());
    derivation.steps().into_iter().rev().step_by(distance).rev().map(draw).collect()
}

fn finished(text: &str) -> Figure {
    every(usize::MAX, text).pop().unwrap()
}

fn words(figure: &Figure) -> String {
    let text = |shape: &Shape| if let Shape::Label { formula, .. } = shape { Some(formula.to_string()) } else { None };
    figure.shapes.iter().filter_map(text).collect::<Vec<_>>().join(" ")
}

/// Where the tips of the triangles under the hills are.
fn centres(figure: &Figure) -> Vec<f64> {
    let tip = |shape: &Shape| match shape {
        Shape::Polygon { corners, .. } if corners.len() == 3 => Some(corners[0].x),
        _ => None,
    };
    figure.shapes.iter().filter_map(tip).collect()
}

fn assert_fits(figure: &Figure) {
    for shape in &figure.shapes {
        let points = match shape {
            Shape::Line { points, .. } | Shape::Polygon { corners: points, .. } => &points[..],
            Shape::Disc { centre: at, .. } | Shape::Label { at, .. } => std::slice::from_ref(at),
        };
        let fits =
            points.iter().all(|at| (0.0..=figure.width).contains(&at.x) && (0.0..=figure.height).contains(&at.y));
        assert!(fits, "{shape:?}");
    }
}

#[test]
fn two_hills_with_one_centre_and_their_sum() {
    let figure = finished("x^4, y^3, z^3, x*y, x*z");
    assert!(words(&figure).contains("1 2 3 2 1 0 1×3×3 2 1 1 1 1 3×1×1 2 1 3 4 3 1 sum"), "{}", words(&figure));
    assert_eq!(centres(&figure), [centres(&figure)[0]; 2]);
}

#[test]
fn each_colon_step_adds_a_hill_and_nothing_else_moves() {
    let figures = every(1, "x^9, y^5, z^7, x^6 y^2, x^4 y^2 z");
    let hills: Vec<usize> = figures.iter().map(|figure| figure.targets.len()).collect();
    assert_eq!(hills, [0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 3, 3, 3, 3, 3, 3, 3]);
    assert!(figures.iter().all(|figure| (figure.width, figure.height) == (figures[0].width, figures[0].height)));
}

#[test]
fn a_broken_colour_is_off_by_half_its_defect() {
    // Colour 1 has 9 ≠ 2 + 2, and the boxes 1×3×3 at 1 and 8×1×1 at x have the degrees 0 to 4 and 1 to 8.
    let figure = finished("x^9, y^3, z^3, x*y, x*z");
    assert!(words(&figure).contains("4.5 (+2.5)"), "{}", words(&figure));
    let tick = |degree: &str| {
        figure.shapes.iter().rev().find_map(|shape| match shape {
            Shape::Label { at, formula, .. } if formula.to_string() == degree => Some(at.x),
            _ => None,
        })
    };
    let [two, four, five] = ["2", "4", "5"].map(|degree| tick(degree).unwrap());
    assert!((centres(&figure)[0] - two).abs() < 1e-9 && (centres(&figure)[1] - (four + five) / 2.0).abs() < 1e-9);
}

#[test]
fn a_defect_of_one_among_billions_can_be_seen() {
    let with_top = |top: u32| finished(&format!("x^{top}, y^4000000000, x^5 y^1000000000"));
    let (balanced, broken) = (with_top(3_000_000_000), with_top(3_000_000_001));
    assert_eq!(centres(&balanced)[0], centres(&balanced)[1]);
    assert!(centres(&broken)[1] - centres(&broken)[0] > 8.0);
    assert!(words(&broken).contains("2000000002 (+0.5)") && words(&broken).contains("enlarged"));
    assert!(!words(&balanced).contains("enlarged"));
}

#[test]
fn every_table_gets_its_hills_even_after_one_that_fails() {
    let keys = |text: &str| finished(text).targets.iter().map(|target| target.keys[0]).collect::<Vec<_>>();
    let expected = [box_key(0, 0), box_key(0, 1), box_key(1, 0), box_key(1, 1), box_key(2, 0)];
    assert_eq!(keys("a^5, b^7, a^2 b^3, c^4, d^7, c^2 d^3, e^3, f^4"), expected);
    assert_eq!(keys("a^3, b^3, a*b, c^4, d^7, c^2 d^3, e^3"), expected[2..4]);
}

#[test]
fn large_and_degenerate_tables_stay_small_and_inside_the_figure() {
    let chain = |count: u32, scale: u32| {
        let powers: String = (1..=count).map(|index| format!("x{index}^{}, ", scale * index + 1)).collect();
        powers + &(1..=count).map(|index| format!("x{index}")).collect::<Vec<_>>().join("*")
    };
    for text in [chain(5, 1), chain(30, 1), chain(30, 100_000_000), "x^4294967295".into(), "x, y".into()] {
        let figures = every(23, &text);
        figures.iter().for_each(assert_fits);
        assert!(figures.iter().all(|figure| figure.shapes.len() < 900 && figure.width <= WIDTH + 1e-9), "{text}");
    }
    for rows in [vec![vec![0, 0], vec![0, 0]], vec![vec![3, 3], vec![3, 3]], vec![vec![900, 0], vec![0, 0]]] {
        let tables = Dissection::of_each([Some(&Grid::new(vec![0, 1], rows).unwrap())]);
        let figure = pieces_figure(&tables, &Ring::numbered(2), Step::Conclusion, WIDTH, Slide::default());
        assert_fits(&figure);
        assert!(words(&figure).contains("empty"));
    }
}

#[test]
fn a_hill_slides_from_its_old_centre_to_its_new_one() {
    let tables = |top| Dissection::of_each([Some(&Grid::new(vec![0, 1], vec![vec![top, 7], vec![2, 4]]).unwrap())]);
    let centre = |top, left| {
        let slide = Slide { from: &tables(3), left };
        centres(&pieces_figure(&tables(top), &Ring::numbered(2), Step::Conclusion, WIDTH, slide))[1]
    };
    let (old, new) = (centre(3, 0.0), centre(4, 0.0));
    assert!(old < new);
    assert!((centre(4, 1.0) - old).abs() < 1e-9 && (centre(4, 0.5) - (old + new) / 2.0).abs() < 1e-9);
}

#[test]
fn an_outline_is_close_to_the_counted_hill() {
    for sides in [vec![60], vec![40, 20, 1], vec![20, 20, 20], vec![30, 9, 5, 5, 4, 3, 3, 2, 2], vec![2; 60]] {
        let part = MonomialBox { corner: vec![1; sides.len()], sides };
        let (outline, hill) = (HillOutline::of(&part), part.hill().unwrap());
        let (volume, peak) = (hill.iter().sum::<u64>() as f64, hill[hill.len() / 2] as f64);
        for (degree, &count) in (part.lowest_degree()..).zip(&hill) {
            let drawn = outline.log_volume.exp() * outline.share_between([-0.5, 0.5].map(|edge| degree as f64 + edge));
            assert!((drawn - count as f64).abs() < 0.05 * peak, "{part:?} in degree {degree} of {volume}: {drawn}");
        }
    }
}

#[test]
fn the_sum_holds_only_the_hills_that_are_known() {
    let figures = every(1, "x^4, y^3, z^3, x*y, x*z");
    assert!(words(&figures[0]).starts_with("box centre sum"), "{}", words(&figures[0]));
    assert!(!figures[0].shapes.iter().any(|shape| matches!(shape, Shape::Polygon { .. })));
    let first_box = figures.iter().find(|figure| figure.targets.len() == 1).unwrap();
    assert!(words(first_box).contains("1×3×3 2 1 2 3 2 1 sum"), "{}", words(first_box));
}
