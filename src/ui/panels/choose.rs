//! Which component shows each panel of a scene.

use yew::prelude::*;

use super::candidates;
use super::chart::Chart;
use super::dates::DatesView;
use super::groups::TieGroups;
use super::proof::Proof;
use super::results;
use super::sets::Sets;
use super::waiting::{Waiting, WaitingMoment};
use crate::explore::Tool;
use crate::state::{Action, Dialog, Explore, JobKind, Pane, Player, State};
use crate::story::panels::{LowerPanel, MainPanel};
use crate::text::msg;
use crate::ui::lecture::LectureProps;
use crate::ui::practice::Question;
use crate::ui::screen::enlarge;
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;

pub fn view(state: &State, are_results_last: bool, dispatch: &Dispatch) -> Html {
    let Some(lecture) = LectureProps::of(state, dispatch) else {
        let is_loading = state.lecture.is_stale() || state.jobs.is_running(JobKind::Open) || !state.jobs.has_begun();
        return if is_loading {
            html! { <section class="panel empty" /> }
        } else {
            invitation(dispatch)
        };
    };
    let lower = match &lecture.scene.lower {
        // An open tool replaces the lower panel.
        Some(panel) if !state.explorer.is_open() => html! {<>
            { enlarge::corner(Pane::Lower, state, dispatch) }
            { lower_panel(panel, lecture.clone(), &state.player) }
        </>},
        _ => Html::default(),
    };
    let results = || results::view(&lecture.story, &lecture.scene, state, dispatch);
    html! {<>
        if !are_results_last {
            { results() }
        }
        { enlarge::corner(Pane::Main, state, dispatch) }
        { main_panel(lecture.clone(), &state.player) }
        <>{ lower }</>
        if are_results_last {
            { results() }
        }
    </>}
}

fn main_panel(lecture: LectureProps, player: &Player) -> Html {
    match lecture.scene.main {
        MainPanel::Dates(_) => html! { <DatesView ..lecture /> },
        MainPanel::Proof(_) => html! { <Proof ..lecture /> },
        MainPanel::Chart => html! { <Chart {lecture} is_practising={player.practice().is_some()} /> },
    }
}

fn lower_panel(panel: &LowerPanel, lecture: LectureProps, player: &Player) -> Html {
    match *panel {
        LowerPanel::Question => {
            let key = lecture.scene.step;
            let practice = player.practice().cloned().unwrap_or_default();
            // Keyed, so that each question starts with a blank answer.
            html! { <Question {key} {lecture} {practice} /> }
        }
        LowerPanel::Candidates(ref compared) => candidates::view(&lecture, compared),
        LowerPanel::TieGroups => html! { <TieGroups ..lecture /> },
        LowerPanel::Waiting { slot, is_filled } => {
            html! { <Waiting {lecture} moment={WaitingMoment::Slot { slot, is_filled }} /> }
        }
        LowerPanel::Delays => html! { <Waiting {lecture} moment={WaitingMoment::End} /> },
        LowerPanel::Sets { is_growing } => html! { <Sets {lecture} {is_growing} /> },
    }
}

/// Renders the panel for a document without tasks.
fn invitation(dispatch: &Dispatch) -> Html {
    html! {
        <section class="panel empty">
            <h2>{ say!("empty.title") }</h2>
            <p>{ say!("empty.text") }</p>
            <div class="row">
                { Button::new(msg!("empty.examples"), dispatch.on_click(Action::ShowDialog(Dialog::Examples))) }
                { Button::new(msg!("empty.random"), dispatch.on_click(Explore::Show(Some(Tool::Random)))) }
            </div>
        </section>
    }
}
