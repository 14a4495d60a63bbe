//! The lecturer's form for an exercise, with the link, the file and the worksheets to hand out.

use std::ops::RangeInclusive;

use js_sys::Math;
use yew::prelude::*;

use super::class_list;
use super::student::open_exercise;
use crate::export::packaging::{ContentKind, PackagedContent};
use crate::formats::homework::exercise;
use crate::homework::{Paper, SheetsRequest};
use crate::model::exercise::{Exercise, Instances, PROCESSORS, SEEDS, TASKS, Topic, Topics, Variants};
use crate::model::{Document, Ties, limits};
use crate::state::{Action, Download, ExerciseEdit, ExerciseForm, ExerciseOrigin, Homework, State};
use crate::text::{Message, msg, plain};
use crate::ui::autosave::address;
use crate::ui::files;
use crate::ui::platform::downloads;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{
    Binding, Button, FieldLabel, NumberSetting, TextField, checkbox_for, copyable, label_around, stepped_number,
    typeset,
};

/// Random seeds are below this number, so that they are short enough to copy by hand.
const RANDOM_SEEDS: f64 = 1e6;

pub fn random_seed() -> u64 {
    (Math::random() * RANDOM_SEEDS) as u64
}

pub fn new_exercise() -> Action {
    Homework::OpenForm(ExerciseOrigin::New { title: plain!("exercise.untitled"), seed: random_seed() }).into()
}

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let Some(form) = &state.exercise_form else { return Html::default() };
    let exercise = form.exercise();
    let checked = check(exercise);
    let on_use = dispatch.on(|()| Homework::HandOut.into());
    html! {<>
        { settings(form, dispatch) }
        <div class="row" role="group" aria-label={plain!("setting.topics")}>
            { for Topic::ALL.iter().map(|&topic| topic_box(topic, exercise.topics, dispatch)) }
        </div>
        <p class="muted">{ plain!("setting.saved") }</p>
        // The link can be selected and copied without any button, so any use of this part counts as handing it out.
        <div class="hand-out" onfocusin={on_use.reform(|_| ())} onclick={on_use.reform(|_| ())}>
            <>{ match &checked {
                Ok(()) => hand_out(exercise, dispatch),
                Err(cause) => html! { <p class="error-message" role="alert">{ typeset(cause) }</p> },
            } }</>
            { worksheets(form, checked.is_ok(), dispatch) }
        </div>
    </>}
}

fn settings(form: &ExerciseForm, dispatch: &Dispatch) -> Html {
    let exercise = form.exercise();
    let title = html! {
        <TextField
            label={msg!("setting.title")}
            value={exercise.title.clone()}
            max_length={limits::NAME_CHARACTERS}
            binding={Binding::any_text(dispatch.on(|title| Homework::Edit(ExerciseEdit::SetTitle(title)).into()))}
        />
    };
    let on_same_for_all = dispatch.on({
        let variants = form.variants();
        let dispatch = dispatch.clone();
        move |is_same_for_all: bool| {
            let edit = if is_same_for_all {
                ExerciseEdit::Give(with_ties_fixed(&dispatch.latest()))
            } else {
                ExerciseEdit::SetVariants(variants)
            };
            Homework::Edit(edit).into()
        }
    });
    let is_given = matches!(exercise.instances, Instances::Given(_));
    html! {<>
        <div class="row">
            { label_around(&msg!("setting.title"), title) }
            { checkbox_for(msg!("setting.same"), is_given, on_same_for_all) }
            <span class="gap" />
            { Button::new(msg!("setting.new"), dispatch.on(|_| new_exercise())).single_click() }
        </div>
        <>{ match &exercise.instances {
            Instances::Variants(variants) => variant_fields(*variants, dispatch),
            Instances::Given(document) => given_instance(document),
        } }</>
    </>}
}

fn variant_fields(variants: Variants, dispatch: &Dispatch) -> Html {
    let field = |label: Message, value: i64, range: RangeInclusive<i64>, set: fn(&mut Variants, i64)| {
        let on_set = dispatch.on(move |value| {
            let mut changed = variants;
            set(&mut changed, value);
            Homework::Edit(ExerciseEdit::SetVariants(changed)).into()
        });
        let label = FieldLabel { full: label.clone(), short: label };
        stepped_number(label, NumberSetting { value, range, on_set }, dispatch.on_field_report())
    };
    let Variants { seed, processors, tasks } = variants;
    let processors = field(msg!("setting.processors"), processors as i64, PROCESSORS, |variants, value| {
        variants.processors = value as usize;
    });
    let tasks = field(msg!("setting.tasks"), tasks as i64, TASKS, |variants, value| variants.tasks = value as usize);
    let seed = field(msg!("setting.seed"), seed as i64, SEEDS, |variants, value| variants.seed = value as u64);
    html! { <div class="row">{ processors }{ tasks }{ seed }</div> }
}

fn given_instance(document: &Document) -> Html {
    let title = if document.title.is_empty() { msg!("header.untitled") } else { Message::verbatim(&document.title) };
    html! { <p>{ plain!("setting.given", title, count = document.instance.tasks().len()) }</p> }
}

/// Returns the document on screen. Any tie-break but the table's order becomes the list that it gives now.
fn with_ties_fixed(state: &State) -> Document {
    let document = state.document().clone();
    match state.lecture.current() {
        Some(lecture) if document.ties != Ties::InstanceOrder => {
            document.with_ties(Ties::Custom(lecture.story.solution().list.clone().into()))
        }
        _ => document,
    }
}

fn check(exercise: &Exercise) -> Result<(), Message> {
    exercise.check()?;
    if let Instances::Given(document) = &exercise.instances {
        // This fails if the instance has no question on the chosen topics.
        Paper::given(document, exercise.topics)?;
    }
    Ok(())
}

fn topic_box(topic: Topic, topics: Topics, dispatch: &Dispatch) -> Html {
    let is_asked = topics.has(topic);
    let toggled = if is_asked { topics.without(topic) } else { topics.with(topic) };
    let onchange = dispatch.on(move |_| Homework::Edit(ExerciseEdit::SetTopics(toggled)).into());
    html! {
        <label class="check">
            <input type="checkbox" checked={is_asked} {onchange} />
            <span>{ typeset(&topic.title()) }</span>
        </label>
    }
}

fn hand_out(exercise: &Exercise, dispatch: &Dispatch) -> Html {
    let file = exercise::write(exercise);
    let fragment = exercise::fragment(&file, "");
    let link = html! {<>
        <p>{ if address::is_private() { plain!("setting.private-link") } else { plain!("setting.text") } }</p>
        { copyable(format!("{}#{fragment}", address::base()), msg!("setting.link"), msg!("share.copy")) }
    </>};
    let kind = ContentKind::of_exercise(exercise.has_receipt);
    let content = PackagedContent { kind, title: exercise.title_or_default().to_string(), fragment };
    let on_try = dispatch.on_click(open_exercise(&file, ""));
    let on_mark = dispatch.on_click(Homework::MarkAgainst(Some(exercise.clone())));
    let name = files::file_name(&exercise.title, ".json");
    let on_save = Callback::from(move |_| files::download_text(&name, &file));
    html! {<>
        <h3>{ plain!("setting.hand-out") }</h3>
        { downloads::beside_link(content, link) }
        <p>{ say!("setting.not-exams") }</p>
        <div class="row">
            { Button::new(msg!("setting.save"), on_save) }
            { Button::new(msg!("setting.try"), on_try) }
            { Button::new(msg!("homework.mark"), on_mark) }
        </div>
        <p class="muted">{ plain!("setting.keep-file") }</p>
    </>}
}

fn worksheets(form: &ExerciseForm, is_valid: bool, dispatch: &Dispatch) -> Html {
    let button = |label: Message, is_key: bool, suffix: &str| {
        let exercise = exercise::write(form.exercise());
        let request = SheetsRequest { exercise, students: form.students.text().to_owned(), is_key };
        let name = files::file_name(&form.exercise().title, suffix);
        let download = Download { name, png_link: None, content: None };
        Button::new(label, dispatch.on_click(Homework::Print { request, download }))
            .disabled(!is_valid || form.students.needs_column())
    };
    html! {<>
        <h3>{ plain!("setting.paper") }</h3>
        { class_list::view(&form.students, dispatch) }
        <div class="row">
            { button(msg!("setting.worksheets"), false, "-worksheets.html") }
            { button(msg!("setting.key"), true, "-key.html") }
        </div>
    </>}
}
