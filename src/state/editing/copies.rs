//! Copying some of a document's tasks with the arcs among them, and adding such a copy to a document.

use super::naming::Namer;
use crate::figure::layout;
use crate::formats::{ReadError, check_size, json};
use crate::model::{Document, Instance, InstanceError, Point, limits};

/// The prefix of copied tasks on the system's clipboard. Without the prefix, the pasted text would be opened as an
/// instance file.
const MARK: &str = r#"{"copied": true,"#;
/// Two tasks are in each other's way if their centres are closer than this both horizontally and vertically.
const CLEARANCE: Point = Point { x: 110, y: 80 };
/// The vertical distance from the lowest task that was in the way to the highest copy.
const DROP_BELOW: i32 = 100;

/// Tasks with their dates, their places in the drawing and the arcs among them. Never empty.
#[derive(Clone, Debug, PartialEq)]
pub struct CopiedTasks(Document);

impl CopiedTasks {
    /// Copies these tasks from the document. Returns `None` if `tasks` is empty.
    pub(in crate::state) fn of(document: &Document, tasks: &[usize]) -> Option<Self> {
        if tasks.is_empty() {
            return None;
        }
        let positions = tasks.iter().map(|&task| document.positions[task]).collect();
        let instance = document.instance.select(tasks).ok()?;
        Document::new(String::new(), instance, positions).ok().map(Self)
    }

    pub fn to_text(&self) -> String {
        let file = json::write(&self.0);
        [MARK, file.trim_start_matches('{')].concat()
    }

    /// Parses clipboard text. Returns `Ok(None)` if the text does not contain copied tasks.
    pub fn from_text(text: &str) -> Result<Option<Self>, ReadError> {
        if !text.starts_with(MARK) {
            return Ok(None);
        }
        check_size(text.len() as u64)?;
        let document = json::read(text)?.document;
        if document.instance.tasks().is_empty() {
            return Ok(None);
        }
        Ok(Some(Self(layout::complete(document))))
    }

    /// Returns the document with the copies appended. Each copy keeps its name unless the document already uses the
    /// name.
    pub(in crate::state) fn added_to(&self, document: &Document) -> Result<Document, InstanceError> {
        let instance = &document.instance;
        let copied = &self.0.instance;
        let first_copy = instance.tasks().len();
        // The limits are checked before any time is spent collecting the arcs.
        if first_copy + copied.tasks().len() > limits::TASKS {
            return Err(InstanceError::TooManyTasks);
        }
        if instance.graph().arc_count() + copied.graph().arc_count() > limits::ARCS {
            return Err(InstanceError::TooManyArcs);
        }

        let mut tasks = instance.tasks().to_vec();
        tasks.extend_from_slice(copied.tasks());
        let mut namer = Namer::beside(instance.tasks());
        // All the free names are claimed first, so that no fresh name displaces one of them.
        let mut clashing = Vec::new();
        for (index, task) in tasks.iter().enumerate().skip(first_copy) {
            if !namer.claim(&task.id) {
                clashing.push(index);
            }
        }
        for index in clashing {
            tasks[index].id = namer.for_copy_of(&tasks[index].id);
        }

        let mut arcs: Vec<(usize, usize)> = instance.graph().arcs().collect();
        for (from, to) in copied.graph().arcs() {
            arcs.push((first_copy + from, first_copy + to));
        }

        let drop = self.drop_to_clear(document);
        let mut positions = document.positions.to_vec();
        for task in 0..copied.tasks().len() {
            let Point { x, y } = self.0.position(task);
            positions.push(Some(Point::near(x.into(), f64::from(y) + f64::from(drop))));
        }

        let instance = Instance::new(instance.processors(), tasks, arcs)?;
        Ok(Document::new(document.title.clone(), instance, positions)?.with_ties(document.ties.clone()))
    }

    /// Returns how far down the copies must move. The result is 0 if their area is free. Otherwise the copies go below
    /// every task in the same horizontal range.
    fn drop_to_clear(&self, document: &Document) -> i32 {
        let mut min = self.0.position(0);
        let mut max = min;
        for point in self.0.positions.iter().flatten() {
            min = Point { x: min.x.min(point.x), y: min.y.min(point.y) };
            max = Point { x: max.x.max(point.x), y: max.y.max(point.y) };
        }
        let mut is_in_the_way = false;
        let mut lowest = min.y - DROP_BELOW;
        for point in document.positions.iter().flatten() {
            if min.x - CLEARANCE.x < point.x && point.x < max.x + CLEARANCE.x {
                is_in_the_way |= min.y - CLEARANCE.y < point.y && point.y < max.y + CLEARANCE.y;
                lowest = lowest.max(point.y);
            }
        }
        if is_in_the_way { lowest + DROP_BELOW - min.y } else { 0 }
    }
}
