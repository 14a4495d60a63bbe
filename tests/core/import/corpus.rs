//! Imports public task graphs, which are not stored in this repository.

use std::path::{Path, PathBuf};
use std::{env, fs};

use garey_johnson::formats::read;

#[test]
#[ignore = "needs the corpus in ../shared/corpus or $GJ_CORPUS"]
fn every_corpus_file_has_its_known_counts() {
    let beside_the_project = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/corpus");
    let folder = env::var_os("GJ_CORPUS").map_or_else(beside_the_project, PathBuf::from);
    let counts = fs::read_to_string(folder.join("counts.tsv")).unwrap();
    assert!(counts.lines().count() > 1);
    for line in counts.lines().skip(1) {
        let [file, tasks, arcs, ..] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let import = read(&fs::read(folder.join(file)).unwrap()).unwrap_or_else(|error| panic!("{file}: {error}"));
        let instance = &import.document.instance;
        let found = (instance.tasks().len(), instance.graph().arc_count());
        assert_eq!(found, (tasks.parse().unwrap(), arcs.parse().unwrap()), "{file}");
        assert!(instance.tasks().iter().all(|task| (task.release, task.due) == (0, 0)), "{file}");
        assert!(import.notes.iter().any(|note| note.to_string().contains("dates are 0")), "{file}");
    }
}
