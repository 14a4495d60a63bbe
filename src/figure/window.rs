//! A reduction as a picture: the window's places, the tasks of S packed against its end, and the
//! task that has to move left of them.

use super::grid::{Cell, Grid};
use super::look::Look;
use super::{Align, Attention, Figure, Ink, Region, Room, Shape, Subject, label, spans};
use crate::model::Time;
use crate::story::{Mark, Scene, Story, panels::WindowPanel};
use crate::text::msg;

const ABOVE: f64 = 34.0;
const BELOW: f64 = 58.0;

/// If it stands `over_bars`, it borrows their axis wherever its boxes fit on that.
pub fn figure(
    story: &Story,
    scene: &Scene,
    shown: &WindowPanel,
    attention: Attention,
    room: Room,
    over_bars: bool,
) -> Figure {
    let WindowPanel { window, competitors, is_cap, old_due: from, new_due: to } = shown;
    let (instance, due) = (&story.instance, scene.known.due.as_deref().unwrap_or(&story.solution().modified_due));
    let processors = instance.processors();
    let mut members: Vec<usize> = competitors.successors.iter().chain(&competitors.late_releases).copied().collect();
    members.sort_by_key(|&task| (-due[task], -scene.known.release[task]));
    let slot_of = |place: usize| window.end - (place / processors) as Time;
    let packed_from = window.end - members.len().div_ceil(processors) as Time;
    let now = to.unwrap_or(*from);
    let ends = [window.start, (window.start + 1).min(window.end), packed_from - 1, *from, now, now - 1];
    let rows = processors.min(members.len().max(7) + 1);
    let times = || (packed_from..=window.end).chain(ends);
    let mut grid = Grid::new(instance, times(), rows, room, (ABOVE, BELOW));
    let shared = over_bars.then(|| spans::axis(story, scene, room)).filter(|axis| {
        axis.unit >= (0.6 * grid.axis.unit).clamp(44.0, 64.0) && times().all(|time| axis.has_tick(time))
    });
    let overhang = if shared.is_some() { spans::OVERHANG } else { 0.0 };
    grid.axis = shared.unwrap_or(grid.axis);
    let mut figure = Figure::new(Region::new(0.0, 0.0, grid.axis.right_edge() + overhang, grid.bottom() + BELOW));

    let mut scenery = Vec::new();
    if !is_cap {
        let text = msg!(
            "window.places",
            s = window.start,
            d = window.end,
            places = window.places(processors),
            size = members.len()
        );
        scenery.push(Shape::rounded(grid.stretch(window.start, window.end).grown(1.0), 8.0).filled(Ink::MarkWash));
        scenery.extend(grid.bracket(window.start, window.end, Ink::Text, &text, 13.5));
    }
    let mut tasks = Vec::new();
    // Task i is drawn once it has a place that no member of S takes.
    let own_place = (now <= packed_from).then_some((now, 0));
    for (slot, row) in grid.axis.slots(&grid.visible).flat_map(|slot| grid.visible_rows().map(move |row| (slot, row))) {
        let place =
            usize::try_from(window.end - slot).ok().and_then(|column| column.checked_mul(processors)?.checked_add(row));
        match place.and_then(|place| members.get(place).filter(|_| slot_of(place) == slot)) {
            Some(&task) => tasks.push((task, slot, row)),
            None if own_place == Some((slot, row)) && !scene.is_asking => tasks.push((window.task, slot, row)),
            None if window.start < slot && slot <= window.end => {
                scenery.push(grid.empty_place(slot, row).filled(Ink::Paper).stroked(Ink::Line, 0.8).dashed(true));
            }
            None => scenery.push(grid.empty_place(slot, row)),
        }
    }
    figure.layer(scenery);
    figure.layer(grid.frame(rows));
    for (task, slot, row) in tasks {
        let note = match scene.marks.tasks[task] {
            Mark::LateRelease => msg!("window.release", release = scene.known.release[task]),
            _ => msg!("chart.due", due = due[task]),
        };
        let is_squeezed_out = task == window.task && now <= scene.known.release[task];
        let warning = is_squeezed_out.then(|| (msg!("window.unreleased"), msg!("window.unreleased-short")));
        let cell = Cell { tag: None, note: Some(note), warning };
        let shapes = grid.task(&instance.tasks()[task].id, Look::at(story, scene, task, attention), cell);
        figure.add(Subject::Task(task), grid.origin(slot, row), shapes);
    }
    figure.layer(movement(story, &grid, shown));
    figure
}

/// The arrow under the ruler from the old due date to the new one.
fn movement(story: &Story, grid: &Grid, shown: &WindowPanel) -> Vec<Shape> {
    let (start, y) = (grid.axis.x(shown.old_due), grid.bottom() + 34.0);
    let name = label::fit(&story.instance.tasks()[shown.window.task].id, 13.0, 110.0).0;
    let mut shapes = vec![Shape::dot((start, y), 3.5).filled(Ink::Text)];
    let (end, text) = match shown.new_due {
        None => (start, msg!("window.stays", task = name, due = shown.old_due)),
        Some(to) => {
            let end = grid.axis.x(to);
            shapes.push(Shape::line(&[(start, y), (end + 6.0, y)]).stroked(Ink::Text, 2.0));
            shapes.push(Shape::arrowhead((start, y), (end, y), 10.0).filled(Ink::Text));
            (end, msg!("window.moves", task = name, from = shown.old_due, to = to))
        }
    };
    let half = label::rich_width(&text, 13.0) / 2.0;
    let x = ((start + end) / 2.0).min(grid.axis.right_edge() - half).max(half);
    shapes.push(Shape::text((x, y + 14.0), 13.0, Align::Middle, &text));
    shapes
}
