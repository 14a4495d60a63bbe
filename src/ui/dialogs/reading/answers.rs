//! Why a file could not be read, with a button for each reading that has been tried and works.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::formats::{EXAMPLE_TABLE, Offer};
use crate::state::Action;
use crate::text::{Message, plain};
use crate::ui::files;
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;

pub fn failure_with_offers(cause: &Message, offers: &[Offer], dispatch: &Dispatch) -> Html {
    html! {<>
        <div class="notice error">
            <p role="alert">{ cause.to_string() }</p>
        </div>
        if !offers.is_empty() {
            <p id="offers">{ plain!("offer.heading", count = offers.len()) }</p>
            <ol class="offers" aria-labelledby="offers">{ for offers.iter().map(|offer| item(offer, dispatch)) }</ol>
        }
    </>}
}

fn item(Offer { options, label, summary }: &Offer, dispatch: &Dispatch) -> Html {
    html! {
        <li class="row">
            { Button::new(label.clone(), dispatch.on_click(Action::ReadAgain(options.clone()))) }
            <span class="muted">{ summary.to_string() }</span>
        </li>
    }
}

/// Shows a small table in a format that is read, for a user whose file is not recognised.
pub fn example() -> Html {
    html! {<>
        <p>{ plain!("import.example") }</p>
        <pre class="preview">{ EXAMPLE_TABLE }</pre>
    </>}
}

/// Renders a button that opens another file, such as this one after it has been corrected.
pub fn another_file(dispatch: &Dispatch) -> Html {
    let dispatch = dispatch.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        files::open_first(input.files(), &dispatch);
        // Clear the input, so that picking the same file again fires a change event.
        input.set_value("");
    };
    html! {
        <div class="row">
            <label class="button">
                { plain!("reading.another") }
                <input type="file" class="spoken" {onchange} />
            </label>
        </div>
    }
}
