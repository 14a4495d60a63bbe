//! Follows the page that the reader has scrolled to, and brings them back to it.
//!
//! The address has the page, for a reload or a link. The browser's storage has it too, for a later visit.

use gloo::utils::window;
use yew::prelude::*;

use crate::state::{LessonAction, LessonOrigin, LessonPage, PlayedLesson};
use crate::ui::browser::dom::{bounds_of, find, find_all, focus, listen, number_attribute};
use crate::ui::store::Dispatch;

const PAGES: &str = "[data-view=article] [data-page]";
/// The reader is taken to be at the page that is this many pixels below the top of the window.
const READING_LINE: f64 = 120.0;
/// The storage keeps the place in each built-in lesson, and in the one other lesson that was read last.
const PLACE_KEY: &str = "garey-johnson.place";

pub fn scroll_to_page(index: usize) {
    if let Some(page) = find(&format!("{PAGES}[data-page='{index}']")) {
        focus(&page);
        page.scroll_into_view();
    }
}

#[hook]
pub fn use_readers_place(reached: &LessonPage, dispatch: &Dispatch) {
    let linked = reached.index();
    let dispatch = dispatch.clone();
    use_effect_with(reached.lesson().clone(), move |lesson| {
        let bookmark = Bookmark::of(lesson);
        match Some(linked).filter(|&index| index > 0).or_else(|| bookmark.read()) {
            Some(index) if index > 0 => scroll_to_page(index),
            // A lesson that fits in the window cannot be scrolled to its end, which a package waits for.
            _ if dispatch.latest().package.is_some() && fits_in_window() => {
                dispatch.send(LessonAction::ReadAt(lesson.content.pages.len().saturating_sub(1)).into())
            }
            _ => window().scroll_to_with_x_and_y(0.0, 0.0),
        }
        let on_scroll = move |_: &Event| {
            let index = page_at_reading_line();
            if dispatch.latest().article().is_some_and(|page| page.index() != index) {
                bookmark.write(index);
                dispatch.send(LessonAction::ReadAt(index).into());
            }
        };
        let listener = listen(&window(), "scroll", Box::new(on_scroll));
        move || drop(listener)
    });
}

fn fits_in_window() -> bool {
    let page = gloo::utils::document_element();
    page.scroll_height() <= page.client_height()
}

fn page_at_reading_line() -> usize {
    let page = gloo::utils::document_element();
    let scrolled = window().scroll_y().unwrap_or_default();
    // A short last page never reaches the line.
    let is_at_end =
        scrolled > 0.0 && scrolled + f64::from(page.client_height()) + 1.0 >= f64::from(page.scroll_height());
    let passed = find_all(PAGES).take_while(|page| is_at_end || bounds_of(page).top <= READING_LINE);
    passed.last().and_then(|page| number_attribute(&page, "data-page")).unwrap_or(0)
}

struct Bookmark {
    key: String,
    /// Tells the lesson from another that used the same key.
    prefix: String,
}

impl Bookmark {
    fn of(lesson: &PlayedLesson) -> Self {
        match lesson.origin {
            LessonOrigin::BuiltIn(built_in) => {
                Self { key: format!("{PLACE_KEY}.{}", built_in.name()), prefix: String::new() }
            }
            _ => Self {
                key: PLACE_KEY.to_owned(),
                prefix: format!("{:08x} ", crc32fast::hash(lesson.content.markdown.as_bytes())),
            },
        }
    }

    fn read(&self) -> Option<usize> {
        window().local_storage().ok()??.get_item(&self.key).ok()??.strip_prefix(&self.prefix)?.parse().ok()
    }

    /// Without storage the place lasts as long as the address does.
    fn write(&self, index: usize) {
        if let Ok(Some(storage)) = window().local_storage() {
            let _ = storage.set_item(&self.key, &format!("{}{index}", self.prefix));
        }
    }
}
