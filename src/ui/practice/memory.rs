//! Keeps practice in the browser's storage.
//!
//! Local storage has a record for each instance or exercise: the first question's step and part, and the answers.
//! Session storage names the record that this tab is practising, so that a reload switches practice on again.

use gloo::utils::window;
use web_sys::Storage;
use yew::prelude::*;

use crate::formats::{answers, crc32};
use crate::model::Chapters;
use crate::model::exercise::{Answer, student_key};
use crate::state::{Control, Practice, State};
use crate::story::{Moment, Story};
use crate::ui::store::Dispatch;

const RECORD_PREFIX: &str = "garey-johnson.practice.";
const UNDER_WAY_KEY: &str = "garey-johnson.practising";

/// What was last saved.
#[derive(Default)]
struct Saved {
    /// Whether any story has been on show since the page was loaded.
    has_begun: bool,
    practice: Option<Practice>,
}

#[hook]
pub fn use_memory(state: &State, dispatch: &Dispatch) {
    let saved = use_mut_ref(Saved::default);
    let lecture = state.lecture.current().cloned();
    let practice = state.player.practice().cloned();
    let chapters = state.player.chapters();
    let dispatch = dispatch.clone();
    use_effect(move || {
        let Some(lecture) = lecture else { return };
        let resume = saved.borrow_mut().follow(&lecture.story, chapters, practice);
        if let Some(control) = resume {
            dispatch.send(control.into());
        }
    });
}

impl Saved {
    /// Saves whatever has changed, unless there is a record to resume instead.
    fn follow(&mut self, story: &Story, chapters: Chapters, practice: Option<Practice>) -> Option<Control> {
        let is_first_story = !self.has_begun;
        self.has_begun = true;
        let is_new_run = practice.as_ref().map(Practice::plan) != self.practice.as_ref().map(Practice::plan);
        let has_new_answers = practice.as_ref().map(Practice::answers) != self.practice.as_ref().map(Practice::answers);
        self.practice = practice;
        if !(is_first_story || is_new_run || has_new_answers) {
            return None;
        }

        let key = match self.practice.as_ref().and_then(Practice::assignment) {
            // Someone else's answers are only looked at.
            Some(assignment) if assignment.handed_in.is_some() => return None,
            Some(assignment) => record_key((student_key(&assignment.student) + &assignment.file).as_bytes()),
            None => record_key(&fingerprint(story, chapters)),
        };
        let was_under_way = is_first_story && read(session_storage(), UNDER_WAY_KEY).as_ref() == Some(&key);
        let start = self.practice.as_ref().and_then(|practice| practice.questions().first()).map(|first| first.moment);
        let may_resume = is_new_run && self.practice.as_ref().is_some_and(Practice::may_resume);
        if let Some(record) = Record::read(&key)
            && (was_under_way || (may_resume && start == Some(record.start)))
        {
            return Some(Control::ResumePractice { start: record.start, answers: record.answers });
        }

        match self.practice.as_ref().zip(start) {
            Some((practice, Moment { step, part })) => {
                write(local_storage(), &key, &format!("{step} {part} {}", answers::write(practice.answers())));
                write(session_storage(), UNDER_WAY_KEY, &key);
            }
            None => write(session_storage(), UNDER_WAY_KEY, ""),
        }
        None
    }
}

struct Record {
    start: Moment,
    answers: Vec<Answer>,
}

impl Record {
    fn read(key: &str) -> Option<Self> {
        let text = read(local_storage(), key)?;
        let (step, rest) = text.split_once(' ')?;
        let (part, line) = rest.split_once(' ')?;
        let start = Moment { step: step.parse().ok()?, part: part.parse().ok()? };
        Some(Self { start, answers: answers::read(line)? })
    }
}

fn record_key(subject: &[u8]) -> String {
    format!("{RECORD_PREFIX}{:08x}", crc32(subject))
}

/// From all that the questions depend on, which leaves out the names and the drawing.
fn fingerprint(story: &Story, chapters: Chapters) -> Vec<u8> {
    let mut bytes = chapters.list().into_bytes();
    let mut add = |number: i64| bytes.extend(number.to_le_bytes());
    add(story.instance.processors() as i64);
    add(story.chain[0].task as i64);
    for (index, task) in story.instance.tasks().iter().enumerate() {
        add(task.release);
        add(task.due);
        add(story.solution().list[index] as i64);
        add(story.instance.graph().successors(index).iter().fold(0, |sum, &next| sum + next as i64 + 1));
    }
    bytes
}

fn local_storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn session_storage() -> Option<Storage> {
    window().session_storage().ok()?
}

fn read(storage: Option<Storage>, key: &str) -> Option<String> {
    storage?.get_item(key).ok()?
}

/// Without storage practice lasts for this visit, and the header says that nothing is being saved.
fn write(storage: Option<Storage>, key: &str, value: &str) {
    if let Some(storage) = storage {
        let _ = storage.set_item(key, value);
    }
}
