//! Compares each optimised routine with its simple equivalent, on instances large enough to reach the fast paths.

#[path = "../../benches/solver/generate.rs"]
pub mod generate;

use fastrand::Rng;
use garey_johnson::algorithm::due_dates::{RouteCounts, one_pass, one_pass_with_routes, three_loops};
use garey_johnson::algorithm::packing::{Block, Packing, least_shift_without_arcs};
use garey_johnson::algorithm::{Problem, list, shift};
use garey_johnson::{Instance, solve};

use crate::cases::assorted;
use crate::definition::Definition;

/// The benchmark's shapes with 1 to 5 processors.
fn shapes(seed: u64, count: usize, sizes: std::ops::Range<usize>) -> Vec<Instance> {
    let rng = &mut Rng::with_seed(seed);
    let shape = |case: usize| {
        let (size, processors) = (rng.usize(sizes.clone()), rng.usize(1..=5));
        let instance = match case % 10 {
            0 => return generate::family(size.max(28)),
            1 => generate::dated(rng, size),
            2 => generate::makespan(rng, size),
            3 => generate::dense(rng, size, size * 4),
            4 => generate::independent(rng, size),
            5 => generate::layered(rng, size),
            6 => generate::chain(size, rng.i64(0..150)),
            _ => generate::tangled(rng, size, processors),
        };
        instance.with_processors(processors).unwrap()
    };
    (0..count).map(shape).collect()
}

/// Compares the two methods at shifts near Δ*, and asserts that every code path was taken at least `often` times.
fn compare_methods(instances: &[Instance], often: usize) {
    let mut taken = [0; 7];
    for instance in instances {
        let (problem, definition) = (Problem::new(instance), Definition::new(instance));
        let least = solve(instance).unwrap().delta;
        for delta in least - 1..=least + 1 {
            let (fast, routes) = one_pass_with_routes(&problem, delta);
            let expected = three_loops(&problem, delta).due_dates(instance);
            assert_eq!(fast.due_dates(instance), expected, "Δ = {delta} on {instance:?}");
            assert_eq!(expected.is_some(), delta >= least);
            definition.check(&fast).unwrap();
            taken.iter_mut().zip(counts(routes)).for_each(|(sum, count)| *sum += count);
        }
    }
    assert!(taken.iter().all(|&count| count >= often), "a route is too rare: {taken:?}");
}

fn counts(routes: RouteCounts) -> [usize; 7] {
    [
        routes.cleared_by_slack,
        routes.lowered_by_slack,
        routes.cleared_by_successor,
        routes.lowered_by_descendants,
        routes.cleared_by_sweep,
        routes.lowered_by_sweep,
        routes.overloaded,
    ]
}

#[test]
fn one_pass_agrees_with_the_three_loops_on_small_instances() {
    compare_methods(&shapes(1, 2000, 2..70), 200);
}

#[test]
fn one_pass_agrees_with_the_three_loops_on_medium_instances() {
    compare_methods(&shapes(2, 100, 100..400), 15);
}

#[test]
fn the_reachability_bit_rows_match_the_paths_in_the_graph() {
    for instance in shapes(3, 40, 60..300) {
        let problem = Problem::new(&instance);
        for before in 0..instance.tasks().len() {
            let reached = instance.graph().reached_from(before);
            assert!(reached.iter().enumerate().all(|(after, path)| problem.precedes(before, after) == path.is_some()));
        }
    }
}

#[test]
fn packing_agrees_with_filling_slots_one_task_at_a_time() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..300 {
        let (m, horizon) = (rng.i64(1..5), rng.i64(1..30));
        let (mut packing, mut used) = (Packing::new(m), Vec::new());
        for _ in 0..40 {
            let due = rng.i64(-horizon..horizon);
            packing.insert(due);
            used.push((i64::MIN..m * due).rev().find(|place| !used.contains(place)).unwrap());
            let next_free = |from: i64| (from..).find(|place| !used.contains(place)).unwrap();
            let first_place = *used.iter().min().unwrap();
            assert_eq!(packing.earliest(), Some(Block { first_place, end: next_free(first_place) / m }));
            let time = rng.i64(-horizon..horizon);
            assert_eq!(packing.busy_until(time), next_free(m * time) / m);
        }
    }
}

#[test]
fn the_starting_bound_is_that_of_earliest_due_date_first() {
    for instance in assorted(5, 600).into_iter().chain(shapes(5, 40, 100..400)) {
        let (problem, due) = (Problem::new(&instance), shift::due_pushed_back(&instance));
        let plain = list::worst_without_arcs(instance.processors(), &problem.release, &due);
        assert_eq!(least_shift_without_arcs(&problem, &due), plain.map(|(_, lateness)| lateness));
    }
}

#[test]
fn the_search_agrees_with_bisection_above_the_starting_bound() {
    let (mut above, mut far_above) = (0, 0);
    for instance in assorted(6, 2000).into_iter().chain(shapes(6, 400, 20..200)) {
        let problem = Problem::new(&instance);
        let shift::ShiftRange { fails, works } = shift::paper_range(&instance, &problem.release).unwrap();
        let least = shift::bisect(fails, works, |delta| one_pass(&problem, delta).failure.is_none());
        assert_eq!(shift::least(&problem), Some(one_pass(&problem, least)), "{instance:?}");
        let bound = least_shift_without_arcs(&problem, &shift::due_pushed_back(&instance)).unwrap();
        above += usize::from(least > bound);
        far_above += usize::from(least > bound + 5);
    }
    assert!(above > 30 && far_above > 10, "{above} {far_above}");
}

#[test]
fn the_search_halves_its_range_when_both_bounds_fail() {
    // Few layered graphs get this far, and none of the generated ones above.
    const STUBBORN: &str = "#g=1AVP9TEe89zX1GYgInxIyuS77BTbfk0feLCJlKn5kNsUz9B5LSnpYAtP4DVx\
        XEoOgfj1xBugGzsTu16xz7o1vHBUj7SJfeqsg\
        lN9HqO3GRWI5DR8Tld4AxoXQc38cA1G71IX44BRxYKeoRe4JbilzK1LEbc2DC2zPu0OF4LxqYESZ1ls8";
    let instance = crate::cases::document(STUBBORN).instance;
    let problem = Problem::new(&instance);
    let shift::ShiftRange { fails, works } = shift::paper_range(&instance, &problem.release).unwrap();
    let least = shift::bisect(fails, works, |delta| three_loops(&problem, delta).failure.is_none());
    assert_eq!(shift::least(&problem), Some(one_pass(&problem, least)));
}

#[test]
fn shifting_all_dates_by_a_large_amount_only_shifts_the_result() {
    const OFFSET: i64 = 999_000_000;
    for instance in shapes(7, 40, 100..400) {
        let moved = instance.with_tasks(|tasks| {
            tasks.iter_mut().for_each(|task| (task.release, task.due) = (task.release + OFFSET, task.due - OFFSET))
        });
        let (near, far) = (solve(&instance).unwrap(), solve(&moved.unwrap()).unwrap());
        assert_eq!(far.delta, near.delta + 2 * OFFSET);
        assert!(near.modified_due.iter().zip(&far.modified_due).all(|(near, &far)| near + OFFSET == far));
    }
}
