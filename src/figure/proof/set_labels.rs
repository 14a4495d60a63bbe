//! The sets on a number line of release times or of due dates, where each set has a distinct integer.

use crate::draw::axis::{Axis, UnitLimits};
use crate::draw::label::{self, Name, keep_inside, message_width};
use crate::draw::{Align, Entrance, Figure, Ink, Region, Shape, Subject, Vec2, font, ruler, vec2};
use crate::figure::style::name_of;
use crate::figure::task_box::CORNER_RADIUS;
use crate::model::Time;
use crate::proof::set_labels::{Scale, SetLabel, SetLabels};
use crate::story::Story;
use crate::story::proof_panel::SetLabelsPicture;
use crate::text::{Message, msg};

pub const HEIGHT: f64 = 120.0;
const HEADING_Y: f64 = 14.0;
const CHIP_TOP: f64 = 28.0;
const CHIP_HEIGHT: f64 = 40.0;
const WIDEST_CHIP: f64 = 64.0;
const LINE_Y: f64 = 78.0;
const END_NAMES_Y: f64 = 108.0;
const MARGIN: f64 = 48.0;
const UNIT: UnitLimits = UnitLimits { narrowest: 34.0, widest: 130.0 };

pub fn figure(story: &Story, shown: &SetLabelsPicture, width: f64) -> Figure {
    let number_line = &shown.number_line;
    let labels = labels_that_fit(number_line, width);
    let earlier_date = shown.earlier_task.map(|task| number_line.scale.date(story.solution(), task));
    let floor = number_line.first - 1;
    let mut times: Vec<Time> = labels.iter().map(|set_label| set_label.date).collect();
    times.extend([number_line.first, number_line.last]);
    times.extend(earlier_date);
    if number_line.scale == Scale::Due {
        times.extend([floor - 1, floor]);
    }
    let axis = Axis::new(times, MARGIN, width - 2.0 * MARGIN, UNIT);
    let right = (axis.right_edge() + MARGIN / 2.0).max(width - 1.0);

    let mut figure = Figure::sized(right, HEIGHT);
    let mut shapes = possible_dates(number_line, &axis);
    shapes.extend(ruler::shapes(&axis, LINE_Y - font::BODY, LINE_Y, &Region::EVERYTHING));
    shapes.extend(headings(shown, number_line.labels.len() - labels.len(), right));
    shapes.extend(end_names(shown, &axis, right));
    if shown.shows_floor {
        let at = vec2(axis.x(floor), CHIP_TOP + CHIP_HEIGHT / 2.0);
        shapes.push(Shape::text(at, font::SMALL, Align::Middle, &msg!("proof.no-set")).filled(Ink::Late));
        shapes.extend(cross(vec2(axis.x(floor), LINE_Y)));
    }
    figure.layer(shapes);

    let name = |task: usize| name_of(&story.instance, task);
    for set_label in labels {
        let title = msg!("chart.set", i = set_label.set);
        let shapes = chip(&title, name(set_label.task), Ink::Tint(set_label.set), Ink::Hue(set_label.set), axis.unit);
        figure.add(Subject::Task(set_label.task), vec2(axis.x(set_label.date), CHIP_TOP), shapes);
    }
    if let (Some(task), Some(date)) = (shown.earlier_task, earlier_date) {
        let shapes = chip(&msg!("proof.a"), name(task), Ink::Neutral, Ink::Text, axis.unit);
        figure.add(Subject::Task(task), vec2(axis.x(date), CHIP_TOP), shapes);
    }
    figure
}

/// Returns all the sets or, if there are too many, the first few and the last few.
fn labels_that_fit(number_line: &SetLabels, width: f64) -> Vec<SetLabel> {
    const MIN_AT_EACH_END: usize = 3;
    let at_each_end = (((width - 2.0 * MARGIN) / UNIT.narrowest) as usize / 3).max(MIN_AT_EACH_END);
    let count = number_line.labels.len();
    if count <= 2 * at_each_end + MIN_AT_EACH_END {
        return number_line.labels.clone();
    }
    [&number_line.labels[..at_each_end], &number_line.labels[count - at_each_end..]].concat()
}

/// The highlighter along the dates where a set may stand, with a dot at each.
fn possible_dates(number_line: &SetLabels, axis: &Axis) -> Vec<Shape> {
    const HALF_HEIGHT: f64 = 6.0;
    const DOT_RADIUS: f64 = 3.5;
    if number_line.capacity() <= 0 {
        return Vec::new();
    }
    let line = Region::between(vec2(axis.x(number_line.first), LINE_Y), vec2(axis.x(number_line.last), LINE_Y));
    let highlight = Shape::rounded(line.grown(HALF_HEIGHT), HALF_HEIGHT).filled(Ink::Mark);
    let mut shapes = vec![highlight.role("free").entering(Entrance::Widen(line.left))];
    for date in axis.times().filter(|date| (number_line.first..=number_line.last).contains(date)) {
        shapes.push(Shape::dot(vec2(axis.x(date), LINE_Y), DOT_RADIUS).filled(Ink::Text));
    }
    shapes
}

fn headings(shown: &SetLabelsPicture, left_out: usize, right: f64) -> Vec<Shape> {
    const GAP: f64 = 16.0;
    const INSET: f64 = 12.0;
    let number_line = &shown.number_line;
    let count = number_line.capacity();
    let (mut scale, total) = match number_line.scale {
        Scale::Release => (msg!("proof.release-number-line"), msg!("proof.release-count", count)),
        Scale::Due => (msg!("proof.due-number-line"), msg!("proof.due-count", count, last = last_due_name(shown))),
    };
    if left_out > 0 {
        scale = scale.then(msg!("proof.sets-left-out", count = left_out));
    }
    let mut shapes = vec![Shape::text(vec2(right - INSET, HEADING_Y), font::BODY, Align::End, &total)];
    if message_width(&scale, font::LABEL) + message_width(&total, font::BODY) + GAP <= right - 2.0 * INSET {
        shapes.push(Shape::text(vec2(INSET, HEADING_Y), font::LABEL, Align::Start, &scale).filled(Ink::Muted));
    }
    shapes
}

fn last_due_name(shown: &SetLabelsPicture) -> Message {
    if shown.is_whole_chain { msg!("proof.due-of-q") } else { msg!("proof.due-of-g") }
}

/// What the formulas call the two ends of the number line.
fn end_names(shown: &SetLabelsPicture, axis: &Axis, right: f64) -> Vec<Shape> {
    let number_line = &shown.number_line;
    let (first, last) = match number_line.scale {
        Scale::Release => (msg!("proof.first-release"), msg!("proof.last-release")),
        Scale::Due => (msg!("proof.first-due"), last_due_name(shown)),
    };
    let name = |date: Time, text: &Message| {
        let x = keep_inside(axis.x(date), message_width(text, font::BODY), right);
        Shape::text(vec2(x, END_NAMES_Y), font::BODY, Align::Middle, text)
    };
    if number_line.first == number_line.last {
        vec![name(number_line.first, &msg!("proof.same-date", first, last))]
    } else {
        vec![name(number_line.first, &first), name(number_line.last, &last)]
    }
}

fn cross(centre: Vec2) -> [Shape; 2] {
    const ARM: f64 = 5.0;
    let stroke = |arm: Vec2| Shape::line(&[centre - arm, centre + arm]).stroked(Ink::Late, 2.0);
    [stroke(vec2(ARM, ARM)), stroke(vec2(ARM, -ARM))]
}

/// Draws a box with a set's name above the name of the task that gives the set its date. The origin is the middle of
/// the top edge.
fn chip(title: &Message, task: Name, fill: Ink, outline: Ink, unit: f64) -> Vec<Shape> {
    const GAP: f64 = 4.0;
    const TITLE_Y: f64 = 13.0;
    const TASK_Y: f64 = 30.0;
    let width = (unit - GAP).min(WIDEST_CHIP);
    let body = Region::new(-width / 2.0, 0.0, width, CHIP_HEIGHT);
    vec![
        Shape::rounded(body, CORNER_RADIUS).filled(fill).stroked(outline, 1.5).role("body"),
        Shape::text(vec2(0.0, TITLE_Y), font::HEADING, Align::Middle, title).filled(outline),
        label::fit(task, font::LABEL, width - GAP).shape(vec2(0.0, TASK_Y), Align::Middle),
    ]
}
