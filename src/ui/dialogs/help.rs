//! The lists of keys and of symbols.

use yew::prelude::*;

use crate::text::{self, SYMBOLS, msg, plain};
use crate::ui::widgets::typeset;

pub fn keys() -> Html {
    let section = |name: &str| {
        let prefix = format!("keys.{name}.");
        let rows = text::keys(&prefix).map(|key| {
            let line = plain!(key);
            let (keys, meaning) = line.split_once(": ").unwrap_or_default();
            let keys = keys.split(", ").map(|key| html! { <kbd>{ key }</kbd> });
            html! {<><dt>{ for keys }</dt><dd>{ meaning }</dd></>}
        });
        html! {<><h3>{ plain!(&format!("keys.{name}")) }</h3><dl class="glossary">{ for rows }</dl></>}
    };
    html! {<>{ section("page") }{ section("graph") }<p class="muted">{ typeset(&msg!("app.credit")) }</p></>}
}

/// The letters of the formula that was tapped come first.
pub fn symbols(first: &str) -> Html {
    let list = |letters: String, class: &'static str| {
        let rows = letters
            .chars()
            .filter_map(text::explain)
            .map(|text::Symbol { notation: symbol, meaning }| html! {<><dt>{ typeset(&symbol) }</dt><dd>{ typeset(&meaning) }</dd></>});
        (!letters.is_empty()).then(|| html! { <dl class={classes!("glossary", class)}>{ for rows }</dl> })
    };
    let (asked, others) = SYMBOLS.chars().partition(|&letter| first.contains(letter));
    html! {<>{ list(asked, "asked") }{ list(others, "") }</>}
}
