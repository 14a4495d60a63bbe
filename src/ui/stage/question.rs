//! Practice: the form for answering before a step shows its outcome.

use yew::prelude::*;

use super::View;
use crate::state::{Action, Control};
use crate::story::Chapter;
use crate::story::practice::{self, Response};
use crate::text::{msg, plain};
use crate::ui::keys::is_typing;
use crate::ui::widgets::{Button, NumberField, lift};

#[function_component]
pub fn Question(View { store, story, scene }: &View) -> Html {
    let (typed, node) = (use_state_eq(|| None::<i64>), use_node_ref());
    // A verdict makes the caption taller.
    let has_verdict = store.player.practice.as_ref().is_some_and(|practice| practice.verdict.is_some());
    use_effect_with((node.clone(), has_verdict), |(node, _)| lift(node, f64::MAX));
    let (Some(practice), Some(question)) = (&store.player.practice, practice::question(story, story.steps[scene.step]))
    else {
        return Html::default();
    };
    let (inputs, response) = match question {
        practice::Question::Number(key) => {
            let (setter, stepper) = (typed.setter(), typed.clone());
            let on_step = Callback::from(move |by: i64| stepper.set(Some(stepper.unwrap_or(0).saturating_add(by))));
            let inputs = html! {
                <span class="labelled">
                    <span>{ crate::ui::widgets::typeset(&key) }</span>
                    <NumberField label={key.to_string()} value={*typed} on_change={move |(value, _)| setter.set(Some(value))} {on_step}
                        on_error={store.on(Action::Fail)} placeholder="?" />
                </span>
            };
            (inputs, typed.map(Response::Number))
        }
        practice::Question::Tasks(tasks) => {
            let choices = tasks.iter().map(|&task| {
                let (due, before) = (story.solution().modified_due[task], story.instance.graph().predecessors(task));
                let label =
                    msg!("practice.choice", task = story.name(task), release = scene.known.release[task], due = due);
                let label = match before {
                    [_, ..] if scene.chapter == Chapter::Slots => {
                        msg!("practice.after", choice = label, before = story.names(before))
                    }
                    _ => label,
                };
                Html::from(
                    Button::labelled(label, store.does(Control::Pick(task))).pressed(practice.picked.contains(&task)),
                )
            });
            let response = Some(Response::Tasks(practice.picked.clone())).filter(|_| !practice.picked.is_empty());
            (
                html! { <div class="choices" role="group" aria-label={plain!("practice.choices")}>{ for choices }</div> },
                response,
            )
        }
    };
    let (is_blank, send) = (response.is_none(), store.sender());
    // Not a form, since a sandboxed frame never submits one.
    let check = Callback::from(move |()| {
        response.iter().for_each(|response| send.emit(Control::Respond(response.clone()).into()))
    });
    let onclick = check.reform(|_| ());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && is_typing(&event) {
            check.emit(());
        }
    };
    html! {
        <section class={classes!("panel", "question", (scene.chapter > Chapter::DueDates).then_some("lower"))} ref={node} data-view="question" aria-label={plain!("practice.title")}>
            <div class="body" {onkeydown}>
                <div class="row">
                    <h2>{ plain!("practice.title") }</h2>
                    { inputs }
                    { Button::new("practice.check", onclick).class("primary").disabled(is_blank) }
                    { Button::new("practice.reveal", store.does(Control::Forward)) }
                </div>
            </div>
        </section>
    }
}
