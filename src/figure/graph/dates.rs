//! The dates under a task in the graph.

use super::geometry::{DATES_DROP, DROP_IN_TYPE_SIZES, WIDEST_DATES};
use crate::draw::label::message_width;
use crate::draw::{Align, Entrance, Ink, Region, Shape, font, vec2};
use crate::model::{Task, Time};
use crate::story::Story;
use crate::story::{DateInQuestion, Scene};
use crate::text::{Message, msg};

/// Returns the labels for r and d, and for D once the scene knows it. A release time that was raised shows both its
/// values.
pub fn texts(given: &Task, task: usize, scene: Option<&Scene>) -> Vec<Message> {
    let effective = scene.map_or(given.release, |scene| scene.known.release[task]);
    let mut texts = vec![release_text(given, effective), msg!("spans.due", due = given.due)];
    if let Some(modified) = scene.and_then(|scene| scene.known.due.as_ref()) {
        texts.push(msg!("graph.modified", due = modified[task]));
    }
    texts
}

/// Returns the labels under another rule than Garey and Johnson's: the dates that matter, and the task's priority.
pub fn under_other_rule(story: &Story, scene: &Scene, task: usize) -> Vec<Message> {
    let given = &story.instance.tasks()[task];
    let release = story.uses_dates.release.then(|| msg!("window.release", release = given.release));
    let due = story.uses_dates.due.then(|| msg!("spans.due", due = given.due));
    let priority = scene.known.priorities.get(task).copied().flatten().map(|value| story.definition().label(value));
    release.into_iter().chain(due).chain(priority).collect()
}

/// Draws only the dates that the step is about, on one line at font size `size`, under a task of this `radius`.
pub fn in_question(given: &Task, task: usize, scene: &Scene, size: f64, radius: f64) -> Vec<Shape> {
    let release = scene.known.release[task];
    let text = |date: &DateInQuestion| match date {
        DateInQuestion::PushedRelease => Some(release_text(given, release)),
        DateInQuestion::Release => Some(msg!("window.release", release)),
        DateInQuestion::Due => Some(msg!("spans.due", due = given.due)),
        DateInQuestion::ModifiedDue => scene.known.due.as_ref().map(|due| msg!("graph.modified", due = due[task])),
    };
    let texts: Vec<Message> = scene.dates_in_question().iter().filter_map(text).collect();
    on_one_line(&texts, size, radius)
}

/// Draws labels at font size `size`, under a task of this `radius`.
pub fn on_one_line(texts: &[Message], size: f64, radius: f64) -> Vec<Shape> {
    Paragraph::new(texts, texts.len().max(1), size).shapes(radius + size * DROP_IN_TYPE_SIZES)
}

fn release_text(given: &Task, effective: Time) -> Message {
    if effective > given.release {
        msg!("graph.pushed", release = given.release, effective)
    } else {
        msg!("window.release", release = given.release)
    }
}

/// Draws the dates relative to the task's centre, for a graph that is seen at this `scale`.
pub fn shapes(texts: &[Message], scale: f64) -> Vec<Shape> {
    const RISE_OF_SEVERAL_LINES: f64 = 6.0;
    let paragraph = Paragraph::fitting(texts, scale);
    paragraph.shapes(if paragraph.lines.len() > 1 { DATES_DROP - RISE_OF_SEVERAL_LINES } else { DATES_DROP })
}

/// The size of the dates in a graph that is seen at this `scale`, unless they are too long for it.
pub fn legible_size(scale: f64) -> f64 {
    (font::TINY / scale).clamp(font::SENTENCE, font::NAME)
}

struct Paragraph {
    lines: Vec<Message>,
    size: f64,
}

impl Paragraph {
    /// One line if that fits, and otherwise more lines in smaller type.
    fn fitting(texts: &[Message], scale: f64) -> Self {
        const ALL: usize = 3;
        const SIZE_FOR_ONE_TO_A_LINE: f64 = 9.0;
        for (per_line, size) in [(ALL, legible_size(scale)), (ALL, font::SENTENCE), (2, font::TINY)] {
            let paragraph = Self::new(texts, per_line, size);
            if paragraph.lines.first().is_none_or(|line| message_width(line, size) <= WIDEST_DATES) {
                return paragraph;
            }
        }
        Self::new(texts, 1, SIZE_FOR_ONE_TO_A_LINE)
    }

    fn new(texts: &[Message], per_line: usize, size: f64) -> Self {
        let join = |line: &[Message]| line.iter().cloned().reduce(|head, part| msg!("graph.join", head, part));
        Self { lines: texts.chunks(per_line).filter_map(join).collect(), size }
    }

    fn shapes(&self, first_y: f64) -> Vec<Shape> {
        const BACKING_RADIUS: f64 = 4.0;
        let size = self.size;
        let width = self.lines.iter().map(|line| message_width(line, size)).fold(0.0, f64::max);
        // An arc that cannot avoid the dates passes behind this backing.
        let backing = Region::new(-width / 2.0, first_y - size / 2.0, width, size * self.lines.len() as f64);
        let backing = Shape::rounded(backing, BACKING_RADIUS).filled(Ink::Paper);
        let mut shapes = vec![backing.role("backing").entering(Entrance::Still)];
        for (index, line) in self.lines.iter().enumerate() {
            let at = vec2(0.0, first_y + size * index as f64);
            // Without a role, the whole line would blink whenever one of its dates changes.
            let text = Shape::text(at, size, Align::Middle, line).numbered_role("dates", index as i64);
            shapes.push(text.filled(Ink::Muted));
        }
        shapes
    }
}
