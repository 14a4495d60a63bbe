//! A field for a whole number. While the user types it shows what was typed; otherwise it shows its value.

use std::cell::Cell;

use yew::prelude::*;

use super::button::Button;
use super::icon::Icon;
use super::input::{parse_number, typed_text, use_autofocus};
use crate::text::{Message, msg};

/// The field grows with its text between these numbers of characters, and has padding besides.
const LEAST_CHARACTERS: usize = 2;
const MOST_CHARACTERS: usize = 12;
const PADDING_CHARACTERS: usize = 2;

#[derive(Clone, Copy)]
pub struct TypedNumber {
    pub value: i64,
    /// The same throughout one visit to a field, so that undo can take its keystrokes back together.
    pub visit: u32,
}

#[derive(PartialEq, Properties)]
pub struct NumberFieldProps {
    /// `None` where several tasks differ, or nothing has been typed yet.
    pub value: Option<i64>,
    pub label: Message,
    /// Called at every keystroke that leaves a whole number, the up and down keys included.
    pub on_change: Callback<TypedNumber>,
    /// Called on leaving the field with anything else in it.
    pub on_error: Callback<Message>,
    /// Called with 1 or −1 by buttons that appear if it is given, and by the up and down keys in a blank field.
    #[prop_or_default]
    pub on_step: Option<Callback<i64>>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub autofocus: bool,
}

#[function_component]
pub fn NumberField(props: &NumberFieldProps) -> Html {
    let node = use_autofocus(props.autofocus);
    let typed = use_state_eq(|| None::<String>);
    let visit = use_mut_ref(new_visit);
    let next_value = use_next_value(props.value);

    let change = props.on_change.reform({
        let visit = visit.clone();
        move |value| TypedNumber { value, visit: *visit.borrow() }
    });
    let end_visit = Callback::from({
        let typed = typed.clone();
        let label = props.label.clone();
        let on_error = props.on_error.clone();
        move |()| {
            let text = typed.as_deref().unwrap_or_default();
            if !text.trim().is_empty() && parse_number(text).is_none() {
                on_error.emit(msg!("error.typed-number", field = &label, found = text));
            }
            visit.replace(new_visit());
            typed.set(None);
        }
    });

    let oninput = {
        let typed = typed.setter();
        let change = change.clone();
        move |event: InputEvent| {
            let text = typed_text(&event);
            typed.set(Some(text.clone()));
            if let Some(value) = parse_number(&text) {
                change.emit(value);
            }
        }
    };
    let onblur = end_visit.reform(|_| ());
    let onkeydown = {
        let typed = typed.setter();
        let is_blank = props.value.is_none();
        let on_step = props.on_step.clone();
        move |event: KeyboardEvent| {
            let by = match event.key().as_str() {
                "Enter" => return end_visit.emit(()),
                "ArrowUp" => 1,
                "ArrowDown" => -1,
                _ => return,
            };
            event.prevent_default();
            typed.set(None);
            match &on_step {
                Some(on_step) if is_blank => on_step.emit(by),
                _ => change.emit(next_value.emit(by)),
            }
        }
    };

    let text = match (&*typed, props.value) {
        (Some(text), _) => text.clone(),
        (None, Some(value)) => value.to_string(),
        (None, None) => String::new(),
    };
    let is_just_begun = matches!(text.trim(), "" | "-");
    let is_invalid = !is_just_begun && parse_number(&text) != props.value;
    let width = text.len().clamp(LEAST_CHARACTERS, MOST_CHARACTERS) + PADDING_CHARACTERS;
    html! {
        <span class="number">
            { step_button(props, msg!("field.less", field = &props.label), Icon::Minus, -1) }
            <input
                ref={node}
                type="text"
                class="field"
                aria-label={props.label.to_string()}
                autocomplete="off"
                aria-invalid={is_invalid.then_some("true")}
                placeholder={props.placeholder.clone()}
                style={format!("width:{width}ch")}
                value={text}
                {oninput}
                {onblur}
                {onkeydown}
            />
            { step_button(props, msg!("field.more", field = &props.label), Icon::Plus, 1) }
        </span>
    }
}

/// Adds to the value. On a busy page several keys come between two drawings, and each must build on the last.
#[hook]
fn use_next_value(drawn: Option<i64>) -> Callback<i64, i64> {
    let redraw = use_force_update();
    let latest = Cell::new(drawn.unwrap_or(0));
    Callback::from(move |by| {
        latest.set(latest.get().saturating_add(by));
        // The new value may be refused, and the next key must then start from the old one.
        redraw.force_update();
        latest.get()
    })
}

/// Tab goes from field to field, where the up and down keys do the same.
fn step_button(props: &NumberFieldProps, label: Message, icon: Icon, by: i64) -> Option<Html> {
    let onclick = props.on_step.as_ref()?.reform(move |_| by);
    Some(Button::new(label, onclick).icon_only(icon).skipped_by_tab().into())
}

/// A number that no earlier run of edits has had for its undo group.
pub fn new_visit() -> u32 {
    thread_local! {
        static VISITS: Cell<u32> = const { Cell::new(0) };
    }
    let visit = VISITS.get();
    VISITS.set(visit.wrapping_add(1));
    visit
}
