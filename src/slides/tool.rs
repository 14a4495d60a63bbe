//! What stands in for an exploring tool where the tool cannot run: on paper, in a deck, or in an article.

use crate::explore::ties;
use crate::model::{Document, Rule, Time, Tool};
use crate::rules;
use crate::story::{Mark, Scene, SecondChart, Step, Story, Viewpoint};
use crate::text::{Message, msg};

/// The finished chart, with the results that the tool would find as its caption.
pub fn scene(tool: Tool, document: &Document, story: &Story) -> Scene {
    let step = story.index_of(Step::Result).unwrap_or_default();
    let mut scene = story.scene(Viewpoint { step, ..Viewpoint::default() });
    scene.marks.tasks.fill(Mark::None);
    let solution = &story.computation.solution;
    let bounds = &story.computation.bounds;
    let result = |name: Message, lmax: Time| msg!("deck.result", name, lmax);
    let own_result = result(story.rule().name(), story.solution().lmax);
    scene.second_chart = (tool == Tool::Optimum && bounds.upper < story.solution().lmax).then_some(SecondChart::Best);
    scene.caption = match (tool, bounds.proved()) {
        (Tool::Optimum, Some(optimum)) => own_result.then(result(msg!("chart.best"), optimum)),
        (Tool::Optimum, None) => own_result.then(msg!("outcome.open", lower = bounds.lower, upper = bounds.upper)),
        (Tool::Rivals, _) => {
            let of_rule = |rule: Rule| result(rule.name(), rules::run_on_document(rule, document, solution).lmax);
            Message::Sentences(Rule::AUTOMATIC.map(of_rule).into())
        }
        (Tool::Ties, _) => result(msg!("deck.best-ties"), ties::best(&story.instance, solution).lmax)
            .then(result(msg!("deck.worst-ties"), ties::worst(&story.instance, solution).lmax)),
        (Tool::Own | Tool::Hunt | Tool::Tightness | Tool::Random, _) => own_result,
    };
    scene
}
