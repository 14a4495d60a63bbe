//! The rival rules, each with its chart.

use std::cmp::Ordering;

use yew::prelude::*;

use super::other_chart::OtherChart;
use super::progress::progress_or_resume;
use crate::explore::optimum::Bounds;
use crate::explore::rivals::Rule;
use crate::model::{Instance, Schedule, Time};
use crate::state::{JobKind, Shared};
use crate::text::{Message, msg};
use crate::ui::lecture::LectureProps;
use crate::ui::widgets::typeset;
use crate::work::Comparison;

/// The rows are low, so that several charts are in view together.
const ROW_HEIGHT: usize = 23;

#[derive(PartialEq, Properties)]
pub struct RivalsProps {
    pub lecture: LectureProps,
    pub bounds: Shared<Bounds>,
    pub comparison: Option<Shared<Comparison>>,
    pub is_comparing: bool,
}

struct RuleResult {
    rule: Rule,
    schedule: Shared<Schedule>,
    lmax: Time,
}

#[function_component]
pub fn RivalsTool(RivalsProps { lecture, bounds, comparison, is_comparing }: &RivalsProps) -> Html {
    let story = &lecture.story;
    let results = use_memo(comparison.clone(), |comparison| {
        comparison.as_ref().map(|comparison| rule_results(comparison, &story.instance))
    });
    let Some(results) = &*results else {
        return progress_or_resume(JobKind::Compare, *is_comparing, &lecture.dispatch);
    };
    let rules = results.iter().map(|result| msg!("rivals.one", lmax = result.lmax, rule = result.rule.name()));
    html! {<>
        <p>{ say!("rivals.all", lmax = story.solution().lmax, rules = Message::list(rules, results.len())) }</p>
        <div class="rivals">{ for results.iter().map(|result| rule_card(lecture, result, bounds.upper)) }</div>
        <p class="hint">{ say!("rivals.legend") }</p>
    </>}
}

fn rule_results(comparison: &Comparison, instance: &Instance) -> Vec<RuleResult> {
    let mut results = Vec::new();
    for (&rule, schedule) in Rule::ALL.iter().zip(&comparison.rivals) {
        let lmax = schedule.lmax(instance).unwrap_or_default();
        results.push(RuleResult { rule, schedule: Shared::new(schedule.clone()), lmax });
    }
    results
}

fn rule_card(lecture: &LectureProps, result: &RuleResult, tolerated: Time) -> Html {
    let &RuleResult { rule, lmax, .. } = result;
    let against_algorithm = match lmax.cmp(&lecture.story.solution().lmax) {
        Ordering::Less => say!("rivals.better", lmax),
        Ordering::Equal => say!("rivals.same", lmax),
        Ordering::Greater => say!("rivals.worse", lmax),
    };
    html! {
        <div data-rule={rule.key()} data-value={lmax.to_string()}>
            <div class="row">
                <h3 class="gap">{ rule.name().to_string() }</h3>
                <span>{ against_algorithm }</span>
            </div>
            <OtherChart
                lecture={lecture.clone()}
                name="rival"
                label={rule.name()}
                schedule={result.schedule.clone()}
                {tolerated}
                row_height={ROW_HEIGHT}
            />
            <p class="hint">{ typeset(&rule.where_optimal()) }</p>
        </div>
    }
}
