//! Practice: the form for answering before a step shows its outcome.

use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;

use crate::model::Time;
use crate::state::{Control, Practice};
use crate::story::Step;
use crate::story::panels::MainPanel;
use crate::story::practice::{self, Response};
use crate::text::{Message, msg, plain};
use crate::ui::browser::dom::is_typing;
use crate::ui::lecture::LectureProps;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Binding, Button, NumberField, Typed, labelled, scroll_page_to};

#[derive(PartialEq, Properties)]
pub struct QuestionProps {
    pub lecture: LectureProps,
    pub practice: Practice,
}

#[function_component]
pub fn Question(QuestionProps { lecture, practice }: &QuestionProps) -> Html {
    let LectureProps { story, scene, dispatch, .. } = lecture;
    let typed = use_typed_number();
    let panel = use_node_ref();
    // A verdict makes the caption taller, which may cover the form again.
    use_effect_with((panel.clone(), practice.verdict().is_some()), |(panel, _)| scroll_page_to(panel, f64::MAX));

    let (inputs, response) = match practice::question(story, scene.step) {
        None => return Html::default(),
        Some(practice::Question::Number(name)) => {
            (number_input(name, &typed, dispatch), typed.get().map(Response::Number))
        }
        Some(practice::Question::Tasks(tasks)) => {
            let picked = practice.picked();
            let response = (!picked.is_empty()).then(|| Response::Tasks(picked.to_vec()));
            (task_buttons(lecture, &tasks, picked), response)
        }
        Some(practice::Question::Order(claims)) => {
            let picked = practice.picked();
            let response = (!picked.is_empty()).then(|| Response::Order(picked.to_vec()));
            (claim_buttons(claims, picked, dispatch), response)
        }
    };
    let is_blank = response.is_none();
    // Enter is handled here rather than by a `<form>`, since a sandboxed frame never submits forms.
    let submit = match response {
        // On a busy page, more keys may come between this rendering and the press of Enter.
        Some(Response::Number(_)) => submit_typed(typed, dispatch.clone()),
        Some(response) => dispatch.on(move |()| Control::Respond(response.clone()).into()),
        None => Callback::noop(),
    };
    let check = Button::new(msg!("practice.check"), submit.reform(|_| ())).class("primary").disabled(is_blank);
    let reveal = Button::new(msg!("practice.reveal"), dispatch.on_click(Control::Reveal));
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && is_typing(&event) {
            submit.emit(());
        }
    };
    let is_under_chart = matches!(scene.main, MainPanel::Chart);
    html! {
        <section
            class={classes!("panel", "question", is_under_chart.then_some("lower"))}
            ref={panel}
            data-view="question"
            aria-label={plain!("practice.title")}
        >
            <div class="body" {onkeydown}>
                <div class="row">
                    <h2>{ plain!("practice.title") }</h2>
                    { inputs }
                    { check.single_click() }
                    { reveal.single_click() }
                </div>
            </div>
        </section>
    }
}

/// The number in the field. It is `None` while the field is empty or holds anything but a whole number.
#[derive(Clone)]
struct TypedNumber {
    value: Rc<Cell<Option<Time>>>,
    redraw: UseForceUpdateHandle,
}

impl TypedNumber {
    fn get(&self) -> Option<Time> {
        self.value.get()
    }

    fn set(&self, value: Option<Time>) {
        self.value.set(value);
        self.redraw.force_update();
    }
}

#[hook]
fn use_typed_number() -> TypedNumber {
    TypedNumber { value: use_memo((), |()| Cell::new(None)), redraw: use_force_update() }
}

fn submit_typed(typed: TypedNumber, dispatch: Dispatch) -> Callback<()> {
    Callback::from(move |()| {
        if let Some(value) = typed.get() {
            dispatch.send(Control::Respond(Response::Number(value)).into());
        }
    })
}

fn number_input(name: Message, typed: &TypedNumber, dispatch: &Dispatch) -> Html {
    let value = typed.get();
    let typed = typed.clone();
    let on_change = Callback::from(move |value| typed.set(value));
    let on_step = on_change.reform(move |by: Time| Some(value.unwrap_or(0).saturating_add(by)));
    let revert = Some(on_change.reform(|_| None));
    let set = Callback::from(move |Typed { value, .. }| {
        on_change.emit(Some(value));
        Ok(())
    });
    let binding = Binding { set, revert, report: dispatch.on_field_report() };
    labelled(&name, html! { <NumberField label={name.clone()} {value} {binding} {on_step} placeholder="?" /> })
}

fn task_buttons(lecture: &LectureProps, tasks: &[usize], picked: &[usize]) -> Html {
    let buttons = tasks.iter().map(|&task| {
        let onclick = lecture.dispatch.on_click(Control::Pick(task));
        Html::from(Button::new(describe(lecture, task), onclick).pressed(picked.contains(&task)))
    });
    html! { <div class="choices" role="group" aria-label={plain!("practice.choices")}>{ for buttons }</div> }
}

/// Renders a button for each claim. A press appends the claim to the user's order, or removes it again.
fn claim_buttons(claims: Vec<Message>, picked: &[usize], dispatch: &Dispatch) -> Html {
    let buttons = claims.into_iter().enumerate().map(|(index, claim)| {
        let position = picked.iter().position(|&other| other == index);
        let label = match position {
            Some(position) => msg!("proof.placed-claim", number = position + 1, claim),
            None => claim,
        };
        Html::from(Button::new(label, dispatch.on_click(Control::Pick(index))).pressed(position.is_some()))
    });
    html! { <div class="choices claims" role="group" aria-label={plain!("proof.claims")}>{ for buttons }</div> }
}

/// Describes a task, with all the data that the answer depends on.
fn describe(LectureProps { story, scene, .. }: &LectureProps, task: usize) -> Message {
    let name = story.name(task);
    let priority = story.priority_label(task);
    let choice = match story.steps[scene.step] {
        // The priority is what is being asked for.
        Step::Rule(_) => name,
        _ if story.is_garey_johnson() => {
            msg!("practice.choice", task = name, release = scene.known.release[task], priority)
        }
        _ if story.uses_dates.release => {
            msg!("practice.choice", task = name, release = story.instance.tasks()[task].release, priority)
        }
        _ => msg!("practice.choice-undated", task = name, priority),
    };
    let predecessors = story.instance.graph().predecessors(task);
    let asks_who_runs = matches!(story.steps[scene.step], Step::Fill(_));
    if asks_who_runs && !predecessors.is_empty() {
        msg!("practice.after", choice, before = story.names(predecessors))
    } else {
        choice
    }
}
