//! What has been found about a task, written beside it: its set on the left, and its delay on the right.
//!
//! These labels come and go with the steps, while the arcs hold still. So here the label gives way to the arc.

use super::arcs::Arcs;
use super::drawing::Drawing;
use super::projector;
use crate::draw::label::{self, BADGE_HEIGHT, message_width};
use crate::draw::{Align, Ink, Region, Shape, Size, Vec2, font, vec2};
use crate::figure::route::Capsule;
use crate::model::Time;
use crate::story::{Scene, Story};
use crate::text::msg;

/// How far a badge at the top right corner of its task sticks out.
const BADGE_OVERHANG: f64 = 14.0;

#[derive(Clone, Copy)]
enum Side {
    Left,
    Right,
}

/// A task that is being labelled.
struct Bearer<'a> {
    task: usize,
    body: Capsule,
    arcs: &'a Arcs<'a>,
}

/// A place for a label, relative to its task's centre.
#[derive(Clone, Copy)]
struct Spot {
    region: Region,
    arcs_touching: usize,
    tasks_under: usize,
}

impl Spot {
    fn right_end(&self) -> Vec2 {
        vec2(self.region.right, self.region.centre().y)
    }

    /// Where there was no clear spot, the arcs pass behind the text.
    fn holding(&self, text: Shape) -> Vec<Shape> {
        let backing = Shape::rounded(self.region, self.region.height() / 2.0).filled(Ink::Paper);
        if self.arcs_touching > 0 { vec![backing, text] } else { vec![text] }
    }
}

impl Drawing<'_> {
    /// Relative to the task's centre.
    pub(super) fn findings(&self, story: &Story, scene: &Scene, task: usize, arcs: &Arcs) -> Vec<Shape> {
        let bearer = Bearer { task, body: self.geometry.body(task), arcs };
        let size = if self.is_projected { font::LABEL / self.scale } else { font::HEADING };
        let mut shapes = Vec::new();
        if let Some(set) = scene.painted_set(story, task)
            && (!self.is_projected || projector::has_room_for_sets(self.geometry.at_rest(), self.scale))
        {
            shapes.extend(bearer.set_name(set, size));
        }
        match scene.shown_delay(story, task) {
            Some(delay) if self.is_projected => shapes.extend(bearer.short_delay(delay, size)),
            Some(delay) => shapes.extend(bearer.delay_badge(delay)),
            None => {}
        }
        shapes
    }
}

impl Bearer<'_> {
    fn set_name(&self, set: usize, size: f64) -> Vec<Shape> {
        let text = msg!("chart.set", i = set);
        let width = message_width(&text, size);
        let spot = self.clearest_spot(Side::Left, Size { width, height: size }, width);
        spot.holding(Shape::text(spot.right_end(), size, Align::End, &text).filled(Ink::Hue(set)))
    }

    fn short_delay(&self, delay: Time, size: f64) -> Vec<Shape> {
        let text = msg!("chart.delay-short", delay);
        let width = message_width(&text, size);
        let spot = self.clearest_spot(Side::Right, Size { width, height: size }, width);
        spot.holding(Shape::text(spot.region.centre(), size, Align::Middle, &text).bold().filled(Ink::Late))
    }

    fn delay_badge(&self, delay: Time) -> [Shape; 2] {
        let text = msg!("chart.delay", delay);
        let size = Size { width: label::badge_width(&text), height: BADGE_HEIGHT };
        label::badge(self.clearest_spot(Side::Right, size, BADGE_OVERHANG).right_end(), &text)
    }

    /// The first of those that the fewest arcs touch, and then that cover the fewest other tasks or their dates.
    fn clearest_spot(&self, side: Side, label: Size, overhang: f64) -> Spot {
        let half = vec2(label.width, label.height) * 0.5;
        let spots = self.centres(label, overhang).map(|on_right| {
            let centre = match side {
                Side::Left => vec2(-on_right.x, on_right.y),
                Side::Right => on_right,
            };
            let in_drawing = self.body.centre + centre;
            let covered = Region::between(in_drawing - half, in_drawing + half);
            Spot {
                region: Region::between(centre - half, centre + half),
                arcs_touching: self.arcs.count_touching(covered),
                tasks_under: self.arcs.count_tasks_under(covered, Some(self.task)),
            }
        });
        spots.into_iter().min_by_key(|spot| (spot.arcs_touching, spot.tasks_under)).unwrap_or(spots[0])
    }

    /// On the right side: at the top corner, which it passes by `overhang`; on top; beside; and low down.
    fn centres(&self, label: Size, overhang: f64) -> [Vec2; 4] {
        const GAP: f64 = 3.0;
        let Capsule { elongation, radius, .. } = self.body;
        let beside = elongation + radius + GAP + label.width / 2.0;
        [
            vec2(elongation + radius + overhang - label.width / 2.0, -radius),
            // Off centre, since a badge at the other corner reaches past the middle.
            vec2((radius + label.width) / 2.0, -radius - GAP - label.height / 2.0),
            vec2(beside, 0.0),
            vec2(beside - GAP, radius - label.height / 2.0),
        ]
    }
}
