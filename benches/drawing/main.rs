//! The drawing of graphs against that of Graphviz's `dot`, as Markdown tables: `cargo bench --bench drawing`.
//!
//! `GJ_CORPUS` may name a folder whose counts.tsv lists files with their numbers of tasks. Otherwise the graphs are
//! generated. Each goes to target/bench/drawing/, with both of its drawings.

#[allow(dead_code, reason = "the solver's benchmark uses the rest")]
#[path = "../solver/generate.rs"]
mod generate;
mod picture;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use fastrand::Rng;
use garey_johnson::formats::{self, json};
use garey_johnson::{Instance, Task};

use picture::Picture;

const MAX_TASKS: usize = 300;
/// Linux counts processor time in ticks of this length, so a command is repeated for many of them.
const MILLISECONDS_PER_TICK: f64 = 10.0;
const MIN_MILLISECONDS: f64 = 500.0;

fn corpus(folder: &Path) -> Vec<(String, Instance)> {
    let counts = fs::read_to_string(folder.join("counts.tsv")).expect("the corpus has its counts.tsv");
    let mut graphs = Vec::new();
    for row in counts.lines().skip(1) {
        let cells: Vec<&str> = row.split('\t').collect();
        if cells[1].parse::<usize>().expect("the second column counts tasks") <= MAX_TASKS {
            let bytes = fs::read(folder.join(cells[0])).expect("the corpus has the files that it lists");
            let name = cells[0].rsplit('/').next().unwrap_or_default().to_owned();
            graphs.push((name, formats::read(&bytes).expect("the file can be read").document.instance));
        }
    }
    graphs
}

fn generated() -> Vec<(String, Instance)> {
    let mut rng = Rng::with_seed(16);
    let mut graphs = Vec::new();
    for size in [10, 20, 40, 80, 150, MAX_TASKS] {
        graphs.push((format!("local-{size}"), generate::makespan(&mut rng, size)));
        graphs.push((format!("scattered-{size}"), generate::dense(&mut rng, size, size * 3 / 2)));
    }
    graphs
}

/// The processor time of all the commands that have ended so far.
fn milliseconds_of_children() -> f64 {
    const USER_AND_SYSTEM_TIME: std::ops::Range<usize> = 13..15;
    let status = fs::read_to_string("/proc/self/stat").expect("timing needs Linux's /proc");
    let fields: Vec<&str> = status.rsplit(')').next().unwrap_or_default().split_whitespace().collect();
    let ticks = fields[USER_AND_SYSTEM_TIME].iter().map(|field| field.parse::<f64>().expect("it is a number"));
    ticks.sum::<f64>() * MILLISECONDS_PER_TICK
}

/// Runs a command, and returns its output and the milliseconds of processor time for one run.
fn run(command: &mut Command) -> (String, f64) {
    let start = milliseconds_of_children();
    let mut runs = 0.0;
    loop {
        let output = command.output().expect("the command starts");
        assert!(output.status.success(), "{command:?} failed");
        runs += 1.0;
        let spent = milliseconds_of_children() - start;
        if spent >= MIN_MILLISECONDS {
            return (String::from_utf8(output.stdout).expect("the output is text"), spent / runs);
        }
    }
}

struct Score {
    crossings: usize,
    through_tasks: usize,
    milliseconds: f64,
}

impl Score {
    fn of(picture: &Picture, instance: &Instance, milliseconds: f64) -> Self {
        let counts = (instance.tasks().len(), instance.graph().arc_count());
        assert_eq!((picture.tasks.len(), picture.arcs.len()), counts, "a task or an arc is not drawn");
        Self { crossings: picture.crossings(), through_tasks: picture.arcs_through_tasks(), milliseconds }
    }
}

struct Comparison {
    ours: Score,
    dots: Score,
}

fn compare(name: &str, instance: &Instance) -> Comparison {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/bench/drawing");
    fs::create_dir_all(&folder).expect("the folder is writable");
    let save = |ending: &str, content: &str| {
        let path = folder.join(format!("{name}.{ending}"));
        fs::write(&path, content).expect("the folder is writable");
        path
    };
    let nodes = (0..instance.tasks().len()).map(|task| format!("{task};\n"));
    let arcs = instance.graph().arcs().map(|(from, to)| format!("{from} -> {to};\n"));
    let for_dot = save("dot", &format!("digraph {{\n{}}}\n", nodes.chain(arcs).collect::<String>()));
    let for_gj = save("json", &json::write(&instance.clone().into()));

    let mut gj = Command::new(option_env!("CARGO_BIN_EXE_gj").unwrap_or("gj"));
    let (svg, our_time) = run(gj.arg("convert").arg(for_gj).args(["--to", "svg", "--view", "plain-graph"]));
    let (plain, dots_time) = run(Command::new("dot").args(["-Tplain", "-Grankdir=LR", "-Nshape=circle"]).arg(for_dot));
    save("svg", &svg);
    save("plain", &plain);
    Comparison {
        ours: Score::of(&Picture::of_svg(&svg), instance, our_time),
        dots: Score::of(&Picture::of_dot(&plain), instance, dots_time),
    }
}

fn print_row(name: &str, instance: &Instance, Comparison { ours, dots }: &Comparison) {
    let (tasks, arcs) = (instance.tasks().len(), instance.graph().arc_count());
    let counts = [tasks, arcs, ours.through_tasks, dots.through_tasks, ours.crossings, dots.crossings];
    let counts = counts.map(|count| count.to_string()).join(" | ");
    println!("| {name} | {counts} | {:.1} | {:.1} |", ours.milliseconds, dots.milliseconds);
}

fn print_targets(all: &[Comparison]) {
    let report = |what: &str, target: &str, measured: String, is_met: bool| {
        println!("| {what} | {target} | {measured} | {} |", if is_met { "met" } else { "MISSED" });
    };
    let mean =
        |ratio: fn(&Comparison) -> f64| (all.iter().map(|one| ratio(one).ln()).sum::<f64>() / all.len() as f64).exp();
    let through_tasks: usize = all.iter().map(|one| one.ours.through_tasks).sum();
    let crossings = mean(|one| (one.ours.crossings + 1) as f64 / (one.dots.crossings + 1) as f64);
    let time = |one: &Comparison| one.ours.milliseconds / one.dots.milliseconds;
    let worst_time = all.iter().map(time).fold(0.0, f64::max);
    println!("| What | Target | Measured | Result |\n|---|---|---|---|");
    report("Arcs through a task that is not theirs", "none", through_tasks.to_string(), through_tasks == 0);
    report("Crossings against `dot`, geometric mean", "at most 1×", format!("{crossings:.2}×"), crossings <= 1.0);
    report("Time against `dot`, geometric mean", "under 1×", format!("{:.2}×", mean(time)), mean(time) < 1.0);
    report("Time against `dot`, at worst", "under 1×", format!("{worst_time:.2}×"), worst_time < 1.0);
}

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let graphs = match std::env::var_os("GJ_CORPUS").filter(|folder| !folder.is_empty()) {
        Some(folder) => corpus(&PathBuf::from(folder)),
        None => {
            println!("The graphs are generated, as GJ_CORPUS is not set.\n");
            generated()
        }
    };
    println!("| Graph | Tasks | Arcs | Through a task | In `dot` | Crossings | In `dot` | Time (ms) | In `dot` |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    let lone_task = Instance::new(1, vec![Task::new("a", 0, 0)], Vec::new()).expect("it is valid");
    print_row("Starting up", &lone_task, &compare("lone-task", &lone_task));
    let mut all = Vec::new();
    for (name, instance) in &graphs {
        let comparison = compare(name, instance);
        print_row(name, instance, &comparison);
        all.push(comparison);
    }
    println!();
    print_targets(&all);
}
