//! The line of one arc.

use super::curve::Curve;
use super::obstacles::Capsule;
use crate::draw::{Region, Segment, Vec2};

/// One or more curves, each of which starts where the one before ends.
#[derive(Clone, Debug, PartialEq)]
pub struct Route {
    curves: Vec<Curve>,
    extent: Region,
}

impl From<Curve> for Route {
    fn from(curve: Curve) -> Self {
        Self::new(vec![curve])
    }
}

impl Route {
    pub(super) fn new(curves: Vec<Curve>) -> Self {
        let mut extent = Region::around(curves[0].start, 0.0);
        for curve in &curves {
            extent = extent.union(Region::between(curve.at(0.5), curve.end));
        }
        Self { curves, extent }
    }

    pub fn curves(&self) -> &[Curve] {
        &self.curves
    }

    /// Returns the route's bounding box, to within a few units.
    pub fn extent(&self) -> Region {
        self.extent
    }

    pub fn start(&self) -> Vec2 {
        self.curves[0].start
    }

    pub fn end(&self) -> Vec2 {
        self.curves[self.curves.len() - 1].end
    }

    /// The point at about this share of its length.
    pub fn at(&self, share: f64) -> Vec2 {
        let length = |curve: &Curve| curve.start.distance(curve.end);
        let mut left = share * self.curves.iter().map(length).sum::<f64>();
        for curve in &self.curves {
            if left < length(curve) {
                return curve.at(left / length(curve));
            }
            left -= length(curve);
        }
        self.end()
    }

    pub fn distance(&self, point: Vec2) -> f64 {
        self.curves.iter().map(|curve| curve.distance(point)).fold(f64::MAX, f64::min)
    }

    /// Whether the route or its arrowhead comes close enough to a label to obscure it.
    pub fn touches(&self, label: Region) -> bool {
        const CLEARANCE: f64 = 2.0;
        const EXTENTS_ERROR: f64 = 12.0;
        let shape = Capsule::within(label);
        let is_touched =
            |curve: &Curve| curve.flattened().windows(2).any(|leg| shape.touches(leg[0], leg[1], CLEARANCE));
        self.extent.grown(EXTENTS_ERROR).meets(&label) && self.curves.iter().any(is_touched)
    }

    /// Returns the route without the part that is within `length` of its end.
    pub fn shortened(&self, length: f64) -> Self {
        const HALVINGS: usize = 10;
        let end = self.end();
        let last = self.curves.iter().rposition(|curve| curve.start.distance(end) > length).unwrap_or(0);
        let mut curves = self.curves[..=last].to_vec();
        let (mut kept, mut step) = (0.0, 0.5);
        for _ in 0..HALVINGS {
            if curves[last].at(kept + step).distance(end) > length {
                kept += step;
            }
            step /= 2.0;
        }
        curves[last] = curves[last].part(0.0, kept);
        Self { curves, ..*self }
    }

    /// Converts the route to a path of at least `min_curves` curves.
    pub fn segments(&self, min_curves: usize) -> Vec<Segment> {
        let count = self.curves.len();
        let total = count.max(min_curves);
        let mut segments = vec![Segment::Move(self.start())];
        for (index, curve) in self.curves.iter().enumerate() {
            let parts = (index + 1) * total / count - index * total / count;
            for part in 0..parts {
                let Curve { control, end, .. } =
                    curve.part(part as f64 / parts as f64, (part + 1) as f64 / parts as f64);
                segments.push(Segment::Curve { control, end });
            }
        }
        segments
    }
}
