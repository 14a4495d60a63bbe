//! Instances to test on: the vectors, and seeded random ones.

use fastrand::Rng;
use garey_johnson::model::RuleChoice;
use garey_johnson::model::{Document, Position, StepNumber};
use garey_johnson::proof::families::Family;
use garey_johnson::story::{Computation, Scene, Story, Viewpoint};
use garey_johnson::{Instance, Task, formats, solve};
use serde_json::Value;

pub struct Vector {
    pub name: String,
    pub json: String,
    pub instance: Instance,
    pub expect: Value,
}

pub fn vectors_in(file: &str) -> Vec<Vector> {
    let text = std::fs::read_to_string(format!("{}/tests/vectors/{file}.jsonl", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let parse = |line: &str| {
        let mut line: Value = serde_json::from_str(line).unwrap();
        let json = line["instance"].to_string();
        let instance = document(&json).instance;
        Vector { name: line["name"].as_str().unwrap().into(), json, instance, expect: line["expect"].take() }
    };
    text.lines().map(parse).collect()
}

pub fn vectors() -> Vec<Vector> {
    let all: Vec<_> = ["examples", "lecture", "families", "mixed", "wide"].into_iter().flat_map(vectors_in).collect();
    assert_eq!(all.len(), 379);
    all
}

pub fn document(text: &str) -> Document {
    formats::read(text.as_bytes()).unwrap().document
}

pub fn random(rng: &mut Rng, most_tasks: usize, processors: usize) -> Instance {
    let size = rng.usize(1..=most_tasks);
    let (horizon, density) = (rng.i64(0..=size as i64), rng.f64() * 0.4);
    let offset = if rng.bool() { 0 } else { rng.i64(0..50) };
    let tasks = (0..size).map(|k| Task::new(format!("t{k}"), offset + rng.i64(0..=horizon / 2), rng.i64(-2..=horizon)));
    let tasks = tasks.collect();
    let mut order: Vec<usize> = (0..size).collect();
    rng.shuffle(&mut order);
    let pairs = (0..size).flat_map(|to| (0..to).map(move |from| (from, to)));
    let arcs = pairs.filter(|_| rng.f64() < density).map(|(from, to)| (order[from], order[to])).collect();
    Instance::new(processors, tasks, arcs).unwrap()
}

fn mutate(rng: &mut Rng, instance: &Instance) -> Option<Instance> {
    let mut tasks = instance.tasks().to_vec();
    let mut arcs: Vec<_> = instance.graph().arcs().collect();
    let (one, other) = (rng.usize(..tasks.len()), rng.usize(..tasks.len()));
    match rng.u8(..7) {
        0 => tasks[one].release += rng.i64(-2..=2),
        1 => tasks[one].due += rng.i64(-2..=2),
        2 => arcs.push((one, other)),
        3 if !arcs.is_empty() => drop(arcs.swap_remove(rng.usize(..arcs.len()))),
        4 => tasks.push(Task::new(format!("n{}", rng.u32(..)), tasks[one].release, tasks[other].due)),
        5 => {
            let (release, due) = (rng.i64(0..9), rng.i64(-9..9));
            tasks.iter_mut().for_each(|task| (task.release, task.due) = (task.release + release, task.due + due));
        }
        _ => {
            let mut order: Vec<usize> = (0..tasks.len()).collect();
            order.swap(one, other);
            return instance.select(&order).ok();
        }
    }
    Instance::new(instance.processors(), tasks, arcs).ok()
}

/// Returns mutations of instances that have a late task, because purely random instances almost never have one.
pub fn mostly_late(seed: u64, count: usize) -> Vec<Instance> {
    let mut rng = Rng::with_seed(seed);
    let mut parents: Vec<Instance> = vectors_in("examples").into_iter().map(|vector| vector.instance).collect();
    let families = [(Family::H, 3, 3), (Family::H, 4, 3), (Family::H, 3, 4), (Family::G, 2, 5), (Family::GWithZ, 2, 6)];
    parents.extend(families.map(|(family, x, m)| family.build(x, m).unwrap().instance));
    parents.push(Family::GWithZ.build(1, 7).unwrap().instance);
    let mut cases = Vec::new();
    while cases.len() < count {
        let line = rng.usize(..parents.len());
        let Some(child) = mutate(&mut rng, &parents[line]) else { continue };
        let solution = solve(&child).unwrap();
        if solution.lmax > solution.delta && child.tasks().len() < 45 {
            parents[line] = child.clone();
        }
        cases.push(child);
    }
    cases
}

pub fn assorted(seed: u64, count: usize) -> Vec<Instance> {
    let mut rng = Rng::with_seed(seed);
    let mut cases = mostly_late(seed, count / 2);
    cases.extend((0..count / 2).map(|k| random(&mut rng, 24, 1 + k % 5)));
    cases
}

pub fn story_of(document: &Document) -> Story {
    Story::new(document.instance.clone(), Computation::of(document).unwrap().into(), None)
}

pub fn story_under(document: &Document, rules: RuleChoice) -> Story {
    Story::new(document.instance.clone(), Computation::with_rules(document, rules).unwrap().into(), None)
}

/// Returns the index of the step that had this number in the first release.
pub fn numbered(story: &Story, step: usize) -> usize {
    story.numbering().find(StepNumber { step, part: 0 })
}

pub fn numbered_scene(story: &Story, step: usize) -> Scene {
    scene_at(story, numbered(story, step))
}

/// Returns the index of the step with exactly this name.
pub fn named(story: &Story, name: &str) -> usize {
    let step = story.find(&Position::named(name).unwrap());
    assert_eq!(story.step_name(step), name);
    step
}

pub fn named_scene(story: &Story, name: &str) -> Scene {
    scene_at(story, named(story, name))
}

pub fn step_number(step: usize, part: usize) -> Option<Position> {
    Some(Position::Numbered(StepNumber { step, part }))
}

pub fn scene_at(story: &Story, step: usize) -> Scene {
    story.complete_scene(Viewpoint { step, ..Viewpoint::default() })
}

/// Every file under a folder of the project, with its text.
pub fn sources(folder: &str) -> Vec<(String, String)> {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut found = Vec::new();
    for entry in std::fs::read_dir(root.join(folder)).unwrap() {
        let path = format!("{folder}/{}", entry.unwrap().file_name().to_str().unwrap());
        match std::fs::read_to_string(root.join(&path)) {
            Ok(text) => found.push((path, text)),
            Err(_) if root.join(&path).is_dir() => found.extend(sources(&path)),
            Err(_) => {}
        }
    }
    found.sort();
    found
}
