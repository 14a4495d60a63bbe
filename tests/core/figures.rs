//! Layout and the shapes of each view.

use std::collections::HashSet;

use garey_johnson::draw::{Figure, Form, HUES, Ink, Segment, Subject, Vec2, svg};
use garey_johnson::figure::layout;
use garey_johnson::figure::standalone::{self, Diagram};
use garey_johnson::model::{Document, Point};
use garey_johnson::{Instance, Task};

use crate::cases::{assorted, document, scene_at, sources, story_of, vectors_in};

/// The minimum distances between tasks in a tidy drawing.
const COLUMN: i32 = 150;
const ROW: i32 = 84;

/// Asserts that all numbers are finite and that no subject occurs twice, since the page uses subjects as keys.
pub fn assert_sound(figure: &Figure) {
    let mut subjects = HashSet::new();
    for item in &figure.items {
        let key = item.subject.task().map_or(item.subject, Subject::Task);
        assert!(subjects.insert(format!("{key:?}")), "{key:?} is there twice");
        let mut points = vec![item.at];
        points.extend(item.shapes.iter().flat_map(|shape| points_of(&shape.form)));
        assert!(points.iter().all(|point| point.x.is_finite() && point.y.is_finite()), "{item:?}");
    }
}

fn points_of(form: &Form) -> Vec<Vec2> {
    let of_segment = |segment: &Segment| match *segment {
        Segment::Move(to) | Segment::Line(to) => vec![to],
        Segment::Curve { control, end } => vec![control, end],
        Segment::Close => vec![],
    };
    match form {
        Form::Box { region, .. } => vec![region.top_left(), region.bottom_right()],
        Form::Text { at, size, .. } => vec![*at, Vec2 { x: at.x, y: at.y - size }],
        Form::Path(segments) => segments.iter().flat_map(of_segment).collect(),
    }
}

#[test]
fn a_tidy_drawing_has_no_overlap_and_arcs_run_rightwards() {
    for instance in assorted(60, 300) {
        let points = layout::tidy(&instance);
        assert!(instance.graph().arcs().all(|(from, to)| points[from].x < points[to].x));
        for (index, one) in points.iter().enumerate() {
            let is_clear = |other: &Point| (one.x - other.x).abs() >= COLUMN || (one.y - other.y).abs() >= ROW;
            assert!(points[..index].iter().all(is_clear));
        }
    }
    let tasks = (0..20_000).map(|task| Task::new(task.to_string(), 0, 0)).collect();
    let chain = Instance::new(2, tasks, (1..20_000).map(|task| (task - 1, task)).collect()).unwrap();
    assert_eq!(layout::tidy(&chain)[19_999], Point { x: COLUMN * 19_999, y: 0 });
}

#[test]
fn a_tall_graph_is_drawn_wide_enough_to_see() {
    let tasks = (0..500).map(|task| Task::new(task.to_string(), 0, 0)).collect();
    let points = layout::tidy(&Instance::new(2, tasks, (1..500).map(|task| (0, task)).collect()).unwrap());
    let extent = |of: fn(&Point) -> i32| points.iter().map(of).max().unwrap();
    assert!(extent(|point| point.y) < 3 * extent(|point| point.x));
}

#[test]
fn only_tasks_without_a_position_are_placed() {
    let drawn = layout::complete(document(r#"{"tasks": [{"id": "a", "x": 7, "y": 9}, {"id": "b"}]}"#));
    assert_eq!(*drawn.positions, [Some(Point { x: 7, y: 9 }), Some(Point { x: 7, y: 9 + ROW })]);
    assert_eq!(layout::free_spot(&drawn, Point { x: 7, y: 9 }), Point { x: 7 + COLUMN, y: 9 });
}

#[test]
fn no_figure_grows_with_the_size_of_a_time() {
    for vector in vectors_in("wide") {
        let drawn = layout::complete(Document::from(vector.instance));
        let story = story_of(&drawn);
        for step in 0..story.steps.len() {
            let figure = standalone::figure(Diagram::Chart, &drawn, &story, &scene_at(&story, step));
            assert_sound(&figure);
            let shapes: usize = figure.items.iter().map(|item| item.shapes.len()).sum();
            assert!(shapes < 1500, "{shapes} shapes");
            assert!(figure.bounds.width() < 5000.0, "{:?}", figure.bounds);
        }
    }
}

#[test]
fn exports_use_the_light_themes_colours() {
    let sheet = sources("www").into_iter().find(|(path, _)| path.ends_with("theme.css")).unwrap().1;
    let (light, dark) = sheet.split_once("[data-theme=\"dark\"]").unwrap();
    let plain =
        [Ink::Text, Ink::Muted, Ink::Line, Ink::Faint, Ink::Paper, Ink::Neutral, Ink::Late, Ink::Mark, Ink::MarkWash];
    for ink in plain.into_iter().chain((0..HUES).flat_map(|hue| [Ink::Hue(hue), Ink::Tint(hue), Ink::Wash(hue)])) {
        assert!(light.contains(&format!("--{}: #{:06x};", ink.name(), ink.on_white())), "{ink:?}");
        assert!(dark.contains(&format!("--{}: #", ink.name())), "{ink:?}");
    }
}

#[test]
fn numbers_are_written_to_two_decimals_without_a_negative_zero() {
    let cases = [(0.0, "0"), (-0.004, "0"), (-0.05, "-0.05"), (1.5, "1.50"), (99.996, "100"), (-1200.307, "-1200.31")];
    for (value, written) in cases {
        assert_eq!(svg::decimal(value), written);
    }
}
