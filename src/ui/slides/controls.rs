//! The slide show's buttons. They appear when the pointer moves, or when one of them has the focus.

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use yew::prelude::*;

use super::channel::open_speakers_window;
use super::marker::MarkerTool;
use crate::formats::link::Mode;
use crate::slides::Detail;
use crate::state::{Action, Control, Dialog, Shared, State};
use crate::text::{Message, msg, plain};
use crate::ui::bars::caption;
use crate::ui::browser::dom::listen;
use crate::ui::practice;
use crate::ui::screen::full_screen;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon};

const MILLISECONDS_IN_VIEW: u32 = 2500;

#[derive(PartialEq, Properties)]
pub struct ControlsProps {
    pub state: Shared<State>,
    pub tool: UseStateHandle<Option<MarkerTool>>,
    pub on_print: Callback<Detail>,
    pub dispatch: Dispatch,
}

#[function_component]
pub fn Controls(ControlsProps { state, tool, on_print, dispatch }: &ControlsProps) -> Html {
    let is_awake = use_is_pointer_active();
    let button = |label: Message, action: Action| Button::new(label, dispatch.on_click(action));
    let tool_button = |label: Message, wanted: MarkerTool| {
        let is_on = **tool == Some(wanted);
        let setter = tool.setter();
        Button::new(label, Callback::from(move |_| setter.set((!is_on).then_some(wanted)))).pressed(is_on)
    };
    let print_button = |label: Message, detail: Detail| Button::new(label, on_print.reform(move |_| detail));
    let on_full_screen = Callback::from(|_| full_screen::enter());
    let on_speaker = Callback::from({
        let dispatch = dispatch.clone();
        move |_| open_speakers_window(&dispatch)
    });
    html! {
        <nav class={classes!("slide-controls", is_awake.then_some("awake"))} aria-label={plain!("present.controls")}>
            { button(msg!("timeline.back"), Control::Back.into()).icon_only(Icon::Back) }
            { button(msg!("timeline.forward"), Control::Forward.into()).icon_only(Icon::Forward) }
            { button(msg!("present.overview"), Action::ShowDialog(Dialog::Overview)).icon_only(Icon::Overview) }
            { about_the_step(state, dispatch) }
            <span class="gap" />
            { button(msg!("present.edit"), Action::SetEditingSlide(true)).hint(msg!("present.edit.hint")) }
            { tool_button(msg!("present.pointer"), MarkerTool::Pointer).icon_only(Icon::Spot) }
            { tool_button(msg!("present.pen"), MarkerTool::Pen).icon_only(Icon::Pen) }
            { button(msg!("present.blank"), Action::SetBlank(true)).icon_only(Icon::Blank) }
            { Button::new(msg!("present.speaker"), on_speaker).icon_only(Icon::Notes) }
            { print_button(msg!("present.print"), Detail::EveryStep) }
            { print_button(msg!("present.handout"), Detail::Handout).hint(msg!("present.handout.hint")) }
            { button(msg!("header.share"), Action::ShowDialog(Dialog::Share)).icon_only(Icon::Code) }
            { Button::new(msg!("header.full-screen"), on_full_screen).icon_only(Icon::Enlarge) }
            { button(msg!("header.leave"), Action::SetMode(Mode::Normal)).icon_only(Icon::Close) }
        </nav>
    }
}

fn about_the_step(state: &State, dispatch: &Dispatch) -> Html {
    let Some(lecture) = state.lecture.current().filter(|_| state.lesson.text_slide().is_none()) else {
        return Html::default();
    };
    let player = &state.player;
    let has_proofs = player.shows_proofs();
    let proofs = Button::new(msg!("timeline.proofs"), dispatch.on_click(Control::ShowProofs(!has_proofs)));
    html! {<>
        if lecture.story.is_garey_johnson() {
            { proofs.hint(msg!("timeline.proofs.hint")).pressed(has_proofs) }
        }
        <>{ for caption::buttons(&lecture.story, &lecture.scene, player, dispatch).into_iter().map(Html::from) }</>
        <>{ practice::onward_button(player, &lecture.scene, dispatch) }</>
    </>}
}

/// Whether the pointer has moved, or the screen has been touched, in the last few seconds.
#[hook]
fn use_is_pointer_active() -> bool {
    let is_active = use_state_eq(|| false);
    let timer = use_mut_ref(|| None);
    let setter = is_active.setter();
    use_effect_with((), move |()| {
        let wake = move |_: &Event| {
            setter.set(true);
            let setter = setter.clone();
            timer.replace(Some(Timeout::new(MILLISECONDS_IN_VIEW, move || setter.set(false))));
        };
        let listeners = ["pointermove", "pointerdown"].map(|name| listen(&window(), name, Box::new(wake.clone())));
        move || drop(listeners)
    });
    *is_active
}
