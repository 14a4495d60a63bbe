//! Every number that a lesson quotes is the computed one.

use garey_johnson::explore::{Tool, optimum, ties, tightness};
use garey_johnson::model::Rule;
use garey_johnson::state::{Action, DateKind, Edit, LessonAction};
use garey_johnson::story::Story;
use garey_johnson::story::lessons::{Fact, LESSONS, Subject};
use garey_johnson::text::{Span, remark};

use crate::session::Session;

fn computed(fact: &str, story: &Story, subject: &Subject) -> i64 {
    let (instance, solution) = (&story.instance, story.solution());
    let best = || optimum::within(instance, solution, 1000).proved().unwrap();
    let task = |id: &str| instance.find(id).unwrap();
    match (fact.split_once('_').unwrap_or((fact, "")), subject) {
        (("n", _), _) => instance.tasks().len() as i64,
        (("m", _), _) => instance.processors() as i64,
        (("lmax", _), _) => solution.lmax,
        (("delta", _), _) => solution.delta,
        (("optimum", _), _) => best(),
        (("edd", _), _) => garey_johnson::rules::run(Rule::EarliestDueDate, instance).lmax,
        (("best", "ties"), _) => Some(ties::best(instance, solution)).filter(|best| best.is_exact).unwrap().lmax,
        (("bound", _), _) => {
            Some(story.guarantees.by_release(best())).filter(|bound| bound.is_integer()).unwrap().to_integer()
        }
        (("paper", _), Subject::Family(member)) => tightness::papers_lmax(member.blocks, member.processors),
        (("chain", "sets"), _) => story.worst_chain_sets() as i64,
        (("least", _), _) => story.count(0).least_size(),
        (("places", _), _) => story.count(0).places(),
        (("allowed", _), _) => story.count(0).allowed(),
        (("sets", _), _) => story.chain[0].sets.len() as i64,
        (("tau", set), _) => story.chain[0].sets[set.parse::<usize>().unwrap()].tau,
        (("r", id), _) => solution.effective_release[task(id)],
        (("d", id), _) => instance.tasks()[task(id)].due,
        (("D", id), _) => solution.modified_due[task(id)],
        (("C", id), _) => solution.completion(task(id)),
        _ => panic!("unknown fact {fact}"),
    }
}

/// Appends a span, and merges adjacent text. A message has a separate span for each number, whereas a remark has one
/// span for the whole text.
fn join_words(mut spans: Vec<Span>, next: Span) -> Vec<Span> {
    match (spans.last_mut(), &next) {
        (Some(Span::Words(words)), Span::Words(more)) => *words += more,
        _ => spans.push(next),
    }
    spans
}

#[test]
fn lessons_quote_the_computed_numbers_beside_the_right_step() {
    let (mut session, mut transcript) = (Session::new(), String::new());
    assert_eq!(LESSONS.len(), 8);
    for (index, lesson) in LESSONS.iter().enumerate() {
        session.run(LessonAction::PlayBuiltIn(index));
        for (number, page) in lesson.pages.iter().enumerate() {
            session.run(LessonAction::TurnTo(number));
            let state = &session.state;
            let lecture = state.lecture.current().unwrap();
            for &Fact { name, value } in page.prose.facts {
                assert_eq!(computed(name, &lecture.story, &page.subject), value, "{name} in {}", page.prose.text);
            }
            for span in page.prose.text.spans() {
                if let Span::Strong(name) = span
                    && name.starts_with('T')
                    && name.len() <= 3
                {
                    assert!(state.document().instance.find(&name).is_some(), "{name}");
                }
            }
            let shown = state.lesson.page().unwrap().content();
            assert_eq!(shown.view.parameters(), format!("&{}", page.view), "a parameter was not understood");
            assert_eq!(remark::spans(&shown.text), page.prose.text.spans().into_iter().fold(Vec::new(), join_words));
            assert_eq!(state.explorer.tool(), shown.view.tool);
            if let Some(task) = state.selection.single() {
                assert!(shown.text.contains(&format!("*{}*", state.document().instance.tasks()[task].id)));
            }
            assert_eq!(state.selection.single(), shown.view.selected);
            let beside =
                state.explorer.tool().map_or(lecture.scene.caption.to_string(), |tool: Tool| format!("{tool:?}"));
            transcript += &format!("{}\n    beside: {beside}\n", page.prose.text);
        }
    }
    insta::assert_snapshot!(transcript);
}

#[test]
fn a_lesson_notices_an_edit_and_can_undo_it() {
    let mut session = Session::new();
    let page = LessonAction::TurnTo(1);
    session.run(LessonAction::PlayBuiltIn(0));
    session.run(page.clone());
    session.run(Action::Edit(Edit::SetDate { tasks: vec![0], date: DateKind::Due, value: 9 }));
    assert!(session.state.lesson.page().is_some() && !session.state.lesson.describes(session.state.document()));
    session.run(page);
    assert!(session.state.lesson.describes(session.state.document()));
    assert_eq!(session.state.document().instance.tasks()[0].due, 5);
}
