//! Divides the available space between a proof panel's chart and its picture, and chooses the times on their axis.

use super::date_lines::TOTALS_WIDTH;
use super::{annotated_chart, blocks, packing, repacking, set_labels, staircase};
use crate::draw::{Figure, Region, Viewport};
use crate::figure::grid::{Grid, LOWEST_ROW, Margins};
use crate::figure::style::Attention;
use crate::figure::{chart, excerpt};
use crate::model::{Interval, Time};
use crate::story::proof_panel::{ChartSets, Picture, ProofChart, ProofPanel};
use crate::story::{Scene, Story};

/// A longer chart is summarised: it keeps the ends of the stretch that the proof is about, and folds the rest.
const MAX_CELLS_ON_THE_PAGE: usize = 1600;
const MAX_SLOTS_IN_AN_EXPORT: usize = 12;
/// Rows grow by this much at a time, so that the chart holds still when a taller formula takes a pixel or two.
const ROW_HEIGHT_STRIDE: f64 = 2.0;
/// This height holds a name above a date. Without a limit, the rows would change height with each picture below the
/// chart.
const TALLEST_ROW: f64 = 40.0;

pub struct Figures {
    pub chart: Option<Figure>,
    pub picture: Option<Figure>,
    /// The region of the chart that the scene is about, so that the page can scroll to it.
    pub subject: Region,
}

impl Figures {
    pub fn height(&self) -> f64 {
        self.chart.iter().chain(&self.picture).map(|figure| figure.bounds.height()).sum()
    }
}

pub fn figures(story: &Story, scene: &Scene, panel: &ProofPanel, attention: Attention, viewport: Viewport) -> Figures {
    let max_slots = (MAX_CELLS_ON_THE_PAGE / rows(story)).max(MAX_SLOTS_IN_AN_EXPORT);
    draw(story, scene, panel, attention, viewport, max_slots)
}

/// The chart over the picture at their natural size, as exports show them.
pub fn stacked(story: &Story, scene: &Scene, panel: &ProofPanel) -> Figure {
    const ROW_HEIGHT: f64 = 36.0;
    const NARROWEST: f64 = 560.0;
    const MARGINS_WITHOUT_CHART: f64 = 110.0;
    let columns = story.solution().schedule.slots().len().min(MAX_SLOTS_IN_AN_EXPORT);
    let width = excerpt::viewport(&story.instance, columns, rows(story)).width.max(NARROWEST) + TOTALS_WIDTH;
    let margins = panel.chart.as_ref().map_or(MARGINS_WITHOUT_CHART, |chart| fixed_height(chart, panel));
    let viewport = Viewport::whole(width, margins + ROW_HEIGHT * rows_of_panel(story, panel) as f64);
    let figures = draw(story, scene, panel, Attention::default(), viewport, MAX_SLOTS_IN_AN_EXPORT);
    let mut whole = figures.chart.unwrap_or_default();
    whole.append_below(figures.picture.unwrap_or_default());
    whole
}

/// Returns the total number of rows in the panel's charts, which determines the height that the panel needs.
pub fn rows_of_panel(story: &Story, panel: &ProofPanel) -> usize {
    const ROWS_OF_A_PACKING: usize = 4;
    match (&panel.chart, &panel.picture) {
        (Some(_), _) => rows(story) * grids(panel),
        (None, Some(Picture::Blocks(member))) => 2 * member.processors,
        (None, _) => ROWS_OF_A_PACKING,
    }
}

fn rows(story: &Story) -> usize {
    chart::rows(story.instance.processors(), &story.solution().schedule)
}

/// Returns the number of processor grids in the panel: the chart, and possibly a repacking.
fn grids(panel: &ProofPanel) -> usize {
    if matches!(panel.picture, Some(Picture::Repacking(_))) { 2 } else { 1 }
}

/// Returns the height of everything in the panel except the rows of its grids.
fn fixed_height(chart: &ProofChart, panel: &ProofPanel) -> f64 {
    let Margins { above, below } = annotated_chart::margins(chart, panel);
    let picture = match &panel.picture {
        None | Some(Picture::Blocks(_)) => 0.0,
        Some(Picture::Repacking(_)) => repacking::MARGINS.above + repacking::MARGINS.below,
        Some(Picture::Packing(_)) => packing::HEIGHT_UNDER_A_CHART,
        Some(Picture::Staircase) => staircase::HEIGHT,
        Some(Picture::SetLabels(_)) => set_labels::HEIGHT,
    };
    above + below + picture
}

struct RowHeights {
    chart: f64,
    repacking: f64,
}

impl RowHeights {
    /// Divides `available`, the height for one processor, between the chart and any repacking.
    fn within(available: f64, panel: &ProofPanel) -> Self {
        // A repacked task shows only its name, so the repacking shrinks first. The chart then stays still and keeps its
        // dates.
        if available >= TALLEST_ROW + LOWEST_ROW {
            return Self { chart: TALLEST_ROW, repacking: row_within(available - TALLEST_ROW) };
        }
        let even = row_within(available / grids(panel) as f64);
        Self { chart: even, repacking: even }
    }
}

fn row_within(available: f64) -> f64 {
    let in_whole_strides = (available / ROW_HEIGHT_STRIDE).floor() * ROW_HEIGHT_STRIDE;
    in_whole_strides.clamp(LOWEST_ROW, TALLEST_ROW)
}

fn draw(
    story: &Story,
    scene: &Scene,
    panel: &ProofPanel,
    attention: Attention,
    viewport: Viewport,
    max_slots: usize,
) -> Figures {
    let Some(chart) = &panel.chart else {
        let picture = match &panel.picture {
            Some(Picture::Packing(shown)) => Some(packing::figure(shown, viewport.width, viewport.height)),
            Some(Picture::Blocks(member)) => blocks::figure(*member, viewport.width, viewport.height),
            _ => None,
        };
        return Figures { chart: None, picture, subject: Region::default() };
    };
    let subject = subject(story, scene, chart);
    let margins = annotated_chart::margins(chart, panel);
    let height_per_processor = (viewport.height - fixed_height(chart, panel)) / rows(story) as f64;
    let row_heights = RowHeights::within(height_per_processor, panel);
    let chart_viewport = Viewport {
        width: viewport.width - TOTALS_WIDTH,
        height: row_heights.chart * rows(story) as f64 + margins.above + margins.below,
        // The picture is displayed lower than its own coordinates say, so only columns, and not rows, are clipped to
        // the viewport.
        visible: Region { top: Region::EVERYTHING.top, bottom: Region::EVERYTHING.bottom, ..viewport.visible },
    };
    let times = times(story, chart, panel, subject, max_slots);
    let grid = Grid::new(&story.instance, times, rows(story), chart_viewport, margins);
    let picture = match &panel.picture {
        Some(Picture::Repacking(shown)) => {
            let grid = Grid { row_height: row_heights.repacking, ..grid.clone() };
            Some(repacking::figure(story, scene, shown, attention, &grid))
        }
        Some(Picture::Packing(shown)) => Some(packing::figure(shown, viewport.width, packing::HEIGHT_UNDER_A_CHART)),
        Some(Picture::Staircase) => Some(staircase::figure(story, &grid)),
        Some(Picture::SetLabels(shown)) => Some(set_labels::figure(story, shown, viewport.width)),
        Some(Picture::Blocks(_)) | None => None,
    };
    Figures {
        chart: Some(annotated_chart::figure(story, scene, chart, panel, attention, &grid)),
        picture,
        subject: grid.region(subject),
    }
}

/// The stretch of time that the chart's sets cover.
fn subject(story: &Story, scene: &Scene, chart: &ProofChart) -> Interval {
    let solution = story.solution();
    if let Some(ghost) = chart.ghost {
        return Interval { start: ghost.slot - 1, end: solution.completion(ghost.task) };
    }
    match (chart.sets, scene.known.sets) {
        (ChartSets::Known, Some(shown)) => {
            let decomposition = &story.chain[shown.decomposition];
            Interval { start: decomposition.sets[shown.set].tau, end: solution.completion(decomposition.task) }
        }
        _ => {
            let end = solution.completion(story.worst_task);
            Interval { start: story.worst_chain.last().map_or(end - 1, |earliest| earliest.last_set().tau), end }
        }
    }
}

fn times(story: &Story, chart: &ProofChart, panel: &ProofPanel, subject: Interval, max_slots: usize) -> Vec<Time> {
    let schedule = &story.solution().schedule;
    let mut times = chart::times(schedule);
    if schedule.slots().len() > max_slots {
        times = ends_of(subject, max_slots);
    }
    times.extend(chart.date_lines.iter().map(|line| line.time));
    if let Some(Picture::Repacking(shown)) = &panel.picture {
        let packed = repacking::packed_interval(&shown.count);
        times.extend(ends_of(packed, max_slots));
        times.extend([shown.count.window.end, shown.count.scheduled.start]);
    }
    times
}

/// All the times of a short interval, and the first and last few of a long one.
fn ends_of(Interval { start, end }: Interval, max_slots: usize) -> Vec<Time> {
    let kept = max_slots as Time / 2;
    (start..=end.min(start + kept)).chain(start.max(end - kept)..=end).collect()
}
