//! A lemma or a theorem: its words, its formula and this instance's values.

use yew::prelude::*;

use super::View;
use super::waiting::panel;
use crate::proof::guarantees::alpha;
use crate::story::cards::Card;
use crate::text::plain;
use crate::ui::widgets::typeset;

/// α for the processor counts round this one, where odd and even counts pair up.
fn alphas(processors: usize) -> Html {
    let first = (processors.saturating_sub(4) / 2) * 2 + 1;
    let counts = first..first + 8;
    let cell = |count: usize, content: Html| html! { <td class={classes!((count == processors).then_some("current"))}>{ content }</td> };
    html! {
        <table class="alphas">
            <tr><th scope="row">{ say!("symbol.m") }</th>{ for counts.clone().map(|count| cell(count, count.into())) }</tr>
            <tr><th scope="row">{ say!("symbol.α") }</th>{ for counts.map(|count| cell(count, say!("card.number", value = alpha(count)))) }</tr>
        </table>
    }
}

pub fn card(view: &View, card: &Card) -> Html {
    let slack =
        card.slack.map(|slack| say!(if slack == 0.into() { "card.tight" } else { "card.slack" }, slack = slack));
    let body = html! {
        <div class="card">
            <p>{ typeset(&card.words) }</p>
            <div class="sides">
                <dl>
                    <dt>{ plain!("card.general") }</dt><dd>{ typeset(&card.formula) }</dd>
                    <dt>{ plain!("card.here") }</dt>
                    <dd>{ typeset(&card.values) }{ " " }{ slack.map(|slack| html! { <span class="slack">{ slack }</span> }) }</dd>
                </dl>
                if card.slack.is_none() { { alphas(view.story.instance.processors()) } }
            </div>
        </div>
    };
    panel("card", typeset(&card.title), body)
}
