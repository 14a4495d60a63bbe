//! Connects fields to the state.

use yew::prelude::*;

use super::store::Dispatch;
use super::widgets::{Binding, FieldReport, FieldStatus, Typed, Visit};
use crate::state::{Action, DocumentId, Edit, FieldId, UndoGroup};

impl Dispatch {
    /// A callback that shows a field's error for as long as the field holds invalid text.
    pub fn on_field_report(&self) -> Callback<FieldReport> {
        self.on(|FieldReport { field, status }| match status {
            FieldStatus::Invalid(error) => Action::SetFieldError(FieldId(field), Some(error)),
            FieldStatus::Corrected | FieldStatus::Abandoned(_) => Action::SetFieldError(FieldId(field), None),
        })
    }

    /// A binding that edits `document` and no other. Undo takes back each visit to the field as one step.
    pub fn bind_edit<T>(&self, document: DocumentId, edit_of: impl Fn(T) -> Edit + 'static) -> Binding<T> {
        let dispatch = self.clone();
        let set = Callback::from(move |Typed { value, visit }| {
            let edit = edit_of(value);
            let result = dispatch.latest().check_edit(&edit);
            dispatch.send(Action::Type { edit, group: UndoGroup(visit.0), document });
            result
        });
        let revert = self.on(|visit: Visit| Action::CancelGroup(UndoGroup(visit.0)));
        Binding { set, revert: Some(revert), report: self.on_edit_report() }
    }

    /// Selecting another task takes a field away at once, so its error then stays on screen until the next edit.
    fn on_edit_report(&self) -> Callback<FieldReport> {
        let dispatch = self.clone();
        Callback::from(move |report: FieldReport| {
            if let FieldStatus::Abandoned(error) = &report.status {
                dispatch.send(Action::ShowError(error.clone()));
            }
            dispatch.on_field_report().emit(report);
        })
    }
}
