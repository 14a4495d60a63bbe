//! Boxes, paths and text, with their paint.

use super::geometry::{Region, Vec2, vec2};
use super::ink::Ink;
use super::motion::{Entrance, Role};
use super::run::TextRun;
use crate::text::Message;

/// The ratio of an arrowhead's half width to its length.
const ARROWHEAD_SPREAD: f64 = 0.42;
/// Half the height of a capital letter, as a fraction of the font size.
const HALF_CAPITAL: f64 = 0.36;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Move(Vec2),
    Line(Vec2),
    /// A quadratic curve.
    Curve {
        control: Vec2,
        end: Vec2,
    },
    Close,
}

impl Segment {
    /// A straight line that is not joined to the rest of its path.
    pub fn separate_line(start: Vec2, end: Vec2) -> [Self; 2] {
        [Self::Move(start), Self::Line(end)]
    }

    pub fn polyline(points: &[Vec2]) -> Vec<Self> {
        let mut segments = Vec::new();
        for &point in points {
            segments.push(if segments.is_empty() { Self::Move(point) } else { Self::Line(point) });
        }
        segments
    }

    pub fn polygon(corners: &[Vec2]) -> Vec<Self> {
        let mut segments = Self::polyline(corners);
        segments.push(Self::Close);
        segments
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Start,
    Middle,
    End,
}

impl Align {
    /// Its name in SVG.
    pub fn anchor(self) -> &'static str {
        match self {
            Align::Start => "start",
            Align::Middle => "middle",
            Align::End => "end",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    Box {
        region: Region,
        radius: f64,
    },
    Path(Vec<Segment>),
    /// `at` is on the baseline.
    Text {
        at: Vec2,
        size: f64,
        align: Align,
        runs: Vec<TextRun>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub ink: Ink,
    pub width: f64,
    pub dashed: bool,
}

impl Stroke {
    /// The length of a dash and of a gap.
    pub fn dash(&self) -> f64 {
        const SHORTEST: f64 = 2.0;
        const PER_WIDTH: f64 = 1.5;
        SHORTEST + PER_WIDTH * self.width
    }
}

/// Text starts in [`Ink::Text`]. Any other shape is invisible until it is `filled` or `stroked`.
#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub form: Form,
    pub fill: Option<Ink>,
    pub stroke: Option<Stroke>,
    pub role: Option<Role>,
    pub entrance: Entrance,
}

impl Shape {
    fn new(form: Form) -> Self {
        Self { form, fill: None, stroke: None, role: None, entrance: Entrance::Fade }
    }

    pub fn rounded(region: Region, radius: f64) -> Self {
        let radius = radius.min(region.width() / 2.0).min(region.height() / 2.0);
        Self::new(Form::Box { region, radius })
    }

    pub fn dot(centre: Vec2, radius: f64) -> Self {
        Self::rounded(Region::around(centre, radius), radius)
    }

    pub fn path(segments: Vec<Segment>) -> Self {
        Self::new(Form::Path(segments))
    }

    pub fn line(points: &[Vec2]) -> Self {
        Self::path(Segment::polyline(points))
    }

    pub fn polygon(corners: &[Vec2]) -> Self {
        Self::path(Segment::polygon(corners))
    }

    pub fn diamond(Vec2 { x, y }: Vec2, radius: f64) -> Self {
        Self::polygon(&[vec2(x - radius, y), vec2(x, y - radius), vec2(x + radius, y), vec2(x, y + radius)])
    }

    /// The head of an arrow that comes from the direction of `from`.
    pub fn arrowhead(from: Vec2, tip: Vec2, length: f64) -> Self {
        let along = from.direction_to(tip) * length;
        let across = along.turned_left() * ARROWHEAD_SPREAD;
        Self::polygon(&[tip, tip - along + across, tip - along - across])
    }

    /// Text whose capitals are centred on the height of `at`.
    pub fn text(at: Vec2, size: f64, align: Align, text: &Message) -> Self {
        let on_baseline = vec2(at.x, at.y + size * HALF_CAPITAL);
        let form = Form::Text { at: on_baseline, size, align, runs: TextRun::all(text) };
        Self::new(form).filled(Ink::Text)
    }

    /// Makes the text bold, except for mathematical symbols.
    pub fn bold(mut self) -> Self {
        if let Form::Text { runs, .. } = &mut self.form {
            for run in runs {
                run.is_bold = !run.is_symbol;
            }
        }
        self
    }

    pub fn filled(self, ink: Ink) -> Self {
        Self { fill: Some(ink), ..self }
    }

    pub fn stroked(self, ink: Ink, width: f64) -> Self {
        Self { stroke: Some(Stroke { ink, width, dashed: false }), ..self }
    }

    pub fn dashed(self, dashed: bool) -> Self {
        Self { stroke: self.stroke.map(|stroke| Stroke { dashed, ..stroke }), ..self }
    }

    /// Gives the shape a role, so that it can glide from one figure to the next.
    pub fn role(self, name: &'static str) -> Self {
        self.numbered_role(name, 0)
    }

    pub fn numbered_role(self, name: &'static str, number: i64) -> Self {
        Self { role: Some(Role { name, number }), ..self }
    }

    pub fn entering(self, entrance: Entrance) -> Self {
        Self { entrance, ..self }
    }
}
