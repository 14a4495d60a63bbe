//! The table of the sets, for exports: for each set, a line about it over its tasks.

use super::style::{Attention, TaskStyle, name_of};
use super::task_box::CORNER_RADIUS;
use crate::draw::label::{self, Name, message_width, text_width};
use crate::draw::{Align, Figure, Ink, Region, Shape, Size, Subject, font, vec2};
use crate::story::{Phase, Scene, SetsShown, Story, set_table};
use crate::text::{Message, msg};

const WRAP_WIDTH: f64 = 620.0;
const RIGHT_MARGIN: f64 = 6.0;
/// Left of everything but a set's name.
const INDENT: f64 = 46.0;
const HEADING_Y: f64 = 10.0;
const FIRST_SET_Y: f64 = 30.0;

// These three are measured from the top of a set's entry.
const SUMMARY_DROP: f64 = 12.0;
const NAME_DROP: f64 = 26.0;
const CHIPS_DROP: f64 = 25.0;

const CHIP_HEIGHT: f64 = 25.0;
const CHIP_PADDING: f64 = 16.0;
const CHIP_HALO: f64 = 2.5;
const CHIP_GAP: f64 = 7.0;
const SET_GAP: f64 = 9.0;

pub fn figure(story: &Story, scene: &Scene) -> Figure {
    let Some(shown) = scene.known.sets else { return placeholder() };
    let decomposition = &story.chain[shown.decomposition];
    let heading = heading(story, decomposition.task);
    let mut figure = Figure::default();
    let mut texts = vec![Shape::text(vec2(0.0, HEADING_Y), font::HEADING, Align::Start, &heading).bold()];
    let mut right = message_width(&heading, font::HEADING);
    let mut y = FIRST_SET_Y;
    for (index, set) in decomposition.sets.iter().enumerate().take(shown.set + 1) {
        let name = msg!("chart.set", i = index);
        let summary = summary(story, shown, index);
        let name_at = vec2(0.0, y + NAME_DROP);
        let summary_at = vec2(INDENT, y + SUMMARY_DROP);
        texts.push(Shape::text(name_at, font::LARGE_SYMBOL, Align::Start, &name).filled(Ink::Hue(index)));
        texts.push(Shape::text(summary_at, font::SENTENCE, Align::Start, &summary).filled(Ink::Muted));
        right = right.max(INDENT + message_width(&summary, font::SENTENCE));

        let mut next = vec2(INDENT, y + CHIPS_DROP);
        let tasks = if shown.has_reached(index, Phase::Gather) { &set.tasks[..] } else { &[] };
        for &task in tasks {
            let name = &story.instance.tasks()[task].id;
            let width = text_width(name, font::BODY) + CHIP_PADDING;
            if next.x > INDENT && next.x + width > WRAP_WIDTH {
                next = vec2(INDENT, next.y + CHIP_HEIGHT + CHIP_GAP);
            }
            let style = TaskStyle::in_scene(story, scene, task, Attention::default()).hued(index);
            figure.add(Subject::Task(task), next, chip(name_of(&story.instance, task), style, width));
            next.x += width + CHIP_GAP;
            right = right.max(next.x);
        }
        y = next.y + CHIP_HEIGHT + SET_GAP;
    }
    figure.layer(texts);
    figure.bounds = Region::new(0.0, 0.0, right + RIGHT_MARGIN, y);
    figure
}

fn placeholder() -> Figure {
    const SIZE: Size = Size { width: 320.0, height: 30.0 };
    let mut figure = Figure::sized(SIZE.width, SIZE.height);
    let note = Shape::text(vec2(0.0, SIZE.height / 2.0), font::BODY, Align::Start, &msg!("figure.no-sets"));
    figure.layer(vec![note.filled(Ink::Muted)]);
    figure
}

fn heading(story: &Story, task: usize) -> Message {
    if story.solution().is_late(task) {
        msg!("sets.delayed", task = story.name(task))
    } else {
        msg!("figure.on-time", task = story.name(task))
    }
}

/// A set's j_i, then its τ and its outcome as they become known.
fn summary(story: &Story, shown: SetsShown, index: usize) -> Message {
    let decomposition = &story.chain[shown.decomposition];
    let set = &decomposition.sets[index];
    let mut line = msg!("figure.anchor", i = index, task = story.name(set.anchor));
    if shown.has_reached(index, Phase::FindTau) {
        line = msg!("graph.join", head = line, part = msg!("chart.tau", tau = set.tau));
    }
    if shown.has_reached(index, Phase::Conclude) {
        line = msg!("graph.join", head = line, part = set_table::set_outcome(story, decomposition, index));
    }
    line
}

fn chip(name: Name, style: TaskStyle, width: f64) -> Vec<Shape> {
    let body = Region::new(0.0, 0.0, width, CHIP_HEIGHT);
    let mut shapes = style.shapes(body, CORNER_RADIUS, CHIP_HALO);
    shapes.push(label::fit(name, font::BODY, width).shape(body.centre(), Align::Middle));
    shapes
}
