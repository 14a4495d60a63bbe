//! All the slides of a lesson or of an instance, in the order in which a clicker goes through them.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::step_slide::StepSlide;
use super::tool;
use crate::figure::{Attention, layout};
use crate::formats::lesson::{Lesson, LiveFigure, Page};
use crate::formats::link::View;
use crate::model::{Document, Position, Until};
use crate::story::{Computation, Scene, Story, Viewpoint};
use crate::text::{Message, msg};

/// Every slide draws every task, and TeX or a printer takes about a second for a few hundred tasks.
const MAX_TASKS_TIMES_SLIDES: usize = 60_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Detail {
    /// A slide for each press of the clicker.
    #[default]
    EveryStep,
    /// Only the last step of each figure, or of each chapter of an instance.
    Handout,
}

#[derive(Clone)]
pub enum Slide {
    Text {
        page: Rc<Page>,
        shows_answer: bool,
    },
    Step {
        solved: Rc<Solved>,
        step: usize,
    },
    /// Stands in for a figure that cannot be drawn.
    Mistake(Message),
}

/// A solved instance, and how a link or a figure asks for it to be shown.
pub struct Solved {
    /// It has a position for every task.
    pub document: Document,
    pub story: Story,
    pub view: View,
}

impl Solved {
    pub fn new(document: &Document, view: &View) -> Result<Self, Message> {
        let computation = Computation::with_rules(document, view.rules).ok_or_else(|| msg!("error.nothing-to-draw"))?;
        let story = Story::new(document.instance.clone(), Rc::new(computation), view.origin);
        Ok(Self { document: layout::complete(document.clone()), story, view: view.clone() })
    }

    pub fn scene(&self, step: usize) -> Scene {
        match self.view.tool {
            Some(tool) => tool::scene(tool, &self.document, &self.story),
            None => self.story.complete_scene(Viewpoint { step, ..Viewpoint::default() }),
        }
    }

    pub fn slide<'a>(&'a self, scene: &'a Scene) -> StepSlide<'a> {
        let attention = Attention { selected: self.view.selected.as_slice(), hovered: None };
        StepSlide { document: &self.document, story: &self.story, scene, panels: self.view.panels, attention }
    }
}

/// The steps that a figure with this view goes through. A figure that shows a tool has a single step.
pub fn steps_of(view: &View, story: &Story) -> Vec<usize> {
    if view.tool.is_some() {
        return vec![story.end()];
    }
    let route = story.route(view.chapters, view.proofs);
    let first = route.find(&view.first_position());
    let last = route.end_of_page(first, &view.until);
    route.from(first).take_while(|&step| step <= last).collect()
}

/// The slides of an instance's whole timeline, within the view's chapters.
pub fn of_instance(document: &Document, view: &View, detail: Detail) -> Result<Vec<Slide>, Message> {
    let view = View { at: Some(Position::start()), until: Until::End, tool: None, ..view.clone() };
    let solved = Rc::new(Solved::new(document, &view)?);
    let story = &solved.story;
    let mut steps = steps_of(&view, story);
    if detail == Detail::Handout {
        let chapters = steps.chunk_by(|&a, &b| story.chapter_of(a) == story.chapter_of(b));
        steps = chapters.filter_map(|chapter| chapter.last().copied()).collect();
    }
    let tasks = story.instance.tasks().len();
    if tasks * steps.len() > MAX_TASKS_TIMES_SLIDES {
        return Err(msg!("error.deck-size", tasks, steps = steps.len(), most = MAX_TASKS_TIMES_SLIDES));
    }
    Ok(steps.into_iter().map(|step| Slide::Step { solved: solved.clone(), step }).collect())
}

/// Solves a figure's instance. An error names the figure's line.
pub fn of_figure(figure: &LiveFigure) -> Result<Solved, Message> {
    Solved::new(&figure.document()?, &figure.view).map_err(|cause| msg!("error.line", line = figure.line, cause))
}

pub fn of_lesson(lesson: &Lesson, detail: Detail) -> Result<Vec<Slide>, Message> {
    let mut slides = Vec::new();
    let mut tasks_drawn = 0;
    for (number, page) in (1usize..).zip(&lesson.pages) {
        if page.has_text() {
            slides.push(Slide::Text { page: page.clone(), shows_answer: false });
        }
        if page.has_question() && detail == Detail::EveryStep {
            slides.push(Slide::Text { page: page.clone(), shows_answer: true });
        }
        let solved = match page.figure.as_ref().map(of_figure) {
            Some(Ok(solved)) => Rc::new(solved),
            Some(Err(error)) => {
                slides.push(Slide::Mistake(error));
                continue;
            }
            None => continue,
        };
        let mut steps = steps_of(&solved.view, &solved.story);
        if detail == Detail::Handout {
            steps.drain(..steps.len().saturating_sub(1));
        }
        tasks_drawn += steps.len() * solved.story.instance.tasks().len();
        if tasks_drawn > MAX_TASKS_TIMES_SLIDES {
            let cause = msg!("error.lesson-deck-size", most = MAX_TASKS_TIMES_SLIDES);
            return Err(msg!("error.in-page", page = number, cause));
        }
        slides.extend(steps.into_iter().map(|step| Slide::Step { solved: solved.clone(), step }));
    }
    Ok(slides)
}
