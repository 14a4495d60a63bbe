//! Chapter 1: the problem is introduced, and release times are pushed along the arcs.

use crate::story::chapter::Chapter;
use crate::story::pseudocode::CodeLine;
use crate::story::reason::Reason;
use crate::story::scene::{Mark, Scene};
use crate::story::step::Step;
use crate::story::timeline::Story;
use crate::text::msg;

fn pushed_tasks(steps: &[Step]) -> impl Iterator<Item = usize> {
    steps.iter().filter_map(|step| match step {
        Step::Push { task, .. } => Some(*task),
        _ => None,
    })
}

/// Gives back their typed release times to the tasks that later steps will push.
pub fn undo_later_pushes(story: &Story, scene: &mut Scene) {
    let later_steps = &story.steps[scene.step + 1..story.chapter_steps(Chapter::Releases).end];
    for task in pushed_tasks(later_steps) {
        scene.known.release[task] = story.instance.tasks()[task].release;
    }
}

/// The steps that state the problem.
pub fn introduce(story: &Story, scene: &mut Scene, step: Step, reason: Option<Reason>) {
    undo_later_pushes(story, scene);
    let instance = &story.instance;
    let caption = match step {
        Step::Problem => msg!("step.problem", n = instance.tasks().len(), m = instance.processors()),
        Step::Arcs => {
            mark_first_arc(story, scene);
            msg!("step.arcs")
        }
        Step::Dates => msg!("step.dates"),
        Step::Goal if reason.is_some() => msg!("why.hardness"),
        Step::Goal if story.is_about_makespan() => msg!("step.goal-makespan"),
        Step::Goal => msg!("step.goal"),
        _ => story.definition().plan(),
    };
    scene.say(CodeLine::ReadTasks, caption);
}

/// Marks an arc and its two tasks, as an example.
pub fn mark_first_arc(story: &Story, scene: &mut Scene) {
    if let Some((before, after)) = story.instance.graph().arcs().next() {
        scene.marks.arcs.push((before, after));
        scene.marks.set([before], Mark::Focus);
        scene.marks.set([after], Mark::Involved);
    }
}

pub fn push(story: &Story, scene: &mut Scene, task: usize, by: usize) {
    undo_later_pushes(story, scene);
    scene.marks.set([task], Mark::Focus);
    scene.marks.set([by], Mark::Involved);
    scene.marks.arcs.push((by, task));
    let caption = msg!(
        "step.push",
        task = story.name(task),
        before = story.name(by),
        start = scene.known.release[by],
        from = story.instance.tasks()[task].release,
        to = scene.known.release[task],
    );
    scene.say(CodeLine::PushRelease, caption);
}

pub fn done(story: &Story, scene: &mut Scene, reason: Option<Reason>) {
    let pushed: Vec<usize> = pushed_tasks(&story.steps[..scene.step]).collect();
    let caption = match pushed.len() {
        _ if reason.is_some() => msg!("why.no-schedule-lost"),
        0 => msg!("step.releases-same"),
        count => msg!("step.releases-done", count),
    };
    scene.marks.set(pushed, Mark::Involved);
    scene.say(CodeLine::UseReleases, caption);
}
