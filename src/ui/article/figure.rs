//! A live figure of an article: its pictures, its caption and its buttons.
//!
//! Each part has a fixed height, which is known before the figure starts. So the text around it never moves.

use yew::prelude::*;

use super::experiments;
use crate::draw::Size;
use crate::formats::lesson::{FigureSize, LiveFigure};
use crate::formats::link::View;
use crate::model::{Panel, Tool, Until};
use crate::slides::{self, StepSlide};
use crate::state::{Action, Control, OpenedFrom, Shared, State};
use crate::story::{Scene, Story, Viewpoint};
use crate::text::{Message, msg, plain};
use crate::ui::bars::caption;
use crate::ui::explore::OwnScheduleTool;
use crate::ui::language;
use crate::ui::lecture::{LectureProps, slots_in_words};
use crate::ui::practice::{self, Question};
use crate::ui::slides::pictures;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, typeset, use_measure};
use crate::work::Source;

/// A figure that is printed before it has been measured is drawn at this size.
const USUAL_SIZE: Size = Size { width: 680.0, height: 280.0 };

#[derive(PartialEq, Properties)]
pub struct FigureProps {
    pub figure: LiveFigure,
    pub state: Shared<State>,
    /// The link that the state was opened from. It is `None` until the figure starts.
    pub link: Option<String>,
    /// Why the figure's instance cannot be read, if it cannot.
    pub error: Option<Message>,
    pub has_link: bool,
    pub is_printed: bool,
    pub dispatch: Dispatch,
}

#[function_component]
pub fn Figure(props: &FigureProps) -> Html {
    let FigureProps { figure, state, link, error, dispatch, .. } = props;
    let frame = use_node_ref();
    let measure = use_measure(&frame);
    let size = if measure.is_known() { measure.viewport.size() } else { USUAL_SIZE };
    let is_puzzle = figure.view.tool == Some(Tool::Own);
    let story = state.lecture.current().map(|lecture| lecture.story.clone());
    let other_scene = use_memo((story, props.is_printed), |(story, is_printed)| {
        let story = story.as_ref().filter(|_| !is_puzzle)?;
        match figure.view.tool {
            Some(tool) => Some(slides::tool_scene(tool, state.document(), story)),
            None if *is_printed => last_scene(figure, story),
            None => None,
        }
    });
    let slide =
        state.step_slide().map(|slide| StepSlide { scene: (*other_scene).as_ref().unwrap_or(slide.scene), ..slide });
    let unsolved = match state.task_count() {
        0 => msg!("error.nothing-to-draw"),
        _ => msg!("figure.too-large"),
    };
    let problem = error.clone().or((link.is_some() && slide.is_none()).then_some(unsolved));
    let under_pictures = |slide| if is_puzzle { puzzle(state, dispatch) } else { words(slide, state, dispatch) };
    html! {
        <figure class={classes(figure)} data-view="figure">
            if !figure.title.is_empty() {
                <figcaption dir="auto">{ &figure.title }</figcaption>
            }
            <div class="figure-frame" ref={frame}>
                if let Some(slide) = &slide {
                    { pictures(slide, size, measure.zoom, Some(dispatch)) }
                } else if let Some(problem) = problem {
                    <p class="mistake">{ problem.to_string() }</p>
                }
            </div>
            <div class="figure-words" tabindex="0" role="group" aria-label={plain!("narration.caption")}>
                <>{ slide.as_ref().and_then(under_pictures) }</>
            </div>
            if experiments::has_any(figure) {
                <div class={classes!("row", "experiments", experiments::has_several(figure).then_some("several"))}>
                    { experiments::view(figure, state, dispatch) }
                </div>
            }
            { buttons(props) }
            <>{ for figure.warnings.iter().map(|warning| html! { <p class="mistake">{ warning.to_string() }</p> }) }</>
        </figure>
    }
}

/// Paper has no step buttons, so it shows where the steps lead.
fn last_scene(figure: &LiveFigure, story: &Story) -> Option<Scene> {
    let step = slides::steps_of(&figure.view, story).pop()?;
    Some(story.complete_scene(Viewpoint { step, ..Viewpoint::default() }))
}

fn classes(figure: &LiveFigure) -> Classes {
    let size = match figure.size {
        FigureSize::Small => "small",
        FigureSize::Medium => "medium",
        FigureSize::Large => "large",
    };
    let has_two = figure.view.panels.is_none_or(|panels| panels.has(Panel::Graph) && panels.has(Panel::Chart));
    let has_form = figure.view.tool == Some(Tool::Own) || figure.view.practice;
    let is_silent = !has_form && figure.view.panels.is_some_and(|panels| !panels.has(Panel::Caption));
    classes!(
        "live-figure",
        size,
        is_silent.then_some("no-caption"),
        has_two.then_some("two-pictures"),
        has_form.then_some("with-form")
    )
}

fn puzzle(state: &State, dispatch: &Dispatch) -> Option<Html> {
    let lecture = LectureProps::of(state, dispatch)?;
    let bounds = state.explorer.bounds()?.clone();
    Some(html! { <OwnScheduleTool {lecture} {bounds} own={state.explorer.own_schedule().cloned()} /> })
}

fn words(slide: &StepSlide, state: &State, dispatch: &Dispatch) -> Option<Html> {
    // A screen reader gets the caption even where the figure does not show it.
    let sentence = StepSlide { panels: None, ..*slide }.sentence()?;
    let slots = slide.story.solution().schedule.slots();
    let filled = slots.partition_point(|slot| slot.time <= slide.scene.filled_time());
    let asked =
        LectureProps::of(state, dispatch).zip(state.player.practice().cloned()).filter(|_| slide.scene.is_asking);
    Some(html! {<>
        <div aria-live="polite" aria-atomic="true">
            <>{ practice::progress(&state.player, slide.scene) }</>
            <>{ caption::verdict(&state.player) }</>
            { caption::paragraph(state.lecture.current(), typeset(&sentence)) }
        </div>
        <>{ asked.map(|(lecture, practice)| html! { <Question key={slide.scene.step} {lecture} {practice} /> }) }</>
        { slots_in_words(slide.story, &slots[..filled], slide.scene.known.shows_delays) }
    </>})
}

fn buttons(FigureProps { figure, state, link, has_link, dispatch, .. }: &FigureProps) -> Html {
    let has_steps = figure.view.until != Until::Here && figure.view.tool.is_none();
    let reset =
        link.as_deref().filter(|_| state.history.present().is_edited && figure.view.tool.is_none()).map(|link| {
            let reopen = Action::Open { source: Source::text(link), from: OpenedFrom::Address };
            Html::from(Button::new(msg!("figure.reset"), dispatch.on_click(reopen)).class("link"))
        });
    let href = state.lecture.current().map(|_| {
        let own_schedule = state.history.present().own_slots().map(<[_]>::to_vec);
        let view = View { panels: None, tool: figure.view.tool, own_schedule, ..state.link_view() };
        format!("#{}{}", LiveFigure::source_of(state.document()), view.parameters())
    });
    let href = href.unwrap_or_else(|| format!("#{}{}", figure.source, figure.view.parameters()));
    html! {
        <div class="row figure-buttons">
            if has_steps {
                { step_buttons(figure, state, dispatch) }
            }
            <span class="gap" />
            <>{ reset }</>
            if *has_link {
                <a href={language::carried_on(href)}>{ plain!("figure.open") }</a>
            }
        </div>
    }
}

fn step_buttons(figure: &LiveFigure, state: &State, dispatch: &Dispatch) -> Html {
    let lecture = state.lecture.current();
    let steps = lecture.map(|lecture| slides::steps_of(&figure.view, &lecture.story)).unwrap_or_default();
    let reached = lecture.map_or(0, |lecture| steps.partition_point(|&step| step <= lecture.scene.step));
    let button = |label: Message, index: Option<usize>| match index.and_then(|index| steps.get(index)) {
        Some(&step) => Button::new(label, dispatch.on_click(Control::GoToStep(step))),
        None => Button::new(label, Callback::noop()).disabled(true),
    };
    html! {<>
        { button(msg!("timeline.back"), reached.checked_sub(2)).icon_only(Icon::Back) }
        { button(msg!("timeline.forward"), Some(reached)).icon_only(Icon::Forward).class("primary") }
        if !steps.is_empty() {
            <span class="muted">{ plain!("lesson-bar.page", page = reached.max(1), pages = steps.len()) }</span>
        }
    </>}
}
