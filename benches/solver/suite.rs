//! The instances that are measured, and the files that they come from and go to.

use std::fs;
use std::path::{Path, PathBuf};

use fastrand::Rng;
use garey_johnson::{Instance, formats, solve};

use crate::generate;

pub const KINDS: [&str; 2] = ["dated", "makespan"];

pub struct Case {
    pub name: String,
    pub instance: Instance,
    /// The instance as JSON, in the output folder.
    pub file: PathBuf,
}

impl Case {
    fn new(name: &str, instance: Instance) -> Self {
        let file = output_folder().join(format!("{name}.json"));
        fs::write(&file, formats::json::write(&instance.clone().into())).expect("the output folder is writable");
        Self { name: name.into(), instance, file }
    }
}

pub fn output_folder() -> PathBuf {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/bench");
    fs::create_dir_all(&folder).expect("the output folder can be made");
    folder
}

fn contents(file: &Path) -> String {
    fs::read_to_string(file).unwrap_or_else(|error| panic!("{}: {error}", file.display()))
}

fn read(file: &Path) -> Instance {
    let import = formats::read(contents(file).as_bytes());
    import.unwrap_or_else(|error| panic!("{}: {error}", file.display())).document.instance
}

/// Panics unless every row of the folder's large.tsv has the solver's answers. Returns the number of rows.
pub fn check_answers(folder: &Path) -> usize {
    let table = contents(&folder.join("large.tsv"));
    let rows: Vec<_> = table.lines().skip(1).filter_map(|row| row.split_once('\t')).collect();
    assert!(!rows.is_empty(), "large.tsv has no answers");
    for (file, expected) in &rows {
        let solution = solve(&read(&folder.join(file))).expect("there are tasks");
        let found = format!("{}\t{}\t{}", solution.delta, solution.lmax, solution.modified_due.iter().sum::<i64>());
        assert_eq!(found, *expected, "Δ*, Lmax and the sum of the modified due dates of {file}");
    }
    rows.len()
}

/// Both kinds at 100 to 10,000 tasks. A folder supplies those from 1,000 tasks up.
pub fn sized(folder: Option<&Path>) -> Vec<Case> {
    let mut cases = Vec::new();
    for (kind, make) in KINDS.into_iter().zip([generate::dated, generate::makespan]) {
        for size in [100, 1000, 2000, 10_000] {
            let name = format!("{kind}-{size}");
            let instance = match folder {
                Some(folder) if size >= 1000 => read(&folder.join(format!("{name}.json"))),
                _ => make(&mut Rng::with_seed(size as u64), size),
            };
            cases.push(Case::new(&name, instance));
        }
    }
    cases
}

/// Shapes that each strain a different part of the program.
pub fn stress() -> Vec<Case> {
    let rng = &mut Rng::with_seed(1);
    vec![
        Case::new("dense", generate::dense(rng, 5000, 1_000_000)),
        Case::new("chain", generate::chain(20_000, 0)),
        Case::new("chain-with-slack", generate::chain(20_000, 10_000)),
        Case::new("independent", generate::independent(rng, 20_000)),
        Case::new("family", generate::family(10_000)),
        Case::new("tangled", generate::tangled(rng, 20_000, 4)),
        Case::new("layered", generate::layered(rng, 10_000)),
    ]
}

/// Only for benches/cp_sat.py, where no folder supplies its layered graphs.
pub fn write_wide_layers() {
    for seed in generate::STALLING_SEEDS {
        Case::new(&format!("wide-layers-{seed}"), generate::wide_layers(seed));
    }
}
