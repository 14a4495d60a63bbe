//! The algorithm's chart, marked as a scene says.

use std::borrow::Cow;
use std::collections::HashMap;

use super::chart::{self, Band, Chart, ChartMarks, Footer, Highlight, TaskDates};
use super::grid::BAND_RADIUS;
use super::grid::{Grid, RULER_GAP};
use super::style::{Attention, TaskStyle};
use super::task_box::{Tag, TaskBox, Warning};
use crate::draw::{Figure, Ink, Viewport, ruler};
use crate::draw::{Region, Shape};
use crate::model::Schedule;
use crate::model::{Interval, Time};
use crate::proof::decomposition::Decomposition;
use crate::rules;
use crate::story::Mark;
use crate::story::SecondChart;
use crate::story::{Phase, Scene, SetsShown, Story};
use crate::text::{Message, msg};

/// The schedule that is drawn under the story's own.
pub fn second_schedule(story: &Story, second: Option<SecondChart>) -> Option<Cow<'_, Schedule>> {
    Some(match second? {
        SecondChart::Versus => Cow::Borrowed(&story.computation.versus.as_ref()?.schedule),
        SecondChart::Best => {
            let completion = story.computation.bounds.completion.clone();
            Cow::Owned(Schedule::new(completion, story.solution().list.iter().copied()))
        }
    })
}

/// With a second chart, each of the two charts gets half of the viewport's height.
pub fn grid(story: &Story, second: Option<SecondChart>, mut viewport: Viewport) -> Grid {
    let schedule = &story.solution().schedule;
    let processors = story.instance.processors();
    let mut rows = chart::rows(processors, schedule);
    let mut times = chart::times(schedule);
    let mut margins = chart::MARGINS;
    if let Some(other) = second_schedule(story, second) {
        rows = rows.max(chart::rows(processors, &other));
        times.extend(chart::times(&other));
        margins.below = ruler::HEIGHT;
        viewport.height /= 2.0;
        // Both charts use this grid's coordinates, so only the columns can be clipped to the viewport.
        viewport.visible =
            Region { top: Region::EVERYTHING.top, bottom: Region::EVERYTHING.bottom, ..viewport.visible };
    }
    Grid::new(&story.instance, times, rows, viewport, margins)
}

pub fn figure(story: &Story, scene: &Scene, attention: Attention, viewport: Viewport) -> Figure {
    on_grid(story, scene, attention, &grid(story, scene.second_chart, viewport))
}

pub fn on_grid(story: &Story, scene: &Scene, attention: Attention, grid: &Grid) -> Figure {
    let solution = story.solution();
    let sets = scene.known.sets;
    let tags = sets.filter(|_| scene.uses_notation).map(|shown| tags(story, shown)).unwrap_or_default();
    let mut bands = sets.map(|shown| bands(story, &story.chain[shown.decomposition], shown)).unwrap_or_default();
    if !scene.uses_notation {
        bands.iter_mut().for_each(|band| band.start_label = Message::default());
    }
    if scene.is_filling() {
        bands = cut_off_at(bands, scene.filled_time());
    }
    let task_box = |task: usize| TaskBox {
        style: TaskStyle::in_scene(story, scene, task, attention),
        tag: tags.get(&task).cloned(),
        note: Some(story.priority_label(task)),
        warning: scene.shown_delay(story, task).map(delay_warning),
    };
    let marks = ChartMarks {
        filled_to: scene.known.filled_to.unwrap_or(Time::MIN),
        shows_idle_cells: true,
        bands,
        // A wash would hide the bands.
        highlight: scene.marks.interval.map(|interval| Highlight { interval, has_wash: sets.is_none() }),
        title: scene.second_chart.map(|_| story.rule().name()),
        footer: scene.second_chart.is_none().then(|| footer(story, attention)),
        ..ChartMarks::new(&task_box)
    };
    let mut figure = Chart { instance: &story.instance, schedule: &solution.schedule, marks }.figure(grid);
    figure.layer(first_difference(story, scene, grid));
    if let Some(schedule) = second_schedule(story, scene.second_chart) {
        figure.append_below(second_chart(story, scene, &schedule, grid));
    }
    figure
}

fn second_chart(story: &Story, scene: &Scene, schedule: &Schedule, grid: &Grid) -> Figure {
    let versus = story.computation.versus.as_ref().filter(|_| scene.second_chart == Some(SecondChart::Versus));
    let task_box = |task: usize| TaskBox {
        style: TaskStyle::plain(task, Attention::default()),
        tag: None,
        note: versus.map(|run| rules::definition(run.rule).label(run.priorities.values[task])),
        warning: None,
    };
    let best = if story.computation.bounds.proved().is_some() { msg!("chart.best") } else { msg!("chart.best-found") };
    let marks = ChartMarks {
        filled_to: scene.known.filled_to.unwrap_or(Time::MIN),
        shows_idle_cells: true,
        highlight: scene.marks.interval.map(|interval| Highlight { interval, has_wash: true }),
        title: Some(versus.map_or(best, |run| run.rule.name())),
        ..ChartMarks::new(&task_box)
    };
    let mut figure = Chart { instance: &story.instance, schedule, marks }.figure(grid);
    figure.layer(first_difference(story, scene, grid));
    figure
}

/// Frames the first slot in which two rules differ, once that slot has been filled.
fn first_difference(story: &Story, scene: &Scene, grid: &Grid) -> Vec<Shape> {
    const LINE_WIDTH: f64 = 2.0;
    let slot = story.first_difference().filter(|_| scene.second_chart == Some(SecondChart::Versus));
    let interval = slot.filter(|&slot| slot <= scene.filled_time()).map(Interval::of_slot);
    let in_view = interval.filter(|interval| grid.axis.overlaps(interval.start, interval.end));
    let frame = |interval: Interval| Shape::rounded(grid.region(interval), BAND_RADIUS).stroked(Ink::Late, LINE_WIDTH);
    in_view.map(frame).into_iter().collect()
}

/// The ruler alone, for the page to pin under a chart that is taller than its viewport.
pub fn ruler(story: &Story, viewport: Viewport) -> Figure {
    let grid = grid(story, None, viewport);
    let mut figure = Figure::sized(grid.axis.right_edge(), ruler::HEIGHT);
    figure.layer(ruler::shapes(&grid.axis, 0.0, RULER_GAP, &grid.visible));
    figure
}

/// The chart that fills `viewport`, as a strip of this `width`.
pub fn overview(story: &Story, viewport: Viewport, width: f64, shows_delays: bool) -> Figure {
    let is_delayed = |task: usize| shows_delays && story.delay(task) > 0;
    chart::overview(&story.solution().schedule, &grid(story, None, viewport), width, &is_delayed)
}

pub(super) fn delay_warning(delay: Time) -> Warning {
    Warning { long: msg!("chart.delay", delay), short: msg!("chart.delay-short", delay) }
}

/// The names that the decomposition has given so far: each j_i, and a(g).
fn tags(story: &Story, shown: SetsShown) -> HashMap<usize, Tag> {
    let decomposition = &story.chain[shown.decomposition];
    // Each is chosen as the set before it concludes.
    let is_chosen = |index: usize| index == 0 || shown.has_reached(index - 1, Phase::Conclude);
    let mut tags = HashMap::new();
    for (index, set) in decomposition.sets.iter().enumerate().take_while(|&(index, _)| is_chosen(index)) {
        let ink = if story.has_quiet_sets() { Ink::Muted } else { Ink::Hue(index) };
        tags.insert(set.anchor, Tag { text: msg!("chart.anchor", i = index), ink });
    }
    if let Some(next) = decomposition.next
        && is_chosen(decomposition.sets.len())
    {
        tags.insert(next, Tag { text: msg!("chart.next"), ink: Ink::Text });
    }
    tags
}

/// A band for each set whose τ has been found. Each spreads back from its anchor, as the procedure finds it.
pub(super) fn bands(story: &Story, decomposition: &Decomposition, shown: SetsShown) -> Vec<Band> {
    let mut bands = Vec::new();
    for (index, set) in decomposition.sets.iter().enumerate() {
        if !shown.has_reached(index, Phase::FindTau) {
            break;
        }
        let end = story.solution().completion(set.anchor);
        bands.push(Band {
            interval: Interval { start: set.tau, end },
            hue: index,
            is_quiet: story.has_quiet_sets(),
            spreads_from: end,
            name: shown.has_reached(index, Phase::Gather).then(|| msg!("chart.set", i = index)),
            start_label: msg!("chart.tau", tau = set.tau),
        });
    }
    bands
}

/// The bands as far as the slots are filled. A τ is marked as it passes, and its band spreads from there.
fn cut_off_at(mut bands: Vec<Band>, time: Time) -> Vec<Band> {
    bands.retain(|band| band.interval.start <= time);
    for band in &mut bands {
        band.interval.end = band.interval.end.min(time);
        band.spreads_from = band.interval.start;
        if band.interval.start == time {
            band.name = None;
        }
    }
    bands
}

fn footer(story: &Story, attention: Attention) -> Footer {
    let solution = story.solution();
    let tasks = story.instance.tasks();
    match attention.single() {
        // A task that has just been added is not in the story yet.
        Some(task) if task < tasks.len() && story.is_garey_johnson() => Footer::Dates(TaskDates {
            task,
            release: solution.effective_release[task],
            modified_due: solution.modified_due[task],
            due: tasks[task].due,
        }),
        _ => Footer::UnusedProcessors,
    }
}

/// The stretch of time that the step is about.
pub fn subject(story: &Story, scene: &Scene) -> Option<Interval> {
    if scene.marks.interval.is_some() {
        return scene.marks.interval;
    }
    if scene.known.filled_to.is_some()
        && let Some(task) = scene.marks.tasks_with(Mark::Focus).next()
    {
        return Some(slot_of(story, task));
    }
    let shown = scene.known.sets?;
    Some(slot_of(story, story.chain[shown.decomposition].task))
}

pub fn slot_of(story: &Story, task: usize) -> Interval {
    Interval::of_slot(story.solution().completion(task))
}
