//! Chooses the open dialog's content, and frames it.

use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::{examples, export, help, open, reading, share};
use crate::state::{Action, Dialog, State};
use crate::text::{Message, msg, plain};
use crate::ui::bars::notices;
use crate::ui::browser::dom;
use crate::ui::slides::overview;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon};
use crate::ui::{homework, lessons};

/// These dialogs are filled in over some time, so a click beside them does not close them.
const FORMS: [&str; 4] = ["lesson-editor", "student", "setting", "marking"];
/// These dialogs cover the header, so they repeat its warning when saving fails.
const ABOUT_SAVED_WORK: [&str; 6] = ["open", "lessons", "lesson-editor", "setting", "student", "summary"];

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let Some(dialog) = &state.dialog else { return Html::default() };
    let modal = |class: &'static str, title: Message, body: Html| {
        let notices = html! {<>
            if state.is_work_unsaved() && ABOUT_SAVED_WORK.contains(&class) {
                <p class="unsaved" role="status">{ plain!("header.unsaved") }</p>
            }
            { notices::view(state, dispatch) }
        </>};
        let props = ModalProps { class, title, body, notices, dispatch: dispatch.clone() };
        // The key makes one dialog close before another opens.
        html! { <><Modal key={class} ..props /></> }
    };
    match dialog {
        Dialog::Examples => modal("examples", msg!("dialog.examples"), examples::examples(dispatch)),
        Dialog::Lessons => modal("lessons", msg!("dialog.lessons"), lessons::list(state, dispatch)),
        Dialog::LessonEditor => modal("lesson-editor", msg!("lessons.editor"), lessons::editor(state, dispatch)),
        Dialog::ShareLesson => modal("share", msg!("dialog.share"), share::own_lesson(state)),
        Dialog::Open => modal("open", msg!("dialog.open"), open::view(dispatch)),
        Dialog::Export => modal("export", msg!("dialog.export"), export::view(state, dispatch)),
        Dialog::Share => modal("share", msg!("dialog.share"), share::view(state, dispatch)),
        Dialog::Summary => modal("summary", msg!("summary.title"), homework::summary::view(state, dispatch)),
        Dialog::Student(assignment) => {
            let title = &assignment.title;
            let title = if title.is_empty() { msg!("exercise.untitled") } else { Message::verbatim(title) };
            modal("student", title, homework::student::view(assignment, state, dispatch))
        }
        Dialog::SetExercise => modal("setting", msg!("homework.set"), homework::setting::view(state, dispatch)),
        Dialog::Marking => modal("marking", msg!("homework.mark"), homework::marking_dialog::view(state, dispatch)),
        Dialog::Overview => modal("slide-overview", msg!("present.overview"), overview::view(state, dispatch)),
        Dialog::Keys => modal("keys", msg!("dialog.keys"), help::keys(dispatch)),
        Dialog::Reading(preview) => modal("reading", msg!("dialog.reading"), reading::view(preview, state, dispatch)),
    }
}

#[derive(PartialEq, Properties)]
struct ModalProps {
    class: &'static str,
    title: Message,
    notices: Html,
    body: Html,
    dispatch: Dispatch,
}

#[function_component]
fn Modal(ModalProps { class, title, notices, body, dispatch }: &ModalProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let opener = gloo::utils::document().active_element();
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
        move || {
            if let Some(opener) = opener {
                // Focus later, because the rest of the page is inert until the dialog has been removed.
                spawn_local(async move { dom::focus(&opener) });
            }
        }
    });
    let onpointerdown = {
        let node = node.clone();
        let dispatch = dispatch.clone();
        let holds_typing = FORMS.contains(class);
        move |event: PointerEvent| {
            let is_on_backdrop = event.target() == node.get().map(Into::into);
            if is_on_backdrop && !holds_typing {
                dispatch.send(Action::CloseDialog);
            }
        }
    };
    let onclose = dispatch.on(|_: Event| Action::CloseDialog);
    html! {
        <dialog ref={node} class={*class} aria-labelledby="dialog-title" {onclose} {onpointerdown}>
            <header>
                <h2 id="dialog-title">{ title.to_string() }</h2>
                <span class="gap" />
                { Button::new(msg!("dialog.close"), dispatch.on_click(Action::CloseDialog)).icon_only(Icon::Close) }
            </header>
            { notices.clone() }
            <div class="body" tabindex="0" role="group" aria-labelledby="dialog-title">{ body.clone() }</div>
        </dialog>
    }
}
