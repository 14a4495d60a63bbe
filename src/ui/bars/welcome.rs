//! What a newcomer reads and is offered, in place of the pseudocode and the caption.

use yew::prelude::*;

use super::caption::paragraph;
use crate::formats::lesson::built_in::BuiltIn;
use crate::state::{Action, Control, Lecture, LessonAction};
use crate::text::{msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon};

pub fn view(lecture: &Lecture, dispatch: &Dispatch) -> Html {
    let watch = Button::new(msg!("welcome.watch"), dispatch.on_click(Control::Watch));
    html! {
        <section class="panel welcome" aria-label={plain!("welcome.name")}>
            { paragraph(Some(lecture), say!("welcome.text")) }
            <div class="row">
                { watch.icon(Icon::Play).class("primary") }
                { Button::new(msg!("welcome.lessons"), dispatch.on_click(LessonAction::PlayBuiltIn(BuiltIn::Guide))) }
                { Button::new(msg!("welcome.draw"), dispatch.on_click(Action::OpenBlank)) }
            </div>
        </section>
    }
}
