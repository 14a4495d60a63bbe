//! Chapter 3: the reductions at Δ*, and any other window that the user inspects.

use super::window::{show_reduction, show_window, undo_reduction};
use crate::algorithm::due_dates::Window;
use crate::model::Time;
use crate::story::panels::{MainPanel, WindowPanel};
use crate::story::pseudocode::CodeLine;
use crate::story::reason::Reason;
use crate::story::scene::{Mark, Scene};
use crate::story::timeline::Story;
use crate::text::{Message, msg};

pub fn shifted(story: &Story, scene: &mut Scene) {
    let trace = &story.computation.trace;
    scene.known.due = Some(trace.replay(&story.instance, 0));
    scene.say(CodeLine::ShiftDueDates, msg!("step.shifted", delta = trace.delta));
}

pub fn full_window(story: &Story, scene: &mut Scene, index: usize) {
    show_reduction(story, scene, &story.computation.trace, index);
    undo_reduction(scene);
    let Some(WindowPanel { window, competitors, .. }) = scene.window() else { return };
    let task = story.name(window.task);
    let caption = msg!("step.full-window", task, size = competitors.size(), s = window.start, d = window.end);
    scene.say(CodeLine::Reduce, caption);
}

pub fn reduce(story: &Story, scene: &mut Scene, index: usize, reason: Option<Reason>) {
    let trace = &story.computation.trace;
    let statement = show_reduction(story, scene, trace, index);
    let caption = match reason {
        None => Some(statement),
        Some(Reason::TaskTooMany) => task_too_many(story, scene),
        Some(_) => others_follow(story, scene),
    };
    let code_line = if trace.reductions[index].successor.is_some() { CodeLine::Cap } else { CodeLine::Reduce };
    scene.say(code_line, caption.unwrap_or_default());
}

fn task_too_many(story: &Story, scene: &mut Scene) -> Option<Message> {
    undo_reduction(scene);
    let MainPanel::Dates(dates) = &mut scene.main else { return None };
    let panel = dates.window.as_mut()?;
    let Window { task, start: s, end: d } = panel.window;
    let task = story.name(task);
    if s == panel.old_due {
        return Some(msg!("why.ends-before-window", task, s, d));
    }
    panel.has_ghost = true;
    let capacity = panel.window.capacity(story.instance.processors());
    Some(msg!("why.task-too-many", task, s, d, count = panel.competitors.size() + 1, capacity))
}

fn others_follow(story: &Story, scene: &Scene) -> Option<Message> {
    let panel = scene.window()?;
    Some(msg!(
        "why.others-follow",
        task = story.name(panel.window.task),
        s = panel.window.start,
        d = panel.window.end,
        slots = panel.competitors.size().div_ceil(story.instance.processors()),
        to = panel.new_due?,
    ))
}

pub fn consistent(story: &Story, scene: &mut Scene) {
    let reductions = &story.computation.trace.reductions;
    scene.marks.set(reductions.iter().map(|reduction| reduction.window.task), Mark::Involved);
    let caption = match reductions.len() {
        0 => msg!("step.consistent-at-once"),
        count => msg!("step.consistent", count),
    };
    scene.say(CodeLine::UntilConsistent, caption);
}

/// The nearest triple to `window` that has r_i ≤ s ≤ D_i ≤ d.
fn nearest_valid(window: Window, release: &[Time], due: &[Time]) -> Window {
    let task = window.task.min(due.len() - 1);
    Window { task, start: window.start.max(release[task]).min(due[task]), end: window.end.max(due[task]) }
}

/// Tries the rule on a window of the user's choice, under the due dates that the step has left.
pub fn inspect(story: &Story, scene: &mut Scene, window: Window) {
    let Some(due) = &scene.known.due else { return };
    let processors = story.instance.processors();
    let window = nearest_valid(window, &scene.known.release, due);
    let competitors = window.competitors(&story.instance, &scene.known.release, due);
    let old_due = due[window.task];
    let deadline = window.deadline(processors, competitors.size());

    let task = &story.name(window.task);
    let count = msg!(
        "step.inspect",
        task,
        s = window.start,
        d = window.end,
        size = competitors.size(),
        capacity = window.capacity(processors),
    );
    let verdict = match deadline {
        None => msg!("step.inspect-room", task),
        Some(to) if to < old_due => msg!("step.inspect-lowers", task, from = old_due, to),
        Some(to) => msg!("step.inspect-met", task, to),
    };
    scene.say(CodeLine::Reduce, count.then(verdict));
    let new_due = deadline.filter(|&to| to < old_due);
    show_window(story, scene, WindowPanel { window, competitors, is_cap: false, has_ghost: false, old_due, new_due });
}
