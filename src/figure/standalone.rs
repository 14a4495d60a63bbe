//! The views at their natural size and with nothing selected, as exports show them.

use serde::{Deserialize, Serialize};

use super::excerpt::{self, SlotRange};
use super::graph::implied;
use super::graph::{Drawing, Geometry};
use super::style::Attention;
use super::{grid, proof, sets, sketch, spans, window};
use crate::draw::{Figure, Size, Viewport};
use crate::model::Document;
use crate::story::panels::{MainPanel, WindowPanel};
use crate::story::{Scene, Story};

const SKETCH_SIZE: Size = Size { width: 480.0, height: 240.0 };

/// A view that can be exported.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Diagram {
    Graph,
    /// The scene's main panel: the Gantt chart, or the picture that stands in its place before there is a list.
    #[default]
    Chart,
    Sets,
    /// Tasks and arcs alone, with larger names.
    PlainGraph,
    /// The algorithm's schedule over an optimal one.
    Optimum,
}

impl Diagram {
    pub const NAMED: [(&str, Diagram); 5] = [
        ("graph", Diagram::Graph),
        ("plain-graph", Diagram::PlainGraph),
        ("chart", Diagram::Chart),
        ("sets", Diagram::Sets),
        ("optimum", Diagram::Optimum),
    ];

    /// Whether it is drawn as a Gantt chart in this scene, so that slots can be chosen.
    pub fn has_slots(self, scene: &Scene) -> bool {
        match self {
            Diagram::Optimum => true,
            Diagram::Chart => match scene.main {
                MainPanel::Chart | MainPanel::Proof(_) => true,
                MainPanel::Dates(_) => false,
            },
            Diagram::Graph | Diagram::Sets | Diagram::PlainGraph => false,
        }
    }
}

pub fn figure(diagram: Diagram, document: &Document, story: &Story, scene: &Scene) -> Figure {
    match diagram {
        Diagram::Graph => {
            let dimmed = &implied::faded_in(scene, story.instance.graph());
            Drawing { dimmed, ..Drawing::whole(Geometry::of(document), Some((story, scene))) }.figure()
        }
        Diagram::PlainGraph => Drawing::without_dates(Geometry::of(document)).figure(),
        Diagram::Sets => sets::figure(story, scene),
        Diagram::Optimum => excerpt::against_optimum(story, &story.computation.bounds, SlotRange::ALL),
        Diagram::Chart => match &scene.main {
            MainPanel::Chart => excerpt::chart(story, scene, SlotRange::ALL),
            MainPanel::Proof(panel) => proof::stacked(story, scene, panel),
            MainPanel::Dates(dates) => match (&dates.window, dates.sketch) {
                (Some(panel), _) => window_figure(story, scene, panel),
                (None, Some(sketch)) => sketch::figure(sketch, SKETCH_SIZE),
                (None, None) => spans_figure(story, scene),
            },
        },
    }
}

fn window_figure(story: &Story, scene: &Scene, panel: &WindowPanel) -> Figure {
    /// For the window's start and for the task's old and new due dates.
    const SPARE_COLUMNS: usize = 4;
    let processors = story.instance.processors();
    let competitors = panel.competitors.size();
    let columns = competitors.div_ceil(processors) + SPARE_COLUMNS;
    let viewport = excerpt::viewport(&story.instance, columns, grid::row_count(processors, competitors));
    window::figure(story, scene, panel, Attention::default(), viewport, false)
}

fn spans_figure(story: &Story, scene: &Scene) -> Figure {
    const WIDTH: f64 = 480.0;
    const ROW_HEIGHT: f64 = 24.0;
    let height = spans::MARGINS + ROW_HEIGHT * story.instance.tasks().len() as f64;
    spans::figure(story, scene, Attention::default(), Viewport::whole(WIDTH, height))
}
