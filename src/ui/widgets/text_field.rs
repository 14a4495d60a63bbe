//! A field for one line of text.

use yew::prelude::*;

use super::field::{Binding, FieldInputs, use_autofocus, use_field};
use crate::text::Message;

#[derive(PartialEq, Properties)]
pub struct TextFieldProps {
    pub value: AttrValue,
    pub label: Message,
    pub binding: Binding<String>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub max_length: Option<usize>,
    #[prop_or_default]
    pub class: &'static str,
    #[prop_or_default]
    pub autofocus: bool,
}

#[function_component]
pub fn TextField(props: &TextFieldProps) -> Html {
    let node = use_autofocus(props.autofocus);
    let inputs = FieldInputs { value: props.value.clone(), label: props.label.clone(), binding: props.binding.clone() };
    let field = use_field(inputs);
    let onkeydown = {
        let field = field.clone();
        move |event: KeyboardEvent| field.on_key(&event)
    };
    html! {
        <input
            ref={node}
            type="text"
            class={classes!("field", props.class)}
            aria-label={field.label()}
            aria-invalid={field.is_invalid().then_some("true")}
            autocomplete="off"
            spellcheck="false"
            maxlength={props.max_length.map(|length| length.to_string())}
            placeholder={props.placeholder.clone()}
            value={field.text()}
            oninput={field.on_input()}
            onblur={field.on_blur()}
            {onkeydown}
        />
    }
}
