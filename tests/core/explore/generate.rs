//! The generators and the batch run.

use std::ops::ControlFlow::{Break, Continue};

use garey_johnson::InstanceError;
use garey_johnson::explore::generate::batch::{self, Batch, BatchRequest, MAX_INSTANCES};
use garey_johnson::explore::generate::histogram::{Bar, Histogram};
use garey_johnson::explore::generate::{Dating, GraphShape, Recipe};
use garey_johnson::model::Rule;
use garey_johnson::rules;

use crate::cases;
use crate::definition::Definition;

const SMALL: Recipe = Recipe { shape: GraphShape::Layered, tasks: 11, processors: 3, dating: Dating::Random, seed: 9 };

fn run(recipe: Recipe, seeds: u32, sweep: usize) -> Batch {
    batch::run(BatchRequest { recipe, seeds, sweep }, &mut |_| Continue(())).unwrap()
}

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
    assert_eq!(run(Recipe { tasks: 0, ..SMALL }, 5, 1).rows, []);
}

#[test]
fn a_batch_reports_each_rules_true_gap() {
    let batch = run(SMALL, 60, 1);
    let csv = batch.csv();
    let mut lines = csv.lines();
    let heading =
        "seed,optimum-lower,optimum-upper,garey-johnson,edd,hu,coffman-graham,brucker-garey-johnson,processors";
    assert_eq!((lines.next(), batch.rows.len(), Histogram::of(&batch, 3).unproved), (Some(heading), 60, 0));
    let mut hu_gaps = Vec::new();
    for (seed, line) in (SMALL.seed..).zip(lines) {
        let instance = Recipe { seed, ..SMALL }.build().unwrap().instance;
        let optimum = Definition::new(&instance).optimum();
        let lmax_of = |rule: Rule| rules::run(rule, &instance).lmax;
        let results = Rule::AUTOMATIC.map(|rule| lmax_of(rule).to_string()).join(",");
        assert_eq!(line, format!("{seed},{optimum},{optimum},{results},3"));
        hu_gaps.push(lmax_of(Rule::Hu) - optimum);
    }
    let histogram = Histogram::of(&batch, 3);
    let count = |gap| hu_gaps.iter().filter(|&&other| other == gap).count();
    let hu = histogram.rows.iter().find(|row| row.rule == Rule::Hu).unwrap();
    assert!(count(0) < 60);
    assert_eq!(hu.counts, histogram.gaps().map(count).collect::<Vec<_>>());
}

#[test]
fn a_sweep_equals_a_batch_for_each_number_of_processors() {
    let sweep = run(SMALL, 20, 3);
    assert_eq!((sweep.rows.len(), sweep.request.instance_count(), Histogram::sweep(&sweep).len()), (60, 60, 3));
    for processors in 3..=5 {
        assert!(sweep.rows_on(processors).eq(&run(Recipe { processors, ..SMALL }, 20, 1).rows));
    }
}

#[test]
fn a_sweep_keeps_to_the_limits() {
    let request = BatchRequest { recipe: Recipe { processors: 1023, ..SMALL }, seeds: u32::MAX, sweep: usize::MAX };
    assert_eq!((request.processors(), request.instance_count()), (1023..=1024, MAX_INSTANCES as usize));
}

#[test]
fn each_bar_lists_as_many_instances_as_it_counts_and_they_have_its_gap() {
    let batch = run(Recipe { tasks: 60, ..SMALL }, 30, 2);
    let histogram = Histogram::of(&batch, 4);
    assert_eq!(histogram.heading(5).to_string(), "5 or more");
    for counted in &histogram.rows {
        for (gap, &count) in histogram.gaps().zip(&counted.counts) {
            let bar = Bar { rule: counted.rule, gap };
            let rows: Vec<_> = batch.rows_on(4).filter(|row| bar.counts(row)).collect();
            assert_eq!(rows.len(), count);
            for row in rows {
                let instance = batch.recipe_of(row).build().unwrap().instance;
                let lmax = rules::run(bar.rule, &instance).lmax;
                assert_eq!((instance.processors(), (lmax - row.scores.upper).min(5)), (4, gap));
            }
        }
    }
}

#[test]
fn a_stopped_batch_keeps_the_results_so_far() {
    let batch = batch::run(BatchRequest { recipe: SMALL, seeds: 60, sweep: 1 }, &mut |batch| {
        if batch.rows.len() < 7 { Continue(()) } else { Break(()) }
    });
    assert_eq!(batch.unwrap().rows.len(), 7);
}
