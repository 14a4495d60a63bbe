//! Figures as TikZ that needs nothing but `\usepackage{tikz}`.

use std::collections::BTreeSet;

use super::svg::decimal;
use super::{Align, Figure, Form, Ink, Level, Run, Segment, Shape, latex};

struct Pen {
    /// Points to the pixel.
    scale: f64,
    /// The point of the current item's shapes that is the picture's top left corner.
    corner: (f64, f64),
}

fn colour(ink: Ink) -> String {
    format!("gj{}", ink.name().replace('-', ""))
}

fn run_source(run: &Run) -> String {
    let text = match (run.is_symbol, run.is_bold) {
        (true, _) => format!("${}$", run.text.chars().map(latex::letter).collect::<String>()),
        (_, true) => format!(r"\textbf{{{}}}", latex::escape(&run.text)),
        _ => latex::escape(&run.text),
    };
    match run.level {
        Level::Base => text,
        Level::Sub => format!(r"\textsubscript{{{text}}}"),
        Level::Super => format!(r"\textsuperscript{{{text}}}"),
    }
}

impl Pen {
    fn length(&self, pixels: f64) -> String {
        format!("{}pt", decimal(pixels * self.scale))
    }

    fn spot(&self, (x, y): (f64, f64)) -> String {
        format!("({},{})", self.length(x - self.corner.0), self.length(self.corner.1 - y))
    }

    fn path(&self, segments: &[Segment]) -> String {
        let mut at = (0.0, 0.0);
        let pieces = segments.iter().map(|segment| match *segment {
            Segment::Move(to) | Segment::Line(to) => {
                at = to;
                format!("{}{}", if matches!(segment, Segment::Move(_)) { "\n " } else { " -- " }, self.spot(to))
            }
            Segment::Curve(control, to) => {
                let third =
                    |end: (f64, f64)| self.spot(((end.0 + 2.0 * control.0) / 3.0, (end.1 + 2.0 * control.1) / 3.0));
                format!(" .. controls {} and {} .. {}", third(std::mem::replace(&mut at, to)), third(to), self.spot(to))
            }
            Segment::Close => " -- cycle".to_owned(),
        });
        pieces.collect::<String>().trim_start().to_owned()
    }

    fn command(&self, shape: &Shape) -> String {
        let mut options: Vec<String> = shape.fill.iter().map(|&ink| format!("fill={}", colour(ink))).collect();
        if let Some(stroke) = shape.stroke {
            options.push(format!("draw={},line width={}", colour(stroke.ink), self.length(stroke.width)));
            let dash = self.length(stroke.dash().max(0.1 / self.scale));
            options.extend(stroke.dashed.then(|| format!("dash pattern=on {dash} off {dash}")));
        }
        match &shape.form {
            Form::Box { region, radius } => {
                let (first, second) = (self.spot((region.left, region.top)), self.spot((region.right, region.bottom)));
                format!(
                    r"\path[{},rounded corners={}] {first} rectangle {second};",
                    options.join(","),
                    self.length(*radius)
                )
            }
            Form::Path(segments) => format!(r"\path[{}] {};", options.join(","), self.path(segments)),
            Form::Text { at, size, align, runs } => {
                let anchor = match align {
                    Align::Start => "base west",
                    Align::Middle => "base",
                    Align::End => "base east",
                };
                // Scaling 10-point type works even where the fonts come in fixed sizes.
                let (ink, scale) =
                    (colour(shape.fill.unwrap_or(Ink::Text)), decimal((size * self.scale / 10.0).max(0.01)));
                let text: String = runs.iter().map(run_source).collect();
                format!(r"\node[anchor={anchor},text={ink},scale={scale}] at {} {{{text}}};", self.spot(*at))
            }
        }
    }
}

/// A `tikzpicture` at its size on screen, or smaller if it would not fit in `room`, which is in points.
pub fn write(figure: &Figure, room: (f64, f64)) -> String {
    let bounds = figure.bounds;
    let scale = (room.0 / bounds.width()).min(room.1 / bounds.height()).min(0.75);
    let mut inks = BTreeSet::new();
    let mut commands = Vec::new();
    for item in &figure.items {
        let pen = Pen { scale, corner: (bounds.left - item.at.0, bounds.top - item.at.1) };
        for shape in &item.shapes {
            inks.extend(
                shape
                    .fill
                    .into_iter()
                    .chain(shape.stroke.map(|stroke| stroke.ink))
                    .map(|ink| (colour(ink), ink.on_white())),
            );
            commands.push(pen.command(shape));
        }
    }
    let (body, pen) = (commands.join("\n"), Pen { scale, corner: (0.0, 0.0) });
    let colours: String =
        inks.into_iter().map(|(name, value)| format!("\\definecolor{{{name}}}{{HTML}}{{{value:06X}}}%\n")).collect();
    format!(
        "\\begingroup\n{}{colours}\\begin{{tikzpicture}}[inner sep=0pt,outer sep=0pt,line join=round,font=\\sffamily\\fontsize{{10}}{{12}}\\selectfont]\n\
         \\useasboundingbox (0,0) rectangle {};\n{body}\n\\end{{tikzpicture}}%\n\\endgroup\n",
        latex::fallbacks(&body),
        pen.spot((bounds.width(), bounds.height())),
    )
}
