//! Chapter 7: what each lemma and theorem counts on the chart.

use super::{Mark, Scene, SetsShown, sets};
use crate::analysis::decomposition::{Decomposition, worst_task};
use crate::analysis::lemmas::{Claim, Lemma, claims};
use crate::rich;
use crate::story::{Move, Step, Story, cards};

pub fn stage(story: &Story, scene: &mut Scene, step: Step, chosen_link: usize) {
    let (solution, guarantees) = (story.solution(), &story.guarantees);
    let link = match step {
        Step::Lemma { link, .. } => link,
        _ => chosen_link.min(story.chain.len() - 1),
    };
    let decomposition = &story.chain[link];
    sets::show(story, scene, SetsShown { link, set: decomposition.last_index(), action: Move::Conclude });
    let (tasks, worst) = (story.instance.tasks(), worst_task(&story.instance, solution));
    let (delta, lmax) = (solution.delta, solution.lmax);
    match step {
        Step::Alpha => {
            scene.card = Some(cards::alpha(story));
            let key = if guarantees.alpha == 1.into() { "step.alpha-exact" } else { "step.alpha" };
            scene.say(
                1,
                rich!(key, m = story.instance.processors(), alpha = guarantees.alpha, loss = guarantees.loss()),
            );
        }
        Step::NoLemmas => {
            scene.mark([decomposition.task], Mark::Focus);
            scene.say(2, rich!("step.no-lemmas", task = story.name(decomposition.task)));
        }
        Step::Lemma { claim, .. } => {
            lemma(story, scene, decomposition, claims(solution, guarantees, decomposition)[claim])
        }
        Step::ByRelease => {
            let last = guarantees.last_release;
            scene.mark((0..tasks.len()).filter(|&task| solution.effective_release[task] == last), Mark::Involved);
            scene.mark([worst], Mark::Focus);
            scene.span = Some((guarantees.first_release, last + 1));
            scene.card = Some(cards::by_release(story));
            let (first, bound) = (guarantees.first_release, guarantees.by_release(delta));
            scene.say(
                5,
                rich!("step.by-release", first = first, last = last, allowed = bound - delta, gap = lmax - delta),
            );
        }
        Step::ByDue => {
            scene.mark((0..tasks.len()).filter(|&task| tasks[task].due == guarantees.last_due), Mark::Involved);
            scene.mark([worst], Mark::Focus);
            scene.card = Some(cards::by_due(story));
            scene.say(
                5,
                rich!("step.by-due", last = guarantees.last_due, bound = guarantees.by_due(delta), lmax = lmax),
            );
        }
        _ => {
            let key = if story.has_late_task() { "step.summary" } else { "step.summary-optimal" };
            let (first, second) = (guarantees.by_release(delta), guarantees.by_due(delta));
            let (task, delay) = (story.name(worst), story.delay(worst));
            scene.say(
                6,
                rich!(key, task = task, delay = delay, lmax = lmax, delta = delta, first = first, second = second),
            );
        }
    }
}

fn lemma(story: &Story, scene: &mut Scene, decomposition: &Decomposition, claim: Claim) {
    let solution = story.solution();
    let (g, last) = (decomposition.task, decomposition.last_index());
    let tau = decomposition.sets[last].tau;
    let anchors = decomposition.sets.iter().map(|set| set.anchor).chain(decomposition.next);
    let (smaller, greater) = (claim.smaller, claim.greater);
    scene.card = Some(cards::lemma(story, decomposition, claim));
    match claim.lemma {
        Lemma::Start { task } => {
            scene.mark(decomposition.sets[last].tasks.iter().copied(), Mark::Involved);
            scene.mark([task], Mark::Focus);
            scene.span = Some((tau, tau + 1));
            scene.say(2, rich!("step.lemma-6", task = story.name(task), tau = tau, l = last));
        }
        Lemma::Releases { task, set } => {
            scene.mark(anchors.skip(set + 1), Mark::Involved);
            scene.mark([task], Mark::Focus);
            scene.span = Some((tau, decomposition.sets[set].tau)).filter(|(start, end)| start < end);
            let (name, key) =
                (story.name(task), if decomposition.next.is_some() { "step.lemma-7-next" } else { "step.lemma-7" });
            scene.say(2, rich!(key, task = name, k = set, count = last - set, least = smaller, release = greater));
        }
        Lemma::DueDates => {
            scene.mark(anchors, Mark::Involved);
            scene.mark([g], Mark::Focus);
            scene.say(3, rich!("step.lemma-8", task = story.name(g), count = last + 1, least = smaller, due = greater));
        }
        Lemma::Delay => {
            scene.mark(decomposition.members().chain(decomposition.next), Mark::Involved);
            scene.mark([g], Mark::Focus);
            scene.span = Some((tau, solution.completion(g)));
            let (task, size) = (story.name(g), decomposition.members().count());
            let caption = match decomposition.next {
                None => rich!("step.lemma-10", task = task, size = size, bound = greater, slot = smaller),
                Some(next) => {
                    rich!(
                        "step.lemma-11",
                        task = task,
                        size = size,
                        next = story.name(next),
                        bound = greater,
                        distance = smaller
                    )
                }
            };
            scene.say(4, caption);
        }
    }
}
