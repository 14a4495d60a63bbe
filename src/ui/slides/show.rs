//! The slide show that fills the screen in Present.

use yew::prelude::*;

use super::controls::Controls;
use super::marker::{Marker, use_marker_tool};
use super::slide::{self, LiveParts};
use crate::draw::Size;
use crate::slides::{self, Detail, Slide};
use crate::state::{Action, Shared, State};
use crate::text::{msg, plain};
use crate::ui::bars::{caption, definition};
use crate::ui::lecture::LectureProps;
use crate::ui::panels::results;
use crate::ui::practice::{self, Question};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{memo, typeset, use_printing, use_window_size};

#[derive(PartialEq, Properties)]
pub struct SlideShowProps {
    pub state: Shared<State>,
    pub dispatch: Dispatch,
}

#[function_component]
pub fn SlideShow(SlideShowProps { state, dispatch }: &SlideShowProps) -> Html {
    let size = use_window_size();
    let (printout, on_print) = use_printing::<Detail>();
    let tool = use_marker_tool();
    // While the next instance is being solved, the last slide stays on the screen.
    let last_ready = use_mut_ref(|| state.clone());
    if state.lesson.text_slide().is_some() || state.lecture.current().is_some() {
        last_ready.replace(state.clone());
    }
    let shown = last_ready.borrow().clone();
    html! {<>
        <main class="slide-show" aria-busy={(shown != *state).to_string()}>
            <h1 class="spoken">{ plain!("app.name") }</h1>
            { live_slide(&shown, size, dispatch) }
            <><Marker key={slide_id(&shown)} tool={*tool} /></>
            { definition::view(state, dispatch) }
            if let Some(lecture) = state.lecture.shown() {
                // A slide shows no results, but scripts can still read their attributes.
                <div hidden=true>{ results::view(&lecture.story, &lecture.scene, state, dispatch) }</div>
            }
            <Controls state={state.clone()} {tool} {on_print} dispatch={dispatch.clone()} />
            if state.screen.is_blank() {
                <div class="blank" data-view="blank" onclick={dispatch.on_click(Action::SetBlank(false))} />
            }
        </main>
        if let Some(detail) = printout {
            { memo((state.clone(), detail), printed_slides) }
        }
    </>}
}

/// Tells one slide from the next. The pen's marks belong to one slide.
fn slide_id(state: &State) -> String {
    let page = state.lesson.page().map(|page| (page.index(), state.lesson.part() as usize));
    let step = state.lecture.shown().map(|lecture| lecture.scene.step);
    format!("{page:?} {step:?}")
}

fn live_slide(state: &State, size: Size, dispatch: &Dispatch) -> Html {
    if let Some(page) = state.lesson.text_slide() {
        return slide::text_of_page(page, state.lesson.part(), size);
    }
    let (Some(slide), Some(lecture)) = (state.step_slide(), state.lecture.current()) else { return Html::default() };
    let player = &state.player;
    let sentence = html! {
        <div aria-live={if player.is_playing() { "off" } else { "polite" }} aria-atomic="true">
            <>{ practice::progress(player, &lecture.scene) }</>
            <>{ caption::verdict(player) }</>
            { caption::paragraph(Some(lecture), typeset(&slide.sentence().unwrap_or_default())) }
        </div>
    };
    let asked = LectureProps::of(state, dispatch).zip(player.practice().cloned()).filter(|_| lecture.scene.is_asking);
    let question =
        asked.map(|(asked, practice)| html! { <Question key={lecture.scene.step} lecture={asked} {practice} /> });
    let page = state.lesson.page().map(|page| page.index().to_string());
    html! {
        <div data-view={page.is_some().then_some("lesson")} data-page={page}>
            { slide::step(&slide, size, LiveParts { dispatch: Some(dispatch), sentence: Some(sentence), question }) }
        </div>
    }
}

fn printed_slides((state, detail): &(Shared<State>, Detail)) -> Html {
    let slides = match state.lesson.page() {
        // A printout would give away the answers.
        _ if state.player.has_open_questions() => Err(msg!("practice.closed")),
        Some(page) => slides::of_lesson(&page.lesson().content, *detail),
        None => slides::of_instance(state.document(), &state.link_view(), *detail),
    };
    let slides = slides.unwrap_or_else(|error| vec![Slide::Mistake(error)]);
    html! { <div class="printed-slides">{ for slides.iter().map(slide::printed) }</div> }
}
