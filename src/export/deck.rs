//! A Beamer deck with a frame for each step and part.

use super::frame::{self, Pictures};
use crate::draw::latex;
use crate::model::{Document, Panels};
use crate::story::{Moment, Scene, Story, Viewpoint};
use crate::text::{Message, msg};

/// Every frame draws every task, and TeX takes about a second for a few hundred of them.
pub const MOST_TASKS_TIMES_STEPS: usize = 60_000;
/// More characters than this would need a fourth line.
const LONGEST_LARGE_CAPTION: usize = 230;
/// In points.
pub const CAPTION_HEIGHT: f64 = 40.0;

const PREAMBLE: &str = r"\documentclass[aspectratio=169]{beamer}
\usepackage{lmodern,tikz}
\setbeamersize{text margin left=14pt,text margin right=14pt}
\setbeamertemplate{navigation symbols}{}
\usecolortheme{dove}
\usefonttheme[onlymath]{serif}
";

pub fn write(document: &Document, story: &Story, title: &str) -> Result<String, Message> {
    let tasks = story.instance.tasks().len();
    let steps = story.steps.len();
    if tasks * steps > MOST_TASKS_TIMES_STEPS {
        return Err(msg!("error.deck-size", tasks, steps, most = MOST_TASKS_TIMES_STEPS));
    }
    let mut frames = String::new();
    for Moment { step, part } in story.moments() {
        let scene = story.complete_scene(Viewpoint { step, part, ..Viewpoint::default() });
        let pictures = Pictures { document, story, scene: &scene, panels: Panels::ALL, height: frame::FULL_HEIGHT };
        frames += &titled_frame(&chapter_title(&scene), &(pictures.write() + &caption(&scene)));
    }
    Ok(around(title, &frames))
}

/// The whole file, with a title frame before these.
pub fn around(title: &str, frames: &str) -> String {
    let body = title_frame(title) + frames;
    let fallbacks = latex::fallbacks(&body);
    let language = latex::language_set_up();
    format!("{PREAMBLE}{language}\\begin{{document}}\n{fallbacks}{body}\\end{{document}}\n")
}

fn title_frame(title: &str) -> String {
    let title = latex::escape(title);
    let subtitle = latex::sentence(&msg!("deck.subtitle"));
    format!("\\begin{{frame}}\n\\centering{{\\Large {title}\\par}}\\bigskip {subtitle}\n\\end{{frame}}\n")
}

pub fn titled_frame(title: &str, content: &str) -> String {
    format!("\\begin{{frame}}{{{title}}}\n{content}\n\\end{{frame}}\n")
}

pub fn chapter_title(scene: &Scene) -> String {
    format!("{}. {}", scene.chapter.number(), latex::sentence(&scene.chapter.title()))
}

pub fn caption(scene: &Scene) -> String {
    let is_long = scene.caption.to_string().chars().count() > LONGEST_LARGE_CAPTION;
    let size = if is_long { r"\footnotesize" } else { r"\small" };
    frame::minipage(CAPTION_HEIGHT, r"\textwidth", &format!("{size} {}", latex::sentence(&scene.caption)))
}
