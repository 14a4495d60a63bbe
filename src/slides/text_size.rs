//! Chooses the size of type at which a page's text fills a slide.
//!
//! The height is estimated and not measured, so that the screen, the printer and the editor's warning all agree.

use crate::draw::Size;
use crate::formats::lesson::{Element, Token};

/// The space for the text on the narrowest and lowest slide, in design pixels.
const TEXT_AREA: Size = Size { width: 900.0, height: 630.0 };
const SIZES: [f64; 9] = [44.0, 40.0, 36.0, 33.0, 30.0, 28.0, 26.0, 22.0, 18.0];
/// Smaller type cannot be read from the back of a room.
const MIN_LEGIBLE_SIZE: f64 = 26.0;
// These are multiples of the size of the type, and follow www/styles/modes/slide.css.
const CHARACTER_WIDTH: f64 = 0.55;
const LINE_HEIGHT: f64 = 1.35;
const BLOCK_GAP: f64 = 0.6;
const INDENT: f64 = 1.5;
const DISPLAYED_LINE_HEIGHT: f64 = 2.6;

/// A size of type, in design pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextSize(pub f64);

impl TextSize {
    /// The largest size at which the text fits, with the answers to its questions. Failing that, the smallest size.
    pub fn of(prose: &[Token]) -> Self {
        let fits = |&size: &f64| size * height(prose, TEXT_AREA.width / size) <= TEXT_AREA.height;
        Self(SIZES.into_iter().find(fits).unwrap_or(SIZES[SIZES.len() - 1]))
    }

    pub fn is_legible(self) -> bool {
        self.0 >= MIN_LEGIBLE_SIZE
    }
}

/// The height of the text in a column of this width. Both are multiples of the size of the type.
fn height(prose: &[Token], width: f64) -> f64 {
    let mut column = Column { width, scale: 1.0, line: 0.0, height: 0.0 };
    let mut is_hidden = false;
    for token in prose {
        match token {
            Token::Start(Element::Feedback { is_right: false }) => is_hidden = true,
            Token::End(Element::Feedback { is_right: false }) => is_hidden = false,
            _ if !is_hidden => column.add(token),
            _ => {}
        }
    }
    column.height
}

struct Column {
    width: f64,
    /// The size of the current heading, or 1.
    scale: f64,
    /// The length of the text since the last break.
    line: f64,
    height: f64,
}

impl Column {
    fn add(&mut self, token: &Token) {
        match token {
            Token::Text(text) | Token::Code(text) | Token::Mistake { source: text, .. } => {
                self.height += LINE_HEIGHT * text.matches('\n').count() as f64;
                self.line += CHARACTER_WIDTH * text.chars().count() as f64;
            }
            Token::Formula(formula) if formula.is_displayed => {
                self.break_line();
                let lines = 1 + formula.latex.matches("\\\\").count();
                // A displayed formula cannot wrap, so the type has to shrink until the formula fits.
                let is_too_wide = formula_width(&formula.mathml) / lines as f64 > self.width;
                self.height += if is_too_wide { f64::INFINITY } else { DISPLAYED_LINE_HEIGHT * lines as f64 };
            }
            Token::Formula(formula) => self.line += formula_width(&formula.mathml),
            Token::Start(Element::Heading(level)) => self.scale = if *level == 1 { 1.5 } else { 1.25 },
            Token::Start(Element::List(_) | Element::Quote) => {
                self.break_line();
                self.width -= INDENT;
            }
            Token::End(Element::List(_) | Element::Quote) => self.width += INDENT,
            Token::End(Element::Cell { .. }) => self.line += INDENT,
            Token::End(element) if !element.is_inline() && self.line > 0.0 => {
                self.break_line();
                self.height += BLOCK_GAP;
                self.scale = 1.0;
            }
            Token::LineBreak | Token::HorizontalRule => {
                self.line += CHARACTER_WIDTH;
                self.break_line();
            }
            Token::Start(_) | Token::End(_) => {}
        }
    }

    fn break_line(&mut self) {
        self.height += (self.line * self.scale / self.width).ceil() * LINE_HEIGHT * self.scale;
        self.line = 0.0;
    }
}

/// Counts the characters between the tags. Operators take more space than letters, so each counts for a little more.
fn formula_width(mathml: &str) -> f64 {
    const WIDTH_OF_A_CHARACTER: f64 = 0.75;
    let contents = mathml.split('<').filter_map(|piece| piece.split_once('>')).map(|(_, content)| content);
    WIDTH_OF_A_CHARACTER * contents.map(|content| content.chars().count()).sum::<usize>() as f64
}
