use leptos::prelude::*;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use super::EditedTable;
use crate::algebra::Ring;
use crate::draft::Draft;
use crate::table::random::{MAX_RANDOM_ENTRY, Shape};
use crate::ui::lasting::lasting;
use crate::ui::widgets::{button, choice, number_field};

const MOST_COLUMNS: u32 = 50;

#[component]
pub fn RandomTable(edited: EditedTable) -> impl IntoView {
    let ([colours, columns, largest, seed], kind) =
        lasting("random table", || ([2, 4, 5, 1].map(RwSignal::new), RwSignal::new(0)));
    let generate = move || match draw(
        colours.get() as usize,
        columns.get() as usize,
        largest.get(),
        kind.get() == 1,
        seed.get(),
    ) {
        Ok(draft) => edited.replace(draft.to_string()),
        Err(cause) => edited.refusal.set(cause),
    };
    let another = move || {
        seed.set(seed.get().wrapping_add(1));
        generate();
    };
    let fields = [
        ("Colours s", [0, MOST_COLUMNS - 1], colours),
        ("Columns n", [1, MOST_COLUMNS], columns),
        ("Largest free entry", [1, MAX_RANDOM_ENTRY], largest),
        ("Seed", [0, u32::MAX], seed),
    ];
    let fields = fields.map(|(label, range, value)| {
        number_field(label, range, value.into(), Callback::new(move |number| value.set(number)))
    });
    let kinds = vec!["in normal form".into(), "degenerate".into()];
    view! {
        <details>
            <summary>"Random table"</summary>
            <div class="row">
                {Vec::from(fields)}
                {choice("Kind", kinds, kind.into(), Callback::new(move |chosen| kind.set(chosen)))}
                {button("Generate", generate)}
                {button("Next seed", another)}
            </div>
        </details>
    }
}

fn draw(colours: usize, columns: usize, largest: u32, is_degenerate: bool, seed: u32) -> Result<Draft, String> {
    let shape = Shape::new(colours, columns, largest).ok_or("A table needs fewer colours than columns: s < n.")?;
    let rng = &mut ChaCha8Rng::seed_from_u64(seed.into());
    let table = if is_degenerate { shape.degenerate(rng) } else { Some(shape.normal(rng)) };
    let table = table.ok_or("Without colours every proper table is in normal form: choose s ≥ 1.")?;
    Draft::of_tables(&Ring::numbered(columns), &[table]).map_err(|error| error.to_string())
}
