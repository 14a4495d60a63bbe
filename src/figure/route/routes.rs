//! The routes of all the arcs of a drawing.

use std::cell::RefCell;
use std::rc::Rc;

use super::curve::Curve;
use super::guides::guides;
use super::lanes::NodeLink;
use super::obstacles::{Footprint, Obstacles, Traveller};
use super::path::Route;
use super::shaping::{MIN_CLEARANCE, shape};

/// The size of the cache. A view needs several sets of routes at once: plain, stretched, magnified and during a drag.
const CACHE_SIZE: usize = 6;

thread_local! {
    /// The cached routes, most recently used first.
    static CACHE: RefCell<Vec<Rc<Routes>>> = const { RefCell::new(Vec::new()) };
}

pub struct Routes {
    tasks: Vec<Footprint>,
    /// In rising order.
    arcs: Vec<NodeLink>,
    /// For each arc, from rim to rim.
    routes: Vec<Route>,
}

impl Routes {
    /// Routes `arcs`, which must be in rising order. Recent results are cached, so repeating the call is cheap while no
    /// task moves.
    pub fn of(tasks: Vec<Footprint>, arcs: Vec<NodeLink>) -> Rc<Self> {
        CACHE.with_borrow_mut(|cache| {
            let routes = match cache.iter().position(|known| known.tasks == tasks && known.arcs == arcs) {
                Some(index) => cache.remove(index),
                None => Rc::new(Self::find(tasks, arcs)),
            };
            cache.insert(0, routes.clone());
            cache.truncate(CACHE_SIZE);
            routes
        })
    }

    fn find(tasks: Vec<Footprint>, arcs: Vec<NodeLink>) -> Self {
        let obstacles = Obstacles::of(&tasks, &|_| true);
        let guides = guides(&tasks, &arcs);
        let routes = arcs.iter().zip(guides).map(|(&arc, gates)| shape(&tasks, &obstacles, arc, &gates)).collect();
        Self { tasks, arcs, routes }
    }

    /// Updates the routes quickly after some tasks have moved. Only the arcs that are attached to a moved task, or
    /// blocked by one, are rerouted.
    pub fn adjusted(&self, tasks: Vec<Footprint>) -> Self {
        let has_moved = |task: usize| tasks[task] != self.tasks[task];
        let (moved, obstacles) = (Obstacles::of(&tasks, &has_moved), Obstacles::of(&tasks, &|_| true));
        let mut routes = self.routes.clone();
        for (route, &ends) in routes.iter_mut().zip(&self.arcs) {
            let is_blocked = |curve: &Curve| {
                !moved.is_clear_of(curve, Traveller { ends, avoids_dates: true, clearance: MIN_CLEARANCE })
            };
            if ends.into_iter().any(has_moved) || route.curves().iter().any(is_blocked) {
                *route = shape(&tasks, &obstacles, ends, &[]);
            }
        }
        Self { tasks, arcs: self.arcs.clone(), routes }
    }

    pub fn all(&self) -> &[Route] {
        &self.routes
    }

    /// Returns the footprint of each task, which the routes avoid.
    pub fn footprints(&self) -> &[Footprint] {
        &self.tasks
    }

    pub fn of_arc(&self, from: usize, to: usize) -> Option<&Route> {
        self.arcs.binary_search(&[from, to]).ok().map(|index| &self.routes[index])
    }
}
