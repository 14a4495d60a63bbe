//! The transport buttons and the chapters, which double as the scrubber.

use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use crate::draw::svg::decimal;
use crate::model::Chapters;
use crate::state::{Control, Lecture, Player, SPEEDS, Shared, State};
use crate::story::{Chapter, StepRoute, Story};
use crate::text::{Message, msg, plain};
use crate::ui::browser::dom::fraction_across;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, drop_down, memo, switch, typeset};

/// A step that playback is resting on.
#[derive(PartialEq)]
struct Rest {
    step: usize,
    milliseconds: u32,
}

/// Moves on from each step after its time, while the player is playing.
#[hook]
pub fn use_playback(state: &State, dispatch: &Dispatch) {
    let rest = state.lecture.shown().and_then(|lecture| {
        Some(Rest { step: lecture.scene.step, milliseconds: state.player.step_milliseconds(&lecture.story)? })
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
    let current = story.as_ref().map(|story| story.chapter_of(step));
    let chapters: Vec<Chapter> = match &story {
        Some(story) => player.route(story).chapters().collect(),
        None => Chapter::among(player.chapters()).collect(),
    };
    let route = RouteOptions { chapters: player.chapters(), has_proofs: player.shows_proofs() };
    let has_proofs = story.as_ref().is_some_and(|story| story.is_garey_johnson());
    let on_proofs = has_proofs.then(|| dispatch.on_click(Control::ShowProofs(!route.has_proofs)));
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
            <div class="chapters" style={format!("--chapters:{}", chapters.len())}>
                <Scrubber story={story.clone()} {route} {step} dispatch={dispatch.clone()} />
                { memo(ChapterButtons { chapters, story, current, dispatch: dispatch.clone() }, chapter_buttons) }
            </div>
            if are_chapters_first {
                { transport() }
            }
            <div class="switches">
                { switch(msg!("timeline.proofs"), msg!("timeline.proofs.hint"), route.has_proofs, on_proofs) }
                { switch(msg!("timeline.practice"), msg!("timeline.practice.hint"), is_practising, on_practice) }
            </div>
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

#[derive(PartialEq)]
struct ChapterButtons {
    chapters: Vec<Chapter>,
    story: Option<Shared<Story>>,
    /// `None` if there is no story.
    current: Option<Chapter>,
    dispatch: Dispatch,
}

fn chapter_buttons(inputs: &ChapterButtons) -> Html {
    html! { <div class="names">{ for inputs.chapters.iter().map(|&chapter| chapter_button(chapter, inputs)) }</div> }
}

fn chapter_button(chapter: Chapter, &ChapterButtons { ref story, current, ref dispatch, .. }: &ChapterButtons) -> Html {
    let number = story.as_ref().map_or(chapter.number(), |story| story.chapter_label_number(chapter));
    let title = story.as_ref().map_or_else(|| chapter.title(), |story| story.chapter_title(chapter));
    html! {
        <button
            type="button"
            disabled={current.is_none()}
            aria-current={(current == Some(chapter)).then_some("step")}
            onclick={dispatch.on_click(Control::GoToChapter(chapter))}
        >
            <b>{ number }</b>
            { " " }
            <span>{ typeset(&title) }</span>
        </button>
    }
}

#[derive(Clone, Copy, PartialEq)]
struct RouteOptions {
    chapters: Chapters,
    has_proofs: bool,
}

impl RouteOptions {
    fn through(self, story: &Story) -> StepRoute<'_> {
        story.route(self.chapters, self.has_proofs)
    }
}

#[derive(PartialEq, Properties)]
struct ScrubberProps {
    story: Option<Shared<Story>>,
    route: RouteOptions,
    step: usize,
    dispatch: Dispatch,
}

#[function_component]
fn Scrubber(ScrubberProps { story, route, step, dispatch }: &ScrubberProps) -> Html {
    let track = use_node_ref();
    let Some(story) = story else { return html! { <div class="track" /> } };
    let step = *step;
    let first = route.through(story).nearest(0);
    let last = route.through(story).end_from(step).max(step);
    let on_pointer = on_scrub(track.clone(), story.clone(), *route, dispatch.clone());
    html! {
        <div
            class="track"
            ref={track}
            role="slider"
            tabindex="0"
            aria-label={plain!("timeline.step")}
            aria-valuetext={
                plain!("timeline.position", step, last, chapter = story.chapter_title(story.chapter_of(step)))
            }
            aria-valuemin={first.to_string()}
            aria-valuemax={last.to_string()}
            aria-valuenow={step.to_string()}
            onpointerdown={on_pointer.clone()}
            onpointermove={on_pointer}
        >
            { for route.through(story).chapters().map(|chapter| progress_bar(story, chapter, step)) }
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

fn on_scrub(track: NodeRef, story: Shared<Story>, route: RouteOptions, dispatch: Dispatch) -> Callback<PointerEvent> {
    Callback::from(move |event: PointerEvent| {
        let Some(track) = track.cast::<Element>() else { return };
        if event.type_() == "pointerdown" {
            let _ = track.set_pointer_capture(event.pointer_id());
        } else if !track.has_pointer_capture(event.pointer_id()) {
            return;
        }
        dispatch
            .send(Control::GoToStep(step_at(&story, route.through(&story), fraction_across(&track, &event))).into());
    })
}

/// Returns the step at `fraction` of the track. All chapters have the same width, whatever their lengths.
fn step_at(story: &Story, route: StepRoute, fraction: f64) -> usize {
    let chapter_count = route.chapters().count().max(1) as f64;
    // The track's right end still belongs to the last chapter.
    let chapters_along = (fraction * chapter_count).clamp(0.0, chapter_count.next_down());
    let Some(chapter) = route.chapters().nth(chapters_along as usize) else { return story.end() };
    let steps = story.chapter_steps(chapter);
    route.visited(steps.start + (chapters_along.fract() * steps.len() as f64) as usize)
}
