//! The Gantt chart's panel.

use std::rc::Rc;

use yew::prelude::*;

use super::list::List;
use super::overview::Overview;
use super::rule_choice;
use crate::draw::Region;
use crate::figure::grid::Grid;
use crate::figure::{chart, scene_chart};
use crate::model::Interval;
use crate::model::RuleChoice;
use crate::state::{Control, Select};
use crate::story::Story;
use crate::text::{Message, msg, plain};
use crate::ui::editor::{TaskWindow, use_task_window};
use crate::ui::lecture::{LectureProps, slots_in_words};
use crate::ui::picture::picture;
use crate::ui::widgets::{Button, Icon, Measure, scroll_to, switch, use_measure};

/// The chart scrolls under the panel's header.
const HEADER_HEIGHT: f64 = 46.0;
/// A chart with at most this many cells is drawn in full, so that scripts can find every task.
const MAX_CELLS_DRAWN_WHOLE: usize = 1600;
/// A chart this many times as wide as its panel gets an overview.
const WIDTHS_OF_LONG_CHART: f64 = 1.3;
/// If the chart overflows downwards by more than this, its time axis is out of view, so a pinned copy is added.
const OVERFLOW_HIDING_RULER: f64 = 30.0;
/// These two limits are for the style sheet, which sizes the panel by its number of rows.
const ROWS_OF_TALL_CHART: usize = 6;
const MAX_ROWS_OF_PANEL: usize = 9;

#[derive(PartialEq, Properties)]
pub struct ChartProps {
    pub lecture: LectureProps,
    pub is_practising: bool,
}

#[function_component]
pub fn Chart(ChartProps { lecture, is_practising }: &ChartProps) -> Html {
    let LectureProps { story, scene, .. } = lecture;
    let scroller = use_node_ref();
    let measure = use_measure(&scroller);

    let instance = &story.instance;
    let schedule = &story.solution().schedule;
    let rows = chart::rows(instance.processors(), schedule);
    let mut viewport = measure.viewport;
    viewport.height -= HEADER_HEIGHT;
    if schedule.slots().len() * rows <= MAX_CELLS_DRAWN_WHOLE {
        viewport.visible = Region::EVERYTHING;
    }
    let task_window = use_task_window(lecture, &scroller, measure);
    let usual_grid = use_memo((story.clone(), scene.second_chart, viewport), |(story, second, viewport)| {
        scene_chart::grid(story, *second, *viewport)
    });
    use_following(lecture, &scroller, usual_grid.clone(), measure, &task_window);

    let mut drawing = None;
    let mut pinned_ruler = None;
    let mut overview = None;
    if measure.is_known() {
        let mut grid = Grid::clone(&usual_grid);
        task_window.hold_scale(&mut grid);
        let figure = scene_chart::on_grid(story, scene, lecture.attention(), &grid);
        let chart = picture(&figure, instance, measure.zoom, msg!("chart.name", m = instance.processors()));
        drawing = Some(task_window.over(chart, figure.bounds.width(), &grid, lecture));
        if scene.second_chart.is_none() && figure.bounds.height() > viewport.height + OVERFLOW_HIDING_RULER {
            let ruler = picture(&scene_chart::ruler(story, viewport), instance, measure.zoom, Message::default());
            pinned_ruler = Some(html! { <div class="pinned low" aria-hidden="true">{ ruler }</div> });
        }
        if figure.bounds.width() > viewport.width * WIDTHS_OF_LONG_CHART {
            overview = Some(html! {
                <Overview
                    story={story.clone()}
                    shows_delays={scene.known.shows_delays}
                    chart={scroller.clone()}
                    chart_viewport={measure.viewport}
                    chart_width={figure.bounds.width()}
                />
            });
        }
    }
    let is_long = overview.is_some();
    let is_tall = rows >= ROWS_OF_TALL_CHART;
    let is_compared = scene.second_chart.is_some();
    let class = classes!(
        "panel",
        "chart",
        is_tall.then_some("tall"),
        is_long.then_some("long"),
        is_compared.then_some("compared")
    );
    let filled = schedule.slots().partition_point(|slot| scene.known.filled_to.is_some_and(|time| slot.time <= time));
    html! {
        <section
            {class}
            style={format!("--rows:{}", rows.min(MAX_ROWS_OF_PANEL))}
            aria-label={plain!("chart.title")}
        >
            { header(lecture, is_long, *is_practising) }
            <div
                class="scroller"
                ref={scroller}
                data-view="gantt"
                tabindex="0"
                role="group"
                aria-label={plain!("chart.scroller")}
            >
                <>{ drawing }</>
                <>{ pinned_ruler }</>
            </div>
            <>{ overview }</>
            { slots_in_words(story, &schedule.slots()[..filled], scene.known.shows_delays) }
        </section>
    }
}

fn header(lecture: &LectureProps, is_long: bool, is_practising: bool) -> Html {
    let LectureProps { story, scene, dispatch, .. } = lecture;
    let replay = Button::new(msg!("chart.replay"), dispatch.on_click(Control::Replay)).hint(msg!("chart.replay.hint"));
    // While the slots are being filled, the list needs the space for its icons.
    let replay = if scene.known.slot.is_some() { replay.icon_only(Icon::Play) } else { replay.icon(Icon::Play) };
    let offers_next_delay = is_long && scene.known.shows_delays && story.has_delay();
    html! {
        <header>
            <h2>{ plain!("chart.title") }</h2>
            { replay }
            if scene.is_filling() && !is_practising && story.rule_choice() == RuleChoice::default() {
                { sets_switch(lecture) }
            }
            if offers_next_delay {
                { next_delay_button(lecture) }
            }
            <span class="muted list-title">{ plain!("list.title") }</span>
            { rule_choice::view(story.rule_choice(), dispatch) }
            <List ..lecture.clone() />
        </header>
    }
}

fn sets_switch(LectureProps { scene, dispatch, .. }: &LectureProps) -> Html {
    let is_on = scene.known.sets.is_some();
    let onclick = dispatch.on_click(Control::ShowSetsEarly(!is_on));
    switch(msg!("chart.sets-switch"), msg!("chart.sets-switch.hint"), is_on, Some(onclick))
}

fn next_delay_button(lecture: &LectureProps) -> Button {
    let story = lecture.story.clone();
    let selected = lecture.selected_task();
    let onclick = lecture.dispatch.on(move |_| Select::task_or_nothing(next_delayed_task(&story, selected)).into());
    Button::new(msg!("chart.next-delay"), onclick)
}

/// Returns the next delayed task after `after` in time order, wrapping round to the first.
fn next_delayed_task(story: &Story, after: Option<usize>) -> Option<usize> {
    let mut first_delayed = None;
    let mut has_passed = false;
    for slot in story.solution().schedule.slots() {
        for &task in &slot.tasks {
            if story.delay(task) > 0 {
                if has_passed {
                    return Some(task);
                }
                first_delayed.get_or_insert(task);
            }
            has_passed |= Some(task) == after;
        }
    }
    first_delayed
}

/// Scrolls sideways to what the step is about, and to a task when it is selected.
#[hook]
fn use_following(
    lecture: &LectureProps,
    scroller: &NodeRef,
    grid: Rc<Grid>,
    measure: Measure,
    task_window: &TaskWindow,
) {
    let LectureProps { story, scene, .. } = lecture;
    let show = {
        let scroller = scroller.clone();
        let is_held = task_window.is_dragged();
        move |interval: Interval| {
            if is_held {
                return;
            }
            scroll_to(&scroller, Region { top: 0.0, bottom: 0.0, ..grid.region(interval) }, measure.zoom);
        }
    };
    use_effect_with((scene_chart::subject(story, scene), measure.is_known()), {
        let show = show.clone();
        move |(subject, _)| show(subject.unwrap_or(Interval::of_slot(1)))
    });

    let selected = lecture.selected_task().filter(|&task| scene.is_placed(story, task));
    let story = story.clone();
    use_effect_with(selected, move |selected| {
        if let Some(task) = *selected {
            show(scene_chart::slot_of(&story, task));
        }
    });
}
