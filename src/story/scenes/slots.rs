//! Chapter 5: the list fills the slots.

use crate::algorithm::Solution;
use crate::model::{Interval, Slot, Time};
use crate::story::panels::LowerPanel;
use crate::story::pseudocode::CodeLine;
use crate::story::scene::{Mark, Scene};
use crate::story::timeline::Story;
use crate::text::{Message, msg};

pub fn availability(story: &Story, scene: &mut Scene) {
    let slot = story.solution().schedule.slots()[0].time;
    scene.known.slot = Some(slot);
    scene.lower = Some(LowerPanel::Waiting { slot, is_filled: false });
    let m = story.instance.processors();

    let caption = if story.uses_dates.release { msg!("step.rule", m) } else { msg!("step.rule-without-releases", m) };
    scene.say(CodeLine::FindAvailable, caption);
}

pub fn fill(story: &Story, scene: &mut Scene, index: usize) {
    let slots = story.solution().schedule.slots();
    let slot = &slots[index];
    scene.known.slot = Some(slot.time);
    scene.marks.interval = Some(Interval::of_slot(slot.time));
    if scene.is_asking {
        scene.known.filled_to = Some(slot.time - 1);
        scene.say(CodeLine::RunFirst, msg!("ask.slot", slot = slot.time));
        return;
    }
    scene.known.filled_to = Some(slot.time);
    scene.marks.set(slot.tasks.iter().copied(), Mark::Focus);
    scene.lower = Some(LowerPanel::Waiting { slot: slot.time, is_filled: true });

    let previous_time = if index == 0 { 0 } else { slots[index - 1].time };
    let skips_slots = previous_time + 1 < slot.time;
    let jump = if skips_slots { msg!("step.jump", time = slot.time - 1) } else { Message::default() };
    let filling = msg!("step.fill", slot = slot.time, tasks = story.names(&slot.tasks));
    let rest = about_the_other_rule(story, slot.time).unwrap_or_else(|| about_the_rest(story, slot));
    scene.say(CodeLine::RunFirst, jump.then(filling).then(rest));
}

/// What the second rule of a comparison does in the same slot.
fn about_the_other_rule(story: &Story, slot: Time) -> Option<Message> {
    let versus = story.computation.versus.as_ref()?;
    let tasks = versus.schedule.tasks_in(slot);
    let is_same = tasks.len() == story.solution().schedule.tasks_in(slot).len()
        && tasks.iter().all(|&task| story.solution().completion(task) == slot);
    Some(match tasks {
        _ if is_same => msg!("versus.same-slot"),
        [] => msg!("versus.empty-slot"),
        _ if story.first_difference() == Some(slot) => {
            msg!("versus.first-other-slot", other_tasks = story.names(tasks))
        }
        _ => msg!("versus.other-slot", other_tasks = story.names(tasks)),
    })
}

/// Who was available and did not get a place, or else why a place is idle.
fn about_the_rest(story: &Story, slot: &Slot) -> Message {
    let priorities = story.priorities();
    let passed_over = story.passed_over(slot.time);
    let ties_with_a_runner = |&task: &usize| slot.tasks.iter().any(|&runner| priorities[runner] == priorities[task]);
    // They are in the order of the list, so the tied ones come first.
    let tied = &passed_over[..passed_over.partition_point(ties_with_a_runner)];
    if passed_over.is_empty() {
        story.why_idle(slot.time).unwrap_or_default()
    } else if tied.is_empty() {
        msg!("step.passed-over", tasks = story.names(&passed_over), count = passed_over.len())
    } else {
        msg!("step.lost-tie", tasks = story.names(tied), count = tied.len())
    }
}

pub fn lateness(story: &Story, scene: &mut Scene) {
    let solution = story.solution();
    let worst = story.worst_task;
    scene.known.filled_to = Some(Time::MAX);
    scene.marks.set([worst], Mark::Focus);
    if story.is_about_makespan() {
        let caption = msg!("step.makespan", task = story.name(worst), lmax = solution.lmax);
        return scene.say(CodeLine::MaximumLateness, caption);
    }
    let caption = msg!(
        "step.lateness",
        task = story.name(worst),
        slot = solution.completion(worst),
        due = story.instance.tasks()[worst].due,
        lmax = solution.lmax,
    );
    scene.say(CodeLine::MaximumLateness, caption);
}

pub fn result(story: &Story, scene: &mut Scene) {
    let &Solution { lmax, delta, .. } = story.solution();
    scene.known.filled_to = Some(Time::MAX);
    let caption = if story.has_delay() {
        scene.marks.set([story.worst_task], Mark::Focus);
        msg!("step.above-bound", lmax, gap = lmax - delta, delta)
    } else {
        msg!("step.optimal", lmax)
    };
    scene.say(CodeLine::MaximumLateness, caption);
}
