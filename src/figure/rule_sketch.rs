//! A sketch of Rule 2 that uses the rule's own symbols. It is the same for every instance, because many instances have
//! no full window to show.

use super::style::{LATE_RELEASE_HUE, SUCCESSOR_HUE, TaskStyle};
use super::task_box::CORNER_RADIUS;
use crate::draw::label::{keep_inside, message_width};
use crate::draw::{Align, Figure, Ink, Region, Shape, Size, Vec2, font, vec2};
use crate::story::panels::{RuleSketch, SketchPart, SketchStage};
use crate::text::{Message, msg};

/// The times of the sketch, in slots from its left edge.
const RELEASE: usize = 0;
const START: usize = 2;
const DUE: usize = 3;
const END: usize = 4;
const PROCESSORS: usize = 3;
/// Task i has a row of its own, under the processors.
pub const ROWS: usize = PROCESSORS + 1;

const SIDE_MARGIN: f64 = 18.0;
const HEADING_HEIGHT: f64 = 30.0;
const AXIS_HEIGHT: f64 = 56.0;
const SMALLEST_CELL: Size = Size { width: 64.0, height: 22.0 };
const LARGEST_CELL: Size = Size { width: 150.0, height: 56.0 };
/// The space between a box and the edge of its cell.
const INSET: f64 = 4.0;

pub fn figure(sketch: RuleSketch, available: Size) -> Figure {
    let width = (available.width - 2.0 * SIDE_MARGIN - 1.0) / END as f64;
    let height = (available.height - HEADING_HEIGHT - AXIS_HEIGHT - 1.0) / ROWS as f64;
    let cell = Size {
        width: width.clamp(SMALLEST_CELL.width, LARGEST_CELL.width),
        height: height.clamp(SMALLEST_CELL.height, LARGEST_CELL.height),
    };
    let layout = SketchLayout { sketch, cell };
    let mut figure = Figure::sized(layout.right_edge(), layout.row_top(ROWS) + AXIS_HEIGHT);
    figure.layer(layout.window());
    figure.layer(layout.competitors());
    figure.layer(layout.task());
    figure.layer(layout.axis());
    figure
}

struct SketchLayout {
    sketch: RuleSketch,
    cell: Size,
}

impl SketchLayout {
    fn x(&self, time: usize) -> f64 {
        SIDE_MARGIN + self.cell.width * time as f64
    }

    fn right_edge(&self) -> f64 {
        self.x(END) + SIDE_MARGIN
    }

    fn row_top(&self, row: usize) -> f64 {
        HEADING_HEIGHT + self.cell.height * row as f64
    }

    /// Returns the box that lies in one row between two times.
    fn body(&self, start: usize, end: usize, row: usize) -> Region {
        Region::between(vec2(self.x(start), self.row_top(row)), vec2(self.x(end), self.row_top(row + 1))).grown(-INSET)
    }

    fn cells_of_window(&self) -> impl Iterator<Item = Region> {
        (START..END).flat_map(move |time| (0..PROCESSORS).map(move |row| self.body(time, time + 1, row)))
    }

    /// Centres a sentence on a point, as far as the figure's edges allow.
    fn sentence(&self, centre: Vec2, text: &Message) -> Shape {
        let x = keep_inside(centre.x, message_width(text, font::BODY), self.right_edge());
        Shape::text(vec2(x, centre.y), font::BODY, Align::Middle, text)
    }

    fn labelled_box(&self, body: Region, part: SketchPart, label: &Message) -> Vec<Shape> {
        let plain = TaskStyle { fill: Ink::Neutral, outline: Ink::Muted, is_dashed: false, halo: None, ring: None };
        let style = match part {
            SketchPart::Followers => plain.hued(SUCCESSOR_HUE),
            SketchPart::LateReleases => TaskStyle { is_dashed: true, ..plain.hued(LATE_RELEASE_HUE) },
            _ => plain,
        };
        let halo = self.sketch.is_lit(part).then_some(Ink::Mark);
        let mut shapes = TaskStyle { halo, ..style }.shapes(body, CORNER_RADIUS, INSET);
        shapes.push(Shape::text(body.centre(), font::BODY, Align::Middle, label));
        shapes
    }

    fn window(&self) -> Vec<Shape> {
        let region = Region::between(vec2(self.x(START), self.row_top(0)), vec2(self.x(END), self.row_top(PROCESSORS)));
        let fill = if self.sketch.is_lit(SketchPart::Window) { Ink::Mark } else { Ink::MarkWash };
        let heading = match self.sketch.stage {
            SketchStage::EmptyWindow => msg!("sketch.capacity"),
            SketchStage::Competitors => msg!("sketch.set"),
            SketchStage::NoRoom | SketchStage::Lowered => msg!("sketch.full"),
        };
        vec![
            Shape::rounded(region, CORNER_RADIUS).filled(fill).role("window"),
            self.sentence(vec2(region.centre().x, HEADING_HEIGHT / 2.0), &heading),
        ]
    }

    fn competitors(&self) -> Vec<Shape> {
        let draw = |(index, body): (usize, Region)| match self.sketch.stage {
            SketchStage::EmptyWindow => {
                vec![Shape::rounded(body, CORNER_RADIUS).filled(Ink::Paper).stroked(Ink::Line, 1.0).dashed(true)]
            }
            _ if index.is_multiple_of(2) => self.labelled_box(body, SketchPart::Followers, &msg!("sketch.follower")),
            _ => self.labelled_box(body, SketchPart::LateReleases, &msg!("sketch.late-release")),
        };
        self.cells_of_window().enumerate().flat_map(draw).collect()
    }

    /// Draws the time from the release of task i to its due date, or else task i as the one too many for the window.
    fn task(&self) -> Vec<Shape> {
        const GAP: f64 = 8.0;
        let bar =
            |end: usize| self.labelled_box(self.body(RELEASE, end, PROCESSORS), SketchPart::Task, &msg!("sketch.task"));
        match self.sketch.stage {
            SketchStage::EmptyWindow | SketchStage::Competitors => bar(DUE),
            SketchStage::Lowered => bar(START),
            SketchStage::NoRoom => {
                let body = self.body(START, DUE, PROCESSORS);
                let fill = if self.sketch.is_lit(SketchPart::Task) { Ink::MarkWash } else { Ink::Paper };
                let beside = vec2(body.left - GAP, body.centre().y);
                vec![
                    Shape::rounded(body, CORNER_RADIUS).filled(fill).stroked(Ink::Late, 2.0).dashed(true),
                    Shape::text(body.centre(), font::BODY, Align::Middle, &msg!("sketch.ghost")).filled(Ink::Late),
                    Shape::text(beside, font::BODY, Align::End, &msg!("proof.one-too-many")).filled(Ink::Late),
                ]
            }
        }
    }

    fn axis(&self) -> Vec<Shape> {
        const TICK_LENGTH: f64 = 6.0;
        const LABEL_DROP: f64 = 18.0;
        let y = self.row_top(ROWS) + INSET;
        let mut shapes = vec![Shape::line(&[vec2(self.x(RELEASE), y), vec2(self.x(END), y)]).stroked(Ink::Muted, 1.0)];
        let ticks = [
            (RELEASE, msg!("sketch.release")),
            (START, msg!("sketch.start")),
            (DUE, msg!("sketch.due")),
            (END, msg!("sketch.end")),
        ];
        for (time, label) in ticks {
            let x = self.x(time);
            shapes.push(Shape::line(&[vec2(x, y), vec2(x, y + TICK_LENGTH)]).stroked(Ink::Muted, 1.0));
            shapes.push(Shape::text(vec2(x, y + LABEL_DROP), font::SYMBOL, Align::Middle, &label));
        }
        if self.sketch.stage == SketchStage::Lowered {
            shapes.extend(self.lowering());
        }
        shapes
    }

    /// Draws the arrow from the old due date of task i to its new one, with a sentence under the axis.
    fn lowering(&self) -> [Shape; 3] {
        const HEAD_LENGTH: f64 = 10.0;
        const SENTENCE_DROP: f64 = 45.0;
        let y = self.body(START, DUE, PROCESSORS).centre().y;
        let from = vec2(self.x(DUE), y);
        let to = vec2(self.x(START), y);
        [
            Shape::line(&[from, to + vec2(HEAD_LENGTH / 2.0, 0.0)]).stroked(Ink::Text, 2.0),
            Shape::arrowhead(from, to, HEAD_LENGTH).filled(Ink::Text),
            self.sentence(vec2(from.midpoint(to).x, self.row_top(ROWS) + SENTENCE_DROP), &msg!("sketch.lowered")),
        ]
    }
}
