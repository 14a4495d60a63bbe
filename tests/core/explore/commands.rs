//! `gj solve --optimum` and `gj hunt` as a script would run them.

use std::process::Command;

use garey_johnson::formats::examples;
use garey_johnson::solve;
use serde_json::{Value, json};

use super::optimum::assert_attains;
use crate::cases;

/// The exit status, standard output and standard error.
fn gj(line: &str) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_gj")).args(line.split(' ')).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn optimum(options: &str) -> Value {
    let (status, out, err) = gj(&format!("solve #example=small-failure --json {options}"));
    assert_eq!((status, err.as_str()), (0, ""));
    serde_json::from_str::<Value>(&out).unwrap()["optimum"].take()
}

#[test]
fn the_optimum_comes_with_a_schedule() {
    let report = optimum("--optimum");
    assert_eq!((&report["lower"], &report["upper"]), (&json!(-1), &json!(-1)));
    let completion: Vec<i64> = serde_json::from_value(report["completion"].clone()).unwrap();
    assert_attains(&examples::open("small-failure").unwrap().instance, &completion, -1);
    assert!(gj("solve #example=small-failure --optimum").1.contains("(proved), and the algorithm misses it by 1"));
}

#[test]
fn reaching_the_time_limit_reports_bounds_on_the_optimum() {
    let report = optimum("--optimum --time-limit 0");
    assert_eq!((&report["lower"], &report["upper"]), (&json!(-1), &json!(0)));
    assert!(gj("solve #example=small-failure --optimum --time-limit 0").1.contains("time ran out"));
    assert_eq!(optimum("--optimum --time-limit 1e300")["upper"], -1);
}

#[test]
fn the_hunt_prints_an_instance_file() {
    let (status, out, err) = gj("hunt --processors 3 --tasks 9 --seed 18446744073709551615");
    let instance = cases::document(&out).instance;
    assert_eq!((status, instance.tasks().len(), solve(&instance).unwrap().lmax), (0, 9, 1));
    assert!(err.contains("gap 1 with 9 tasks") && !err.contains('\r'), "{err}");
}

#[test]
fn an_unsuccessful_hunt_says_why_and_still_prints_an_instance() {
    for (options, processors, reason) in [("2", 2, "always optimal"), ("3 --time-limit 0", 3, "found no instance")] {
        let (status, out, err) = gj(&format!("hunt --tasks 12 --seed 1 --processors {options}"));
        assert_eq!((status, cases::document(&out).instance.processors()), (0, processors));
        assert!(err.contains(reason), "{err}");
    }
}

#[test]
fn bad_options_exit_with_2() {
    for line in [
        "hunt --processors 3 --tasks 9",
        "hunt --processors 3 --tasks 0 --seed 1",
        "solve - --optimum --time-limit=-1",
        "solve - --optimum --time-limit NaN",
    ] {
        assert_eq!(gj(line).0, 2, "{line}");
    }
}

#[test]
fn an_unsuccessful_restricted_hunt_does_not_claim_optimality() {
    let (status, out, err) =
        gj("hunt --processors 3 --tasks 9 --seed 1 --shape in-tree --equal-releases --time-limit 0");
    assert_eq!((status, cases::document(&out).instance.tasks().len()), (0, 1));
    assert!(err.contains("the chosen class"), "{err}");
}
