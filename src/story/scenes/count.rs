//! The end of each decomposition in chapter 6: its tasks are counted twice.

use crate::model::Interval;
use crate::proof::count::Count;
use crate::proof::rulers::Scale;
use crate::story::lines;
use crate::story::panels::MainPanel;
use crate::story::proof_panel::{ChartSets, ColumnCounts, DateLine, Line, Picture, ProofChart, ProofPanel, Repacking};
use crate::story::pseudocode::CodeLine;
use crate::story::scene::{Mark, Scene};
use crate::story::timeline::Story;
use crate::text::{Message, msg};

/// The chart with the scene's sets on it and nothing more.
pub fn chart_of_sets(box_dates: Scale) -> ProofChart {
    ProofChart {
        sets: ChartSets::Known,
        box_dates,
        column_counts: None,
        date_lines: Vec::new(),
        ghost: None,
        path: Vec::new(),
    }
}

/// The chart with the lower count under its slots, and g's due date across it.
pub fn counted_chart(count: Count) -> ProofChart {
    let column_counts = Some(ColumnCounts { count, shows_sum: true });
    ProofChart { column_counts, date_lines: vec![DateLine::due_date(&count)], ..chart_of_sets(Scale::Due) }
}

fn show(scene: &mut Scene, chart: ProofChart, repacking: Option<Repacking>, lines: Vec<Line>) {
    let picture = repacking.map(Picture::Repacking);
    scene.main =
        MainPanel::Proof(Box::new(ProofPanel { title: msg!("title.count"), chart: Some(chart), picture, lines }));
}

/// While the user is asked, the last line keeps its values back.
fn lines_so_far(scene: &Scene, lines: Vec<Line>) -> Vec<Line> {
    let mut lines = lines::ending_in_current(lines);
    if let Some(last) = lines.last_mut()
        && scene.is_asking
    {
        last.values = None;
    }
    lines
}

pub fn mark_columns(story: &Story, scene: &mut Scene, decomposition: usize) {
    let count = story.count(decomposition);
    let g = story.chain[decomposition].task;
    scene.marks.set([g], Mark::Focus);
    let column_counts = Some(ColumnCounts { count, shows_sum: !scene.is_asking });
    let lines = lines_so_far(scene, vec![lines::tasks(&count)]);
    show(scene, ProofChart { column_counts, ..chart_of_sets(Scale::Due) }, None, lines);

    let p = count.last_slots.sets;
    let Interval { start: tau, end: slot } = count.scheduled;
    let naming = msg!("count.naming", p, tau, slot, task = story.name(g));
    let sentence = if scene.is_asking { msg!("ask.least-size") } else { msg!("count.columns") };
    scene.say(CodeLine::CountTwice, naming.then(sentence));
}

/// Why every member belongs to the window.
fn window_reason(story: &Story, decomposition: usize, count: &Count) -> Message {
    let Interval { start: s, end: due } = count.window;
    match story.chain[decomposition].next {
        None => msg!("count.window", due, s),
        Some(next) => msg!("count.window-next", due, s, next = story.name(next), tau = count.scheduled.start),
    }
}

pub fn find_window(story: &Story, scene: &mut Scene, decomposition: usize) {
    let count = story.count(decomposition);
    let next = story.chain[decomposition].next;
    scene.marks.set(next, Mark::Focus);
    let mut chart = ProofChart { box_dates: Scale::Release, ..counted_chart(count) };
    let lines = vec![lines::tasks(&count)];
    if scene.is_asking {
        let question = match next {
            None => msg!("ask.window-start", due = count.window.end),
            Some(next) => msg!(
                "ask.window-start-next",
                next = story.name(next),
                slot = story.solution().completion(next),
                next_due = story.solution().modified_due[next],
            ),
        };
        show(scene, chart, None, lines);
        scene.say(CodeLine::CountTwice, question);
        return;
    }
    chart.date_lines.push(DateLine::window_start(&count));
    show(scene, chart, Some(Repacking { decomposition, count, is_filled: false, shows_delay: false }), lines);
    scene.say(CodeLine::CountTwice, window_reason(story, decomposition, &count));
}

pub fn repack(story: &Story, scene: &mut Scene, decomposition: usize) {
    let count = story.count(decomposition);
    let lines = lines::ending_in_current(vec![lines::tasks(&count), lines::places(&count)]);
    let repacking = Repacking { decomposition, count, is_filled: true, shows_delay: false };
    show(scene, counted_chart(count), Some(repacking), lines);
    let reason = match story.chain[decomposition].next {
        None => msg!("count.enough"),
        Some(_) => msg!("count.enough-next"),
    };
    scene.say(CodeLine::CountTwice, msg!("count.repack", size = count.size, places = count.places()).then(reason));
}

pub fn overhang(story: &Story, scene: &mut Scene, decomposition: usize) {
    let count = story.count(decomposition);
    scene.marks.set([story.chain[decomposition].task], Mark::Focus);
    scene.marks.set(story.chain[decomposition].next, Mark::Involved);
    let lines = lines_so_far(scene, vec![lines::tasks(&count), lines::places(&count), lines::overhang(&count)]);
    let repacking = Repacking { decomposition, count, is_filled: true, shows_delay: !scene.is_asking };
    show(scene, counted_chart(count), Some(repacking), lines);

    let last_slots = count.last_slots;
    let p = last_slots.sets;
    let cells = last_slots.min_tasks();
    if scene.is_asking {
        scene.say(CodeLine::CountTwice, msg!("ask.allowed", p, cells, m = last_slots.processors));
        return;
    }
    let saving = msg!("count.saving", p, cells, packed = last_slots.packed_slots(), saved = count.allowed());
    let conclusion = match story.chain[decomposition].next {
        Some(next) if count.inherited() > 0 => {
            msg!("count.overhang-inherited", inherited = count.inherited(), next = story.name(next))
        }
        _ => msg!("count.overhang"),
    };
    scene.say(CodeLine::CountTwice, saving.then(conclusion));
}
