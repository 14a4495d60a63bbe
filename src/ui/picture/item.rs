//! One item of a figure as an SVG group, with the page attributes that say what it stands for.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use web_sys::Element;

use super::element::{LiveElement, SvgAttributes, svg_element};
use super::manner::DrawManner;
use super::shape::{LiveShape, translation};
use super::siblings::{ChildKey, Live, Siblings};
use crate::draw::{Item, Subject, Vec2, identities};
use crate::model::Instance;

#[derive(Clone, PartialEq)]
pub struct NamedItem {
    item: Rc<Item>,
    name: ItemName,
}

/// Identifies an item by the names of its tasks, since deleting a task changes the indices of other tasks.
#[derive(Clone, Hash, PartialEq)]
enum ItemName {
    Layer(usize),
    Shift(i64),
    Task(String),
    Dates(String),
    Arc { from: String, to: String },
}

impl NamedItem {
    pub fn new(item: &Rc<Item>, instance: &Instance) -> Self {
        let name_of = |task: usize| instance.tasks().get(task).map(|task| task.id.clone()).unwrap_or_default();
        let name = match item.subject {
            Subject::Layer(number) | Subject::Repeat { layer: number, .. } => ItemName::Layer(number),
            Subject::Shift(delta) => ItemName::Shift(delta),
            Subject::Task(task) | Subject::Placed { task, .. } => ItemName::Task(name_of(task)),
            Subject::Dates(task) => ItemName::Dates(name_of(task)),
            Subject::Arc(from, to) => ItemName::Arc { from: name_of(from), to: name_of(to) },
        };
        Self { item: item.clone(), name }
    }

    pub fn key(&self) -> ChildKey {
        let mut hasher = DefaultHasher::new();
        self.name.hash(&mut hasher);
        hasher.finish() as ChildKey
    }

    fn attributes(&self) -> SvgAttributes {
        let Self { item, name } = self;
        let mut attributes = SvgAttributes::default();
        // Even a transform that moves nothing is work for the browser in every frame.
        if item.at != Vec2::ZERO {
            attributes.set("style", format!("transform:{}", translation(item.at)));
        }
        match name {
            ItemName::Layer(_) => {}
            ItemName::Shift(delta) => attributes.set("data-shift", delta.to_string()),
            ItemName::Task(task) => attributes.set("data-task", task.clone()),
            ItemName::Dates(task) => attributes.set("data-dates", task.clone()),
            ItemName::Arc { from, to } => {
                attributes.set("data-from", from.clone());
                attributes.set("data-to", to.clone());
            }
        }
        if let Some(task) = item.subject.task() {
            attributes.set("data-index", task.to_string());
        }
        if let Subject::Placed { slot, .. } = item.subject {
            attributes.set("data-slot", slot.to_string());
        }
        attributes.set_if(item.is_marked(), "data-marked");
        attributes
    }
}

pub struct LiveItem {
    group: LiveElement,
    shapes: Siblings<LiveShape>,
    shown: Option<NamedItem>,
}

impl Live for LiveItem {
    type Source = NamedItem;

    fn new(source: &NamedItem) -> Self {
        let group = LiveElement::new("g");
        // A long name may be cut short in its box.
        if let ItemName::Task(name) = &source.name {
            let tooltip = svg_element("title");
            tooltip.set_text_content(Some(name));
            let _ = group.node.append_child(&tooltip);
        }
        Self { shapes: Siblings::within(&group.node), group, shown: None }
    }

    fn fits(&self, source: &NamedItem) -> bool {
        self.shown.as_ref().is_some_and(|shown| shown.name == source.name)
    }

    fn show(&mut self, source: &NamedItem, manner: DrawManner) {
        if self.shown.as_ref() == Some(source) {
            return;
        }
        let shapes = &source.item.shapes;
        let motion = match self.shown {
            Some(_) => manner.of_change(),
            None => manner.of_arrival(shapes.iter().any(|shape| shape.entrance.is_movement())),
        };
        let mut attributes = source.attributes();
        if let Some(name) = motion {
            attributes.set_flag(name);
        }
        self.group.show(attributes);
        self.shapes.show(identities(shapes), shapes, manner);
        self.shown = Some(source.clone());
    }

    fn node(&self) -> &Element {
        &self.group.node
    }
}
