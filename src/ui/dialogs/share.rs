//! The link to what is on screen: to copy, to scan from a lecture hall, or to embed.

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use super::embed::Embed;
use crate::export::packaging::{ContentKind, PackagedContent};
use crate::formats::link::{self, Mode, View};
use crate::model::{Panel, Panels};
use crate::state::{PlayedLesson, Shared, Snapshot, State};
use crate::text::{Message, msg, plain};
use crate::ui::autosave::address;
use crate::ui::platform::downloads;
use crate::ui::screen::framing_form;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, checkbox, copyable};
use crate::ui::{files, language, lessons};

/// Some mail and chat programs cut links at about this length.
const MAX_SAFE_LINK_LENGTH: usize = 2000;
/// The blank margin that scanners need around a QR code, measured in the code's squares.
const QUIET_ZONE: i32 = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tab {
    Link,
    QrCode,
    Embed,
}

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let page = state.lesson.page();
    let lesson = page.map(|page| SharedLesson { lesson: page.lesson().clone(), page: Some(page.index()) });
    let adding = if state.article().is_some() { Html::default() } else { lessons::add_to_a_lesson(state, dispatch) };
    dialog(state, lesson, adding)
}

/// Renders the Share dialog for the lesson in the editor, whatever is on screen.
pub fn own_lesson(state: &State) -> Html {
    dialog(state, state.own_as_played().map(|lesson| SharedLesson { lesson, page: None }), Html::default())
}

fn dialog(state: &State, lesson: Option<SharedLesson>, adding: Html) -> Html {
    let props = ShareProps {
        snapshot: state.history.present().clone(),
        on_screen: state.link_view(),
        has_tool: state.explorer.is_open(),
        is_reading: state.article().is_some(),
        lesson,
        first_tab: if state.mode == Mode::Present { Tab::QrCode } else { Tab::Link },
        adding,
    };
    html! { <ShareDialog ..props /> }
}

#[derive(Clone, PartialEq)]
struct SharedLesson {
    lesson: PlayedLesson,
    /// The index of the current page, if the lesson is on screen.
    page: Option<usize>,
}

#[derive(PartialEq, Properties)]
struct ShareProps {
    snapshot: Shared<Snapshot>,
    on_screen: View,
    has_tool: bool,
    is_reading: bool,
    lesson: Option<SharedLesson>,
    first_tab: Tab,
    adding: Html,
}

/// What the dialog's checkboxes say.
struct Choices {
    keeps_position: bool,
    is_exercise: bool,
    /// Only the panels and chapters of this view are used.
    framing: View,
    mode: Mode,
}

fn instance_parameters(on_screen: &View, choices: &Choices) -> String {
    let View { panels, chapters, .. } = choices.framing;
    let mut view = View { mode: choices.mode, practice: choices.is_exercise, panels, chapters, ..on_screen.clone() };
    if !choices.keeps_position {
        view.at = None;
    }
    view.parameters()
}

fn lesson_parameters(shared: &SharedLesson, props: &ShareProps, choices: &Choices) -> String {
    let mut view = View { mode: choices.mode, ..choices.framing.clone() };
    let Some(page) = shared.page.filter(|_| choices.keeps_position) else { return view.parameters() };
    if !props.has_tool && !props.is_reading && choices.mode != Mode::Read {
        view.at = Some(props.on_screen.at.clone().unwrap_or_default());
        view.proofs = props.on_screen.proofs;
    }
    format!("&page={page}{}", view.parameters())
}

#[function_component]
fn ShareDialog(props: &ShareProps) -> Html {
    let ShareProps { snapshot, on_screen, lesson, first_tab, .. } = props;
    let tab = use_state(|| *first_tab);
    let keeps_position = use_state(|| true);
    let is_exercise = use_state(|| on_screen.practice);
    let is_for_projector = use_state(|| false);
    let is_for_reading = use_state(|| props.is_reading);
    let is_whole_lesson = use_state(|| true);
    let instance_framing = use_state(|| on_screen.clone());
    let lesson_framing = use_state(|| lesson.as_ref().map(|shared| shared.lesson.link_view()).unwrap_or_default());

    let shared_lesson = lesson.as_ref().filter(|_| *is_whole_lesson);
    let packed = use_memo((snapshot.clone(), shared_lesson.cloned()), |(snapshot, shared)| match shared {
        Some(shared) => shared.lesson.fragment(),
        None => link::fragment(&snapshot.document, &View::default()),
    });
    let chosen_framing = if shared_lesson.is_some() { lesson_framing } else { instance_framing };
    let mode = match *tab {
        Tab::Embed => Mode::Embed,
        _ if *is_for_projector => Mode::Present,
        _ if *is_for_reading && shared_lesson.is_some() => Mode::Read,
        _ => Mode::Normal,
    };
    let choices = Choices {
        keeps_position: *keeps_position,
        is_exercise: *is_exercise,
        framing: (*chosen_framing).clone(),
        mode,
    };
    let parameters = match shared_lesson {
        Some(shared) => lesson_parameters(shared, props, &choices),
        None => instance_parameters(on_screen, &choices),
    };
    let fragment = format!("{packed}{parameters}");
    let link = format!("{}#{fragment}", address::base());

    let on_framing = Callback::from(move |view| chosen_framing.set(view));
    let usual_panels = if mode == Mode::Embed { Panels::EMBEDDED } else { Panels::ALL };
    let offered_panels = if shared_lesson.is_some() { framing_form::PANELS_OF_A_LESSON } else { &Panel::ALL[..] };
    let framing = html! {<>
        { framing_form::panel_choices(&choices.framing, offered_panels, usual_panels, &on_framing) }
        // Each page of a lesson chooses its own chapters.
        if shared_lesson.is_none() {
            { framing_form::chapter_choices(&choices.framing, &on_framing) }
        }
    </>};
    let packaged = packaged_content(fragment, shared_lesson, snapshot);
    let content = match *tab {
        Tab::Link => html! {<>
            { downloads::beside_link(packaged, link_tab(&link, shared_lesson, snapshot)) }
            <details>
                <summary>{ plain!("framing.choose") }</summary>
                { framing }
            </details>
        </>},
        Tab::QrCode => qr_code(&link),
        Tab::Embed => html! {<>{ framing }<Embed link={language::named_in(&link)} /></>},
    };
    let tab_button = |label: Message, target: Tab| {
        let setter = tab.setter();
        Button::new(label, Callback::from(move |_| setter.set(target))).pressed(*tab == target)
    };
    let position_label = match shared_lesson {
        Some(shared) => shared.page.map(|_| msg!("share.page")),
        None => on_screen.at.as_ref().map(|_| msg!("share.step")),
    };
    let offers_reading = *tab != Tab::Embed && shared_lesson.is_some();
    let is_lesson_on_show = lesson.as_ref().is_some_and(|shared| shared.page.is_some()) && !props.is_reading;
    html! {<>
        <div class="row">
            <div class="tabs">
                { tab_button(msg!("share.link"), Tab::Link) }
                { tab_button(msg!("share.code"), Tab::QrCode) }
                { tab_button(msg!("share.embed"), Tab::Embed) }
            </div>
            <span class="gap" />
            <>{ is_lesson_on_show.then(|| checkbox(msg!("share.lesson"), &is_whole_lesson)) }</>
            <>{ position_label.map(|label| checkbox(label, &keeps_position)) }</>
            <>{ shared_lesson.is_none().then(|| checkbox(msg!("share.practice"), &is_exercise)) }</>
            <>{ offers_reading.then(|| checkbox(msg!("share.read"), &is_for_reading)) }</>
            <>{ (*tab != Tab::Embed).then(|| checkbox(msg!("share.present"), &is_for_projector)) }</>
        </div>
        if address::is_private() && *tab != Tab::Link {
            <p class="muted">{ plain!("share.local") }</p>
        }
        { content }
        if *tab == Tab::Link {
            { props.adding.clone() }
        }
    </>}
}

fn packaged_content(fragment: String, lesson: Option<&SharedLesson>, snapshot: &Snapshot) -> PackagedContent {
    match lesson {
        Some(shared) => {
            PackagedContent { kind: ContentKind::Lesson, title: shared.lesson.content.title.clone(), fragment }
        }
        None => PackagedContent { kind: ContentKind::Ungraded, title: snapshot.document.title.clone(), fragment },
    }
}

fn link_tab(link: &str, lesson: Option<&SharedLesson>, snapshot: &Snapshot) -> Html {
    let count = link.len();
    let length = if lesson.is_some() { msg!("share.lesson-length", count) } else { msg!("share.length", count) };
    let save = match lesson {
        Some(shared) => lessons::save_button(msg!("share.save"), &shared.lesson.content),
        None => Button::new(msg!("share.save"), files::on_save(&snapshot.document)),
    };
    html! {<>
        { copyable(link.to_owned(), msg!("share.link"), msg!("share.copy")) }
        <p class="muted">{ length.to_string() }</p>
        if count > MAX_SAFE_LINK_LENGTH {
            <p>{ plain!("share.long") }{ " " }{ save.class("link") }</p>
        }
    </>}
}

/// Renders a QR code. It is black on white in every theme, because scanners need that.
fn qr_code(link: &str) -> Html {
    let Ok(code) = QrCode::encode_text(link, QrCodeEcc::Low) else {
        return html! { <p>{ plain!("share.no-code") }</p> };
    };
    let mut squares = String::new();
    for y in 0..code.size() {
        for x in 0..code.size() {
            if code.get_module(x, y) {
                squares += &format!("M{x} {y}h1v1h-1z");
            }
        }
    }
    let side = code.size() + 2 * QUIET_ZONE;
    html! {
        <svg
            class="qr"
            role="img"
            aria-label={plain!("share.code-name")}
            viewBox={format!("-{QUIET_ZONE} -{QUIET_ZONE} {side} {side}")}
            shape-rendering="crispEdges"
        >
            <path d={squares} fill="#000" />
        </svg>
    }
}
