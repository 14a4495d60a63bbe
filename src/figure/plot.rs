//! The two plots of tightness: a family's gap under the bounds, and the ratio 2 − α against m.

use super::{Align, Figure, Ink, Region, Segment, Shape, label};
use crate::explore::tightness::{Sample, papers_lmax};
use crate::proof::Fraction;
use crate::proof::families::Family;
use crate::proof::guarantees::alpha;
use crate::text::{Message, msg, number};

pub(super) fn real(value: Fraction) -> f64 {
    *value.numer() as f64 / *value.denom() as f64
}

struct Axes {
    area: Region,
    columns: usize,
    range: (f64, f64),
}

impl Axes {
    /// `column` counts from 1.
    fn at(&self, column: usize, value: f64) -> (f64, f64) {
        let x = self.area.left + self.area.width() * (column as f64 - 0.5) / self.columns as f64;
        (x, self.area.bottom - self.area.height() * (value - self.range.0) / (self.range.1 - self.range.0))
    }

    fn frame(&self, ticks: Vec<(f64, Message)>, marked: usize, titles: (Message, Message)) -> Vec<Shape> {
        let (area, half) = (self.area, self.area.width() / self.columns as f64 / 2.0);
        let x = self.at(marked, 0.0).0;
        let band = (marked <= self.columns)
            .then(|| Shape::rounded(Region::between((x - half, area.top), (x + half, area.bottom)), 4.0));
        let mut shapes: Vec<Shape> = band.map(|band| band.filled(Ink::MarkWash)).into_iter().collect();
        for (value, text) in ticks {
            let y = self.at(1, value).1;
            shapes.push(
                Shape::path(vec![Segment::Move((area.left, y)), Segment::Line((area.right, y))])
                    .stroked(Ink::Neutral, 1.0),
            );
            shapes.push(Shape::text((area.left - 5.0, y), 12.0, Align::End, &text).filled(Ink::Muted));
        }
        shapes.extend((1..=self.columns).filter(|column| half > 8.0 || column.is_multiple_of(2)).map(|column| {
            Shape::text(
                (self.at(column, 0.0).0, area.bottom + 11.0),
                12.0,
                Align::Middle,
                &Message::verbatim(column.to_string()),
            )
            .filled(Ink::Muted)
        }));
        shapes.push(Shape::text((area.right + 8.0, area.bottom + 10.0), 13.0, Align::Start, &titles.0));
        shapes.push(Shape::text((2.0, 9.0), 13.0, Align::Start, &titles.1));
        shapes
    }
}

fn figure_of(shapes: Vec<Shape>, (width, height): (f64, f64)) -> Figure {
    let mut figure = Figure::new(Region::new(0.0, 0.0, width, height));
    figure.layer(shapes);
    figure
}

/// Lines may coincide, so those underneath are the wider.
fn width(ink: Ink) -> f64 {
    match ink {
        Ink::Line => 5.0,
        Ink::Late => 3.0,
        _ => 2.0,
    }
}

/// Each line is labelled at its end, so colour is not needed to tell them apart.
pub fn gaps(
    samples: &[Sample],
    (family, blocks, processors): (Family, usize, usize),
    columns: usize,
    size: (f64, f64),
) -> Figure {
    let series = |value: &dyn Fn(&Sample) -> f64| samples.iter().map(value).collect::<Vec<f64>>();
    let mut lines = vec![
        (msg!("plot.theorem", number = 1i64), series(&|sample| real(sample.allowed()[0])), Ink::Line, false),
        (msg!("plot.theorem", number = 2i64), series(&|sample| real(sample.allowed()[1])), Ink::Muted, true),
    ];
    if family == Family::G {
        lines.push((
            msg!("plot.paper"),
            series(&|sample| (papers_lmax(sample.blocks, processors) - sample.optimum) as f64),
            Ink::Late,
            true,
        ));
    }
    lines.push((msg!("plot.algorithm"), series(&|sample| sample.gap() as f64), Ink::Text, false));
    let top = lines.iter().flat_map(|line| line.1.iter().copied()).fold(4.0, f64::max);
    let every = [1, 2, 5, 10, 20, 50].into_iter().find(|&every| top / every as f64 <= 5.0).unwrap_or(100);
    let axes =
        Axes { area: Region::between((30.0, 26.0), (size.0 - 104.0, size.1 - 22.0)), columns, range: (0.0, top) };
    let ticks = (0..=top as i64 / every).map(|tick| ((tick * every) as f64, Message::verbatim(number(tick * every))));
    let mut shapes = axes.frame(ticks.collect(), blocks, (msg!("symbol.x"), msg!("plot.gap")));
    let ends: Vec<_> = lines.iter().map(|line| (axes.at(1, line.1.last().copied().unwrap_or(0.0)).1, 15.0)).collect();
    for ((name, values, ink, is_dashed), y) in
        lines.iter().zip(label::spread(&ends, 12.0, axes.area.bottom)).filter(|_| !samples.is_empty())
    {
        let spots: Vec<_> = (1..).zip(values).map(|(column, &value)| axes.at(column, value)).collect();
        shapes.push(Shape::line(&spots).stroked(*ink, width(*ink)).dashed(*is_dashed));
        shapes.extend(spots.iter().filter(|_| *ink == Ink::Text).map(|&spot| Shape::dot(spot, 3.2).filled(*ink)));
        let sample = [(axes.area.right + 3.0, y), (axes.area.right + 21.0, y)];
        shapes.push(Shape::line(&sample).stroked(*ink, width(*ink)).dashed(*is_dashed));
        let ink = if *ink == Ink::Line { Ink::Muted } else { *ink };
        shapes.push(Shape::text((axes.area.right + 25.0, y), 12.5, Align::Start, name).filled(ink));
    }
    figure_of(shapes, size)
}

pub fn ratios(processors: usize, columns: usize, size: (f64, f64)) -> Figure {
    let axes =
        Axes { area: Region::between((30.0, 26.0), (size.0 - 26.0, size.1 - 22.0)), columns, range: (0.95, 2.0) };
    let ticks = [(1.0, "1"), (1.5, "1.5"), (2.0, "2")].map(|(value, text)| (value, Message::verbatim(text)));
    let mut shapes =
        axes.frame(ticks.into(), processors, (msg!("symbol.m"), msg!("plot.ratio", value = -alpha(processors) + 2)));
    let spots: Vec<_> = (1..=columns).map(|count| axes.at(count, 2.0 - real(alpha(count)))).collect();
    shapes.push(Shape::line(&spots).stroked(Ink::Line, 1.2));
    shapes.extend(spots.into_iter().map(|spot| Shape::dot(spot, 3.2).filled(Ink::Text)));
    figure_of(shapes, size)
}
