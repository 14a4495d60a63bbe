//! The start of chapter 2: what the test for a shift is.
//!
//! The captions are general. The pictures take their examples from the test at Δ*, except during practice, where
//! those examples would answer later questions.

use super::releases::mark_first_arc;
use super::window::{show_reduction, show_window, undo_reduction};
use crate::algorithm::due_dates::Window;
use crate::model::{Interval, Time};
use crate::story::panels::{MainPanel, WindowPanel};
use crate::story::pseudocode::CodeLine;
use crate::story::reason::Reason;
use crate::story::scene::{Mark, Scene, Viewpoint};
use crate::story::step::Step;
use crate::story::timeline::Story;
use crate::text::{Message, msg};

/// Shows each task's time window at a shift, before any reduction.
pub fn show_shift(story: &Story, scene: &mut Scene, delta: Time) {
    scene.known.delta = Some(delta);
    scene.known.due = Some(story.instance.tasks().iter().map(|task| task.due + delta).collect());
}

pub fn show_example_shift(story: &Story, scene: &mut Scene, viewpoint: Viewpoint) {
    show_shift(story, scene, if viewpoint.has_open_questions { 0 } else { story.solution().delta });
}

pub fn explain(story: &Story, scene: &mut Scene, step: Step, viewpoint: Viewpoint) {
    if step == Step::Shift {
        return scene.say(CodeLine::UseReleases, msg!("step.shift"));
    }
    show_example_shift(story, scene, viewpoint);
    let has_examples = !viewpoint.has_open_questions;
    let trace = &story.computation.trace;
    match step {
        Step::ArcRule => {
            match trace.reductions.iter().position(|reduction| reduction.successor.is_some()) {
                Some(index) if has_examples => drop(show_reduction(story, scene, trace, index)),
                _ => mark_first_arc(story, scene),
            }
            scene.say(CodeLine::Cap, msg!("step.arc-rule"));
        }
        Step::Window => {
            let example = if has_examples { mark_example_window(story, scene) } else { Message::default() };
            scene.say(CodeLine::ForEachWindow, msg!("step.window").then(example));
        }
        Step::Competitors => {
            if has_examples {
                show_example_window(story, scene);
                undo_reduction(scene);
            }
            scene.say(CodeLine::ForEachWindow, msg!("step.competitors"));
        }
        Step::PassOrFail => {
            if has_examples {
                scene.known.due = Some(story.solution().modified_due.clone());
                scene.marks.set(trace.reductions.iter().map(|reduction| reduction.window.task), Mark::Involved);
            }
            scene.say(CodeLine::UntilConsistent, msg!("step.pass-or-fail"));
        }
        _ => scene.say(CodeLine::ShiftDueDates, msg!("step.test")),
    }
}

pub fn window_rule(story: &Story, scene: &mut Scene, reason: Option<Reason>, viewpoint: Viewpoint) {
    show_example_shift(story, scene, viewpoint);
    if !viewpoint.has_open_questions {
        show_example_window(story, scene);
    }
    if matches!(reason, Some(Reason::SupposeLater | Reason::AllInWindow | Reason::NoRoom)) {
        undo_reduction(scene);
        if let MainPanel::Dates(dates) = &mut scene.main
            && let Some(panel) = &mut dates.window
        {
            let is_full = panel.window.deadline(story.instance.processors(), panel.competitors.size()).is_some();
            panel.has_ghost = is_full && panel.window.start < panel.old_due;
        }
    }
    let caption = match reason {
        None => msg!("step.window-rule"),
        Some(Reason::SupposeLater) => msg!("why.suppose-later"),
        Some(Reason::AllInWindow) => msg!("why.all-in-window"),
        Some(Reason::NoRoom) => msg!("why.no-room"),
        Some(_) => msg!("why.slots-needed"),
    };
    scene.say(CodeLine::Reduce, caption);
}

/// The index of the first reduction by Rule 2, if there is one.
fn first_full_window(story: &Story) -> Option<usize> {
    story.computation.trace.reductions.iter().position(|reduction| reduction.successor.is_none())
}

/// The first full window. If no window lowers a date, this is the time from the first task's release to its due date.
fn example_window(story: &Story) -> Window {
    let solution = story.solution();
    match first_full_window(story) {
        Some(index) => story.computation.trace.reductions[index].window,
        None => Window { task: 0, start: solution.effective_release[0], end: solution.modified_due[0] },
    }
}

fn show_dates_before_example(story: &Story, scene: &mut Scene) {
    let trace = &story.computation.trace;
    scene.known.due = Some(trace.replay(&story.instance, first_full_window(story).unwrap_or(trace.reductions.len())));
}

fn mark_example_window(story: &Story, scene: &mut Scene) -> Message {
    let Window { task, start, end } = example_window(story);
    show_dates_before_example(story, scene);
    scene.marks.set([task], Mark::Focus);
    scene.marks.interval = Some(Interval { start, end });
    msg!("step.window-here", task = story.name(task), s = start, d = end)
}

fn show_example_window(story: &Story, scene: &mut Scene) {
    if let Some(index) = first_full_window(story) {
        show_reduction(story, scene, &story.computation.trace, index);
        return;
    }
    show_dates_before_example(story, scene);
    let window = example_window(story);
    let competitors = window.competitors(&story.instance, &scene.known.release, &story.solution().modified_due);
    let panel =
        WindowPanel { window, competitors, is_cap: false, has_ghost: false, old_due: window.end, new_due: None };
    show_window(story, scene, panel);
}
