//! The parts within steps: moving through them, and practice on the proof.

use fastrand::Rng;
use garey_johnson::formats::examples;
use garey_johnson::story::outline::Move;
use garey_johnson::story::practice::{Response, judge};
use garey_johnson::story::{Moment, Part, Story, Viewpoint};

use crate::cases::{assorted, story_of};

fn first_with(story: &Story, part: Part) -> Moment {
    story.moments().find(|&moment| story.part_at(moment) == Some(part)).unwrap()
}

fn mark(story: &Story, part: Part, response: Response) -> Result<(), String> {
    judge(story, first_with(story, part), &response).unwrap().map(drop).map_err(|why| why.to_string())
}

#[test]
fn forward_and_back_visit_the_same_parts_and_skip_asides() {
    for instance in assorted(70, 60) {
        let story = story_of(&instance.into());
        let forwards: Vec<Moment> = std::iter::successors(Some(Moment::default()), |&at| story.after(at)).collect();
        let end = Moment::of_step(story.last_step());
        let mut backwards: Vec<Moment> = std::iter::successors(Some(end), |&at| story.before(at)).collect();
        backwards.reverse();
        let is_aside = |at: &Moment| at.part > 0 && story.parts(story.steps[at.step]).are_asides;
        assert_eq!(forwards, story.moments().filter(|at| !is_aside(at)).collect::<Vec<_>>());
        assert_eq!(forwards, backwards);
    }
}

#[test]
fn an_argument_reserves_space_for_all_its_lines_from_its_first_part() {
    let story = story_of(&examples::open("chain").unwrap());
    let reserved_lines_at = |part: Part, is_asking: bool| {
        let Moment { step, part } = first_with(&story, part);
        story.lines_of_argument(&story.scene(Viewpoint { step, part, is_asking, ..Viewpoint::default() }))
    };
    let firsts = [Part::MarkColumns, Part::OddAndEven, Part::SplitLateness, Part::DueRuler];
    assert_eq!(firsts.map(|part| reserved_lines_at(part, false)), [3, 3, 4, 5]);
    // During a question no space is reserved, because the question needs it.
    assert_eq!(reserved_lines_at(Part::MarkColumns, true), 1);
}

#[test]
fn an_opened_aside_runs_to_its_end_and_rejoins_the_main_line() {
    let story = story_of(&examples::open("worked-example").unwrap());
    let opened = first_with(&story, Part::TaskTooMany);
    let second = story.after(opened).unwrap();
    assert_eq!(story.part_at(second), Some(Part::OthersFollow));
    assert_eq!(story.after(second), Some(Moment::of_step(opened.step + 1)));
    assert_eq!(story.before(opened), Some(Moment::of_step(opened.step)));
}

#[test]
fn practice_asks_for_the_minimum_count_the_window_and_the_allowed_delay() {
    let story = story_of(&examples::open("chain").unwrap());
    let mark = |part: Part, value: i64| mark(&story, part, Response::Number(value));
    assert_eq!([mark(Part::MarkColumns, 6), mark(Part::FindWindow, 4), mark(Part::Overhang, 1)], [const { Ok(()) }; 3]);
    assert_eq!(
        mark(Part::FindWindow, 5).unwrap_err(),
        "The rule has not checked S(a, s, D_g) for s = 5, which is after D_a = 4."
    );
    assert_eq!(mark(Part::Overhang, 2).unwrap_err(), "That would leave 0 of the 2 slots, too few for 3 tasks.");
}

/// The order is checked here against the arguments themselves, not against `Move::needs`.
#[test]
fn a_proof_order_is_correct_exactly_if_nothing_is_used_before_it_is_proved() {
    use Move::*;
    let uses = [
        (LowerBound, SafeReductions),
        (Places, Predecessor),
        (FewSets, Predecessor),
        (OneDecomposition, Places),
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
        let part = if rng.bool() { Part::ReleaseBound } else { Part::DueBound };
        assert_eq!(mark(&story, part, Response::Order(order.clone())).is_ok(), is_valid, "{order:?}");
        right += usize::from(is_valid);
    }
    assert!(right > 20, "{right}");
    assert!(mark(&story, Part::DueBound, Response::Order(vec![4])).unwrap_err().contains("9 claims are still"));
}
