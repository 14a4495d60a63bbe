//! One task of the graph, with its name and its dates. All relative to its centre.

use super::dates;
use super::drawing::Drawing;
use super::geometry::RADIUS;
use super::projector;
use crate::draw::label::{self, text_width};
use crate::draw::{Align, Ink, Region, Shape, Vec2, font};
use crate::figure::style::{TaskStyle, name_of};

impl Drawing<'_> {
    pub(super) fn style(&self, task: usize) -> TaskStyle {
        let mut style = match self.lecture {
            Some((story, scene)) => TaskStyle::in_scene(story, scene, task, self.attention),
            None => TaskStyle::plain(task, self.attention),
        };
        if self.cycle.contains(&task) {
            style.ring = Some(Ink::Late);
        }
        style
    }

    pub(super) fn task(&self, task: usize) -> Vec<Shape> {
        const HALO: f64 = 5.0;
        const MAX_HALO_SCALE: f64 = 2.0;
        const MAX_OUTLINE_SCALE: f64 = 5.0;
        let radius = RADIUS * self.geometry.magnification;
        let half_width = self.geometry.elongation(task) + radius;
        let body = Region::new(-half_width, -radius, 2.0 * half_width, 2.0 * radius);
        let mut shapes = self.style(task).shapes(body, radius, HALO * self.line_scale().min(MAX_HALO_SCALE));
        for stroke in shapes.iter_mut().filter_map(|shape| shape.stroke.as_mut()) {
            stroke.width *= self.line_scale().min(MAX_OUTLINE_SCALE);
        }
        shapes.extend(self.name(task, body).map(|name| name.role("name")));
        shapes
    }

    /// Draws the task's name, or returns `None` if the name would be too small to read.
    fn name(&self, task: usize, body: Region) -> Option<Shape> {
        const PADDING: f64 = 12.0;
        const LARGEST: f64 = 64.0;
        let name = name_of(&self.geometry.document.instance, task);
        let width = body.width() - PADDING;
        let fitted = if self.is_projected && projector::name_size(self.scale) > font::SMALLEST_NAME {
            label::cut(name, projector::name_size(self.scale), body.width())
        } else {
            let legible = font::SMALL / self.scale;
            let filling = width / text_width(name.text, 1.0);
            label::fit(name, legible.min(filling).clamp(font::NAME, LARGEST), width)
        };
        (fitted.size * self.scale >= font::SMALLEST_ON_SCREEN).then(|| fitted.shape(Vec2::ZERO, Align::Middle))
    }

    pub(super) fn dates(&self, task: usize) -> Vec<Shape> {
        let given = &self.geometry.document.instance.tasks()[task];
        if let Some((story, scene)) = self.lecture.filter(|(story, _)| !story.is_garey_johnson()) {
            let texts = dates::under_other_rule(story, scene, task);
            if !self.is_projected {
                return dates::shapes(&texts, self.scale);
            }
            // On a projector there is space for one label, and the last is the one that the rule sorts by.
            let last = &texts[texts.len().saturating_sub(1)..];
            return dates::on_one_line(last, font::LABEL / self.scale, RADIUS * self.geometry.magnification);
        }
        match self.lecture.map(|(_, scene)| scene) {
            Some(scene) if self.is_projected => {
                dates::in_question(given, task, scene, font::LABEL / self.scale, RADIUS * self.geometry.magnification)
            }
            scene => dates::shapes(&dates::texts(given, task, scene), self.scale),
        }
    }
}
