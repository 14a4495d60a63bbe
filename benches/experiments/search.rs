//! How long the exact search takes to prove the optimum of hard instances.
//!
//! `GJ_BENCH` may name a folder with stalls.jsonl and layers.jsonl, which have the form of tests/vectors/hard.jsonl.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use garey_johnson::explore::optimum;
use garey_johnson::formats::json;
use garey_johnson::{Instance, solve};
use serde_json::Value;

use crate::dense::DenseLayers;

const TARGET: Duration = Duration::from_secs(2);
const SEEDS: u64 = 10;
const SHAPES: [DenseLayers; 4] = [
    DenseLayers { width: 40, layers: 2, predecessors: 15, processors: 27 },
    DenseLayers { width: 48, layers: 2, predecessors: 17, processors: 32 },
    DenseLayers { width: 30, layers: 3, predecessors: 10, processors: 20 },
    DenseLayers { width: 24, layers: 4, predecessors: 6, processors: 16 },
];

/// The time to a proof, or `None` if there is none within the target. Panics if a known optimum is contradicted.
fn time_to_prove(instance: &Instance, known: Option<i64>) -> Option<Duration> {
    let start = Instant::now();
    let solution = solve(instance).expect("there are tasks");
    let bounds = optimum::prove(instance, &solution, &mut |_| {
        if start.elapsed() < TARGET { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    assert!(known.is_none_or(|optimum| (bounds.lower..=bounds.upper).contains(&optimum)), "{instance:?}");
    bounds.proved().map(|_| start.elapsed())
}

fn print_row(name: &str, times: impl Iterator<Item = Option<Duration>>) {
    let mut times: Vec<Option<Duration>> = times.collect();
    times.sort_by_key(|time| time.unwrap_or(Duration::MAX));
    let written = |index: usize| match times[index] {
        Some(time) => format!("{:.1} ms", time.as_secs_f64() * 1e3),
        None => format!("over {} s", TARGET.as_secs()),
    };
    let (count, proved) = (times.len(), times.iter().flatten().count());
    println!("| {name} | {proved} of {count} | {} | {} |", written(count / 2), written(count - 1));
}

fn print_file(file: &Path) {
    let Ok(text) = std::fs::read_to_string(file) else { return };
    let times = text.lines().map(|line| {
        let vector: Value = serde_json::from_str(line).expect("each line is JSON");
        let import = json::read(&vector["instance"].to_string()).expect("each line has an instance");
        time_to_prove(&import.document.instance, vector["expect"]["optimum"].as_i64())
    });
    print_row(&file.file_name().unwrap_or_default().to_string_lossy(), times);
}

pub fn report() {
    println!("| Instances | Proved within {} s | Median | Longest |\n|---|--:|--:|--:|", TARGET.as_secs());
    print_file(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/vectors/hard.jsonl"));
    if let Some(folder) = std::env::var_os("GJ_BENCH").map(PathBuf::from) {
        print_file(&folder.join("layers.jsonl"));
        print_file(&folder.join("stalls.jsonl"));
    }
    for shape @ DenseLayers { width, layers, predecessors, processors } in SHAPES {
        let name = format!("{layers} layers of {width}, {predecessors} predecessors each, m = {processors}");
        print_row(&name, (0..SEEDS).map(|seed| time_to_prove(&shape.build(seed), None)));
    }
}
