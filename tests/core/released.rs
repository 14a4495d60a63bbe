//! Links, files and drafts as released. Never edit a sample: add a folder for each new version.

use garey_johnson::formats::link::{Mode, View};
use garey_johnson::formats::read;
use garey_johnson::model::{Document, Point, Ties};
use garey_johnson::story::{Chapter, CodeLine};
use garey_johnson::{Instance, Task};

use crate::cases::{numbered_scene, sources, story_of};

fn expected(ties: Ties) -> Document {
    let tasks = vec![
        Task::new("tâche", 0, 3),
        Task::new("任务 🙂", 1_000_000_000, -5),
        Task::new("=1+1, <b>", 2, 2_000_000_000),
    ];
    let instance = Instance::new(2, tasks, vec![(0, 1), (2, 1)]).unwrap();
    let positions = vec![Some(Point { x: -40, y: 80 }), Some(Point { x: 300, y: 0 }), None];
    Document::new("Sample & more".into(), instance, positions).unwrap().with_ties(ties)
}

#[test]
fn every_released_sample_opens_without_loss() {
    let samples = sources("tests/samples/1");
    assert_eq!(samples.len(), 14);
    for (path, text) in samples {
        let name = path.rsplit('/').next().unwrap();
        // The heading is read by www/storage.js, which the browser tests give this sample.
        let file = if name.starts_with("draft") { text.split_once('\n').unwrap().1 } else { &text };
        let import = read(file.as_bytes()).unwrap_or_else(|error| panic!("{path}: {error}"));
        let ties = match name {
            "share-best.txt" => Ties::Best,
            "share-worst.txt" => Ties::Worst,
            "share-random.txt" => Ties::Random(7),
            "share-custom.txt" | "custom-ties.json" => Ties::Custom(vec![2, 0, 1].into()),
            _ => Ties::InstanceOrder,
        };
        if name == "example.txt" {
            assert_eq!(
                import.view,
                View {
                    at: crate::cases::step_number(28, 0),
                    mode: Mode::Present,
                    practice: true,
                    origin: Some(10),
                    ..View::default()
                }
            );
            let scene = numbered_scene(&story_of(&import.document), 28);
            assert_eq!(
                (scene.chapter, scene.code_line),
                (Chapter::Decomposition, CodeLine::LookAtTau),
                "step numbers have moved"
            );
        } else {
            assert_eq!(import.document, expected(ties), "{path}");
        }
    }
}

#[test]
fn the_manuals_smallest_failing_instances_have_the_stated_results() {
    let manual = sources("docs").into_iter().find(|(path, _)| path.ends_with("exploring.md")).unwrap().1;
    let rows: Vec<&str> = manual.lines().filter(|line| line.contains("`#g=")).collect();
    assert_eq!(rows.len(), 12);
    for row in rows {
        let cells: Vec<&str> = row.split('|').map(|cell| cell.trim().trim_matches('`')).collect();
        let instance = read(cells[5].as_bytes()).unwrap().document.instance;
        let solution = garey_johnson::solve(&instance).unwrap();
        let gap = solution.lmax - garey_johnson::explore::optimum::within(&instance, &solution, 1000).proved().unwrap();
        assert_eq!(
            [gap as usize, instance.processors(), instance.tasks().len()].map(|value| value.to_string()),
            cells[1..4]
        );
    }
}
