//! A place on the timeline, in terms that outlast an edit of the instance.

use super::chapter::Chapter;
use super::part::Moment;
use super::timeline::Story;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Position {
    #[default]
    End,
    /// A step's number, as a link gives it.
    Step(usize),
    /// `offset` steps into the chapter, or its last step if it is shorter.
    InChapter { chapter: Chapter, offset: usize },
}

impl Position {
    pub const fn start_of(chapter: Chapter) -> Self {
        Self::InChapter { chapter, offset: 0 }
    }

    pub const fn end_of(chapter: Chapter) -> Self {
        Self::InChapter { chapter, offset: usize::MAX }
    }

    /// The position that finds this step again, or the nearest like it in the story of an edited instance.
    pub fn of_step(story: &Story, step: usize) -> Self {
        if step >= story.last_step() {
            return Self::End;
        }
        let chapter = story.steps[step].chapter();
        Self::InChapter { chapter, offset: step - story.chapter_steps(chapter).start }
    }

    pub fn moment(self, story: &Story) -> Moment {
        let end = Moment::of_step(story.last_step());
        match self {
            Self::End => end,
            Self::Step(step) => Moment::of_step(step.min(end.step)),
            Self::InChapter { chapter, offset } => {
                let steps = story.chapter_steps(chapter);
                Moment::of_step(steps.start + offset.min(steps.len() - 1))
            }
        }
    }
}
