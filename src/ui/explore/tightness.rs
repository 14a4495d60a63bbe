//! The tight families under two sliders, with their gaps plotted against the bounds.

use yew::prelude::*;

use super::pending;
use crate::explore::tightness::{Sample, papers_lmax};
use crate::figure::plot;
use crate::proof::families::Family;
use crate::state::{Action, Control, Explore, Lane, MOST_BLOCKS, Member, Position};
use crate::story::Chapter;
use crate::text::{Message, plain};
use crate::ui::store::{Props, Store};
use crate::ui::widgets::{Button, picture, slider, use_measure};

const MOST_PROCESSORS: usize = 16;

fn findings(Member { family, blocks, processors }: Member, sample: &Sample) -> Html {
    let ([first, second], name) = (sample.allowed(), Member { family, blocks, processors }.name());
    let key = if sample.is_proved { "tightness.sample" } else { "tightness.unproved" };
    html! {
        <p>{ say!(key, name = name, lmax = sample.lmax, optimum = sample.optimum, gap = sample.gap(), first = first, second = second) }</p>
    }
}

fn departure(store: &Store, member: Member, sample: &Sample, is_open: bool) -> Option<Html> {
    let stated = papers_lmax(member.blocks, member.processors);
    (member.family == Family::G && stated != sample.lmax).then(|| html! {
        <p data-view="departure">
            { say!("tightness.departs", stated = stated, lmax = sample.lmax) }{ " " }
            if is_open { { Button::new("tightness.reductions", store.does(Control::GoTo(Position::InChapter { chapter: Chapter::DueDates, offset: 1 }))).class("link") } }
        </p>
    })
}

#[function_component]
pub fn Tightness(Props { store }: &Props) -> Html {
    let (left, right) = (use_node_ref(), use_node_ref());
    let (for_gaps, for_ratios) = (use_measure(&left), use_measure(&right));
    let (member, samples, instance) = (store.explorer.member, &store.explorer.samples, &store.document().instance);
    let Member { family, blocks, processors } = member;
    let choose = |member: Member| Action::Explore(Explore::Family(member));
    let families = Family::ALL.map(|family| {
        let (least, most) = family.processors().into_inner();
        let onclick = store.does(choose(Member { family, processors: processors.clamp(least, most), ..member }));
        Html::from(Button::labelled(Message::verbatim(family.symbol()), onclick).pressed(family == member.family))
    });
    let on_processors = store.on(move |count: i64| {
        let fitting = [family, Family::H, Family::GWithZ]
            .into_iter()
            .find(|family| family.processors().contains(&(count as usize)));
        choose(Member { family: fitting.unwrap_or(family), processors: count as usize, blocks })
    });
    let on_blocks = store.on(move |count: i64| choose(Member { blocks: count as usize, ..member }));
    let is_open = store.document().title == member.name();
    let sample = samples.iter().find(|sample| sample.blocks == blocks);
    html! {<>
        <div class="row">
            <span class="group" role="group" aria-label={plain!("families.family")}>{ for families }</span>
            <label class="labelled">
                <span>{ say!("families.blocks-short") }</span>
                { slider(plain!("families.blocks"), (1, MOST_BLOCKS as i64), blocks as i64, on_blocks) }<output>{ blocks }</output>
            </label>
            <label class="labelled">
                <span>{ say!("families.processors-short") }</span>
                { slider(plain!("families.processors"), (3, MOST_PROCESSORS as i64), processors as i64, on_processors) }<output>{ processors }</output>
            </label>
            if !is_open && !store.jobs.is_running(Lane::Open) { { Button::new("tightness.draw", store.does(choose(member))) } }
        </div>
        <div aria-live="polite">{ sample.map(|sample| findings(member, sample)) }</div>
        <div class="plots">
            <div ref={left}>
                if for_gaps.is_known() {
                    { picture(&plot::gaps(samples, member, MOST_BLOCKS, for_gaps.room.size()), instance, for_gaps.zoom, plain!("tightness.gaps", gaps = Message::list(samples.iter().map(|sample| Message::verbatim(sample.gap().to_string())), MOST_BLOCKS))) }
                }
            </div>
            <div ref={right}>
                if for_ratios.is_known() {
                    { picture(&plot::ratios(processors, MOST_PROCESSORS, for_ratios.room.size()), instance, for_ratios.zoom, plain!("tightness.ratios")) }
                }
            </div>
        </div>
        <>{ sample.and_then(|sample| departure(store, member, sample, is_open)) }</>
        <p class="hint">{ say!(&format!("families.about.{}", family.symbol())) }</p>
        if samples.len() < MOST_BLOCKS { { pending(store, Lane::Curve) } }
    </>}
}
