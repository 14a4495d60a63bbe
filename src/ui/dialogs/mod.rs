//! The rarer tools, each behind one click.

mod examples;
mod export;
mod help;
mod open;
mod reading;
mod share;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::notices::Notices;
use super::store::{Props, Store};
use super::widgets::{Button, Icon};
use crate::state::{Action, Dialog};
use crate::text::plain;

#[derive(PartialEq, Properties)]
struct ModalProps {
    store: Store,
    name: &'static str,
    children: Html,
}

#[function_component]
fn Modal(ModalProps { store, name, children }: &ModalProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let opener = gloo::utils::document().active_element();
        let _ = node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
        move || {
            let opener = opener.map(wasm_bindgen::JsCast::unchecked_into::<web_sys::HtmlElement>);
            // The rest of the page is inert until the dialog has left it.
            wasm_bindgen_futures::spawn_local(async move { drop(opener.map(|opener| opener.focus())) });
        }
    });
    let (dialog, send) = (node.clone(), store.sender());
    let on_backdrop = move |event: PointerEvent| {
        if event.target() == dialog.get().map(Into::into) {
            send.emit(Action::Show(None));
        }
    };
    html! {
        <dialog ref={node} class={*name} aria-labelledby="dialog-title" onclose={store.on(|_: Event| Action::Show(None))} onpointerdown={on_backdrop}>
            <header>
                <h2 id="dialog-title">{ plain!(&format!("dialog.{name}")) }</h2>
                <span class="gap" />
                { Button::new("dialog.close", store.does(Action::Show(None))).only(Icon::Close) }
            </header>
            <Notices store={store.clone()} />
            <div class="body" tabindex="0" role="group" aria-labelledby="dialog-title">{ children.clone() }</div>
        </dialog>
    }
}

#[function_component]
pub fn Dialogs(props: &Props) -> Html {
    let store = props.store.clone();
    export::use_downloads(&store);
    let (name, content) = match &store.dialog {
        None => return Html::default(),
        Some(Dialog::Examples) => ("examples", html! { <examples::Examples ..props.clone() /> }),
        Some(Dialog::Lessons) => ("lessons", examples::lessons(&store)),
        Some(Dialog::Open) => ("open", html! { <open::Open ..props.clone() /> }),
        Some(Dialog::Export) => ("export", html! { <export::Export ..props.clone() /> }),
        Some(Dialog::Share) => ("share", html! { <share::Share ..props.clone() /> }),
        Some(Dialog::Reading(query)) => ("reading", reading::view(&store, query)),
        Some(Dialog::Keys) => ("keys", help::keys()),
        Some(Dialog::Symbols(letters)) => ("symbols", help::symbols(letters)),
    };
    html! { <><Modal key={name} {store} {name}>{ content }</Modal></> }
}
