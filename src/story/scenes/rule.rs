//! The steps that only the other rules have: their priorities, their result, and the comparison of two rules.

use crate::model::{Interval, Rule, Time};
use crate::rules::{Explanation, RuleStep};
use crate::story::panels::LowerPanel;
use crate::story::pseudocode::CodeLine;
use crate::story::scene::{Mark, Scene, SecondChart};
use crate::story::timeline::Story;
use crate::text::msg;

pub fn explain(story: &Story, scene: &mut Scene, step: RuleStep) {
    let Some((rule, context)) = story.explained_rule() else { return };
    let Explanation { caption, known, focus, arcs, candidates } = match step {
        RuleStep::Assign(task) if scene.is_asking => rule.ask(context, task),
        _ => rule.explain(context, step),
    };
    scene.known.priorities = known;
    scene.marks.set(arcs.iter().map(|&(_, next)| next), Mark::Involved);
    scene.marks.set(focus, Mark::Focus);
    scene.marks.arcs = arcs;
    scene.lower = (!candidates.is_empty()).then_some(LowerPanel::Candidates(candidates));
    let is_in_loop = matches!(step, RuleStep::Assign(_));
    scene.say(if is_in_loop { CodeLine::AssignPriority } else { CodeLine::ForEachPriority }, caption);
}

/// Compares the rule's schedule with the optimum, and says whether the rule is known to be optimal on such instances.
pub fn result(story: &Story, scene: &mut Scene) {
    let bounds = &story.computation.bounds;
    let lmax = story.solution().lmax;
    scene.known.filled_to = Some(Time::MAX);
    if bounds.upper < lmax {
        scene.second_chart = Some(SecondChart::Best);
    }
    let outcome = match bounds.proved() {
        Some(optimum) if optimum == lmax => msg!("outcome.optimal"),
        Some(optimum) => msg!("outcome.beaten", optimum, lmax),
        None => msg!("outcome.open", lower = bounds.lower, upper = bounds.upper),
    };
    let definition = story.definition();
    let class = match definition.is_known_optimal(&story.instance) {
        _ if story.rule() == Rule::OwnList => definition.where_optimal(),
        true => definition.where_optimal().then(msg!("outcome.in-class")),
        false => definition.where_optimal().then(msg!("outcome.outside-class")),
    };
    scene.say(CodeLine::MaximumLateness, outcome.then(class));
}

pub fn comparison(story: &Story, scene: &mut Scene) {
    let Some(versus) = &story.computation.versus else { return };
    scene.known.filled_to = Some(Time::MAX);
    let [rule, other] = [story.rule(), versus.rule].map(Rule::name);
    let lmax = story.solution().lmax;
    let values = if story.is_about_makespan() {
        msg!("versus.makespans", rule, lmax, other, other_lmax = versus.lmax)
    } else {
        msg!("versus.results", rule, lmax, other, other_lmax = versus.lmax)
    };
    scene.marks.interval = story.first_difference().map(Interval::of_slot);
    let difference = match story.first_difference() {
        Some(slot) => msg!("versus.first-difference", slot),
        None => msg!("versus.same"),
    };
    scene.say(CodeLine::MaximumLateness, values.then(difference));
}
