//! The step's sentence, beside its chapter's pseudocode or the page of a lesson.

use yew::prelude::*;

use super::welcome;
use crate::state::{Control, Lecture, Player, State};
use crate::story::{Chapter, CodeLine, Part, Scene, Story};
use crate::text::{Message, msg, plain};
use crate::ui::lessons::bar;
use crate::ui::practice;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, memo, typeset, typeset_once};

fn welcomed_scene(state: &State) -> Option<&Scene> {
    Some(&state.lecture.current().filter(|_| state.is_welcoming())?.scene)
}

/// The welcome or the page of a lesson, if there is either.
pub fn text(state: &State, dispatch: &Dispatch) -> Html {
    match (welcomed_scene(state), state.lesson.page()) {
        (Some(scene), _) => welcome::view(scene, dispatch),
        (None, Some(page)) => bar::view(page, state, dispatch),
        (None, None) => Html::default(),
    }
}

/// Renders the pseudocode and the caption. The welcome replaces both, and a lesson's text replaces the pseudocode.
pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    if welcomed_scene(state).is_some() {
        return Html::default();
    }
    // An open tool replaces the narration, but not a lesson's text.
    let has_room = !state.explorer.is_open();
    let lecture = if has_room { state.lecture.shown() } else { None };
    let beside_caption = lecture.filter(|_| state.lesson.page().is_none()).map(|lecture| pseudocode(&lecture.scene));
    html! {<>
        <>{ beside_caption }</>
        // Placeholders, so that the graph does not move when its first task is drawn.
        if has_room && lecture.is_none() {
            if state.lesson.page().is_none() {
                <div class="panel code" />
            }
            <div class="panel caption" />
        }
        if let Some(lecture) = lecture {
            { caption(lecture, state.lecture.is_stale(), &state.player, dispatch) }
        }
    </>}
}

fn caption(lecture: &Lecture, is_stale: bool, player: &Player, dispatch: &Dispatch) -> Html {
    let Lecture { story, scene } = lecture;
    // During playback, a screen reader could not finish one caption before the next.
    let liveness = if player.is_playing() { "off" } else { "polite" };
    let step = (!is_stale).then(|| scene.step.to_string());
    let part = (!is_stale).then(|| scene.part.to_string());
    let chapter = (!is_stale).then(|| scene.chapter.number().to_string());
    html! {
        <section
            class={classes!("panel", "caption", is_stale.then_some("stale"))}
            aria-label={plain!("narration.caption")}
        >
            <div aria-live={liveness} aria-atomic="true">
                <>{ practice::progress(player, scene) }</>
                <>{ verdict(player).or_else(|| practice::answer_at_step(player, lecture)) }</>
                <p data-view="caption" data-step={step} data-part={part} data-chapter={chapter}>
                    { typeset_once(scene.caption.clone()) }
                </p>
            </div>
            <div class="beside">
                <>{ practice::onward_button(player, scene, dispatch) }</>
                <>{ caption_button(story, scene, player, dispatch).map(Html::from) }</>
                // Beside the count of questions, a second count would confuse.
                if player.practice().is_none() {
                    <>{ progress_through_parts(story, scene) }</>
                }
            </div>
        </section>
    }
}

fn verdict(player: &Player) -> Option<Html> {
    Some(match player.practice()?.verdict()? {
        Ok(praise) => html! { <p class="verdict right" data-verdict="right">{ typeset(praise) }</p> },
        Err(fault) => html! {
            <p class="verdict wrong" data-verdict="wrong">{ say!("practice.wrong") }{ " " }{ typeset(fault) }</p>
        },
    })
}

fn caption_button(story: &Story, scene: &Scene, player: &Player, dispatch: &Dispatch) -> Option<Button> {
    let button = |label: Message, control: Control| Button::new(label, dispatch.on_click(control));
    if player.inspection().is_some() {
        return Some(button(msg!("narration.return"), Control::Inspect(None)));
    }
    let parts = story.parts(story.steps[scene.step]);
    if !parts.are_asides || scene.is_asking || player.has_closed_asides(story) {
        return None;
    }
    if scene.part > 0 {
        return Some(button(msg!("narration.return"), Control::GoToPart(0)));
    }
    let label = match parts.list.first()? {
        Part::Hardness => msg!("proof.why-not-exact"),
        Part::BlocksOfH => msg!("proof.how-tight"),
        _ => msg!("proof.why"),
    };
    Some(button(label, Control::GoToPart(1)))
}

/// Renders the count of a step's parts, because the timeline does not move between parts.
fn progress_through_parts(story: &Story, scene: &Scene) -> Option<Html> {
    let count = story.parts(story.steps[scene.step]).list.len();
    if scene.part == 0 || count == 1 {
        return None;
    }
    Some(html! { <span class="muted">{ plain!("proof.part", part = scene.part, count) }</span> })
}

fn pseudocode(scene: &Scene) -> Html {
    memo((scene.chapter, scene.code_line), |&(chapter, current)| listing(chapter, current))
}

fn listing(chapter: Chapter, current: CodeLine) -> Html {
    let lines = CodeLine::listing(chapter).iter().map(|&line| {
        let class = classes!(line.is_indented().then_some("indented"));
        let current = (line == current).then_some("step");
        html! { <li key={line as usize} {class} aria-current={current}>{ typeset_once(line.text()) }</li> }
    });
    html! {
        <section class="panel code" aria-label={plain!("narration.code")}>
            <ol>{ for lines }</ol>
        </section>
    }
}
