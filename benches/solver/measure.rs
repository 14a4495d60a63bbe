//! Clocks and memory gauges.

use std::hint::black_box;
use std::io::Read;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use garey_johnson::{Instance, solve};

const MIN_ROUNDS: usize = 3;
const MIN_DURATION: Duration = Duration::from_millis(400);

/// The milliseconds that one run takes.
pub fn once<T>(job: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(job());
    start.elapsed().as_secs_f64() * 1e3
}

/// Returns the minimum of each time that `round` reports, because other work on the machine can only add to a time.
fn min_of_rounds<const N: usize>(mut round: impl FnMut() -> [f64; N]) -> [f64; N] {
    let (start, mut rounds, mut least) = (Instant::now(), 0, [f64::INFINITY; N]);
    while rounds < MIN_ROUNDS || start.elapsed() < MIN_DURATION {
        least.iter_mut().zip(round()).for_each(|(least, time)| *least = least.min(time));
        rounds += 1;
    }
    least
}

/// The milliseconds of the fastest of several runs.
pub fn fastest<T>(job: impl Fn() -> T) -> f64 {
    min_of_rounds(|| [once(&job)])[0]
}

/// Returns the fastest solving time of each instance. The runs alternate, so that a busy period slows both equally.
pub fn solve_in_turns(instances: [&Instance; 2]) -> [f64; 2] {
    min_of_rounds(|| instances.map(|instance| once(|| solve(black_box(instance)))))
}

/// The peak resident megabytes of `gj solve --json`, on systems with Linux's /proc.
///
/// The answer must be too large for a pipe. Then gj has done all its work by the first byte, and
/// stays alive until the rest has been read.
pub fn peak_megabytes(file: &Path) -> Option<f64> {
    let mut command = Command::new(option_env!("CARGO_BIN_EXE_gj")?);
    let mut gj = command.args(["solve", "--json"]).arg(file).stdout(Stdio::piped()).spawn().expect("gj starts");
    gj.stdout.as_mut().expect("the output is piped").read_exact(&mut [0]).expect("gj answers");
    let status = std::fs::read_to_string(format!("/proc/{}/status", gj.id()));
    assert!(gj.wait_with_output().expect("gj ends").status.success(), "gj failed on {}", file.display());
    let status = status.ok()?;
    let kibibytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB"))?;
    Some(kibibytes.trim().parse::<f64>().ok()? * 1024.0 / 1e6)
}
