//! Which pane is enlarged, and whether the welcome is shown.

/// A part of the screen that can be enlarged to fill the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Editor,
    /// The chart, or the picture that replaces it.
    Main,
    /// The panel under the main pane, or the open tool.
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
