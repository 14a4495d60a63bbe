//! The transport buttons and the seven chapters, which double as the scrubber.

use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use super::store::{Props, Store};
use super::widgets::{Button, Icon, choice};
use crate::draw::svg::decimal;
use crate::state::{Control, Lecture, Position, SPEEDS};
use crate::story::Chapter;
use crate::text::plain;

const CHAPTERS: usize = Chapter::ALL.len();

#[hook]
fn use_playback(store: &Store) {
    let lecture = store.lecture.as_ref().filter(|_| store.player.is_playing);
    let next = lecture.map(|lecture| (lecture.scene.step, store.player.dwell_milliseconds(&lecture.story)));
    let send = store.sender();
    use_effect_with(next, move |next| {
        let timer = next.map(|(_, dwell)| Timeout::new(dwell, move || send.emit(Control::Tick.into())));
        move || drop(timer)
    });
}

/// Chapters have equal widths, whatever their lengths.
fn position_at(lecture: &Lecture, fraction: f64) -> Position {
    let along = (fraction * CHAPTERS as f64).clamp(0.0, CHAPTERS as f64 - 1e-6);
    let chapter = Chapter::ALL[along as usize];
    Position::InChapter {
        chapter,
        offset: (along.fract() * lecture.story.chapter_steps(chapter).len() as f64) as usize,
    }
}

#[function_component]
fn Scrubber(Props { store }: &Props) -> Html {
    let track = use_node_ref();
    let Some(lecture) = store.lecture.clone() else { return html! { <div class="track" /> } };
    let (step, last) = (store.player.step(&lecture.story), lecture.story.last_step());
    let chapter_now = lecture.story.steps[step].chapter();
    let bars = Chapter::ALL.into_iter().map(|chapter| {
        let steps = lecture.story.chapter_steps(chapter);
        let done = (step + 1).saturating_sub(steps.start).min(steps.len()) as f64 / steps.len() as f64;
        let class = classes!("bar", (chapter == chapter_now).then_some("current"));
        html! { <span {class}><span style={format!("width:{}%", decimal(done * 100.0))} /></span> }
    });
    let bars: Html = bars.collect();
    let spoken = plain!("timeline.position", step = step, last = last, chapter = chapter_now.title());
    let (store, node) = (store.clone(), track.clone());
    let scrub = Callback::from(move |event: PointerEvent| {
        let Some(track) = node.cast::<Element>() else { return };
        if event.type_() == "pointerdown" {
            let _ = track.set_pointer_capture(event.pointer_id());
        } else if !track.has_pointer_capture(event.pointer_id()) {
            return;
        }
        let bounds = track.get_bounding_client_rect();
        store.send(Control::GoTo(position_at(
            &lecture,
            (f64::from(event.client_x()) - bounds.left()) / bounds.width().max(1.0),
        )));
    });
    html! {
        <div class="track" ref={track} role="slider" tabindex="0" aria-label={plain!("timeline.step")} aria-valuetext={spoken}
            aria-valuemin="0" aria-valuemax={last.to_string()} aria-valuenow={step.to_string()}
            onpointerdown={scrub.clone()} onpointermove={scrub}>{ bars }</div>
    }
}

#[function_component]
pub fn Timeline(Props { store }: &Props) -> Html {
    use_playback(store);
    let (player, is_empty) = (&store.player, store.lecture.is_none());
    let chapter_now = store.lecture.as_ref().map(|Lecture { story, .. }| story.steps[player.step(story)].chapter());
    let chapters = Chapter::ALL.into_iter().map(|chapter| {
        html! {
            <button type="button" disabled={is_empty} aria-current={(chapter_now == Some(chapter)).then_some("step")}
                onclick={store.does(Control::GoTo(Position::start_of(chapter)))}>
                <b>{ chapter.number() }</b>{ " " }<span>{ super::widgets::typeset(&chapter.title()) }</span>
            </button>
        }
    });
    let control = |key: &str, control: Control| Button::new(key, store.does(control)).disabled(is_empty);
    let (play, icon) = if player.is_playing { ("timeline.pause", Icon::Pause) } else { ("timeline.play", Icon::Play) };
    let speeds = SPEEDS.iter().map(|&(name, _)| plain!("timeline.times", speed = name));
    let is_practising = player.practice.is_some();
    html! {
        <footer class="timeline">
            <div class="transport">
                { control("timeline.back", Control::Back).only(Icon::Back) }
                { control(play, Control::Toggle).icon(icon).class("primary play") }
                { control("timeline.forward", Control::Forward).only(Icon::Forward).class("onward") }
                { choice(plain!("timeline.speed"), speeds.collect(), player.speed, store.on(Control::Speed)) }
            </div>
            <div class="chapters">
                <Scrubber store={store.clone()} />
                <div class="names">{ for chapters }</div>
            </div>
            <button type="button" class="switch" role="switch" aria-checked={is_practising.to_string()} disabled={is_empty}
                title={plain!("timeline.practice.hint")} onclick={store.does(Control::Practice(!is_practising))}>
                <span class="knob" />{ plain!("timeline.practice") }
            </button>
        </footer>
    }
}
