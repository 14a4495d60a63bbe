//! Visits everything that a story can say, and hands each sentence to its check.

use std::collections::{BTreeMap, HashMap, HashSet};

use fastrand::Rng;
use garey_johnson::algorithm::due_dates::Window;
use garey_johnson::formats::json;
use garey_johnson::story::practice::{Question, Response, judge, question};
use garey_johnson::story::{Chapter, Inspection, Mark, Step, Story, Viewpoint};
use garey_johnson::text::{Language, Message, Span};

use super::checks::{self, Check, NO_CLAIM};
use super::facts::Facts;
use super::sentence::{Passage, Sentence};
use super::sets::chain_from;
use super::stage::Stage;

const MAX_WORDS_IN_A_CAPTION: usize = 35;
const CHOICES_OF_A_PRIORITY: usize = 4;
const INSPECTIONS_OF_A_KIND: usize = 4;
/// How far a typed number strays from the numbers that the question has to do with.
const NEAR: i64 = 2;

pub struct Referee {
    checks: HashMap<&'static str, Check>,
    rng: Rng,
    pub keys_seen: HashSet<&'static str>,
    /// The first fault of each key.
    pub faults: BTreeMap<&'static str, String>,
}

impl Referee {
    pub fn new(seed: u64) -> Self {
        let checks = checks::all().collect();
        Self { checks, rng: Rng::with_seed(seed), keys_seen: HashSet::new(), faults: BTreeMap::new() }
    }

    pub fn report(&self) -> String {
        self.faults.iter().map(|(key, fault)| format!("{key}: {fault}\n\n")).collect()
    }

    pub fn read_story(&mut self, story: &Story) {
        let facts = Facts::of(story);
        let worst = facts.worst_task();
        let has_sets = story.is_garey_johnson();
        let chain = if has_sets { chain_from(&facts, story.origin.unwrap_or(worst)) } else { Vec::new() };
        let worst_chain = if has_sets && facts.misses(worst) { chain_from(&facts, worst) } else { Vec::new() };
        // The task that the sets start from changes nothing before them.
        let first_chapter = if story.origin.is_some() { Chapter::Decomposition } else { Chapter::Releases };
        for step in story.chapter_steps(first_chapter).start..story.steps.len() {
            for viewpoint in self.viewpoints(story, &facts, step) {
                let scene = &story.complete_scene(viewpoint);
                let stage = Stage { facts: &facts, chain: &chain, worst_chain: &worst_chain, scene, response: None };
                self.read_scene(story, stage);
                if scene.is_asking {
                    self.answer(story, stage);
                }
            }
        }
    }

    fn viewpoints(&mut self, story: &Story, facts: &Facts, step: usize) -> Vec<Viewpoint<'static>> {
        let decomposition = self.rng.usize(..story.chain.len().max(1));
        let plain = Viewpoint { step, decomposition, ..Viewpoint::default() };
        let mut viewpoints = vec![plain];
        if question(story, step).is_some() {
            viewpoints.push(Viewpoint { is_asking: true, has_open_questions: true, ..plain });
        }
        for _ in 0..INSPECTIONS_OF_A_KIND {
            if let Some(inspection) = self.inspection(facts, story.steps[step]) {
                viewpoints.push(Viewpoint { inspection: Some(inspection), ..plain });
            }
        }
        viewpoints
    }

    fn inspection(&mut self, facts: &Facts, step: Step) -> Option<Inspection> {
        let rng = &mut self.rng;
        match step {
            Step::ShiftFound => {
                let progress = if rng.bool() { Some(rng.usize(..6)) } else { None };
                Some(Inspection::Shift { delta: facts.delta + rng.i64(-2..=1), progress })
            }
            Step::Shifted | Step::Consistent => {
                let task = rng.usize(facts.tasks());
                let start = facts.due[task] + rng.i64(-1..=1);
                Some(Inspection::Window(Window { task, start, end: start + rng.i64(0..=2) }))
            }
            Step::Packing | Step::Lemma9 => {
                Some(Inspection::Packing { sets: rng.usize(1..=12), processors: rng.usize(1..=12) })
            }
            _ => None,
        }
    }

    fn read_scene(&mut self, story: &Story, stage: Stage) {
        self.read(story, stage, &stage.scene.caption);
        self.count_words(story, stage, &stage.scene.caption);
        let Some(panel) = stage.scene.proof_panel() else { return };
        self.read(story, stage, &panel.title);
        for line in &panel.lines {
            let whole_line = line.name.clone().then(line.formula.clone()).then(line.values.clone().unwrap_or_default());
            self.read(story, stage, &whole_line);
        }
    }

    fn count_words(&mut self, story: &Story, stage: Stage, caption: &Message) {
        for language in [Language::French, Language::English] {
            language.make_current();
            if word_count(caption) > MAX_WORDS_IN_A_CAPTION {
                let passage = Passage::of(caption);
                self.blame(story, stage, passage.sentences().next().unwrap(), caption, "it has too many words");
            }
        }
    }

    fn read(&mut self, story: &Story, stage: Stage, message: &Message) {
        for sentence in Passage::of(message).sentences() {
            self.test(story, stage, sentence, message);
        }
    }

    /// A verdict is read after its question, and so may lean on the question's values.
    fn answer(&mut self, story: &Story, stage: Stage) {
        let asked = Passage::of(&stage.scene.caption).sentences().count();
        for response in self.responses(story, stage) {
            let stage = Stage { response: Some(&response), ..stage };
            let verdict = judge(story, stage.scene.step, &response).unwrap();
            let (Ok(words) | Err(words)) = &verdict;
            let mut passage = Passage::of(&stage.scene.caption);
            passage.add(words);
            for sentence in passage.sentences().skip(asked) {
                self.test(story, stage, sentence, words);
            }
            let sentence = passage.sentences().nth(asked).unwrap();
            if checks::is_right(sentence, stage).is_some_and(|is_right| is_right != verdict.is_ok()) {
                self.blame(story, stage, sentence, words, "the marking does not fit the question as it is worded");
            }
        }
    }

    fn responses(&mut self, story: &Story, stage: Stage) -> Vec<Response> {
        match question(story, stage.scene.step).unwrap() {
            Question::Number(_) => likely_numbers(stage).into_iter().map(Response::Number).collect(),
            Question::Tasks(_) if stage.scene.chapter == Chapter::DueDates => {
                let tasks = stage.facts.tasks();
                let with_priority =
                    |task: usize| stage.facts.those(|other| stage.facts.rank(other) == stage.facts.rank(task));
                let samples = self.rng.choose_multiple(tasks, CHOICES_OF_A_PRIORITY).into_iter();
                let choices = samples.flat_map(|task| [vec![task], with_priority(task)]).chain([Vec::new()]);
                choices.map(Response::Tasks).collect()
            }
            Question::Tasks(_) => self.likely_choices(stage).into_iter().map(Response::Tasks).collect(),
            Question::Order(claims) => {
                let mut order: Vec<usize> = (0..claims.len()).collect();
                self.rng.shuffle(&mut order);
                order.truncate(self.rng.usize(1..=claims.len()));
                vec![Response::Order(order)]
            }
        }
    }

    /// The right tasks, and the same with one less, one more, or one in place of another.
    fn likely_choices(&mut self, stage: Stage) -> Vec<Vec<usize>> {
        let facts = stage.facts;
        let right = match stage.scene.known.slot {
            Some(slot) => facts.in_slot(slot),
            None if stage.scene.chapter == Chapter::List => checks::next_group(stage),
            None => stage.set().tasks.clone(),
        };
        let mut fewer = right.clone();
        let slot = facts.slot[fewer.swap_remove(self.rng.usize(..right.len()))];
        let others = facts.those(|task| !right.contains(&task) && (facts.slot[task] - slot).abs() <= NEAR);
        let mut choices = vec![right.clone(), fewer.clone()];
        for base in [right, fewer] {
            choices.extend(self.rng.choice(&others).map(|&other| [base, vec![other]].concat()));
        }
        choices
    }

    fn test(&mut self, story: &Story, stage: Stage, sentence: Sentence, words: &Message) {
        let key = sentence.key();
        self.keys_seen.insert(key);
        let outcome = match self.checks.get(key) {
            Some(check) => check(sentence, stage),
            None if NO_CLAIM.contains(&key) => Ok(()),
            None => Err("it has no check, and is not listed as claiming nothing"),
        };
        if let Err(reason) = outcome {
            self.blame(story, stage, sentence, words, reason);
        }
    }

    fn blame(&mut self, story: &Story, stage: Stage, sentence: Sentence, words: &Message, reason: &str) {
        self.faults.entry(sentence.key()).or_insert_with(|| {
            let step = story.step_name(stage.scene.step);
            let place = format!("step {step}, origin {:?}, response {:?}", story.origin, stage.response);
            let instance: String = json::write(&story.instance.clone().into()).split_whitespace().collect();
            format!("{words}\nFails: {reason}\nAt {place} of {instance}")
        });
    }
}

/// The numbers around those that a reader might take for the answer.
fn likely_numbers(stage: Stage) -> Vec<i64> {
    let facts = stage.facts;
    let centres = match stage.scene.window() {
        Some(panel) => vec![panel.window.start, panel.old_due],
        None if stage.scene.chapter == Chapter::Releases => {
            stage.scene.marks.tasks_with(Mark::Focus).map(|task| facts.release[task]).collect()
        }
        None if stage.scene.chapter == Chapter::DueDates => {
            stage.scene.marks.tasks_with(Mark::Focus).map(|task| facts.priority[task]).collect()
        }
        None if stage.scene.chapter == Chapter::Search => {
            let low_end = checks::low_end(facts);
            vec![low_end, facts.delta, low_end + facts.tasks().len() as i64 / 2]
        }
        None => {
            let decomposition = stage.decomposition();
            let last_slot = facts.slot[stage.set().anchor];
            vec![0, stage.set().tau, last_slot, decomposition.s(facts), decomposition.least_size(facts)]
        }
    };
    let mut numbers: Vec<i64> = centres.into_iter().flat_map(|centre| centre - NEAR..=centre + NEAR).collect();
    numbers.sort();
    numbers.dedup();
    numbers
}

/// A formula or a task's name counts as one word.
fn word_count(caption: &Message) -> usize {
    let words = |span: Span| match span {
        Span::Words(text) | Span::Strong(text) => text,
        Span::Math(_) | Span::Task { .. } => "x".to_owned(),
    };
    caption.spans().into_iter().map(words).collect::<String>().split(' ').count()
}
