//! A whole chart squeezed into a strip: how busy the processors are, and where tasks are late.

use crate::draw::{Figure, Ink, Region, Segment, Shape, vec2};
use crate::figure::grid::Grid;
use crate::model::Schedule;

const HEIGHT: f64 = 16.0;
/// The distance from one bar to the next.
const PITCH: f64 = 4.0;
const BAR_WIDTH: f64 = 3.0;
/// The fraction of the height that a bar of full slots takes. Bars with a late task take the whole height, so that they
/// differ by more than colour.
const FULL_SHARE: f64 = 0.6;

/// The slots that one bar stands for.
#[derive(Clone, Copy, Default)]
struct OverviewBar {
    slots: usize,
    tasks: usize,
    has_delay: bool,
}

pub fn overview(schedule: &Schedule, grid: &Grid, width: f64, is_late: &dyn Fn(usize) -> bool) -> Figure {
    let mut on_time = Vec::new();
    let mut late = Vec::new();
    for (index, bar) in bars(schedule, grid, width, is_late).iter().enumerate() {
        let x = (index as f64 + 0.5) * PITCH;
        let line = |share: f64| Segment::separate_line(vec2(x, HEIGHT), vec2(x, HEIGHT * (1.0 - share)));
        if bar.has_delay {
            late.extend(line(1.0));
        } else if bar.tasks > 0 {
            on_time.extend(line(FULL_SHARE * bar.tasks as f64 / (bar.slots * grid.rows) as f64));
        }
    }
    let mut figure = Figure::sized(width, HEIGHT);
    figure.layer(vec![
        Shape::path(on_time).stroked(Ink::Line, BAR_WIDTH),
        Shape::path(late).stroked(Ink::Late, BAR_WIDTH),
    ]);
    figure
}

fn bars(schedule: &Schedule, grid: &Grid, width: f64, is_late: &dyn Fn(usize) -> bool) -> Vec<OverviewBar> {
    let mut bars = vec![OverviewBar::default(); (width / PITCH).max(1.0) as usize];
    let bars_per_pixel = bars.len() as f64 / grid.axis.right_edge();
    for slot in grid.axis.slots(&Region::EVERYTHING) {
        let tasks = schedule.tasks_in(slot);
        let has_delay = tasks.iter().any(|&task| is_late(task));
        let first = (grid.axis.x(slot - 1) * bars_per_pixel) as usize;
        let end = ((grid.axis.x(slot) * bars_per_pixel) as usize).max(first + 1);
        for bar in bars.iter_mut().take(end).skip(first) {
            bar.slots += 1;
            bar.tasks += tasks.len();
            bar.has_delay |= has_delay;
        }
    }
    bars
}
