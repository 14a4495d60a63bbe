//! Divides a slide between its heading, its pictures and its sentence. The division is the same at every step.

use crate::draw::Size;

/// The slide is designed at this size, and scaled to fit the screen.
const DESIGN_SIZE: Size = Size { width: 1024.0, height: 720.0 };
/// On a phone the slide is not scaled further down than this. Its sentence takes more lines instead.
const MIN_UNIT: f64 = 0.55;
/// The pictures are enlarged by this factor, which brings their smallest labels to 18 pixels.
const PICTURE_ZOOM: f64 = 1.45;
// These four are in design pixels, and www/styles/modes/slide.css has the same figures.
const HEADING_HEIGHT: f64 = 40.0;
const SIDE_MARGIN: f64 = 16.0;
const LINE_HEIGHT: f64 = 38.0;
const SENTENCE_PADDING: f64 = 14.0;
/// The length of the longest sentence, in design pixels, with some allowance for the ends of its lines.
const LONGEST_SENTENCE: f64 = 4400.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SlideLayout {
    /// Screen pixels per design pixel.
    pub unit: f64,
    /// Screen pixels per pixel of a figure.
    pub zoom: f64,
    /// The space for the pictures, in the pixels of a figure.
    pub pictures: Size,
    /// The height that is kept for the sentence, in screen pixels.
    pub sentence_height: f64,
}

impl SlideLayout {
    /// The size of a printed slide, and of the slides in the speaker's window and in a deck.
    pub const STANDARD_SIZE: Size = Size { width: 1280.0, height: 720.0 };

    pub fn new(screen: Size) -> Self {
        let unit = (screen.width / DESIGN_SIZE.width).min(screen.height / DESIGN_SIZE.height).max(MIN_UNIT);
        let width = (screen.width / unit - 2.0 * SIDE_MARGIN).max(LINE_HEIGHT);
        let sentence = (LONGEST_SENTENCE / width).ceil() * LINE_HEIGHT + SENTENCE_PADDING;
        let height = (screen.height / unit - HEADING_HEIGHT - sentence).max(LINE_HEIGHT);
        Self {
            unit,
            zoom: unit * PICTURE_ZOOM,
            pictures: Size { width: width / PICTURE_ZOOM, height: height / PICTURE_ZOOM },
            sentence_height: sentence * unit,
        }
    }
}
