//! A Beamer deck with a frame for each step.

use super::frame::{self, Pictures};
use crate::draw::latex;
use crate::formats::link::View;
use crate::model::{Document, Panels, limits};
use crate::story::{Scene, Story, Viewpoint};
use crate::text::{Message, msg};

/// The size limit of a deck. Every frame draws every task, and TeX takes about a second for a few hundred tasks.
pub const MAX_TASKS_TIMES_STEPS: usize = 60_000;
/// A longer caption is set in a smaller font, because it would otherwise need a fourth line.
const MAX_LARGE_CAPTION_LENGTH: usize = 230;
/// The height of a caption, in points.
pub const CAPTION_HEIGHT: f64 = 40.0;

const PREAMBLE: &str = r"\documentclass[aspectratio=169]{beamer}
\usepackage{lmodern,tikz}
\setbeamersize{text margin left=14pt,text margin right=14pt}
\setbeamertemplate{navigation symbols}{}
\usecolortheme{dove}
\usefonttheme[onlymath]{serif}
";

/// Writes the frames of the view's chapters, with the proofs if the view asks for them.
pub fn write(document: &Document, story: &Story, title: &str, view: &View) -> Result<String, Message> {
    let route = story.route(view.chapters, view.proofs);
    let chosen: Vec<usize> = route.from(route.nearest(0)).collect();
    let tasks = story.instance.tasks().len();
    let steps = chosen.len();
    if tasks * steps > MAX_TASKS_TIMES_STEPS {
        return Err(msg!("error.deck-size", tasks, steps, most = MAX_TASKS_TIMES_STEPS));
    }
    let mut frames = String::new();
    for step in chosen {
        let scene = story.complete_scene(Viewpoint { step, ..Viewpoint::default() });
        let pictures = Pictures { document, story, scene: &scene, panels: Panels::ALL, height: frame::FULL_HEIGHT };
        frames += &titled_frame(&chapter_title(story, &scene), &(pictures.write() + &caption(&scene)));
        if frames.len() > limits::FILE_BYTES {
            return Err(too_large());
        }
    }
    Ok(around(title, &frames))
}

pub fn too_large() -> Message {
    msg!("error.deck-bytes", most = limits::FILE_MEGABYTES)
}

/// Returns the whole LaTeX file: the preamble, a title frame, and then `frames`.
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

pub fn chapter_title(story: &Story, scene: &Scene) -> String {
    format!("{}. {}", story.chapter_label_number(scene.chapter), latex::sentence(&story.chapter_title(scene.chapter)))
}

pub fn caption(scene: &Scene) -> String {
    let is_long = scene.caption.to_string().chars().count() > MAX_LARGE_CAPTION_LENGTH;
    let size = if is_long { r"\footnotesize" } else { r"\small" };
    frame::minipage(CAPTION_HEIGHT, r"\textwidth", &format!("{size} {}", latex::sentence(&scene.caption)))
}
