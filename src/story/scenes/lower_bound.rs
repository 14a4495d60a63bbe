//! Chapter 2: why the search by halving works, and why Δ* is a lower bound.

use super::search::search_panel;
use super::shift_test::{show_example_shift, show_shift, show_sketch};
use crate::algorithm::list;
use crate::model::Time;
use crate::story::panels::{DatesPanel, MainPanel, OldDateStage, SketchSubject};
use crate::story::pseudocode::CodeLine;
use crate::story::reason::Reason;
use crate::story::scene::{Scene, Viewpoint};
use crate::story::timeline::Story;
use crate::text::msg;

pub fn larger_shifts_pass(story: &Story, scene: &mut Scene, reason: Option<Reason>, viewpoint: Viewpoint) {
    show_example_shift(story, scene, viewpoint);
    if !viewpoint.has_open_questions {
        scene.known.due = Some(story.solution().modified_due.clone());
    }
    if let Some(reason) = reason {
        show_sketch(scene, SketchSubject::OldDate(stage_of_sketch(reason)));
    }
    let caption = match reason {
        None => msg!("step.search"),
        Some(Reason::OldDates) => msg!("why.old-dates"),
        Some(Reason::SupposeLower) => msg!("why.suppose-lower"),
        Some(Reason::SameSuccessor) => msg!("why.same-successor"),
        Some(Reason::SameSet) => msg!("why.same-set"),
        Some(Reason::SameEnd) => msg!("why.same-end"),
        Some(Reason::SameWindow) => msg!("why.same-window"),
        Some(Reason::EarlierStart) => msg!("why.earlier-start"),
        Some(Reason::BelowStart) => msg!("why.below-start"),
        Some(Reason::StillFull) => msg!("why.still-full"),
        Some(Reason::SameRule) => msg!("why.same-rule"),
        Some(_) => msg!("why.never-lower"),
    };
    scene.say(CodeLine::TryMiddle, caption);
}

fn stage_of_sketch(reason: Reason) -> OldDateStage {
    match reason {
        Reason::SupposeLower | Reason::SameSuccessor | Reason::SameRule => OldDateStage::Falls,
        Reason::SameSet | Reason::SameEnd | Reason::SameWindow => OldDateStage::EarlyWindow,
        Reason::EarlierStart => OldDateStage::LongerWindow,
        Reason::BelowStart | Reason::StillFull => OldDateStage::SlotsNeeded,
        _ => OldDateStage::Above,
    }
}

/// Shows each task's time window at a shift, with the task's slot in some schedule marked inside it.
fn show_schedule_at(story: &Story, scene: &mut Scene, delta: Time, completion: Vec<Time>) {
    show_shift(story, scene, delta);
    let panel = DatesPanel { has_bars: true, schedule: Some(completion), ..DatesPanel::default() };
    scene.main = MainPanel::Dates(Box::new(panel));
}

pub fn range_is_enough(story: &Story, scene: &mut Scene, reason: Reason) {
    let delta = search_panel(story, scene).high;
    let table_order: Vec<usize> = (0..story.instance.tasks().len()).collect();
    let schedule = list::schedule(&story.instance, &table_order);
    show_schedule_at(story, scene, delta, schedule.completion().to_vec());
    let caption = match reason {
        Reason::NoEmptySlot => msg!("why.no-empty-slot", n = table_order.len()),
        Reason::SomeTaskCanRun => msg!("why.some-task-can-run"),
        Reason::AtMostNSlots => msg!("why.at-most-n-slots"),
        Reason::EveryInstance => msg!("why.every-instance"),
        _ => msg!("why.range", delta),
    };
    scene.say(CodeLine::SetRange, caption);
}

pub fn show(story: &Story, scene: &mut Scene, reason: Option<Reason>, viewpoint: Viewpoint) {
    let bounds = &story.computation.bounds;
    // A schedule that may not be optimal appears only once a caption has said what it is.
    let is_unexplained = bounds.proved().is_none() && matches!(reason, None | Some(Reason::OptimumIsWhole));
    if viewpoint.has_open_questions || is_unexplained {
        show_shift(story, scene, story.solution().delta);
    } else {
        show_schedule_at(story, scene, bounds.upper, bounds.completion.clone());
    }
    let caption = match (reason, bounds.proved()) {
        (None, _) => msg!("step.lower-bound"),
        (Some(Reason::OptimumIsWhole), _) => msg!("why.optimum-is-whole"),
        (Some(Reason::OptimalSchedule), Some(lmax)) => msg!("why.optimal-schedule", lmax),
        (Some(Reason::OptimalSchedule), None) => msg!("why.some-schedule", lmax = bounds.upper),
        (Some(Reason::StillMet), _) => msg!("why.still-met"),
        (Some(_), _) => msg!("why.optimum-passes"),
    };
    scene.say(CodeLine::LeastShift, caption);
}
