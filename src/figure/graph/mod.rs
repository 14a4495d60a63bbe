//! The precedence graph, with less detail the further out it is seen from.

mod geometry;
mod overview;

use super::grid::badge;
use super::look::Look;
use super::{Align, Attention, Figure, Ink, Region, Segment, Shape, Subject, label};
use crate::story::{Scene, Story};
use crate::text::{Message, msg};
pub use geometry::{Curve, Geometry, Hit, RADIUS, reach};
use geometry::{DATES_DROP, NAME_SIZE};

/// From this scale up, dates are legible and so are drawn.
pub const CLOSE_UP: f64 = 0.49;
/// With more tasks or arcs in view than these, they are drawn as dots and plain lines.
pub const MOST_TASKS_IN_DETAIL: usize = 1000;
const MOST_ARCS_IN_DETAIL: usize = 1500;

#[derive(Clone, Copy)]
pub struct Drawing<'a> {
    pub geometry: Geometry<'a>,
    /// The solved story and its scene, if they are about these tasks.
    pub lecture: Option<(&'a Story, &'a Scene)>,
    pub attention: Attention<'a>,
    pub selected_arc: Option<(usize, usize)>,
    /// The tasks of a refused cycle; the arc from the last to the first is the refused one.
    pub cycle: &'a [usize],
    pub scale: f64,
    pub visible: Region,
}

impl<'a> Drawing<'a> {
    /// The whole graph at full size, as an export shows it.
    pub fn still(geometry: Geometry<'a>, lecture: Option<(&'a Story, &'a Scene)>) -> Self {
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

    /// As `still`, but as if from so far that dates give way to larger names.
    pub fn plain(geometry: Geometry<'a>) -> Self {
        Self { scale: 0.33, ..Self::still(geometry, None) }
    }

    fn look(&self, task: usize) -> Look {
        let look = match self.lecture {
            Some((story, scene)) => Look::at(story, scene, task, self.attention),
            None => Look::plain(task, self.attention),
        };
        if self.cycle.contains(&task) { Look { ring: Some(Ink::Late), ..look } } else { look }
    }

    /// Lines keep a visible thickness however far out the view is.
    fn pen(&self) -> f64 {
        (0.6 / self.scale).max(1.0)
    }

    pub fn figure(&self) -> Figure {
        let (geometry, is_still) = (self.geometry, self.visible == Region::EVERYTHING);
        let mut figure = Figure::new(geometry.bounds().unwrap_or_default());
        let tasks: Vec<usize> =
            (0..geometry.size()).filter(|&task| self.visible.contains(geometry.centre(task))).collect();
        let crosses_view = |&(from, to): &(usize, usize)| {
            Region::between(geometry.centre(from), geometry.centre(to)).meets(&self.visible)
        };
        let arcs: Vec<_> = geometry
            .document
            .instance
            .graph()
            .arcs()
            .filter(crosses_view)
            .take(if is_still { usize::MAX } else { overview::MOST_ARCS })
            .collect();
        let is_crowded = tasks.len() > MOST_TASKS_IN_DETAIL && !is_still;
        let has_plain_arcs = is_crowded || (arcs.len() > MOST_ARCS_IN_DETAIL && !is_still);
        figure.layer(if has_plain_arcs { vec![overview::arcs(self, &arcs)] } else { Vec::new() });
        let swell = self.swell(&tasks);
        let mut special = self.special_arcs();
        // Plain lines may be only a sample, so the selected task's own arcs are drawn in full.
        if let Some(task) = self.attention.single().filter(|_| has_plain_arcs) {
            let graph = geometry.document.instance.graph();
            let own = graph
                .predecessors(task)
                .iter()
                .map(|&from| (from, task))
                .chain(graph.successors(task).iter().map(|&to| (task, to)));
            special.extend(own.take(MOST_ARCS_IN_DETAIL / 3).map(|arc| (arc, Ink::Muted)));
        }
        special.sort_by_key(|&(arc, _)| arc);
        special.dedup_by_key(|(arc, _)| *arc);
        let is_plain =
            |arc: &(usize, usize)| !has_plain_arcs && special.binary_search_by_key(arc, |&(arc, _)| arc).is_err();
        let plain: Vec<_> = arcs.into_iter().filter(is_plain).map(|arc| (arc, Ink::Line)).collect();
        for ((from, to), ink) in plain.into_iter().chain(special) {
            let mut shapes = arrow(Geometry { swell, ..geometry }.arc(from, to), ink, self.pen());
            if !geometry.document.instance.graph().has_arc(from, to) {
                shapes = refused_arrow(geometry, from, to, self.pen());
            }
            figure.add(Subject::Arc(from, to), (0.0, 0.0), shapes);
        }
        figure.layer(if is_crowded { overview::tasks(self, &tasks) } else { Vec::new() });
        for &task in tasks.iter().filter(|_| !is_crowded) {
            if self.scale >= CLOSE_UP {
                figure.add(Subject::Dates(task), geometry.centre(task), self.dates(task));
            }
            figure.add(Subject::Task(task), geometry.centre(task), self.task(task, swell));
        }
        figure
    }

    /// The arcs to stress; of two entries for one arc the first counts.
    fn special_arcs(&self) -> Vec<((usize, usize), Ink)> {
        let graph = self.geometry.document.instance.graph();
        let cycle =
            self.cycle.iter().zip(self.cycle.iter().cycle().skip(1)).map(|(&from, &to)| ((from, to), Ink::Late));
        let marked = self.lecture.map_or(&[][..], |(_, scene)| &scene.marks.arcs);
        let marked = marked.iter().filter(|&&(from, to)| graph.has_arc(from, to)).map(|&arc| (arc, Ink::Mark));
        cycle.chain(self.selected_arc.map(|arc| (arc, Ink::Text))).chain(marked).take(MOST_ARCS_IN_DETAIL).collect()
    }

    /// From afar the tasks swell into the room between them, to keep their names legible.
    fn swell(&self, tasks: &[usize]) -> f64 {
        const ALWAYS: f64 = 1.55;
        let wanted = (CLOSE_UP / self.scale).max(1.0);
        if wanted <= ALWAYS || tasks.len() > 300 {
            return wanted.min(ALWAYS);
        }
        let centres: Vec<_> = tasks.iter().map(|&task| self.geometry.centre(task)).collect();
        let gaps = centres
            .iter()
            .enumerate()
            .flat_map(|(index, a)| centres[..index].iter().map(|b| (a.0 - b.0).abs().max((a.1 - b.1).abs())));
        wanted.min((gaps.fold(150.0, f64::min) * 0.4 / RADIUS).max(ALWAYS))
    }

    fn task(&self, task: usize, swell: f64) -> Vec<Shape> {
        let (reach, radius) = (self.geometry.reach(task), RADIUS * swell);
        let body = Region::new(-reach - radius, -radius, 2.0 * (reach + radius), 2.0 * radius);
        let mut shapes = self.look(task).shapes(body, radius, 5.0 * self.pen().min(2.0));
        shapes
            .iter_mut()
            .filter_map(|shape| shape.stroke.as_mut())
            .for_each(|stroke| stroke.width *= self.pen().min(5.0));
        let id = &self.geometry.document.instance.tasks()[task].id;
        let room = body.width() - 12.0;
        let (name, size) =
            label::fit(id, (12.0 / self.scale).min(room / label::width(id, 1.0)).clamp(NAME_SIZE, 64.0), room);
        if size * self.scale >= 4.0 {
            shapes.push(Shape::text((0.0, 0.0), size, Align::Middle, &name).bold());
        }
        if let Some((story, scene)) = self.lecture.filter(|_| self.scale >= CLOSE_UP) {
            shapes.extend(scene.known.set_of[task].map(|set| {
                Shape::text((body.left + 1.0, body.top - 1.0), 15.0, Align::End, &msg!("chart.set", i = set))
                    .filled(Ink::Hue(set))
            }));
            if scene.known.shows_delays && story.delay(task) > 0 {
                shapes.extend(badge((body.right + 14.0, body.top + 1.0), &msg!("graph.late")));
            }
        }
        shapes
    }

    fn dates(&self, task: usize) -> Vec<Shape> {
        let dates = &self.geometry.document.instance.tasks()[task];
        let scene = self.lecture.map(|(_, scene)| scene);
        let release = match scene.map(|scene| scene.known.release[task]).filter(|&release| release > dates.release) {
            Some(effective) => msg!("graph.pushed", release = dates.release, effective = effective),
            None => msg!("window.release", release = dates.release),
        };
        let modified =
            scene.and_then(|scene| scene.known.due.as_ref()).map(|due| msg!("graph.modified", due = due[task]));
        let parts: Vec<Message> = [release, msg!("spans.due", due = dates.due)].into_iter().chain(modified).collect();
        let join =
            |parts: &[Message]| parts.iter().cloned().reduce(|head, part| msg!("graph.join", head = head, part = part));
        let arrangements = [(3, (11.0 / self.scale).clamp(13.5, 16.0)), (3, 13.5), (2, 11.0), (1, 9.0)].into_iter();
        let mut arrangements =
            arrangements.map(|(per_line, size)| (parts.chunks(per_line).filter_map(join).collect::<Vec<_>>(), size));
        let fits = |(lines, size): &(Vec<Message>, f64)| {
            lines.len() == parts.len() || label::rich_width(&lines[0], *size) <= 132.0
        };
        let (lines, size) = arrangements.find(fits).unwrap_or_default();
        let first = DATES_DROP - if lines.len() > 1 { 6.0 } else { 0.0 };
        let line = |(index, text): (usize, &Message)| {
            Shape::text((0.0, first + size * index as f64), size, Align::Middle, text).filled(Ink::Muted)
        };
        // Arcs pass behind the text.
        let half = lines.iter().map(|text| label::rich_width(text, size)).fold(0.0, f64::max) / 2.0;
        let backing = Region::new(-half, first - size / 2.0, 2.0 * half, size * lines.len() as f64);
        [Shape::rounded(backing, 4.0).filled(Ink::Paper)]
            .into_iter()
            .chain(lines.iter().enumerate().map(line))
            .collect()
    }
}

/// An arc in `ink`; the highlighter is laid under a dark arc.
pub fn arrow(curve: Curve, ink: Ink, pen: f64) -> Vec<Shape> {
    let (head, width) = if ink == Ink::Line { (10.0, 1.4) } else { (13.0, 2.6) };
    let head = head * pen.min(2.5);
    // The line stops inside the head, so that the tip stays sharp.
    let length = (curve.end.0 - curve.control.0).hypot(curve.end.1 - curve.control.1).max(head);
    let back = |control: f64, end: f64| end + (control - end) * 0.7 * head / length;
    let neck = (back(curve.control.0, curve.end.0), back(curve.control.1, curve.end.1));
    let line = || Shape::path(vec![Segment::Move(curve.start), Segment::Curve(curve.control, neck)]);
    let (under, ink) = if ink == Ink::Mark { (Some(line().stroked(ink, 8.0 * pen)), Ink::Text) } else { (None, ink) };
    under
        .into_iter()
        .chain([line().stroked(ink, width * pen), Shape::arrowhead(curve.control, curve.end, head).filled(ink)])
        .collect()
}

/// Dashed and bowed, since it may run back along the very arc that it clashes with.
fn refused_arrow(geometry: Geometry, from: usize, to: usize, pen: f64) -> Vec<Shape> {
    let (start, end) = (geometry.centre(from), geometry.centre(to));
    let control =
        ((start.0 + end.0) / 2.0 + (start.1 - end.1) * 0.35, (start.1 + end.1) / 2.0 + (end.0 - start.0) * 0.35);
    let curve = Curve { start: geometry.rim(from, control, 6.0), control, end: geometry.rim(to, control, 6.0) };
    arrow(curve, Ink::Late, pen).into_iter().map(|shape| shape.dashed(true)).collect()
}
