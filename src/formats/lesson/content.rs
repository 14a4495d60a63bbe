//! What a lesson is made of.

use std::rc::Rc;

use crate::formats::link::{self, View};
use crate::formats::{ReadError, examples};
use crate::model::Document;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lesson {
    pub title: String,
    pub pages: Vec<Page>,
}

/// A page of a lesson. Its strings are shared, because the undo history keeps many versions of the lesson.
#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    /// The link parameter that carries the instance: `example=…` or `g=…`. Equal instances have equal sources.
    pub source: Rc<str>,
    pub view: View,
    /// The remark, as `text::remark` reads it.
    pub text: Rc<str>,
}

impl Page {
    /// Returns the link parameter for a document. An example is referred to by name, which keeps the lesson's link
    /// short.
    pub fn source_of(document: &Document) -> Rc<str> {
        match examples::name_of(document) {
            Some(name) => format!("example={name}").into(),
            None => link::fragment(document, &View::default()).into(),
        }
    }

    pub fn document(&self) -> Result<Document, ReadError> {
        Ok(link::read(&format!("#{}", self.source))?.document)
    }
}
