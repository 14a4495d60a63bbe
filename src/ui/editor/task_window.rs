//! The selected task's window on the chart's axis, with a handle at each end to set r and d.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Interval;
use web_sys::Element;
use yew::prelude::*;

use crate::draw::axis::Axis;
use crate::draw::font;
use crate::draw::label::{Extent, message_width, spread};
use crate::draw::svg::decimal;
use crate::figure::grid::Grid;
use crate::model::Time;
use crate::state::sketchpad::window::{HeldAxis, allowed, time_at, x_of};
use crate::state::{Action, DateKind, Edit, UndoGroup};
use crate::text::{Message, msg, plain};
use crate::ui::browser::dom::{PIXELS_PER_REM, closest, focus};
use crate::ui::lecture::LectureProps;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Measure, Visit, typeset};

/// The minimum width of a handle, which is wide enough for a fingertip.
const MIN_HANDLE_WIDTH: f64 = 44.0;
const HANDLE_PADDING: f64 = 20.0;
/// A press that moves no further than this many pixels changes nothing.
const TAP_TOLERANCE: f64 = 4.0;
/// While the pointer is this close to the chart's edge, or beyond it, a timer moves the date by one at regular
/// intervals.
const EDGE_PIXELS: f64 = 14.0;
const MILLISECONDS_PER_REPEAT: u32 = 280;

/// The drag under way.
struct HandleDrag {
    task: usize,
    date: DateKind,
    value: Time,
    group: UndoGroup,
    axis: HeldAxis,
    /// The picture's left margin, which is fixed during the drag. The picture is centred, so it would otherwise shift
    /// as its axis grows.
    margin: f64,
    pointer: i32,
    /// The horizontal position of the press, in page pixels.
    pressed_x: f64,
    has_moved: bool,
    /// The offset from the date's position on the axis to the point where the handle was grabbed, in figure pixels.
    grip: f64,
    /// The timer that moves the date while the pointer is at an edge.
    repeat_timer: Option<Interval>,
}

#[derive(Clone)]
pub struct TaskWindow {
    drag: Rc<RefCell<Option<HandleDrag>>>,
    /// The undo group for key presses. All repeats of a held key are undone together.
    key_group: Rc<RefCell<u32>>,
    scroller: NodeRef,
    measure: Measure,
    dispatch: Dispatch,
    redraw: UseForceUpdateHandle,
}

/// One end of the window as it is drawn, in the figure's pixels.
#[derive(Clone)]
struct WindowEnd {
    task: usize,
    date: DateKind,
    value: Time,
    /// The date's position on the axis, limited to the available width.
    x: f64,
    label: Message,
    width: f64,
}

/// `scroller` holds the chart's picture, and `measure` is the scroller's.
#[hook]
pub fn use_task_window(lecture: &LectureProps, scroller: &NodeRef, measure: Measure) -> TaskWindow {
    let window = TaskWindow {
        drag: use_mut_ref(|| None),
        key_group: use_mut_ref(|| Visit::new().0),
        scroller: scroller.clone(),
        measure,
        dispatch: lecture.dispatch.clone(),
        redraw: use_force_update(),
    };
    // End the drag if its task is no longer selected, because a removed handle gets no release event.
    window.drag.borrow_mut().take_if(|drag| Some(drag.task) != lecture.selected_task());
    use_effect_with((), {
        let drag = window.drag.clone();
        move |()| move || drop(drag.take())
    });
    use_effect({
        let window = window.clone();
        move || window.follow_pushed_date()
    });
    window
}

impl TaskWindow {
    /// Returns whether a handle is being dragged. The chart must not scroll by itself during a drag.
    pub fn is_dragged(&self) -> bool {
        self.drag.borrow().is_some()
    }

    /// Gives the grid the axis that it had when the drag began, long enough for the new schedule.
    pub fn hold_scale(&self, grid: &mut Grid) {
        if let Some(drag) = &mut *self.drag.borrow_mut() {
            drag.axis.reach(grid.axis.last().time);
            grid.axis = drag.axis.axis().clone();
        }
    }

    /// Renders the chart's picture, with the handles over its time axis if one task is selected.
    pub fn over(&self, picture: Html, width: f64, grid: &Grid, lecture: &LectureProps) -> Html {
        let held_margin = self.drag.borrow().as_ref().map(|drag| drag.margin);
        let margin = held_margin.unwrap_or(((self.measure.viewport.width - grid.axis.right_edge()) / 2.0).max(0.0));
        let style = match held_margin {
            Some(margin) => format!("margin-left:{}", rem(margin)),
            None => format!("--width:{}", rem(width)),
        };
        html! {
            <div class={classes!("windowed", held_margin.is_some().then_some("held"))} {style}>
                { picture }
                if let Some(task) = lecture.selected_task() {
                    { self.window(task, grid, margin, lecture) }
                }
            </div>
        }
    }

    fn window(&self, task: usize, grid: &Grid, margin: f64, lecture: &LectureProps) -> Html {
        let given = &lecture.story.instance.tasks()[task];
        let left = -margin;
        let right = grid.axis.right_edge().max(self.measure.viewport.width - margin);
        let end = |date: DateKind| {
            let value = match &*self.drag.borrow() {
                Some(drag) if drag.date == date => drag.value,
                _ => date.of(given),
            };
            let label = match date {
                DateKind::Release => msg!("handle.release", value),
                DateKind::Due => msg!("handle.due", value),
            };
            let width = (message_width(&label, font::AXIS) + HANDLE_PADDING).max(MIN_HANDLE_WIDTH);
            WindowEnd { task, date, value, x: x_of(&grid.axis, value).clamp(left, right), label, width }
        };
        let release = end(DateKind::Release);
        let due = end(DateKind::Due);
        let extent = |end: &WindowEnd| Extent { centre: end.x, length: end.width };
        let centres = spread(&[extent(&release), extent(&due)], left, right);
        let span = format!("left:{};width:{}", rem(release.x.min(due.x)), rem((due.x - release.x).abs()));
        html! {
            <div class="task-window" style={format!("top:{}", rem(grid.bottom()))}>
                <span class={classes!("span", (due.value < release.value).then_some("reversed"))} style={span} />
                { self.handle(release, centres[0], &grid.axis, margin, &given.id) }
                { self.handle(due, centres[1], &grid.axis, margin, &given.id) }
            </div>
        }
    }

    fn handle(&self, end: WindowEnd, centre: f64, axis: &Axis, margin: f64, name: &str) -> Html {
        let spoken_name = match end.date {
            DateKind::Release => plain!("table.release-of", task = name),
            DateKind::Due => plain!("table.due-of", task = name),
        };
        let beyond = x_of(axis, end.value) - end.x;
        let on_pointer = Callback::from({
            let window = self.clone();
            let end = end.clone();
            let axis = axis.clone();
            move |event: PointerEvent| match event.type_().as_str() {
                "pointerdown" => window.begin(&event, &end, &axis, margin),
                "pointermove" => window.follow(&event),
                _ => window.finish(&event),
            }
        });
        let onkeydown = {
            let window = self.clone();
            let last_time = axis.last().time;
            move |event: KeyboardEvent| window.on_key(&event, end.task, end.date, last_time)
        };
        html! {
            <span
                class={classes!("handle", (beyond < 0.0).then_some("earlier"), (beyond > 0.0).then_some("later"))}
                style={format!("left:{};width:{}", rem(centre - end.width / 2.0), rem(end.width))}
                role="slider"
                tabindex="0"
                title={plain!("handle.hint")}
                aria-label={spoken_name}
                aria-valuenow={end.value.to_string()}
                aria-valuemin={allowed(end.date, Time::MIN).to_string()}
                aria-valuemax={allowed(end.date, Time::MAX).to_string()}
                onpointerdown={on_pointer.clone()}
                onpointermove={on_pointer.clone()}
                onlostpointercapture={on_pointer}
                {onkeydown}
            >
                <span>{ typeset(&end.label) }</span>
            </span>
        }
    }

    fn begin(&self, event: &PointerEvent, end: &WindowEnd, axis: &Axis, margin: f64) {
        let Some(handle) = closest(event, ".handle") else { return };
        let Some(scroller) = self.scroller.cast::<Element>() else { return };
        if event.button() != 0 || self.is_dragged() || handle.set_pointer_capture(event.pointer_id()).is_err() {
            return;
        }
        // Taking the focus ends any typing in a field first.
        focus(&handle);
        self.drag.replace(Some(HandleDrag {
            task: end.task,
            date: end.date,
            value: end.value,
            group: UndoGroup(Visit::new().0),
            axis: HeldAxis::new(axis.clone()),
            margin,
            pointer: event.pointer_id(),
            pressed_x: event.client_x().into(),
            has_moved: false,
            grip: self.x_in_figure(event, &scroller, margin) - end.x,
            repeat_timer: None,
        }));
        self.redraw.force_update();
    }

    fn x_in_figure(&self, event: &PointerEvent, scroller: &Element, margin: f64) -> f64 {
        let in_view = f64::from(event.client_x()) - scroller.get_bounding_client_rect().left();
        (in_view + f64::from(scroller.scroll_left())) / self.measure.zoom - margin
    }

    fn follow(&self, event: &PointerEvent) {
        if let Some(value) = self.aim(event) {
            self.set_dragged_date(value);
        }
    }

    /// Returns the date under the pointer, and starts or stops the timer at the edges. Returns `None` if the pointer
    /// should not change the date.
    fn aim(&self, event: &PointerEvent) -> Option<Time> {
        let scroller = self.scroller.cast::<Element>()?;
        let mut drag = self.drag.borrow_mut();
        let drag = drag.as_mut().filter(|drag| drag.pointer == event.pointer_id())?;
        let x = f64::from(event.client_x());
        drag.has_moved |= (x - drag.pressed_x).abs() > TAP_TOLERANCE;
        if !drag.has_moved {
            return None;
        }
        let bounds = scroller.get_bounding_client_rect();
        let under_pointer = time_at(drag.axis.axis(), self.x_in_figure(event, &scroller, drag.margin) - drag.grip);
        // A handle that was grabbed near an edge pushes the date only if the pointer moves further outwards.
        let push = if x > (bounds.right() - EDGE_PIXELS).max(drag.pressed_x) {
            1
        } else if x < (bounds.left() + EDGE_PIXELS).min(drag.pressed_x) {
            -1
        } else {
            drag.repeat_timer = None;
            return Some(under_pointer);
        };
        if drag.repeat_timer.is_some() {
            return None;
        }
        let window = self.clone();
        drag.repeat_timer = Some(Interval::new(MILLISECONDS_PER_REPEAT, move || window.push(push)));
        // A date that lies beyond the edge is not pulled back to it.
        Some(if push > 0 { under_pointer.max(drag.value) } else { under_pointer.min(drag.value) })
    }

    fn push(&self, by: Time) {
        let value = self.drag.borrow().as_ref().map(|drag| drag.value);
        if let Some(value) = value {
            self.set_dragged_date(value + by);
        }
    }

    fn set_dragged_date(&self, value: Time) {
        let action = match &*self.drag.borrow() {
            Some(drag) if allowed(drag.date, value) != drag.value => set_date(drag.task, drag.date, value, drag.group),
            _ => return,
        };
        self.dispatch.send(action);
        // Read the date back from the document, because the edit may have been rejected, as it is in an exercise.
        let state = self.dispatch.latest();
        if let Some(drag) = &mut *self.drag.borrow_mut()
            && let Some(task) = state.document().instance.tasks().get(drag.task)
        {
            drag.value = drag.date.of(task);
            drag.axis.reach(drag.value);
        }
        self.redraw.force_update();
    }

    /// Scrolls just far enough to keep the date in view while the timer moves it.
    fn follow_pushed_date(&self) {
        let Some(scroller) = self.scroller.cast::<Element>() else { return };
        let Some(drag) = &*self.drag.borrow() else { return };
        if drag.repeat_timer.is_some() {
            let x = drag.margin + x_of(drag.axis.axis(), drag.value);
            let min = (x + MIN_HANDLE_WIDTH) * self.measure.zoom - f64::from(scroller.client_width());
            let max = (x - MIN_HANDLE_WIDTH) * self.measure.zoom;
            scroller.set_scroll_left(f64::from(scroller.scroll_left()).max(min).min(max) as i32);
        }
    }

    fn finish(&self, event: &PointerEvent) {
        self.drag.borrow_mut().take_if(|drag| drag.pointer == event.pointer_id());
        self.redraw.force_update();
    }

    fn on_key(&self, event: &KeyboardEvent, task: usize, date: DateKind, last_time: Time) {
        let state = self.dispatch.latest();
        let Some(given) = state.document().instance.tasks().get(task) else { return };
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        let value = match event.key().as_str() {
            "ArrowRight" | "ArrowUp" => date.of(given) + 1,
            "ArrowLeft" | "ArrowDown" => date.of(given) - 1,
            "Home" => 0,
            "End" => last_time,
            _ => return,
        };
        event.prevent_default();
        if !event.repeat() {
            self.key_group.replace(Visit::new().0);
        }
        let group = UndoGroup(*self.key_group.borrow());
        self.dispatch.send(set_date(task, date, value, group));
    }
}

fn set_date(task: usize, date: DateKind, value: Time, group: UndoGroup) -> Action {
    Action::EditInGroup { edit: Edit::SetDate { tasks: vec![task], date, value: allowed(date, value) }, group }
}

fn rem(pixels: f64) -> String {
    format!("calc({}rem/{PIXELS_PER_REM})", decimal(pixels))
}
