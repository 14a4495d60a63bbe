//! The learner alone. In `prove`, small instances are settled before it would start.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::Learner;
use super::analysis::Analysis;
use super::bound::{Bound, WindowSide};
use super::slots::UsableSlots;
use super::trail::TrailEntry;
use crate::algorithm::due_dates::one_pass;
use crate::algorithm::shift::due_pushed_back;
use crate::algorithm::{Problem, release, solve};
use crate::explore::optimum::samples::layered;
use crate::explore::optimum::search::DepthFirstSearch;
use crate::explore::optimum::windows::{Feasibility, Windows};
use crate::model::{Instance, Task, Time, violations};

const UNLIMITED: usize = usize::MAX;

/// Windows that only the arcs have narrowed, so that there is all the more to learn.
fn loose_windows(instance: &Instance, delta: Time) -> Windows {
    let due = due_pushed_back(instance).iter().map(|due| due + delta).collect();
    Windows { release: release::effective(instance), due }
}

/// Whether the learner, paused often, finds a schedule, which is then checked.
fn meets(instance: &Instance, delta: Time) -> bool {
    let windows = loose_windows(instance, delta);
    if windows.release.iter().zip(&windows.due).any(|(release, due)| release >= due) {
        return false;
    }
    let mut learner = Learner::new(instance, &windows, UNLIMITED);
    let Some(Feasibility::Met(completion)) = (0..).find_map(|_| learner.advance(100)) else { return false };
    assert_eq!((completion.len(), violations(instance, &completion)), (windows.due.len(), vec![]));
    assert!(instance.tasks().iter().zip(completion).all(|(task, slot)| slot <= task.due + delta));
    true
}

fn meets_depth_first(instance: &Instance, delta: Time) -> bool {
    let problem = Problem::new(instance);
    let Some(due) = one_pass(&problem, delta).due_dates(instance) else { return false };
    let mut search = DepthFirstSearch::new(&problem, &Windows { release: problem.release.clone(), due });
    matches!((0..).find_map(|_| search.advance(1000)), Some(Feasibility::Met(_)))
}

/// Tries every set of tasks in every slot, idle processors included.
fn meets_by_brute_force(instance: &Instance, delta: Time) -> bool {
    let tasks = instance.tasks();
    let slots: BTreeSet<Time> =
        tasks.iter().flat_map(|task| task.release + 1..=task.release + tasks.len() as Time).collect();
    let mut reached = BTreeSet::from([0u32]);
    for slot in slots {
        for done in reached.clone() {
            let can_run = |&task: &usize| {
                (tasks[task].release + 1..=tasks[task].due + delta).contains(&slot)
                    && instance.graph().predecessors(task).iter().all(|before| done >> before & 1 == 1)
            };
            let ready = (0..tasks.len()).filter(can_run).fold(0, |set, task| set | 1 << task) & !done;
            let subsets = std::iter::successors(Some(ready), |&set| (set > 0).then(|| (set - 1) & ready));
            reached.extend(subsets.filter(|set| set.count_ones() as usize <= instance.processors()).map(|s| done | s));
        }
    }
    reached.contains(&((1 << tasks.len()) - 1))
}

#[test]
fn it_agrees_with_brute_force() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..300 {
        let (size, processors) = (rng.usize(1..=13), rng.usize(1..=4));
        let instance = layered(&mut rng, size, processors);
        let solution = solve(&instance).unwrap();
        for delta in solution.delta - 1..=solution.lmax {
            assert_eq!(meets(&instance, delta), meets_by_brute_force(&instance, delta), "{delta} {instance:?}");
        }
    }
}

#[test]
fn it_agrees_with_the_depth_first_search() {
    let mut rng = Rng::with_seed(2);
    let (mut met, mut impossible) = (0, 0);
    for _ in 0..400 {
        let processors = rng.usize(3..=5);
        let instance = layered(&mut rng, 60, processors);
        let solution = solve(&instance).unwrap();
        assert!(meets(&instance, solution.lmax), "{instance:?}");
        for delta in solution.delta..solution.lmax {
            let is_met = meets_depth_first(&instance, delta);
            assert_eq!(meets(&instance, delta), is_met, "{delta} {instance:?}");
            *(if is_met { &mut met } else { &mut impossible }) += 1;
        }
    }
    assert!(met > 10 && impossible > 10, "{met} {impossible}");
}

/// The instance with the bounds as dates, and due dates `delta` later.
fn bounded(instance: &Instance, delta: Time, bounds: &[Bound], slots: &UsableSlots) -> Instance {
    let change = |tasks: &mut [Task]| {
        tasks.iter_mut().for_each(|task| task.due += delta);
        for &Bound { side, value } in bounds {
            match side == WindowSide::early(side.task()) {
                true => tasks[side.task()].release = slots.time(value) - 1,
                false => tasks[side.task()].due = slots.time(-value),
            }
        }
    };
    instance.with_tasks(change).unwrap()
}

/// A wrong nogood seldom changes the answer, because other schedules remain. So this test checks each nogood with the
/// depth-first search.
#[test]
fn no_schedule_keeps_all_bounds_of_a_nogood() {
    let mut rng = Rng::with_seed(3);
    let mut tried = 0;
    while tried < 600 {
        let instance = layered(&mut rng, 50, 4);
        // In a gap, the other search could use slots that the learner does not know.
        if instance.tasks().iter().any(|task| task.due > 100) {
            continue;
        }
        let delta = solve(&instance).unwrap().lmax;
        let mut learner = Learner::new(&instance, &loose_windows(&instance, delta), UNLIMITED);
        while let outcome @ (Ok(None) | Err(_)) = learner.step() {
            let Err(dead_end) = outcome else { continue };
            let learnt = Analysis::new(&learner.trail, &learner.nogoods).learn(dead_end.clone()).unwrap();
            let bounded = bounded(&instance, delta, &learnt.bounds, &learner.slots);
            assert!(!meets_depth_first(&bounded, 0), "{:?} {instance:?}", learnt.bounds);
            tried += 1;
            learner.learn(dead_end);
        }
    }
}

#[test]
fn it_stops_at_the_step_that_fills_its_trail() {
    const MAX_CHANGES: usize = 30;
    let mut rng = Rng::with_seed(6);
    let mut stopped = 0;
    for _ in 0..40 {
        let instance = layered(&mut rng, 60, 3);
        let windows = loose_windows(&instance, solve(&instance).unwrap().lmax);
        // Without a limit, up to the first step that takes more room, or to the end.
        let mut free = Learner::new(&instance, &windows, UNLIMITED);
        let mut is_finished = false;
        while !is_finished && free.trail.changes().len() <= MAX_CHANGES {
            is_finished = free.advance(1).is_some();
        }
        let mut limited = Learner::new(&instance, &windows, MAX_CHANGES * size_of::<TrailEntry>());
        assert_eq!(limited.advance(1 << 40).is_some(), is_finished);
        assert_eq!((limited.is_out_of_memory(), limited.steps()), (!is_finished, free.steps()));
        stopped += usize::from(!is_finished);
    }
    assert!((5..35).contains(&stopped), "{stopped}");
}
