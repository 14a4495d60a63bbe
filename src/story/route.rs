//! The way through a story when only some of its chapters are on the timeline.

use super::chapter::Chapter;
use super::part::Moment;
use super::timeline::Story;
use crate::model::{Chapters, Until};

#[derive(Clone, Copy)]
pub struct Route<'a> {
    story: &'a Story,
    chapters: Chapters,
}

impl Story {
    pub fn route(&self, chapters: Chapters) -> Route<'_> {
        Route { story: self, chapters }
    }
}

impl Chapter {
    pub fn among(chapters: Chapters) -> impl DoubleEndedIterator<Item = Chapter> {
        Chapter::ALL.into_iter().filter(move |chapter| chapters.has(chapter.number()))
    }
}

impl Route<'_> {
    /// The moment itself if it is on the route, or else the next that is, or else the last step.
    pub fn nearest(self, moment: Moment) -> Moment {
        self.first_from(moment).unwrap_or_else(|| Moment::of_step(self.last_step()))
    }

    /// Where a link's step and part lead.
    pub fn at(self, step: usize, part: usize) -> Moment {
        self.nearest(self.story.clamp(Moment { step, part }))
    }

    pub fn last_step(self) -> usize {
        let last_chapter = Chapter::among(self.chapters).next_back().unwrap_or(Chapter::Guarantee);
        self.story.chapter_steps(last_chapter).end - 1
    }

    /// The last moment of a lesson's page that starts at `first`.
    pub fn end_of_page(self, first: Moment, until: Until) -> Moment {
        let wanted = match until {
            Until::Here => return first,
            Until::ChapterEnd => self.story.chapter_steps(self.chapter_of(first)).end - 1,
            Until::Step(step) => step.clamp(first.step, self.last_step()),
            Until::End => self.last_step(),
        };
        // A step that is off the route stands for the last one before it that is on.
        let mut last = self.story.end_of_step(wanted);
        if self.nearest(last) != last {
            last = self.before(Moment::of_step(wanted)).unwrap_or(first);
        }
        // A page that starts within an aside finishes it.
        if first.step == last.step && first.part > last.part {
            last.part = self.story.parts(self.story.steps[last.step]).list.len();
        }
        last
    }

    /// Where Forward leads.
    pub fn after(self, moment: Moment) -> Option<Moment> {
        self.first_from(self.story.after(moment)?)
    }

    /// Where Back leads.
    pub fn before(self, moment: Moment) -> Option<Moment> {
        let previous = self.story.before(moment)?;
        let chapter = self.chapter_of(previous);
        let kept = Chapter::among(self.chapters).rfind(|&kept| kept <= chapter)?;
        if kept == chapter {
            return Some(previous);
        }
        Some(self.story.end_of_step(self.story.chapter_steps(kept).end - 1))
    }

    /// The first moment on the route that is not before this one.
    fn first_from(self, moment: Moment) -> Option<Moment> {
        let chapter = self.chapter_of(moment);
        let kept = Chapter::among(self.chapters).find(|&kept| kept >= chapter)?;
        if kept == chapter {
            return Some(moment);
        }
        Some(Moment::of_step(self.story.chapter_steps(kept).start))
    }

    fn chapter_of(self, moment: Moment) -> Chapter {
        self.story.steps[moment.step].chapter()
    }
}
