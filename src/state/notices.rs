//! The error and the notes on show.

use crate::text::Message;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Notices {
    error: Option<Message>,
    cycle: Vec<usize>,
    notes: Vec<Message>,
}

impl Notices {
    pub fn error(&self) -> Option<&Message> {
        self.error.as_ref()
    }

    /// The cycle that the last edit was refused for, if any.
    pub fn cycle(&self) -> &[usize] {
        &self.cycle
    }

    pub fn notes(&self) -> &[Message] {
        &self.notes
    }

    pub fn is_empty(&self) -> bool {
        self.error.is_none() && self.notes.is_empty()
    }

    pub(super) fn show_error(&mut self, error: Message) {
        self.error = Some(error);
    }

    pub(super) fn show_refusal(&mut self, error: Message, cycle: Vec<usize>) {
        self.error = Some(error);
        self.cycle = cycle;
    }

    /// Leaves the cycle marked in the graph.
    pub(super) fn take_error(&mut self) -> Option<Message> {
        self.error.take()
    }

    pub(super) fn clear_error_and_cycle(&mut self) {
        self.error = None;
        self.cycle.clear();
    }

    pub(super) fn add_note(&mut self, note: Message) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub(super) fn remove_note(&mut self, note: &Message) {
        self.notes.retain(|other| other != note);
    }

    pub(super) fn replace_notes(&mut self, notes: Vec<Message>) {
        self.notes = notes;
    }

    pub(super) fn clear(&mut self) {
        *self = Self::default();
    }
}
