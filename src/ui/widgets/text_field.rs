//! A field for words. While the user types it shows what was typed; otherwise it shows its value.

use yew::prelude::*;

use super::input::{typed_text, use_autofocus};
use crate::text::Message;

#[derive(PartialEq, Properties)]
pub struct TextFieldProps {
    pub value: AttrValue,
    pub label: Message,
    /// Called on Enter and on leaving, since half a name may be another task's.
    pub on_commit: Callback<String>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub class: &'static str,
    #[prop_or_default]
    pub autofocus: bool,
}

struct Uncommitted {
    text: String,
    /// The callback from when typing began: a click elsewhere may select another task before this
    /// field hears that it has lost the focus.
    on_commit: Callback<String>,
}

#[function_component]
pub fn TextField(props: &TextFieldProps) -> Html {
    let node = use_autofocus(props.autofocus);
    let typed = use_state_eq(|| None::<String>);
    let uncommitted = use_mut_ref(|| None::<Uncommitted>);

    let commit = Callback::from({
        let uncommitted = uncommitted.clone();
        let typed = typed.setter();
        move |()| {
            if let Some(Uncommitted { text, on_commit }) = uncommitted.take() {
                on_commit.emit(text);
            }
            typed.set(None);
        }
    });
    // A field that is taken off the page hears no blur.
    use_effect_with((), {
        let commit = commit.clone();
        move |()| move || commit.emit(())
    });

    let oninput = {
        let uncommitted = uncommitted.clone();
        let typed = typed.setter();
        let on_commit = props.on_commit.clone();
        move |event: InputEvent| {
            let text = typed_text(&event);
            let on_commit = match uncommitted.take() {
                Some(earlier) => earlier.on_commit,
                None => on_commit.clone(),
            };
            uncommitted.replace(Some(Uncommitted { text: text.clone(), on_commit }));
            typed.set(Some(text));
        }
    };
    let onblur = commit.reform(|_| ());
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "Enter" => commit.emit(()),
        "Escape" => {
            // With the text thrown away, committing only brings the value back.
            uncommitted.take();
            commit.emit(());
        }
        _ => {}
    };
    let value = match &*typed {
        Some(text) => AttrValue::from(text.clone()),
        None => props.value.clone(),
    };
    html! {
        <input
            ref={node}
            type="text"
            class={classes!("field", props.class)}
            aria-label={props.label.to_string()}
            autocomplete="off"
            spellcheck="false"
            placeholder={props.placeholder.clone()}
            {value}
            {oninput}
            {onblur}
            {onkeydown}
        />
    }
}
