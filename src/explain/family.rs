//! A family and its map in words.

use crate::family::{Colouring, FamilyMap, MAX_CELLS, ParameterAxis, Plane, Shade};
use crate::markup::{Formula, Prose, counted, formula, grouped, prose};

/// The most runs of values that the line beside a strip lists for one shade.
const MOST_RUNS: usize = 9;

/// What the mark on a cell stands for.
pub const UNCOVERED: &str = "Not minimal as written";

/// What a map that leaves its page has to say if a sentence of its text was not understood.
pub const QUALIFIED: &str = "About the formula alone";

pub fn property_in_brief(holds: Option<bool>) -> &'static str {
    holds.map_or("unknown", |holds| if holds { "holds" } else { "fails" })
}

/// What a shade stands for, as a key to the map has it.
pub fn meaning(shade: Shade, colouring: Colouring) -> String {
    let property =
        |holds| format!("{} {}", if colouring == Colouring::Wlp { "WLP" } else { "SLP" }, property_in_brief(holds));
    match (shade, colouring) {
        (Shade::Holds, Colouring::Verdict) => "Table ideal".into(),
        (Shade::Fails, Colouring::Verdict) => "Not a table ideal".into(),
        (Shade::Holds, _) => property(Some(true)),
        (Shade::Fails, _) => property(Some(false)),
        (Shade::Unknown, _) => property(None),
        (Shade::NotArtinian, _) => "Not Artinian".into(),
        (Shade::WholeRing, _) => "Whole ring".into(),
        (Shade::Refused, _) => "Refused".into(),
        (Shade::Blank, _) => "No member".into(),
        (Shade::Pending, _) => "Not computed".into(),
    }
}

/// "a = 2, b = 5".
pub fn assignment<'a>(values: impl Iterator<Item = (&'a str, i64)>) -> Formula {
    Formula::join(values.map(|(name, value)| formula!("# = #", Formula::name(name), value)), ',')
}

/// "a = 2, b = 5: WLP fails", with the reason if there is no answer.
pub fn cell_in_brief(map: &FamilyMap, place: [usize; 2], reason: &str) -> Prose {
    let shade = map.shades[map.plane.cell(place)];
    let brief = prose!("#: #", assignment(map.plane.values_at(place)), meaning(shade, map.colouring));
    let remark = match shade {
        Shade::Blank => "these values break a condition",
        Shade::Unknown | Shade::Refused => reason,
        _ if !map.is_covered(place) => "its generators are not minimal as written",
        _ => return brief,
    };
    brief.then(prose!("(#)", remark))
}

/// What is the same throughout a map: "c = 6, characteristic 0".
pub fn constants(map: &FamilyMap) -> Formula {
    let fixed = assignment(map.plane.fixed_values());
    let field = map.characteristic.map(|number| Formula::upright(format!("characteristic {number}")));
    Formula::join([fixed].into_iter().chain(field), ',')
}

/// The answers so far: for a strip their values, and for a grid their numbers.
pub fn summary(map: &FamilyMap) -> Prose {
    let sentence = |shade: Shade| match map.shades.iter().filter(|&&own| own == shade).count() {
        _ if matches!(shade, Shade::Pending | Shade::Blank) => Prose::default(),
        0 => Prose::default(),
        count if map.plane.up.is_some() => prose!("#: #.", meaning(shade, map.colouring), counted(count, "member")),
        _ => values_where(map, &meaning(shade, map.colouring), &|column| map.shades[column] == shade, MOST_RUNS),
    };
    Shade::ALL.into_iter().map(sentence).fold(Prose::default(), Prose::then)
}

/// The whole map: what is constant, and a line for each row from the bottom.
pub fn lines(map: &FamilyMap) -> Vec<Prose> {
    let line = |row: usize| {
        let (shades, up) = (map.row(row), map.plane.values_at([0, row]).skip(1));
        let opening = if map.plane.up.is_some() { prose!("With #:", assignment(up)) } else { Prose::default() };
        let with =
            |shade| values_where(map, &meaning(shade, map.colouring), &|column| shades[column] == shade, usize::MAX);
        let uncovered = values_where(map, UNCOVERED, &|column| !map.is_covered([column, row]), usize::MAX);
        Shade::ALL.into_iter().map(with).fold(opening, Prose::then).then(uncovered)
    };
    let constants = Some(constants(map)).filter(|constants| !constants.is_empty());
    constants
        .map(|constants| prose!("Throughout: #.", constants))
        .into_iter()
        .chain((0..map.plane.rows()).map(line))
        .collect()
}

/// "WLP holds at n = 1 to 7, 9, 10 and 13."; nothing if no column is meant.
fn values_where(map: &FamilyMap, what: &str, is_meant: &dyn Fn(usize) -> bool, most: usize) -> Prose {
    let ParameterAxis { name, values, is_characteristic } = &map.plane.across;
    let (mut runs, mut rest) = (Vec::new(), &values[..]);
    for meant in (0..values.len()).map(is_meant).collect::<Vec<_>>().chunk_by(bool::eq) {
        let run = rest.split_off(..meant.len()).unwrap_or_default();
        match run {
            _ if !meant[0] => {}
            // Between two primes lie numbers that are not meant, so only a long run of them is shortened.
            [first, .., last] if *is_characteristic && run.len() > 5 => runs.push(prose!("# to #", *first, *last)),
            [first, _, .., last] if last.abs_diff(*first) < run.len() as u64 => {
                runs.push(prose!("# to #", *first, *last));
            }
            _ => runs.extend(run.iter().map(|&value| prose!("#", value))),
        }
    }
    if runs.is_empty() {
        return Prose::default();
    }
    prose!("# at # = #.", what, Formula::name(name), Prose::list(&mut runs.into_iter(), most))
}

/// Why a strip stands where a grid was to be.
pub fn too_many_cells(plane: &Plane) -> Prose {
    let Some(up) = &plane.left_out else { return Prose::default() };
    prose!(
        "A grid of # and # would have # cells, and the limit is #. A list or the command line takes more.",
        Formula::name(&plane.across.name),
        Formula::name(&up.name),
        grouped(plane.columns() * up.values.len()),
        grouped(MAX_CELLS)
    )
}

/// "107 of 1,595 members.", and how many a filter cannot decide.
pub fn list_summary(listed: usize, undecided: usize, members: usize, is_complete: bool) -> Prose {
    let all = counted(members, "member");
    let count = if listed == members {
        prose!("#.", all)
    } else {
        prose!("# of ##.", grouped(listed), all, if is_complete { "" } else { " so far" })
    };
    count.then(if undecided > 0 {
        prose!("Left out without an answer: #.", grouped(undecided))
    } else {
        Prose::default()
    })
}
