//! Each task's room in time as a bar, from its release time to its due date as they stand at a step.

use super::axis::Axis;
use super::grid::badge;
use super::look::Look;
use super::{Align, Attention, Figure, Ink, Region, Room, Segment, Shape, Subject, label};
use crate::model::Time;
use crate::story::Chapter;
use crate::story::{Scene, Story};
use crate::text::msg;

const RULER: f64 = 28.0;
/// Room for a warning beyond the axis.
pub(super) const OVERHANG: f64 = 44.0;

fn row_height(story: &Story, room: Room) -> f64 {
    ((room.height - RULER - 4.0) / story.instance.tasks().len() as f64).clamp(19.0, 36.0)
}

/// Where a task's row lies, so that the page can scroll to it.
pub fn locate(story: &Story, room: Room, task: usize) -> Region {
    let height = row_height(story, room);
    Region::new(0.0, RULER + height * task as f64, 0.0, height)
}

/// The top of a figure, with its ruler alone, for the page to pin above the rows.
pub fn ruler_of(figure: &Figure) -> Figure {
    let mut ruler = Figure::new(Region { bottom: RULER - 4.0, ..figure.bounds });
    ruler.items.extend(figure.items.get(1).cloned());
    ruler
}

fn shifted(story: &Story, scene: &Scene, task: usize) -> Time {
    story.instance.tasks()[task].due + scene.known.delta.unwrap_or(0)
}

fn due(story: &Story, scene: &Scene, task: usize) -> Time {
    scene.known.due.as_ref().map_or(shifted(story, scene, task), |due| due[task])
}

/// The final dates are on the axis from the start, so that it holds still while the bars move.
pub(super) fn axis(story: &Story, scene: &Scene, room: Room) -> Axis {
    let (tasks, solution) = (story.instance.tasks(), story.solution());
    let gutter = tasks.iter().take(200).map(|task| label::width(&task.id, 13.0)).fold(24.0, f64::max).min(110.0) + 14.0;
    let times = (0..tasks.len()).flat_map(|task| {
        let due = due(story, scene, task);
        let last_due = if scene.chapter == Chapter::DueDates { solution.modified_due[task] } else { due };
        [tasks[task].release, solution.effective_release[task], shifted(story, scene, task), due, last_due]
    });
    Axis::new(times, gutter + 8.0, room.width - gutter - 70.0, (9.0, 150.0))
}

pub fn figure(story: &Story, scene: &Scene, attention: Attention, room: Room) -> Figure {
    let (tasks, height) = (story.instance.tasks(), row_height(story, room));
    let row = |y: f64| (((y - RULER) / height).max(0.0) as usize).min(tasks.len());
    let rows = row(room.visible.top)..row(room.visible.bottom + height);
    let axis = axis(story, scene, room);
    let gutter = axis.first().1 - 8.0;
    let bottom = RULER + height * tasks.len() as f64;
    let mut figure = Figure::new(Region::new(0.0, 0.0, axis.right_edge() + OVERHANG, bottom + 4.0));

    let (top, end) = (room.visible.top.max(RULER - 4.0), room.visible.bottom.min(bottom));
    let lines = axis.slots(&room.visible).flat_map(|slot| [slot - 1, slot]).map(|time| axis.x(time));
    let lines = lines.flat_map(|x| [Segment::Move((x, top)), Segment::Line((x, end))]);
    let mut scenery = vec![Shape::path(lines.collect()).stroked(Ink::Neutral, 1.0)];
    scenery.extend(scene.marks.interval.map(|it| (it.start, it.end)).map(|(start, finish)| {
        Shape::rounded(Region::between((axis.x(start) - 1.0, top), (axis.x(finish) + 1.0, end)), 4.0)
            .filled(Ink::MarkWash)
    }));
    figure.layer(scenery);
    figure.layer(axis.ruler(0.0, 2.0, &room.visible));

    for task in rows {
        let look = Look::at(story, scene, task, attention);
        let look = if look.fill == Ink::Paper { Look { fill: Ink::Neutral, ..look } } else { look };
        let (name, size) = label::fit(&tasks[task].id, 13.0, gutter - 12.0);
        let mut shapes = vec![Shape::text((gutter - 6.0, 0.0), size, Align::End, &name).bold()];
        let key = if scene.known.delta.is_some() { "chart.due" } else { "spans.due" };
        let dates = Dates {
            typed: tasks[task].release,
            release: scene.known.release[task],
            due: due(story, scene, task),
            shifted: shifted(story, scene, task),
        };
        shapes.extend(bar(&axis, dates, look, (height / 2.0 - 3.5).min(11.0), key));
        figure.add(Subject::Task(task), (0.0, RULER + height * (task as f64 + 0.5)), shapes);
    }
    figure
}

struct Dates {
    typed: Time,
    release: Time,
    due: Time,
    shifted: Time,
}

/// Dashed tails show how far each end has moved. A task with no slot left gets a warning instead.
fn bar(axis: &Axis, dates: Dates, look: Look, half: f64, due_key: &str) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for (from, to) in [(dates.typed, dates.release), (dates.shifted, dates.due)] {
        if from != to {
            shapes.push(Shape::line(&[(axis.x(from), 0.0), (axis.x(to), 0.0)]).stroked(Ink::Muted, 1.2).dashed(true));
            shapes.push(Shape::dot((axis.x(from), 0.0), 2.5).filled(Ink::Muted));
        }
    }
    let (left, right) = (axis.x(dates.release), axis.x(dates.due));
    let (start, end) = (msg!("window.release", release = dates.release), msg!(due_key, due = dates.due));
    if dates.due <= dates.release {
        let text = msg!(
            if due_key == "spans.due" { "spans.bound-to-miss" } else { "spans.no-room" },
            release = start,
            due = end
        );
        let width = label::rich_width(&text, 11.5) + 9.0;
        shapes.extend(look.shapes(Region::new(left - 2.0, -half, 4.0, 2.0 * half), 2.0, 3.0));
        let fits_right = left + 8.0 + width <= axis.right_edge() + OVERHANG;
        shapes.extend(badge((if fits_right { left + 8.0 + width } else { left - 8.0 }, 0.0), &text));
        return shapes;
    }
    shapes.extend(look.shapes(Region::between((left, -half), (right, half)), 5.0, 3.0));
    if label::rich_width(&start, 12.0) + label::rich_width(&end, 12.0) + 16.0 <= right - left {
        shapes.push(Shape::text((left + 6.0, 0.0), 12.0, Align::Start, &start));
        shapes.push(Shape::text((right - 6.0, 0.0), 12.0, Align::End, &end));
    }
    shapes
}
