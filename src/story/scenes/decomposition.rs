//! Chapter 6: the decomposition procedure, phase by phase.

use crate::model::Interval;
use crate::proof::decomposition::{Set, due_in_slot};
use crate::story::panels::LowerPanel;
use crate::story::pseudocode::CodeLine;
use crate::story::reason::Reason;
use crate::story::scene::{Mark, Scene, SetsShown};
use crate::story::step::{Phase, Step};
use crate::story::timeline::Story;
use crate::text::{Message, msg};

/// Colours the sets formed so far.
fn reveal_sets(story: &Story, scene: &mut Scene, shown: SetsShown) {
    for (index, set) in story.chain[shown.decomposition].sets.iter().enumerate() {
        if shown.has_reached(index, Phase::Gather) {
            for &task in &set.tasks {
                scene.known.set_of[task] = Some(index);
            }
        }
    }
    scene.known.sets = Some(shown);
}

pub fn reveal_all_sets(story: &Story, scene: &mut Scene, decomposition: usize) {
    let set = story.chain[decomposition].last_index();
    reveal_sets(story, scene, SetsShown { decomposition, set, phase: Phase::Conclude });
}

pub fn show(story: &Story, scene: &mut Scene, shown: SetsShown) {
    let set = &story.chain[shown.decomposition].sets[shown.set];
    let revealed_phase = match shown.phase {
        Phase::FindTau if scene.is_asking => Phase::Begin,
        Phase::Gather if scene.is_asking => Phase::FindTau,
        phase => phase,
    };
    reveal_sets(story, scene, SetsShown { phase: revealed_phase, ..shown });
    scene.lower = Some(LowerPanel::Sets { is_growing: true });
    match shown.phase {
        Phase::Begin => begin(story, scene, shown.decomposition),
        Phase::FindTau => find_tau(story, scene, set, shown.set),
        Phase::Gather => gather(story, scene, set, shown.set),
        Phase::Explain => explain(story, scene, set),
        Phase::Conclude => conclude(story, scene, shown),
    }
}

fn begin(story: &Story, scene: &mut Scene, decomposition: usize) {
    let solution = story.solution();
    let g = story.chain[decomposition].task;
    let task = story.name(g);
    let slot = solution.completion(g);
    let due = solution.modified_due[g];
    let caption = if solution.is_late(g) && decomposition == 0 {
        msg!("step.begin", task, slot, due, delay = story.delay(g))
    } else if solution.is_late(g) {
        msg!("step.begin-next", task, slot, due)
    } else if story.has_delay() || story.origin.is_some() {
        msg!("step.begin-on-time", task)
    } else {
        msg!("step.begin-optimal", task)
    };
    scene.marks.set([g], Mark::Focus);
    // The first decomposition has yet to introduce the notation of its pseudocode and its table.
    if decomposition == 0 {
        scene.known.sets = None;
        scene.lower = None;
        scene.say(CodeLine::PartB, caption);
    } else {
        scene.say(CodeLine::StartFromTask, caption);
    }
}

/// Shows the first set as far as `phase`, for the general steps that stand between its phases.
fn show_first_set(story: &Story, scene: &mut Scene, phase: Phase) {
    reveal_sets(story, scene, SetsShown { decomposition: 0, set: 0, phase });
    scene.marks.set([story.chain[0].task], Mark::Focus);
    scene.lower = Some(LowerPanel::Sets { is_growing: true });
}

/// The steps that define a set in general.
pub fn define(story: &Story, scene: &mut Scene, step: Step) {
    show_first_set(story, scene, if step == Step::DefineMembers { Phase::FindTau } else { Phase::Begin });
    match step {
        Step::DefineSets => {
            scene.lower = None;
            scene.say(CodeLine::PartB, msg!("step.define-sets"));
        }
        Step::DefineTau => scene.say(CodeLine::FindTau, msg!("step.define-tau")),
        _ => scene.say(CodeLine::GatherSet, msg!("step.define-members")),
    }
}

/// The steps that say in general what happens once a set has been built.
pub fn go_on(story: &Story, scene: &mut Scene, step: Step, reason: Option<Reason>) {
    show_first_set(story, scene, Phase::Gather);
    let tau = story.chain[0].sets[0].tau;
    scene.marks.interval = Interval::non_empty((tau - 1).max(0), tau);
    match (step, reason) {
        (Step::Corollary, None) => scene.say(CodeLine::LookAtTau, msg!("step.corollary")),
        (Step::WhenToStop, None) => scene.say(CodeLine::StopIfReleased, msg!("step.when-to-stop")),
        (_, None) => scene.say(CodeLine::ChooseAnchor, msg!("step.when-to-go-on")),
        (_, Some(Reason::LemmaApplies)) => scene.say(CodeLine::LookAtTau, msg!("why.lemma-applies")),
        (_, Some(Reason::FindsUrgent)) => scene.say(CodeLine::LookAtTau, msg!("why.finds-urgent")),
        (_, Some(Reason::WhoWaits)) => scene.say(CodeLine::StopIfReleased, msg!("why.who-waits")),
        (_, Some(Reason::NeedsTwo)) => scene.say(CodeLine::ChooseAnchor, msg!("why.needs-two")),
        (_, Some(Reason::AtLeastTwo)) => scene.say(CodeLine::ChooseAnchor, msg!("why.at-least-two")),
        (_, Some(Reason::ContainsAll)) => scene.say(CodeLine::ChooseAnchor, msg!("why.contains-all")),
        (_, Some(_)) => scene.say(CodeLine::StopIfReleased, msg!("why.must-stop")),
    }
}

pub fn other_case(story: &Story, scene: &mut Scene) {
    reveal_all_sets(story, scene, story.chain.len() - 1);
    scene.lower = Some(LowerPanel::Sets { is_growing: false });
    scene.say(CodeLine::PartB, msg!("step.other-case"));
}

fn find_tau(story: &Story, scene: &mut Scene, set: &Set, i: usize) {
    let solution = story.solution();
    let task = story.name(set.anchor);
    let slot = solution.completion(set.anchor);
    let due = solution.modified_due[set.anchor];
    scene.marks.set([set.anchor], Mark::Focus);
    if scene.is_asking {
        scene.say(CodeLine::FindTau, msg!("ask.tau", task, slot, due));
        return;
    }
    let tau = set.tau;
    let urgent = due_in_slot(solution, tau, due);
    let gap = match urgent.len() {
        _ if tau == 0 => msg!("step.gap-start"),
        0 => msg!("step.gap-none", tau, due),
        count => msg!("step.gap", tau, count, due),
    };
    let full_slots = match slot - 1 - tau {
        0 => Message::default(),
        1 => msg!("step.full-slot", last = slot - 1, due),
        _ => msg!("step.full-slots", first = tau + 1, last = slot - 1, due),
    };
    let caption = msg!("step.go-back", i, task).then(full_slots).then(gap);
    scene.marks.interval = Interval::non_empty((tau - 1).max(0), slot - 1);
    scene.marks.set(urgent, Mark::Involved);
    scene.say(CodeLine::FindTau, caption);
}

fn gather(story: &Story, scene: &mut Scene, set: &Set, i: usize) {
    let slot = story.solution().completion(set.anchor);
    let due = story.solution().modified_due[set.anchor];
    let caption = if scene.is_asking {
        msg!("ask.members", i, task = story.name(set.anchor), due, tau = set.tau)
    } else {
        scene.marks.interval = Some(Interval { start: set.tau, end: slot });
        scene.marks.set(set.tasks.iter().copied(), Mark::Involved);
        let tasks = story.names(&set.tasks);
        if set.tau + 1 == slot {
            msg!("step.gather-one", i, due, slot, tasks)
        } else {
            msg!("step.gather", i, due, first = set.tau + 1, slot, tasks)
        }
    };
    scene.marks.set([set.anchor], Mark::Focus);
    scene.say(CodeLine::GatherSet, caption);
}

/// A path from a task in slot τ to a member that was released before τ. The set must have such a member.
pub fn path_to_early_member(story: &Story, set: &Set) -> Vec<usize> {
    let member = if set.early.contains(&set.anchor) { set.anchor } else { set.early[0] };
    let path = set.blockers.iter().find_map(|&blocker| story.instance.graph().path(blocker, member));
    // Lemma 5 promises the path.
    path.unwrap_or_else(|| vec![member])
}

/// Marks the tasks of a set, and one task of the set on its right that waited for them. This replaces all other marks.
pub fn mark_neighbours(story: &Story, scene: &mut Scene, left: &Set, right: &Set) {
    scene.marks.tasks.fill(Mark::None);
    scene.marks.set(left.tasks.iter().copied(), Mark::Involved);
    scene.marks.set(path_to_early_member(story, right).last().copied(), Mark::Focus);
}

/// Marks the tasks of a set, and those of the set on its right that did not wait for them, if there are any. This
/// replaces all other marks.
pub fn mark_tasks_that_did_not_wait(scene: &mut Scene, left: &Set, right: &Set) {
    scene.marks.tasks.fill(Mark::None);
    scene.marks.set(left.tasks.iter().copied(), Mark::Involved);
    scene.marks.set(right.tasks.iter().copied(), Mark::Focus);
    scene.marks.set(right.early.iter().copied(), Mark::None);
}

/// The first row of slot τ that does not hold a task as urgent as the set's. Rows follow the order of the list.
pub fn missed_row(story: &Story, set: &Set) -> usize {
    let due = &story.solution().modified_due;
    story.solution().schedule.tasks_in(set.tau).partition_point(|&task| due[task] <= due[set.anchor])
}

fn explain(story: &Story, scene: &mut Scene, set: &Set) {
    let path = path_to_early_member(story, set);
    let task = path[path.len() - 1];
    scene.marks.arcs = path.windows(2).map(|arc| (arc[0], arc[1])).collect();
    scene.marks.interval = Some(Interval::of_slot(set.tau));
    scene.marks.set([path[0]], Mark::Involved);
    scene.marks.set([task], Mark::Focus);
    let caption = msg!(
        "step.explain",
        task = story.name(task),
        release = scene.known.release[task],
        tau = set.tau,
        before = story.name(path[0]),
    );
    scene.say(CodeLine::LookAtTau, caption);
}

fn conclude(story: &Story, scene: &mut Scene, shown: SetsShown) {
    let decomposition = &story.chain[shown.decomposition];
    let set = &decomposition.sets[shown.set];
    let next_anchor = decomposition.sets.get(shown.set + 1).map(|next_set| next_set.anchor);
    let Some(next) = next_anchor.or(decomposition.next) else {
        scene.marks.set(set.tasks.iter().copied(), Mark::Involved);
        scene.say(CodeLine::StopIfReleased, msg!("step.stop", i = shown.set, tau = set.tau));
        return;
    };
    scene.marks.interval = Some(Interval::of_slot(set.tau));
    scene.marks.set(set.blockers.iter().copied(), Mark::Involved);
    scene.marks.set([next], Mark::Focus);
    let task = story.name(next);
    let caption = match next_anchor {
        Some(_) => msg!("step.choose", tau = set.tau, i = shown.set, task, next_i = shown.set + 1),
        None => msg!("step.stop-at", tau = set.tau, task, i = shown.set),
    };
    scene.say(CodeLine::ChooseAnchor, caption);
}
