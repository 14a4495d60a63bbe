//! Instances on which a sentence with the right numbers can easily be false or misleading.

use garey_johnson::formats::examples;
use garey_johnson::model::Rule;
use garey_johnson::proof::families::Family;
use garey_johnson::rules;
use garey_johnson::story::Story;
use garey_johnson::story::practice::{Response, judge};
use garey_johnson::story::proof_panel::{ChartSets, Picture};
use garey_johnson::text::Message;
use garey_johnson::{Instance, Task, solve};

use super::sentence::Passage;
use super::walk::Referee;
use crate::cases::{named_scene, numbered, numbered_scene, scene_at, story_of};
use crate::definition::Definition;

/// Every sentence of the story has passed its check.
fn checked(story: Story) -> Story {
    let mut referee = Referee::new(123);
    referee.read_story(&story);
    assert!(referee.faults.is_empty(), "{}", referee.report());
    story
}

fn example(name: &str) -> Story {
    checked(story_of(&examples::open(name).unwrap()))
}

fn three_blocks_of_h() -> Story {
    checked(story_of(&Family::H.build(3, 3).unwrap()))
}

/// Each task is a name, a release time and a due date.
fn on_two_processors(tasks: &[(&str, i64, i64)], arcs: &[(usize, usize)]) -> Instance {
    let tasks = tasks.iter().map(|&(name, release, due)| Task::new(name, release, due)).collect();
    Instance::new(2, tasks, arcs.to_vec()).unwrap()
}

/// B to E fill [1, 3], and none of them follows A.
fn one_task_before_a_full_window() -> Story {
    let tasks = [("A", 0, 3), ("B", 1, 3), ("C", 1, 3), ("D", 1, 3), ("E", 1, 3)];
    checked(story_of(&on_two_processors(&tasks, &[]).into()))
}

#[track_caller]
fn numbers<const COUNT: usize>(message: &Message, key: &str, names: [&str; COUNT]) -> [i64; COUNT] {
    let passage = Passage::of(message);
    let Some(sentence) = passage.find(key) else { panic!("{key} is not in “{message}”") };
    names.map(|name| sentence.number(name))
}

fn wrong_answer_verdict(story: &Story, step: usize, value: i64) -> Message {
    judge(story, numbered(story, step), &Response::Number(value)).unwrap().unwrap_err()
}

#[test]
fn lemma_11s_window_starts_at_the_due_date_of_a_delayed_a() {
    let caption = numbered_scene(&three_blocks_of_h(), 49).caption;
    assert_eq!(numbers(&caption, "paper.lemma-delay", ["number", "limit", "delay"]), [11, 2, 2]);
}

#[test]
fn theorem_1_stands_beside_every_set_of_the_chain() {
    let story = three_blocks_of_h();
    let scene = numbered_scene(&story, 53);
    let panel = scene.proof_panel().unwrap();
    assert_eq!(panel.chart.as_ref().unwrap().sets, ChartSets::WholeChain);
    assert_eq!(panel.picture, Some(Picture::Staircase));
    assert_eq!(story.worst_chain_sets(), 4);
}

#[test]
fn a_date_within_a_full_window_is_refused_as_the_task_too_many() {
    let verdict = wrong_answer_verdict(&one_task_before_a_full_window(), 7, 3);
    assert_eq!(numbers(&verdict, "verdict.due-in-window", ["s", "d", "count", "capacity"]), [1, 3, 5, 4]);
}

#[test]
fn a_failed_probe_blames_the_overloaded_window_and_not_a_bystander() {
    let scene = numbered_scene(&one_task_before_a_full_window(), 4);
    assert_eq!(numbers(&scene.caption, "step.overloaded", ["size", "s", "d", "capacity"]), [4, 1, 2, 2]);
}

#[test]
fn a_tasks_final_date_is_refused_only_as_more_than_one_arc_forces() {
    let story = example("two-processors");
    assert_eq!(story.solution().modified_due[4], 1);
    let verdict = wrong_answer_verdict(&story, 8, 1);
    assert_eq!(numbers(&verdict, "verdict.cap-early", ["value"]), [1]);
    assert!(verdict.to_string().contains("This arc does not force"), "{verdict}");
}

#[test]
fn a_reduction_counts_only_some_of_the_tasks_that_are_due() {
    let scene = numbered_scene(&example("two-processors"), 9);
    assert_eq!(scene.known.due.unwrap().iter().filter(|&&due| due <= 3).count(), 6);
    assert_eq!(numbers(&scene.caption, "step.reduce", ["d", "size"]), [3, 3]);
}

#[test]
fn a_place_in_a_full_slot_went_to_a_less_urgent_task() {
    let tasks = [("B", 0, 3), ("X", 0, 1), ("Y", 0, 1), ("A", 0, 2), ("F", 0, 9)];
    let story = checked(story_of(&on_two_processors(&tasks, &[(3, 0)]).into()));
    let caption = scene_at(&story, numbered(&story, 22) + 1).caption;
    assert_eq!(story.solution().schedule.tasks_in(2).len(), 2);
    assert_eq!(numbers(&caption, "why.less-urgent-ran", ["tau"]), [2]);
    assert_eq!(Passage::of(&caption).find("why.less-urgent-ran").unwrap().task("other"), 4);
}

#[test]
fn lemma_10_claims_enough_places_where_no_schedule_fits() {
    let story = example("late-but-optimal");
    assert!(Definition::new(&story.instance).optimum() > story.solution().delta);
    let caption = named_scene(&story, "decomposition.1.second-count").caption;
    assert_eq!(numbers(&caption, "count.second", ["size"]), [9]);
    assert!(caption.to_string().contains("has room for all of U"), "{caption}");
}

#[test]
fn lemma_8_names_the_date_that_its_sets_start_above() {
    let story = three_blocks_of_h();
    let at = |step: usize| numbers(&numbered_scene(&story, step).caption, "paper.lemma-8", ["least"]);
    assert_eq!(at(48), [6]);
    assert_eq!(at(51), [4]);
}

#[test]
fn hus_rule_is_called_optimal_only_on_in_trees_and_out_trees() {
    let tasks = ["A", "B", "C", "D", "E", "F"].map(|name| (name, 0, 0));
    let tree = on_two_processors(&tasks, &[(3, 1), (3, 4), (3, 5), (0, 5), (2, 4)]);
    assert_eq!(rules::run(Rule::Hu, &tree).schedule.lmax(&tree), Some(4));
    assert_eq!(Definition::new(&tree).optimum(), 3);
    let claim = rules::definition(Rule::Hu).where_optimal().to_string();
    assert!(claim.contains("in-trees") && claim.contains("out-trees") && !claim.contains(" trees"), "{claim}");
}

#[test]
fn the_gap_of_g_stops_growing_for_7_processors_and_for_9_to_16() {
    for processors in 5..=16 {
        let gap = |blocks: usize| {
            let solution = solve(&Family::G.build(blocks, processors).unwrap().instance).unwrap();
            solution.lmax - solution.delta
        };
        let grows = (2..=10).any(|blocks| gap(blocks) > gap(1));
        assert_eq!(grows, [5, 6, 8].contains(&processors), "m = {processors}");
    }
}
