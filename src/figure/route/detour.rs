//! A short way round whatever stands between two points.

use super::obstacles::{Obstacles, Traveller};
use crate::draw::Vec2;

/// In a maze the search gives up after going on from this many corners.
const MAX_VISITS: usize = 150;
/// The way still to go counts this much more than the way gone. That ends a long search far sooner.
const HASTE: f64 = 1.2;

pub struct Detour<'a> {
    pub obstacles: &'a Obstacles,
    pub traveller: Traveller,
    /// How far its corners are from what it goes round.
    pub margin: f64,
    /// How much longer than the straight line it may be.
    pub most_extra: f64,
}

#[derive(Clone, Copy)]
struct Waypoint {
    at: Vec2,
    /// From the start.
    length: f64,
    /// Of a whole way through it.
    estimate: f64,
    /// Its index among the visited.
    previous: usize,
}

impl Detour<'_> {
    /// The corners between `start` and `end`. It is an A* search that learns of an obstacle by running into it.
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

    /// Aims at the end, then at the corners of what is in the way of that, and so on.
    fn look_around(&self, here: Waypoint, end: Vec2, visited: &[Waypoint], open: &mut Vec<Waypoint>) {
        let longest = visited[0].at.distance(end) + self.most_extra;
        let mut aims = vec![end];
        let mut met = Vec::new();
        while let Some(at) = aims.pop() {
            let length = here.length + here.at.distance(at);
            let estimate = length + HASTE * at.distance(end);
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
