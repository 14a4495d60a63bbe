//! The few DOT attributes that say something about an instance.

use std::rc::Rc;

use crate::formats::foreign::vocabulary::{Meaning, meaning, suggests_durations};
use crate::formats::graph_writers::dot::{EXACT_ID, EXACT_TITLE};
use crate::formats::input::shown_table::ColumnRole;

#[derive(Clone)]
pub struct Value {
    /// Shared, since a default is copied to every node.
    pub text: Rc<str>,
    pub is_html: bool,
    pub line: usize,
}

#[derive(Clone, Copy)]
pub enum Key {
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

impl Key {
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

/// Boxed, to keep the parser's recursion light on the stack.
#[derive(Clone, Default)]
pub struct Attributes(Box<[Option<Value>; Key::COUNT]>);

impl Attributes {
    pub fn set(&mut self, key: Key, value: Value) {
        self.0[key as usize] = Some(value);
    }

    /// To Graphviz an empty value is no value.
    pub fn get(&self, key: Key) -> Option<&Value> {
        self.0[key as usize].as_ref().filter(|value| !value.text.is_empty())
    }

    pub fn is_blanked(&self, key: Key) -> bool {
        self.0[key as usize].as_ref().is_some_and(|value| value.text.is_empty())
    }

    pub fn overlay(&mut self, newer: &Self) {
        for (old, new) in self.0.iter_mut().zip(newer.0.iter()).filter(|(_, new)| new.is_some()) {
            old.clone_from(new);
        }
    }
}
