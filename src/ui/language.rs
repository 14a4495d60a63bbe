//! Changes the language of the open page. www/boot.js chooses the first one.

use std::cell::Cell;

use gloo::utils::window;
use js_sys::Date;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::browser::{host, workers};
use super::store::Dispatch;
use crate::formats::link::Parameters;
use crate::state::Action;
use crate::text::{Language, msg, plain};
use crate::work;

const LANGUAGE_KEY: &str = "garey-johnson.language";

thread_local! {
    /// The language that the address names. It stays there, so that a reload keeps it.
    static IN_ADDRESS: Cell<Option<Language>> = const { Cell::new(None) };
}

pub fn parameter(language: Language) -> String {
    format!("lang={}", language.code())
}

/// Formats a time, given in milliseconds since 1970, in the page's language.
pub fn date_and_time(milliseconds: f64) -> String {
    Date::new(&milliseconds.into()).to_locale_string(Language::current().code(), &JsValue::UNDEFINED).into()
}

/// Adds the language parameter to a link, if the page's own address has that parameter.
pub fn carried_on(link: String) -> String {
    let Some(language) = IN_ADDRESS.get() else { return link };
    let separator = if link.contains('#') { '&' } else { '#' };
    format!("{link}{separator}{}", parameter(language))
}

/// Adds the current language to a link that has a fragment. An embedded frame then uses the author's language rather
/// than the reader's.
pub fn named_in(link: &str) -> String {
    match Language::current() {
        Language::English => link.to_owned(),
        language => format!("{link}&{}", parameter(language)),
    }
}

/// Switches to the language that an address asks for, and then sends the action `open`.
pub fn follow_address(parameters: &Parameters, open: Action, dispatch: &Dispatch) {
    let asked = parameters.language();
    IN_ADDRESS.set(asked);
    let Some(language) = asked.filter(|&language| language != Language::current()) else {
        return dispatch.send(open);
    };
    let dispatch = dispatch.clone();
    spawn_local(async move {
        let has_changed = change_to(language, &dispatch).await;
        dispatch.send(open);
        if !has_changed {
            dispatch.send(Action::ShowError(msg!("error.worker-start")));
        }
    });
}

/// A button for each language, under the name that its speakers know.
pub fn switch(dispatch: &Dispatch) -> Html {
    let button = |language: Language| {
        let dispatch = dispatch.clone();
        let onclick = move |_: MouseEvent| spawn_local(choose(language, dispatch.clone()));
        let is_current = language == Language::current();
        html! {
            <button type="button" class="button" lang={language.code()} aria-pressed={is_current.to_string()} {onclick}>
                { language.name() }
            </button>
        }
    };
    html! {<>
        <h3 id="language-title">{ plain!("language.title") }</h3>
        <div class="row" role="group" aria-labelledby="language-title">
            { for Language::ALL.map(button) }
            if Language::current() != Language::English {
                <span class="muted">{ plain!("language.by-model") }</span>
            }
        </div>
    </>}
}

async fn choose(language: Language, dispatch: Dispatch) {
    if language != Language::current() && !change_to(language, &dispatch).await {
        return dispatch.send(Action::ShowError(msg!("error.worker-start")));
    }
    // Without storage the choice lasts for this visit.
    if let Ok(Some(storage)) = window().local_storage() {
        let _ = storage.set_item(LANGUAGE_KEY, language.code());
    }
    if let Some(before) = IN_ADDRESS.get() {
        IN_ADDRESS.set(Some(language));
        // Sandboxed frames refuse this; the page works without it.
        let _ = replace_in_address(&parameter(before), &parameter(language));
    }
}

fn replace_in_address(old: &str, new: &str) -> Result<(), JsValue> {
    let address = window().location().href()?.replace(old, new);
    let history = window().history()?;
    history.replace_state_with_url(&history.state()?, "", Some(&address))
}

/// Returns whether the language's catalogue could be fetched.
async fn change_to(language: Language, dispatch: &Dispatch) -> bool {
    if host::load_catalogue(language.code()).await.is_err() {
        return false;
    }
    work::adopt_chosen_catalogue();
    // A worker keeps the catalogue that it started with.
    workers::replace_all();
    dispatch.send(Action::Redraw);
    true
}
