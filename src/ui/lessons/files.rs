//! The buttons that download a lesson as a file or as a slide deck.

use yew::prelude::*;

use super::storage;
use crate::formats::lesson::{self, Lesson};
use crate::state::{Download, LessonAction, Shared};
use crate::text::{Message, msg};
use crate::ui::autosave::address;
use crate::ui::files;
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;

fn file_name(lesson: &Lesson, suffix: &str) -> String {
    files::file_name(&storage::title(lesson).to_string(), suffix)
}

pub fn save_button(label: Message, lesson: &Shared<Lesson>) -> Button {
    let lesson = lesson.clone();
    let onclick = Callback::from(move |_| files::download_text(&file_name(&lesson, ".json"), &lesson::write(&lesson)));
    Button::new(label, onclick)
}

pub fn deck_button(lesson: &Shared<Lesson>, dispatch: &Dispatch) -> Button {
    let download = Download { name: file_name(lesson, "-slides.tex"), png_link: None, content: None };
    let export = LessonAction::ExportDeck { lesson: lesson.clone(), base_url: address::base(), download };
    Button::new(msg!("lessons.deck"), dispatch.on_click(export))
}
