//! The paper's statements, on seeded random instances.

use fastrand::Rng;
use garey_johnson::algorithm::due_dates::{Window, one_pass, three_loops};
use garey_johnson::algorithm::{Problem, shift};
use garey_johnson::model::{Violation, violations};
use garey_johnson::proof::Fraction;
use garey_johnson::proof::decomposition::{chain, decompose};
use garey_johnson::proof::guarantees::{Guarantees, alpha};
use garey_johnson::proof::lemmas::{Lemma, claims};
use garey_johnson::{Instance, Task, solve};

use crate::cases::{assorted, mostly_late, random, vectors, vectors_in};
use crate::definition::Definition;

#[test]
fn both_methods_agree_and_every_reduction_is_forced() {
    let mut windows = 0;
    for instance in assorted(1, 3000).into_iter().chain(vectors().into_iter().map(|vector| vector.instance)) {
        let (problem, definition) = (Problem::new(&instance), Definition::new(&instance));
        let least = solve(&instance).unwrap().delta;
        for delta in least - 2..=least + 2 {
            let (fast, slow) = (one_pass(&problem, delta), three_loops(&problem, delta));
            assert_eq!(fast.due_dates(&instance), slow.due_dates(&instance), "Δ = {delta} on {instance:?}");
            assert_eq!(fast.failure.is_none(), delta >= least);
            definition.check(&fast).unwrap();
            definition.check(&slow).unwrap();
            windows += slow.reductions.iter().filter(|step| step.successor.is_none()).count();
        }
    }
    assert!(windows > 5000, "only {windows} reductions came from a full window");
}

#[test]
fn the_papers_bisection_finds_the_same_shift() {
    for instance in assorted(2, 600) {
        let problem = Problem::new(&instance);
        let shift::ShiftRange { fails, works } = shift::paper_range(&instance, &problem.release).unwrap();
        let found = shift::bisect(fails, works, |delta| three_loops(&problem, delta).failure.is_none());
        assert_eq!(found, solve(&instance).unwrap().delta);
    }
}

#[test]
fn due_dates_meet_the_definition_and_schedules_are_feasible() {
    for instance in assorted(3, 1500) {
        let (solution, definition) = (solve(&instance).unwrap(), Definition::new(&instance));
        let due = &solution.modified_due;
        assert_eq!(solution.effective_release, definition.release);
        assert!(definition.is_consistent(due), "{instance:?}");
        assert!(instance.tasks().iter().zip(due).all(|(task, &due)| due <= task.due + solution.delta));
        assert!(instance.graph().arcs().all(|(i, j)| due[i] < due[j]), "Lemma 1");
        assert_eq!(violations(&instance, solution.schedule.completion()), []);
        assert_eq!((0..due.len()).any(|task| solution.is_late(task)), solution.lmax > solution.delta);

        let window = Window { task: 0, start: due[0], end: due[0] + 2 };
        let competitors = window.competitors(&instance, &definition.release, due);
        let mut members = [competitors.successors, competitors.late_releases].concat();
        members.sort();
        assert_eq!(members, definition.competitors(due, 0, window.start, window.end));
    }
}

#[test]
fn the_test_checkers_reject_incorrect_results() {
    let instance = Instance::new(1, vec![Task::new("a", 1, 5), Task::new("b", 0, 5)], vec![(0, 1)]).unwrap();
    let expected = [
        Violation::BeforeRelease { task: 0 },
        Violation::Precedence { before: 0, after: 1 },
        Violation::Overfull { time: 1, count: 2 },
    ];
    assert_eq!(violations(&instance, &[1, 1]), expected);
    let definition = Definition::new(&instance);
    assert!(definition.is_consistent(&[4, 5]) && !definition.is_consistent(&[5, 5]));
    let mut trace = three_loops(&Problem::new(&instance), 0);
    assert_eq!(definition.check(&trace), Ok(vec![4, 5]));
    trace.reductions[0].to -= 1;
    assert!(definition.check(&trace).is_err());
    for vector in vectors_in("examples").iter().filter(|vector| vector.instance.tasks().len() < 12) {
        assert_eq!(Definition::new(&vector.instance).optimum(), vector.expect["optimum"], "{}", vector.name);
    }
}

#[test]
fn one_or_two_processors_are_solved_exactly() {
    let mut rng = Rng::with_seed(4);
    for case in 0..1200 {
        let instance = random(&mut rng, 9, 1 + case % 2);
        let solution = solve(&instance).unwrap();
        assert_eq!((solution.lmax, solution.delta), (Definition::new(&instance).optimum(), solution.lmax));
    }
}

#[test]
fn lemma_5_holds_for_every_task_and_slot() {
    for instance in assorted(5, 600) {
        let (solution, definition) = (solve(&instance).unwrap(), Definition::new(&instance));
        let due = &solution.modified_due;
        for q in 0..due.len() {
            for slot in definition.release[q] + 1..solution.completion(q) {
                let running = |limit: i64| {
                    (0..due.len()).filter(|&v| solution.completion(v) == slot && due[v] <= limit).collect::<Vec<_>>()
                };
                let is_full = running(due[q]).len() == instance.processors();
                assert!(is_full || running(due[q] - 1).iter().any(|&h| definition.precedes[h][q]));
            }
        }
    }
}

#[test]
fn lemma_9_holds() {
    for (m, p) in (1..60usize).flat_map(|m| (1..200usize).map(move |p| (m, p))) {
        assert_eq!(alpha(m), Fraction::new(2, (m + m % 2) as i64));
        assert!(alpha(m) * p as i64 <= ((2 * p - 1).div_ceil(m) as i64).into());
    }
}

#[test]
fn lemmas_6_to_11_and_both_theorems_hold() {
    let cases = mostly_late(6, 4000);
    let (mut late, mut long_chains, mut with_next, mut without_next) = (0, 0, 0, 0);
    for instance in &cases {
        let solution = solve(instance).unwrap();
        let guarantees = Guarantees::new(instance, &solution);
        // Δ* ≤ L* and both bounds grow with L*, so this covers the theorems as stated.
        assert!(guarantees.by_release(solution.delta) >= solution.lmax.into(), "Theorem 1 on {instance:?}");
        assert!(guarantees.by_due(solution.delta) >= solution.lmax.into(), "Theorem 2 on {instance:?}");
        let links = chain(instance, &solution).len();
        assert_eq!(links > 0, solution.lmax > solution.delta);
        late += usize::from(links > 0);
        long_chains += usize::from(links > 1);
        for task in (0..instance.tasks().len()).filter(|&task| solution.is_late(task)) {
            let decomposition = decompose(instance, &solution, task);
            let claims = claims(&solution, &guarantees, &decomposition);
            assert_eq!(claims.len(), if decomposition.next.is_some() { 3 } else { 4 });
            *(if decomposition.next.is_some() { &mut with_next } else { &mut without_next }) += 1;
            for claim in claims {
                let is_equation = matches!(claim.lemma, Lemma::Start { .. });
                assert!(claim.smaller == claim.greater || (!is_equation && claim.smaller < claim.greater), "{claim:?}");
            }
        }
    }
    assert!(late * 2 > cases.len(), "only {late} cases have a late task");
    assert!(long_chains > 30 && with_next > 500 && without_next > 500, "{long_chains} {with_next} {without_next}");
}

#[test]
fn bounds_match_worked_values_when_all_dates_are_shifted() {
    let example = vectors_in("examples").remove(0).instance;
    for offset in [0, 999_999_000] {
        let shift = |tasks: &mut [Task]| {
            tasks.iter_mut().for_each(|task| (task.release, task.due) = (task.release + offset, task.due + offset))
        };
        let instance = example.with_tasks(shift).unwrap();
        let solution = solve(&instance).unwrap();
        let guarantees = Guarantees::new(&instance, &solution);
        assert_eq!((guarantees.by_release(-1), guarantees.by_due(-1)), (1.into(), Fraction::new(1, 2)));
        let claims = claims(&solution, &guarantees, &chain(&instance, &solution)[0]);
        let sides: Vec<_> = claims.iter().map(|claim| (claim.smaller - offset, claim.greater - offset)).collect();
        let pair = |smaller: i64, halves: i64| (Fraction::from(smaller), Fraction::new(halves, 2));
        assert_eq!(sides, [pair(0, 0), pair(2, 4), pair(4, 8), pair(5, 11)]);
    }
}
