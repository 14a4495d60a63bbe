//! An instance with what a user adds to it: a title and a drawing.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Instance, InstanceError, Task, Time, limits};

/// The centre of a task in the drawing; y grows downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Point {
    pub x: i32,
    pub y: i32,
}

impl Point {
    /// The nearest whole point of the drawing area.
    pub fn near(x: f64, y: f64) -> Self {
        let whole = |value: f64| (value.round() as i32).clamp(-limits::COORDINATE, limits::COORDINATE);
        Self { x: whole(x), y: whole(y) }
    }
}

/// How the list orders tasks with equal modified due dates.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ties {
    #[default]
    InstanceOrder,
    Best,
    Worst,
    Random(u32),
    /// Every task once; the earlier of two tied tasks goes first.
    Custom(Arc<Vec<usize>>),
}

/// The only input: everything else on screen is derived from it. Clones share their data.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "Transfer", try_from = "Transfer")]
pub struct Document {
    pub title: String,
    pub instance: Instance,
    /// One entry for each task; `None` until it has been laid out.
    pub positions: Arc<Vec<Option<Point>>>,
    pub ties: Ties,
}

impl Document {
    pub fn new(title: String, instance: Instance, mut positions: Vec<Option<Point>>) -> Result<Self, InstanceError> {
        if title.chars().count() > limits::NAME_CHARACTERS {
            return Err(InstanceError::LongTitle);
        }
        positions.resize(instance.tasks().len(), None);
        Ok(Self { title, instance, positions: Arc::new(positions), ties: Ties::default() })
    }

    /// Sets the tie-break. A custom order is repaired: repeated and unknown tasks are removed, and missing tasks are
    /// appended.
    pub fn with_ties(self, mut ties: Ties) -> Self {
        if let Ties::Custom(order) = &mut ties {
            let size = self.instance.tasks().len();
            let mut seen = vec![false; size];
            let tasks = order.iter().copied().chain(0..size);
            *order = Arc::new(tasks.filter(|&task| task < size && !std::mem::replace(&mut seen[task], true)).collect());
        }
        Self { ties, ..self }
    }

    /// The order that the user has dragged the tasks into, or else the instance's order.
    pub fn own_order(&self) -> Vec<usize> {
        match &self.ties {
            Ties::Custom(order) => order.to_vec(),
            _ => (0..self.instance.tasks().len()).collect(),
        }
    }

    /// Whether every task has a position.
    pub fn is_laid_out(&self) -> bool {
        self.positions.iter().all(Option::is_some)
    }

    pub fn position(&self, task: usize) -> Point {
        self.positions.get(task).copied().flatten().unwrap_or_default()
    }
}

impl From<Instance> for Document {
    fn from(instance: Instance) -> Self {
        let positions = Arc::new(vec![None; instance.tasks().len()]);
        Self { title: String::new(), instance, positions, ties: Ties::default() }
    }
}

/// The form in which a document is sent to or from a worker. It is never stored; `formats` defines the stored formats.
#[derive(Serialize, Deserialize)]
struct Transfer {
    title: String,
    processors: usize,
    tasks: Vec<(String, Time, Time)>,
    /// Two bytes for each end: one buffer crosses to JavaScript far faster than a million numbers.
    arcs: ByteBuf,
    positions: Vec<Option<Point>>,
    ties: Ties,
}

impl From<Document> for Transfer {
    fn from(Document { title, instance, positions, ties }: Document) -> Self {
        let tasks = instance.tasks();
        Self {
            title,
            processors: instance.processors(),
            tasks: tasks.iter().map(|task| (task.id.clone(), task.release, task.due)).collect(),
            arcs: instance
                .graph()
                .arcs()
                .flat_map(|(from, to)| [from, to])
                .flat_map(|end| (end as u16).to_le_bytes())
                .collect::<Vec<u8>>()
                .into(),
            positions: positions.to_vec(),
            ties,
        }
    }
}

impl TryFrom<Transfer> for Document {
    type Error = InstanceError;

    fn try_from(transfer: Transfer) -> Result<Self, InstanceError> {
        let tasks = transfer.tasks.into_iter().map(|(id, release, due)| Task::new(id, release, due));
        let end = |bytes: &[u8]| usize::from(u16::from_le_bytes([bytes[0], bytes[1]]));
        let arcs = transfer.arcs.chunks_exact(4).map(|arc| (end(arc), end(&arc[2..])));
        let instance = Instance::new(transfer.processors, tasks.collect(), arcs.collect())?;
        Ok(Self::new(transfer.title, instance, transfer.positions)?.with_ties(transfer.ties))
    }
}

const _: () = assert!(limits::TASKS <= u16::MAX as usize);
