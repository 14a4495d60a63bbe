//! The Gantt chart: placed tasks, idle places, the sets as bands, and one task's window.

use std::collections::HashMap;

use super::grid::{Cell, Grid};
use super::look::Look;
use super::{Align, Attention, Figure, Ink, Region, Room, Segment, Shape, Subject, label};
use crate::model::{Schedule, Time};
use crate::story::{Phase, Scene, SetsShown, Story};
use crate::text::{Message, msg};

const RULER: f64 = 28.0;
const LANE: f64 = 28.0;
pub(super) const MARGINS: (f64, f64) = (34.0, RULER + LANE);

/// The times that a schedule needs on the axis.
pub(super) fn times(schedule: &Schedule) -> impl Iterator<Item = Time> {
    [0].into_iter().chain(schedule.slots().iter().flat_map(|slot| [slot.time - 1, slot.time]))
}

/// All the processors, unless there are many and most never run anything.
pub fn rows(processors: usize, schedule: &Schedule) -> usize {
    let busiest = schedule.slots().iter().map(|slot| slot.tasks.len()).max().unwrap_or(0);
    processors.min((busiest + 1).max(8))
}

fn grid(story: &Story, room: Room) -> Grid {
    let schedule = &story.solution().schedule;
    Grid::new(&story.instance, times(schedule), rows(story.instance.processors(), schedule), room, MARGINS)
}

/// The ruler alone, for the page to pin under a chart that is taller than its room.
pub fn ruler(story: &Story, room: Room) -> Figure {
    let grid = grid(story, room);
    let mut figure = Figure::new(Region::new(0.0, 0.0, grid.axis.right_edge(), RULER));
    figure.layer(grid.axis.ruler(0.0, 6.0, &grid.visible));
    figure
}

/// Where the stretch from `start` to `end` lies, so that the page can scroll to it.
pub fn locate(story: &Story, room: Room, start: Time, end: Time) -> Region {
    grid(story, room).stretch(start, end)
}

pub fn figure(story: &Story, scene: &Scene, attention: Attention, room: Room) -> Figure {
    on_grid(story, scene, attention, &grid(story, room))
}

/// The part of the chart that the grid's axis covers.
pub(super) fn on_grid(story: &Story, scene: &Scene, attention: Attention, grid: &Grid) -> Figure {
    let solution = story.solution();
    let mut figure = Figure::new(Region::new(0.0, 0.0, grid.axis.right_edge(), grid.bottom() + RULER + LANE));
    figure.layer(scene.known.sets.map(|shown| bands(story, grid, shown)).unwrap_or_default());
    let span = scene.marks.interval.map(|it| (it.start, it.end)).filter(|&(start, end)| grid.axis.overlaps(start, end));
    figure.layer(span.map(|(start, end)| highlight(grid, start, end, scene.known.sets.is_none())).unwrap_or_default());
    let roles = roles(story, scene);
    let (mut places, mut tasks) = (Vec::new(), Vec::new());
    for slot in grid.axis.slots(&grid.visible) {
        let is_filled = scene.known.filled_to.is_some_and(|time| slot <= time);
        let running = solution.schedule.tasks_in(slot);
        for row in grid.visible_rows() {
            match running.get(row) {
                _ if !is_filled => places.push(grid.empty_place(slot, row)),
                Some(&task) => tasks.push((task, slot, row)),
                None => places.extend(grid.idle_place(slot, row)),
            }
        }
    }
    figure.layer(places);
    figure.layer(grid.frame(grid.rows));
    for (task, slot, row) in tasks {
        let delay = Some(story.delay(task)).filter(|&delay| delay > 0 && scene.known.shows_delays);
        let cell = Cell {
            tag: roles.get(&task).cloned(),
            note: Some(msg!("chart.due", due = solution.modified_due[task])),
            warning: delay.map(|delay| (msg!("chart.late", delay = delay), msg!("chart.late-short", delay = delay))),
        };
        let shapes = grid.task(&story.instance.tasks()[task].id, Look::at(story, scene, task, attention), cell);
        figure.add(Subject::Placed { task, slot }, grid.origin(slot, row), shapes);
    }
    let lane = attention.single().filter(|&task| task < solution.list.len()).map(|task| lane(story, grid, task));
    figure.layer(lane.unwrap_or_else(|| unused_rows(story, grid)));
    figure
}

/// The names that the decomposition has given so far: each j_i, and a(g).
fn roles(story: &Story, scene: &Scene) -> HashMap<usize, (Message, Ink)> {
    let Some(shown) = scene.known.sets else { return HashMap::new() };
    let decomposition = &story.chain[shown.decomposition];
    let is_chosen = |index: usize| index == 0 || shown.has_reached(index - 1, Phase::Conclude);
    let anchors = decomposition.sets.iter().enumerate().take_while(|&(index, _)| is_chosen(index));
    let anchors = anchors.map(|(index, set)| (set.anchor, (msg!("chart.anchor", i = index), Ink::Hue(index))));
    let next = decomposition.next.filter(|_| is_chosen(decomposition.sets.len()));
    anchors.chain(next.map(|task| (task, (msg!("chart.next"), Ink::Text)))).collect()
}

fn bands(story: &Story, grid: &Grid, shown: SetsShown) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for (index, set) in story.chain[shown.decomposition].sets.iter().enumerate() {
        let end = story.solution().completion(set.anchor);
        let band = grid.stretch(set.tau, end);
        if !shown.has_reached(index, Phase::FindTau) || !band.meets(&grid.visible) || !grid.axis.overlaps(set.tau, end)
        {
            continue;
        }
        let tau = msg!("chart.tau", tau = set.tau);
        let starts_here = set.tau >= grid.axis.first().0;
        let is_formed = shown.has_reached(index, Phase::Gather);
        if is_formed {
            shapes.push(
                Shape::rounded(Region { left: band.left + 1.0, right: band.right - 1.0, ..band }, 8.0)
                    .filled(Ink::Wash(index)),
            );
            shapes.extend(grid.bracket(set.tau, end, Ink::Hue(index), &msg!("chart.set", i = index), 17.0));
        } else if starts_here {
            shapes.push(
                Shape::line(&[(band.left, 4.0), (band.left, band.bottom + 4.0)])
                    .stroked(Ink::Hue(index), 2.0)
                    .dashed(true),
            );
        }
        if starts_here && (!is_formed || band.width() / 2.0 > label::rich_width(&tau, 12.5) + 22.0) {
            shapes.push(
                Shape::text((band.left + 5.0, grid.top - 21.0), 12.5, Align::Start, &tau).filled(Ink::Hue(index)),
            );
        }
    }
    shapes
}

fn highlight(grid: &Grid, start: Time, end: Time, with_wash: bool) -> Vec<Shape> {
    let stretch = grid.stretch(start, end);
    let bar = Region { top: stretch.bottom + 1.0, bottom: stretch.bottom + 7.0, ..stretch };
    let wash = with_wash.then(|| Shape::rounded(stretch, 8.0).filled(Ink::MarkWash));
    wash.into_iter().chain([Shape::rounded(bar, 3.0).filled(Ink::Mark)]).collect()
}

fn unused_rows(story: &Story, grid: &Grid) -> Vec<Shape> {
    let processors = story.instance.processors();
    let note = (grid.rows < processors).then(|| msg!("chart.unused", first = grid.rows + 1, last = processors));
    let at = (grid.axis.first().1, grid.bottom() + RULER + LANE / 2.0);
    note.map(|note| Shape::text(at, 12.5, Align::Start, &note).filled(Ink::Muted)).into_iter().collect()
}

/// The bar from r to D under the ruler, with a diamond at d. An arrow stands for a date off the axis.
fn lane(story: &Story, grid: &Grid, task: usize) -> Vec<Shape> {
    let (axis, y) = (&grid.axis, grid.bottom() + RULER + 6.0);
    let solution = story.solution();
    let (release, modified, due) =
        (solution.effective_release[task], solution.modified_due[task], story.instance.tasks()[task].due);
    let bar = Region::between((axis.x(release), y - 3.0), (axis.x(modified), y + 3.0));
    let mut shapes = vec![Shape::rounded(bar, 3.0).filled(Ink::Text)];
    if modified > axis.last().0 {
        shapes.push(Shape::arrowhead((bar.left - 1.0, y), (bar.right + 11.0, y), 13.0).filled(Ink::Text));
    }
    if (axis.first().0..=axis.last().0).contains(&due) {
        shapes.push(Shape::diamond((axis.x(due), y), 6.0).filled(Ink::Paper).stroked(Ink::Text, 1.5));
    }
    let name = label::fit(&story.instance.tasks()[task].id, 12.5, 90.0).0;
    let texts = [
        (release, msg!("chart.window-release", task = name, release = release)),
        (modified, msg!("chart.window-modified", due = modified)),
        (due, msg!("chart.window-due", due = due)),
    ];
    let wanted = texts.each_ref().map(|(time, text)| (axis.x(*time), label::rich_width(text, 12.5) + 10.0));
    let centres = label::spread(&wanted, 0.0, axis.right_edge().max(wanted.iter().map(|label| label.1).sum()));
    shapes
        .extend(texts.iter().zip(centres).map(|((_, text), x)| Shape::text((x, y + 13.5), 12.5, Align::Middle, text)));
    shapes
}

/// The whole chart squeezed into a strip: how busy the processors are, and where tasks are late.
pub fn overview(story: &Story, room: Room, width: f64, shows_lateness: bool) -> Figure {
    const HEIGHT: f64 = 16.0;
    const BAR: f64 = 4.0;
    let grid = grid(story, room);
    // For each bar: its slots, their tasks, and whether one of those is late.
    let mut bars = vec![(0usize, 0usize, false); (width / BAR).max(1.0) as usize];
    let scale = bars.len() as f64 / grid.axis.right_edge();
    for slot in grid.axis.slots(&Region::EVERYTHING) {
        let (tasks, first) = (story.solution().schedule.tasks_in(slot), (grid.axis.x(slot - 1) * scale) as usize);
        let is_late = shows_lateness && tasks.iter().any(|&task| story.delay(task) > 0);
        for bar in bars.iter_mut().take(((grid.axis.x(slot) * scale) as usize).max(first + 1)).skip(first) {
            *bar = (bar.0 + 1, bar.1 + tasks.len(), bar.2 || is_late);
        }
    }
    let strokes = |wanted: bool| {
        let drawn = bars.iter().enumerate().filter(|(_, bar)| bar.1 > 0 && bar.2 == wanted);
        let segments = drawn.flat_map(|(index, &(slots, tasks, is_late))| {
            // Late bars stand taller than any other, so that colour is not their only sign.
            let (x, share) = (
                (index as f64 + 0.5) * BAR,
                if is_late { 1.0 } else { 0.6 * tasks as f64 / (slots * grid.rows) as f64 },
            );
            [Segment::Move((x, HEIGHT)), Segment::Line((x, HEIGHT * (1.0 - share)))]
        });
        Shape::path(segments.collect()).stroked(if wanted { Ink::Late } else { Ink::Line }, BAR - 1.0)
    };
    let mut figure = Figure::new(Region::new(0.0, 0.0, width, HEIGHT));
    figure.layer(vec![strokes(false), strokes(true)]);
    figure
}
