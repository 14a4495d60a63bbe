//! A button, built up by chained calls and then put into `html!` as it is.

use yew::html::IntoPropValue;
use yew::prelude::*;

use super::icon::Icon;
use super::typeset::typeset_label;
use crate::text::Message;

pub struct Button {
    label: Message,
    onclick: Callback<MouseEvent>,
    hint: Option<Message>,
    icon: Option<Icon>,
    shows_label: bool,
    class: &'static str,
    /// Whether a toggle button is pressed, or `None` for an ordinary button.
    is_pressed: Option<bool>,
    is_disabled: bool,
    is_tab_stop: bool,
    ignores_second_click: bool,
}

impl Button {
    pub fn new(label: Message, onclick: Callback<MouseEvent>) -> Self {
        Self {
            label,
            onclick,
            hint: None,
            icon: None,
            shows_label: true,
            class: "",
            is_pressed: None,
            is_disabled: false,
            is_tab_stop: true,
            ignores_second_click: false,
        }
    }

    /// Sets the button's tooltip.
    pub fn hint(self, hint: Message) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub fn icon(self, icon: Icon) -> Self {
        Self { icon: Some(icon), ..self }
    }

    /// Shows only the icon. The label remains the accessible name, and is also the tooltip if there is no hint.
    pub fn icon_only(self, icon: Icon) -> Self {
        Self { shows_label: false, ..self.icon(icon) }
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn pressed(self, is_pressed: bool) -> Self {
        Self { is_pressed: Some(is_pressed), ..self }
    }

    pub fn disabled(self, is_disabled: bool) -> Self {
        Self { is_disabled, ..self }
    }

    /// Ignores the second click of a double click. Use this for a button that submits, gives up or deletes something.
    /// See `ui/widgets/double_click.rs`.
    pub fn single_click(self) -> Self {
        Self { ignores_second_click: true, ..self }
    }

    /// Removes the button from the tab order. Use this when a key does the same thing.
    pub fn skipped_by_tab(self) -> Self {
        Self { is_tab_stop: false, ..self }
    }
}

impl From<Button> for Html {
    fn from(button: Button) -> Html {
        let hidden_label = (!button.shows_label).then(|| button.label.to_string());
        let tooltip = match &button.hint {
            Some(hint) => Some(hint.to_string()),
            None => hidden_label.clone(),
        };
        // The button uses `aria-disabled`, because the `disabled` attribute would make it lose the focus.
        let onclick = if button.is_disabled { None } else { Some(button.onclick) };
        html! {
            <button
                type="button"
                class={classes!("button", button.class, (!button.shows_label).then_some("square"))}
                {onclick}
                tabindex={(!button.is_tab_stop).then_some("-1")}
                aria-disabled={button.is_disabled.then_some("true")}
                aria-pressed={button.is_pressed.map(|is_pressed| is_pressed.to_string())}
                data-single-click={button.ignores_second_click.then_some("true")}
                title={tooltip}
                aria-label={hidden_label}
            >
                { button.icon.map(Icon::view) }
                if button.shows_label {
                    <span>{ typeset_label(&button.label.spans()) }</span>
                }
            </button>
        }
    }
}

impl IntoPropValue<Html> for Button {
    fn into_prop_value(self) -> Html {
        self.into()
    }
}
