//! The table, the hills and the complex of the current step, each with its text twin.

use leptos::prelude::*;

use super::faces::Faces;
use super::{Analysis, TypedIdeal};
use crate::algebra::Ring;
use crate::draft::Draft;
use crate::explain::captions;
use crate::figure::{Figure, VisibleComplex, complex_figure, labelled_table_at};
use crate::link::Link;
use crate::recognise::{Stage, Step};
use crate::table::{Cell, Dissection, GeneralisedTable, Grid};
use crate::ui::dom::is_below_window;
use crate::ui::store::Store;
use crate::ui::widgets::{Canvas, Hills, Pointable, TextTwin, button, paragraph};

/// The most entries that the table's text twin shows.
const MOST_ENTRIES_AS_TEXT: usize = 12_000;

#[component]
pub fn Figures(typed: TypedIdeal, #[prop(into, default = true.into())] with_hills: Signal<bool>) -> impl IntoView {
    let for_hills = typed.after_typing(|| is_below_window(".hills"));
    let (tables, step) = (hills_of(for_hills), Signal::derive(move || for_hills.step()));
    let visible = Memo::new(move |_| VisibleComplex::at(&typed.analysis().derivation, typed.step()));
    let table = Memo::new(move |_| {
        let analysis = typed.analysis();
        labelled_table_at(&analysis.derivation, analysis.set(), typed.step())
    });
    let complex = Memo::new(move |_| {
        let analysis = typed.analysis();
        complex_figure(&analysis.derivation, &analysis.reading.ring, &visible.read())
    });
    let are_wide_and_low = move || {
        let (table, complex) = (table.read(), complex.read());
        table.width + complex.width > 700.0 && table.height + complex.height < 440.0
    };
    view! {
        <div class="figures" class:stacked=are_wide_and_low hidden=move || typed.analysis().derivation.ideal().is_unit()>
            <div class="table-and-hills" style:flex-grow=share(table)>
                <TableFigure typed figure=table />
                {move || with_hills.get().then(|| view! { <Hills tables step pointed=typed.pointed /> })}
            </div>
            <ComplexFigure typed visible figure=complex />
        </div>
    }
}

pub fn hills_of(typed: TypedIdeal) -> Memo<(Ring, Vec<Dissection>)> {
    Memo::new(move |_| {
        let analysis = typed.analysis();
        let tables = if analysis.is_in_letters() { Vec::new() } else { analysis.derivation.dissections() };
        (analysis.reading.ring.clone(), tables)
    })
}

#[component]
fn TableFigure(typed: TypedIdeal, figure: Memo<Figure>) -> impl IntoView {
    let page = Store::page();
    let is_editable = move || {
        let fits = typed.analysis().derivation.verdict().table().is_some_and(|table| Draft::can_hold(table.tables()));
        fits && !typed.analysis().is_in_letters() && typed.step() == Step::Conclusion
    };
    let edit = move || {
        let analysis = typed.analysis();
        let tables = analysis.derivation.verdict().table().map_or(&[][..], GeneralisedTable::tables);
        if let Ok(draft) = Draft::of_tables(&analysis.reading.ring, tables) {
            page.open(Link::to_view("tables").with("table", draft));
        }
    };
    let at_rest = typed.after_typing(|| true);
    let twin = move |is_open: bool| {
        let typed = if is_open { typed } else { at_rest };
        let analysis = typed.analysis();
        // Screen readers and searches find a closed twin too, so a small one is always there.
        let is_wanted = is_open || analysis.reading.ring.names().len() <= 12;
        is_wanted.then(|| tables_as_text(&analysis, typed.step())).into_any()
    };
    let caption = move || captions::table(&typed.analysis().derivation, typed.step());
    view! {
        <figure>
            <figcaption>
                {paragraph("", caption)}
                <span class="edit-table" hidden=move || !is_editable()>{button("Edit this table", edit)}</span>
            </figcaption>
            <Canvas name="Table" figure pointed=typed.pointed />
            <TextTwin class="twin" content=twin />
        </figure>
    }
}

/// Figures share a row in proportion to their shapes, and so come out at about one height.
///
/// A small change of shape is not followed: it would push the other figure aside, and have it drawn again.
fn share(figure: Memo<Figure>) -> impl Fn() -> String + Copy {
    let share = Memo::new(move |before: Option<&f64>| {
        let figure = figure.read();
        let exact = 100.0 * figure.width / figure.height.max(200.0);
        before.copied().filter(|before| (0.75..1.33).contains(&(exact / before))).unwrap_or(exact)
    });
    move || (share.get() as u32).to_string()
}

/// The rows that have been filled in at a step.
fn tables_as_text(analysis: &Analysis, step: Step) -> AnyView {
    let carried_on = (step == Step::Conclusion).then(|| analysis.derivation.carried_on());
    let derivation = carried_on.as_deref().unwrap_or(&analysis.derivation);
    let matrices: Vec<(usize, &Grid)> = derivation
        .components
        .iter()
        .enumerate()
        .filter_map(|(at, component)| Some((at, component.matrix.as_ref()?)))
        .collect();
    if matrices.iter().map(|(_, matrix)| matrix.width() * matrix.rows().len()).sum::<usize>() > MOST_ENTRIES_AS_TEXT {
        return view! { <p>"This table is too large to list here; Export gives it as JSON."</p> }.into_any();
    }
    let cells = derivation.generator_cells();
    let is_filled = |component, row| step >= Step::Within(component, Stage::Row(row));
    let table = |(component, matrix): (usize, &Grid)| {
        let mut keys = vec![vec![None; matrix.width()]; matrix.rows().len()];
        for (key, place) in cells.iter().enumerate() {
            if let Some((_, cell)) = place.filter(|place| place.0 == component) {
                keys[cell.row][cell.column] = Some(key);
            }
        }
        let heading = |&variable| view! { <th scope="col">{analysis.reading.ring.name(variable).to_owned()}</th> };
        let entry = |cell: Cell| match (analysis.set().entry(matrix, cell).to_string(), keys[cell.row][cell.column]) {
            (entry, Some(key)) => view! { <td><Pointable keys=vec![key]>{entry}</Pointable></td> }.into_any(),
            (entry, None) => view! { <td>{entry}</td> }.into_any(),
        };
        let row =
            |row| view! { <tr>{(0..matrix.width()).map(|column| entry(Cell { row, column })).collect_view()}</tr> };
        view! {
            <table>
                <thead><tr>{matrix.columns().iter().map(heading).collect_view()}</tr></thead>
                <tbody>{(0..=matrix.colours()).filter(|&at| is_filled(component, at)).map(row).collect_view()}</tbody>
            </table>
        }
    };
    let tables: Vec<_> = matrices.into_iter().filter(|&(component, _)| is_filled(component, 0)).map(table).collect();
    if tables.is_empty() { view! { <p>"No row has been filled in."</p> }.into_any() } else { tables.into_any() }
}

#[component]
fn ComplexFigure(typed: TypedIdeal, visible: Memo<VisibleComplex>, figure: Memo<Figure>) -> impl IntoView {
    let caption = move || {
        let analysis = typed.analysis();
        captions::complex(&analysis.derivation, visible.read().reached, analysis.set())
    };
    view! {
        <figure style:flex-grow=share(figure)>
            <figcaption>{paragraph("", caption)}</figcaption>
            <Canvas name="Complex" figure pointed=typed.pointed />
            <Faces typed visible />
        </figure>
    }
}
