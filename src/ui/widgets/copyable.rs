//! A read-only text, with a button that copies it.

use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::button::Button;
use crate::text::{Message, plain};

pub fn copyable(text: String, label: Message, button_label: Message) -> Html {
    html! { <Copyable {text} {label} {button_label} /> }
}

#[derive(PartialEq, Properties)]
struct CopyableProps {
    text: AttrValue,
    label: Message,
    button_label: Message,
}

struct CopyAttempt {
    text: AttrValue,
    has_worked: bool,
}

#[function_component]
fn Copyable(CopyableProps { text, label, button_label }: &CopyableProps) -> Html {
    let area = use_node_ref();
    let last_attempt = use_state(|| None::<CopyAttempt>);
    let on_copy = Callback::from({
        let text = text.clone();
        let area = area.clone();
        let last_attempt = last_attempt.setter();
        move |_| spawn_local(copy(text.clone(), area.clone(), last_attempt.clone()))
    });
    let status = match &*last_attempt {
        Some(attempt) if attempt.text != *text => None,
        Some(attempt) if attempt.has_worked => Some(plain!("share.copied")),
        Some(_) => Some(plain!("share.not-copied")),
        None => None,
    };
    html! {<>
        <textarea
            ref={area}
            class="field"
            rows="3"
            readonly=true
            aria-label={label.to_string()}
            value={text.clone()}
            onfocus={|event: FocusEvent| event.target_unchecked_into::<HtmlTextAreaElement>().select()}
        />
        <div class="row">
            { Button::new(button_label.clone(), on_copy).class("primary") }
            <span role="status">{ status }</span>
        </div>
    </>}
}

/// Copies the text to the clipboard. If the browser refuses, this selects the text for the user to copy.
async fn copy(text: AttrValue, area: NodeRef, last_attempt: UseStateSetter<Option<CopyAttempt>>) {
    // The clipboard is missing altogether outside secure pages.
    let clipboard = gloo::utils::window().navigator().clipboard();
    let has_worked = !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(&text)).await.is_ok();
    if !has_worked && let Some(area) = area.cast::<HtmlTextAreaElement>() {
        let _ = area.focus();
        area.select();
    }
    last_attempt.set(Some(CopyAttempt { text, has_worked }));
}
