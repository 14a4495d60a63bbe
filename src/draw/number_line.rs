//! A line of numbers on an even scale, with no folds.

use super::font;
use super::geometry::{Region, Vec2, vec2};
use super::ink::Ink;
use super::label::{keep_inside, text_width};
use super::shape::{Align, Segment, Shape};
use crate::text::{Message, number};

/// The distance between each end of the line and the edge of the figure.
const MARGIN: f64 = 26.0;
const TICK_LENGTH: f64 = 9.0;
const NUMBERS_BELOW: f64 = 19.0;

pub struct NumberLine {
    pub low: f64,
    pub high: f64,
    /// The width of its figure.
    pub width: f64,
    pub y: f64,
}

impl NumberLine {
    pub fn x(&self, value: f64) -> f64 {
        const SHORTEST_RANGE: f64 = 1e-9;
        MARGIN + (self.width - 2.0 * MARGIN) * (value - self.low) / (self.high - self.low).max(SHORTEST_RANGE)
    }

    pub fn point(&self, value: f64) -> Vec2 {
        vec2(self.x(value), self.y)
    }

    /// The highlighter, drawn along the line.
    pub fn highlight(&self, from: f64, to: f64) -> Shape {
        const RADIUS: f64 = 5.0;
        let region = Region::between(vec2(self.x(from), self.y - RADIUS), vec2(self.x(to), self.y + RADIUS));
        Shape::rounded(region, RADIUS).filled(Ink::Mark).role("highlight")
    }

    /// The line, with ticks at as many round whole numbers as have room for their labels.
    pub fn shapes(&self) -> Vec<Shape> {
        let low = self.low.ceil() as i64;
        let high = self.high.floor() as i64;
        let step = self.numbering_step(low, high);
        let mut path = Segment::polyline(&[self.point(self.low), self.point(self.high)]);
        let mut shapes = Vec::new();
        for multiple in (low + step - 1).div_euclid(step)..=high.div_euclid(step) {
            let value = multiple * step;
            let tick = self.point(value as f64);
            path.extend(Segment::separate_line(tick, tick + vec2(0.0, TICK_LENGTH)));
            let text = number(value);
            let at = vec2(keep_inside(tick.x, text_width(&text, font::AXIS), self.width), self.y + NUMBERS_BELOW);
            shapes.push(Shape::text(at, font::AXIS, Align::Middle, &Message::verbatim(text)).filled(Ink::Muted));
        }
        shapes.push(Shape::path(path).stroked(Ink::Line, 1.0));
        shapes
    }

    /// The first of 1, 2, 5, 10, 20, … at which the numbers keep clear of each other.
    fn numbering_step(&self, low: i64, high: i64) -> i64 {
        const PADDING: f64 = 14.0;
        const MAX_DIGITS: u32 = 12;
        /// A step so large that only 0 gets a tick, yet small enough to add to a value without overflow.
        const ONLY_ZERO: i64 = i64::MAX / 4;
        let width = |value: i64| text_width(&number(value), font::AXIS) + PADDING;
        let unit = self.x(self.low + 1.0) - self.x(self.low);
        let needed = width(low).max(width(high)) / unit;
        let mut steps = (0..MAX_DIGITS).flat_map(|power| [1, 2, 5].map(|digit| digit * 10i64.pow(power)));
        steps.find(|&step| step as f64 >= needed).unwrap_or(ONLY_ZERO)
    }
}
