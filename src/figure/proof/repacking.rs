//! The tasks of a decomposition's sets, packed into the window [s, D_g] with no regard to arcs or release times.

use super::date_lines::{self, TOTALS_WIDTH};
use crate::draw::{Align, Entrance, Figure, Ink, Region, Shape, Subject, font, ruler, vec2};
use crate::figure::grid::{BAND_RADIUS, Grid, GridCell, Margins, RULER_GAP};
use crate::figure::style::{Attention, TaskStyle, name_of};
use crate::figure::task_box::TaskBox;
use crate::model::{Interval, Time};
use crate::proof::count::Count;
use crate::story::proof_panel::{DateLine, Repacking};
use crate::story::{Scene, Story};
use crate::text::msg;

pub const MARGINS: Margins = Margins { above: 32.0, below: ruler::HEIGHT + date_lines::STRIP_HEIGHT };

/// The slots that the packed tasks take.
pub fn packed_interval(count: &Count) -> Interval {
    let slots = count.size.div_ceil(count.last_slots.processors) as Time;
    Interval { start: count.window.start, end: count.window.start + slots }
}

/// Draws the repacked window. `above` is the grid of the chart above, whose axis and rows the picture shares.
pub fn figure(story: &Story, scene: &Scene, shown: &Repacking, attention: Attention, above: &Grid) -> Figure {
    let count = &shown.count;
    let processors = story.instance.processors();
    let members = if shown.is_filled { in_order_of_time(story, shown) } else { Vec::new() };
    // The chart leaves out rows that no slot needs, but packing needs them.
    let grid = Grid { top: MARGINS.above, rows: above.rows.max(processors.min(count.size)), ..above.clone() };
    let is_in_window = |cell: &GridCell| count.window.start < cell.slot && cell.slot <= count.window.end;
    let member_at = |cell: GridCell| {
        let column = usize::try_from(cell.slot - count.window.start - 1).ok()?;
        members.get(column.checked_mul(processors)?.checked_add(cell.row)?).copied()
    };
    let cells: Vec<GridCell> = grid.visible_cells().into_iter().filter(is_in_window).collect();

    let mut figure = Figure::sized(grid.axis.right_edge() + TOTALS_WIDTH, grid.bottom() + MARGINS.below);
    let mut scenery = window(&grid, shown);
    let free_cells = cells.iter().filter(|&&cell| member_at(cell).is_none());
    scenery.extend(free_cells.map(|&cell| grid.dashed_cell(cell).filled(Ink::Paper)));
    scenery.extend(ruler::shapes(&grid.axis, grid.top, grid.bottom() + RULER_GAP, &grid.visible));
    figure.layer(scenery);
    for cell in cells {
        if let Some(task) = member_at(cell) {
            let style = TaskStyle::in_scene(story, scene, task, attention);
            let task_box = TaskBox { style, tag: None, note: None, warning: None };
            let shapes = task_box.shapes(name_of(&story.instance, task), grid.box_space());
            figure.add(Subject::Task(task), grid.origin(cell), shapes);
        }
    }
    let mut dates = vec![DateLine::window_start(count), DateLine::due_date(count)];
    if let Some(tau) = DateLine::start_of_sets(count) {
        dates.insert(if tau.time <= count.window.end { 1 } else { 2 }, tau);
    }
    let mut notes = date_lines::lines(&grid, &dates);
    notes.extend(date_lines::names(&grid, &dates, grid.bottom() + ruler::HEIGHT));
    if shown.shows_delay {
        notes.extend(delay_arrow(&grid, count));
    }
    figure.layer(notes);
    figure
}

/// Returns the sets' tasks in the order in which they run in the chart, so that each task only slides left.
fn in_order_of_time(story: &Story, shown: &Repacking) -> Vec<usize> {
    let solution = story.solution();
    let mut members = Vec::new();
    for set in story.chain[shown.decomposition].sets.iter().rev() {
        let limit = solution.modified_due[set.anchor];
        for slot in set.tau + 1..=solution.completion(set.anchor) {
            let running = solution.schedule.tasks_in(slot).iter();
            members.extend(running.filter(|&&task| solution.modified_due[task] <= limit));
        }
    }
    members
}

fn window(grid: &Grid, shown: &Repacking) -> Vec<Shape> {
    let count = &shown.count;
    let m = count.last_slots.processors;
    let slots = count.window.end - count.window.start;
    let text = if shown.is_filled {
        msg!("proof.filled-window", m, slots, capacity = count.capacity(), size = count.size)
    } else {
        msg!("proof.window", m, slots, capacity = count.capacity())
    };
    let region = grid.region(count.window).grown(1.0);
    let wash = Shape::rounded(region, BAND_RADIUS).filled(Ink::MarkWash);
    let mut shapes = vec![wash.role("window").entering(Entrance::Widen(region.left))];
    shapes.extend(grid.bracket(count.window, Ink::Text, &text, font::SENTENCE));
    shapes
}

/// Draws the delay of g: the interval by which the sets extend past the end of the window.
fn delay_arrow(grid: &Grid, count: &Count) -> Vec<Shape> {
    const LINE_HEIGHT: f64 = 18.0;
    const INDENT: f64 = 8.0;
    const ARROW_HEAD: f64 = 9.0;
    const LINE_WIDTH: f64 = 2.0;
    let left = grid.axis.x(count.window.end);
    let region = Region { left, ..grid.region(count.window) };
    let top = region.centre().y - LINE_HEIGHT;
    let Some(delayed) = Interval::non_empty(count.window.end, count.scheduled.end) else {
        let text = msg!("proof.no-overhang");
        return vec![Shape::text(vec2(left + INDENT, top + LINE_HEIGHT), font::SMALL, Align::Start, &text)];
    };
    let start = vec2(left, top);
    let tip = vec2(grid.axis.x(delayed.end), top);
    let line_at = |line: f64| vec2(left + INDENT, top + line * LINE_HEIGHT);
    let delay = msg!("proof.overhang-delay", delay = count.delay());
    let shaft = Shape::line(&[start, tip - vec2(ARROW_HEAD / 2.0, 0.0)]).stroked(Ink::Late, LINE_WIDTH);
    vec![
        shaft.entering(Entrance::Widen(left)),
        Shape::arrowhead(start, tip, ARROW_HEAD).filled(Ink::Late).entering(Entrance::Slide(start - tip)),
        Shape::text(line_at(1.0), font::BODY, Align::Start, &msg!("proof.overhang")).filled(Ink::Late),
        Shape::text(line_at(2.0), font::BODY, Align::Start, &delay).bold().filled(Ink::Late),
    ]
}
