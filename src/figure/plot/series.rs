//! The lines of a plot, each with its name at its end.

use super::axes::Axes;
use crate::draw::label::{self, Extent};
use crate::draw::{Align, Ink, Shape, Stroke, Vec2, font, vec2};
use crate::text::Message;

const DOT_RADIUS: f64 = 3.2;
/// The line of Garey and Johnson's algorithm, which alone has dots.
pub const ALGORITHM: Stroke = Stroke { ink: Ink::Text, width: 2.0, dashed: false };

pub fn dot(centre: Vec2) -> Shape {
    Shape::dot(centre, DOT_RADIUS).filled(Ink::Text)
}

/// Draws the lines from back to front, each with its name to the right of the axes.
pub fn with_legends(all_series: &[PlotSeries], axes: &Axes) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for (series, legend_y) in all_series.iter().zip(legend_heights(all_series, axes)) {
        shapes.extend(series.curve(axes));
        shapes.extend(series.legend(vec2(axes.area.right, legend_y)));
    }
    shapes
}

/// Each line is labelled at its end, so colour is not needed to tell them apart.
fn legend_heights(all_series: &[PlotSeries], axes: &Axes) -> Vec<f64> {
    const LINE_HEIGHT: f64 = 15.0;
    const TOP: f64 = 12.0;
    let at_end = |series: &PlotSeries| {
        let last = series.values.last().copied().unwrap_or(0.0);
        Extent { centre: axes.y(last), length: LINE_HEIGHT }
    };
    let extents: Vec<Extent> = all_series.iter().map(at_end).collect();
    label::spread(&extents, TOP, axes.area.bottom)
}

pub struct PlotSeries {
    pub name: Message,
    pub stroke: Stroke,
    /// One for each column, from the first.
    pub values: Vec<f64>,
}

impl PlotSeries {
    fn line(&self, points: &[Vec2]) -> Shape {
        Shape { stroke: Some(self.stroke), ..Shape::line(points) }
    }

    fn curve(&self, axes: &Axes) -> Vec<Shape> {
        let points: Vec<Vec2> =
            axes.columns.clone().zip(&self.values).map(|(column, &value)| axes.point(column, value)).collect();
        let mut shapes = vec![self.line(&points)];
        if self.stroke == ALGORITHM {
            shapes.extend(points.into_iter().map(dot));
        }
        shapes
    }

    /// A piece of its line and its name, to the right of `at`.
    fn legend(&self, at: Vec2) -> [Shape; 2] {
        const LINE_START: Vec2 = vec2(3.0, 0.0);
        const LINE_END: Vec2 = vec2(21.0, 0.0);
        const NAME_START: Vec2 = vec2(25.0, 0.0);
        // The ink of lines is too pale for text.
        let ink = if self.stroke.ink == Ink::Line { Ink::Muted } else { self.stroke.ink };
        [
            self.line(&[at + LINE_START, at + LINE_END]),
            Shape::text(at + NAME_START, font::AXIS, Align::Start, &self.name).filled(ink),
        ]
    }
}
