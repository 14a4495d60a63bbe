//! The step's caption, with the map of the proof and the buttons that belong to the step.

use yew::prelude::*;

use crate::formats::examples;
use crate::state::{Action, Control, Lecture, Player};
use crate::story::{Chapter, CodeLine, Listing, Scene, Step, Story};
use crate::text::{Message, msg, plain};
use crate::ui::practice;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, typeset, typeset_once};

pub fn caption(lecture: &Lecture, is_stale: bool, player: &Player, dispatch: &Dispatch) -> Html {
    let Lecture { story, scene } = lecture;
    // During playback, a screen reader would be interrupted by each new caption.
    let liveness = if player.is_playing() { "off" } else { "polite" };
    let is_in_proof = story.steps[scene.step].is_in_proof();
    html! {
        <section
            class={classes!("panel", "caption", is_stale.then_some("stale"), is_in_proof.then_some("in-proof"))}
            aria-label={plain!("narration.caption")}
        >
            <div>
                <>{ map(scene) }</>
                <div aria-live={liveness} aria-atomic="true">
                    <>{ practice::progress(player, scene) }</>
                    <>{ verdict(player).or_else(|| practice::answer_at_step(player, lecture)) }</>
                    { paragraph((!is_stale).then_some(lecture), typeset_once(scene.caption.clone())) }
                </div>
            </div>
            <div class="beside">
                <>{ practice::onward_button(player, scene, dispatch) }</>
                <>{ for buttons(story, scene, player, dispatch).into_iter().map(Html::from) }</>
                // In practice, a second count beside the count of questions would confuse.
                if is_in_proof && !story.steps[scene.step].is_note_on_paper() && player.practice().is_none() {
                    { progress_through_proof(story, scene) }
                }
            </div>
        </section>
    }
}

/// The paragraph from which scripts read the current step. It has no step while the lecture is stale.
pub fn paragraph(lecture: Option<&Lecture>, words: Html) -> Html {
    let number = lecture.and_then(|lecture| lecture.story.numbering().number_of(lecture.scene.step));
    html! {
        <p
            data-view="caption"
            data-at={lecture.map(|lecture| lecture.story.step_name(lecture.scene.step))}
            data-step={number.map(|number| number.step.to_string())}
            data-part={number.map(|number| number.part.to_string())}
            data-chapter={lecture.map(|lecture| lecture.scene.chapter.number().to_string())}
        >
            { words }
        </p>
    }
}

/// The three parts of the proof, with the current one marked.
pub fn map(scene: &Scene) -> Option<Html> {
    let current = scene.code_line.proof_part()?;
    let part = |line: CodeLine, name: Message| {
        html! { <li aria-current={(line == current).then_some("step")}>{ name.to_string() }</li> }
    };
    let is_repeated = scene.code_line.listing() == Listing::Analysis;
    Some(html! {
        <ol class={classes!("proof-map", is_repeated.then_some("repeated"))} aria-label={plain!("map.name")}>
            { part(CodeLine::PartA, msg!("map.part-a")) }
            { part(CodeLine::PartB, msg!("map.part-b")) }
            { part(CodeLine::PartC, msg!("map.part-c")) }
        </ol>
    })
}

pub fn verdict(player: &Player) -> Option<Html> {
    Some(match player.practice()?.verdict()? {
        Ok(praise) => html! { <p class="verdict right" data-verdict="right">{ typeset(praise) }</p> },
        Err(fault) => html! {
            <p class="verdict wrong" data-verdict="wrong">{ say!("practice.wrong") }{ " " }{ typeset(fault) }</p>
        },
    })
}

pub fn buttons(story: &Story, scene: &Scene, player: &Player, dispatch: &Dispatch) -> Vec<Button> {
    let button = |label: Message, action: Action| Button::new(label, dispatch.on_click(action));
    let go_to = |label: Message, step: usize| button(label, Control::GoToStep(step).into());
    if player.inspection().is_some() {
        return vec![button(msg!("narration.end-inspection"), Control::Inspect(None).into())];
    }
    let proof = story.proof_of(scene.step);
    let may_leave = player.practice().is_none() && player.chapters().is_all() && story.is_garey_johnson();
    match story.steps[scene.step] {
        Step::Why(_) => vec![go_to(msg!("narration.return"), story.claim_of(scene.step))],
        Step::Result if may_leave && scene.step == story.end() => vec![
            button(msg!("narration.see-failure"), Action::OpenExample(examples::FAILURE)).single_click(),
            go_to(msg!("narration.show-sets"), story.chapter_steps(Chapter::Guarantee).end - 1),
        ],
        Step::OtherCase if may_leave => {
            vec![button(msg!("narration.open-example"), Action::OpenExample(examples::EVERY_CASE)).single_click()]
        }
        _ if proof.is_empty() || scene.is_asking || player.is_proof_closed(story, scene.step) => Vec::new(),
        Step::Goal => vec![go_to(msg!("proof.why-not-exact"), proof.start)],
        _ => vec![go_to(msg!("proof.why"), proof.start)],
    }
}

fn progress_through_proof(story: &Story, scene: &Scene) -> Html {
    let proof = story.proof_of(story.claim_of(scene.step));
    let part = scene.step - proof.start + 1;
    let count = story.steps[proof].iter().filter(|step| !step.is_note_on_paper()).count();
    html! { <span class="muted">{ plain!("proof.part", part, count) }</span> }
}
