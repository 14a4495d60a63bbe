//! A file for the browser to save, and the preview of an exported figure.

use crate::text::Message;

#[derive(Clone, Debug, PartialEq)]
pub struct Download {
    pub name: String,
    /// If this is set, the content is an SVG that is saved as a PNG with this link embedded.
    pub png_link: Option<String>,
    /// The file's content, or `None` until the worker has written it.
    pub content: Option<String>,
}

/// The figure as SVG, or the error that prevented drawing it.
pub type FigurePreview = Result<String, Message>;
