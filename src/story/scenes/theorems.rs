//! Chapter 7: the delay is added up over all the sets, the sets are counted, and both theorems follow.

use super::count::chart_of_sets;
use super::decomposition::{mark_neighbours, mark_tasks_that_did_not_wait, path_to_early_member, reveal_all_sets};
use super::introduction::dates_of_worst_task;
use crate::algorithm::Solution;
use crate::model::Interval;
use crate::proof::set_labels::{Scale, SetLabels};
use crate::story::lines;
use crate::story::panels::{LowerPanel, MainPanel};
use crate::story::proof_panel::{ChartSets, Line, Picture, ProofChart, ProofPanel, SetLabelsPicture};
use crate::story::pseudocode::CodeLine;
use crate::story::reason::Reason;
use crate::story::scene::{Mark, Scene};
use crate::story::step::Step;
use crate::story::timeline::Story;
use crate::text::{Message, msg};

fn chain_chart(box_dates: Scale) -> ProofChart {
    ProofChart { sets: ChartSets::WholeChain, ..chart_of_sets(box_dates) }
}

/// Shows a panel whose chart has all the sets that the theorems count.
fn show(story: &Story, scene: &mut Scene, mut panel: ProofPanel) {
    for decomposition in &story.worst_chain {
        for (index, set) in decomposition.sets.iter().enumerate() {
            for &task in &set.tasks {
                scene.known.set_of[task] = Some(index);
            }
        }
    }
    scene.marks.set([story.worst_task], Mark::Focus);
    // The lines would give away the order that the user is asked for.
    if scene.is_asking {
        panel = ProofPanel::new(panel.title, panel.chart, None, Vec::new());
    }
    scene.main = MainPanel::Proof(Box::new(panel));
}

/// The number line with the labels of all the sets. This also marks the task behind each label.
fn labels(story: &Story, scene: &mut Scene, scale: Scale, shows_floor: bool) -> Picture {
    let number_line = SetLabels::new(scale, story.solution(), &story.guarantees, story.worst_task, &story.worst_chain);
    scene.marks.set(number_line.labels.iter().map(|tick| tick.task), Mark::Involved);
    Picture::SetLabels(SetLabelsPicture { number_line, earlier_task: None, shows_floor, is_whole_chain: true })
}

/// The results of Parts A and B.
fn lines_so_far(story: &Story) -> Vec<Line> {
    vec![lines::split_lateness(story), lines::chain(story)]
}

/// A panel that shows the first `count` of the lines, and keeps space for the others.
fn panel_with_lines(title: Message, scale: Scale, picture: Picture, mut lines: Vec<Line>, count: usize) -> ProofPanel {
    let reserved_lines = lines.len();
    lines.truncate(count);
    ProofPanel { reserved_lines, ..ProofPanel::new(title, Some(chain_chart(scale)), Some(picture), lines) }
}

pub fn total_delay(story: &Story, scene: &mut Scene, reason: Option<Reason>) {
    if reason == Some(Reason::NoDelay) {
        let g = story.chain[0].task;
        reveal_all_sets(story, scene, 0);
        scene.marks.set([g], Mark::Focus);
        scene.lower = Some(LowerPanel::Sets { is_growing: false });
        return scene.say(CodeLine::PartB, msg!("why.no-delay", task = story.name(g)));
    }
    scene.marks.set(story.worst_chain.iter().filter_map(|decomposition| decomposition.next), Mark::Involved);
    let chart = Some(chain_chart(Scale::Due));
    show(
        story,
        scene,
        ProofPanel::new(msg!("title.part-b"), chart, Some(Picture::Staircase), vec![lines::chain(story)]),
    );
    let sets = story.worst_chain_sets();
    let caption = match (reason, story.worst_chain.len()) {
        (None, 0) => msg!("step.total-delay-none"),
        (None, 1) => msg!("step.total-delay", sets),
        (None, _) => msg!("step.total-delay-chain", sets),
        (Some(Reason::PassedOn), _) => msg!("why.passed-on"),
        (Some(Reason::ChainEnds), _) => msg!("why.chain-ends"),
        (Some(Reason::SumOfSets), _) => msg!("why.sum-of-sets"),
        (Some(_), _) => msg!("why.none-needed"),
    };
    scene.say(CodeLine::PartB, caption);
}

pub fn so_far(story: &Story, scene: &mut Scene) {
    let chart = ProofChart { date_lines: dates_of_worst_task(story), ..chain_chart(Scale::Due) };
    show(story, scene, ProofPanel::new(msg!("title.so-far"), Some(chart), None, lines_so_far(story)));
    scene.say(CodeLine::PartB, msg!("step.so-far"));
}

/// Part C for Theorem 1.
pub fn by_release_times(story: &Story, scene: &mut Scene, step: Step, reason: Option<Reason>) {
    let mut lines = lines_so_far(story);
    lines.extend([lines::release_labels(story), lines::theorem_by_release(story)]);
    let (line_count, caption) = match (step, reason) {
        (Step::PartC, _) => (2, msg!("step.part-c")),
        (Step::SideBySide, _) => (2, msg!("step.side-by-side")),
        (Step::ReleaseLabels, _) => (2, msg!("step.release-labels")),
        (Step::Lemma7, None) => (3, msg!("step.lemma-7")),
        (_, Some(Reason::NeighbouringSets)) => (3, msg!("why.neighbouring-sets")),
        (_, Some(Reason::AfterPreviousSet)) => (3, msg!("why.after-previous-set")),
        (_, Some(Reason::FollowsPreviousSet)) => (3, msg!("why.follows-previous-set")),
        (_, Some(Reason::LaterThanLabel)) => (3, msg!("why.later-than-label")),
        (_, Some(Reason::LargerLabel)) => (3, msg!("why.larger-label")),
        (_, Some(Reason::NoSets)) => (3, msg!("why.no-release-labels")),
        (_, Some(_)) => (3, msg!("why.across-decompositions")),
        _ if scene.is_asking => (4, msg!("ask.order", number = 1i64)),
        _ => (4, msg!("step.theorem-1-proved")),
    };
    let picture = match step {
        Step::PartC | Step::SideBySide => Picture::Staircase,
        _ => labels(story, scene, Scale::Release, false),
    };
    show(story, scene, panel_with_lines(msg!("title.theorem-1"), Scale::Release, picture, lines, line_count));
    if let Some(reason) = reason.filter(|&reason| reason != Reason::NoSets) {
        illustrate_lemma_7(story, scene, reason);
    }
    scene.say(CodeLine::PartC, caption);
}

/// Marks the two neighbouring sets that a step of the proof speaks of, if the instance has two.
fn illustrate_lemma_7(story: &Story, scene: &mut Scene, reason: Reason) {
    let is_across = reason == Reason::AcrossDecompositions;
    let first_index = if is_across { story.worst_chain[0].last_index() } else { 0 };
    let mut sets = story.worst_chain.iter().flat_map(|decomposition| &decomposition.sets).skip(first_index);
    let (Some(right), Some(left)) = (sets.next(), sets.next()) else { return };
    if reason == Reason::AfterPreviousSet {
        return mark_tasks_that_did_not_wait(scene, left, right);
    }
    mark_neighbours(story, scene, left, right);
    if let MainPanel::Proof(panel) = &mut scene.main
        && let Some(chart) = &mut panel.chart
        && reason != Reason::NeighbouringSets
    {
        chart.path = path_to_early_member(story, right);
    }
}

/// Part C for Theorem 2.
pub fn by_due_dates(story: &Story, scene: &mut Scene, step: Step, reason: Option<Reason>) {
    let mut lines = lines_so_far(story);
    lines.extend([lines::due_labels(story), lines::due_ceiling(story), lines::theorem_by_due(story)]);
    let (line_count, caption) = match (step, reason) {
        (Step::TowardsTheorem2, _) => (2, msg!("step.towards-theorem-2")),
        (Step::DueLabels, _) => (2, msg!("step.due-labels")),
        (Step::Lemma8, None) => (3, msg!("step.lemma-8")),
        (_, Some(Reason::MoreUrgent)) => (3, msg!("why.more-urgent")),
        (_, Some(Reason::AIsMoreUrgent)) => (3, msg!("why.a-is-more-urgent")),
        (_, Some(Reason::SmallestLabel)) => (3, msg!("why.smallest-label")),
        (_, Some(Reason::NoPredecessors)) => (3, msg!("why.no-predecessors")),
        (_, Some(Reason::AtMostM)) => (3, msg!("why.at-most-m")),
        (_, Some(Reason::FirstSlotIsFull)) => (3, msg!("why.first-slot-is-full")),
        (_, Some(Reason::WouldLowerOne)) => (3, msg!("why.would-lower-one")),
        (_, Some(Reason::FirstSlot)) => (3, msg!("why.first-slot")),
        (_, Some(Reason::NotDelayed)) => (3, msg!("why.not-delayed")),
        (_, Some(Reason::ChosenForWaiting)) => (3, msg!("why.chosen-for-waiting")),
        (_, Some(Reason::NothingToWaitFor)) => (3, msg!("why.nothing-to-wait-for")),
        (_, Some(Reason::NotChosen)) => (3, msg!("why.not-chosen")),
        (_, Some(Reason::CollectTerms)) => (5, msg!("why.collect-terms")),
        (_, Some(_)) => (3, msg!("why.no-sets")),
        (Step::LastLabel, _) => (4, msg!("step.last-label")),
        _ if scene.is_asking => (5, msg!("ask.order", number = 2i64)),
        _ => (5, msg!("step.theorem-2-proved")),
    };
    let picture = match step {
        Step::TowardsTheorem2 => Picture::Staircase,
        _ => labels(story, scene, Scale::Due, step != Step::DueLabels),
    };
    show(story, scene, panel_with_lines(msg!("title.theorem-2"), Scale::Due, picture, lines, line_count));
    if let Some(reason) = reason {
        illustrate_lemma_8(story, scene, reason);
    }
    scene.say(CodeLine::PartC, caption);
}

/// Marks slot r₀ + 1, and no task, while the proof is about that slot.
fn illustrate_lemma_8(story: &Story, scene: &mut Scene, reason: Reason) {
    use Reason::*;
    if matches!(
        reason,
        AtMostM | FirstSlotIsFull | WouldLowerOne | FirstSlot | NotDelayed | NothingToWaitFor | NotChosen
    ) {
        scene.marks.tasks.fill(Mark::None);
        scene.marks.interval = Some(Interval::of_slot(story.guarantees.first_release + 1));
    }
}

pub fn recap(story: &Story, scene: &mut Scene) {
    let mut lines = lines_so_far(story);
    lines.extend([lines::release_labels(story), lines::due_labels(story)]);
    let mut panel = ProofPanel::new(msg!("title.recap"), Some(chain_chart(Scale::Due)), None, lines);
    panel.lines.iter_mut().for_each(|line| line.is_current = false);
    show(story, scene, panel);
    scene.say(CodeLine::SumUp, msg!("step.recap"));
}

/// The last step is about the task that the sets on show start from.
pub fn summary(story: &Story, scene: &mut Scene, decomposition: usize) {
    reveal_all_sets(story, scene, decomposition);
    scene.lower = Some(LowerPanel::Sets { is_growing: false });
    let g = story.chain[decomposition].task;
    let task = story.name(g);
    let delay = story.delay(g);
    let sets = match story.chain[decomposition].next {
        _ if !story.solution().is_late(g) => msg!("step.summary-on-time", task),
        Some(a) if story.solution().is_late(a) => msg!("step.summary-inherited", task, delay, before = story.name(a)),
        _ => msg!("step.summary-delayed", task, delay),
    };
    let &Solution { lmax, delta, .. } = story.solution();
    let first = story.guarantees.by_release(delta);
    let second = story.guarantees.by_due(delta);
    scene.say(CodeLine::SumUp, sets.then(msg!("step.summary", lmax, first, second)));
}
