//! What has been found about a task, written beside it: its set on the left, and its delay on the right.

use super::drawing::Drawing;
use super::projector;
use super::spots::{LabelSide, Spot, SpotRequest, Spots};
use crate::draw::label::{self, BADGE_HEIGHT, message_width};
use crate::draw::{Align, Ink, Shape, Size, Vec2, font, vec2};
use crate::model::Time;
use crate::text::{Message, msg};

/// How far a badge at the top right corner of its task sticks out.
const BADGE_OVERHANG: f64 = 14.0;
/// From further off a badge cannot be read, and a delay is written short, in larger type.
const MIN_SCALE_OF_BADGE: f64 = 0.75;

impl Drawing<'_> {
    /// Returns the labels of each of `tasks`, relative to the task's centre.
    pub(super) fn findings(&self, tasks: &[usize], mut spots: Spots) -> Vec<Vec<Shape>> {
        let mut findings = vec![Vec::new(); tasks.len()];
        let Some((story, scene)) = self.lecture.filter(|_| self.has_annotations()) else { return findings };
        let size = self.size_of_findings();
        let has_badges = !self.is_projected && self.scale >= MIN_SCALE_OF_BADGE;

        // The delays are positioned first, because they appear first in the story and must not move when the sets
        // appear.
        for (&task, shapes) in tasks.iter().zip(&mut findings) {
            match scene.shown_delay(story, task) {
                Some(delay) if has_badges => shapes.extend(delay_badge(task, delay, &mut spots)),
                Some(delay) => shapes.extend(short_delay(task, delay, size, &mut spots)),
                None => {}
            }
        }
        if self.is_projected && !projector::has_room_for_sets(self.geometry.at_rest(), self.scale) {
            return findings;
        }
        for (&task, shapes) in tasks.iter().zip(&mut findings) {
            if let Some(set) = scene.painted_set(story, task) {
                shapes.extend(set_name(task, set, size, &mut spots));
            }
        }
        findings
    }

    fn size_of_findings(&self) -> f64 {
        if self.is_projected { font::LABEL / self.scale } else { font::HEADING.max(font::TINY / self.scale) }
    }
}

fn set_name(task: usize, set: usize, size: f64, spots: &mut Spots) -> Vec<Shape> {
    let text = msg!("chart.set", i = set);
    let spot = spots.take(&request_for_text(task, LabelSide::Left, &text, size));
    backed(&spot, Shape::text(right_end(&spot), size, Align::End, &text).filled(Ink::Hue(set)))
}

fn short_delay(task: usize, delay: Time, size: f64, spots: &mut Spots) -> Vec<Shape> {
    let text = msg!("chart.delay-short", delay);
    let spot = spots.take(&request_for_text(task, LabelSide::Right, &text, size));
    backed(&spot, Shape::text(spot.region.centre(), size, Align::Middle, &text).bold().filled(Ink::Late))
}

fn delay_badge(task: usize, delay: Time, spots: &mut Spots) -> [Shape; 2] {
    let text = msg!("chart.delay", delay);
    let size = Size { width: label::badge_width(&text), height: BADGE_HEIGHT };
    let spot = spots.take(&SpotRequest { task, side: LabelSide::Right, size, overhang: BADGE_OVERHANG });
    label::badge(right_end(&spot), &text)
}

/// Returns the space request for a text label. Unlike a badge, a text label lies wholly outside its task.
fn request_for_text(task: usize, side: LabelSide, text: &Message, size: f64) -> SpotRequest {
    let width = message_width(text, size);
    SpotRequest { task, side, size: Size { width, height: size }, overhang: width }
}

fn right_end(spot: &Spot) -> Vec2 {
    vec2(spot.region.right, spot.region.centre().y)
}

/// Adds an opaque backing to the text if a line passes through its spot.
fn backed(spot: &Spot, text: Shape) -> Vec<Shape> {
    let backing = Shape::rounded(spot.region, spot.region.height() / 2.0).filled(Ink::Paper);
    if spot.is_on_line { vec![backing, text] } else { vec![text] }
}
