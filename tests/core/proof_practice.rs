//! Practice's questions about the proof.

use fastrand::Rng;
use garey_johnson::formats::examples;
use garey_johnson::story::Story;
use garey_johnson::story::outline::Move;
use garey_johnson::story::practice::{Response, judge};

use crate::cases::{named, story_of};

fn mark(story: &Story, step: &str, response: Response) -> Result<(), String> {
    judge(story, named(story, step), &response).unwrap().map(drop).map_err(|why| why.to_string())
}

#[test]
fn practice_asks_for_the_minimum_count_the_window_and_the_allowed_delay() {
    let story = story_of(&examples::open("chain").unwrap());
    let mark = |step: &str, value: i64| mark(&story, &format!("decomposition.1.{step}"), Response::Number(value));
    assert_eq!([mark("first-count", 6), mark("window", 4), mark("delay", 1)], [const { Ok(()) }; 3]);
    assert_eq!(mark("window", 5).unwrap_err(), "Rule 2 does not apply to s = 5, because that is after D_a = 4.");
    assert_eq!(mark("delay", 2).unwrap_err(), "That would leave 0 of the 2 slots, too few for 3 tasks.");
}

/// The order is checked here against the arguments themselves, not against `Move::needs`.
#[test]
fn a_proof_order_is_correct_exactly_if_nothing_is_used_before_it_is_proved() {
    use Move::*;
    let uses = [
        (LowerBound, SafeReductions),
        (Capacity, Predecessor),
        (FewSets, Predecessor),
        (OneDecomposition, Capacity),
        (OneDecomposition, Tasks),
        (Chain, OneDecomposition),
    ];
    let story = story_of(&examples::open("worked-example").unwrap());
    let mut rng = Rng::with_seed(71);
    let mut right = 0;
    for _ in 0..20_000 {
        let mut order: Vec<usize> = (0..Move::SHUFFLED.len()).collect();
        rng.shuffle(&mut order);
        let place = |claim: Move| order.iter().position(|&index| Move::SHUFFLED[index] == claim).unwrap();
        let is_valid = place(Conclusion) == 9 && uses.iter().all(|&(claim, used)| place(used) < place(claim));
        let step = if rng.bool() { "theorem-1-proved" } else { "theorem-2-proved" };
        assert_eq!(mark(&story, step, Response::Order(order.clone())).is_ok(), is_valid, "{order:?}");
        right += usize::from(is_valid);
    }
    assert!(right > 20, "{right}");
    assert!(mark(&story, "theorem-2-proved", Response::Order(vec![4])).unwrap_err().contains("9 claims are still"));
}
