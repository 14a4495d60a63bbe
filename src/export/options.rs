//! The kinds of exported file, and the options of an export.

use serde::{Deserialize, Serialize};

use crate::explore::optimum::Bounds;
use crate::figure::excerpt::SlotRange;
use crate::figure::plot::Plot;
use crate::figure::standalone::Diagram;
use crate::formats::link::{self, View};
use crate::model::Document;
use crate::slides::Detail;
use crate::story::Inspection;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ExportKind {
    Json,
    Csv,
    Dot,
    Mermaid,
    Link,
    Svg,
    Tikz,
    Beamer,
    Worksheet,
    /// This kind and the next exist only for a lesson.
    Markdown,
    Html,
}

impl ExportKind {
    pub const NAMED: [(&str, ExportKind); 11] = [
        ("json", ExportKind::Json),
        ("csv", ExportKind::Csv),
        ("dot", ExportKind::Dot),
        ("mermaid", ExportKind::Mermaid),
        ("link", ExportKind::Link),
        ("svg", ExportKind::Svg),
        ("tikz", ExportKind::Tikz),
        ("beamer", ExportKind::Beamer),
        ("worksheet", ExportKind::Worksheet),
        ("markdown", ExportKind::Markdown),
        ("html", ExportKind::Html),
    ];
}

/// How an SVG or TikZ file is painted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum FigureStyle {
    /// The colours of the page's light theme.
    #[default]
    Colour,
    /// Black, white and grey, without badges or halos.
    Print,
}

impl FigureStyle {
    pub const NAMED: [(&str, FigureStyle); 2] = [("colour", FigureStyle::Colour), ("print", FigureStyle::Print)];
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExportOptions {
    pub kind: ExportKind,
    /// What an SVG or TikZ file shows.
    pub diagram: Diagram,
    /// A plot for an SVG or TikZ file to show in place of the diagram.
    pub plot: Option<Plot>,
    pub style: FigureStyle,
    pub view: View,
    /// Whether a deck has every step, or is a handout.
    pub detail: Detail,
    /// What the user is inspecting within the step. A link carries neither this field nor `decomposition`.
    pub inspection: Option<Inspection>,
    pub decomposition: usize,
    /// The slots of the Gantt chart to draw. `None` means all slots.
    pub slots: Option<SlotRange>,
    /// The bounds on the optimum that a search has found.
    pub best: Option<Bounds>,
    /// The address of the app, for the link that reopens the file.
    pub base_url: String,
}

impl ExportOptions {
    pub fn link(&self, document: &Document) -> String {
        format!("{}#{}", self.base_url, link::fragment(document, &self.view))
    }
}
