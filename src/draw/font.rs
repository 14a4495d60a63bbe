//! Font sizes, in pixels.

/// Badges, and the slots' numbers.
pub const TINY: f64 = 11.0;
/// What is written inside a narrow box or a bar, and beside a plot.
pub const SMALL: f64 = 12.0;
/// Ticks, and other labels along an axis.
pub const AXIS: f64 = 12.5;
/// On a projector this comes to 16 pixels.
pub const LABEL: f64 = 13.0;
/// Names shrink to this size before they are cut short.
pub const SMALLEST_NAME: f64 = LABEL;
pub const SENTENCE: f64 = 13.5;
pub const BODY: f64 = 14.0;
pub const HEADING: f64 = 15.0;
/// The size of a name when there is enough space for it.
pub const NAME: f64 = 16.0;
/// A symbol with an index, which has to stay legible.
pub const SYMBOL: f64 = 17.0;
pub const LARGE_SYMBOL: f64 = 19.0;
/// The smallest legible size, in screen pixels. Smaller text is not drawn.
pub const SMALLEST_ON_SCREEN: f64 = 4.0;
