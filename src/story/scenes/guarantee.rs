//! Chapter 7: what each lemma and theorem counts on the chart.

use super::decomposition::reveal_sets;
use crate::model::Interval;
use crate::proof::decomposition::{Decomposition, worst_task};
use crate::proof::lemmas::{Claim, Lemma, claims};
use crate::story::cards::{self, Card};
use crate::story::panels::LowerPanel;
use crate::story::pseudocode::CodeLine;
use crate::story::scene::{Mark, Scene, SetsShown};
use crate::story::step::Phase;
use crate::story::timeline::Story;
use crate::text::msg;

/// All the sets of one decomposition, over a card or else over their table.
fn show_sets(story: &Story, scene: &mut Scene, decomposition: usize, card: Option<Card>) {
    let set = story.chain[decomposition].last_index();
    reveal_sets(story, scene, SetsShown { decomposition, set, phase: Phase::Conclude });
    scene.lower = Some(match card {
        Some(card) => LowerPanel::Card(Box::new(card)),
        None => LowerPanel::Sets { is_growing: false },
    });
}

pub fn alpha(story: &Story, scene: &mut Scene, decomposition: usize) {
    show_sets(story, scene, decomposition, Some(cards::alpha(story)));
    let m = story.instance.processors();
    let alpha = story.guarantees.alpha;
    let caption = if alpha == 1.into() {
        msg!("step.alpha-exact", m)
    } else {
        msg!("step.alpha", m, alpha, loss = story.guarantees.loss())
    };
    scene.say(CodeLine::CostOfASet, caption);
}

pub fn no_lemmas(story: &Story, scene: &mut Scene, decomposition: usize) {
    show_sets(story, scene, decomposition, None);
    let g = story.chain[decomposition].task;
    scene.marks.set([g], Mark::Focus);
    scene.say(CodeLine::ManyReleases, msg!("step.no-lemmas", task = story.name(g)));
}

pub fn lemma(story: &Story, scene: &mut Scene, index: usize, claim: usize) {
    let decomposition = &story.chain[index];
    let claim = claims(story.solution(), &story.guarantees, decomposition)[claim];
    show_sets(story, scene, index, Some(cards::lemma(story, decomposition, claim)));
    match claim.lemma {
        Lemma::Start { task } => start(story, scene, decomposition, task),
        Lemma::Releases { task, set } => releases(story, scene, decomposition, claim, task, set),
        Lemma::DueDates => due_dates(story, scene, decomposition, claim),
        Lemma::Delay => delay(story, scene, decomposition, claim),
    }
}

/// Each j_i, and then a(g).
fn anchors(decomposition: &Decomposition) -> impl Iterator<Item = usize> {
    decomposition.sets.iter().map(|set| set.anchor).chain(decomposition.next)
}

fn start(story: &Story, scene: &mut Scene, decomposition: &Decomposition, task: usize) {
    let last_set = decomposition.last_set();
    scene.marks.set(last_set.tasks.iter().copied(), Mark::Involved);
    scene.marks.set([task], Mark::Focus);
    scene.marks.interval = Some(Interval::of_slot(last_set.tau + 1));
    let caption = msg!("step.lemma-6", task = story.name(task), tau = last_set.tau, l = decomposition.last_index());
    scene.say(CodeLine::ManyReleases, caption);
}

fn releases(story: &Story, scene: &mut Scene, decomposition: &Decomposition, claim: Claim, task: usize, k: usize) {
    scene.marks.set(anchors(decomposition).skip(k + 1), Mark::Involved);
    scene.marks.set([task], Mark::Focus);
    scene.marks.interval = Interval::non_empty(decomposition.last_set().tau, decomposition.sets[k].tau);
    let task = story.name(task);
    let count = decomposition.last_index() - k;
    let caption = match decomposition.next {
        Some(_) => msg!("step.lemma-7-next", task, k, count, least = claim.smaller, release = claim.greater),
        None => msg!("step.lemma-7", task, k, count, least = claim.smaller, release = claim.greater),
    };
    scene.say(CodeLine::ManyReleases, caption);
}

fn due_dates(story: &Story, scene: &mut Scene, decomposition: &Decomposition, claim: Claim) {
    scene.marks.set(anchors(decomposition), Mark::Involved);
    scene.marks.set([decomposition.task], Mark::Focus);
    let task = story.name(decomposition.task);
    let count = decomposition.sets.len();
    scene.say(CodeLine::ManyDueDates, msg!("step.lemma-8", task, count, least = claim.smaller, due = claim.greater));
}

fn delay(story: &Story, scene: &mut Scene, decomposition: &Decomposition, claim: Claim) {
    let g = decomposition.task;
    scene.marks.set(decomposition.members().chain(decomposition.next), Mark::Involved);
    scene.marks.set([g], Mark::Focus);
    scene.marks.interval = Some(Interval { start: decomposition.last_set().tau, end: story.solution().completion(g) });
    let task = story.name(g);
    let size = decomposition.members().count();
    let bound = claim.greater;
    let caption = match decomposition.next {
        None => msg!("step.lemma-10", task, size, bound, slot = claim.smaller),
        Some(next) => msg!("step.lemma-11", task, size, next = story.name(next), bound, distance = claim.smaller),
    };
    scene.say(CodeLine::CountTasks, caption);
}

pub fn by_release(story: &Story, scene: &mut Scene, decomposition: usize) {
    show_sets(story, scene, decomposition, Some(cards::by_release(story)));
    let solution = story.solution();
    let first = story.guarantees.first_release;
    let last = story.guarantees.last_release;
    let released_last = (0..solution.list.len()).filter(|&task| solution.effective_release[task] == last);
    scene.marks.set(released_last, Mark::Involved);
    scene.marks.set([worst_task(&story.instance, solution)], Mark::Focus);
    scene.marks.interval = Some(Interval { start: first, end: last + 1 });
    let allowed = story.guarantees.by_release(solution.delta) - solution.delta;
    scene.say(CodeLine::AddUp, msg!("step.by-release", first, last, allowed, gap = solution.lmax - solution.delta));
}

pub fn by_due(story: &Story, scene: &mut Scene, decomposition: usize) {
    show_sets(story, scene, decomposition, Some(cards::by_due(story)));
    let solution = story.solution();
    let tasks = story.instance.tasks();
    let last = story.guarantees.last_due;
    scene.marks.set((0..tasks.len()).filter(|&task| tasks[task].due == last), Mark::Involved);
    scene.marks.set([worst_task(&story.instance, solution)], Mark::Focus);
    let bound = story.guarantees.by_due(solution.delta);
    scene.say(CodeLine::AddUp, msg!("step.by-due", last, bound, lmax = solution.lmax));
}

pub fn summary(story: &Story, scene: &mut Scene, decomposition: usize) {
    show_sets(story, scene, decomposition, None);
    let lmax = story.solution().lmax;
    let delta = story.solution().delta;
    let first = story.guarantees.by_release(delta);
    let second = story.guarantees.by_due(delta);
    let caption = if story.has_late_task() {
        let worst = worst_task(&story.instance, story.solution());
        msg!("step.summary", task = story.name(worst), delay = story.delay(worst), lmax, delta, first, second)
    } else {
        msg!("step.summary-optimal", lmax, first, second)
    };
    scene.say(CodeLine::OptimumBetween, caption);
}
