//! The canvas's prompts, and its descriptions for screen readers.

use super::props::DocumentProps;
use crate::model::Instance;
use crate::state::Lecture;
use crate::state::sketchpad::{PointerMode, Sketchpad};
use crate::text::{Message, msg};

const MAX_NEIGHBOURS_NAMED: usize = 8;

/// Returns the prompt that tells the user what to do next, if the canvas is waiting for input.
pub fn prompt(edited: &DocumentProps, pad: &Sketchpad) -> Option<Message> {
    let tasks = edited.instance().tasks();
    let name = |task: usize| Message::task(task, &tasks[task].id, false);
    if let Some(from) = pad.arc_start()
        && from < tasks.len()
    {
        return Some(match edited.selection.single() {
            Some(to) if to != from => msg!("prompt.arc-confirm", from = name(from), to = name(to)),
            _ => msg!("prompt.arc-to", from = name(from)),
        });
    }
    match pad.mode() {
        PointerMode::Move => None,
        PointerMode::AddTask => Some(msg!("prompt.task")),
        PointerMode::AddArc => Some(msg!("prompt.arc")),
        PointerMode::SelectSeveral => Some(msg!("prompt.several")),
    }
}

/// Describes the selection for a screen reader, including everything that the drawing shows about a task.
pub fn selection_in_words(edited: &DocumentProps) -> Message {
    let instance = edited.instance();
    match *edited.selection.tasks() {
        [] => msg!("spoken.unselected", tasks = instance.tasks().len(), arcs = instance.graph().arc_count()),
        [task] => match edited.lecture.current() {
            Some(lecture) => with_results(as_given(instance, task), lecture, task),
            None => as_given(instance, task),
        },
        ref several => msg!("editor.selected", count = several.len()),
    }
}

fn as_given(instance: &Instance, task: usize) -> Message {
    let given = &instance.tasks()[task];
    let before = names(instance, instance.graph().predecessors(task));
    let after = names(instance, instance.graph().successors(task));
    msg!("editor.spoken", task = &given.id, release = given.release, due = given.due, before, after)
}

fn names(instance: &Instance, tasks: &[usize]) -> Message {
    if tasks.is_empty() {
        return msg!("editor.nothing");
    }
    Message::list(tasks.iter().map(|&task| Message::verbatim(&instance.tasks()[task].id)), MAX_NEIGHBOURS_NAMED)
}

fn with_results(mut words: Message, Lecture { story, scene }: &Lecture, task: usize) -> Message {
    if let Some(due) = &scene.known.due {
        words = words.then(msg!("spoken.modified", due = due[task]));
    }
    if let Some(&Some(priority)) = scene.known.priorities.get(task) {
        words = words.then(msg!("spoken.priority", priority = story.definition().phrase(priority)));
    }
    if let Some(delay) = scene.shown_delay(story, task) {
        words = words.then(msg!("spoken.delay", delay));
    }
    if let Some(set) = scene.known.set_of[task] {
        words = words.then(msg!("spoken.set", set));
    }
    words
}
