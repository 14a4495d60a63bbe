//! The form for one page of a lesson: its remark, what it shows and where it ends.

use wasm_bindgen_futures::spawn_local;
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use crate::formats::lesson::{Page, limits};
use crate::formats::link::View;
use crate::model::{Panels, Position, Until};
use crate::state::{LessonAction, LessonEdit};
use crate::text::{Message, msg, plain};
use crate::ui::browser::dom::focus;
use crate::ui::screen::framing_form;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, drop_down, label_around, typeset_remark};

/// Examples of markup. Each is shown as typed, next to its typeset form.
const EXAMPLES_OF_MARKUP: [&str; 4] = ["*T5*", "$D_i$", "$Δ^*$", "$C_{i+1} ≤ 2÷m$"];

/// Where the page opens, in words.
pub fn start(view: &View) -> Message {
    match (view.tool, view.first_position()) {
        (Some(tool), _) => msg!("lessons.at-tool", tool = tool.title()),
        (None, Position::Named(step)) => msg!("lessons.at-step", step),
        (None, Position::Numbered(number)) => msg!("lessons.at-step", step = number.step),
        (None, Position::End) => msg!("lessons.at-end"),
    }
}

#[derive(PartialEq, Properties)]
pub struct PageFormProps {
    pub page: Page,
    pub index: usize,
    pub dispatch: Dispatch,
}

#[function_component]
pub fn PageForm(PageFormProps { page, index, dispatch }: &PageFormProps) -> Html {
    let area = use_node_ref();
    // A page that has just been added is waiting for its remark.
    use_effect_with((), {
        let area = page.text.is_empty().then(|| area.clone());
        move |()| {
            // Wait until the dialog has opened, because opening moves the focus.
            spawn_local(async move {
                if let Some(area) = area.and_then(|area| area.cast::<Element>()) {
                    focus(&area);
                }
            });
        }
    });
    let oninput = dispatch.on(|event: InputEvent| {
        LessonEdit::SetText(event.target_unchecked_into::<HtmlTextAreaElement>().value()).into()
    });
    let on_view = dispatch.on(|view| LessonEdit::SetView(view).into());
    let examples = EXAMPLES_OF_MARKUP.iter().map(|source| {
        html! { <span><kbd>{ *source }</kbd>{ typeset_remark(source) }</span> }
    });
    html! {
        <div class="page-form" role="group" aria-label={plain!("lessons.page", page = index + 1)}>
            <textarea
                ref={area}
                class="field"
                rows="4"
                dir="auto"
                maxlength={limits::REMARK_CHARACTERS.to_string()}
                aria-label={plain!("lessons.remark")}
                placeholder={plain!("lessons.remark")}
                value={AttrValue::from(page.text.clone())}
                {oninput}
            />
            <p class="muted markup-examples">{ for examples }</p>
            <p class="remark" data-view="remark-preview" dir="auto">{ typeset_remark(&page.text) }</p>
            { framing_form::panel_choices(&page.view, framing_form::PANELS_OF_A_LESSON, Panels::ALL, &on_view) }
            if page.view.tool.is_none() {
                { framing_form::chapter_choices(&page.view, &on_view) }
                { end_choice(&page.view, &on_view) }
            }
            <div class="row">
                { Button::new(msg!("lessons.show"), dispatch.on_click(LessonAction::PlayOwn(*index))) }
                { Button::new(msg!("lessons.take-view"), dispatch.on_click(LessonAction::TakeView)).single_click() }
            </div>
        </div>
    }
}

fn end_choice(view: &View, on_view: &Callback<View>) -> Html {
    let mut end_points = vec![Until::Here, Until::ChapterEnd, Until::End];
    let mut names = vec![msg!("lessons.until-here"), msg!("lessons.until-chapter"), msg!("lessons.until-end")];
    if matches!(view.until, Until::Step(_)) {
        end_points.push(view.until.clone());
        names.push(msg!("lessons.until-step"));
    }
    let chosen = end_points.iter().position(|until| *until == view.until).unwrap_or(0);
    let view = view.clone();
    let on_choose = on_view.reform(move |index: usize| View { until: end_points[index].clone(), ..view.clone() });
    html! {
        <div class="row">
            { label_around(&msg!("lessons.until"), drop_down(msg!("lessons.until"), names, chosen, on_choose)) }
        </div>
    }
}
