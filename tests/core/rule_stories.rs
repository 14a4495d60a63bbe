//! The timeline under each rule, in the page's state and on the command line.

use garey_johnson::formats::examples;
use garey_johnson::model::{Rule, RuleChoice, Tool};
use garey_johnson::state::{Action, Control, Explore};
use garey_johnson::story::practice::{QuestionKind, Response};
use garey_johnson::story::{Chapter, SecondChart};
use serde_json::{Value, json};

use crate::cases::{assorted, scene_at, story_under};
use crate::cli::gj;
use crate::session::{Session, open_file};

fn opened(link: &str) -> Session {
    let mut session = Session::new();
    session.run(open_file("", link));
    session
}

#[test]
fn other_rules_have_no_analysis_and_each_of_their_steps_has_its_own_name() {
    for (instance, rule) in assorted(47, 40).into_iter().zip(Rule::ALL[1..].iter().cycle()) {
        let story = story_under(&instance.into(), RuleChoice { rule: *rule, versus: Some(Rule::GareyJohnson) });
        for step in 0..story.steps.len() {
            let scene = scene_at(&story, step);
            assert!(scene.chapter <= Chapter::Slots && scene.known.sets.is_none() && !scene.known.shows_delays);
            assert_eq!(story.find(&story.position_of(step)), step);
            let has_number = story.numbering().number_of(step).is_some();
            assert!(has_number || QuestionKind::at(&story, step).is_none(), "stored answers need the number");
        }
    }
}

#[test]
fn dragging_reorders_the_users_own_list_but_only_the_ties_of_another_rule() {
    let mut session = Session::new();
    session.run(Action::OpenExample("bad-list"));
    assert_eq!(session.lmax(), 4);
    session.run(Explore::MoveInList { task: 2, onto: 0 });
    assert_eq!((session.lmax(), session.lecture().story.solution().list.clone()), (3, vec![2, 0, 1, 3, 4, 5]));
    session.run(Action::Undo);
    assert_eq!(session.lmax(), 4);

    session.run(Action::SetRules(RuleChoice { rule: Rule::Hu, versus: None }));
    let list = session.lecture().story.solution().list.clone();
    session.run(Explore::MoveInList { task: 0, onto: 2 });
    assert_eq!(session.lecture().story.solution().list, list);
}

#[test]
fn a_row_of_the_rivals_opens_the_comparison_and_the_link_keeps_it() {
    let mut session = opened("#example=hu-fails&rule=hu&tool=rivals");
    assert_eq!(session.state.explorer.comparison().unwrap().lmax_by_rule, [3, 4, 4, 3, 4, 4]);
    session.run(Explore::CompareWith(Rule::CoffmanGraham));
    let lecture = session.lecture();
    assert_eq!((lecture.scene.second_chart, lecture.story.first_difference()), (Some(SecondChart::Versus), Some(1)));
    assert_eq!(session.state.link_view().parameters(), "&rule=hu&versus=coffman-graham");
}

#[test]
fn a_tool_about_garey_and_johnson_goes_back_to_their_algorithm() {
    let mut session = opened("#example=hu-fails&rule=hu");
    session.run(Explore::Show(Some(Tool::Ties)));
    assert_eq!((session.lecture().story.rule(), session.state.explorer.tool()), (Rule::GareyJohnson, Some(Tool::Ties)));
}

#[test]
fn practice_asks_for_the_levels() {
    let mut session = opened("#example=hu-fails&rule=hu&practice=1");
    session.run(Control::NextQuestion);
    assert_eq!(session.lecture().scene.caption.to_string(), "Which tasks have level 1?");
    assert!(session.lecture().scene.known.priorities.iter().all(Option::is_none));
    session.run(Control::Respond(Response::Tasks(vec![3, 4, 5])));
    assert_eq!(session.state.player.practice().unwrap().score(None).right, 1);
}

#[test]
fn solve_reports_the_rule_its_list_and_its_priorities() {
    let solve = |options: &[&str]| gj(&[&["solve", &examples::link("hu-fails"), "--json"], options].concat(), "");
    let report = |options: &[&str]| serde_json::from_str::<Value>(&solve(options).out).unwrap();
    let column = |report: &Value, key: &str| -> Value {
        report["tasks"].as_array().unwrap().iter().map(|task| task[key].clone()).collect()
    };

    let hu = report(&[]);
    assert_eq!([&hu["rule"], &hu["lmax"], &hu["chain"]], [&json!("hu"), &json!(4), &json!([])]);
    assert_eq!(
        [column(&hu, "priority"), column(&hu, "completion")],
        [json!([2, 2, 2, 1, 1, 1]), json!([1, 1, 2, 3, 3, 4])]
    );
    assert_eq!(column(&report(&["--rule", "coffman-graham"]), "priority"), json!([4, 5, 6, 3, 2, 1]));

    let own = report(&["--rule", "list", "--list", "T3,T1,T2,T6,T5,T4"]);
    assert_eq!([&own["list"], &own["lmax"]], [&json!(["T3", "T1", "T2", "T6", "T5", "T4"]), &json!(3)]);
    for (list, cause) in [("T1,T1", "“T1” twice"), ("T1,T9", "no such task"), ("T1,T3", "leaves out “T2”")] {
        let run = solve(&["--list", list]);
        assert!(run.status == 1 && run.err.contains(cause), "{}", run.err);
    }
}
