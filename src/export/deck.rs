//! A Beamer deck with a frame for each step and part: the graph, its panels beside it, and its caption below.

use crate::draw::{Size, latex, tikz};
use crate::figure::number_lines;
use crate::figure::standalone::{self, Diagram};
use crate::model::Document;
use crate::story::panels::LowerPanel;
use crate::story::proof_panel::Line;
use crate::story::{Moment, Scene, Story, Viewpoint};
use crate::text::{Message, msg};

/// Every frame draws every task, and TeX takes about a second for a few hundred of them.
const MOST_TASKS_TIMES_STEPS: usize = 60_000;
const MOST_TASKS_LISTED: usize = 40;
/// More characters than this would need a fourth line.
const LONGEST_LARGE_CAPTION: usize = 230;

const PREAMBLE: &str = r"\documentclass[aspectratio=169]{beamer}
\usepackage{lmodern,tikz}
\setbeamersize{text margin left=14pt,text margin right=14pt}
\setbeamertemplate{navigation symbols}{}
\usecolortheme{dove}
\usefonttheme[onlymath]{serif}
";

// The most that each picture may take, in points. They fit the minipages in `frame`.
const GRAPH: Size = Size { width: 158.0, height: 168.0 };
const CHART_ALONE: Size = on_the_right(165.0);
const CHART_OVER_TEXT: Size = on_the_right(105.0);
const CHART_OVER_SETS: Size = on_the_right(90.0);
const SETS: Size = on_the_right(80.0);
const BISECTION: Size = on_the_right(40.0);
const CHART_UNDER_BISECTION: Size = on_the_right(125.0);
const LINE_HEIGHT: f64 = 10.0;
/// In pixels, before it is scaled to fit.
const BISECTION_WIDTH: f64 = 520.0;

const fn on_the_right(height: f64) -> Size {
    Size { width: 255.0, height }
}

pub fn write(document: &Document, story: &Story, title: &str) -> Result<String, Message> {
    let tasks = story.instance.tasks().len();
    let steps = story.steps.len();
    if tasks * steps > MOST_TASKS_TIMES_STEPS {
        return Err(msg!("error.deck-size", tasks, steps, most = MOST_TASKS_TIMES_STEPS));
    }
    let mut body = title_frame(title);
    for Moment { step, part } in story.moments() {
        body += &frame(document, story, &story.complete_scene(Viewpoint { step, part, ..Viewpoint::default() }));
    }
    let fallbacks = latex::fallbacks(&body);
    let language = latex::language_set_up();
    Ok(format!("{PREAMBLE}{language}\\begin{{document}}\n{fallbacks}{body}\\end{{document}}\n"))
}

fn title_frame(title: &str) -> String {
    let title = latex::escape(title);
    let subtitle = latex::sentence(&msg!("deck.subtitle"));
    format!("\\begin{{frame}}\n\\centering{{\\Large {title}\\par}}\\bigskip {subtitle}\n\\end{{frame}}\n")
}

fn frame(document: &Document, story: &Story, scene: &Scene) -> String {
    let number = scene.chapter.number();
    let title = latex::sentence(&scene.chapter.title());
    let graph = tikz::write(&standalone::figure(Diagram::Graph, document, story, scene), GRAPH);
    let panels = panels(document, story, scene);
    let caption = latex::sentence(&scene.caption);
    let size =
        if scene.caption.to_string().chars().count() > LONGEST_LARGE_CAPTION { r"\footnotesize" } else { r"\small" };
    format!(
        "\\begin{{frame}}{{{number}. {title}}}\n\
         \\begin{{minipage}}[c][172pt][c]{{160pt}}\\centering\n{graph}\\end{{minipage}}\\hfill\n\
         \\begin{{minipage}}[c][172pt][c]{{258pt}}\\centering\n{panels}\n\\end{{minipage}}\\par\n\
         \\begin{{minipage}}[c][40pt][c]{{\\textwidth}}{size} {caption}\\end{{minipage}}\n\
         \\end{{frame}}\n"
    )
}

fn panels(document: &Document, story: &Story, scene: &Scene) -> String {
    let picture = |diagram, limit| tikz::write(&standalone::figure(diagram, document, story, scene), limit);
    let chart = |limit: Size| picture(Diagram::Chart, limit);
    let chart_over = |text: String| format!("{}\\par{{\\footnotesize {text}\\par}}", chart(CHART_OVER_TEXT));
    if let Some(search) = scene.dates_panel().and_then(|dates| dates.search.as_ref()) {
        let line = tikz::write(&number_lines::bisection(story, scene, search, BISECTION_WIDTH), BISECTION);
        return format!("{line}\\par\\smallskip\n{}", chart(CHART_UNDER_BISECTION));
    }
    if let Some(panel) = scene.proof_panel() {
        let limit = on_the_right(CHART_ALONE.height - LINE_HEIGHT * panel.lines.len() as f64);
        return format!("{}\\par\n{}", chart(limit), proof_lines(&panel.lines));
    }
    match &scene.lower {
        Some(LowerPanel::TieGroups) => {
            let names = story.solution().list[..scene.known.listed].iter().map(|&task| story.name(task));
            chart_over(latex::sentence(&msg!("deck.list", tasks = Message::list(names, MOST_TASKS_LISTED))))
        }
        Some(LowerPanel::Sets { .. }) => format!("{}\\par\n{}", chart(CHART_OVER_SETS), picture(Diagram::Sets, SETS)),
        Some(LowerPanel::Question | LowerPanel::Waiting { .. } | LowerPanel::Delays) | None => chart(CHART_ALONE),
    }
}

fn proof_lines(lines: &[Line]) -> String {
    let mut source = String::new();
    for line in lines {
        let name = latex::sentence(&line.name);
        let formula = latex::sentence(&line.formula);
        let values = line.values.as_ref().map(latex::sentence).unwrap_or_default();
        source += &format!("{{\\tiny\\noindent\\makebox[34pt][l]{{{name}}}{formula}\\hfill {values}\\par}}\n");
    }
    source
}
