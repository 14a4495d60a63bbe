//! Processors by slots: the frame that the Gantt chart and the window of a reduction share.

use std::ops::Range;

use super::axis::Axis;
use super::look::Look;
use super::shape::Spot;
use super::{Align, Ink, Region, Room, Shape, label};
use crate::model::{Instance, Time};
use crate::text::{Message, msg, number};

const GUTTER: f64 = 38.0;
/// From this width a box has its name and its note on one line.
const WIDE_BOX: f64 = 88.0;

#[derive(Clone, Debug)]
pub struct Grid {
    pub axis: Axis,
    pub top: f64,
    pub row_height: f64,
    pub rows: usize,
    pub visible: Region,
}

/// What a task's box says besides its name. Narrow boxes leave some of it out.
#[derive(Default)]
pub struct Cell {
    pub tag: Option<(Message, Ink)>,
    pub note: Option<Message>,
    /// A long and a short form.
    pub warning: Option<(Message, Message)>,
}

impl Grid {
    /// `margins` are the heights to leave above and below the rows.
    pub fn new(
        instance: &Instance,
        times: impl IntoIterator<Item = Time>,
        rows: usize,
        room: Room,
        margins: (f64, f64),
    ) -> Self {
        let sample = instance.tasks().iter().rev().step_by(1 + instance.tasks().len() / 64);
        let sample = sample.chain(instance.tasks().iter().max_by_key(|task| task.id.len()));
        let widest = sample.map(|task| label::width(&task.id, label::SMALLEST)).fold(0.0, f64::max);
        let gutter = GUTTER + if rows > 99 { 12.0 } else { 0.0 };
        let axis = Axis::new(
            times,
            gutter,
            room.width - gutter - 18.0,
            ((widest * 1.14 + 7.5).clamp(24.0, 130.0), (widest * 1.4 + 60.0).clamp(150.0, 480.0)),
        );
        let row_height = ((room.height - margins.0 - margins.1) / rows as f64).clamp(22.0, 58.0);
        Self { axis, top: margins.0, row_height, rows, visible: room.visible }
    }

    pub fn bottom(&self) -> f64 {
        self.top + self.row_height * self.rows as f64
    }

    pub fn visible_rows(&self) -> Range<usize> {
        let row = |y: f64| (((y - self.top) / self.row_height).max(0.0) as usize).min(self.rows);
        row(self.visible.top)..row(self.visible.bottom + self.row_height)
    }

    /// The times `start` to `end`, over all the rows.
    pub fn stretch(&self, start: Time, end: Time) -> Region {
        Region::between((self.axis.x(start), self.top - 2.0), (self.axis.x(end), self.bottom() + 2.0))
    }

    pub fn origin(&self, slot: Time, row: usize) -> Spot {
        (self.axis.x(slot - 1), self.top + self.row_height * row as f64)
    }

    pub fn has_wide_boxes(&self) -> bool {
        self.body().width() >= WIDE_BOX
    }

    /// The box of one place, relative to its origin.
    fn body(&self) -> Region {
        let (across, down) = ((self.axis.unit * 0.06).clamp(1.5, 6.0), (self.row_height * 0.09).clamp(2.0, 4.0));
        Region::between((across, down), (self.axis.unit - across, self.row_height - down))
    }

    pub fn place(&self, slot: Time, row: usize) -> Region {
        let ((x, y), body) = (self.origin(slot, row), self.body());
        Region::new(x + body.left, y + body.top, body.width(), body.height())
    }

    pub fn empty_place(&self, slot: Time, row: usize) -> Shape {
        Shape::rounded(self.place(slot, row), 6.0).filled(Ink::Faint)
    }

    pub fn idle_place(&self, slot: Time, row: usize) -> impl Iterator<Item = Shape> + use<> {
        let place = self.place(slot, row);
        let word = (place.width() >= 38.0)
            .then(|| Shape::text(place.centre(), 12.0, Align::Middle, &msg!("chart.idle")).filled(Ink::Muted));
        [Shape::rounded(place, 6.0).stroked(Ink::Line, 0.8).dashed(true)].into_iter().chain(word)
    }

    /// The processors' names and the ruler.
    pub fn frame(&self, processors: usize) -> Vec<Shape> {
        let names = self.visible_rows().filter(|&row| row < processors).map(|row| {
            let at = (self.axis.first().1 - 8.0, self.top + self.row_height * (row as f64 + 0.5));
            Shape::text(at, 12.5, Align::End, &msg!("chart.processor", number = row + 1)).filled(Ink::Muted)
        });
        // Sentences count slots, while the ticks are times.
        let last = self.axis.last().0;
        let needed = label::rich_width(&msg!("chart.slot", slot = last), 11.0) + label::width(&number(last), 12.5);
        let slots = self.axis.slots(&self.visible).filter(|_| needed + 14.0 <= self.axis.unit).map(|slot| {
            let at = (self.axis.x(slot) - self.axis.unit / 2.0, self.bottom() + 16.0);
            Shape::text(at, 11.0, Align::Middle, &msg!("chart.slot", slot = slot)).filled(Ink::Muted)
        });
        names.chain(slots).chain(self.axis.ruler(self.top, self.bottom() + 6.0, &self.visible)).collect()
    }

    /// A bracket over the rows from `start` to `end`, with its label.
    pub fn bracket(&self, start: Time, end: Time, ink: Ink, text: &Message, size: f64) -> [Shape; 2] {
        let (left, right, y) = (self.axis.x(start) + 3.0, self.axis.x(end) - 3.0, self.top - 11.0);
        let half = label::rich_width(text, size) / 2.0;
        let centre = ((left + right) / 2.0).min(self.axis.right_edge() - half).max(half);
        // An end that is off the axis stays open.
        let hook = |time: Time| if (self.axis.first().0..=self.axis.last().0).contains(&time) { y + 6.0 } else { y };
        [
            Shape::line(&[(left, hook(start)), (left, y), (right.max(left), y), (right.max(left), hook(end))])
                .stroked(ink, 1.8),
            Shape::text((centre, y - 10.0), size, Align::Middle, text).filled(ink),
        ]
    }

    /// A task's box, relative to the origin of its place.
    pub fn task(&self, name: &str, look: Look, cell: Cell) -> Vec<Shape> {
        let body = self.body();
        let (centre, middle) = body.centre();
        let size = (body.height() * 0.55).clamp(12.0, 16.0).min(body.width() * 0.6);
        let mut shapes = look.shapes(body, 6.0, body.top.min(body.left + 1.0).min(3.0));
        let note_width = cell.note.as_ref().map_or(0.0, |note| label::rich_width(note, 13.0) + 6.0);
        let tag_width = cell.tag.as_ref().map_or(0.0, |(tag, _)| label::rich_width(tag, 15.0) + 6.0);
        let name_width = label::width(name, size);
        if body.width() >= WIDE_BOX {
            let note = cell.note.filter(|_| name_width + tag_width + note_width + 16.0 <= body.width());
            let room = body.width() - 16.0 - tag_width - if note.is_some() { note_width } else { 0.0 };
            let (text, size) = label::fit(name, size, room);
            let after = body.left + 15.0 + label::rich_width(&text, size);
            shapes.push(Shape::text((body.left + 9.0, middle), size, Align::Start, &text).bold());
            shapes.extend(
                cell.tag.map(|(tag, ink)| Shape::text((after, middle - 1.0), 16.0, Align::Start, &tag).filled(ink)),
            );
            shapes.extend(
                note.map(|note| Shape::text((body.right - 7.0, middle), 13.0, Align::End, &note).filled(Ink::Muted)),
            );
        } else {
            let note = cell.note.filter(|_| note_width <= body.width()).map(|note| (note, Ink::Muted));
            let is_tall = body.height() >= 32.0;
            let (text, size) = label::fit(name, size, body.width() - 4.0);
            // A tag shares the lower line with the note if it can, and otherwise takes it.
            let mut below: Vec<_> = cell.tag.into_iter().chain(note).filter(|_| is_tall).collect();
            below.truncate(if tag_width + note_width <= body.width() { 2 } else { 1 });
            let lift = if below.is_empty() { 0.0 } else { 7.0 };
            shapes.push(Shape::text((centre, middle - lift), size, Align::Middle, &text).bold());
            let offsets = if below.len() == 2 { [-note_width / 2.0, tag_width / 2.0] } else { [0.0; 2] };
            shapes.extend(below.iter().zip(offsets).map(|((text, ink), offset)| {
                Shape::text((centre + offset, middle + 8.0), 12.0, Align::Middle, text).filled(*ink)
            }));
        }
        if cell.warning.is_some() && body.width() < 52.0 {
            // A label would cover the name.
            let corner = [
                (body.right - 9.0, body.top - 1.0),
                (body.right + 1.0, body.top - 1.0),
                (body.right + 1.0, body.top + 9.0),
            ];
            shapes
                .extend([Shape::rounded(body, 6.0).stroked(Ink::Late, 1.5), Shape::polygon(&corner).filled(Ink::Late)]);
        } else if let Some((long, short)) = cell.warning {
            let text = if body.width() >= WIDE_BOX && body.height() >= 30.0 { long } else { short };
            shapes.extend(badge(
                (body.right + 3.0, body.top - if body.height() < 30.0 || body.width() < WIDE_BOX { 3.0 } else { 0.0 }),
                &text,
            ));
        }
        shapes
    }
}

/// A red label whose right end is at `right`.
pub fn badge((right, y): Spot, text: &Message) -> [Shape; 2] {
    let width = label::rich_width(text, 11.5) + 9.0;
    let pill = Region::new(right - width, y - 7.5, width, 15.0);
    [
        Shape::rounded(pill, 7.5).filled(Ink::Late),
        Shape::text(pill.centre(), 11.0, Align::Middle, text).bold().filled(Ink::Paper),
    ]
}
