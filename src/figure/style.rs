//! How a task is painted at a step. Every view asks here, so that they all mark it alike.

use crate::draw::label::Name;
use crate::draw::{Ink, Region, Shape};
use crate::model::Instance;
use crate::proof::blocks::has_family_names;
use crate::story::{Mark, Scene, Status, Story};

/// The hues of the two kinds of task in S(i, s, d); no sets are on show at the same time.
pub const SUCCESSOR_HUE: usize = 1;
pub const LATE_RELEASE_HUE: usize = 2;

pub(super) const OUTLINE_WIDTH: f64 = 1.5;
const RING_WIDTH: f64 = 2.0;

pub(super) fn name_of(instance: &Instance, task: usize) -> Name<'_> {
    Name { text: &instance.tasks()[task].id, is_notation: has_family_names(instance) }
}

/// The tasks that the user has selected or is hovering over.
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

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TaskStyle {
    pub fill: Ink,
    pub outline: Ink,
    pub is_dashed: bool,
    /// The highlighter behind a task that the step is about.
    pub halo: Option<Ink>,
    /// The line around a task that the user has picked out.
    pub ring: Option<Ink>,
}

impl TaskStyle {
    pub fn plain(task: usize, attention: Attention) -> Self {
        let ring = if attention.is_selected(task) {
            Some(Ink::Text)
        } else if attention.hovered == Some(task) {
            Some(Ink::Line)
        } else {
            None
        };
        Self { fill: Ink::Neutral, outline: Ink::Muted, is_dashed: false, halo: None, ring }
    }

    pub fn in_scene(story: &Story, scene: &Scene, task: usize, attention: Attention) -> Self {
        let plain = Self::plain(task, attention);
        let style = match scene.painted_set(story, task) {
            Some(set) => plain.hued(set),
            None => plain.with_status(scene.status(story, task)),
        };
        style.with_mark(scene.marks.tasks[task])
    }

    pub fn hued(self, hue: usize) -> Self {
        Self { fill: Ink::Tint(hue), outline: Ink::Hue(hue), ..self }
    }

    fn with_status(self, status: Option<Status>) -> Self {
        match status {
            Some(Status::Placed) => self,
            Some(Status::Available) => Self { fill: Ink::Paper, outline: Ink::Text, ..self },
            Some(Status::Unreleased | Status::Blocked(_)) => {
                Self { fill: Ink::Paper, outline: Ink::Line, is_dashed: true, ..self }
            }
            None => Self { fill: Ink::Paper, ..self },
        }
    }

    fn with_mark(self, mark: Mark) -> Self {
        match mark {
            Mark::None => self,
            Mark::Focus => Self { halo: Some(Ink::Mark), ..self },
            Mark::Involved => Self { halo: Some(Ink::MarkWash), ..self },
            Mark::Successor => self.hued(SUCCESSOR_HUE),
            Mark::LateRelease => Self { is_dashed: true, ..self.hued(LATE_RELEASE_HUE) },
        }
    }

    /// The task's body, with its halo and ring reaching `margin` beyond it.
    pub fn shapes(&self, body: Region, radius: f64, margin: f64) -> Vec<Shape> {
        let surround = || Shape::rounded(body.grown(margin), radius + margin);
        let mut shapes = Vec::new();
        if let Some(ink) = self.halo {
            // The halo gets an outline, so that a pale halo is not distinguished by colour alone.
            shapes.push(surround().filled(ink).stroked(Ink::Mark, 1.0).role("halo"));
        }
        if let Some(ink) = self.ring {
            shapes.push(surround().stroked(ink, RING_WIDTH).role("ring"));
        }
        let body = Shape::rounded(body, radius).filled(self.fill).role("body");
        shapes.push(body.stroked(self.outline, OUTLINE_WIDTH).dashed(self.is_dashed));
        shapes
    }
}
