//! `gj` as a script would run it.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn gj(arguments: &[&str], input: &str) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gj"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // `gj` may exit before reading its input, so a failed write is ignored.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

const PAIR: &str = r#"{"tasks": [{"id": "a", "colour": 3}, {"id": "b", "due": 1}]}"#;

#[test]
fn json_output_has_the_documented_shape() {
    let run = gj(&["solve", "-", "--json", "--processors", "2"], PAIR);
    let task = |id, due, modified_due, processor| {
        json!({
            "id": id, "release": 0, "due": due, "effective_release": 0, "modified_due": modified_due,
            "priority": modified_due, "completion": 1, "processor": processor
        })
    };
    let expected = json!({
        "processors": 2, "arc_count": 0, "rule": "garey-johnson", "list": ["a", "b"], "delta": 1, "lmax": 1,
        "tasks": [task("a", 0, 1, 1), task("b", 1, 2, 2)], "chain": []
    });
    assert_eq!(serde_json::from_str::<Value>(&run.out).unwrap(), expected);
    assert!(run.err.contains("“colour”") && !run.err.contains("processor count"), "{}", run.err);
}

#[test]
fn the_default_processor_count_is_announced() {
    assert!(gj(&["solve", "-"], PAIR).err.contains("so 3 are used"));
}

#[test]
fn a_time_limit_that_has_no_effect_adds_a_warning() {
    assert!(gj(&["solve", "-", "--time-limit", "1"], PAIR).err.contains("without --optimum"));
    assert!(!gj(&["solve", "-", "--time-limit", "1", "--optimum"], PAIR).err.contains("without --optimum"));
}

#[test]
fn a_link_may_be_the_argument() {
    insta::assert_snapshot!(gj(&["solve", "https://example.org/gj/#example=three-sets"], "").out);
}

#[test]
fn an_instance_without_tasks_is_not_an_error() {
    let run = gj(&["solve", "-", "--json"], r#"{"tasks": []}"#);
    let report: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!((run.status, &report["lmax"], &report["tasks"]), (0, &Value::Null, &json!([])));
}

#[test]
fn bad_input_exits_with_1_and_bad_usage_with_2() {
    for (arguments, status, cause) in [
        (&["solve", "-"][..], 1, "empty"),
        (&["solve", "no-such-file.json"], 1, "no-such-file.json"),
        (&["solve"], 2, "<FILE>"),
        (&["solve", "-", "--processors", "0"], 2, "1..=1024"),
        (&["frobnicate"], 2, "frobnicate"),
    ] {
        let run = gj(arguments, "");
        assert_eq!((run.status, run.out.as_str()), (status, ""));
        assert!(run.err.contains(cause), "{}", run.err);
    }
}
