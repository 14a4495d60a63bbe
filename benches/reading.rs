//! How the time to read each kind of file grows with its size: `cargo bench --bench reading`.

use std::time::Instant;

use garey_johnson::formats::input::shown_table::ImportOptions;
use garey_johnson::formats::{Reading, inspect};

const USUAL_TASKS: usize = 1000;
/// The maximum growth in time for ten times the input. Linear time gives 10, and the rest allows for caches and hash
/// tables.
const MAX_GROWTH: f64 = 15.0;
const RUNS: usize = 5;

/// A name, and the file with this many tasks.
type FileKind = (&'static str, fn(usize) -> String);

/// Each task but the first follows the one at half its number.
fn each(count: usize, part: impl Fn(usize, usize) -> String) -> String {
    (1..count).map(|task| part(task, task / 2)).collect()
}

const KINDS: [FileKind; 14] = [
    ("A column for each task", |count| {
        let row = |cell: fn(usize, usize) -> String| each(count, cell);
        let (names, dates) = (row(|task, _| format!(",t{task}")), row(|task, _| format!(",{task}")));
        format!("task,t0{names}\ndue,0{dates}\npred,{}\n", row(|_, before| format!(",t{before}")))
    }),
    ("Mermaid", |count| {
        let subgraph = |task, before| format!("subgraph s{task}\n t{before} -->|then| t{task}([Task {task}])\nend\n");
        format!("flowchart LR\n{}", each(count, subgraph))
    }),
    ("Markdown", |count| {
        let rows = each(count, |task, before| format!("| **t{task}** | `t{before}` |\n"));
        format!("# Plan\n\n| task | after |\n|-|-|\n| t0 | |\n{rows}\nThe end.\n")
    }),
    ("LaTeX", |count| {
        let rows = each(count, |task, before| format!("$T_{{{task}}}$ & $T_{{{before}}}$ \\\\ \\hline\n"));
        format!("\\begin{{tabular}}{{ll}}\ntask & pred \\\\ T0 & \\\\\n{rows}\\end{{tabular}}\n")
    }),
    ("Aligned columns", |count| {
        format!(
            "task    due     pred\nt0      0\n{}",
            each(count, |task, before| format!("t{task:<7}{task:<8}t{before}\n"))
        )
    }),
    // It has a hundred cells for each task of the other kinds.
    ("Matrix", |count| {
        let side = (100 * count).isqrt();
        let cell = |from: usize, to: usize| if to > 0 && from == to / 2 { "1 " } else { "0 " };
        (0..side).map(|from| (0..side).map(|to| cell(from, to)).collect::<String>() + "\n").collect()
    }),
    ("Pairs", |count| each(count, |task, before| format!("t{before} t{task}\n"))),
    ("Tuples", |count| format!("[{}]", each(count, |task, before| format!("({before}, {task}), ")))),
    ("Lists", |count| each(count, |task, before| format!("t{task}: t{before}\n"))),
    ("A row for each predecessor", |count| {
        format!("task,pred\nt,\nt0,\n{}", each(count, |task, before| format!("t{task},t\nt{task},t{before}\n")))
    }),
    ("Lags", |count| format!("id,pred\n0,\n{}", each(count, |task, before| format!("{task},{before}FS+2 days\n")))),
    ("Node-link JSON", |count| {
        let nodes = each(count, |task, _| format!(r#", {{"id": {task}, "deadline": {task}}}"#));
        let links = each(count, |task, before| format!(r#"{{"source": {before}, "target": {task}}}, "#));
        format!(r#"{{"nodes": [{{"id": 0}}{nodes}], "links": [{}]}}"#, links.trim_end_matches([',', ' ']))
    }),
    ("A dictionary of lists", |count| {
        format!(r#"{{"t0": []{}}}"#, each(count, |task, before| format!(r#", "t{task}": ["t{before}"]"#)))
    }),
    ("A refusal with its offers", |count| each(count, |task, before| format!("{task},x,{},{before}\n", task % 7 + 1))),
];

/// The fastest of a few runs.
fn milliseconds(text: &str) -> f64 {
    let run = |_| {
        let start = Instant::now();
        let reading = inspect(text.as_bytes(), &ImportOptions::default());
        let time = start.elapsed().as_secs_f64() * 1000.0;
        let has_offers = matches!(&reading, Reading::Preview(preview) if !preview.offers.is_empty());
        assert!(has_offers || reading.outcome().is_ok(), "the file is not read: {text:.80}");
        time
    };
    (0..RUNS).map(run).fold(f64::INFINITY, f64::min)
}

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    println!("| Kind | {USUAL_TASKS} tasks (ms) | Ten times that (ms) | Growth | At most {MAX_GROWTH}× |");
    println!("|---|--:|--:|--:|---|");
    for (name, file) in KINDS {
        let [usual, large] = [USUAL_TASKS, 10 * USUAL_TASKS].map(|count| milliseconds(&file(count)));
        let verdict = if large <= MAX_GROWTH * usual { "met" } else { "MISSED" };
        println!("| {name} | {usual:.1} | {large:.1} | {:.1}× | {verdict} |", large / usual);
    }
}
