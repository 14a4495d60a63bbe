//! Hands each finished export to the browser, even if its dialog has been closed meanwhile.

use gloo::file::{Blob, ObjectUrl};
use js_sys::Promise;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};
use yew::prelude::*;

use crate::export::png;
use crate::state::{Action, Download, Shared};
use crate::text::msg;
use crate::ui::browser::dom;
use crate::ui::files;
use crate::ui::store::Dispatch;

/// The scale of a PNG, which is sharp enough for print.
const WANTED_SCALE: f64 = 3.0;
/// These limits are within what every browser's canvas allows.
const MAX_PIXELS: f64 = 16_000_000.0;
const MAX_SIDE_LENGTH: f64 = 16_000.0;

#[hook]
pub fn use_downloads(download: Option<Shared<Download>>, dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    use_effect_with(download, move |download| {
        let Some(download) = download.clone() else { return };
        spawn_local(async move {
            if save(&download).await.is_err() {
                dispatch.send(Action::ShowError(msg!("error.png")));
            }
        });
    });
}

/// Downloads a finished export. Only the conversion from SVG to PNG can fail.
async fn save(download: &Download) -> Result<(), JsValue> {
    let Some(content) = &download.content else { return Ok(()) };
    match &download.png_link {
        None => files::download_text(&download.name, content),
        Some(link) => {
            let image = png::with_link(&rasterise(content).await?, link);
            files::download(&download.name, Blob::new_with_options(&*image, Some("image/png")));
        }
    }
    Ok(())
}

/// Converts an SVG to the bytes of a PNG.
async fn rasterise(svg: &str) -> Result<Vec<u8>, JsValue> {
    let url = ObjectUrl::from(Blob::new_with_options(svg, Some("image/svg+xml")));
    let image = HtmlImageElement::new()?;
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;

    let canvas = paint(&image)?;
    let encoded = Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            let _ = reject.call1(&JsValue::NULL, &error);
        }
    });
    let blob: web_sys::Blob = JsFuture::from(encoded).await?.dyn_into()?;
    dom::read_bytes(&blob).await
}

fn paint(image: &HtmlImageElement) -> Result<HtmlCanvasElement, JsValue> {
    let width = f64::from(image.natural_width());
    let height = f64::from(image.natural_height());
    let scale_for_area = (MAX_PIXELS / (width * height)).sqrt();
    let scale_for_side = MAX_SIDE_LENGTH / width.max(height);
    let scale = scale_for_area.min(scale_for_side).min(WANTED_SCALE);
    let pixels_across = ((width * scale) as u32).max(1);
    let pixels_down = ((height * scale) as u32).max(1);

    let canvas: HtmlCanvasElement = gloo::utils::document().create_element("canvas")?.unchecked_into();
    canvas.set_width(pixels_across);
    canvas.set_height(pixels_down);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        image,
        0.0,
        0.0,
        pixels_across.into(),
        pixels_down.into(),
    )?;
    Ok(canvas)
}
