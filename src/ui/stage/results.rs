//! The headline numbers and what they amount to.

use yew::prelude::*;

use super::View;
use crate::model::Time;
use crate::plain;
use crate::text::number;

#[function_component]
pub fn Results(View { store, story, .. }: &View) -> Html {
    let solution = story.solution();
    let (lower, upper) = (solution.delta, solution.lmax);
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
        0 => say!("result.optimal"),
        gap => say!("result.at-most", gap = gap, allowed = allowed),
    };
    html! {
        <section class="panel results" aria-label={plain!("result.all")}>
            <dl>
                { result("lmax", Some(solution.lmax), number(solution.lmax)) }
                { result("delta", Some(solution.delta), number(solution.delta)) }
                { result("optimum", (lower == upper).then_some(lower), optimum) }
            </dl>
            <p>{ verdict }</p>
        </section>
    }
}
