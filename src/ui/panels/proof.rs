//! The main panel of a scene of the proof: its pictures, over the lines written so far.

use yew::prelude::*;

use super::fitted::{Draw, Fitted, FittedDrawing};
use crate::draw::{Region, Viewport};
use crate::figure::proof;
use crate::formats::link;
use crate::model::Position;
use crate::proof::Fraction;
use crate::proof::count::LastSlots;
use crate::proof::families::FamilyMember;
use crate::state::{Action, Control, OpenedFrom};
use crate::story::proof_panel::{Line, Picture, ProofPanel};
use crate::story::{Inspection, Step};
use crate::text::{Message, msg, number, plain};
use crate::ui::lecture::{LectureProps, slots_in_words};
use crate::ui::picture::picture;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Measure, label_around, memo, slider, typeset};
use crate::work::Source;

/// The maxima of the packing's sliders, unless the instance's own numbers are larger.
const MAX_SETS_TO_PACK: usize = 12;
const MAX_PROCESSORS_TO_PACK: usize = 12;

#[function_component]
pub fn Proof(lecture: &LectureProps) -> Html {
    let LectureProps { story, scene, .. } = lecture;
    let scroller = use_node_ref();
    let Some(panel) = scene.proof_panel() else { return Html::default() };
    let line_count = panel.reserved_lines;

    let lines =
        panel.lines.iter().enumerate().map(|(index, shown)| html! { <key={index}>{ memo(shown.clone(), line) }</> });
    let rows = proof::rows_of_panel(story, panel).min(MAX_PROCESSORS_TO_PACK);
    html! {
        <section class="panel proof" data-view="proof" style={format!("--rows:{rows}")} aria-labelledby="proof-title">
            <header>
                <h2 id="proof-title">{ typeset(&panel.title) }</h2>
                <span class="gap" />
                <>{ controls(lecture, panel) }</>
            </header>
            <div class="scroller" ref={&scroller} tabindex="0" role="group" aria-label={plain!("proof.pictures")}>
                <Fitted lecture={lecture.clone()} scroller={&scroller} neighbours={line_count} draw={Draw(pictures)} />
            </div>
            if panel.chart.is_some() {
                { slots_in_words(story, story.solution().schedule.slots(), true) }
            }
            if line_count > 0 {
                <ol
                    class="lines"
                    data-view="card"
                    style={format!("--lines:{line_count}")}
                    aria-label={plain!("proof.lines")}
                >
                    { for lines }
                </ol>
            }
        </section>
    }
}

fn pictures(lecture: &LectureProps, measure: Measure) -> FittedDrawing {
    let Some(panel) = lecture.scene.proof_panel() else { return FittedDrawing::default() };
    let story = &lecture.story;
    let instance = &story.instance;
    let Scaled { figures, zoom } = fit(lecture, panel, measure);
    let chart = figures.chart.as_ref().map(|figure| {
        let drawing = picture(figure, instance, zoom, msg!("chart.name", m = instance.processors()));
        html! { <div data-view="gantt">{ drawing }</div> }
    });
    let below = figures.picture.as_ref().zip(panel.picture.as_ref()).map(|(figure, shown)| {
        let drawing = picture(figure, instance, zoom, proof::describe(story, shown));
        // Keyed, so that a picture of another kind comes in as a whole.
        html! { <div key={view_name(shown)} data-view={view_name(shown)}>{ drawing }</div> }
    });
    let view = html! {<>
        <>{ chart }</>
        <>{ below }</>
    </>};
    // Scroll only horizontally.
    let followed = Region { top: 0.0, bottom: 0.0, ..figures.subject.scaled(zoom / measure.zoom) };
    FittedDrawing { view, followed }
}

struct Scaled {
    figures: proof::Figures,
    zoom: f64,
}

/// Draws the pictures, scaled down if they are slightly too tall for the panel. A presenter with a clicker cannot
/// scroll.
fn fit(lecture: &LectureProps, panel: &ProofPanel, measure: Measure) -> Scaled {
    const MIN_SCALE: f64 = 0.72;
    /// The spare height keeps a rounding error from causing a scroll bar.
    const SPARE_HEIGHT: f64 = 2.0;
    let available = measure.viewport;
    let draw = |scale: f64| {
        // Scripts may look for any task of a chart, so all of it is drawn. A long one has been summarised.
        let viewport =
            Viewport { width: available.width / scale, height: available.height / scale, visible: Region::EVERYTHING };
        let figures = proof::figures(&lecture.story, &lecture.scene, panel, lecture.attention(), viewport);
        Scaled { figures, zoom: measure.zoom * scale }
    };
    let full_size = draw(1.0);
    let height = full_size.figures.height();
    let scale = (available.height - SPARE_HEIGHT) / height;
    if height <= available.height || scale < MIN_SCALE { full_size } else { draw(scale) }
}

/// Returns a picture's value for the `data-view` attribute.
fn view_name(picture: &Picture) -> &'static str {
    match picture {
        Picture::Repacking(_) => "count",
        Picture::Packing(_) => "pouring",
        Picture::Staircase => "staircase",
        Picture::SetLabels(_) => "ruler",
        Picture::Blocks(_) => "blocks",
    }
}

fn line(line: &Line) -> Html {
    html! {
        <li aria-current={line.is_current.then_some("step")}>
            <span class="muted">{ typeset(&line.name) }</span>
            <span>{ typeset(&line.formula) }</span>
            <span>
                <>{ line.values.as_ref().map(typeset) }</>
                <>{ line.slack.map(slack_badge) }</>
            </span>
        </li>
    }
}

fn slack_badge(slack: Fraction) -> Html {
    let words = if slack == Fraction::ZERO { say!("card.tight") } else { say!("card.slack", slack) };
    html! { <span class="slack">{ words }</span> }
}

fn controls(lecture: &LectureProps, panel: &ProofPanel) -> Option<Html> {
    let LectureProps { story, scene, dispatch, .. } = lecture;
    if matches!(story.steps[scene.step], Step::Theorem1Proved | Step::Theorem2Proved) && !scene.is_asking {
        let button = Button::new(msg!("proof.order"), dispatch.on_click(Control::SetPractice(true)));
        return Some(button.class("start-practice").into());
    }
    match panel.picture.as_ref()? {
        Picture::Packing(shown) if shown.is_adjustable => Some(packing_sliders(lecture, shown.last_slots)),
        Picture::Blocks(member) if story.family != Some(*member) => {
            Some(open_button(*member, story.position_of(scene.step), dispatch))
        }
        _ => None,
    }
}

pub fn packing_sliders(LectureProps { story, dispatch, .. }: &LectureProps, shown: LastSlots) -> Html {
    let LastSlots { sets, processors } = shown;
    let pack = |sets: usize, processors: usize| Control::Inspect(Some(Inspection::Packing { sets, processors }));
    let max_sets = story.chain.iter().map(|decomposition| decomposition.sets.len()).fold(MAX_SETS_TO_PACK, usize::max);
    let max_processors = story.instance.processors().max(MAX_PROCESSORS_TO_PACK);
    let field = |symbol: Message, control: Html, value: usize| {
        label_around(&symbol, html! {<>{ control }<output class="figure">{ number(value as i64) }</output></>})
    };
    let on_processors = dispatch.on(move |value: i64| pack(sets, value as usize).into());
    let on_sets = dispatch.on(move |value: i64| pack(value as usize, processors).into());
    let min_processors = LastSlots::MIN_PROCESSORS as i64;
    let processors_slider =
        slider(msg!("proof.processors"), min_processors..=max_processors as i64, processors as i64, on_processors);
    let sets_slider = slider(msg!("proof.sets"), 1..=max_sets as i64, sets as i64, on_sets);
    html! {<>
        { field(msg!("symbol.m"), processors_slider, processors) }
        { field(msg!("symbol.p"), sets_slider, sets) }
    </>}
}

/// Opens the member at the same step, so that the graph shows the same blocks.
fn open_button(member: FamilyMember, position: Position, dispatch: &Dispatch) -> Html {
    let onclick = dispatch.on(move |_| match member.build() {
        Ok(document) => {
            let fragment =
                link::fragment(&document, &link::View { at: Some(position.clone()), ..link::View::default() });
            Action::Open { source: Source::text(format!("#{fragment}")), from: OpenedFrom::Page }
        }
        Err(error) => Action::ShowError(error),
    });
    Button::new(msg!("proof.open-member"), onclick).into()
}
