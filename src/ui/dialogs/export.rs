//! Taking things away: the instance, a figure of the current step, a deck or a worksheet.

use gloo::file::{Blob, ObjectUrl};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};
use yew::prelude::*;

use crate::export::{Kind, Options, png};
use crate::figure::excerpt::SlotRange;
use crate::figure::standalone::Diagram;
use crate::model::Ties;
use crate::state::{Action, Download, Lane};
use crate::text::plain;
use crate::ui::explore::setting;
use crate::ui::files;
use crate::ui::keeper::address;
use crate::ui::store::{Props, Store};
use crate::ui::widgets::{Button, Same};

/// Within what every browser's canvas allows.
const MOST_PIXELS: f64 = 16_000_000.0;
const LONGEST_SIDE: f64 = 16_000.0;
const MOST_SLOTS_WITHOUT_CHOICE: usize = 10;

async fn rasterise(svg: &str) -> Result<Vec<u8>, JsValue> {
    let (image, url) = (HtmlImageElement::new()?, ObjectUrl::from(Blob::new_with_options(svg, Some("image/svg+xml"))));
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;
    let (width, height) = (f64::from(image.natural_width()), f64::from(image.natural_height()));
    let scale = (MOST_PIXELS / (width * height)).sqrt().min(LONGEST_SIDE / width.max(height)).min(3.0);
    let canvas: HtmlCanvasElement = gloo::utils::document().create_element("canvas")?.unchecked_into();
    canvas.set_width(((width * scale) as u32).max(1));
    canvas.set_height(((height * scale) as u32).max(1));
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        canvas.width().into(),
        canvas.height().into(),
    )?;
    let encoded = js_sys::Promise::new(&mut |resolve, reject| {
        drop(canvas.to_blob(&resolve).map_err(|error| reject.call1(&JsValue::NULL, &error)))
    });
    let blob: web_sys::Blob = JsFuture::from(encoded).await?.dyn_into()?;
    Ok(js_sys::Uint8Array::new(&JsFuture::from(blob.array_buffer()).await?).to_vec())
}

/// Hands each finished export to the browser, even if its dialog has been closed meanwhile.
#[hook]
pub fn use_downloads(store: &Store) {
    let send = store.sender();
    use_effect_with(store.download.clone().map(Same), move |download| {
        match download.as_ref().map(|download| download.0.clone()) {
            Some(download) if download.content.is_some() => spawn_local(async move {
                let Download { name, link, content } = &*download;
                let content = content.as_deref().unwrap_or_default();
                match link {
                    None => files::download_text(name, content),
                    Some(link) => match rasterise(content).await {
                        Ok(image) => files::download(
                            name,
                            Blob::new_with_options(&*png::with_link(&image, link), Some("image/png")),
                        ),
                        Err(_) => send.emit(Action::Fail(plain!("error.png"))),
                    },
                }
            }),
            _ => {}
        }
    });
}

/// `ending` finishes the file's name; `.png` asks for the SVG to be turned into pixels.
fn button(store: &Store, key: &str, kind: Kind, (part, slots): (Diagram, Option<SlotRange>), ending: String) -> Button {
    let state = store.clone();
    let onclick = store.on(move |_| {
        let (player, document) = (&state.player, state.document());
        let view = crate::formats::link::View { practice: false, ..state.view() };
        let best = state.explorer.bounds.as_deref().filter(|_| part == Diagram::Optimum && !state.is_stale).cloned();
        let request = Options {
            kind,
            diagram: part,
            view,
            inspection: player.inspection,
            decomposition: player.link,
            slots,
            best,
            base_url: address::base(),
        };
        let link = ending.ends_with(".png").then(|| request.link(document));
        Action::Export(request, Download { name: files::file_name(&document.title, &ending), link, content: None })
    });
    Button::new(key, onclick).disabled(store.jobs.is_running(Lane::Export))
}

#[function_component]
pub fn Export(Props { store }: &Props) -> Html {
    let whole = |key: &str, kind: Kind, ending: &str| button(store, key, kind, (Diagram::Chart, None), ending.into());
    let busy = store.current().map_or(&[][..], |lecture| lecture.story.solution().schedule.slots());
    let end = busy.last().map_or(1, |slot| slot.time);
    let (first, last) = (use_state(|| 1), use_state(|| end));
    // The result may come after the dialog has opened.
    let setter = last.setter();
    use_effect_with(end, move |&end| setter.set(end));
    let is_long = busy.len() > MOST_SLOTS_WITHOUT_CHOICE;
    let figures = Diagram::NAMED.map(|(name, part)| {
        let formats = [("export.svg", Kind::Svg, "svg"), ("export.png", Kind::Svg, "png"), ("export.tikz", Kind::Tikz, "tex")];
        let chosen = SlotRange { first: (*first).min(*last), last: (*first).max(*last) };
        let has_slots = is_long && store.current().is_some_and(|lecture| part.has_slots(&lecture.scene));
        let slots = (has_slots && chosen != SlotRange { first: 1, last: end }).then_some(chosen);
        let buttons = formats.map(|(key, kind, ending)| Html::from(button(store, key, kind, (part, slots), format!("-{name}.{ending}"))));
        let title = plain!(&format!("export.{name}"));
        html! { <div class="row" role="group" aria-label={title.clone()}><span class="lead">{ title }</span>{ for buttons }</div> }
    });
    let document = store.document().clone();
    // Saving must work even when no worker will.
    let save = Callback::from(move |_| files::save(&document));
    html! {<>
        <h3>{ plain!("export.instance") }</h3>
        <div class="row">
            { Button::new("export.json", save).class("primary") }{ whole("export.csv", Kind::Csv, ".csv") }{ whole("export.dot", Kind::Dot, ".dot") }
        </div>
        if store.document().ties != Ties::InstanceOrder { <p class="muted">{ plain!("note.ties-dropped") }</p> }
        <h3>{ plain!("export.figures") }</h3>
        { for figures }
        if is_long {
            <div class="row">{ setting(store, "export.first-slot", &first, (1, end)) }{ setting(store, "export.last-slot", &last, (1, end)) }</div>
        }
        <p class="muted">{ plain!("export.figures-text") }</p>
        <h3>{ plain!("export.class") }</h3>
        <div class="row">{ whole("export.beamer", Kind::Beamer, "-slides.tex") }{ whole("export.worksheet", Kind::Worksheet, "-worksheet.html") }</div>
        <p class="muted">{ plain!("export.class-text") }</p>
    </>}
}
