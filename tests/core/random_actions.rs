//! A long random run of actions on the page's state, with replies that come late or out of order.

use fastrand::Rng;
use garey_johnson::algorithm::due_dates::Window;
use garey_johnson::explore::{Tool, ties};
use garey_johnson::figure::layout::Aspect;
use garey_johnson::figure::standalone::{self, Diagram};
use garey_johnson::formats::lesson::built_in::BuiltIn;
use garey_johnson::formats::lesson::editing;
use garey_johnson::formats::{examples, link};
use garey_johnson::model::{Point, Ties};
use garey_johnson::model::{Rule, RuleChoice};
use garey_johnson::state::Shared;
use garey_johnson::state::{
    Action, Control, DateKind, Edit, Explore, JobKind, LessonAction, LessonEdit, PendingJob, Select, State,
    TidyColumns, UndoGroup,
};
use garey_johnson::story::practice::Response;
use garey_johnson::story::{Chapter, Inspection};
use garey_johnson::{Instance, solve};

use crate::figures::assert_sound;
use crate::session::{Session, open_file, reply_to};

const ACTIONS: usize = 100_000;
const ACTIONS_PER_THOROUGH_CHECK: usize = 16;
const MAX_TASKS_ADDED: usize = 16;
/// This range goes beyond the existing tasks, because an event may refer to a deleted task.
const TASK_INDICES: usize = MAX_TASKS_ADDED + 2;

const TIMES: [i64; 10] = [0, 1, 2, 3, 5, -1, 1_000_000_000, 2_000_000_001, i64::MIN, i64::MAX];
const NAMES: [&str; 8] = ["", " ", "T1", "a, b", "任务", "<b>", "T3, T4", "x"];
const PROCESSORS: [i64; 9] = [-1, 0, 1, 2, 3, 3, 4, 1024, 1025];
const FILES: [&str; 5] = ["{", "#g=1abc", "a -> b", "id;d\na;3", "#example=five-sets&step=30&from=3&practice=1"];

fn one_of<T, const COUNT: usize>(options: [T; COUNT], rng: &mut Rng) -> T {
    rng.choice(options).unwrap()
}

fn random_edit(rng: &mut Rng, task_count: usize) -> Edit {
    let task = rng.usize(..task_count + 2);
    let other = rng.usize(..task_count + 2);
    let time = one_of(TIMES, rng);
    let date = one_of([DateKind::Due, DateKind::Release], rng);
    let name = one_of(NAMES, rng).to_owned();
    match rng.u8(..15) {
        0 if task_count < MAX_TASKS_ADDED => Edit::AddTask(Point::near(rng.f64() * 600.0, rng.f64() * 1e8)),
        1 if task_count < MAX_TASKS_ADDED => Edit::AddSuccessor { of: task, at: Point::near(rng.f64() * 600.0, 0.0) },
        0..=2 => Edit::DeleteTasks(vec![task]),
        3 => Edit::MoveTasks { tasks: vec![task], by: Point { x: rng.i32(..), y: 5 } },
        4 => Edit::Rename { task, name },
        5 => Edit::SetDate { tasks: vec![task, other], date, value: time },
        6 => Edit::ShiftDate { tasks: vec![task], date, by: time },
        7 => Edit::Reorder { task, to: other },
        8 | 9 => Edit::AddArc { from: task, to: other },
        10 => Edit::DeleteArc { from: task, to: other },
        11 => Edit::SetPredecessors { task, names: name },
        12 => Edit::SetProcessors(one_of(PROCESSORS, rng)),
        13 => Edit::SetTitle(name.repeat(rng.usize(..60))),
        _ => {
            let broken_order = Ties::Custom(vec![task, task, other].into());
            Edit::SetTies(one_of([Ties::InstanceOrder, Ties::Worst, Ties::Random(rng.u32(..)), broken_order], rng))
        }
    }
}

fn random_control(rng: &mut Rng) -> Control {
    let task = rng.usize(..20);
    let time = rng.i64(-3..9);
    match rng.u8(..19) {
        0 => Control::PlayOrPause,
        1 => Control::Tick,
        2 | 3 => Control::Forward,
        4 => Control::Back,
        5 => Control::GoToStep(rng.usize(..200)),
        6 => Control::GoToChapter(one_of(Chapter::ALL, rng)),
        7 => one_of([Control::Replay, Control::Watch, Control::ShowSetsEarly(rng.bool())], rng),
        8 => Control::Inspect(Some(Inspection::Shift { delta: time, progress: rng.bool().then(|| rng.usize(..5)) })),
        9 => Control::Inspect(Some(Inspection::Window(Window { task, start: time, end: time.pow(rng.u32(..12)) }))),
        10 => Control::ShowDecomposition(rng.usize(..3)),
        11 => Control::SetPractice(rng.bool()),
        12 => Control::Pick(task),
        13 => Control::ShowProofs(rng.bool()),
        14 => Control::Inspect(Some(Inspection::Packing { processors: rng.usize(..20), sets: rng.usize(..20) })),
        15 => Control::NextQuestion,
        16 => Control::Reveal,
        17 => Control::RestartPractice,
        _ => {
            let responses = [Response::Number(time), Response::Tasks(vec![task]), Response::Order(vec![task])];
            Control::Respond(one_of(responses, rng))
        }
    }
}

fn random_action(rng: &mut Rng, state: &State) -> Action {
    let task_count = state.task_count();
    let group = UndoGroup(rng.u32(..2));
    let task = rng.usize(..TASK_INDICES);
    let other = rng.usize(..TASK_INDICES);
    match rng.u8(..100) {
        0..22 => random_edit(rng, task_count).into(),
        22..24 => Action::EditInGroup { edit: random_edit(rng, task_count), group },
        24..26 => Action::Type { edit: random_edit(rng, task_count), group, document: state.history.present().id },
        26 => Action::CancelGroup(group),
        27..35 => Action::Undo,
        35..39 => Action::Redo,
        39..72 => random_control(rng).into(),
        72..78 => one_of([Select::task(task), Select::Toggle(task), Select::Arc { from: task, to: other }], rng).into(),
        78 if task_count < MAX_TASKS_ADDED => {
            one_of([Action::CopySelection, Action::Paste, Action::DuplicateSelection], rng)
        }
        78..80 => Action::DeleteSelection,
        80 => Action::Hover(Some(task)),
        81 => Action::SetRules(RuleChoice {
            rule: one_of(Rule::ALL, rng),
            versus: rng.choice(Rule::ALL).filter(|_| rng.bool()),
        }),
        82..84 => Action::StartSetsFrom(rng.bool().then_some(task)),
        84..87 => Action::OpenExample(rng.choice(examples::ALL).unwrap().name),
        87 => open_file("file", one_of(FILES, rng)),
        88 => one_of([Action::OpenBlank, Action::AcceptTable, Action::DismissNotices], rng),
        89 => {
            let columns = one_of([TidyColumns::Layers, TidyColumns::Releases, TidyColumns::Slots], rng);
            Action::Tidy { columns, aspect: Aspect::default() }
        }
        90 => lesson_action(rng).into(),
        91 => Action::Cancel(one_of([JobKind::Open, JobKind::Solve, JobKind::Optimum, JobKind::Compare], rng)),
        92 => Action::Solve,
        93..96 => Explore::Show(one_of([None, Some(Tool::Rivals), Some(Tool::Own)], rng)).into(),
        96..98 => Explore::MoveInList { task, onto: other }.into(),
        _ => Explore::Place { task, slot: rng.i64(-2..9) }.into(),
    }
}

/// Replies come at once, late, out of order, twice, or after their job was replaced.
fn reply_or_not(state: &mut State, held_back: &mut Vec<PendingJob>, rng: &mut Rng) {
    let first = state.jobs.pending().first().cloned();
    match (first, rng.u8(..10)) {
        (Some(pending), 0) => held_back.push(pending),
        (Some(pending), 1..7) => state.apply(reply_to(&pending)),
        (_, 7) if !held_back.is_empty() => {
            let late = held_back.swap_remove(rng.usize(..held_back.len()));
            state.apply(reply_to(&late));
        }
        _ => {}
    }
}

fn assert_document_is_valid_and_shareable(state: &State) {
    let document = state.document();
    let instance = &document.instance;
    let rebuilt = Instance::new(instance.processors(), instance.tasks().to_vec(), instance.graph().arcs().collect());
    assert_eq!(rebuilt.as_ref(), Ok(instance));
    assert_eq!(document.positions.len(), instance.tasks().len());
    assert!(document.positions.iter().all(Option::is_some));

    let own_slots = state.history.present().own_slots();
    assert!(own_slots.is_none_or(|slots| slots.len() == instance.tasks().len()));

    let view = state.link_view();
    let reopened = link::read(&link::fragment(document, &view)).unwrap();
    assert_eq!(reopened.document, *document);
    assert_eq!(reopened.view, view);
}

fn assert_parts_agree(state: &State) {
    let mut named_tasks = state.selection.tasks().iter().chain(&state.hovered).chain(state.notices.cycle());
    assert!(named_tasks.all(|&task| task < state.task_count()));

    let explorer = &state.explorer;
    if let Some(shown) = state.lecture.shown() {
        let task_count = shown.story.instance.tasks().len();
        assert_eq!(explorer.bounds().unwrap().completion.len(), task_count);
        assert!(explorer.own_schedule().is_none_or(|own| own.slots().len() == task_count));
        assert!(explorer.comparison().is_none_or(|comparison| comparison.best_ties.order.len() == task_count));
    }
    if let Some(current) = state.lecture.current() {
        assert_eq!(current.story.instance, state.document().instance);
        if !explorer.is_open() {
            assert_eq!(current.scene.step, state.player.step(&current.story));
        }
    }
}

fn assert_result_is_right_and_drawable(state: &State) {
    let Some(lecture) = state.lecture.current() else { return };
    let document = state.document();
    assert_eq!(lecture.story.computation.solution, ties::break_as_chosen(document, solve(&document.instance).unwrap()));
    for (_, diagram) in Diagram::NAMED {
        assert_sound(&standalone::figure(diagram, document, &lecture.story, &lecture.scene));
    }
}

#[test]
fn a_hundred_thousand_random_actions_break_nothing() {
    let mut rng = Rng::with_seed(50);
    let mut state = Session::new().state;
    let first_document = state.document().clone();
    let mut held_back = Vec::new();
    let mut solved_states = 0;
    for count in 0..ACTIONS {
        let before = state.history.present().clone();
        state.apply(random_action(&mut rng, &state));
        reply_or_not(&mut state, &mut held_back, &mut rng);
        if before != *state.history.present() {
            assert_document_is_valid_and_shareable(&state);
        }
        assert_parts_agree(&state);
        if count % ACTIONS_PER_THOROUGH_CHECK == 0 {
            assert_result_is_right_and_drawable(&state);
        }
        solved_states += usize::from(state.lecture.current().is_some());
    }
    assert!(solved_states > ACTIONS / 2, "only {solved_states} states had a current result");
    while state.history.can_undo() {
        state.apply(Action::Undo);
    }
    assert_eq!(*state.document(), first_document);
}

fn lesson_action(rng: &mut Rng) -> LessonAction {
    match rng.usize(..16) {
        0 => LessonAction::PlayBuiltIn(rng.choice(BuiltIn::ALL).unwrap()),
        1 => LessonAction::PlayOwn(rng.usize(..4)),
        2 => LessonAction::TurnTo(rng.usize(..9)),
        3 => LessonAction::Close,
        4 => LessonAction::Write { saved_as: None, lesson: Shared::new(editing::blank()) },
        5 => LessonAction::TakeView,
        6 => LessonAction::Select(rng.usize(..4)),
        7 => LessonAction::Edit(LessonEdit::MoveTo(rng.usize(..4))),
        8 => LessonAction::Edit(LessonEdit::Remove),
        9 => LessonAction::Undo,
        10 => LessonAction::Redo,
        11 => LessonAction::ReadAt(rng.usize(..60)),
        12 => LessonAction::Edit(LessonEdit::Add("# Only text".to_owned())),
        _ => LessonAction::AddView,
    }
}
