//! The chart of a schedule to compare with the algorithm's: the optimum, a rival rule's schedule or the user's own.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::draw::svg::decimal;
use crate::figure::rival::Rival;
use crate::model::{Schedule, Time, Violation};
use crate::state::{Explore, Shared};
use crate::text::Message;
use crate::ui::browser::dom::PIXELS_PER_REM;
use crate::ui::lecture::{LectureProps, slots_in_words};
use crate::ui::picture::picture;
use crate::ui::widgets::{DroppedTask, Measure, scroll_to, use_drag, use_measure};

pub const USUAL_ROW_HEIGHT: usize = 36;
/// A chart with more rows scrolls.
const MAX_ROWS_OF_FRAME: usize = 9;
/// The height of the time axis and the margins.
const HEIGHT_BESIDES_ROWS: usize = 54;

#[derive(Clone, PartialEq, Properties)]
pub struct OtherChartProps {
    pub lecture: LectureProps,
    /// The value of the `data-view` attribute.
    pub name: &'static str,
    pub label: Message,
    pub schedule: Shared<Schedule>,
    /// The best maximum lateness known. A task with a greater lateness is marked.
    pub tolerated: Time,
    pub row_height: usize,
    /// The violated constraints. This is set only for the user's own schedule, and makes the tasks draggable.
    #[prop_or_default]
    pub violations: Option<Rc<[Violation]>>,
}

impl OtherChartProps {
    fn rival(&self) -> Rival<'_> {
        let story = &self.lecture.story;
        Rival {
            instance: &story.instance,
            schedule: &self.schedule,
            reference: &story.solution().schedule,
            tolerated: self.tolerated,
            violations: self.violations.as_deref(),
        }
    }
}

#[function_component]
pub fn OtherChart(props: &OtherChartProps) -> Html {
    let OtherChartProps { lecture, label, .. } = props;
    let scroller = use_node_ref();
    let measure = use_measure(&scroller);
    let rival = props.rival();
    let is_editable = props.violations.is_some();

    use_drag(&scroller, is_editable.then(|| on_drop(props.clone(), scroller.clone(), measure)), measure.zoom);
    // A chart that is being edited must hold still.
    let worst_task = if is_editable { None } else { Some(rival.locate_worst(measure.viewport)) };
    use_effect_with((worst_task, measure.is_known()), {
        let scroller = scroller.clone();
        move |_| {
            if let Some(region) = worst_task {
                scroll_to(&scroller, region, measure.zoom);
            }
        }
    });

    let row_height = rival.min_row_height(measure.viewport).max(props.row_height);
    let height = rival.rows().min(MAX_ROWS_OF_FRAME) * row_height + HEIGHT_BESIDES_ROWS;
    let figure = measure.is_known().then(|| rival.figure(lecture.attention(), measure.viewport));
    html! {<>
        <div
            class={classes!("scroller", "other", is_editable.then_some("draggable"))}
            ref={scroller}
            style={format!("height:{}rem", decimal(height as f64 / PIXELS_PER_REM))}
            data-view={props.name}
            tabindex="0"
            role="group"
            aria-label={label.to_string()}
        >
            if let Some(figure) = figure {
                { picture(&figure, &lecture.story.instance, measure.zoom, label.clone()) }
            }
        </div>
        { slots_in_words(&lecture.story, props.schedule.slots(), false) }
    </>}
}

/// Moves the task to the slot that it was dropped on.
fn on_drop(props: OtherChartProps, scroller: NodeRef, measure: Measure) -> Callback<DroppedTask> {
    Callback::from(move |DroppedTask { task, event }| {
        let Some(svg) = scroller.cast::<Element>().and_then(|scroller| scroller.first_element_child()) else { return };
        let x = (f64::from(event.client_x()) - svg.get_bounding_client_rect().left()) / measure.zoom;
        if let Some(slot) = props.rival().slot_at(measure.viewport, x) {
            props.lecture.dispatch.send(Explore::Place { task, slot }.into());
        }
    })
}
