//! Controls that offer a fixed set of values.

use std::ops::RangeInclusive;

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::field::typed_text;
use super::number_field::parse_number;
use crate::text::{Message, number};

/// Renders an on/off switch. The switch is disabled if `onclick` is `None`.
pub fn switch(label: Message, hint: Message, is_on: bool, onclick: Option<Callback<MouseEvent>>) -> Html {
    html! {
        <button
            type="button"
            class="switch"
            role="switch"
            data-single-click="true"
            aria-checked={is_on.to_string()}
            disabled={onclick.is_none()}
            title={hint.to_string()}
            {onclick}
        >
            <span class="knob" />
            { label.to_string() }
        </button>
    }
}

/// Renders a drop-down. `chosen` and the callback's argument are indices into `options`.
pub fn drop_down(label: Message, options: Vec<Message>, chosen: usize, on_choose: Callback<usize>) -> Html {
    html! { <DropDown ..DropDownProps { label, options, chosen, on_choose } /> }
}

#[derive(PartialEq, Properties)]
struct DropDownProps {
    label: Message,
    options: Vec<Message>,
    chosen: usize,
    on_choose: Callback<usize>,
}

#[function_component]
fn DropDown(DropDownProps { label, options, chosen, on_choose }: &DropDownProps) -> Html {
    let node = use_node_ref();
    // Set the index directly, because the browser ignores the `selected` attribute once the user has chosen.
    use_effect({
        let node = node.clone();
        let chosen = *chosen as i32;
        move || {
            if let Some(select) = node.cast::<HtmlSelectElement>() {
                select.set_selected_index(chosen);
            }
        }
    });
    let onchange = on_choose.reform(|event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        select.selected_index().max(0) as usize
    });
    html! {
        <select ref={node} class="field" aria-label={label.to_string()} {onchange}>
            { for options.iter().map(option) }
        </select>
    }
}

fn option(label: &Message) -> Html {
    let is_name = matches!(label, Message::Verbatim(_) | Message::Task { .. });
    html! { <option translate={is_name.then_some("no")}>{ label.to_string() }</option> }
}

pub fn slider(label: Message, range: RangeInclusive<i64>, value: i64, on_change: Callback<i64>) -> Html {
    let (min, max) = range.into_inner();
    // The slider counts from 0, so that its value is within the default range whichever attribute is set first.
    let offset = value.min(max).max(min) - min;
    let oninput = on_change.reform(move |event: InputEvent| min + parse_number(&typed_text(&event)).unwrap_or(0));
    html! {
        <input
            type="range"
            aria-label={label.to_string()}
            aria-valuetext={number(value)}
            min="0"
            max={(max - min).to_string()}
            value={offset.to_string()}
            {oninput}
        />
    }
}

pub fn checkbox(label: Message, is_checked: &UseStateHandle<bool>) -> Html {
    let setter = is_checked.setter();
    checkbox_for(label, **is_checked, Callback::from(move |is_checked| setter.set(is_checked)))
}

/// Renders a checkbox whose value the caller owns. The checkbox keeps showing `is_checked` if the caller ignores a
/// change.
pub fn checkbox_for(label: Message, is_checked: bool, on_change: Callback<bool>) -> Html {
    let onchange = move |event: Event| {
        event.target_unchecked_into::<HtmlInputElement>().set_checked(is_checked);
        on_change.emit(!is_checked);
    };
    html! {
        <label class="check">
            <input type="checkbox" checked={is_checked} {onchange} />
            { label.to_string() }
        </label>
    }
}
