//! The Tables view: from a table to its ideal and its normal form.

mod catalogue;
mod conditions;
mod edited_table;
mod editor;
mod generators;
mod random;
mod reduction;
mod tools;

use leptos::prelude::*;

pub use conditions::Conditions;
pub use edited_table::EditedTable;
pub use editor::Editor;
pub use generators::GeneratorsSection;
pub use reduction::ReductionSteps;

use super::store::Store;
use super::widgets::{Examples, Pointing};
use crate::explain::examples::{OPENING_TABLE, TABLE_EXAMPLES};
use catalogue::Catalogue;
use conditions::EditedHills;
use random::RandomTable;
use tools::{PasteBox, Tools, history_buttons};

#[component]
pub fn Tables() -> impl IntoView {
    let edited = EditedTable::lasting(Store::page(), OPENING_TABLE);
    view! {
        <Pointing pointed=edited.pointed>
            <Catalogue edited />
            <div class="table-work">
                <div>
                    <div class="row">
                        <h2>"Table"</h2>
                        <Examples groups=&TABLE_EXAMPLES text=edited.text choose=Callback::new(move |text| edited.replace(text)) />
                        <span class="offers">{history_buttons(edited)}</span>
                    </div>
                    <Editor edited />
                    <Tools edited />
                    <EditedHills edited />
                    <PasteBox edited />
                    <RandomTable edited />
                </div>
                <div><Conditions edited /> <GeneratorsSection edited /></div>
            </div>
            <ReductionSteps edited />
        </Pointing>
    }
}
