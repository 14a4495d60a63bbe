//! The link to what is on screen: to copy, to scan from a lecture hall, or to embed.

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use crate::formats::link::{self, Mode};
use crate::model::Document;
use crate::state::{Shared, Snapshot, State};
use crate::text::{Message, msg, plain};
use crate::ui::autosave::address;
use crate::ui::files;
use crate::ui::widgets::{Button, checkbox, copyable};

/// Some mail and chat programs cut links at about this length.
const LONGEST_SAFE_LINK: usize = 2000;
/// The blank margin that scanners need round a QR code, in its own squares.
const QUIET_ZONE: i32 = 4;
const FRAME_ATTRIBUTES: &str = r#"width="1100" height="640" style="border:0;max-width:100%""#;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tab {
    Link,
    QrCode,
    Embed,
}

pub fn view(state: &State) -> Html {
    let props = ShareProps {
        snapshot: state.history.present().clone(),
        on_screen: state.link_view(),
        first_tab: if state.mode == Mode::Present { Tab::QrCode } else { Tab::Link },
    };
    html! { <ShareDialog ..props /> }
}

#[derive(PartialEq, Properties)]
struct ShareProps {
    snapshot: Shared<Snapshot>,
    on_screen: link::View,
    first_tab: Tab,
}

#[function_component]
fn ShareDialog(ShareProps { snapshot, on_screen, first_tab }: &ShareProps) -> Html {
    let tab = use_state(|| *first_tab);
    let keeps_step = use_state(|| true);
    let is_exercise = use_state(|| on_screen.practice);
    let is_for_projector = use_state(|| false);
    let packed = use_memo(snapshot.clone(), |snapshot| link::fragment(&snapshot.document, &link::View::default()));

    let link_in = |mode: Mode| {
        let mut view = link::View { mode, practice: *is_exercise, ..on_screen.clone() };
        if !*keeps_step {
            view.step = None;
            view.part = 0;
        }
        format!("{}#{packed}{}", address::base(), view.parameters())
    };
    let link = link_in(if *is_for_projector { Mode::Present } else { Mode::Normal });
    let content = match *tab {
        Tab::Link => link_tab(&link, &snapshot.document),
        Tab::QrCode => qr_code(&link),
        Tab::Embed => embed_tab(&link_in(Mode::Embed)),
    };
    let tab_button = |label: Message, target: Tab| {
        let setter = tab.setter();
        Button::new(label, Callback::from(move |_| setter.set(target))).pressed(*tab == target)
    };
    let is_local = address::is_local(&link);
    html! {<>
        <div class="row">
            <div class="tabs">
                { tab_button(msg!("share.link"), Tab::Link) }
                { tab_button(msg!("share.code"), Tab::QrCode) }
                { tab_button(msg!("share.embed"), Tab::Embed) }
            </div>
            <span class="gap" />
            if on_screen.step.is_some() {
                { checkbox(msg!("share.step"), &keeps_step) }
            }
            { checkbox(msg!("share.practice"), &is_exercise) }
            { checkbox(msg!("share.present"), &is_for_projector) }
        </div>
        if is_local {
            <p class="muted">{ plain!("share.local") }</p>
        }
        { content }
    </>}
}

fn link_tab(link: &str, document: &Document) -> Html {
    html! {<>
        { copyable(link.to_owned(), msg!("share.link"), msg!("share.copy")) }
        <p class="muted">{ plain!("share.length", count = link.len()) }</p>
        if link.len() > LONGEST_SAFE_LINK {
            <p>
                { plain!("share.long") }
                { " " }
                { Button::new(msg!("share.save"), files::on_save(document)).class("link") }
            </p>
        }
    </>}
}

fn embed_tab(link: &str) -> Html {
    let source = link.replace('&', "&amp;").replace('"', "%22");
    let text = format!(r#"<iframe src="{source}" title="{}" {FRAME_ATTRIBUTES}></iframe>"#, msg!("app.name"));
    copyable(text, msg!("share.snippet"), msg!("share.copy-snippet"))
}

/// Always black on white, which scanners need whatever the theme.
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
