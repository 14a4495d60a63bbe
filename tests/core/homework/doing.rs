//! An exercise in the page's state.

use garey_johnson::figure::layout::Aspect;
use garey_johnson::formats::exercise;
use garey_johnson::state::{Action, Columns, Control, Dialog, Edit};
use garey_johnson::story::Position;
use garey_johnson::story::practice::Score;

use super::{HOMEWORK, paper, receipt_link};
use crate::session::{Session, open_file};

#[test]
fn homework_asks_for_a_name_and_cannot_be_changed_skipped_or_left_solved() {
    let mut session = Session::new();
    session.run(open_file("homework.json", HOMEWORK));
    assert!(matches!(session.state.dialog, Some(Dialog::Student(_))));
    session.run(open_file("", &format!("#{}&step=end", exercise::fragment(HOMEWORK, "Ada L"))));
    let instance = paper(HOMEWORK, "Ada L").document.instance;
    assert_eq!(session.moment().step, 0);

    session.answer_rightly();
    session.run(Control::NextQuestion);
    let attempts = [
        Edit::SetProcessors(2).into(),
        Action::Tidy { columns: Columns::Layers, aspect: Aspect::default() },
        Action::Undo,
        Action::Solve,
        Action::ShowDialog(Dialog::Share),
        Control::SetPractice(false).into(),
        Control::SetPractice(true).into(),
        Control::RestartPractice.into(),
        Control::GoTo(Position::End).into(),
        Control::Forward.into(),
        Control::PlayOrPause.into(),
    ];
    for action in attempts {
        session.run(action.clone());
        assert_eq!(session.state.document().instance, instance, "{action:?}");
        assert_eq!(session.practice().answers().len(), 1, "{action:?}");
        assert!(session.state.dialog.is_none() && !session.state.player.is_playing(), "{action:?}");
    }

    session.run(Action::OpenExample("chain"));
    session.run(Action::Undo);
    assert_ne!(session.state.document().instance, instance);
}

#[test]
fn a_receipt_opens_finished_with_its_score() {
    let mut session = Session::new();
    session.run(open_file("", &receipt_link(HOMEWORK, "Ada", &[3, 9])));
    assert!(session.practice().is_finished());
    assert_eq!(session.practice().score(None), Score { right: 18, of: 20 });
}
