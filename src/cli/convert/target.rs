//! The values of `gj convert --to`.

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::export::ExportKind;
use crate::export::packaging::Packaging;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OutputFormat {
    File(ExportKind),
    /// The whole app, with the content inside.
    Packaged(Packaging),
}

impl OutputFormat {
    pub fn parser() -> impl TypedValueParser<Value = Self> {
        let names = PossibleValuesParser::new(Self::named().map(|(name, _)| name));
        names.try_map(|chosen| Self::named().find(|(name, _)| *name == chosen).map(|(_, target)| target).ok_or(chosen))
    }

    fn named() -> impl Iterator<Item = (&'static str, Self)> {
        let packaged =
            [("standalone", Self::Packaged(Packaging::WebPage)), ("scorm", Self::Packaged(Packaging::Scorm))];
        ExportKind::NAMED.into_iter().map(|(name, kind)| (name, Self::File(kind))).chain(packaged)
    }
}
