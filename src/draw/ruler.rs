//! An axis as it is drawn: a line with ticks and numbers, and a zigzag at each fold.

use super::axis::{Axis, Tick, is_fold};
use super::font;
use super::geometry::{Region, vec2};
use super::ink::Ink;
use super::label::text_width;
use super::shape::{Align, Segment, Shape};
use crate::text::{Message, number};

/// The height that a figure must reserve for a ruler and its numbers.
pub const HEIGHT: f64 = 28.0;
const TICK_LENGTH: f64 = 5.0;

/// The ruler at height `y`. Its zigzags reach up to `top`.
pub fn shapes(axis: &Axis, top: f64, y: f64, visible: &Region) -> Vec<Shape> {
    let ticks = axis.visible_ticks(visible);
    let mut straight = Vec::new();
    let mut zigzags = Vec::new();
    for pair in ticks.windows(2) {
        let (left, right) = (pair[0], pair[1]);
        if is_fold(left, right) {
            add_zigzags(&mut zigzags, (left.x + right.x) / 2.0, top, y);
        } else {
            straight.extend(Segment::separate_line(vec2(left.x, y), vec2(right.x, y)));
        }
    }
    for tick in ticks {
        straight.extend(Segment::separate_line(vec2(tick.x, y), vec2(tick.x, y + TICK_LENGTH)));
    }
    let mut shapes = numbers(axis, ticks, y);
    for (role, path) in [("ruler", straight), ("folds", zigzags)] {
        if !path.is_empty() {
            shapes.push(Shape::path(path).stroked(Ink::Line, 1.0).role(role));
        }
    }
    shapes
}

/// Adds the two parallel zigzags that mark a fold, like the edges of torn paper.
fn add_zigzags(path: &mut Vec<Segment>, centre: f64, top: f64, ruler_y: f64) {
    const HALF_GAP: f64 = 4.0;
    const BELOW_RULER: f64 = 4.0;
    const TOOTH_HEIGHT: f64 = 9.0;
    const TOOTH_DEPTH: f64 = 3.0;
    const MIN_TEETH: f64 = 2.0;
    const MAX_TEETH: f64 = 200.0;
    let teeth = ((ruler_y - top) / TOOTH_HEIGHT).clamp(MIN_TEETH, MAX_TEETH) as usize;
    let height = ruler_y + BELOW_RULER - top;
    for x in [centre - HALF_GAP, centre + HALF_GAP] {
        path.push(Segment::Move(vec2(x, top)));
        for tooth in 1..=teeth {
            let sway = if tooth.is_multiple_of(2) { -TOOTH_DEPTH } else { TOOTH_DEPTH };
            path.push(Segment::Line(vec2(x + sway, top + height * tooth as f64 / teeth as f64)));
        }
    }
}

/// The least round step at which the numbers keep clear of each other.
fn numbering_step(axis: &Axis) -> i64 {
    const PADDING: f64 = 8.0;
    const STEPS: [i64; 4] = [1, 2, 5, 10];
    const LONGEST_STEP: i64 = 20;
    let width = |tick: Tick| text_width(&number(tick.time), font::AXIS) + PADDING;
    let needed = width(axis.first()).max(width(axis.last())) / axis.unit;
    STEPS.into_iter().find(|&step| step as f64 >= needed).unwrap_or(LONGEST_STEP)
}

fn numbers(axis: &Axis, ticks: &[Tick], ruler_y: f64) -> Vec<Shape> {
    const BELOW_RULER: f64 = 14.0;
    const MIN_GAP: f64 = 6.0;
    const LEFT_MARGIN: f64 = 2.0;
    const MAX_BEYOND_AXIS: f64 = 14.0;
    /// A long number after a fold starts near its tick, clear of the one before the fold.
    const MAX_INTO_FOLD: f64 = 16.0;
    let step = numbering_step(axis);
    let mut shapes = Vec::new();
    let mut free_from = f64::MIN;
    for (index, &tick) in ticks.iter().enumerate() {
        let text = number(tick.time);
        let width = text_width(&text, font::AXIS);
        let follows_fold = index > 0 && is_fold(ticks[index - 1], tick);
        let left = if follows_fold {
            tick.x - (width / 2.0).min(MAX_INTO_FOLD)
        } else {
            (tick.x - width / 2.0).max(LEFT_MARGIN)
        };
        let is_round = tick.time % step == 0 || tick.time == axis.first().time;
        let ends_in_figure = left + width <= axis.last().x + MAX_BEYOND_AXIS;
        if left >= free_from && (follows_fold || (is_round && ends_in_figure)) {
            let at = vec2(left + width / 2.0, ruler_y + BELOW_RULER);
            let label = Shape::text(at, font::AXIS, Align::Middle, &Message::verbatim(text)).filled(Ink::Muted);
            shapes.push(label.numbered_role("time", tick.time));
            free_from = left + width + MIN_GAP;
        }
    }
    shapes
}
