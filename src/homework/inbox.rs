//! Sorts what a class has sent into receipts and things that are not receipts.

use std::collections::HashSet;

use super::gather::{FoundContent, FoundItem, Submission, gather};
use crate::formats::ClassKind;
use crate::formats::homework::{exercise, receipt};
use crate::model::exercise::{Exercise, MAX_STUDENTS, Receipt, student_key};
use crate::text::{Message, msg};

pub struct HandedIn {
    pub location: Message,
    pub receipt: Receipt,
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
}

/// An undamaged link that is not a receipt. It may be only a quotation beside a receipt.
struct WholeLink {
    index_in_rejected: usize,
    student: Option<String>,
}

impl Inbox {
    pub fn read(submissions: &[Submission]) -> Result<Self, Message> {
        let mut inbox = Self::default();
        for submission in submissions {
            inbox.add_submission(submission)?;
        }
        Ok(inbox)
    }

    fn add_submission(&mut self, submission: &Submission) -> Result<(), Message> {
        let mut senders = HashSet::new();
        let mut whole_links = Vec::new();
        let mut is_first = true;
        gather(submission, |FoundItem { location, student, content }| {
            let may_be_lecturers = std::mem::take(&mut is_first) && submission.is_pasted() && student.is_none();
            match classify(content) {
                Ok(Classified::Receipt(receipt)) => {
                    senders.insert(student_key(&receipt.student));
                    self.add_receipt(HandedIn { location, receipt });
                }
                Ok(Classified::NotReceipt { cause, exercise }) => {
                    let index_in_rejected = self.rejected.len();
                    if self.reject(Rejected {
                        location,
                        cause,
                        leading_exercise: exercise.filter(|_| may_be_lecturers),
                    }) {
                        whole_links.push(WholeLink { index_in_rejected, student });
                    }
                }
                Err(cause) => drop(self.reject(Rejected { location, cause, leading_exercise: None })),
            }
            self.check_size()
        })?;

        if is_first {
            let cause = msg!("marking.no-receipt");
            self.reject(Rejected { location: submission.label(), cause, leading_exercise: None });
        } else if senders.len() == 1 && !submission.is_pasted() {
            // The file is one student's, such as a reply that quotes the lecturer's link above the receipt.
            let is_quoted =
                |link: &&WholeLink| link.student.as_ref().is_none_or(|name| senders.contains(&student_key(name)));
            for link in whole_links.iter().filter(is_quoted).rev() {
                self.rejected.remove(link.index_in_rejected);
            }
        }
        self.check_size()
    }

    /// Mail often has a link twice, as an address and as its text. Copies of one receipt count once.
    fn add_receipt(&mut self, handed_in: HandedIn) {
        let new = &handed_in.receipt;
        let is_copy = |HandedIn { receipt, .. }: &HandedIn| {
            receipt.answers == new.answers
                && student_key(&receipt.student) == student_key(&new.student)
                && receipt.exercise.is_same_as(&new.exercise)
        };
        if !self.receipts.iter().any(is_copy) {
            self.receipts.push(handed_in);
        }
    }

    /// Returns false if the same thing has just been rejected on the same line.
    fn reject(&mut self, rejected: Rejected) -> bool {
        let is_repeat = |last: &Rejected| last.location == rejected.location && last.cause == rejected.cause;
        let is_new = !self.rejected.last().is_some_and(is_repeat);
        if is_new {
            self.rejected.push(rejected);
        }
        is_new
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
