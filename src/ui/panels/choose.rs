//! Which component shows each panel of a scene.

use yew::prelude::*;

use super::chart::Chart;
use super::dates::Dates;
use super::groups::TieGroups;
use super::proof::Proof;
use super::question::Question;
use super::results;
use super::sets::Sets;
use super::waiting::{Moment, Waiting};
use crate::explore::Tool;
use crate::state::{Action, Dialog, Explore, Lane, Pane, Player, State};
use crate::story::panels::{LowerPanel, MainPanel};
use crate::text::msg;
use crate::ui::hurry::{Scenes, has_explaining_panel};
use crate::ui::lecture::LectureProps;
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;
use crate::ui::{enlarge, later};

pub fn view(state: &State, scenes: Option<&Scenes>, are_results_last: bool, dispatch: &Dispatch) -> Html {
    let Some((lecture, scenes)) = LectureProps::of(state, dispatch).zip(scenes) else {
        let is_loading = state.lecture.is_stale() || state.jobs.is_running(Lane::Open) || !state.jobs.has_begun();
        return if is_loading {
            html! { <section class="panel empty" /> }
        } else {
            invitation(dispatch)
        };
    };
    let below = if has_explaining_panel(&lecture.scene) { lecture.at(&scenes.lower) } else { lecture.clone() };
    let lower = match &below.scene.lower {
        // The tools take its place.
        Some(panel) if !state.explorer.is_open() => html! {<>
            { enlarge::corner(Pane::Lower, state, dispatch) }
            { lower_panel(panel, below.clone(), &state.player) }
        </>},
        _ => Html::default(),
    };
    let results = || results::view(&lecture.story, state, dispatch);
    html! {<>
        if !are_results_last {
            { results() }
        }
        { enlarge::corner(Pane::Main, state, dispatch) }
        { main_panel(lecture.clone(), scenes, &state.player) }
        <>{ lower }</>
        if are_results_last {
            { results() }
        }
    </>}
}

fn main_panel(lecture: LectureProps, scenes: &Scenes, player: &Player) -> Html {
    match lecture.scene.main {
        MainPanel::Dates(_) => html! { <Dates ..lecture /> },
        MainPanel::Proof(_) => html! { <Proof ..lecture /> },
        MainPanel::Chart => {
            let list = lecture.at(&scenes.list);
            html! { <Chart {lecture} {list} is_practising={player.practice().is_some()} /> }
        }
    }
}

fn lower_panel(panel: &LowerPanel, lecture: LectureProps, player: &Player) -> Html {
    match *panel {
        LowerPanel::Question => {
            let key = format!("{}.{}", lecture.scene.step, lecture.scene.part);
            let practice = player.practice().cloned().unwrap_or_default();
            // Keyed, so that each question starts with a blank answer.
            later::view(&lecture.dispatch.clone(), || html! { <Question {key} {lecture} {practice} /> })
        }
        LowerPanel::TieGroups => html! { <TieGroups ..lecture /> },
        LowerPanel::Waiting { slot, is_filled } => {
            html! { <Waiting {lecture} moment={Moment::Slot { slot, is_filled }} /> }
        }
        LowerPanel::Delays => html! { <Waiting {lecture} moment={Moment::End} /> },
        LowerPanel::Sets { is_growing } => html! { <Sets {lecture} {is_growing} /> },
    }
}

/// For a document without tasks.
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
