//! The graph as it is presented.

use garey_johnson::draw::{Figure, Form, Region, Size, Subject, vec2};
use garey_johnson::figure::graph::projector::{self, Fit};
use garey_johnson::figure::graph::{Drawing, Geometry};
use garey_johnson::figure::layout;
use garey_johnson::model::Document;
use garey_johnson::proof::families::Family;
use garey_johnson::slides::SlideLayout;
use garey_johnson::story::{Scene, Story};
use garey_johnson::{Instance, Task};

use crate::cases::{assorted, scene_at, story_of};
use crate::routes::picture_of;

/// The graph's area on a slide, in the pixels of a figure: beside a chart at 1280×720 and 1024×768, and alone.
pub const PANES: [Size; 3] =
    [Size { width: 430.0, height: 355.0 }, Size { width: 342.0, height: 360.0 }, Size { width: 860.0, height: 355.0 }];

/// Draws the graph as a slide does in this pane.
pub fn projected(document: &Document, shown: Option<(&Story, &Scene)>, pane: Size) -> (Figure, Fit) {
    let fit = projector::fit(Geometry::of(document), pane);
    let geometry = Geometry { stretch: fit.stretch, ..Geometry::of(document) };
    (Drawing { scale: fit.scale, is_projected: true, ..Drawing::whole(geometry, shown) }.figure(), fit)
}

fn zoom() -> f64 {
    SlideLayout::new(SlideLayout::STANDARD_SIZE).zoom
}

fn chain(length: usize) -> Instance {
    let tasks = (0..length).map(|task| Task::new(format!("T{task}"), 0, 0)).collect();
    Instance::new(2, tasks, (1..length).map(|task| (task - 1, task)).collect()).unwrap()
}

#[test]
fn up_to_sixteen_tasks_are_legible_and_apart() {
    let small = assorted(134, 120).into_iter().filter(|instance| instance.tasks().len() <= 16);
    for instance in small.chain([chain(16)]) {
        let document = layout::tidied(Document::from(instance));
        let (figure, fit) = projected(&document, None, PANES[0]);
        let mut circles = Vec::new();
        for item in figure.items.iter().filter(|item| matches!(item.subject, Subject::Task(_))) {
            let [Form::Box { radius, .. }, Form::Text { size, .. }] = [0, 1].map(|place| &item.shapes[place].form)
            else {
                panic!("{item:?} is not a circle with a name");
            };
            assert!(size * fit.scale * zoom() >= 18.0);
            assert!(circles.iter().all(|centre| item.at.distance(*centre) >= 2.0 * radius));
            circles.push(item.at);
        }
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
            let (figure, fit) = projected(&document, Some((&story, &scene)), pane);
            let arc_points = picture_of(&figure, &document).arcs.concat();
            let blocks = blocks_of(&figure);
            assert_eq!(blocks.len(), story.family.unwrap().blocks, "{case}");
            assert!(blocks.windows(2).all(|pair| !pair[0].outline.meets(&pair[1].outline)), "{case}");
            for block in &blocks {
                assert!(block.type_size * fit.scale * zoom() >= 18.0, "{case}");
                assert!(fit.bounds.holds(block.name.union(block.outline)), "{case}");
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
