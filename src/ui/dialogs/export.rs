//! Saving the instance.

use yew::prelude::*;

use crate::formats::json;
use crate::ui::files;
use crate::ui::store::Props;
use crate::ui::widgets::Button;

#[function_component]
pub fn Export(Props { store }: &Props) -> Html {
    let document = store.document().clone();
    let save = Callback::from(move |_| {
        files::download_text(&files::file_name(&document.title, ".json"), &json::write(&document))
    });
    html! { <div class="row">{ Button::new("export.json", save).class("primary") }</div> }
}
