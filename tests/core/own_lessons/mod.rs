//! A lecturer's own lessons.

mod decks;
mod files;
mod playing;
mod remarks;
mod writing;

/// Its pages have 2, 1, 1 and 2 presses of the clicker.
const SAMPLE: &str = include_str!("../../samples/lesson-1/lesson.json");
