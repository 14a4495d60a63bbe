//! The window behind a reduction: its picture, its legend, and the fields for choosing another.

use yew::prelude::*;

use crate::algorithm::due_dates::Window;
use crate::draw::Ink;
use crate::figure::{LATE_RELEASE_HUE, SUCCESSOR_HUE, window};
use crate::model::Time;
use crate::state::{Action, Control};
use crate::story::panels::WindowPanel;
use crate::story::{Inspection, Story};
use crate::text::{Message, msg, plain};
use crate::ui::lecture::{LectureProps, TaskPicker};
use crate::ui::picture::picture;
use crate::ui::widgets::{Button, FieldLabel, NumberSetting, label_around, stepped_number, typeset, use_measure};

/// The limit for s and d. It is far beyond any date, but m(d − s) cannot overflow.
const FURTHEST_TIME: Time = 1_000_000_000_000;
/// The picture's frame grows with the processors up to this many.
const MAX_ROWS_OF_FRAME: usize = 6;

#[function_component]
pub fn WindowPicture(lecture: &LectureProps) -> Html {
    let LectureProps { story, scene, .. } = lecture;
    let scroller = use_node_ref();
    let measure = use_measure(&scroller);
    let mut drawing = None;
    if measure.is_known()
        && let Some(dates) = scene.dates_panel()
        && let Some(panel) = &dates.window
    {
        let figure = window::figure(story, scene, panel, lecture.attention(), measure.viewport, dates.has_bars);
        let tasks = [&panel.competitors.successors[..], &panel.competitors.late_releases].concat();
        let label = msg!("spoken.window", tasks = story.names(&tasks));
        drawing = Some(picture(&figure, &story.instance, measure.zoom, label));
    }
    let has_ghost = scene.window().is_some_and(|panel| panel.has_ghost);
    let rows = story.instance.processors().min(MAX_ROWS_OF_FRAME) + usize::from(has_ghost);
    html! {
        <div
            class="scroller window"
            style={format!("--rows:{rows}")}
            data-view="window"
            ref={scroller}
            tabindex="0"
            role="group"
            aria-label={plain!("window.name")}
        >
            { drawing }
        </div>
    }
}

pub fn window_legend(story: &Story, WindowPanel { window, competitors, .. }: &WindowPanel) -> Html {
    let successors = competitors.successors.len();
    let late_releases = competitors.late_releases.len();
    let about_successors = msg!("window.successors", count = successors, task = story.name(window.task));
    let about_late_releases = msg!("window.late-releases", count = late_releases, s = window.start);
    html! {
        <ul class="legend">
            if successors > 0 {
                { legend_entry(SUCCESSOR_HUE, "solid", &about_successors) }
            }
            if late_releases > 0 {
                { legend_entry(LATE_RELEASE_HUE, "dashed", &about_late_releases) }
            }
        </ul>
    }
}

fn legend_entry(hue: usize, border_style: &str, meaning: &Message) -> Html {
    let fill = Ink::Tint(hue).name();
    let outline = Ink::Hue(hue).name();
    let style = format!("background:var(--{fill});border:1.5px {border_style} var(--{outline})");
    html! { <li><span class="swatch" {style} />{ typeset(meaning) }</li> }
}

/// The fields for choosing any triple (i, s, d).
pub fn window_picker(lecture: &LectureProps) -> Option<Html> {
    let LectureProps { story, scene, dispatch, .. } = lecture;
    let due = scene.known.due.as_ref()?;
    let selected = lecture.selected_task().unwrap_or(0);
    let window = match scene.window() {
        Some(panel) => panel.window,
        None => Window { task: selected, start: due[selected], end: due.iter().copied().max()? },
    };
    let task_picker = TaskPicker {
        label: msg!("picker.task"),
        no_task: None,
        chosen: Some(window.task),
        selected: Some(selected),
        on_choose: dispatch.on(move |task: Option<usize>| inspect(Window { task: task.unwrap_or(0), ..window })),
    };
    let start_label = FieldLabel { full: msg!("picker.start"), short: msg!("picker.start-short") };
    let end_label = FieldLabel { full: msg!("picker.end"), short: msg!("picker.end-short") };
    let time = |value: Time, on_set| NumberSetting { value, range: -FURTHEST_TIME..=FURTHEST_TIME, on_set };
    let start = time(window.start, dispatch.on(move |start| inspect(Window { start, ..window })));
    let end = time(window.end, dispatch.on(move |end| inspect(Window { end, ..window })));
    Some(html! {<>
        { label_around(&msg!("picker.task-short"), task_picker.view(story)) }
        { stepped_number(start_label, start, dispatch.on_field_report()) }
        { stepped_number(end_label, end, dispatch.on_field_report()) }
        if scene.window().is_none() {
            { Button::new(msg!("picker.show"), dispatch.on_click(inspect(window))) }
        }
    </>})
}

fn inspect(window: Window) -> Action {
    Control::Inspect(Some(Inspection::Window(window))).into()
}
