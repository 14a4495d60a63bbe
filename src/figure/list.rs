//! Tasks as rows of boxes: the priority list, or the candidates for a label.

use super::style::{Attention, TaskStyle, name_of};
use super::task_box::{BoxSpace, CORNER_RADIUS, TaskBox};
use crate::draw::label::{message_width, text_width};
use crate::draw::{Align, Figure, Ink, Region, Shape, Size, Subject, font, vec2};
use crate::rules::{LabelCandidate, coffman_graham};
use crate::story::{Scene, Story};
use crate::text::{Message, msg};

/// A longer list shows only this many tasks, ending with the last one that is listed.
const MAX_BOXES: usize = 40;
const TITLE_HEIGHT: f64 = 20.0;
const GAP: f64 = 6.0;
const HALO: f64 = 2.5;

struct Entry {
    /// `None` for a position that has yet to be filled.
    task: Option<usize>,
    note: Option<Message>,
}

/// The list so far. With `has_priorities`, each box is large enough to show its task's priority.
pub fn priority_list(story: &Story, scene: &Scene, attention: Attention, width: f64, has_priorities: bool) -> Figure {
    let list = &story.solution().list;
    let entry = |index: usize| Entry {
        task: (index < scene.known.listed).then_some(list[index]),
        note: has_priorities.then(|| story.priority_label(list[index])),
    };
    let first = if has_priorities { scene.known.listed.saturating_sub(MAX_BOXES) } else { 0 };
    let entries: Vec<Entry> = (first..list.len()).take(MAX_BOXES).map(entry).collect();
    rows(story, scene, attention, width, &msg!("groups.title"), &entries)
}

pub fn candidates(
    story: &Story,
    scene: &Scene,
    attention: Attention,
    width: f64,
    compared: &[LabelCandidate],
) -> Figure {
    let entry = |candidate: &LabelCandidate| Entry {
        task: Some(candidate.task),
        note: Some(coffman_graham::in_words(&candidate.sequence)),
    };
    let entries: Vec<Entry> = compared.iter().take(MAX_BOXES).map(entry).collect();
    rows(story, scene, attention, width, &msg!("figure.candidates"), &entries)
}

fn rows(story: &Story, scene: &Scene, attention: Attention, width: f64, title: &Message, entries: &[Entry]) -> Figure {
    let size = box_size(story, entries);
    let columns = ((width / (size.width + GAP)) as usize).clamp(1, entries.len().max(1));
    let height = TITLE_HEIGHT + entries.len().div_ceil(columns) as f64 * (size.height + GAP);
    let mut figure = Figure::sized(width, height);
    let body = Region::new(0.0, 0.0, size.width, size.height);
    let corner = |index: usize| {
        let (row, column) = (index / columns, index % columns);
        vec2(HALO + column as f64 * (size.width + GAP), TITLE_HEIGHT + row as f64 * (size.height + GAP))
    };
    let mut scenery =
        vec![Shape::text(vec2(HALO, font::LABEL / 2.0 + 1.0), font::LABEL, Align::Start, title).filled(Ink::Muted)];
    let empty = entries.iter().enumerate().filter(|(_, entry)| entry.task.is_none());
    scenery.extend(empty.map(|(index, _)| Shape::rounded(body.moved(corner(index)), CORNER_RADIUS).filled(Ink::Faint)));
    figure.layer(scenery);
    for (index, entry) in entries.iter().enumerate() {
        let Some(task) = entry.task else { continue };
        let style = TaskStyle::in_scene(story, scene, task, attention);
        let task_box = TaskBox { style, tag: None, note: entry.note.clone(), warning: None };
        let shapes = task_box.shapes(name_of(&story.instance, task), BoxSpace { body, halo: HALO });
        figure.add(Subject::Task(task), corner(index), shapes);
    }
    figure
}

fn box_size(story: &Story, entries: &[Entry]) -> Size {
    const PADDING: f64 = 9.0;
    const WIDEST_NAME: f64 = 110.0;
    const WITH_NOTES: Size = Size { width: 58.0, height: 42.0 };
    const WITHOUT_NOTES: Size = Size { width: 28.0, height: 24.0 };
    let names = story.instance.tasks().iter().take(MAX_BOXES).map(|task| text_width(&task.id, font::BODY));
    let notes = entries.iter().flat_map(|entry| &entry.note).map(|note| message_width(note, font::LABEL));
    let least = if entries.iter().any(|entry| entry.note.is_some()) { WITH_NOTES } else { WITHOUT_NOTES };
    let widest = names.map(|name| name.min(WIDEST_NAME)).chain(notes).fold(0.0, f64::max);
    Size { width: least.width.max(widest + PADDING), ..least }
}
