//! The whole page, and the effects that tie its state to the browser.

use gloo::utils::{document, document_element};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::dialogs::Dialogs;
use super::editor::Editor;
use super::header::Header;
use super::keys::closest;
use super::narration::Narration;
use super::notices::Notices;
use super::stage::Stage;
use super::store::{Model, Store};
use super::timeline::Timeline;
use super::{files, focus, host, keeper, keys};
use crate::formats::link::Mode;
use crate::state::{Action, Dialog, Select};
use crate::story::Chapter;
use crate::text::plain;

/// Any element outside the graph that stands for a task carries its index.
fn task_under(event: &Event) -> Option<usize> {
    closest(event, "[data-index]")?.get_attribute("data-index")?.parse().ok()
}

fn on_click(event: &MouseEvent, store: &Store) {
    let control = closest(event, "button, summary");
    // After a click, Space should play rather than press the same button again.
    if let Some(button) = control.as_ref().filter(|_| event.detail() > 0 && closest(event, "dialog").is_none()) {
        let _ = button.unchecked_ref::<HtmlElement>().blur();
    }
    if control.is_some() || closest(event, "label, input, [data-view=graph]").is_some() {
        return;
    }
    if let Some(task) = task_under(event) {
        store.send(Action::Select(if event.shift_key() { Select::Toggle(task) } else { Select::Tasks(vec![task]) }));
    } else if let Some(letters) =
        closest(event, "[data-symbols]").and_then(|formula| formula.get_attribute("data-symbols"))
    {
        store.send(Action::Show(Some(Dialog::Symbols(letters))));
    }
}

#[hook]
fn use_page_effects(store: &Store) {
    use_effect_with(store.document().title.clone(), |title| {
        document().set_title(&if title.is_empty() { plain!("app.name") } else { plain!("app.title", title = title) });
    });
    use_effect_with(store.mode, |&mode| {
        let name = match mode {
            Mode::Normal => "normal",
            Mode::Present => "present",
            Mode::Embed => "embed",
        };
        let _ = document_element().set_attribute("data-mode", name);
        if mode != Mode::Present && document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
    });
    use_effect_with(store.lecture.is_some(), |&has_result| {
        if has_result {
            host::settled();
        }
    });
}

#[function_component]
pub fn App() -> Html {
    let store = Store::new(&use_reducer(Model::default));
    let is_saving = keeper::use_keeper(&store);
    use_page_effects(&store);
    keys::use_keys(&store);
    focus::use_focus_keeping();
    files::use_drop_and_paste(store.sender());

    let is_early = store.lecture.as_ref().is_some_and(|lecture| lecture.scene.chapter == Chapter::Releases);
    let (for_click, for_hover) = (store.clone(), store.clone());
    let onclick = move |event: MouseEvent| on_click(&event, &for_click);
    let onpointerover = move |event: PointerEvent| {
        let task = task_under(&event).filter(|_| event.pointer_type() != "touch");
        if task != for_hover.hovered && closest(&event, "[data-view=graph]").is_none() {
            for_hover.send(Action::Hover(task));
        }
    };
    html! {
        <div class="app" {onclick} {onpointerover}>
            <Header store={store.clone()} {is_saving} />
            <main class={classes!("board", store.explorer.tool.map(|_| "unnarrated"), store.lesson.map(|_| "teaching"), is_early.then_some("early"))}>
                <Editor store={store.clone()} />
                <Stage store={store.clone()} />
                <Narration store={store.clone()} />
            </main>
            <Timeline store={store.clone()} />
            if store.dialog.is_none() { <Notices store={store.clone()} /> }
            <Dialogs {store} />
        </div>
    }
}
