//! The path that Forward and Back take through a story. It may leave out chapters, and it may skip the proofs.

use super::chapter::Chapter;
use super::timeline::Story;
use crate::model::{Chapters, Position, Until};

#[derive(Clone, Copy)]
pub struct StepRoute<'a> {
    story: &'a Story,
    chapters: Chapters,
    has_proofs: bool,
    /// Whether the route goes on into the analysis even if the schedule is optimal.
    has_analysis: bool,
}

impl Story {
    pub fn route(&self, chapters: Chapters, has_proofs: bool) -> StepRoute<'_> {
        // Whoever has chosen the chapters has asked for all of their steps.
        StepRoute { story: self, chapters, has_proofs, has_analysis: !chapters.is_all() }
    }
}

impl StepRoute<'_> {
    pub fn with_analysis(self) -> Self {
        Self { has_analysis: true, ..self }
    }

    /// The chapters that are on the route.
    pub fn chapters(self) -> impl DoubleEndedIterator<Item = Chapter> {
        Chapter::among(self.chapters).filter(move |&chapter| !self.story.chapter_steps(chapter).is_empty())
    }

    /// Returns the step itself if its chapter is on the route, or else the next step that is, or else the last step.
    pub fn nearest(self, step: usize) -> usize {
        self.first_from(step.min(self.story.last_step())).unwrap_or_else(|| self.last_step())
    }

    pub fn find(self, position: &Position) -> usize {
        match position {
            Position::End if self.has_analysis => self.story.claim_of(self.last_step()),
            _ => self.nearest(self.story.find(position)),
        }
    }

    /// The step at which someone who starts at `step` will have to stop.
    pub fn end_from(self, step: usize) -> usize {
        if !self.has_analysis && step <= self.story.end() { self.story.end() } else { self.last_step() }
    }

    /// The last step of a lesson's page that starts at `first`.
    pub fn end_of_page(self, first: usize, until: &Until) -> usize {
        let story = self.story;
        let wanted = match until {
            Until::Here => return first,
            Until::ChapterEnd => story.chapter_steps(story.chapter_of(first)).end - 1,
            Until::Step(Position::Numbered(number)) => {
                let parts = story.numbering().parts(number.step).iter().copied();
                parts.filter(|&part| !story.steps[part].is_in_proof()).max().unwrap_or(first)
            }
            Until::Step(position) => story.find(position),
            Until::End => self.end_from(first),
        };
        // A page that reaches a claim also shows its proof, as far as Forward goes through it.
        let is_claim = !story.steps[wanted].is_in_proof();
        let limit = if is_claim { story.proof_of(wanted).end - 1 } else { wanted };
        let proof_end = story.proof_of(story.claim_of(first)).end - 1;
        let limit = if limit < first { proof_end } else { limit };
        self.from(first).take_while(|&step| step <= limit).last().unwrap_or(first)
    }

    /// The steps that Forward visits, starting with `first`.
    pub fn from(self, first: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(first), move |&step| self.after(step))
    }

    /// Where Forward leads. Someone who has opened a proof goes through the rest of it.
    pub fn after(self, step: usize) -> Option<usize> {
        if step == self.story.end() && !self.has_analysis {
            return None;
        }
        let follows_proof = self.has_proofs || self.story.steps[step].is_in_proof();
        let next = if follows_proof { step + 1 } else { self.story.proof_of(step).end };
        let next = (next..=self.story.last_step()).find(|&next| !self.skips(next))?;
        self.first_from(next)
    }

    /// Where Back leads.
    pub fn before(self, step: usize) -> Option<usize> {
        let previous = (0..step).rfind(|&previous| !self.skips(previous))?;
        if self.story.steps[step].is_in_proof() {
            return Some(previous);
        }
        let chapter = self.story.chapter_of(previous);
        let kept = self.chapters().rfind(|&kept| kept <= chapter)?;
        Some(self.visited(previous.min(self.story.chapter_steps(kept).end - 1)))
    }

    /// Returns the step's claim if the route skips the proofs, and otherwise the step itself.
    pub fn visited(self, step: usize) -> usize {
        if self.has_proofs { step } else { self.story.claim_of(step) }
    }

    /// A run through all the proofs leaves out the notes on the paper. "Why?" leads to them.
    fn skips(self, step: usize) -> bool {
        self.has_proofs && self.story.steps[step].is_note_on_paper()
    }

    fn last_step(self) -> usize {
        let last = self.chapters().next_back().map(|chapter| self.story.chapter_steps(chapter).end - 1);
        self.visited(last.unwrap_or(self.story.last_step()))
    }

    /// The first step on the route that is not before this one.
    fn first_from(self, step: usize) -> Option<usize> {
        let chapter = self.story.chapter_of(step);
        let kept = self.chapters().find(|&kept| kept >= chapter)?;
        Some(step.max(self.story.chapter_steps(kept).start))
    }
}
