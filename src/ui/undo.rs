//! Undo and redo for what the browser cannot undo: changes that the page makes on the user's behalf.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

use super::dom::{closest, on_window};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Undo,
    Redo,
}

#[derive(Default)]
pub struct UndoHistory<T> {
    states: Vec<T>,
    present: usize,
}

impl<T: PartialEq> UndoHistory<T> {
    pub fn is_at(&self, state: &T) -> bool {
        self.states.get(self.present) == Some(state)
    }

    /// Makes a state the present one, after which there is nothing to redo.
    pub fn record(&mut self, state: T) {
        if !self.is_at(&state) {
            self.states.truncate(self.present + 1);
            self.present = self.states.len();
            self.states.push(state);
        }
    }

    /// Records a state in place of the present one, so that the two are undone together.
    pub fn amend(&mut self, state: T) {
        self.states.truncate(self.present);
        self.states.push(state);
    }

    /// Takes note of a state that came from elsewhere. Back and Forward count as undoing and redoing.
    pub fn follow(&mut self, state: T) {
        let mut neighbours = [Direction::Undo, Direction::Redo].into_iter().filter_map(|towards| self.next(towards));
        match neighbours.find(|&position| self.states[position] == state) {
            Some(position) if !self.is_at(&state) => self.present = position,
            _ => self.record(state),
        }
    }

    fn next(&self, direction: Direction) -> Option<usize> {
        match direction {
            Direction::Undo => self.present.checked_sub(1),
            Direction::Redo => Some(self.present + 1).filter(|&next| next < self.states.len()),
        }
    }

    pub fn can_travel(&self, direction: Direction) -> bool {
        self.next(direction).is_some()
    }

    pub fn travel(&mut self, direction: Direction) -> Option<&T> {
        self.present = self.next(direction)?;
        self.states.get(self.present)
    }
}

/// Offers Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y to `travel`, which tells whether it has taken them. Of the fields for text,
/// only those that match the selector `own_fields` give up their own undo.
pub fn on_undo_keys(own_fields: &'static str, travel: Box<dyn Fn(Direction) -> bool>) {
    on_window("keydown", move |event| {
        let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
        let direction = match (&*event.key(), event.shift_key()) {
            _ if !(event.ctrl_key() || event.meta_key()) || event.alt_key() => return,
            ("z" | "Z", false) => Direction::Undo,
            ("z" | "Z", true) | ("y" | "Y", false) => Direction::Redo,
            _ => return,
        };
        let field = closest(event, "dialog, textarea, input:not([type=checkbox], [type=range], [type=file])");
        if field.is_none_or(|field| field.matches(own_fields) == Ok(true)) && untrack(|| travel(direction)) {
            event.prevent_default();
        }
    });
}
