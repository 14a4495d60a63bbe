//! What text fields and number fields share: how typed text becomes a value.
//!
//! Valid text takes effect at each keystroke, so it is saved even if the user never leaves the field. While the text
//! is invalid, the value is the one from before the typing began. Invalid text stays in the field for correcting, and
//! its error is reported when the user leaves the field or presses Enter. Escape brings the old value back.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::text::Message;

/// One stretch of typing in a field, from the first keystroke until Enter or leaving the field.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Visit(pub u32);

impl Visit {
    pub fn new() -> Self {
        thread_local! {
            static VISITS: Cell<u32> = const { Cell::new(0) };
        }
        Self(VISITS.replace(VISITS.get().wrapping_add(1)))
    }
}

pub struct Typed<T> {
    pub value: T,
    pub visit: Visit,
}

pub struct FieldReport {
    /// The field's id, which stays the same while the field is on the page.
    pub field: u32,
    pub status: FieldStatus,
}

pub enum FieldStatus {
    Invalid(Message),
    Corrected,
    /// The field has left the page with invalid text in it.
    Abandoned(Message),
}

/// Connects a field to the value that it edits.
#[derive(Clone, PartialEq)]
pub struct Binding<T> {
    /// Sets the value. For a value that is not allowed, it restores the old one and returns the reason.
    pub set: Callback<Typed<T>, Result<(), Message>>,
    /// Restores the value that the field had when this binding was made. Without it, Escape keeps what was typed.
    pub revert: Option<Callback<Visit>>,
    pub report: Callback<FieldReport>,
}

impl Binding<String> {
    /// A binding for a text that is always valid, and that Escape keeps.
    pub fn any_text(on_change: Callback<String>) -> Self {
        let set = Callback::from(move |typed: Typed<String>| {
            on_change.emit(typed.value);
            Ok(())
        });
        Self { set, revert: None, report: Callback::noop() }
    }
}

/// What a field is given each time that it is rendered.
#[derive(Clone)]
pub struct FieldInputs {
    pub value: AttrValue,
    pub label: Message,
    pub binding: Binding<String>,
}

struct FieldState {
    id: u32,
    latest: FieldInputs,
    /// The inputs as they were when the typing began. The label and the value change as the user types.
    before_typing: Option<FieldInputs>,
    visit: Option<Visit>,
    /// The text that is shown in place of the value.
    text: Option<String>,
    error: Option<Message>,
    /// The error that the page is showing for this field.
    reported: Option<Message>,
}

#[derive(Clone)]
pub struct FieldHandle {
    state: Rc<RefCell<FieldState>>,
    redraw: UseForceUpdateHandle,
}

#[hook]
pub fn use_field(inputs: FieldInputs) -> FieldHandle {
    let state = use_mut_ref(|| FieldState {
        id: Visit::new().0,
        latest: inputs.clone(),
        before_typing: None,
        visit: None,
        text: None,
        error: None,
        reported: None,
    });
    let field = FieldHandle { state, redraw: use_force_update() };
    use_effect_with(inputs.value.clone(), {
        let field = field.clone();
        move |value| field.follow_value(value)
    });
    use_effect_with((), {
        let field = field.clone();
        move |()| move || field.abandon()
    });
    field.state.borrow_mut().latest = inputs;
    field
}

impl FieldHandle {
    pub fn text(&self) -> AttrValue {
        let state = self.state.borrow();
        state.text.clone().map_or_else(|| state.latest.value.clone(), AttrValue::from)
    }

    /// The label holds still during typing, even if it contains the name that is being typed.
    pub fn label(&self) -> String {
        let state = self.state.borrow();
        state.before_typing.as_ref().unwrap_or(&state.latest).label.to_string()
    }

    pub fn is_invalid(&self) -> bool {
        self.state.borrow().error.is_some()
    }

    /// Takes `text` as if the user had typed it.
    pub fn enter(&self, text: String) {
        let (binding, visit) = self.begin_visit();
        let error = binding.set.emit(Typed { value: text.clone(), visit }).err();
        if error.is_none() {
            self.report(None);
        }
        let mut state = self.state.borrow_mut();
        state.text = Some(text);
        state.error = error;
        drop(state);
        self.redraw.force_update();
    }

    pub fn on_input(&self) -> Callback<InputEvent> {
        let field = self.clone();
        Callback::from(move |event: InputEvent| field.enter(typed_text(&event)))
    }

    pub fn on_blur(&self) -> Callback<FocusEvent> {
        let field = self.clone();
        Callback::from(move |_| field.end_visit())
    }

    pub fn on_key(&self, event: &KeyboardEvent) {
        match event.key().as_str() {
            "Enter" => {
                // Text that was left invalid may be valid by now, for example if a missing task has been added.
                if self.is_invalid() {
                    self.enter(self.text().to_string());
                }
                self.end_visit();
                if self.is_invalid() {
                    // The form around the field must not be submitted or closed.
                    event.stop_propagation();
                }
            }
            // The dialog around the field stays open, since this press was for the field.
            "Escape" if self.cancel() => event.prevent_default(),
            _ => {}
        }
    }

    fn begin_visit(&self) -> (Binding<String>, Visit) {
        let state = &mut *self.state.borrow_mut();
        if state.visit.is_none() {
            state.before_typing = None;
        }
        let binding = state.before_typing.get_or_insert_with(|| state.latest.clone()).binding.clone();
        (binding, *state.visit.get_or_insert_with(Visit::new))
    }

    fn end_visit(&self) {
        if self.state.borrow_mut().visit.take().is_none() {
            return;
        }
        let error = self.state.borrow().error.clone();
        match error {
            Some(error) => self.report(Some(error)),
            None => self.show_value(),
        }
    }

    /// Restores the value from before the typing. Returns whether there was anything to restore.
    fn cancel(&self) -> bool {
        let state = self.state.borrow();
        let Some(revert) = state.before_typing.as_ref().and_then(|inputs| inputs.binding.revert.clone()) else {
            return false;
        };
        let visit = state.visit.unwrap_or_else(Visit::new);
        drop(state);
        revert.emit(visit);
        self.show_value();
        true
    }

    /// Discards invalid text that was left in the field, if something else has changed the value.
    fn follow_value(&self, value: &AttrValue) {
        let state = self.state.borrow();
        let is_outdated = state.visit.is_none() && state.before_typing.as_ref().is_some_and(|old| old.value != *value);
        drop(state);
        if is_outdated {
            self.show_value();
        }
    }

    fn show_value(&self) {
        self.report(None);
        let mut state = self.state.borrow_mut();
        state.before_typing = None;
        state.visit = None;
        state.text = None;
        state.error = None;
        drop(state);
        self.redraw.force_update();
    }

    fn report(&self, error: Option<Message>) {
        let had_reported = std::mem::replace(&mut self.state.borrow_mut().reported, error.clone()).is_some();
        match error {
            Some(error) => self.send(FieldStatus::Invalid(error)),
            None if had_reported => self.send(FieldStatus::Corrected),
            None => {}
        }
    }

    fn abandon(&self) {
        let reported = self.state.borrow_mut().reported.take();
        if let Some(error) = reported {
            self.send(FieldStatus::Abandoned(error));
        }
    }

    fn send(&self, status: FieldStatus) {
        let state = self.state.borrow();
        let (field, report) = (state.id, state.latest.binding.report.clone());
        drop(state);
        report.emit(FieldReport { field, status });
    }
}

/// Returns the node reference for an input. If `is_wanted`, the input takes the focus and selects its text.
#[hook]
pub fn use_autofocus(is_wanted: bool) -> NodeRef {
    let node = use_node_ref();
    use_effect_with((node.clone(), is_wanted), |(node, is_wanted)| {
        if *is_wanted && let Some(input) = node.cast::<HtmlInputElement>() {
            let _ = input.focus();
            input.select();
        }
    });
    node
}

pub fn typed_text(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}
