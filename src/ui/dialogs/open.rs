//! Opening a file, a pasted text or link, or an earlier draft.

use js_sys::Date;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::formats::draft::Heading;
use crate::state::{Action, Provenance};
use crate::text::{msg, plain};
use crate::ui::files;
use crate::ui::keeper::drafts;
use crate::ui::store::{Props, Store};
use crate::ui::widgets::{Button, Icon};
use crate::work::Source;

fn draft_row(store: &Store, id: String, heading: Option<Heading>, doomed: &UseStateHandle<Option<String>>) -> Html {
    let title = heading.as_ref().map_or(plain!("open.damaged"), |heading| heading.title.clone());
    let title = if title.is_empty() { plain!("header.untitled") } else { title };
    let about = heading.map(|heading| {
        let saved: String = Date::new(&(heading.saved as f64).into())
            .to_locale_string("default", &wasm_bindgen::JsValue::UNDEFINED)
            .into();
        plain!("open.draft", count = heading.tasks, saved = saved)
    });
    let (for_open, for_download, for_delete) = (id.clone(), id.clone(), id.clone());
    let open = store.on(move |_| {
        Action::Open(
            Source::text(drafts::file(&for_open).unwrap_or_default()),
            Provenance::Draft { id: for_open.clone(), is_chosen: true },
        )
    });
    let name = files::file_name(&title, ".json");
    let download =
        Callback::from(move |_| files::download_text(&name, &drafts::file(&for_download).unwrap_or_default()));
    // Deleting cannot be undone, so it takes two presses.
    let (is_doomed, doom) = (doomed.as_ref() == Some(&id), doomed.setter());
    let delete = Callback::from(move |_| {
        if is_doomed {
            drafts::delete(&for_delete);
        }
        doom.set((!is_doomed).then(|| for_delete.clone()));
    });
    let delete = if is_doomed {
        Button::new("open.confirm", delete).class("danger")
    } else {
        Button::labelled(msg!("open.delete", title = &title), delete).only(Icon::Trash)
    };
    html! {
        <li key={id}>
            <button type="button" class="tile" onclick={open}><strong>{ &title }</strong><span>{ about }</span></button>
            { Button::labelled(msg!("open.download", title = &title), download).only(Icon::Down) }
            { delete }
        </li>
    }
}

#[function_component]
pub fn Open(Props { store }: &Props) -> Html {
    let (text, doomed) = (use_node_ref(), use_state(|| None));
    let send = store.sender();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        files::open_first(input.files(), send.clone());
        // So that picking the same file again, once mended, counts as a change.
        input.set_value("");
    };
    let area = text.clone();
    let open_text = store
        .on(move |_| files::open_text(area.cast::<HtmlTextAreaElement>().map(|area| area.value()).unwrap_or_default()));
    let drafts = drafts::list();
    html! {<>
        <div class="row">
            <label class="button primary">{ plain!("open.file") }<input type="file" class="spoken" {onchange} /></label>
            { Button::new("examples.blank", store.does(Action::OpenBlank)) }
        </div>
        <p class="muted">{ plain!("open.formats") }</p>
        <h3>{ plain!("open.paste") }</h3>
        <textarea ref={text} class="field" rows="3" spellcheck="false" aria-label={plain!("open.paste")} placeholder={plain!("open.paste-example")} />
        <div class="row">{ Button::new("open.text", open_text) }</div>
        <h3>{ plain!("open.drafts") }</h3>
        if drafts.is_empty() {
            <p class="muted">{ plain!(if drafts::is_available() { "open.no-drafts" } else { "header.unsaved" }) }</p>
        }
        <ul class="drafts">{ for drafts.into_iter().map(|(id, heading)| draft_row(store, id, heading, &doomed)) }</ul>
    </>}
}
