//! The tasks and arcs of a graph that are in view, and their level of detail. These do not depend on the step, so the
//! page caches them.

use std::rc::Rc;

use super::arcs::{Arcs, MAX_ARCS_IN_DETAIL};
use super::from_afar::{self, Dot};
use super::geometry::Geometry;
use crate::draw::{Region, Shape};
use crate::figure::route::Routes;

/// With more tasks in view than these, they are drawn as dots.
pub const MAX_TASKS_IN_DETAIL: usize = 1000;
/// No more arcs than this are looked at for one picture on the screen.
const MAX_ARCS: usize = 60_000;

pub struct Backdrop {
    pub(super) bounds: Region,
    pub(super) tasks: TasksInView,
    pub(super) arcs: ArcsInView,
    /// `None` if the arcs are straight.
    pub(super) routes: Option<Rc<Routes>>,
}

pub(super) enum TasksInView {
    InDetail(Vec<usize>),
    Dots(Vec<Dot>),
}

pub(super) enum ArcsInView {
    Arrows(Vec<(usize, usize)>),
    /// A sample of the arcs, drawn as one path.
    Lines(Shape),
}

/// All that a backdrop depends on. `Drawing` explains the fields.
pub(super) struct BackdropView<'a> {
    pub geometry: Geometry<'a>,
    pub dimmed: &'a [(usize, usize)],
    pub scale: f64,
    pub visible: Region,
}

impl BackdropView<'_> {
    pub fn backdrop(&self) -> Backdrop {
        let geometry = self.geometry;
        let tasks = self.visible_tasks();
        let mut arcs = Arcs::straight(geometry);
        let mut visible = self.visible_arcs(&arcs);
        let details_tasks = self.is_whole() || tasks.len() <= MAX_TASKS_IN_DETAIL;
        let details_arcs = self.is_whole() || (details_tasks && visible.len() <= MAX_ARCS_IN_DETAIL);
        if !details_arcs {
            visible.retain(|arc| self.dimmed.binary_search(arc).is_err());
        } else if Arcs::can_route(geometry) {
            arcs = Arcs::routed(geometry);
            visible = self.visible_arcs(&arcs);
        }
        Backdrop {
            bounds: arcs.bounds().unwrap_or_default(),
            tasks: if details_tasks {
                TasksInView::InDetail(tasks)
            } else {
                TasksInView::Dots(from_afar::dots(geometry, &tasks, self.scale))
            },
            arcs: if details_arcs {
                ArcsInView::Arrows(visible)
            } else {
                ArcsInView::Lines(from_afar::arcs(geometry, &visible, self.scale))
            },
            routes: arcs.routes,
        }
    }

    fn is_whole(&self) -> bool {
        self.visible == Region::EVERYTHING
    }

    fn visible_tasks(&self) -> Vec<usize> {
        (0..self.geometry.task_count()).filter(|&task| self.visible.contains(self.geometry.centre(task))).collect()
    }

    fn visible_arcs(&self, arcs: &Arcs) -> Vec<(usize, usize)> {
        let max_arcs = if self.is_whole() { usize::MAX } else { MAX_ARCS };
        let may_cross_view = |&(from, to): &(usize, usize)| arcs.extent(from, to).meets(&self.visible);
        self.geometry.document.instance.graph().arcs().filter(may_cross_view).take(max_arcs).collect()
    }
}
