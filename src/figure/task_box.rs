//! A task's box in a cell of a grid. The box shows the task's name, and as many other labels as fit.

use super::style::{OUTLINE_WIDTH, TaskStyle};
use crate::draw::label::{self, Name, message_width};
use crate::draw::{Align, Ink, Region, Shape, font, vec2};
use crate::text::{Message, msg};

pub(super) const CORNER_RADIUS: f64 = 6.0;
pub(super) const LOWEST_FOR_TWO_LINES: f64 = 32.0;
/// Between a name, a tag and a note.
const GAP: f64 = 6.0;
const LEFT_PADDING: f64 = 9.0;
const RIGHT_PADDING: f64 = 7.0;
/// On a narrower box a badge would cover the name.
const NARROWEST_FOR_BADGE: f64 = 52.0;
/// On a lower box a badge would cover its date, and the date in the row above.
const LOWEST_FOR_BADGE: f64 = 28.0;
const BADGE_OVERHANG: f64 = 3.0;

/// Whether a box has its name and its note on one line.
pub(super) fn is_wide(body: Region) -> bool {
    const WIDE: f64 = 88.0;
    body.width() >= WIDE
}

fn has_room_for_badge(body: Region) -> bool {
    body.width() >= NARROWEST_FOR_BADGE && body.height() >= LOWEST_FOR_BADGE
}

/// Draws a dashed box for a task in a cell where the task does not run.
pub(super) fn ghost(name: Name, body: Region) -> Vec<Shape> {
    const LINE_WIDTH: f64 = 2.0;
    let mut name = label::fit(name, font::NAME, body.width() - 2.0 * GAP);
    name.text = msg!("proof.ghost", task = name.text);
    vec![
        Shape::rounded(body, CORNER_RADIUS).filled(Ink::Paper).stroked(Ink::Late, LINE_WIDTH).dashed(true),
        name.shape(body.centre(), Align::Middle).filled(Ink::Late),
    ]
}

/// The space that a grid provides for a task's box in each cell.
#[derive(Clone, Copy)]
pub struct BoxSpace {
    pub body: Region,
    /// How far a highlight may reach beyond the body.
    pub halo: f64,
}

pub struct TaskBox {
    pub style: TaskStyle,
    pub tag: Option<Tag>,
    /// A short note, usually a date. It is the first label that a small box omits.
    pub note: Option<Message>,
    pub warning: Option<Warning>,
}

/// The task's role in the proof, such as j₀.
#[derive(Clone)]
pub struct Tag {
    pub text: Message,
    pub ink: Ink,
}

/// A warning in a long and a short form. The size of the box decides which form is shown.
pub struct Warning {
    pub long: Message,
    pub short: Message,
}

impl TaskBox {
    pub fn shapes(&self, name: Name, BoxSpace { body, halo }: BoxSpace) -> Vec<Shape> {
        let mut shapes = self.style.shapes(body, CORNER_RADIUS, halo);
        let has_one_line = is_wide(body) || self.says_more_on_one_line(name, body);
        shapes.extend(if has_one_line { self.on_one_line(name, body) } else { self.on_two_lines(name, body) });
        if let Some(warning) = &self.warning {
            shapes.extend(warning.shapes(body).map(|shape| shape.role("warning")));
        }
        shapes
    }

    fn tag_width(&self) -> f64 {
        self.tag.as_ref().map_or(0.0, |tag| message_width(&tag.text, font::HEADING) + GAP)
    }

    fn note_width(&self) -> f64 {
        self.note.as_ref().map_or(0.0, |note| message_width(note, font::LABEL) + GAP)
    }

    /// A box too low for two lines may still have room for its tag or its note beside the name.
    fn says_more_on_one_line(&self, name: Name, body: Region) -> bool {
        let extra = if self.tag.is_some() { self.tag_width() } else { self.note_width() };
        let width = name_width(name, name_size(body)) + extra + LEFT_PADDING + RIGHT_PADDING;
        body.height() < LOWEST_FOR_TWO_LINES && extra > 0.0 && width <= body.width()
    }

    /// The name and the tag on the left, and the note on the right.
    fn on_one_line(&self, name: Name, body: Region) -> Vec<Shape> {
        const PADDING: f64 = LEFT_PADDING + RIGHT_PADDING;
        let size = name_size(body);
        let tag_width = self.tag_width();
        let note_width = self.note_width();
        let has_note = name_width(name, size) + tag_width + note_width + PADDING <= body.width();
        let spare = body.width() - PADDING - tag_width - if has_note { note_width } else { 0.0 };
        // The paper's notation is narrower than it is typed, so a name that fits keeps its size.
        let name = label::fit(name, size, if name_width(name, size) <= spare { f64::INFINITY } else { spare });

        let y = body.centre().y;
        let mut shapes = vec![name.shape(vec2(body.left + LEFT_PADDING, y), Align::Start).role("name")];
        if let Some(tag) = &self.tag {
            let x = body.left + (LEFT_PADDING + GAP) + message_width(&name.text, name.size);
            shapes.push(Shape::text(vec2(x, y - 1.0), font::NAME, Align::Start, &tag.text).filled(tag.ink).role("tag"));
        }
        if has_note && let Some(note) = &self.note {
            let at = vec2(body.right - RIGHT_PADDING, y);
            shapes.push(Shape::text(at, font::LABEL, Align::End, note).filled(Ink::Muted).role("note"));
        }
        shapes
    }

    /// The name over the tag and the note, or alone if the box is low.
    fn on_two_lines(&self, name: Name, body: Region) -> Vec<Shape> {
        const PADDING: f64 = 4.0;
        const NAME_RISE: f64 = 7.0;
        let centre = body.centre();
        let drop = drop_of_second_line(name, body);
        let tag_width = self.tag_width();
        let note_width = self.note_width();
        let below =
            |offset: f64, text: &Message| Shape::text(centre + vec2(offset, drop), font::SMALL, Align::Middle, text);
        let tag_at = |offset: f64, tag: &Tag| below(offset, &tag.text).filled(tag.ink).role("tag");
        let note_at = |offset: f64, note: &Message| below(offset, note).filled(Ink::Muted).role("note");
        let note_fits = tag_width + note_width <= body.width();
        let second_line = match (&self.tag, &self.note) {
            _ if body.height() < LOWEST_FOR_TWO_LINES => Vec::new(),
            (Some(tag), Some(note)) if note_fits => {
                vec![tag_at(-note_width / 2.0, tag), note_at(tag_width / 2.0, note)]
            }
            (Some(tag), _) => vec![tag_at(0.0, tag)],
            (None, Some(note)) if note_fits => vec![note_at(0.0, note)],
            (None, _) => Vec::new(),
        };
        let rise = if second_line.is_empty() { 0.0 } else { NAME_RISE };
        let name = label::fit(name, name_size(body), body.width() - PADDING);
        let x = self.middle_of_name(message_width(&name.text, name.size), body);
        let mut shapes = vec![name.shape(vec2(x, centre.y - rise), Align::Middle).role("name")];
        shapes.extend(second_line);
        shapes
    }

    /// Returns the x of the name's centre. In a low box, a badge would overlap the name, so the name moves left as far
    /// as is needed and possible.
    fn middle_of_name(&self, name_width: f64, body: Region) -> f64 {
        const LOWEST_WITH_NAME_UNDER_BADGE: f64 = 42.0;
        const CLEARANCE: f64 = 2.0;
        let middle = body.centre().x;
        let Some(warning) = &self.warning else { return middle };
        if !has_room_for_badge(body) || body.height() >= LOWEST_WITH_NAME_UNDER_BADGE {
            return middle;
        }
        let badge_left = body.right + BADGE_OVERHANG - label::badge_width(&warning.short);
        let reach = name_width / 2.0 + CLEARANCE;
        (badge_left - reach).max(body.left + reach).min(middle)
    }
}

/// Returns the offset of the second line from the middle of the box. A subscript in the name pushes the line down, if
/// the box is tall enough.
fn drop_of_second_line(name: Name, body: Region) -> f64 {
    const USUAL_DROP: f64 = 8.0;
    const SPACE_FOR_INDEX: f64 = 3.0;
    let spare = ((body.height() - LOWEST_FOR_TWO_LINES) / 2.0).clamp(0.0, SPACE_FOR_INDEX);
    if name.is_notation { USUAL_DROP + spare } else { USUAL_DROP }
}

/// Returns the width of a name that has not been shortened.
fn name_width(name: Name, size: f64) -> f64 {
    message_width(&label::fit(name, size, f64::INFINITY).text, size)
}

fn name_size(body: Region) -> f64 {
    const SHARE_OF_HEIGHT: f64 = 0.55;
    (body.height() * SHARE_OF_HEIGHT).clamp(font::SMALLEST_NAME, font::NAME)
}

impl Warning {
    fn shapes(&self, body: Region) -> [Shape; 2] {
        const LOWEST_FOR_LONG_FORM: f64 = 30.0;
        if !has_room_for_badge(body) {
            red_corner(body)
        } else if is_wide(body) && body.height() >= LOWEST_FOR_LONG_FORM {
            label::badge(vec2(body.right + BADGE_OVERHANG, body.top), &self.long)
        } else {
            label::badge(vec2(body.right + BADGE_OVERHANG, body.top - BADGE_OVERHANG), &self.short)
        }
    }
}

/// Draws a red outline, and a triangle so that the warning does not rely on colour alone.
fn red_corner(body: Region) -> [Shape; 2] {
    const INSIDE: f64 = 9.0;
    const OUTSIDE: f64 = 1.0;
    let triangle = [
        vec2(body.right - INSIDE, body.top - OUTSIDE),
        vec2(body.right + OUTSIDE, body.top - OUTSIDE),
        vec2(body.right + OUTSIDE, body.top + INSIDE),
    ];
    [Shape::rounded(body, CORNER_RADIUS).stroked(Ink::Late, OUTLINE_WIDTH), Shape::polygon(&triangle).filled(Ink::Late)]
}
