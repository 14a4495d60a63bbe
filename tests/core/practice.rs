//! The marking of answers.

use garey_johnson::algorithm::shift::paper_range;
use garey_johnson::formats::examples;
use garey_johnson::story::practice::{Question, QuestionKind, Response, Verdict, judge, question};
use garey_johnson::story::{Chapter, Phase, Step, Story, Viewpoint};

use crate::cases::{assorted, story_of};

fn judge_step(story: &Story, step: Step, response: &Response) -> Option<Verdict> {
    judge(story, story.index_of(step).unwrap(), response)
}

#[test]
fn a_wrong_answer_gets_the_specific_reason() {
    let story = story_of(&examples::open("three-sets").unwrap());
    let mark = |step: Step, response: Response| {
        judge_step(&story, step, &response).unwrap().map(|text| text.to_string()).map_err(|text| text.to_string())
    };
    let tasks = |numbers: &[usize]| Response::Tasks(numbers.iter().map(|number| number - 1).collect());
    let sets = |action: Phase| Step::Decompose { decomposition: 0, set: 0, phase: action };
    for (step, response, why) in [
        (Step::Fill(0), tasks(&[2, 1, 6]), "T6 cannot run in slot 1: it waits for T5."),
        (Step::Fill(0), tasks(&[8]), "T8 cannot run in slot 1: it is not released until time 3."),
        (Step::Fill(0), tasks(&[1, 2]), "A processor would stay idle although T3 is available."),
        (Step::Fill(0), tasks(&[1, 2, 3, 4]), "That is 4 tasks for 3 processors."),
        (Step::Fill(0), tasks(&[1, 3, 4]), "T2 is available and has D = 1, so it goes before T1 with D = 2."),
        (Step::Fill(1), tasks(&[1]), "T1 has already run, in slot 1."),
        (Step::Reduce(0), Response::Number(4), "If T6 ended at 4, T10 could not follow it and still end by 4."),
        (
            sets(Phase::FindTau),
            Response::Number(4),
            "Slot 4 is full of tasks with D ≤ 4: T8, T9 and T10. So keep going back.",
        ),
        (sets(Phase::FindTau), Response::Number(5), "The slot τ must come before slot 5, in which T11 runs."),
        (sets(Phase::Gather), tasks(&[7, 8]), "T7 runs in slot 3, which is not after τ = 3."),
        (
            sets(Phase::Gather),
            tasks(&[8, 9, 10]),
            "T11 is missing: it runs in slot 5, after τ = 3, and its D = 4 is at most 4.",
        ),
    ] {
        assert_eq!(mark(step, response), Err(why.into()));
    }
    assert_eq!(
        mark(Step::Fill(0), tasks(&[2, 4, 5])),
        Ok("Right: another tie-break allows that. The chart goes on with T2, T1 and T3.".into())
    );
}

#[test]
fn a_first_slot_is_correct_exactly_if_some_tie_break_produces_it() {
    for instance in assorted(40, 200).into_iter().filter(|instance| instance.tasks().len() <= 11) {
        let story = story_of(&instance.clone().into());
        let (solution, size) = (story.solution(), instance.tasks().len());
        for mask in 0..1u32 << size {
            let (chosen, others): (Vec<usize>, Vec<usize>) = (0..size).partition(|task| mask >> task & 1 == 1);
            let favouring =
                garey_johnson::explore::ties::apply(&instance, solution, &[chosen.clone(), others].concat()).unwrap();
            let mut first = favouring.schedule.slots()[0].tasks.clone();
            first.sort();
            assert_eq!(
                judge_step(&story, Step::Fill(0), &Response::Tasks(chosen.clone())).unwrap().is_ok(),
                first == chosen
            );
        }
    }
}

#[test]
fn every_question_hides_its_answer_and_has_one_right_number() {
    for instance in assorted(41, 100) {
        let story = story_of(&instance.into());
        for step in 0..story.steps.len() {
            assert_eq!(QuestionKind::at(&story, step).is_some(), question(&story, step).is_some());
            let Some(asked) = question(&story, step) else { continue };
            let scene = |step, is_asking| story.scene(Viewpoint { step, is_asking, ..Viewpoint::default() });
            let asking = scene(step, true);
            let before = scene(story.claim_of(step - 1), false);
            assert!(judge(&story, step, &right_response(&story, step)).unwrap().is_ok());
            if asking.chapter == Chapter::Search {
                // Its number line would say whether the shift works.
                assert_eq!(asking.dates_panel().unwrap().search, None);
            } else {
                assert_eq!(asking.known.due, before.known.due);
            }
            assert_eq!(asking.known.release, before.known.release);
            assert_eq!(asking.known.listed, before.known.listed);
            assert_eq!(asking.known.set_of, before.known.set_of);
            assert!(
                (0..asking.marks.tasks.len())
                    .all(|task| asking.is_placed(&story, task) == before.is_placed(&story, task))
            );
            if let Question::Number(_) = asked {
                let guesses = (-400..400).chain([i64::MIN, i64::MAX]);
                assert_eq!(
                    guesses.filter(|&guess| judge(&story, step, &Response::Number(guess)).unwrap().is_ok()).count(),
                    1
                );
            }
        }
    }
}

/// Returns the correct response, computed from the solution and independently of the marking code.
pub fn right_response(story: &Story, step: usize) -> Response {
    let solution = story.solution();
    let kind = QuestionKind::at(story, step).unwrap();
    match (story.steps[step], kind) {
        (Step::Push { task, .. }, _) => Response::Number(solution.effective_release[task]),
        (Step::Range, _) => Response::Number(paper_range(&story.instance, &solution.effective_release).unwrap().fails),
        (Step::Probe(probe), QuestionKind::Midpoint) => Response::Number(probe.delta),
        (Step::Probe(_), _) => Response::Number(solution.delta),
        (Step::Reduce(index), _) => Response::Number(story.computation.trace.reductions[index].to),
        (Step::Append { start, end }, _) => Response::Tasks(solution.list[start..end].to_vec()),
        (Step::Fill(index), _) => Response::Tasks(solution.schedule.slots()[index].tasks.clone()),
        (Step::Decompose { decomposition, set, .. }, _) => {
            let set = &story.chain[decomposition].sets[set];
            if kind == QuestionKind::Tau { Response::Number(set.tau) } else { Response::Tasks(set.tasks.clone()) }
        }
        (Step::Count { decomposition, .. }, _) => {
            let count = story.count(decomposition);
            match kind {
                QuestionKind::LeastSize => Response::Number(count.least_size()),
                QuestionKind::WindowStart => Response::Number(count.window.start),
                _ => Response::Number(count.last_slots.saved_slots()),
            }
        }
        _ => Response::Order(vec![8, 4, 9, 5, 2, 7, 0, 6, 1, 3]),
    }
}

#[test]
fn an_answer_that_names_a_task_twice_is_invalid() {
    let story = story_of(&examples::open("three-sets").unwrap());
    assert_eq!(judge_step(&story, Step::Fill(0), &Response::Tasks(vec![1, 1, 1])), None);
}
