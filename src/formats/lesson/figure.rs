//! A live figure, which a lesson writes as an image whose address is a link's fragment.

use std::ops::Range;
use std::rc::Rc;

use super::front_matter::FrontMatter;
use super::limits;
use crate::formats::examples;
use crate::formats::input::error::excerpt;
use crate::formats::link::{self, Mode, Parameters, View};
use crate::model::Document;
use crate::text::{Message, msg};

/// Something that the reader of an article may change in a figure. The parameter `try` lists these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Experiment {
    Processors,
    /// Adds copies of the last task, or removes it.
    Tasks,
    /// Changes the due date of the selected task.
    DueDate,
    Rule,
    Shift,
    /// Changes the numbers of sets and of processors in the picture of the packing.
    Packing,
}

impl Experiment {
    const NAMED: [(&str, Experiment); 6] = [
        ("processors", Experiment::Processors),
        ("tasks", Experiment::Tasks),
        ("due", Experiment::DueDate),
        ("rule", Experiment::Rule),
        ("shift", Experiment::Shift),
        ("packing", Experiment::Packing),
    ];
}

/// How much height an article gives a figure. The parameter `size` chooses it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FigureSize {
    Small,
    #[default]
    Medium,
    Large,
}

#[derive(Clone, Debug, PartialEq)]
pub struct LiveFigure {
    /// The image's alternative text.
    pub title: String,
    /// The link parameter that carries the instance, such as `example=chain`.
    pub source: Rc<str>,
    pub view: View,
    pub experiments: Vec<Experiment>,
    pub size: FigureSize,
    /// The parameters that could not be understood.
    pub warnings: Vec<Message>,
    /// The parameters that are not part of the view, as they were written.
    pub(super) other_parameters: String,
    /// Where the image stands in the lesson's text, in bytes.
    pub(super) range: Range<usize>,
    pub line: usize,
}

/// An image in the lesson's text.
pub(super) struct Image<'a> {
    pub title: String,
    pub address: &'a str,
    pub range: Range<usize>,
    pub line: usize,
}

impl LiveFigure {
    pub(super) fn new(image: Image, front_matter: &FrontMatter) -> Result<Self, Message> {
        let Image { title, address, range, line } = image;
        let parameters = Parameters::of(address);
        let (source, mut other_parameters) = match (parameters.source_parameter(), parameters.text("instance")) {
            (Some(source), _) => (source.as_str().into(), source),
            (None, Some(name)) => {
                let source = front_matter.instances.get(&name);
                (
                    source.ok_or_else(|| msg!("error.lesson-instance-name", name = excerpt(&name)))?.clone(),
                    format!("instance={name}"),
                )
            }
            (None, None) => return Err(msg!("error.lesson-image")),
        };
        let mut warnings = Vec::new();
        // The mode applies to the whole lesson, so a figure's own mode is ignored.
        let view = View { mode: Mode::Normal, slide: None, ..parameters.view(&mut warnings) };
        let mut experiments = Vec::new();
        if let Some(names) = parameters.text("try") {
            other_parameters += &format!("&try={names}");
            for name in names.split(',') {
                match Experiment::NAMED.iter().find(|(known, _)| *known == name) {
                    Some(&(_, experiment)) if !experiments.contains(&experiment) => experiments.push(experiment),
                    _ => warnings.push(msg!("note.parameter", name = "try", value = excerpt(name))),
                }
            }
        }
        let size_name = parameters.text("size");
        other_parameters.extend(size_name.iter().map(|name| format!("&size={name}")));
        let size = match size_name.as_deref() {
            Some("small") => FigureSize::Small,
            Some("large") => FigureSize::Large,
            Some("medium") | None => FigureSize::Medium,
            Some(value) => {
                warnings.push(msg!("note.parameter", name = "size", value = excerpt(value)));
                FigureSize::Medium
            }
        };
        let warnings = warnings.into_iter().map(|cause| msg!("error.line", line, cause)).collect();
        Ok(Self { title, source, view, experiments, size, warnings, other_parameters, range, line })
    }

    /// Returns the link parameter for a document. An example is referred to by name, which keeps the lesson short.
    pub fn source_of(document: &Document) -> String {
        match examples::name_of(document) {
            Some(name) => format!("example={name}"),
            None => link::fragment(document, &View::default()),
        }
    }

    /// Reads the figure's instance. An error names the figure's line.
    pub fn document(&self) -> Result<Document, Message> {
        let import = link::read(&format!("#{}", self.source));
        let checked = import.and_then(|import| limits::check_instance(&import.document).map(|()| import.document));
        checked.map_err(|error| msg!("error.line", line = self.line, cause = error.0))
    }
}
