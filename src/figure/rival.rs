//! The chart of another schedule of the same instance, marked where it differs from the algorithm's.

use super::chart::{self, Chart, ChartMarks};
use super::grid::{Grid, Margins};
use super::style::{Attention, TaskStyle};
use super::task_box::{TaskBox, Warning};
use crate::draw::{Figure, Ink, Region, Viewport, ruler};
use crate::model::{Instance, Interval, Schedule, Time, Violation};
use crate::text::{Message, msg};

const MARGINS: Margins = Margins { above: 10.0, below: ruler::HEIGHT };

/// A rival rule's schedule, an optimal one, or the user's own.
#[derive(Clone, Copy)]
pub struct Rival<'a> {
    pub instance: &'a Instance,
    pub schedule: &'a Schedule,
    /// The algorithm's schedule. A task that is in another slot there is highlighted.
    pub reference: &'a Schedule,
    /// A task whose lateness is above this is flagged.
    pub tolerated: Time,
    /// Given for a schedule that the user is editing, which also gets spare slots to move into.
    pub violations: Option<&'a [Violation]>,
}

impl Rival<'_> {
    pub fn figure(&self, attention: Attention, viewport: Viewport) -> Figure {
        self.on_grid(attention, None, &self.grid(viewport))
    }

    pub fn on_grid(&self, attention: Attention, title: Option<Message>, grid: &Grid) -> Figure {
        let task_box = |task: usize| self.task_box(task, attention);
        let marks = ChartMarks { title, ..ChartMarks::new(&task_box) };
        Chart { instance: self.instance, schedule: self.schedule, marks }.figure(grid)
    }

    pub fn rows(&self) -> usize {
        chart::rows(self.instance.processors(), self.schedule)
    }

    pub fn slot_at(&self, viewport: Viewport, x: f64) -> Option<Time> {
        self.grid(viewport).axis.slot_at(x)
    }

    /// The height of a row that leaves room for each due date, or 0 if any height will do or the rows are too many.
    pub fn min_row_height(&self, viewport: Viewport) -> usize {
        const MAX_TALL_ROWS: usize = 4;
        const TWO_LINES: usize = 40;
        if self.rows() > MAX_TALL_ROWS || self.grid(viewport).has_wide_boxes() { 0 } else { TWO_LINES }
    }

    /// Where the slot that decides Lmax lies along the axis, so that the page can scroll to it.
    pub fn locate_worst(&self, viewport: Viewport) -> Region {
        let completion = self.schedule.completion();
        let worst = (0..completion.len()).max_by_key(|&task| self.lateness(task));
        let slot = worst.map_or(1, |task| completion[task]);
        Region { top: 0.0, bottom: 0.0, ..self.grid(viewport).region(Interval::of_slot(slot)) }
    }

    /// Builds a grid that includes the times of the algorithm's schedule, so that the two charts line up as far as
    /// possible.
    fn grid(&self, viewport: Viewport) -> Grid {
        let mut times = chart::times(self.schedule);
        times.extend(chart::times(self.reference));
        if self.violations.is_some() {
            for slot in self.schedule.slots() {
                times.extend([(slot.time - 2).max(0), slot.time + 1]);
            }
        }
        Grid::new(self.instance, times, self.rows(), viewport, MARGINS)
    }

    fn lateness(&self, task: usize) -> Time {
        self.schedule.completion()[task] - self.instance.tasks()[task].due
    }

    fn task_box(&self, task: usize, attention: Attention) -> TaskBox {
        let mut style = TaskStyle::plain(task, attention);
        if self.schedule.completion()[task] != self.reference.completion()[task] {
            style.halo = Some(Ink::Mark);
        }
        let lateness = self.lateness(task);
        let mut warning = None;
        if self.breaks_a_rule(task) {
            style.outline = Ink::Late;
            style.is_dashed = true;
            warning = Some(Warning { long: msg!("rival.forbidden"), short: msg!("window.unreleased-short") });
        } else if lateness > self.tolerated {
            let long = msg!("rival.lateness", lateness);
            warning = Some(Warning { long, short: msg!("rival.lateness-short", lateness) });
        }
        let note = msg!("spans.due", due = self.instance.tasks()[task].due);
        TaskBox { style, tag: None, note: Some(note), warning }
    }

    fn breaks_a_rule(&self, task: usize) -> bool {
        let slot = self.schedule.tasks_in(self.schedule.completion()[task]);
        let beyond_processors = slot.get(self.instance.processors()..).unwrap_or_default();
        let is_about_task = |violation: &Violation| match *violation {
            Violation::BeforeRelease { task: early } => early == task,
            Violation::Precedence { before, after } => before == task || after == task,
            Violation::Overfull { .. } => false,
        };
        beyond_processors.contains(&task) || self.violations.unwrap_or_default().iter().any(is_about_task)
    }
}
