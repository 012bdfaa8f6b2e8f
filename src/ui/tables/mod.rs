//! The Tables view: from a table to its ideal and its normal form.

mod conditions;
mod desk;
mod editor;
mod generators;
mod random;
mod reduction;
mod tools;

use leptos::prelude::*;

pub use conditions::Conditions;
pub use desk::Desk;
pub use editor::Editor;
pub use generators::Generators;
pub use reduction::ReductionSteps;

use super::store::Store;
use super::widgets::{Examples, Pointing};
use crate::explain::examples::{OPENING_TABLE, TABLE_EXAMPLES};
use random::RandomTable;
use tools::{PasteBox, Tools, undo_and_redo};

#[component]
pub fn Tables() -> impl IntoView {
    let desk = Desk::new(Store::page(), OPENING_TABLE);
    view! {
        <Pointing pointed=desk.pointed>
            <div class="desk">
                <div>
                    <div class="row">
                        <h2>"Table"</h2>
                        <Examples groups=&TABLE_EXAMPLES text=desk.text choose=Callback::new(move |text| desk.replace(text)) />
                        <span class="offers">{undo_and_redo(desk)}</span>
                    </div>
                    <Editor desk />
                    <Tools desk />
                    <PasteBox desk />
                    <RandomTable desk />
                </div>
                <div><Conditions desk /> <Generators desk /></div>
            </div>
            <ReductionSteps desk />
        </Pointing>
    }
}
