//! A table of how well each rule does. A row opens that rule's schedule under the timeline's own.

use yew::prelude::*;

use super::progress::progress_or_resume;
use crate::model::{Rule, Time};
use crate::rules;
use crate::state::{Explore, JobKind, Shared};
use crate::text::{msg, number, plain};
use crate::ui::lecture::LectureProps;
use crate::ui::widgets::{Button, typeset};
use crate::work::Comparison;

pub fn rivals_tool(lecture: &LectureProps, comparison: Option<Shared<Comparison>>, is_comparing: bool) -> Html {
    let Some(comparison) = comparison else {
        return progress_or_resume(JobKind::Compare, is_comparing, &lecture.dispatch);
    };
    let objective = if lecture.story.instance.has_due_dates() { msg!("result.lmax") } else { msg!("result.makespan") };
    let rows = Rule::ALL.into_iter().zip(&comparison.lmax_by_rule).map(|(rule, &lmax)| row(lecture, rule, lmax));
    html! {<>
        <p class="muted">{ plain!("rivals.advice") }</p>
        <table class="rivals">
            <thead>
                <tr>
                    <th scope="col">{ plain!("rivals.rule") }</th>
                    <th scope="col">{ typeset(&objective) }</th>
                    <th scope="col">{ plain!("rivals.where") }</th>
                </tr>
            </thead>
            <tbody>{ for rows }</tbody>
        </table>
    </>}
}

fn row(LectureProps { story, dispatch, .. }: &LectureProps, rule: Rule, lmax: Time) -> Html {
    let is_followed = rule == story.rule();
    let name = if is_followed {
        typeset(&rule.name())
    } else {
        Button::new(rule.name(), dispatch.on_click(Explore::CompareWith(rule))).class("link").into()
    };
    html! {
        <tr data-rule={rule.key()} data-value={lmax.to_string()} aria-current={is_followed.then_some("true")}>
            <th scope="row">{ name }</th>
            <td class="figure">{ number(lmax) }</td>
            <td class="muted">{ typeset(&rules::definition(rule).where_optimal()) }</td>
        </tr>
    }
}
