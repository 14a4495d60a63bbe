//! Gantt charts for a page of paper: any run of slots, in narrow boxes, broken into lines like a score.

use serde::{Deserialize, Serialize};

use super::grid::{BOLD_WIDENING, Grid};
use super::rival::Rival;
use super::style::Attention;
use super::{chart, scene_chart};
use crate::draw::label::text_width;
use crate::draw::{Figure, Viewport, font};
use crate::explore::optimum::Bounds;
use crate::model::{Instance, Schedule, Time};
use crate::story::{Scene, Story};
use crate::text::{Message, msg};

/// A figure this wide keeps 6-point type in a Beamer frame.
const COMFORTABLE_WIDTH: f64 = 560.0;
/// A chart up to this width stays on one line.
const LONGEST_SINGLE_LINE: f64 = 760.0;
/// The target ratio of width to height for a chart of several lines.
const ASPECT: f64 = 1.5;

/// Both ends are included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SlotRange {
    pub first: Time,
    pub last: Time,
}

impl SlotRange {
    pub const ALL: Self = Self { first: 1, last: Time::MAX };
}

pub fn chart(story: &Story, scene: &Scene, slots: SlotRange) -> Figure {
    let draw_line = |grid: &Grid| scene_chart::on_grid(story, scene, Attention::default(), grid);
    let second = scene_chart::second_schedule(story, scene.second_chart);
    let schedules: Vec<&Schedule> = [&story.solution().schedule].into_iter().chain(second.as_deref()).collect();
    in_lines(&story.instance, &schedules, slots, &draw_line)
}

/// The algorithm's schedule over the best one known.
pub fn against_optimum(story: &Story, bounds: &Bounds, slots: SlotRange) -> Figure {
    let instance = &story.instance;
    let solution = story.solution();
    let reference = &solution.schedule;
    let best = Schedule::new(bounds.completion.clone(), solution.list.iter().copied());
    let best_title = match bounds.proved() {
        Some(_) => msg!("figure.optimal", lmax = bounds.upper),
        None => msg!("figure.best-found", lmax = bounds.upper, lower = bounds.lower),
    };
    let titled = |schedule: &Schedule, title: Message, grid: &Grid| {
        let rival = Rival { instance, schedule, reference, tolerated: bounds.upper, violations: None };
        rival.on_grid(Attention::default(), Some(title), grid)
    };
    let draw_line = |grid: &Grid| {
        let mut pair = titled(reference, msg!("figure.algorithm", lmax = solution.lmax), grid);
        pair.append_below(titled(&best, best_title.clone(), grid));
        pair
    };
    in_lines(instance, &[reference, &best], slots, &draw_line)
}

/// Returns the viewport for an exported chart. A few columns get wide boxes. More columns get the narrowest boxes that
/// hold a name above a date.
pub(super) fn viewport(instance: &Instance, columns: usize, rows: usize) -> Viewport {
    const ROOMY_PADDING: f64 = 92.0;
    const TIGHT_PADDING: f64 = 6.0;
    const NARROWEST_TIGHT_BOX: f64 = 64.0;
    const WIDEST_TIGHT_BOX: f64 = 260.0;
    /// What a grid takes on its left and right together.
    const SIDE_MARGINS: f64 = 56.0;
    const ROW_HEIGHT: f64 = 44.0;
    let name = instance.tasks().iter().map(|task| text_width(&task.id, font::BODY)).fold(0.0, f64::max);
    let roomy = (name + ROOMY_PADDING) * columns as f64;
    let tight = (name * BOLD_WIDENING + TIGHT_PADDING).clamp(NARROWEST_TIGHT_BOX, WIDEST_TIGHT_BOX) * columns as f64;
    let width = roomy.min(tight.max(COMFORTABLE_WIDTH - SIDE_MARGINS)) + SIDE_MARGINS;
    Viewport::whole(width, chart::MARGINS.above + chart::MARGINS.below + ROW_HEIGHT * rows as f64)
}

/// Lays the `slots` of these schedules on one axis, and has `draw_line` fill each line of it.
fn in_lines(
    instance: &Instance,
    schedules: &[&Schedule],
    slots: SlotRange,
    draw_line: &dyn Fn(&Grid) -> Figure,
) -> Figure {
    let grid = unbroken_grid(instance, schedules, slots);
    let width = grid.axis.right_edge();
    let line_height = (grid.bottom() + chart::MARGINS.below) * schedules.len() as f64;
    // Breaking into n lines divides the width by n and multiplies the height by n.
    let lines = if width <= LONGEST_SINGLE_LINE { 1.0 } else { (width / line_height / ASPECT).sqrt().round().max(1.0) };
    let mut figure = Figure::default();
    for axis in grid.axis.lines(lines as usize) {
        figure.append_below(draw_line(&Grid { axis, ..grid }));
    }
    figure
}

fn unbroken_grid(instance: &Instance, schedules: &[&Schedule], slots: SlotRange) -> Grid {
    let mut times: Vec<Time> = schedules.iter().flat_map(|schedule| chart::times(schedule)).collect();
    let end = times.iter().copied().max().unwrap_or(0).min(slots.last);
    times.retain(|time| (slots.first..end).contains(time));
    times.extend([slots.first - 1, end]);
    let rows = schedules.iter().map(|schedule| chart::rows(instance.processors(), schedule)).max().unwrap_or(1);
    let grid = |columns| Grid::new(instance, times.clone(), rows, viewport(instance, columns, rows), chart::MARGINS);
    // The width depends on the number of columns, which only an axis can tell.
    let columns = grid(1).axis.column_count();
    grid(columns)
}
