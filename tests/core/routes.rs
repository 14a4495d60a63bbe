//! Tests how arcs are routed around tasks and dates.

use std::rc::Rc;

use fastrand::Rng;
use garey_johnson::draw::{Figure, Form, Ink, Region, Segment, Subject, Vec2, svg, vec2};
use garey_johnson::figure::graph::{Arcs, Drawing, Geometry, Hit, implied};
use garey_johnson::figure::layout;
use garey_johnson::figure::route::Routes;
use garey_johnson::formats::examples;
use garey_johnson::model::{Document, Point};

use crate::cases::{document, random, scene_at, story_of};
use crate::picture::Picture;

const ROW_OF_THREE: &str = r#"{"tasks": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 150, "y": 0},
    {"id": "c", "x": 300, "y": 0}], "arcs": [["a", "b"], ["b", "c"], ["a", "c"]]}"#;

pub fn picture_of(figure: &Figure, document: &Document) -> Picture {
    let names: Vec<&str> = document.instance.tasks().iter().map(|task| task.id.as_str()).collect();
    let picture = Picture::of_svg(&svg::write(figure, &names, "", ""));
    assert_eq!((picture.tasks.len(), picture.arcs.len()), (names.len(), document.instance.graph().arc_count()));
    picture
}

fn arcs_through_tasks(drawing: Drawing) -> usize {
    picture_of(&drawing.figure(), drawing.geometry.document).arcs_through_tasks()
}

/// Returns a document whose tasks have random positions that do not overlap.
fn scattered(rng: &mut Rng, max_tasks: usize) -> Document {
    let instance = random(rng, max_tasks, 2);
    let mut points: Vec<Point> = Vec::new();
    while points.len() < instance.tasks().len() {
        let new = Point { x: rng.i32(0..900), y: rng.i32(0..700) };
        if points.iter().all(|old| (old.x - new.x).abs().max((old.y - new.y).abs()) >= 84) {
            points.push(new);
        }
    }
    Document::new(String::new(), instance, points.into_iter().map(Some).collect()).unwrap()
}

#[test]
fn the_checker_sees_a_crossing_and_an_arc_through_a_task() {
    let nodes = [(0, 0), (2, 2), (4, 4), (0, 3), (3, 0)].map(|(x, y)| format!("node 0 {x} {y} 0.5 0.5\n")).concat();
    let picture = Picture::of_dot(&(nodes + "edge 0 2 4 0 0 1 1 3 3 4 4\nedge 3 4 4 0 3 1 2 2 1 3 0\n"));
    assert_eq!((picture.crossings(), picture.arcs_through_tasks()), (1, 1));
}

#[test]
fn no_arc_crosses_a_task_for_any_positions_or_view() {
    let mut rng = Rng::with_seed(160);
    for case in 0..24 {
        let mut document = scattered(&mut rng, 20);
        if case % 2 == 0 {
            document = layout::tidied(document);
        }
        let geometry = Geometry::of(&document);
        let stretched = Drawing::whole(Geometry { stretch: vec2(1.2, 1.7), ..geometry }, None);
        let projected = Drawing { scale: 0.6, is_projected: true, ..stretched };
        for drawing in [Drawing::whole(geometry, None), Drawing::without_dates(geometry), projected] {
            assert_eq!(arcs_through_tasks(drawing), 0, "case {case} at scale {}", drawing.scale);
        }
    }
}

#[test]
fn arcs_avoid_a_task_while_it_is_dragged_in_small_and_larger_graphs() {
    let mut rng = Rng::with_seed(161);
    let documents = [14, 14, 30, 30, 30, 30].map(|max_tasks| layout::tidied(random(&mut rng, max_tasks, 2).into()));
    assert!(documents.iter().any(|document| document.instance.graph().arc_count() > 60));
    for document in &documents {
        let dragged = [rng.usize(..document.positions.len())];
        let geometry = Geometry { dragged: &dragged, drag_offset: vec2(75.0, 20.0), ..Geometry::of(document) };
        assert_eq!(arcs_through_tasks(Drawing::whole(geometry, None)), 0);
    }
}

#[test]
fn arcs_in_the_examples_avoid_the_date_labels() {
    for name in examples::names() {
        let document = examples::open(name).unwrap();
        let story = story_of(&document);
        let scene = scene_at(&story, story.last_step());
        let figure = Drawing::whole(Geometry::of(&document), Some((&story, &scene))).figure();
        let points = picture_of(&figure, &document).arcs.concat();
        for item in figure.items.iter().filter(|item| matches!(item.subject, Subject::Dates(_))) {
            let Form::Box { region, radius } = item.shapes[0].form else { panic!("{item:?} has no backing") };
            let is_behind = |&[x, y]: &[f64; 2]| region.grown(-radius).contains(vec2(x, y) - item.at);
            assert!(!points.iter().any(is_behind), "{name}, {:?}", item.subject);
        }
    }
}

#[test]
fn a_route_has_no_corner_even_among_tasks_on_top_of_each_other() {
    let mut rng = Rng::with_seed(162);
    for spread in [1, 3, 10, 60, 100, 150] {
        let instance = random(&mut rng, 16, 2);
        let positions = (0..16).map(|_| Some(Point { x: spread * rng.i32(0..4), y: spread * rng.i32(0..4) })).collect();
        let document = Document::new(String::new(), instance, positions).unwrap();
        crate::figures::assert_sound(&Drawing::whole(Geometry::of(&document), None).figure());
        let arcs = Arcs::routed(Geometry::of(&document));
        for (from, to) in document.instance.graph().arcs() {
            for pair in arcs.route(from, to).curves().windows(2) {
                let (arriving, leaving) = (pair[0].end - pair[0].control, pair[1].control - pair[1].start);
                assert!(pair[0].end.distance(pair[1].start) < 0.1);
                assert!((arriving.x * leaving.y - arriving.y * leaving.x).abs() < 1.0, "{pair:?}");
            }
        }
    }
}

#[test]
fn an_arc_is_hit_where_it_is_drawn_and_is_in_the_bounds() {
    let document = document(ROW_OF_THREE);
    for scale in [1.0, 0.3] {
        let geometry = Geometry::of(&document).seen_at(scale, false);
        let middle = Arcs::routed(geometry).route(0, 2).at(0.5);
        assert!(middle.distance(geometry.centre(1)) > geometry.body(1).radius);
        assert_eq!(geometry.hit(middle, 2.0, scale == 1.0), Some(Hit::Arc(0, 2)));
        assert!(geometry.bounds().unwrap().contains(middle));
        let visible = Region::around(middle, 5.0);
        let figure = Drawing { scale, visible, ..Drawing::whole(geometry, None) }.figure();
        assert!(figure.items.iter().any(|item| item.subject == Subject::Arc(0, 2)));
    }
}

#[test]
fn nothing_is_routed_again_until_something_moves() {
    let document = document(ROW_OF_THREE);
    let routes = |drag_offset: Vec2| {
        Routes::of(Geometry { dragged: &[1], drag_offset, ..Geometry::of(&document) }.footprints(), vec![[0, 2]])
    };
    let first = routes(Vec2::ZERO);
    assert_ne!(routes(vec2(0.0, 200.0)).all(), first.all());
    assert!(Rc::ptr_eq(&routes(Vec2::ZERO), &first));
}

#[test]
fn straight_and_bent_arcs_have_the_same_path_structure_so_that_they_can_be_animated() {
    let document = document(ROW_OF_THREE);
    let visible = Region::around(Vec2::ZERO, 1000.0);
    let figure = Drawing { visible, ..Drawing::whole(Geometry::of(&document), None) }.figure();
    let make = |subject: Subject| -> Vec<Segment> {
        let item = figure.items.iter().find(|item| item.subject == subject).unwrap();
        let Form::Path(segments) = &item.shapes[0].form else { panic!("{item:?} has no shaft") };
        segments.clone()
    };
    assert_eq!(make(Subject::Arc(0, 1)).len(), make(Subject::Arc(0, 2)).len());
}

#[test]
fn an_arc_is_implied_if_a_longer_path_joins_its_ends_and_can_be_dimmed() {
    let mut rng = Rng::with_seed(163);
    for _ in 0..30 {
        let instance = random(&mut rng, 16, 2);
        let graph = instance.graph();
        let has_longer_path =
            |&(from, to): &(usize, usize)| graph.successors(from).iter().any(|&next| graph.path(next, to).is_some());
        assert_eq!(implied::arcs(graph), graph.arcs().filter(has_longer_path).collect::<Vec<_>>());
    }
    let document = document(ROW_OF_THREE);
    let dimmed = implied::arcs(document.instance.graph());
    let figure = Drawing { dimmed: &dimmed, ..Drawing::whole(Geometry::of(&document), None) }.figure();
    let arcs = figure.items.iter().filter(|item| matches!(item.subject, Subject::Arc(..)));
    let pale = arcs.filter(|item| item.shapes[0].stroke.unwrap().ink != Ink::Line).map(|item| item.subject);
    assert_eq!(pale.collect::<Vec<_>>(), [Subject::Arc(0, 2)]);
}
