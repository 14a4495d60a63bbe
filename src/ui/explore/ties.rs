//! Choosing how the list breaks ties.

use std::mem::discriminant;

use yew::prelude::*;

use super::form::{SEEDS, seed_label};
use super::progress::progress_or_resume;
use crate::model::Ties;
use crate::state::{DEFAULT_SEED, Edit, JobKind, Shared};
use crate::text::{Message, msg, plain};
use crate::ui::lecture::{LectureProps, Overflow, tie_break_name, tie_buttons, tie_groups, use_limit, use_list_drag};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, NumberField, labelled, typeset};
use crate::work::Comparison;

const CHIPS_AT_FIRST: usize = 60;

#[derive(PartialEq, Properties)]
pub struct TiesProps {
    pub lecture: LectureProps,
    /// The document's choice.
    pub ties: Ties,
    pub comparison: Option<Shared<Comparison>>,
    pub is_comparing: bool,
}

#[function_component]
pub fn TiesTool(TiesProps { lecture, ties, comparison, is_comparing }: &TiesProps) -> Html {
    let dispatch = &lecture.dispatch;
    let list = &lecture.story.solution().list;
    let limit = use_limit(CHIPS_AT_FIRST);
    let area = use_node_ref();
    use_list_drag(&area, 1.0, dispatch);

    let seed = match *ties {
        Ties::Random(seed) => Some(seed),
        _ => None,
    };
    let options = [
        Ties::InstanceOrder,
        Ties::Best,
        Ties::Worst,
        Ties::Random(seed.unwrap_or(DEFAULT_SEED)),
        Ties::Custom(list.clone().into()),
    ];
    let buttons = options.iter().map(|option| {
        let is_chosen = discriminant(option) == discriminant(ties);
        let onclick = dispatch.on_click(Edit::SetTies(option.clone()));
        Html::from(Button::new(tie_break_name(option), onclick).pressed(is_chosen))
    });
    let extremes = match comparison {
        Some(comparison) => typeset(&extremes(comparison)),
        None => progress_or_resume(JobKind::Compare, *is_comparing, dispatch),
    };
    html! {<>
        <div class="row">
            <span class="group wraps" role="group" aria-label={plain!("tool.ties")}>{ for buttons }</span>
            if let Some(seed) = seed {
                { shuffle_seed_field(seed.into(), dispatch) }
            }
        </div>
        <div data-view="extremes" aria-live="polite">{ extremes }</div>
        <div class="row">
            <p class="gap muted">{ say!("ties.text") }</p>
            { tie_buttons(lecture) }
        </div>
        <div class="draggable" ref={area} data-view="ties">
            { tie_groups(lecture, list, &limit, Overflow::KeepRealTies) }
        </div>
    </>}
}

fn shuffle_seed_field(seed: i64, dispatch: &Dispatch) -> Html {
    let label = seed_label();
    let edit = dispatch.bind_edit(dispatch.latest().history.present().id, shuffle);
    let binding = edit.within(SEEDS, &label.full);
    let on_step = dispatch.on(move |by: i64| shuffle((seed + by).clamp(*SEEDS.start(), *SEEDS.end())).into());
    labelled(&label.short, html! { <NumberField label={label.full} value={seed} {binding} {on_step} /> })
}

fn shuffle(seed: i64) -> Edit {
    Edit::SetTies(Ties::Random(seed as u32))
}

fn extremes(Comparison { best_ties, worst_ties, .. }: &Comparison) -> Message {
    let best = if best_ties.is_exact {
        msg!("ties.best-exact", lmax = best_ties.lmax)
    } else {
        msg!("ties.best-bound", lmax = best_ties.lmax)
    };
    let worst = if worst_ties.is_exact {
        msg!("ties.worst-exact", lmax = worst_ties.lmax)
    } else {
        msg!("ties.worst-bound", lmax = worst_ties.lmax)
    };
    msg!("ties.extremes", best, worst)
}
