//! Tells www/styles/modes/framing.css which panels to show.

use gloo::utils::document_element;
use yew::prelude::*;

use crate::formats::link::Mode;
use crate::model::Panels;
use crate::state::{Action, State};
use crate::text::{msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;

#[hook]
pub fn use_framing(state: &State) {
    let panels = if state.mode == Mode::Embed { state.panels.or(Some(Panels::EMBEDDED)) } else { state.panels };
    use_effect_with(panels, |panels| match panels {
        Some(panels) => {
            let _ = document_element().set_attribute("data-show", &panels.list().replace(',', " "));
        }
        None => {
            let _ = document_element().remove_attribute("data-show");
        }
    });
}

/// Renders the button that restores the panels and chapters that a link has hidden.
pub fn way_out(state: &State, dispatch: &Dispatch) -> Html {
    let is_narrowed = state.panels.is_some_and(|panels| panels != Panels::ALL) || !state.player.chapters().is_all();
    if !is_narrowed || state.mode != Mode::Normal || state.lesson.page().is_some() {
        return Html::default();
    }
    let button = Button::new(msg!("framing.everything"), dispatch.on_click(Action::ShowEverything));
    html! { <aside class="way-out" aria-label={plain!("framing.narrowed")}>{ button.class("link") }</aside> }
}
