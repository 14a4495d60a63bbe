//! The button and the key that give one pane the whole screen.

use yew::prelude::*;

use crate::state::{Action, Pane, State};
use crate::text::msg;
use crate::ui::browser::dom::find;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, memo};

pub fn button(pane: Pane, is_enlarged: bool, dispatch: &Dispatch) -> Button {
    let label = match pane {
        Pane::Editor => msg!("enlarge.editor"),
        Pane::Main => msg!("enlarge.main"),
        Pane::Lower => msg!("enlarge.lower"),
    };
    let wanted = if is_enlarged { None } else { Some(pane) };
    let icon = if is_enlarged { Icon::Shrink } else { Icon::Enlarge };
    Button::new(label, dispatch.on_click(Action::Enlarge(wanted))).icon_only(icon).pressed(is_enlarged).class("enlarge")
}

/// Renders the enlarge button for the corner of the panel that follows it in the page.
pub fn corner(pane: Pane, state: &State, dispatch: &Dispatch) -> Html {
    let is_enlarged = state.enlarged_pane() == Some(pane);
    memo((pane, is_enlarged, dispatch.clone()), |&(pane, is_enlarged, ref dispatch)| {
        let class = classes!("corner", if pane == Pane::Main { "of-main" } else { "of-lower" });
        html! { <div {class}>{ button(pane, is_enlarged, dispatch) }</div> }
    })
}

/// Returns the board's CSS class for when this pane is enlarged.
pub fn class(pane: Pane) -> &'static str {
    match pane {
        Pane::Editor => "only-editor",
        Pane::Main => "only-main",
        Pane::Lower => "only-lower",
    }
}

/// Returns the action for the enlarge key. It enlarges the hovered or focused pane, or else the open tool or the main
/// pane. If a pane is already enlarged, it restores the layout.
pub fn toggle(state: &State) -> Action {
    if state.enlarged_pane().is_some() {
        return Action::Enlarge(None);
    }
    let has = |pane: &str, pseudo_class: &str| find(&format!(":is({pane}){pseudo_class}")).is_some();
    let panes = [
        (".editor", Pane::Editor),
        (".chart, .workings, .search, .proof", Pane::Main),
        (".lower, .explore", Pane::Lower),
    ];
    for pseudo_class in [":hover", ":focus-within"] {
        if let Some(&(_, pane)) = panes.iter().find(|(selector, _)| has(selector, pseudo_class)) {
            return Action::Enlarge(Some(pane));
        }
    }
    Action::Enlarge(Some(if state.explorer.is_open() { Pane::Lower } else { Pane::Main }))
}
