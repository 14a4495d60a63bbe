//! Shares the room between a proof panel's chart and its picture, and chooses the times on their axis.

use super::date_lines::TOTALS_WIDTH;
use super::{annotated_chart, blocks, packing, repacking, rulers, staircase};
use crate::draw::{Figure, Region, Viewport};
use crate::figure::grid::{Grid, LOWEST_ROW, Margins};
use crate::figure::style::Attention;
use crate::figure::{chart, excerpt};
use crate::model::{Interval, Time};
use crate::story::proof_panel::{ChartSets, Picture, ProofChart, ProofPanel};
use crate::story::{Scene, Story};

/// A longer chart is summarised: it keeps the ends of the stretch that the proof is about, and folds the rest.
const MAX_PLACES_ON_THE_PAGE: usize = 1600;
const MAX_SLOTS_IN_AN_EXPORT: usize = 12;
/// Rows grow by this much at a time, so that the chart holds still when a taller formula takes a pixel or two.
const ROW_HEIGHT_STRIDE: f64 = 2.0;
/// It has room for a name over a date. Rows that took all they could would change with each picture under them.
const TALLEST_ROW: f64 = 40.0;

pub struct Figures {
    pub chart: Option<Figure>,
    pub picture: Option<Figure>,
    /// Where the chart has what the scene is about, so that the page can scroll to it.
    pub subject: Region,
}

impl Figures {
    pub fn height(&self) -> f64 {
        self.chart.iter().chain(&self.picture).map(|figure| figure.bounds.height()).sum()
    }
}

pub fn figures(story: &Story, scene: &Scene, panel: &ProofPanel, attention: Attention, viewport: Viewport) -> Figures {
    let most_slots = (MAX_PLACES_ON_THE_PAGE / rows(story)).max(MAX_SLOTS_IN_AN_EXPORT);
    draw(story, scene, panel, attention, viewport, most_slots)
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

/// The rows of all its charts together, which decide the height that it needs.
pub fn rows_of_panel(story: &Story, panel: &ProofPanel) -> usize {
    const ROWS_OF_A_POURING: usize = 4;
    match (&panel.chart, &panel.picture) {
        (Some(_), _) => rows(story) * grids(panel),
        (None, Some(Picture::Blocks(member))) => 2 * member.processors,
        (None, _) => ROWS_OF_A_POURING,
    }
}

fn rows(story: &Story) -> usize {
    chart::rows(story.instance.processors(), &story.solution().schedule)
}

/// How many times the panel has a row for each processor.
fn grids(panel: &ProofPanel) -> usize {
    if matches!(panel.picture, Some(Picture::Repacking(_))) { 2 } else { 1 }
}

/// The height of all but those rows.
fn fixed_height(chart: &ProofChart, panel: &ProofPanel) -> f64 {
    let Margins { above, below } = annotated_chart::margins(chart, panel);
    let picture = match &panel.picture {
        None | Some(Picture::Blocks(_)) => 0.0,
        Some(Picture::Repacking(_)) => repacking::MARGINS.above + repacking::MARGINS.below,
        Some(Picture::Pouring(_)) => packing::HEIGHT_UNDER_A_CHART,
        Some(Picture::Staircase) => staircase::HEIGHT,
        Some(Picture::Ruler(_)) => rulers::HEIGHT,
    };
    above + below + picture
}

struct RowHeights {
    chart: f64,
    repacking: f64,
}

impl RowHeights {
    /// `room` is what one processor gets, in the chart and in any repacking together.
    fn within(room: f64, panel: &ProofPanel) -> Self {
        // A repacked task shows only its name. So it gives way first, and the chart holds still and keeps its dates.
        if room >= TALLEST_ROW + LOWEST_ROW {
            return Self { chart: TALLEST_ROW, repacking: row_within(room - TALLEST_ROW) };
        }
        let even = row_within(room / grids(panel) as f64);
        Self { chart: even, repacking: even }
    }
}

fn row_within(room: f64) -> f64 {
    let in_whole_strides = (room / ROW_HEIGHT_STRIDE).floor() * ROW_HEIGHT_STRIDE;
    in_whole_strides.clamp(LOWEST_ROW, TALLEST_ROW)
}

fn draw(
    story: &Story,
    scene: &Scene,
    panel: &ProofPanel,
    attention: Attention,
    viewport: Viewport,
    most_slots: usize,
) -> Figures {
    let Some(chart) = &panel.chart else {
        let picture = match &panel.picture {
            Some(Picture::Pouring(shown)) => Some(packing::figure(shown, viewport.width, viewport.height)),
            Some(Picture::Blocks(member)) => blocks::figure(*member, viewport.width, viewport.height),
            _ => None,
        };
        return Figures { chart: None, picture, subject: Region::default() };
    };
    let subject = subject(story, scene, chart);
    let margins = annotated_chart::margins(chart, panel);
    let room_per_processor = (viewport.height - fixed_height(chart, panel)) / rows(story) as f64;
    let row_heights = RowHeights::within(room_per_processor, panel);
    let chart_viewport = Viewport {
        width: viewport.width - TOTALS_WIDTH,
        height: row_heights.chart * rows(story) as f64 + margins.above + margins.below,
        // The picture is further down than its own coordinates say, so only columns are left out.
        visible: Region { top: Region::EVERYTHING.top, bottom: Region::EVERYTHING.bottom, ..viewport.visible },
    };
    let times = times(story, chart, panel, subject, most_slots);
    let grid = Grid::new(&story.instance, times, rows(story), chart_viewport, margins);
    let picture = match &panel.picture {
        Some(Picture::Repacking(shown)) => {
            let grid = Grid { row_height: row_heights.repacking, ..grid.clone() };
            Some(repacking::figure(story, scene, shown, attention, &grid))
        }
        Some(Picture::Pouring(shown)) => Some(packing::figure(shown, viewport.width, packing::HEIGHT_UNDER_A_CHART)),
        Some(Picture::Staircase) => Some(staircase::figure(story, &grid)),
        Some(Picture::Ruler(shown)) => Some(rulers::figure(story, shown, viewport.width)),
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
    match (chart.sets, scene.known.sets) {
        (ChartSets::Known, Some(shown)) => {
            let decomposition = &story.chain[shown.decomposition];
            let start = decomposition.sets[shown.set].tau;
            match chart.ghost {
                Some(ghost) => Interval { start: start - 1, end: solution.completion(ghost.task) },
                None => Interval { start, end: solution.completion(decomposition.task) },
            }
        }
        _ => {
            let end = solution.completion(story.worst_task);
            Interval { start: story.worst_chain.last().map_or(end - 1, |earliest| earliest.last_set().tau), end }
        }
    }
}

fn times(story: &Story, chart: &ProofChart, panel: &ProofPanel, subject: Interval, most_slots: usize) -> Vec<Time> {
    let schedule = &story.solution().schedule;
    let mut times = chart::times(schedule);
    if schedule.slots().len() > most_slots {
        times = ends_of(subject, most_slots);
    }
    times.extend(chart.date_lines.iter().map(|line| line.time));
    if let Some(Picture::Repacking(shown)) = &panel.picture {
        let packed = repacking::packed_interval(&shown.count);
        times.extend(ends_of(packed, most_slots));
        times.extend([shown.count.window.end, shown.count.scheduled.start]);
    }
    times
}

/// All the times of a short interval, and the first and last few of a long one.
fn ends_of(Interval { start, end }: Interval, most_slots: usize) -> Vec<Time> {
    let kept = most_slots as Time / 2;
    (start..=end.min(start + kept)).chain(start.max(end - kept)..=end).collect()
}
