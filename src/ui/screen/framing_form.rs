//! The checkboxes that choose a view's panels and chapters.

use yew::prelude::*;

use crate::formats::link::View;
use crate::model::{Panel, Panels};
use crate::story::Chapter;
use crate::text::{Message, msg};
use crate::ui::widgets::checkbox_for;

/// The panels that a lesson can choose from. The pseudocode is not among them, because the lesson's remark replaces it.
pub const PANELS_OF_A_LESSON: &[Panel] = &[Panel::Graph, Panel::Chart, Panel::Sets, Panel::Caption, Panel::Timeline];

/// Renders a checkbox for each offered panel. `usual` holds the panels that are shown when a link names none.
pub fn panel_choices(view: &View, offered: &[Panel], usual: Panels, on_change: &Callback<View>) -> Html {
    let shown = view.panels.unwrap_or(usual);
    let boxes = offered.iter().map(|&panel| {
        let toggled = shown.toggled(panel);
        let changed = View { panels: (toggled != usual).then_some(toggled), ..view.clone() };
        choice(panel.title(), shown.has(panel), changed, on_change)
    });
    group(msg!("framing.panels"), boxes.collect())
}

pub fn chapter_choices(view: &View, on_change: &Callback<View>) -> Html {
    let boxes = Chapter::ALL.map(|chapter| {
        let number = chapter.number();
        let changed = View { chapters: view.chapters.toggled(number), ..view.clone() };
        choice(msg!("framing.chapter", number, title = chapter.title()), view.chapters.has(number), changed, on_change)
    });
    group(msg!("framing.chapters"), boxes.into())
}

fn choice(label: Message, is_checked: bool, changed: View, on_change: &Callback<View>) -> Html {
    checkbox_for(label, is_checked, on_change.reform(move |_| changed.clone()))
}

fn group(title: Message, boxes: Vec<Html>) -> Html {
    html! {
        <fieldset class="framing">
            <legend>{ title.to_string() }</legend>
            { for boxes }
        </fieldset>
    }
}
