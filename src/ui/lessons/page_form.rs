//! The form for one page of a lesson: its remark, what it shows and where it ends.

use wasm_bindgen_futures::spawn_local;
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use crate::formats::lesson::{Page, limits};
use crate::formats::link::{StepChoice, View};
use crate::model::{Panels, Until};
use crate::state::{LessonAction, LessonEdit};
use crate::text::{Message, msg, plain};
use crate::ui::browser::dom::focus;
use crate::ui::screen::framing_form;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, FieldLabel, NumberSetting, drop_down, label_around, stepped_number, typeset_remark};

/// No timeline has this many steps.
const MAX_STEP: usize = 10_000_000;
/// Examples of markup. Each is shown as typed, next to its typeset form.
const EXAMPLES_OF_MARKUP: [&str; 4] = ["*T5*", "$D_i$", "$Δ^*$", "$C_{i+1} ≤ 2÷m$"];

/// Where the page opens, in words.
pub fn start(view: &View) -> Message {
    match (view.tool, view.step) {
        (Some(tool), _) => msg!("lessons.at-tool", tool = tool.title()),
        (None, Some(StepChoice::At(step))) if view.part > 0 => msg!("lessons.at-part", step, part = view.part),
        (None, Some(StepChoice::At(step))) => msg!("lessons.at-step", step),
        (None, None) if view.practice => msg!("lessons.at-step", step = 0usize),
        (None, _) => msg!("lessons.at-end"),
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
                { end_choice(&page.view, &on_view, dispatch) }
            }
            <div class="row">
                { Button::new(msg!("lessons.show"), dispatch.on_click(LessonAction::PlayOwn(*index))) }
                { Button::new(msg!("lessons.take-view"), dispatch.on_click(LessonAction::TakeView)).single_click() }
            </div>
        </div>
    }
}

fn end_choice(view: &View, on_view: &Callback<View>, dispatch: &Dispatch) -> Html {
    let first_step = match view.step {
        Some(StepChoice::At(step)) => step,
        _ => 0,
    };
    let last_step = match view.until {
        Until::Step(step) => step,
        _ => first_step.saturating_add(1),
    };
    let end_points = [Until::Here, Until::ChapterEnd, Until::End, Until::Step(last_step)];
    let names = vec![
        msg!("lessons.until-here"),
        msg!("lessons.until-chapter"),
        msg!("lessons.until-end"),
        msg!("lessons.until-step"),
    ];
    let chosen = end_points.iter().position(|&until| until == view.until).unwrap_or(0);
    let on_until = on_view.reform({
        let view = view.clone();
        move |until| View { until, ..view.clone() }
    });
    let on_choose = on_until.reform(move |index: usize| end_points[index]);
    let step_setting = NumberSetting {
        value: last_step as i64,
        range: first_step.min(MAX_STEP) as i64..=MAX_STEP as i64,
        on_set: on_until.reform(|step: i64| Until::Step(step as usize)),
    };
    let step_label = FieldLabel { full: msg!("lessons.last-step"), short: Message::default() };
    html! {
        <div class="row">
            { label_around(&msg!("lessons.until"), drop_down(msg!("lessons.until"), names, chosen, on_choose)) }
            if matches!(view.until, Until::Step(_)) {
                { stepped_number(step_label, step_setting, dispatch.on_field_report()) }
            }
        </div>
    }
}
