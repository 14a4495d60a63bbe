//! Checks the double count and the bounds on the number of sets, against known answers and their own inequalities.

use garey_johnson::model::violations;
use garey_johnson::proof::count::LastSlots;
use garey_johnson::proof::families::{Family, FamilyMember};
use garey_johnson::proof::guarantees::alpha;
use garey_johnson::proof::set_labels::{Scale, SetLabels};
use garey_johnson::story::Story;
use serde_json::Value;

use crate::cases::{assorted, mostly_late, story_of, vectors};
use crate::cli::gj;

#[test]
fn gj_solve_prints_the_known_count_of_every_decomposition() {
    let vectors = vectors();
    let mut decompositions = 0;
    for line in include_str!("../vectors/counts.jsonl").lines() {
        let known: Value = serde_json::from_str(line).unwrap();
        let vector = vectors.iter().find(|vector| vector.name == known["name"]).unwrap();
        let report: Value = serde_json::from_str(&gj(&["solve", "-", "--json"], &vector.json).out).unwrap();
        let counts: Vec<Value> = report["chain"].as_array().unwrap().iter().map(|link| link["count"].clone()).collect();
        decompositions += counts.len();
        assert_eq!(Value::from(counts), known["counts"], "{}", vector.name);
    }
    assert!(decompositions > 200, "{decompositions}");
}

#[test]
fn both_counts_hold_from_every_task() {
    let mut inheriting = 0;
    for instance in assorted(61, 300) {
        let computation = story_of(&instance.clone().into()).computation;
        for origin in 0..instance.tasks().len() {
            let story = Story::new(instance.clone(), computation.clone(), Some(origin));
            let count = story.count(0);
            let size = count.size as i64;
            assert!(count.least_size() <= size && size <= count.capacity(), "{count:?}");
            assert!(count.delay() <= count.inherited() + count.allowed(), "{count:?}");
            assert_eq!(count.inherited(), story.chain[0].next.map_or(0, |next| story.delay(next).max(0)));
            inheriting += usize::from(count.inherited() > 0);
        }
    }
    assert!(inheriting > 50, "{inheriting}");
}

#[test]
fn packing_saves_at_most_the_share_of_lemma_9_and_sometimes_all_of_it() {
    for processors in 2..=20 {
        let spare = |sets: usize| (-alpha(processors) + 1) * sets as i64 - LastSlots { sets, processors }.saved_slots();
        assert_eq!((1..=60).map(spare).min(), Some(0.into()), "m = {processors}");
    }
}

#[test]
fn the_sets_of_a_chain_have_distinct_release_times_and_distinct_due_dates() {
    let mut long_chains = 0;
    for instance in mostly_late(62, 400) {
        let story = story_of(&instance.into());
        long_chains += usize::from(story.worst_chain.len() > 1);
        for scale in [Scale::Release, Scale::Due] {
            let number_line =
                SetLabels::new(scale, story.solution(), &story.guarantees, story.worst_task, &story.worst_chain);
            assert_eq!(number_line.labels.len(), story.worst_chain_sets());
            assert!(number_line.labels.is_sorted_by(|earlier, later| earlier.date < later.date), "{number_line:?}");
            assert!(
                number_line.labels.iter().all(|tick| (number_line.first..=number_line.last).contains(&tick.date)),
                "{number_line:?}"
            );
            assert!(number_line.capacity() >= number_line.labels.len() as i64);
        }
    }
    assert!(long_chains > 30, "{long_chains}");
}

#[test]
fn a_block_that_fits_in_n_slots_takes_the_algorithm_2n_minus_1_slots() {
    for (family, processors) in [(Family::H, 3..=4), (Family::GWithZ, 5..=9)] {
        for (processors, blocks) in processors.flat_map(|m| (1..=4).map(move |x| (m, x))) {
            let member = FamilyMember { family, blocks, processors };
            let instance = member.build().unwrap().instance;
            let solution = garey_johnson::solve(&instance).unwrap();
            let optimal = member.optimal_schedule(&instance);
            assert_eq!(violations(&instance, optimal.completion()), []);
            assert_eq!(optimal.lmax(&instance), Some(solution.delta), "{member:?}");
            let u = member.rows_in_a_block() as i64;
            for block in 0..blocks {
                let [ours, best] =
                    [&solution.schedule, &optimal].map(|schedule| member.block_interval(block, schedule));
                assert_eq!((ours.end - ours.start, best.end - best.start), (2 * u - 1, u), "{member:?}");
            }
            assert_eq!(FamilyMember::recognise(&instance), Some(member));
            assert_eq!(FamilyMember::recognise(&instance.with_tasks(|tasks| tasks[2].due += 1).unwrap()), None);
        }
    }
}
