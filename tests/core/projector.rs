//! The graph as it is presented.

use garey_johnson::draw::{Figure, Form, Region, Size, Subject, vec2};
use garey_johnson::figure::graph::{Drawing, Geometry};
use garey_johnson::figure::layout;
use garey_johnson::model::Document;
use garey_johnson::proof::families::Family;
use garey_johnson::state::camera::Camera;
use garey_johnson::{Instance, Task};

use crate::cases::{assorted, scene_at, story_of};
use crate::routes::picture_of;

/// The narrowest pane at 1280×720, in the pixels of a figure.
const PANE: Size = Size { width: 333.0, height: 380.0 };
/// The graph's pane in the first chapter and in the last, and both as they are above the pseudocode.
pub const PANES: [Size; 4] =
    [Size { width: 480.0, ..PANE }, PANE, Size { width: 480.0, height: 330.0 }, Size { height: 330.0, ..PANE }];
/// The number of page pixels per figure pixel.
const ZOOM: f64 = 1.26;

fn chain(length: usize) -> Instance {
    let tasks = (0..length).map(|task| Task::new(format!("T{task}"), 0, 0)).collect();
    Instance::new(2, tasks, (1..length).map(|task| (task - 1, task)).collect()).unwrap()
}

#[test]
fn up_to_sixteen_tasks_are_legible_apart_and_the_subject_is_in_view() {
    let small = assorted(134, 120).into_iter().filter(|instance| instance.tasks().len() <= 16);
    for instance in small.chain([chain(16)]) {
        let document = layout::tidied(Document::from(instance));
        let subject = document.instance.tasks().len() - 1;
        let camera = Camera::projecting(Geometry::of(&document), Some(subject), PANE);
        let geometry = Geometry { stretch: camera.stretch, ..Geometry::of(&document) };
        assert!(camera.region().contains(geometry.centre(subject)));

        let drawing = Drawing { scale: camera.framing().scale, is_projected: true, ..Drawing::whole(geometry, None) };
        let figure = drawing.figure();
        let mut circles = Vec::new();
        for item in figure.items.iter().filter(|item| matches!(item.subject, Subject::Task(_))) {
            let [Form::Box { radius, .. }, Form::Text { size, .. }] = [0, 1].map(|place| &item.shapes[place].form)
            else {
                panic!("{item:?} is not a circle with a name");
            };
            assert!(size * camera.scale * ZOOM >= 16.0);
            assert!(circles.iter().all(|centre| item.at.distance(*centre) >= 2.0 * radius));
            circles.push(item.at);
        }
    }
}

#[test]
fn a_point_in_a_stretched_drawing_maps_back_to_its_position() {
    let document = garey_johnson::formats::examples::open("five-sets").unwrap();
    let camera = Camera::projecting(Geometry::of(&document), None, PANE);
    assert!(camera.stretch.y > 1.2);
    let geometry = Geometry { stretch: camera.stretch, ..Geometry::of(&document) };
    for task in 0..geometry.task_count() {
        assert_eq!(geometry.unstretched(geometry.centre(task)), document.position(task));
    }
}

/// The example has its blocks side by side, and the others have them one under another.
pub fn small_families() -> Vec<Document> {
    let members = [Family::H.build(1, 3), Family::H.build(2, 3), Family::H.build(2, 4), Family::G.build(1, 5)];
    members.map(Result::unwrap).into_iter().chain(garey_johnson::formats::examples::open("chain")).collect()
}

/// A block of a tight family, as the graph has it.
pub struct Block {
    pub outline: Region,
    name: Region,
    type_size: f64,
}

pub fn blocks_of(figure: &Figure) -> Vec<Block> {
    let layers = figure.items.iter().filter(|item| matches!(item.subject, Subject::Layer(_)));
    let forms: Vec<&Form> = layers.flat_map(|item| &item.shapes).map(|shape| &shape.form).collect();
    let block = |forms: &[&Form]| match *forms {
        [&Form::Box { region: outline, .. }, &Form::Box { region: name, .. }, &Form::Text { size, .. }] => {
            Block { outline, name, type_size: size }
        }
        _ => panic!("{forms:?} is not an outline with a name"),
    };
    forms.chunks(3).map(block).collect()
}

#[test]
fn a_block_has_a_legible_name_in_view_and_its_outline_goes_round_the_dates() {
    for document in small_families() {
        let story = story_of(&document);
        let scene = scene_at(&story, story.last_step());
        for pane in PANES {
            let case = format!("{} in {pane:?}", document.title);
            let camera = Camera::projecting(Geometry::of(&document), None, pane);
            let geometry = Geometry { stretch: camera.stretch, ..Geometry::of(&document) };
            let whole = Drawing::whole(geometry, Some((&story, &scene)));
            let figure = Drawing { scale: camera.framing().scale, is_projected: true, ..whole }.figure();

            let arc_points = picture_of(&figure, &document).arcs.concat();
            let blocks = blocks_of(&figure);
            assert_eq!(blocks.len(), story.family.unwrap().blocks, "{case}");
            assert!(blocks.windows(2).all(|pair| !pair[0].outline.meets(&pair[1].outline)), "{case}");
            for block in &blocks {
                assert!(block.type_size * camera.scale * ZOOM >= 16.0, "{case}");
                assert!(camera.region().holds(block.name.union(block.outline)), "{case}");
                assert!(!arc_points.iter().any(|&[x, y]| block.name.contains(vec2(x, y))), "{case}");
            }
            for item in figure.items.iter().filter(|item| matches!(item.subject, Subject::Dates(_))) {
                let Form::Box { region, .. } = item.shapes[0].form else { panic!("{item:?} has no backing") };
                let dates = region.moved(item.at);
                assert!(blocks.iter().any(|block| block.outline.holds(dates)), "{case}, {:?}", item.subject);
            }
        }
    }
}
