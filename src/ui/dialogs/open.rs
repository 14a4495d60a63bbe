//! Opening a file, a pasted text or link, or an earlier draft.

use js_sys::Date;
use wasm_bindgen::JsValue;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::formats::draft::Heading;
use crate::state::{Action, OpenedFrom};
use crate::text::{Message, msg, plain};
use crate::ui::autosave::drafts::{self, Listing};
use crate::ui::files;
use crate::ui::store::{Dispatch, DispatchProps};
use crate::ui::widgets::{Button, Icon};
use crate::work::Source;

/// The id of the draft whose Delete has been pressed once. Deleting cannot be undone, so it takes two presses.
type DraftToDelete = UseStateHandle<Option<String>>;

pub fn view(dispatch: &Dispatch) -> Html {
    html! { <OpenDialog dispatch={dispatch.clone()} /> }
}

#[function_component]
fn OpenDialog(DispatchProps { dispatch }: &DispatchProps) -> Html {
    let text_area = use_node_ref();
    let to_delete: DraftToDelete = use_state(|| None);
    let on_pick = {
        let dispatch = dispatch.clone();
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            files::open_first(input.files(), &dispatch);
            // So that picking the same file again, once mended, counts as a change.
            input.set_value("");
        }
    };
    let on_open_text = dispatch.on({
        let text_area = text_area.clone();
        move |_| {
            let text = text_area.cast::<HtmlTextAreaElement>().map(|area| area.value());
            files::open_text(text.unwrap_or_default())
        }
    });
    let drafts = drafts::list();
    let why_no_drafts = if drafts::is_available() { msg!("open.no-drafts") } else { msg!("header.unsaved") };
    html! {<>
        <div class="row">
            <label class="button primary">
                { plain!("open.file") }
                <input type="file" class="spoken" onchange={on_pick} />
            </label>
            { Button::new(msg!("examples.blank"), dispatch.on_click(Action::OpenBlank)) }
        </div>
        <p class="muted">{ plain!("open.formats") }</p>
        <h3>{ plain!("open.paste") }</h3>
        <textarea
            ref={text_area}
            class="field"
            rows="3"
            spellcheck="false"
            aria-label={plain!("open.paste")}
            placeholder={plain!("open.paste-example")}
        />
        <div class="row">{ Button::new(msg!("open.text"), on_open_text) }</div>
        <h3>{ plain!("open.drafts") }</h3>
        if drafts.is_empty() {
            <p class="muted">{ why_no_drafts.to_string() }</p>
        }
        <ul class="drafts">{ for drafts.iter().map(|draft| draft_row(draft, &to_delete, dispatch)) }</ul>
    </>}
}

fn draft_row(Listing { id, heading }: &Listing, to_delete: &DraftToDelete, dispatch: &Dispatch) -> Html {
    let title = match heading {
        None => msg!("open.damaged"),
        Some(heading) if heading.title.is_empty() => msg!("header.untitled"),
        Some(heading) => Message::verbatim(&heading.title),
    };
    let onclick = dispatch.on({
        let id = id.clone();
        move |_| Action::Open {
            source: Source::text(drafts::file(&id).unwrap_or_default()),
            from: OpenedFrom::Draft { id: id.clone(), is_chosen: true },
        }
    });
    html! {
        <li key={id.clone()}>
            <button type="button" class="tile" {onclick}>
                <strong>{ title.to_string() }</strong>
                <span>{ heading.as_ref().map(|heading| size_and_time(heading).to_string()) }</span>
            </button>
            { download_button(id.clone(), &title) }
            { delete_button(id.clone(), &title, to_delete) }
        </li>
    }
}

fn size_and_time(heading: &Heading) -> Message {
    let date = Date::new(&JsValue::from(heading.saved as f64));
    let saved = String::from(date.to_locale_string("default", &JsValue::UNDEFINED));
    msg!("open.draft", count = heading.tasks, saved)
}

fn download_button(id: String, title: &Message) -> Button {
    let name = files::file_name(&title.to_string(), ".json");
    let onclick = Callback::from(move |_| files::download_text(&name, &drafts::file(&id).unwrap_or_default()));
    Button::new(msg!("open.download", title), onclick).icon_only(Icon::Down)
}

fn delete_button(id: String, title: &Message, to_delete: &DraftToDelete) -> Button {
    let setter = to_delete.setter();
    if to_delete.as_ref() != Some(&id) {
        let ask = Callback::from(move |_| setter.set(Some(id.clone())));
        return Button::new(msg!("open.delete", title), ask).icon_only(Icon::Trash);
    }
    let delete = Callback::from(move |_| {
        drafts::delete(&id);
        setter.set(None);
    });
    Button::new(msg!("open.confirm"), delete).class("danger")
}
