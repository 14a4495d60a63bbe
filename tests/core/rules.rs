//! Each rule against its definition, and against brute force on the class where it is optimal.

use fastrand::Rng;
use garey_johnson::Instance;
use garey_johnson::explore::generate::{Dating, GraphShape, Recipe};
use garey_johnson::explore::ties;
use garey_johnson::formats::examples;
use garey_johnson::model::Rule;
use garey_johnson::model::violations;
use garey_johnson::rules;

use crate::cases;
use crate::definition::Definition;

fn lmax(rule: Rule, instance: &Instance) -> i64 {
    let schedule = rules::run(rule, instance).schedule;
    assert_eq!(violations(instance, schedule.completion()), []);
    schedule.lmax(instance).unwrap()
}

/// Checks that `rule` is optimal on every case, and that the cases are hard enough for `foil` not to be.
fn check(rule: Rule, foil: Rule, cases: impl Iterator<Item = Instance>) {
    let mut foiled = 0;
    for instance in cases {
        let optimum = Definition::new(&instance).optimum();
        assert!(rules::definition(rule).is_known_optimal(&instance));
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
        assert_eq!(rules::run(Rule::CoffmanGraham, &closure).list, rules::run(Rule::CoffmanGraham, &instance).list);
    }
}

#[test]
fn brucker_garey_johnson_is_optimal_on_in_trees_released_together() {
    let trees = shuffled(GraphShape::InTree, Dating::Random);
    let together = trees.map(|tree| tree.with_tasks(|tasks| tasks.iter_mut().for_each(|t| t.release = 2)).unwrap());
    check(Rule::BruckerGareyJohnson, Rule::EarliestDueDate, together);
}

#[test]
fn every_rule_gives_feasible_schedules() {
    for rule in Rule::ALL {
        assert_eq!(rules::run(rule, &Instance::empty()).schedule.slots(), []);
        for vector in cases::vectors_in("wide") {
            assert!(lmax(rule, &vector.instance) >= vector.expect["optimum"].as_i64().unwrap());
        }
    }
}

#[test]
fn levels_and_pushed_due_dates_follow_their_definitions() {
    for instance in cases::assorted(46, 100) {
        let [levels, dates] =
            [Rule::Hu, Rule::BruckerGareyJohnson].map(|rule| rules::run(rule, &instance).priorities.values);
        for (task, given) in instance.tasks().iter().enumerate() {
            let successors = || instance.graph().successors(task).iter();
            assert_eq!(levels[task], successors().map(|&next| levels[next] + 1).fold(1, i64::max));
            assert_eq!(dates[task], successors().map(|&next| dates[next] - 1).fold(given.due, i64::min));
        }
    }
}

#[test]
fn the_examples_of_the_other_rules_show_what_their_summaries_say() {
    let open = |name: &str| examples::open(name).unwrap().instance;
    let optimum = |instance: &Instance| Definition::new(instance).optimum();

    let bad_list = open("bad-list");
    assert_eq!((lmax(Rule::OwnList, &bad_list), optimum(&bad_list)), (4, 3));
    assert_eq!(rules::run_in_order(Rule::OwnList, &bad_list, &[2, 0, 1, 3, 4, 5]).lmax, 3);

    let anomaly = open("anomaly");
    let fewer_arcs = anomaly.graph().arcs().filter(|&arc| arc != (0, 1)).collect();
    let easier = Instance::new(2, anomaly.tasks().to_vec(), fewer_arcs).unwrap();
    assert_eq!([&anomaly, &easier].map(|instance| lmax(Rule::OwnList, instance)), [3, 4]);

    let not_a_tree = open("hu-fails");
    assert_eq!([lmax(Rule::Hu, &not_a_tree), lmax(Rule::CoffmanGraham, &not_a_tree), optimum(&not_a_tree)], [4, 3, 3]);
    assert_eq!(rules::run(Rule::Hu, &not_a_tree).priorities.values[..3], [2, 2, 2]);

    let three = open("coffman-graham-fails");
    assert_eq!((three.processors(), lmax(Rule::CoffmanGraham, &three), optimum(&three)), (3, 4, 3));
}
