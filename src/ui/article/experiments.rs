//! The controls with which a reader changes a figure.

use yew::prelude::*;

use crate::formats::lesson::{Experiment, LiveFigure};
use crate::model::Until;
use crate::model::{Rule, Time};
use crate::state::{Control, DateKind, Edit, State};
use crate::story::Inspection;
use crate::story::proof_panel::Picture;
use crate::text::{Message, msg, number};
use crate::ui::lecture::{LectureProps, tie_buttons};
use crate::ui::panels::{packing_sliders, rule_choice};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, label_around, labelled, slider};

/// Beyond these numbers a small figure cannot be read.
const MAX_PROCESSORS: Time = 8;
const MAX_TASKS: Time = 24;

/// The reader can reorder a figure's own list, unless the figure has step buttons, which look the same.
pub fn has_any(figure: &LiveFigure) -> bool {
    !figure.experiments.is_empty() || has_own_list(figure)
}

/// Several controls take a second row on a phone.
pub fn has_several(figure: &LiveFigure) -> bool {
    figure.experiments.contains(&Experiment::Packing)
        || figure.experiments.len() + usize::from(has_own_list(figure)) > 1
}

fn has_own_list(figure: &LiveFigure) -> bool {
    figure.view.rules.rule == Rule::OwnList && figure.view.tool.is_none() && figure.view.until == Until::Here
}

pub fn view(figure: &LiveFigure, state: &State, dispatch: &Dispatch) -> Html {
    let Some(lecture) = LectureProps::of(state, dispatch) else { return Html::default() };
    html! {<>
        <>{ has_own_list(figure).then(|| tie_buttons(&lecture)) }</>
        <>{ for figure.experiments.iter().filter_map(|&experiment| control(experiment, figure, &lecture)) }</>
    </>}
}

fn control(experiment: Experiment, figure: &LiveFigure, lecture: &LectureProps) -> Option<Html> {
    let LectureProps { story, scene, dispatch, .. } = lecture;
    let instance = &story.instance;
    Some(match experiment {
        Experiment::Processors => {
            let count = instance.processors() as Time;
            let fewer = (count > 1).then(|| Edit::SetProcessors(count - 1));
            let more = (count < MAX_PROCESSORS).then(|| Edit::SetProcessors(count + 1));
            stepper(msg!("try.processors"), count, [fewer, more], dispatch)
        }
        Experiment::Tasks => {
            let last = instance.tasks().len() - 1;
            let count = last as Time + 1;
            // Two tasks are kept, so that the last one still has an arc to copy.
            let fewer = (count > 2).then(|| Edit::DeleteTasks(vec![last]));
            stepper(msg!("try.tasks"), count, [fewer, (count < MAX_TASKS).then_some(Edit::AddTwin(last))], dispatch)
        }
        Experiment::DueDate => {
            let task = lecture
                .selected_task()
                .or(figure.view.selected)
                .filter(|&task| task < instance.tasks().len())
                .unwrap_or(0);
            let edits = [-1, 1].map(|by| Some(Edit::ShiftDate { tasks: vec![task], date: DateKind::Due, by }));
            stepper(msg!("try.due", task = story.name(task)), instance.tasks()[task].due, edits, dispatch)
        }
        Experiment::Rule => rule_choice::view(story.rule_choice(), dispatch),
        Experiment::Shift => {
            let search = scene.dates_panel()?.search.as_ref()?;
            let delta = scene.known.delta.unwrap_or(search.low);
            let on_slide =
                dispatch.on(|delta| Control::Inspect(Some(Inspection::Shift { delta, progress: None })).into());
            let control = slider(msg!("search.try-name"), search.low..=search.high, delta, on_slide);
            label_around(&msg!("search.try"), html! {<>{ control }<output class="figure">{ number(delta) }</output></>})
        }
        Experiment::Packing => match scene.proof_panel()?.picture.as_ref()? {
            Picture::Packing(shown) if shown.is_adjustable => packing_sliders(lecture, shown.last_slots),
            _ => return None,
        },
    })
}

/// A number between two buttons. A button without an edit is disabled.
fn stepper(name: Message, value: Time, [less, more]: [Option<Edit>; 2], dispatch: &Dispatch) -> Html {
    let button = |label: Message, edit: Option<Edit>| match edit {
        Some(edit) => Button::new(label, dispatch.on_click(edit)),
        None => Button::new(label, Callback::noop()).disabled(true),
    };
    let field = html! {<>
        { button(msg!("try.less", name = &name), less).icon_only(Icon::Minus) }
        <output class="figure">{ number(value) }</output>
        { button(msg!("try.more", name = &name), more).icon_only(Icon::Plus) }
    </>};
    labelled(&name, field)
}
