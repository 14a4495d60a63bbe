//! Chapter 6: the decomposition, move by move.

use super::{Mark, Scene, SetsShown};
use crate::analysis::decomposition::{Set, due_in_slot};
use crate::rich;
use crate::story::{Move, Story};
use crate::text::Rich;

/// Colours the sets formed so far.
pub fn show(story: &Story, scene: &mut Scene, shown: SetsShown) {
    for (index, set) in story.chain[shown.link].sets.iter().enumerate() {
        if shown.has_reached(index, Move::Gather) {
            set.tasks.iter().for_each(|&task| scene.set_of[task] = Some(index));
        }
    }
    scene.sets = Some(shown);
}

pub fn stage(story: &Story, scene: &mut Scene, shown: SetsShown) {
    let solution = story.solution();
    let set = &story.chain[shown.link].sets[shown.set];
    let (anchor, i) = (story.name(set.anchor), shown.set);
    let (slot, due) = (solution.completion(set.anchor), solution.modified_due[set.anchor]);
    let known = match shown.action {
        Move::FindTau if scene.veiled => Move::Begin,
        Move::Gather if scene.veiled => Move::FindTau,
        action => action,
    };
    show(story, scene, SetsShown { action: known, ..shown });
    match shown.action {
        Move::Begin => {
            let key = match (solution.is_late(set.anchor), shown.link) {
                (true, 0) => "step.begin",
                (true, _) => "step.begin-next",
                (false, _) if story.has_late_task() || story.origin.is_some() => "step.begin-on-time",
                (false, _) => "step.begin-optimal",
            };
            scene.say(1, rich!(key, task = anchor, slot = slot, due = due));
        }
        Move::FindTau if scene.veiled => scene.say(2, rich!("ask.tau", task = anchor, slot = slot, due = due)),
        Move::FindTau => {
            let urgent = due_in_slot(solution, set.tau, due);
            let key = match slot - 1 - set.tau {
                0 => "step.tau-at-once",
                1 => "step.tau-one",
                _ => "step.tau-many",
            };
            let gap = match urgent.len() {
                _ if set.tau == 0 => rich!("step.gap-start"),
                0 => rich!("step.gap-none", tau = set.tau, due = due),
                count => rich!("step.gap", tau = set.tau, count = count, due = due, m = story.instance.processors()),
            };
            scene.span = Some(((set.tau - 1).max(0), slot - 1)).filter(|(start, end)| start < end);
            scene.mark(urgent, Mark::Involved);
            scene.say(
                2,
                rich!(
                    key,
                    task = anchor,
                    slot = slot,
                    due = due,
                    first = set.tau + 1,
                    last = slot - 1,
                    gap = gap,
                    tau = set.tau
                ),
            );
        }
        Move::Gather if scene.veiled => {
            scene.say(3, rich!("ask.members", i = i, task = anchor, due = due, tau = set.tau))
        }
        Move::Gather => {
            scene.span = Some((set.tau, slot));
            scene.mark(set.tasks.iter().copied(), Mark::Involved);
            let key = if set.tau + 1 == slot { "step.gather-one" } else { "step.gather" };
            scene.say(
                3,
                rich!(key, i = i, due = due, first = set.tau + 1, slot = slot, tasks = story.names(&set.tasks)),
            );
        }
        Move::Explain => return explain(story, scene, set),
        Move::Conclude => return conclude(story, scene, shown),
    }
    scene.mark([set.anchor], Mark::Focus);
}

fn explain(story: &Story, scene: &mut Scene, set: &Set) {
    let task = set.early.iter().copied().find(|&task| task == set.anchor).unwrap_or(set.early[0]);
    let path = set.blockers.iter().find_map(|&blocker| story.instance.graph().path(blocker, task));
    // Lemma 5 promises the path.
    let path = path.unwrap_or_else(|| vec![task]);
    scene.marked_arcs = path.windows(2).map(|arc| (arc[0], arc[1])).collect();
    scene.span = Some((set.tau - 1, set.tau));
    scene.mark([path[0]], Mark::Involved);
    scene.mark([task], Mark::Focus);
    let release = scene.release[task];
    scene.say(
        5,
        rich!("step.explain", task = story.name(task), release = release, tau = set.tau, before = story.name(path[0])),
    );
}

fn conclude(story: &Story, scene: &mut Scene, shown: SetsShown) {
    let decomposition = &story.chain[shown.link];
    let (set, due) = (&decomposition.sets[shown.set], &story.solution().modified_due);
    let following = decomposition.sets.get(shown.set + 1).map(|next| next.anchor);
    let Some(next) = following.or(decomposition.next) else {
        scene.mark(set.tasks.iter().copied(), Mark::Involved);
        return scene.say(4, rich!("step.stop", i = shown.set, tau = set.tau));
    };
    scene.span = Some((set.tau - 1, set.tau));
    scene.mark(set.blockers.iter().copied(), Mark::Involved);
    scene.mark([next], Mark::Focus);
    let (name, limit) = (story.name(next), due[set.anchor]);
    let caption = if following.is_some() {
        let is_tie = set.blockers.iter().filter(|&&task| due[task] == due[next]).count() > 1;
        let (key, tasks) = (if is_tie { "step.choose-tie" } else { "step.choose" }, story.names(&set.blockers));
        rich!(key, tau = set.tau, tasks = tasks, limit = limit, task = name, due = due[next], i = shown.set + 1)
    } else {
        let sequel = match story.solution().is_late(next) {
            true if shown.link + 1 < story.chain.len() => rich!("step.chain-goes-on", task = name.clone()),
            true => Rich::default(),
            false => rich!("step.chain-ends", task = name.clone()),
        };
        rich!("step.stop-at", tau = set.tau, task = name, limit = limit, i = shown.set).then(sequel)
    };
    scene.say(6, caption);
}
