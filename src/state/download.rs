//! A file for the browser to save.

#[derive(Clone, Debug, PartialEq)]
pub struct Download {
    pub name: String,
    /// Given if the content is an SVG to be saved as a PNG that carries this link.
    pub png_link: Option<String>,
    /// `None` until the worker has written it.
    pub content: Option<String>,
}
