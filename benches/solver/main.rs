//! The native solver against its targets, as Markdown tables: `cargo bench --bench solver`.
//!
//! `GJ_BENCH` may name a folder with dated-N.json and makespan-N.json for N = 1000, 2000 and 10000,
//! and their answers in large.tsv. Otherwise similar instances are generated. Every instance goes to
//! target/bench/NAME.json, and the solving times in milliseconds to target/bench/native.json.

mod generate;
mod measure;
mod suite;

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use garey_johnson::algorithm::due_dates::three_loops;
use garey_johnson::algorithm::{Problem, Solution, shift};
use garey_johnson::figure::layout;
use garey_johnson::model::limits;
use garey_johnson::{Instance, formats, solve};

use suite::{Case, KINDS};

#[derive(Clone, Copy)]
enum SpeedTarget {
    AtLeast(f64),
    AtMost(f64),
}

fn report(what: &str, target: SpeedTarget, measured: f64, unit: &str, detail: &str) {
    let (words, limit, is_met) = match target {
        SpeedTarget::AtLeast(limit) => ("at least", limit, measured >= limit),
        SpeedTarget::AtMost(limit) => ("at most", limit, measured <= limit),
    };
    let (decimals, verdict) = (if measured < 10.0 { 2 } else { 0 }, if is_met { "met" } else { "MISSED" });
    println!("| {what} | {words} {limit}{unit} | {measured:.decimals$}{unit} | {detail} | {verdict} |");
}

/// The paper's method from start to finish. It keeps the last trace that works, to save a run.
fn solve_by_three_loops(instance: &Instance) -> Option<Solution> {
    let problem = Problem::new(instance);
    let shift::ShiftRange { fails, works } = shift::paper_range(instance, &problem.release)?;
    let mut best = None;
    let delta = shift::bisect(fails, works, |delta| {
        let trace = three_loops(&problem, delta);
        trace.failure.is_none().then(|| best = Some(trace)).is_some()
    });
    Solution::from_trace(&problem, &best.unwrap_or_else(|| three_loops(&problem, delta)))
}

fn against_three_loops(Case { name, instance, .. }: &Case, target: f64) {
    let mut answer = None;
    let slow = measure::once(|| answer = solve_by_three_loops(instance));
    assert!(answer == solve(instance), "the two methods disagree on {name}");
    let fast = measure::fastest(|| solve(instance));
    let what = format!("Speed on {name}, against the three loops with bisection");
    report(&what, SpeedTarget::AtLeast(target), slow / fast, "×", &format!("{fast:.2} ms and {slow:.0} ms"));
}

fn compare(what: &str, instance: &Instance, reference: &Instance, max: f64) {
    let [time, base] = measure::solve_in_turns([instance, reference]);
    report(what, SpeedTarget::AtMost(max), time / base, "×", &format!("{time:.2} ms and {base:.2} ms"));
}

fn with_dates(instance: &Instance, change: impl Fn(i64) -> i64) -> Instance {
    let changed = instance.with_tasks(|tasks| {
        tasks.iter_mut().for_each(|task| (task.release, task.due) = (change(task.release), change(task.due)))
    });
    changed.expect("the dates stay within the limits")
}

fn with_large_dates(Case { name, instance, .. }: &Case) {
    let latest = instance.tasks().iter().map(|task| task.release).fold(0, i64::max);
    let limit = *limits::RELEASE.end();
    let moved = with_dates(instance, |date| date + limit - latest);
    compare(&format!("Time on {name} with its dates moved to 10⁹"), &moved, instance, 1.5);
    if latest > 0 {
        let spread = with_dates(instance, |date| date * (limit / latest));
        compare(&format!("Time on {name} with its dates spread over 10⁹"), &spread, instance, 1.5);
    }
}

fn memory(Case { name, file, .. }: &Case) {
    let what = format!("Peak memory of `gj solve` on {name}");
    match measure::peak_megabytes(file) {
        Some(peak) => report(&what, SpeedTarget::AtMost(100.0), peak, " MB", "resident set"),
        None => println!("| {what} | | | needs gj and /proc | not measured |"),
    }
}

fn targets(cases: &[Case]) {
    let named = |name: &str| cases.iter().find(|case| case.name == name).expect("the suite has this case");
    let sized = |kind: &str, size: usize| named(&format!("{kind}-{size}"));
    println!("| What | Target | Measured | From | Result |\n|---|---|---|---|---|");
    against_three_loops(sized("dated", 2000), 3000.0);
    against_three_loops(sized("makespan", 2000), 1000.0);
    for kind in KINDS {
        let what = format!("Time on {kind}-10000, against {kind}-1000");
        compare(&what, &sized(kind, 10_000).instance, &sized(kind, 1000).instance, 40.0);
    }
    for kind in KINDS {
        with_large_dates(sized(kind, 1000));
        with_large_dates(sized(kind, 10_000));
    }
    ["dated-10000", "makespan-10000", "family"].map(named).into_iter().for_each(memory);
}

/// Returns each case's solving time.
fn stages(cases: &[Case]) -> BTreeMap<&str, f64> {
    println!("| Instance | Tasks | Arcs | Import (ms) | Layout (ms) | Solving (ms) |\n|---|--:|--:|--:|--:|--:|");
    let mut times = BTreeMap::new();
    for Case { name, instance, file } in cases {
        let bytes = fs::read(file).expect("the file was just written");
        let import = measure::fastest(|| formats::read(&bytes).expect("the file is valid"));
        let layout = measure::fastest(|| layout::tidy(instance));
        let solving = measure::fastest(|| solve(instance));
        let (tasks, arcs) = (instance.tasks().len(), instance.graph().arc_count());
        println!("| {name} | {tasks} | {arcs} | {import:.2} | {layout:.2} | {solving:.2} |");
        times.insert(name.as_str(), solving);
    }
    times
}

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let folder = std::env::var_os("GJ_BENCH").filter(|folder| !folder.is_empty()).map(PathBuf::from);
    match &folder {
        Some(folder) => println!("All {} answers in large.tsv hold.\n", suite::check_answers(folder)),
        None => println!("The instances are generated, as GJ_BENCH is not set.\n"),
    }
    let mut cases = suite::sized(folder.as_deref());
    cases.extend(suite::stress());
    suite::write_wide_layers();
    targets(&cases);
    println!();
    let times = serde_json::to_string_pretty(&stages(&cases)).expect("the times are finite");
    fs::write(suite::output_folder().join("native.json"), times + "\n").expect("the output folder is writable");
}
