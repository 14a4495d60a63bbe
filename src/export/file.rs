//! Writes a document as a file of any kind.

use std::rc::Rc;

use super::options::{ExportKind, ExportOptions, FigureStyle};
use super::{deck, worksheet};
use crate::draw::{Figure, Size, svg, tikz};
use crate::figure::excerpt::{self, SlotRange};
use crate::figure::standalone::{self, Diagram};
use crate::figure::{layout, print};
use crate::formats::graph_writers::{csv, dot, mermaid};
use crate::formats::json;
use crate::formats::link::{self, View};
use crate::model::RuleChoice;
use crate::model::{Document, Position, Ties, limits};
use crate::slides;
use crate::story::{Computation, Scene, Story, Viewpoint};
use crate::text::{Message, msg, plain};

/// A figure with more arcs than this would run to hundreds of megabytes.
const MAX_ARCS_IN_A_FIGURE: usize = 200_000;
/// The largest size of a TikZ picture, in points. This size fits under a Beamer frame's title and on an article's page.
const LARGEST_TIKZ: Size = Size { width: 305.0, height: 205.0 };
/// TeX reads a whole line at once, so a link longer than this is split over several comment lines.
const MAX_TEX_COMMENT_LENGTH: usize = 50_000;

/// Returns the file's content, or an error if the file would be too large to open again.
pub fn write(document: &Document, options: &ExportOptions) -> Result<String, Message> {
    let view = with_named_step(document, &options.view);
    let text = write_any_size(document, &ExportOptions { view, ..options.clone() })?;
    match options.kind {
        _ if text.len() <= limits::FILE_BYTES => Ok(text),
        ExportKind::Beamer => Err(deck::too_large()),
        _ => Err(msg!("error.export-size", most = limits::FILE_MEGABYTES)),
    }
}

/// Returns the warnings about exporting as `kind`: the tie-break is lost, or Mermaid will not draw so many arcs.
pub fn notes(document: &Document, kind: ExportKind) -> Vec<Message> {
    let arcs = document.instance.graph().arc_count();
    let drops_ties =
        matches!(kind, ExportKind::Csv | ExportKind::Dot | ExportKind::Mermaid) && document.ties != Ties::InstanceOrder;
    let is_not_drawn = kind == ExportKind::Mermaid && arcs > mermaid::MAX_ARCS_DRAWN;
    let ties = drops_ties.then(|| msg!("note.ties-dropped"));
    ties.into_iter()
        .chain(is_not_drawn.then(|| msg!("note.mermaid-arcs", arcs, most = mermaid::MAX_ARCS_DRAWN)))
        .collect()
}

/// Replaces the number of a step by its name, because the links in exported files only name steps.
fn with_named_step(document: &Document, view: &View) -> View {
    let Some(numbered @ Position::Numbered(_)) = &view.at else { return view.clone() };
    let at = Computation::with_rules(document, view.rules).map(|computation| {
        let story = Story::new(document.instance.clone(), Rc::new(computation), view.origin);
        story.position_of(story.find(numbered))
    });
    View { at, ..view.clone() }
}

fn write_any_size(document: &Document, options: &ExportOptions) -> Result<String, Message> {
    match options.kind {
        ExportKind::Json => Ok(json::write(document)),
        ExportKind::Csv => Ok(csv::write(document)),
        ExportKind::Dot => Ok(dot::write(document)),
        ExportKind::Mermaid => Ok(mermaid::write(document)),
        ExportKind::Link => Ok(options.link(document) + "\n"),
        ExportKind::Svg => {
            let names: Vec<&str> = document.instance.tasks().iter().map(|task| task.id.as_str()).collect();
            let title = options.plot.as_ref().map_or_else(|| title_of(document), |plot| plot.title().to_string());
            Ok(svg::write(&styled_figure(document, options)?, &names, &title, &link::label(&options.link(document))))
        }
        ExportKind::Tikz => {
            let picture = tikz::write(&styled_figure(document, options)?, LARGEST_TIKZ);
            Ok(tex_comment(&options.link(document)) + &picture)
        }
        ExportKind::Beamer => {
            check_arc_count(document)?;
            let slides = slides::of_instance(document, &options.view, options.detail)?;
            Ok(tex_comment(&options.link(document)) + &deck::write(&title_of(document), &slides)?)
        }
        ExportKind::Markdown | ExportKind::Html => Err(msg!("error.only-for-lessons")),
        ExportKind::Worksheet => {
            let solved = SolvedDocument::new(document, options)?;
            Ok(worksheet::write(&solved.document, &solved.story, &title_of(document), &options.link(document)))
        }
    }
}

fn styled_figure(document: &Document, options: &ExportOptions) -> Result<Figure, Message> {
    let figure = match &options.plot {
        Some(plot) => plot.figure(),
        None => SolvedDocument::new(document, options)?.figure(options)?,
    };
    Ok(match options.style {
        FigureStyle::Colour => figure,
        FigureStyle::Print => print::repaint(figure, &document.instance),
    })
}

fn check_arc_count(document: &Document) -> Result<(), Message> {
    if document.instance.graph().arc_count() > MAX_ARCS_IN_A_FIGURE {
        return Err(msg!("error.figure-arcs", most = MAX_ARCS_IN_A_FIGURE));
    }
    Ok(())
}

fn title_of(document: &Document) -> String {
    if document.title.is_empty() { plain!("app.name") } else { document.title.clone() }
}

/// A solved document, from which the figures and the worksheet are made.
struct SolvedDocument {
    /// The document, with a position for every task.
    document: Document,
    story: Story,
}

impl SolvedDocument {
    fn new(document: &Document, options: &ExportOptions) -> Result<Self, Message> {
        if matches!(options.diagram, Diagram::Graph | Diagram::PlainGraph) || options.kind == ExportKind::Worksheet {
            check_arc_count(document)?;
        }
        // A worksheet always asks about Garey and Johnson's algorithm.
        let rules = if options.kind == ExportKind::Worksheet { RuleChoice::default() } else { options.view.rules };
        let computation = Computation::with_rules(document, rules).ok_or_else(|| msg!("error.nothing-to-draw"))?;
        let story = Story::new(document.instance.clone(), Rc::new(computation), options.view.origin);
        Ok(Self { document: layout::complete(document.clone()), story })
    }

    fn scene(&self, options: &ExportOptions) -> Scene {
        let step = match options.view.at.as_ref().unwrap_or(&Position::End) {
            // The timeline of an optimal schedule ends before the sets, but this figure asks for them.
            Position::End if options.diagram == Diagram::Sets => self.story.last_step(),
            position => self.story.find(position),
        };
        self.story.complete_scene(Viewpoint {
            step,
            inspection: options.inspection,
            decomposition: options.decomposition,
            ..Viewpoint::default()
        })
    }

    fn figure(&self, options: &ExportOptions) -> Result<Figure, Message> {
        let story = &self.story;
        let scene = self.scene(options);
        if let Some(slots) = options.slots {
            if !options.diagram.has_slots(&scene) {
                return Err(msg!("error.slots-without-chart"));
            }
            check_slots(story, slots)?;
        }
        Ok(match (options.diagram, options.slots) {
            (Diagram::Optimum, slots) => {
                let bounds = options.best.as_ref().unwrap_or(&story.computation.bounds);
                excerpt::against_optimum(story, bounds, slots.unwrap_or(SlotRange::ALL))
            }
            (_, Some(slots)) => excerpt::chart(story, &scene, slots),
            (diagram, None) => standalone::figure(diagram, &self.document, story, &scene),
        })
    }
}

/// Checks that the range of slots starts within the schedule. The range may extend beyond the schedule's end.
fn check_slots(story: &Story, SlotRange { first, last }: SlotRange) -> Result<(), Message> {
    let end = story.solution().schedule.slots().last().map_or(0, |slot| slot.time);
    if first < 1 || first > last || first > end {
        return Err(msg!("error.slots", first, last, end));
    }
    Ok(())
}

pub(super) fn tex_comment(link: &str) -> String {
    let chars: Vec<char> = link::label(link).chars().filter(|ch| !ch.is_control()).collect();
    let lines: Vec<String> = chars.chunks(MAX_TEX_COMMENT_LENGTH).map(String::from_iter).collect();
    format!("% {}\n", lines.join(link::CONTINUATION))
}
