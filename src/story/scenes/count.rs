//! The end of each decomposition in chapter 6: its tasks are counted twice.

use super::decomposition::{mark_neighbours, mark_tasks_that_did_not_wait, path_to_early_member, reveal_all_sets};
use crate::model::Interval;
use crate::proof::count::Count;
use crate::proof::set_labels::Scale;
use crate::story::lines;
use crate::story::panels::MainPanel;
use crate::story::proof_panel::{ChartSets, ColumnCounts, DateLine, Line, Picture, ProofChart, ProofPanel, Repacking};
use crate::story::pseudocode::CodeLine;
use crate::story::reason::Reason;
use crate::story::scene::{Mark, Scene};
use crate::story::step::CountStep;
use crate::story::terms::light_up;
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

/// The count ends with this many lines, for which the panel keeps space from the start.
const LINES_OF_A_COUNT: usize = 3;

/// One decomposition, and its two counts.
struct Counted<'a> {
    story: &'a Story,
    /// An index into the story's chain.
    index: usize,
    count: Count,
    g: usize,
    a: Option<usize>,
}

pub fn show(story: &Story, scene: &mut Scene, index: usize, step: CountStep, reason: Option<Reason>) {
    reveal_all_sets(story, scene, index);
    let decomposition = &story.chain[index];
    let counted = Counted { story, index, count: story.count(index), g: decomposition.task, a: decomposition.next };
    let caption = match step {
        CountStep::Union | CountStep::Span => counted.introduce(scene, step, reason),
        CountStep::FirstCount => counted.first_count(scene, reason),
        CountStep::Case | CountStep::Plan => counted.plan(scene, step, reason),
        CountStep::Window => counted.window(scene, reason),
        CountStep::SecondCount => counted.second_count(scene, reason),
        CountStep::Delay => counted.delay(scene, reason),
        CountStep::Link => counted.link(scene),
    };
    scene.say(CodeLine::PartB, caption);
}

/// While the user is asked, the last line does not show its values.
fn show_panel(scene: &mut Scene, chart: ProofChart, repacking: Option<Repacking>, mut lines: Vec<Line>) {
    if let Some(last) = lines.last_mut().filter(|_| scene.is_asking) {
        last.values = None;
    }
    let panel = ProofPanel::new(msg!("title.count"), Some(chart), repacking.map(Picture::Repacking), lines);
    scene.main = MainPanel::Proof(Box::new(ProofPanel { reserved_lines: LINES_OF_A_COUNT, ..panel }));
}

impl Counted<'_> {
    fn repacking(&self, is_filled: bool, shows_delay: bool) -> Option<Repacking> {
        Some(Repacking { decomposition: self.index, count: self.count, is_filled, shows_delay })
    }

    fn introduce(&self, scene: &mut Scene, step: CountStep, reason: Option<Reason>) -> Message {
        show_panel(scene, chart_of_sets(Scale::Due), None, Vec::new());
        if step == CountStep::Union {
            return msg!("count.union", p = self.count.last_slots.sets);
        }
        let Interval { start: tau, end: slot } = self.count.scheduled;
        scene.marks.interval = Some(self.count.scheduled);
        scene.marks.set([self.g], Mark::Focus);
        if reason.is_some() { msg!("why.no-gaps") } else { msg!("count.span", tau, slot) }
    }

    fn first_count(&self, scene: &mut Scene, reason: Option<Reason>) -> Message {
        let column_counts = Some(ColumnCounts { count: self.count, shows_sum: !scene.is_asking });
        let date_lines = vec![DateLine::tau(&self.count)];
        let chart = ProofChart { column_counts, date_lines, ..chart_of_sets(Scale::Due) };
        show_panel(scene, chart, None, vec![lines::tasks(&self.count)]);
        scene.marks.set([self.g], Mark::Focus);
        match reason {
            None if scene.is_asking => msg!("ask.least-size"),
            None => msg!("count.first"),
            Some(Reason::FullSlots) => {
                light_up(self.story, scene, "full-slots");
                msg!("why.full-slots")
            }
            Some(Reason::LastSlotOfG) => msg!("why.last-slot-of-g"),
            Some(Reason::OtherLastSlots) => {
                light_up(self.story, scene, "last-slots");
                scene.marks.set(self.story.chain[self.index].sets[0].tasks.iter().copied(), Mark::None);
                msg!("why.other-last-slots")
            }
            Some(_) => {
                light_up(self.story, scene, "last-slots");
                msg!("why.add-up")
            }
        }
    }

    fn plan(&self, scene: &mut Scene, step: CountStep, reason: Option<Reason>) -> Message {
        let mut chart = counted_chart(self.count);
        chart.date_lines.push(DateLine::tau(&self.count));
        show_panel(scene, chart, None, vec![lines::tasks(&self.count)]);
        scene.marks.set(self.a, Mark::Focus);
        match self.a {
            _ if reason.is_some() => msg!("why.window-start"),
            _ if step == CountStep::Plan => msg!("count.plan-after-a"),
            Some(_) => msg!("count.case-with-a"),
            None if self.index == 0 => msg!("count.case-without-a"),
            None => msg!("count.other-case"),
        }
    }

    fn window(&self, scene: &mut Scene, reason: Option<Reason>) -> Message {
        let Interval { start: s, end: due } = self.count.window;
        scene.marks.set(self.a, Mark::Focus);
        let box_dates = if reason == Some(Reason::AllDue) { Scale::Due } else { Scale::Release };
        let mut chart = ProofChart { box_dates, ..counted_chart(self.count) };
        if scene.is_asking {
            show_panel(scene, chart, None, Vec::new());
            return self.ask_for_window();
        }
        chart.date_lines.push(DateLine::window_start(&self.count));
        if let [right, left, ..] = &self.story.chain[self.index].sets[..] {
            match reason {
                Some(Reason::ReleasedLater) => mark_tasks_that_did_not_wait(scene, left, right),
                Some(Reason::FollowsEarlier | Reason::Induction) => {
                    mark_neighbours(self.story, scene, left, right);
                    chart.path = path_to_early_member(self.story, right);
                }
                _ => {}
            }
        }
        show_panel(scene, chart, self.repacking(false, false), vec![lines::tasks(&self.count)]);
        match (reason, self.a) {
            (None, None) => msg!("count.window", due, s),
            (None, Some(_)) => msg!("count.window-after-a", due, s),
            (Some(Reason::Conditions), _) => msg!("why.conditions"),
            (Some(Reason::AllDue), _) => msg!("why.all-due"),
            (Some(Reason::FirstSet), _) => {
                light_up(self.story, scene, "earliest-set");
                msg!("why.first-set")
            }
            (Some(Reason::EarliestSet), a) => {
                light_up(self.story, scene, "earliest-set");
                if a.is_some() { msg!("why.earliest-set-after-a") } else { msg!("why.earliest-set") }
            }
            (Some(Reason::ReleasedLater), _) => msg!("why.released-later"),
            (Some(Reason::FollowsEarlier), _) => msg!("why.follows-earlier"),
            (Some(_), None) => msg!("why.induction"),
            (Some(_), Some(_)) => msg!("why.induction-after-a"),
        }
    }

    fn ask_for_window(&self) -> Message {
        let solution = self.story.solution();
        match self.a {
            None => msg!("ask.window-start", due = self.count.window.end),
            Some(a) => {
                msg!("ask.window-start-next", slot = solution.completion(a), next_due = solution.modified_due[a])
            }
        }
    }

    fn second_count(&self, scene: &mut Scene, reason: Option<Reason>) -> Message {
        let count = &self.count;
        // Without a(g), the proof is about the task that is released first.
        let box_dates = if reason.is_some() && self.a.is_none() { Scale::Release } else { Scale::Due };
        show_panel(
            scene,
            ProofChart { box_dates, ..counted_chart(*count) },
            self.repacking(true, false),
            vec![lines::tasks(count), lines::capacity(count)],
        );
        let first_released = Scale::Release.witness(self.story.solution(), self.story.chain[self.index].last_set());
        if reason.is_some() {
            scene.marks.set([self.a.unwrap_or(first_released)], Mark::Focus);
        }
        match (reason, self.a) {
            (None, _) => msg!("count.second", size = count.size, capacity = count.capacity()),
            (Some(Reason::SupposeTooMany), None) => {
                msg!("why.suppose-too-many", task = self.story.name(first_released))
            }
            (Some(Reason::WindowIsAllowed), _) => msg!("why.window-is-allowed"),
            (Some(Reason::AllButOne), _) => msg!("why.all-but-one"),
            (Some(Reason::WindowIsFull), None) => msg!("why.window-is-full"),
            (Some(_), None) => msg!("why.contradiction"),
            (Some(Reason::StartIsAllowed), _) => msg!("why.start-is-allowed"),
            (Some(Reason::EndIsAllowed), _) => msg!("why.end-is-allowed"),
            (Some(Reason::SupposeTooMany), Some(_)) => msg!("why.suppose-too-many-after-a"),
            (Some(Reason::WindowIsFull), Some(_)) => msg!("why.would-lower-a"),
            (Some(_), Some(_)) => msg!("why.consistent"),
        }
    }

    fn show_both_counts(&self, scene: &mut Scene) {
        let count = &self.count;
        let lines = vec![lines::tasks(count), lines::capacity(count), lines::delay(count)];
        show_panel(scene, counted_chart(*count), self.repacking(true, !scene.is_asking), lines);
    }

    fn delay(&self, scene: &mut Scene, reason: Option<Reason>) -> Message {
        self.show_both_counts(scene);
        scene.marks.set([self.g], Mark::Focus);
        scene.marks.set(self.a, Mark::Involved);
        let last_slots = self.count.last_slots;
        match (reason, self.a) {
            (None, _) if scene.is_asking => {
                msg!("ask.allowed", p = last_slots.sets, cells = last_slots.min_tasks(), m = last_slots.processors)
            }
            (None, None) => msg!("count.delay", saved = self.count.allowed(), delay = self.count.delay()),
            (None, Some(_)) => msg!("count.delay-after-a"),
            (Some(Reason::Compare), _) => msg!("why.compare"),
            (Some(Reason::Divide), _) => msg!("why.divide"),
            (Some(Reason::RoundUp), _) => msg!("why.round-up"),
            (Some(_), None) => msg!("why.nothing-inherited"),
            (Some(_), Some(_)) => msg!("why.inherited"),
        }
    }

    fn link(&self, scene: &mut Scene) -> Message {
        self.show_both_counts(scene);
        scene.marks.set(self.a, Mark::Focus);
        let Some(a) = self.a else { return Message::default() };
        let task = self.story.name(a);
        if self.story.solution().is_late(a) {
            msg!("count.chain-goes-on", task)
        } else {
            msg!("count.chain-ends", task)
        }
    }
}
