//! The error and the notes on screen.

use crate::text::Message;

/// Identifies a field on the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FieldId(pub u32);

#[derive(Clone, Debug, PartialEq)]
struct FieldError {
    field: FieldId,
    message: Message,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Notices {
    error: Option<Message>,
    /// The errors of the fields, oldest first. Each error stays until its field is corrected, whatever else the user
    /// edits.
    field_errors: Vec<FieldError>,
    cycle: Vec<usize>,
    notes: Vec<Message>,
    /// The number of warnings at the start of `notes`. Warnings about an opened file stay, while the other notes
    /// disappear after a while.
    warning_count: usize,
}

impl Notices {
    pub fn error(&self) -> Option<&Message> {
        self.error.as_ref().or(self.field_errors.last().map(|error| &error.message))
    }

    /// Returns the cycle that the last rejected edit would have closed, or an empty slice.
    pub fn cycle(&self) -> &[usize] {
        &self.cycle
    }

    pub fn notes(&self) -> &[Message] {
        &self.notes
    }

    pub fn passing_notes(&self) -> &[Message] {
        self.notes.get(self.warning_count..).unwrap_or_default()
    }

    pub fn is_empty(&self) -> bool {
        self.error().is_none() && self.notes.is_empty()
    }

    pub(super) fn show_error(&mut self, error: Message) {
        self.error = Some(error);
    }

    pub(super) fn show_edit_error(&mut self, error: Message, cycle: Vec<usize>) {
        self.error = Some(error);
        self.cycle = cycle;
    }

    pub(super) fn mark_cycle(&mut self, cycle: Vec<usize>) {
        self.cycle = cycle;
    }

    pub(super) fn set_field_error(&mut self, field: FieldId, message: Option<Message>) {
        self.field_errors.retain(|error| error.field != field);
        if let Some(message) = message {
            self.error = None;
            self.field_errors.push(FieldError { field, message });
        }
    }

    /// Removes and returns the error. The cycle stays marked in the graph.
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

    pub(super) fn add_warning(&mut self, warning: Message) {
        if !self.notes.contains(&warning) {
            self.notes.insert(self.warning_count, warning);
            self.warning_count += 1;
        }
    }

    pub(super) fn drop_passing_notes(&mut self) {
        self.notes.truncate(self.warning_count);
    }

    pub(super) fn remove_passing_note(&mut self, note: &Message) {
        if let Some(index) = self.passing_notes().iter().position(|other| other == note) {
            self.notes.remove(self.warning_count + index);
        }
    }

    pub(super) fn replace_notes(&mut self, warnings: Vec<Message>) {
        self.warning_count = warnings.len();
        self.notes = warnings;
    }

    /// Clears what was said about the document as it was before an edit.
    pub(super) fn clear_after_edit(&mut self) {
        *self = Self { field_errors: std::mem::take(&mut self.field_errors), ..Self::default() };
    }

    pub(super) fn dismiss_all(&mut self) {
        *self = Self::default();
    }
}
