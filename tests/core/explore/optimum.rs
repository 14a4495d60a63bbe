//! The exact solver against recorded optima and brute force.

use std::ops::ControlFlow;

use garey_johnson::algorithm::Problem;
use garey_johnson::explore::optimum::{self, Bounds};
use garey_johnson::model::violations;
use garey_johnson::proof::families::Family;
use garey_johnson::{Instance, Task, solve};

use super::dense::DenseLayers;
use crate::cases;
use crate::definition::Definition;
use crate::twins::generate::{STALLING_SEEDS, wide_layers};

pub fn assert_attains(instance: &Instance, completion: &[i64], lmax: i64) {
    assert_eq!((completion.len(), violations(instance, completion)), (instance.tasks().len(), vec![]));
    assert_eq!(instance.tasks().iter().zip(completion).map(|(task, slot)| slot - task.due).max(), Some(lmax));
}

/// Returns the optimum that the solver proves, and checks every progress report along the way.
fn proved(instance: &Instance) -> i64 {
    let solution = solve(instance).unwrap();
    let mut last = Bounds::of(&solution);
    let bounds = optimum::prove(instance, &solution, &mut |bounds| {
        assert!(last.lower <= bounds.lower && bounds.lower < bounds.upper && bounds.upper <= last.upper);
        assert_attains(instance, &bounds.completion, bounds.upper);
        last = bounds.clone();
        ControlFlow::Continue(())
    });
    assert_attains(instance, &bounds.completion, bounds.upper);
    bounds.proved().unwrap()
}

#[test]
fn every_recorded_optimum_is_proved() {
    let hard = cases::vectors_in("hard");
    assert_eq!(hard.len(), 20);
    for vector in cases::vectors().into_iter().chain(hard) {
        assert_eq!(proved(&vector.instance), vector.expect["optimum"], "{}", vector.name);
    }
}

#[test]
fn the_exact_solver_agrees_with_brute_force() {
    let (mut above_delta, mut below_lmax) = (0, 0);
    for instance in cases::mostly_late(41, 3000).iter().filter(|instance| instance.tasks().len() <= 18) {
        let (optimum, solution) = (proved(instance), solve(instance).unwrap());
        assert_eq!(optimum, Definition::new(instance).optimum(), "{instance:?}");
        above_delta += usize::from(optimum > solution.delta);
        below_lmax += usize::from(optimum < solution.lmax);
    }
    assert!(above_delta > 50 && below_lmax > 200, "{above_delta} {below_lmax}");
}

/// OR-Tools' CP-SAT confirmed that none of these optima can be beaten.
#[test]
fn wide_layers_that_stall_the_depth_first_search_are_solved_in_a_few_turns() {
    let optima = STALLING_SEEDS.map(|seed| {
        let instance = wide_layers(seed);
        let solution = solve(&instance).unwrap();
        assert_eq!(optimum::at_a_glance(&Problem::new(&instance), &solution).proved(), None);
        let bounds = optimum::within(&instance, &solution, 10);
        assert_attains(&instance, &bounds.completion, bounds.upper);
        bounds.proved()
    });
    assert_eq!(optima, [38, 48, 47, 31, 29, 32, 52, 51, 41, 39, 27, 47].map(Some));
}

/// Whether two layers fit in three slots. The first slot takes m tasks of the first layer, and enough tasks of the
/// second layer must have all their predecessors there. This tries every such choice from the second layer.
fn fits_in_three_slots(instance: &Instance) -> bool {
    fn can_choose(count: usize, candidates: &[u64], needed: u64, processors: u32) -> bool {
        let can_start_with = |index: usize| {
            let needed = needed | candidates[index];
            needed.count_ones() <= processors && can_choose(count - 1, &candidates[index + 1..], needed, processors)
        };
        count == 0 || (0..candidates.len()).any(can_start_with)
    }
    let (width, processors) = (instance.tasks().len() / 2, instance.processors());
    let predecessors = |task: usize| instance.graph().predecessors(task).iter().map(|before| 1 << before).sum();
    can_choose(width - processors, &(width..2 * width).map(predecessors).collect::<Vec<u64>>(), 0, processors as u32)
}

#[test]
fn two_dense_layers_are_solved_in_a_bounded_number_of_turns() {
    let mut optima = Vec::new();
    for (width, predecessors, processors) in [(40, 15, 27), (30, 5, 20), (30, 6, 20), (27, 5, 18)] {
        for seed in 0..2 {
            let instance = DenseLayers { width, layers: 2, predecessors, processors }.build(seed);
            let bounds = optimum::within(&instance, &solve(&instance).unwrap(), 1000);
            assert_attains(&instance, &bounds.completion, bounds.upper);
            assert_eq!(bounds.proved(), Some(if fits_in_three_slots(&instance) { 3 } else { 4 }), "{width} {seed}");
            optima.push(bounds.upper);
        }
    }
    assert!(optima.contains(&3) && optima.contains(&4), "{optima:?}");
}

#[test]
fn the_quick_search_equals_the_first_turn_of_the_full_search() {
    for vector in cases::vectors_in("hard").into_iter().chain(cases::vectors_in("lecture")) {
        let (instance, solution) = (&vector.instance, solve(&vector.instance).unwrap());
        let mut turns = [ControlFlow::Continue(())].into_iter();
        let first = optimum::prove(instance, &solution, &mut |_| turns.next().unwrap_or(ControlFlow::Break(())));
        assert_eq!(optimum::at_a_glance(&Problem::new(instance), &solution), first, "{}", vector.name);
    }
}

/// Copies of `piece`, each `stride` after the one before.
pub fn repeated(piece: &Instance, copies: usize, stride: i64) -> Instance {
    let size = piece.tasks().len();
    let tasks = (0..copies as i64).flat_map(|copy| {
        let shift = copy * stride;
        piece.tasks().iter().map(move |t| Task::new(format!("{}.{copy}", t.id), t.release + shift, t.due + shift))
    });
    let arcs = (0..copies).flat_map(|copy| piece.graph().arcs().map(move |(i, j)| (i + copy * size, j + copy * size)));
    Instance::new(piece.processors(), tasks.collect(), arcs.collect()).unwrap()
}

#[test]
fn long_schedules_and_huge_dates_are_solved() {
    assert_eq!(proved(&repeated(&Family::H.build(3, 3).unwrap().instance, 100, 10_000_000)), 0);
    assert_eq!(proved(&Family::H.build(12, 4).unwrap().instance), 0);
}

#[test]
fn stopping_immediately_reports_the_bounds_from_the_algorithm() {
    let instance = Family::H.build(3, 3).unwrap().instance;
    let solution = solve(&instance).unwrap();
    let bounds = optimum::prove(&instance, &solution, &mut |_| ControlFlow::Break(()));
    assert_eq!((bounds.lower, bounds.upper, bounds.proved()), (0, 2, None));
}
