//! Decides which pictures a step is about.

use crate::model::{Panel, Panels, Rule};
use crate::story::panels::{LowerPanel, MainPanel};
use crate::story::{Chapter, Scene, Step, Story};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PictureKind {
    Graph,
    /// Each task's time window as a bar.
    Bars,
    /// The number line of the search for Δ*.
    Search,
    Window,
    RuleSketch,
    /// The list, with each task's priority.
    List,
    /// The list in small, above the chart.
    ListStrip,
    Candidates,
    Chart,
    /// The chart of the proof, with the picture under it.
    Proof,
    Sets,
}

impl PictureKind {
    /// The value of the page attribute `data-view`.
    pub fn view_name(self) -> &'static str {
        match self {
            PictureKind::Graph => "graph",
            PictureKind::Bars => "spans",
            PictureKind::Search => "search",
            PictureKind::Window => "window",
            PictureKind::RuleSketch => "sketch",
            PictureKind::List | PictureKind::ListStrip => "list",
            PictureKind::Candidates => "candidates",
            PictureKind::Chart | PictureKind::Proof => "gantt",
            PictureKind::Sets => "sets",
        }
    }
}

/// The graph, and the pictures that stand beside it from top to bottom.
pub struct PictureChoice {
    pub graph: GraphRole,
    pub others: Vec<PictureKind>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum GraphRole {
    Absent,
    /// The sentence refers to the graph, but the graph is left out if it would not be legible.
    Helpful,
    Needed,
}

/// `panels` is a link's own choice, which overrides the step's.
pub fn choose(story: &Story, scene: &Scene, panels: Option<Panels>) -> PictureChoice {
    let is_complete =
        |panels: &Panels| [Panel::Graph, Panel::Chart, Panel::Sets].iter().all(|&panel| panels.has(panel));
    let Some(panels) = panels.filter(|panels| !is_complete(panels)) else { return for_step(story, scene) };
    let mut others = if panels.has(Panel::Chart) { main_pictures(story, scene) } else { Vec::new() };
    if panels.has(Panel::Sets) && scene.known.sets.is_some() {
        others.push(PictureKind::Sets);
    }
    let has_graph = panels.has(Panel::Graph) && !scene.shows_other_instance(story);
    PictureChoice { graph: if has_graph { GraphRole::Needed } else { GraphRole::Absent }, others }
}

fn for_step(story: &Story, scene: &Scene) -> PictureChoice {
    let with = |graph: GraphRole| PictureChoice { graph, others: main_pictures(story, scene) };
    let graph_alone = PictureChoice { graph: GraphRole::Needed, others: Vec::new() };
    match (scene.chapter, story.steps[scene.step]) {
        (_, Step::Theorem1 | Step::Theorem2) => PictureChoice { graph: GraphRole::Absent, others: Vec::new() },
        (_, Step::Problem | Step::Arcs) => graph_alone,
        (_, Step::Rule(_)) if !matches!(scene.lower, Some(LowerPanel::Candidates(_))) => graph_alone,
        (Chapter::Releases, _) if !story.is_garey_johnson() => graph_alone,
        (Chapter::Releases, _) | (_, Step::Rule(_)) => with(GraphRole::Needed),
        (Chapter::Search | Chapter::DueDates, _) if scene.window().is_some() && !has_search(scene) => {
            with(GraphRole::Helpful)
        }
        (Chapter::Search | Chapter::DueDates | Chapter::Decomposition | Chapter::Guarantee, _) => {
            with(GraphRole::Absent)
        }
        (Chapter::List | Chapter::Slots, _) => with(GraphRole::Helpful),
    }
}

fn has_search(scene: &Scene) -> bool {
    scene.dates_panel().is_some_and(|panel| panel.search.is_some())
}

fn main_pictures(story: &Story, scene: &Scene) -> Vec<PictureKind> {
    match (&scene.main, &scene.lower) {
        _ if scene.sketch().is_some() => vec![PictureKind::RuleSketch],
        (MainPanel::Dates(panel), _) => {
            let main = if panel.window.is_some() { PictureKind::Window } else { PictureKind::Bars };
            has_search(scene).then_some(PictureKind::Search).into_iter().chain([main]).collect()
        }
        (MainPanel::Proof(_), _) => vec![PictureKind::Proof],
        (_, Some(LowerPanel::Candidates(_))) => vec![PictureKind::Candidates],
        _ if scene.chapter == Chapter::List && story.rule() != Rule::OwnList => vec![PictureKind::List],
        _ if matches!(scene.chapter, Chapter::List | Chapter::Slots) && scene.second_chart.is_none() => {
            vec![PictureKind::ListStrip, PictureKind::Chart]
        }
        _ => vec![PictureKind::Chart],
    }
}
