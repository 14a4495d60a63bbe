//! Colours by meaning. The page looks them up in its theme; exports always use the light one.

/// The sets cycle through this many hues, from Okabe and Ito's colour-blind-safe palette.
pub const HUES: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ink {
    Text,
    Muted,
    Line,
    Faint,
    Paper,
    /// A task that belongs to no set.
    Neutral,
    Late,
    /// The highlighter that marks what a step is about, and its paler shade.
    Mark,
    MarkWash,
    /// The nth hue at full strength, for lines and text. The hues repeat.
    Hue(usize),
    /// Paler, to fill a task.
    Tint(usize),
    /// Palest, to lie behind tasks.
    Wash(usize),
    /// A pure grey, from 0 for black to 255 for white. Only the print style uses it, so no theme defines it.
    Grey(u8),
}

impl Ink {
    /// Returns the name of the colour's CSS custom property, without the leading dashes.
    pub fn name(self) -> String {
        match self {
            Ink::Text => "text".into(),
            Ink::Muted => "muted".into(),
            Ink::Line => "line".into(),
            Ink::Faint => "faint".into(),
            Ink::Paper => "paper".into(),
            Ink::Neutral => "neutral".into(),
            Ink::Late => "late".into(),
            Ink::Mark => "mark".into(),
            Ink::MarkWash => "mark-wash".into(),
            Ink::Hue(index) => format!("hue-{}", index % HUES),
            Ink::Tint(index) => format!("tint-{}", index % HUES),
            Ink::Wash(index) => format!("wash-{}", index % HUES),
            Ink::Grey(level) => format!("grey-{level}"),
        }
    }

    /// Returns the colour in the light theme, as 0xRRGGBB.
    pub fn on_white(self) -> u32 {
        match self {
            Ink::Text => 0x1a2230,
            Ink::Muted => 0x515c6e,
            Ink::Line => 0x7f8a9b,
            Ink::Faint => 0xf2f4f7,
            Ink::Paper => 0xffffff,
            Ink::Neutral => 0xe4e8ef,
            Ink::Late => 0xb3261e,
            Ink::Mark => 0xf7c928,
            Ink::MarkWash => 0xfdf0bc,
            Ink::Hue(index) => [0xb34a00, 0x0068a5, 0x007554, 0xa23f7b, 0x5b52c2][index % HUES],
            Ink::Tint(index) => [0xfde3d0, 0xd6eaf8, 0xd2f0e4, 0xf8dfee, 0xe4e2fb][index % HUES],
            Ink::Wash(index) => [0xfef4ed, 0xeff7fd, 0xedf9f4, 0xfcf2f8, 0xf4f3fe][index % HUES],
            Ink::Grey(level) => 0x010101 * u32::from(level),
        }
    }
}
