//! How the screen is shared out, where that does not follow from the scene.

/// A part of the screen that can have all of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Editor,
    /// The chart, or the picture in its place.
    Main,
    /// The panel under that, or the open tool.
    Lower,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Screen {
    enlarged: Option<Pane>,
    is_welcoming: bool,
}

impl Screen {
    pub(super) fn enlarged(self) -> Option<Pane> {
        self.enlarged
    }

    pub(super) fn is_welcoming(self) -> bool {
        self.is_welcoming
    }

    pub(super) fn enlarge(&mut self, pane: Option<Pane>) {
        self.enlarged = pane;
    }

    pub(super) fn set_welcoming(&mut self, is_welcoming: bool) {
        self.is_welcoming = is_welcoming;
    }
}
