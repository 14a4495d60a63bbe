//! Sorts what a class has sent into receipts and things that are not receipts.

use std::collections::HashSet;

use super::gather::{FoundContent, FoundItem, gather};
use crate::formats::ClassKind;
use crate::formats::homework::submission::Submission;
use crate::formats::homework::{exercise, receipt};
use crate::model::exercise::{Exercise, ExerciseVersion, MAX_STUDENTS, Receipt};
use crate::text::{Message, msg};

pub struct HandedIn {
    /// The file that the receipt came from.
    pub source: Message,
    /// The file, the line and the student.
    pub location: Message,
    pub receipt: Receipt,
    pub student_key: String,
    /// The index of the receipt's submission, or `None` if the receipt was pasted.
    submission: Option<usize>,
}

/// Something that was handed in, but is not a receipt that can be read.
#[derive(PartialEq)]
pub struct Rejected {
    pub location: Message,
    pub cause: Message,
    /// The exercise, if this is a link without a student's name at the head of the pasted text. That is where the
    /// manual tells lecturers to put their own link.
    pub leading_exercise: Option<Exercise>,
}

#[derive(Default)]
pub struct Inbox {
    /// The distinct receipts, in the order in which they arrived.
    pub receipts: Vec<HandedIn>,
    pub rejected: Vec<Rejected>,
    /// A sentence on each file whose receipt is also in an earlier submission.
    pub copies: Vec<Message>,
}

/// What has been found so far in one submission.
#[derive(Default)]
struct SubmissionContents {
    /// The keys of the students whose receipts it holds.
    senders: HashSet<String>,
    whole_links: Vec<WholeLink>,
    /// The student and the cause of the last rejection.
    last_rejection: Option<(Option<String>, Message)>,
    item_count: usize,
}

/// An undamaged link that is not a receipt. It may be only a quotation beside a receipt.
struct WholeLink {
    index_in_rejected: usize,
    student: Option<String>,
}

/// Where an item was found.
struct ItemSource {
    source: Message,
    /// The index of the submission, or `None` for pasted text.
    submission: Option<usize>,
}

impl Inbox {
    pub fn read(submissions: &[Submission]) -> Result<Self, Message> {
        let mut inbox = Self::default();
        for (index, submission) in submissions.iter().enumerate() {
            inbox.add_submission(submission, index)?;
        }
        Ok(inbox)
    }

    fn add_submission(&mut self, submission: &Submission, index: usize) -> Result<(), Message> {
        let mut findings = SubmissionContents::default();
        for part in &submission.parts {
            let origin = ItemSource { source: part.label(), submission: (!submission.is_pasted()).then_some(index) };
            let mut take = |item| self.add_item(item, &origin, &mut findings);
            match &part.text {
                Ok(text) => gather(&origin.source, text, take)?,
                Err(cause) => {
                    let content = FoundContent::Damaged(cause.clone());
                    take(FoundItem { location: part.label(), student: None, content })?
                }
            }
        }

        if findings.item_count == 0 {
            let cause = msg!("marking.no-receipt");
            self.rejected.push(Rejected { location: submission.label(), cause, leading_exercise: None });
        } else if findings.senders.len() == 1 && !submission.is_pasted() {
            // The file is one student's, such as a reply that quotes the lecturer's link above the receipt.
            let is_sender = |name: &String| findings.senders.contains(&ExerciseVersion::LATEST.student_key(name));
            for link in findings.whole_links.iter().filter(|link| link.student.as_ref().is_none_or(is_sender)).rev() {
                self.rejected.remove(link.index_in_rejected);
            }
        }
        self.check_size()
    }

    fn add_item(
        &mut self,
        item: FoundItem,
        origin: &ItemSource,
        findings: &mut SubmissionContents,
    ) -> Result<(), Message> {
        let FoundItem { location, student, content } = item;
        let may_be_lecturers = findings.item_count == 0 && origin.submission.is_none() && student.is_none();
        findings.item_count += 1;
        match classify(content) {
            Ok(Classified::Receipt(receipt)) => {
                findings.senders.insert(ExerciseVersion::LATEST.student_key(&receipt.student));
                let student_key = receipt.exercise.version.student_key(&receipt.student);
                let source = origin.source.clone();
                self.add_receipt(HandedIn { source, location, receipt, student_key, submission: origin.submission });
            }
            Ok(Classified::NotReceipt { cause, exercise }) => {
                let index_in_rejected = self.rejected.len();
                let leading_exercise = exercise.filter(|_| may_be_lecturers);
                if self.reject(Rejected { location, cause, leading_exercise }, student.clone(), findings) {
                    findings.whole_links.push(WholeLink { index_in_rejected, student });
                }
            }
            Err(cause) => drop(self.reject(Rejected { location, cause, leading_exercise: None }, student, findings)),
        }
        self.check_size()
    }

    /// Mail often has a link twice, as an address and as its text. Copies of one receipt count once, but the lecturer
    /// is told of a copy in another submission, since a student may have handed in someone else's receipt.
    fn add_receipt(&mut self, new: HandedIn) {
        let is_original = |old: &&HandedIn| {
            old.student_key == new.student_key
                && old.receipt.answers == new.receipt.answers
                && old.receipt.exercise.is_same_as(&new.receipt.exercise)
        };
        let Some(original) = self.receipts.iter().find(is_original) else { return self.receipts.push(new) };
        if original.submission.zip(new.submission).is_some_and(|(first, second)| first != second) {
            let copy =
                msg!("marking.copy", source = new.source, student = new.receipt.student, first = &original.source);
            if self.copies.last() != Some(&copy) {
                self.copies.push(copy);
            }
        }
    }

    /// Returns false if the submission's last rejection had the same cause, and the same line or the same student.
    fn reject(&mut self, rejected: Rejected, student: Option<String>, findings: &mut SubmissionContents) -> bool {
        let is_same_line = self.rejected.last().is_some_and(|last| last.location == rejected.location);
        let is_repeat = findings.last_rejection.as_ref().is_some_and(|(last_student, last_cause)| {
            *last_cause == rejected.cause && (is_same_line || (student.is_some() && *last_student == student))
        });
        if !is_repeat {
            findings.last_rejection = Some((student, rejected.cause.clone()));
            self.rejected.push(rejected);
        }
        !is_repeat
    }

    fn check_size(&self) -> Result<(), Message> {
        if self.receipts.len().max(self.rejected.len()) > MAX_STUDENTS {
            return Err(msg!("marking.too-many", most = MAX_STUDENTS));
        }
        Ok(())
    }
}

enum Classified {
    Receipt(Receipt),
    NotReceipt { cause: Message, exercise: Option<Exercise> },
}

/// Returns the cause if the content is damaged.
fn classify(content: FoundContent) -> Result<Classified, Message> {
    Ok(match content {
        FoundContent::File(file) if file.kind == ClassKind::Receipt => {
            Classified::Receipt(receipt::read(&file.json).map_err(|error| error.0)?)
        }
        FoundContent::File(file) if file.kind == ClassKind::Exercise => Classified::NotReceipt {
            cause: msg!("marking.exercise-itself"),
            exercise: exercise::read(&file.json, &mut Vec::new()).ok(),
        },
        FoundContent::File(_) | FoundContent::Other => {
            Classified::NotReceipt { cause: msg!("marking.not-receipt"), exercise: None }
        }
        FoundContent::Damaged(cause) => return Err(cause),
    })
}
