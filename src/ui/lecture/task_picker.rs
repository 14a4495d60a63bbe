//! A drop-down of tasks.

use yew::prelude::*;

use super::props::LectureProps;
use crate::state::Select;
use crate::story::Story;
use crate::text::{Message, msg};
use crate::ui::widgets::drop_down;

/// For a larger instance, only this many tasks are offered, plus the chosen task and the selected task.
const MAX_TASKS_OFFERED: usize = 300;

pub struct TaskPicker {
    pub label: Message,
    /// The label of a first option that chooses no task, if there is such an option.
    pub no_task: Option<Message>,
    pub chosen: Option<usize>,
    pub selected: Option<usize>,
    pub on_choose: Callback<Option<usize>>,
}

impl TaskPicker {
    pub fn view(self, story: &Story) -> Html {
        let tasks = story.instance.tasks();
        let mut offered: Vec<Option<usize>> = Vec::new();
        if self.no_task.is_some() {
            offered.push(None);
        }
        offered.extend((0..tasks.len().min(MAX_TASKS_OFFERED)).map(Some));
        for extra in [self.chosen, self.selected] {
            if extra.is_some_and(|task| (MAX_TASKS_OFFERED..tasks.len()).contains(&task)) {
                offered.push(extra);
            }
        }
        let names = offered.iter().map(|option| match option {
            Some(task) => Message::verbatim(&tasks[*task].id),
            None => self.no_task.clone().unwrap_or_default(),
        });
        let names = names.collect();
        let chosen = offered.iter().position(|&option| option == self.chosen).unwrap_or(0);
        let on_choose = self.on_choose.reform(move |index: usize| offered.get(index).copied().flatten());
        drop_down(self.label, names, chosen, on_choose)
    }
}

/// Renders a drop-down that selects a task, for users without a pointer.
pub fn pick_task_to_move(lecture: &LectureProps) -> Html {
    let picker = TaskPicker {
        label: msg!("own.task"),
        no_task: Some(msg!("own.task")),
        chosen: lecture.selected_task(),
        selected: None,
        on_choose: lecture.dispatch.on(|task| Select::task_or_nothing(task).into()),
    };
    picker.view(&lecture.story)
}
