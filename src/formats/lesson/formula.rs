//! A formula of a lesson, which the formula library has accepted.

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

use super::limits;
use crate::text::{Message, msg};

thread_local! {
    static CONVERTER: Option<LatexToMathML> = LatexToMathML::new(MathCoreConfig::default()).ok();
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Formula {
    pub latex: String,
    pub mathml: String,
    /// Whether the formula stands on a line of its own.
    pub is_displayed: bool,
}

impl Formula {
    pub(super) fn new(latex: &str, is_displayed: bool) -> Result<Self, Message> {
        check_size(latex)?;
        check_tex_reads_the_same(latex)?;
        let display = if is_displayed { MathDisplay::Block } else { MathDisplay::Inline };
        let mathml = CONVERTER.with(|converter| {
            let converter = converter.as_ref().ok_or_else(|| msg!("error.formula", cause = ""))?;
            let mathml = converter.convert_with_local_counter(latex, display);
            mathml.map_err(|error| msg!("error.formula", cause = error.error_message()))
        })?;
        Ok(Self { latex: latex.trim().to_owned(), mathml, is_displayed })
    }
}

fn check_size(latex: &str) -> Result<(), Message> {
    let mut depth = 0usize;
    let mut deepest = 0;
    for ch in latex.chars() {
        match ch {
            '{' => depth += 1,
            '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    if latex.chars().count() > limits::FORMULA_CHARACTERS || deepest > limits::FORMULA_DEPTH {
        return Err(msg!("error.formula-size", length = limits::FORMULA_CHARACTERS, depth = limits::FORMULA_DEPTH));
    }
    Ok(())
}

/// The library skips a comment, and takes `^^5c` in a text literally, whereas TeX reads that as a backslash. Either
/// could carry an unchecked command into a deck.
fn check_tex_reads_the_same(latex: &str) -> Result<(), Message> {
    let mut characters = latex.chars().peekable();
    while let Some(ch) = characters.next() {
        match (ch, characters.peek()) {
            ('\\', Some('^')) => {}
            ('\\', _) => _ = characters.next(),
            ('^' | '_', Some('^' | '_')) | ('%' | '#' | '$', _) => {
                return Err(msg!("error.formula-character", ch = ch.to_string()));
            }
            _ => {}
        }
    }
    Ok(())
}
