//! What the canvas shows: the graph, the gesture in progress over it, and both in words.

use yew::prelude::*;

use crate::draw::{Figure, Ink, Region, Shape, Vec2, vec2};
use crate::figure::graph::{self, Curve, Drawing, Geometry};
use crate::state::camera::Camera;
use crate::state::sketchpad::{Drag, Pen, Sketchpad};
use crate::state::{Lecture, State};
use crate::text::{Message, msg, plain};
use crate::ui::store::Store;
use crate::ui::widgets::items;

/// Up to this size a new result comes within a frame or two, so the old colours stay meanwhile.
const MOST_TASKS_KEEPING_COLOURS: usize = 300;

#[derive(PartialEq, Properties)]
pub struct PictureProps {
    pub store: Store,
    pub scale: f64,
    pub visible: Region,
    pub dragged: (Vec<usize>, (f64, f64)),
}

/// A component of its own, so that panning and pointing do not redraw it.
#[function_component]
pub fn Picture(PictureProps { store, scale, visible, dragged }: &PictureProps) -> Html {
    let (document, size) = (store.document(), store.document().positions.len());
    let is_imminent = store.jobs.is_running(crate::state::Lane::Solve) && size <= MOST_TASKS_KEEPING_COLOURS;
    let lecture = store
        .lecture
        .as_ref()
        .filter(|lecture| !store.is_stale || (is_imminent && lecture.scene.marks.tasks.len() == size));
    let drawing = Drawing {
        geometry: Geometry { dragged: &dragged.0, drag_offset: dragged.1.into(), ..Geometry::of(document) },
        lecture: lecture.map(|lecture| (&*lecture.story, &*lecture.scene)),
        attention: store.attention(),
        selected_arc: store.selection.arc,
        cycle: &store.cycle,
        scale: *scale,
        visible: *visible,
    };
    items(&drawing.figure(), &document.instance)
}

pub fn overlay(state: &State, pad: &Sketchpad, camera: Camera) -> Html {
    let (geometry, pen) = (Geometry::of(state.document()), 1.0 / camera.scale.min(1.0));
    let mut shapes = Vec::new();
    let source = match pad.drag() {
        Some((Drag::Arc(from), ..)) => Some(*from),
        Some((Drag::Marquee, start, now)) => {
            shapes.push(
                Shape::rounded(Region::between(start.into(), now.into()), 0.0).stroked(Ink::Text, pen).dashed(true),
            );
            None
        }
        _ => pad.arc_from,
    };
    if let Some(from) = source.filter(|&from| from < geometry.task_count()) {
        shapes.push(Shape::dot(geometry.centre(from), graph::RADIUS + 9.0).stroked(Ink::Text, pen).dashed(true));
        let aimed = pad.pointing.map_or(state.selection.single(), |(_, target)| target.task());
        let curve = match (aimed.filter(|&to| to < geometry.task_count()), pad.pointing) {
            (Some(to), _) => (to != from).then(|| geometry.arc(from, to)),
            (None, Some((end, _))) => {
                Some(geometry.rim(from, end.into(), 0.0)).map(|start| Curve { start, control: start, end: end.into() })
            }
            (None, None) => None,
        };
        shapes.extend(curve.into_iter().flat_map(|curve| graph::arrow(curve, Ink::Text, pen)));
    }
    let knob = pad.knob(state, camera).filter(|&task| task < geometry.task_count()).map(|task| geometry.knob(task));
    let mut figure = Figure::default();
    figure.layer(shapes);
    let mut handle = Figure::default();
    handle.layer(knob.map_or(Vec::new(), |Vec2 { x, y }| {
        let arrow = [
            Shape::line(&[vec2(x - 4.5, y), vec2(x + 4.0, y)]),
            Shape::line(&[vec2(x + 0.5, y - 3.8), vec2(x + 4.3, y), vec2(x + 0.5, y + 3.8)]),
        ];
        [Shape::dot(vec2(x, y), 10.0).filled(Ink::Text)]
            .into_iter()
            .chain(arrow.map(|line| line.stroked(Ink::Paper, 1.8)))
            .collect()
    }));
    let instance = &state.document().instance;
    html! {<><g>{ items(&figure, instance) }</g><g class="knob">{ items(&handle, instance) }</g></>}
}

/// What to do next, when the canvas is waiting for something.
pub fn prompt(state: &State, pad: &Sketchpad) -> Option<String> {
    let tasks = state.document().instance.tasks();
    if let Some(from) = pad.arc_from.and_then(|from| tasks.get(from)) {
        let aimed = state.selection.single().map(|task| &tasks[task]).filter(|&task| task != from);
        return Some(match aimed {
            Some(to) => plain!("prompt.arc-confirm", from = &from.id, to = &to.id),
            None => plain!("prompt.arc-to", from = &from.id),
        });
    }
    match pad.pen {
        Pen::Task => Some(plain!("prompt.task")),
        Pen::Arc => Some(plain!("prompt.arc")),
        Pen::Several => Some(plain!("prompt.several")),
        Pen::Move => None,
    }
}

/// The selection, for a screen reader, with all that the drawing says of a task.
pub fn spoken(state: &State) -> String {
    let instance = &state.document().instance;
    let task = match state.selection.tasks[..] {
        [task] => task,
        [] => return plain!("spoken.unselected", tasks = instance.tasks().len(), arcs = instance.graph().arc_count()),
        _ => return plain!("editor.selected", count = state.selection.tasks.len()),
    };
    let names = |tasks: &[usize]| match tasks {
        [] => msg!("editor.nothing"),
        _ => Message::list(tasks.iter().map(|&other| Message::verbatim(&instance.tasks()[other].id)), 8),
    };
    let (dates, graph) = (&instance.tasks()[task], instance.graph());
    let (before, after) = (names(graph.predecessors(task)), names(graph.successors(task)));
    let given = msg!(
        "editor.spoken",
        task = &dates.id,
        release = dates.release,
        due = dates.due,
        before = before,
        after = after
    );
    let found = state.current().into_iter().flat_map(|Lecture { story, scene }| {
        let delay = Some(story.delay(task)).filter(|&delay| delay > 0 && scene.known.shows_delays);
        [
            scene.known.due.as_ref().map(|due| msg!("spoken.modified", due = due[task])),
            delay.map(|delay| msg!("spoken.late", delay = delay)),
            scene.known.set_of[task].map(|set| msg!("spoken.set", set = set)),
        ]
    });
    found.flatten().fold(given, Message::then).to_string()
}
