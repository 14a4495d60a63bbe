//! Chapters 4 and 5: the list, and the slots that it fills.

use super::{Mark, Scene};
use crate::analysis::decomposition::worst_task;
use crate::rich;
use crate::story::{Status, Step, Story};
use crate::text::Rich;

pub fn stage(story: &Story, scene: &mut Scene, step: Step) {
    let solution = story.solution();
    match step {
        Step::Sort => scene.say(1, rich!("step.sort")),
        Step::Append { start, end } => {
            let group = &solution.list[start..end];
            scene.listed = end;
            scene.mark(group.iter().copied(), Mark::Focus);
            let (line, key) = if group.len() == 1 { (2, "step.append") } else { (3, "step.append-tie") };
            scene.say(line, rich!(key, tasks = story.names(group), due = solution.modified_due[group[0]]));
        }
        Step::Rule => {
            scene.slot = Some(solution.schedule.slots()[0].time);
            scene.say(2, rich!("step.rule", m = story.instance.processors()));
        }
        Step::Fill(index) => fill(story, scene, index),
        _ => lateness(story, scene),
    }
}

fn fill(story: &Story, scene: &mut Scene, index: usize) {
    let slots = story.solution().schedule.slots();
    let (time, tasks) = (slots[index].time, &slots[index].tasks);
    scene.slot = Some(time);
    scene.span = Some((time - 1, time));
    scene.filled_to = Some(time - i64::from(scene.veiled));
    if scene.veiled {
        return scene.say(3, rich!("ask.slot", slot = time));
    }
    scene.mark(tasks.iter().copied(), Mark::Focus);
    let previous = index.checked_sub(1).map_or(0, |before| slots[before].time);
    let jump = if previous + 1 < time { rich!("step.jump", time = time - 1) } else { Rich::default() };
    let passed_over = story.waiting(time).filter(|&(_, status)| status == Status::Available);
    let passed_over: Vec<usize> = passed_over.map(|(task, _)| task).collect();
    let due = &story.solution().modified_due;
    let tied = &passed_over[..passed_over.partition_point(|&task| tasks.iter().any(|&ran| due[ran] == due[task]))];
    let rest = match passed_over.len() {
        0 => story.why_idle(time).unwrap_or_default(),
        _ if !tied.is_empty() => {
            rich!("step.lost-tie", tasks = story.names(tied), count = tied.len(), due = due[tied[0]])
        }
        _ => rich!("step.passed-over", tasks = story.names(&passed_over)),
    };
    scene.say(3, jump.then(rich!("step.fill", slot = time, tasks = story.names(tasks))).then(rest));
}

fn lateness(story: &Story, scene: &mut Scene) {
    let solution = story.solution();
    let worst = worst_task(&story.instance, solution);
    scene.filled_to = Some(i64::MAX);
    scene.shows_lateness = true;
    scene.mark([worst], Mark::Focus);
    let (slot, due) = (solution.completion(worst), story.instance.tasks()[worst].due);
    let value = rich!("step.lateness", task = story.name(worst), slot = slot, due = due, lmax = solution.lmax);
    let key = if story.has_late_task() { "step.lateness-late" } else { "step.lateness-optimal" };
    scene.say(4, value.then(rich!(key, delta = solution.delta, gap = solution.lmax - solution.delta)));
}
