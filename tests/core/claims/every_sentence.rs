//! The walk over the examples, the vectors, the families and their mutants.

use crate::cases::story_under;
use fastrand::Rng;
use garey_johnson::explore::generate::Dating;
use garey_johnson::explore::optimum::Bounds;
use garey_johnson::formats::examples;
use garey_johnson::model::{Document, Ties};
use garey_johnson::model::{Rule, RuleChoice};
use garey_johnson::proof::families::Family;
use garey_johnson::story::Computation;
use garey_johnson::story::Story;

use super::checks::{self, NO_CLAIM};
use super::sentence::is_in_catalogue;
use super::walk::Referee;
use crate::cases::{assorted, story_of, vectors};

/// Small ones come first, so that a fault is reported on a small instance.
fn documents() -> Vec<Document> {
    let mut documents: Vec<Document> = examples::names().map(|name| examples::open(name).unwrap()).collect();
    documents.extend(vectors().into_iter().map(|vector| Document::from(vector.instance)));
    for (seed, instance) in (0..).zip(assorted(120, 400)) {
        let ties = if seed % 4 == 0 { Ties::Random(seed) } else { Ties::InstanceOrder };
        documents.push(Document::from(instance).with_ties(ties));
    }
    // The last has so many tasks that its story shows the one-pass method.
    let members = [(Family::H, 6, 3), (Family::H, 5, 4), (Family::GWithZ, 3, 5), (Family::G, 6, 7)];
    documents.extend(members.map(|(family, blocks, processors)| family.build(blocks, processors).unwrap()));
    documents.sort_by_key(|document| document.instance.tasks().len());
    documents
}

/// On a large instance, the quick search for the optimum may end without an answer.
fn story_without_a_known_optimum() -> Story {
    let document = examples::open("small-failure").unwrap();
    let mut computation = Computation::with_rules(&document, RuleChoice { rule: Rule::Hu, versus: None }).unwrap();
    computation.bounds = Bounds::of(&computation.solution);
    Story::new(document.instance, computation.into(), None)
}

#[test]
fn every_sentence_of_a_story_is_true_as_worded() {
    let mut referee = Referee::new(121);
    let mut rng = Rng::with_seed(122);
    let mut chains = 0;
    for document in documents() {
        let story = story_of(&document);
        referee.read_story(&story);
        chains += usize::from(story.worst_chain.len() > 1);
        let origin = rng.usize(..story.instance.tasks().len());
        referee.read_story(&Story::new(story.instance, story.computation, Some(origin)));
    }
    for document in documents().into_iter().filter(|document| document.instance.tasks().len() <= 40).step_by(2) {
        let rules =
            RuleChoice { rule: rng.choice(Rule::ALL).unwrap(), versus: rng.choice(Rule::ALL).filter(|_| rng.bool()) };
        let undated = Dating::Zero.apply(&document.instance, 0).unwrap().into();
        referee.read_story(&story_under(if rng.u8(..3) == 0 { &undated } else { &document }, rules));
    }
    referee.read_story(&story_without_a_known_optimum());
    assert!(referee.faults.is_empty(), "{}", referee.report());
    assert!(chains >= 30, "only {chains} stories have a chain of several decompositions");
    let idle: Vec<&str> = checks::all().map(|(key, _)| key).filter(|key| !referee.keys_seen.contains(key)).collect();
    assert!(idle.is_empty(), "these checks never ran: {idle:?}");
}

#[test]
fn a_story_that_is_told_wrongly_is_caught() {
    let is_caught_at = |key: &str, spoil: fn(&mut Story)| {
        let mut story = story_of(&examples::open("chain").unwrap());
        spoil(&mut story);
        let mut referee = Referee::new(124);
        referee.read_story(&story);
        referee.faults.contains_key(key)
    };
    assert!(is_caught_at("step.total-delay", |story| story.worst_chain.truncate(1)));
    assert!(is_caught_at("step.theorem-1-here", |story| story.guarantees.last_release -= 1));
    assert!(is_caught_at("count.second", |story| story.chain[0].sets[0].tasks.push(0)));
    assert!(is_caught_at("step.lateness", |story| story.worst_task = 0));
}

#[test]
fn the_tables_name_each_key_once_and_only_keys_of_the_catalogue() {
    let keys: Vec<&str> = checks::all().map(|(key, _)| key).chain(NO_CLAIM.iter().copied()).collect();
    for (place, key) in keys.iter().enumerate() {
        assert!(is_in_catalogue(key), "{key} is not in the catalogue");
        assert!(!keys[..place].contains(key), "{key} is there twice");
    }
}
