//! Draws each task's time window as a bar, from its release time to its due date at the current step.

use super::grid::BOLD_WIDENING;
use super::style::{Attention, OUTLINE_WIDTH, TaskStyle, name_of};
use crate::algorithm::list;
use crate::draw::axis::{Axis, UnitLimits};
use crate::draw::label::{self, Name, message_width, text_width};
use crate::draw::{Align, Entrance, Figure, Ink, Region, Segment, Shape, Subject, Viewport, font, ruler, vec2};
use crate::model::Schedule;
use crate::model::Time;
use crate::story::{Chapter, Mark, Probe, Scene, Step, Story};
use crate::text::{Message, msg};

/// Room for a warning beyond the axis.
pub(super) const OVERHANG: f64 = 44.0;
/// The height of everything but the rows.
pub(super) const MARGINS: f64 = ruler::HEIGHT + PADDING;
/// Over the first row and under the last.
const PADDING: f64 = 4.0;
/// Between the column of names and the axis.
const AXIS_GAP: f64 = 8.0;
/// The rows shrink as far as this height if that brings all of them into view.
const LOWEST_ROW: f64 = 14.5;
const HALO: f64 = 3.0;
/// The ruler's index among the figure's items.
const RULER_ITEM: usize = 1;

pub fn figure(story: &Story, scene: &Scene, attention: Attention, viewport: Viewport) -> Figure {
    const RULER_Y: f64 = 2.0;
    const BAR_SHARE_OF_ROW: f64 = 0.72;
    const LOWEST_HALF_BAR: f64 = 6.0;
    const TALLEST_HALF_BAR: f64 = 11.0;
    let tasks = rows(story, scene, viewport);
    let visible = viewport.visible;
    let axis = axis(story, scene, viewport);
    let row_height = row_height(tasks.len(), viewport);
    let bottom = ruler::HEIGHT + row_height * tasks.len() as f64;

    let mut figure = Figure::sized(axis.right_edge() + OVERHANG, bottom + PADDING);
    figure.layer(scenery(scene, &axis, visible, bottom));
    figure.layer(ruler::shapes(&axis, 0.0, RULER_Y, &visible));
    let half_height = (row_height * BAR_SHARE_OF_ROW / 2.0).clamp(LOWEST_HALF_BAR, TALLEST_HALF_BAR);
    let row_at = |y: f64| (((y - ruler::HEIGHT) / row_height).max(0.0) as usize).min(tasks.len());
    for (row, &task) in tasks.iter().enumerate().take(row_at(visible.bottom + row_height)).skip(row_at(visible.top)) {
        let mut style = TaskStyle::in_scene(story, scene, task, attention);
        if style.fill == Ink::Paper {
            style.fill = Ink::Neutral;
        }
        let bar = SpanBar { axis: &axis, dates: SpanDates::of(story, scene, task), style, half_height };
        let mut shapes = vec![name(name_of(&story.instance, task), &axis)];
        shapes.extend(bar.shapes());
        figure.add(Subject::Task(task), vec2(0.0, ruler::HEIGHT + row_height * (row as f64 + 0.5)), shapes);
    }
    figure
}

/// Where the end of a task's bar lies that the chapter moves, so that the page can scroll to it.
pub fn locate(story: &Story, scene: &Scene, viewport: Viewport, task: usize) -> Region {
    const AROUND_END: f64 = 60.0;
    let tasks = rows(story, scene, viewport);
    let height = row_height(tasks.len(), viewport);
    let row = tasks.partition_point(|&other| other < task);
    let dates = SpanDates::of(story, scene, task);
    let x = axis(story, scene, viewport).x(if scene.chapter == Chapter::Releases { dates.release } else { dates.due });
    // The column of names covers the left edge of the view.
    let left = (x - AROUND_END - name_column_width(story)).max(0.0);
    Region::new(left, ruler::HEIGHT + height * row as f64, x + AROUND_END - left, height)
}

/// Returns the tasks that get a row. Below the picture of a window, there may be space only for the tasks that the step
/// marks.
fn rows(story: &Story, scene: &Scene, viewport: Viewport) -> Vec<usize> {
    let count = story.instance.tasks().len();
    let has_all = scene.window().is_none() || MARGINS + LOWEST_ROW * count as f64 <= viewport.height;
    (0..count).filter(|&task| has_all || scene.marks.tasks[task] != Mark::None).collect()
}

/// The top of a figure, with its ruler alone, for the page to pin above the rows.
pub fn ruler_of(figure: &Figure) -> Figure {
    let mut top = Figure::new(Region { bottom: ruler::HEIGHT - PADDING, ..figure.bounds });
    top.items.extend(figure.items.get(RULER_ITEM).cloned());
    top
}

/// A figure's column of names alone, for the page to pin beside the rows.
pub fn names_of(figure: &Figure, story: &Story) -> Figure {
    let mut column = Figure::new(Region { right: name_column_width(story), ..figure.bounds });
    for row in figure.items.iter().filter(|item| item.subject.task().is_some()) {
        column.layer_at(row.at, row.shapes[..1].to_vec());
    }
    column
}

/// All of a chapter's dates are on the axis from its start, so that it holds still while the bars move.
pub(super) fn axis(story: &Story, scene: &Scene, viewport: Viewport) -> Axis {
    const UNIT: UnitLimits = UnitLimits { narrowest: 9.0, widest: 150.0 };
    /// The gap before the axis, its last number and the overhang.
    const BESIDE_AXIS: f64 = 70.0;
    let solution = story.solution();
    let mut times = if scene.chapter == Chapter::Search { dates_of_search(story) } else { Vec::new() };
    for task in 0..story.instance.tasks().len() {
        let dates = SpanDates::of(story, scene, task);
        times.extend([dates.given_release, solution.effective_release[task], dates.shifted_due]);
        times.extend(dates.slot.into_iter().flat_map(|slot| [slot - 1, slot]));
        if scene.chapter != Chapter::Releases {
            times.push(solution.modified_due[task]);
        }
    }
    let names = name_column_width(story);
    Axis::new(times, names + AXIS_GAP, viewport.width - names - BESIDE_AXIS, UNIT)
}

/// Returns the due dates under each shift that the chapter shows, and the slots of the schedules in its proofs. Only
/// the first tasks of a large instance are used.
fn dates_of_search(story: &Story) -> Vec<Time> {
    const MAX_TASKS: usize = 500;
    let mut dates = Vec::new();
    let mut shifts = vec![0, story.solution().delta, story.computation.bounds.upper];
    for step in &story.steps[story.chapter_steps(Chapter::Search)] {
        if let Step::Probe(Probe { delta, fails, works }) = *step {
            shifts.extend([fails, delta, works]);
        }
    }
    for task in story.instance.tasks().iter().take(MAX_TASKS) {
        dates.extend(shifts.iter().map(|shift| task.due + shift));
    }
    let table_order: Vec<usize> = (0..story.instance.tasks().len()).collect();
    let any_schedule = (table_order.len() <= MAX_TASKS).then(|| list::schedule(&story.instance, &table_order));
    let schedules =
        [&story.computation.bounds.completion[..]].into_iter().chain(any_schedule.as_ref().map(Schedule::completion));
    dates.extend(schedules.flatten().take(2 * MAX_TASKS).flat_map(|&slot| [slot - 1, slot]));
    dates
}

fn row_height(rows: usize, viewport: Viewport) -> f64 {
    const TALLEST: f64 = 36.0;
    const WHEN_SCROLLING: f64 = 19.0;
    let filling = (viewport.height - MARGINS) / rows as f64;
    if filling < LOWEST_ROW { WHEN_SCROLLING } else { filling.min(TALLEST) }
}

fn name_column_width(story: &Story) -> f64 {
    const MAX_MEASURED: usize = 200;
    const NARROWEST: f64 = 24.0;
    const WIDEST: f64 = 110.0;
    const NAME_PADDING: f64 = 14.0;
    let tasks = story.instance.tasks();
    let measured = tasks.iter().take(MAX_MEASURED).chain(tasks.iter().max_by_key(|task| task.id.len()));
    let widths = measured.map(|task| text_width(&task.id, font::LABEL) * BOLD_WIDENING);
    widths.fold(NARROWEST, f64::max).min(WIDEST) + NAME_PADDING
}

fn name(name: Name, axis: &Axis) -> Shape {
    const INSET: f64 = 6.0;
    let column_width = axis.first().x - AXIS_GAP;
    label::fit(name, font::LABEL, column_width - 2.0 * INSET)
        .shape(vec2(column_width - INSET, 0.0), Align::End)
        .role("name")
}

/// A line at each time, and the interval that the step is about.
fn scenery(scene: &Scene, axis: &Axis, visible: Region, rows_bottom: f64) -> Vec<Shape> {
    const WASH_RADIUS: f64 = 4.0;
    let top = visible.top.max(ruler::HEIGHT - PADDING);
    let bottom = visible.bottom.min(rows_bottom);
    let mut lines = Vec::new();
    for slot in axis.slots(&visible) {
        for x in [axis.x(slot - 1), axis.x(slot)] {
            lines.extend(Segment::separate_line(vec2(x, top), vec2(x, bottom)));
        }
    }
    let mut shapes = vec![Shape::path(lines).stroked(Ink::Neutral, 1.0).role("lines")];
    if let Some(interval) = scene.marks.interval {
        let wash = Region::between(vec2(axis.x(interval.start) - 1.0, top), vec2(axis.x(interval.end) + 1.0, bottom));
        shapes.push(Shape::rounded(wash, WASH_RADIUS).filled(Ink::MarkWash).role("wash"));
    }
    shapes
}

/// Where each end of a bar began, and where it is at this step.
struct SpanDates {
    given_release: Time,
    release: Time,
    /// d + Δ.
    shifted_due: Time,
    due: Time,
    /// Whether there is a shift yet, so that `due` is D and not d.
    is_modified: bool,
    /// The task's slot, if the scene draws a schedule on the bars.
    slot: Option<Time>,
}

impl SpanDates {
    fn of(story: &Story, scene: &Scene, task: usize) -> Self {
        let given = &story.instance.tasks()[task];
        let known = &scene.known;
        let shifted_due = given.due + known.delta.unwrap_or(0);
        Self {
            given_release: given.release,
            release: known.release[task],
            shifted_due,
            due: known.due.as_ref().map_or(shifted_due, |due| due[task]),
            is_modified: known.delta.is_some(),
            slot: scene.dates_panel().and_then(|dates| dates.schedule.as_ref()).map(|completion| completion[task]),
        }
    }

    fn release_label(&self) -> Message {
        msg!("window.release", release = self.release)
    }

    fn due_label(&self) -> Message {
        if self.is_modified { msg!("chart.due", due = self.due) } else { msg!("spans.due", due = self.due) }
    }
}

/// One task's bar, centred vertically on y = 0.
struct SpanBar<'a> {
    axis: &'a Axis,
    dates: SpanDates,
    style: TaskStyle,
    half_height: f64,
}

impl SpanBar<'_> {
    fn shapes(&self) -> Vec<Shape> {
        let dates = &self.dates;
        let mut shapes = self.trail("pushed", dates.given_release, dates.release);
        shapes.extend(self.trail("lowered", dates.shifted_due, dates.due));
        shapes.extend(if dates.release < dates.due { self.body() } else { self.warning() });
        shapes
    }

    /// Shows how far one end has moved.
    fn trail(&self, role: &'static str, from: Time, to: Time) -> Vec<Shape> {
        const LINE_WIDTH: f64 = 1.2;
        const DOT_RADIUS: f64 = 2.5;
        if from == to {
            return Vec::new();
        }
        let start = vec2(self.axis.x(from), 0.0);
        let line = Shape::line(&[start, vec2(self.axis.x(to), 0.0)]).stroked(Ink::Muted, LINE_WIDTH).dashed(true);
        vec![
            line.role(role).entering(Entrance::Widen(start.x)),
            Shape::dot(start, DOT_RADIUS).filled(Ink::Muted).role(role),
        ]
    }

    fn body(&self) -> Vec<Shape> {
        const RADIUS: f64 = 5.0;
        const LABEL_INSET: f64 = 6.0;
        /// Both insets, and a gap between the labels.
        const AROUND_LABELS: f64 = 16.0;
        let left = self.axis.x(self.dates.release);
        let right = self.axis.x(self.dates.due);
        let body = Region::between(vec2(left, -self.half_height), vec2(right, self.half_height));
        let mut shapes = self.style.shapes(body, RADIUS, HALO);
        if let Some(slot) = self.dates.slot {
            let run = Region { left: self.axis.x(slot - 1), right: self.axis.x(slot), ..body };
            shapes.push(Shape::rounded(run, RADIUS).filled(Ink::Mark).stroked(Ink::Text, OUTLINE_WIDTH));
        }
        let release = self.dates.release_label();
        let due = self.dates.due_label();
        if message_width(&release, font::SMALL) + message_width(&due, font::SMALL) + AROUND_LABELS <= right - left {
            shapes
                .push(Shape::text(vec2(left + LABEL_INSET, 0.0), font::SMALL, Align::Start, &release).role("release"));
            shapes.push(Shape::text(vec2(right - LABEL_INSET, 0.0), font::SMALL, Align::End, &due).role("due"));
        }
        shapes
    }

    /// A task with no slot left is a sliver at its release time, with a badge beside it.
    fn warning(&self) -> Vec<Shape> {
        const RADIUS: f64 = 2.0;
        const BADGE_GAP: f64 = 8.0;
        let release = self.dates.release_label();
        let due = self.dates.due_label();
        let text = if self.dates.is_modified {
            msg!("spans.no-room", release, due)
        } else {
            msg!("spans.bound-to-miss", release, due)
        };
        let x = self.axis.x(self.dates.release);
        let sliver = Region::new(x - RADIUS, -self.half_height, 2.0 * RADIUS, 2.0 * self.half_height);
        let mut shapes = self.style.shapes(sliver, RADIUS, HALO);
        let end_if_after = x + BADGE_GAP + label::badge_width(&text);
        let end = if end_if_after <= self.axis.right_edge() + OVERHANG { end_if_after } else { x - BADGE_GAP };
        shapes.extend(label::badge(vec2(end, 0.0), &text));
        shapes
    }
}
