//! Slides: one picture and one sentence, or a page of text.
//!
//! Present, the speaker's window, the printed slides, the Beamer deck and the figures of an article all show these.

mod arrangement;
mod choice;
mod layout;
mod picture;
mod sequence;
mod step_slide;
mod text_size;
mod tool;

pub use choice::PictureKind;
pub use layout::SlideLayout;
pub use picture::SlidePicture;
pub use sequence::{Detail, Slide, Solved, of_figure, of_instance, of_lesson, steps_of};
pub use step_slide::{Prominence, StepSlide};
pub use text_size::TextSize;
pub use tool::scene as tool_scene;
