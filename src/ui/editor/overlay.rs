//! Draws the current gesture, and the handle for starting an arc, over the graph.

use yew::prelude::*;

use crate::draw::{Figure, Ink, Region, Shape, Vec2, vec2};
use crate::figure::graph::{self, Geometry};
use crate::figure::route::{self, Curve};
use crate::state::camera::Camera;
use crate::state::sketchpad::{Drag, DragKind, GraphContext, Sketchpad};
use crate::ui::picture::figure_items;

/// The radius of the ring around the task that an arc starts from.
const RING_RADIUS: f64 = graph::RADIUS + 9.0;
const HANDLE_RADIUS: f64 = 10.0;
/// The points of the arrow on the handle, relative to the handle's centre.
const ARROW_SHAFT: [Vec2; 2] = [vec2(-4.5, 0.0), vec2(4.0, 0.0)];
const ARROW_HEAD: [Vec2; 3] = [vec2(0.5, -3.8), vec2(4.3, 0.0), vec2(0.5, 3.8)];
const ARROW_LINE_WIDTH: f64 = 1.8;

pub fn overlay(context: GraphContext, pad: &Sketchpad, camera: Camera) -> Html {
    let handle = match pad.task_with_arc_handle(context, camera) {
        Some(task) => handle_shapes(context.geometry().arc_handle(task)),
        None => Vec::new(),
    };
    let layer = |shapes: Vec<Shape>| {
        let mut figure = Figure::default();
        figure.layer(shapes);
        figure_items(&figure, &context.document.instance)
    };
    html! {<>
        <g>{ layer(gesture_shapes(context, pad, camera)) }</g>
        <g class="knob">{ layer(handle) }</g>
    </>}
}

fn gesture_shapes(context: GraphContext, pad: &Sketchpad, camera: Camera) -> Vec<Shape> {
    // The line is at least one pixel wide, however far the view is zoomed out.
    let line_width = 1.0 / camera.scale.min(1.0);
    let dashed = |shape: Shape| shape.stroked(Ink::Text, line_width).dashed(true);
    let arc_start = match pad.drag() {
        Some(Drag { kind: DragKind::SelectionBox, start, end }) => {
            return vec![dashed(Shape::rounded(Region::between(start, end), 0.0))];
        }
        Some(Drag { kind: DragKind::Arc { from }, .. }) => Some(*from),
        _ => pad.arc_start(),
    };
    let geometry = context.geometry();
    let mut shapes = Vec::new();
    if let Some(from) = arc_start
        && from < geometry.task_count()
    {
        shapes.push(dashed(Shape::dot(geometry.centre(from), RING_RADIUS)));
        let new_task = pad.new_successor(context, camera);
        if let Some(centre) = new_task {
            shapes.push(dashed(Shape::dot(centre, graph::RADIUS)));
        }
        if let Some(curve) = unfinished_arc(context, context.drawn_geometry(camera), pad, from, new_task.is_some()) {
            shapes.extend(graph::arrow(&curve.into(), Ink::Text, line_width, false));
        }
    }
    shapes
}

/// Returns the curve of the arc that is being drawn. Its end snaps to the task under the pointer, or to the selected
/// task if there is no pointer.
fn unfinished_arc(
    context: GraphContext,
    geometry: Geometry,
    pad: &Sketchpad,
    from: usize,
    ends_at_new_task: bool,
) -> Option<Curve> {
    let aimed_at = match pad.pointing() {
        Some(pointing) => pointing.target.task(),
        None => context.selection.single(),
    };
    if let Some(to) = aimed_at
        && to < geometry.task_count()
    {
        return (to != from).then(|| route::straight(geometry.body(from), geometry.body(to)));
    }
    let mut end = pad.pointing()?.at;
    let start = geometry.body(from).rim(end, 0.0);
    if ends_at_new_task {
        end = end + end.direction_to(start) * graph::RADIUS;
    }
    Some(Curve::straight(start, end))
}

fn handle_shapes(centre: Vec2) -> Vec<Shape> {
    let line = |offsets: &[Vec2]| {
        let points: Vec<Vec2> = offsets.iter().map(|&offset| centre + offset).collect();
        Shape::line(&points).stroked(Ink::Paper, ARROW_LINE_WIDTH)
    };
    vec![Shape::dot(centre, HANDLE_RADIUS).filled(Ink::Text), line(&ARROW_SHAFT), line(&ARROW_HEAD)]
}
