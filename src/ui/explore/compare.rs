//! The optimum and the rival rules, each as a chart to hold against the algorithm's.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::pending;
use crate::draw::svg::decimal;
use crate::explore::rivals::Rule;
use crate::figure::number_lines;
use crate::figure::rival::Rival;
use crate::model::{Schedule, Time, Violation};
use crate::state::Lane;
use crate::text::{Message, msg, plain};
use crate::ui::stage::{View, slots_in_words};
use crate::ui::widgets::{Same, picture, reveal, typeset, use_drag, use_measure};

/// For a schedule that the user edits: what is wrong with it, and where a task was dropped.
type Editing = (Rc<Vec<Violation>>, Callback<(usize, Time)>);

#[derive(PartialEq, Properties)]
pub struct ChartProps {
    pub view: View,
    pub name: &'static str,
    pub label: String,
    pub schedule: Rc<Schedule>,
    /// The height of a row.
    pub pitch: u8,
    #[prop_or_default]
    pub editing: Option<Editing>,
}

#[function_component]
pub fn OtherChart(ChartProps { view, name, label, schedule, pitch, editing }: &ChartProps) -> Html {
    let View { store, story, .. } = view;
    let node = use_node_ref();
    let measure = use_measure(&node);
    let tolerated = store.explorer.bounds.as_ref().map_or(story.solution().lmax, |bounds| bounds.upper);
    let rival = Rival {
        instance: &story.instance,
        schedule,
        reference: &story.solution().schedule,
        tolerated,
        violations: editing.as_ref().map(|(violations, _)| violations.as_slice()),
    };
    let on_drop = editing.clone().map(|(violations, on_place)| {
        let (story, schedule, node) = (story.clone(), schedule.clone(), node.clone());
        Callback::from(move |(task, event): (usize, PointerEvent)| {
            let svg = node.cast::<Element>().and_then(|scroller| scroller.first_element_child());
            let x = svg.map(|svg| (f64::from(event.client_x()) - svg.get_bounding_client_rect().left()) / measure.zoom);
            let rival = Rival {
                instance: &story.instance,
                reference: &story.solution().schedule,
                schedule: &schedule,
                tolerated,
                violations: Some(&violations),
            };
            x.and_then(|x| rival.slot_at(measure.room, x)).into_iter().for_each(|slot| on_place.emit((task, slot)));
        })
    });
    use_drag(&node, on_drop, measure.zoom);
    let (scroller, worst) = (node.clone(), editing.is_none().then(|| rival.locate_worst(measure.room)));
    use_effect_with((worst, measure.is_known()), move |(worst, _)| {
        worst.iter().for_each(|&worst| reveal(&scroller, worst, measure.zoom))
    });
    let pitch = rival.least_row_height(measure.room).max(usize::from(*pitch));
    let style = format!("height:{}rem", decimal((rival.rows().min(9) * pitch + 54) as f64 / 16.0));
    html! {<>
        <div class={classes!("scroller", "other", editing.is_some().then_some("draggable"))} ref={node} {style} data-view={*name}
            tabindex="0" role="group" aria-label={label.clone()}>
            if measure.is_known() { { picture(&rival.figure(store.attention(), measure.room), &story.instance, measure.zoom, label.clone()) } }
        </div>
        { slots_in_words(story, schedule.slots(), false) }
    </>}
}

#[function_component]
pub fn Optimum(view: &View) -> Html {
    let View { store, story, .. } = view;
    let node = use_node_ref();
    let measure = use_measure(&node);
    let (solution, bounds) =
        (story.solution(), store.explorer.bounds.clone().unwrap_or_else(|| story.computation.bounds.clone().into()));
    let schedule = use_memo((Same(bounds.clone()), Same(story.clone())), |_| {
        Schedule::new(bounds.completion.clone(), solution.list.iter().copied())
    });
    let moved = (0..solution.list.len()).filter(|&task| bounds.completion[task] != solution.completion(task)).count();
    let key = match (bounds.proved(), bounds.upper < solution.lmax) {
        (Some(_), true) => "optimum.beaten",
        (Some(_), false) if story.has_late_task() => "optimum.late-but-optimal",
        (Some(_), false) => "optimum.attained",
        (None, true) => "optimum.open-beaten",
        (None, false) => "optimum.open",
    };
    html! {<>
        <div class="row">
            <p class="gap" aria-live="polite">{ say!(key, lower = bounds.lower, upper = bounds.upper, gap = solution.lmax - bounds.upper, moved = moved) }</p>
            if bounds.proved().is_none() { { pending(store, Lane::Optimum) } }
        </div>
        if bounds.upper < solution.lmax {
            <OtherChart view={view.clone()} name="optimal" label={plain!("optimum.chart")} {schedule} pitch=36 />
        }
        <div class="scroller number-line" ref={node} tabindex="0" role="group" aria-label={plain!("optimum.line")}>
            if measure.is_known() {
                { picture(&number_lines::bounds(story, &bounds, measure.room.width), &story.instance, measure.zoom, plain!("optimum.values", delta = solution.delta, lmax = solution.lmax, first = story.guarantees.by_release(bounds.lower), second = story.guarantees.by_due(bounds.lower))) }
            }
        </div>
    </>}
}

#[function_component]
pub fn Rivals(view: &View) -> Html {
    let View { store, story, .. } = view;
    let comparison = store.explorer.comparison.clone();
    let schedules = use_memo(comparison.map(Same), |comparison| {
        comparison.as_ref().map(|comparison| comparison.0.rivals.iter().cloned().map(Rc::new).collect::<Vec<_>>())
    });
    let Some(schedules) = &*schedules else { return pending(store, Lane::Compare) };
    let results = || {
        Rule::ALL
            .iter()
            .zip(schedules)
            .map(|(rule, schedule)| (rule, schedule, schedule.lmax(&story.instance).unwrap_or_default()))
    };
    let rules = Message::list(results().map(|(rule, _, lmax)| msg!("rivals.one", lmax = lmax, rule = rule.name())), 6);
    let cards = results().map(|(rule, schedule, lmax)| {
        let against =
            ["rivals.better", "rivals.same", "rivals.worse"][((lmax - story.solution().lmax).signum() + 1) as usize];
        html! {
            <div data-rule={rule.key()} data-value={lmax.to_string()}>
                <div class="row"><h3 class="gap">{ rule.name().to_string() }</h3><span>{ say!(against, lmax = lmax) }</span></div>
                <OtherChart view={view.clone()} name="rival" label={rule.name().to_string()} schedule={schedule.clone()} pitch=23 />
                <p class="hint">{ typeset(&rule.where_optimal()) }</p>
            </div>
        }
    });
    html! {<>
        <p>{ say!("rivals.all", lmax = story.solution().lmax, rules = rules) }</p>
        <div class="rivals">{ for cards }</div>
        <p class="hint">{ say!("rivals.legend") }</p>
    </>}
}
