//! How a task is painted at a step. Every view asks here, so that they all mark it alike.

use super::{Ink, Region, Shape};
use crate::story::{Mark, Scene, Status, Story};

/// The tasks that the user has picked out.
#[derive(Clone, Copy, Debug, Default)]
pub struct Attention<'a> {
    /// In rising order.
    pub selected: &'a [usize],
    pub hovered: Option<usize>,
}

impl Attention<'_> {
    pub fn is_selected(&self, task: usize) -> bool {
        self.selected.binary_search(&task).is_ok()
    }

    /// The one task to show details for.
    pub fn single(&self) -> Option<usize> {
        match self.selected {
            [task] => Some(*task),
            _ => self.hovered,
        }
    }
}

/// The hues of the two kinds of task in S(i, s, d); no sets are on show at the same time.
pub const SUCCESSOR_HUE: usize = 1;
pub const LATE_RELEASE_HUE: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    pub fill: Ink,
    pub outline: Ink,
    pub is_dashed: bool,
    pub halo: Option<Ink>,
    pub ring: Option<Ink>,
}

impl Look {
    pub fn plain(task: usize, attention: Attention) -> Self {
        let hover = (attention.hovered == Some(task)).then_some(Ink::Line);
        let ring = if attention.is_selected(task) { Some(Ink::Text) } else { hover };
        Self { fill: Ink::Neutral, outline: Ink::Muted, is_dashed: false, halo: None, ring }
    }

    pub fn hued(self, hue: usize) -> Self {
        Self { fill: Ink::Tint(hue), outline: Ink::Hue(hue), ..self }
    }

    pub fn at(story: &Story, scene: &Scene, task: usize, attention: Attention) -> Self {
        let look = match (scene.known.set_of[task], Self::plain(task, attention)) {
            (Some(set), look) => look.hued(set),
            (None, look) => match scene.status(story, task) {
                Some(Status::Placed) => look,
                Some(Status::Available) => Self { fill: Ink::Paper, outline: Ink::Text, ..look },
                Some(_) => Self { fill: Ink::Paper, outline: Ink::Line, is_dashed: true, ..look },
                None => Self { fill: Ink::Paper, ..look },
            },
        };
        match scene.marks.tasks[task] {
            Mark::None => look,
            Mark::Focus => Self { halo: Some(Ink::Mark), ..look },
            Mark::Involved => Self { halo: Some(Ink::MarkWash), ..look },
            Mark::Successor => look.hued(SUCCESSOR_HUE),
            Mark::LateRelease => Self { is_dashed: true, ..look.hued(LATE_RELEASE_HUE) },
        }
    }

    /// The task's body, with its halo and ring reaching `margin` beyond it.
    pub fn shapes(&self, body: Region, radius: f64, margin: f64) -> Vec<Shape> {
        let around = || Shape::rounded(body.grown(margin), radius + margin);
        // The pale halo gets an edge, so that it does not rest on colour alone.
        let halo = self.halo.map(|ink| around().filled(ink).stroked(Ink::Mark, 1.0));
        let ring = self.ring.map(|ink| around().stroked(ink, 2.0));
        let body = Shape::rounded(body, radius).filled(self.fill).stroked(self.outline, 1.5).dashed(self.is_dashed);
        halo.into_iter().chain(ring).chain([body]).collect()
    }
}
