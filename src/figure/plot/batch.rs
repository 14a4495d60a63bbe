//! The plots of a batch: its histogram, and how often each rule misses the optimum as m grows.

use super::axes::{Axes, figure_of, plot_area};
use super::series::{self, ALGORITHM, PlotSeries};
use crate::draw::label::message_width;
use crate::draw::{Align, Figure, Ink, Region, Shape, Size, Stroke, font, vec2};
use crate::explore::generate::histogram::Histogram;
use crate::model::Rule;
use crate::text::{Message, msg};

/// The lines differ in width and dashes as well as in colour, so that they can be told apart in print.
const STROKES: [Stroke; 5] = [
    ALGORITHM,
    Stroke { ink: Ink::Hue(0), width: 1.2, dashed: true },
    Stroke { ink: Ink::Hue(1), width: 1.0, dashed: false },
    Stroke { ink: Ink::Hue(2), width: 3.0, dashed: true },
    Stroke { ink: Ink::Line, width: 5.0, dashed: false },
];

fn widest_name() -> f64 {
    Rule::AUTOMATIC.into_iter().map(|rule| message_width(&rule.name(), font::AXIS)).fold(0.0, f64::max)
}

/// The percentage of instances on which each rule has a gap. `histograms` are for consecutive values of m.
pub fn sweep(histograms: &[Histogram], highlighted: Option<usize>, size: Size) -> Figure {
    /// The room for a piece of a line before its name.
    const LEGEND_LINE: f64 = 30.0;
    const MIN_TOP: f64 = 5.0;
    let (Some(first), Some(last)) = (histograms.first(), histograms.last()) else { return figure_of(Vec::new(), size) };
    let series_of = |(index, rule): (usize, Rule)| {
        let misses = |histogram: &Histogram| 100.0 * (1.0 - histogram.share(histogram.rows[index].counts[0]));
        let stroke = STROKES[index % STROKES.len()];
        PlotSeries { name: rule.name(), stroke, values: histograms.iter().map(misses).collect() }
    };
    let mut all_series: Vec<PlotSeries> = Rule::AUTOMATIC.into_iter().enumerate().map(series_of).collect();
    // The widest line goes at the back, and the algorithm's at the front.
    all_series.reverse();
    let high = all_series.iter().flat_map(|series| &series.values).copied().fold(MIN_TOP, f64::max);
    let area = plot_area(size, LEGEND_LINE + widest_name());
    let axes = Axes { area, columns: first.processors..=last.processors, low: 0.0, high };

    let mut shapes = Vec::from_iter(highlighted.and_then(|processors| axes.highlight(processors)));
    shapes.extend(axes.whole_grid_lines());
    shapes.extend(axes.labels(&msg!("symbol.m"), &msg!("plot.misses")));
    shapes.extend(series::with_legends(&all_series, &axes));
    figure_of(shapes, size)
}

/// The histogram as the page lays it out: a row of bars for each rule, and a column for each gap.
pub fn histogram(histogram: &Histogram) -> Figure {
    const ROW_HEIGHT: f64 = 24.0;
    const COLUMN_WIDTH: f64 = 76.0;
    const GAP: f64 = 6.0;
    /// The title and the columns' headings come before the first rule.
    const HEADING_ROWS: usize = 2;
    let left = |column: usize| widest_name() + 2.0 * GAP + COLUMN_WIDTH * column as f64;
    let middle = |row: usize| ROW_HEIGHT * (row as f64 + 0.5);
    let label = |x: f64, row: usize, text: &Message| Shape::text(vec2(x, middle(row)), font::AXIS, Align::Start, text);

    let title = msg!("plot.histogram", count = histogram.instances, m = histogram.processors);
    let mut shapes = vec![label(0.0, 0, &title)];
    for (column, gap) in histogram.gaps().enumerate() {
        shapes.push(label(left(column), 1, &histogram.heading(gap)).filled(Ink::Muted));
    }
    for (row, counted) in (HEADING_ROWS..).zip(&histogram.rows) {
        shapes.push(label(0.0, row, &counted.rule.name()));
        for (column, &count) in counted.counts.iter().enumerate() {
            let height = ROW_HEIGHT - GAP;
            let region = |share: f64| {
                Region::new(left(column), middle(row) - height / 2.0, share * (COLUMN_WIDTH - GAP), height)
            };
            shapes.push(Shape::rounded(region(histogram.share(count)), 0.0).filled(Ink::Tint(1)));
            shapes.push(Shape::rounded(region(1.0), 0.0).stroked(Ink::Neutral, 1.0));
            shapes.push(label(left(column) + GAP, row, &count.into()));
        }
    }
    let width = left(histogram.gaps().count()).max(message_width(&title, font::AXIS));
    figure_of(shapes, Size { width, height: ROW_HEIGHT * (HEADING_ROWS + histogram.rows.len()) as f64 })
}
