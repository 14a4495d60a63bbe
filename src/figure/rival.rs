//! Another schedule of the same instance, drawn to be compared with the algorithm's.

use super::gantt::{rows, times};
use super::grid::{Cell, Grid};
use super::look::Look;
use super::{Attention, Figure, Ink, Region, Room, Shape, Subject};
use crate::model::{Schedule, Time, Violation};
use crate::story::Story;
use crate::text::msg;

const MARGINS: (f64, f64) = (10.0, 28.0);

#[derive(Clone, Copy)]
pub struct Rival<'a> {
    pub story: &'a Story,
    pub schedule: &'a Schedule,
    /// A task whose lateness is above this is flagged.
    pub tolerated: Time,
    /// Given for a schedule that the user is editing, which also gets spare slots to move into.
    pub violations: Option<&'a [Violation]>,
}

impl Rival<'_> {
    pub fn rows(&self) -> usize {
        let busiest = self.schedule.slots().iter().map(|slot| slot.tasks.len()).max().unwrap_or(0);
        rows(self.story.instance.processors(), self.schedule).max(busiest)
    }

    /// On the algorithm's axis as far as possible, so that the two charts line up.
    fn grid(&self, room: Room) -> Grid {
        let spare = self
            .schedule
            .slots()
            .iter()
            .filter(|_| self.violations.is_some())
            .flat_map(|slot| [(slot.time - 2).max(0), slot.time + 1]);
        let times = times(self.schedule).chain(times(&self.story.solution().schedule)).chain(spare);
        Grid::new(&self.story.instance, times, self.rows(), room, MARGINS)
    }

    pub fn slot_at(&self, room: Room, x: f64) -> Option<Time> {
        self.grid(room).axis.slot_at(x)
    }

    /// The height of a row that leaves room for each due date, unless there are too many rows.
    pub fn least_pitch(&self, room: Room) -> usize {
        if self.rows() > 4 || self.grid(room).has_wide_boxes() { 0 } else { 40 }
    }

    /// Where the slot that decides Lmax lies, so that the page can scroll to it.
    pub fn locate_worst(&self, room: Room) -> Region {
        let tasks = self.story.instance.tasks().iter().zip(self.schedule.completion());
        let slot = tasks.max_by_key(|(task, slot)| *slot - task.due).map_or(1, |(_, &slot)| slot);
        Region { top: 0.0, bottom: 0.0, ..self.grid(room).stretch(slot - 1, slot) }
    }

    fn breaks_a_rule(&self, task: usize, row: usize) -> bool {
        row >= self.story.instance.processors()
            || self.violations.unwrap_or_default().iter().any(|violation| match *violation {
                Violation::BeforeRelease { task: early } => early == task,
                Violation::Precedence { before, after } => before == task || after == task,
                Violation::Overfull { .. } => false,
            })
    }

    pub fn figure(&self, attention: Attention, room: Room) -> Figure {
        self.on_grid(attention, &self.grid(room))
    }

    pub(super) fn on_grid(&self, attention: Attention, grid: &Grid) -> Figure {
        let instance = &self.story.instance;
        let mut figure = Figure::new(Region::new(0.0, 0.0, grid.axis.right_edge(), grid.bottom() + MARGINS.1));
        let places = || grid.axis.slots(&grid.visible).flat_map(|slot| grid.visible_rows().map(move |row| (slot, row)));
        let is_free =
            |&(slot, row): &(Time, usize)| (self.schedule.tasks_in(slot).len()..instance.processors()).contains(&row);
        let mut scenery: Vec<Shape> = places().filter(is_free).map(|(slot, row)| grid.empty_place(slot, row)).collect();
        if grid.rows > instance.processors() {
            let y = grid.origin(1, instance.processors()).1;
            scenery.push(Shape::line(&[(0.0, y), (grid.axis.last().1, y)]).stroked(Ink::Late, 1.5).dashed(true));
        }
        figure.layer(scenery);
        figure.layer(grid.frame(instance.processors()));
        for (slot, row) in places() {
            let Some(&task) = self.schedule.tasks_in(slot).get(row) else { continue };
            let (dates, before) = (&instance.tasks()[task], self.story.solution().completion(task));
            let mut look = Look { halo: (before != slot).then_some(Ink::Mark), ..Look::plain(task, attention) };
            let lateness = slot - dates.due;
            let mut warning = (lateness > self.tolerated).then(|| {
                (msg!("rival.lateness", lateness = lateness), msg!("rival.lateness-short", lateness = lateness))
            });
            if self.breaks_a_rule(task, row) {
                look = Look { outline: Ink::Late, is_dashed: true, ..look };
                warning = Some((msg!("rival.forbidden"), msg!("window.unreleased-short")));
            }
            let note = msg!("spans.due", due = dates.due);
            figure.add(
                Subject::Placed { task, slot },
                grid.origin(slot, row),
                grid.task(&dates.id, look, Cell { tag: None, note: Some(note), warning }),
            );
        }
        figure
    }
}
