//! A whole figure: shapes, grouped by what they stand for.

use std::collections::HashSet;
use std::rc::Rc;

use super::geometry::{Region, Vec2, vec2};
use super::ink::Ink;
use super::shape::Shape;

/// What an item represents, so that the page can label the item and respond to input on it. This module treats the
/// numbers only as identifiers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// Non-interactive scenery. The figure numbers its layers in the order in which they are added.
    Layer(usize),
    Task(usize),
    Placed {
        task: usize,
        slot: i64,
    },
    /// A further picture of a task that the figure already has. It is numbered like a layer, and is not interactive.
    Repeat {
        task: usize,
        layer: usize,
    },
    /// The dates under a task in the graph.
    Dates(usize),
    Arc(usize, usize),
    Shift(i64),
}

impl Subject {
    pub fn task(self) -> Option<usize> {
        match self {
            Subject::Task(task) | Subject::Placed { task, .. } => Some(task),
            _ => None,
        }
    }

    /// The task that the item is a picture of, even if it is a repeat.
    pub fn pictured_task(self) -> Option<usize> {
        match self {
            Subject::Repeat { task, .. } => Some(task),
            _ => self.task(),
        }
    }
}

/// Shapes that move together. No two items of a figure have the same subject.
#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub subject: Subject,
    /// The origin of its shapes.
    pub at: Vec2,
    pub shapes: Vec<Shape>,
}

impl Item {
    /// Whether the item is something other than scenery that the current step highlights.
    pub fn is_marked(&self) -> bool {
        let is_highlight = |shape: &Shape| shape.stroke.is_some_and(|stroke| stroke.ink == Ink::Mark);
        !matches!(self.subject, Subject::Layer(_) | Subject::Repeat { .. }) && self.shapes.iter().any(is_highlight)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Figure {
    pub bounds: Region,
    /// From back to front.
    pub items: Vec<Rc<Item>>,
    layers: usize,
}

impl Figure {
    pub fn new(bounds: Region) -> Self {
        Self { bounds, ..Self::default() }
    }

    /// An empty figure with its top left corner at the origin.
    pub fn sized(width: f64, height: f64) -> Self {
        Self::new(Region::new(0.0, 0.0, width, height))
    }

    pub fn add(&mut self, subject: Subject, at: Vec2, shapes: Vec<Shape>) {
        self.items.push(Rc::new(Item { subject, at, shapes }));
    }

    /// Adds scenery. Add it even when it is empty, so that later layers keep their numbers from step to step.
    pub fn layer(&mut self, shapes: Vec<Shape>) {
        self.layer_at(Vec2::ZERO, shapes);
    }

    pub fn layer_at(&mut self, origin: Vec2, shapes: Vec<Shape>) {
        let subject = Subject::Layer(self.next_layer());
        self.add(subject, origin, shapes);
    }

    /// Appends `other` below this figure. Both figures must have their top at 0.
    pub fn append_below(&mut self, other: Figure) {
        let present: HashSet<usize> = self.items.iter().filter_map(|item| item.subject.task()).collect();
        let top = self.bounds.bottom;
        for Item { subject, at, shapes } in other.items.into_iter().map(Rc::unwrap_or_clone) {
            // Subjects must be unique, so a task that is already in the figure is added as a repeat.
            let subject = match subject.pictured_task() {
                Some(task) if subject.task().is_some() && !present.contains(&task) => subject,
                Some(task) => Subject::Repeat { task, layer: self.next_layer() },
                None => Subject::Layer(self.next_layer()),
            };
            self.add(subject, vec2(at.x, at.y + top), shapes);
        }
        self.bounds = Region { bottom: top + other.bounds.bottom, ..self.bounds.union(other.bounds) };
    }

    /// The same picture, with nothing in it that stands for a task or an arc.
    pub fn into_scenery(self) -> Self {
        let mut scenery = Self::new(self.bounds);
        for Item { at, shapes, .. } in self.items.into_iter().map(Rc::unwrap_or_clone) {
            scenery.layer_at(at, shapes);
        }
        scenery
    }

    fn next_layer(&mut self) -> usize {
        self.layers += 1;
        self.layers
    }
}
