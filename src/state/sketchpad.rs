//! Turns pointer input on the graph into actions. A mouse, a pen and a finger are treated alike,
//! and a drag changes the document once, when it ends.

use super::camera::Camera;
use super::{Action, Edit, Select, State};
use crate::draw::Region;
use crate::figure::graph::{CLOSE_UP, Geometry, Hit};
use crate::model::Point;

type Spot = (f64, f64);

const DOUBLE_TAP_MILLISECONDS: f64 = 450.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Pen {
    /// Does everything, by where a gesture starts.
    #[default]
    Move,
    Task,
    Arc,
    Several,
}

#[derive(Clone, Copy, Debug)]
pub struct Pointer {
    pub id: i32,
    /// In the view's pixels.
    pub at: Spot,
    pub is_touch: bool,
    /// Shift or the like is held, to add to the selection.
    pub adds: bool,
    pub milliseconds: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Drag {
    Pan,
    /// In rising order.
    Tasks(Vec<usize>),
    Arc(usize),
    Marquee,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Nothing,
    Knob(usize),
    Graph(Hit),
}

impl Target {
    pub fn task(self) -> Option<usize> {
        match self {
            Target::Knob(task) | Target::Graph(Hit::Body(task) | Hit::Rim(task) | Hit::Dates(task)) => Some(task),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
struct Press {
    start: Spot,
    target: Target,
    /// Set once the pointer has gone too far for a tap.
    drag: Option<Drag>,
}

/// The field of the in-place editor that takes the focus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Name,
    Release,
    Due,
}

#[derive(Clone, Debug, Default)]
pub struct Sketchpad {
    pub pen: Pen,
    /// `None` while the view follows the drawing.
    pub camera: Option<Camera>,
    /// The first task of a tap–tap arc.
    pub arc_from: Option<usize>,
    pub editing: Option<(usize, Field)>,
    /// Where the pointer is in the drawing, and what it is over.
    pub pointing: Option<(Spot, Target)>,
    down: Vec<Pointer>,
    press: Option<Press>,
    last_tap: Option<Pointer>,
    /// The count of layouts and of tasks that all this refers to.
    seen: (u32, usize),
}

fn distance(a: Spot, b: Spot) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

impl Sketchpad {
    pub fn camera(&self, state: &State, size: Spot) -> Camera {
        let kept = self.camera.and_then(|camera| camera.resized(size));
        kept.unwrap_or_else(|| Camera::fitting(Geometry::of(state.document()).bounds(), size))
    }

    /// The drag under way, with its start and its present point in the drawing.
    pub fn drag(&self) -> Option<(&Drag, Spot, Spot)> {
        let press = self.press.as_ref()?;
        Some((press.drag.as_ref()?, press.start, self.pointing?.0))
    }

    /// Whether the press under way could only pan a drawing that is all in view, so the page may scroll instead.
    pub fn can_yield(&self, state: &State, camera: Camera) -> bool {
        let (seen, bounds) = (camera.region().grown(30.0), Geometry::of(state.document()).bounds());
        let is_on_nothing = |press: &Press| press.target.task().is_none() && press.drag.is_none();
        self.pen != Pen::Several
            && self.press.as_ref().is_some_and(is_on_nothing)
            && bounds.is_none_or(|bounds| seen.union(bounds) == seen)
    }

    /// The task that shows its knob for drawing an arc.
    pub fn knob(&self, state: &State, camera: Camera) -> Option<usize> {
        let is_idle =
            self.pen == Pen::Move && self.drag().is_none() && self.arc_from.is_none() && camera.scale >= CLOSE_UP;
        self.pointing.and_then(|(_, target)| target.task()).or(state.selection.single()).filter(|_| is_idle)
    }

    /// Drops whatever is half done if the tasks are no longer the same, and fits a rearranged drawing.
    pub fn keep_up(&mut self, state: &State) {
        let seen = (state.layouts, state.document().positions.len());
        if seen != self.seen {
            *self =
                Self { pen: self.pen, camera: self.camera.filter(|_| seen.0 == self.seen.0), seen, ..Self::default() };
        }
    }

    /// The pointer has left the canvas, or the browser has taken it over.
    pub fn lose(&mut self, id: i32) {
        self.down.retain(|other| other.id != id);
        if self.down.is_empty() {
            (self.press, self.pointing) = (None, None);
        }
    }

    fn target(&self, state: &State, camera: Camera, pointer: Pointer) -> Target {
        let (geometry, spot) = (Geometry::of(state.document()), camera.to_drawing(pointer.at));
        let slack = if pointer.is_touch { 14.0 } else { 8.0 } / camera.scale;
        let hit = geometry.hit(spot.into(), slack, camera.scale >= CLOSE_UP);
        let knob = self
            .knob(state, camera)
            .filter(|&task| task < geometry.task_count() && distance(geometry.knob(task).into(), spot) <= 7.0 + slack);
        match (hit, knob) {
            (Some(hit @ Hit::Body(_)), _) | (Some(hit), None) => Target::Graph(hit),
            (_, Some(task)) => Target::Knob(task),
            (None, None) => Target::Nothing,
        }
    }

    pub fn press(&mut self, state: &State, camera: Camera, pointer: Pointer) {
        // The view must hold still under an edit.
        self.camera = Some(camera);
        self.editing = None;
        self.down.retain(|other| other.id != pointer.id && other.is_touch && pointer.is_touch);
        self.down.push(pointer);
        let (start, target) = (camera.to_drawing(pointer.at), self.target(state, camera, pointer));
        self.pointing = Some((start, target));
        self.press = Some(Press { start, target, drag: (self.down.len() > 1).then_some(Drag::Pan) });
    }

    fn begin_drag(&self, state: &State, target: Target, pointer: Pointer) -> Drag {
        match (target, target.task()) {
            (_, Some(task)) if self.pen == Pen::Arc => Drag::Arc(task),
            (Target::Knob(task), _) => Drag::Arc(task),
            // A fingertip is too blunt to tell the rim from the body, so it has the knob.
            (Target::Graph(Hit::Rim(task)), _) if self.pen == Pen::Move && !pointer.is_touch => Drag::Arc(task),
            (_, Some(task)) if state.attention().is_selected(task) => Drag::Tasks(state.selection.tasks.to_vec()),
            (_, Some(task)) => Drag::Tasks(vec![task]),
            _ if pointer.adds || self.pen == Pen::Several => Drag::Marquee,
            _ => Drag::Pan,
        }
    }

    pub fn travel(&mut self, state: &State, camera: Camera, pointer: Pointer) -> Option<Action> {
        let Some(index) = self.down.iter().position(|other| other.id == pointer.id) else {
            let target = self.target(state, camera, pointer);
            self.pointing = Some((camera.to_drawing(pointer.at), target));
            return (target.task() != state.hovered).then_some(Action::Hover(target.task()));
        };
        let before = std::mem::replace(&mut self.down[index], pointer).at;
        if let [first, second, ..] = self.down[..] {
            let other = if index == 0 { second.at } else { first.at };
            let factor = distance(pointer.at, other).max(1.0) / distance(before, other).max(1.0);
            let middle = ((pointer.at.0 + other.0) / 2.0, (pointer.at.1 + other.1) / 2.0);
            self.camera = Some(
                camera
                    .panned(((pointer.at.0 - before.0) / 2.0, (pointer.at.1 - before.1) / 2.0))
                    .zoomed(factor, middle),
            );
            return None;
        }
        let mut press = self.press.take()?;
        if press.drag.is_none()
            && distance(camera.to_view(press.start), pointer.at) > if pointer.is_touch { 9.0 } else { 4.0 }
        {
            press.drag = Some(self.begin_drag(state, press.target, pointer));
        }
        let target = match press.drag {
            Some(Drag::Pan) => {
                self.camera = Some(camera.panned((pointer.at.0 - before.0, pointer.at.1 - before.1)));
                Target::Nothing
            }
            Some(Drag::Arc(_)) => self.target(state, camera, pointer),
            _ => press.target,
        };
        self.pointing = Some((camera.to_drawing(pointer.at), target));
        self.press = Some(press);
        None
    }

    pub fn release(&mut self, state: &State, camera: Camera, pointer: Pointer) -> Option<Action> {
        self.down.retain(|other| other.id != pointer.id);
        let Press { start, target, drag } = self.press.take_if(|_| self.down.is_empty())?;
        let (geometry, end) = (Geometry::of(state.document()), camera.to_drawing(pointer.at));
        self.pointing = self.pointing.filter(|_| !pointer.is_touch);
        let Some(drag) = drag else { return self.tap(state, target, start, pointer) };
        self.last_tap = None;
        match drag {
            Drag::Pan => None,
            Drag::Tasks(tasks) => {
                Some(Action::Edit(Edit::MoveTasks(tasks, Point::near(end.0 - start.0, end.1 - start.1))))
            }
            Drag::Arc(from) => {
                self.arc_from = None;
                let to = geometry.task_near(end.into(), 16.0 / camera.scale).filter(|near| near.task != from)?.task;
                Some(Action::Edit(Edit::AddArc(from, to)))
            }
            Drag::Marquee => {
                let inside = (0..geometry.task_count())
                    .filter(|&task| Region::between(start.into(), end.into()).contains(geometry.centre(task)));
                Some(Action::Select(Select::Tasks(inside.chain(state.selection.tasks.iter().copied()).collect())))
            }
        }
    }

    fn tap(&mut self, state: &State, target: Target, spot: Spot, pointer: Pointer) -> Option<Action> {
        let follows = |last: Pointer| {
            pointer.milliseconds - last.milliseconds < DOUBLE_TAP_MILLISECONDS && distance(last.at, pointer.at) < 20.0
        };
        let is_double = self.last_tap.take().is_some_and(follows);
        let select = |task: usize| Some(Action::Select(Select::Tasks(vec![task])));
        if let Some(from) = self.arc_from.take() {
            return target.task().filter(|&to| to != from).map(|to| Action::Edit(Edit::AddArc(from, to)));
        }
        match (target, target.task()) {
            (_, Some(task)) if self.pen == Pen::Arc || target == Target::Knob(task) => {
                self.arc_from = Some(task);
                select(task)
            }
            (_, Some(task)) if self.pen == Pen::Several || pointer.adds => Some(Action::Select(Select::Toggle(task))),
            (Target::Graph(Hit::Dates(task)), _) => {
                let is_left = spot.0 < Geometry::of(state.document()).centre(task).x - 14.0;
                self.editing = Some((task, if is_left { Field::Release } else { Field::Due }));
                select(task)
            }
            (_, Some(task)) => {
                self.editing = is_double.then_some((task, Field::Name));
                self.last_tap = Some(pointer);
                select(task)
            }
            (Target::Graph(Hit::Arc(from, to)), _) if self.pen != Pen::Task => {
                Some(Action::Select(Select::Arc(from, to)))
            }
            _ if is_double || self.pen == Pen::Task => Some(Action::Edit(Edit::AddTask(Point::near(spot.0, spot.1)))),
            _ => {
                self.last_tap = Some(pointer);
                Some(Action::Select(Select::Tasks(Vec::new())))
            }
        }
    }
}
