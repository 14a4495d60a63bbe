//! The graph as something to draw on: it feeds events to the sketchpad and shows the result.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

use super::drawing::{Picture, overlay, spoken};
use super::inspector::task_fields;
use super::keyboard;
use crate::draw::svg::decimal;
use crate::figure::graph::{CLOSE_UP, Geometry, Hit};
use crate::state::camera::Camera;
use crate::state::sketchpad::{Drag, Pen, Pointer, Sketchpad, Target};
use crate::state::{Action, Select};
use crate::text::plain;
use crate::ui::store::{Props, Store};
use crate::ui::widgets::{Button, Icon, Measure, TextField, use_measure};

/// What an event handler needs; the sketchpad changes too often to live in the store.
#[derive(Clone)]
struct Surface {
    store: Store,
    pad: Rc<RefCell<Sketchpad>>,
    svg: NodeRef,
    measure: Measure,
    redraw: UseForceUpdateHandle,
}

impl Surface {
    fn camera(&self) -> Camera {
        self.pad.borrow().camera(&self.store, (self.measure.room.width, self.measure.room.height))
    }

    fn change(&self, change: impl FnOnce(&mut Sketchpad, Camera) -> Option<Action>) {
        self.pad.borrow_mut().keep_up(&self.store);
        let camera = self.camera();
        let action = change(&mut self.pad.borrow_mut(), camera);
        action.into_iter().for_each(|action| self.store.send(action));
        self.redraw.force_update();
    }

    fn on<E>(&self, handle: impl Fn(&Surface, E) + 'static) -> Callback<E> {
        let surface = self.clone();
        Callback::from(move |event| handle(&Surface { store: surface.store.latest(), ..surface.clone() }, event))
    }

    fn spot(&self, event: &MouseEvent) -> (f64, f64) {
        let bounds = self.svg.cast::<Element>().map(|svg| svg.get_bounding_client_rect());
        let (left, top) = bounds.map_or((0.0, 0.0), |bounds| (bounds.left(), bounds.top()));
        (
            (f64::from(event.client_x()) - left) / self.measure.zoom,
            (f64::from(event.client_y()) - top) / self.measure.zoom,
        )
    }

    fn focus(&self) {
        let _ = self.svg.cast::<SvgElement>().map(|svg| svg.focus());
    }

    fn pointer(&self, event: PointerEvent) {
        let pointer = Pointer {
            id: event.pointer_id(),
            at: self.spot(&event),
            is_touch: event.pointer_type() == "touch",
            adds: event.shift_key() || event.ctrl_key() || event.meta_key(),
            milliseconds: event.time_stamp(),
        };
        let kind = event.type_();
        if kind == "pointerdown" {
            if event.button() > 1 {
                return;
            }
            let _ = self.svg.cast::<Element>().map(|svg| svg.set_pointer_capture(pointer.id));
        }
        self.change(|pad, camera| match kind.as_str() {
            "pointerdown" => {
                pad.press(&self.store, camera, pointer);
                None
            }
            "pointermove" => pad.travel(&self.store, camera, pointer),
            "pointerup" => pad.release(&self.store, camera, pointer),
            _ => {
                pad.lose(pointer.id);
                self.store.hovered.map(|_| Action::Hover(None))
            }
        });
    }

    fn wheel(&self, event: &WheelEvent) {
        event.prevent_default();
        let pixels = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
        // A pinch on a touchpad arrives as a wheel with Ctrl held, in much smaller steps.
        let rate = if event.ctrl_key() { 0.01 } else { 0.002 };
        let (factor, at) = ((-event.delta_y() * pixels * rate).clamp(-0.5, 0.5).exp(), self.spot(event));
        self.look(|camera| Some(camera.panned((-event.delta_x() * pixels, 0.0)).zoomed(factor, at)));
    }

    fn look(&self, aim: impl FnOnce(Camera) -> Option<Camera>) {
        self.change(|pad, camera| {
            pad.camera = aim(camera);
            None
        });
    }

    fn key(&self, event: KeyboardEvent) {
        self.change(|pad, camera| {
            keyboard::handle(&event, pad, &self.store, camera).inspect(|_| event.prevent_default())?
        });
    }

    /// Selects the task with this name, or else the next whose name contains it, and goes close to it.
    fn find(&self, name: String) {
        let (instance, wanted) = (&self.store.document().instance, name.trim().to_lowercase());
        let (count, after) = (instance.tasks().len(), self.store.selection.single().map_or(0, |task| task + 1));
        let similar =
            || (after..count).chain(0..after).find(|&task| instance.tasks()[task].id.to_lowercase().contains(&wanted));
        match instance.find(name.trim()).or_else(similar) {
            _ if wanted.is_empty() => {}
            Some(task) => self.change(|pad, camera| {
                let centre = Geometry::of(self.store.document()).centre(task).into();
                pad.camera = Some(Camera { centre, scale: camera.scale.max(1.5 * CLOSE_UP), ..camera });
                Some(Action::Select(Select::Tasks(vec![task])))
            }),
            None => self.store.send(Action::Fail(plain!("error.no-such-task", id = name))),
        }
    }
}

#[hook]
fn use_surface(store: &Store, frame: &NodeRef) -> Surface {
    let (pad, svg) = (use_mut_ref(Sketchpad::default), use_node_ref());
    let surface = Surface { store: store.clone(), pad, svg, measure: use_measure(frame), redraw: use_force_update() };
    surface.pad.borrow_mut().keep_up(store);
    use_memo(store.selection.single(), |task| {
        let camera = surface.camera();
        let hidden = task
            .map(|task| Geometry::of(store.document()).centre(task))
            .filter(|&centre| !camera.region().contains(centre));
        if let Some(centre) = hidden.filter(|_| surface.measure.is_known()) {
            surface.pad.borrow_mut().camera = Some(Camera { centre: centre.into(), ..camera });
        }
    });
    let latest = use_mut_ref(|| surface.clone());
    latest.replace(surface.clone());
    // Yew's own wheel and touch listeners are passive.
    use_effect_with(surface.svg.clone(), move |svg| {
        let listeners = svg.cast::<Element>().map(|svg| {
            let options = EventListenerOptions::enable_prevent_default();
            let current = latest.clone();
            let touch = EventListener::new_with_options(&svg, "touchstart", options, move |event| {
                let surface = current.borrow();
                if event.cancelable() && !surface.pad.borrow().can_yield(&surface.store, surface.camera()) {
                    event.prevent_default();
                }
            });
            let wheel = EventListener::new_with_options(&svg, "wheel", options, move |event| {
                let surface = latest.borrow().clone();
                Surface { store: surface.store.latest(), ..surface }.wheel(event.unchecked_ref());
            });
            // The click that follows a tap would land on the editor that the tap has just opened.
            let tap = EventListener::new_with_options(&svg, "touchend", options, |event| {
                if event.cancelable() {
                    event.prevent_default();
                }
            });
            (touch, wheel, tap)
        });
        move || drop(listeners)
    });
    surface
}

fn tools(surface: &Surface, pad: &Sketchpad) -> Html {
    let pens = [
        (Pen::Move, "pen.move", Icon::Pointer),
        (Pen::Task, "pen.task", Icon::Task),
        (Pen::Arc, "pen.arc", Icon::Arc),
        (Pen::Several, "pen.several", Icon::Several),
    ];
    let pens = pens.map(|(pen, key, icon)| {
        let choose = surface.on(move |surface, _| {
            surface.change(|pad, _| {
                (pad.pen, pad.arc_from) = (if pad.pen == pen { Pen::Move } else { pen }, None);
                None
            });
        });
        let button = Button::new(key, choose).pressed(pad.pen == pen);
        Html::from(if matches!(pen, Pen::Task | Pen::Arc) { button.icon(icon) } else { button.only(icon) })
    });
    let zoom = |factor: f64| {
        surface.on(move |surface, _| {
            surface.look(|camera| Some(camera.zoomed(factor, (camera.size.0 / 2.0, camera.size.1 / 2.0))))
        })
    };
    html! {
        <div class="tools">
            <span class="group" role="group" aria-label={plain!("pen.all")}>{ for pens }</span>
            <span class="gap" />
            if surface.store.document().positions.len() > 30 {
                <label class="find">{ Icon::Search.view() }
                    <TextField label={plain!("editor.find")} placeholder={plain!("editor.find-short")} value="" on_commit={surface.on(Surface::find)} />
                </label>
            }
            { Button::new("editor.tidy", surface.store.does(Action::Tidy)) }
            <span class="group">
                { Button::new("editor.zoom-out", zoom(1.0 / 1.4)).only(Icon::Minus) }
                { Button::new("editor.fit", surface.on(|surface, _| surface.look(|_| None))).only(Icon::Fit) }
                { Button::new("editor.zoom-in", zoom(1.4)).only(Icon::Plus) }
            </span>
        </div>
    }
}

fn in_place(surface: &Surface, pad: &Sketchpad, camera: Camera) -> Option<Html> {
    const SIZE: (f64, f64) = (216.0, 124.0);
    let (task, field) = pad.editing.filter(|&(task, _)| surface.store.selection.single() == Some(task))?;
    let (x, y) = camera.to_view(Geometry::of(surface.store.document()).centre(task).into());
    let top = if y + 28.0 + SIZE.1 > camera.size.1 { y - 32.0 - SIZE.1 } else { y + 28.0 };
    let left = (x - SIZE.0 / 2.0).min(camera.size.0 - SIZE.0 - 4.0).max(4.0);
    let style = format!("left:{}rem;top:{}rem", decimal(left / 16.0), decimal(top.max(0.0) / 16.0));
    let onkeydown = surface.on(|surface, event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | "Escape") && crate::ui::keys::is_typing(&event) {
            event.prevent_default();
            surface.pad.borrow_mut().editing = None;
            surface.focus();
            surface.redraw.force_update();
        }
    });
    Some(html! {
        <div class="in-place" key={task} {style} {onkeydown} role="group" aria-label={plain!("editor.in-place")}>
            { task_fields(&surface.store, &[task], Some(field)) }
        </div>
    })
}

fn cursor(pad: &Sketchpad) -> &'static str {
    match (pad.drag().map(|(drag, ..)| drag), pad.pointing.map(|(_, target)| target)) {
        (Some(Drag::Pan | Drag::Tasks(_)), _) => "grabbing",
        (Some(_), _) => "crosshair",
        _ if pad.arc_from.is_some() || pad.pen == Pen::Arc => "crosshair",
        (_, Some(Target::Knob(_) | Target::Graph(Hit::Rim(_)))) => "crosshair",
        (_, Some(Target::Graph(Hit::Dates(_)))) => "text",
        (_, Some(Target::Graph(_))) => "pointer",
        _ if pad.pen == Pen::Task => "copy",
        _ => "default",
    }
}

#[function_component]
pub fn Canvas(Props { store }: &Props) -> Html {
    let frame = use_node_ref();
    let surface = use_surface(store, &frame);
    let (camera, zoom) = (surface.camera(), surface.measure.zoom);
    let pad = surface.pad.borrow().clone();
    let ((x, y), (scale, visible)) = (camera.to_view((0.0, 0.0)), camera.coarse());
    let transform = format!(
        "translate({} {}) scale({}e-7)",
        decimal(x * zoom),
        decimal(y * zoom),
        decimal(camera.scale * zoom * 1e7)
    );
    let dragged = match pad.drag() {
        Some((Drag::Tasks(tasks), start, now)) => (tasks.clone(), (now.0 - start.0, now.1 - start.1)),
        _ => Default::default(),
    };
    let pointer = surface.on(Surface::pointer);
    let (instance, prompt) = (&store.document().instance, super::drawing::prompt(store, &pad));
    html! {<>
        { tools(&surface, &pad) }
        <div class="canvas" ref={frame}>
            <svg ref={surface.svg.clone()} class="picture" data-view="graph" tabindex="0" role="application" style={format!("cursor:{}", cursor(&pad))}
                aria-label={plain!("editor.graph-name", tasks = instance.tasks().len(), arcs = instance.graph().arc_count())}
                onpointerdown={pointer.clone()} onpointermove={pointer.clone()} onpointerup={pointer.clone()}
                onpointercancel={pointer.clone()} onpointerleave={pointer} onkeydown={surface.on(Surface::key)}>
                if surface.measure.is_known() {
                    <g {transform} aria-hidden="true">
                        <Picture store={store.clone()} {scale} {visible} {dragged} />
                        { overlay(store, &pad, camera) }
                    </g>
                }
            </svg>
            <p class={classes!("prompt", prompt.is_none().then_some("spoken"))} aria-live="polite">{ prompt.unwrap_or_else(|| spoken(store)) }</p>
            <>{ in_place(&surface, &pad, camera) }</>
        </div>
    </>}
}
