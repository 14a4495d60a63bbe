//! The inside of a Beamer frame: the graph, its panels beside it, and its caption below.

use crate::draw::{Figure, Size, latex, tikz};
use crate::figure::number_lines;
use crate::figure::standalone::{self, Diagram};
use crate::model::{Document, Panel, Panels};
use crate::story::panels::LowerPanel;
use crate::story::proof_panel::Line;
use crate::story::{Scene, Story};
use crate::text::{Message, msg};

const MAX_TASKS_LISTED: usize = 40;

// These sizes are in points. The pictures get the full height in a frame that has a caption but no remark.
pub const FULL_HEIGHT: f64 = 172.0;
const FULL_WIDTH: f64 = 420.0;
const GRAPH_WIDTH: f64 = 160.0;
const PANELS_WIDTH: f64 = 258.0;
/// The amount by which a picture is narrower than its column.
const GRAPH_MARGIN: f64 = 2.0;
const PANELS_MARGIN: f64 = 3.0;

// The maximum height of each picture, when the pictures have `FULL_HEIGHT` available.
const GRAPH: f64 = 168.0;
const CHART_ALONE: f64 = 165.0;
const CHART_OVER_TEXT: f64 = 105.0;
const CHART_OVER_SETS: f64 = 90.0;
const SETS: f64 = 80.0;
const BISECTION: f64 = 40.0;
const CHART_UNDER_BISECTION: f64 = 125.0;
const LINE_HEIGHT: f64 = 10.0;
/// The width of the bisection's number line in pixels, before the line is scaled to fit.
const BISECTION_WIDTH: f64 = 520.0;

/// A scene's pictures, side by side.
pub struct Pictures<'a> {
    pub document: &'a Document,
    pub story: &'a Story,
    pub scene: &'a Scene,
    pub panels: Panels,
    /// The height available for the pictures, in points.
    pub height: f64,
}

/// Returns a LaTeX box of a fixed size, with its content centred vertically.
pub fn minipage(height: f64, width: &str, content: &str) -> String {
    format!("\\begin{{minipage}}[c][{height}pt][c]{{{width}}}{content}\\end{{minipage}}")
}

impl Pictures<'_> {
    pub fn write(&self) -> String {
        if self.panels.has(Panel::Chart) {
            self.beside_graph(Some(self.chart_with_lower_panel()))
        } else {
            self.beside_graph(self.lower_panel(CHART_ALONE))
        }
    }

    /// Like [`Self::write`], but shows `figure` above `words` instead of the scene's own panels.
    pub fn write_with(&self, figure: &Figure, words: &str) -> String {
        let height = if words.is_empty() { CHART_ALONE } else { CHART_OVER_TEXT };
        self.beside_graph(Some(format!("{}\\par{{\\scriptsize {words}\\par}}", self.fitted(figure, height))))
    }

    fn beside_graph(&self, panels: Option<String>) -> String {
        let column = |width: f64, content: &str| {
            minipage(self.height, &format!("{width}pt"), &format!("\\centering\n{content}"))
        };
        let mut columns = Vec::new();
        if self.panels.has(Panel::Graph) && !self.scene.shows_other_instance(self.story) {
            let width = if panels.is_some() { GRAPH_WIDTH } else { FULL_WIDTH };
            let limit = Size { width: width - GRAPH_MARGIN, height: self.share(GRAPH) };
            columns.push(column(width, &tikz::write(&self.figure(Diagram::Graph), limit)));
        }
        if let Some(panels) = panels {
            columns.push(column(self.panels_width(), &format!("{panels}\n")));
        }
        columns.join("\\hfill\n") + "\\par\n"
    }

    fn panels_width(&self) -> f64 {
        if self.panels.has(Panel::Graph) { PANELS_WIDTH } else { FULL_WIDTH }
    }

    fn share(&self, of_full_height: f64) -> f64 {
        of_full_height * self.height / FULL_HEIGHT
    }

    pub fn figure(&self, diagram: Diagram) -> Figure {
        standalone::figure(diagram, self.document, self.story, self.scene)
    }

    fn fitted(&self, figure: &Figure, of_full_height: f64) -> String {
        tikz::write(figure, Size { width: self.panels_width() - PANELS_MARGIN, height: self.share(of_full_height) })
    }

    fn chart_with_lower_panel(&self) -> String {
        let chart = |height: f64| self.fitted(&self.figure(Diagram::Chart), height);
        if let Some(search) = self.scene.dates_panel().and_then(|dates| dates.search.as_ref()) {
            let line = number_lines::bisection(self.story, self.scene, search, BISECTION_WIDTH);
            return format!("{}\\par\\smallskip\n{}", self.fitted(&line, BISECTION), chart(CHART_UNDER_BISECTION));
        }
        if let Some(panel) = self.scene.proof_panel() {
            // The lines of the proof do not shrink with the pictures, so their height is converted to the pictures'
            // scale.
            let lines_height = LINE_HEIGHT * panel.lines.len() as f64 * FULL_HEIGHT / self.height;
            return format!("{}\\par\n{}", chart(CHART_ALONE - lines_height), proof_lines(&panel.lines));
        }
        match (&self.scene.lower, self.lower_panel(SETS)) {
            (Some(LowerPanel::Sets { .. }), Some(sets)) => format!("{}\\par\n{sets}", chart(CHART_OVER_SETS)),
            (_, Some(words)) => format!("{}\\par{words}", chart(CHART_OVER_TEXT)),
            (_, None) => chart(CHART_ALONE),
        }
    }

    fn lower_panel(&self, of_full_height: f64) -> Option<String> {
        if !self.panels.has(Panel::Sets) {
            return None;
        }
        match self.scene.lower {
            Some(LowerPanel::TieGroups) => {
                let listed = &self.story.solution().list[..self.scene.known.listed];
                let tasks = Message::list(listed.iter().map(|&task| self.story.name(task)), MAX_TASKS_LISTED);
                Some(format!("{{\\footnotesize {}\\par}}", latex::sentence(&msg!("deck.list", tasks))))
            }
            Some(LowerPanel::Sets { .. }) => Some(self.fitted(&self.figure(Diagram::Sets), of_full_height)),
            // The caption says what these panels would show.
            Some(LowerPanel::Waiting { .. } | LowerPanel::Delays | LowerPanel::Candidates(_)) => None,
            // A deck is not interactive, so it asks no questions.
            Some(LowerPanel::Question) | None => None,
        }
    }
}

fn proof_lines(lines: &[Line]) -> String {
    let mut source = String::new();
    for line in lines {
        let name = latex::sentence(&line.name);
        let formula = latex::sentence(&line.formula);
        let values = line.values.as_ref().map(latex::sentence).unwrap_or_default();
        source += &format!("{{\\tiny\\noindent\\makebox[34pt][l]{{{name}}}{formula}\\hfill {values}\\par}}\n");
    }
    source
}
