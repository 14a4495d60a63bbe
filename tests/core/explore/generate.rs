//! The generators and the batch run.

use std::ops::ControlFlow::{Break, Continue};

use garey_johnson::explore::generate::{Dating, GraphShape, Recipe, batch};
use garey_johnson::explore::rivals::Rule;
use garey_johnson::{InstanceError, solve};

use crate::cases;
use crate::definition::Definition;

const SMALL: Recipe = Recipe { shape: GraphShape::Layered, tasks: 11, processors: 3, dating: Dating::Random, seed: 9 };

#[test]
fn each_generated_shape_has_the_expected_graph_structure() {
    for (shape, seed) in GraphShape::ALL.into_iter().flat_map(|shape| (0..20).map(move |seed| (shape, seed))) {
        let recipe = Recipe { shape, seed, tasks: 30, ..SMALL };
        let instance = recipe.build().unwrap().instance;
        assert_eq!(instance, recipe.build().unwrap().instance);
        assert_ne!(instance, Recipe { seed: seed + 1, ..recipe }.build().unwrap().instance);
        let graph = instance.graph();
        let depth = Definition::new(&Dating::Zero.apply(&instance, 0).unwrap()).release;
        assert!(match shape {
            GraphShape::Layered => graph.arc_count() >= 24 && graph.arcs().all(|(i, j)| depth[j] == depth[i] + 1),
            GraphShape::InTree => (0..29).all(|task| graph.successors(task).len() == 1),
            GraphShape::OutTree => (1..30).all(|task| graph.predecessors(task).len() == 1),
            GraphShape::Independent => graph.arc_count() == 0,
        });
    }
}

#[test]
fn generated_dates_follow_path_lengths() {
    let json = r#"{"tasks": [{"id": "a", "release": 9}, {"id": "b"}, {"id": "c"}], "arcs": [["a", "b"]]}"#;
    let dated = Dating::PathLengths { slack: 2 }.apply(&cases::document(json).instance, 0).unwrap();
    assert_eq!(dated.tasks().iter().map(|task| (task.release, task.due)).collect::<Vec<_>>(), [(0, 3), (1, 4), (0, 4)]);
}

#[test]
fn recipes_beyond_the_limits_are_refused() {
    assert_eq!(Recipe { tasks: usize::MAX, ..SMALL }.build(), Err(InstanceError::TooManyTasks));
    assert_eq!(Recipe { processors: 0, ..SMALL }.build(), Err(InstanceError::Processors(0)));
    assert!(Recipe { dating: Dating::PathLengths { slack: u32::MAX }, ..SMALL }.build().is_err());
    assert_eq!(batch::run(&Recipe { tasks: 0, ..SMALL }, 5, &mut |_| Continue(())).unwrap().rows, []);
}

#[test]
fn a_batch_reports_each_rules_true_gap() {
    let batch = batch::run(&SMALL, 60, &mut |_| Continue(())).unwrap();
    let csv = batch.csv();
    let mut lines = csv.lines();
    let heading = "seed,optimum-lower,optimum-upper,garey-johnson,edd,hu,coffman-graham,brucker-garey-johnson";
    assert_eq!((lines.next(), batch.rows.len(), batch.unproved()), (Some(heading), 60, 0));
    let mut hu_gaps = Vec::new();
    for (seed, line) in (SMALL.seed..).zip(lines) {
        let instance = Recipe { seed, ..SMALL }.build().unwrap().instance;
        let optimum = Definition::new(&instance).optimum();
        let lmax_of = |rule: Rule| rule.schedule(&instance).lmax(&instance).unwrap();
        let rivals = Rule::ALL.map(|rule| lmax_of(rule).to_string()).join(",");
        assert_eq!(line, format!("{seed},{optimum},{optimum},{},{rivals}", solve(&instance).unwrap().lmax));
        hu_gaps.push(lmax_of(Rule::Hu) - optimum);
    }
    hu_gaps.sort_unstable();
    let expected: Vec<_> = hu_gaps.chunk_by(|a, b| a == b).map(|equal| (equal[0], equal.len())).collect();
    assert!(expected.len() > 1);
    assert_eq!(batch.histogram(Some(Rule::Hu)), expected);
}

#[test]
fn a_stopped_batch_keeps_the_results_so_far() {
    let batch = batch::run(&SMALL, 60, &mut |batch| if batch.rows.len() < 7 { Continue(()) } else { Break(()) });
    assert_eq!(batch.unwrap().rows.len(), 7);
}
