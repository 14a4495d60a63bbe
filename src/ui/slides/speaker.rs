//! The speaker's window: the current slide, the next slide, the notes and a clock.
//!
//! It is a second copy of the app, which saves nothing and only follows the window that opened it.

use gloo::timers::callback::Interval;
use gloo::utils::{document, window};
use js_sys::Date;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::channel::{self, SpeakerRequest};
use super::slide;
use crate::draw::svg::decimal;
use crate::slides::SlideLayout;
use crate::state::{Control, Shared, Showing, State};
use crate::text::{Message, msg, plain};
use crate::ui::browser::dom::{is_within, letter, listen_actively};
use crate::ui::widgets::{Button, Icon, use_end_of_render, use_measure};

const MILLISECONDS_PER_SECOND: u32 = 1000;
/// The session storage keeps the time at which the talk began, so that a reload does not restart the clock.
const START_KEY: &str = "garey-johnson.talk-start";

#[function_component]
pub fn Speaker() -> Html {
    let showing = use_state_eq(|| None);
    let setter = showing.setter();
    use_effect_with((), move |()| {
        document().set_title(&plain!("present.speaker"));
        let listeners = [
            channel::follow_presentation(move |showing| setter.set(Some(showing))),
            listen_actively(&window(), "keydown", Box::new(on_key)),
        ];
        channel::ask(SpeakerRequest::Greeting);
        let greeter = Interval::new(MILLISECONDS_PER_SECOND, || channel::ask(SpeakerRequest::Greeting));
        move || drop((listeners, greeter))
    });
    let slides = use_memo((*showing).clone(), |showing: &Option<Showing>| showing.as_ref().map(Slides::of));
    use_end_of_render();
    let button =
        |label: Message, request: SpeakerRequest| Button::new(label, Callback::from(move |_| channel::ask(request)));
    let is_blank = showing.as_ref().is_some_and(Showing::is_blank);
    html! {
        <main class="speaker" data-view="speaker">
            <header class="row">
                <h1>{ plain!("present.speaker") }</h1>
                <span class="gap" />
                <Clock />
                { button(msg!("present.blank"), SpeakerRequest::ToggleBlank).icon(Icon::Blank).pressed(is_blank) }
                { button(msg!("timeline.back"), SpeakerRequest::Back).icon_only(Icon::Back) }
                { button(msg!("timeline.forward"), SpeakerRequest::Forward).icon_only(Icon::Forward).class("primary") }
            </header>
            if let Some(slides) = &*slides {
                { slides.view() }
            } else {
                <p>{ plain!("speaker.waiting") }</p>
            }
        </main>
    }
}

fn on_key(event: &Event) {
    let Some(key) = event.dyn_ref::<KeyboardEvent>().filter(|key| !(key.ctrl_key() || key.meta_key() || key.alt_key()))
    else {
        return;
    };
    channel::ask(match (letter(key), key.key().as_str()) {
        (Some('b' | '.'), _) => SpeakerRequest::ToggleBlank,
        (_, " " | "Enter") if !is_within(event, "button") => SpeakerRequest::Forward,
        (_, "ArrowRight" | "ArrowDown" | "PageDown") => SpeakerRequest::Forward,
        (_, "ArrowLeft" | "ArrowUp" | "PageUp" | "Backspace") => SpeakerRequest::Back,
        (_, "F5") => SpeakerRequest::Greeting,
        _ => return,
    });
    event.prevent_default();
}

struct Slides {
    current: Shared<State>,
    /// `None` at the end of the presentation.
    next: Option<Shared<State>>,
}

impl Slides {
    fn of(showing: &Showing) -> Self {
        let current = showing.to_state();
        let mut next = current.clone();
        next.apply_and_settle(Control::Forward.into());
        let position =
            |state: &State| (state.lesson.page().map(|page| page.index()), state.lesson.part(), state.link_view().at);
        let has_moved = position(&next) != position(&current);
        Self { next: has_moved.then(|| Shared::new(next)), current: Shared::new(current) }
    }

    fn view(&self) -> Html {
        let page = self.current.lesson.page();
        let notes = page.iter().flat_map(|page| &page.content().notes).map(|note| html! { <p dir="auto">{ note }</p> });
        let count = page
            .map(|page| plain!("lesson-bar.page", page = page.index() + 1, pages = page.lesson().content.pages.len()));
        html! {<>
            <section class="current" data-slide="current">
                <h2>{ plain!("speaker.current") }{ " " }<span class="muted">{ count }</span></h2>
                <Thumbnail state={self.current.clone()} />
            </section>
            <section class="next" data-slide="next">
                <h2>{ plain!("speaker.next") }</h2>
                if let Some(next) = &self.next {
                    <Thumbnail state={next.clone()} />
                } else {
                    <p class="muted">{ plain!("speaker.end") }</p>
                }
            </section>
            <section class="notes" tabindex="0" aria-labelledby="notes-title">
                <h2 id="notes-title">{ plain!("speaker.notes") }</h2>
                <>{ for notes }</>
            </section>
        </>}
    }
}

#[derive(PartialEq, Properties)]
struct ThumbnailProps {
    state: Shared<State>,
}

/// A slide at its standard size, scaled to the width of its frame.
#[function_component]
fn Thumbnail(ThumbnailProps { state }: &ThumbnailProps) -> Html {
    let frame = use_node_ref();
    let measure = use_measure(&frame);
    let size = SlideLayout::STANDARD_SIZE;
    let percent = 100.0 * measure.viewport.width * measure.zoom / size.width;
    html! {
        <div class="slide-frame" ref={frame}>
            <div style={format!("scale:{}%", decimal(percent))} inert=true>{ slide::of_state(state, size) }</div>
        </div>
    }
}

fn stored_start() -> Option<f64> {
    Some(js_sys::parse_float(&window().session_storage().ok()??.get_item(START_KEY).ok()??))
}

fn start_now() -> f64 {
    let now = Date::now();
    if let Ok(Some(storage)) = window().session_storage() {
        let _ = storage.set_item(START_KEY, &(now as u64).to_string());
    }
    now
}

/// The time since the talk began, and the time of day.
#[function_component]
fn Clock() -> Html {
    const SECONDS_PER_MINUTE: u32 = 60;
    let start = use_state(|| stored_start().unwrap_or_else(start_now));
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let timer = Interval::new(MILLISECONDS_PER_SECOND, move || redraw.force_update());
        move || drop(timer)
    });
    let seconds = (Date::now() - *start) as u32 / MILLISECONDS_PER_SECOND;
    let now = Date::new_0();
    let setter = start.setter();
    html! {<>
        <span class="clock" role="timer">
            { format!("{}:{:02}", seconds / SECONDS_PER_MINUTE, seconds % SECONDS_PER_MINUTE) }
        </span>
        <span class="muted">{ format!("{:02}:{:02}", now.get_hours(), now.get_minutes()) }</span>
        { Button::new(msg!("speaker.restart"), Callback::from(move |_| setter.set(start_now()))).single_click() }
    </>}
}
