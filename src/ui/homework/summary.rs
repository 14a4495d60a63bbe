//! The end of practice: the score by topic, the receipt, and what to do next.

use yew::prelude::*;

use super::setting::random_seed;
use super::student::open_exercise;
use crate::formats::homework::{exercise, receipt};
use crate::homework::Assignment;
use crate::model::Instance;
use crate::model::exercise::{Exercise, ExerciseVersion, Instances, Topic, Topics, Variants};
use crate::state::{Action, Control, LaunchMode, Package, Practice, State};
use crate::story::practice::Score;
use crate::text::{Message, msg, plain};
use crate::ui::autosave::address;
use crate::ui::files;
use crate::ui::platform;
use crate::ui::practice::answer_list;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, copyable, typeset};

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let Some(practice) = state.player.practice() else { return Html::default() };
    let Score { right, of } = practice.score(None);
    let to_hand_in = practice.assignment().filter(|assignment| assignment.has_receipt);
    let topics = practice.assignment().map_or(Topics::ALL, |assignment| assignment.scope().topics);
    let instance = state.document().instance.clone();
    let another = Button::new(msg!("summary.another"), dispatch.on(move |_| open_another(&instance, topics)));
    let another = another.single_click();
    let answers = state.lecture.current().map(|lecture| answer_list(practice, &lecture.story));
    html! {<>
        <p class="total" data-view="summary">{ plain!("summary.total", right, of) }</p>
        <table class="marks">
            <tbody>{ for Topic::ALL.iter().map(|&topic| topic_row(practice, topic)) }</tbody>
        </table>
        if let Some((assignment, package)) = to_hand_in.zip(state.package.as_ref()) {
            { platform::status::view(state, dispatch) }
            { hand_in_from_package(assignment, practice, package) }
        } else if let Some(assignment) = to_hand_in {
            { hand_in(assignment, practice) }
            <div class="row">
                { another }
                <span class="muted">{ plain!("summary.another-text") }</span>
            </div>
        } else {
            <div class="row">
                { another.class("primary") }
                { Button::new(msg!("summary.again"), start_again(dispatch)).single_click() }
            </div>
        }
        <details open={practice.is_review()}>
            <summary>{ plain!("review.title") }</summary>
            { answers }
        </details>
    </>}
}

fn topic_row(practice: &Practice, topic: Topic) -> Html {
    let Score { right, of } = practice.score(Some(topic));
    if of == 0 {
        return Html::default();
    }
    html! {
        <tr data-topic={topic.name()}>
            <th scope="row">{ typeset(&topic.title()) }</th>
            <td><meter max={of.to_string()} value={right.to_string()} aria-hidden="true" /></td>
            <td class="figure">{ plain!("summary.share", right, of) }</td>
        </tr>
    }
}

fn hand_in(assignment: &Assignment, practice: &Practice) -> Html {
    if assignment.handed_in.is_some() {
        return html! { <p>{ plain!("receipt.review", student = &assignment.student) }</p> };
    }
    html! {<>
        <h3>{ plain!("receipt.title") }</h3>
        { receipt_to_copy(assignment, practice, msg!("receipt.text", student = &assignment.student)) }
    </>}
}

fn receipt_to_copy(assignment: &Assignment, practice: &Practice, explanation: Message) -> Html {
    let fragment = receipt::fragment(&assignment.file, &assignment.student, practice.answers());
    let link = format!("{}#{fragment}", address::base());
    let save = Callback::from({
        let name = files::file_name(&format!("{} {}", assignment.student, assignment.title), ".txt");
        let text = format!("{link}\n");
        move |_| files::download_text(&name, &text)
    });
    html! {<>
        <p>
            { explanation.to_string() }
            { " " }
            { Button::new(msg!("receipt.save"), save).class("link") }
        </p>
        { copyable(link, msg!("receipt.name"), msg!("receipt.copy")) }
    </>}
}

/// A student needs the receipt only if the platform has not recorded the score.
fn hand_in_from_package(assignment: &Assignment, practice: &Practice, package: &Package) -> Html {
    match package.launch().mode {
        LaunchMode::Browse => Html::default(),
        _ if package.is_recording() || package.is_read_only() => html! {
            <details class="fallback-receipt">
                <summary>{ plain!("package.receipt") }</summary>
                { receipt_to_copy(assignment, practice, msg!("package.receipt-text")) }
            </details>
        },
        _ => hand_in(assignment, practice),
    }
}

fn start_again(dispatch: &Dispatch) -> Callback<MouseEvent> {
    let dispatch = dispatch.clone();
    Callback::from(move |_| {
        dispatch.send(Action::CloseDialog);
        dispatch.send(Control::RestartPractice.into());
    })
}

/// Returns the action that opens a new exercise of about the same size, with nothing to hand in.
fn open_another(like: &Instance, topics: Topics) -> Action {
    let variants = Variants::nearest(random_seed(), like.processors(), like.tasks().len(), topics);
    let title = plain!("summary.another-title");
    let another = Exercise {
        version: ExerciseVersion::LATEST,
        title,
        instances: Instances::Variants(variants),
        topics,
        has_receipt: false,
    };
    open_exercise(&exercise::write(&another), "")
}
