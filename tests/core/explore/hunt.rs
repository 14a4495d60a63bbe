//! Both hunts, with their results checked by brute force.

use std::ops::ControlFlow::{Break, Continue};

use garey_johnson::explore::generate::{Dating, GraphShape, Recipe};
use garey_johnson::explore::hunt::{self, Change, Finding, Found, GraphClass, HuntRequest, Progress, Restriction};
use garey_johnson::explore::ties;
use garey_johnson::formats::examples;
use garey_johnson::model::Ties;
use garey_johnson::model::{Document, Point};
use garey_johnson::{Instance, solve};

use super::optimum::{assert_attains, repeated};
use crate::definition::Definition;

fn unrestricted(processors: usize, tasks: usize, seed: u32) -> HuntRequest {
    HuntRequest { processors, tasks, seed, restriction: Restriction::default() }
}

fn checked(finding: Finding) -> Found {
    let Finding::Found(found) = finding else { panic!("{finding:?}") };
    let instance = &found.document.instance;
    assert_eq!(solve(instance).unwrap().lmax, found.lmax);
    assert_attains(instance, &found.completion, found.optimum);
    assert!(found.gap() > 0);
    if instance.tasks().len() <= 21 && found.completion.iter().all(|&slot| slot < 100) {
        assert_eq!(Definition::new(instance).optimum(), found.optimum);
    }
    found
}

#[test]
fn the_search_reaches_the_known_gaps() {
    for (processors, tasks, gap) in [(3, 9, 1), (4, 11, 1), (3, 18, 2), (4, 21, 2)] {
        for seed in 0..2 {
            let mut watcher = |progress: &Progress| match &progress.best {
                Some(best) if best.gap() >= gap => Break(()),
                _ => Continue(()),
            };
            let found = checked(hunt::find(&unrestricted(processors, tasks, seed), &mut watcher));
            let instance = &found.document.instance;
            assert!(found.gap() >= gap && instance.tasks().len() <= tasks && instance.processors() == processors);
            assert!(instance.tasks().iter().zip(1..).all(|(task, number)| task.id == format!("T{number}")));
        }
    }
}

#[test]
fn the_found_instance_is_shrunk_and_is_deterministic() {
    let run = |seed| {
        let mut watcher = |progress: &Progress| if progress.done < 80_000 { Continue(()) } else { Break(()) };
        checked(hunt::find(&unrestricted(3, 13, seed), &mut watcher))
    };
    let found = run(1);
    assert_eq!(found.completion.len(), 9);
    assert_eq!(found, run(1));
    assert_ne!(found, run(2));
}

#[test]
fn a_hunt_that_cannot_succeed_says_why() {
    let find = |processors, tasks| hunt::find(&unrestricted(processors, tasks, 0), &mut |_| Continue(()));
    assert_eq!(
        [find(2, 20), find(3, 0), find(1024, 500)],
        [Finding::AlwaysOptimal, Finding::NothingFound, Finding::NothingFound]
    );
    let fail = |document: &Document| hunt::make_it_fail(document, 0, &mut |_| Continue(()));
    assert_eq!(fail(&examples::open("two-processors").unwrap()), Finding::AlwaysOptimal);
    assert!(matches!(fail(&examples::open("small-failure").unwrap()), Finding::AlreadyFails { lmax: 0, .. }));
    assert_eq!(fail(&Instance::empty().with_processors(100).unwrap().into()), Finding::NothingFound);
}

/// Searches for edits that make the algorithm fail, and stops once it has found at most `edits` such edits.
fn made_to_fail(document: &Document, edits: usize) -> Found {
    let mut watcher = |progress: &Progress| match &progress.best {
        Some(best) if best.changes.len() <= edits => Break(()),
        _ => Continue(()),
    };
    let found = checked(hunt::make_it_fail(document, 0, &mut watcher));
    assert_eq!(hunt::apply(document, &found.changes).as_ref(), Some(&found.document));
    assert!(found.changes.iter().all(|change| !change.describe().to_string().contains('{')));
    found
}

fn added(found: &Found) -> usize {
    found.changes.iter().filter(|change| matches!(change, Change::AddTask { .. })).count()
}

#[test]
fn a_nearly_failing_instance_fails_after_one_edit_and_keeps_its_positions() {
    let instance = examples::open("small-failure").unwrap().instance.select(&[3, 1, 2, 0, 4, 5, 6, 7, 8]).unwrap();
    let positions = (0..9).map(|x| Some(Point { x, y: 0 })).collect();
    let document = Document::new("Mine".into(), instance, positions).unwrap();
    let found = made_to_fail(&document, 1);
    assert_eq!((found.changes.len(), found.document.title.as_str()), (1, "Mine"));
    for (index, task) in found.document.instance.tasks().iter().enumerate() {
        assert_eq!(found.document.position(index), document.position(document.instance.find(&task.id).unwrap()));
    }
}

#[test]
fn ordinary_instances_fail_after_a_few_edits() {
    for (shape, tasks) in
        [(GraphShape::Layered, 14), (GraphShape::InTree, 12), (GraphShape::OutTree, 80), (GraphShape::Independent, 12)]
    {
        let found =
            made_to_fail(&Recipe { shape, tasks, processors: 3, dating: Dating::Random, seed: 5 }.build().unwrap(), 8);
        assert!(found.changes.len() <= 8 && added(&found) == 0, "{:?}", found.changes);
    }
}

#[test]
fn tasks_are_added_only_when_there_are_too_few() {
    assert_eq!(added(&made_to_fail(&Instance::empty().into(), 11)), 9);
    let piece = examples::open("two-processors").unwrap().instance.with_processors(3).unwrap();
    assert_eq!(added(&made_to_fail(&piece.clone().into(), 9)), 3);
    assert_eq!(added(&made_to_fail(&repeated(&piece, 2, 900_000_000).into(), 15)), 0);
}

#[test]
fn edits_that_do_not_fit_are_refused() {
    let document = examples::open("small-failure").unwrap();
    for (before, after) in [("I", "D"), ("A", "nobody")] {
        assert_eq!(hunt::apply(&document, &[Change::AddArc { before: before.into(), after: after.into() }]), None);
    }
}

#[test]
fn making_it_fail_uses_the_chosen_tie_break() {
    let example = examples::open("worked-example").unwrap();
    let mut stop_at_first = |progress: &Progress| if progress.best.is_some() { Break(()) } else { Continue(()) };
    assert!(matches!(hunt::make_it_fail(&example, 1, &mut stop_at_first), Finding::AlreadyFails { .. }));

    let best_order = ties::best(&example.instance, &solve(&example.instance).unwrap()).order;
    let by_hand = example.clone().with_ties(Ties::Custom(best_order.into()));
    let Finding::Found(found) = hunt::make_it_fail(&by_hand, 1, &mut stop_at_first) else { panic!("no edits") };
    assert!(matches!(found.document.ties, Ties::Custom(_)));
    let shown = ties::break_as_chosen(&found.document, solve(&found.document.instance).unwrap());
    assert!(shown.lmax == found.lmax && found.lmax > found.optimum);

    let with_best_ties =
        |document: Document| hunt::make_it_fail(&document.with_ties(Ties::Best), 1, &mut |_| Break(()));
    assert_eq!(with_best_ties(example), Finding::NothingFound);
    assert!(matches!(with_best_ties(examples::open("every-tie-break-loses").unwrap()), Finding::AlreadyFails { .. }));
}

#[test]
fn a_restricted_hunt_finds_a_bad_instance_of_its_class() {
    for (graph, has_equal_releases) in
        [(GraphClass::InTree, false), (GraphClass::OutTree, false), (GraphClass::Any, true)]
    {
        let request = HuntRequest { restriction: Restriction { graph, has_equal_releases }, ..unrestricted(3, 18, 1) };
        let mut watcher = |progress: &Progress| if progress.best.is_some() { Break(()) } else { Continue(()) };
        let instance = checked(hunt::find(&request, &mut watcher)).document.instance;
        let is_in_class = |task: usize| match graph {
            GraphClass::InTree => instance.graph().successors(task).len() <= 1,
            GraphClass::OutTree => instance.graph().predecessors(task).len() <= 1,
            GraphClass::Any => instance.tasks()[task].release == 0,
        };
        assert!((0..instance.tasks().len()).all(is_in_class), "{instance:?}");
    }
}
