//! What has been found about a task, written beside it: its set on the left, and its delay on the right.

use super::drawing::Drawing;
use super::projector;
use super::spots::{Request, Side, Spot, Spots};
use crate::draw::label::{self, BADGE_HEIGHT, message_width};
use crate::draw::{Align, Ink, Shape, Size, Vec2, font, vec2};
use crate::model::Time;
use crate::text::msg;

/// How far a badge at the top right corner of its task sticks out.
const BADGE_OVERHANG: f64 = 14.0;

impl Drawing<'_> {
    /// The labels of each of these tasks, relative to its centre.
    pub(super) fn findings(&self, tasks: &[usize], mut spots: Spots) -> Vec<Vec<Shape>> {
        let mut findings = vec![Vec::new(); tasks.len()];
        let Some((story, scene)) = self.lecture.filter(|_| self.has_annotations()) else { return findings };
        let size = if self.is_projected { font::LABEL / self.scale } else { font::HEADING };

        // The delays come first in the story, and must not move when the sets follow.
        for (&task, shapes) in tasks.iter().zip(&mut findings) {
            match scene.shown_delay(story, task) {
                Some(delay) if self.is_projected => shapes.extend(short_delay(task, delay, size, &mut spots)),
                Some(delay) => shapes.extend(delay_badge(task, delay, &mut spots)),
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
}

fn set_name(task: usize, set: usize, size: f64, spots: &mut Spots) -> Vec<Shape> {
    let text = msg!("chart.set", i = set);
    let width = message_width(&text, size);
    let spot = spots.take(&Request { task, side: Side::Left, size: Size { width, height: size }, overhang: width });
    backed(&spot, Shape::text(right_end(&spot), size, Align::End, &text).filled(Ink::Hue(set)))
}

fn short_delay(task: usize, delay: Time, size: f64, spots: &mut Spots) -> Vec<Shape> {
    let text = msg!("chart.delay-short", delay);
    let width = message_width(&text, size);
    let spot = spots.take(&Request { task, side: Side::Right, size: Size { width, height: size }, overhang: width });
    backed(&spot, Shape::text(spot.region.centre(), size, Align::Middle, &text).bold().filled(Ink::Late))
}

fn delay_badge(task: usize, delay: Time, spots: &mut Spots) -> [Shape; 2] {
    let text = msg!("chart.delay", delay);
    let size = Size { width: label::badge_width(&text), height: BADGE_HEIGHT };
    let spot = spots.take(&Request { task, side: Side::Right, size, overhang: BADGE_OVERHANG });
    label::badge(right_end(&spot), &text)
}

fn right_end(spot: &Spot) -> Vec2 {
    vec2(spot.region.right, spot.region.centre().y)
}

/// So that a line passes behind the text.
fn backed(spot: &Spot, text: Shape) -> Vec<Shape> {
    let backing = Shape::rounded(spot.region, spot.region.height() / 2.0).filled(Ink::Paper);
    if spot.is_on_line { vec![backing, text] } else { vec![text] }
}
