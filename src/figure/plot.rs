//! The two plots of tightness: a family's gap under the bounds, and the ratio 2 − α against m.

use crate::draw::label::{self, Extent};
use crate::draw::{Align, Figure, Ink, Region, Shape, Size, Stroke, Vec2, font, vec2};
use crate::explore::tightness::{Sample, papers_lmax};
use crate::proof::Fraction;
use crate::proof::families::{Family, FamilyMember};
use crate::proof::guarantees::alpha;
use crate::text::{Message, msg, number};

const DOT_RADIUS: f64 = 3.2;

// Lines may coincide, so those underneath are the wider.
const FIRST_THEOREM: Stroke = Stroke { ink: Ink::Line, width: 5.0, dashed: false };
const SECOND_THEOREM: Stroke = Stroke { ink: Ink::Muted, width: 2.0, dashed: true };
const PAPER: Stroke = Stroke { ink: Ink::Late, width: 3.0, dashed: true };
const ALGORITHM: Stroke = Stroke { ink: Ink::Text, width: 2.0, dashed: false };

pub(super) fn real(value: Fraction) -> f64 {
    *value.numer() as f64 / *value.denom() as f64
}

/// The gaps of a family for 1 to `columns` blocks, with `member`'s column highlighted.
pub fn gaps(samples: &[Sample], member: FamilyMember, columns: usize, size: Size) -> Figure {
    const LEGEND_WIDTH: f64 = 104.0;
    const MIN_TOP: f64 = 4.0;
    let all_series = gap_series(samples, member);
    let high = all_series.iter().flat_map(|series| &series.values).copied().fold(MIN_TOP, f64::max);
    let axes = Axes { area: plot_area(size, LEGEND_WIDTH), columns, low: 0.0, high };

    let mut shapes = Vec::from_iter(axes.highlight(member.blocks));
    let step = grid_step(high);
    for multiple in 0..=high as i64 / step {
        let value = multiple * step;
        shapes.extend(axes.grid_line(value as f64, &number(value)));
    }
    shapes.extend(axes.labels(&msg!("symbol.x"), &msg!("plot.gap")));
    if !samples.is_empty() {
        for (series, legend_y) in all_series.iter().zip(legend_heights(&all_series, &axes)) {
            shapes.extend(series.curve(&axes));
            shapes.extend(series.legend(vec2(axes.area.right, legend_y)));
        }
    }
    figure_of(shapes, size)
}

/// The ratio for 1 to `columns` processors, with the column of `processors` highlighted.
pub fn ratios(processors: usize, columns: usize, size: Size) -> Figure {
    const RIGHT_MARGIN: f64 = 26.0;
    const LINE_WIDTH: f64 = 1.2;
    /// A little under the least ratio, so that its dots clear the columns' numbers.
    const LOW: f64 = 0.95;
    let axes = Axes { area: plot_area(size, RIGHT_MARGIN), columns, low: LOW, high: 2.0 };
    let mut shapes = Vec::from_iter(axes.highlight(processors));
    for (value, text) in [(1.0, "1"), (1.5, "1.5"), (2.0, "2")] {
        shapes.extend(axes.grid_line(value, text));
    }
    shapes.extend(axes.labels(&msg!("symbol.m"), &msg!("plot.ratio", value = -alpha(processors) + 2)));
    let points: Vec<Vec2> = (1..=columns).map(|count| axes.point(count, 2.0 - real(alpha(count)))).collect();
    shapes.push(Shape::line(&points).stroked(Ink::Line, LINE_WIDTH));
    shapes.extend(points.into_iter().map(dot));
    figure_of(shapes, size)
}

fn figure_of(shapes: Vec<Shape>, size: Size) -> Figure {
    let mut figure = Figure::sized(size.width, size.height);
    figure.layer(shapes);
    figure
}

fn dot(centre: Vec2) -> Shape {
    Shape::dot(centre, DOT_RADIUS).filled(Ink::Text)
}

fn plot_area(size: Size, right_margin: f64) -> Region {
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

/// From back to front.
fn gap_series(samples: &[Sample], member: FamilyMember) -> Vec<PlotSeries> {
    let series = |name: Message, stroke: Stroke, value: &dyn Fn(&Sample) -> f64| PlotSeries {
        name,
        stroke,
        values: samples.iter().map(value).collect(),
    };
    let mut all = vec![
        series(msg!("plot.theorem", number = 1i64), FIRST_THEOREM, &|sample| real(sample.allowed_by_release())),
        series(msg!("plot.theorem", number = 2i64), SECOND_THEOREM, &|sample| real(sample.allowed_by_due())),
    ];
    if member.family == Family::G {
        let stated_gap = |sample: &Sample| (papers_lmax(sample.blocks, member.processors) - sample.optimum) as f64;
        all.push(series(msg!("plot.paper"), PAPER, &stated_gap));
    }
    all.push(series(msg!("plot.algorithm"), ALGORITHM, &|sample| sample.gap() as f64));
    all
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

struct PlotSeries {
    name: Message,
    stroke: Stroke,
    /// One for each column, from the first.
    values: Vec<f64>,
}

impl PlotSeries {
    fn line(&self, points: &[Vec2]) -> Shape {
        Shape { stroke: Some(self.stroke), ..Shape::line(points) }
    }

    /// Only what was measured gets dots.
    fn curve(&self, axes: &Axes) -> Vec<Shape> {
        let points: Vec<Vec2> = (1..).zip(&self.values).map(|(column, &value)| axes.point(column, value)).collect();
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

/// Columns counted from 1, against values from `low` to `high`.
struct Axes {
    area: Region,
    columns: usize,
    low: f64,
    high: f64,
}

impl Axes {
    fn x(&self, column: usize) -> f64 {
        self.area.left + self.area.width() * (column as f64 - 0.5) / self.columns as f64
    }

    fn y(&self, value: f64) -> f64 {
        self.area.bottom - self.area.height() * (value - self.low) / (self.high - self.low)
    }

    fn point(&self, column: usize, value: f64) -> Vec2 {
        vec2(self.x(column), self.y(value))
    }

    fn column_width(&self) -> f64 {
        self.area.width() / self.columns as f64
    }

    fn highlight(&self, column: usize) -> Option<Shape> {
        const RADIUS: f64 = 4.0;
        if column > self.columns {
            return None;
        }
        let half = self.column_width() / 2.0;
        let band = Region { left: self.x(column) - half, right: self.x(column) + half, ..self.area };
        Some(Shape::rounded(band, RADIUS).filled(Ink::MarkWash))
    }

    fn grid_line(&self, value: f64, text: &str) -> [Shape; 2] {
        const LABEL_GAP: f64 = 5.0;
        let y = self.y(value);
        let label_at = vec2(self.area.left - LABEL_GAP, y);
        [
            Shape::line(&[vec2(self.area.left, y), vec2(self.area.right, y)]).stroked(Ink::Neutral, 1.0),
            Shape::text(label_at, font::SMALL, Align::End, &Message::verbatim(text)).filled(Ink::Muted),
        ]
    }

    /// The columns' numbers, and the titles of both axes.
    fn labels(&self, x_title: &Message, y_title: &Message) -> Vec<Shape> {
        /// Columns no wider than this are numbered in twos.
        const NARROW_COLUMN: f64 = 16.0;
        const NUMBERS_DROP: f64 = 11.0;
        const X_TITLE_OFFSET: Vec2 = vec2(8.0, 10.0);
        const Y_TITLE_AT: Vec2 = vec2(2.0, 9.0);
        let mut shapes = Vec::new();
        for column in 1..=self.columns {
            if self.column_width() > NARROW_COLUMN || column.is_multiple_of(2) {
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
