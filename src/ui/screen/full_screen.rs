//! Full screen, which ends together with presenting.

use gloo::utils::{document, document_element};
use yew::prelude::*;

use crate::formats::link::Mode;
use crate::state::Action;
use crate::ui::browser::dom::find;
use crate::ui::browser::dom::listen;
use crate::ui::store::Dispatch;

pub fn enter() {
    // Phones have no full screen, and the view works without it.
    if document().fullscreen_enabled() {
        let _ = document_element().request_fullscreen();
    }
}

#[hook]
pub fn use_full_screen(mode: Mode, has_speaker: fn() -> bool, dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    use_effect_with(mode == Mode::Present, move |&is_presenting| {
        if !is_presenting && document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
        // The page gets no key event for the Esc that ends full screen, so it listens for the change instead.
        let on_change = move |_: &Event| {
            // The browser also ends full screen when the speaker's window or the print dialog opens.
            let is_interrupted = has_speaker() || find(".printed-slides").is_some();
            if document().fullscreen_element().is_none() && !is_interrupted {
                dispatch.send(Action::SetMode(Mode::Normal));
            }
        };
        let listener = is_presenting.then(|| listen(&document(), "fullscreenchange", Box::new(on_change)));
        move || drop(listener)
    });
}
