//! The views at their natural size and with nothing selected, as exports show them.

use serde::{Deserialize, Serialize};

use super::graph::{Drawing, Geometry};
use super::look::Look;
use super::{Align, Attention, Figure, Ink, Region, Room, Shape, Subject, excerpt, label, spans, window};
use crate::model::Document;
use crate::story::Chapter;
use crate::story::{Phase, Scene, Story, cards};
use crate::text::{Message, msg};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Part {
    Graph,
    /// The Gantt chart, or in chapters 1 to 3 the picture that stands in its place.
    #[default]
    Chart,
    Sets,
    /// Tasks and arcs alone, with larger names.
    PlainGraph,
    /// The algorithm's schedule over an optimal one.
    Optimum,
}

impl Part {
    pub const NAMED: [(&str, Part); 5] = [
        ("graph", Part::Graph),
        ("plain-graph", Part::PlainGraph),
        ("chart", Part::Chart),
        ("sets", Part::Sets),
        ("optimum", Part::Optimum),
    ];

    /// Whether it is drawn as a Gantt chart in this chapter, so that slots can be chosen.
    pub fn has_slots(self, chapter: Chapter) -> bool {
        self == Part::Optimum || (self == Part::Chart && chapter > Chapter::DueDates)
    }
}

pub fn figure(part: Part, document: &Document, story: &Story, scene: &Scene) -> Figure {
    let (instance, nobody) = (&story.instance, Attention::default());
    match (part, scene.window()) {
        (Part::Graph, _) => Drawing::still(Geometry::of(document), Some((story, scene))).figure(),
        (Part::Sets, _) => sets(story, scene),
        (Part::PlainGraph, _) => Drawing::plain(Geometry::of(document)).figure(),
        (Part::Optimum, _) => excerpt::against_optimum(story, &story.computation.bounds, None),
        (Part::Chart, Some(shown)) => {
            let (processors, size) = (instance.processors(), shown.competitors.size());
            let room = excerpt::room(story, size.div_ceil(processors) + 4, processors.min(size.max(7) + 1));
            window::figure(story, scene, shown, nobody, room, false)
        }
        (Part::Chart, None) if scene.chapter <= Chapter::DueDates => {
            spans::figure(story, scene, nobody, Room::whole(480.0, 32.0 + 24.0 * instance.tasks().len() as f64))
        }
        (Part::Chart, None) => excerpt::chart(story, scene, None),
    }
}

/// The table of the sets: for each, a line about it over its tasks.
fn sets(story: &Story, scene: &Scene) -> Figure {
    const WIDTH: f64 = 620.0;
    const INDENT: f64 = 46.0;
    let mut figure = Figure::default();
    let Some(shown) = scene.known.sets else {
        figure.bounds = Region::new(0.0, 0.0, 320.0, 30.0);
        figure.layer(vec![Shape::text((0.0, 15.0), 14.0, Align::Start, &msg!("still.no-sets")).filled(Ink::Muted)]);
        return figure;
    };
    let decomposition = &story.chain[shown.decomposition];
    let key = if story.solution().is_late(decomposition.task) { "sets.late" } else { "still.on-time" };
    let heading = msg!(key, task = story.name(decomposition.task));
    let (mut y, mut right) = (30.0, label::rich_width(&heading, 15.0));
    let mut texts = vec![Shape::text((0.0, 10.0), 15.0, Align::Start, &heading).bold()];
    for (index, set) in decomposition.sets.iter().enumerate().take(shown.set + 1) {
        let has = |action: Phase| shown.has_reached(index, action);
        let mut line = msg!("still.anchor", i = index, task = story.name(set.anchor));
        let tau = has(Phase::FindTau).then(|| msg!("chart.tau", tau = set.tau));
        for part in tau.into_iter().chain(has(Phase::Conclude).then(|| cards::set_outcome(story, decomposition, index)))
        {
            line = msg!("graph.join", head = line, part = part);
        }
        right = right.max(INDENT + label::rich_width(&line, 13.5));
        texts.push(
            Shape::text((0.0, y + 26.0), 19.0, Align::Start, &msg!("chart.set", i = index)).filled(Ink::Hue(index)),
        );
        texts.push(Shape::text((INDENT, y + 12.0), 13.5, Align::Start, &line).filled(Ink::Muted));
        let mut x = INDENT;
        y += 25.0;
        for &task in set.tasks.iter().filter(|_| has(Phase::Gather)) {
            let name = &story.instance.tasks()[task].id;
            let chip = Region::new(0.0, 0.0, label::width(name, 14.0) + 16.0, 25.0);
            if x > INDENT && x + chip.width() > WIDTH {
                (x, y) = (INDENT, y + 32.0);
            }
            let mut shapes = Look::at(story, scene, task, Attention::default()).shapes(chip, 6.0, 2.5);
            shapes.push(Shape::text(chip.centre(), 14.0, Align::Middle, &Message::verbatim(name)).bold());
            figure.add(Subject::Task(task), (x, y), shapes);
            x += chip.width() + 7.0;
            right = right.max(x);
        }
        y += 34.0;
    }
    figure.layer(texts);
    figure.bounds = Region::new(0.0, 0.0, right + 6.0, y);
    figure
}
