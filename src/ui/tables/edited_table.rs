//! A table that is being edited, and all that follows from it.

use leptos::prelude::*;

use crate::algebra::Ring;
use crate::draft::{Draft, Edit, Place, TooLargeToEdit, Unreadable};
use crate::markup::Typesetter;
use crate::table::{GeneralisedTable, Grid, Reduction, Table};
use crate::ui::lasting::lasting;
use crate::ui::shared::Shared;
use crate::ui::store::{History, Store};
use crate::ui::undo::{Direction, UndoHistory};
use crate::ui::widgets::Pointed;

/// A draft whose cells can all be read.
pub struct Matrices {
    pub ring: Ring,
    pub grids: Vec<Grid>,
    /// `None` while a condition is broken.
    pub reduction: Option<Reduction>,
}

impl Matrices {
    fn of(draft: &Draft) -> Result<Self, Unreadable> {
        let (ring, grids) = draft.grids()?;
        let tables: Option<Vec<Table>> = grids.iter().map(|grid| Table::from_grid(grid.clone()).ok()).collect();
        Ok(Self { ring, grids, reduction: tables.map(|tables| Reduction::of(GeneralisedTable::from_disjoint(tables))) })
    }

    pub fn set(&self) -> Typesetter<'_> {
        Typesetter::with_room(&self.ring, 90)
    }
}

/// Of the draft's text, and of whether the top entries are worked out.
type TableHistory = RwSignal<UndoHistory<(String, bool)>>;

#[derive(Clone, Copy)]
pub struct EditedTable {
    pub store: Store,
    pub text: Memo<String>,
    pub draft: Memo<Result<Draft, TooLargeToEdit>>,
    pub latest: Memo<Result<Shared<Matrices>, Unreadable>>,
    pub last_good: Memo<Option<Shared<Matrices>>>,
    /// Whether d₁ … dₛ are worked out from the colours.
    pub is_balancing: Memo<bool>,
    pub cursor: RwSignal<Place>,
    pub pointed: Pointed,
    /// Why the last edit was not made.
    pub refusal: RwSignal<String>,
    /// A pasted text that is waiting to be mended.
    pub pasted: RwSignal<String>,
    past: TableHistory,
    /// Typing on in this cell is undone together with what came just before.
    typing_in: StoredValue<Option<Place>>,
}

impl EditedTable {
    /// Works on the store's keys `table` and `balance`.
    pub fn new(store: Store, opening: &'static str) -> Self {
        Self::with_unlinked(store, opening, Default::default())
    }

    /// The same, with a history and a pasted text that outlive the view.
    pub fn lasting(store: Store, opening: &'static str) -> Self {
        Self::with_unlinked(store, opening, lasting("table", Default::default))
    }

    fn with_unlinked(store: Store, opening: &'static str, (past, pasted): (TableHistory, RwSignal<String>)) -> Self {
        let given = store.text("table");
        let text = Memo::new(move |_| given.get().unwrap_or_else(|| opening.into()));
        let draft = Memo::new(move |_| Draft::parse(&text.read()));
        let latest = Memo::new(move |_| match &*draft.read() {
            Ok(draft) => Matrices::of(draft).map(Shared::new),
            Err(error) => Err(Unreadable { place: Place::default(), message: error.to_string() }),
        });
        let last_good = Memo::new(move |before: Option<&Option<_>>| latest.get().ok().or_else(|| before?.clone()));
        let (cursor, pointed, refusal) = Default::default();
        let (is_balancing, view, typing_in) = (store.flag("balance"), store.text("view"), StoredValue::new(None));
        let own_view = view.get_untracked();
        Effect::new(move || {
            let state = (text.get(), is_balancing.get());
            // The link of the next view comes a moment before this one goes.
            if view.get_untracked() == own_view && !past.read_untracked().is_at(&state) {
                typing_in.set_value(None);
                past.write().follow(state);
            }
        });
        Self { store, text, draft, latest, last_good, is_balancing, cursor, pointed, refusal, pasted, past, typing_in }
    }

    pub fn allows(self, edit: &Edit) -> bool {
        self.draft.read().as_ref().is_ok_and(|draft| draft.allows(edit, self.cursor.get()))
    }

    pub fn edit(self, edit: Edit) {
        let typing_in = matches!(edit, Edit::Type(_)).then(|| self.cursor.get());
        match self.draft.get().and_then(|draft| draft.edited(edit, self.cursor.get())) {
            Ok((draft, cursor)) => {
                self.cursor.set(cursor);
                self.record(draft, self.is_balancing.get(), typing_in);
            }
            Err(error) => self.refusal.set(error.to_string()),
        }
    }

    /// Whether the entry here is worked out from its colour, and so cannot be changed.
    pub fn is_worked_out(self, place: Place, lines: usize) -> bool {
        self.is_balancing.get() && place.line == 1 && place.column + 2 < lines
    }

    /// The entry at the cursor after a change, if it is a number that can change so.
    pub fn nudged(self, by: i32) -> Option<u32> {
        let (draft, cursor) = (self.draft.read(), self.cursor.get());
        let draft = draft.as_ref().ok()?;
        let entry: u32 = draft.cell(cursor)?.trim().parse().ok()?;
        entry.checked_add_signed(by).filter(|_| !self.is_worked_out(cursor, draft.sizes()[cursor.table].0))
    }

    /// Puts another table in place of the whole draft.
    pub fn replace(self, text: String) {
        match Draft::parse(&text) {
            Ok(draft) => self.record(draft, self.is_balancing.get(), None),
            Err(error) => self.refusal.set(error.to_string()),
        }
    }

    pub fn set_balancing(self, is_on: bool) {
        match self.draft.get() {
            Ok(draft) => self.record(draft, is_on, None),
            Err(error) => self.refusal.set(error.to_string()),
        }
    }

    fn record(self, mut draft: Draft, is_balancing: bool, typing_in: Option<Place>) {
        if is_balancing {
            draft.balance();
        }
        self.refusal.set(String::new());
        let state = (draft.to_string(), is_balancing);
        if !self.past.read_untracked().is_at(&state) {
            self.show(if typing_in.is_some() { History::Typing } else { History::Push }, &state);
            match std::mem::replace(&mut *self.typing_in.write_value(), typing_in) {
                before @ Some(_) if before == typing_in => self.past.write().amend(state),
                _ => self.past.write().record(state),
            }
        }
    }

    fn show(self, history: History, (text, is_balancing): &(String, bool)) {
        self.store.set(history, &[("table", Some(text)), ("balance", is_balancing.then_some("1")), ("step", None)]);
    }

    pub fn can_travel(self, direction: Direction) -> bool {
        self.past.read().can_travel(direction)
    }

    pub fn travel(self, direction: Direction) {
        self.typing_in.set_value(None);
        self.refusal.set(String::new());
        if let Some(state) = self.past.write().travel(direction) {
            self.show(History::Replace, state);
        }
    }
}
