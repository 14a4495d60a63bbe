//! The recent drafts, to open, download or delete.

use gloo::file::Blob;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::export::archive::Archive;
use crate::formats::draft::{self, DraftFile};
use crate::formats::lesson;
use crate::state::Action;
use crate::text::{Message, msg, plain};
use crate::ui::autosave::saved_list::SavedRow;
use crate::ui::autosave::{Collection, ItemHeading, Listed, drafts, use_listing};
use crate::ui::files;
use crate::ui::store::{Dispatch, DispatchProps};
use crate::ui::widgets::{Button, Icon};
use crate::ui::{homework, lesson_storage};

pub fn view(dispatch: &Dispatch) -> Html {
    html! { <DraftList dispatch={dispatch.clone()} /> }
}

#[function_component]
fn DraftList(DispatchProps { dispatch }: &DispatchProps) -> Html {
    let listings =
        [use_listing(Collection::Drafts), use_listing(Collection::Lessons), use_listing(Collection::Exercises)];
    let [Some(drafts), Some(lessons), Some(exercises)] = listings else {
        return html! { <p class="muted">{ plain!("open.loading") }</p> };
    };
    let is_empty = drafts.is_empty() && lessons.is_empty() && exercises.is_empty();
    let on_save_all = {
        let dispatch = dispatch.clone();
        Callback::from(move |_| spawn_local(download_all(dispatch.clone())))
    };
    html! {<>
        if drafts.is_empty() && Collection::Drafts.is_saving() {
            <p class="muted">{ plain!("open.no-drafts") }</p>
        }
        <p class="muted">{ plain!("open.may-be-deleted") }</p>
        if !is_empty {
            <div class="row">{ Button::new(msg!("open.save-all"), on_save_all).hint(msg!("open.save-all.hint")) }</div>
        }
        <ul class="drafts">{ for drafts.iter().map(|listed| row(listed, dispatch)) }</ul>
    </>}
}

fn title(heading: &ItemHeading) -> Message {
    match heading.title.as_deref() {
        None => msg!("open.damaged"),
        Some("") => msg!("header.untitled"),
        Some(title) => Message::verbatim(title),
    }
}

fn row(listed: &Listed, dispatch: &Dispatch) -> Html {
    let heading = &listed.item.heading;
    let title = title(heading);
    let download = Button::new(msg!("open.download", title = &title), on_click(heading, dispatch, download));
    let row = SavedRow {
        collection: Collection::Drafts,
        listed,
        title,
        details: heading.tasks.map(|count| msg!("open.draft", count)),
        on_open: Some(on_click(heading, dispatch, open)),
        buttons: download.icon_only(Icon::Down).into(),
        on_delete: Some(Callback::noop()),
    };
    row.view()
}

/// Returns a click handler that runs `act` on a draft. `act` returns `None` if the draft is no longer stored.
fn on_click(
    heading: &ItemHeading,
    dispatch: &Dispatch,
    act: impl AsyncFn(&ItemHeading, &Dispatch) -> Option<()> + Copy + 'static,
) -> Callback<MouseEvent> {
    let (heading, dispatch) = (heading.clone(), dispatch.clone());
    Callback::from(move |_| {
        let (heading, dispatch) = (heading.clone(), dispatch.clone());
        spawn_local(async move {
            if act(&heading, &dispatch).await.is_none() {
                dispatch.send(Action::ShowError(msg!("open.gone")));
            }
        });
    })
}

async fn open(heading: &ItemHeading, dispatch: &Dispatch) -> Option<()> {
    dispatch.send(drafts::open(Some(&heading.id), true).await?);
    Some(())
}

async fn download(heading: &ItemHeading, _: &Dispatch) -> Option<()> {
    let DraftFile { extension, text } = draft::as_file(Collection::Drafts.read(&heading.id).await?.file);
    files::download_text(&files::file_name(&title(heading).to_string(), extension), &text);
    Some(())
}

async fn download_all(dispatch: Dispatch) {
    let mut archive = Archive::default();
    let mut add = |title: Message, extension: &str, text: &str| {
        archive.add(&files::file_name(&title.to_string(), ""), extension, text.as_bytes());
    };
    for item in Collection::Drafts.items().await {
        let DraftFile { extension, text } = draft::as_file(item.file);
        add(title(&item.heading), extension, &text);
    }
    for item in Collection::Lessons.items().await {
        match lesson_storage::read(&item) {
            Some(stored) => add(lesson_storage::title(&stored), ".md", &lesson::write(&stored)),
            None => add(msg!("open.damaged"), ".lesson.txt", &item.file),
        }
    }
    for item in Collection::Exercises.items().await {
        let title = homework::storage::read(&item).map_or(msg!("open.damaged"), |exercise| exercise.title_or_default());
        add(title, ".exercise.json", &item.file);
    }
    match archive.finish() {
        Ok(bytes) => {
            files::download("garey-johnson-drafts.zip", Blob::new_with_options(&*bytes, Some("application/zip")))
        }
        Err(cause) => dispatch.send(Action::ShowError(msg!("open.archive-failed", cause = cause.to_string()))),
    }
}
