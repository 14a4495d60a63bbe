//! Undo and redo, as snapshots that share whatever an edit left alone.

use std::collections::VecDeque;
use std::rc::Rc;

use crate::model::{Document, Instance};

/// The oldest snapshots go once the rest hold this many tasks and arcs.
const MOST_REMEMBERED: usize = 4_000_000;

/// How a document came to be open.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Provenance {
    /// Nothing has been opened yet.
    Start,
    /// From the address bar, which therefore shows it already.
    Address,
    /// A saved draft. `is_chosen` if the user picked it, rather than reloading or going back to it.
    Draft {
        id: String,
        is_chosen: bool,
    },
    Example(&'static str),
    /// With its name, which pasted text lacks.
    File(String),
    /// Made in the page, such as a blank document or a generated instance.
    Made,
    /// From the tightness tool, whose sliders replace it until the user edits it.
    Family,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Snapshot {
    pub document: Document,
    /// Counts openings. Edits keep the number, so the snapshots that share it are one piece of work.
    pub lineage: u32,
    pub provenance: Provenance,
    pub is_edited: bool,
}

impl Snapshot {
    fn weight(&self) -> usize {
        1 + self.document.positions.len() + self.document.instance.graph().arc_count()
    }
}

#[derive(Clone, Debug)]
pub struct History {
    pub present: Rc<Snapshot>,
    past: Rc<VecDeque<Rc<Snapshot>>>,
    future: Rc<Vec<Rc<Snapshot>>>,
    past_weight: usize,
    openings: u32,
    /// The gesture that made the present, whose further edits join it in one undo step.
    gesture: Option<u32>,
}

impl Default for History {
    fn default() -> Self {
        let start = Snapshot {
            document: Instance::empty().into(),
            lineage: 0,
            provenance: Provenance::Start,
            is_edited: false,
        };
        Self {
            present: start.into(),
            past: Rc::default(),
            future: Rc::default(),
            past_weight: 0,
            openings: 0,
            gesture: None,
        }
    }
}

impl History {
    fn remember(&mut self, snapshot: Rc<Snapshot>) {
        let past = Rc::make_mut(&mut self.past);
        self.past_weight += snapshot.weight();
        past.push_back(snapshot);
        while self.past_weight > MOST_REMEMBERED && past.len() > 1 {
            self.past_weight -= past.pop_front().map_or(0, |oldest| oldest.weight());
        }
    }

    fn advance(&mut self, next: Snapshot, replaces_present: bool) {
        let previous = std::mem::replace(&mut self.present, next.into());
        self.future = Rc::default();
        if !replaces_present {
            self.remember(previous);
        }
    }

    pub fn edit(&mut self, document: Document, gesture: Option<u32>) {
        let Snapshot { lineage, provenance, .. } = &*self.present;
        let next = Snapshot { document, lineage: *lineage, provenance: provenance.clone(), is_edited: true };
        self.advance(next, gesture.is_some() && gesture == self.gesture);
        self.gesture = gesture;
    }

    pub fn open(&mut self, document: Document, provenance: Provenance) {
        let untouched = Some(&self.present.provenance).filter(|_| !self.present.is_edited);
        let (is_first, is_slid) = (
            untouched == Some(&Provenance::Start),
            untouched == Some(&Provenance::Family) && provenance == Provenance::Family,
        );
        self.openings += 1;
        let lineage = if is_slid && self.future.is_empty() { self.present.lineage } else { self.openings };
        self.advance(Snapshot { document, lineage, provenance, is_edited: false }, is_first || is_slid);
        self.gesture = None;
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        if let Some(previous) = Rc::make_mut(&mut self.past).pop_back() {
            self.past_weight -= previous.weight();
            Rc::make_mut(&mut self.future).push(std::mem::replace(&mut self.present, previous));
        }
        self.gesture = None;
    }

    pub fn redo(&mut self) {
        if let Some(next) = Rc::make_mut(&mut self.future).pop() {
            let previous = std::mem::replace(&mut self.present, next);
            self.remember(previous);
        }
        self.gesture = None;
    }
}
