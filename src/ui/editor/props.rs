//! The properties that the graph and the table share.

use yew::prelude::*;

use crate::model::{Document, Instance};
use crate::state::sketchpad::GraphContext;
use crate::state::{LatestLecture, Selection, Shared, Snapshot};
use crate::ui::store::Dispatch;

#[derive(Clone, PartialEq, Properties)]
pub struct DocumentProps {
    pub snapshot: Shared<Snapshot>,
    pub layout_count: u32,
    pub selection: Selection,
    pub can_paste: bool,
    pub hovered: Option<usize>,
    /// The cycle that the last rejected edit would have closed.
    pub cycle: Vec<usize>,
    pub lecture: LatestLecture,
    pub is_solving: bool,
    pub dispatch: Dispatch,
}

impl DocumentProps {
    pub fn document(&self) -> &Document {
        &self.snapshot.document
    }

    pub fn instance(&self) -> &Instance {
        &self.document().instance
    }

    pub fn graph_context(&self) -> GraphContext<'_> {
        GraphContext {
            document: self.document(),
            selection: &self.selection,
            hovered: self.hovered,
            layout_count: self.layout_count,
        }
    }
}
