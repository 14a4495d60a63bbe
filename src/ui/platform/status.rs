//! The strip that tells a student whether the course platform is recording their work.

use yew::prelude::*;

use super::reporting;
use crate::export::packaging::ContentKind;
use crate::state::{Action, LaunchMode, Package, PackageAction, State};
use crate::text::{Message, msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;

/// Renders nothing outside a SCORM package.
pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let Some(package) = &state.package else { return Html::default() };
    let is_failing = !package.is_recording() && !package.is_read_only();
    let retry = package.refused_report().cloned().map(|report| {
        let dispatch = dispatch.clone();
        let onclick = Callback::from(move |_| reporting::send(report.clone(), &dispatch));
        Html::from(Button::new(msg!("package.retry"), onclick))
    });
    let reopen = Button::new(msg!("package.reopen"), dispatch.on_click(Action::Package(PackageAction::Reopen)));
    let role = if is_failing { "alert" } else { "status" };
    let name = &package.launch().student_name;
    html! {
        <section
            class={classes!("platform", is_failing.then_some("failing"))}
            data-view="platform"
            aria-label={plain!("package.name")}
        >
            if !name.is_empty() {
                <strong translate="no" dir="auto">{ name }</strong>
            }
            <p {role}>{ sentence(package, state.is_saving_failing).to_string() }</p>
            <>{ retry }</>
            if state.has_left_package() {
                { reopen.class("primary") }
            }
        </section>
    }
}

fn sentence(package: &Package, is_browser_failing: bool) -> Message {
    let is_homework = package.kind() == ContentKind::Homework;
    let advice = if is_browser_failing { msg!("package.keep-open") } else { msg!("package.use-receipt") };
    let with_advice = |failure: Message| if is_homework { failure.then(advice) } else { failure };
    let is_completed = package.last_report().is_some_and(|report| report.is_completed);
    match package.launch().mode {
        LaunchMode::Unreachable => with_advice(msg!("package.unreachable")),
        LaunchMode::Browse => msg!("package.browse"),
        LaunchMode::Review => msg!("package.review"),
        LaunchMode::Normal if package.refused_report().is_some() => with_advice(msg!("package.refused")),
        LaunchMode::Normal if is_completed && is_homework => msg!("package.score-recorded"),
        LaunchMode::Normal if is_completed => msg!("package.completed"),
        LaunchMode::Normal if is_homework => msg!("package.recording"),
        LaunchMode::Normal => msg!("package.completes-at-end"),
    }
}
