//! Chapter 7: the paper's lemmas about one decomposition, each over the picture that shows it.

use super::count::{chart_of_sets, counted_chart};
use crate::proof::decomposition::Decomposition;
use crate::proof::lemmas::{Claim, Lemma, claims};
use crate::proof::rulers::{Ruler, Scale};
use crate::story::lines;
use crate::story::panels::{LowerPanel, MainPanel};
use crate::story::proof_panel::{DateLine, Line, Picture, ProofChart, ProofPanel, Repacking, RulerPicture};
use crate::story::pseudocode::CodeLine;
use crate::story::scene::{Mark, Scene};
use crate::story::timeline::Story;
use crate::text::{Message, msg};

pub fn none_apply(story: &Story, scene: &mut Scene, decomposition: usize) {
    let g = story.chain[decomposition].task;
    scene.marks.set([g], Mark::Focus);
    scene.lower = Some(LowerPanel::Sets { is_growing: false });
    scene.say(CodeLine::PaperLemmas, msg!("step.no-lemmas", task = story.name(g)));
}

pub fn show(story: &Story, scene: &mut Scene, index: usize, claim: usize) {
    let claim = claims(story.solution(), &story.guarantees, &story.chain[index])[claim];
    match claim.lemma {
        Lemma::Start { task } => start(story, scene, index, claim, task),
        Lemma::Releases { task, .. } => releases(story, scene, &story.chain[index], claim, task),
        Lemma::DueDates => due_dates(story, scene, &story.chain[index], claim),
        Lemma::Delay => delay(story, scene, index, claim),
    }
}

fn panel(title: Message, chart: ProofChart, picture: Picture, lines: Vec<Line>) -> MainPanel {
    let lines = lines::ending_in_current(lines);
    MainPanel::Proof(Box::new(ProofPanel { title, chart: Some(chart), picture: Some(picture), lines }))
}

/// The ruler with one decomposition's sets on it. It marks the task that gives each set its tick.
fn ruler(story: &Story, scene: &mut Scene, decomposition: &Decomposition, scale: Scale) -> Picture {
    let chain = std::slice::from_ref(decomposition);
    let ruler = Ruler::new(scale, story.solution(), &story.guarantees, decomposition.task, chain);
    scene.marks.set(ruler.ticks.iter().map(|tick| tick.task).chain(decomposition.next), Mark::Involved);
    let shows_floor = scale == Scale::Due && decomposition.next.is_none();
    Picture::Ruler(RulerPicture { ruler, earlier_task: decomposition.next, shows_floor, is_whole_chain: false })
}

fn start(story: &Story, scene: &mut Scene, index: usize, claim: Claim, task: usize) {
    let count = story.count(index);
    scene.marks.set([task], Mark::Focus);
    scene.main = panel(
        msg!("title.lemma-6"),
        ProofChart { date_lines: vec![DateLine::window_start(&count)], ..chart_of_sets(Scale::Release) },
        Picture::Repacking(Repacking { decomposition: index, count, is_filled: false, shows_delay: false }),
        vec![lines::lemma(story, &story.chain[index], claim)],
    );
    scene.say(CodeLine::PaperLemmas, msg!("step.lemma-6", task = story.name(task), tau = count.scheduled.start));
}

fn releases(story: &Story, scene: &mut Scene, decomposition: &Decomposition, claim: Claim, task: usize) {
    let picture = ruler(story, scene, decomposition, Scale::Release);
    scene.marks.set([task], Mark::Focus);
    let lines = vec![lines::lemma(story, decomposition, claim)];
    scene.main = panel(msg!("title.lemma-7"), chart_of_sets(Scale::Release), picture, lines);
    let start = match decomposition.next {
        Some(next) => msg!("step.lemma-7-next", next = story.name(next)),
        None => Message::default(),
    };
    scene.say(CodeLine::PaperLemmas, msg!("step.lemma-7").then(start));
}

fn due_dates(story: &Story, scene: &mut Scene, decomposition: &Decomposition, claim: Claim) {
    let picture = ruler(story, scene, decomposition, Scale::Due);
    scene.marks.set([decomposition.task], Mark::Focus);
    let lines = vec![lines::lemma(story, decomposition, claim)];
    scene.main = panel(msg!("title.lemma-8"), chart_of_sets(Scale::Due), picture, lines);
    let task = story.name(decomposition.task);
    let count = decomposition.sets.len();
    let least = claim.smaller;
    let bound = match decomposition.next {
        Some(next) => {
            let next_due = story.solution().modified_due[next];
            msg!("step.lemma-8-next", next = story.name(next), next_due, count, task, least)
        }
        None => msg!("step.lemma-8-first", floor = story.guarantees.first_release + 2, count, task, least),
    };
    scene.say(CodeLine::PaperLemmas, msg!("step.lemma-8").then(bound));
}

fn delay(story: &Story, scene: &mut Scene, index: usize, claim: Claim) {
    let decomposition = &story.chain[index];
    let count = story.count(index);
    scene.marks.set([decomposition.task], Mark::Focus);
    let (title, number) = match decomposition.next {
        None => (msg!("title.lemma-10"), 10i64),
        Some(_) => (msg!("title.lemma-11"), 11i64),
    };
    scene.main = panel(
        title,
        counted_chart(count),
        Picture::Repacking(Repacking { decomposition: index, count, is_filled: true, shows_delay: true }),
        vec![lines::one_decomposition(story, &count), lines::lemma(story, decomposition, claim)],
    );
    let caption = msg!(
        "step.lemma-delay",
        number,
        s = count.window.start,
        due = count.window.end,
        size = count.size,
        task = story.name(decomposition.task),
        inherited = count.inherited(),
        added = story.guarantees.loss() * count.last_slots.sets as i64,
        delay = count.delay(),
    );
    scene.say(CodeLine::PaperLemmas, caption);
}
