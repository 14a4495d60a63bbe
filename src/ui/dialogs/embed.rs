//! The Embed tab of the Share dialog: an HTML snippet for a course page, and a preview of the frame.

use gloo::utils::window;
use js_sys::Reflect;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::MessageEvent;
use yew::prelude::*;

use crate::text::{msg, plain};
use crate::ui::browser::dom::listen;
use crate::ui::widgets::{Button, copyable, use_measure};

/// The preview widths in pixels, for a phone, a course page's column and a slide.
const WIDTHS: [usize; 3] = [360, 760, 1200];
const FIRST_WIDTH: usize = WIDTHS[1];
/// The frame's height until the preview reports its real height.
const GUESSED_HEIGHT: usize = 640;

/// A frame from another site needs these permissions to copy a receipt and to fill the screen.
const PERMISSIONS: &str = r#"allow="clipboard-write; fullscreen" allowfullscreen"#;

/// A script that resizes the frame, for host pages that do not handle `lti.frameResize` themselves.
const RESIZING_SCRIPT: &str = r#"<script>
addEventListener("message", ({ source, data }) => {
  if (data?.subject !== "lti.frameResize") return;
  for (const frame of document.querySelectorAll("iframe.garey-johnson"))
    if (frame.contentWindow === source) frame.height = data.height;
});
</script>"#;

fn snippet(link: &str, height: usize) -> String {
    let source = link.replace('&', "&amp;").replace('"', "%22");
    let title = plain!("app.name");
    let size = format!(r#"width="100%" height="{height}" style="border:0""#);
    let frame = format!(r#"<iframe class="garey-johnson" src="{source}" title="{title}" {size} {PERMISSIONS}>"#);
    format!("{frame}</iframe>\n{RESIZING_SCRIPT}")
}

#[derive(PartialEq, Properties)]
pub struct EmbedProps {
    pub link: AttrValue,
}

#[function_component]
pub fn Embed(EmbedProps { link }: &EmbedProps) -> Html {
    let width = use_state_eq(|| FIRST_WIDTH);
    let height = use_state_eq(|| GUESSED_HEIGHT);
    let frame = use_node_ref();
    let area = use_node_ref();
    let measure = use_measure(&area);
    use_effect_with((), {
        let frame = frame.clone();
        let height = height.setter();
        move |()| {
            let on_message = move |event: &Event| {
                if let Some(wanted) = height_told_by(&frame, event.unchecked_ref()) {
                    height.set(wanted);
                }
            };
            let listener = listen(&window(), "message", Box::new(on_message));
            move || drop(listener)
        }
    });

    let width_button = |pixels: usize| {
        let setter = width.setter();
        let button = Button::new(msg!("embed.width", pixels), Callback::from(move |_| setter.set(pixels)));
        Html::from(button.pressed(pixels == *width))
    };
    let scale = (measure.viewport.width * measure.zoom / *width as f64).min(1.0);
    // Browsers do not let a page from a disk be framed by itself.
    let can_preview = !link.starts_with("file:");
    html! {<>
        { copyable(snippet(link, *height), msg!("share.snippet"), msg!("share.copy-snippet")) }
        <p class="muted">{ plain!("embed.text") }</p>
        if can_preview {
            <div class="row" role="group" aria-label={plain!("embed.preview")}>
                <strong>{ plain!("embed.preview") }</strong>
                <div class="tabs">{ for WIDTHS.map(width_button) }</div>
            </div>
            <div class="embed-preview" ref={area} style={format!("height:{}px", (*height as f64 * scale) as usize)}>
                // The key replaces the frame for each link. A new fragment in the same frame would add to the page's
                // history.
                <iframe
                    key={link.as_str()}
                    ref={frame}
                    src={link.clone()}
                    title={plain!("embed.preview")}
                    width={width.to_string()}
                    height={height.to_string()}
                    style={format!("scale:{}%", (scale * 100.0) as usize)}
                />
            </div>
        }
    </>}
}

fn height_told_by(frame: &NodeRef, event: &MessageEvent) -> Option<usize> {
    let field = |object: &JsValue, name: &str| Reflect::get(object, &name.into()).ok();
    let frame = frame.get()?;
    if field(&frame, "contentWindow")? != JsValue::from(event.source()?) {
        return None;
    }
    Some(field(&event.data(), "height")?.as_f64()? as usize)
}
