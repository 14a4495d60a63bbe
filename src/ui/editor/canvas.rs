//! The canvas on which the graph is edited.

use yew::prelude::*;

use super::controller::{Controller, use_controller};
use super::graph_layer::{DraggedTasks, GraphLayer};
use super::in_place::in_place_form;
use super::overlay::overlay;
use super::props::DocumentProps;
use super::toolbar::toolbar;
use super::words::{prompt, selection_in_words};
use crate::draw::Vec2;
use crate::draw::svg::decimal;
use crate::figure::graph::Hit;
use crate::state::camera::Camera;
use crate::state::sketchpad::{DragKind, GraphContext, PointerMode, Sketchpad, Target};
use crate::text::plain;
use crate::ui::widgets::typeset;

#[function_component]
pub fn Canvas(edited: &DocumentProps) -> Html {
    let frame = use_node_ref();
    let controller = use_controller(&frame, &edited.dispatch);
    let context = edited.graph_context();
    controller.pad.borrow_mut().catch_up(context);
    // This is a memo rather than an effect, so that the current render already uses the new camera.
    use_memo(edited.selection.single(), |selected| {
        if let Some(task) = *selected {
            bring_into_view(&controller, context, task);
        }
    });

    let pad = controller.pad.borrow().clone();
    let camera = controller.camera(context);
    let dragged = DraggedTasks::of(&pad);
    let dims_implied_arcs = pad.dims_implied_arcs();
    let instance = edited.instance();
    let name = plain!("editor.graph-name", tasks = instance.tasks().len(), arcs = instance.graph().arc_count());
    let on_pointer_lost = controller.callback(Controller::on_pointer_lost);
    html! {<>
        { toolbar(edited, &controller, &pad) }
        <div class="canvas" ref={frame}>
            <svg
                ref={controller.svg.clone()}
                class="picture"
                translate="no"
                data-view="graph"
                tabindex="0"
                role="application"
                style={format!("cursor:{}", cursor(&pad))}
                aria-label={name}
                onpointerdown={controller.callback(Controller::on_pointer_down)}
                onpointermove={controller.callback(Controller::on_pointer_move)}
                onpointerup={controller.callback(Controller::on_pointer_up)}
                onpointercancel={on_pointer_lost.clone()}
                onpointerleave={on_pointer_lost}
                onkeydown={controller.callback(Controller::on_key)}
            >
                if controller.measure.is_known() {
                    <g class="camera" transform={transform(camera, controller.measure.zoom)} aria-hidden="true">
                        <GraphLayer edited={edited.clone()} framing={camera.framing()} {dragged} {dims_implied_arcs} />
                        { overlay(context, &pad, camera) }
                    </g>
                }
            </svg>
            { status_line(edited, &pad) }
            <>{ in_place_form(edited, &controller, &pad, camera) }</>
        </div>
    </>}
}

fn bring_into_view(controller: &Controller, context: GraphContext, task: usize) {
    let camera = controller.camera(context);
    let centre = context.geometry().centre(task);
    if controller.measure.is_known() && !camera.region().contains(centre) {
        controller.pad.borrow_mut().set_camera(Camera { centre, ..camera });
    }
}

/// Returns the SVG transform from drawing coordinates to page pixels.
fn transform(camera: Camera, zoom: f64) -> String {
    let origin = camera.to_view(Vec2::ZERO) * zoom;
    // `decimal` keeps too few places for a tiny scale, so the scale is written with an exponent.
    let scale = decimal(camera.scale * zoom * 1e7);
    format!("translate({} {}) scale({scale}e-7)", decimal(origin.x), decimal(origin.y))
}

/// Renders the visible prompt. If there is no prompt, the line describes the selection to screen readers only.
fn status_line(edited: &DocumentProps, pad: &Sketchpad) -> Html {
    let prompt = prompt(edited, pad);
    let class = classes!("prompt", prompt.is_none().then_some("spoken"));
    let words = match prompt {
        Some(prompt) => typeset(&prompt),
        None => selection_in_words(edited).to_string().into(),
    };
    html! { <p {class} aria-live="polite">{ words }</p> }
}

fn cursor(pad: &Sketchpad) -> &'static str {
    if let Some(drag) = pad.drag() {
        return match drag.kind {
            DragKind::Pan | DragKind::Tasks(_) => "grabbing",
            DragKind::Arc { .. } | DragKind::SelectionBox => "crosshair",
        };
    }
    if pad.arc_start().is_some() || pad.mode() == PointerMode::AddArc {
        return "crosshair";
    }
    match pad.pointing().map_or(Target::Nothing, |pointing| pointing.target) {
        Target::ArcHandle(_) | Target::Graph(Hit::Rim(_)) => "crosshair",
        Target::Graph(Hit::Dates(_)) => "text",
        Target::Graph(_) => "pointer",
        Target::Nothing if pad.mode() == PointerMode::AddTask => "copy",
        Target::Nothing => "default",
    }
}
