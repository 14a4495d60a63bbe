//! Tie orders against the examples and against trying every order.

use garey_johnson::explore::ties;
use garey_johnson::proof::families::Family;
use garey_johnson::{Instance, solve};

use crate::cases;

/// The best and worst Lmax, each checked by solving the instance with its tasks in that order.
fn extremes(instance: &Instance) -> [(i64, bool); 2] {
    let solution = solve(instance).unwrap();
    [ties::best, ties::worst].map(|search| {
        let found = search(instance, &solution);
        assert_eq!(solve(&instance.select(&found.order).unwrap()).unwrap().lmax, found.lmax);
        (found.lmax, found.is_exact)
    })
}

#[test]
fn the_best_and_worst_tie_orders_of_the_examples_are_exact() {
    for vector in cases::vectors_in("examples") {
        let expected = ["lmax_best_ties", "lmax_worst_ties"].map(|key| (vector.expect[key].as_i64().unwrap(), true));
        assert_eq!(extremes(&vector.instance), expected, "{}", vector.name);
    }
}

/// Visits every list that is sorted by `due`.
fn each_list(list: &mut [usize], from: usize, due: &[i64], visit: &mut impl FnMut(&[usize])) {
    if from == list.len() {
        return visit(list);
    }
    for other in from..list.len() {
        if due[list[other]] == due[list[from]] {
            list.swap(from, other);
            each_list(list, from + 1, due, visit);
            list.swap(from, other);
        }
    }
}

#[test]
fn best_and_worst_agree_with_brute_force() {
    let mut matters = 0;
    for instance in cases::mostly_late(42, 500) {
        let solution = solve(&instance).unwrap();
        let classes = solution.list.chunk_by(|&a, &b| solution.modified_due[a] == solution.modified_due[b]);
        if classes.flat_map(|class| 1..=class.len() as u64).fold(1, u64::saturating_mul) > 1500 {
            continue;
        }
        let (mut best, mut worst) = (i64::MAX, i64::MIN);
        each_list(&mut solution.list.clone(), 0, &solution.modified_due, &mut |list| {
            let lmax = garey_johnson::algorithm::list::schedule(&instance, list).lmax(&instance).unwrap();
            (best, worst) = (best.min(lmax), worst.max(lmax));
        });
        assert_eq!(extremes(&instance), [(best, true), (worst, true)], "{instance:?}");
        matters += usize::from(best < worst);
    }
    assert!(matters > 30, "{matters}");
}

#[test]
fn a_large_instance_gets_a_result_marked_as_inexact() {
    let instance = super::optimum::repeated(&Family::H.build(3, 3).unwrap().instance, 100, 10_000_000);
    assert_eq!(extremes(&instance), [(0, true), (2, false)]);
}

#[test]
fn an_order_acts_like_reordering_the_tasks() {
    for (seed, instance) in (0..).zip(cases::assorted(43, 200)) {
        let order = ties::random(seed, instance.tasks().len());
        let tied = ties::apply(&instance, &solve(&instance).unwrap(), &order).unwrap();
        let reordered = solve(&instance.select(&order).unwrap()).unwrap();
        for (place, &task) in order.iter().enumerate() {
            assert_eq!(tied.completion(task), reordered.completion(place));
            assert_eq!(tied.processor(task), reordered.processor(place));
        }
    }
}

#[test]
fn a_tie_order_must_be_a_permutation() {
    let instance = cases::document(r#"{"tasks": [{"id": "a"}, {"id": "b"}]}"#).instance;
    for order in [&[0][..], &[0, 0], &[0, 2], &[0, 1, 2]] {
        assert_eq!(ties::apply(&instance, &solve(&instance).unwrap(), order), None);
    }
}

#[test]
fn a_seed_always_gives_the_same_tie_order() {
    assert_eq!(ties::random(0, 8), [2, 4, 6, 5, 1, 7, 0, 3]);
    assert_eq!(ties::random(u32::MAX, 8), [5, 0, 1, 3, 2, 6, 7, 4]);
    let mut longer = ties::random(7, 30);
    longer.retain(|&task| task < 20);
    assert_eq!(longer, ties::random(7, 20));
}
