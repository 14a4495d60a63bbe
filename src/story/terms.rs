//! Connects the words of a caption to the picture. A term is a symbol, a phrase, or the name of a result.
//!
//! A symbol goes by its plain text, such as `D_g` or `M^1`. The catalogue names the other terms, as in
//! `⟦last-slots:the last slot of each set⟧`.

use super::panels::{MainPanel, SketchPart};
use super::scene::{Mark, Marks, Scene};
use super::step::Phase;
use super::timeline::Story;
use crate::model::Interval;
use crate::model::Time;
use crate::proof::decomposition::{Decomposition, Set};
use crate::proof::set_labels::Scale;
use crate::text::{self, Message, msg};

/// Returns the definition of a symbol or the statement of a result. Phrases have neither.
pub fn definition(term: &str) -> Option<Message> {
    Some(match term {
        "rule-1" => msg!("step.arc-rule"),
        "rule-2" => msg!("step.window-rule"),
        "lemma-5" => msg!("step.lemma-5"),
        "corollary" => msg!("step.corollary"),
        "lemma-7" => msg!("step.release-labels").then(msg!("step.lemma-7")),
        "lemma-8" => msg!("step.due-labels").then(msg!("step.lemma-8")),
        "lemma-9" => msg!("step.lemma-9"),
        "theorem-1" => msg!("step.theorem-1"),
        "theorem-2" => msg!("step.theorem-2"),
        "part-a" => msg!("code.part-a").then(msg!("line.lateness.formula")),
        "part-b" => msg!("code.part-b").then(msg!("line.chain.formula")),
        "part-c" => msg!("code.part-c"),
        _ => {
            let symbol = text::explain(IndexedLetter::parse(term)?.letter)?;
            msg!("symbol.explained", notation = symbol.notation, meaning = symbol.meaning)
        }
    })
}

/// A letter, with its subscript or superscript.
struct IndexedLetter<'a> {
    letter: char,
    index: &'a str,
}

impl<'a> IndexedLetter<'a> {
    fn parse(term: &'a str) -> Option<Self> {
        let mut characters = term.chars();
        let letter = characters.next()?;
        let rest = characters.as_str();
        (rest.is_empty() || rest.starts_with(['_', '^', '*']))
            .then(|| Self { letter, index: rest.trim_start_matches(['_', '^']) })
    }
}

/// What a term stands for in the picture.
#[derive(Default)]
struct Referent {
    tasks: Vec<usize>,
    interval: Option<Interval>,
}

impl Referent {
    fn tasks(tasks: impl IntoIterator<Item = usize>) -> Option<Self> {
        Some(Self { tasks: tasks.into_iter().collect(), interval: None })
    }

    fn interval(interval: Interval) -> Option<Self> {
        Some(Self { tasks: Vec::new(), interval: Some(interval) })
    }
}

/// Marks what the term means, in place of the scene's own marks. Does nothing if the picture does not show the term.
pub fn light_up(story: &Story, scene: &mut Scene, term: &str) {
    if let MainPanel::Dates(dates) = &mut scene.main
        && let Some(sketch) = &mut dates.sketch
    {
        sketch.lit = part_of_sketch(term);
        return;
    }
    let context = TermContext { story, scene };
    let referent = IndexedLetter::parse(term).map_or_else(|| context.phrase(term), |symbol| context.symbol(&symbol));
    let Some(Referent { tasks, interval }) = referent else { return };
    // A question must not be answered by pointing at it.
    if scene.is_asking || (tasks.is_empty() && interval.is_none()) {
        return;
    }
    scene.marks = Marks { tasks: vec![Mark::None; scene.marks.tasks.len()], arcs: Vec::new(), interval };
    scene.marks.set(tasks, Mark::Focus);
}

fn part_of_sketch(term: &str) -> Option<SketchPart> {
    match term {
        "i" | "r_i" | "D_i" => Some(SketchPart::Task),
        "s" | "e" | "window" => Some(SketchPart::Window),
        "S" => Some(SketchPart::Competitors),
        "followers" => Some(SketchPart::Followers),
        "late-releases" => Some(SketchPart::LateReleases),
        _ => None,
    }
}

struct TermContext<'a> {
    story: &'a Story,
    scene: &'a Scene,
}

impl TermContext<'_> {
    fn symbol(&self, symbol: &IndexedLetter) -> Option<Referent> {
        let story = self.story;
        match (symbol.letter, symbol.index) {
            ('g', _) | (_, "g") => Referent::tasks([self.decomposition()?.task]),
            ('a', "") | (_, "a") => Referent::tasks(self.decomposition()?.next),
            ('f', _) | (_, "f") => {
                Referent::tasks([Scale::Release.witness(story.solution(), self.decomposition()?.last_set())])
            }
            ('q', _) | (_, "q") | ('L', "max") => {
                Referent::tasks(self.scene.known.shows_delays.then_some(story.worst_task))
            }
            ('r', "0") => self.tasks_where(|task| self.scene.known.release[task] == story.guarantees.first_release),
            ('M', index) => Referent::tasks(self.set(index, Phase::Gather)?.tasks.iter().copied()),
            ('j', index) if !index.is_empty() => Referent::tasks([self.set(index, Phase::Begin)?.anchor]),
            ('τ', _) => self.phrase("slot-tau"),
            ('U' | 'p' | 'P', _) => self.phrase("sets"),
            ('s' | 'e', _) => self.phrase("window"),
            ('S', _) => {
                let competitors = &self.scene.window()?.competitors;
                Referent::tasks(competitors.successors.iter().chain(&competitors.late_releases).copied())
            }
            ('i', _) | (_, "i") => Referent::tasks(self.scene.marks.tasks_with(Mark::Focus)),
            _ => None,
        }
    }

    fn phrase(&self, name: &str) -> Option<Referent> {
        let story = self.story;
        let known = &self.scene.known;
        if let Some(ids) = name.strip_prefix("tasks.") {
            return Referent::tasks(ids.split(',').filter_map(|id| story.instance.find(id)));
        }
        if let Some(slot) = name.strip_prefix("slot.").and_then(|digits| digits.parse::<u32>().ok()) {
            let tasks = story.solution().schedule.tasks_in(slot.into()).to_vec();
            return Some(Referent { tasks, interval: Interval::non_empty((Time::from(slot) - 1).max(0), slot.into()) });
        }
        match name {
            "sets" => self.tasks_where(|task| known.set_of[task].is_some()),
            "delayed" => self.tasks_where(|task| self.scene.shown_delay(story, task).is_some()),
            "followers" => Referent::tasks(self.scene.marks.tasks_with(Mark::Successor)),
            "late-releases" => Referent::tasks(self.scene.marks.tasks_with(Mark::LateRelease)),
            "earliest-set" => Referent::tasks(self.decomposition()?.last_set().tasks.iter().copied()),
            "last-slots" => self.members_by_slot(|set, task| self.is_in_last_slot(set, task)),
            "full-slots" => self.members_by_slot(|set, task| !self.is_in_last_slot(set, task)),
            "release-labels" => self.labels(Scale::Release),
            "due-labels" => self.labels(Scale::Due),
            "slot-tau" => {
                let tau = self.set("", Phase::FindTau)?.tau;
                let tasks = story.solution().schedule.tasks_in(tau).to_vec();
                Some(Referent { tasks, interval: Interval::non_empty((tau - 1).max(0), tau) })
            }
            "window" => match known.sets {
                Some(shown) => Referent::interval(story.count(shown.decomposition).window),
                None => Referent::interval(self.scene.marks.interval?),
            },
            _ => None,
        }
    }

    fn tasks_where(&self, is_wanted: impl Fn(usize) -> bool) -> Option<Referent> {
        Referent::tasks((0..self.story.instance.tasks().len()).filter(|&task| is_wanted(task)))
    }

    fn decomposition(&self) -> Option<&Decomposition> {
        Some(&self.story.chain[self.scene.known.sets?.decomposition])
    }

    /// Returns the set with this index, or else the current set, once the procedure has reached `phase` for it.
    fn set(&self, index: &str, phase: Phase) -> Option<&Set> {
        let shown = self.scene.known.sets?;
        let index = index.parse().unwrap_or(shown.set);
        // A set's first task is chosen as the set before it concludes.
        let is_chosen = phase == Phase::Begin && index == shown.set + 1 && shown.phase == Phase::Conclude;
        self.decomposition()?.sets.get(index).filter(|_| is_chosen || shown.has_reached(index, phase))
    }

    fn is_in_last_slot(&self, set: &Set, task: usize) -> bool {
        self.story.solution().completion(task) == self.story.solution().completion(set.anchor)
    }

    fn members_by_slot(&self, is_wanted: impl Fn(&Set, usize) -> bool) -> Option<Referent> {
        let is_wanted = &is_wanted;
        let sets = self.decomposition()?.sets.iter();
        Referent::tasks(sets.flat_map(|set| set.tasks.iter().copied().filter(move |&task| is_wanted(set, task))))
    }

    /// The tasks whose dates label the sets.
    fn labels(&self, scale: Scale) -> Option<Referent> {
        let sets = self.story.worst_chain.iter().flat_map(|decomposition| &decomposition.sets);
        Referent::tasks(sets.map(|set| scale.witness(self.story.solution(), set)))
    }
}
