//! What every reader makes.

use serde::{Deserialize, Serialize};

use super::ReadError;
use super::view::View;
use crate::model::{Document, Instance, InstanceError, limits};
use crate::text::{Message, msg};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub document: Document,
    /// What was dropped or assumed.
    pub notes: Vec<Message>,
    /// Otherwise the document has the default count.
    pub has_processors: bool,
    /// Where a link asks to be opened.
    pub view: View,
}

impl Import {
    /// For a format that has no title, no positions and no count of processors.
    pub(super) fn of_instance(instance: Instance, notes: Vec<Message>) -> Self {
        Self { notes, has_processors: false, ..Document::from(instance).into() }
    }

    /// With the notes from an earlier stage of reading.
    #[cfg(feature = "tables")]
    pub(super) fn after(mut self, notes: Vec<Message>) -> Self {
        self.notes.splice(..0, notes);
        self
    }

    /// The counts, and an arc that shows which way they all run.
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

/// Collects arcs within the limit, which counts a repeated arc once.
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

/// Refuses a negative count in the words that the instance has for any other wrong one.
pub(super) fn processor_count(stated: i64) -> Result<usize, InstanceError> {
    usize::try_from(stated).map_err(|_| InstanceError::Processors(stated))
}
