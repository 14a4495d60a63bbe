//! The sketch of Rule 2: a full window, which has no room for task i.

use super::layout::{SketchLayout, TASK_ROW};
use crate::draw::{Align, Figure, Ink, Region, Shape, Size, font, vec2};
use crate::figure::task_box::CORNER_RADIUS;
use crate::story::panels::{Rule2Stage, RuleSketch, SketchPart};
use crate::text::msg;

/// The times of the sketch.
const RELEASE: usize = 0;
const START: usize = 2;
const DUE: usize = 3;
const END: usize = 4;
/// Each row above task i is a processor.
const PROCESSORS: usize = TASK_ROW;

pub fn figure(sketch: RuleSketch, stage: Rule2Stage, available: Size) -> Figure {
    let layout = SketchLayout::new(sketch, END, available);
    let mut figure = layout.blank_figure();
    figure.layer(window(&layout, stage));
    figure.layer(competitors(&layout, stage));
    figure.layer(task(&layout, stage));
    figure.layer(layout.axis(&[
        (RELEASE, msg!("sketch.release")),
        (START, msg!("sketch.start")),
        (DUE, msg!("sketch.due")),
        (END, msg!("sketch.end")),
    ]));
    figure
}

fn window(layout: &SketchLayout, stage: Rule2Stage) -> Vec<Shape> {
    let top_left = vec2(layout.x(START), layout.row_top(0));
    let region = Region::between(top_left, vec2(layout.x(END), layout.row_top(PROCESSORS)));
    let heading = match stage {
        Rule2Stage::EmptyWindow => msg!("sketch.capacity"),
        Rule2Stage::Competitors => msg!("sketch.set"),
        Rule2Stage::NoRoom | Rule2Stage::Lowered => msg!("sketch.full"),
    };
    vec![layout.window(region), layout.heading(region.centre().x, &heading)]
}

fn competitors(layout: &SketchLayout, stage: Rule2Stage) -> Vec<Shape> {
    let cells = (START..END).flat_map(|time| (0..PROCESSORS).map(move |row| layout.body(time, time + 1, row)));
    let draw = |(index, body): (usize, Region)| match stage {
        Rule2Stage::EmptyWindow => {
            vec![Shape::rounded(body, CORNER_RADIUS).filled(Ink::Paper).stroked(Ink::Line, 1.0).dashed(true)]
        }
        _ if index.is_multiple_of(2) => layout.labelled_box(body, SketchPart::Followers, &msg!("sketch.follower")),
        _ => layout.labelled_box(body, SketchPart::LateReleases, &msg!("sketch.late-release")),
    };
    cells.enumerate().flat_map(draw).collect()
}

/// Draws the time from the release of task i to its due date, or else task i as the one too many for the window.
fn task(layout: &SketchLayout, stage: Rule2Stage) -> Vec<Shape> {
    const GAP: f64 = 8.0;
    let bar =
        |end: usize| layout.labelled_box(layout.body(RELEASE, end, TASK_ROW), SketchPart::Task, &msg!("sketch.task"));
    let in_window = layout.body(START, DUE, TASK_ROW);
    match stage {
        Rule2Stage::EmptyWindow | Rule2Stage::Competitors => bar(DUE),
        Rule2Stage::Lowered => {
            let mut shapes = bar(START);
            shapes.extend(layout.lowering(DUE, START));
            shapes.push(layout.footing(in_window.centre().x, &msg!("sketch.lowered")));
            shapes
        }
        Rule2Stage::NoRoom => {
            let fill = if layout.is_lit(SketchPart::Task) { Ink::MarkWash } else { Ink::Paper };
            let beside = vec2(in_window.left - GAP, in_window.centre().y);
            vec![
                Shape::rounded(in_window, CORNER_RADIUS).filled(fill).stroked(Ink::Late, 2.0).dashed(true),
                Shape::text(in_window.centre(), font::BODY, Align::Middle, &msg!("sketch.ghost")).filled(Ink::Late),
                Shape::text(beside, font::BODY, Align::End, &msg!("proof.one-too-many")).filled(Ink::Late),
            ]
        }
    }
}
