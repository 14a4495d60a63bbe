//! The graph as a figure, in the colours of a step.

use super::arcs::{Arcs, MAX_ARCS_IN_DETAIL};
use super::arrows::{DIMMED, arrow, carried_label, rejected_arrow};
use super::backdrop::{ArcsInView, Backdrop, BackdropView, TasksInView};
use super::block::BlockOutline;
use super::geometry::{Dates, Geometry};
use super::spots::Spots;
use super::{from_afar, projector};
use crate::draw::{Figure, Ink, MAX_TASKS_GLIDING, Region, Shape, Subject, Vec2, font};
use crate::figure::style::Attention;
use crate::model::Graph;
use crate::story::{Scene, Step, Story};
use crate::text::msg;

#[derive(Clone, Copy)]
pub struct Drawing<'a> {
    pub geometry: Geometry<'a>,
    /// The solved story and its scene, if they are about these tasks.
    pub lecture: Option<(&'a Story, &'a Scene)>,
    pub attention: Attention<'a>,
    pub selected_arc: Option<(usize, usize)>,
    /// The arcs to draw pale, in rising order.
    pub dimmed: &'a [(usize, usize)],
    /// The tasks of a refused cycle; the arc from the last to the first is the refused one.
    pub cycle: &'a [usize],
    /// Screen pixels per drawing unit.
    pub scale: f64,
    pub visible: Region,
    /// Whether it is lettered for a projector, with only the dates that the step is about.
    pub is_projected: bool,
}

#[derive(Clone, Copy)]
struct InkedArc {
    arc: (usize, usize),
    ink: Ink,
}

impl<'a> Drawing<'a> {
    /// At full size and in full detail, as an export shows it.
    pub fn whole(geometry: Geometry<'a>, lecture: Option<(&'a Story, &'a Scene)>) -> Self {
        Self {
            geometry,
            lecture,
            attention: Attention::default(),
            selected_arc: None,
            dimmed: &[],
            cycle: &[],
            scale: 1.0,
            visible: Region::EVERYTHING,
            is_projected: false,
        }
    }

    /// Like `whole`, but at a scale so small that the dates are hidden and the names are enlarged.
    pub fn without_dates(geometry: Geometry<'a>) -> Self {
        const FAR: f64 = 0.33;
        Self { scale: FAR, ..Self::whole(geometry, None) }
    }

    pub fn figure(&self) -> Figure {
        self.figure_on(&self.backdrop())
    }

    pub fn backdrop(&self) -> Backdrop {
        let &Self { dimmed, scale, visible, .. } = self;
        BackdropView { geometry: self.geometry_as_seen(), dimmed, scale, visible }.backdrop()
    }

    pub fn figure_on(&self, backdrop: &Backdrop) -> Figure {
        Self { geometry: self.geometry_as_seen(), ..*self }.figure_as_seen(backdrop)
    }

    fn geometry_as_seen(&self) -> Geometry<'a> {
        self.geometry.seen_at(self.scale, self.is_projected)
    }

    fn figure_as_seen(&self, backdrop: &Backdrop) -> Figure {
        let geometry = self.geometry;
        let arcs = Arcs { geometry, routes: backdrop.routes.clone() };
        let mut figure = Figure::new(backdrop.bounds);
        figure.layer(match &backdrop.arcs {
            ArcsInView::Lines(lines) => vec![lines.clone()],
            ArcsInView::Arrows(_) => Vec::new(),
        });
        let mut blocks = Vec::new();
        if let Some(member) = self.lecture.and_then(|(story, _)| story.family) {
            blocks = self.blocks(member, &arcs);
            figure.layer(blocks.iter().flat_map(BlockOutline::shapes).collect());
        }
        for InkedArc { arc: (from, to), ink } in self.arrows(&backdrop.arcs) {
            let shapes = if self.graph().has_arc(from, to) {
                self.arc(&arcs, InkedArc { arc: (from, to), ink })
            } else {
                rejected_arrow(geometry, from, to, self.line_scale())
            };
            figure.add(Subject::Arc(from, to), Vec2::ZERO, shapes);
        }
        match &backdrop.tasks {
            TasksInView::Dots(dots) => figure.layer(from_afar::tasks(dots, &|task| self.style(task), self.scale)),
            TasksInView::InDetail(tasks) => {
                let findings = self.findings(tasks, Spots::new(&arcs, &blocks, backdrop.bounds));
                for (&task, labels) in tasks.iter().zip(findings) {
                    if self.has_annotations() {
                        figure.add(Subject::Dates(task), geometry.centre(task), self.dates(task));
                    }
                    let mut shapes = self.task(task);
                    shapes.extend(labels);
                    figure.add(Subject::Task(task), geometry.centre(task), shapes);
                }
            }
        }
        figure
    }

    /// An arc that pushes a release time carries the new value.
    fn arc(&self, arcs: &Arcs, InkedArc { arc: (from, to), ink }: InkedArc) -> Vec<Shape> {
        let route = arcs.route(from, to);
        let may_glide = !self.is_whole() && self.geometry.task_count() <= MAX_TASKS_GLIDING;
        let mut shapes = arrow(&route, ink, self.line_scale(), may_glide);
        if let Some((story, scene)) = self.lecture
            && matches!(story.steps[scene.step], Step::Push { .. })
            && !scene.is_asking
            && ink == Ink::Mark
            && self.has_annotations()
        {
            let text = msg!("graph.carried", release = scene.known.release[to]);
            let size = if self.is_projected { projector::name_size(self.scale) } else { font::BODY };
            shapes.extend(carried_label(self.geometry.centre(from), &route, &text, size));
        }
        shapes
    }

    /// Whether there is room round the tasks for dates and badges.
    pub(super) fn has_annotations(&self) -> bool {
        self.geometry.dates != Dates::Hidden
    }

    fn is_whole(&self) -> bool {
        self.visible == Region::EVERYTHING
    }

    fn is_dimmed(&self, arc: &(usize, usize)) -> bool {
        self.dimmed.binary_search(arc).is_ok()
    }

    fn graph(&self) -> &Graph {
        self.geometry.document.instance.graph()
    }

    /// The arcs that are drawn as arrows, with the dimmed ones first and the stressed ones last, on top.
    fn arrows(&self, in_view: &ArcsInView) -> Vec<InkedArc> {
        let mut stressed = self.stressed_arcs();
        // Plain lines may be only a sample, so the selected task's own arcs are drawn in full.
        if let (ArcsInView::Lines(_), Some(task)) = (in_view, self.attention.single()) {
            stressed.extend(self.arcs_of(task));
        }
        // Of two entries for one arc the first counts.
        stressed.sort_by_key(|inked| inked.arc);
        stressed.dedup_by_key(|inked| inked.arc);

        let ArcsInView::Arrows(visible) = in_view else { return stressed };
        let mut arrows = Vec::new();
        for ink in [DIMMED, Ink::Line] {
            for &arc in visible.iter().filter(|arc| self.is_dimmed(arc) == (ink == DIMMED)) {
                if stressed.binary_search_by_key(&arc, |inked| inked.arc).is_err() {
                    arrows.push(InkedArc { arc, ink });
                }
            }
        }
        arrows.extend(stressed);
        arrows
    }

    fn stressed_arcs(&self) -> Vec<InkedArc> {
        let mut arcs = Vec::new();
        for (index, &from) in self.cycle.iter().enumerate() {
            let to = self.cycle[(index + 1) % self.cycle.len()];
            arcs.push(InkedArc { arc: (from, to), ink: Ink::Late });
        }
        if let Some(arc) = self.selected_arc {
            arcs.push(InkedArc { arc, ink: Ink::Text });
        }
        if let Some((_, scene)) = self.lecture {
            for &(from, to) in &scene.marks.arcs {
                // The scene may be older than the last edit.
                if self.graph().has_arc(from, to) {
                    arcs.push(InkedArc { arc: (from, to), ink: Ink::Mark });
                }
            }
        }
        arcs.truncate(MAX_ARCS_IN_DETAIL);
        arcs
    }

    fn arcs_of(&self, task: usize) -> impl Iterator<Item = InkedArc> {
        const MAX: usize = 500;
        let incoming = self.graph().predecessors(task).iter().map(move |&from| (from, task));
        let outgoing = self.graph().successors(task).iter().map(move |&to| (task, to));
        incoming.chain(outgoing).take(MAX).map(|arc| InkedArc { arc, ink: Ink::Muted })
    }

    /// Lines keep a visible thickness however far out the view is.
    pub(super) fn line_scale(&self) -> f64 {
        const THICKENS_BELOW: f64 = 0.6;
        (THICKENS_BELOW / self.scale).max(1.0)
    }
}
