//! The pointer and the pen with which a lecturer marks a slide.

use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::draw::svg::{decimal, path_data};
use crate::draw::{Segment, Vec2, vec2};
use crate::ui::browser::dom::{closest, is_typing, letter, listen};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MarkerTool {
    Pointer,
    Pen,
}

/// The tool in use. `L` switches the pointer on or off, and `D` the pen.
#[hook]
pub fn use_marker_tool() -> UseStateHandle<Option<MarkerTool>> {
    let tool = use_state_eq(|| None);
    let setter = tool.setter();
    use_effect_with(*tool, move |&current| {
        let on_key = move |event: &Event| {
            let wanted = match plain_letter(event) {
                Some('l') => MarkerTool::Pointer,
                Some('d') => MarkerTool::Pen,
                _ => return,
            };
            setter.set((current != Some(wanted)).then_some(wanted));
        };
        let listener = listen(&gloo::utils::window(), "keydown", Box::new(on_key));
        move || drop(listener)
    });
    tool
}

fn plain_letter(event: &Event) -> Option<char> {
    let key: &KeyboardEvent = event.dyn_ref()?;
    letter(key).filter(|_| !(key.ctrl_key() || key.meta_key() || key.alt_key() || is_typing(event)))
}

#[derive(PartialEq, Properties)]
pub struct MarkerProps {
    pub tool: Option<MarkerTool>,
}

#[derive(Default)]
struct PenMarks {
    strokes: Vec<Segment>,
    /// The id of the pointer that is drawing.
    drawing: Option<i32>,
    spot: Option<Vec2>,
}

/// The marks last until the slide changes or the pen is put away.
#[function_component]
pub fn Marker(&MarkerProps { tool }: &MarkerProps) -> Html {
    let marks = use_mut_ref(PenMarks::default);
    let redraw = use_force_update();
    let Some(tool) = tool else {
        marks.take();
        return Html::default();
    };
    let on_pointer = Callback::from({
        let marks = marks.clone();
        move |event: PointerEvent| {
            marks.borrow_mut().follow(&event, tool);
            redraw.force_update();
        }
    });
    let PenMarks { strokes, spot, .. } = &*marks.borrow();
    html! {
        <svg
            class={classes!("marker", (tool == MarkerTool::Pointer).then_some("pointing"))}
            aria-hidden="true"
            onpointerdown={on_pointer.clone()}
            onpointermove={on_pointer.clone()}
            onpointerup={on_pointer.clone()}
            onpointercancel={on_pointer}
        >
            <path d={path_data(strokes)} />
            if let Some(spot) = spot.filter(|_| tool == MarkerTool::Pointer) {
                <circle cx={decimal(spot.x)} cy={decimal(spot.y)} />
            }
        </svg>
    }
}

impl PenMarks {
    fn follow(&mut self, event: &PointerEvent, tool: MarkerTool) {
        let point = vec2(event.client_x().into(), event.client_y().into());
        self.spot = Some(point);
        let is_drawing = self.drawing == Some(event.pointer_id());
        match event.type_().as_str() {
            "pointerdown" if tool == MarkerTool::Pen && self.drawing.is_none() => {
                closest(event, ".marker").inspect(|marker| _ = marker.set_pointer_capture(event.pointer_id()));
                self.drawing = Some(event.pointer_id());
                self.strokes.extend(Segment::separate_line(point, point));
            }
            "pointermove" if is_drawing => self.strokes.push(Segment::Line(point)),
            "pointerup" | "pointercancel" if is_drawing => self.drawing = None,
            _ => {}
        }
    }
}
