//! The delay along the chain, drawn as a staircase with one step for each decomposition, below the bound that the sets
//! allow.

use super::date_lines::TOTALS_WIDTH;
use crate::draw::label::message_width;
use crate::draw::{Align, Entrance, Figure, Ink, Region, Shape, Vec2, font, vec2};
use crate::figure::grid::{BAND_RADIUS, BOLD_WIDENING, Grid};
use crate::figure::plot::real;
use crate::model::Time;
use crate::story::Story;
use crate::text::msg;

pub const HEIGHT: f64 = 128.0;
/// The heights of the greatest delay allowed and of no delay.
const TOP: f64 = 32.0;
const FLOOR: f64 = HEIGHT - 12.0;
/// Steps narrower than this are merged, which happens only inside a fold.
const NARROWEST_STEP: f64 = 2.0;

/// One decomposition.
struct Stair {
    left: f64,
    right: f64,
    sets: usize,
    /// The delay of the decomposition's task g.
    delay: Time,
    /// (1 − α) times the number of sets up to here.
    allowed: f64,
}

/// Draws the staircase, aligned with the chart that uses `grid`.
pub fn figure(story: &Story, grid: &Grid) -> Figure {
    const LABEL_INDENT: f64 = 8.0;
    let loss = story.guarantees.loss();
    let total = loss * story.worst_chain_sets() as i64;
    let height_of = |delay: f64| FLOOR - (FLOOR - TOP) * delay / real(total).max(1.0);
    let stairs = stairs(story, grid);
    let start = vec2(grid.axis.first().x, FLOOR);

    let mut shapes = Vec::new();
    let mut actual = vec![start];
    let mut allowed = vec![stairs.first().map_or(start, |first| vec2(first.left, FLOOR))];
    for stair in &stairs {
        let corner = vec2(stair.right, height_of(stair.delay as f64));
        shapes.extend(backdrop(stair, corner));
        actual.extend([vec2(stair.right, actual[actual.len() - 1].y), corner]);
        allowed.push(vec2(stair.right, height_of(stair.allowed)));
    }
    let right = grid.axis.last().x;
    actual.push(vec2(right, actual[actual.len() - 1].y));
    let ceiling = vec2(right, height_of(real(total)));
    allowed.push(ceiling);
    shapes.push(Shape::line(&allowed).stroked(Ink::Text, 1.5).dashed(true).entering(Entrance::Grow(start)));
    shapes.push(Shape::line(&actual).stroked(Ink::Late, 3.0).entering(Entrance::Grow(start)));
    shapes.extend(bound_label(ceiling + vec2(LABEL_INDENT, 0.0), story));
    if stairs.is_empty() {
        let at = start + vec2(LABEL_INDENT, -font::BODY);
        shapes.push(Shape::text(at, font::BODY, Align::Start, &msg!("proof.no-delay")).filled(Ink::Late));
    }
    let mut figure = Figure::sized(grid.axis.right_edge() + TOTALS_WIDTH, HEIGHT);
    figure.layer(shapes);
    figure
}

/// Returns the steps of the staircase, from earliest to latest.
fn stairs(story: &Story, grid: &Grid) -> Vec<Stair> {
    let mut stairs: Vec<Stair> = Vec::new();
    let mut sets_so_far = 0;
    for decomposition in story.worst_chain.iter().rev() {
        sets_so_far += decomposition.sets.len();
        let mut stair = Stair {
            left: grid.axis.x(decomposition.last_set().tau),
            right: grid.axis.x(story.solution().completion(decomposition.task)),
            sets: decomposition.sets.len(),
            delay: story.delay(decomposition.task),
            allowed: real(story.guarantees.loss()) * sets_so_far as f64,
        };
        if let Some(narrow) = stairs.pop_if(|last| last.right - last.left < NARROWEST_STEP) {
            stair.left = narrow.left;
            stair.sets += narrow.sets;
        }
        stairs.push(stair);
    }
    stairs
}

/// A stair's stretch of time, its number of sets and its delay, as far as they fit.
fn backdrop(stair: &Stair, corner: Vec2) -> Vec<Shape> {
    const INSET: f64 = 2.0;
    const DOT_RADIUS: f64 = 5.0;
    const LABEL_OFFSET: Vec2 = vec2(-10.0, -9.0);
    const SETS_AT: Vec2 = vec2(10.0, 15.0);
    let region = Region::between(vec2(stair.left + INSET, INSET), vec2(stair.right - INSET, HEIGHT - INSET));
    let sets = msg!("proof.stair-sets", p = stair.sets);
    let delay = msg!("chart.delay", delay = stair.delay);
    let mut shapes = vec![Shape::rounded(region, BAND_RADIUS).filled(Ink::Faint)];
    let delay_width = message_width(&delay, font::BODY) * BOLD_WIDENING - LABEL_OFFSET.x;
    let is_delay_beside_sets = corner.y + LABEL_OFFSET.y < SETS_AT.y + font::BODY;
    let width_for_sets = region.width() - if is_delay_beside_sets { delay_width } else { 0.0 };
    if message_width(&sets, font::BODY) + SETS_AT.x <= width_for_sets {
        shapes.push(Shape::text(vec2(stair.left, 0.0) + SETS_AT, font::BODY, Align::Start, &sets));
    }
    if delay_width <= region.width() {
        shapes.push(Shape::text(corner + LABEL_OFFSET, font::BODY, Align::End, &delay).bold().filled(Ink::Late));
        shapes.push(Shape::dot(corner, DOT_RADIUS).filled(Ink::Late));
    }
    shapes
}

fn bound_label(at: Vec2, story: &Story) -> [Shape; 2] {
    const HALF_LINE: Vec2 = vec2(0.0, 9.0);
    let value = msg!("proof.equals", value = story.guarantees.loss() * story.worst_chain_sets() as i64);
    [
        Shape::text(at - HALF_LINE * 2.0, font::BODY, Align::Start, &msg!("proof.stair-bound")),
        Shape::text(at, font::BODY, Align::Start, &value),
    ]
}
