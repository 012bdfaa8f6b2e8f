//! K₀, …, Kₛ in the paper's factored form.

use leptos::prelude::*;

use super::Desk;
use super::desk::Matrices;
use crate::algebra::limits::Budget;
use crate::algebra::{Monomial, minimal_positions};
use crate::explain::table::FactoredRow;
use crate::figure::generator_key;
use crate::notation::markup::{Prose, formula, prose};
use crate::notation::{Link, write_ideal};
use crate::table::Table;
use crate::ui::shared::Shared;
use crate::ui::widgets::{LazyList, button, paragraph, pointable};

/// The generators m(i,j) of all the tables, in the order of their keys.
struct Listing {
    matrices: Shared<Matrices>,
    generators: Vec<Monomial>,
    minimal: Vec<usize>,
    /// Each Kᵢ as its table's position and i.
    rows: Vec<(usize, usize)>,
}

impl Listing {
    fn of(matrices: Shared<Matrices>) -> Option<Self> {
        let tables = matrices.reduction.as_ref()?.start.tables();
        let generators: Vec<Monomial> =
            tables.iter().flat_map(Table::generators).map(|(_, generator)| generator).collect();
        let minimal = minimal_positions(&generators, &mut Budget::default()).ok()?;
        let rows = (0..tables.len()).flat_map(|at| (0..=tables[at].colours()).map(move |row| (at, row))).collect();
        Some(Self { matrices, generators, minimal, rows })
    }

    fn minimal_generators(&self) -> Vec<Monomial> {
        self.minimal.iter().map(|&position| self.generators[position].clone()).collect()
    }

    fn row_html(&self, position: usize) -> Option<String> {
        let (Matrices { grids, reduction, .. }, &(at, row)) = (&*self.matrices, self.rows.get(position)?);
        let FactoredRow { factor, powers } =
            FactoredRow::of(&reduction.as_ref()?.start.tables()[at], row, self.matrices.set());
        let name = if grids.len() > 1 { formula!("K_#(T_#)", row, at + 1) } else { formula!("K_#", row) };
        let powers = powers.into_iter().filter_map(|(cell, power)| {
            let key = generator_key(grids, at, cell)?;
            let is_minimal = self.minimal.binary_search(&key).is_ok();
            let html =
                if is_minimal { power.html() } else { format!(r#"<del title="not minimal">{}</del>"#, power.html()) };
            Some(pointable("", &[key], &html))
        });
        let (opening, closing) = (formula!("# = #(", name, factor).html(), formula!(")").html());
        let powers = powers.collect::<Vec<_>>().join(r#",</span> <span class="tied">"#);
        Some(format!(r#"<span class="factored">{opening}<span class="tied">{powers}{closing}</span></span>"#))
    }
}

#[component]
pub fn Generators(desk: Desk) -> impl IntoView {
    let listing = Memo::new(move |_| desk.latest.get().ok().and_then(Listing::of).map(Shared::new));
    let count = Signal::derive(move || listing.get().map_or(0, |listing| listing.rows.len()));
    let item =
        Callback::new(move |position| listing.get().and_then(|listing| listing.row_html(position)).unwrap_or_default());
    let ideal = move || {
        listing.get().map_or_else(Prose::default, |listing| {
            let ideal = listing.matrices.set().ideal(&listing.minimal_generators());
            match listing.generators.len() - listing.minimal.len() {
                0 => prose!("Together, $K(T) = #$.", ideal),
                _ => prose!("Without the generators that are struck out as not minimal, $K(T) = #$.", ideal),
            }
        })
    };
    let classify = move || {
        let text = listing.get().map(|listing| write_ideal(&listing.matrices.ring, &listing.minimal_generators()));
        text.inspect(|text| desk.store.open(Link::to_ideal(text)));
    };
    view! {
        <section class="table-ideal" hidden=move || listing.read().is_none()>
            <h2>"Its ideal"</h2>
            <p class="reading"><LazyList count item /></p>
            {paragraph("", ideal)}
            {button("Classify this ideal", classify)}
        </section>
    }
}
