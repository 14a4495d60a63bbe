//! A field for a whole number, with optional buttons for one less and one more.

use std::ops::RangeInclusive;

use yew::prelude::*;

use super::button::Button;
use super::field::{Binding, FieldHandle, FieldInputs, FieldReport, Typed, use_autofocus, use_field};
use super::icon::Icon;
use crate::text::{Message, msg};

/// The field grows with its text between these numbers of characters, and has padding besides.
const MIN_CHARACTERS: usize = 2;
const MAX_CHARACTERS: usize = 12;
const PADDING_CHARACTERS: usize = 2;

#[derive(PartialEq, Properties)]
pub struct NumberFieldProps {
    /// `None` where several tasks differ, or nothing has been typed yet.
    pub value: Option<i64>,
    pub label: Message,
    pub binding: Binding<i64>,
    /// Called with 1 or −1 by the buttons, which appear only if it is given, and by the up and down keys in a blank
    /// field.
    #[prop_or_default]
    pub on_step: Option<Callback<i64>>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub autofocus: bool,
}

/// A number that a form holds, with the values that it may take.
pub struct NumberSetting {
    pub value: i64,
    pub range: RangeInclusive<i64>,
    pub on_set: Callback<i64>,
}

impl NumberSetting {
    pub fn binding(&self, label: &Message, report: Callback<FieldReport>) -> Binding<i64> {
        let (old_value, on_set) = (self.value, self.on_set.clone());
        let revert = Some(on_set.reform(move |_| old_value));
        let set = Callback::from(move |Typed { value, .. }| {
            on_set.emit(value);
            Ok(())
        });
        Binding { set, revert, report }.within(self.range.clone(), label)
    }

    pub fn on_step(&self) -> Callback<i64> {
        let (value, range) = (self.value, self.range.clone());
        self.on_set.reform(move |by: i64| value.saturating_add(by).clamp(*range.start(), *range.end()))
    }
}

impl Binding<i64> {
    /// Returns a binding that also rejects numbers outside `range`.
    pub fn within(self, range: RangeInclusive<i64>, label: &Message) -> Self {
        let error = msg!("error.typed-range", field = label, min = *range.start(), max = *range.end());
        let (set_any, restore) = (self.set.clone(), self.revert.clone().unwrap_or_default());
        let set = Callback::from(move |typed: Typed<i64>| {
            if range.contains(&typed.value) {
                return set_any.emit(typed);
            }
            restore.emit(typed.visit);
            Err(error.clone())
        });
        Self { set, ..self }
    }
}

#[function_component]
pub fn NumberField(props: &NumberFieldProps) -> Html {
    let node = use_autofocus(props.autofocus);
    let field = use_field(FieldInputs {
        value: props.value.map(|value| value.to_string()).unwrap_or_default().into(),
        label: props.label.clone(),
        binding: parsing(&props.binding, &props.label),
    });
    let onkeydown = {
        let field = field.clone();
        let on_step = props.on_step.clone();
        move |event: KeyboardEvent| {
            let by = match event.key().as_str() {
                "ArrowUp" => 1,
                "ArrowDown" => -1,
                _ => return field.on_key(&event),
            };
            event.prevent_default();
            step_by_key(&field, by, on_step.as_ref());
        }
    };
    let text = field.text();
    // A minus sign on its own is the start of a number, so it is not shown as a mistake.
    let looks_invalid = field.is_invalid() && text.trim() != "-";
    let width = text.len().clamp(MIN_CHARACTERS, MAX_CHARACTERS) + PADDING_CHARACTERS;
    html! {
        <span class="number">
            { step_button(props, msg!("field.less", field = &props.label), Icon::Minus, -1) }
            <input
                ref={node}
                type="text"
                class="field"
                aria-label={field.label()}
                autocomplete="off"
                aria-invalid={looks_invalid.then_some("true")}
                placeholder={props.placeholder.clone()}
                style={format!("width:{width}ch")}
                value={text}
                oninput={field.on_input()}
                onblur={field.on_blur()}
                {onkeydown}
            />
            { step_button(props, msg!("field.more", field = &props.label), Icon::Plus, 1) }
        </span>
    }
}

/// Turns a binding for a number into a binding for its text. An empty field is not an error, and restores the old
/// value.
fn parsing(binding: &Binding<i64>, label: &Message) -> Binding<String> {
    let Binding { set, revert, report } = binding.clone();
    let label = label.clone();
    let restore = revert.clone().unwrap_or_default();
    let set = Callback::from(move |Typed { value: text, visit }: Typed<String>| {
        if let Some(value) = parse_number(&text) {
            return set.emit(Typed { value, visit });
        }
        restore.emit(visit);
        if text.trim().is_empty() { Ok(()) } else { Err(msg!("error.typed-number", field = &label, found = text)) }
    });
    Binding { set, revert, report }
}

/// Steps the number for an up or down key. A step that would leave the valid range changes nothing.
fn step_by_key(field: &FieldHandle, by: i64, on_step: Option<&Callback<i64>>) {
    let was_valid = !field.is_invalid();
    match (parse_number(&field.text()), on_step) {
        (Some(number), _) => {
            field.enter(number.saturating_add(by).to_string());
            if was_valid && field.is_invalid() {
                field.enter(number.to_string());
            }
        }
        (None, Some(on_step)) => on_step.emit(by),
        (None, None) => {}
    }
}

/// Tab skips these buttons, because the up and down keys do the same in the field.
fn step_button(props: &NumberFieldProps, label: Message, icon: Icon, by: i64) -> Option<Html> {
    let onclick = props.on_step.as_ref()?.reform(move |_| by);
    Some(Button::new(label, onclick).icon_only(icon).skipped_by_tab().into())
}

/// Parses a whole number. A typeset minus sign is accepted too, since the number may have been copied from the page.
pub fn parse_number(text: &str) -> Option<i64> {
    text.trim().replace(['−', '–'], "-").parse().ok()
}
