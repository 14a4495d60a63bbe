//! An SVG element that remembers its attributes.

use gloo::utils::document;
use wasm_bindgen::UnwrapThrowExt;
use web_sys::{Document, Element, Text};

const NAMESPACE: &str = "http://www.w3.org/2000/svg";

thread_local! {
    /// The document is cached, because each look-up takes several JavaScript calls and a figure has hundreds of nodes.
    static DOCUMENT: Document = document();
}

#[derive(Default, PartialEq)]
pub struct SvgAttributes(Vec<(&'static str, String)>);

impl SvgAttributes {
    pub fn set(&mut self, name: &'static str, value: String) {
        self.0.push((name, value));
    }

    pub fn set_flag(&mut self, name: &'static str) {
        self.set(name, "true".to_owned());
    }

    pub fn set_if(&mut self, is_true: bool, name: &'static str) {
        if is_true {
            self.set_flag(name);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn get(&self, wanted: &str) -> Option<&String> {
        self.0.iter().find(|(name, _)| *name == wanted).map(|(_, value)| value)
    }

    pub fn write_to(&self, element: &Element) {
        self.write_over(&Self::default(), element);
    }

    fn write_over(&self, old: &Self, element: &Element) {
        for (name, _) in &old.0 {
            if self.get(name).is_none() {
                let _ = element.remove_attribute(name);
            }
        }
        for (name, value) in &self.0 {
            if old.get(name) != Some(value) {
                let _ = element.set_attribute(name, value);
            }
        }
    }
}

pub struct LiveElement {
    pub node: Element,
    attributes: SvgAttributes,
}

impl LiveElement {
    pub fn new(tag: &'static str) -> Self {
        Self { node: svg_element(tag), attributes: SvgAttributes::default() }
    }

    /// Updates the element's attributes. Attributes that other code has set, such as for an animation, are kept.
    pub fn show(&mut self, attributes: SvgAttributes) {
        attributes.write_over(&self.attributes, &self.node);
        self.attributes = attributes;
    }
}

pub fn svg_element(tag: &'static str) -> Element {
    // Creating an element fails only for a malformed tag.
    DOCUMENT.with(|document| document.create_element_ns(Some(NAMESPACE), tag)).unwrap_throw()
}

pub fn text_node(text: &str) -> Text {
    DOCUMENT.with(|document| document.create_text_node(text))
}
