//! The graph as a figure: what is in view, and how much detail it gets.

use super::arrows::{arrow, refused_arrow};
use super::geometry::{Geometry, RADIUS};
use super::{blocks, dates, from_afar};
use crate::draw::label::{self, text_width};
use crate::draw::{Align, Figure, Ink, Region, Shape, Subject, Vec2, font, vec2};
use crate::figure::style::{Attention, TaskStyle, name_of};
use crate::model::Graph;
use crate::story::{Scene, Story};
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
                arrow(Geometry { magnification, ..geometry }.arc(from, to), ink, self.line_scale())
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
            if self.scale >= CLOSE_UP {
                figure.add(Subject::Dates(task), geometry.centre(task), self.dates(task));
            }
            figure.add(Subject::Task(task), geometry.centre(task), self.task(task, magnification));
        }
        figure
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
        stressed.sort_by_key(|inked| inked.arc);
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
    fn line_scale(&self) -> f64 {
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

    fn style(&self, task: usize) -> TaskStyle {
        let mut style = match self.lecture {
            Some((story, scene)) => TaskStyle::in_scene(story, scene, task, self.attention),
            None => TaskStyle::plain(task, self.attention),
        };
        if self.cycle.contains(&task) {
            style.ring = Some(Ink::Late);
        }
        style
    }

    /// Relative to the task's centre.
    fn task(&self, task: usize, magnification: f64) -> Vec<Shape> {
        const HALO: f64 = 5.0;
        const MOST_HALO_SCALE: f64 = 2.0;
        const MOST_OUTLINE_SCALE: f64 = 5.0;
        let radius = RADIUS * magnification;
        let half_width = self.geometry.elongation(task) + radius;
        let body = Region::new(-half_width, -radius, 2.0 * half_width, 2.0 * radius);
        let mut shapes = self.style(task).shapes(body, radius, HALO * self.line_scale().min(MOST_HALO_SCALE));
        for stroke in shapes.iter_mut().filter_map(|shape| shape.stroke.as_mut()) {
            stroke.width *= self.line_scale().min(MOST_OUTLINE_SCALE);
        }
        shapes.extend(self.name(task, body));
        if self.scale >= CLOSE_UP
            && let Some((story, scene)) = self.lecture
        {
            shapes.extend(findings(story, scene, task, body));
        }
        shapes
    }

    /// `None` if it would be too small to read.
    fn name(&self, task: usize, body: Region) -> Option<Shape> {
        const PADDING: f64 = 12.0;
        const LARGEST: f64 = 64.0;
        const SMALLEST_ON_SCREEN: f64 = 4.0;
        let name = &self.geometry.document.instance.tasks()[task].id;
        let width = body.width() - PADDING;
        let legible = font::SMALL / self.scale;
        let filling = width / text_width(name, 1.0);
        let name = label::fit(
            name_of(&self.geometry.document.instance, task),
            legible.min(filling).clamp(font::NAME, LARGEST),
            width,
        );
        (name.size * self.scale >= SMALLEST_ON_SCREEN).then(|| name.shape(Vec2::ZERO, Align::Middle))
    }

    fn dates(&self, task: usize) -> Vec<Shape> {
        let given = &self.geometry.document.instance.tasks()[task];
        let scene = self.lecture.map(|(_, scene)| scene);
        dates::shapes(&dates::texts(given, task, scene), self.scale)
    }
}

/// A task's set at its top left, and a badge at its top right if it is late.
fn findings(story: &Story, scene: &Scene, task: usize, body: Region) -> Vec<Shape> {
    const SET_OFFSET: Vec2 = vec2(1.0, -1.0);
    const BADGE_OFFSET: Vec2 = vec2(14.0, 1.0);
    let mut shapes = Vec::new();
    if let Some(set) = scene.known.set_of[task] {
        let name = msg!("chart.set", i = set);
        shapes.push(Shape::text(body.top_left() + SET_OFFSET, font::HEADING, Align::End, &name).filled(Ink::Hue(set)));
    }
    if let Some(delay) = scene.shown_delay(story, task) {
        shapes.extend(label::badge(vec2(body.right, body.top) + BADGE_OFFSET, &msg!("chart.delay", delay)));
    }
    shapes
}
