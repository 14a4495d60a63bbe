//! The frame of a line plot: numbered columns against values, with grid lines and titles.

use std::ops::RangeInclusive;

use crate::draw::{Align, Figure, Ink, Region, Shape, Size, Vec2, font, vec2};
use crate::text::{Message, number};

pub fn figure_of(shapes: Vec<Shape>, size: Size) -> Figure {
    let mut figure = Figure::sized(size.width, size.height);
    figure.layer(shapes);
    figure
}

pub fn plot_area(size: Size, right_margin: f64) -> Region {
    const TOP_LEFT: Vec2 = vec2(30.0, 26.0);
    const BOTTOM_MARGIN: f64 = 22.0;
    Region::between(TOP_LEFT, vec2(size.width - right_margin, size.height - BOTTOM_MARGIN))
}

/// A round distance between grid lines.
fn grid_step(high: f64) -> i64 {
    const MAX_STEPS: f64 = 5.0;
    const STEPS: [i64; 6] = [1, 2, 5, 10, 20, 50];
    const LONGEST_STEP: i64 = 100;
    STEPS.into_iter().find(|&step| high / step as f64 <= MAX_STEPS).unwrap_or(LONGEST_STEP)
}

/// Numbered columns against values from `low` to `high`.
pub struct Axes {
    pub area: Region,
    pub columns: RangeInclusive<usize>,
    pub low: f64,
    pub high: f64,
}

impl Axes {
    fn x(&self, column: usize) -> f64 {
        self.area.left + self.column_width() * ((column - self.columns.start()) as f64 + 0.5)
    }

    pub fn y(&self, value: f64) -> f64 {
        self.area.bottom - self.area.height() * (value - self.low) / (self.high - self.low)
    }

    pub fn point(&self, column: usize, value: f64) -> Vec2 {
        vec2(self.x(column), self.y(value))
    }

    fn column_width(&self) -> f64 {
        self.area.width() / self.columns.clone().count() as f64
    }

    pub fn highlight(&self, column: usize) -> Option<Shape> {
        const RADIUS: f64 = 4.0;
        if !self.columns.contains(&column) {
            return None;
        }
        let half = self.column_width() / 2.0;
        let band = Region { left: self.x(column) - half, right: self.x(column) + half, ..self.area };
        Some(Shape::rounded(band, RADIUS).filled(Ink::MarkWash))
    }

    pub fn grid_line(&self, value: f64, text: &str) -> [Shape; 2] {
        const LABEL_GAP: f64 = 5.0;
        let y = self.y(value);
        let label_at = vec2(self.area.left - LABEL_GAP, y);
        [
            Shape::line(&[vec2(self.area.left, y), vec2(self.area.right, y)]).stroked(Ink::Neutral, 1.0),
            Shape::text(label_at, font::SMALL, Align::End, &Message::verbatim(text)).filled(Ink::Muted),
        ]
    }

    /// Grid lines at round whole numbers, from 0 up.
    pub fn whole_grid_lines(&self) -> Vec<Shape> {
        let values = (0..=self.high as i64).step_by(grid_step(self.high) as usize);
        values.flat_map(|value| self.grid_line(value as f64, &number(value))).collect()
    }

    /// The columns' numbers, and the titles of both axes.
    pub fn labels(&self, x_title: &Message, y_title: &Message) -> Vec<Shape> {
        /// The width that a digit of a column's number needs. Narrow columns are numbered at intervals.
        const DIGIT_WIDTH: f64 = 8.0;
        const NUMBERS_DROP: f64 = 11.0;
        const X_TITLE_OFFSET: Vec2 = vec2(8.0, 10.0);
        const Y_TITLE_AT: Vec2 = vec2(2.0, 9.0);
        let digits = self.columns.end().to_string().len();
        let interval = (DIGIT_WIDTH * digits as f64 / self.column_width().max(1.0)) as usize + 1;
        let mut shapes = Vec::new();
        for column in self.columns.clone() {
            if column.is_multiple_of(interval) {
                let at = vec2(self.x(column), self.area.bottom + NUMBERS_DROP);
                let text = Message::verbatim(column.to_string());
                shapes.push(Shape::text(at, font::SMALL, Align::Middle, &text).filled(Ink::Muted));
            }
        }
        shapes.push(Shape::text(self.area.bottom_right() + X_TITLE_OFFSET, font::LABEL, Align::Start, x_title));
        shapes.push(Shape::text(Y_TITLE_AT, font::LABEL, Align::Start, y_title));
        shapes
    }
}
