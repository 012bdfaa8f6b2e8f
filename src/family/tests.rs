use super::*;
use crate::explain::family::{lines, summary, too_many_cells};
use crate::figure::{MapLayout, point};
use crate::read::read_ideal;

fn plane(text: &str, across: Option<&str>, up: Option<&str>) -> Option<Plane> {
    let parameters = read_ideal(text).map_or_else(|error| error.parameters().to_vec(), |reading| reading.parameters);
    Plane::choose(&parameters, across, up)
}

fn map(text: &str, colouring: Colouring, characteristic: Option<u32>) -> FamilyMap {
    let plane = plane(text, None, None).unwrap();
    let questions = Questions { characteristic, ..colouring.questions() };
    let family = IdealFamily::new(text.into(), Request { questions, ..Request::default() }).unwrap();
    let mut map = FamilyMap::pending(plane, colouring);
    map.shades.fill(Shade::Blank);
    for member in family.members() {
        let placed: Vec<_> = (family.text.parameters().iter().zip(&member))
            .map(|(parameter, &value)| Parameter { value, ..parameter.clone() })
            .collect();
        map.shades[map.plane.cell(map.plane.place_of(&placed).unwrap())] = Shade::of(&family.row(&member), colouring);
    }
    map
}

#[test]
fn a_plane_takes_the_named_axes_or_else_the_first_ranges() {
    let describe = |across, up| {
        let plane = plane("x^a, y^b, z^c, w^d where a = 7, b = 2..3, c = 5 in 4..6, d = 1..9", across, up).unwrap();
        let fixed = plane.fixed.iter().map(|axis| format!(" {}={:?}", axis.name, axis.values));
        plane.axes().map(|axis| axis.name.clone()).chain(fixed).collect::<String>()
    };
    assert_eq!(describe(None, None), "bc a=[7] d=[1]");
    assert_eq!(describe(Some("d"), Some("b")), "db a=[7] c=[5]");
    assert_eq!(describe(Some("c"), Some("")), "c a=[7] b=[2] d=[1]");
    assert_eq!(describe(Some("a"), Some("gone")), "bc a=[7] d=[1]");
    assert_eq!(describe(Some("c"), Some("c")), "cb a=[7] d=[1]");
    assert_eq!(plane("x^a where a = 3", None, None), None);
}

#[test]
fn too_large_a_grid_becomes_a_strip_and_says_its_size() {
    assert!(plane("x^a, y^b where a = 1..100, b = 1..100", None, None).unwrap().up.is_some());
    let strip = plane("x^a, y^b where a = 1..100, b = 1..101", None, None).unwrap();
    assert_eq!((strip.columns(), strip.rows()), (100, 1));
    assert!(too_many_cells(&strip).to_string().contains("10,100 cells, and the limit is 10,000"));
}

#[test]
fn a_strip_names_its_values() {
    // The whole ring at a = 1, and no ideal below.
    let strip = map("x^(a-1), y^2 where a = 0..6", Colouring::Verdict, None);
    assert_eq!(summary(&strip).to_string(), "Table ideal at a = 2 to 6. Whole ring at a = 1. Refused at a = 0.");
    let cubes = map("x^d, y^d, z^d where d = 1..6", Colouring::Wlp, Some(2));
    assert_eq!(summary(&cubes).to_string(), "WLP holds at d = 1, 3 and 5. WLP fails at d = 2, 4 and 6.");
    let set = map("x^a where a in {2, 3, 4, 8, 9}", Colouring::Verdict, None);
    assert_eq!(summary(&set).to_string(), "Table ideal at a = 2, 3, 4, 8 and 9.");
}

#[test]
fn a_grid_is_told_row_by_row() {
    // In two variables the SLP holds in characteristic 0, and x^a y^b is a pure power of y only if a = 0.
    let grid = map("x^c, x^a y^b where a = 0..2, b = 1..2, c = 3", Colouring::Slp, None);
    assert_eq!(summary(&grid).to_string(), "SLP holds: 2 members. Not Artinian: 4 members.");
    assert_eq!(
        lines(&grid).iter().map(ToString::to_string).collect::<Vec<_>>(),
        [
            "Throughout: c = 3.",
            "With b = 1: SLP holds at a = 0. Not Artinian at a = 1 and 2.",
            "With b = 2: SLP holds at a = 0. Not Artinian at a = 1 and 2.",
        ]
    );
}

#[test]
fn what_is_out_of_reach_is_never_shaded_as_holding() {
    let text = "x^a, y^a, z^a, x y z where a = 1000..1001";
    assert_eq!(map(text, Colouring::Wlp, None).shades, [Shade::Unknown; 2]);
    assert_eq!(map(text, Colouring::Slp, None).shades, [Shade::Unknown; 2]);
}

#[test]
fn values_that_break_a_condition_are_blank_and_the_keys_pass_over_them() {
    let grid = map("x^a, y^b where a = 1..4, b = 1..3, a != b", Colouring::Verdict, None);
    assert_eq!(summary(&grid).to_string(), "Table ideal: 9 members.");
    assert_eq!(lines(&grid)[1].to_string(), "With b = 2: Table ideal at a = 1, 3 and 4. No member at a = 2.");
    assert_eq!(grid.members_from([0, 1], 0, 1).collect::<Vec<_>>(), [[2, 1], [3, 1]]);
    assert_eq!(grid.members_from([0, 1], 1, -1).next(), None);
}

#[test]
fn a_filter_that_leaves_a_member_out_ends_the_work_on_it() {
    let questions = Questions { slp: true, primes: true, ..Questions::default() };
    let request = Request { questions, only: vec![Filter::NoWlp, Filter::NotTable], ..Request::default() };
    let family = IdealFamily::new("x^a, y^3, z^3, x y z where a = 1..3".into(), request).unwrap();
    let asked = |member: Member| [member.wlp.is_some(), member.slp.is_some(), member.wlp_primes.is_some()];
    let found: Vec<_> = family.members().map(|member| asked(family.row(&member).unwrap())).collect();
    assert_eq!(found, [[false; 3], [true, false, false], [true; 3]]);
}

#[test]
fn every_map_fits_its_room_and_a_click_finds_the_marked_cell() {
    for (columns, rows, room) in
        [(2, 1, 580.0), (23, 1, 334.0), (1000, 1, 334.0), (8, 5, 334.0), (100, 100, 580.0), (2, 1000, 580.0)]
    {
        let plane = plane(&format!("x^a, y^b where a = 1..{columns}, b = 1..{rows}"), None, None).unwrap();
        let (layout, map) = (MapLayout::new(&plane, room), FamilyMap::pending(plane, Colouring::Verdict));
        for place in [[0, 0], [columns - 1, 0], [columns / 2, rows - 1]] {
            let figure = layout.figure(&map, Some(place));
            let corners = &figure.targets[0].region.corners;
            assert_eq!(layout.place_at(corners[0].towards(corners[2], 0.5)), Some(place));
            assert!(figure.width <= room + 0.01 && figure.height < 480.0, "{columns} by {rows}");
            assert_eq!(layout.place_at(point(figure.width - 1.0, figure.height - 1.0)), None);
        }
    }
}
