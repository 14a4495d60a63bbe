//! Setting an exercise: its form, and the link, file and worksheets to hand out.

use js_sys::Math;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::student::open_exercise;
use crate::formats::exercise;
use crate::homework::{Assignment, SheetsRequest};
use crate::model::exercise::{Exercise, Instances, PROCESSORS, SEEDS, TASKS, Topic, Topics, Variants};
use crate::model::{Document, Ties, limits};
use crate::state::{Action, Dialog, Download, Homework, Lecture, Shared, State};
use crate::story::Moment;
use crate::story::practice::{self, Scope};
use crate::text::{Message, msg, plain};
use crate::ui::autosave::address;
use crate::ui::files;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, FieldLabel, checkbox, copyable, label_around, number_setting, typeset};

const FIRST_TASKS: i64 = 12;
/// Few enough digits to copy by hand.
const RANDOM_SEEDS: f64 = 1e6;

pub fn random_seed() -> u64 {
    (Math::random() * RANDOM_SEEDS) as u64
}

/// The two ways in, for the Lessons dialog.
pub fn offer(dispatch: &Dispatch) -> Html {
    html! {<>
        <h3>{ plain!("homework.title") }</h3>
        <div class="row">
            { Button::new(msg!("homework.set"), dispatch.on_click(Action::ShowDialog(Dialog::SetExercise(None)))) }
            { Button::new(msg!("homework.mark"), dispatch.on_click(Action::Homework(Homework::BeginMarking(None)))) }
        </div>
    </>}
}

/// `opened` is an exercise that exists already, and so has no form.
pub fn view(opened: Option<&Shared<Assignment>>, state: &State, dispatch: &Dispatch) -> Html {
    let props = SettingProps {
        opened: opened.cloned(),
        document: state.document().clone(),
        lecture: state.lecture.current().cloned(),
        dispatch: dispatch.clone(),
    };
    html! { <Setting ..props /> }
}

#[derive(PartialEq, Properties)]
struct SettingProps {
    opened: Option<Shared<Assignment>>,
    document: Document,
    lecture: Option<Lecture>,
    dispatch: Dispatch,
}

#[function_component]
fn Setting(props: &SettingProps) -> Html {
    let dispatch = &props.dispatch;
    let title = use_state(|| plain!("exercise.untitled"));
    let is_same_for_all = use_state(|| false);
    let seed = use_state(|| random_seed() as i64);
    let processors = use_state(|| limits::DEFAULT_PROCESSORS as i64);
    let tasks = use_state(|| FIRST_TASKS);
    let topics = use_state(|| Topics::ALL);
    let students = use_node_ref();
    if let Some(opened) = &props.opened {
        return html! {<>
            <p class="total">{ opened.title.clone() }</p>
            { hand_out(&opened.file, &opened.title, dispatch) }
            { worksheets(Some(&opened.file), &opened.title, &students, dispatch) }
        </>};
    }

    let instances = if *is_same_for_all {
        Instances::Given(with_ties_fixed(props))
    } else {
        Instances::Variants(Variants { seed: *seed as u64, processors: *processors as usize, tasks: *tasks as usize })
    };
    let exercise = Exercise { title: (*title).clone(), instances, topics: *topics, has_receipt: true };
    let file = check(&exercise, props.lecture.as_ref()).map(|()| exercise::write(&exercise));
    let on_title = {
        let title = title.setter();
        move |event: InputEvent| title.set(event.target_unchecked_into::<HtmlInputElement>().value())
    };
    let title_field = html! {
        <input
            type="text"
            class="field"
            maxlength={limits::NAME_CHARACTERS.to_string()}
            value={(*title).clone()}
            oninput={on_title}
        />
    };
    let label = |words: Message| FieldLabel { full: words.clone(), short: words };
    html! {<>
        <div class="row">
            { label_around(&msg!("setting.title"), title_field) }
            { checkbox(msg!("setting.same"), &is_same_for_all) }
        </div>
        if !*is_same_for_all {
            <div class="row">
                { number_setting(label(msg!("setting.processors")), &processors, PROCESSORS, dispatch.on_error()) }
                { number_setting(label(msg!("setting.tasks")), &tasks, TASKS, dispatch.on_error()) }
                { number_setting(label(msg!("setting.seed")), &seed, SEEDS, dispatch.on_error()) }
            </div>
        }
        <div class="row" role="group" aria-label={plain!("setting.topics")}>
            { for Topic::ALL.iter().map(|&topic| topic_box(topic, &topics)) }
        </div>
        <>{ match &file {
            Ok(file) => hand_out(file, &title, dispatch),
            Err(cause) => html! { <p class="refusal" role="alert">{ typeset(cause) }</p> },
        } }</>
        { worksheets(file.as_deref().ok(), &title, &students, dispatch) }
    </>}
}

/// The best and the worst tie-break become the order that they have now.
fn with_ties_fixed(SettingProps { document, lecture, .. }: &SettingProps) -> Document {
    match lecture {
        Some(lecture) if document.ties != Ties::InstanceOrder => {
            document.clone().with_ties(Ties::Custom(lecture.story.solution().list.clone().into()))
        }
        _ => document.clone(),
    }
}

fn check(exercise: &Exercise, lecture: Option<&Lecture>) -> Result<(), Message> {
    exercise.check()?;
    let scope = Scope::of_topics(exercise.topics, false);
    let asks_nothing = |lecture: &Lecture| practice::plan(&lecture.story, scope, Moment::default()).is_empty();
    if matches!(exercise.instances, Instances::Given(_)) && lecture.is_none_or(asks_nothing) {
        return Err(msg!("exercise.no-questions"));
    }
    Ok(())
}

fn topic_box(topic: Topic, topics: &UseStateHandle<Topics>) -> Html {
    let is_asked = topics.has(topic);
    let toggled = if is_asked { topics.without(topic) } else { topics.with(topic) };
    let setter = topics.setter();
    html! {
        <label class="check">
            <input type="checkbox" checked={is_asked} onchange={move |_| setter.set(toggled)} />
            <span>{ typeset(&topic.title()) }</span>
        </label>
    }
}

fn hand_out(file: &str, title: &str, dispatch: &Dispatch) -> Html {
    let link = format!("{}#{}", address::base(), exercise::fragment(file, ""));
    let save = Callback::from({
        let name = files::file_name(title, ".json");
        let file = file.to_owned();
        move |_| files::download_text(&name, &file)
    });
    let mark = Action::Homework(Homework::BeginMarking(Some(file.to_owned())));
    html! {<>
        <h3>{ plain!("setting.hand-out") }</h3>
        <p>{ plain!("setting.text") }{ " " }{ say!("setting.not-exams") }</p>
        if address::is_local(&link) {
            <p class="muted">{ plain!("share.local") }</p>
        }
        { copyable(link, msg!("setting.link"), msg!("share.copy")) }
        <div class="row">
            { Button::new(msg!("setting.save"), save) }
            { Button::new(msg!("setting.try"), dispatch.on_click(open_exercise(file, ""))) }
            { Button::new(msg!("homework.mark"), dispatch.on_click(mark)) }
        </div>
    </>}
}

/// `file` is `None` while the form is not valid. The list of students stays meanwhile.
fn worksheets(file: Option<&str>, title: &str, students: &NodeRef, dispatch: &Dispatch) -> Html {
    let button = |label: Message, is_key: bool, ending: &str| {
        let exercise = file.unwrap_or_default().to_owned();
        let download = Download { name: files::file_name(title, ending), png_link: None, content: None };
        let area = students.clone();
        let onclick = dispatch.on(move |_| {
            let students = area.cast::<HtmlTextAreaElement>().map(|area| area.value()).unwrap_or_default();
            let request = SheetsRequest { exercise: exercise.clone(), students, is_key };
            Action::Homework(Homework::Print { request, download: download.clone() })
        });
        Button::new(label, onclick).disabled(file.is_none())
    };
    html! {<>
        <h3>{ plain!("setting.paper") }</h3>
        <textarea
            ref={students}
            class="field"
            rows="3"
            spellcheck="false"
            aria-label={plain!("setting.students")}
            placeholder={plain!("setting.students")}
        />
        <div class="row">
            { button(msg!("setting.worksheets"), false, "-worksheets.html") }
            { button(msg!("setting.key"), true, "-key.html") }
        </div>
    </>}
}
