//! The built-in examples and the tight families.

use yew::prelude::*;

use super::gallery::Gallery;
use crate::model::limits;
use crate::proof::families::{Family, FamilyMember};
use crate::state::{Action, OpenedFrom};
use crate::text::{Message, msg, plain};
use crate::ui::explore::families;
use crate::ui::store::{Dispatch, DispatchProps};
use crate::ui::widgets::{Button, FieldLabel, drop_down, number_setting, typeset};
use crate::work::Source;

pub fn examples(dispatch: &Dispatch) -> Html {
    html! {<>
        <div class="tiles gallery">
            <Gallery dispatch={dispatch.clone()} />
            { tile(say!("examples.blank"), &msg!("examples.blank-text"), dispatch.on_click(Action::OpenBlank)) }
        </div>
        <FamilyForm dispatch={dispatch.clone()} />
    </>}
}

fn tile(title: Html, summary: &Message, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" class="tile" {onclick}>
            <strong>{ title }</strong>
            <span>{ typeset(summary) }</span>
        </button>
    }
}

/// The form that opens a member of a tight family. Numbers that do not fit the family are reported when it is opened.
#[function_component]
fn FamilyForm(DispatchProps { dispatch }: &DispatchProps) -> Html {
    let first = FamilyMember::default();
    let family_index = use_state_eq(|| first.family as usize);
    let blocks = use_state_eq(|| first.blocks as i64);
    let processors = use_state_eq(|| first.processors as i64);

    let on_family = Callback::from({
        let family_index = family_index.setter();
        let processors = processors.clone();
        move |index: usize| {
            let (min, max) = Family::ALL[index].processors().into_inner();
            processors.set((*processors).clamp(min as i64, max as i64));
            family_index.set(index);
        }
    });
    let family = Family::ALL[*family_index];
    let names = Family::ALL.iter().map(|family| Message::verbatim(family.symbol())).collect();
    let count = |value: i64| usize::try_from(value.max(0)).unwrap_or(usize::MAX);
    let member = FamilyMember { family, blocks: count(*blocks), processors: count(*processors) };
    let open = Action::Open { source: Source::Family(member), from: OpenedFrom::Page };
    html! {<>
        <h3>{ plain!("families.title") }</h3>
        <div class="row">
            { drop_down(msg!("families.family"), names, *family_index, on_family) }
            { count_field(families::blocks_label(), &blocks, dispatch) }
            { count_field(families::processors_label(), &processors, dispatch) }
            { Button::new(msg!("families.open"), dispatch.on_click(open)).class("primary") }
        </div>
        <p class="muted">{ typeset(&families::about(family)) }</p>
    </>}
}

fn count_field(label: FieldLabel, count: &UseStateHandle<i64>, dispatch: &Dispatch) -> Html {
    number_setting(label, count, 1..=limits::TASKS as i64, dispatch.on_field_report())
}
