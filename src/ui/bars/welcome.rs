//! What a newcomer reads and is offered, in place of the pseudocode and the caption.

use yew::prelude::*;

use crate::state::{Action, Control, Dialog};
use crate::story::Scene;
use crate::text::{msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon};

pub fn view(scene: &Scene, dispatch: &Dispatch) -> Html {
    let watch = Button::new(msg!("welcome.watch"), dispatch.on_click(Control::Watch));
    html! {
        <section class="panel welcome" aria-label={plain!("welcome.name")}>
            // Scripts find the step on screen here, as they do on any other caption.
            <p
                data-view="caption"
                data-step={scene.step.to_string()}
                data-part={scene.part.to_string()}
                data-chapter={scene.chapter.number().to_string()}
            >
                { say!("welcome.text") }
            </p>
            <div class="row">
                { watch.icon(Icon::Play).class("primary") }
                { Button::new(msg!("welcome.lessons"), dispatch.on_click(Action::ShowDialog(Dialog::Lessons))) }
                { Button::new(msg!("welcome.draw"), dispatch.on_click(Action::OpenBlank)) }
            </div>
        </section>
    }
}
