//! `gj convert`: writes an instance or a lesson as another kind of file, a link, a figure, a deck or a worksheet.

mod lesson;
mod packaged;
mod plot;
mod target;

use std::path::PathBuf;
use std::rc::Rc;
use std::time::Duration;

use clap::Args;

use super::choices::one_of;
use super::input::{Input, Opened};
use super::output::tell;
use super::rule::{RuleArguments, rule_parser};
use super::time_limit::{TimeLimit, seconds};
use crate::algorithm::solve;
use crate::explore::ties;
use crate::export::{self, ExportKind, ExportOptions, FigureStyle};
use crate::figure::excerpt::SlotRange;
use crate::figure::standalone::Diagram;
use crate::formats::link::View;
use crate::formats::{ClassFile, ClassKind, Import};
use crate::homework;
use crate::model::{Chapters, Document, Position, Rule, RuleChoice, StepNumber};
use crate::slides::Detail;
use crate::story::{Computation, Story};
use crate::text::{Message, plain};
use plot::PlotName;
use target::OutputFormat;

#[derive(Args)]
pub struct ConvertArguments {
    #[command(flatten)]
    input: Input,
    #[arg(long, value_name = "FORMAT", value_parser = OutputFormat::parser(), help = plain!("cli.to"))]
    to: OutputFormat,
    #[arg(long, value_name = "DIR", required_if_eq_any = [("to", "standalone"), ("to", "scorm")])]
    #[arg(help = plain!("cli.site"))]
    site: Option<PathBuf>,
    #[arg(long, default_value = "chart", value_parser = one_of(&Diagram::NAMED), help = plain!("cli.view"))]
    view: Diagram,
    #[arg(long, value_name = "NAME", value_parser = named_step, conflicts_with_all = ["step", "part"])]
    #[arg(help = plain!("cli.at"))]
    at: Option<Position>,
    #[command(flatten)]
    rule: RuleArguments,
    #[arg(long, value_name = "RULE", value_parser = rule_parser(), help = plain!("cli.versus"))]
    versus: Option<Rule>,
    #[arg(long, help = plain!("cli.proofs"))]
    proofs: bool,
    #[arg(long, help = plain!("cli.handout"))]
    handout: bool,
    #[arg(long, conflicts_with_all = ["view", "slots"], value_parser = one_of(&PlotName::NAMED))]
    #[arg(help = plain!("cli.plot"))]
    plot: Option<PlotName>,
    #[arg(long, default_value = "colour", value_parser = one_of(&FigureStyle::NAMED), help = plain!("cli.style"))]
    style: FigureStyle,
    #[arg(long, value_name = "NUMBER|end", value_parser = step, help = plain!("cli.step"))]
    step: Option<Position>,
    #[arg(long, value_name = "NUMBER", help = plain!("cli.part"))]
    part: Option<usize>,
    #[arg(long, value_name = "FIRST-LAST", value_parser = slots, help = plain!("cli.slots"))]
    slots: Option<SlotRange>,
    #[arg(long, value_name = "LIST", value_parser = chapters, help = plain!("cli.chapters"))]
    chapters: Option<Chapters>,
    #[arg(long, value_name = "SECONDS", value_parser = seconds, help = plain!("cli.view-limit"))]
    time_limit: Option<Duration>,
    #[arg(long, value_name = "URL", default_value = "http://localhost:8080/", help = plain!("cli.base-url"))]
    base_url: String,
}

fn named_step(text: &str) -> Result<Position, String> {
    Position::named(text).ok_or_else(|| plain!("cli.at-value"))
}

fn step(text: &str) -> Result<Position, String> {
    if text == "end" {
        return Ok(Position::End);
    }
    let step = text.parse().map_err(|_| plain!("cli.step-value"))?;
    Ok(Position::Numbered(StepNumber { step, part: 0 }))
}

fn chapters(text: &str) -> Result<Chapters, String> {
    Chapters::parse(text).ok_or_else(|| plain!("cli.chapters-value"))
}

fn slots(text: &str) -> Result<SlotRange, String> {
    let range = text.split_once(['-', '–']).and_then(|(first, last)| first.parse().ok().zip(last.parse().ok()));
    range.map(|(first, last)| SlotRange { first, last }).ok_or_else(|| plain!("cli.slots-value"))
}

pub fn run(arguments: &ConvertArguments) -> Result<String, String> {
    if !arguments.is_figure() && (arguments.plot.is_some() || arguments.style != FigureStyle::Colour) {
        tell(&plain!("cli.warning", note = plain!("cli.only-for-figures")));
    }
    let opened = arguments.input.open()?;
    match arguments.to {
        OutputFormat::File(kind) => convert(opened, kind, arguments),
        OutputFormat::Packaged(packaging) => {
            let heading = packaged::Heading::of(&opened).map_err(|cause| arguments.input.explain(cause))?;
            let link = convert(opened, ExportKind::Link, arguments)?;
            packaged::print(packaging, heading, &link, &arguments.site.clone().unwrap_or_default())?;
            Ok(String::new())
        }
    }
}

fn convert(opened: Opened, to: ExportKind, arguments: &ConvertArguments) -> Result<String, String> {
    match opened {
        Opened::Instance(import) => convert_instance(import, to, arguments),
        Opened::Class(file) => match file.kind {
            ClassKind::Exercise | ClassKind::Receipt => {
                convert_homework(&file, to, arguments).map_err(|cause| arguments.input.explain(cause))
            }
            ClassKind::Lesson => lesson::convert(&file, to, arguments.detail(), arguments.base_url())
                .map_err(|cause| arguments.input.explain(cause)),
        },
    }
}

impl ConvertArguments {
    fn is_figure(&self) -> bool {
        matches!(self.to, OutputFormat::File(ExportKind::Svg | ExportKind::Tikz))
    }

    fn detail(&self) -> Detail {
        if self.handout { Detail::Handout } else { Detail::EveryStep }
    }

    fn base_url(&self) -> &str {
        self.base_url.split('#').next().unwrap_or_default()
    }
}

fn convert_homework(file: &ClassFile, to: ExportKind, arguments: &ConvertArguments) -> Result<String, Message> {
    let (assignment, import) = homework::assign(file)?;
    for note in import.iter().flat_map(|import| &import.notes) {
        tell(&plain!("cli.warning", note));
    }
    match to {
        ExportKind::Link => Ok(format!("{}#{}\n", arguments.base_url(), assignment.fragment())),
        ExportKind::Json if file.kind == ClassKind::Receipt => Ok(file.json.clone()),
        ExportKind::Json => Ok(assignment.file),
        _ => Err(file.kind.not_an_instance()),
    }
}

fn convert_instance(import: Import, to: ExportKind, arguments: &ConvertArguments) -> Result<String, String> {
    let import = Import { document: arguments.rule.with_list(import.document)?, ..import };
    let rules = RuleChoice {
        rule: arguments.rule.chosen().unwrap_or(import.view.rules.rule),
        versus: arguments.versus.or(import.view.rules.versus),
    };
    for note in export::notes(&import.document, to) {
        tell(&plain!("cli.warning", note));
    }
    let (instance, mut time_limit) = (&import.document.instance, TimeLimit::new(arguments.time_limit));
    let needs_optimum = arguments.view == Diagram::Optimum && arguments.is_figure();
    let best = needs_optimum.then(|| solve(instance)).flatten().map(|solution| {
        super::solve::seek_optimum(instance, &ties::break_as_chosen(&import.document, solution), &mut time_limit)
    });
    time_limit.finish();
    let mut view = View {
        at: arguments.at.clone().or(arguments.step.clone()).or(import.view.at.clone()),
        proofs: arguments.proofs || import.view.proofs,
        chapters: arguments.chapters.unwrap_or(import.view.chapters),
        rules,
        ..import.view.clone()
    };
    if let Some(part) = arguments.part {
        view.set_part(part);
    }
    if let Some(Position::Named(wanted)) = &arguments.at {
        warn_of_missing_step(&import.document, &view, wanted);
    }
    let options = ExportOptions {
        kind: to,
        diagram: arguments.view,
        view,
        plot: arguments.plot.filter(|_| arguments.is_figure()).map(|name| name.plot(instance)).transpose()?,
        style: arguments.style,
        detail: arguments.detail(),
        inspection: None,
        decomposition: 0,
        slots: arguments.slots,
        best,
        base_url: arguments.base_url().to_owned(),
    };
    export::write(&import.document, &options).map_err(|error| error.to_string())
}

/// A link may name a step that its instance lacks, but a name typed on the command line is probably a mistake.
fn warn_of_missing_step(document: &Document, view: &View, wanted: &str) {
    let Some(computation) = Computation::with_rules(document, view.rules) else { return };
    let story = Story::new(document.instance.clone(), Rc::new(computation), view.origin);
    if let Some(found) = story.substitute_for(wanted) {
        tell(&plain!("cli.warning", note = plain!("cli.no-such-step", wanted, found)));
    }
}
