//! Figures as SVG.

use super::figure::{Figure, Item};
use super::geometry::{Region, Vec2};
use super::ink::Ink;
use super::run::TextRun;
use super::shape::{Form, Segment, Shape};

const MARGIN: f64 = 6.0;
const NAMESPACE: &str = "http://www.w3.org/2000/svg";
const DEFAULTS: &str = r#"font-family="Inter, Helvetica, Arial, sans-serif" stroke-linejoin="round""#;
const SYMBOL_FACE: &str = r#" font-family="STIX Two Text, Times New Roman, serif" font-style="italic""#;
const BOLD_FACE: &str = r#" font-weight="bold""#;

/// A picture that needs no browser: plain text and fixed colours on white. `description` is its `<desc>`.
pub fn write(figure: &Figure, task_names: &[&str], title: &str, description: &str) -> String {
    let bounds = figure.bounds.grown(MARGIN);
    let [x, y, width, height] = measures(bounds);
    let size = format!(r#"viewBox="{x} {y} {width} {height}" width="{width}" height="{height}""#);
    let mut lines = vec![
        format!(r#"<svg xmlns="{NAMESPACE}" {size} {DEFAULTS}>"#),
        format!("<title>{}</title>", escape(title)),
        format!("<desc>{}</desc>", escape(description)),
        element(&Shape::rounded(bounds, 0.0).filled(Ink::Paper)),
    ];
    for item in &figure.items {
        if !item.shapes.is_empty() {
            lines.push(group(item, task_names));
        }
    }
    lines.join("\n") + "\n</svg>\n"
}

/// Formats a number to two decimals. Avoiding the standard library's float formatting keeps the page's code small.
pub fn decimal(value: f64) -> String {
    let mut text = String::new();
    push_decimal(&mut text, value);
    text
}

/// Appends a number without `format!`, which would take most of a frame on the thousands of numbers in a large graph.
fn push_decimal(text: &mut String, value: f64) {
    let signed_hundredths = (value * 100.0).round() as i64;
    if signed_hundredths < 0 {
        text.push('-');
    }
    let hundredths = signed_hundredths.unsigned_abs();
    push_digits(text, hundredths / 100);
    if !hundredths.is_multiple_of(100) {
        text.push('.');
        push_digits(text, hundredths / 10 % 10);
        push_digits(text, hundredths % 10);
    }
}

fn push_digits(text: &mut String, number: u64) {
    if number >= 10 {
        push_digits(text, number / 10);
    }
    text.push(char::from(b'0' + (number % 10) as u8));
}

pub fn path_data(segments: &[Segment]) -> String {
    let mut data = String::new();
    for segment in segments {
        match *segment {
            Segment::Move(to) => push_point(&mut data, 'M', to),
            Segment::Line(to) => push_point(&mut data, 'L', to),
            Segment::Curve { control, end } => {
                push_point(&mut data, 'Q', control);
                push_point(&mut data, ' ', end);
            }
            Segment::Close => data.push('Z'),
        }
    }
    data
}

fn push_point(data: &mut String, before: char, point: Vec2) {
    data.push(before);
    push_decimal(data, point.x);
    data.push(' ');
    push_decimal(data, point.y);
}

/// Text as XML character data or as an attribute's value.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for ch in text.chars() {
        match ch {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            // XML has no way to write most control characters.
            '\0'..='\x1F' if ch.is_whitespace() => escaped.push(' '),
            '\0'..='\x1F' | '\u{FFFE}' | '\u{FFFF}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(ch),
        }
    }
    escaped
}

fn coordinates(point: Vec2) -> String {
    format!("{} {}", decimal(point.x), decimal(point.y))
}

/// x, y, width and height.
fn measures(region: Region) -> [String; 4] {
    [region.left, region.top, region.width(), region.height()].map(decimal)
}

fn group(item: &Item, task_names: &[&str]) -> String {
    // A long name may be cut short in its box.
    let tooltip = match item.subject.task() {
        Some(task) => format!("<title>{}</title>", escape(task_names[task])),
        None => String::new(),
    };
    let shapes: String = item.shapes.iter().map(element).collect();
    format!(r#"<g transform="translate({})">{tooltip}{shapes}</g>"#, coordinates(item.at))
}

fn element(shape: &Shape) -> String {
    let paint = paint(shape);
    match &shape.form {
        Form::Box { region, radius } => {
            let [x, y, width, height] = measures(*region);
            let radius = decimal(*radius);
            format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}" {paint}/>"#)
        }
        Form::Path(segments) => format!(r#"<path d="{}" {paint}/>"#, path_data(segments)),
        Form::Text { at, size, align, runs } => {
            let spans: String = TextRun::with_shifts(runs, *size).map(|(run, shift)| span(run, *size, shift)).collect();
            let position = format!(r#"x="{}" y="{}" text-anchor="{}""#, decimal(at.x), decimal(at.y), align.anchor());
            format!(r#"<text {position} xml:space="preserve" {paint}>{spans}</text>"#)
        }
    }
}

fn paint(shape: &Shape) -> String {
    let colour = |ink: Ink| format!("#{:06x}", ink.on_white());
    let mut paint = format!(r#"fill="{}""#, shape.fill.map_or("none".into(), colour));
    if let Some(stroke) = shape.stroke {
        paint += &format!(r#" stroke="{}" stroke-width="{}""#, colour(stroke.ink), decimal(stroke.width));
        if stroke.dashed {
            paint += &format!(r#" stroke-dasharray="{}""#, decimal(stroke.dash()));
        }
    }
    paint
}

fn span(run: &TextRun, size: f64, shift: f64) -> String {
    let mut attributes = format!(r#"font-size="{}""#, decimal(run.size(size)));
    if run.is_symbol {
        attributes += SYMBOL_FACE;
    } else if run.is_bold {
        attributes += BOLD_FACE;
    }
    if shift != 0.0 {
        attributes += &format!(r#" dy="{}""#, decimal(shift));
    }
    format!("<tspan {attributes}>{}</tspan>", escape(&run.text))
}
