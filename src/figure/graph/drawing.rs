//! The graph as a figure: what is in view, and how much detail it gets.

use super::arrows::{arrow, cargo, refused_arrow};
use super::geometry::{Geometry, RADIUS};
use super::{blocks, from_afar, projector};
use crate::draw::{Figure, Ink, Region, Shape, Subject, Vec2, font};
use crate::figure::style::Attention;
use crate::model::Graph;
use crate::sorting::sort_by_key;
use crate::story::{Chapter, Scene, Story};
use crate::text::msg;

/// From this scale up, dates are legible and so are drawn.
pub const CLOSE_UP: f64 = 0.49;
/// With more tasks or arcs in view than these, they are drawn as dots and plain lines.
pub const MOST_TASKS_IN_DETAIL: usize = 1000;
const MOST_ARCS_IN_DETAIL: usize = 1500;
/// No more arcs than this are looked at for one picture on the screen.
const MOST_ARCS: usize = 60_000;

#[derive(Clone, Copy)]
pub struct Drawing<'a> {
    pub geometry: Geometry<'a>,
    /// The solved story and its scene, if they are about these tasks.
    pub lecture: Option<(&'a Story, &'a Scene)>,
    pub attention: Attention<'a>,
    pub selected_arc: Option<(usize, usize)>,
    /// The tasks of a refused cycle; the arc from the last to the first is the refused one.
    pub cycle: &'a [usize],
    /// Pixels on the screen to one of the drawing.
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
            cycle: &[],
            scale: 1.0,
            visible: Region::EVERYTHING,
            is_projected: false,
        }
    }

    /// As `whole`, but as if from so far that dates give way to larger names.
    pub fn without_dates(geometry: Geometry<'a>) -> Self {
        const FAR: f64 = 0.33;
        Self { scale: FAR, ..Self::whole(geometry, None) }
    }

    pub fn figure(&self) -> Figure {
        let geometry = self.geometry;
        let is_whole = self.visible == Region::EVERYTHING;
        let tasks = self.visible_tasks();
        let arcs = self.visible_arcs(if is_whole { usize::MAX } else { MOST_ARCS });
        let details_tasks = is_whole || tasks.len() <= MOST_TASKS_IN_DETAIL;
        let details_arcs = is_whole || (details_tasks && arcs.len() <= MOST_ARCS_IN_DETAIL);
        let magnification = self.magnification(&tasks);

        let mut figure = Figure::new(geometry.bounds().unwrap_or_default());
        figure.layer(if details_arcs { Vec::new() } else { vec![from_afar::arcs(geometry, &arcs, self.scale)] });
        if let Some(member) = self.lecture.and_then(|(story, _)| story.family) {
            figure.layer(blocks::outlines(geometry, member));
        }
        for InkedArc { arc: (from, to), ink } in self.arrows(&arcs, details_arcs) {
            let shapes = if self.graph().has_arc(from, to) {
                self.arc(Geometry { magnification, ..geometry }, InkedArc { arc: (from, to), ink })
            } else {
                refused_arrow(geometry, from, to, self.line_scale())
            };
            figure.add(Subject::Arc(from, to), Vec2::ZERO, shapes);
        }
        if !details_tasks {
            figure.layer(from_afar::tasks(geometry, &tasks, &|task| self.style(task), self.scale));
            return figure;
        }
        for task in tasks {
            if self.has_annotations() {
                figure.add(Subject::Dates(task), geometry.centre(task), self.dates(task, magnification));
            }
            figure.add(Subject::Task(task), geometry.centre(task), self.task(task, magnification));
        }
        figure
    }

    /// In the first chapter a marked arc carries the release time that it pushes.
    fn arc(&self, geometry: Geometry, InkedArc { arc: (from, to), ink }: InkedArc) -> Vec<Shape> {
        let mut shapes = arrow(geometry.arc(from, to), ink, self.line_scale());
        if let Some((_, scene)) = self.lecture
            && scene.chapter == Chapter::Releases
            && !scene.is_asking
            && ink == Ink::Mark
            && self.has_annotations()
        {
            let text = msg!("graph.carried", release = scene.known.release[to]);
            let size = if self.is_projected { projector::name_size(self.scale) } else { font::BODY };
            shapes.extend(cargo(geometry, from, to, &text, size));
        }
        shapes
    }

    /// Whether there is room round the tasks for dates and badges.
    pub(super) fn has_annotations(&self) -> bool {
        if self.is_projected {
            projector::has_room_for_dates(self.geometry, self.scale)
        } else {
            self.scale >= CLOSE_UP
        }
    }

    fn graph(&self) -> &Graph {
        self.geometry.document.instance.graph()
    }

    fn visible_tasks(&self) -> Vec<usize> {
        (0..self.geometry.task_count()).filter(|&task| self.visible.contains(self.geometry.centre(task))).collect()
    }

    fn visible_arcs(&self, most: usize) -> Vec<(usize, usize)> {
        let may_cross_view = |&(from, to): &(usize, usize)| self.geometry.arc_box(from, to).meets(&self.visible);
        self.graph().arcs().filter(may_cross_view).take(most).collect()
    }

    /// The arcs that are drawn as arrows, with the stressed ones last, so that they lie on top.
    fn arrows(&self, visible: &[(usize, usize)], details_arcs: bool) -> Vec<InkedArc> {
        let mut stressed = self.stressed_arcs();
        // Plain lines may be only a sample, so the selected task's own arcs are drawn in full.
        if !details_arcs && let Some(task) = self.attention.single() {
            stressed.extend(self.arcs_of(task));
        }
        // Of two entries for one arc the first counts.
        sort_by_key(&mut stressed, |inked| inked.arc);
        stressed.dedup_by_key(|inked| inked.arc);

        let mut arrows = Vec::new();
        if details_arcs {
            for &arc in visible {
                if stressed.binary_search_by_key(&arc, |inked| inked.arc).is_err() {
                    arrows.push(InkedArc { arc, ink: Ink::Line });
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
        arcs.truncate(MOST_ARCS_IN_DETAIL);
        arcs
    }

    fn arcs_of(&self, task: usize) -> impl Iterator<Item = InkedArc> {
        const MOST: usize = 500;
        let incoming = self.graph().predecessors(task).iter().map(move |&from| (from, task));
        let outgoing = self.graph().successors(task).iter().map(move |&to| (task, to));
        incoming.chain(outgoing).take(MOST).map(|arc| InkedArc { arc, ink: Ink::Muted })
    }

    /// Lines keep a visible thickness however far out the view is.
    pub(super) fn line_scale(&self) -> f64 {
        const THICKENS_BELOW: f64 = 0.6;
        (THICKENS_BELOW / self.scale).max(1.0)
    }

    /// From afar the tasks grow into the space between them, to keep their names legible.
    fn magnification(&self, tasks: &[usize]) -> f64 {
        /// A tidy layout has room for this much.
        const ALWAYS_ALLOWED: f64 = 1.55;
        /// Finding the closest two takes quadratic time.
        const MOST_TASKS_COMPARED: usize = 300;
        const WIDEST_GAP: f64 = 150.0;
        const RADIUS_PER_GAP: f64 = 0.4;
        if self.is_projected {
            return projector::magnification(self.scale);
        }
        let wanted = (CLOSE_UP / self.scale).max(1.0);
        if wanted <= ALWAYS_ALLOWED || tasks.len() > MOST_TASKS_COMPARED {
            return wanted.min(ALWAYS_ALLOWED);
        }
        let centres: Vec<Vec2> = tasks.iter().map(|&task| self.geometry.centre(task)).collect();
        let mut least_gap = WIDEST_GAP;
        for (index, one) in centres.iter().enumerate() {
            for other in &centres[..index] {
                let gap = (one.x - other.x).abs().max((one.y - other.y).abs());
                least_gap = least_gap.min(gap);
            }
        }
        wanted.min((least_gap * RADIUS_PER_GAP / RADIUS).max(ALWAYS_ALLOWED))
    }
}
