//! Each limit from just below and just above, in a `gj` whose memory and processor time are capped.

use std::fmt::Write;
use std::process::Command;

use crate::probing::{link_around, probe};

/// Returns the error message for a file, or `None` if the file is accepted.
fn error_of(name: &str, content: impl AsRef<[u8]>, megabytes: usize) -> Option<String> {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("limit-{name}"));
    std::fs::write(&file, content).unwrap();
    let script = format!(r#"ulimit -v {} -t 120; exec "$0" solve "$1" --json >/dev/null"#, megabytes << 10);
    let output = Command::new("bash").args(["-c", &script, env!("CARGO_BIN_EXE_gj")]).arg(&file).output().unwrap();
    std::fs::remove_file(file).unwrap();
    assert!(matches!(output.status.code(), Some(0 | 1)), "{name}: {output:?}");
    (!output.status.success()).then(|| String::from_utf8(output.stderr).unwrap())
}

#[track_caller]
fn edge(name: &str, limit: i64, megabytes: usize, message: &str, file: impl Fn(i64) -> String) {
    assert_eq!(error_of(name, file(limit), megabytes), None);
    let refused = error_of(name, file(limit + if limit > 0 { 1 } else { -1 }), megabytes).unwrap();
    assert!(refused.contains(message), "{refused}");
}

#[test]
fn limits_on_numbers_names_and_nesting_are_enforced() {
    let task = |key: &'static str| move |value: i64| format!(r#"{{"tasks": [{{"id": "a", "{key}": {value}}}]}}"#);
    let processors = |count: i64| format!(r#"{{"processors": {count}, "tasks": [{{"id": "a"}}]}}"#);
    edge("m", 1024, 100, "1 to 1024", processors);
    edge("one", 0, 100, "1 to 1024", |count| processors(count + 1));
    edge("r", 1_000_000_000, 100, "0 to 1,000,000,000", task("release"));
    edge("r0", 0, 100, "0 to 1,000,000,000", task("release"));
    edge("d", 2_000_000_000, 100, "to 2,000,000,000", task("due"));
    edge("d0", -1_000_000_000, 100, "from −1,000,000,000", task("due"));
    edge("id", 200, 100, "200 characters", |length| format!("{} -> b", "é".repeat(length as usize)));
    edge("title", 200, 100, "200 characters", |length| {
        format!(r#"{{"title": "{}", "tasks": []}}"#, "🙂".repeat(length as usize))
    });
    edge("depth", 100, 100, "100 levels", |depth| {
        format!("digraph {}a{}", "{".repeat(depth as usize), "}".repeat(depth as usize))
    });
}

#[test]
fn limits_on_tasks_and_arcs_are_enforced() {
    let names = |letter: char, count: i64| {
        (0..count).fold(String::new(), |mut text, number| write!(text, "{letter}{number} ").map(|()| text).unwrap())
    };
    edge("tasks", 20_000, 100, "20,000 tasks", |count| format!("digraph {{ {} }}", names('a', count)));
    let arcs = |count: i64| {
        format!(
            "digraph {{ {{{}}} -> {{{}}} {} }}",
            names('a', 2000),
            names('b', 2500),
            "x -> y".repeat(count as usize - 5_000_000)
        )
    };
    edge("arcs", 5_000_000, 600, "5,000,000 arcs", arcs);
    let explosive = format!("digraph {{ {{{}}} -> {{{}}} }}", names('a', 10_000), names('b', 10_000));
    assert!(error_of("product", explosive, 100).unwrap().contains("5,000,000 arcs"));
}

#[test]
fn the_limit_on_table_width_is_enforced() {
    let row = |first: String, columns: i64| first + &",tâche x y".repeat(columns as usize - 2) + "\n";
    let table = |columns: i64| (0..80).map(|task| row(format!("t{task},1"), columns)).collect::<String>();
    assert!(error_of("wide", table(1000), 100).unwrap().contains("Give each column's role"));
    assert!(error_of("wider", table(1001), 100).unwrap().contains("1000 columns"));
}

#[test]
fn size_limits_on_files_and_decompressed_links_are_enforced() {
    const EMPTY: &str = r#"{"tasks": []}"#;
    edge("file", 64 << 20, 400, "64 MB", |size| EMPTY.to_owned() + &" ".repeat(size as usize - EMPTY.len()));
    assert!(error_of("bomb", link_around(&vec![0; (64 << 20) + 1]), 300).unwrap().contains("64 MB"));
    // A body of exactly the maximum size is decompressed, and then rejected because no valid body is that long.
    assert!(error_of("full", link_around(&vec![0; 64 << 20]), 300).unwrap().contains("damaged"));
}

#[test]
fn the_fuzzers_probe_reads_a_packed_body() {
    assert!(probe("packed", b"\x01t\x03\x01\x01a\x00\x02\x00\x00\x00"));
    assert!(!probe("packed", b"\x01t\x03\xFF\xFF\xFF\xFF\x0F"));
}
