//! The speed of `gj compare` against one `gj solve --optimum` process for each instance, and its memory.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread;
use std::time::Instant;

const INSTANCES: usize = 100_000;
/// The number of instances in the smaller run, whose memory is compared with that of the full run.
const FEWER_INSTANCES: usize = 10_000;
/// A process for each of all the instances would take minutes, so only this many are timed.
const SAMPLE: usize = 1_000;
const TARGET_SPEED_UP: f64 = 20.0;

fn gj(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gj"));
    command.args(arguments.split(' '));
    command
}

fn generated(count: usize) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("layered-{count}.jsonl"));
    let mut command = gj(&format!("generate --shape layered --processors 3 --tasks 16 --count {count}"));
    let file = File::create(&path).expect("the folder is writable");
    assert!(command.stdout(file).status().expect("gj starts").success());
    path
}

/// The microseconds that `gj compare` takes for each instance. Its rows go to a file.
fn time_of_compare(file: &Path, options: &str) -> f64 {
    let rows = file.with_extension("csv");
    let mut command = gj(format!("compare {options}").trim_end());
    command.arg(file).stdout(File::create(&rows).expect("the folder is writable"));
    let start = Instant::now();
    assert!(command.status().expect("gj starts").success());
    let elapsed = start.elapsed();
    assert_eq!(fs::read_to_string(rows).expect("gj wrote the rows").lines().count(), 1 + INSTANCES);
    elapsed.as_secs_f64() * 1e6 / INSTANCES as f64
}

/// The microseconds that a process of its own takes for each instance. The processes run one after another.
fn time_of_processes(file: &Path) -> f64 {
    let text = fs::read_to_string(file).expect("gj wrote the instances");
    let sample: Vec<&str> = text.lines().step_by(INSTANCES / SAMPLE).collect();
    let start = Instant::now();
    for line in &sample {
        let mut command = gj("solve - --optimum --json");
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::null()).spawn().expect("gj starts");
        child.stdin.take().expect("the input is piped").write_all(line.as_bytes()).expect("gj reads its input");
        assert!(child.wait().expect("gj ends").success());
    }
    start.elapsed().as_secs_f64() * 1e6 / sample.len() as f64
}

/// The peak resident megabytes of `gj compare`, on systems with Linux's /proc. The input stays open after the last
/// instance, so that gj is still alive when its last row has been read.
fn peak_megabytes(file: &Path, count: usize) -> Option<f64> {
    let mut child = gj("compare -").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("gj starts");

    let rows = BufReader::new(child.stdout.take().expect("the output is piped")).lines();
    let mut input = child.stdin.as_ref().expect("the input is piped");
    thread::scope(|scope| {
        scope.spawn(|| io::copy(&mut File::open(file)?, &mut input));
        assert_eq!(rows.take(1 + count).count(), 1 + count);
    });
    let status = fs::read_to_string(format!("/proc/{}/status", child.id()));
    // Waiting closes the input.
    assert!(child.wait().expect("gj ends").success());
    let status = status.ok()?;
    let kibibytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB"))?;
    Some(kibibytes.trim().parse::<f64>().ok()? * 1024.0 / 1e6)
}

pub fn report() {
    let file = generated(INSTANCES);
    let baseline = time_of_processes(&file);
    println!("| {INSTANCES} instances of 16 tasks | Time for each | Speed-up (target {TARGET_SPEED_UP}×) |");
    println!("|---|--:|--:|");
    println!("| A `gj solve --optimum` process for each, timed on {SAMPLE} | {baseline:.0} µs | |");
    for (name, options) in [("one thread", "--threads 1"), ("all cores", "")] {
        let time = time_of_compare(&file, options);
        println!("| `gj compare` on {name} | {time:.0} µs | {:.1}× |", baseline / time);
    }
    println!("\n| Instances | Peak memory of `gj compare` |\n|--:|--:|");
    for (file, count) in [(generated(FEWER_INSTANCES), FEWER_INSTANCES), (file, INSTANCES)] {
        let peak = peak_megabytes(&file, count).map_or("not measured".into(), |peak| format!("{peak:.1} MB"));
        println!("| {count} | {peak} |");
    }
}
