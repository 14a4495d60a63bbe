//! A lesson as one static HTML file, which needs no script. A figure shows its last step, over the captions of all.

use super::deck;
use super::prose_html::{self, Answers};
use crate::draw::Size;
use crate::draw::svg::{self, decimal, escape};
use crate::formats::lesson::{Lesson, LiveFigure, Page, Section, plain_text};
use crate::formats::link;
use crate::model::limits;
use crate::slides::{self, SlidePicture, Solved};
use crate::text::{Atom, Language, Message, Span, plain};

/// The page's own style sheet for a lesson's text, and what a file on its own needs besides.
const STYLES: [&str; 2] = [include_str!("prose.css"), include_str!("article.css")];
const FIGURE_SIZE: Size = Size { width: 720.0, height: 320.0 };
/// A figure with more steps lists only the captions of its last steps.
const MAX_CAPTIONS: usize = 40;

pub fn write(lesson: &Lesson, title: &str, link: &str) -> Result<String, Message> {
    let mut pages = String::new();
    for (index, page) in lesson.pages.iter().enumerate() {
        pages += &format!("<section id=\"page-{index}\">\n{}\n</section>\n", page_html(page));
        if pages.len() > limits::FILE_BYTES {
            return Err(deck::too_large());
        }
    }
    let language = Language::current().code();
    let title = escape(title);
    let label = escape(&link::label(link));
    Ok(format!(
        "<!doctype html>\n<html lang=\"{language}\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta name=\"source\" content=\"{label}\">\n<title>{title}</title>\n<style>\n{}</style>\n</head>\n\
         <body>\n<main class=\"prose\">\n<h1>{title}</h1>\n{}{pages}</main>\n</body>\n</html>\n",
        STYLES.concat(),
        contents(lesson),
    ))
}

fn contents(lesson: &Lesson) -> String {
    let entry = |section: &Section| {
        format!("<li><a href=\"#page-{}\">{}</a></li>", section.page, escape(&plain_text(section.heading)))
    };
    let entries: String = lesson.sections().iter().map(entry).collect();
    if entries.is_empty() {
        return entries;
    }
    format!("<nav aria-label=\"{}\"><ul>{entries}</ul></nav>\n", escape(&plain!("article.contents")))
}

fn page_html(page: &Page) -> String {
    let (before, after) = page.prose.split_at(page.figure_index);
    let figure = page.figure.as_ref().map(figure_html).unwrap_or_default();
    prose_html::write(before, Answers::OnRequest) + &figure + &prose_html::write(after, Answers::OnRequest)
}

fn figure_html(figure: &LiveFigure) -> String {
    let solved = match slides::of_figure(figure) {
        Ok(solved) => solved,
        Err(error) => return format!("<p class=\"mistake\">{}</p>", escape(&error.to_string())),
    };
    let steps = slides::steps_of(&solved.view, &solved.story);
    let scenes: Vec<_> =
        steps.iter().skip(steps.len().saturating_sub(MAX_CAPTIONS)).map(|&step| solved.scene(step)).collect();
    let sentences = scenes.iter().filter_map(|scene| solved.slide(scene).sentence());
    let captions: String = sentences.map(|sentence| format!("<li>{}</li>", sentence_html(&sentence))).collect();
    let pictures = scenes.last().map(|scene| solved.slide(scene).pictures(FIGURE_SIZE)).unwrap_or_default();
    let drawings: String = pictures.iter().map(|picture| picture_html(picture, &solved, &figure.title)).collect();
    let frame = if drawings.is_empty() { drawings } else { format!("<div class=\"pictures\">{drawings}</div>") };
    format!(
        "\n<figure>{frame}<figcaption><strong>{}</strong><ol>{captions}</ol></figcaption></figure>\n",
        escape(&figure.title)
    )
}

fn picture_html(picture: &SlidePicture, solved: &Solved, title: &str) -> String {
    let names: Vec<&str> = solved.story.instance.tasks().iter().map(|task| task.id.as_str()).collect();
    let size = picture.size();
    let centre = picture.area.centre();
    let across = |length: f64| decimal(100.0 * length / FIGURE_SIZE.width);
    let down = |length: f64| decimal(100.0 * length / FIGURE_SIZE.height);
    format!(
        "<div style=\"left:{}%;top:{}%;width:{}%;height:{}%\">{}</div>",
        across(centre.x - size.width / 2.0),
        down(centre.y - size.height / 2.0),
        across(size.width),
        down(size.height),
        svg::write(&picture.figure, &names, title, ""),
    )
}

fn sentence_html(sentence: &Message) -> String {
    let html_of = |span: Span| match span {
        Span::Words(words) => escape(&words),
        Span::Strong(words) | Span::Task { name: words, .. } => format!("<strong>{}</strong>", escape(&words)),
        Span::Math(atoms) => atoms.iter().map(atom_html).collect(),
    };
    sentence.spans().into_iter().map(html_of).collect()
}

fn atom_html(atom: &Atom) -> String {
    match atom {
        Atom::Letter(letter) => format!("<var>{}</var>", escape(&letter.to_string())),
        Atom::Subscript(base, index) => format!("{}<sub>{}</sub>", atom_html(base), atom_html(index)),
        Atom::Superscript(base, index) => format!("{}<sup>{}</sup>", atom_html(base), atom_html(index)),
        Atom::Row(atoms) => atoms.iter().map(atom_html).collect(),
        _ => escape(&atom.to_string()),
    }
}
