//! Number lines: the bisection for Δ*, and the optimum among its bounds.

use super::plot::real;
use crate::draw::label::{self, Extent, message_width};
use crate::draw::number_line::NumberLine;
use crate::draw::{Align, Entrance, Figure, Ink, Region, Shape, Subject, Vec2, font, ruler, vec2};
use crate::explore::optimum::Bounds;
use crate::model::Time;
use crate::story::panels::SearchPanel;
use crate::story::{Scene, Story};
use crate::text::{Message, msg};

fn works(story: &Story, delta: Time) -> bool {
    delta >= story.solution().delta
}

pub fn verdict(story: &Story, delta: Time) -> Message {
    if works(story, delta) { msg!("search.works", delta) } else { msg!("search.fails", delta) }
}

/// The probes made so far, and the range still in doubt after them.
pub fn bisection(story: &Story, scene: &Scene, panel: &SearchPanel, width: f64) -> Figure {
    const LINE_Y: f64 = 46.0;
    const LABEL_PADDING: f64 = 20.0;
    let line = NumberLine { low: panel.low as f64, high: panel.high as f64, width, y: LINE_Y };
    let tried = || panel.tried.iter().copied();
    let last_failing = tried().filter(|&delta| !works(story, delta)).max().unwrap_or(panel.low);
    let first_working = tried().filter(|&delta| works(story, delta)).min().unwrap_or(panel.high);
    let mut scenery = vec![line.highlight(last_failing as f64, first_working as f64)];
    scenery.extend(line.shapes());
    let mut figure = Figure::sized(width, LINE_Y + ruler::HEIGHT);
    figure.layer(scenery);

    let on_show = scene.known.delta;
    let mut shifts = panel.tried.clone();
    if let Some(delta) = on_show
        && !shifts.contains(&delta)
    {
        shifts.push(delta);
    }
    let extent = |&delta: &Time| Extent {
        centre: line.x(delta.clamp(panel.low, panel.high) as f64),
        length: message_width(&verdict(story, delta), font::LABEL) + LABEL_PADDING,
    };
    let mut extents: Vec<Extent> = shifts.iter().map(extent).collect();
    // If the labels do not all fit, drop the earliest probes, but never the probe that is being shown.
    while extents.len() > 1 && label::total_length(&extents) > width {
        let earliest = if on_show == Some(shifts[0]) { 1 } else { 0 };
        extents.remove(earliest);
        shifts.remove(earliest);
    }
    let centres = label::spread(&extents, 0.0, width);
    for (index, &delta) in shifts.iter().enumerate() {
        let on_line = vec2(extents[index].centre, LINE_Y);
        let label = Extent { centre: centres[index], ..extents[index] };
        figure.add(Subject::Shift(delta), Vec2::ZERO, probe(story, delta, on_line, label, on_show == Some(delta)));
    }
    figure
}

/// A shift's dot on the line, tied to a button with its verdict.
fn probe(story: &Story, delta: Time, on_line: Vec2, label: Extent, is_on_show: bool) -> Vec<Shape> {
    const MARGIN: f64 = 3.0;
    const HEIGHT: f64 = 24.0;
    const RADIUS: f64 = 7.0;
    const OUTLINE: f64 = 1.2;
    const DOT_RADIUS: f64 = 4.5;
    let ink = if works(story, delta) { Ink::Text } else { Ink::Late };
    let fill = if is_on_show { ink } else { Ink::Paper };
    let text_ink = if is_on_show { Ink::Paper } else { ink };
    let button = Region::new(label.centre - label.length / 2.0 + MARGIN, MARGIN, label.length - 2.0 * MARGIN, HEIGHT);
    let shapes = [
        Shape::line(&[vec2(label.centre, button.bottom), on_line]).stroked(ink, 1.0),
        Shape::dot(on_line, DOT_RADIUS).filled(ink),
        Shape::rounded(button, RADIUS).filled(fill).stroked(ink, OUTLINE),
        Shape::text(button.centre(), font::LABEL, Align::Middle, &verdict(story, delta)).bold().filled(text_ink),
    ];
    shapes.map(|shape| shape.role("probe").entering(Entrance::Slide(vec2(0.0, -HEIGHT)))).into()
}

/// A labelled value on the line of the bounds.
struct Landmark {
    value: f64,
    text: Message,
    ink: Ink,
}

impl Landmark {
    fn label_width(&self) -> f64 {
        const PADDING: f64 = 12.0;
        message_width(&self.text, font::LABEL) + PADDING
    }
}

/// Δ*, the optimum or the range known for it, Lmax, and the two theorems' bounds for that optimum.
pub fn bounds(story: &Story, optimum: &Bounds, width: f64) -> Figure {
    const LABEL_Y: f64 = 10.0;
    const LEADER_TOP: f64 = 20.0;
    const LINE_Y: f64 = 36.0;
    const DOT_RADIUS: f64 = 4.0;
    /// In units of time, beyond the first and the last value.
    const OVERSHOOT: f64 = 0.25;
    let solution = story.solution();
    let Bounds { lower, upper, .. } = *optimum;
    let by_release = story.guarantees.by_release(lower);
    let by_due = story.guarantees.by_due(lower);
    let optimum = if lower == upper { msg!("line.optimum", value = lower) } else { msg!("line.range", lower, upper) };
    let theorem = |number: usize, value| Landmark {
        value: real(value),
        text: msg!("line.theorem", number, value),
        ink: Ink::Muted,
    };
    let landmarks = [
        Landmark { value: solution.delta as f64, text: msg!("line.delta", value = solution.delta), ink: Ink::Muted },
        Landmark { value: (lower + upper) as f64 / 2.0, text: optimum, ink: Ink::Text },
        Landmark { value: solution.lmax as f64, text: msg!("line.lmax", value = solution.lmax), ink: Ink::Text },
        theorem(1, by_release),
        theorem(2, by_due),
    ];
    let line = NumberLine {
        low: solution.delta as f64 - OVERSHOOT,
        high: real(by_release.max(by_due)) + OVERSHOOT,
        width: width.max(landmarks.iter().map(Landmark::label_width).sum()),
        y: LINE_Y,
    };

    let mut shapes = vec![line.highlight(lower as f64, solution.lmax as f64)];
    shapes.extend(line.shapes());
    let extents = landmarks.each_ref().map(|mark| Extent { centre: line.x(mark.value), length: mark.label_width() });
    for (mark, x) in landmarks.iter().zip(label::spread(&extents, 0.0, line.width)) {
        let on_line = line.point(mark.value);
        shapes.push(Shape::line(&[vec2(x, LEADER_TOP), on_line]).stroked(Ink::Line, 1.0));
        shapes.push(Shape::dot(on_line, DOT_RADIUS).filled(mark.ink));
        shapes.push(Shape::text(vec2(x, LABEL_Y), font::LABEL, Align::Middle, &mark.text).filled(mark.ink));
    }
    let mut figure = Figure::sized(line.width, LINE_Y + ruler::HEIGHT);
    figure.layer(shapes);
    figure
}
