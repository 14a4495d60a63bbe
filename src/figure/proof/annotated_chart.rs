//! The algorithm's chart as the proof uses it: with counts under the slots, dates across it, a ghost and a path.

use super::date_lines::{self, TOTALS_WIDTH};
use crate::draw::{Align, Entrance, Figure, Ink, Region, Shape, font, ruler, vec2};
use crate::figure::chart::{self, Band, Chart, ChartMarks, Highlight};
use crate::figure::grid::{Grid, GridCell, Margins};
use crate::figure::scene_chart::{self, delay_warning};
use crate::figure::style::{Attention, TaskStyle, name_of};
use crate::figure::task_box::{self, Tag, TaskBox};
use crate::model::Time;
use crate::proof::set_labels::Scale;
use crate::story::proof_panel::{ChartSets, ColumnCounts, DateLine, Ghost, Picture, ProofChart, ProofPanel};
use crate::story::{Phase, Scene, SetsShown, Story};
use crate::text::{Message, msg};

const COUNTS_HEIGHT: f64 = 22.0;
const ARROW_HEAD: f64 = 10.0;

/// Whether the chart labels its date lines. It does not when a repacked window below it labels the same dates.
fn names_its_dates(chart: &ProofChart, panel: &ProofPanel) -> bool {
    !chart.date_lines.is_empty() && !matches!(panel.picture, Some(Picture::Repacking(_)))
}

pub fn margins(chart: &ProofChart, panel: &ProofPanel) -> Margins {
    let mut below = ruler::HEIGHT;
    if chart.column_counts.is_some() {
        below += COUNTS_HEIGHT;
    }
    if names_its_dates(chart, panel) {
        below += date_lines::STRIP_HEIGHT;
    }
    Margins { above: chart::MARGINS.above, below }
}

pub fn figure(
    story: &Story,
    scene: &Scene,
    chart: &ProofChart,
    panel: &ProofPanel,
    attention: Attention,
    grid: &Grid,
) -> Figure {
    let solution = story.solution();
    let task_box = |task: usize| TaskBox {
        style: TaskStyle::in_scene(story, scene, task, attention),
        tag: role(story, scene, chart, task).map(|text| Tag { text, ink: Ink::Text }),
        note: Some(match chart.box_dates {
            Scale::Release => msg!("window.release", release = solution.effective_release[task]),
            Scale::Due => msg!("chart.due", due = solution.modified_due[task]),
        }),
        // The arrows of a waiting task run where the badges would be.
        warning: scene
            .shown_delay(story, task)
            .filter(|_| chart.ghost.is_none() && chart.path.is_empty())
            .map(delay_warning),
    };
    let marks = ChartMarks {
        shows_idle_cells: true,
        bands: bands(story, scene, chart),
        highlight: scene.marks.interval.map(|interval| Highlight { interval, has_wash: false }),
        ..ChartMarks::new(&task_box)
    };
    let mut figure = Chart { instance: &story.instance, schedule: &solution.schedule, marks }.figure(grid);

    let mut notes = date_lines::lines(grid, &chart.date_lines);
    let mut strip_top = grid.bottom() + ruler::HEIGHT;
    if names_its_dates(chart, panel) {
        notes.extend(date_lines::names(grid, &chart.date_lines, strip_top));
        strip_top += date_lines::STRIP_HEIGHT;
    }
    if let Some(counts) = &chart.column_counts {
        notes.extend(column_counts(story, scene, grid, counts, strip_top + COUNTS_HEIGHT / 2.0));
    }
    if let Some(ghost) = chart.ghost {
        notes.extend(ghost_box(story, grid, ghost));
    }
    notes.extend(chart.path.windows(2).flat_map(|arc| arrow(story, grid, arc[0], arc[1])));
    figure.layer(notes);
    figure.bounds.right += TOTALS_WIDTH;
    figure.bounds.bottom = grid.bottom() + margins(chart, panel).below;
    figure
}

/// The letter that the formulas use for a task.
fn role(story: &Story, scene: &Scene, chart: &ProofChart, task: usize) -> Option<Message> {
    if chart.sets == ChartSets::None {
        return (task == story.worst_task && !chart.date_lines.is_empty()).then(|| msg!("symbol.q"));
    }
    if chart.sets == ChartSets::WholeChain {
        let is_handover = story.worst_chain.iter().any(|decomposition| decomposition.next == Some(task));
        return match task {
            _ if task == story.worst_task => Some(msg!("symbol.q")),
            _ if is_handover => Some(msg!("proof.a")),
            _ => None,
        };
    }
    let shown = scene.known.sets?;
    let decomposition = &story.chain[shown.decomposition];
    let has_stopped = shown.has_reached(decomposition.last_index(), Phase::Conclude);
    match task {
        _ if task == decomposition.task => Some(msg!("symbol.g")),
        _ if has_stopped && decomposition.next == Some(task) => Some(msg!("proof.a")),
        _ => None,
    }
}

/// Returns the bands of the sets. Only the leftmost set labels its τ, because τ in the proof's formulas refers to that
/// set. If a date line already marks τ, no set labels it.
fn bands(story: &Story, scene: &Scene, chart: &ProofChart) -> Vec<Band> {
    let mut bands: Vec<Band> = match (chart.sets, scene.known.sets) {
        (ChartSets::None, _) => Vec::new(),
        (ChartSets::Known, Some(shown)) => scene_chart::bands(story, &story.chain[shown.decomposition], shown),
        _ => {
            let complete = SetsShown { decomposition: 0, set: usize::MAX, phase: Phase::Conclude };
            let chain = story.worst_chain.iter();
            chain.flat_map(|decomposition| scene_chart::bands(story, decomposition, complete)).collect()
        }
    };
    let tau_line = scene.known.sets.map(|shown| DateLine::tau(&story.count(shown.decomposition)));
    let has_tau_line = tau_line.is_some_and(|line| chart.date_lines.contains(&line));
    let labels_to_keep = if has_tau_line { 0 } else { 1 };
    for band in bands.iter_mut().rev().skip(labels_to_keep) {
        band.start_label = Message::default();
    }
    bands
}

/// m, ≥ 2 or ≥ 1 under each slot of the sets, and their sum after the last.
fn column_counts(story: &Story, scene: &Scene, grid: &Grid, counts: &ColumnCounts, y: f64) -> Vec<Shape> {
    const NARROWEST_WITH_PLUS_SIGNS: f64 = 48.0;
    const SUM_INDENT: f64 = 8.0;
    let scheduled = counts.count.scheduled;
    let Some(shown) = scene.known.sets else { return Vec::new() };
    // The last slot of set i + 1 is the τ of set i.
    let sets = &story.chain[shown.decomposition].sets;
    let is_last_slot = |slot: Time| sets.binary_search_by(|set| slot.cmp(&set.tau)).is_ok();

    let mut shapes = Vec::new();
    for slot in grid.axis.slots(&grid.visible).filter(|&slot| scheduled.start < slot && slot <= scheduled.end) {
        let text = if slot == scheduled.end {
            msg!("proof.at-least", count = 1i64)
        } else if is_last_slot(slot) {
            msg!("proof.at-least", count = 2i64)
        } else {
            Message::from(story.instance.processors())
        };
        let right = grid.axis.x(slot);
        let size = font::NAME.min(grid.axis.unit / 2.0);
        let count = Shape::text(vec2(right - grid.axis.unit / 2.0, y), size, Align::Middle, &text).bold();
        // Each count drops out of the column that it counts.
        let from_column = Entrance::Slide(vec2(0.0, (grid.top + grid.bottom()) / 2.0 - y));
        shapes.push(count.numbered_role("count", slot).entering(from_column));
        if slot < scheduled.end && grid.axis.unit >= NARROWEST_WITH_PLUS_SIGNS {
            shapes.push(Shape::text(vec2(right, y), font::BODY, Align::Middle, &"+".into()).filled(Ink::Muted));
        }
    }
    if counts.shows_sum {
        let at = vec2(grid.axis.x(scheduled.end) + SUM_INDENT, y);
        let sum = msg!("proof.sum", sum = counts.count.least_size());
        shapes.push(Shape::text(at, font::NAME, Align::Start, &sum).bold());
    }
    shapes
}

/// Draws a task in a cell where it does not run. The ghost covers the right half of an occupied cell, or the whole of
/// an idle cell.
fn ghost_box(story: &Story, grid: &Grid, ghost: Ghost) -> Vec<Shape> {
    let mut body = grid.box_at(GridCell { slot: ghost.slot, row: ghost.row });
    if ghost.row < story.solution().schedule.tasks_in(ghost.slot).len() {
        body.left = body.centre().x;
    }
    let from_own_cell = Entrance::Slide(box_of(story, grid, ghost.task).centre() - body.centre());
    let shapes = task_box::ghost(name_of(&story.instance, ghost.task), body);
    shapes.into_iter().map(|shape| shape.entering(from_own_cell)).collect()
}

fn box_of(story: &Story, grid: &Grid, task: usize) -> Region {
    let solution = story.solution();
    grid.box_at(GridCell { slot: solution.completion(task), row: solution.processor(task) - 1 })
}

/// Draws an arrow between two tasks. It keeps to the gaps between the boxes, so that it covers no name and no date.
fn arrow(story: &Story, grid: &Grid, from: usize, to: usize) -> [Shape; 3] {
    /// How far the arrow reaches into the two boxes, so that it is visible even between neighbours.
    const OVERLAP: f64 = 7.0;
    const LINE_WIDTH: f64 = 2.4;
    const HIGHLIGHT_WIDTH: f64 = 6.0;
    let source = box_of(story, grid, from);
    let target = box_of(story, grid, to);
    let solution = story.solution();
    let under_source = grid.row_top(solution.processor(from));
    let before_target = grid.axis.x(solution.completion(to) - 1);
    let tip = vec2(target.left + OVERLAP, target.centre().y);
    let corners = [
        vec2(source.right - 3.0 * OVERLAP, source.bottom - LINE_WIDTH),
        vec2(source.right - 3.0 * OVERLAP, under_source),
        vec2(before_target - OVERLAP / 2.0, under_source),
        vec2(before_target - OVERLAP / 2.0, tip.y),
        vec2(tip.x - ARROW_HEAD / 2.0, tip.y),
    ];
    [
        Shape::line(&corners).stroked(Ink::Mark, HIGHLIGHT_WIDTH),
        Shape::line(&corners).stroked(Ink::Text, LINE_WIDTH),
        Shape::arrowhead(corners[3], tip, ARROW_HEAD).filled(Ink::Text),
    ]
    // The argument follows the path backwards.
    .map(|shape| shape.entering(Entrance::Grow(tip)))
}
