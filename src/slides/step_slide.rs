//! The slide of one step of a story.

use super::arrangement::arrange;
use super::choice::{PictureKind, choose};
use super::picture::{Painter, SlidePicture};
use crate::draw::Size;
use crate::figure::Attention;
use crate::model::{Document, Panel, Panels};
use crate::story::{CountStep, Scene, Step, Story};
use crate::text::{Message, msg};

#[derive(Clone, Copy)]
pub struct StepSlide<'a> {
    /// It has a position for every task of the story.
    pub document: &'a Document,
    pub story: &'a Story,
    pub scene: &'a Scene,
    /// The panels that a link has chosen, if any.
    pub panels: Option<Panels>,
    pub attention: Attention<'a>,
}

/// How large the sentence is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prominence {
    Usual,
    /// A rule, a lemma or a count is being stated.
    Claim,
    /// A theorem has the slide to itself.
    Theorem,
}

impl StepSlide<'_> {
    fn painter(&self) -> Painter<'_> {
        Painter { document: self.document, story: self.story, scene: self.scene, attention: self.attention }
    }

    /// The pictures, arranged in an area of this size.
    pub fn pictures(&self, size: Size) -> Vec<SlidePicture> {
        arrange(self.painter(), choose(self.story, self.scene, self.panels), size)
    }

    /// What a screen reader says in place of a picture.
    pub fn describe(&self, kind: PictureKind) -> Message {
        self.painter().describe(kind)
    }

    pub fn heading(&self) -> Message {
        let chapter = self.scene.chapter;
        msg!(
            "slide.heading",
            number = self.story.chapter_label_number(chapter),
            title = self.story.chapter_title(chapter)
        )
    }

    /// Returns `None` if a link has hidden the caption.
    pub fn sentence(&self) -> Option<Message> {
        if !self.scene.is_asking && self.panels.is_some_and(|panels| !panels.has(Panel::Caption)) {
            return None;
        }
        let caption = self.scene.caption.clone();
        // These captions speak of a line of the proof, which a slide does not show otherwise.
        let is_about_a_line = self.story.steps[self.scene.step].is_note_on_paper();
        Some(match self.scene.proof_panel().and_then(|panel| panel.lines.last()).filter(|_| is_about_a_line) {
            Some(line) => caption.then(msg!(
                "slide.line",
                formula = &line.formula,
                values = line.values.clone().unwrap_or_default()
            )),
            None => caption,
        })
    }

    pub fn prominence(&self) -> Prominence {
        use Step::*;
        match self.story.steps[self.scene.step] {
            _ if self.scene.is_asking => Prominence::Usual,
            Theorem1 | Theorem2 if choose(self.story, self.scene, self.panels).others.is_empty() => Prominence::Theorem,
            Theorem1 | Theorem2 | ArcRule | WindowRule | LowerBound | PartA | Lemma5 | Lemma7 | Lemma8 | Lemma9 => {
                Prominence::Claim
            }
            Corollary | Count { step: CountStep::FirstCount | CountStep::SecondCount, .. } => Prominence::Claim,
            _ => Prominence::Usual,
        }
    }
}
