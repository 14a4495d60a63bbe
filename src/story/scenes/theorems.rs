//! The end of chapter 7: both theorems, stated and then proved line by line on the worst task's whole chain.

use super::count::chart_of_sets;
use crate::proof::rulers::{Ruler, Scale};
use crate::story::lines;
use crate::story::panels::{LowerPanel, MainPanel};
use crate::story::proof_panel::{ChartSets, DateLine, Line, Picture, ProofChart, ProofPanel, RulerPicture};
use crate::story::pseudocode::CodeLine;
use crate::story::scene::{Mark, Scene};
use crate::story::timeline::Story;
use crate::text::{Message, msg};

fn chain_chart(box_dates: Scale) -> ProofChart {
    ProofChart { sets: ChartSets::WholeChain, ..chart_of_sets(box_dates) }
}

fn show(
    story: &Story,
    scene: &mut Scene,
    title: Message,
    chart: ProofChart,
    picture: Option<Picture>,
    lines: Vec<Line>,
) {
    scene.known.set_of.fill(None);
    for decomposition in &story.worst_chain {
        for (index, set) in decomposition.sets.iter().enumerate() {
            for &task in &set.tasks {
                scene.known.set_of[task] = Some(index);
            }
        }
    }
    scene.marks.set([story.worst_task], Mark::Focus);
    // The lines would give away the order that the user is asked for.
    let lines = if scene.is_asking { Vec::new() } else { lines::ending_in_current(lines) };
    let picture = picture.filter(|_| !scene.is_asking);
    scene.main = MainPanel::Proof(Box::new(ProofPanel { title, chart: Some(chart), picture, lines }));
}

/// The ruler with all the chain's sets on it. It marks the task that gives each set its tick.
fn ruler(story: &Story, scene: &mut Scene, scale: Scale, shows_floor: bool) -> Option<Picture> {
    let ruler = Ruler::new(scale, story.solution(), &story.guarantees, story.worst_task, &story.worst_chain);
    scene.marks.set(ruler.ticks.iter().map(|tick| tick.task), Mark::Involved);
    Some(Picture::Ruler(RulerPicture { ruler, earlier_task: None, shows_floor, is_whole_chain: true }))
}

/// What the pictures lack when there is no chain.
fn without_sets(story: &Story) -> Message {
    if story.has_delay() { Message::default() } else { msg!("theorem.no-sets") }
}

/// The lines that both proofs begin with, and then `more`.
fn after_common_lines(story: &Story, more: Vec<Line>) -> Vec<Line> {
    let mut lines = vec![lines::split_lateness(story), lines::chain(story)];
    lines.extend(more);
    lines
}

pub fn state_by_release(story: &Story, scene: &mut Scene) {
    let lines = vec![lines::theorem_by_release(story)];
    show(story, scene, msg!("title.theorem-1"), chain_chart(Scale::Release), Some(Picture::Staircase), lines);
    let solution = story.solution();
    let caption = msg!(
        "step.by-release",
        first = story.guarantees.first_release,
        last = story.guarantees.last_release,
        allowed = story.guarantees.by_release(solution.delta) - solution.delta,
        gap = solution.lmax - solution.delta,
    );
    scene.say(CodeLine::AddUp, caption);
}

pub fn split_lateness(story: &Story, scene: &mut Scene) {
    let solution = story.solution();
    let q = story.worst_task;
    let given_due = story.instance.tasks()[q].due;
    let due = solution.modified_due[q];
    let slot = solution.completion(q);
    let date_lines = vec![
        DateLine { time: given_due, label: msg!("date.given-due-of-q", due = given_due), is_due_date: false },
        DateLine { time: due, label: msg!("date.due-of-q", due), is_due_date: true },
        DateLine { time: slot, label: msg!("date.completion-of-q", slot), is_due_date: false },
    ];
    let chart = ProofChart { date_lines, ..chain_chart(Scale::Due) };
    show(story, scene, msg!("title.theorem-1"), chart, None, vec![lines::split_lateness(story)]);
    scene.say(CodeLine::AddUp, msg!("theorem.split", task = story.name(q)));
}

pub fn staircase(story: &Story, scene: &mut Scene) {
    scene.marks.set(story.worst_chain.iter().filter_map(|decomposition| decomposition.next), Mark::Involved);
    let lines = after_common_lines(story, Vec::new());
    show(story, scene, msg!("title.theorem-1"), chain_chart(Scale::Due), Some(Picture::Staircase), lines);
    scene.say(CodeLine::AddUp, msg!("theorem.staircase", sets = story.worst_chain_sets()).then(without_sets(story)));
}

pub fn release_ruler(story: &Story, scene: &mut Scene) {
    let picture = ruler(story, scene, Scale::Release, false);
    let lines = after_common_lines(story, vec![lines::release_ruler(story)]);
    show(story, scene, msg!("title.theorem-1"), chain_chart(Scale::Release), picture, lines);
    scene.say(CodeLine::ManyReleases, msg!("theorem.release-ruler").then(without_sets(story)));
}

pub fn release_bound(story: &Story, scene: &mut Scene) {
    let picture = ruler(story, scene, Scale::Release, false);
    let lines = after_common_lines(story, vec![lines::release_ruler(story), lines::theorem_by_release(story)]);
    show(story, scene, msg!("title.theorem-1"), chain_chart(Scale::Release), picture, lines);
    let caption = if scene.is_asking { msg!("ask.order", number = 1i64) } else { msg!("theorem.release-bound") };
    scene.say(CodeLine::ManyReleases, caption);
}

pub fn state_by_due(story: &Story, scene: &mut Scene) {
    let lines = vec![lines::theorem_by_due(story)];
    show(story, scene, msg!("title.theorem-2"), chain_chart(Scale::Due), Some(Picture::Staircase), lines);
    let solution = story.solution();
    let bound = story.guarantees.by_due(solution.delta);
    let caption = msg!("step.by-due", last = story.guarantees.last_due, bound, lmax = solution.lmax);
    scene.say(CodeLine::ManyDueDates, caption);
}

pub fn due_ruler(story: &Story, scene: &mut Scene) {
    let picture = ruler(story, scene, Scale::Due, false);
    let lines = after_common_lines(story, Vec::new());
    show(story, scene, msg!("title.theorem-2"), chain_chart(Scale::Due), picture, lines);
    scene.say(CodeLine::ManyDueDates, msg!("theorem.due-ruler").then(without_sets(story)));
}

pub fn due_floor(story: &Story, scene: &mut Scene) {
    let picture = ruler(story, scene, Scale::Due, true);
    let lines = after_common_lines(story, vec![lines::due_ruler(story)]);
    show(story, scene, msg!("title.theorem-2"), chain_chart(Scale::Due), picture, lines);
    scene.say(CodeLine::ManyDueDates, msg!("theorem.due-floor"));
}

pub fn due_ceiling(story: &Story, scene: &mut Scene) {
    let picture = ruler(story, scene, Scale::Due, true);
    let lines = after_common_lines(story, vec![lines::due_ruler(story), lines::due_ceiling(story)]);
    show(story, scene, msg!("title.theorem-2"), chain_chart(Scale::Due), picture, lines);
    scene.say(CodeLine::ManyDueDates, msg!("theorem.due-ceiling"));
}

pub fn due_bound(story: &Story, scene: &mut Scene) {
    let picture = ruler(story, scene, Scale::Due, true);
    let last_lines = vec![lines::due_ruler(story), lines::due_ceiling(story), lines::theorem_by_due(story)];
    show(
        story,
        scene,
        msg!("title.theorem-2"),
        chain_chart(Scale::Due),
        picture,
        after_common_lines(story, last_lines),
    );
    let caption = if scene.is_asking { msg!("ask.order", number = 2i64) } else { msg!("theorem.due-bound") };
    scene.say(CodeLine::ManyDueDates, caption);
}

pub fn summary(story: &Story, scene: &mut Scene) {
    scene.lower = Some(LowerPanel::Sets { is_growing: false });
    let lmax = story.solution().lmax;
    let delta = story.solution().delta;
    let first = story.guarantees.by_release(delta);
    let second = story.guarantees.by_due(delta);
    let caption = if story.has_delay() {
        let worst = story.worst_task;
        msg!("step.summary", task = story.name(worst), delay = story.delay(worst), lmax, delta, first, second)
    } else {
        msg!("step.summary-optimal", lmax, first, second)
    };
    scene.say(CodeLine::OptimumBetween, caption);
}
