//! A preview of the figure that Export would save.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::state::{FigurePreview, Shared};
use crate::text::{Message, plain};

/// How long a replaced preview's URL is kept. The image may still be loading, and would fail if the URL were revoked at
/// once.
const MILLISECONDS_TO_LOAD: u32 = 10_000;

#[derive(PartialEq, Properties)]
pub struct PreviewProps {
    /// The preview, or `None` while the figure is being drawn.
    pub preview: Option<Shared<FigurePreview>>,
    pub name: Message,
}

#[function_component]
pub fn Preview(PreviewProps { preview, name }: &PreviewProps) -> Html {
    let url = use_memo(preview.clone(), |preview| {
        let svg = preview.as_deref()?.as_ref().ok()?;
        Some(ObjectUrl::from(Blob::new_with_options(svg.as_str(), Some("image/svg+xml"))))
    });
    use_effect_with(preview.clone(), {
        let url = url.clone();
        move |_| move || _ = Timeout::new(MILLISECONDS_TO_LOAD, move || drop(url)).forget()
    });
    let content = match (&*url, preview.as_deref()) {
        (Some(url), _) => html! { <img src={url.to_string()} alt={plain!("export.preview", name)} /> },
        (None, Some(Err(cause))) => html! { <p>{ cause.to_string() }</p> },
        (None, _) => html! { <progress class="late-comer" aria-label={plain!("export.preview", name)} /> },
    };
    html! { <div class="figure-preview">{ content }</div> }
}
