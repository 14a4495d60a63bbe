//! The article, with its table of contents.

use yew::prelude::*;

use super::page::ArticlePage;
use super::place::{scroll_to_page, use_readers_place};
use crate::formats::lesson::{Section, plain_text};
use crate::state::{LessonPage, PlayedLesson};
use crate::text::{msg, plain};
use crate::ui::language;
use crate::ui::lesson_storage;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, use_printing};

#[derive(PartialEq, Properties)]
pub struct ArticleProps {
    /// The page that the reader has reached.
    pub page: LessonPage,
    pub dispatch: Dispatch,
}

#[function_component]
pub fn Article(ArticleProps { page: reached, dispatch }: &ArticleProps) -> Html {
    let lesson = reached.lesson();
    let fragment = use_memo(lesson.clone(), PlayedLesson::fragment);
    let (printout, on_print) = use_printing::<()>();
    use_readers_place(reached, dispatch);
    let pages = lesson.content.pages.iter().enumerate().map(|(index, page)| {
        html! { <ArticlePage key={index} page={page.clone()} {index} is_printed={printout.is_some()} has_link=true /> }
    });
    html! {
        <main class="reading-page">
            <article data-view="article">
                <h1 dir="auto" tabindex="-1">{ lesson_storage::title(&lesson.content).to_string() }</h1>
                { contents(reached, &fragment) }
                <>{ for pages }</>
                <p class="print">{ Button::new(msg!("article.print"), on_print.reform(|_| ())) }</p>
            </article>
        </main>
    }
}

fn contents(reached: &LessonPage, fragment: &str) -> Html {
    let sections = reached.lesson().content.sections();
    let current = sections.iter().rposition(|section| section.page <= reached.index());
    let entry = |(index, &Section { page, level, heading }): (usize, &Section)| {
        let href = language::carried_on(format!("#{fragment}&mode=read&section={}", index + 1));
        // Following the link would open the lesson again, and reset its figures.
        let onclick = move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                scroll_to_page(page);
            }
        };
        html! {
            <li class={classes!((level > 1).then_some("inner"))}>
                <a {href} {onclick} dir="auto" aria-current={(current == Some(index)).then_some("location")}>
                    { plain_text(heading) }
                </a>
            </li>
        }
    };
    html! {
        if !sections.is_empty() {
            <nav class="contents" aria-labelledby="contents-title">
                <h2 id="contents-title">{ plain!("article.contents") }</h2>
                <ul>{ for sections.iter().enumerate().map(entry) }</ul>
            </nav>
        }
    }
}
