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
    scene.say(CodeLine::FindAvailable, msg!("step.rule", m = story.instance.processors()));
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
    scene.say(CodeLine::RunFirst, jump.then(filling).then(about_the_rest(story, slot)));
}

/// Who was available and did not get a place, or else why a place is idle.
fn about_the_rest(story: &Story, slot: &Slot) -> Message {
    let due = &story.solution().modified_due;
    let passed_over = story.passed_over(slot.time);
    let ties_with_a_runner = |&task: &usize| slot.tasks.iter().any(|&runner| due[runner] == due[task]);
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
