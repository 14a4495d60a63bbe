//! The built-in examples, the tight families and the lessons.

use yew::prelude::*;

use crate::formats::examples;
use crate::proof::families::Family;
use crate::state::{Action, LessonPage, Provenance};
use crate::story::lessons::LESSONS;
use crate::text::plain;
use crate::ui::store::{Props, Store};
use crate::ui::widgets::{Button, NumberField, choice, typeset};
use crate::work::Source;

fn tile(title: Html, text: Html, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="tile" {onclick}><strong>{ title }</strong><span>{ text }</span></button> }
}

pub fn lessons(store: &Store) -> Html {
    let tiles = LESSONS.iter().enumerate().map(|(index, lesson)| {
        let title = html! {<>{ index + 1 }{ ". " }{ typeset(&lesson.title) }</>};
        tile(title, typeset(&lesson.summary), store.does(Action::Lesson(Some(LessonPage { lesson: index, page: 0 }))))
    });
    html! {<><p>{ say!("lessons.text") }</p><div class="tiles">{ for tiles }</div></>}
}

#[function_component]
fn Families(Props { store }: &Props) -> Html {
    let member = use_state_eq(|| (Family::H, 3i64, 3i64));
    let (family, blocks, processors) = *member;
    let set = Callback::from(move |next| member.set(next));
    let field = |key: &str, value: i64, with: Callback<i64>| {
        html! {
            <span class="labelled">
                <span>{ say!(&format!("{key}-short")) }</span>
                <NumberField label={plain!(key)} {value} on_change={with.reform(|(value, _)| value)}
                    on_step={with.reform(move |by: i64| value.saturating_add(by).max(1))} on_error={store.on(Action::Fail)} />
            </span>
        }
    };
    let on_family = set.reform(move |index: usize| {
        let (least, most) = Family::ALL[index].processors().into_inner();
        (Family::ALL[index], blocks, processors.clamp(least as i64, most as i64))
    });
    let count = |value: i64| usize::try_from(value.max(0)).unwrap_or(usize::MAX);
    let source = Source::Family { family, blocks: count(blocks), processors: count(processors) };
    let names = Family::ALL.iter().map(|family| family.symbol().to_owned()).collect();
    html! {<>
        <h3>{ plain!("families.title") }</h3>
        <div class="row">
            { choice(plain!("families.family"), names, family as usize, on_family) }
            { field("families.blocks", blocks, set.reform(move |blocks| (family, blocks, processors))) }
            { field("families.processors", processors, set.reform(move |processors| (family, blocks, processors))) }
            { Button::new("families.open", store.does(Action::Open(source, Provenance::Made))).class("primary") }
        </div>
        <p class="muted">{ say!(&format!("families.about.{}", family.symbol())) }</p>
    </>}
}

#[function_component]
pub fn Examples(Props { store }: &Props) -> Html {
    let tiles = examples::ALL.iter().map(|examples::Example { name, title, summary, .. }| {
        tile(title().to_string().into(), typeset(&summary()), store.does(Action::OpenExample(name)))
    });
    html! {<>
        <div class="tiles">
            { for tiles }
            { tile(say!("examples.blank"), say!("examples.blank-text"), store.does(Action::OpenBlank)) }
        </div>
        <Families store={store.clone()} />
    </>}
}
