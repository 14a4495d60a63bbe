//! A button with its label from the catalogue; `<key>.hint`, if there is one, is its tooltip.

use yew::prelude::*;

use super::{Icon, typeset};
use crate::text::{self, Message, msg, plain};

pub struct Button {
    label: Message,
    hint: Option<String>,
    onclick: Callback<MouseEvent>,
    icon: Option<Icon>,
    shows_label: bool,
    class: &'static str,
    pressed: Option<bool>,
    disabled: bool,
}

impl Button {
    pub fn new(key: &str, onclick: Callback<MouseEvent>) -> Self {
        let hint = format!("{key}.hint");
        Self { hint: text::template(&hint).map(|_| plain!(&hint)), ..Self::labelled(msg!(key), onclick) }
    }

    pub fn labelled(label: Message, onclick: Callback<MouseEvent>) -> Self {
        Self { label, hint: None, onclick, icon: None, shows_label: true, class: "", pressed: None, disabled: false }
    }

    pub fn icon(self, icon: Icon) -> Self {
        Self { icon: Some(icon), ..self }
    }

    /// Shows the icon alone; the label remains its name and its tooltip.
    pub fn only(self, icon: Icon) -> Self {
        Self { shows_label: false, ..self.icon(icon) }
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn pressed(self, pressed: bool) -> Self {
        Self { pressed: Some(pressed), ..self }
    }

    pub fn disabled(self, disabled: bool) -> Self {
        Self { disabled, ..self }
    }
}

impl From<Button> for Html {
    fn from(Button { label, hint, onclick, icon, shows_label, class, pressed, disabled }: Button) -> Html {
        let name = (!shows_label).then(|| label.to_string());
        // A button that is really disabled would drop the focus.
        let onclick = Some(onclick).filter(|_| !disabled);
        html! {
            <button type="button" class={classes!("button", class, (!shows_label).then_some("square"))} {onclick} aria-disabled={disabled.then_some("true")}
                aria-pressed={pressed.map(|pressed| pressed.to_string())} title={hint.or(name.clone())} aria-label={name}>
                { icon.map(Icon::view) }
                if shows_label { <span>{ typeset(&label) }</span> }
            </button>
        }
    }
}

impl yew::html::IntoPropValue<Html> for Button {
    fn into_prop_value(self) -> Html {
        self.into()
    }
}
