//! The link to what is on screen: to copy, to scan from a lecture hall, or to embed.

use qrcodegen::{QrCode, QrCodeEcc};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::formats::link::{self, Mode, View};
use crate::text::plain;
use crate::ui::files;
use crate::ui::keeper::address;
use crate::ui::store::Props;
use crate::ui::widgets::{Button, Same};

/// Some mail and chat programs cut links at about this length.
const LONGEST_SAFE_LINK: usize = 2000;

async fn write_clipboard(text: &str) -> bool {
    // The clipboard is missing altogether outside secure pages.
    let clipboard = gloo::utils::window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

#[derive(PartialEq, Properties)]
struct CopyProps {
    text: AttrValue,
    label: AttrValue,
    button: &'static str,
}

#[function_component]
fn Copyable(CopyProps { text, label, button }: &CopyProps) -> Html {
    let (node, outcome) = (use_node_ref(), use_state(|| None::<(AttrValue, bool)>));
    let (area, setter, copied) = (node.clone(), outcome.setter(), text.clone());
    let copy = Callback::from(move |_| {
        let (area, setter, text) = (area.clone(), setter.clone(), copied.clone());
        spawn_local(async move {
            let is_copied = write_clipboard(&text).await;
            if let Some(area) = area.cast::<HtmlTextAreaElement>().filter(|_| !is_copied) {
                let _ = area.focus();
                area.select();
            }
            setter.set(Some((text, is_copied)));
        });
    });
    let status = outcome
        .as_ref()
        .filter(|(copied, _)| copied == text)
        .map(|&(_, is_copied)| plain!(if is_copied { "share.copied" } else { "share.not-copied" }));
    html! {<>
        <textarea ref={node} class="field" rows="3" readonly=true aria-label={label.clone()} value={text.clone()}
            onfocus={|event: FocusEvent| event.target_unchecked_into::<HtmlTextAreaElement>().select()} />
        <div class="row">{ Button::new(button, copy).class("primary") }<span role="status">{ status }</span></div>
    </>}
}

/// Always black on white with its quiet zone, which scanners need whatever the theme.
fn qr_code(link: &str) -> Html {
    let Ok(code) = QrCode::encode_text(link, QrCodeEcc::Low) else {
        return html! { <p>{ plain!("share.no-code") }</p> };
    };
    let size = code.size();
    let modules = (0..size).flat_map(|y| (0..size).map(move |x| (x, y))).filter(|&(x, y)| code.get_module(x, y));
    let d: String = modules.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    html! {
        <svg class="qr" role="img" aria-label={plain!("share.code-name")} viewBox={format!("-4 -4 {0} {0}", size + 8)} shape-rendering="crispEdges">
            <path {d} fill="#000" />
        </svg>
    }
}

fn checkbox(key: &str, flag: &UseStateHandle<bool>) -> Html {
    let setter = flag.setter();
    let onchange = move |event: Event| setter.set(event.target_unchecked_into::<HtmlInputElement>().checked());
    html! { <label class="check"><input type="checkbox" checked={**flag} {onchange} />{ plain!(key) }</label> }
}

#[function_component]
pub fn Share(Props { store }: &Props) -> Html {
    let now = store.view();
    let (keeps_step, practises, presents) = (use_state(|| true), use_state(|| now.practice), use_state(|| false));
    let tab = use_state(|| if store.mode == Mode::Present { "share.code" } else { "share.link" });
    let packed = use_memo(Same(store.history.present.clone()), |snapshot| {
        link::fragment(&snapshot.0.document, &View::default())
    });
    let link_in = |mode: Mode| {
        let view = View { step: now.step.filter(|_| *keeps_step), practice: *practises, mode, ..now.clone() };
        format!("{}#{packed}{}", address::base(), view.parameters())
    };
    let link = link_in(if *presents { Mode::Present } else { Mode::Normal });
    let document = store.document().clone();
    let save = Callback::from(move |_| files::save(&document));
    let tabs = ["share.link", "share.code", "share.embed"].map(|key| {
        let setter = tab.setter();
        Html::from(Button::new(key, Callback::from(move |_| setter.set(key))).pressed(*tab == key))
    });
    let content = match *tab {
        "share.code" => qr_code(&link),
        "share.embed" => {
            let source = link_in(Mode::Embed).replace('&', "&amp;").replace('"', "%22");
            let text = format!(
                r#"<iframe src="{source}" title="{}" width="1100" height="640" style="border:0;max-width:100%"></iframe>"#,
                plain!("app.name")
            );
            html! { <Copyable {text} label={plain!("share.snippet")} button="share.copy-snippet" /> }
        }
        _ => html! {<>
            <Copyable text={link.clone()} label={plain!("share.link")} button="share.copy" />
            <p class="muted">{ plain!("share.length", count = link.len()) }</p>
            if link.len() > LONGEST_SAFE_LINK {
                <p>{ plain!("share.long") }{ " " }{ Button::new("share.save", save).class("link") }</p>
            }
        </>},
    };
    html! {<>
        <div class="row">
            <div class="tabs">{ for tabs }</div>
            <span class="gap" />
            if now.step.is_some() { { checkbox("share.step", &keeps_step) } }
            { checkbox("share.practice", &practises) }
            { checkbox("share.present", &presents) }
        </div>
        if link.starts_with("file:") || link.contains("//localhost") || link.contains("//127.0.0.1") {
            <p class="muted">{ plain!("share.local") }</p>
        }
        { content }
    </>}
}
