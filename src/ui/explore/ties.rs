//! Choosing how the list breaks ties.

use yew::prelude::*;

use super::own::task_to_move;
use super::pending;
use crate::explore::ties::Extreme;
use crate::model::Ties;
use crate::state::{Action, Edit, Explore, Lane};
use crate::text::{msg, plain};
use crate::ui::stage::{View, tie_groups, use_allowance, use_list_drag};
use crate::ui::widgets::{Button, Icon, NumberField};

/// The tie-break's name in the catalogue.
pub fn tie_key(ties: &Ties) -> &'static str {
    match ties {
        Ties::InstanceOrder => "ties.instance",
        Ties::Best => "ties.best",
        Ties::Worst => "ties.worst",
        Ties::Random(_) => "ties.random",
        Ties::Custom(_) => "ties.custom",
    }
}

fn extremes(view: &View) -> Html {
    let Some(comparison) = &view.store.explorer.comparison else { return pending(&view.store, Lane::Compare) };
    let side = |name: &str, extreme: &Extreme| {
        msg!(&format!("ties.{name}-{}", if extreme.is_exact { "exact" } else { "bound" }), lmax = extreme.lmax)
    };
    say!("ties.extremes", best = side("best", &comparison.best_ties), worst = side("worst", &comparison.worst_ties))
}

/// The buttons that do what dragging does, for the selected task.
pub fn nudges(View { store, story, .. }: &View) -> Html {
    let (list, due) = (&story.solution().list, &story.solution().modified_due);
    let place = store.selection.single().and_then(|task| list.iter().position(|&listed| listed == task));
    let nudge = |key: &str, icon: Icon, by: isize| {
        let pair = place.and_then(|place| Some((list[place], *list.get(place.checked_add_signed(by)?)?)));
        let pair = pair.filter(|&(task, onto)| due[task] == due[onto]);
        let (task, onto) = pair.unwrap_or_default();
        Button::new(key, store.does(Action::Explore(Explore::Swap { task, onto }))).only(icon).disabled(pair.is_none())
    };
    let spoken = place.map(|place| plain!("ties.place", task = story.name(list[place]), place = place + 1));
    html! {<span class="labelled">
        { task_to_move(store, story) }
        <span class="group">{ nudge("ties.earlier", Icon::Back, -1) }{ nudge("ties.later", Icon::Forward, 1) }</span>
        <span class="spoken" aria-live="polite">{ spoken }</span>
    </span>}
}

#[function_component]
pub fn TieBreaks(view: &View) -> Html {
    let (store, node, allowance) = (&view.store, use_node_ref(), use_allowance(60));
    use_list_drag(store, &node);
    let ties = &store.document().ties;
    let seed = if let Ties::Random(seed) = ties { Some(*seed) } else { None };
    let choices = [
        Ties::InstanceOrder,
        Ties::Best,
        Ties::Worst,
        Ties::Random(seed.unwrap_or(1)),
        Ties::Custom(view.story.solution().list.clone().into()),
    ];
    let buttons = choices.map(|choice| {
        let is_chosen = std::mem::discriminant(&choice) == std::mem::discriminant(ties);
        Html::from(Button::new(tie_key(&choice), store.does(Edit::SetTies(choice))).pressed(is_chosen))
    });
    let random = |seed: i64| Edit::SetTies(Ties::Random(seed.clamp(0, u32::MAX.into()) as u32));
    html! {<>
        <div class="row">
            <span class="group wraps" role="group" aria-label={plain!("tool.ties")}>{ for buttons }</span>
            if let Some(seed) = seed.map(i64::from) {
                <span class="labelled">
                    <span>{ plain!("form.seed-short") }</span>
                    <NumberField label={plain!("form.seed")} value={seed} on_error={store.on(Action::Fail)} on_step={store.on(move |by: i64| random(seed + by))}
                        on_change={store.on(move |(seed, gesture)| Action::Gesture(random(seed), gesture))} />
                </span>
            }
        </div>
        <div data-view="extremes" aria-live="polite">{ extremes(view) }</div>
        <div class="row"><p class="gap muted">{ say!("ties.text") }</p>{ nudges(view) }</div>
        <div class="draggable" ref={node} data-view="ties">{ tie_groups(view, &view.story.solution().list, &allowance, false) }</div>
    </>}
}
