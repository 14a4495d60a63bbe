//! Controls with a few words in front of them.

use std::ops::RangeInclusive;

use yew::prelude::*;

use super::field::FieldReport;
use super::number_field::{NumberField, NumberSetting};
use super::typeset::typeset_once;
use crate::text::Message;

pub struct FieldLabel {
    /// The full label, for screen readers and error messages.
    pub full: Message,
    /// The short label that is shown before the field.
    pub short: Message,
}

/// Puts words before a field that has buttons. A `<label>` is not used, because a click on it would press a button.
pub fn labelled(words: &Message, field: Html) -> Html {
    html! {
        <span class="labelled">
            <span>{ typeset_once(words.clone()) }</span>
            { field }
        </span>
    }
}

/// Wraps a single control in a `<label>`, so that a click on the words activates the control.
pub fn label_around(words: &Message, control: Html) -> Html {
    html! {
        <label class="labelled">
            <span>{ typeset_once(words.clone()) }</span>
            { control }
        </label>
    }
}

/// A number of a form, with buttons for one less and one more.
pub fn stepped_number(label: FieldLabel, setting: NumberSetting, report: Callback<FieldReport>) -> Html {
    let binding = setting.binding(&label.full, report);
    let field =
        html! { <NumberField label={label.full} value={setting.value} {binding} on_step={setting.on_step()} /> };
    labelled(&label.short, field)
}

/// A [`stepped_number`] whose value is the state of a component.
pub fn number_setting(
    label: FieldLabel,
    state: &UseStateHandle<i64>,
    range: RangeInclusive<i64>,
    report: Callback<FieldReport>,
) -> Html {
    let setter = state.setter();
    let on_set = Callback::from(move |value| setter.set(value));
    stepped_number(label, NumberSetting { value: **state, range, on_set }, report)
}
