//! `gj solve`: prints the schedule and its chain of decompositions, as text or as JSON.

use std::time::Duration;

use clap::Args;
use serde::Serialize;

use super::input::Input;
use super::output::tell;
use super::rule::RuleArguments;
use super::time_limit::{TimeLimit, seconds};
use crate::algorithm::{Solution, solve};
use crate::explore::optimum::{self, Bounds};
use crate::explore::ties;
use crate::model::Rule;
use crate::model::{Instance, Schedule, Time};
use crate::proof::count::Count;
use crate::proof::decomposition::{Decomposition, Set, chain};
use crate::proof::guarantees::Guarantees;
use crate::rules::{self, Run};
use crate::text::{plain, rounded};

#[derive(Args)]
pub struct SolveArguments {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    rule: RuleArguments,
    #[arg(long, help = plain!("cli.optimum"))]
    optimum: bool,
    #[arg(long, value_name = "SECONDS", value_parser = seconds, help = plain!("cli.optimum-limit"))]
    time_limit: Option<Duration>,
    #[arg(long, help = plain!("cli.json"))]
    json: bool,
    #[arg(long, help = plain!("cli.timing"))]
    timing: bool,
}

#[derive(Serialize)]
struct SolveReport<'a> {
    rule: &'static str,
    list: Vec<&'a str>,
    processors: usize,
    arc_count: usize,
    delta: Option<Time>,
    lmax: Option<Time>,
    tasks: Vec<TaskReport<'a>>,
    chain: Vec<DecompositionReport<'a>>,
    /// The bounds on the optimum. The key is absent without `--optimum`, and null if the instance has no tasks.
    #[serde(skip_serializing_if = "Option::is_none")]
    optimum: Option<Option<Bounds>>,
}

#[derive(Serialize)]
struct TaskReport<'a> {
    id: &'a str,
    release: Time,
    due: Time,
    effective_release: Time,
    modified_due: Time,
    priority: Time,
    completion: Time,
    processor: usize,
}

#[derive(Serialize)]
struct DecompositionReport<'a> {
    task: &'a str,
    sets: Vec<SetReport<'a>>,
    next: Option<&'a str>,
    count: CountReport,
}

#[derive(Serialize)]
struct CountReport {
    window: [Time; 2],
    places: Time,
    size: usize,
    least_size: Time,
    delay: Time,
    inherited: Time,
    allowed: Time,
}

impl From<Count> for CountReport {
    fn from(count: Count) -> Self {
        Self {
            window: [count.window.start, count.window.end],
            places: count.capacity(),
            size: count.size,
            least_size: count.least_size(),
            delay: count.delay(),
            inherited: count.inherited(),
            allowed: count.allowed(),
        }
    }
}

#[derive(Serialize)]
struct SetReport<'a> {
    anchor: &'a str,
    tau: Time,
    tasks: Vec<&'a str>,
}

struct SolvedByRule {
    run: Run,
    /// It has the list and the schedule of `run`.
    solution: Solution,
}

fn chain_report<'a>(instance: &'a Instance, solution: &Solution) -> Vec<DecompositionReport<'a>> {
    let id = |task: usize| instance.tasks()[task].id.as_str();
    let set_report = |set: &Set| SetReport {
        anchor: id(set.anchor),
        tau: set.tau,
        tasks: set.tasks.iter().copied().map(id).collect(),
    };
    let report = |decomposition: &Decomposition| DecompositionReport {
        task: id(decomposition.task),
        sets: decomposition.sets.iter().map(set_report).collect(),
        next: decomposition.next.map(id),
        count: Count::new(instance.processors(), solution, decomposition).into(),
    };
    chain(instance, solution).iter().map(report).collect()
}

fn report<'a>(
    instance: &'a Instance,
    rule: Rule,
    solved: Option<&SolvedByRule>,
    optimum: Option<Option<Bounds>>,
) -> SolveReport<'a> {
    let solution = solved.map(|solved| &solved.solution);
    let list = solution.into_iter().flat_map(|solution| &solution.list);
    let analysed = solution.filter(|_| rule == Rule::GareyJohnson);
    let tasks = solved.into_iter().flat_map(|SolvedByRule { run, solution }| {
        instance.tasks().iter().enumerate().map(move |(index, task)| TaskReport {
            id: &task.id,
            release: task.release,
            due: task.due,
            effective_release: solution.effective_release[index],
            modified_due: solution.modified_due[index],
            priority: run.priorities.values[index],
            completion: solution.completion(index),
            processor: solution.processor(index),
        })
    });
    SolveReport {
        rule: rule.key(),
        list: list.map(|&task| instance.tasks()[task].id.as_str()).collect(),
        processors: instance.processors(),
        arc_count: instance.graph().arc_count(),
        delta: solution.map(|solution| solution.delta),
        lmax: solution.map(|solution| solution.lmax),
        tasks: tasks.collect(),
        chain: analysed.into_iter().flat_map(|solution| chain_report(instance, solution)).collect(),
        optimum,
    }
}

/// Joins the tasks' names with commas. Control characters are replaced, so that a name cannot control the terminal.
fn names(instance: &Instance, tasks: &[usize]) -> String {
    let name = |&task: &usize| instance.tasks()[task].id.replace(char::is_control, "\u{FFFD}");
    tasks.iter().map(name).collect::<Vec<_>>().join(", ")
}

fn slot_lines(instance: &Instance, schedule: &Schedule) -> Vec<String> {
    let slots = schedule.slots().iter();
    slots.map(|slot| plain!("spoken.slot", slot = slot.time, tasks = names(instance, &slot.tasks))).collect()
}

fn optimum_prose(instance: &Instance, solution: &Solution, bounds: Bounds) -> Vec<String> {
    let gap = solution.lmax - bounds.upper;
    let verdict = match bounds.proved() {
        None => plain!("cli.optimum-open", lower = bounds.lower, upper = bounds.upper),
        Some(_) if gap == 0 => plain!("cli.optimum-met", upper = bounds.upper),
        Some(_) => plain!("cli.optimum-proved", upper = bounds.upper, gap),
    };
    let mut lines = vec![String::new(), verdict];
    if gap > 0 {
        lines.extend([String::new(), plain!("cli.better-schedule", upper = bounds.upper)]);
        lines.extend(slot_lines(instance, &Schedule::new(bounds.completion, solution.list.iter().copied())));
    }
    lines
}

fn prose(instance: &Instance, solution: &Solution) -> Vec<String> {
    let name = |task: usize| names(instance, &[task]);
    let guarantees = Guarantees::new(instance, solution);
    let Solution { lmax, delta, .. } = *solution;
    let mut lines = vec![
        size_line(instance),
        if lmax == delta { plain!("cli.optimal", lmax, delta) } else { plain!("cli.late", lmax, delta) },
        plain!("cli.bounds", first = guarantees.by_release(solution.delta), second = guarantees.by_due(solution.delta)),
        String::new(),
    ];
    lines.extend(slot_lines(instance, &solution.schedule));
    for Decomposition { task, sets, next } in chain(instance, solution) {
        let delay = solution.completion(task) - solution.modified_due[task];
        lines.extend([String::new(), plain!("cli.decomposition", task = name(task), delay)]);
        lines.extend(sets.iter().enumerate().map(|(index, set)| {
            let line = plain!(
                "cli.set",
                i = index,
                anchor = name(set.anchor),
                tau = set.tau,
                tasks = names(instance, &set.tasks)
            );
            format!("  {line}")
        }));
        let last_line = next.map_or_else(|| plain!("cli.no-next"), |next| plain!("cli.next", task = name(next)));
        lines.push(format!("  {last_line}"));
    }
    lines
}

fn prose_of_other_rule(instance: &Instance, run: &Run) -> Vec<String> {
    let mut lines = vec![
        size_line(instance),
        plain!("cli.rule-result", rule = run.rule.name(), lmax = run.lmax),
        plain!("cli.rule-list", tasks = names(instance, &run.list)),
        String::new(),
    ];
    lines.extend(slot_lines(instance, &run.schedule));
    lines
}

fn size_line(instance: &Instance) -> String {
    plain!("cli.size", tasks = instance.tasks().len(), arcs = instance.graph().arc_count(), m = instance.processors())
}

pub fn seek_optimum(instance: &Instance, solution: &Solution, time_limit: &mut TimeLimit) -> Bounds {
    optimum::prove(instance, solution, &mut |bounds| {
        time_limit.check(|| plain!("cli.optimum-progress", lower = bounds.lower, upper = bounds.upper))
    })
}

pub fn run(arguments: &SolveArguments) -> Result<String, String> {
    if arguments.time_limit.is_some() && !arguments.optimum {
        tell(&plain!("cli.warning", note = plain!("cli.needless-limit")));
    }
    let import = arguments.input.load()?;
    let rule = arguments.rule.chosen().unwrap_or(import.view.rules.rule);
    let document = arguments.rule.with_list(import.document)?;
    let instance = document.instance.clone();
    let mut time_limit = TimeLimit::new(arguments.time_limit);
    let solution = solve(&instance).map(|solution| ties::break_as_chosen(&document, solution));
    let bounds = solution
        .as_ref()
        .filter(|_| arguments.optimum)
        .map(|solution| seek_optimum(&instance, solution, &mut time_limit));
    let solved = solution.map(|solution| {
        let run = rules::run_on_document(rule, &document, &solution);
        SolvedByRule { solution: run.in_place_of(&solution), run }
    });
    let bounds = bounds.zip(solved.as_ref()).map(|(bounds, solved)| bounds.improved_by(&solved.run));
    let elapsed = time_limit.finish();
    if arguments.timing {
        tell(&plain!("cli.timed", seconds = rounded(elapsed.as_secs_f64(), 6)));
    }
    let output = match &solved {
        _ if arguments.json => {
            let report = report(&instance, rule, solved.as_ref(), arguments.optimum.then_some(bounds));
            serde_json::to_string(&report).map_err(|error| error.to_string())?
        }
        Some(SolvedByRule { run, solution }) => {
            let optimum = bounds.map(|bounds| optimum_prose(&instance, solution, bounds));
            let result = if rule == Rule::GareyJohnson {
                prose(&instance, solution)
            } else {
                prose_of_other_rule(&instance, run)
            };
            [result, optimum.unwrap_or_default()].concat().join("\n")
        }
        None => plain!("cli.nothing"),
    };
    Ok(output + "\n")
}
