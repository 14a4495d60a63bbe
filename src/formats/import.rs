//! What every reader makes.

use serde::{Deserialize, Serialize};

use super::ReadError;
use super::view::View;
use crate::model::{Document, InstanceError, limits};
use crate::text::Message;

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
