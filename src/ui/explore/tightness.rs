//! The tight families under two sliders, with their gaps plotted against the bounds.

use std::ops::RangeInclusive;

use yew::prelude::*;

use super::families;
use super::form::export_plots_button;
use super::progress::progress_or_resume;
use crate::explore::tightness::{Sample, papers_lmax};
use crate::figure::plot;
use crate::model::Instance;
use crate::model::Position;
use crate::proof::families::{Family, FamilyMember};
use crate::state::{Control, Explore, JobKind, MAX_BLOCKS, Shared};
use crate::text::{Message, msg, plain};
use crate::ui::picture::picture;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, FieldLabel, Measure, label_around, slider, typeset, use_measure};

const MIN_PROCESSORS: usize = 3;
const MAX_PROCESSORS: usize = plot::RATIO_COLUMNS;

#[derive(PartialEq, Properties)]
pub struct TightnessProps {
    pub member: FamilyMember,
    pub samples: Shared<Vec<Sample>>,
    /// Whether the member is the open document.
    pub is_drawn: bool,
    pub is_opening: bool,
    pub is_sampling: bool,
    pub dispatch: Dispatch,
}

#[function_component]
pub fn TightnessTool(props: &TightnessProps) -> Html {
    let &TightnessProps { member, ref samples, is_drawn, is_opening, is_sampling, ref dispatch } = props;
    let gaps_frame = use_node_ref();
    let ratios_frame = use_node_ref();
    let gaps_measure = use_measure(&gaps_frame);
    let ratios_measure = use_measure(&ratios_frame);

    let on_blocks = dispatch.on(move |blocks| Explore::OpenMember(FamilyMember { blocks, ..member }).into());
    let on_processors = dispatch.on(move |processors| Explore::OpenMember(with_processors(member, processors)).into());
    let processor_range = MIN_PROCESSORS..=MAX_PROCESSORS;
    let sample = samples.iter().find(|sample| sample.blocks == member.blocks);
    html! {<>
        <div class="row">
            <span class="group" role="group" aria-label={plain!("families.family")}>
                { for Family::ALL.iter().map(|&family| family_button(family, member, dispatch)) }
            </span>
            { count_slider(families::blocks_label(), 1..=MAX_BLOCKS, member.blocks, on_blocks) }
            { count_slider(families::processors_label(), processor_range, member.processors, on_processors) }
            if !is_drawn && !is_opening {
                { Button::new(msg!("tightness.draw"), dispatch.on_click(Explore::OpenMember(member))) }
            }
        </div>
        <div aria-live="polite">
            if let Some(sample) = sample {
                <p>{ typeset(&summary(member, sample)) }</p>
            }
        </div>
        <>{ sample.and_then(|sample| departure_from_paper(member, sample, is_drawn, dispatch)) }</>
        <div class="plots">
            <div ref={gaps_frame}>
                if gaps_measure.is_known() {
                    { gaps_plot(samples, member, gaps_measure) }
                }
            </div>
            <div ref={ratios_frame}>
                if ratios_measure.is_known() {
                    { ratios_plot(member.processors, ratios_measure) }
                }
            </div>
        </div>
        <div class="row">
            <p class="gap hint">{ typeset(&families::about(member.family)) }</p>
            { export_plots_button(dispatch) }
        </div>
        if samples.len() < MAX_BLOCKS {
            { progress_or_resume(JobKind::Curve, is_sampling, dispatch) }
        }
    </>}
}

/// Returns the member with this number of processors, in another family if its own is not defined for that number.
fn with_processors(member: FamilyMember, processors: usize) -> FamilyMember {
    let candidates = [member.family, Family::H, Family::GWithZ];
    let family = candidates.into_iter().find(|family| family.processors().contains(&processors));
    FamilyMember { family: family.unwrap_or(member.family), processors, ..member }
}

fn family_button(family: Family, shown: FamilyMember, dispatch: &Dispatch) -> Html {
    let (min, max) = family.processors().into_inner();
    let member = FamilyMember { family, processors: shown.processors.clamp(min, max), ..shown };
    let onclick = dispatch.on_click(Explore::OpenMember(member));
    Button::new(Message::verbatim(family.symbol()), onclick).pressed(family == shown.family).into()
}

fn count_slider(label: FieldLabel, range: RangeInclusive<usize>, count: usize, on_change: Callback<usize>) -> Html {
    let range = *range.start() as i64..=*range.end() as i64;
    let control = html! {<>
        { slider(label.full, range, count as i64, on_change.reform(|value| value as usize)) }
        <output>{ count }</output>
    </>};
    label_around(&label.short, control)
}

fn summary(member: FamilyMember, sample: &Sample) -> Message {
    let name = member.name();
    let &Sample { lmax, optimum, .. } = sample;
    let gap = sample.gap();
    let first = sample.allowed_by_release();
    let second = sample.allowed_by_due();
    if sample.is_proved {
        msg!("tightness.sample", name, lmax, optimum, gap, first, second)
    } else {
        msg!("tightness.unproved", name, lmax, optimum, gap, first, second)
    }
}

fn gaps_plot(samples: &[Sample], member: FamilyMember, measure: Measure) -> Html {
    let figure = plot::gaps(samples, member, MAX_BLOCKS, Some(member.blocks), measure.viewport.size());
    let gaps = Message::list(samples.iter().map(|sample| Message::verbatim(sample.gap().to_string())), MAX_BLOCKS);
    picture(&figure, &Instance::empty(), measure.zoom, msg!("tightness.gaps", gaps))
}

fn ratios_plot(processors: usize, measure: Measure) -> Html {
    let figure = plot::ratios(processors, measure.viewport.size());
    picture(&figure, &Instance::empty(), measure.zoom, msg!("tightness.ratios"))
}

fn departure_from_paper(member: FamilyMember, sample: &Sample, is_drawn: bool, dispatch: &Dispatch) -> Option<Html> {
    let stated = papers_lmax(member.blocks, member.processors);
    if member.family != Family::G || stated == sample.lmax {
        return None;
    }
    let see_reductions =
        Button::new(msg!("tightness.reductions"), dispatch.on_click(Control::GoTo(Position::Named("due".to_owned()))));
    Some(html! {
        <p data-view="departure">
            { say!("tightness.departs", stated, lmax = sample.lmax) }
            { " " }
            if is_drawn {
                { see_reductions.class("link") }
            }
        </p>
    })
}
