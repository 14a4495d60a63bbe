//! The way through a story when only some of its chapters are on the timeline.

use super::chapter::Chapter;
use super::part::Moment;
use super::timeline::Story;
use crate::model::Chapters;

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

    pub fn last_step(self) -> usize {
        let last_chapter = Chapter::among(self.chapters).next_back().unwrap_or(Chapter::Guarantee);
        self.story.chapter_steps(last_chapter).end - 1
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
