//! A Beamer deck, with a frame for each slide that Present shows.

use super::prose_latex;
use crate::draw::svg::decimal;
use crate::draw::{Size, latex, tikz};
use crate::formats::lesson::Page;
use crate::model::limits;
use crate::slides::{Prominence, Slide, SlideLayout, SlidePicture, StepSlide, TextSize};
use crate::text::{Message, msg};

/// The pictures take the width of a frame, which is this many points.
const PICTURES_WIDTH: f64 = 420.0;
/// The height of a sentence, in points.
const SENTENCE_HEIGHT: f64 = 42.0;

/// A slide's text of this size takes as much of the slide as `\large` takes of a frame.
const PIXELS_OF_LARGE_TYPE: f64 = 36.0;

const PREAMBLE: &str = r"\documentclass[aspectratio=169]{beamer}
\usepackage{lmodern,tikz}
\setbeamersize{text margin left=14pt,text margin right=14pt}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{frametitle continuation}{}
\usecolortheme{dove}
\usefonttheme[onlymath]{serif}
";

/// Returns the whole LaTeX file. It starts with a title frame, unless its first slide is text.
pub fn write(title: &str, slides: &[Slide]) -> Result<String, Message> {
    let mut body = if matches!(slides.first(), Some(Slide::Text { .. })) { String::new() } else { title_frame(title) };
    for slide in slides {
        body += &match slide {
            Slide::Text { page, shows_answer } => text_frame(page, *shows_answer),
            Slide::Step { solved, step } => step_frame(solved.slide(&solved.scene(*step))),
            Slide::Mistake(error) => format!("\\begin{{frame}}\n{}\n\\end{{frame}}\n", latex::sentence(error)),
        };
        if body.len() > limits::FILE_BYTES {
            return Err(too_large());
        }
    }
    let fallbacks = latex::fallbacks(&body);
    let language = latex::language_set_up();
    Ok(format!("{PREAMBLE}{language}\\begin{{document}}\n{fallbacks}{body}\\end{{document}}\n"))
}

pub fn too_large() -> Message {
    msg!("error.deck-bytes", most = limits::FILE_MEGABYTES)
}

fn title_frame(title: &str) -> String {
    let title = latex::escape(title);
    let subtitle = latex::sentence(&msg!("deck.subtitle"));
    format!("\\begin{{frame}}\n\\centering{{\\Large {title}\\par}}\\bigskip {subtitle}\n\\end{{frame}}\n")
}

fn text_frame(page: &Page, shows_answer: bool) -> String {
    let size = TextSize::of(&page.prose);
    let (options, font) = match size {
        TextSize(pixels) if pixels >= PIXELS_OF_LARGE_TYPE => ("", r"\large"),
        _ if size.is_legible() => ("", ""),
        _ => ("[allowframebreaks]", r"\small"),
    };
    let text = prose_latex::write(&page.prose, shows_answer);
    let notes: String = page.notes.iter().map(|note| format!("\\note{{{}}}\n", latex::escape(note))).collect();
    format!("\\begin{{frame}}{options}\n\\relax{font}\\setlength{{\\parskip}}{{5pt}}\n{text}{notes}\\end{{frame}}\n")
}

fn step_frame(slide: StepSlide) -> String {
    let heading = latex::sentence(&slide.heading());
    let sentence = slide.sentence().map(|sentence| latex::sentence(&sentence)).unwrap_or_default();
    let content = match slide.prominence() {
        Prominence::Theorem => format!(r"\Large {sentence}"),
        Prominence::Claim => pictures(slide) + &sentence_box(r"\normalsize", &sentence),
        Prominence::Usual => pictures(slide) + &sentence_box(r"\small", &sentence),
    };
    format!("\\begin{{frame}}{{{heading}}}\n\\relax{content}\n\\end{{frame}}\n")
}

fn sentence_box(font: &str, sentence: &str) -> String {
    format!("\\begin{{minipage}}[c][{SENTENCE_HEIGHT}pt][c]{{\\textwidth}}{font} {sentence}\\end{{minipage}}")
}

/// Puts each picture where it stands on the slide. LaTeX measures from the bottom left corner.
fn pictures(slide: StepSlide) -> String {
    let size = SlideLayout::new(SlideLayout::STANDARD_SIZE).pictures;
    let points = PICTURES_WIDTH / size.width;
    let put = |picture: &SlidePicture| {
        let area = picture.area.scaled(points);
        let drawn = picture.size();
        let drawing = tikz::write(&picture.figure, Size { width: drawn.width * points, height: drawn.height * points });
        let [x, y, width, height] =
            [area.left, size.height * points - area.bottom, area.width(), area.height()].map(decimal);
        format!("\\put({x},{y}){{\\makebox({width},{height}){{%\n{drawing}}}}}\n")
    };
    let pictures: String = slide.pictures(size).iter().map(put).collect();
    format!("\\begin{{picture}}({PICTURES_WIDTH},{})\n{pictures}\\end{{picture}}\\par\n", decimal(size.height * points))
}
