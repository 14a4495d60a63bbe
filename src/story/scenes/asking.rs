//! Practice's questions in chapters 1, 2 and 4. Each starts from a blank scene, so that none shows its outcome.

use super::releases;
use super::shift_test::show_shift;
use crate::story::practice::QuestionKind;
use crate::story::pseudocode::CodeLine;
use crate::story::scene::{Mark, Scene};
use crate::story::step::{Probe, Step};
use crate::story::timeline::Story;
use crate::text::msg;

/// Returns whether the step has one of these questions.
pub fn ask(story: &Story, scene: &mut Scene) -> bool {
    match (story.steps[scene.step], QuestionKind::at(story, scene.step)) {
        (Step::Push { task, .. }, _) => release(story, scene, task),
        (Step::Range, _) => scene.say(CodeLine::SetRange, msg!("ask.low-end")),
        (Step::Probe(Probe { fails, works, .. }), Some(QuestionKind::Midpoint)) => {
            scene.say(CodeLine::TryMiddle, msg!("ask.midpoint", fails, works));
        }
        (Step::Probe(probe), Some(QuestionKind::LeastShift)) => least_shift(story, scene, probe),
        (Step::Append { start, .. }, _) => {
            scene.known.listed = start;
            scene.say(CodeLine::ForEachDueDate, msg!("ask.group"));
        }
        _ => return false,
    }
    true
}

fn release(story: &Story, scene: &mut Scene, task: usize) {
    releases::undo_later_pushes(story, scene);
    let from = story.instance.tasks()[task].release;
    let predecessors = story.instance.graph().predecessors(task);
    scene.known.release[task] = from;
    scene.marks.set([task], Mark::Focus);
    scene.marks.set(predecessors.iter().copied(), Mark::Involved);
    scene.marks.arcs = predecessors.iter().map(|&before| (before, task)).collect();
    let caption = msg!("ask.push", task = story.name(task), from, before = story.names(predecessors));
    scene.say(CodeLine::PushRelease, caption);
}

fn least_shift(story: &Story, scene: &mut Scene, Probe { delta, fails, works }: Probe) {
    show_shift(story, scene, delta);
    scene.say(CodeLine::TryMiddle, msg!("ask.least-shift", fails, works, delta));
}
