//! `gj generate`: writes random instances or members of a tight family, one on each line.

use clap::Args;

use super::choices::{one_of, task_count};
use super::input::processor_count;
use super::output::{print_part, tell};
use crate::explore::generate::{Dating, GraphShape, Recipe};
use crate::formats::json;
use crate::model::Document;
use crate::proof::families::{Family, FamilyMember};
use crate::text::{Message, plain};

// These defaults are those of the page's Random tool.
const DEFAULT_SEED: u32 = 1;
const DEFAULT_SLACK: u32 = 1;

#[derive(Clone, Copy)]
enum InstanceKind {
    Random(GraphShape),
    Family(Family),
}

const SHAPES: [(&str, InstanceKind); 7] = [
    ("layered", InstanceKind::Random(GraphShape::Layered)),
    ("in-tree", InstanceKind::Random(GraphShape::InTree)),
    ("out-tree", InstanceKind::Random(GraphShape::OutTree)),
    ("independent", InstanceKind::Random(GraphShape::Independent)),
    ("H", InstanceKind::Family(Family::H)),
    ("G", InstanceKind::Family(Family::G)),
    ("G+z", InstanceKind::Family(Family::GWithZ)),
];

const DATINGS: [(&str, Dating); 3] =
    [("zero", Dating::Zero), ("paths", Dating::PathLengths { slack: DEFAULT_SLACK }), ("random", Dating::Random)];

#[derive(Args)]
pub struct GenerateArguments {
    #[arg(long, value_parser = one_of(&SHAPES), help = plain!("cli.generate-shape"))]
    shape: InstanceKind,
    #[arg(long, value_name = "M", value_parser = processor_count(), help = plain!("cli.generate-processors"))]
    processors: usize,
    #[arg(long, value_name = "N", value_parser = task_count(), help = plain!("cli.generate-tasks"))]
    #[arg(required_if_eq_any = shapes_where(|shape| matches!(shape, InstanceKind::Random(_))))]
    tasks: Option<usize>,
    #[arg(long, value_name = "X", value_parser = task_count(), help = plain!("cli.generate-blocks"))]
    #[arg(required_if_eq_any = shapes_where(|shape| matches!(shape, InstanceKind::Family(_))))]
    blocks: Option<usize>,
    #[arg(long, value_parser = one_of(&DATINGS), help = plain!("cli.generate-dates"))]
    dates: Option<Dating>,
    #[arg(long, value_name = "SLOTS", help = plain!("cli.generate-slack"))]
    slack: Option<u32>,
    #[arg(long, value_name = "S", help = plain!("cli.generate-seed"))]
    seed: Option<u32>,
    #[arg(long, value_name = "K", default_value_t = 1, help = plain!("cli.generate-count"))]
    count: u32,
}

/// The conditions for clap that `--shape` is one of these shapes.
fn shapes_where(test: fn(InstanceKind) -> bool) -> impl Iterator<Item = (&'static str, &'static str)> {
    SHAPES.into_iter().filter(move |&(_, shape)| test(shape)).map(|(name, _)| ("shape", name))
}

impl GenerateArguments {
    fn dating(&self) -> Dating {
        match (self.dates, self.slack) {
            (Some(Dating::PathLengths { .. }), Some(slack)) => Dating::PathLengths { slack },
            (dates, _) => dates.unwrap_or(Dating::Random),
        }
    }

    /// The options that were given, but do not apply to the chosen shape and dates.
    fn unused_options(&self) -> impl Iterator<Item = &'static str> {
        let is_family = matches!(self.shape, InstanceKind::Family(_));
        let has_slack = !is_family && matches!(self.dating(), Dating::PathLengths { .. });
        let options = [
            ("--tasks", self.tasks.is_some() && is_family),
            ("--blocks", self.blocks.is_some() && !is_family),
            ("--dates", self.dates.is_some() && is_family),
            ("--slack", self.slack.is_some() && !has_slack),
            ("--seed", self.seed.is_some() && is_family),
        ];
        options.into_iter().filter_map(|(option, is_unused)| is_unused.then_some(option))
    }

    /// Builds the instance with this index. Random instances count up their seeds, and families their blocks.
    fn instance(&self, index: u32) -> Result<Document, Message> {
        // Clap has checked that the shape's size is given.
        match self.shape {
            InstanceKind::Random(shape) => {
                let seed = self.seed.unwrap_or(DEFAULT_SEED).wrapping_add(index);
                let tasks = self.tasks.unwrap_or_default();
                Ok(Recipe { shape, tasks, processors: self.processors, dating: self.dating(), seed }.build()?)
            }
            InstanceKind::Family(family) => {
                let blocks = self.blocks.unwrap_or_default() + index as usize;
                FamilyMember { family, blocks, processors: self.processors }.build()
            }
        }
    }
}

/// Prints each instance as soon as it is built, so the returned output is empty.
pub fn run(arguments: &GenerateArguments) -> Result<String, String> {
    for option in arguments.unused_options() {
        tell(&plain!("cli.warning", note = plain!("cli.generate-unused", option)));
    }
    for index in 0..arguments.count {
        let document = arguments.instance(index).map_err(|error| error.to_string())?;
        if print_part(json::write_line(&document).as_bytes())?.is_break() {
            break;
        }
    }
    Ok(String::new())
}
