//! Tidy, and the menu beside it with the other ways to arrange the graph.

use yew::prelude::*;

use super::controller::Controller;
use super::props::DocumentProps;
use crate::figure::graph::implied;
use crate::figure::layout::Aspect;
use crate::state::sketchpad::Sketchpad;
use crate::state::{Action, TidyColumns};
use crate::text::{Message, msg, plain};
use crate::ui::browser::dom::{find, focus};
use crate::ui::widgets::{Button, Icon, switch};

pub fn buttons(edited: &DocumentProps, controller: &Controller, pad: &Sketchpad) -> Html {
    let is_open = pad.shows_tidy_menu();
    let onclick = controller.callback(move |controller, _| controller.adjust(&|pad, _| pad.show_tidy_menu(!is_open)));
    let name = plain!("tidy.more");
    html! {
        <span class="tidy" onkeydown={controller.callback(close_on_escape)}>
            <span class="group">
                { tidy_button(msg!("editor.tidy"), TidyColumns::Layers, controller).hint(msg!("editor.tidy.hint")) }
                <button
                    type="button"
                    class="button square"
                    aria-expanded={is_open.to_string()}
                    aria-label={name.clone()}
                    title={name}
                    {onclick}
                >
                    { Icon::Down.view() }
                </button>
            </span>
            <div class="menu" role="group" aria-label={plain!("tidy.more")} hidden={!is_open}>
                if is_open {
                    { menu(edited, controller, pad) }
                }
            </div>
        </span>
    }
}

fn tidy_button(label: Message, columns: TidyColumns, controller: &Controller) -> Button {
    let onclick = controller.callback(move |controller, event: MouseEvent| {
        let is_from_keyboard = event.detail() <= 0;
        if is_from_keyboard {
            return_focus();
        }
        controller.adjust(&|pad, _| pad.show_tidy_menu(false));
        controller.change(&|_, _, camera| Some(Action::Tidy { columns, aspect: Aspect::of(camera.size) }));
    });
    Button::new(label, onclick)
}

fn menu(edited: &DocumentProps, controller: &Controller, pad: &Sketchpad) -> Html {
    let is_unsolved = edited.lecture.current().is_none();
    let by_release = tidy_button(msg!("tidy.releases"), TidyColumns::Releases, controller);
    let by_slot = tidy_button(msg!("tidy.slots"), TidyColumns::Slots, controller);
    let dims = pad.dims_implied_arcs();
    let on_dim = controller.callback(move |controller, _| controller.adjust(&|pad, _| pad.dim_implied_arcs(!dims)));
    let on_dim = implied::can_find(edited.instance().graph()).then_some(on_dim);
    html! {<>
        { by_release.hint(msg!("tidy.releases.hint")).disabled(is_unsolved) }
        { by_slot.hint(msg!("tidy.slots.hint")).disabled(is_unsolved) }
        { switch(msg!("tidy.dim"), msg!("tidy.dim.hint"), dims, on_dim) }
    </>}
}

fn close_on_escape(controller: &Controller, event: KeyboardEvent) {
    if event.key() == "Escape" && controller.pad.borrow().shows_tidy_menu() {
        event.prevent_default();
        return_focus();
        controller.adjust(&|pad, _| pad.show_tidy_menu(false));
    }
}

/// Moves the focus from the menu back to the button that opened the menu.
fn return_focus() {
    if let Some(button) = find(".tidy:has(.menu :focus) [aria-expanded]") {
        focus(&button);
    }
}
