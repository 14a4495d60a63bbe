//! Known answers. The vectors come from a literal implementation of the paper's definitions.

use garey_johnson::formats::examples;
use garey_johnson::proof::families::Family;
use garey_johnson::solve;
use serde_json::Value;

use crate::cases::{vectors, vectors_in};
use crate::cli::gj;

#[test]
fn gj_reproduces_every_test_vector() {
    for vector in vectors() {
        let mut report: Value = serde_json::from_str(&gj(&["solve", "-", "--json"], &vector.json).out).unwrap();
        // The counts have vectors of their own.
        for decomposition in report["chain"].as_array_mut().unwrap() {
            decomposition.as_object_mut().unwrap().remove("count");
        }
        for key in ["delta", "lmax", "chain"] {
            assert_eq!(report[key], vector.expect[key], "{key} of {}", vector.name);
        }
        for key in ["effective_release", "modified_due", "completion"] {
            let column: Value = report["tasks"].as_array().unwrap().iter().map(|task| task[key].clone()).collect();
            assert_eq!(column, vector.expect[key], "{key} of {}", vector.name);
        }
    }
}

#[test]
fn generated_families_match_the_test_vectors() {
    let sizes = |family: Family| family.processors().take(7).flat_map(move |m| (1..=3).map(move |x| (family, x, m)));
    let built: Vec<_> =
        Family::ALL.into_iter().flat_map(sizes).map(|(family, x, m)| family.build(x, m).unwrap()).collect();
    for vector in vectors_in("families") {
        let document = built.iter().find(|document| document.title == vector.name).unwrap();
        assert_eq!(document.instance, vector.instance, "{}", vector.name);
    }
}

#[test]
fn families_reject_unsupported_sizes() {
    assert!(Family::H.build(2, 5).unwrap_err().to_string().contains("from 3 to 4 processors"));
    assert!(Family::G.build(0, 5).unwrap_err().to_string().contains("x ≥ 1"));
    assert!(Family::G.build(usize::MAX, 7).unwrap_err().to_string().contains("20,000 tasks"));
}

#[test]
fn the_extra_task_restores_the_papers_lateness() {
    for (x, m) in [(4, 7), (5, 12), (2, 16)] {
        let solution = solve(&Family::GWithZ.build(x, m).unwrap().instance).unwrap();
        assert_eq!((solution.delta, solution.lmax), (0, (m.div_ceil(2) * x - x - 2) as i64));
    }
}

#[test]
fn examples_match_the_test_vectors_up_to_task_names() {
    let vectors = vectors_in("examples");
    let lecture = vectors_in("lecture");
    assert_eq!(vectors.len() + lecture.len(), 11);
    for vector in lecture {
        assert_eq!(examples::open(&vector.name).unwrap().instance, vector.instance);
    }
    for vector in vectors {
        let rename =
            |tasks: &mut [garey_johnson::Task]| (1..).zip(tasks).for_each(|(k, task)| task.id = format!("T{k}"));
        assert_eq!(examples::open(&vector.name).unwrap().instance, vector.instance.with_tasks(rename).unwrap());
        assert!(
            (examples::ALL.iter().find(|example| example.name == vector.name).unwrap().summary)()
                .to_string()
                .ends_with('.')
        );
    }
}
