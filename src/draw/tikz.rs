//! Figures as TikZ that needs nothing but `\usepackage{tikz}`.

use std::collections::BTreeSet;

use super::figure::Figure;
use super::geometry::{Size, Vec2, vec2};
use super::ink::Ink;
use super::latex;
use super::run::{Level, TextRun};
use super::shape::{Align, Form, Segment, Shape};
use super::svg::decimal;

const POINTS_PER_CSS_PIXEL: f64 = 0.75;
const OPTIONS: &str = r"inner sep=0pt,outer sep=0pt,line join=round,font=\sffamily\fontsize{10}{12}\selectfont";
/// The size in `OPTIONS`. All text is scaled from it, which works even where the fonts come in fixed sizes.
const FONT_POINTS: f64 = 10.0;
// Neither of these may round to 0, however far a figure shrinks.
const MIN_TEXT_SCALE: f64 = 0.01;
const SHORTEST_DASH_POINTS: f64 = 0.1;

/// A `tikzpicture` at its size on screen, or smaller if it would not fit in `limit`, which is in points.
pub fn write(figure: &Figure, limit: Size) -> String {
    let bounds = figure.bounds;
    let scale = (limit.width / bounds.width()).min(limit.height / bounds.height()).min(POINTS_PER_CSS_PIXEL);
    let mut commands = Vec::new();
    for item in &figure.items {
        let writer = TikzWriter { scale, corner: bounds.top_left() - item.at };
        commands.extend(item.shapes.iter().map(|shape| writer.command(shape)));
    }
    let body = commands.join("\n");
    let far_corner = TikzWriter { scale, corner: Vec2::ZERO }.point(vec2(bounds.width(), bounds.height()));
    let definitions = latex::fallbacks(&body) + &colour_definitions(figure);
    format!(
        "\\begingroup\n\
         {definitions}\\begin{{tikzpicture}}[{OPTIONS}]\n\
         \\useasboundingbox (0,0) rectangle {far_corner};\n\
         {body}\n\
         \\end{{tikzpicture}}%\n\
         \\endgroup\n"
    )
}

fn colour(ink: Ink) -> String {
    format!("gj{}", ink.name().replace('-', ""))
}

/// A line for each colour that the figure uses.
fn colour_definitions(figure: &Figure) -> String {
    let mut colours = BTreeSet::new();
    for shape in figure.items.iter().flat_map(|item| &item.shapes) {
        let outline = shape.stroke.map(|stroke| stroke.ink);
        for ink in [shape.fill, outline].into_iter().flatten() {
            colours.insert((colour(ink), ink.on_white()));
        }
    }
    colours.into_iter().map(|(name, value)| format!("\\definecolor{{{name}}}{{HTML}}{{{value:06X}}}%\n")).collect()
}

fn run_source(run: &TextRun) -> String {
    let text = if run.is_symbol {
        format!("${}$", run.text.chars().map(latex::letter).collect::<String>())
    } else if run.is_bold {
        format!(r"\textbf{{{}}}", latex::escape(&run.text))
    } else {
        latex::escape(&run.text)
    };
    match run.level {
        Level::Base => text,
        Level::Sub => format!(r"\textsubscript{{{text}}}"),
        Level::Super => format!(r"\textsuperscript{{{text}}}"),
    }
}

/// Writes the shapes of one item.
struct TikzWriter {
    /// The number of TeX points per pixel.
    scale: f64,
    /// The picture's top left corner, in the item's coordinates.
    corner: Vec2,
}

impl TikzWriter {
    fn length(&self, pixels: f64) -> String {
        format!("{}pt", decimal(pixels * self.scale))
    }

    /// In TikZ, y grows upwards.
    fn point(&self, point: Vec2) -> String {
        format!("({},{})", self.length(point.x - self.corner.x), self.length(self.corner.y - point.y))
    }

    fn command(&self, shape: &Shape) -> String {
        match &shape.form {
            Form::Box { region, radius } => format!(
                r"\path[{},rounded corners={}] {} rectangle {};",
                self.paint(shape),
                self.length(*radius),
                self.point(region.top_left()),
                self.point(region.bottom_right()),
            ),
            Form::Path(segments) => format!(r"\path[{}] {};", self.paint(shape), self.path(segments)),
            Form::Text { at, size, align, runs } => {
                let anchor = match align {
                    Align::Start => "base west",
                    Align::Middle => "base",
                    Align::End => "base east",
                };
                let ink = colour(shape.fill.unwrap_or(Ink::Text));
                let scale = decimal((size * self.scale / FONT_POINTS).max(MIN_TEXT_SCALE));
                let text: String = runs.iter().map(run_source).collect();
                format!(r"\node[anchor={anchor},text={ink},scale={scale}] at {} {{{text}}};", self.point(*at))
            }
        }
    }

    fn paint(&self, shape: &Shape) -> String {
        let mut options = Vec::new();
        if let Some(ink) = shape.fill {
            options.push(format!("fill={}", colour(ink)));
        }
        if let Some(stroke) = shape.stroke {
            options.push(format!("draw={},line width={}", colour(stroke.ink), self.length(stroke.width)));
            if stroke.dashed {
                let dash = self.length(stroke.dash().max(SHORTEST_DASH_POINTS / self.scale));
                options.push(format!("dash pattern=on {dash} off {dash}"));
            }
        }
        options.join(",")
    }

    fn path(&self, segments: &[Segment]) -> String {
        let mut source = String::new();
        let mut current = Vec2::ZERO;
        for segment in segments {
            match *segment {
                Segment::Move(to) => {
                    source += &format!("\n {}", self.point(to));
                    current = to;
                }
                Segment::Line(to) => {
                    source += &format!(" -- {}", self.point(to));
                    current = to;
                }
                Segment::Curve { control, end } => {
                    let first = self.point(cubic_control(current, control));
                    let second = self.point(cubic_control(end, control));
                    source += &format!(" .. controls {first} and {second} .. {}", self.point(end));
                    current = end;
                }
                Segment::Close => source += " -- cycle",
            }
        }
        source.trim_start().to_owned()
    }
}

/// Returns a control point of the cubic curve that equals a quadratic curve, because TikZ draws only cubics. The point
/// lies two thirds of the way from `end` to the quadratic curve's control point.
fn cubic_control(end: Vec2, control: Vec2) -> Vec2 {
    vec2((end.x + 2.0 * control.x) / 3.0, (end.y + 2.0 * control.y) / 3.0)
}
