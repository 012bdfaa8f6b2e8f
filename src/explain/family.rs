//! A family and its map in words.

use crate::family::{Colouring, FamilyMap, MAX_CELLS, MemberRow, MemberVerdict, ParameterAxis, Plane, Shade};
use crate::markup::{Formula, Prose, counted, formula, grouped, prose};
use crate::recognise::ObstructionKind;

/// The most runs of values that the line beside a strip lists for one shade.
const MOST_RUNS: usize = 9;

pub fn verdict_in_brief(verdict: &MemberVerdict) -> &'static str {
    match verdict {
        MemberVerdict::Table => "table ideal",
        MemberVerdict::NotTable(_) => "not a table ideal",
        MemberVerdict::Unit => "whole ring",
    }
}

pub fn obstruction_in_brief(verdict: &MemberVerdict) -> &str {
    match verdict {
        MemberVerdict::NotTable(ObstructionKind::NotArtinian) => "a variable has no pure power",
        MemberVerdict::NotTable(ObstructionKind::NoFirstVariable) => "no variable can head a column",
        MemberVerdict::NotTable(ObstructionKind::Tie) => "two variables tie for a column",
        MemberVerdict::NotTable(ObstructionKind::ColourSum) => "a colour does not balance",
        MemberVerdict::Table | MemberVerdict::Unit => "",
    }
}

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
        (Shade::Pending, _) => "Not computed".into(),
    }
}

/// "a = 2, b = 5".
pub fn assignment<'a>(values: impl Iterator<Item = (&'a str, i64)>) -> Formula {
    Formula::join(values.map(|(name, value)| formula!("# = #", Formula::name(name), value)), ',')
}

/// "a = 2, b = 5: WLP fails", with the reason if there is no answer.
pub fn cell_in_brief(map: &FamilyMap, place: [usize; 2], row: Option<&MemberRow>) -> Prose {
    let shade = map.shades[map.plane.cell(place)];
    let brief = prose!("#: #", assignment(map.plane.values_at(place)), meaning(shade, map.colouring));
    let reason = match row {
        Some(Ok(answer)) if shade == Shade::Unknown => answer.undecided(),
        Some(Err(unread)) => Some(&*unread.message),
        _ => None,
    };
    brief.then(reason.map_or(Prose::default(), |reason| prose!("(#)", reason)))
}

/// What is the same throughout a map: "c = 6, characteristic 0".
pub fn constants(map: &FamilyMap) -> Formula {
    let fixed = assignment(map.plane.fixed.iter().map(|axis| (&*axis.name, axis.values[0])));
    let field = map.characteristic.map(|number| Formula::upright(format!("characteristic {number}")));
    Formula::join([fixed].into_iter().chain(field), ',')
}

/// The answers so far: for a strip their values, and for a grid their numbers.
pub fn summary(map: &FamilyMap) -> Prose {
    let sentence = |shade: Shade| match map.shades.iter().filter(|&&own| own == shade).count() {
        _ if shade == Shade::Pending => Prose::default(),
        0 => Prose::default(),
        count if map.plane.up.is_some() => prose!("#: #.", meaning(shade, map.colouring), counted(count, "member")),
        _ => values_with(shade, map, &map.shades, MOST_RUNS),
    };
    Shade::ALL.into_iter().map(sentence).fold(Prose::default(), Prose::then)
}

/// The whole map: what is constant, and a line for each row from the bottom.
pub fn lines(map: &FamilyMap) -> Vec<Prose> {
    let line = |row: usize| {
        let (shades, up) = (map.row(row), map.plane.values_at([0, row]).skip(1));
        let opening = if map.plane.up.is_some() { prose!("With #:", assignment(up)) } else { Prose::default() };
        Shade::ALL.into_iter().map(|shade| values_with(shade, map, &shades, usize::MAX)).fold(opening, Prose::then)
    };
    let constants = Some(constants(map)).filter(|constants| !constants.is_empty());
    constants
        .map(|constants| prose!("Throughout: #.", constants))
        .into_iter()
        .chain((0..map.plane.rows()).map(line))
        .collect()
}

/// "WLP holds at n = 1 to 7, 9, 10 and 13."; nothing if no cell of the row has the shade.
fn values_with(shade: Shade, map: &FamilyMap, row: &[Shade], most: usize) -> Prose {
    let ParameterAxis { name, values, is_characteristic } = &map.plane.across;
    let (mut runs, mut rest) = (Vec::new(), &values[..]);
    for shades in row.chunk_by(Shade::eq) {
        let run = rest.split_off(..shades.len()).unwrap_or_default();
        match run {
            _ if shades[0] != shade => {}
            // Between two primes lie numbers that are not meant, so only a long run of them is shortened.
            [first, .., last] if run.len() > if *is_characteristic { 5 } else { 2 } => {
                runs.push(prose!("# to #", *first, *last));
            }
            _ => runs.extend(run.iter().map(|&value| prose!("#", value))),
        }
    }
    if runs.is_empty() {
        return Prose::default();
    }
    prose!("# at # = #.", meaning(shade, map.colouring), Formula::name(name), Prose::list(&mut runs.into_iter(), most))
}

/// Why a strip stands where a grid was to be.
pub fn too_many_cells(plane: &Plane) -> Prose {
    let Some(up) = &plane.left_out else { return Prose::default() };
    prose!(
        "A grid of # and # would have # cells, and the limit is #. The command line sweeps more.",
        Formula::name(&plane.across.name),
        Formula::name(&up.name),
        grouped(plane.columns() * up.values.len()),
        grouped(MAX_CELLS)
    )
}
