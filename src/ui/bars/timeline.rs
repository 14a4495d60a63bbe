//! The transport buttons and the chapters, which double as the scrubber.

use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use crate::draw::svg::decimal;
use crate::model::Chapters;
use crate::state::{Control, Lecture, Player, SPEEDS, Shared, State};
use crate::story::{Chapter, Moment, Position, Story};
use crate::text::{Message, msg, plain};
use crate::ui::browser::dom::fraction_across;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, drop_down, memo, switch, typeset};

/// A step that playback is resting on.
#[derive(PartialEq)]
struct Rest {
    moment: Moment,
    milliseconds: u32,
}

/// Moves on from each step after its time, while the player is playing.
#[hook]
pub fn use_playback(state: &State, dispatch: &Dispatch) {
    let rest = state.lecture.shown().and_then(|lecture| {
        Some(Rest { moment: lecture.scene.moment(), milliseconds: state.player.step_milliseconds(&lecture.story)? })
    });
    let dispatch = dispatch.clone();
    use_effect_with(rest, move |rest| {
        let tick = move || dispatch.send(Control::Tick.into());
        let timer = rest.as_ref().map(|rest| Timeout::new(rest.milliseconds, tick));
        move || drop(timer)
    });
}

pub fn view(player: &Player, lecture: Option<&Lecture>, are_chapters_first: bool, dispatch: &Dispatch) -> Html {
    let story = lecture.map(|lecture| lecture.story.clone());
    let step = story.as_ref().map_or(0, |story| player.step(story));
    let current_chapter = story.as_ref().map(|story| story.steps[step].chapter());
    let chapters = player.chapters();
    let is_empty = story.is_none();
    let is_practising = player.practice().is_some();
    let on_practice = (!is_empty).then(|| dispatch.on_click(Control::SetPractice(!is_practising)));
    let transport = || {
        let is_playing = player.is_playing();
        let is_asking = lecture.is_some_and(|lecture| lecture.scene.is_asking);
        memo(
            Transport { is_playing, is_asking, speed: player.speed(), is_empty, dispatch: dispatch.clone() },
            transport,
        )
    };
    html! {
        <footer class="timeline">
            if !are_chapters_first {
                { transport() }
            }
            <div class="chapters" style={format!("--chapters:{}", Chapter::among(chapters).count())}>
                <Scrubber {story} {chapters} {step} dispatch={dispatch.clone()} />
                { memo((chapters, current_chapter, dispatch.clone()), chapter_buttons) }
            </div>
            if are_chapters_first {
                { transport() }
            }
            { switch(msg!("timeline.practice"), msg!("timeline.practice.hint"), is_practising, on_practice) }
        </footer>
    }
}

#[derive(PartialEq)]
struct Transport {
    is_playing: bool,
    is_asking: bool,
    speed: usize,
    is_empty: bool,
    dispatch: Dispatch,
}

fn transport(&Transport { is_playing, is_asking, speed, is_empty, ref dispatch }: &Transport) -> Html {
    let button = |label: Message, control: Control| Button::new(label, dispatch.on_click(control)).disabled(is_empty);
    // Moving on from an unanswered question forfeits it, so these buttons ignore a second click.
    let onward = |label: Message, control: Control| {
        if is_asking { button(label, control).single_click() } else { button(label, control) }
    };
    let play = if is_playing {
        button(msg!("timeline.pause"), Control::PlayOrPause).icon(Icon::Pause)
    } else {
        onward(msg!("timeline.play"), Control::PlayOrPause).icon(Icon::Play)
    };
    let speeds = SPEEDS.iter().map(|speed| msg!("timeline.times", speed = speed.label)).collect();
    let on_speed = dispatch.on(|speed| Control::SetSpeed(speed).into());
    html! {
        <div class="transport">
            { button(msg!("timeline.back"), Control::Back).icon_only(Icon::Back) }
            { play.class("primary play") }
            { onward(msg!("timeline.forward"), Control::Forward).icon_only(Icon::Forward).class("onward") }
            { drop_down(msg!("timeline.speed"), speeds, speed, on_speed) }
        </div>
    }
}

/// Renders a button for each chapter. `current` is `None` if there is no story.
fn chapter_buttons((chapters, current, dispatch): &(Chapters, Option<Chapter>, Dispatch)) -> Html {
    let buttons = Chapter::among(*chapters).map(|chapter| chapter_button(chapter, *current, dispatch));
    html! { <div class="names">{ for buttons }</div> }
}

fn chapter_button(chapter: Chapter, current: Option<Chapter>, dispatch: &Dispatch) -> Html {
    html! {
        <button
            type="button"
            disabled={current.is_none()}
            aria-current={(current == Some(chapter)).then_some("step")}
            onclick={dispatch.on_click(Control::GoTo(Position::start_of(chapter)))}
        >
            <b>{ chapter.number() }</b>
            { " " }
            <span>{ typeset(&chapter.title()) }</span>
        </button>
    }
}

#[derive(PartialEq, Properties)]
struct ScrubberProps {
    story: Option<Shared<Story>>,
    chapters: Chapters,
    step: usize,
    dispatch: Dispatch,
}

#[function_component]
fn Scrubber(ScrubberProps { story, chapters, step, dispatch }: &ScrubberProps) -> Html {
    let track = use_node_ref();
    let Some(story) = story else { return html! { <div class="track" /> } };
    let step = *step;
    let first = story.route(*chapters).nearest(Moment::default()).step;
    let last = story.route(*chapters).last_step();
    let on_pointer = on_scrub(track.clone(), story.clone(), *chapters, dispatch.clone());
    html! {
        <div
            class="track"
            ref={track}
            role="slider"
            tabindex="0"
            aria-label={plain!("timeline.step")}
            aria-valuetext={plain!("timeline.position", step, last, chapter = story.steps[step].chapter().title())}
            aria-valuemin={first.to_string()}
            aria-valuemax={last.to_string()}
            aria-valuenow={step.to_string()}
            onpointerdown={on_pointer.clone()}
            onpointermove={on_pointer}
        >
            { for Chapter::among(*chapters).map(|chapter| progress_bar(story, chapter, step)) }
        </div>
    }
}

fn progress_bar(story: &Story, chapter: Chapter, step: usize) -> Html {
    let steps = story.chapter_steps(chapter);
    let steps_done = (step + 1).saturating_sub(steps.start).min(steps.len());
    let percent = steps_done as f64 / steps.len() as f64 * 100.0;
    html! {
        <span class={classes!("bar", steps.contains(&step).then_some("current"))}>
            <span style={format!("width:{}%", decimal(percent))} />
        </span>
    }
}

fn on_scrub(track: NodeRef, story: Shared<Story>, chapters: Chapters, dispatch: Dispatch) -> Callback<PointerEvent> {
    Callback::from(move |event: PointerEvent| {
        let Some(track) = track.cast::<Element>() else { return };
        if event.type_() == "pointerdown" {
            let _ = track.set_pointer_capture(event.pointer_id());
        } else if !track.has_pointer_capture(event.pointer_id()) {
            return;
        }
        dispatch.send(Control::GoTo(position_at(&story, chapters, fraction_across(&track, &event))).into());
    })
}

/// Returns the position at `fraction` of the track. All chapters have the same width, whatever their lengths.
fn position_at(story: &Story, chapters: Chapters, fraction: f64) -> Position {
    let chapter_count = Chapter::among(chapters).count() as f64;
    // The track's right end still belongs to the last chapter.
    let chapters_along = (fraction * chapter_count).clamp(0.0, chapter_count.next_down());
    let chapter = Chapter::among(chapters).nth(chapters_along as usize).unwrap_or(Chapter::Guarantee);
    let offset = chapters_along.fract() * story.chapter_steps(chapter).len() as f64;
    Position::InChapter { chapter, offset: offset as usize }
}
