//! The list of keys, under the choice of language, and the list of symbols.

use yew::prelude::*;

use crate::text::{self, Message, SYMBOLS, Symbol, msg, plain};
use crate::ui::browser::host;
use crate::ui::language;
use crate::ui::store::Dispatch;
use crate::ui::widgets::typeset;

pub fn keys(dispatch: &Dispatch) -> Html {
    html! {<>
        { language::switch(dispatch) }
        <h3>{ plain!("keys.page") }</h3>
        <dl class="glossary">
            { shortcut(msg!("keys.play.press"), msg!("keys.play")) }
            { shortcut(msg!("keys.forward.press"), msg!("keys.forward")) }
            { shortcut(msg!("keys.back.press"), msg!("keys.back")) }
            { shortcut(msg!("keys.ends.press"), msg!("keys.ends")) }
            { shortcut(msg!("keys.undo.press"), msg!("keys.undo")) }
            { shortcut(msg!("keys.select-all.press"), msg!("keys.select-all")) }
            { shortcut(msg!("keys.copy.press"), msg!("keys.copy")) }
            { shortcut(msg!("keys.duplicate.press"), msg!("keys.duplicate")) }
            { shortcut(msg!("keys.delete.press"), msg!("keys.delete")) }
            { shortcut(msg!("keys.enlarge.press"), msg!("keys.enlarge")) }
            { shortcut(msg!("keys.escape.press"), msg!("keys.escape")) }
            { shortcut(msg!("keys.help.press"), msg!("keys.help")) }
        </dl>
        <h3>{ plain!("keys.present") }</h3>
        <dl class="glossary">
            { shortcut("S".into(), msg!("present.speaker")) }
            { shortcut("B, .".into(), msg!("present.blank")) }
            { shortcut("O".into(), msg!("present.overview")) }
            { shortcut("L".into(), msg!("present.pointer")) }
            { shortcut("D".into(), msg!("present.pen")) }
            { shortcut("E".into(), msg!("present.edit.hint")) }
        </dl>
        <h3>{ plain!("keys.graph") }</h3>
        <dl class="glossary">
            { shortcut(msg!("keys.select.press"), msg!("keys.select")) }
            { shortcut(msg!("keys.add-task.press"), msg!("keys.add-task")) }
            { shortcut(msg!("keys.edit.press"), msg!("keys.edit")) }
            { shortcut(msg!("keys.fields.press"), msg!("keys.fields")) }
            { shortcut(msg!("keys.add-arc.press"), msg!("keys.add-arc")) }
            { shortcut(msg!("keys.move.press"), msg!("keys.move")) }
            { shortcut(msg!("keys.zoom.press"), msg!("keys.zoom")) }
            { shortcut(msg!("keys.select-several.press"), msg!("keys.select-several")) }
        </dl>
        <h3>{ plain!("keys.handle") }</h3>
        <dl class="glossary">
            { shortcut(msg!("keys.handle-step.press"), msg!("keys.handle-step")) }
            { shortcut(msg!("keys.handle-ends.press"), msg!("keys.handle-ends")) }
        </dl>
        <details>
            <summary>{ plain!("dialog.symbols") }</summary>
            <dl class="glossary">{ for SYMBOLS.chars().filter_map(text::explain).map(symbol_row) }</dl>
        </details>
        <p class="muted">{ say!("app.credit") }</p>
        if let Some(href) = host::licences() {
            <p><a class="button" {href} target="_blank" rel="license">{ plain!("app.licences") }</a></p>
        }
    </>}
}

/// Renders one row of the list of shortcuts. `keys` holds the names of the keys, separated by commas.
fn shortcut(keys: Message, meaning: Message) -> Html {
    let names = keys.to_string();
    html! {<>
        <dt>{ for names.split(", ").map(|name| html! { <kbd>{ name }</kbd> }) }</dt>
        <dd>{ meaning.to_string() }</dd>
    </>}
}

fn symbol_row(symbol: Symbol) -> Html {
    html! {<>
        <dt>{ typeset(&symbol.notation) }</dt>
        <dd>{ typeset(&symbol.meaning) }</dd>
    </>}
}
