//! Opens what the address asks for: its history entry's draft, or else its link.

use super::{address, drafts};
use crate::formats::examples;
use crate::formats::link::{self, Parameters};
use crate::state::{Action, OpenedFrom};
use crate::ui::language;
use crate::ui::store::Dispatch;
use crate::work::Source;

/// A bare address resumes the latest draft, if there is one.
pub fn open_on_arrival(dispatch: &Dispatch) {
    open_address(true, dispatch);
}

/// After Back or Forward, where a bare address means the first example.
pub fn open_history_entry(dispatch: &Dispatch) {
    open_address(false, dispatch);
}

/// Whether the address holds an instance, with no draft to go before it.
pub fn asks_for_link() -> bool {
    Parameters::of(&address::current()).has_instance() && address::draft_id().is_none()
}

pub fn open_latest_draft() -> Option<Action> {
    open_draft(drafts::list().first()?.id.clone())
}

fn open_address(may_resume: bool, dispatch: &Dispatch) {
    let url = address::current();
    let parameters = Parameters::of(&url);
    let view = parameters.view(&mut Vec::new());
    let open = if let Some(action) = address::draft_id().and_then(open_draft) {
        action
    } else if parameters.has_instance() {
        open_link(url)
    } else if may_resume
        && view == link::View::default()
        && let Some(action) = open_latest_draft()
    {
        action
    } else if view == link::View::default() {
        dispatch.send(Action::Welcome);
        open_link(format!("#example={}", examples::WELCOME))
    } else {
        open_link(format!("#example={}{}", examples::FIRST, view.parameters()))
    };
    dispatch.send(Action::SetMode(view.mode));
    language::follow_address(&parameters, open, dispatch);
}

fn open_draft(id: String) -> Option<Action> {
    let source = Source::text(drafts::file(&id)?);
    Some(Action::Open { source, from: OpenedFrom::Draft { id, is_chosen: false } })
}

fn open_link(link: String) -> Action {
    Action::Open { source: Source::text(link), from: OpenedFrom::Address }
}
