//! Whole files to take away: the instance, one figure, a slide deck or a worksheet.

mod deck;
pub mod png;
mod worksheet;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::explore::optimum::Bounds;
use crate::figure::excerpt::{self, Slots};
use crate::figure::still::{self, Part};
use crate::figure::{Figure, layout, svg, tikz};
use crate::formats::link::{self, StepChoice, View};
use crate::formats::{csv, dot, json};
use crate::model::Document;
use crate::story::{Computation, Inspection, Scene, Story, Viewpoint};
use crate::text::plain;

/// A figure with more arcs than this would run to hundreds of megabytes.
const MOST_ARCS_IN_A_FIGURE: usize = 200_000;
/// In points: it fits a Beamer frame under its title, and a page of an article.
const TIKZ_ROOM: (f64, f64) = (305.0, 205.0);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    Json,
    Csv,
    Dot,
    Link,
    Svg,
    Tikz,
    Beamer,
    Worksheet,
}

impl Kind {
    pub const NAMED: [(&str, Kind); 8] = [
        ("json", Kind::Json),
        ("csv", Kind::Csv),
        ("dot", Kind::Dot),
        ("link", Kind::Link),
        ("svg", Kind::Svg),
        ("tikz", Kind::Tikz),
        ("beamer", Kind::Beamer),
        ("worksheet", Kind::Worksheet),
    ];
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub kind: Kind,
    pub part: Part,
    pub view: View,
    /// What the user is looking at within the step; links do not carry these two.
    pub inspection: Option<Inspection>,
    pub chain_link: usize,
    /// The part of a Gantt chart to draw, if not all.
    pub slots: Option<Slots>,
    /// What a search has shown of this instance's optimum.
    pub best: Option<Bounds>,
    /// The address of the app, for the link that reopens the file.
    pub base: String,
}

impl Request {
    pub fn link(&self, document: &Document) -> String {
        format!("{}#{}", self.base, link::fragment(document, &self.view))
    }
}

/// TeX reads a line whole, so a very long link goes on in further comments.
fn tex_comment(link: &str) -> String {
    let signs: Vec<char> = link::label(link).chars().filter(|sign| !sign.is_control()).collect();
    format!("% {}\n", signs.chunks(50_000).map(String::from_iter).collect::<Vec<_>>().join(link::CONTINUATION))
}

fn single_figure(request: &Request, document: &Document, story: &Story, scene: &Scene) -> Result<Figure, String> {
    if let Some((first, last)) = request.slots {
        let end = story.solution().schedule.slots().last().map_or(0, |slot| slot.time);
        if !request.part.has_slots(scene.chapter) {
            return Err(plain!("error.slots-without-chart"));
        } else if !(1..=end.min(last)).contains(&first) {
            return Err(plain!("error.slots", first = first, last = last, end = end));
        }
    }
    Ok(match request.part {
        Part::Optimum => {
            excerpt::against_optimum(story, request.best.as_ref().unwrap_or(&story.computation.bounds), request.slots)
        }
        _ if request.slots.is_some() => excerpt::chart(story, scene, request.slots),
        part => still::figure(part, document, story, scene),
    })
}

pub fn write(document: &Document, request: &Request) -> Result<String, String> {
    match request.kind {
        Kind::Json => return Ok(json::write(document)),
        Kind::Csv => return Ok(csv::write(document)),
        Kind::Dot => return Ok(dot::write(document)),
        Kind::Link => return Ok(request.link(document) + "\n"),
        _ => {}
    }
    let draws_arcs = matches!(request.part, Part::Graph | Part::PlainGraph)
        || matches!(request.kind, Kind::Beamer | Kind::Worksheet);
    if draws_arcs && document.instance.graph().arc_count() > MOST_ARCS_IN_A_FIGURE {
        return Err(plain!("error.figure-arcs", most = MOST_ARCS_IN_A_FIGURE));
    }
    let answer = Computation::of(document).ok_or_else(|| plain!("error.nothing-to-draw"))?;
    let story = Story::new(document.instance.clone(), Rc::new(answer), request.view.origin);
    let (link, document) = (request.link(document), layout::complete(document.clone()));
    let title = if document.title.is_empty() { plain!("app.name") } else { document.title.clone() };
    let step = if let Some(StepChoice::At(step)) = request.view.step { step } else { story.last_step() };
    let viewpoint =
        Viewpoint { step, inspection: request.inspection, decomposition: request.chain_link, ..Viewpoint::default() };
    let figure = || single_figure(request, &document, &story, &story.complete_scene(viewpoint));
    Ok(match request.kind {
        Kind::Svg => svg::write(&figure()?, &document.instance, &title, &link::label(&link)),
        Kind::Tikz => tex_comment(&link) + &tikz::write(&figure()?, TIKZ_ROOM),
        Kind::Beamer => tex_comment(&link) + &deck::write(&document, &story, &title)?,
        _ => worksheet::write(&document, &story, &title, &link),
    })
}
