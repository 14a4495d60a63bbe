//! A file for the browser to save, and a figure to look at first.

use crate::text::Message;

#[derive(Clone, Debug, PartialEq)]
pub struct Download {
    pub name: String,
    /// Given if the content is an SVG to be saved as a PNG that carries this link.
    pub png_link: Option<String>,
    /// `None` until the worker has written it.
    pub content: Option<String>,
}

/// The SVG, or why there is none.
pub type FigurePreview = Result<String, Message>;
