//! An instance that has been read, with the notes about its reading.

use serde::{Deserialize, Serialize};

use super::ReadError;
use super::query::view::View;
use crate::model::{Document, InstanceError, limits};
use crate::text::{Message, msg};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub document: Document,
    /// What was dropped or assumed.
    pub notes: Vec<Message>,
    /// Whether the file gave a processor count. If not, the document has the default count.
    pub has_processors: bool,
    /// The view that a link asks for.
    pub view: View,
}

impl Import {
    /// Whether the reading is more than bare names, which almost any text can be read as.
    #[cfg(feature = "tables")]
    pub(super) fn has_arcs_or_dates(&self) -> bool {
        let instance = &self.document.instance;
        instance.graph().arc_count() > 0 || instance.tasks().iter().any(|task| (task.release, task.due) != (0, 0))
    }

    /// Returns a sentence with the numbers of tasks and arcs, and one arc as an example of their direction.
    pub fn summary(&self) -> Message {
        let (tasks, graph) = (self.document.instance.tasks(), self.document.instance.graph());
        let counts = msg!("reading.counts", tasks = tasks.len(), arcs = graph.arc_count());
        let name = |task: usize| super::excerpt(&tasks[task].id);
        match graph.arcs().next() {
            Some((from, to)) => msg!("reading.counts-and-arc", counts, from = name(from), to = name(to)),
            None => counts,
        }
    }
}

impl From<Document> for Import {
    fn from(document: Document) -> Self {
        Self { document, notes: Vec::new(), has_processors: true, view: View::default() }
    }
}

/// Adds an arc, and checks the limit on arcs. A repeated arc counts once.
pub(super) fn push_arc(arcs: &mut Vec<(usize, usize)>, arc: (usize, usize)) -> Result<(), ReadError> {
    arcs.push(arc);
    // The margin keeps a file full of repeats from sorting after every arc.
    if arcs.len() > limits::ARCS + limits::ARCS / 4 {
        arcs.sort_unstable();
        arcs.dedup();
        if arcs.len() > limits::ARCS {
            return Err(InstanceError::TooManyArcs.into());
        }
    }
    Ok(())
}

/// Converts a stated processor count. A negative count gets the same error as any other count that is out of range.
pub(super) fn processor_count(stated: i64) -> Result<usize, InstanceError> {
    usize::try_from(stated).map_err(|_| InstanceError::Processors(stated))
}
