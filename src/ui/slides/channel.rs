//! The messages between a presentation and its speaker's window.
//!
//! The speaker's window greets its opener every second, and the opener answers with what it shows. So the two find each
//! other again after either has been reloaded. Window messages also work between files, unlike a `BroadcastChannel`.

use std::cell::RefCell;

use gloo::events::EventListener;
use gloo::utils::window;
use js_sys::Reflect;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Window};
use yew::prelude::*;

use crate::formats::link::Parameters;
use crate::state::{Action, Control, Showing, State};
use crate::text::{Language, msg};
use crate::ui::autosave::address;
use crate::ui::browser::dom::listen;
use crate::ui::language;
use crate::ui::lesson_storage::use_lesson_link;
use crate::ui::store::Dispatch;

const WINDOW_NAME: &str = "garey-johnson-speaker";
const WINDOW_FEATURES: &str = "popup,width=1100,height=700";

thread_local! {
    static SPEAKER: RefCell<Option<Window>> = const { RefCell::new(None) };
}

/// What the speaker's window asks of the presentation.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum SpeakerRequest {
    Greeting,
    Forward,
    Back,
    ToggleBlank,
}

pub fn is_speakers_window() -> bool {
    Parameters::of(&address::current()).get("mode") == Some("speaker")
}

fn speaker() -> Option<Window> {
    SPEAKER.with_borrow(Clone::clone).filter(|speaker| speaker.closed() == Ok(false))
}

pub fn has_speaker() -> bool {
    speaker().is_some()
}

pub fn open_speakers_window(dispatch: &Dispatch) {
    if let Some(speaker) = speaker() {
        let _ = speaker.focus();
        return;
    }
    let link = format!("{}#mode=speaker&{}", address::base(), language::parameter(Language::current()));
    match window().open_with_url_and_target_and_features(&link, WINDOW_NAME, WINDOW_FEATURES) {
        Ok(Some(opened)) => SPEAKER.set(Some(opened)),
        _ => dispatch.send(Action::ShowError(msg!("speaker.blocked"))),
    }
}

/// The origin that both windows must have. Files have none that can be compared.
fn own_origin() -> Option<String> {
    window().location().origin().ok().filter(|origin| origin.starts_with("http"))
}

fn post(target: &Window, message: &impl Serialize) {
    if let Ok(text) = serde_json::to_string(message) {
        let _ = target.post_message(&text.into(), own_origin().as_deref().unwrap_or("*"));
    }
}

fn opener_of(other: &JsValue) -> Option<Window> {
    Some(Reflect::get(other, &"opener".into()).ok().filter(JsValue::is_object)?.unchecked_into())
}

/// Calls `handle` with each message of type `T` from this origin, and with the window that sent it.
fn receive<T: DeserializeOwned>(handle: impl Fn(T, Window) + 'static) -> EventListener {
    let on_message = move |event: &Event| {
        let event: &MessageEvent = event.unchecked_ref();
        if own_origin().is_none_or(|origin| origin == event.origin())
            && let Some(sender) = event.source()
            && let Some(Ok(message)) = event.data().as_string().map(|text| serde_json::from_str(&text))
        {
            handle(message, sender.unchecked_into());
        }
    };
    listen(&window(), "message", Box::new(on_message))
}

/// In the speaker's window, sends a request to the presentation.
pub fn ask(request: SpeakerRequest) {
    opener_of(&window()).inspect(|presentation| post(presentation, &request));
}

/// In the speaker's window, hears what the presentation shows.
pub fn follow_presentation(handle: impl Fn(Showing) + 'static) -> EventListener {
    receive(move |showing, sender| {
        if opener_of(&window()) == Some(sender) {
            handle(showing);
        }
    })
}

/// In the presentation, answers the speaker's window, and tells it of each new slide.
#[hook]
pub fn use_speaker(state: &State, dispatch: &Dispatch) {
    let lesson_link = use_lesson_link(state);
    let greetings = use_state(|| 0u32);
    let is_settled = state.lecture.current().is_some() && !state.player.has_open_homework();
    let showing = (has_speaker() && is_settled).then(|| Showing::of(state, lesson_link.as_deref()));
    use_effect_with((showing, *greetings), |(showing, _)| {
        if let (Some(speaker), Some(showing)) = (speaker(), showing) {
            post(&speaker, showing);
        }
    });
    let dispatch = dispatch.clone();
    use_effect_with(greetings, move |greetings| {
        let greetings = greetings.clone();
        let listener = receive(move |request, sender| {
            if opener_of(&sender) != Some(window()) {
                return;
            }
            SPEAKER.set(Some(sender));
            match request {
                SpeakerRequest::Greeting => greetings.set(greetings.wrapping_add(1)),
                SpeakerRequest::Forward => dispatch.send(Control::Forward.into()),
                SpeakerRequest::Back => dispatch.send(Control::Back.into()),
                SpeakerRequest::ToggleBlank => dispatch.send(Action::SetBlank(!dispatch.latest().screen.is_blank())),
            }
        });
        move || drop(listener)
    });
}
