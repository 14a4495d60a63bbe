//! Figures as SVG.

use super::Segment;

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
