//! The right-hand side: the headline numbers, and the panels that suit the current chapter.

mod card;
mod chart;
mod chip;
mod list;
mod overview;
mod question;
mod results;
mod sets;
mod waiting;
mod workings;

use std::rc::Rc;

use yew::prelude::*;

use super::explore::Tools;
use super::store::{Props, Store};
use super::widgets::{Button, Same};
use crate::state::{Action, Dialog, Explore, Lane, Lecture, Tool};
use crate::story::Chapter;
use crate::story::{Scene, Story, panels::LowerPanel};
pub use chart::slots_in_words;
pub use chip::use_allowance;
pub use list::use_list_drag;
pub use sets::task_choice;
pub use waiting::tie_groups;

/// The properties of the views of a lecture, which may be a stale one about other tasks.
#[derive(Clone, Properties)]
pub struct View {
    pub store: Store,
    pub story: Rc<Story>,
    pub scene: Rc<Scene>,
}

impl PartialEq for View {
    fn eq(&self, other: &Self) -> bool {
        let (old, new) = (&self.store, &other.store);
        // An edit changes nothing here until its result comes, unless a tool is showing its work.
        let is_same_scene =
            Rc::ptr_eq(&self.scene, &other.scene) && old.explorer.tool.is_none() && new.explorer.tool.is_none();
        old == new || (is_same_scene && old.selection == new.selection && old.hovered == new.hovered)
    }
}

fn empty(store: &Store) -> Html {
    if store.is_stale || store.jobs.is_running(Lane::Open) || !store.jobs.has_begun() {
        return html! { <section class="panel empty" /> };
    }
    html! {
        <section class="panel empty">
            <h2>{ say!("empty.title") }</h2>
            <p>{ say!("empty.text") }</p>
            <div class="row">
                { Button::new("empty.examples", store.does(Action::Show(Some(Dialog::Examples)))) }
                { Button::new("empty.random", store.does(Action::Explore(Explore::Show(Some(Tool::Random))))) }
            </div>
        </section>
    }
}

fn panels(view: View) -> Html {
    let scene = view.scene.clone();
    let lower = match &scene.lower {
        _ if view.store.explorer.tool.is_some() => Html::default(),
        None => Html::default(),
        Some(LowerPanel::Question) => html! { <question::Question key={scene.step} ..view.clone() /> },
        Some(LowerPanel::TieGroups) => html! { <waiting::Groups ..view.clone() /> },
        Some(LowerPanel::Waiting { .. } | LowerPanel::Delays) => html! { <waiting::Waiting ..view.clone() /> },
        Some(LowerPanel::Sets { .. }) => html! { <sets::Sets ..view.clone() /> },
        Some(LowerPanel::Card(card)) => card::card(&view, card),
    };
    html! {<>
        <results::Results store={view.store.clone()} story={Same(view.story.clone())} />
        if scene.chapter <= Chapter::DueDates { <workings::Workings ..view /> } else { <chart::Chart ..view /> }
        <>{ lower }</>
    </>}
}

#[function_component]
pub fn Stage(Props { store }: &Props) -> Html {
    let view = store.lecture.clone().map(|Lecture { story, scene }| View { store: store.clone(), story, scene });
    html! {
        <div class={classes!("stage", store.is_stale.then_some("stale"))} aria-busy={store.is_stale.to_string()}>
            { view.clone().map_or_else(|| empty(store), panels) }
            if let Some(tool) = store.explorer.tool { <Tools store={store.clone()} {tool} {view} /> }
        </div>
    }
}
