//! The timeline: replaying it gives the solver's result, and it says the right things.

use garey_johnson::algorithm::due_dates::Window;
use garey_johnson::algorithm::list::worst_without_arcs;
use garey_johnson::formats::examples;
use garey_johnson::proof::families::Family;
use garey_johnson::story::Chapter;
use garey_johnson::story::{Inspection, Mark, Phase, Status, Step, Story, Viewpoint};
use serde_json::{Value, json};

use crate::cases::{assorted, named, scene_at, story_of, vectors};
use crate::definition::Definition;

/// Starts from the typed instance and applies only what each step reports.
fn replay(story: &Story) -> Value {
    let tasks = story.instance.tasks();
    let id = |task: usize| tasks[task].id.as_str();
    let mut release: Vec<i64> = tasks.iter().map(|task| task.release).collect();
    let (mut due, mut completion, mut chain) = (Vec::new(), vec![0; tasks.len()], Vec::<Value>::new());
    let (mut delta, mut range) = (None, None);
    for (index, &step) in story.steps.iter().enumerate() {
        // A proof may go back to the dates before its claim.
        if step.is_in_proof() {
            continue;
        }
        let scene = scene_at(story, index);
        match step {
            Step::Push { task, by } => release[task] = release[by] + 1,
            Step::Probe(probe) => {
                assert_eq!(range.unwrap_or((probe.fails, probe.works)), (probe.fails, probe.works));
                let processors = story.instance.processors();
                let is_overloaded = |due: &[i64]| worst_without_arcs(processors, &release, due).unwrap().1 > 0;
                let has_room = !is_overloaded(scene.known.due.as_ref().unwrap())
                    && scene.known.due.as_ref().unwrap().iter().zip(&release).all(|(due, release)| due > release);
                range = Some(if has_room { (probe.fails, probe.delta) } else { (probe.delta, probe.works) });
            }
            Step::ShiftFound => {
                delta = scene.known.delta;
                assert!(range.is_none_or(|(fails, works)| works - fails == 1 && Some(works) == delta));
            }
            Step::Shifted => due = tasks.iter().map(|task| task.due + delta.unwrap()).collect(),
            Step::Reduce(_) => {
                let shown = scene.window().unwrap();
                due[shown.window.task] =
                    shown.window.end - shown.competitors.size().div_ceil(story.instance.processors()) as i64;
            }
            Step::Fill(_) => {
                scene.marks.tasks_with(Mark::Focus).for_each(|task| completion[task] = scene.known.slot.unwrap())
            }
            Step::Decompose { decomposition, phase: Phase::Begin, .. } if story.has_delay() => {
                let task = id(scene.marks.tasks_with(Mark::Focus).next().unwrap());
                chain.push(json!({"task": task, "sets": [], "next": story.chain[decomposition].next.map(id)}));
            }
            Step::Decompose { decomposition, set, phase: Phase::Gather } if story.has_delay() => {
                let members: Vec<_> =
                    (0..tasks.len()).filter(|&task| scene.known.set_of[task] == Some(set)).map(id).collect();
                let anchor = id(scene.marks.tasks_with(Mark::Focus).next().unwrap());
                chain[decomposition]["sets"]
                    .as_array_mut()
                    .unwrap()
                    .push(json!({"anchor": anchor, "tau": scene.marks.interval.unwrap().start, "tasks": members}));
            }
            _ => {}
        }
        assert_eq!(scene.known.release, release);
        assert!(scene.chapter < Chapter::DueDates || scene.known.due.as_ref() == Some(&due));
        assert!((0..tasks.len()).all(|task| scene.is_placed(story, task) == (completion[task] > 0)));
    }
    json!({"delta": delta, "effective_release": release, "modified_due": due, "completion": completion, "chain": chain})
}

#[test]
fn replaying_the_steps_gives_every_vector() {
    for vector in vectors() {
        let story = story_of(&vector.instance.clone().into());
        assert!(Chapter::ALL.into_iter().all(|chapter| !story.chapter_steps(chapter).is_empty()));
        for (key, value) in replay(&story).as_object().unwrap() {
            assert_eq!(*value, vector.expect[key], "{key} of {}", vector.name);
        }
        let definition = Definition::new(&vector.instance);
        for trace in story.computation.probes.iter().chain([&story.computation.trace]) {
            definition.check(trace).unwrap();
        }
    }
}

#[test]
fn reasons_for_waiting_and_promised_predecessors_are_true() {
    let mut promises = 0;
    for instance in assorted(30, 300) {
        let (story, definition) = (story_of(&instance.clone().into()), Definition::new(&instance));
        let solution = story.solution();
        for slot in solution.schedule.slots() {
            for (task, status) in story.waiting(slot.time) {
                assert!(match status {
                    // The date that it is said to wait for is the one that the graph shows.
                    Status::Unreleased =>
                        (slot.time..=instance.tasks()[task].release).contains(&solution.effective_release[task]),
                    Status::Blocked(before) =>
                        definition.precedes[before][task] && solution.completion(before) >= slot.time,
                    Status::Available => slot.tasks.len() == instance.processors(),
                    Status::Placed => false,
                });
            }
        }
        for (index, step) in story.steps.iter().enumerate() {
            if let Step::Decompose { decomposition, set, phase: Phase::Explain } = *step {
                let scene = scene_at(&story, index);
                let (task, before) = (
                    scene.marks.tasks_with(Mark::Focus).next().unwrap(),
                    scene.marks.tasks_with(Mark::Involved).next().unwrap(),
                );
                assert!(
                    definition.precedes[before][task]
                        && solution.completion(before) == story.chain[decomposition].sets[set].tau
                );
                promises += 1;
            }
        }
    }
    assert!(promises > 200);
}

fn captions(story: &Story) -> String {
    let mut transcript = String::new();
    for step in 0..story.steps.len() {
        let scene = scene_at(story, step);
        let indent = if story.steps[step].is_in_proof() { "    " } else { "" };
        transcript += &format!("{indent}[{}] {}\n", story.step_name(step), scene.caption);
        for line in scene.proof_panel().iter().flat_map(|panel| &panel.lines).filter(|line| line.is_current) {
            transcript += &format!("       {}  |  {}\n", line.formula, line.values.as_ref().unwrap());
        }
    }
    transcript
}

#[test]
fn captions_of_the_examples() {
    // Most captions are the same for every instance, so these three stand for the rest.
    for name in ["worked-example", "two-decompositions", "two-processors"] {
        insta::assert_snapshot!(name, captions(&story_of(&examples::open(name).unwrap())));
    }
}

#[test]
fn any_shift_and_any_window_can_be_inspected() {
    let story = story_of(&examples::open("two-processors").unwrap());
    let look = |step: &str, inspection: Inspection| {
        let viewpoint = Viewpoint { step: named(&story, step), inspection: Some(inspection), ..Viewpoint::default() };
        story.complete_scene(viewpoint).caption.to_string()
    };
    assert_eq!(
        look("range", Inspection::Shift { delta: 0, progress: None }),
        "We try Δ = 0, and it fails. T2 would have D = 0, but it is not released until 0. So it has no slot."
    );
    assert!(
        look("range", Inspection::Shift { delta: 5, progress: Some(1) })
            .starts_with("We try Δ = 5, and it passes. By Rule 1, T5 must end before")
    );
    let full = "For T6 and the window [2, 3], the set S has 2 tasks. The window has room for 2. \
        It is full, so Rule 2 would lower the D of T6 from 3 to 2.";
    assert_eq!(look("due-dates", Inspection::Window(Window { task: 5, start: 2, end: 3 })), full);
    assert!(
        look("due-dates", Inspection::Window(Window { task: 5, start: -9, end: 1_000_000_000 }))
            .starts_with("For T6 and the window [1, 1,000,000,000], the set S has 2 tasks")
    );
}

#[test]
fn the_story_of_g_shows_where_it_departs_from_the_paper() {
    let story = story_of(&Family::G.build(2, 7).unwrap());
    let window = Window { task: story.instance.find("a3_1").unwrap(), start: 5, end: 8 };
    let shifted = story.computation.trace.replay(&story.instance, 0);
    assert_eq!(
        (window.competitors(&story.instance, &story.solution().effective_release, &shifted).size(), window.capacity(7)),
        (22, 21)
    );
    assert!(story.computation.trace.reductions.iter().any(|reduction| reduction.window.task == window.task));
}
