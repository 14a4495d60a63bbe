//! The recent drafts, to open, download or delete.

use gloo::file::Blob;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::export::archive::Archive;
use crate::formats::draft::{self, DraftFile};
use crate::state::Action;
use crate::text::{Message, msg, plain};
use crate::ui::autosave::drafts::{self, Listing};
use crate::ui::autosave::lesson_drafts;
use crate::ui::store::{Dispatch, DispatchProps};
use crate::ui::widgets::{Button, Icon};
use crate::ui::{files, language};

/// The id of the draft whose Delete has been pressed once. Deleting cannot be undone, so it takes two presses.
type DraftToDelete = UseStateHandle<Option<String>>;

/// What the buttons of a row act on.
#[derive(Clone)]
struct Controls {
    /// `None` until storage has answered.
    listed: UseStateSetter<Option<Vec<Listing>>>,
    to_delete: DraftToDelete,
    dispatch: Dispatch,
}

pub fn view(dispatch: &Dispatch) -> Html {
    html! { <DraftList dispatch={dispatch.clone()} /> }
}

#[function_component]
fn DraftList(DispatchProps { dispatch }: &DispatchProps) -> Html {
    let listed = use_state_eq(|| None);
    let controls = Controls { listed: listed.setter(), to_delete: use_state(|| None), dispatch: dispatch.clone() };
    use_effect_with((), {
        let controls = controls.clone();
        move |()| spawn_local(async move { controls.refresh().await })
    });
    let Some(listed) = &*listed else { return html! { <p class="muted">{ plain!("later.loading") }</p> } };
    let has_any = !listed.is_empty() || !lesson_drafts::list().is_empty();
    let on_save_all = Callback::from(|_| spawn_local(download_all()));
    html! {<>
        if !drafts::is_saving() {
            <p class="unsaved">{ plain!("header.unsaved") }</p>
        } else if listed.is_empty() {
            <p class="muted">{ plain!("open.no-drafts") }</p>
        }
        <p class="muted">{ plain!("open.may-be-deleted") }</p>
        if has_any {
            <div class="row">{ Button::new(msg!("open.save-all"), on_save_all).hint(msg!("open.save-all.hint")) }</div>
        }
        <ul class="drafts">{ for listed.iter().map(|draft| row(draft, &controls)) }</ul>
    </>}
}

fn title(draft: &Listing) -> Message {
    match draft.title.as_deref() {
        None => msg!("open.damaged"),
        Some("") => msg!("header.untitled"),
        Some(title) => Message::verbatim(title),
    }
}

fn row(draft: &Listing, controls: &Controls) -> Html {
    let title = title(draft);
    let details = draft.tasks.map(|count| plain!("open.draft", count, saved = language::date_and_time(draft.saved)));
    let on_open = controls.on_click(draft, async |controls, id| controls.open(&id).await);
    let name = title.to_string();
    let on_download = controls.on_click(draft, async move |controls, id| controls.download(&id, &name).await);
    let delete = if controls.to_delete.as_ref() == Some(&draft.id) {
        let on_delete = controls.on_click(draft, async |controls, id| controls.delete(&id).await);
        Button::new(msg!("open.confirm"), on_delete).class("danger")
    } else {
        let ask = controls.on_click(draft, async |controls, id| controls.to_delete.set(Some(id)));
        Button::new(msg!("open.delete", title = &title), ask).icon_only(Icon::Trash)
    };
    html! {
        <li key={draft.id.clone()}>
            <button type="button" class="tile" onclick={on_open}>
                <strong dir="auto">{ title.to_string() }</strong>
                <span>{ details }</span>
            </button>
            { Button::new(msg!("open.download", title = &title), on_download).icon_only(Icon::Down) }
            { delete }
        </li>
    }
}

impl Controls {
    /// `act` is given the draft's id.
    fn on_click(&self, draft: &Listing, act: impl AsyncFnOnce(Self, String) + Clone + 'static) -> Callback<MouseEvent> {
        let controls = self.clone();
        let id = draft.id.clone();
        Callback::from(move |_| spawn_local(act.clone()(controls.clone(), id.clone())))
    }

    async fn refresh(&self) {
        self.listed.set(Some(drafts::list().await));
    }

    async fn open(&self, id: &str) {
        match drafts::open(Some(id), true).await {
            Some(action) => self.dispatch.send(action),
            None => self.report_gone().await,
        }
    }

    async fn download(&self, id: &str, title: &str) {
        match drafts::content(id).await.map(draft::as_file) {
            Some(DraftFile { ending, text }) => files::download_text(&files::file_name(title, ending), &text),
            None => self.report_gone().await,
        }
    }

    async fn delete(&self, id: &str) {
        drafts::remove(id).await;
        self.refresh().await;
        self.to_delete.set(None);
    }

    async fn report_gone(&self) {
        self.dispatch.send(Action::ShowError(msg!("open.gone")));
        self.refresh().await;
    }
}

async fn download_all() {
    let mut archive = Archive::default();
    for listing in drafts::list().await {
        if let Some(DraftFile { ending, text }) = drafts::content(&listing.id).await.map(draft::as_file) {
            archive.add(&files::file_name(&title(&listing).to_string(), ""), ending, text.as_bytes());
        }
    }
    for draft in lesson_drafts::list() {
        let title = draft.lesson.as_ref().map_or("", |lesson| &lesson.title);
        let title = if title.is_empty() { plain!("lessons.untitled") } else { title.to_owned() };
        archive.add(&files::file_name(&title, ""), ".lesson.json", lesson_drafts::file(&draft.id).as_bytes());
    }
    files::download("garey-johnson-drafts.zip", Blob::new_with_options(&*archive.finish(), Some("application/zip")));
}
