//! The graph itself, under whatever gesture is in progress.

use yew::prelude::*;

use super::props::DocumentProps;
use crate::draw::Vec2;
use crate::figure::graph::{Drawing, Geometry, implied};
use crate::state::Lecture;
use crate::state::camera::Framing;
use crate::state::sketchpad::{Drag, DragKind, Sketchpad};
use crate::ui::picture::figure_items;

/// Up to this many tasks, a new result arrives within a frame or two, so the old colours are kept until then.
const MAX_TASKS_KEEPING_COLOURS: usize = 300;

#[derive(Clone, Default, PartialEq)]
pub struct DraggedTasks {
    tasks: Vec<usize>,
    offset: Vec2,
}

impl DraggedTasks {
    pub fn of(pad: &Sketchpad) -> Self {
        match pad.drag() {
            Some(Drag { kind: DragKind::Tasks(tasks), start, end }) => {
                Self { tasks: tasks.clone(), offset: end - start }
            }
            _ => Self::default(),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct GraphLayerProps {
    pub edited: DocumentProps,
    pub framing: Framing,
    pub dragged: DraggedTasks,
    pub dims_implied_arcs: bool,
}

/// Renders the graph. It is a separate component, so that panning and pointing do not render it again.
#[function_component]
pub fn GraphLayer(GraphLayerProps { edited, framing, dragged, dims_implied_arcs }: &GraphLayerProps) -> Html {
    let is_faded = edited.lecture.shown().is_some_and(|lecture| lecture.scene.known.fades_implied_arcs);
    let dimmed = use_memo((edited.snapshot.clone(), *dims_implied_arcs || is_faded), |(snapshot, dims)| {
        let graph = snapshot.document.instance.graph();
        if *dims && implied::can_find(graph) { Some(implied::arcs(graph)) } else { None }
    });
    let drawing = Drawing {
        geometry: Geometry { dragged: &dragged.tasks, drag_offset: dragged.offset, ..Geometry::of(edited.document()) },
        lecture: lecture_to_colour_by(edited).map(|lecture| (&*lecture.story, &*lecture.scene)),
        attention: edited.selection.attention(edited.hovered),
        selected_arc: edited.selection.arc(),
        dimmed: dimmed.as_deref().unwrap_or_default(),
        cycle: &edited.cycle,
        scale: framing.scale,
        visible: framing.visible,
        is_projected: false,
    };
    let view = (*framing, dragged.clone(), dimmed.is_some());
    let backdrop = use_memo((edited.snapshot.clone(), view), |_| drawing.backdrop());
    figure_items(&drawing.figure_on(&backdrop), edited.instance())
}

fn lecture_to_colour_by(edited: &DocumentProps) -> Option<&Lecture> {
    let lecture = edited.lecture.shown()?;
    let task_count = edited.instance().tasks().len();
    let is_replaced_soon = edited.is_solving && task_count <= MAX_TASKS_KEEPING_COLOURS;
    let has_same_tasks = lecture.story.instance.tasks().len() == task_count;
    (!edited.lecture.is_stale() || (is_replaced_soon && has_same_tasks)).then_some(lecture)
}
