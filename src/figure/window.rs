//! A reduction as a picture: the window's places, the tasks of S packed against its end, and the
//! task that has to move left of them.

use super::grid::{self, BAND_RADIUS, Grid, GridCell, Margins};
use super::spans;
use super::style::{Attention, TaskStyle, name_of};
use super::task_box::{self, TaskBox, Warning};
use crate::draw::axis::Axis;
use crate::draw::label::{self, Name, keep_inside, message_width};
use crate::draw::{Align, Entrance, Figure, Ink, Shape, Subject, Viewport, font, vec2};
use crate::model::{Interval, Time};
use crate::story::panels::WindowPanel;
use crate::story::{Mark, Scene, Story};
use crate::text::msg;

/// For the bracket above, and for the ruler and the arrow below.
const MARGINS: Margins = Margins { above: 34.0, below: 58.0 };

/// Draws the reduction. With `over_bars`, the picture is shown above the tasks' bars, and shares their axis if its
/// boxes fit on that axis.
pub fn figure(
    story: &Story,
    scene: &Scene,
    panel: &WindowPanel,
    attention: Attention,
    viewport: Viewport,
    over_bars: bool,
) -> Figure {
    let instance = &story.instance;
    let packing = WindowPacking::new(story, scene, panel);
    let rows = grid::row_count(instance.processors(), packing.competitors.len()) + usize::from(panel.has_ghost);
    let mut grid = Grid::new(instance, packing.times(), rows, viewport, MARGINS);
    let mut overhang = 0.0;
    if over_bars {
        let axis = spans::axis(story, scene, viewport);
        if packing.fits_on(&axis, grid.axis.unit) {
            grid.axis = axis;
            overhang = spans::OVERHANG;
        }
    }

    let mut figure = Figure::sized(grid.axis.right_edge() + overhang, grid.bottom() + MARGINS.below);
    figure.layer(packing.scenery(&grid));
    grid.add_frame(&mut figure, instance.processors());
    for cell in grid.visible_cells() {
        if let Some(task) = packing.task_at(cell) {
            let shapes = packing.task_box(task, attention).shapes(name_of(instance, task), grid.box_space());
            figure.add(Subject::Task(task), grid.origin(cell), shapes);
        }
    }
    figure.layer(if panel.has_ghost { packing.ghost(&grid) } else { Vec::new() });
    figure.layer(movement(name_of(instance, panel.window.task), panel, &grid));
    figure
}

struct WindowPacking<'a> {
    story: &'a Story,
    scene: &'a Scene,
    panel: &'a WindowPanel,
    due: &'a [Time],
    /// The tasks of S, in the order in which they fill the window from its end.
    competitors: Vec<usize>,
}

impl<'a> WindowPacking<'a> {
    fn new(story: &'a Story, scene: &'a Scene, panel: &'a WindowPanel) -> Self {
        let due = scene.known.due.as_deref().unwrap_or(&story.solution().modified_due);
        let mut competitors = panel.competitors.successors.clone();
        competitors.extend_from_slice(&panel.competitors.late_releases);
        competitors.sort_by_key(|&task| (-due[task], -scene.known.release[task]));
        Self { story, scene, panel, due, competitors }
    }

    fn processors(&self) -> usize {
        self.story.instance.processors()
    }

    /// The time at which the packed tasks begin.
    fn start(&self) -> Time {
        self.panel.window.end - self.competitors.len().div_ceil(self.processors()) as Time
    }

    /// The slot of task i, which is its due date after this step.
    fn own_slot(&self) -> Time {
        self.panel.new_due.unwrap_or(self.panel.old_due)
    }

    /// The times that need a tick.
    fn times(&self) -> Vec<Time> {
        let window = self.panel.window;
        let mut times: Vec<Time> = (self.start() - 1..=window.end).collect();
        times.extend([window.start, (window.start + 1).min(window.end)]);
        times.extend([self.panel.old_due, self.own_slot() - 1, self.own_slot()]);
        times
    }

    /// Whether `axis` has every tick that this picture needs, and slots that are not much narrower than `own_unit`.
    fn fits_on(&self, axis: &Axis, own_unit: f64) -> bool {
        const MIN_SHARE: f64 = 0.6;
        const NEVER_BELOW: f64 = 44.0;
        const ALWAYS_ENOUGH: f64 = 64.0;
        let is_wide_enough = axis.unit >= (MIN_SHARE * own_unit).clamp(NEVER_BELOW, ALWAYS_ENOUGH);
        is_wide_enough && self.times().into_iter().all(|time| axis.has_tick(time))
    }

    fn task_at(&self, cell: GridCell) -> Option<usize> {
        let window = self.panel.window;
        if cell.row >= self.processors() {
            return None;
        }
        if self.start() < cell.slot && cell.slot <= window.end {
            let index = (window.end - cell.slot) as usize * self.processors() + cell.row;
            return self.competitors.get(index).copied();
        }
        // Task i is drawn once it has a slot before all of S.
        let is_own_cell = cell == GridCell { slot: self.own_slot(), row: 0 } && cell.slot <= self.start();
        (is_own_cell && !self.scene.is_asking && !self.panel.has_ghost).then_some(window.task)
    }

    fn task_box(&self, task: usize, attention: Attention) -> TaskBox {
        let release = self.scene.known.release[task];
        let note = match self.scene.marks.tasks[task] {
            Mark::LateRelease => msg!("window.release", release),
            _ => msg!("chart.due", due = self.due[task]),
        };
        let is_squeezed_out = task == self.panel.window.task && self.own_slot() <= release;
        let warning = || Warning { long: msg!("window.unreleased"), short: msg!("window.unreleased-short") };
        TaskBox {
            style: TaskStyle::in_scene(self.story, self.scene, task, attention),
            tag: None,
            note: Some(note),
            warning: is_squeezed_out.then(warning),
        }
    }

    /// Draws task i in an extra row below the window, to show that the window has no room for it.
    fn ghost(&self, grid: &Grid) -> Vec<Shape> {
        const GAP: f64 = 8.0;
        let window = self.panel.window;
        let body = grid.box_at(GridCell { slot: window.start + 1, row: grid.rows - 1 });
        let mut shapes = task_box::ghost(name_of(&self.story.instance, window.task), body);
        let remark = msg!("proof.one-too-many");
        let fits_right = body.right + GAP + message_width(&remark, font::BODY) <= grid.axis.right_edge();
        let (x, align) = if fits_right { (body.right + GAP, Align::Start) } else { (body.left - GAP, Align::End) };
        shapes.push(Shape::text(vec2(x, body.centre().y), font::BODY, align, &remark).filled(Ink::Late));
        // The ghost slides down from the window's last row, as if it had been pushed out.
        shapes.into_iter().map(|shape| shape.entering(Entrance::Slide(vec2(0.0, -grid.row_height)))).collect()
    }

    /// The window under its bracket, and the places without a task.
    fn scenery(&self, grid: &Grid) -> Vec<Shape> {
        let window = self.panel.window;
        let mut shapes = Vec::new();
        if !self.panel.is_cap {
            let interval = Interval { start: window.start, end: window.end };
            let capacity = window.capacity(self.processors());
            let size = self.competitors.len();
            let text = if (size as Time) < capacity {
                msg!("window.not-full", s = window.start, d = window.end, capacity, size)
            } else {
                msg!("window.capacity", s = window.start, d = window.end, capacity, size)
            };
            let mut wash = grid.region(interval).grown(1.0);
            if self.panel.has_ghost {
                wash.bottom -= grid.row_height;
            }
            shapes.push(Shape::rounded(wash, BAND_RADIUS).filled(Ink::MarkWash).role("window"));
            shapes.extend(grid.bracket(interval, Ink::Text, &text, font::SENTENCE));
        }
        for cell in grid.visible_cells() {
            if cell.row >= self.processors() || self.task_at(cell).is_some() {
                continue;
            }
            let is_in_window = window.start < cell.slot && cell.slot <= window.end;
            shapes.push(if is_in_window { grid.dashed_cell(cell).filled(Ink::Paper) } else { grid.empty_cell(cell) });
        }
        shapes
    }
}

/// The arrow under the ruler from the old due date to the new one.
fn movement(name: Name, panel: &WindowPanel, grid: &Grid) -> Vec<Shape> {
    const BELOW_ROWS: f64 = 34.0;
    const LABEL_DROP: f64 = 14.0;
    const WIDEST_NAME: f64 = 110.0;
    const DOT_RADIUS: f64 = 3.5;
    const LINE_WIDTH: f64 = 2.0;
    const HEAD_LENGTH: f64 = 10.0;
    /// The line stops inside the head, so that the tip stays sharp.
    const SHORT_OF_TIP: f64 = 6.0;
    let y = grid.bottom() + BELOW_ROWS;
    let start = vec2(grid.axis.x(panel.old_due), y);
    let end = vec2(grid.axis.x(panel.new_due.unwrap_or(panel.old_due)), y);
    let sliding = Entrance::Slide(start - end);
    let mut shapes = vec![Shape::dot(start, DOT_RADIUS).filled(Ink::Text)];
    if panel.new_due.is_some() {
        let shaft = Shape::line(&[start, vec2(end.x + SHORT_OF_TIP, y)]).stroked(Ink::Text, LINE_WIDTH);
        shapes.push(shaft.entering(Entrance::Widen(start.x)));
        shapes.push(Shape::arrowhead(start, end, HEAD_LENGTH).filled(Ink::Text).entering(sliding));
        // Across the rows, so that the task is seen to be pushed out of the window's way.
        let limit = Shape::line(&[vec2(end.x, grid.top), vec2(end.x, grid.bottom())]);
        shapes.push(limit.stroked(Ink::Text, LINE_WIDTH).dashed(true).entering(sliding));
    }
    let task = label::fit(name, font::LABEL, WIDEST_NAME).text;
    let text = match panel.new_due {
        Some(to) => msg!("window.moves", task, from = panel.old_due, to),
        None => msg!("window.stays", task, due = panel.old_due),
    };
    let x = keep_inside(start.midpoint(end).x, message_width(&text, font::LABEL), grid.axis.right_edge());
    shapes.push(Shape::text(vec2(x, y + LABEL_DROP), font::LABEL, Align::Middle, &text));
    shapes
}
