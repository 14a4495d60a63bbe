//! What the `<input>` fields share.

use web_sys::HtmlInputElement;
use yew::prelude::*;

/// The reference for an input that, if `is_wanted`, takes the focus with its text selected.
#[hook]
pub fn use_autofocus(is_wanted: bool) -> NodeRef {
    let node = use_node_ref();
    use_effect_with((node.clone(), is_wanted), |(node, is_wanted)| {
        if *is_wanted && let Some(input) = node.cast::<HtmlInputElement>() {
            let _ = input.focus();
            input.select();
        }
    });
    node
}

pub fn typed_text(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

/// It accepts a typeset minus sign too, as when a number is copied from the page.
pub fn parse_number(text: &str) -> Option<i64> {
    text.trim().replace(['−', '–'], "-").parse().ok()
}
