//! The page's state without the page: single cases, and a long random run.

use fastrand::Rng;
use garey_johnson::algorithm::due_dates::Window;
use garey_johnson::explore::ties;
use garey_johnson::figure::layout;
use garey_johnson::figure::standalone::{self, Diagram};
use garey_johnson::formats::{examples, link};
use garey_johnson::model::{Document, Point, Ties};
use garey_johnson::proof::families::Family;
use garey_johnson::state::{
    Action, Control, Date, Dialog, Edit, Explore, Lane, LessonPage, Member, Position, Provenance, Request, Select,
    State, Tool,
};
use garey_johnson::story::Chapter;
use garey_johnson::story::Inspection;
use garey_johnson::story::practice::Response;
use garey_johnson::work::{Reply, Source, run_any};
use garey_johnson::{Instance, solve};

use crate::cases::document;

pub struct Session {
    pub state: State,
}

fn reply_to(request: &Request) -> Action {
    Action::Replied(request.ticket, Reply { outcome: run_any(&request.job, &mut |_| {}), is_last: true })
}

impl Session {
    pub fn new() -> Self {
        let mut session = Self { state: State::default() };
        session.run(Action::OpenExample("three-sets"));
        session
    }

    /// Applies an action and does the work that it asks for, apart from the slow plots.
    pub fn run(&mut self, action: Action) {
        self.state.apply(action);
        self.state.apply(Action::Cancel(Lane::Curve));
        loop {
            let Some(request) =
                self.state.jobs.all().find(|(lane, _)| *lane != Lane::Curve).map(|(_, request)| request.clone())
            else {
                return;
            };
            self.state.apply(reply_to(&request));
        }
    }

    fn edit(&mut self, edit: Edit) {
        self.run(Action::Edit(edit));
    }

    fn lmax(&self) -> i64 {
        self.state.current().unwrap().story.solution().lmax
    }
}

#[test]
fn an_arc_that_closes_a_cycle_is_refused_and_shown() {
    let mut session = Session::new();
    session.edit(Edit::AddArc(9, 4));
    let message =
        "The arc T10 → T5 was not added. The arcs form a cycle, so none of its tasks could start: T5 → T6 → T10 → T5.";
    assert_eq!((session.state.error.as_deref(), &session.state.cycle[..]), (Some(message), &[4, 5, 9][..]));
    assert!(!session.state.history.can_undo());
}

#[test]
fn one_gesture_is_one_undo() {
    let mut session = Session::new();
    for (value, gesture) in [(1, 7), (12, 7), (123, 7), (4, 8)] {
        session.run(Action::Gesture(Edit::SetDate(vec![0], Date::Due, value), gesture));
    }
    for expected in [123, 3] {
        session.run(Action::Undo);
        assert_eq!(session.state.document().instance.tasks()[0].due, expected);
    }
}

#[test]
fn a_stale_reply_is_ignored() {
    let mut session = Session::new();
    session.state.apply(Action::Edit(Edit::SetProcessors(1)));
    let old = session.state.jobs.all().next().unwrap().1.clone();
    session.state.apply(Action::Edit(Edit::SetProcessors(4)));
    session.state.apply(reply_to(&old));
    assert!(session.state.current().is_none());
    session.run(Action::Dismiss);
    assert_eq!(session.lmax(), -1);
}

#[test]
fn a_bad_file_leaves_the_work_and_a_table_waits_to_be_accepted() {
    let mut session = Session::new();
    let (before, file) = (session.state.document().clone(), || Provenance::File("plan".into()));
    session.run(Action::Open(Source::text(r#"{"tasks": [{"id": "a", "due": 0.5}]}"#), file()));
    assert!(session.state.error.as_ref().unwrap().starts_with("plan: Line 1"));
    session.run(Action::Open(Source::text("id,due,predecessors\na,1,\nb,2,a\n"), file()));
    assert!(matches!(session.state.dialog, Some(Dialog::Reading(_))));
    assert_eq!(*session.state.document(), before);
    session.run(Action::AcceptTable);
    assert_eq!((session.state.document().positions.len(), session.lmax()), (2, 0));
    session.run(Action::Undo);
    assert_eq!(*session.state.document(), before);
}

#[test]
fn the_selection_and_the_chapter_outlast_an_edit() {
    let mut session = Session::new();
    session.run(Action::Select(Select::Tasks(vec![10])));
    session.run(Action::Control(Control::GoTo(Position::InChapter { chapter: Chapter::Slots, offset: 2 })));
    session.edit(Edit::DeleteTasks(vec![0]));
    session.edit(Edit::Reorder { task: 9, to: 3 });
    assert_eq!(
        (session.state.selection.single(), session.state.current().unwrap().scene.known.slot),
        (Some(3), Some(2))
    );
}

#[test]
fn the_tools_show_the_whole_schedule_and_keep_the_lecturers_place() {
    let mut session = Session::new();
    let shown = |session: &Session| {
        let scene = &session.state.current().unwrap().scene;
        (scene.step, scene.known.filled_to.is_some(), scene.known.sets.is_some())
    };
    session.run(Action::Control(Control::GoTo(Position::Step(1))));
    for (leave, step) in [(Action::Explore(Explore::Show(None)), 1), (Action::Control(Control::Forward), 2)] {
        session.run(Action::Explore(Explore::Show(Some(Tool::Rivals))));
        assert_eq!(shown(&session), (24, true, false));
        session.run(leave);
        assert_eq!(shown(&session), (step, false, false));
    }
}

#[test]
fn a_drawing_follows_the_hunts_arcs_unless_someone_arranged_it() {
    for is_arranged in [false, true] {
        let mut session = Session::new();
        session.run(Action::Open(Source::text("a -> b\nc\nd\ne\nf\ng\nh\ni"), Provenance::File("f".into())));
        session.edit(Edit::MoveTasks(vec![0], Point { x: 0, y: i32::from(is_arranged) }));
        let before = session.state.document().clone();
        session.run(Action::Explore(Explore::MakeItFail(1)));
        session.run(Action::Explore(Explore::Adopt));
        let after = session.state.document().clone();
        assert!(after.instance.graph().arc_count() > 1);
        assert_eq!(
            after.positions,
            if is_arranged { before.positions } else { layout::tidied(after.clone()).positions }
        );
    }
}

#[test]
fn predecessors_can_be_typed_even_with_commas_in_names() {
    let mut session = Session::new();
    session.edit(Edit::Rename(0, "cut, then fold".into()));
    session.edit(Edit::SetPredecessors(10, "T2 , cut, then fold,".into()));
    assert_eq!(session.state.document().instance.graph().predecessors(10), [0, 1]);
    session.edit(Edit::SetPredecessors(10, "T2, T99".into()));
    assert_eq!(session.state.error.as_deref(), Some("No task is named “T99”."));
}

#[test]
fn ties_change_the_schedule_and_travel_in_links_and_files() {
    let mut session = Session::new();
    session.run(Action::Explore(Explore::Swap { task: 4, onto: 0 }));
    assert_eq!(session.lmax(), -1);
    let custom = session.state.document().ties.clone();
    for ties in [custom, Ties::Best, Ties::Worst, Ties::Random(u32::MAX)] {
        session.edit(Edit::SetTies(ties));
        let chosen = session.state.document();
        assert_eq!(document(&link::fragment(chosen, &session.state.view())), *chosen);
        assert_eq!(document(&garey_johnson::formats::json::write(chosen)), *chosen);
    }
}

#[test]
fn sliding_through_a_family_is_one_step_for_undo() {
    let mut session = Session::new();
    (1..=4).for_each(|blocks| {
        session.run(Action::Explore(Explore::Family(Member { family: Family::H, blocks, processors: 3 })))
    });
    assert_eq!((session.lmax(), session.state.explorer.bounds.as_ref().unwrap().proved()), (3, Some(0)));
    session.run(Action::Undo);
    assert_eq!(*session.state.document(), examples::open("three-sets").unwrap());
}

fn random_edit(rng: &mut Rng, size: usize) -> Edit {
    let (one, other) = (rng.usize(..size + 2), rng.usize(..size + 2));
    let time = *rng.choice(&[0, 1, 2, 3, 5, -1, 1_000_000_000, 2_000_000_001, i64::MIN, i64::MAX]).unwrap();
    let date = if rng.bool() { Date::Due } else { Date::Release };
    let name = rng.choice(["", " ", "T1", "a, b", "任务", "<b>", "T3, T4", "x"]).unwrap().to_owned();
    match rng.u8(..15) {
        0 | 1 if size < 16 => Edit::AddTask(Point::near(rng.f64() * 600.0, rng.f64() * 1e8)),
        0..=2 => Edit::DeleteTasks(vec![one]),
        3 => Edit::MoveTasks(vec![one], Point { x: rng.i32(..), y: 5 }),
        4 => Edit::Rename(one, name),
        5 => Edit::SetDate(vec![one, other], date, time),
        6 => Edit::ShiftDate(vec![one], date, time),
        7 => Edit::Reorder { task: one, to: other },
        8 | 9 => Edit::AddArc(one, other),
        10 => Edit::DeleteArc(one, other),
        11 => Edit::SetPredecessors(one, name),
        12 => Edit::SetProcessors(*rng.choice(&[-1, 0, 1, 2, 3, 3, 4, 1024, 1025]).unwrap()),
        13 => Edit::SetTitle(name.repeat(rng.usize(..60))),
        _ => Edit::SetTies(
            [Ties::InstanceOrder, Ties::Worst, Ties::Random(rng.u32(..)), Ties::Custom(vec![one, one, other].into())]
                [rng.usize(..4)]
            .clone(),
        ),
    }
}

fn random_control(rng: &mut Rng) -> Control {
    let (task, time) = (rng.usize(..20), rng.i64(-3..9));
    match rng.u8(..14) {
        0 => Control::Toggle,
        1 => Control::Tick,
        2 | 3 => Control::Forward,
        4 => Control::Back,
        5 => Control::GoTo(Position::Step(rng.usize(..90))),
        6 => Control::GoTo(Position::InChapter { chapter: Chapter::ALL[rng.usize(..7)], offset: task }),
        7 => Control::Replay,
        8 => Control::Inspect(Some(Inspection::Shift { delta: time, progress: rng.bool().then_some(task / 4) })),
        9 => Control::Inspect(Some(Inspection::Window(Window { task, start: time, end: time.pow(rng.u32(..12)) }))),
        10 => Control::Link(task / 8),
        11 => Control::Practice(rng.bool()),
        12 => Control::Pick(task),
        _ => Control::Respond(if rng.bool() { Response::Number(time) } else { Response::Tasks(vec![task]) }),
    }
}

fn random_action(rng: &mut Rng, state: &State) -> Action {
    let (size, task) = (state.document().positions.len(), rng.usize(..18));
    match rng.u8(..100) {
        0..22 => Action::Edit(random_edit(rng, size)),
        22..27 => Action::Gesture(random_edit(rng, size), rng.u32(..2)),
        27..35 => Action::Undo,
        35..39 => Action::Redo,
        39..72 => Action::Control(random_control(rng)),
        72..78 => Action::Select(
            [Select::Tasks(vec![task]), Select::Toggle(task), Select::Arc(task, rng.usize(..18))][rng.usize(..3)]
                .clone(),
        ),
        78..80 => Action::DeleteSelection,
        80..82 => Action::Hover(Some(task)),
        82..84 => Action::StartSetsFrom(rng.bool().then_some(task)),
        84..87 => Action::OpenExample(examples::names().nth(rng.usize(..9)).unwrap()),
        87 => Action::Open(
            Source::text(
                ["{", "#g=1abc", "a -> b", "id;d\na;3", "#example=five-sets&step=30&from=3&practice=1"][rng.usize(..5)],
            ),
            Provenance::File("f".into()),
        ),
        88 => [Action::OpenBlank, Action::AcceptTable, Action::Dismiss][rng.usize(..3)].clone(),
        89 => Action::Tidy,
        90 => Action::Lesson(rng.bool().then(|| LessonPage { lesson: rng.usize(..5), page: rng.usize(..6) })),
        91 => Action::Cancel([Lane::Open, Lane::Solve, Lane::Optimum, Lane::Compare][rng.usize(..4)]),
        92 => Action::Solve,
        93..96 => Action::Explore(Explore::Show(rng.choice([None, Some(Tool::Rivals), Some(Tool::Own)]).unwrap())),
        96..98 => Action::Explore(Explore::Swap { task, onto: rng.usize(..18) }),
        _ => Action::Explore(Explore::Place(task, rng.i64(-2..9))),
    }
}

fn check_document(shown: &Document, view: &link::View) {
    let instance = &shown.instance;
    assert_eq!(
        Instance::new(instance.processors(), instance.tasks().to_vec(), instance.graph().arcs().collect()).as_ref(),
        Ok(instance)
    );
    assert!(shown.positions.len() == instance.tasks().len() && shown.positions.iter().all(Option::is_some));
    let reopened = link::read(&link::fragment(shown, view)).unwrap();
    assert_eq!((&reopened.document, &reopened.view), (shown, view));
}

fn check_results(state: &State, is_thorough: bool) {
    let size = state.document().positions.len();
    assert!(state.selection.tasks.iter().chain(&state.hovered).chain(&state.cycle).all(|&task| task < size));
    if let Some(lecture) = &state.lecture {
        let size = lecture.story.instance.tasks().len();
        assert_eq!(state.explorer.bounds.as_ref().unwrap().completion.len(), size);
        assert!(state.explorer.own.iter().all(|own| own.len() == size));
        assert!(state.explorer.comparison.iter().all(|comparison| comparison.best_ties.order.len() == size));
    }
    let Some(lecture) = state.current() else { return };
    assert_eq!(lecture.story.instance, state.document().instance);
    if state.explorer.tool.is_none() {
        assert_eq!(lecture.scene.step, state.player.step(&lecture.story));
    }
    if is_thorough {
        assert_eq!(
            *lecture.story.solution(),
            ties::break_as_chosen(state.document(), solve(&state.document().instance).unwrap())
        );
        Diagram::NAMED.iter().for_each(|(_, part)| {
            crate::figures::assert_sound(&standalone::figure(*part, state.document(), &lecture.story, &lecture.scene))
        });
    }
}

#[test]
fn a_hundred_thousand_random_actions_break_nothing() {
    let (mut rng, mut state) = (Rng::with_seed(50), Session::new().state);
    let start = state.document().clone();
    let (mut held_back, mut solved): (Vec<Request>, usize) = (Vec::new(), 0);
    for count in 0..100_000 {
        let before = state.history.present.clone();
        state.apply(random_action(&mut rng, &state));
        // Replies come late, out of order, twice, or after their job was replaced.
        let pending = state.jobs.all().map(|(_, request)| request.clone()).next();
        match (pending, rng.u8(..10)) {
            (Some(request), 0) => held_back.push(request),
            (Some(request), 1..7) => state.apply(reply_to(&request)),
            (_, 7) if !held_back.is_empty() => {
                state.apply(reply_to(&held_back.swap_remove(rng.usize(..held_back.len()))))
            }
            _ => {}
        }
        if before != state.history.present {
            check_document(state.document(), &state.view());
        }
        check_results(&state, count % 16 == 0);
        solved += usize::from(state.current().is_some());
    }
    assert!(solved > 50_000, "only {solved} states had a current result");
    while state.history.can_undo() {
        state.apply(Action::Undo);
    }
    assert_eq!(*state.document(), start);
}
