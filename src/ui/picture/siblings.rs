//! Keeps an element's children in step with a list. Each child keeps its element, so it can glide to its next position.

use std::collections::HashMap;

use web_sys::Element;

use super::manner::DrawManner;
use crate::draw::most_in_order;

/// A hash by which a child is found again in the next drawing.
pub type ChildKey = usize;

/// A child on the page, and what it shows.
pub trait Live {
    type Source;

    /// Creates a child that stays blank until `show` is called.
    fn new(source: &Self::Source) -> Self;
    /// Returns whether this child can be reused for `source`. The result is false only when two keys collide.
    fn fits(&self, source: &Self::Source) -> bool;
    fn show(&mut self, source: &Self::Source, manner: DrawManner);
    fn node(&self) -> &Element;
}

pub struct Siblings<Child> {
    parent: Element,
    /// The parent's original first child, which stays first.
    leader: Option<Element>,
    keys: Vec<ChildKey>,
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
    pub fn show(&mut self, keys: Vec<ChildKey>, sources: &[Child::Source], manner: DrawManner) {
        let old_indices = indices_among(&self.keys, &keys);
        let mut unused: Vec<Option<Child>> = self.children.drain(..).map(Some).collect();
        // An element that is moved among its siblings loses its motion.
        let staying = most_in_order(&old_indices);
        for ((source, old_index), may_stay) in sources.iter().zip(old_indices).zip(staying) {
            let reused = old_index.and_then(|index| unused[index].take_if(|child| child.fits(source)));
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

/// Returns the index in `old` of each key in `new`.
fn indices_among(old: &[ChildKey], new: &[ChildKey]) -> Vec<Option<usize>> {
    if old == new {
        return (0..new.len()).map(Some).collect();
    }
    let indices: HashMap<ChildKey, usize> = old.iter().copied().zip(0..).collect();
    new.iter().map(|key| indices.get(key).copied()).collect()
}
