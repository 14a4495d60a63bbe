//! A chart in words, for screen readers.

use yew::prelude::*;

use crate::model::Slot;
use crate::story::Story;
use crate::text::{Message, msg};

/// Only this many slots are described, counted from the end of the chart.
const MAX_SLOTS: usize = 60;
const MAX_TASKS_PER_SLOT: usize = 16;

pub fn slots_in_words(story: &Story, slots: &[Slot], tells_delays: bool) -> Html {
    let told = &slots[slots.len().saturating_sub(MAX_SLOTS)..];
    let line = |slot: &Slot| html! { <li key={slot.time}>{ describe(story, slot, tells_delays).to_string() }</li> };
    html! { <ul class="spoken">{ for told.iter().map(line) }</ul> }
}

fn describe(story: &Story, slot: &Slot, tells_delays: bool) -> Message {
    let names = slot.tasks.iter().map(|&task| {
        let delay = story.delay(task);
        if tells_delays && delay > 0 {
            msg!("spoken.delayed-task", task = story.name(task), delay)
        } else {
            story.name(task)
        }
    });
    let tasks = Message::list(names, MAX_TASKS_PER_SLOT);
    match story.instance.processors().saturating_sub(slot.tasks.len()) {
        0 => msg!("spoken.slot", slot = slot.time, tasks),
        idle => msg!("spoken.slot-with-idle", slot = slot.time, tasks, idle),
    }
}
