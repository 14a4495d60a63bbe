//! Chapters 1 to 3: release times, the search for Δ*, and the reductions of due dates.

use super::{Inspection, Mark, Scene, Viewpoint, WindowShown};
use crate::algorithm::due_dates::{Crowd, Reduction, Trace, Window};
use crate::algorithm::shift::paper_range;
use crate::model::Time;
use crate::rich;
use crate::story::{Step, Story};
use crate::text::Rich;

pub fn stage(story: &Story, scene: &mut Scene, step: Step, viewpoint: Viewpoint) {
    match step.chapter() {
        1 => releases(story, scene, step),
        2 => search(story, scene, step, viewpoint),
        _ => due_dates(story, scene, step, viewpoint.inspection),
    }
}

fn releases(story: &Story, scene: &mut Scene, step: Step) {
    let tasks = story.instance.tasks();
    let mut pushed = Vec::new();
    for (index, other) in story.steps[story.chapter_steps(1)].iter().enumerate() {
        match *other {
            Step::Push { task, .. } if index > scene.step => scene.release[task] = tasks[task].release,
            Step::Push { task, .. } => pushed.push(task),
            _ => {}
        }
    }
    match step {
        Step::Problem => scene.say(1, rich!("step.problem", n = tasks.len(), m = story.instance.processors())),
        Step::Push { task, by } => {
            scene.mark([task], Mark::Focus);
            scene.mark([by], Mark::Involved);
            scene.marked_arcs.push((by, task));
            let (name, before) = (story.name(task), story.name(by));
            let (start, from, to) = (scene.release[by], tasks[task].release, scene.release[task]);
            scene.say(3, rich!("step.push", task = name, before = before, start = start, from = from, to = to));
        }
        _ => {
            let key = if pushed.is_empty() { "step.releases-same" } else { "step.releases-done" };
            scene.say(4, rich!(key, count = pushed.len()));
            scene.mark(pushed, Mark::Involved);
        }
    }
}

fn search(story: &Story, scene: &mut Scene, step: Step, viewpoint: Viewpoint) {
    let (tasks, least) = (story.instance.tasks(), story.solution().delta);
    let inspected = match viewpoint.inspection {
        Some(Inspection::Shift { delta, progress }) => Some((delta, progress)),
        _ => None,
    };
    let (delta, progress) = match (inspected, step) {
        (Some(inspected), _) => inspected,
        (None, Step::Probe(probe)) => (probe.delta, None),
        (None, Step::ShiftFound) => (least, None),
        (None, _) => {
            let (fails, works) = paper_range(&story.instance, &scene.release).unwrap_or_default();
            let task = (0..tasks.len()).find(|&task| scene.release[task] - tasks[task].due == fails).unwrap_or(0);
            scene.mark([task], Mark::Focus);
            scene.delta = Some(fails);
            scene.due = Some(tasks.iter().map(|task| task.due + fails).collect());
            return scene.say(1, rich!("step.range", fails = fails, works = works, task = story.name(task)));
        }
    };
    scene.delta = Some(delta);
    let mut known = story.answer.probes.iter().chain([&story.answer.trace]).chain(viewpoint.extra_trace);
    let (line, outcome) = if delta >= least { (3, "step.probe-works") } else { (4, "step.probe-fails") };
    let Some(trace) = known.find(|trace| trace.delta == delta) else {
        scene.missing_trace = Some(delta);
        return scene.say(line, rich!(outcome, delta = delta).then(rich!("step.probe-pending")));
    };
    let total = trace.reductions.len();
    scene.progress = Some((progress.unwrap_or(total).min(total), total));
    let detail = match (progress.map(|count| count.min(total)), trace.failure) {
        (Some(count @ 1..), None) => reduce(story, scene, trace, count - 1),
        (Some(count @ 1..), Some(_)) if count < total => reduce(story, scene, trace, count - 1),
        (Some(0), _) if total > 0 => {
            scene.due = Some(trace.replay(&story.instance, 0));
            rich!("step.probe-start")
        }
        (_, Some(task)) => failure(story, scene, trace, task),
        (_, None) => {
            scene.due = trace.due_dates(&story.instance);
            scene.mark(trace.reductions.iter().map(|reduction| reduction.window.task), Mark::Involved);
            rich!("step.probe-room", count = total)
        }
    };
    match (inspected, step) {
        (None, Step::ShiftFound) => scene.say(5, rich!("step.shift-found", delta = least, below = least - 1)),
        _ => scene.say(line, rich!(outcome, delta = delta).then(detail)),
    }
}

fn failure(story: &Story, scene: &mut Scene, trace: &Trace, task: usize) -> Rich {
    let release = scene.release[task];
    if let Some(last) = trace.reductions.len().checked_sub(1) {
        return reduce(story, scene, trace, last).then(rich!("step.no-room", release = release));
    }
    let due = trace.replay(&story.instance, 0);
    let sentence = rich!("step.hopeless", task = story.name(task), due = due[task], release = release);
    scene.mark([task], Mark::Focus);
    scene.due = Some(due);
    sentence
}

fn show_window(story: &Story, scene: &mut Scene, shown: WindowShown) {
    let task = shown.window.task;
    scene.marks.fill(Mark::None);
    scene.mark(shown.crowd.successors.iter().copied(), Mark::Successor);
    scene.mark(shown.crowd.late_releases.iter().copied(), Mark::LateRelease);
    scene.mark([task], Mark::Focus);
    let follows = |other: usize| scene.marks[other] == Mark::Successor;
    let arcs = story.instance.graph().arcs().filter(|&(from, to)| follows(to) && (from == task || follows(from)));
    scene.marked_arcs = arcs.collect();
    scene.span = Some((shown.window.start, shown.window.end)).filter(|_| !shown.is_cap);
    scene.window = Some(shown);
}

/// Stages one reduction of a trace and returns its sentence.
fn reduce(story: &Story, scene: &mut Scene, trace: &Trace, index: usize) -> Rich {
    let Reduction { window, from, to, successor } = trace.reductions[index];
    let mut due = trace.replay(&story.instance, index);
    let crowd = match successor {
        Some(next) => Crowd { successors: vec![next], late_releases: Vec::new() },
        None => window.crowd(&story.instance, &scene.release, &due),
    };
    let (task, size, m) = (story.name(window.task), crowd.size(), story.instance.processors());
    let sentence = match (successor, scene.veiled) {
        (Some(next), true) => rich!("ask.cap", task = task, next = story.name(next), due = window.end),
        (Some(next), false) => {
            rich!("step.cap", task = task, next = story.name(next), due = window.end, from = from, to = to)
        }
        (None, true) => rich!("ask.window", task = task, size = size, s = window.start, d = window.end),
        (None, false) => rich!(
            "step.reduce",
            task = task,
            size = size,
            s = window.start,
            d = window.end,
            m = m,
            slots = size.div_ceil(m),
            from = from,
            to = to,
        ),
    };
    let to = Some(to).filter(|_| !scene.veiled);
    due[window.task] = to.unwrap_or(from);
    scene.due = Some(due);
    show_window(story, scene, WindowShown { window, crowd, is_cap: successor.is_some(), from, to });
    sentence
}

fn due_dates(story: &Story, scene: &mut Scene, step: Step, inspection: Option<Inspection>) {
    let trace = &story.answer.trace;
    match step {
        Step::Shifted => {
            scene.due = Some(trace.replay(&story.instance, 0));
            scene.say(1, rich!("step.shifted", delta = trace.delta));
        }
        Step::Reduce(index) => {
            let sentence = reduce(story, scene, trace, index);
            scene.say(if trace.reductions[index].successor.is_some() { 3 } else { 4 }, sentence);
        }
        _ => {
            let count = trace.reductions.len();
            scene.mark(trace.reductions.iter().map(|reduction| reduction.window.task), Mark::Involved);
            scene.say(5, rich!(if count == 0 { "step.consistent-at-once" } else { "step.consistent" }, count = count));
        }
    }
    if let Some(Inspection::Window(window)) = inspection.filter(|_| !scene.veiled) {
        inspect(story, scene, window);
    }
}

/// The nearest triple to `window` that has r_i ≤ s ≤ D_i ≤ d.
fn nearest_triple(window: Window, release: &[Time], due: &[Time]) -> Window {
    let task = window.task.min(due.len() - 1);
    Window { task, start: window.start.max(release[task]).min(due[task]), end: window.end.max(due[task]) }
}

fn inspect(story: &Story, scene: &mut Scene, window: Window) {
    let Some(due) = &scene.due else { return };
    let window = nearest_triple(window, &scene.release, due);
    let (crowd, from) = (window.crowd(&story.instance, &scene.release, due), due[window.task]);
    let processors = story.instance.processors();
    let deadline = window.deadline(processors, crowd.size());
    let verdict = match deadline {
        None => rich!("step.inspect-room", task = story.name(window.task)),
        Some(to) if to < from => rich!("step.inspect-lowers", task = story.name(window.task), from = from, to = to),
        Some(to) => rich!("step.inspect-met", task = story.name(window.task), to = to),
    };
    let (size, places) = (crowd.size(), window.places(processors));
    let count = rich!(
        "step.inspect",
        task = story.name(window.task),
        s = window.start,
        d = window.end,
        size = size,
        places = places
    );
    scene.say(4, count.then(verdict));
    show_window(story, scene, WindowShown { window, crowd, is_cap: false, from, to: deadline.filter(|&to| to < from) });
}
