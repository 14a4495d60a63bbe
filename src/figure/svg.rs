//! Figures as SVG.

use super::{Figure, Form, Ink, Run, Segment, Shape};
use crate::model::Instance;

/// To two decimals, without the weight of the standard library's float formatting in the page.
pub fn decimal(value: f64) -> String {
    let hundredths = (value * 100.0).round() as i64;
    let (sign, whole, part) =
        (if hundredths < 0 { "-" } else { "" }, hundredths.unsigned_abs() / 100, hundredths.unsigned_abs() % 100);
    match part {
        0 => format!("{sign}{whole}"),
        _ => format!("{sign}{whole}.{part:02}"),
    }
}

pub fn path_data(segments: &[Segment]) -> String {
    let spot = |(x, y): (f64, f64)| format!("{} {}", decimal(x), decimal(y));
    let commands = segments.iter().map(|segment| match *segment {
        Segment::Move(to) => format!("M{}", spot(to)),
        Segment::Line(to) => format!("L{}", spot(to)),
        Segment::Curve(control, to) => format!("Q{} {}", spot(control), spot(to)),
        Segment::Close => "Z".to_owned(),
    });
    commands.collect()
}

/// Text as XML character data or as an attribute's value. XML has no way to write most control characters.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for sign in text.chars() {
        match sign {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\0'..='\x1F' | '\u{FFFE}' | '\u{FFFF}' => {
                escaped.push(if sign.is_whitespace() { ' ' } else { char::REPLACEMENT_CHARACTER })
            }
            _ => escaped.push(sign),
        }
    }
    escaped
}

fn element(shape: &Shape) -> String {
    let colour = |ink: Ink| format!("#{:06x}", ink.on_white());
    let mut paint = format!(r#"fill="{}""#, shape.fill.map_or("none".into(), colour));
    if let Some(stroke) = shape.stroke {
        paint += &format!(r#" stroke="{}" stroke-width="{}""#, colour(stroke.ink), decimal(stroke.width));
        paint.extend(stroke.dashed.then(|| format!(r#" stroke-dasharray="{}""#, decimal(stroke.dash()))));
    }
    match &shape.form {
        Form::Box { region, radius } => {
            let [x, y, width, height, radius] =
                [region.left, region.top, region.width(), region.height(), *radius].map(decimal);
            format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}" {paint}/>"#)
        }
        Form::Path(segments) => format!(r#"<path d="{}" {paint}/>"#, path_data(segments)),
        Form::Text { at, size, align, runs } => {
            let spans = Run::with_shifts(runs, *size).map(|(run, dy)| {
                let face = match (run.is_symbol, run.is_bold) {
                    (true, _) => r#" font-family="STIX Two Text, Times New Roman, serif" font-style="italic""#,
                    (_, true) => r#" font-weight="bold""#,
                    _ => "",
                };
                let shift = if dy == 0.0 { String::new() } else { format!(r#" dy="{}""#, decimal(dy)) };
                format!(r#"<tspan font-size="{}"{face}{shift}>{}</tspan>"#, decimal(run.size(*size)), escape(&run.text))
            });
            let (x, y, spans) = (decimal(at.0), decimal(at.1), spans.collect::<String>());
            format!(
                r#"<text x="{x}" y="{y}" text-anchor="{}" xml:space="preserve" {paint}>{spans}</text>"#,
                align.anchor()
            )
        }
    }
}

/// A picture that needs no browser: plain text and fixed colours on white. `description` is its `<desc>`.
pub fn write(figure: &Figure, instance: &Instance, title: &str, description: &str) -> String {
    let bounds = figure.bounds.grown(6.0);
    let [x, y, width, height] = [bounds.left, bounds.top, bounds.width(), bounds.height()].map(decimal);
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="{x} {y} {width} {height}" width="{width}" height="{height}" font-family="Inter, Helvetica, Arial, sans-serif" stroke-linejoin="round">"#
        ),
        format!("<title>{}</title>", escape(title)),
        format!("<desc>{}</desc>", escape(description)),
        element(&Shape::rounded(bounds, 0.0).filled(Ink::Paper)),
    ];
    lines.extend(figure.items.iter().filter(|item| !item.shapes.is_empty()).map(|item| {
        // A long name may be cut short in its box.
        let name = item
            .subject
            .task()
            .map_or(String::new(), |task| format!("<title>{}</title>", escape(&instance.tasks()[task].id)));
        let shapes: String = item.shapes.iter().map(element).collect();
        format!(r#"<g transform="translate({} {})">{name}{shapes}</g>"#, decimal(item.at.0), decimal(item.at.1))
    }));
    lines.join("\n") + "\n</svg>\n"
}
