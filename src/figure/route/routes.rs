//! The routes of all the arcs of a drawing.

use std::cell::RefCell;
use std::rc::Rc;

use super::curve::Curve;
use super::guides::guides;
use super::lanes::Link;
use super::obstacles::{Footprint, Obstacles, Traveller};
use super::path::Route;
use super::shaping::{MIN_CLEARANCE, shape};

/// A view asks for a few at once: plain, stretched, magnified and in mid-drag.
const MAX_REMEMBERED: usize = 6;

thread_local! {
    /// The one that was last asked for comes first.
    static REMEMBERED: RefCell<Vec<Rc<Routes>>> = const { RefCell::new(Vec::new()) };
}

pub struct Routes {
    tasks: Vec<Footprint>,
    /// In rising order.
    arcs: Vec<Link>,
    /// For each arc, from rim to rim.
    routes: Vec<Route>,
}

impl Routes {
    /// `arcs` are in rising order. Recent answers are remembered, so it is cheap to ask again while nothing moves.
    pub fn of(tasks: Vec<Footprint>, arcs: Vec<Link>) -> Rc<Self> {
        REMEMBERED.with_borrow_mut(|remembered| {
            let routes = match remembered.iter().position(|known| known.tasks == tasks && known.arcs == arcs) {
                Some(index) => remembered.remove(index),
                None => Rc::new(Self::find(tasks, arcs)),
            };
            remembered.insert(0, routes.clone());
            remembered.truncate(MAX_REMEMBERED);
            routes
        })
    }

    fn find(tasks: Vec<Footprint>, arcs: Vec<Link>) -> Self {
        let obstacles = Obstacles::of(&tasks, &|_| true);
        let guides = guides(&tasks, &arcs);
        let routes = arcs.iter().zip(guides).map(|(&arc, gates)| shape(&tasks, &obstacles, arc, &gates)).collect();
        Self { tasks, arcs, routes }
    }

    /// A quick stand-in for when some of the tasks have moved. It keeps every route that it can.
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

    /// What they go round, by task.
    pub fn footprints(&self) -> &[Footprint] {
        &self.tasks
    }

    pub fn of_arc(&self, from: usize, to: usize) -> Option<&Route> {
        self.arcs.binary_search(&[from, to]).ok().map(|index| &self.routes[index])
    }
}
