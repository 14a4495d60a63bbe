//! The two plots of tightness: a family's gap under the bounds, and the ratio 2 − α against m.

use super::axes::{Axes, figure_of, plot_area};
use super::series::{self, ALGORITHM, PlotSeries, dot};
use crate::draw::{Figure, Ink, Shape, Size, Stroke, Vec2};
use crate::explore::tightness::{Sample, papers_lmax};
use crate::proof::Fraction;
use crate::proof::families::{Family, FamilyMember};
use crate::proof::guarantees::alpha;
use crate::text::{Message, msg};

/// The ratio is plotted for 1 to this many processors.
pub const RATIO_COLUMNS: usize = 16;

// Lines may coincide, so those underneath are the wider.
const FIRST_THEOREM: Stroke = Stroke { ink: Ink::Line, width: 5.0, dashed: false };
const SECOND_THEOREM: Stroke = Stroke { ink: Ink::Muted, width: 2.0, dashed: true };
const PAPER: Stroke = Stroke { ink: Ink::Late, width: 3.0, dashed: true };

pub fn real(value: Fraction) -> f64 {
    *value.numer() as f64 / *value.denom() as f64
}

/// The gaps of a family for 1 to `columns` blocks, on the processors of `member`.
pub fn gaps(
    samples: &[Sample],
    member: FamilyMember,
    columns: usize,
    highlighted: Option<usize>,
    size: Size,
) -> Figure {
    const LEGEND_WIDTH: f64 = 104.0;
    const MIN_TOP: f64 = 4.0;
    let all_series = gap_series(samples, member);
    let high = all_series.iter().flat_map(|series| &series.values).copied().fold(MIN_TOP, f64::max);
    let axes = Axes { area: plot_area(size, LEGEND_WIDTH), columns: 1..=columns, low: 0.0, high };

    let mut shapes = Vec::from_iter(highlighted.and_then(|blocks| axes.highlight(blocks)));
    shapes.extend(axes.whole_grid_lines());
    shapes.extend(axes.labels(&msg!("symbol.x"), &msg!("plot.gap")));
    if !samples.is_empty() {
        shapes.extend(series::with_legends(&all_series, &axes));
    }
    figure_of(shapes, size)
}

/// The ratio for each number of processors, with the column of `processors` highlighted.
pub fn ratios(processors: usize, size: Size) -> Figure {
    const RIGHT_MARGIN: f64 = 26.0;
    const LINE_WIDTH: f64 = 1.2;
    /// A little under the least ratio, so that its dots clear the columns' numbers.
    const LOW: f64 = 0.95;
    let axes = Axes { area: plot_area(size, RIGHT_MARGIN), columns: 1..=RATIO_COLUMNS, low: LOW, high: 2.0 };
    let mut shapes = Vec::from_iter(axes.highlight(processors));
    for (value, text) in [(1.0, "1"), (1.5, "1.5"), (2.0, "2")] {
        shapes.extend(axes.grid_line(value, text));
    }
    shapes.extend(axes.labels(&msg!("symbol.m"), &msg!("plot.ratio", value = -alpha(processors) + 2)));
    let points: Vec<Vec2> = (1..=RATIO_COLUMNS).map(|count| axes.point(count, 2.0 - real(alpha(count)))).collect();
    shapes.push(Shape::line(&points).stroked(Ink::Line, LINE_WIDTH));
    shapes.extend(points.into_iter().map(dot));
    figure_of(shapes, size)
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
