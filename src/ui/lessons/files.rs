//! The buttons that download a lesson as Markdown, as an article or as a slide deck.

use yew::prelude::*;

use crate::export::LessonFormat;
use crate::formats::lesson::{self, Lesson};
use crate::slides::Detail;
use crate::state::{Download, LessonAction, Shared};
use crate::text::{Message, msg};
use crate::ui::autosave::address;
use crate::ui::files;
use crate::ui::lesson_storage;
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;

fn file_name(lesson: &Lesson, suffix: &str) -> String {
    files::file_name(&lesson_storage::title(lesson).to_string(), suffix)
}

pub fn save_button(label: Message, lesson: &Shared<Lesson>) -> Button {
    let lesson = lesson.clone();
    let onclick = Callback::from(move |_| files::download_text(&file_name(&lesson, ".md"), &lesson::write(&lesson)));
    Button::new(label, onclick)
}

pub fn download_buttons(lesson: &Shared<Lesson>, is_exporting: bool, dispatch: &Dispatch) -> Html {
    let is_empty = lesson.pages.is_empty();
    let button = |label: Message, suffix: &str, format: LessonFormat| {
        let download = Download { name: file_name(lesson, suffix), png_link: None, content: None };
        let export = LessonAction::Export { lesson: lesson.clone(), format, base_url: address::base(), download };
        Button::new(label, dispatch.on_click(export)).disabled(is_empty || is_exporting)
    };
    html! {<>
        { save_button(msg!("lessons.save"), lesson).disabled(is_empty) }
        { button(msg!("lessons.article"), ".html", LessonFormat::Article) }
        { button(msg!("lessons.deck"), "-slides.tex", LessonFormat::Beamer(Detail::EveryStep)) }
        { button(msg!("lessons.handout"), "-handout.tex", LessonFormat::Beamer(Detail::Handout)) }
    </>}
}
