//! The headline numbers and what they amount to.

use yew::prelude::*;

use crate::model::{Ties, Time};
use crate::state::{Action, Explore, Lane, Tool};
use crate::story::Story;
use crate::text::{number, plain};
use crate::ui::explore::tie_key;
use crate::ui::store::Store;
use crate::ui::widgets::{Button, Same};

#[derive(PartialEq, Properties)]
pub struct ResultsProps {
    pub store: Store,
    pub story: Same<Story>,
}

#[function_component]
pub fn Results(ResultsProps { store, story: Same(story) }: &ResultsProps) -> Html {
    let solution = story.solution();
    let bounds = store.explorer.bounds.as_deref().unwrap_or(&story.computation.bounds);
    let (lower, upper) = (bounds.lower, bounds.upper);
    let result = |name: &'static str, known: Option<Time>, shown: String| {
        let value = known.filter(|_| !store.is_stale).map(|value| value.to_string());
        html! {
            <div class="result">
                <dt>{ say!(&format!("result.{name}")) }</dt>
                <dd data-result={value.is_some().then_some(name)} data-value={value}>{ shown }</dd>
            </div>
        }
    };
    let optimum = if lower == upper { number(lower) } else { plain!("result.between", lower = lower, upper = upper) };
    let allowed = story.guarantees.by_release(lower) - lower;
    let verdict = match solution.lmax - lower {
        0 if story.has_late_task() => say!("result.late-but-optimal"),
        0 if story.instance.tasks().iter().all(|task| task.due == 0) => say!("result.shortest"),
        0 => say!("result.optimal"),
        gap if lower == upper => say!("result.above", gap = gap, allowed = allowed),
        gap => say!("result.at-most", gap = gap, allowed = allowed),
    };
    let ties = &store.document().ties;
    let toggled = store.explorer.tool.is_none().then_some(Tool::Optimum);
    html! {
        <section class="panel results" aria-label={plain!("result.all")}>
            // While a tool is open there is no caption to tell of a change.
            <dl aria-live={store.explorer.tool.map(|_| "polite")} aria-atomic="true">
                { result("lmax", Some(solution.lmax), number(solution.lmax)) }
                { result("delta", Some(solution.delta), number(solution.delta)) }
                { result("optimum", (lower == upper).then_some(lower), optimum) }
            </dl>
            <p>
                { verdict }
                if *ties != Ties::InstanceOrder { { " " }{ plain!("result.ties", ties = plain!(tie_key(ties)).to_lowercase()) } }
            </p>
            if store.jobs.is_running(Lane::Optimum) {
                <span class="labelled late-comer">
                    <progress aria-label={plain!("result.searching")} />{ Button::new("explore.stop", store.does(Action::Cancel(Lane::Optimum))) }
                </span>
            }
            { Button::new("explore.open", store.does(Action::Explore(Explore::Show(toggled)))).pressed(toggled.is_none()).class("explore-button") }
        </section>
    }
}
