//! What fills the screen: an enlarged pane, the welcome, or a slide.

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
    is_blank: bool,
    is_editing_slide: bool,
}

impl Screen {
    pub(super) fn enlarged(self) -> Option<Pane> {
        self.enlarged
    }

    pub(super) fn is_welcoming(self) -> bool {
        self.is_welcoming
    }

    /// Whether the presenter has blanked the screen.
    pub fn is_blank(self) -> bool {
        self.is_blank
    }

    /// Whether the presenter has brought up the workbench in place of the slide.
    pub fn is_editing_slide(self) -> bool {
        self.is_editing_slide
    }

    pub(super) fn set_blank(&mut self, is_blank: bool) {
        self.is_blank = is_blank;
    }

    pub(super) fn set_editing_slide(&mut self, is_editing: bool) {
        self.is_editing_slide = is_editing;
    }

    pub(super) fn enlarge(&mut self, pane: Option<Pane>) {
        self.enlarged = pane;
    }

    pub(super) fn set_welcoming(&mut self, is_welcoming: bool) {
        self.is_welcoming = is_welcoming;
    }
}
