//! Each rival rule against brute force on the class where it is optimal.

use fastrand::Rng;
use garey_johnson::Instance;
use garey_johnson::explore::generate::{Dating, GraphShape, Recipe};
use garey_johnson::explore::rivals::Rule;
use garey_johnson::explore::ties;
use garey_johnson::model::violations;

use crate::cases;
use crate::definition::Definition;

fn lmax(rule: Rule, instance: &Instance) -> i64 {
    let schedule = rule.schedule(instance);
    assert_eq!(violations(instance, schedule.completion()), []);
    schedule.lmax(instance).unwrap()
}

/// Checks that `rule` is optimal on every case, and that the cases are hard enough for `foil` not to be.
fn check(rule: Rule, foil: Rule, cases: impl Iterator<Item = Instance>) {
    let mut foiled = 0;
    for instance in cases {
        let optimum = Definition::new(&instance).optimum();
        assert_eq!(lmax(rule, &instance), optimum, "{instance:?}");
        foiled += usize::from(lmax(foil, &instance) > optimum);
    }
    assert!(foiled > 0);
}

fn shuffled(shape: GraphShape, dating: Dating) -> impl Iterator<Item = Instance> {
    (0..200).map(move |seed| {
        let recipe = Recipe { shape, tasks: 6 + seed as usize % 6, processors: 2 + seed as usize / 100, dating, seed };
        recipe.build().unwrap().instance.select(&ties::random(seed, recipe.tasks)).unwrap()
    })
}

#[test]
fn earliest_due_date_matches_the_examples() {
    for vector in cases::vectors_in("examples") {
        assert_eq!(lmax(Rule::EarliestDueDate, &vector.instance), vector.expect["lmax_edd"], "{}", vector.name);
    }
}

#[test]
fn earliest_due_date_is_optimal_without_arcs() {
    check(Rule::EarliestDueDate, Rule::Hu, shuffled(GraphShape::Independent, Dating::Random));
}

#[test]
fn hu_is_optimal_on_undated_trees() {
    check(Rule::Hu, Rule::EarliestDueDate, shuffled(GraphShape::InTree, Dating::Zero));
    check(Rule::Hu, Rule::EarliestDueDate, shuffled(GraphShape::OutTree, Dating::Zero));
}

#[test]
fn coffman_graham_is_optimal_on_two_processors_without_dates() {
    let mut rng = Rng::with_seed(44);
    let graphs = (0..500).map(|_| Dating::Zero.apply(&cases::random(&mut rng, 11, 2), 0).unwrap());
    let layered = shuffled(GraphShape::Layered, Dating::Zero).map(|graph| graph.with_processors(2).unwrap());
    check(Rule::CoffmanGraham, Rule::Hu, graphs.chain(layered));
}

#[test]
fn coffman_graham_ignores_arcs_that_paths_imply() {
    for instance in cases::assorted(45, 200) {
        let (precedes, size) = (Definition::new(&instance).precedes, instance.tasks().len());
        let paths = (0..size).flat_map(|i| (0..size).map(move |j| (i, j))).filter(|&(i, j)| precedes[i][j]);
        let closure = Instance::new(instance.processors(), instance.tasks().to_vec(), paths.collect()).unwrap();
        assert_eq!(Rule::CoffmanGraham.schedule(&closure), Rule::CoffmanGraham.schedule(&instance));
    }
}

#[test]
fn brucker_garey_johnson_is_optimal_on_in_trees_released_together() {
    let trees = shuffled(GraphShape::InTree, Dating::Random);
    let together = trees.map(|tree| tree.with_tasks(|tasks| tasks.iter_mut().for_each(|t| t.release = 2)).unwrap());
    check(Rule::BruckerGareyJohnson, Rule::EarliestDueDate, together);
}

#[test]
fn every_rule_has_a_description_and_gives_feasible_schedules() {
    for rule in Rule::ALL {
        assert!(rule.where_optimal().to_string().starts_with("Optimal"));
        assert_eq!(rule.schedule(&Instance::empty()).slots(), []);
        for vector in cases::vectors_in("wide") {
            assert!(lmax(rule, &vector.instance) >= vector.expect["optimum"].as_i64().unwrap());
        }
    }
}
