//! A Beamer deck with a frame for each step.

use crate::figure::still::{self, Part};
use crate::figure::{latex, search, tikz};
use crate::model::Document;
use crate::story::{Scene, Story, Viewpoint};
use crate::text::{Message, msg, plain};

/// Every frame draws every task, and TeX takes about a second for a few hundred of them.
const MOST_TASKS_TIMES_STEPS: usize = 60_000;

fn frame(document: &Document, story: &Story, scene: &Scene) -> String {
    let picture = |part: Part, room: (f64, f64)| tikz::write(&still::figure(part, document, story, scene), room);
    let beside = match (&scene.lower, scene.chapter.number()) {
        (Some(crate::story::panels::LowerPanel::Card(card)), _) => {
            let lines = [&card.title, &card.formula, &card.values].map(latex::sentence);
            format!(
                "{}\\par{{\\footnotesize {}\\par}}",
                picture(Part::Chart, (255.0, 105.0)),
                lines.join("\\par\\smallskip ")
            )
        }
        (_, 2) => format!(
            "{}\\par\\smallskip\n{}",
            tikz::write(&search::bisection(story, scene, 520.0), (255.0, 40.0)),
            picture(Part::Chart, (255.0, 125.0))
        ),
        (_, 4) => {
            let list =
                Message::list(story.solution().list[..scene.known.listed].iter().map(|&task| story.name(task)), 40);
            format!(
                "{}\\par{{\\footnotesize {}\\par}}",
                picture(Part::Chart, (255.0, 105.0)),
                latex::sentence(&msg!("deck.list", tasks = list))
            )
        }
        (_, 6..) => format!("{}\\par\n{}", picture(Part::Chart, (255.0, 90.0)), picture(Part::Sets, (255.0, 80.0))),
        _ => picture(Part::Chart, (255.0, 165.0)),
    };
    format!(
        "\\begin{{frame}}{{{}. {}}}\n\\begin{{minipage}}[c][172pt][c]{{160pt}}\\centering\n{}\\end{{minipage}}\\hfill\n\
         \\begin{{minipage}}[c][172pt][c]{{258pt}}\\centering\n{beside}\n\\end{{minipage}}\\par\n\
         \\begin{{minipage}}[c][40pt][c]{{\\textwidth}}\\small {}\\end{{minipage}}\n\\end{{frame}}\n",
        scene.chapter.number(),
        latex::sentence(&scene.chapter.title()),
        picture(Part::Graph, (158.0, 168.0)),
        latex::sentence(&scene.caption),
    )
}

pub fn write(document: &Document, story: &Story, title: &str) -> Result<String, String> {
    let (tasks, steps) = (story.instance.tasks().len(), story.steps.len());
    if tasks * steps > MOST_TASKS_TIMES_STEPS {
        return Err(plain!("error.deck-size", tasks = tasks, steps = steps, most = MOST_TASKS_TIMES_STEPS));
    }
    let frames: String = (0..steps)
        .map(|step| frame(document, story, &story.complete_scene(Viewpoint { step, ..Viewpoint::default() })))
        .collect();
    let opening = format!(
        "\\begin{{frame}}\n\\centering{{\\Large {}\\par}}\\bigskip {}\n\\end{{frame}}\n",
        latex::escape(title),
        latex::sentence(&msg!("deck.subtitle")),
    );
    let body = opening + &frames;
    Ok(format!(
        "\\documentclass[aspectratio=169]{{beamer}}\n\\usepackage{{lmodern,tikz}}\n\\setbeamersize{{text margin left=14pt,text margin right=14pt}}\n\
         \\setbeamertemplate{{navigation symbols}}{{}}\n\\usecolortheme{{dove}}\n\\usefonttheme[onlymath]{{serif}}\n\\begin{{document}}\n{}{body}\\end{{document}}\n",
        latex::fallbacks(&body),
    ))
}
