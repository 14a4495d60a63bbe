//! Changes to a lesson's Markdown that the editor's buttons make. Each function returns the new Markdown.

use std::ops::Range;

use super::content::Lesson;
use super::figure::LiveFigure;
use super::front_matter;
use crate::formats::link::View;

/// A lesson without pages.
pub fn blank() -> Lesson {
    Lesson::parse(&front_matter::write("", ""))
}

/// Escapes the characters that would be read as markup within a line.
pub fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for ch in text.chars() {
        match ch {
            '\\' | '*' | '_' | '[' | ']' | '<' | '>' | '$' | '&' | '`' | '|' | '#' | '~' => escaped.extend(['\\', ch]),
            _ if ch.is_control() => escaped.push(' '),
            _ => escaped.push(ch),
        }
    }
    escaped
}

/// Writes a figure. `source` is the link parameter that carries its instance.
pub fn image(title: &str, source: &str, view: &View) -> String {
    let address = format!("#{source}{}", view.parameters());
    if address.contains([' ', '(', ')']) {
        format!("![{}](<{address}>)", escape(title))
    } else {
        format!("![{}]({address})", escape(title))
    }
}

pub(super) fn join(front_matter: &str, pages: &[&str]) -> String {
    format!("{front_matter}\n{}\n", pages.join("\n\n---\n\n"))
}

fn with_pages<'a>(lesson: &'a Lesson, change: impl FnOnce(&mut Vec<&'a str>)) -> String {
    let text_of = |range: Range<usize>| lesson.markdown[range].trim_matches('\n');
    let mut pages: Vec<&str> = lesson.pages.iter().map(|page| text_of(page.range.clone())).collect();
    change(&mut pages);
    pages.retain(|page| !page.trim().is_empty());
    join(&lesson.markdown[..lesson.front_matter_length], &pages)
}

/// Adds a page after all the existing text.
pub fn with_page_added(lesson: &Lesson, page: &str) -> String {
    let separator = if lesson.pages.is_empty() { "" } else { "---\n\n" };
    format!("{}\n\n{separator}{page}\n", lesson.markdown.trim_end())
}

pub fn with_page_moved(lesson: &Lesson, from: usize, to: usize) -> String {
    with_pages(lesson, |pages| {
        let page = pages.remove(from);
        pages.insert(to.min(pages.len()), page);
    })
}

pub fn with_page_removed(lesson: &Lesson, index: usize) -> String {
    with_pages(lesson, |pages| _ = pages.remove(index))
}

/// Gives a page this figure, in place of its own or after its text.
pub fn with_figure(lesson: &Lesson, index: usize, image: &str) -> String {
    let page = &lesson.pages[index];
    let mut markdown = lesson.markdown.to_string();
    match &page.figure {
        Some(figure) => markdown.replace_range(figure.range.clone(), image),
        None => markdown.insert_str(page.range.end, &format!("\n{image}\n\n")),
    }
    markdown
}

/// Writes a figure again with another view.
pub fn image_with_view(figure: &LiveFigure, view: &View) -> String {
    image(&figure.title, &figure.other_parameters, view)
}
