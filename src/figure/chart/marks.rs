//! What a chart shows in addition to the schedule itself.

use crate::figure::task_box::TaskBox;
use crate::model::{Interval, Time};
use crate::text::Message;

pub struct ChartMarks<'a> {
    /// Returns a task's style and labels. It is called only for the tasks in view.
    pub task_box: &'a dyn Fn(usize) -> TaskBox,
    /// Later slots are drawn empty.
    pub filled_to: Time,
    /// Whether a free cell in a filled slot is pointed out as idle.
    pub shows_idle_cells: bool,
    pub bands: Vec<Band>,
    pub highlight: Option<Highlight>,
    /// The title, which is drawn in the strip that the bands' labels use.
    pub title: Option<Message>,
    pub footer: Option<Footer>,
}

impl<'a> ChartMarks<'a> {
    /// The whole schedule, with nothing around it.
    pub fn new(task_box: &'a dyn Fn(usize) -> TaskBox) -> Self {
        Self {
            task_box,
            filled_to: Time::MAX,
            shows_idle_cells: false,
            bands: Vec::new(),
            highlight: None,
            title: None,
            footer: None,
        }
    }
}

/// A coloured interval behind the tasks.
pub struct Band {
    pub interval: Interval,
    pub hue: usize,
    /// A quiet band is a grey bracket, with no colour behind the tasks.
    pub is_quiet: bool,
    /// The time from which the band widens when it appears.
    pub spreads_from: Time,
    /// The label of its bracket. A band without one is only a dashed line at its start.
    pub name: Option<Message>,
    pub start_label: Message,
}

/// The highlighter under an interval.
pub struct Highlight {
    pub interval: Interval,
    /// Whether it also tints the interval's cells.
    pub has_wash: bool,
}

/// A strip under the ruler.
pub enum Footer {
    /// Names the processors that have no row. Blank if all have one.
    UnusedProcessors,
    Dates(TaskDates),
}

pub struct TaskDates {
    pub task: usize,
    pub release: Time,
    pub modified_due: Time,
    pub due: Time,
}
