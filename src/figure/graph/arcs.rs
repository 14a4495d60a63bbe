//! The routes of a drawing's arcs.

use std::rc::Rc;

use super::geometry::Geometry;
use crate::draw::Region;
use crate::figure::route::{self, Capsule, Route, Routes};

/// In a larger graph the arcs are straight.
const MAX_TASKS_ROUTED: usize = 500;
const MAX_ARCS_ROUTED: usize = 10_000;
/// With more arcs in view than these, they are drawn as plain lines.
pub(super) const MAX_ARCS_IN_DETAIL: usize = 1500;
/// Up to this many arcs are routed afresh at every move of a drag.
const MAX_ARCS_ROUTED_IN_A_DRAG: usize = 60;

pub struct Arcs<'a> {
    pub(super) geometry: Geometry<'a>,
    /// `None` if they are straight.
    pub(super) routes: Option<Rc<Routes>>,
}

impl<'a> Arcs<'a> {
    /// Routes the arcs around the tasks and their dates. The arcs of a graph that is too large stay straight.
    pub fn routed(geometry: Geometry<'a>) -> Self {
        if !Self::can_route(geometry) {
            return Self::straight(geometry);
        }
        let graph = geometry.document.instance.graph();
        let arcs = graph.arcs().map(|(from, to)| [from, to]).collect();
        let routes = if geometry.dragged.is_empty() || graph.arc_count() <= MAX_ARCS_ROUTED_IN_A_DRAG {
            Routes::of(geometry.footprints(), arcs)
        } else {
            Rc::new(Routes::of(geometry.at_rest().footprints(), arcs).adjusted(geometry.footprints()))
        };
        Self { geometry, routes: Some(routes) }
    }

    pub fn straight(geometry: Geometry<'a>) -> Self {
        Self { geometry, routes: None }
    }

    pub(super) fn can_route(geometry: Geometry) -> bool {
        geometry.task_count() <= MAX_TASKS_ROUTED && geometry.arc_count() <= MAX_ARCS_ROUTED
    }

    /// Returns an arc's route, or a straight line if the graph does not have the arc.
    pub fn route(&self, from: usize, to: usize) -> Route {
        match self.found(from, to) {
            Some(route) => route.clone(),
            None => route::straight(self.geometry.body(from), self.geometry.body(to)).into(),
        }
    }

    /// The box round an arc.
    pub fn extent(&self, from: usize, to: usize) -> Region {
        match self.found(from, to) {
            Some(route) => route.extent(),
            None => Region::between(self.geometry.centre(from), self.geometry.centre(to)),
        }
    }

    /// Counts the routed arcs that touch `label`. Straight arcs are not counted, because they do not avoid tasks
    /// either.
    pub(super) fn count_touching(&self, label: Region) -> usize {
        self.routes.iter().flat_map(|routes| routes.all()).filter(|route| route.touches(label)).count()
    }

    /// Counts the tasks other than `bearer` whose body or dates `label` would cover. Returns 0 if the arcs are
    /// straight.
    pub(super) fn count_tasks_under(&self, label: Region, bearer: Option<usize>) -> usize {
        let label = Capsule::within(label);
        let footprints = self.routes.iter().flat_map(|routes| routes.footprints());
        footprints.enumerate().filter(|(task, footprint)| Some(*task) != bearer && footprint.overlaps(&label)).count()
    }

    /// Every task with its dates and badges, and every arc; `None` without tasks.
    pub fn bounds(&self) -> Option<Region> {
        const ARC_MARGIN: f64 = 8.0;
        let routes = self.routes.iter().flat_map(|routes| routes.all());
        Some(routes.fold(self.geometry.bounds_of_tasks()?, |all, route| all.union(route.extent().grown(ARC_MARGIN))))
    }

    fn found(&self, from: usize, to: usize) -> Option<&Route> {
        self.routes.as_ref()?.of_arc(from, to)
    }
}

impl Geometry<'_> {
    /// Returns the region that contains the whole drawing, or `None` if there are no tasks.
    pub fn bounds(&self) -> Option<Region> {
        let arcs = if self.arc_count() <= MAX_ARCS_IN_DETAIL { Arcs::routed(*self) } else { Arcs::straight(*self) };
        arcs.bounds()
    }
}
