//! A lesson's text on the page.

use yew::prelude::*;

use crate::export::prose_html::{self, Answers};
use crate::formats::lesson::Token;

/// The HTML comes from `prose_html`, which escapes every word of the lesson.
pub fn prose(tokens: &[Token], answers: Answers) -> Html {
    if tokens.is_empty() {
        return Html::default();
    }
    let html = format!(r#"<div class="prose" dir="auto">{}</div>"#, prose_html::write(tokens, answers));
    Html::from_html_unchecked(html.into())
}
