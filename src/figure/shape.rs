//! The few shapes that figures are made of. Units are CSS pixels, and y grows downwards.

use std::collections::HashSet;
use std::rc::Rc;

use super::{Ink, Run, label};
use crate::model::Time;
use crate::text::Message;

pub type Spot = (f64, f64);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Region {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Region {
    pub const EVERYTHING: Self = Self { left: -1e18, top: -1e18, right: 1e18, bottom: 1e18 };

    pub fn new(left: f64, top: f64, width: f64, height: f64) -> Self {
        Self { left, top, right: left + width, bottom: top + height }
    }

    pub fn between((x1, y1): Spot, (x2, y2): Spot) -> Self {
        Self { left: x1.min(x2), top: y1.min(y2), right: x1.max(x2), bottom: y1.max(y2) }
    }

    pub fn width(&self) -> f64 {
        self.right - self.left
    }

    pub fn height(&self) -> f64 {
        self.bottom - self.top
    }

    pub fn centre(&self) -> Spot {
        ((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    pub fn grown(&self, margin: f64) -> Self {
        Self {
            left: self.left - margin,
            top: self.top - margin,
            right: self.right + margin,
            bottom: self.bottom + margin,
        }
    }

    pub fn union(self, other: Self) -> Self {
        Self::between(
            (self.left.min(other.left), self.top.min(other.top)),
            (self.right.max(other.right), self.bottom.max(other.bottom)),
        )
    }

    pub fn contains(&self, (x, y): Spot) -> bool {
        self.left <= x && x <= self.right && self.top <= y && y <= self.bottom
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.left <= other.right && other.left <= self.right && self.top <= other.bottom && other.top <= self.bottom
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Move(Spot),
    Line(Spot),
    /// A quadratic curve: its control point and its end.
    Curve(Spot, Spot),
    Close,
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
        at: Spot,
        size: f64,
        align: Align,
        runs: Vec<Run>,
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
        2.0 + 1.5 * self.width
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub form: Form,
    pub fill: Option<Ink>,
    pub stroke: Option<Stroke>,
}

impl Shape {
    pub fn rounded(region: Region, radius: f64) -> Self {
        let radius = radius.min(region.width() / 2.0).min(region.height() / 2.0);
        Self { form: Form::Box { region, radius }, fill: None, stroke: None }
    }

    pub fn dot(centre: Spot, radius: f64) -> Self {
        Self::rounded(Region::between(centre, centre).grown(radius), radius)
    }

    pub fn path(segments: Vec<Segment>) -> Self {
        Self { form: Form::Path(segments), fill: None, stroke: None }
    }

    pub fn line(spots: &[Spot]) -> Self {
        let segments = spots
            .iter()
            .enumerate()
            .map(|(index, &spot)| if index == 0 { Segment::Move(spot) } else { Segment::Line(spot) });
        Self::path(segments.collect())
    }

    pub fn polygon(corners: &[Spot]) -> Self {
        let mut shape = Self::line(corners);
        if let Form::Path(segments) = &mut shape.form {
            segments.push(Segment::Close);
        }
        shape
    }

    pub fn diamond((x, y): Spot, radius: f64) -> Self {
        Self::polygon(&[(x - radius, y), (x, y - radius), (x + radius, y), (x, y + radius)])
    }

    /// The head of an arrow that comes from the direction of `from`.
    pub fn arrowhead(from: Spot, (x, y): Spot, length: f64) -> Self {
        let distance = (x - from.0).hypot(y - from.1).max(1e-6);
        let (dx, dy) = ((x - from.0) / distance * length, (y - from.1) / distance * length);
        Self::polygon(&[(x, y), (x - dx + dy * 0.42, y - dy - dx * 0.42), (x - dx - dy * 0.42, y - dy + dx * 0.42)])
    }

    /// Text whose capitals are centred on the height `y`.
    pub fn text((x, y): Spot, size: f64, align: Align, text: &Message) -> Self {
        let form = Form::Text { at: (x, y + size * 0.36), size, align, runs: label::runs(text) };
        Self { form, fill: Some(Ink::Text), stroke: None }
    }

    pub fn bold(mut self) -> Self {
        if let Form::Text { runs, .. } = &mut self.form {
            runs.iter_mut().for_each(|run| run.is_bold = !run.is_symbol);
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
}

/// What an item stands for, so that the page can label it and react to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// Scenery, numbered by its figure.
    Layer(usize),
    Task(usize),
    Placed {
        task: usize,
        slot: Time,
    },
    /// The dates under a task in the graph.
    Dates(usize),
    Arc(usize, usize),
    Shift(Time),
}

impl Subject {
    pub fn task(self) -> Option<usize> {
        match self {
            Subject::Task(task) | Subject::Placed { task, .. } => Some(task),
            _ => None,
        }
    }
}

/// Shapes that move together. No two items of a figure have the same subject.
#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub subject: Subject,
    /// The origin of its shapes.
    pub at: Spot,
    pub shapes: Vec<Shape>,
}

impl Item {
    /// Whether it is a task or an arc that the step's highlighter is on.
    pub fn is_marked(&self) -> bool {
        let is_highlight = |shape: &Shape| shape.stroke.is_some_and(|stroke| stroke.ink == Ink::Mark);
        !matches!(self.subject, Subject::Layer(_)) && self.shapes.iter().any(is_highlight)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Figure {
    pub bounds: Region,
    /// From back to front.
    pub items: Vec<Rc<Item>>,
    layers: usize,
}

impl Figure {
    pub fn new(bounds: Region) -> Self {
        Self { bounds, ..Self::default() }
    }

    pub fn add(&mut self, subject: Subject, at: Spot, shapes: Vec<Shape>) {
        self.items.push(Rc::new(Item { subject, at, shapes }));
    }

    pub fn layer(&mut self, shapes: Vec<Shape>) {
        self.layers += 1;
        self.add(Subject::Layer(self.layers), (0.0, 0.0), shapes);
    }

    /// Both figures must have their top at 0.
    pub fn append_below(&mut self, other: Figure) {
        let present: HashSet<usize> = self.items.iter().filter_map(|item| item.subject.task()).collect();
        for Item { subject, at, shapes } in other.items.into_iter().map(Rc::unwrap_or_clone) {
            // A task that is here already can come again only as scenery.
            let is_new = subject.task().is_some_and(|task| !present.contains(&task));
            self.layers += usize::from(!is_new);
            let subject = if is_new { subject } else { Subject::Layer(self.layers) };
            self.add(subject, (at.0, at.1 + self.bounds.bottom), shapes);
        }
        self.bounds = Region { bottom: self.bounds.bottom + other.bounds.bottom, ..self.bounds.union(other.bounds) };
    }
}
