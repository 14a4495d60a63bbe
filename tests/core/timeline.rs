//! The timeline as a tree of named steps, and the migration of the numbers that steps used to have.

use std::collections::HashSet;

use garey_johnson::formats::examples;
use garey_johnson::model::{Chapters, Position, StepNumber};
use garey_johnson::state::{Control, Edit};
use garey_johnson::story::panels::MainPanel;
use garey_johnson::story::proof_panel::Picture;
use garey_johnson::story::{Chapter, Mark, Scene, Step, Story};

use crate::cases::{assorted, document, named, scene_at, story_of};
use crate::cli::gj;
use crate::session::{Session, open_file};

fn example(name: &str) -> Story {
    story_of(&examples::open(name).unwrap())
}

fn picture_of(scene: &Scene) -> &'static str {
    match (&scene.main, scene.proof_panel().and_then(|panel| panel.picture.as_ref())) {
        _ if scene.window().is_some() => "window",
        (MainPanel::Dates(_), _) => "dates",
        (_, None) => "chart",
        (_, Some(Picture::Repacking(_))) => "count",
        (_, Some(Picture::Packing(_))) => "packing",
        (_, Some(Picture::Staircase)) => "staircase",
        (_, Some(Picture::SetLabels(_))) => "labels",
        (_, Some(Picture::Blocks(_))) => "blocks",
    }
}

/// Each row has what a step or a part showed when it had a number. Never edit the sample.
#[test]
fn every_numbered_step_and_part_opens_on_the_same_subject() {
    let rows = include_str!("../samples/step-numbers/numbered-steps.tsv").lines().skip(1);
    let rows: Vec<Vec<&str>> = rows.map(|row| row.split('\t').collect()).collect();
    assert_eq!(rows.len(), 758);
    for rows in rows.chunk_by(|one, other| one[0] == other[0]) {
        let story = example(rows[0][0]);
        for row in rows {
            let [name, step, part, chapter, picture, focus] = row[..] else { panic!("{row:?}") };
            let number = StepNumber { step: step.parse().unwrap(), part: part.parse().unwrap() };
            let index = story.find(&Position::Numbered(number));
            let scene = scene_at(&story, index);
            let context = format!("{name} {number:?} is {}", story.step_name(index));
            assert_eq!(story.numbering().number_of(index), Some(number), "{context}");
            assert_eq!(
                (scene.chapter.number().to_string().as_str(), picture_of(&scene)),
                (chapter, picture),
                "{context}"
            );
            // The reason why larger shifts pass is general, and no longer stands beside the task that sets the range.
            if !story.step_name(index).starts_with("search") {
                let ids = scene.marks.tasks_with(Mark::Focus).map(|task| story.instance.tasks()[task].id.as_str());
                assert_eq!(ids.collect::<Vec<_>>().join(","), focus, "{context}");
            }
        }
    }
}

/// The sample has the names that links may already contain. Never remove one from it.
#[test]
fn every_published_name_still_finds_its_own_step() {
    let story = example("two-decompositions");
    for name in include_str!("../samples/step-names/two-decompositions.txt").lines().filter(|&name| name != "end") {
        assert_eq!(story.substitute_for(name), None, "{name}");
    }
    let moved = story.find(&Position::named("decomposition.1.define-tau.three-cases").unwrap());
    assert!(scene_at(&story, moved).caption.to_string().contains("decomposition stops"));
}

#[test]
fn every_step_has_a_name_of_its_own_that_finds_it() {
    let awkward =
        document(r#"{"tasks": [{"id": "a.b é", "due": 1}, {"id": "a", "due": 1}], "arcs": [["a.b é", "a"]]}"#);
    for instance in assorted(70, 40).into_iter().chain([awkward.instance]) {
        let story = story_of(&instance.into());
        let mut names = HashSet::new();
        for step in 0..story.steps.len() {
            let name = story.step_name(step);
            assert_eq!(story.find(&Position::named(&name).unwrap()), step, "{name}");
            assert!(names.insert(name));
        }
    }
}

#[test]
fn the_documented_names_lead_to_their_statements() {
    let story = example("worked-example");
    for (name, words) in [
        ("start", "We must schedule"),
        ("slot.3", "Slot 3 takes"),
        ("lemma-5", "Lemma 5."),
        ("theorem-1", "Theorem 1."),
        ("theorem-2", "Theorem 2."),
        ("end", "T12 has a delay of 1"),
    ] {
        assert!(scene_at(&story, named(&story, name)).caption.to_string().starts_with(words), "{name}");
    }
}

#[test]
fn a_missing_step_leads_to_the_nearest_one() {
    let story = example("worked-example");
    for (wanted, found) in [
        ("slot.99", "slot.5"),
        ("decomposition.2.first-count", "decomposition.1.first-count"),
        ("decomposition.1.set.7.tau", "decomposition.1.set.2.tau"),
        ("total-delay.passed-on", "total-delay"),
        ("nonsense", "end"),
    ] {
        assert_eq!(story.step_name(story.find(&Position::named(wanted).unwrap())), found);
    }
}

#[test]
fn forward_and_back_visit_the_same_steps_with_and_without_proofs() {
    for instance in assorted(70, 60) {
        let story = story_of(&instance.into());
        for has_proofs in [false, true] {
            let route = story.route(Chapters::default(), has_proofs);
            let forwards: Vec<usize> = route.from(0).collect();
            let mut backwards: Vec<usize> = std::iter::successors(Some(story.end()), |&at| route.before(at)).collect();
            backwards.reverse();
            let is_skipped = |step: Step| if has_proofs { step.is_note_on_paper() } else { step.is_in_proof() };
            let expected = (0..=story.end()).filter(|&step| !is_skipped(story.steps[step]));
            assert_eq!(forwards, expected.collect::<Vec<_>>());
            assert_eq!(forwards, backwards);
        }
    }
}

#[test]
fn an_opened_proof_runs_to_its_end_and_rejoins_the_main_line() {
    let story = example("worked-example");
    let route = story.route(Chapters::default(), false);
    let names: Vec<String> =
        route.from(named(&story, "part-a") + 1).take(3).map(|step| story.step_name(step)).collect();
    assert_eq!(names, ["part-a.split-lateness", "part-a.rest-is-small", "part-b"]);
}

#[test]
fn an_optimal_schedule_ends_the_timeline_but_its_sets_stay_within_reach() {
    let mut session = Session::new();
    session.run(open_file("", "#example=two-processors"));
    assert!(session.lecture().scene.caption.to_string().starts_with("This schedule is optimal"));
    session.run(Control::Forward);
    assert_eq!(session.lecture().scene.chapter, Chapter::Slots);
    session.run(Control::GoToChapter(Chapter::Decomposition));
    session.run(Control::Forward);
    assert_eq!(session.step_name(), "alpha");
}

#[test]
fn an_edit_keeps_the_step_of_the_same_name() {
    let mut session = Session::new();
    session.run(open_file("", "#example=chain&step=53&part=2"));
    let task = session.state.document().instance.find("b0_3").unwrap();
    session.run(Edit::SetDate { tasks: vec![task], date: garey_johnson::state::DateKind::Due, value: 3 });
    assert_eq!(session.step_name(), "total-delay");
}

#[test]
fn gj_writes_the_name_of_a_numbered_step() {
    let link = gj(&["convert", "#example=worked-example", "--to", "link", "--step", "20"], "").out;
    assert!(link.ends_with("&at=slot.3\n"), "{link}");
}

#[test]
fn gj_warns_of_a_step_that_the_instance_lacks() {
    let warning = |name| gj(&["convert", "#example=worked-example", "--to", "svg", "--at", name], "").err;
    assert!(warning("slto.3").contains("no step named slto.3, so the step end is used"));
    assert!(warning("slot.99").contains("no step named slot.99, so the step slot."));
    for name in ["start", "slot.3", "lemma-5.no-cycle", "summary", "end"] {
        assert_eq!(warning(name), "", "{name}");
    }
}

#[test]
fn only_why_leads_to_the_notes_on_the_paper() {
    let story = story_of(&examples::open("two-decompositions").unwrap());
    let notes_from = |has_proofs: bool, name: &str| {
        let steps = story.route(Chapters::default(), has_proofs).from(named(&story, name));
        steps.filter(|&step| story.step_name(step).contains(".paper-")).count()
    };
    assert_eq!(notes_from(true, "start"), 0);
    assert_eq!(notes_from(false, "lemma-7.after-previous-set"), 2);
}
