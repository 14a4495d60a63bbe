//! The term of a caption or a figure that the user is pointing at or has tapped.

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Terms {
    pointed: Option<String>,
    opened: Option<String>,
}

impl Terms {
    /// The term that lights up in the picture.
    pub fn lit(&self) -> Option<&str> {
        self.pointed().or(self.opened())
    }

    pub fn pointed(&self) -> Option<&str> {
        self.pointed.as_deref()
    }

    /// The term that was tapped. It stays lit, and its definition is shown if it has one.
    pub fn opened(&self) -> Option<&str> {
        self.opened.as_deref()
    }

    pub(super) fn point_at(&mut self, term: Option<String>) {
        self.pointed = term;
    }

    pub(super) fn open(&mut self, term: Option<String>) {
        self.opened = term;
    }
}
