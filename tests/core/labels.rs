//! The labels beside the graph's tasks: their delays, and the names of their sets and blocks.

use std::collections::HashMap;
use std::sync::Arc;

use garey_johnson::draw::label::text_width;
use garey_johnson::draw::{Align, Figure, Form, Item, Region, Shape, Size, Subject, vec2};
use garey_johnson::figure::graph::{Drawing, Geometry};
use garey_johnson::figure::layout;
use garey_johnson::formats::examples;
use garey_johnson::model::{Document, Point};
use garey_johnson::state::camera::Camera;

use crate::cases::{mostly_late, scene_at, story_of};
use crate::projector::{PANES, blocks_of, projected, small_families};
use crate::routes::picture_of;

/// The boxes of an item's texts, other than a task's name.
fn labels_of(item: &Item) -> Vec<Region> {
    let label = |shape: &Shape| {
        let Form::Text { at, size, align, runs } = &shape.form else { return None };
        let width: f64 = runs.iter().map(|run| text_width(&run.text, run.size(*size))).sum();
        let left = match align {
            Align::Start => at.x,
            Align::Middle => at.x - width / 2.0,
            Align::End => at.x - width,
        };
        let height = 0.72 * size;
        shape
            .role
            .is_none_or(|role| role.name == "warning")
            .then(|| Region::new(item.at.x + left, item.at.y + at.y - height, width, height))
    };
    item.shapes.iter().filter_map(label).collect()
}

/// How many delays and names of sets or blocks the graph has at the end, and how many of them an arc runs through.
fn labels_and_crossed(document: &Document) -> (usize, usize) {
    let story = story_of(document);
    let scene = scene_at(&story, story.last_step());
    let figure = Drawing::whole(Geometry::of(document), Some((&story, &scene))).figure();
    let mut points = Vec::new();
    for piece in picture_of(&figure, document).arcs.iter().flat_map(|arc| arc.windows(2)) {
        let [start, end] = [piece[0], piece[1]].map(|[x, y]| vec2(x, y));
        points.extend((0..=16).map(|part| start + (end - start) * (f64::from(part) / 16.0)));
    }
    let items = figure.items.iter().filter(|item| !matches!(item.subject, Subject::Dates(_)));
    let labels: Vec<Region> = items.flat_map(|item| labels_of(item)).collect();
    let crossed = labels.iter().filter(|label| points.iter().any(|&point| label.contains(point))).count();
    (labels.len(), crossed)
}

#[test]
fn no_arc_of_an_example_runs_through_a_label() {
    for name in examples::names() {
        let document = examples::open(name).unwrap();
        let (labels, crossed) = labels_and_crossed(&document);
        assert_eq!(labels > 0, story_of(&document).has_delay(), "{name}");
        assert_eq!(crossed, 0, "{name}");
    }
}

#[test]
fn in_the_examples_a_delay_badge_does_not_overlap_the_set_name() {
    let mut pairs = 0;
    for name in examples::names() {
        let document = examples::open(name).unwrap();
        let story = story_of(&document);
        let scene = scene_at(&story, story.last_step());
        for item in Drawing::whole(Geometry::of(&document), Some((&story, &scene))).figure().items {
            if let (Subject::Task(_), [set, delay]) = (item.subject, &labels_of(&item)[..]) {
                // The badge is larger than its text.
                assert!(!set.meets(&delay.grown(4.0)), "{name}, {:?}", item.subject);
                pairs += 1;
            }
        }
    }
    assert!(pairs > 0);
}

#[test]
fn a_label_moves_away_from_a_task_dragged_onto_it() {
    let mut document = examples::open("small-failure").unwrap();
    let story = story_of(&document);
    let scene = scene_at(&story, story.last_step());
    let late = story.worst_task;
    let delay_label = |document: &Document| {
        let figure = Drawing::whole(Geometry::of(document), Some((&story, &scene))).figure();
        let item = figure.items.iter().find(|item| item.subject == Subject::Task(late)).unwrap();
        labels_of(item).pop().unwrap()
    };
    // Far out to the right, so that every arc comes from the left.
    Arc::make_mut(&mut document.positions)[late] = Some(Point { x: 3000, y: 0 });
    let usual = delay_label(&document);
    let neighbour = (0..document.positions.len()).find(|&task| task != late && !is_joined(&document, task, late));
    let neighbour = neighbour.unwrap();
    Arc::make_mut(&mut document.positions)[neighbour] = Some(Point { x: 3020, y: -66 });

    let dates = Geometry::of(&document).footprints()[neighbour].dates.unwrap();
    let dates = Region::between(
        dates.centre - vec2(dates.half_width(), dates.radius),
        dates.centre + vec2(dates.half_width(), dates.radius),
    );
    assert!(usual.meets(&dates));
    assert!(!delay_label(&document).meets(&dates));
}

fn is_joined(document: &Document, one: usize, other: usize) -> bool {
    let graph = document.instance.graph();
    graph.has_arc(one, other) || graph.has_arc(other, one)
}

#[test]
fn in_random_graphs_few_labels_are_crossed_by_arcs() {
    let (mut all, mut all_crossed) = (0, 0);
    for instance in mostly_late(164, 60) {
        let (labels, crossed) = labels_and_crossed(&layout::tidied(instance.into()));
        all += labels;
        all_crossed += crossed;
    }
    assert!(all > 200 && all_crossed * 40 <= all, "{all_crossed} of {all}");
}

/// A graph at the end of its story, and the part of it that is seen.
struct VisibleGraph {
    case: String,
    figure: Figure,
    view: Region,
}

impl VisibleGraph {
    fn labels(&self) -> Vec<Region> {
        let items = self.figure.items.iter().filter(|item| !matches!(item.subject, Subject::Dates(_)));
        items.flat_map(|item| labels_of(item)).collect()
    }
}

const PHONE: Size = Size { width: 372.0, height: 340.0 };

/// Returns the graph as exported, as shown on a phone, and as presented in each pane.
fn ways_to_see(document: &Document) -> Vec<VisibleGraph> {
    let story = story_of(document);
    let scene = scene_at(&story, story.last_step());
    let plain = Geometry::of(document);
    let figure = Drawing::whole(plain, Some((&story, &scene))).figure();
    let mut ways = vec![VisibleGraph { case: format!("{}, exported", document.title), view: figure.bounds, figure }];
    let camera = Camera::fitting(plain.bounds(), PHONE);
    let figure = Drawing { scale: camera.framing().scale, ..Drawing::whole(plain, Some((&story, &scene))) }.figure();
    ways.push(VisibleGraph { case: format!("{} on a phone", document.title), view: camera.region(), figure });
    for pane in PANES {
        let (figure, fit) = projected(document, Some((&story, &scene)), pane);
        ways.push(VisibleGraph { case: format!("{} in {pane:?}", document.title), view: fit.bounds, figure });
    }
    ways
}

fn examples_families_and_random_graphs() -> Vec<Document> {
    let examples = examples::names().map(|name| examples::open(name).unwrap());
    let random = mostly_late(165, 120).into_iter().filter(|instance| instance.tasks().len() <= 24);
    let random = random.map(|instance| layout::tidied(instance.into()));
    examples.chain(small_families()).chain(random).collect()
}

#[test]
fn no_label_is_cut_off_or_overlaps_another() {
    let mut count = 0;
    for seen in examples_families_and_random_graphs().iter().flat_map(ways_to_see) {
        let labels = seen.labels();
        for (index, label) in labels.iter().enumerate() {
            assert!(seen.view.holds(*label), "{}: {label:?} in {:?}", seen.case, seen.view);
            assert!(!labels[..index].iter().any(|other| other.meets(label)), "{}", seen.case);
        }
        count += labels.len();
    }
    assert!(count > 3000);
}

#[test]
fn the_outline_of_a_block_passes_behind_a_label() {
    let mut count = 0;
    for VisibleGraph { case, figure, .. } in small_families().iter().flat_map(ways_to_see) {
        let blocks = blocks_of(&figure);
        let is_on_outline =
            |label: &Region| blocks.iter().any(|block| block.outline.meets(label) && !block.outline.holds(*label));
        for item in figure.items.iter().filter(|item| matches!(item.subject, Subject::Task(_))) {
            for label in labels_of(item).into_iter().filter(is_on_outline) {
                let is_backing = |shape: &Shape| match shape.form {
                    Form::Box { region, .. } => shape.fill.is_some() && region.moved(item.at).contains(label.centre()),
                    _ => false,
                };
                assert!(item.shapes.iter().any(is_backing), "{case}, {:?}", item.subject);
                count += 1;
            }
        }
    }
    assert!(count > 0);
}

#[test]
fn a_label_holds_still_while_more_sets_are_found() {
    let mut count = 0;
    for document in examples_families_and_random_graphs() {
        let story = story_of(&document);
        let mut places = HashMap::new();
        for step in 0..=story.last_step() {
            let scene = scene_at(&story, step);
            let (figure, _) = projected(&document, Some((&story, &scene)), PANES[0]);
            for item in figure.items.iter().filter(|item| matches!(item.subject, Subject::Task(_))) {
                for shape in item.shapes.iter().filter(|shape| shape.role.is_none()) {
                    let Form::Text { at, runs, .. } = &shape.form else { continue };
                    let first_place = *places.entry(format!("{:?} {runs:?}", item.subject)).or_insert(*at);
                    assert_eq!(*at, first_place, "{}, step {step}, {:?}", document.title, item.subject);
                }
            }
        }
        count += places.len();
    }
    assert!(count > 500);
}

#[test]
fn on_a_phone_every_label_can_be_read() {
    let document = examples::open("chain").unwrap();
    let story = story_of(&document);
    let scene = scene_at(&story, story.last_step());
    let geometry = Geometry::of(&document);
    let camera = Camera::fitting(geometry.bounds(), PHONE);
    let figure = Drawing { scale: camera.framing().scale, ..Drawing::whole(geometry, Some((&story, &scene))) }.figure();
    let items = figure.items.iter().filter(|item| !matches!(item.subject, Subject::Dates(_)));
    let mut count = 0;
    for shape in items.flat_map(|item| &item.shapes).filter(|shape| shape.role.is_none()) {
        if let Form::Text { size, .. } = shape.form {
            assert!(size * camera.scale >= 10.0, "{shape:?}");
            count += 1;
        }
    }
    // Three blocks, nine delays and six tasks in sets.
    assert_eq!(count, 18);
}
