//! The priority list as a strip of chips, from which tasks fly into the chart.

use yew::prelude::*;

use crate::draw::label::text_width;
use crate::draw::svg::decimal;
use crate::draw::{Region, font};
use crate::model::Instance;
use crate::story::Mark;
use crate::text::plain;
use crate::ui::browser::dom::PIXELS_PER_REM;
use crate::ui::lecture::{LectureProps, chip, use_list_drag};
use crate::ui::widgets::{scroll_to, use_measure};

/// A list with more chips than this renders only the visible chips.
const MAX_CHIPS_DRAWN_WHOLE: usize = 48;
/// On a large screen, a list with at most this many chips is compressed to fit.
const MAX_CHIPS_IN_ONE_VIEW: usize = 18;
const MIN_NAME_WIDTH: f64 = 12.0;
const MAX_NAME_WIDTH: f64 = 96.0;
/// A chip's width apart from its name, including the gap to the next chip.
const CHIP_PADDING: f64 = 19.0;
const CHIP_PADDING_WITH_ICON: f64 = 30.0;
/// The followed chip is kept in view together with the next ones.
const CHIPS_KEPT_IN_VIEW: f64 = 3.0;

#[function_component]
pub fn List(lecture: &LectureProps) -> Html {
    let LectureProps { story, scene, selection, dispatch, .. } = lecture;
    let scroller = use_node_ref();
    let measure = use_measure(&scroller);
    use_list_drag(&scroller, 1.0, dispatch);

    let list = &story.solution().list[..scene.known.listed];
    let shows_statuses = scene.known.slot.is_some();
    let name_width = *use_memo(story.clone(), |story| name_width(&story.instance));
    let chip_width = name_width + if shows_statuses { CHIP_PADDING_WITH_ICON } else { CHIP_PADDING };

    let selected = list.iter().position(|&task| Some(task) == selection.single());
    let followed = selected.or_else(|| list.iter().position(|&task| scene.marks.tasks[task] == Mark::Focus));
    use_effect_with((followed, measure.is_known()), {
        let scroller = scroller.clone();
        move |_| {
            let left = followed.unwrap_or(0) as f64 * chip_width;
            scroll_to(&scroller, Region::new(left, 0.0, CHIPS_KEPT_IN_VIEW * chip_width, 0.0), measure.zoom);
        }
    });

    let is_short = list.len() <= MAX_CHIPS_DRAWN_WHOLE;
    let drawn = if is_short { 0..list.len() } else { measure.visible_columns(list.len(), chip_width) };
    let rem = |chips: usize| decimal(chips as f64 * chip_width / PIXELS_PER_REM);
    let style = format!("--pitch:{}rem;padding-left:{}rem;width:{}rem", rem(1), rem(drawn.start), rem(list.len()));
    let chips = list[drawn].iter().map(|&task| {
        let status = if shows_statuses { scene.status(story, task) } else { None };
        chip(lecture, task, None, status)
    });
    html! {
        <div
            class={classes!("list", (story.solution().list.len() <= MAX_CHIPS_IN_ONE_VIEW).then_some("short"))}
            data-view="list"
            data-whole={is_short.then_some("true")}
            ref={scroller}
            tabindex="0"
            data-scrolls="true"
            role="group"
            aria-label={plain!("list.name")}
        >
            <div role="list" {style}>{ for chips }</div>
        </div>
    }
}

/// Returns the width for the names. All chips have the same width, so that a chip's position follows from its index.
fn name_width(instance: &Instance) -> f64 {
    let widest = instance.tasks().iter().map(|task| text_width(&task.id, font::SENTENCE)).fold(0.0, f64::max);
    widest.clamp(MIN_NAME_WIDTH, MAX_NAME_WIDTH)
}
