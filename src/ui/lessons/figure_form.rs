//! The form that sets what a page's figure shows, and where it ends. It rewrites the figure's link in the Markdown.

use yew::prelude::*;

use crate::formats::link::View;
use crate::model::{Panels, Until};
use crate::state::LessonEdit;
use crate::text::msg;
use crate::ui::screen::framing_form;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{checkbox_for, drop_down, label_around};

pub fn view(view: &View, dispatch: &Dispatch) -> Html {
    let on_view = dispatch.on(|view| LessonEdit::SetView(view).into());
    let on_proofs = on_view.reform({
        let view = view.clone();
        move |proofs| View { proofs, ..view.clone() }
    });
    html! {
        <div class="figure-form">
            { framing_form::panel_choices(view, framing_form::PANELS_OF_A_LESSON, Panels::ALL, &on_view) }
            if view.tool.is_none() {
                { framing_form::chapter_choices(view, &on_view) }
                <div class="row">
                    { end_choice(view, &on_view) }
                    { checkbox_for(msg!("lessons.proofs"), view.proofs, on_proofs) }
                </div>
            }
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
    label_around(&msg!("lessons.until"), drop_down(msg!("lessons.until"), names, chosen, on_choose))
}
