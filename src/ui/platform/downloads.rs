//! The buttons that download the app with some content inside, as a web page or as a SCORM package.

use gloo::file::Blob;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::export::packaging::{ContentKind, PackagedContent, Packaging};
use crate::text::{Message, msg, plain};
use crate::ui::autosave::address;
use crate::ui::files;
use crate::ui::widgets::Button;

#[wasm_bindgen]
extern "C" {
    /// Defined by www/one-file.js.
    #[wasm_bindgen(catch, js_name = gjOneFileEdition)]
    async fn one_file_edition() -> Result<JsValue, JsValue>;
}

/// Renders the downloads together with the `link` to the same content. The downloads come first if other people cannot
/// open the link.
pub fn beside_link(content: PackagedContent, link: Html) -> Html {
    let downloads = html! { <Downloads {content} /> };
    if address::is_private() {
        html! { <>{ downloads }{ link }</> }
    } else {
        html! { <>{ link }{ downloads }</> }
    }
}

#[derive(PartialEq, Properties)]
struct DownloadsProps {
    content: PackagedContent,
}

#[derive(Clone, PartialEq)]
enum DownloadStatus {
    Idle,
    Preparing,
    Failed(Message),
}

#[function_component]
fn Downloads(DownloadsProps { content }: &DownloadsProps) -> Html {
    let status = use_state(|| DownloadStatus::Idle);
    let button = |label: Message, packaging: Packaging| {
        let (content, set_status) = (content.clone(), status.setter());
        let onclick = Callback::from(move |_| {
            let (content, set_status) = (content.clone(), set_status.clone());
            set_status.set(DownloadStatus::Preparing);
            spawn_local(async move {
                set_status.set(
                    download(packaging, &content).await.map_or_else(DownloadStatus::Failed, |()| DownloadStatus::Idle),
                );
            });
        });
        Button::new(label, onclick).single_click().disabled(*status == DownloadStatus::Preparing)
    };
    let is_private = address::is_private();
    let explanation = match content.kind {
        ContentKind::Homework => msg!("packaging.homework"),
        ContentKind::Lesson | ContentKind::Ungraded => msg!("packaging.ungraded"),
    };
    html! {
        <div class="packaging" data-view="packaging">
            if is_private {
                <p>{ plain!("packaging.private") }</p>
            }
            <div class="row">
                { button(msg!("packaging.page"), Packaging::WebPage).class(if is_private { "primary" } else { "" }) }
                { button(msg!("packaging.scorm"), Packaging::Scorm) }
                if *status == DownloadStatus::Preparing {
                    <progress aria-label={plain!("notice.exporting")} />
                }
            </div>
            if let DownloadStatus::Failed(cause) = &*status {
                <p class="error-message" role="alert">{ cause.to_string() }</p>
            }
            <p class="muted">{ explanation.to_string() }</p>
        </div>
    }
}

async fn download(packaging: Packaging, content: &PackagedContent) -> Result<(), Message> {
    let edition = one_file_edition().await.map_err(|_| msg!("packaging.unavailable"))?;
    let edition = edition.as_string().ok_or_else(|| msg!("packaging.development"))?;
    let file = packaging.write(&edition, content).map_err(|cause| msg!("packaging.unavailable").then(cause))?;
    let (suffix, media_type) = match packaging {
        Packaging::WebPage => (".html", "text/html"),
        Packaging::Scorm => ("-scorm.zip", "application/zip"),
    };
    files::download(&files::file_name(&content.title, suffix), Blob::new_with_options(&*file, Some(media_type)));
    Ok(())
}
