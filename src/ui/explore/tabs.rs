//! The tools' panel, and which component shows each tool.

use yew::prelude::*;

use super::hunt::HuntTool;
use super::optimum::OptimumTool;
use super::own::OwnScheduleTool;
use super::random::RandomTool;
use super::rivals::rivals_tool;
use super::ties::TiesTool;
use super::tightness::TightnessTool;
use crate::explore::Tool;
use crate::state::{Explore, JobKind, State};
use crate::text::{msg, plain};
use crate::ui::lecture::LectureProps;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, scroll_page_to};

/// On a small screen, opening the tools scrolls the page until this much of them shows.
const PIXELS_BROUGHT_INTO_VIEW: f64 = 200.0;

pub fn view(tool: Tool, state: &State, dispatch: &Dispatch) -> Html {
    let content = match content(tool, state, dispatch.clone()) {
        Some(content) => content,
        None => html! { <p class="muted">{ plain!("empty.title") }</p> },
    };
    html! { <ToolPanel {tool} {content} is_in_lesson={state.lesson.page().is_some()} dispatch={dispatch.clone()} /> }
}

/// Renders a tool. Returns `None` if the tool needs a solved instance and there is none.
fn content(tool: Tool, state: &State, dispatch: Dispatch) -> Option<Html> {
    let State { explorer, jobs, .. } = state;
    let lecture = LectureProps::of(state, &dispatch);
    let bounds = explorer.bounds().cloned();
    let comparison = explorer.comparison().cloned();
    let is_comparing = jobs.is_running(JobKind::Compare);
    Some(match tool {
        Tool::Optimum => html! {
            <OptimumTool lecture={lecture?} bounds={bounds?} is_searching={jobs.is_running(JobKind::Optimum)} />
        },
        Tool::Ties => html! {
            <TiesTool lecture={lecture?} ties={state.document().ties.clone()} {comparison} {is_comparing} />
        },
        Tool::Rivals => rivals_tool(&lecture?, comparison, is_comparing),
        Tool::Own => html! {
            <OwnScheduleTool lecture={lecture?} bounds={bounds?} own={explorer.own_schedule().cloned()} />
        },
        Tool::Hunt => {
            let is_hunting = jobs.is_running(JobKind::Hunt);
            let request = explorer.forms().hunt;
            html! { <HuntTool {request} hunt={explorer.hunt().cloned()} {is_hunting} {dispatch} /> }
        }
        Tool::Tightness => {
            let member = explorer.member();
            html! {
                <TightnessTool
                    {member}
                    samples={explorer.samples().clone()}
                    is_drawn={state.document().title == member.name()}
                    is_opening={jobs.is_running(JobKind::Open)}
                    is_sampling={jobs.is_running(JobKind::Curve)}
                    {dispatch}
                />
            }
        }
        Tool::Random => {
            let is_running = jobs.is_running(JobKind::Batch);
            html! { <RandomTool forms={explorer.forms()} batch={explorer.batch().cloned()} {is_running} {dispatch} /> }
        }
    })
}

#[derive(PartialEq, Properties)]
struct ToolPanelProps {
    tool: Tool,
    content: Html,
    is_in_lesson: bool,
    dispatch: Dispatch,
}

#[function_component]
fn ToolPanel(ToolPanelProps { tool, content, is_in_lesson, dispatch }: &ToolPanelProps) -> Html {
    let panel = use_node_ref();
    let is_in_lesson = *is_in_lesson;
    use_effect_with(panel.clone(), move |panel| {
        // In a lesson, the page does not scroll, because the lesson's text must stay in view.
        if !is_in_lesson {
            scroll_page_to(panel, PIXELS_BROUGHT_INTO_VIEW);
        }
    });
    let tabs = Tool::ALL.iter().map(|&tab| {
        Html::from(Button::new(tab.title(), dispatch.on_click(Explore::Show(Some(tab)))).pressed(tab == *tool))
    });
    html! {
        <section class="panel explore" ref={panel} data-view="explore" aria-label={plain!("explore.open")}>
            <header>
                <div class="tabs">{ for tabs }</div>
                { Button::new(msg!("explore.close"), dispatch.on_click(Explore::Show(None))).icon_only(Icon::Close) }
            </header>
            <div class="body" tabindex="0" role="group" aria-label={plain!("explore.tool")}>{ content.clone() }</div>
        </section>
    }
}
