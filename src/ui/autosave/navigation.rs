//! Opens what the address asks for: its history entry's draft, or else its link.

use std::cell::Cell;

use wasm_bindgen_futures::spawn_local;

use super::{address, drafts};
use crate::formats::examples;
use crate::formats::link::Parameters;
use crate::state::{Action, OpenedFrom, Package, PackageAction};
use crate::ui::browser::{own_content, scorm};
use crate::ui::language;
use crate::ui::store::Dispatch;
use crate::work::Source;

thread_local! {
    /// The number of navigations so far. It detects that the user has navigated again while a draft was being read.
    static NAVIGATIONS: Cell<u32> = const { Cell::new(0) };
}

/// Opens the address when the page loads. An address without parameters resumes the latest draft, if there is one.
pub fn open_on_arrival(dispatch: &Dispatch) {
    match own_content::package_kind().zip(own_content::fragment()) {
        Some((kind, fragment)) => {
            dispatch.send(Action::Package(PackageAction::Start(Package::new(kind, &fragment, scorm::start()).into())))
        }
        None => spawn_local(open_address(true, dispatch.clone())),
    }
}

/// Opens the address after Back or Forward. An address without parameters opens the welcome example.
pub fn open_history_entry(dispatch: &Dispatch) {
    if !own_content::is_package() {
        spawn_local(open_address(false, dispatch.clone()));
    }
}

/// Returns whether the address links to an instance, and the history entry has no draft that takes priority.
pub fn asks_for_link() -> bool {
    Parameters::of(&address::current()).asks_for_instance() && address::draft_id().is_none()
}

/// Opens the latest draft, unless the user has begun something else in the meantime.
pub async fn open_latest_draft(dispatch: Dispatch) {
    if let Some(action) = drafts::open(None, false).await
        && dispatch.latest().history.present().is_blank_start()
    {
        dispatch.send(action);
    }
}

async fn open_address(may_resume: bool, dispatch: Dispatch) {
    let navigation = NAVIGATIONS.get() + 1;
    NAVIGATIONS.set(navigation);
    let url = with_own_content(address::current_with_noted_view());
    let parameters = Parameters::of(&url);
    let is_bare = parameters.is_bare();

    let id = address::draft_id();
    let mut draft = None;
    if id.is_some() {
        draft = drafts::open(id.as_deref(), false).await;
    }
    if draft.is_none() && may_resume && is_bare {
        draft = drafts::open(None, false).await;
    }
    if NAVIGATIONS.get() != navigation {
        return;
    }

    let open = if let Some(action) = draft {
        // A reload must return to this draft, even if another tab has saved a newer one by then.
        if let Action::Open { from: OpenedFrom::Draft { version, .. }, .. } = &action {
            address::remember_draft(&version.id);
        }
        dispatch.send(Action::ExpectView(parameters.view(&mut Vec::new())));
        action
    } else if parameters.asks_for_instance() {
        open_link(url)
    } else if is_bare {
        dispatch.send(Action::Welcome);
        open_link(format!("#example={}", examples::WELCOME))
    } else {
        open_link(format!("#example={}{}", examples::FIRST, parameters.view_as_written()))
    };
    dispatch.send(Action::SetMode(parameters.view(&mut Vec::new()).mode));
    language::follow_address(&parameters, open, &dispatch);
}

/// If the page has content inside it, returns a link to that content, unless the address links to something else.
fn with_own_content(address: String) -> String {
    let asked = format!("#{}", address.split_once('#').unwrap_or_default().1);
    match own_content::fragment() {
        Some(content) if !Parameters::of(&asked).has_instance() => format!("{asked}&{content}"),
        _ => address,
    }
}

fn open_link(link: String) -> Action {
    Action::Open { source: Source::text(link), from: OpenedFrom::Address }
}
