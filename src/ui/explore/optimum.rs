//! The optimum, or the bounds on it, beside the algorithm's result.

use yew::prelude::*;

use super::other_chart::{OtherChart, USUAL_ROW_HEIGHT};
use super::progress::progress_or_resume;
use crate::explore::optimum::Bounds;
use crate::figure::number_lines;
use crate::model::Schedule;
use crate::state::{JobKind, Shared};
use crate::story::Story;
use crate::text::{Message, msg, plain};
use crate::ui::lecture::LectureProps;
use crate::ui::picture::picture;
use crate::ui::widgets::{typeset, use_measure};

#[derive(PartialEq, Properties)]
pub struct OptimumProps {
    pub lecture: LectureProps,
    pub bounds: Shared<Bounds>,
    pub is_searching: bool,
}

#[function_component]
pub fn OptimumTool(OptimumProps { lecture, bounds, is_searching }: &OptimumProps) -> Html {
    let story = &lecture.story;
    let line = use_node_ref();
    let measure = use_measure(&line);
    let best_schedule = use_memo((bounds.clone(), story.clone()), |(bounds, story)| {
        Schedule::new(bounds.completion.clone(), story.solution().list.iter().copied())
    });
    // The line shows the two theorems, which say nothing about the other rules.
    let figure = (measure.is_known() && story.is_garey_johnson())
        .then(|| number_lines::bounds(story, bounds, measure.viewport.width));
    html! {<>
        <div class="row">
            <p class="gap" aria-live="polite">{ typeset(&summary(story, bounds)) }</p>
            if bounds.proved().is_none() {
                { progress_or_resume(JobKind::Optimum, *is_searching, &lecture.dispatch) }
            }
        </div>
        if bounds.upper < story.solution().lmax {
            <OtherChart
                lecture={lecture.clone()}
                name="optimal"
                label={msg!("optimum.chart")}
                schedule={Shared::from(best_schedule)}
                tolerated={bounds.upper}
                row_height={USUAL_ROW_HEIGHT}
            />
        }
        <div class="scroller number-line" ref={line} tabindex="0" role="group" aria-label={plain!("optimum.line")}>
            if let Some(figure) = figure {
                { picture(&figure, &story.instance, measure.zoom, line_in_words(story, bounds)) }
            }
        </div>
    </>}
}

fn summary(story: &Story, bounds: &Bounds) -> Message {
    let solution = story.solution();
    let &Bounds { lower, upper, .. } = bounds;
    let gap = solution.lmax - upper;
    let moved = (0..solution.list.len()).filter(|&task| bounds.completion[task] != solution.completion(task)).count();
    match bounds.proved() {
        Some(_) if gap > 0 => msg!("optimum.beaten", upper, gap, moved),
        Some(_) if story.has_delay() => msg!("optimum.delayed-but-optimal", upper),
        Some(_) => msg!("optimum.attained", upper),
        None if gap > 0 => msg!("optimum.open-beaten", lower, upper, moved),
        None => msg!("optimum.open", lower, upper),
    }
}

fn line_in_words(story: &Story, bounds: &Bounds) -> Message {
    let first = story.guarantees.by_release(bounds.lower);
    let second = story.guarantees.by_due(bounds.lower);
    msg!("optimum.values", delta = story.solution().delta, lmax = story.solution().lmax, first, second)
}
