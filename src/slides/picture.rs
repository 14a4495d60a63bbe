//! Draws one picture of a slide for the area that it is given.

use std::rc::Rc;

use super::choice::PictureKind;
use crate::draw::{Figure, Form, Region, Size, Viewport, font, vec2};
use crate::figure::graph::projector::{self, MAX_TASKS_PROJECTED};
use crate::figure::graph::{Drawing, Geometry, implied};
use crate::figure::standalone::{self, Diagram};
use crate::figure::{Attention, list, number_lines, proof, scene_chart, sketch, spans, window};
use crate::model::Document;
use crate::story::panels::{LowerPanel, RuleSketch};
use crate::story::{Mark, Scene, Story};
use crate::text::{Message, msg};

/// A picture is shrunk this far to fit its area. A larger one shows only the part that the step is about.
const MIN_SCALE: f64 = 0.5;

pub struct SlidePicture {
    pub kind: PictureKind,
    pub figure: Figure,
    /// The factor by which the figure is scaled.
    pub scale: f64,
    /// The area in which the figure is centred.
    pub area: Region,
    /// Whether the figure had to be drawn smaller than is legible from the back of a room.
    pub is_shrunk: bool,
}

impl SlidePicture {
    /// The size of the figure once it is scaled.
    pub fn size(&self) -> Size {
        Size { width: self.figure.bounds.width() * self.scale, height: self.figure.bounds.height() * self.scale }
    }
}

/// Everything that the pictures of a slide are drawn from.
#[derive(Clone, Copy)]
pub struct Painter<'a> {
    /// It has a position for every task of the story.
    pub document: &'a Document,
    pub story: &'a Story,
    pub scene: &'a Scene,
    pub attention: Attention<'a>,
}

impl Painter<'_> {
    pub fn paint(self, kind: PictureKind, area: Region) -> SlidePicture {
        let size = Size { width: area.width(), height: area.height() };
        if kind == PictureKind::Graph {
            return self.graph(area, size);
        }
        let mut figure = self.figure(kind, size);
        enlarge_small_text(&mut figure);
        let scale = scale_to_fit(figure.bounds, size).min(1.0);
        SlidePicture { kind, figure, scale, area, is_shrunk: scale < 1.0 }
    }

    /// What a screen reader says in place of the picture.
    pub fn describe(self, kind: PictureKind) -> Message {
        let instance = &self.story.instance;
        let proof_picture = self.scene.proof_panel().and_then(|panel| panel.picture.as_ref());
        match (kind, proof_picture) {
            (PictureKind::Graph, _) => {
                msg!("editor.graph-name", tasks = instance.tasks().len(), arcs = instance.graph().arc_count())
            }
            (PictureKind::Proof, Some(picture)) => proof::describe(self.story, picture),
            (PictureKind::Chart | PictureKind::Proof, _) => msg!("chart.name", m = instance.processors()),
            (PictureKind::Bars, _) => msg!("spans.name"),
            (PictureKind::Search, _) => msg!("search.name"),
            (PictureKind::Window, _) => msg!("window.name"),
            (PictureKind::RuleSketch, _) => self.scene.sketch().map(RuleSketch::title).unwrap_or_default(),
            (PictureKind::List | PictureKind::ListStrip, _) => {
                msg!("deck.list", tasks = self.story.names(&self.story.solution().list[..self.scene.known.listed]))
            }
            (PictureKind::Candidates, _) => msg!("coffman-graham.candidates"),
            (PictureKind::Sets, _) => msg!("sets.name"),
        }
    }

    fn figure(self, kind: PictureKind, size: Size) -> Figure {
        let Self { document, story, scene, attention } = self;
        let whole = Viewport::whole(size.width, size.height);
        let dates = scene.dates_panel();
        let figure = match (kind, &scene.lower) {
            (PictureKind::Bars, _) => Some(self.bars(whole)),
            (PictureKind::Search, _) => dates
                .and_then(|dates| dates.search.as_ref())
                .map(|panel| number_lines::bisection(story, scene, panel, size.width)),
            (PictureKind::Window, _) => {
                scene.window().map(|panel| window::figure(story, scene, panel, attention, whole, false))
            }
            (PictureKind::RuleSketch, _) => scene.sketch().map(|sketch| sketch::figure(sketch, size)),
            (PictureKind::List, _) => Some(list::priority_list(story, scene, attention, size.width, true)),
            (PictureKind::ListStrip, _) => Some(list::priority_list(story, scene, attention, size.width, false)),
            (PictureKind::Candidates, Some(LowerPanel::Candidates(compared))) => {
                Some(list::candidates(story, scene, attention, size.width, compared))
            }
            (PictureKind::Chart, _) => Some(self.chart(whole)),
            (PictureKind::Proof, _) => self.proof(whole),
            (PictureKind::Sets, _) => Some(standalone::figure(Diagram::Sets, document, story, scene)),
            (PictureKind::Graph | PictureKind::Candidates, _) => None,
        };
        figure.unwrap_or_else(|| Figure::sized(1.0, 1.0))
    }

    fn subject_task(self) -> Option<usize> {
        self.scene.marks.tasks_with(Mark::Focus).next()
    }

    fn bars(self, whole: Viewport) -> Figure {
        let Self { story, scene, attention, .. } = self;
        let row = spans::locate(story, scene, whole, self.subject_task().unwrap_or(0));
        let all = spans::figure(story, scene, attention, Viewport { visible: row, ..whole }).bounds;
        let shown = part_around(row, all, whole.size());
        let mut figure = spans::figure(story, scene, attention, Viewport { visible: shown, ..whole });
        figure.bounds = shown;
        figure
    }

    fn chart(self, whole: Viewport) -> Figure {
        let Self { story, scene, attention, .. } = self;
        let mut grid = scene_chart::grid(story, scene.second_chart, whole);
        let subject = scene_chart::subject(story, scene).map(|interval| grid.region(interval)).unwrap_or_default();
        let all = Region { left: 0.0, right: grid.axis.right_edge(), ..subject };
        let Region { left, right, .. } = part_around(subject, all, whole.size());
        grid.visible = Region { left, right, ..Region::EVERYTHING };
        let mut figure = scene_chart::on_grid(story, scene, attention, &grid);
        if right - left < all.width() {
            figure.bounds = Region { left, right, ..figure.bounds };
        }
        figure
    }

    fn proof(self, whole: Viewport) -> Option<Figure> {
        let figures = proof::figures(self.story, self.scene, self.scene.proof_panel()?, self.attention, whole);
        let mut figure = figures.chart.unwrap_or_default();
        figure.append_below(figures.picture.unwrap_or_default());
        let Region { left, right, .. } = part_around(figures.subject, figure.bounds, whole.size());
        figure.bounds = Region { left, right, ..figure.bounds };
        Some(figure)
    }

    fn graph(self, area: Region, size: Size) -> SlidePicture {
        let geometry = Geometry::of(self.document);
        let dimmed = &implied::faded_in(self.scene, self.story.instance.graph());
        let whole =
            Drawing { dimmed, attention: self.attention, ..Drawing::whole(geometry, Some((self.story, self.scene))) };
        let (figure, natural_scale) = if geometry.task_count() <= MAX_TASKS_PROJECTED {
            let projector::Fit { scale, stretch, bounds } = projector::fit(geometry, size);
            let drawing = Drawing { geometry: Geometry { stretch, ..geometry }, scale, is_projected: true, ..whole };
            let mut figure = drawing.figure();
            figure.bounds = bounds;
            (figure, scale)
        } else {
            let scale = geometry.bounds().map_or(1.0, |bounds| scale_to_fit(bounds, size)).min(1.0);
            (Drawing { scale, ..whole }.figure(), 1.0)
        };
        const ROUNDING_ERROR: f64 = 0.999;
        let scale = scale_to_fit(figure.bounds, size).min(natural_scale);
        SlidePicture {
            kind: PictureKind::Graph,
            figure,
            scale,
            area,
            is_shrunk: scale < natural_scale * ROUNDING_ERROR,
        }
    }
}

fn scale_to_fit(bounds: Region, size: Size) -> f64 {
    (size.width / bounds.width()).min(size.height / bounds.height())
}

/// Returns `all` if it can be shrunk to `size`. Otherwise returns a part of that size around `subject`.
fn part_around(subject: Region, all: Region, size: Size) -> Region {
    let along = |centre: f64, start: f64, end: f64, length: f64| {
        if (end - start) * MIN_SCALE <= length {
            return (start, end);
        }
        let first = (centre - length / 2.0).min(end - length).max(start);
        (first, first + length)
    };
    let (left, right) = along(subject.centre().x, all.left, all.right, size.width);
    let (top, bottom) = along(subject.centre().y, all.top, all.bottom, size.height);
    Region::between(vec2(left, top), vec2(right, bottom))
}

/// The workbench's smallest labels are a little too small for a room.
fn enlarge_small_text(figure: &mut Figure) {
    for shape in figure.items.iter_mut().flat_map(|item| &mut Rc::make_mut(item).shapes) {
        if let Form::Text { size, .. } = &mut shape.form {
            *size = size.max(font::AXIS);
        }
    }
}
