//! Opening a file, a pasted text or link, or an earlier draft.

use std::cell::RefCell;

use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::draft_list;
use crate::state::{Action, DocumentId, OpenedFrom, Snapshot};
use crate::text::{msg, plain};
use crate::ui::files;
use crate::ui::store::{Dispatch, DispatchProps};
use crate::ui::widgets::Button;

/// The text in the paste box. It is kept after the dialog closes, until the text has been opened.
#[derive(Default)]
struct PastedText {
    text: String,
    /// The document that was on screen when the text was sent to be read.
    sent_from: Option<DocumentId>,
}

thread_local! {
    static TYPED: RefCell<PastedText> = RefCell::default();
}

impl PastedText {
    fn forget_if_opened(&mut self, shown: &Snapshot) {
        let is_from_text = match &shown.opened_from {
            OpenedFrom::File(name) => name.is_empty(),
            from => matches!(from, OpenedFrom::Exercise { .. }),
        };
        if self.sent_from.take().is_some_and(|earlier| earlier != shown.id) && is_from_text {
            self.text.clear();
        }
    }
}

pub fn view(dispatch: &Dispatch) -> Html {
    html! { <OpenDialog dispatch={dispatch.clone()} /> }
}

#[function_component]
fn OpenDialog(DispatchProps { dispatch }: &DispatchProps) -> Html {
    let text_area = use_node_ref();
    use_effect_with(text_area.clone(), {
        let dispatch = dispatch.clone();
        move |text_area| {
            TYPED.with_borrow_mut(|typed| {
                typed.forget_if_opened(dispatch.latest().history.present());
                if let Some(area) = text_area.cast::<HtmlTextAreaElement>() {
                    area.set_value(&typed.text);
                }
            });
        }
    });
    let oninput = |event: InputEvent| {
        TYPED.set(PastedText { text: event.target_unchecked_into::<HtmlTextAreaElement>().value(), sent_from: None });
    };
    let on_pick = {
        let dispatch = dispatch.clone();
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            files::open_first(input.files(), &dispatch);
            // Clear the input, so that picking the same file again after correcting it fires a change event.
            input.set_value("");
        }
    };
    let on_open_text = dispatch.on({
        let dispatch = dispatch.clone();
        move |_| {
            TYPED.with_borrow_mut(|typed| {
                typed.sent_from = Some(dispatch.latest().history.present().id);
                files::open_text(typed.text.clone())
            })
        }
    });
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
            {oninput}
        />
        <div class="row">{ Button::new(msg!("open.text"), on_open_text) }</div>
        <h3>{ plain!("open.drafts") }</h3>
        { draft_list::view(dispatch) }
    </>}
}
