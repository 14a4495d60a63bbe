//! The main panel before there is a schedule. It shows each task's time window, and what narrows the window.

use yew::prelude::*;

use super::fitted::{Draw, Fitted, FittedDrawing};
use super::search::Search;
use super::window::{WindowPicture, window_legend, window_picker};
use crate::draw::Region;
use crate::figure::{sketch, spans};
use crate::story::Mark;
use crate::story::panels::DatesPanel;
use crate::text::{Message, msg, plain};
use crate::ui::lecture::LectureProps;
use crate::ui::picture::picture;
use crate::ui::widgets::{Measure, typeset};

const TOP_EDGE: Region = Region { left: 0.0, top: 0.0, right: 0.0, bottom: 1.0 };

#[function_component]
pub fn DatesView(lecture: &LectureProps) -> Html {
    let Some(panel) = lecture.scene.dates_panel() else { return Html::default() };
    let picker = if panel.has_window_picker { window_picker(lecture) } else { None };
    html! {<>
        if panel.search.is_some() {
            <Search ..lecture.clone() />
        }
        <section class="panel workings" aria-label={plain!("spans.all")}>
            <header>
                <h2>{ typeset(&title(lecture, panel)) }</h2>
                <span class="gap" />
                <>{ picker }</>
            </header>
            if panel.window.is_some() {
                <WindowPicture ..lecture.clone() />
            }
            <>{ panel.window.as_ref().map(|window| window_legend(&lecture.story, window)) }</>
            if panel.sketch.is_some() {
                <Sketch ..lecture.clone() />
            }
            if panel.has_bars {
                <Bars ..lecture.clone() />
            }
        </section>
    </>}
}

fn title(LectureProps { story, scene, .. }: &LectureProps, panel: &DatesPanel) -> Message {
    if let Some(sketch) = panel.sketch {
        return sketch.title();
    }
    match (&panel.window, scene.known.delta) {
        (Some(shown), _) if shown.is_cap => msg!("window.cap-title"),
        (Some(shown), _) => {
            let window = shown.window;
            msg!("window.title", task = story.name(window.task), s = window.start, d = window.end)
        }
        (None, Some(delta)) => msg!("spans.modified", delta),
        (None, None) => msg!("spans.given"),
    }
}

#[function_component]
fn Sketch(lecture: &LectureProps) -> Html {
    let scroller = use_node_ref();
    html! {
        <div
            class="scroller window"
            style={format!("--rows:{}", sketch::ROWS)}
            data-view="sketch"
            ref={&scroller}
            tabindex="0"
            role="group"
            aria-label={plain!("window.name")}
        >
            <Fitted lecture={lecture.clone()} scroller={&scroller} neighbours=0 draw={Draw(sketch_drawing)} />
        </div>
    }
}

fn sketch_drawing(
    LectureProps { story, scene, .. }: &LectureProps,
    Measure { viewport, zoom }: Measure,
) -> FittedDrawing {
    let Some(sketch) = scene.sketch() else { return FittedDrawing::default() };
    let figure = sketch::figure(sketch, viewport.size());
    FittedDrawing { view: picture(&figure, &story.instance, zoom, sketch.title()), followed: TOP_EDGE }
}

/// A bar for each task, from its release time to its due date.
#[function_component]
fn Bars(lecture: &LectureProps) -> Html {
    let scroller = use_node_ref();
    let neighbours = lecture.scene.dates_panel().map_or(0, pictures_above_bars);
    html! {
        <div
            class="scroller spans"
            data-view="spans"
            ref={&scroller}
            tabindex="0"
            role="group"
            aria-label={plain!("spans.name")}
        >
            <Fitted lecture={lecture.clone()} scroller={&scroller} {neighbours} draw={Draw(bars)} />
        </div>
    }
}

fn pictures_above_bars(panel: &DatesPanel) -> usize {
    usize::from(panel.search.is_some()) + usize::from(panel.window.is_some())
}

fn bars(lecture: &LectureProps, Measure { viewport, zoom }: Measure) -> FittedDrawing {
    let LectureProps { story, scene, selection, .. } = lecture;
    let has_schedule = scene.dates_panel().is_some_and(|panel| panel.schedule.is_some());
    let description = if has_schedule { msg!("spoken.schedule-in-bars") } else { msg!("spans.picture") };
    let figure = spans::figure(story, scene, lecture.attention(), viewport);
    let view = html! {<>
        if figure.bounds.width() > viewport.width {
            <div class="pinned names-column" aria-hidden="true">
                { picture(&spans::names_of(&figure, story), &story.instance, zoom, Message::default()) }
            </div>
        }
        <div class="pinned" aria-hidden="true">
            { picture(&spans::ruler_of(&figure), &story.instance, zoom, Message::default()) }
        </div>
        { picture(&figure, &story.instance, zoom, description) }
    </>};
    let task = selection.single().or(scene.marks.tasks_with(Mark::Focus).next());
    let followed = task.map_or(TOP_EDGE, |task| spans::locate(story, scene, viewport, task));
    FittedDrawing { view, followed }
}
