//! The frame of a plain panel under the chart.

use yew::prelude::*;

use crate::text::{Message, plain};
use crate::ui::widgets::typeset;

/// `name` goes into the page attribute `data-view`.
pub fn lower_frame(name: &'static str, title: &Message, body: Html) -> Html {
    html! {
        <section class="panel lower" data-view={name}>
            <header>
                <h2>{ typeset(title) }</h2>
            </header>
            <div class="body" tabindex="0" role="group" aria-label={plain!("narration.details")}>{ body }</div>
        </section>
    }
}
