//! Chapter 1: release times are pushed along the arcs.

use crate::story::chapter::Chapter;
use crate::story::pseudocode::CodeLine;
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

pub fn problem(story: &Story, scene: &mut Scene) {
    undo_later_pushes(story, scene);
    let caption = msg!("step.problem", n = story.instance.tasks().len(), m = story.instance.processors());
    scene.say(CodeLine::ReadTasks, caption);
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

pub fn done(story: &Story, scene: &mut Scene) {
    let pushed: Vec<usize> = pushed_tasks(&story.steps[..scene.step]).collect();
    let caption = match pushed.len() {
        0 => msg!("step.releases-same"),
        count => msg!("step.releases-done", count),
    };
    scene.marks.set(pushed, Mark::Involved);
    scene.say(CodeLine::UseReleases, caption);
}
