//! The graph as it is presented.

use garey_johnson::draw::{Form, Size, Subject};
use garey_johnson::figure::graph::{Drawing, Geometry};
use garey_johnson::figure::layout;
use garey_johnson::model::Document;
use garey_johnson::state::camera::Camera;
use garey_johnson::{Instance, Task};

use crate::cases::assorted;

/// The narrowest pane at 1280×720, in the pixels of a figure, and the page's pixels to one of those.
const PANE: Size = Size { width: 333.0, height: 380.0 };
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
fn a_point_of_a_stretched_drawing_leads_back_to_its_position() {
    let document = garey_johnson::formats::examples::open("five-sets").unwrap();
    let camera = Camera::projecting(Geometry::of(&document), None, PANE);
    assert!(camera.stretch.y > 1.2);
    let geometry = Geometry { stretch: camera.stretch, ..Geometry::of(&document) };
    for task in 0..geometry.task_count() {
        assert_eq!(geometry.unstretched(geometry.centre(task)), document.position(task));
    }
}
