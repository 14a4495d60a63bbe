//! One window and the tasks that compete for it, as chapters 2 and 3 show them.

use crate::algorithm::due_dates::{Competitors, Reduction, Trace};
use crate::model::Interval;
use crate::story::panels::{MainPanel, WindowPanel};
use crate::story::scene::{Mark, Scene};
use crate::story::timeline::Story;
use crate::text::{Message, msg};

pub fn show_window(story: &Story, scene: &mut Scene, panel: WindowPanel) {
    let WindowPanel { window, competitors, is_cap, .. } = &panel;
    let marks = &mut scene.marks;
    marks.tasks.fill(Mark::None);
    marks.set(competitors.successors.iter().copied(), Mark::Successor);
    marks.set(competitors.late_releases.iter().copied(), Mark::LateRelease);
    marks.set([window.task], Mark::Focus);

    let follows = |task: usize| marks.tasks[task] == Mark::Successor;
    let is_on_a_path = |&(from, to): &(usize, usize)| follows(to) && (from == window.task || follows(from));
    marks.arcs = story.instance.graph().arcs().filter(is_on_a_path).collect();
    marks.interval = if *is_cap { None } else { Some(Interval { start: window.start, end: window.end }) };

    if let MainPanel::Dates(dates) = &mut scene.main {
        // The window shares the room with the bars only where there is no number line or question.
        dates.has_bars = dates.has_window_picker;
        dates.window = Some(panel);
    }
}

/// Takes back the reduction that the scene shows, and leaves its window.
pub fn undo_reduction(scene: &mut Scene) {
    if let MainPanel::Dates(dates) = &mut scene.main
        && let Some(panel) = &mut dates.window
    {
        panel.new_due = None;
        if let Some(due) = &mut scene.known.due {
            due[panel.window.task] = panel.old_due;
        }
    }
}

/// Shows one reduction of a trace and returns its sentence.
pub fn show_reduction(story: &Story, scene: &mut Scene, trace: &Trace, index: usize) -> Message {
    let reduction = trace.reductions[index];
    let Reduction { window, from, to, successor } = reduction;
    let mut due = trace.replay(&story.instance, index);
    let competitors = match successor {
        Some(next) => Competitors { successors: vec![next], late_releases: Vec::new() },
        None => window.competitors(&story.instance, &scene.known.release, &due),
    };
    let size = competitors.size();
    let is_cap = successor.is_some();
    let new_due = if scene.is_asking { None } else { Some(to) };
    due[window.task] = new_due.unwrap_or(from);
    scene.known.due = Some(due);
    show_window(story, scene, WindowPanel { window, competitors, is_cap, has_ghost: false, old_due: from, new_due });
    if scene.is_asking { question(story, reduction, size) } else { statement(story, reduction, size) }
}

fn question(story: &Story, Reduction { window, successor, .. }: Reduction, size: usize) -> Message {
    let task = story.name(window.task);
    match successor {
        Some(next) => msg!("ask.cap", task, next = story.name(next), due = window.end),
        None => msg!("ask.window", task, size, s = window.start, d = window.end),
    }
}

fn statement(story: &Story, Reduction { window, from, to, successor }: Reduction, size: usize) -> Message {
    let task = story.name(window.task);
    let m = story.instance.processors();
    match successor {
        Some(next) => msg!("step.cap", task, next = story.name(next), due = window.end, from, to),
        None => msg!("step.reduce", task, size, d = window.end, slots = size.div_ceil(m), from, to),
    }
}
