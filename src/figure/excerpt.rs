//! Gantt charts for a page of paper: any run of slots, in narrow boxes, broken into lines like a score.

use super::grid::Grid;
use super::rival::Rival;
use super::{Align, Attention, Figure, Room, Shape, gantt, label};
use crate::explore::optimum::Bounds;
use crate::model::{Schedule, Time};
use crate::story::{Scene, Story};
use crate::text::{Message, msg};

/// A figure this wide keeps 6-point type in a Beamer frame.
const COMFORTABLE_WIDTH: f64 = 560.0;
/// A chart up to this width stays on one line.
const LONGEST_SINGLE_LINE: f64 = 760.0;
/// The width of a chart of several lines, over its height.
const ASPECT: f64 = 1.5;

/// The first slot and the last.
pub type Slots = (Time, Time);

/// Roomy boxes for a few slots, and for more the narrowest that hold a name over a date.
pub fn room(story: &Story, slots: usize, rows: usize) -> Room {
    let widest = story.instance.tasks().iter().map(|task| label::width(&task.id, 14.0)).fold(0.0, f64::max);
    let (roomy, narrow) = ((widest + 92.0) * slots as f64, (widest * 1.14 + 6.0).clamp(64.0, 260.0) * slots as f64);
    Room::whole(roomy.min(narrow.max(COMFORTABLE_WIDTH - 56.0)) + 56.0, 90.0 + 44.0 * rows as f64)
}

/// Lays the `slots` of these schedules on one axis, and has `draw` fill each line of it.
fn in_lines(story: &Story, schedules: &[&Schedule], slots: Option<Slots>, draw: &dyn Fn(&Grid) -> Figure) -> Figure {
    let (first, last) = slots.unwrap_or((1, Time::MAX));
    let all = || schedules.iter().flat_map(|schedule| gantt::times(schedule));
    let end = all().max().unwrap_or(0).min(last);
    let times = || all().filter(|time| (first..end).contains(time)).chain([first - 1, end]);
    let rows = schedules.iter().map(|schedule| gantt::rows(story.instance.processors(), schedule)).max().unwrap_or(1);
    let grid = |slots: usize| Grid::new(&story.instance, times(), rows, room(story, slots, rows), gantt::MARGINS);
    let grid = grid(grid(1).axis.steps());

    let (length, height) = (grid.axis.right_edge(), (grid.bottom() + gantt::MARGINS.1) * schedules.len() as f64);
    let count = if length <= LONGEST_SINGLE_LINE { 1.0 } else { (length / height / ASPECT).sqrt().round().max(1.0) };
    let mut whole = Figure::default();
    for axis in grid.axis.lines(count as usize) {
        whole.append_below(draw(&Grid { axis, ..grid }));
    }
    whole
}

pub fn chart(story: &Story, scene: &Scene, slots: Option<Slots>) -> Figure {
    in_lines(story, &[&story.solution().schedule], slots, &|grid| {
        gantt::on_grid(story, scene, Attention::default(), grid)
    })
}

/// The algorithm's schedule over the best one known.
pub fn against_optimum(story: &Story, bounds: &Bounds, slots: Option<Slots>) -> Figure {
    let solution = story.solution();
    let best = Schedule::new(bounds.completion.clone(), solution.list.iter().copied());
    let key = if bounds.proved().is_some() { "still.optimal" } else { "still.best-found" };
    let titled = |grid: &Grid, schedule: &Schedule, title: Message| {
        let rival = Rival { story, schedule, tolerated: bounds.upper, violations: None };
        let mut figure = rival.on_grid(Attention::default(), grid);
        let left = grid.axis.first().1;
        figure.layer(vec![Shape::text((left, 16.0), 15.0, Align::Start, &title)]);
        figure.bounds.right = figure.bounds.right.max(left + label::rich_width(&title, 15.0));
        figure
    };
    in_lines(story, &[&solution.schedule, &best], slots, &|grid| {
        let mut pair = titled(grid, &solution.schedule, msg!("still.algorithm", lmax = solution.lmax));
        pair.append_below(titled(grid, &best, msg!(key, lmax = bounds.upper, lower = bounds.lower)));
        pair
    })
}
