//! The sketch for the proof that a larger shift passes too. It supposes that D_i falls below the old date of task i.

use super::layout::{ROWS, SketchLayout, TASK_ROW};
use crate::draw::{Align, Figure, Ink, Shape, Size, font, vec2};
use crate::story::panels::{OldDateStage, RuleSketch, SketchPart};
use crate::text::{Message, msg};

/// The times of the sketch. The window starts on one side of the old date or on the other. The new due date
/// has the longest label, which needs three slots on each side on a phone.
const RELEASE: usize = 0;
const NEW_DUE: usize = 3;
const EARLY_START: usize = 6;
const OLD_DATE: usize = 7;
const LATE_START: usize = 9;
const DUE: usize = 11;
const END: usize = 13;

const NEEDED_ROW: usize = 0;
const LONGER_WINDOW_ROW: usize = 1;
const WINDOW_ROW: usize = 2;

pub fn figure(sketch: RuleSketch, stage: OldDateStage, available: Size) -> Figure {
    let layout = SketchLayout::new(sketch, END, available);
    let mut figure = layout.blank_figure();
    let mut ticks = vec![(RELEASE, msg!("sketch.release")), (DUE, msg!("sketch.due"))];
    figure.layer(old_date(&layout));
    figure.layer(task(&layout, stage));
    if stage >= OldDateStage::Falls {
        ticks.push((NEW_DUE, msg!("sketch.new-date")));
    }
    if stage >= OldDateStage::EarlyWindow {
        let start = if stage == OldDateStage::EarlyWindow { EARLY_START } else { LATE_START };
        ticks.extend([(start, msg!("sketch.start")), (END, msg!("sketch.end"))]);
        figure.layer(window(&layout, start, WINDOW_ROW, &msg!("sketch.window")));
    }
    if stage >= OldDateStage::LongerWindow {
        figure.layer(window(&layout, OLD_DATE, LONGER_WINDOW_ROW, &msg!("sketch.longer-window")));
    }
    if stage == OldDateStage::SlotsNeeded {
        let body = layout.body(NEW_DUE, END, NEEDED_ROW);
        figure.layer(layout.labelled_box(body, SketchPart::Competitors, &msg!("sketch.slots-needed")));
    }
    figure.layer(layout.axis(&ticks));
    figure
}

fn old_date(layout: &SketchLayout) -> Vec<Shape> {
    let x = layout.x(OLD_DATE);
    vec![
        Shape::line(&[vec2(x, layout.row_top(0)), vec2(x, layout.row_top(ROWS))]).stroked(Ink::Late, 2.0).dashed(true),
        layout.heading(x, &msg!("sketch.old-date")).filled(Ink::Late),
    ]
}

fn task(layout: &SketchLayout, stage: OldDateStage) -> Vec<Shape> {
    let bar =
        |end: usize| layout.labelled_box(layout.body(RELEASE, end, TASK_ROW), SketchPart::Task, &msg!("sketch.i"));
    if stage == OldDateStage::Above {
        return bar(DUE);
    }
    bar(NEW_DUE).into_iter().chain(layout.lowering(DUE, NEW_DUE)).collect()
}

fn window(layout: &SketchLayout, start: usize, row: usize, label: &Message) -> Vec<Shape> {
    let body = layout.body(start, END, row);
    vec![layout.window(body), Shape::text(body.centre(), font::BODY, Align::Middle, label)]
}
