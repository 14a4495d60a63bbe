//! `gj solve`: the schedule and its chain, for people or as JSON.

use clap::Args;
use serde::Serialize;

use super::input::Input;
use crate::algorithm::{Solution, solve};
use crate::analysis::decomposition::{Decomposition, chain};
use crate::analysis::guarantees::Guarantees;
use crate::model::{Instance, Time};
use crate::plain;

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    #[arg(long, help = plain!("cli.json"))]
    json: bool,
}

#[derive(Serialize)]
struct Report<'a> {
    processors: usize,
    arc_count: usize,
    delta: Option<Time>,
    lmax: Option<Time>,
    tasks: Vec<TaskReport<'a>>,
    chain: Vec<LinkReport<'a>>,
}

#[derive(Serialize)]
struct TaskReport<'a> {
    id: &'a str,
    release: Time,
    due: Time,
    effective_release: Time,
    modified_due: Time,
    completion: Time,
    processor: usize,
}

#[derive(Serialize)]
struct LinkReport<'a> {
    task: &'a str,
    sets: Vec<SetReport<'a>>,
    next: Option<&'a str>,
}

#[derive(Serialize)]
struct SetReport<'a> {
    anchor: &'a str,
    tau: Time,
    tasks: Vec<&'a str>,
}

fn report<'a>(instance: &'a Instance, solution: Option<&Solution>) -> Report<'a> {
    let id = |task: usize| instance.tasks()[task].id.as_str();
    let link = |Decomposition { task, sets, next }: Decomposition| LinkReport {
        task: id(task),
        sets: (sets.into_iter())
            .map(|set| SetReport {
                anchor: id(set.anchor),
                tau: set.tau,
                tasks: set.tasks.into_iter().map(id).collect(),
            })
            .collect(),
        next: next.map(id),
    };
    let tasks = solution.into_iter().flat_map(|solution| {
        instance.tasks().iter().enumerate().map(move |(index, task)| TaskReport {
            id: &task.id,
            release: task.release,
            due: task.due,
            effective_release: solution.effective_release[index],
            modified_due: solution.modified_due[index],
            completion: solution.completion(index),
            processor: solution.processor(index),
        })
    });
    Report {
        processors: instance.processors(),
        arc_count: instance.graph().arc_count(),
        delta: solution.map(|solution| solution.delta),
        lmax: solution.map(|solution| solution.lmax),
        tasks: tasks.collect(),
        chain: solution.into_iter().flat_map(|solution| chain(instance, solution)).map(link).collect(),
    }
}

fn prose(instance: &Instance, solution: &Solution) -> Vec<String> {
    // A name may hold control characters, which must not drive the terminal.
    let name = |task: usize| instance.tasks()[task].id.replace(char::is_control, "\u{FFFD}");
    let names = |tasks: &[usize]| tasks.iter().map(|&task| name(task)).collect::<Vec<_>>().join(", ");
    let guarantees = Guarantees::new(instance, solution);
    let mut lines = vec![
        plain!(
            "cli.size",
            tasks = instance.tasks().len(),
            arcs = instance.graph().arc_count(),
            m = instance.processors()
        ),
        plain!(
            if solution.lmax == solution.delta { "cli.optimal" } else { "cli.late" },
            lmax = solution.lmax,
            delta = solution.delta
        ),
        plain!("cli.bounds", first = guarantees.by_release(solution.delta), second = guarantees.by_due(solution.delta)),
        String::new(),
    ];
    let slots = solution.schedule.slots().iter();
    lines.extend(slots.map(|slot| plain!("cli.slot", slot = slot.time, tasks = names(&slot.tasks))));
    for Decomposition { task, sets, next } in chain(instance, solution) {
        let delay = solution.completion(task) - solution.modified_due[task];
        lines.extend([String::new(), plain!("cli.decomposition", task = name(task), delay = delay)]);
        lines.extend(sets.iter().enumerate().map(|(index, set)| {
            let line =
                plain!("cli.set", i = index, anchor = name(set.anchor), tau = set.tau, tasks = names(&set.tasks));
            format!("  {line}")
        }));
        let ending = next.map_or_else(|| plain!("cli.no-next"), |next| plain!("cli.next", task = name(next)));
        lines.push(format!("  {ending}"));
    }
    lines
}

pub fn run(arguments: &Arguments) -> Result<String, String> {
    let instance = arguments.input.load()?.instance;
    let solution = solve(&instance);
    let output = match &solution {
        _ if arguments.json => {
            serde_json::to_string(&report(&instance, solution.as_ref())).map_err(|error| error.to_string())?
        }
        Some(solution) => prose(&instance, solution).join("\n"),
        None => plain!("cli.nothing"),
    };
    Ok(output + "\n")
}
