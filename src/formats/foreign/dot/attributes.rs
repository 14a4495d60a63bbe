//! The few DOT attributes that say something about an instance.

use std::rc::Rc;

use crate::formats::foreign::vocabulary::{Meaning, meaning, suggests_durations};
use crate::formats::graph_writers::dot::{EXACT_ID, EXACT_TITLE};
use crate::formats::input::shown_table::ColumnRole;

#[derive(Clone)]
pub struct AttributeValue {
    /// The text is shared, because a default value is copied to every node.
    pub text: Rc<str>,
    pub is_html: bool,
    pub line: usize,
}

#[derive(Clone, Copy)]
pub enum AttributeKey {
    Release,
    SmallR,
    CapitalR,
    Due,
    SmallD,
    CapitalD,
    Duration,
    Position,
    Label,
    OuterLabel,
    Shape,
    ExactId,
    Title,
    ExactTitle,
    Processors,
    InputScale,
}

impl AttributeKey {
    const COUNT: usize = Self::InputScale as usize + 1;

    pub fn is_date(self) -> bool {
        matches!(self, Self::Release | Self::SmallR | Self::CapitalR | Self::Due | Self::SmallD | Self::CapitalD)
    }

    pub fn named(name: &str) -> Option<Self> {
        Some(match name.to_ascii_lowercase().as_str() {
            "release" => Self::Release,
            "r" if name == "R" => Self::CapitalR,
            "r" => Self::SmallR,
            "due" => Self::Due,
            "d" if name == "D" => Self::CapitalD,
            "d" => Self::SmallD,
            "pos" => Self::Position,
            "label" => Self::Label,
            "xlabel" => Self::OuterLabel,
            "shape" => Self::Shape,
            EXACT_ID => Self::ExactId,
            "title" => Self::Title,
            EXACT_TITLE => Self::ExactTitle,
            "processors" | "m" => Self::Processors,
            "inputscale" => Self::InputScale,
            // Task graphs in DOT usually give a duration as a node's weight.
            "weight" => Self::Duration,
            _ if meaning(name) == Some(Meaning::Is(ColumnRole::Release)) => Self::Release,
            _ if meaning(name) == Some(Meaning::Is(ColumnRole::Due)) => Self::Due,
            _ if suggests_durations(name) => Self::Duration,
            _ => return None,
        })
    }
}

/// The attributes of a node or a graph. They are boxed, so that the recursive parser uses little stack.
#[derive(Clone, Default)]
pub struct Attributes(Box<[Option<AttributeValue>; AttributeKey::COUNT]>);

impl Attributes {
    pub fn set(&mut self, key: AttributeKey, value: AttributeValue) {
        self.0[key as usize] = Some(value);
    }

    /// Returns an attribute's value. As in Graphviz, an empty value counts as absent.
    pub fn get(&self, key: AttributeKey) -> Option<&AttributeValue> {
        self.0[key as usize].as_ref().filter(|value| !value.text.is_empty())
    }

    pub fn is_blanked(&self, key: AttributeKey) -> bool {
        self.0[key as usize].as_ref().is_some_and(|value| value.text.is_empty())
    }

    pub fn overlay(&mut self, newer: &Self) {
        for (old, new) in self.0.iter_mut().zip(newer.0.iter()).filter(|(_, new)| new.is_some()) {
            old.clone_from(new);
        }
    }
}
