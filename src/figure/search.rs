//! Number lines: the bisection for Δ*, and the optimum among its bounds.

use super::plot::real;
use super::{Align, Figure, Ink, Region, Segment, Shape, Subject, label};
use crate::algorithm::shift::paper_range;
use crate::model::Time;
use crate::story::{Scene, Step, Story};
use crate::text::{Message, msg, number};

struct Line {
    low: f64,
    high: f64,
    width: f64,
    y: f64,
}

impl Line {
    const MARGIN: f64 = 26.0;

    fn x(&self, value: f64) -> f64 {
        Self::MARGIN + (self.width - 2.0 * Self::MARGIN) * (value - self.low) / (self.high - self.low).max(1e-9)
    }

    fn stretch(&self, from: f64, to: f64) -> Shape {
        Shape::rounded(Region::between((self.x(from), self.y - 5.0), (self.x(to), self.y + 5.0)), 5.0)
    }

    /// Ticks at round whole numbers, as many as have room for their labels.
    fn ruler(&self) -> Vec<Shape> {
        let (low, high) = (self.low.ceil() as Time, self.high.floor() as Time);
        let room = [low, high].map(|value| label::width(&number(value), 12.5) + 14.0);
        let needed = room[0].max(room[1]) / (self.x(self.low + 1.0) - self.x(self.low));
        let round = (0..12).flat_map(|power| [1, 2, 5].map(|digit| digit * 10i64.pow(power)));
        let every = round.into_iter().find(|&every| every as f64 >= needed).unwrap_or(Time::MAX / 4);
        let mut path = vec![Segment::Move((self.x(self.low), self.y)), Segment::Line((self.x(self.high), self.y))];
        let mut shapes = Vec::new();
        for value in ((low + every - 1).div_euclid(every)..=high.div_euclid(every)).map(|multiple| multiple * every) {
            let (x, text) = (self.x(value as f64), number(value));
            let half = label::width(&text, 12.5) / 2.0;
            path.extend([Segment::Move((x, self.y)), Segment::Line((x, self.y + 9.0))]);
            let at = (x.min(self.width - half).max(half), self.y + 19.0);
            shapes.push(Shape::text(at, 12.5, Align::Middle, &Message::verbatim(text)).filled(Ink::Muted));
        }
        shapes.push(Shape::path(path).stroked(Ink::Line, 1.0));
        shapes
    }
}

/// The shifts that the bisection has probed up to the scene's step.
pub fn tried(story: &Story, scene: &Scene) -> Vec<Time> {
    let shift = |step: &Step| if let Step::Probe(probe) = step { Some(probe.delta) } else { None };
    story.steps[..=scene.step].iter().filter_map(shift).collect()
}

pub fn verdict(story: &Story, delta: Time) -> Message {
    msg!(if delta >= story.solution().delta { "search.works" } else { "search.fails" }, delta = delta)
}

/// The probes made up to the scene's step, and the range still in doubt after them.
pub fn bisection(story: &Story, scene: &Scene, width: f64) -> Figure {
    let least = story.solution().delta;
    let (low, high) = paper_range(&story.instance, &story.solution().effective_release).unwrap_or_default();
    let line = Line { low: low as f64, high: high as f64, width, y: 46.0 };
    let mut probes = tried(story, scene);
    let fails = probes.iter().copied().filter(|&delta| delta < least).max().unwrap_or(low);
    let works = probes.iter().copied().filter(|&delta| delta >= least).min().unwrap_or(high);
    let mut figure = Figure::new(Region::new(0.0, 0.0, width, 74.0));
    let mut scenery = vec![line.stretch(fails as f64, works as f64).filled(Ink::Mark)];
    scenery.extend(line.ruler());
    figure.layer(scenery);

    probes.extend(scene.known.delta.filter(|delta| !probes.contains(delta)));
    let text = |delta: Time| verdict(story, delta);
    let spot = |delta: Time| line.x(delta.clamp(low, high) as f64);
    let mut wanted: Vec<_> =
        probes.iter().map(|&delta| (spot(delta), label::rich_width(&text(delta), 13.0) + 20.0)).collect();
    // Where the labels cannot all fit, the earliest probes give way.
    while wanted.len() > 1 && wanted.iter().map(|label| label.1).sum::<f64>() > width {
        let oldest = usize::from(scene.known.delta == Some(probes[0]));
        wanted.remove(oldest);
        probes.remove(oldest);
    }
    for ((&delta, (x, room)), centre) in probes.iter().zip(&wanted).zip(label::spread(&wanted, 0.0, width)) {
        let ink = if delta >= least { Ink::Text } else { Ink::Late };
        let is_open = scene.known.delta == Some(delta);
        let tag = Region::new(centre - room / 2.0 + 3.0, 3.0, room - 6.0, 24.0);
        figure.add(
            Subject::Shift(delta),
            (0.0, 0.0),
            vec![
                Shape::line(&[(centre, tag.bottom), (*x, line.y)]).stroked(ink, 1.0),
                Shape::dot((*x, line.y), 4.5).filled(ink),
                Shape::rounded(tag, 7.0).filled(if is_open { ink } else { Ink::Paper }).stroked(ink, 1.2),
                Shape::text(tag.centre(), 13.0, Align::Middle, &text(delta)).bold().filled(if is_open {
                    Ink::Paper
                } else {
                    ink
                }),
            ],
        );
    }
    figure
}

/// Δ*, the optimum or the range known for it, Lmax, and the two theorems' bounds for that optimum.
pub fn bounds(story: &Story, (lower, upper): (Time, Time), width: f64) -> Figure {
    let (solution, guarantees) = (story.solution(), &story.guarantees);
    let (first, second) = (guarantees.by_release(lower), guarantees.by_due(lower));
    let optimum = if lower == upper {
        msg!("line.optimum", value = lower)
    } else {
        msg!("line.range", lower = lower, upper = upper)
    };
    let marks = [
        (solution.delta as f64, msg!("line.delta", value = solution.delta), Ink::Muted),
        ((lower + upper) as f64 / 2.0, optimum, Ink::Text),
        (solution.lmax as f64, msg!("line.lmax", value = solution.lmax), Ink::Text),
        (real(first), msg!("line.theorem", number = 1i64, value = first), Ink::Muted),
        (real(second), msg!("line.theorem", number = 2i64, value = second), Ink::Muted),
    ];
    let wanted_width: f64 = marks.iter().map(|mark| label::rich_width(&mark.1, 13.0) + 12.0).sum();
    let line =
        Line { low: marks[0].0 - 0.25, high: real(first.max(second)) + 0.25, width: width.max(wanted_width), y: 36.0 };
    let mut shapes = vec![line.stretch(lower as f64, solution.lmax as f64).filled(Ink::Mark)];
    shapes.extend(line.ruler());
    let wanted = marks.each_ref().map(|(value, text, _)| (line.x(*value), label::rich_width(text, 13.0) + 12.0));
    for (((_, text, ink), (x, _)), centre) in marks.iter().zip(wanted).zip(label::spread(&wanted, 0.0, line.width)) {
        shapes.push(Shape::line(&[(centre, 20.0), (x, line.y)]).stroked(Ink::Line, 1.0));
        shapes.push(Shape::dot((x, line.y), 4.0).filled(*ink));
        shapes.push(Shape::text((centre, 10.0), 13.0, Align::Middle, text).filled(*ink));
    }
    let mut figure = Figure::new(Region::new(0.0, 0.0, line.width, 64.0));
    figure.layer(shapes);
    figure
}
