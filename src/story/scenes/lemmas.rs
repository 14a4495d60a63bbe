//! The lemmas as the paper states them, for one decomposition, each under the picture that shows it.

use super::count::{chart_of_sets, counted_chart};
use super::decomposition::reveal_all_sets;
use crate::proof::decomposition::Decomposition;
use crate::proof::lemmas::{Claim, Lemma, claims};
use crate::proof::set_labels::{Scale, SetLabels};
use crate::story::lines;
use crate::story::panels::MainPanel;
use crate::story::proof_panel::{DateLine, Line, Picture, ProofChart, ProofPanel, Repacking, SetLabelsPicture};
use crate::story::pseudocode::CodeLine;
use crate::story::reason::PaperLemma;
use crate::story::scene::{Mark, Scene};
use crate::story::timeline::Story;
use crate::text::{Message, msg};

pub fn in_paper(story: &Story, scene: &mut Scene, index: usize, wanted: PaperLemma) {
    reveal_all_sets(story, scene, index);
    let decomposition = &story.chain[index];
    for claim in claims(story.solution(), &story.guarantees, decomposition) {
        match (wanted, claim.lemma) {
            (PaperLemma::Start, Lemma::Start { task }) => start(story, scene, index, claim, task),
            (PaperLemma::Releases, Lemma::Releases { task, .. }) => releases(story, scene, decomposition, claim, task),
            (PaperLemma::DueDates, Lemma::DueDates) => due_dates(story, scene, decomposition, claim),
            (PaperLemma::Delay, Lemma::Delay) => delay(story, scene, index, claim),
            _ => {}
        }
    }
}

fn panel(title: Message, chart: ProofChart, picture: Picture, lines: Vec<Line>) -> MainPanel {
    MainPanel::Proof(Box::new(ProofPanel::new(title, Some(chart), Some(picture), lines)))
}

/// The number line with the labels of one decomposition's sets. This also marks the task behind each label.
fn number_line(story: &Story, scene: &mut Scene, decomposition: &Decomposition, scale: Scale) -> Picture {
    let chain = std::slice::from_ref(decomposition);
    let number_line = SetLabels::new(scale, story.solution(), &story.guarantees, decomposition.task, chain);
    scene.marks.set(number_line.labels.iter().map(|tick| tick.task).chain(decomposition.next), Mark::Involved);
    let shows_floor = scale == Scale::Due && decomposition.next.is_none();
    Picture::SetLabels(SetLabelsPicture {
        number_line,
        earlier_task: decomposition.next,
        shows_floor,
        is_whole_chain: false,
    })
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
    scene.say(CodeLine::PartB, msg!("paper.lemma-6", task = story.name(task), tau = count.scheduled.start));
}

fn releases(story: &Story, scene: &mut Scene, decomposition: &Decomposition, claim: Claim, task: usize) {
    let picture = number_line(story, scene, decomposition, Scale::Release);
    scene.marks.set([task], Mark::Focus);
    let lines = vec![lines::lemma(story, decomposition, claim)];
    scene.main = panel(msg!("title.lemma-7"), chart_of_sets(Scale::Release), picture, lines);
    scene.say(CodeLine::PartC, msg!("paper.lemma-7", task = story.name(decomposition.task)));
}

fn due_dates(story: &Story, scene: &mut Scene, decomposition: &Decomposition, claim: Claim) {
    let picture = number_line(story, scene, decomposition, Scale::Due);
    scene.marks.set([decomposition.task], Mark::Focus);
    let lines = vec![lines::lemma(story, decomposition, claim)];
    scene.main = panel(msg!("title.lemma-8"), chart_of_sets(Scale::Due), picture, lines);
    let task = story.name(decomposition.task);
    scene.say(CodeLine::PartC, msg!("paper.lemma-8", task, least = claim.smaller));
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
    let limit = story.guarantees.loss() * count.last_slots.sets as i64 + count.inherited();
    let task = story.name(decomposition.task);
    scene.say(CodeLine::PartB, msg!("paper.lemma-delay", number, task, limit, delay = count.delay()));
}
