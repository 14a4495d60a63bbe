//! Saves the answers of practice and homework, and takes up the answers that are stored or that another tab gives.
//!
//! Each run of questions is one item. Its file is the step and part of the first question, and then the answers.
//! Its id starts with a checksum of what the questions are about. All tabs that do one homework share an id, and
//! www/storage.js merges what they write so that the first answer to each question stays.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::formats::query::answers;
use crate::model::exercise::Answer;
use crate::model::{Chapters, StepNumber};
use crate::state::{Control, DocumentId, Package, Practice, Shared, State};
use crate::story::Story;
use crate::story::practice::Planned;
use crate::ui::autosave::address::{self, RememberedRun};
use crate::ui::autosave::collection::{self, Collection, StoredItem, Summary};
use crate::ui::store::Dispatch;

pub struct StoredAnswers {
    start: StepNumber,
    pub answers: Vec<Answer>,
}

impl StoredAnswers {
    /// Returns `None` if the stored answers are damaged.
    pub fn read(item: &StoredItem) -> Option<Self> {
        let (step, rest) = item.file.split_once(' ')?;
        let (part, line) = rest.split_once(' ').unwrap_or((rest, ""));
        let start = StepNumber { step: step.parse().ok()?, part: part.parse().ok()? };
        Some(Self { start, answers: answers::read(line)? })
    }

    fn write(&self) -> String {
        format!("{} {} {}", self.start.step, self.start.part, answers::write(&self.answers))
    }
}

#[derive(Clone, Default)]
pub struct AnswerSaver(Rc<RefCell<Followed>>);

#[derive(Default)]
struct Followed {
    /// The last document whose story has been on screen.
    document: Option<DocumentId>,
    /// The id that the next run is to have, because it continues the run of a history entry.
    id_to_resume: Option<String>,
    run: Option<PracticeRun>,
}

struct PracticeRun {
    id: String,
    start: StepNumber,
    /// A new run has new questions, even if they are equal to the old ones.
    questions: Shared<Vec<Planned>>,
    /// The answers as they were last saved.
    answers: Vec<Answer>,
}

impl AnswerSaver {
    /// Runs after each action, so that an answer is saved before its verdict is drawn.
    pub fn follow(&self, dispatch: &Dispatch) {
        let state = dispatch.latest();
        let Some(lecture) = state.lecture.current() else { return };
        if let Some(start) = self.run_to_resume(&state, &lecture.story) {
            return dispatch.send(Control::ResumePractice { start: lecture.story.numbering().find(start) }.into());
        }
        // The answers in a receipt are someone else's, and are only looked at.
        let is_read_only = state.package.as_ref().is_some_and(Package::is_read_only);
        let practice = state.player.practice().filter(|practice| !practice.is_review() && !is_read_only);
        let Some(practice) = practice.filter(|practice| practice.start().is_some()) else {
            return self.0.borrow_mut().run = None;
        };
        if self.0.borrow().run.as_ref().map(|run| &run.questions) != practice.plan() {
            self.begin_run(practice, &lecture.story, subject(&state, &lecture.story), dispatch);
        }
        self.save(practice);
    }

    /// After a reload or Back, returns where the history entry's run started, if that run is about this story.
    fn run_to_resume(&self, state: &State, story: &Story) -> Option<StepNumber> {
        let snapshot = state.history.present();
        let mut followed = self.0.borrow_mut();
        let is_new_document = followed.document.replace(snapshot.id) != Some(snapshot.id);
        if !is_new_document || !snapshot.opened_from.is_navigation() {
            return None;
        }
        let remembered = address::remembered_run().filter(|run| run.id.starts_with(&subject(state, story)))?;
        followed.id_to_resume = Some(remembered.id);
        Some(StepNumber { step: remembered.step, part: remembered.part })
    }

    fn begin_run(&self, practice: &Practice, story: &Story, subject: String, dispatch: &Dispatch) {
        // Stored answers name their first question by its step number, which every question has.
        let start = practice.start().and_then(|step| story.numbering().number_of(step));
        let (Some(start), Some(questions)) = (start, practice.plan().cloned()) else { return };
        let mut followed = self.0.borrow_mut();
        let id = match followed.id_to_resume.take() {
            Some(id) => id,
            None if practice.is_homework() => subject,
            None if practice.may_resume() => {
                let id = format!("{subject}.{}-{}", start.step, start.part);
                spawn_local(self.clone().continue_latest_run(subject, start, dispatch.clone()));
                id
            }
            None => format!("{subject}.{}", collection::fresh_name()),
        };
        followed.run = Some(PracticeRun { id, start, questions, answers: Vec::new() });
        spawn_local(self.clone().catch_up(dispatch.clone()));
    }

    fn save(&self, practice: &Practice) {
        let mut followed = self.0.borrow_mut();
        let Some(run) = followed.run.as_mut().filter(|run| run.answers != practice.answers()) else { return };
        run.answers = practice.answers().to_vec();
        let homework = practice.assignment().filter(|assignment| assignment.has_receipt);
        let title = homework.map(|assignment| assignment.paper_title()).unwrap_or_default();
        let summary = Summary { title: &title, tasks: None, link: homework.map(|assignment| assignment.fragment()) };
        let file = StoredAnswers { start: run.start, answers: run.answers.clone() }.write();
        Collection::Answers.writer(None).save_as(&run.id, &summary, &file);
    }

    /// A link to practice goes on with the latest run that began at the same question, whichever tab it was in.
    async fn continue_latest_run(self, subject: String, start: StepNumber, dispatch: Dispatch) {
        let begun_as = self.current_run();
        for heading in Collection::Answers.headings().await {
            if !heading.id.starts_with(&subject) {
                continue;
            }
            let stored = Collection::Answers.read(&heading.id).await.as_ref().and_then(StoredAnswers::read);
            if stored.is_some_and(|stored| stored.start == start) {
                if self.current_run() == begun_as
                    && let Some(run) = &mut self.0.borrow_mut().run
                    && run.answers.is_empty()
                {
                    run.id = heading.id;
                }
                return self.catch_up(dispatch).await;
            }
        }
    }

    /// Takes up the stored answers, if they go further than this tab's or differ from them.
    pub async fn catch_up(self, dispatch: Dispatch) {
        let Some(run) = self.current_run() else { return };
        let Some(stored) = Collection::Answers.read(&run.id).await.as_ref().and_then(StoredAnswers::read) else {
            return;
        };
        let state = dispatch.latest();
        let is_same_run = self.current_run() == Some(run) && state.lecture.current().is_some();
        let Some(shown) = state.player.practice().map(Practice::answers).filter(|_| is_same_run) else { return };
        let mut answers = stored.answers;
        if state.package.is_some() {
            // The platform's answers are the ones that count. The browser adds only those that never reached it.
            answers = shown.iter().cloned().chain(answers.into_iter().skip(shown.len())).collect();
        }
        if !shown.starts_with(&answers) {
            dispatch.send(Control::TakeUpAnswers(answers).into());
        }
    }

    fn current_run(&self) -> Option<RememberedRun> {
        let followed = self.0.borrow();
        let PracticeRun { id, start, .. } = followed.run.as_ref()?;
        Some(RememberedRun { id: id.clone(), step: start.step, part: start.part })
    }
}

/// Notes the run in the history entry, so that a reload continues it while a newly opened link does not.
#[hook]
pub fn use_remembered_run(saver: &AnswerSaver, state: &State) {
    let solved_document = state.lecture.current().map(|_| state.history.present().id);
    use_effect_with((solved_document, saver.current_run()), |(solved_document, run)| {
        if solved_document.is_some() {
            address::remember_run(run.clone());
        }
    });
}

/// A checksum of what the questions are about. Stored answers are found by it, so its inputs must never change.
fn subject(state: &State, story: &Story) -> String {
    match state.player.assignment() {
        Some(assignment) => assignment.checksum(),
        None => format!("{:08x}", crc32fast::hash(&fingerprint(story, state.player.chapters()))),
    }
}

/// Everything that the questions depend on. The names of the tasks and the drawing are left out.
fn fingerprint(story: &Story, chapters: Chapters) -> Vec<u8> {
    let mut bytes = chapters.list().into_bytes();
    let mut add = |number: i64| bytes.extend(number.to_le_bytes());
    add(story.instance.processors() as i64);
    add(story.chain.first().map_or(-(story.rule() as i64), |decomposition| decomposition.task as i64));
    for (index, task) in story.instance.tasks().iter().enumerate() {
        add(task.release);
        add(task.due);
        add(story.solution().list[index] as i64);
        add(story.instance.graph().successors(index).iter().fold(0, |sum, &next| sum + next as i64 + 1));
    }
    bytes
}
