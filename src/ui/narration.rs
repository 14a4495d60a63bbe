//! The step's sentence, beside its chapter's pseudocode or the page of a lesson.

use yew::prelude::*;

use super::store::{Props, Store};
use super::widgets::{Button, Icon, typeset};
use crate::state::{Action, Control, LessonPage, Position};
use crate::story::lessons::LESSONS;
use crate::story::{CodeLine, Scene};
use crate::text::plain;

fn pseudocode(scene: &Scene) -> Html {
    let lines = CodeLine::listing(scene.chapter).iter().map(|&line| {
        let is_indented = line.is_indented();
        html! { <li class={classes!(is_indented.then_some("indented"))} aria-current={(line == scene.code_line).then_some("step")}>{ typeset(&line.text()) }</li> }
    });
    html! { <section class="panel code" aria-label={plain!("narration.code")}><ol>{ for lines }</ol></section> }
}

fn lesson(store: &Store, at: LessonPage) -> Html {
    let lesson = &LESSONS[at.lesson];
    let turn = |page: usize| store.does(Action::Lesson(Some(LessonPage { page, ..at })));
    let onward = match (at.page + 1 < lesson.pages.len(), at.lesson + 1 < LESSONS.len()) {
        (true, _) => Button::new("lesson-bar.next", turn(at.page + 1)),
        (_, true) => Button::new(
            "lesson-bar.next-lesson",
            store.does(Action::Lesson(Some(LessonPage { lesson: at.lesson + 1, page: 0 }))),
        ),
        _ => Button::new("lesson-bar.finish", store.does(Action::Lesson(None))),
    };
    html! {
        <section class="panel lesson" data-view="lesson" aria-label={plain!("header.lessons")}>
            <header>
                <h2 tabindex="-1">{ typeset(&lesson.title) }</h2>
                <span class="muted">{ plain!("lesson-bar.page", page = at.page + 1, pages = lesson.pages.len()) }</span>
                <span class="gap" />
                { Button::new("lesson-bar.back", turn(at.page.saturating_sub(1))).only(Icon::Back).disabled(at.page == 0) }
                { onward.class("primary") }
                { Button::new("lesson-bar.close", store.does(Action::Lesson(None))).only(Icon::Close) }
            </header>
            <p aria-live="polite">{ typeset(&lesson.pages[at.page].prose.text) }</p>
            if !store.is_lesson_intact() {
                <p class="muted">{ plain!("lesson-bar.changed") }{ " " }{ Button::new("lesson-bar.restore", turn(at.page)).class("link") }</p>
            }
        </section>
    }
}

#[function_component]
pub fn Narration(Props { store }: &Props) -> Html {
    let scene = store.lecture.as_ref().map(|lecture| &lecture.scene).filter(|_| store.explorer.tool.is_none());
    let verdict = store.player.practice.as_ref().and_then(|practice| practice.verdict.as_ref()).map(|verdict| match verdict {
        Ok(praise) => html! { <p class="verdict right" data-verdict="right">{ typeset(praise) }</p> },
        Err(fault) => html! { <p class="verdict wrong" data-verdict="wrong">{ say!("practice.wrong") }{ " " }{ typeset(fault) }</p> },
    });
    let first_question = store.lecture.as_ref().and_then(|lecture| store.player.first_question(&lecture.story));
    let fresh = scene.filter(|_| !store.is_stale);
    html! {<>
        <>{ store.lesson.map(|page| lesson(store, page)).or(scene.map(|scene| pseudocode(scene))) }</>
        // Placeholders, so that the graph does not move when its first task is drawn.
        if store.lecture.is_none() && store.explorer.tool.is_none() {
            if store.lesson.is_none() { <div class="panel code" /> }
            <div class="panel caption" />
        }
        if let Some(scene) = scene {
            <section class={classes!("panel", "caption", store.is_stale.then_some("stale"))} aria-label={plain!("narration.caption")}>
                // Playback would talk over itself.
                <div aria-live={if store.player.is_playing { "off" } else { "polite" }} aria-atomic="true">
                    <>{ verdict }</>
                    <p data-view="caption" data-step={fresh.map(|scene| scene.step.to_string())} data-chapter={fresh.map(|scene| scene.chapter.number().to_string())}>
                        { typeset(&scene.caption) }
                    </p>
                </div>
                if store.player.inspection.is_some() {
                    { Button::new("narration.return", store.does(Control::Inspect(None))) }
                } else if let Some(step) = first_question {
                    { Button::new("practice.begin", store.does(Control::GoTo(Position::Step(step)))).class("primary") }
                }
            </section>
        }
    </>}
}
