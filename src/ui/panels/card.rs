//! A lemma or a theorem: its words, its formula and this instance's values.

use num_rational::Rational64;
use yew::prelude::*;

use super::frame::lower_frame;
use crate::proof::guarantees::alpha;
use crate::story::cards::Card;
use crate::text::plain;
use crate::ui::widgets::typeset;

const ALPHA_COLUMNS: usize = 8;

pub fn view(card: &Card, processors: usize) -> Html {
    let body = html! {
        <div class="card">
            <p>{ typeset(&card.words) }</p>
            <div class="sides">
                <dl>
                    <dt>{ plain!("card.general") }</dt>
                    <dd>{ typeset(&card.formula) }</dd>
                    <dt>{ plain!("card.here") }</dt>
                    <dd>{ typeset(&card.values) }{ " " }{ card.slack.map(slack_badge) }</dd>
                </dl>
                // Only the card that defines α is not an inequality.
                if card.slack.is_none() {
                    { alpha_table(processors) }
                }
            </div>
        </div>
    };
    lower_frame("card", &card.title, body)
}

fn slack_badge(slack: Rational64) -> Html {
    let words = if slack == Rational64::ZERO { say!("card.tight") } else { say!("card.slack", slack) };
    html! { <span class="slack">{ words }</span> }
}

/// α for the processor counts round this one.
fn alpha_table(processors: usize) -> Html {
    // An odd count has the same α as the next, so the table starts on one.
    let first = processors.saturating_sub(ALPHA_COLUMNS / 2) / 2 * 2 + 1;
    let counts = first..first + ALPHA_COLUMNS;
    let cell = |count: usize, content: Html| {
        html! { <td class={classes!((count == processors).then_some("current"))}>{ content }</td> }
    };
    html! {
        <table class="alphas">
            <tr>
                <th scope="row">{ say!("symbol.m") }</th>
                { for counts.clone().map(|count| cell(count, count.into())) }
            </tr>
            <tr>
                <th scope="row">{ say!("symbol.α") }</th>
                { for counts.map(|count| cell(count, say!("card.number", value = alpha(count)))) }
            </tr>
        </table>
    }
}
