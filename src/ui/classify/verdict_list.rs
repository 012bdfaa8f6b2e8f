//! The verdicts on a file of many ideals, to filter, open and download.

use leptos::prelude::*;

use super::TypedIdeal;
use super::file::OpenedFile;
use crate::markup::grouped;
use crate::ui::dom::{download_text, nearest_attribute};
use crate::ui::store::History;
use crate::ui::widgets::{button, kept};
use crate::worker::file::{LineVerdict, csv};

/// Each filter's label, and the verdict that it lets through.
const FILTERS: [(&str, &str); 5] =
    [("All", ""), ("Table", "table"), ("Not table", "not-table"), ("Whole ring", "unit"), ("Unreadable", "error")];

/// How many rows are shown at first, and at most.
const FIRST_SHOWN: usize = 50;
const MOST_SHOWN: usize = 5_000;

/// About how many bytes of a line are shown.
const EXCERPT: usize = 160;

#[derive(Default)]
pub struct Verdicts {
    rows: Vec<LineVerdict>,
    /// For each filter.
    counts: [usize; FILTERS.len()],
    pub percent: u32,
}

impl Verdicts {
    pub fn extend(&mut self, rows: Vec<LineVerdict>, percent: u32) {
        for (filter, count) in self.counts.iter_mut().enumerate() {
            *count += rows.iter().filter(|row| passes(row, filter)).count();
        }
        self.rows.extend(rows);
        self.percent = percent;
    }

    /// The number of the last line that has a verdict, or 0.
    pub fn last_line(&self) -> u32 {
        self.rows.last().map_or(0, |row| row.line)
    }
}

fn passes(row: &LineVerdict, filter: usize) -> bool {
    filter == 0 || row.verdict == FILTERS[filter].1
}

pub fn verdict_list(typed: TypedIdeal, file: OpenedFile) -> AnyView {
    let (filter, room) = (move || file.listing.get().0, move || file.listing.get().1.max(FIRST_SHOWN));
    let count = move |filter: usize| file.verdicts(|verdicts| verdicts.counts[filter]);
    let filter_button = move |own: usize| {
        view! {
            <button type="button" hidden=move || count(own) == 0 aria-pressed=move || (filter() == own).to_string() on:click=move |_| file.listing.set((own, 0))>
                {move || format!("{} {}", FILTERS[own].0, grouped(count(own)))}
            </button>
        }
    };
    // Rows are only ever added, so their positions say all that the list depends on.
    let shown = move || {
        let (filter, text) = (filter(), typed.text.read());
        file.verdicts(|verdicts| {
            let shown = verdicts.rows.iter().enumerate().filter(|(_, row)| passes(row, filter)).take(room());
            shown.map(|(position, row)| (position, row.text == *text)).collect::<Vec<_>>()
        })
    };
    let rows = kept(shown, move |shown| {
        let items = |Verdicts { rows, .. }: &Verdicts| {
            shown.iter().map(|&(position, is_open)| list_item(position, &rows[position], is_open)).collect::<Vec<_>>()
        };
        untrack(|| file.verdicts(items)).into_any()
    });
    let open = move |event: web_sys::MouseEvent| {
        if let Some(position) = nearest_attribute(&event, "data-row").and_then(|row| row.parse::<usize>().ok()) {
            file.verdicts(|verdicts| typed.set_text(History::Push, &verdicts.rows[position].text));
        }
    };
    let download = move || {
        let text = file.verdicts(|verdicts| csv(&mut verdicts.rows.iter().filter(|row| passes(row, filter()))));
        download_text("verdicts.csv", "text/csv", &text);
    };
    let left = move || count(filter()).saturating_sub(room());
    view! {
        <div class="offers">
            {(0..FILTERS.len()).map(filter_button).collect_view()}
            <span class="file-tools" hidden=move || file.is_unfinished()>{button("Download CSV", download)}</span>
        </div>
        <div class="verdict-list">
            <ol on:click=open>{rows}</ol>
            <button
                type="button"
                class="more"
                hidden=move || left() == 0
                disabled=move || { room() >= MOST_SHOWN }
                on:click=move |_| file.listing.set((filter(), 10 * room()))
            >
                {move || format!("… {} more", grouped(left()))}
            </button>
        </div>
    }
    .into_any()
}

fn list_item(position: usize, row: &LineVerdict, is_open: bool) -> AnyView {
    let own = &row.text[row.heading_length..];
    let excerpt = own[..own.floor_char_boundary(EXCERPT)].to_owned();
    let reservation =
        (!row.reservation.is_empty()).then(|| view! { " " <span class="unread">{row.reservation.clone()}</span> });
    view! {
        <li>
            <button type="button" class=row.verdict.clone() data-row=position aria-current=is_open.to_string()>
                <span class="line">{row.line}</span> " " <code>{excerpt}</code> " " <span class="sentence">{row.detail.clone()}</span>
                {reservation}
            </button>
        </li>
    }
    .into_any()
}
