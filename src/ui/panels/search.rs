//! The search for Δ*: its number line, and the ways to look at any shift.

use yew::prelude::*;

use crate::figure::number_lines;
use crate::model::Time;
use crate::state::{Action, Control};
use crate::story::panels::{Reductions, SearchPanel};
use crate::story::{Inspection, Story};
use crate::text::{Message, msg, number, plain};
use crate::ui::browser::dom::{closest, number_attribute};
use crate::ui::lecture::LectureProps;
use crate::ui::picture::picture;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, slider, use_measure};

const MAX_SHIFTS_SPOKEN: usize = 20;

#[function_component]
pub fn Search(LectureProps { story, scene, dispatch, .. }: &LectureProps) -> Html {
    let line = use_node_ref();
    let measure = use_measure(&line);
    let Some(panel) = scene.dates_panel().and_then(|dates| dates.search.as_ref()) else { return Html::default() };

    let delta = scene.known.delta.unwrap_or(panel.low);
    let on_slide = dispatch.on(|delta| inspect(delta, None));
    let on_click_probe = {
        let dispatch = dispatch.clone();
        move |event: MouseEvent| {
            if let Some(probe) = closest(&event, "[data-shift]")
                && let Some(delta) = number_attribute(&probe, "data-shift")
            {
                dispatch.send(inspect(delta, None));
            }
        }
    };
    let figure = measure.is_known().then(|| number_lines::bisection(story, scene, panel, measure.viewport.width));
    html! {
        <section class="panel search" data-view="search" aria-label={plain!("search.name")}>
            <header>
                <h2>{ say!("search.title") }</h2>
                <span class="gap" />
                <label class="labelled">
                    <span>{ say!("search.try") }</span>
                    { slider(msg!("search.try-name"), panel.low..=panel.high, delta, on_slide) }
                    <output class="figure">{ number(delta) }</output>
                </label>
                <>{ panel.reductions.and_then(|reductions| reduction_stepper(delta, reductions, dispatch)) }</>
            </header>
            <div class="line" ref={line} onclick={on_click_probe}>
                if let Some(figure) = figure {
                    { picture(&figure, &story.instance, measure.zoom, line_in_words(story, panel)) }
                }
            </div>
        </section>
    }
}

/// Shows a shift after `progress` of its reductions, or after all of them.
fn inspect(delta: Time, progress: Option<usize>) -> Action {
    Control::Inspect(Some(Inspection::Shift { delta, progress })).into()
}

fn reduction_stepper(delta: Time, Reductions { done, total }: Reductions, dispatch: &Dispatch) -> Option<Html> {
    if total == 0 {
        return None;
    }
    let earlier = dispatch.on_click(inspect(delta, Some(done.saturating_sub(1))));
    let later = dispatch.on_click(inspect(delta, Some(done + 1)));
    Some(html! {
        <span class="labelled" role="group" aria-label={plain!("search.reductions")}>
            { Button::new(msg!("search.earlier"), earlier).icon_only(Icon::Back).disabled(done == 0) }
            <span>{ plain!("search.progress", done, total) }</span>
            { Button::new(msg!("search.later"), later).icon_only(Icon::Forward).disabled(done == total) }
        </span>
    })
}

fn line_in_words(story: &Story, panel: &SearchPanel) -> Message {
    let verdicts = panel.tried.iter().map(|&delta| number_lines::verdict(story, delta));
    msg!("search.line", low = panel.low, high = panel.high, tried = Message::list(verdicts, MAX_SHIFTS_SPOKEN))
}
