//! Keeps an element's children in step with a list, so that each stays one element and can glide to its next place.

use std::collections::HashMap;

use web_sys::Element;

use super::manner::Manner;
use crate::draw::most_in_order;

/// A hash by which a child is found again in the next drawing.
pub type Key = usize;

/// A child on the page, and what it shows.
pub trait Live {
    type Source;

    /// It is blank until it is given something to `show`.
    fn new(source: &Self::Source) -> Self;
    /// Whether it can go on to show `source`. False only when two keys are equal by chance.
    fn fits(&self, source: &Self::Source) -> bool;
    fn show(&mut self, source: &Self::Source, manner: Manner);
    fn node(&self) -> &Element;
}

pub struct Siblings<Child> {
    parent: Element,
    /// The child that the parent had to begin with, which stays the first.
    leader: Option<Element>,
    keys: Vec<Key>,
    children: Vec<Child>,
}

impl<Child: Live> Siblings<Child> {
    pub fn within(parent: &Element) -> Self {
        Self { parent: parent.clone(), leader: parent.first_element_child(), keys: Vec::new(), children: Vec::new() }
    }

    pub fn parent(&self) -> &Element {
        &self.parent
    }

    /// Shows a child for each source and its key.
    pub fn show(&mut self, keys: Vec<Key>, sources: &[Child::Source], manner: Manner) {
        let old_places = places_among(&self.keys, &keys);
        let mut unused: Vec<Option<Child>> = self.children.drain(..).map(Some).collect();
        // An element that is moved among its siblings loses its motion.
        let staying = most_in_order(&old_places);
        for ((source, old_place), may_stay) in sources.iter().zip(old_places).zip(staying) {
            let reused = old_place.and_then(|place| unused[place].take_if(|child| child.fits(source)));
            let stays = may_stay && reused.is_some();
            let mut child = reused.unwrap_or_else(|| Child::new(source));
            child.show(source, manner);
            if !stays {
                self.insert_next(child.node());
            }
            self.children.push(child);
        }
        for child in unused.iter().flatten() {
            child.node().remove();
        }
        self.keys = keys;
    }

    fn insert_next(&self, node: &Element) {
        let _ = match self.children.last().map(Live::node).or(self.leader.as_ref()) {
            Some(previous) => previous.after_with_node_1(node),
            None => self.parent.prepend_with_node_1(node),
        };
    }
}

/// Where each of the `new` keys stands among the `old`.
fn places_among(old: &[Key], new: &[Key]) -> Vec<Option<usize>> {
    if old == new {
        return (0..new.len()).map(Some).collect();
    }
    let places: HashMap<Key, usize> = old.iter().copied().zip(0..).collect();
    new.iter().map(|key| places.get(key).copied()).collect()
}
