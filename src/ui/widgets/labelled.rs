//! Controls with a few words in front of them.

use std::ops::RangeInclusive;

use yew::prelude::*;

use super::number_field::{NumberField, TypedNumber};
use super::typeset::typeset_once;
use crate::text::Message;

pub struct FieldLabel {
    /// For screen readers and error messages.
    pub full: Message,
    /// What stands in front of the field.
    pub short: Message,
}

/// For a field with buttons, which a `<label>` would press.
pub fn labelled(words: &Message, field: Html) -> Html {
    html! {
        <span class="labelled">
            <span>{ typeset_once(words.clone()) }</span>
            { field }
        </span>
    }
}

/// For a single control, which a click on the words then reaches.
pub fn label_around(words: &Message, control: Html) -> Html {
    html! {
        <label class="labelled">
            <span>{ typeset_once(words.clone()) }</span>
            { control }
        </label>
    }
}

/// A number with buttons for one less and one more. `on_set` gets the new value, however it came about.
pub fn stepped_number(label: FieldLabel, value: i64, on_set: Callback<i64>, on_error: Callback<Message>) -> Html {
    let on_change = on_set.reform(|typed: TypedNumber| typed.value);
    let on_step = on_set.reform(move |by| value.saturating_add(by));
    labelled(&label.short, html! { <NumberField label={label.full} {value} {on_change} {on_step} {on_error} /> })
}

/// A number of a form, kept within `range`.
pub fn number_setting(
    label: FieldLabel,
    setting: &UseStateHandle<i64>,
    range: RangeInclusive<i64>,
    on_error: Callback<Message>,
) -> Html {
    let setter = setting.setter();
    let on_set = Callback::from(move |value: i64| setter.set(value.clamp(*range.start(), *range.end())));
    stepped_number(label, **setting, on_set, on_error)
}
