//! What a reader has found in a foreign file, and the rules that turn it into an instance whatever its format.

use super::groups;
use super::names::{Names, listed, lookalike_note};
pub use super::task::PlannedTask;
use super::unread::{self, DatesRead, PossibleDate, UnusedField};
use crate::formats::input::shown_table::ColumnRole;
use crate::formats::{Import, ReadError, excerpt, read_error};
use crate::model::{Document, Instance, Task, Ties, Time, limits};
use crate::text::{Message, msg};

#[derive(Default)]
pub struct Plan {
    pub title: String,
    pub processors: Option<usize>,
    pub tasks: Vec<PlannedTask>,
    pub arcs: Vec<(usize, usize)>,
    pub ties: Ties,
    pub notes: Vec<Message>,
    /// See [`Candidate::doubt`].
    pub doubt: Option<ReadError>,
}

/// A reading, with the questions that the user must answer before it opens.
pub struct Candidate {
    pub import: Import,
    /// Why the reading may not account for the file: something was left unread, or a name looks wrong.
    pub doubt: Option<ReadError>,
    /// An error that names a task whose duration is not 1. It is set only if the file has dates.
    pub long_task: Option<ReadError>,
}

impl From<Import> for Candidate {
    fn from(import: Import) -> Self {
        Self { import, doubt: None, long_task: None }
    }
}

impl Candidate {
    /// Puts the notes from an earlier stage of reading first.
    pub fn after(mut self, notes: Vec<Message>) -> Self {
        self.import.notes.splice(..0, notes);
        self
    }
}

impl Plan {
    /// Makes the plan of a file that does not list its tasks, so that any misspelt or unsplit name becomes a task.
    pub fn of_mentioned(names: Names, arcs: Vec<(usize, usize)>) -> Self {
        let names = names.in_order;
        Self {
            notes: lookalike_note(&names).into_iter().collect(),
            doubt: unread::compound_name(&names, &arcs),
            tasks: names.into_iter().map(PlannedTask::named).collect(),
            arcs,
            ..Self::default()
        }
    }

    pub fn has_date(&self, role: ColumnRole) -> bool {
        self.tasks.iter().any(|task| task.date(role).is_some())
    }

    pub fn dates_read(&self) -> DatesRead {
        DatesRead { release: self.has_date(ColumnRole::Release), due: self.has_date(ColumnRole::Due) }
    }

    /// Raises a doubt if a key or an attribute that was not read may hold one of the dates.
    pub fn check_unused(&mut self, fields: &[UnusedField]) {
        if let Some(PossibleDate { field, role }) = unread::possible_dates(fields, self.dates_read()).first() {
            let name = excerpt(fields[*field].heading);
            self.doubt.get_or_insert(read_error!("unread.field", name, role = role.label(), key = role.name()));
        }
    }

    pub fn finish(mut self) -> Result<Candidate, ReadError> {
        self.notes.extend(groups::dissolve(&mut self.tasks, &mut self.arcs)?);
        if !self.has_date(ColumnRole::Release) && !self.has_date(ColumnRole::Due) && !self.tasks.is_empty() {
            self.notes.push(msg!("import.no-dates"));
            self.doubt = self.doubt.or_else(|| self.tasks.iter().find_map(|task| unread::date_in_name(&task.name)));
        } else if !self.has_date(ColumnRole::Due) && !self.tasks.is_empty() {
            self.notes.push(msg!("import.no-due"));
        }
        let long_task = self.long_task();
        let default_due = self.default_due();

        let positions = self.tasks.iter().map(|task| task.position).collect();
        let task = |task: PlannedTask| Task::new(task.name, task.release.unwrap_or(0), task.due.unwrap_or(default_due));
        let tasks = self.tasks.into_iter().map(task).collect();
        let instance = Instance::new(self.processors.unwrap_or(limits::DEFAULT_PROCESSORS), tasks, self.arcs)?;
        let document = Document::new(self.title, instance, positions)?.with_ties(self.ties);
        let import = Import { notes: self.notes, has_processors: self.processors.is_some(), ..document.into() };
        Ok(Candidate { import, doubt: self.doubt, long_task })
    }

    /// Returns an error if the file has dates and a duration other than 1. Dates that are all 0 count as no dates,
    /// because they only ask for the makespan.
    fn long_task(&self) -> Option<ReadError> {
        let has_dates = self.tasks.iter().flat_map(|task| [task.release, task.due]).flatten().any(|date| date != 0);
        let (task, duration) = self.tasks.iter().find_map(|task| Some((task, task.duration.as_ref()?)))?;
        has_dates.then(|| read_error!("import.long-task", name = excerpt(&task.name), duration = excerpt(duration)))
    }

    /// Returns the due date for the tasks that have none, and adds a note about it. It is 0 if no task has a due date.
    ///
    /// A list schedule is complete by the horizon H, the latest release time plus the number of tasks. So a task that
    /// is due at H + d, where d is another task's due date, has a lateness of at most −d. That other task's lateness
    /// is at least 1 − d, which is greater.
    fn default_due(&mut self) -> Time {
        let dues = || self.tasks.iter().filter_map(|task| task.due);
        let undated: Vec<&String> =
            self.tasks.iter().filter(|task| task.due.is_none()).map(|task| &task.name).collect();
        let (Some(earliest), Some(latest), false) = (dues().min(), dues().max(), undated.is_empty()) else { return 0 };
        let horizon = self.tasks.iter().filter_map(|task| task.release).max().unwrap_or(0) + self.tasks.len() as Time;
        let due = (horizon + latest).min(*limits::DUE.end()).max(horizon + earliest);
        self.notes.push(msg!("import.undated", count = undated.len(), names = listed(&undated), due));
        due
    }
}
