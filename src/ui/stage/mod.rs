//! The right-hand side: the headline numbers, and the panels that suit the current chapter.

mod card;
mod chart;
mod chip;
mod list;
mod question;
mod results;
mod sets;
mod waiting;
mod workings;

use std::rc::Rc;

use yew::prelude::*;

use super::store::{Props, Store};
use super::widgets::Button;
use crate::state::{Action, Dialog, Lane, Lecture};
use crate::story::{Scene, Story};

/// The properties of the views of a lecture, which may be a stale one about other tasks.
#[derive(Clone, Properties)]
pub struct View {
    pub store: Store,
    pub story: Rc<Story>,
    pub scene: Rc<Scene>,
}

impl PartialEq for View {
    fn eq(&self, other: &Self) -> bool {
        self.store == other.store
    }
}

fn empty(store: &Store) -> Html {
    if store.is_stale || store.jobs.is_running(Lane::Open) {
        return html! { <section class="panel empty" /> };
    }
    html! {
        <section class="panel empty">
            <h2>{ say!("empty.title") }</h2>
            <p>{ say!("empty.text") }</p>
            { Button::new("empty.examples", store.does(Action::Show(Some(Dialog::Examples)))) }
        </section>
    }
}

fn panels(view: View) -> Html {
    let scene = view.scene.clone();
    let lower = match scene.chapter {
        _ if scene.veiled => html! { <question::Question key={scene.step} ..view.clone() /> },
        ..=3 => Html::default(),
        4 => html! { <waiting::Groups ..view.clone() /> },
        5 => html! { <waiting::Waiting ..view.clone() /> },
        _ => {
            scene.card.as_ref().map_or_else(|| html! { <sets::Sets ..view.clone() /> }, |card| card::card(&view, card))
        }
    };
    html! {<>
        <results::Results ..view.clone() />
        if scene.chapter <= 3 { <workings::Workings ..view /> } else { <chart::Chart ..view /> }
        <>{ lower }</>
    </>}
}

#[function_component]
pub fn Stage(Props { store }: &Props) -> Html {
    let view = store.lecture.clone().map(|Lecture { story, scene }| View { store: store.clone(), story, scene });
    html! {
        <div class={classes!("stage", store.is_stale.then_some("stale"))} aria-busy={store.is_stale.to_string()}>
            { view.map_or_else(|| empty(store), panels) }
        </div>
    }
}
