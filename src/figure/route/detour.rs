//! Finds a short path around the obstacles between two points.

use super::obstacles::{Obstacles, Traveller};
use crate::draw::Vec2;

/// In a maze the search gives up after going on from this many corners.
const MAX_VISITS: usize = 150;
/// The weight of the remaining distance in the A* estimate. A weight above 1 ends a long search much sooner.
const HEURISTIC_WEIGHT: f64 = 1.2;

pub struct Detour<'a> {
    pub obstacles: &'a Obstacles,
    pub traveller: Traveller,
    /// The distance between the detour's corners and the obstacles.
    pub margin: f64,
    /// The maximum length that the detour may add to the straight line.
    pub max_extra: f64,
}

#[derive(Clone, Copy)]
struct Waypoint {
    at: Vec2,
    /// The length of the path from the start to this point.
    length: f64,
    /// The estimated length of the whole path through this point.
    estimate: f64,
    /// The index of the previous waypoint in the list of visited waypoints.
    previous: usize,
}

impl Detour<'_> {
    /// Returns the corners of a path from `start` to `end`. This is an A* search that considers an obstacle only after
    /// a line runs into it.
    pub fn corners(&self, start: Vec2, end: Vec2) -> Option<Vec<Vec2>> {
        let mut open = vec![Waypoint { at: start, length: 0.0, estimate: 0.0, previous: 0 }];
        let mut visited: Vec<Waypoint> = Vec::new();
        while visited.len() < MAX_VISITS {
            let mut here = *open.iter().min_by(|a, b| a.estimate.total_cmp(&b.estimate))?;
            if here.at == end {
                let mut corners = Vec::new();
                while here.previous > 0 {
                    here = visited[here.previous];
                    corners.insert(0, here.at);
                }
                return Some(corners);
            }
            open.retain(|other| other.at != here.at);
            visited.push(here);
            self.look_around(here, end, &visited, &mut open);
        }
        None
    }

    /// Adds the points that are visible from `here` to `open`. It tries the end first, then the corners of any obstacle
    /// that blocks that line, and so on.
    fn look_around(&self, here: Waypoint, end: Vec2, visited: &[Waypoint], open: &mut Vec<Waypoint>) {
        let longest = visited[0].at.distance(end) + self.max_extra;
        let mut aims = vec![end];
        let mut met = Vec::new();
        while let Some(at) = aims.pop() {
            let length = here.length + here.at.distance(at);
            let estimate = length + HEURISTIC_WEIGHT * at.distance(end);
            if length + at.distance(end) > longest || visited.iter().any(|other| other.at == at) {
                continue;
            }
            match self.obstacles.in_the_way(here.at, at, self.traveller) {
                None => open.push(Waypoint { at, length, estimate, previous: visited.len() - 1 }),
                Some(index) if !met.contains(&index) => {
                    met.push(index);
                    aims.extend(self.obstacles.all[index].shape.corners(self.margin));
                }
                Some(_) => {}
            }
        }
    }
}
