//! What the sketches share: rows of boxes over a time axis, whose times are counted in slots from the left edge.

use crate::draw::label::{keep_inside, message_width};
use crate::draw::{Align, Figure, Ink, Region, Shape, Size, Vec2, font, vec2};
use crate::figure::style::{LATE_RELEASE_HUE, SUCCESSOR_HUE, TaskStyle};
use crate::figure::task_box::CORNER_RADIUS;
use crate::story::panels::{RuleSketch, SketchPart};
use crate::text::Message;

pub const ROWS: usize = 4;
/// Task i has the bottom row to itself.
pub const TASK_ROW: usize = ROWS - 1;

const SIDE_MARGIN: f64 = 18.0;
const HEADING_HEIGHT: f64 = 30.0;
const AXIS_HEIGHT: f64 = 56.0;
/// The size of the rows together.
const SMALLEST_BODY: Size = Size { width: 256.0, height: 88.0 };
const LARGEST_BODY: Size = Size { width: 600.0, height: 224.0 };
/// The space between a box and the edge of its cell.
const INSET: f64 = 4.0;

pub struct SketchLayout {
    sketch: RuleSketch,
    slots: usize,
    cell: Size,
}

impl SketchLayout {
    pub fn new(sketch: RuleSketch, slots: usize, available: Size) -> Self {
        let width = (available.width - 2.0 * SIDE_MARGIN - 1.0).clamp(SMALLEST_BODY.width, LARGEST_BODY.width);
        let height = available.height - HEADING_HEIGHT - AXIS_HEIGHT - 1.0;
        let height = height.clamp(SMALLEST_BODY.height, LARGEST_BODY.height);
        Self { sketch, slots, cell: Size { width: width / slots as f64, height: height / ROWS as f64 } }
    }

    pub fn blank_figure(&self) -> Figure {
        Figure::sized(self.right_edge(), self.row_top(ROWS) + AXIS_HEIGHT)
    }

    pub fn is_lit(&self, part: SketchPart) -> bool {
        self.sketch.is_lit(part)
    }

    pub fn x(&self, time: usize) -> f64 {
        SIDE_MARGIN + self.cell.width * time as f64
    }

    fn right_edge(&self) -> f64 {
        self.x(self.slots) + SIDE_MARGIN
    }

    pub fn row_top(&self, row: usize) -> f64 {
        HEADING_HEIGHT + self.cell.height * row as f64
    }

    /// Returns the box that lies in one row between two times.
    pub fn body(&self, start: usize, end: usize, row: usize) -> Region {
        Region::between(vec2(self.x(start), self.row_top(row)), vec2(self.x(end), self.row_top(row + 1))).grown(-INSET)
    }

    /// Centres a sentence on a point, as far as the figure's edges allow.
    fn sentence(&self, centre: Vec2, text: &Message) -> Shape {
        let x = keep_inside(centre.x, message_width(text, font::BODY), self.right_edge());
        Shape::text(vec2(x, centre.y), font::BODY, Align::Middle, text)
    }

    /// Writes a sentence above the rows.
    pub fn heading(&self, x: f64, text: &Message) -> Shape {
        self.sentence(vec2(x, HEADING_HEIGHT / 2.0), text)
    }

    /// Writes a sentence under the axis.
    pub fn footing(&self, x: f64, text: &Message) -> Shape {
        const DROP: f64 = 45.0;
        self.sentence(vec2(x, self.row_top(ROWS) + DROP), text)
    }

    pub fn labelled_box(&self, body: Region, part: SketchPart, label: &Message) -> Vec<Shape> {
        let plain = TaskStyle { fill: Ink::Neutral, outline: Ink::Muted, is_dashed: false, halo: None, ring: None };
        let style = match part {
            SketchPart::Followers | SketchPart::Competitors => plain.hued(SUCCESSOR_HUE),
            SketchPart::LateReleases => TaskStyle { is_dashed: true, ..plain.hued(LATE_RELEASE_HUE) },
            _ => plain,
        };
        let halo = self.is_lit(part).then_some(Ink::Mark);
        let mut shapes = TaskStyle { halo, ..style }.shapes(body, CORNER_RADIUS, INSET);
        shapes.push(Shape::text(body.centre(), font::BODY, Align::Middle, label));
        shapes
    }

    pub fn window(&self, region: Region) -> Shape {
        let fill = if self.is_lit(SketchPart::Window) { Ink::Mark } else { Ink::MarkWash };
        Shape::rounded(region, CORNER_RADIUS).filled(fill).role("window")
    }

    /// Draws the time axis, with a label at each of the given times.
    pub fn axis(&self, ticks: &[(usize, Message)]) -> Vec<Shape> {
        const TICK_LENGTH: f64 = 6.0;
        const LABEL_DROP: f64 = 18.0;
        let y = self.row_top(ROWS) + INSET;
        let mut shapes = vec![Shape::line(&[vec2(self.x(0), y), vec2(self.x(self.slots), y)]).stroked(Ink::Muted, 1.0)];
        for (time, label) in ticks {
            let x = self.x(*time);
            shapes.push(Shape::line(&[vec2(x, y), vec2(x, y + TICK_LENGTH)]).stroked(Ink::Muted, 1.0));
            shapes.push(Shape::text(vec2(x, y + LABEL_DROP), font::SYMBOL, Align::Middle, label));
        }
        shapes
    }

    /// Draws the arrow along which the due date of task i falls.
    pub fn lowering(&self, from: usize, to: usize) -> [Shape; 2] {
        const HEAD_LENGTH: f64 = 10.0;
        let y = self.body(to, from, TASK_ROW).centre().y;
        let tail = vec2(self.x(from), y);
        let tip = vec2(self.x(to), y);
        [
            Shape::line(&[tail, tip + vec2(HEAD_LENGTH / 2.0, 0.0)]).stroked(Ink::Text, 2.0),
            Shape::arrowhead(tail, tip, HEAD_LENGTH).filled(Ink::Text),
        ]
    }
}
