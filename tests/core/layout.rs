//! Where Tidy puts the tasks, and what becomes of a document without positions.

use fastrand::Rng;
use garey_johnson::draw::Size;
use garey_johnson::figure::graph::{Drawing, Geometry};
use garey_johnson::figure::layout::{self, Arrangement, Aspect};
use garey_johnson::formats::link::{self, View};
use garey_johnson::model::Document;
use garey_johnson::state::{Action, Control, State, TidyColumns};
use garey_johnson::work::{Reply, run_basic};
use garey_johnson::{Instance, Task};

use crate::cases::{document, random};
use crate::routes::picture_of;
use crate::session::{Session, open_file};

const TANGLE: &str = r#"{"tasks": [{"id": "a"}, {"id": "b"}, {"id": "c"}, {"id": "d"}, {"id": "e"}, {"id": "f"}],
    "arcs": [["a", "d"], ["a", "e"], ["a", "f"], ["b", "d"], ["b", "e"], ["b", "f"],
    ["c", "d"], ["c", "f"], ["d", "f"]]}"#;

fn graph_of(size: usize, arcs: Vec<(usize, usize)>) -> Document {
    Instance::new(2, (0..size).map(|task| Task::new(task.to_string(), 0, 0)).collect(), arcs).unwrap().into()
}

fn tidy(columns: TidyColumns) -> Action {
    Action::Tidy { columns, aspect: Aspect::default() }
}

#[test]
fn trees_and_ladders_are_drawn_without_a_crossing_whatever_their_order() {
    let mut rng = Rng::with_seed(164);
    let tree = (1..60).map(|task| (rng.usize(..task), task)).collect();
    let ladder = (0..20).flat_map(|task| [(task, task + 1), (task, task + 2)]).collect();
    for graph in [graph_of(60, tree), graph_of(22, ladder)] {
        let mut order: Vec<usize> = (0..graph.positions.len()).collect();
        rng.shuffle(&mut order);
        let drawn = layout::tidied(graph.instance.select(&order).unwrap().into());
        assert_eq!(picture_of(&Drawing::without_dates(Geometry::of(&drawn)).figure(), &drawn).crossings(), 0);
    }
}

#[test]
fn a_short_branch_stands_next_to_the_task_that_it_leads_to() {
    // 5 and 6 both lead to 7, and that to the end of the chain 0 to 4.
    let points = layout::tidy(&graph_of(8, vec![(0, 1), (1, 2), (2, 3), (3, 4), (5, 7), (6, 7), (7, 4)]).instance);
    assert_eq!([5, 6, 7].map(|task| points[task].x), [2, 2, 3].map(|task| points[task].x));
}

#[test]
fn tidy_fits_the_shape_of_its_pane() {
    let pairs = graph_of(60, (0..30).map(|pair| (2 * pair, 2 * pair + 1)).collect());
    for (width, height) in [(1200.0, 400.0), (500.0, 500.0), (350.0, 700.0)] {
        let arrangement = Arrangement { times: None, aspect: Aspect::of(Size { width, height }) };
        let bounds = Geometry::of(&layout::arranged(pairs.clone(), &arrangement)).bounds().unwrap();
        let misfit = bounds.width() / bounds.height() / (width / height);
        assert!((0.85..1.18).contains(&misfit), "{misfit} in {width}×{height}");
    }
}

#[test]
fn tasks_can_stand_in_a_column_for_each_release_time_or_slot() {
    let mut rng = Rng::with_seed(165);
    for case in 0..12 {
        let mut session = Session::new();
        let fragment = link::fragment(&random(&mut rng, 20, 2).into(), &View::default());
        session.run(open_file("", &format!("#{fragment}")));
        let solution = session.lecture().story.solution().clone();
        let by_slot = (TidyColumns::Slots, solution.schedule.completion().to_vec());
        for (columns, times) in [(TidyColumns::Releases, solution.effective_release), by_slot] {
            session.run(tidy(columns));
            let at = |task: usize| session.state.document().position(task);
            for (one, other) in (0..times.len()).flat_map(|one| (0..one).map(move |other| (one, other))) {
                assert_eq!(at(one).x.cmp(&at(other).x), times[one].cmp(&times[other]), "case {case}");
                assert!(at(one).x != at(other).x || (at(one).y - at(other).y).abs() >= 84);
            }
        }
    }
}

#[test]
fn tidy_does_not_reveal_the_slots_during_practice() {
    let mut session = Session::new();
    let before = session.state.document().clone();
    session.run(Control::SetPractice(true));
    session.run(tidy(TidyColumns::Slots));
    session.run(tidy(TidyColumns::Releases));
    assert_eq!(*session.state.document(), before);
}

#[test]
fn a_file_without_positions_gets_the_same_drawing_from_either_worker() {
    let mut state = State::default();
    state.apply(open_file("", TANGLE));
    let pending = state.jobs.pending()[0].clone();
    let outcome = run_basic(&pending.job, &mut |_| {});
    state.apply(Action::Replied { ticket: pending.ticket, reply: Reply { outcome, is_last: true } });

    let mut session = Session::new();
    session.run(open_file("", TANGLE));
    assert!(state.document().is_laid_out());
    assert_eq!(state.document().positions, session.state.document().positions);
}

#[test]
fn a_link_keeps_a_tidied_drawing() {
    let arrangement = Arrangement { times: Some(vec![0, 1, 2, 3, 4, 5]), aspect: Aspect::default() };
    let drawn = layout::arranged(document(TANGLE), &arrangement);
    assert_ne!(drawn.positions, layout::tidied(drawn.clone()).positions);
    let mut session = Session::new();
    session.run(open_file("", &format!("#{}", link::fragment(&drawn, &View::default()))));
    assert_eq!(session.state.document().positions, drawn.positions);
}
