//! Views whose code is fetched after the first schedule, and what shows until it is there.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::host;
use super::store::Dispatch;
use super::widgets::Button;
use crate::later;
use crate::state::Action;
use crate::text::{msg, plain};

/// What `draw` gives, or a line that stands in for it while its code is fetched.
pub fn view(dispatch: &Dispatch, draw: impl FnOnce() -> Html) -> Html {
    later::call(draw).unwrap_or_else(|| stand_in(Place::Panel, dispatch))
}

/// The same for a dialog, which is closed again if its code cannot be fetched.
pub fn dialog(dispatch: &Dispatch, draw: impl FnOnce() -> Html) -> Html {
    later::call(draw).unwrap_or_else(|| stand_in(Place::Dialog, dispatch))
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Panel,
    Dialog,
}

fn stand_in(place: Place, dispatch: &Dispatch) -> Html {
    html! { <StandIn {place} dispatch={dispatch.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct StandInProps {
    place: Place,
    dispatch: Dispatch,
}

#[function_component]
fn StandIn(StandInProps { place, dispatch }: &StandInProps) -> Html {
    let has_failed = use_state_eq(|| false);
    use_effect_with(*has_failed, {
        let fetching = fetch(*place, has_failed.setter(), dispatch.clone());
        move |&has_failed| {
            if !has_failed {
                spawn_local(fetching);
            }
        }
    });
    if *has_failed {
        let try_again = Callback::from(move |_| has_failed.set(false));
        return html! {
            <section class="panel empty">
                <p role="alert">{ plain!("error.worker-start") }</p>
                { Button::new(msg!("later.try-again"), try_again) }
            </section>
        };
    }
    let loading = html! { <p role="status">{ plain!("later.loading") }</p> };
    match place {
        Place::Panel => html! { <section class="panel empty">{ loading }</section> },
        Place::Dialog => html! { <div class="notices"><div class="notice late-comer">{ loading }</div></div> },
    }
}

async fn fetch(place: Place, has_failed: UseStateSetter<bool>, dispatch: Dispatch) {
    if host::load_later_code().await.is_ok() {
        dispatch.send(Action::Redraw);
    } else if place == Place::Dialog {
        dispatch.send(Action::CloseDialog);
        dispatch.send(Action::ShowError(msg!("error.worker-start")));
    } else {
        has_failed.set(true);
    }
}
