//! Chapter 2: the bisection for Δ*, and any other shift that the user tries.

use super::window::show_reduction;
use crate::algorithm::due_dates::Trace;
use crate::algorithm::overload::{Overload, find_overload};
use crate::algorithm::shift::{ShiftRange, paper_range};
use crate::model::Time;
use crate::story::panels::{MainPanel, Reductions, SearchPanel};
use crate::story::pseudocode::CodeLine;
use crate::story::scene::{Inspection, Mark, Scene, Viewpoint};
use crate::story::step::Step;
use crate::story::timeline::Story;
use crate::text::{Message, msg};

/// The number line, with the shifts that have been tried up to the scene's step.
pub fn search_panel(story: &Story, scene: &Scene) -> SearchPanel {
    let ShiftRange { fails: low, works: high } = paper_range(&story.instance, &scene.known.release).unwrap_or_default();
    SearchPanel { low, high, tried: tried_shifts(story, scene.step), ..SearchPanel::default() }
}

pub fn show(story: &Story, scene: &mut Scene, step: Step, viewpoint: Viewpoint) {
    let mut panel = search_panel(story, scene);
    let least = story.solution().delta;
    let mut try_shift = |delta: Time, progress: Option<usize>| {
        probe(story, scene, &mut panel, delta, progress, viewpoint.extra_trace);
    };
    match (viewpoint.inspection, step) {
        (Some(Inspection::Shift { delta, progress }), _) => try_shift(delta, progress),
        (_, Step::Probe(probe)) => try_shift(probe.delta, None),
        (_, Step::ShiftFound) => {
            try_shift(least, None);
            scene.say(CodeLine::LeastShift, msg!("step.shift-found", delta = least, below = least - 1));
        }
        _ => range(story, scene, &panel),
    }
    if let MainPanel::Dates(dates) = &mut scene.main {
        dates.search = Some(panel);
    }
}

fn tried_shifts(story: &Story, last_step: usize) -> Vec<Time> {
    let shifts = story.steps[..=last_step].iter().filter_map(|step| match step {
        Step::Probe(probe) => Some(probe.delta),
        _ => None,
    });
    shifts.collect()
}

fn range(story: &Story, scene: &mut Scene, &SearchPanel { low, high, .. }: &SearchPanel) {
    let due: Vec<Time> = story.instance.tasks().iter().map(|task| task.due + low).collect();
    let squeezed = (0..due.len()).find(|&task| due[task] == scene.known.release[task]).unwrap_or(0);
    scene.marks.set([squeezed], Mark::Focus);
    scene.known.delta = Some(low);
    scene.known.due = Some(due);
    scene.say(CodeLine::SetRange, msg!("step.range", fails = low, works = high, task = story.name(squeezed)));
}

/// Shows a shift after `progress` of its reductions, or at its end.
fn probe(
    story: &Story,
    scene: &mut Scene,
    panel: &mut SearchPanel,
    delta: Time,
    progress: Option<usize>,
    extra_trace: Option<&Trace>,
) {
    scene.known.delta = Some(delta);
    let mut traces = story.computation.probes.iter().chain([&story.computation.trace]).chain(extra_trace);
    let details = match traces.find(|trace| trace.delta == delta) {
        Some(trace) => {
            let total = trace.reductions.len();
            let done = progress.map(|done| done.min(total));
            panel.reductions = Some(Reductions { done: done.unwrap_or(total), total });
            show_trace(story, scene, trace, done)
        }
        None => {
            panel.missing_trace = Some(delta);
            msg!("step.probe-pending")
        }
    };
    if delta >= story.solution().delta {
        scene.say(CodeLine::ShiftWorks, msg!("step.probe-works", delta).then(details));
    } else {
        scene.say(CodeLine::ShiftFails, msg!("step.probe-fails", delta).then(details));
    }
}

fn show_trace(story: &Story, scene: &mut Scene, trace: &Trace, done: Option<usize>) -> Message {
    let total = trace.reductions.len();
    let is_at_end = done.is_none_or(|done| done == total);
    match (done, trace.failure) {
        (_, Some(task)) if is_at_end => show_failure(story, scene, trace, task),
        (Some(done @ 1..), _) => show_reduction(story, scene, trace, done - 1),
        _ if !is_at_end => {
            scene.known.due = Some(trace.replay(&story.instance, 0));
            msg!("step.probe-start")
        }
        _ => {
            scene.known.due = trace.due_dates(&story.instance);
            scene.marks.set(trace.reductions.iter().map(|reduction| reduction.window.task), Mark::Involved);
            msg!("step.probe-room", count = total)
        }
    }
}

fn show_failure(story: &Story, scene: &mut Scene, trace: &Trace, task: usize) -> Message {
    let release = scene.known.release[task];
    if let Some(last) = trace.reductions.len().checked_sub(1) {
        let due = trace.replay(&story.instance, last);
        // A reduction leaves a task no slot only if the window from its release, or from a unit later, is overloaded.
        if let Some(overload) = find_overload(story.instance.processors(), &scene.known.release, &due) {
            scene.known.due = Some(due);
            return show_overload(story, scene, overload);
        }
        debug_assert!(false, "a failed probe has an overloaded window");
        return show_reduction(story, scene, trace, last);
    }
    let due = trace.replay(&story.instance, 0);
    let sentence = msg!("step.hopeless", task = story.name(task), due = due[task], release);
    scene.marks.set([task], Mark::Focus);
    scene.known.due = Some(due);
    sentence
}

/// The reductions fail at whichever task they try first, which is not to blame when a window is overloaded.
fn show_overload(story: &Story, scene: &mut Scene, Overload { window, tasks }: Overload) -> Message {
    let capacity = story.instance.processors() as Time * (window.end - window.start);
    // Rule 2 allows the window for the task that is released as the window starts.
    let first_released = tasks.iter().copied().min_by_key(|&task| scene.known.release[task]).unwrap_or_default();
    let task = story.name(first_released);
    let sentence = msg!("step.overloaded", task, size = tasks.len(), s = window.start, d = window.end, capacity);
    scene.marks.interval = Some(window);
    scene.marks.set(tasks, Mark::Focus);
    sentence
}
