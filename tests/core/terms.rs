//! Symbols and phrases: each is introduced before it is used, and each leads to its meaning.

use std::collections::BTreeMap;

use garey_johnson::draw::{Form, Size};
use garey_johnson::figure::sketch;
use garey_johnson::formats::examples;
use garey_johnson::model::Chapters;
use garey_johnson::state::Action;
use garey_johnson::story::terms::{definition, light_up};
use garey_johnson::story::{Mark, Scene, Story};
use garey_johnson::text::{Piece, Span};

use crate::cases::{assorted, named_scene, scene_at, story_of};
use crate::session::{Session, open_file};

fn stories() -> impl Iterator<Item = Story> {
    let documents = examples::names().map(|name| examples::open(name).unwrap());
    documents.chain(assorted(72, 60).into_iter().map(Into::into)).map(|document| story_of(&document))
}

fn symbols_in(scene: &Scene) -> Vec<char> {
    let mut letters = Vec::new();
    for span in scene.caption.spans() {
        if let Span::Math(atoms) = span {
            atoms.iter().for_each(|atom| atom.collect_symbols(&mut letters));
        }
    }
    letters
}

#[test]
fn each_symbol_first_appears_in_the_step_that_introduces_it() {
    let introductions = [
        ("nm", "start"),
        ("rd", "dates"),
        ("CL", "goal"),
        ("Δ", "shift"),
        ("D", "test"),
        ("ise", "window"),
        ("S", "set-s"),
        ("α", "alpha"),
        ("q", "part-a"),
        ("g", "decomposition.1"),
        ("Mj", "decomposition.1.define-sets"),
        ("τ", "decomposition.1.define-tau"),
        ("Up", "decomposition.1.union"),
        ("c", "packing"),
        ("P", "total-delay"),
    ];
    for story in stories() {
        for has_proofs in [false, true] {
            let mut first_use = BTreeMap::new();
            for step in story.route(Chapters::default(), has_proofs).with_analysis().from(0) {
                for letter in symbols_in(&scene_at(&story, step)) {
                    first_use.entry(letter).or_insert_with(|| story.step_name(step));
                }
            }
            for (letters, step) in introductions {
                assert!(letters.chars().all(|letter| first_use[&letter] == step), "{letters}: {first_use:?}");
            }
            assert!(first_use.get(&'a').is_none_or(|step| step.ends_with(".next")), "{first_use:?}");
        }
    }
}

#[test]
fn chains_and_a_of_g_are_mentioned_only_where_the_instance_has_them() {
    for story in stories() {
        let has_a = story.chain.iter().any(|decomposition| decomposition.next.is_some());
        for step in 0..story.steps.len() {
            let scene = scene_at(&story, step);
            let listing = scene.code_line.listing().lines().iter().map(|line| line.text());
            let words = listing.fold(scene.caption.clone(), |words, line| words.then(line)).to_string();
            assert!(has_a || !(symbols_in(&scene).contains(&'a') || words.contains("a(g)")), "{words}");
            assert!(story.chain.len() > 1 || !words.contains("chain"), "{words}");
        }
    }
}

#[test]
fn every_phrase_lights_something_up_or_opens_a_statement() {
    let stories = ["two-decompositions", "two-processors"].map(|name| story_of(&examples::open(name).unwrap()));
    let mut works = BTreeMap::new();
    for (story, step) in stories.iter().flat_map(|story| (0..story.steps.len()).map(move |step| (story, step))) {
        let scene = scene_at(story, step);
        for piece in scene.caption.pieces() {
            let Piece::PhraseStart(term) = piece else { continue };
            let mut lit = scene.clone();
            lit.marks.arcs.push((0, 0));
            light_up(story, &mut lit, term);
            let is_lit = lit.marks.arcs.is_empty() || lit.sketch() != scene.sketch();
            *works.entry(term).or_insert(false) |= is_lit || definition(term).is_some();
        }
    }
    assert!(works.len() > 15 && works.values().all(|&works| works), "{works:?}");
}

#[test]
fn a_term_lights_up_exactly_what_it_means() {
    let story = story_of(&examples::open("worked-example").unwrap());
    let lit = |term: &str| {
        let mut scene = named_scene(&story, "decomposition.1.first-count");
        light_up(&story, &mut scene, term);
        let ids = scene.marks.tasks_with(Mark::Focus).map(|task| story.instance.tasks()[task].id.as_str());
        ids.collect::<Vec<_>>().join(" ")
    };
    assert_eq!(lit("last-slots"), "T4 T5 T7 T8 T12");
    assert_eq!(lit("full-slots"), "T1 T2 T3 T9 T10 T11");
    assert_eq!([lit("M^1"), lit("j_2"), lit("D_g")], ["T7 T8", "T4", "T12"]);
}

#[test]
fn rule_2_shows_a_full_window_even_if_the_instance_has_none() {
    let story = story_of(&examples::open("two-decompositions").unwrap());
    let mut scene = named_scene(&story, "rule-2");
    let drawn = |scene: &Scene| sketch::figure(scene.sketch().unwrap(), Size { width: 480.0, height: 240.0 });
    let shapes =
        |scene: &Scene| drawn(scene).items.into_iter().flat_map(|item| item.shapes.clone()).collect::<Vec<_>>();
    let count = |scene: &Scene, role: &str| {
        shapes(scene).iter().filter(|shape| shape.role.is_some_and(|own| own.name == role)).count()
    };
    // Six tasks fill two slots of three processors, and task i is the seventh.
    assert_eq!([count(&scene, "body"), count(&scene, "halo")], [7, 0]);
    for (term, lit) in [("S", 6), ("followers", 3), ("late-releases", 3), ("D_i", 1), ("m", 0)] {
        light_up(&story, &mut scene, term);
        assert_eq!(count(&scene, "halo"), lit, "{term}");
    }
}

#[test]
fn the_slots_that_s_needs_overflow_the_longer_window_in_the_sketch() {
    let story = story_of(&examples::open("two-decompositions").unwrap());
    let left_edges = |step: &str, role: &str| {
        let figure = sketch::figure(named_scene(&story, step).sketch().unwrap(), Size { width: 480.0, height: 240.0 });
        let shapes = figure.items.iter().flat_map(|item| item.shapes.iter());
        let edges = shapes.filter_map(|shape| match shape.form {
            Form::Box { region, .. } if shape.role.is_some_and(|own| own.name == role) => Some(region.left),
            _ => None,
        });
        edges.collect::<Vec<_>>()
    };
    let [early] = left_edges("search.same-window", "window")[..] else { panic!("expected one window") };
    let [late, longer] = left_edges("search.below-start", "window")[..] else { panic!("expected two windows") };
    let [_task, needed] = left_edges("search.below-start", "body")[..] else { panic!("expected i and S") };
    assert!(needed < longer && early < longer && longer < late);
}

#[test]
fn the_picture_returns_when_the_pointer_leaves_a_term() {
    let mut session = Session::new();
    session.run(open_file("", "#example=worked-example&at=decomposition.1.first-count"));
    let before = session.lecture().scene.clone();
    session.run(Action::PointAt(Some("last-slots".to_owned())));
    assert_ne!(session.lecture().scene.marks, before.marks);
    session.run(Action::PointAt(None));
    assert_eq!(*session.lecture().scene, *before);
}
