//! `gj exercise`: writes the instance, link, worksheet or answer key for one student or for a whole class.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args, ValueEnum};

use super::input::{name_of, read_bytes};
use super::output::tell;
use crate::formats::graph_writers::csv;
use crate::formats::homework::class_list::ClassList;
use crate::formats::homework::exercise;
use crate::formats::input::shown_table::ImportOptions;
use crate::formats::{self, ClassKind, Preview, Reading, json};
use crate::homework::{Setter, SheetsRequest, check_students, read_students, sheets};
use crate::model::exercise::{Exercise, ExerciseVersion, tidy_student};
use crate::text::{Message, msg, plain};

const MAX_COLUMNS_NAMED: usize = 12;

#[derive(Args)]
#[command(group = ArgGroup::new("who").required(true))]
pub struct ExerciseArguments {
    #[arg(help = plain!("cli.exercise-file"))]
    file: PathBuf,
    #[arg(long, group = "who", value_name = "TEXT", allow_hyphen_values = true, help = plain!("cli.student"))]
    student: Option<String>,
    #[arg(long, group = "who", value_name = "LIST", help = plain!("cli.students"))]
    students: Option<PathBuf>,
    #[arg(long, conflicts_with = "student", value_name = "HEADING", help = plain!("cli.column"))]
    column: Option<String>,
    #[arg(long, value_name = "FORMAT", default_value = "json", help = plain!("cli.exercise-to"))]
    to: ExerciseOutput,
    #[arg(long, value_name = "URL", default_value = "http://localhost:8080/", help = plain!("cli.base-url"))]
    base_url: String,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum ExerciseOutput {
    Json,
    Link,
    Worksheet,
    Key,
}

/// Reads an exercise file, and prints a warning for each unknown key.
pub fn load(path: &Path) -> Result<Exercise, String> {
    let explain = |cause: Message| plain!("error.in-file", name = name_of(path), cause);
    let reading = formats::inspect(&read_bytes(path)?, &ImportOptions::default());
    if let Reading::Preview(Preview { outcome: Err(error), .. }) = reading {
        return Err(explain(error.cause.0));
    }
    let file = match reading {
        Reading::Class(file) if file.kind == ClassKind::Exercise => file,
        _ => return Err(plain!("cli.not-exercise", name = name_of(path))),
    };
    let mut notes = Vec::new();
    let exercise = exercise::read(&file.json, &mut notes).map_err(|error| explain(error.0))?;
    for note in notes {
        tell(&plain!("cli.warning", note));
    }
    Ok(exercise)
}

pub fn run(arguments: &ExerciseArguments) -> Result<String, String> {
    let exercise = load(&arguments.file)?;
    let students = match (&arguments.students, &arguments.student) {
        (Some(list), _) => load_students(list, arguments.column.as_deref(), exercise.version)?,
        (None, student) => {
            vec![tidy_student(student.as_deref().unwrap_or_default()).map_err(|cause| cause.to_string())?]
        }
    };
    write(&exercise, &students, arguments).map_err(|cause| cause.to_string())
}

/// Reads the students' names from a file. If the argument has commas and names no file, the argument is the list.
fn load_students(list: &Path, column: Option<&str>, version: ExerciseVersion) -> Result<Vec<String>, String> {
    let explain = |cause: Message| plain!("error.in-file", name = name_of(list), cause);
    let argument = list.to_string_lossy();
    if argument.contains(',') && !list.exists() {
        return read_students(&argument.replace(',', "\n"), version).map_err(explain);
    }
    let class = formats::read_class_list(&read_bytes(list)?).map_err(|error| explain(error.0))?;
    let chosen = choose_column(&class, column).map_err(explain)?;
    if column.is_none() && !class.headings.is_empty() {
        tell(&plain!("cli.warning", note = msg!("cli.heading-skipped", heading = class.heading(chosen))));
    }
    for note in class.warnings(chosen) {
        tell(&plain!("cli.warning", note));
    }
    check_students(class.students(chosen), version).map_err(explain)
}

fn choose_column(class: &ClassList, wanted: Option<&str>) -> Result<usize, Message> {
    let columns = class.columns();
    let names = || Message::list(columns.iter().map(|&column| class.describe(column)), MAX_COLUMNS_NAMED);
    match (wanted, &columns[..]) {
        (_, []) => Err(msg!("students.none")),
        (Some(wanted), _) => {
            let filled = class.find_column(wanted).filter(|column| columns.contains(column));
            filled.ok_or_else(|| msg!("cli.no-such-column", wanted, names = names()))
        }
        (None, &[only]) => Ok(only),
        (None, _) => Err(msg!("cli.which-column", names = names())),
    }
}

fn write(exercise: &Exercise, students: &[String], arguments: &ExerciseArguments) -> Result<String, Message> {
    let file = exercise::write(exercise);
    let is_class = arguments.students.is_some();
    let setter = Setter::new(exercise)?;
    match arguments.to {
        ExerciseOutput::Json if is_class => {
            let mut lines = String::new();
            for student in students {
                lines += &json::write_line(&setter.paper(student)?.document);
            }
            Ok(lines)
        }
        ExerciseOutput::Json => Ok(json::write(&setter.paper(&students[0])?.document)),
        ExerciseOutput::Link => {
            // Making one paper reports an exercise without questions before any link is written.
            setter.paper(&students[0])?;
            let base_url = arguments.base_url.split('#').next().unwrap_or_default();
            let link = |student: &str| format!("{base_url}#{}", exercise::fragment(&file, student));
            if !is_class {
                return Ok(link(&students[0]) + "\n");
            }
            let mut table = String::from("student,link\n");
            for student in students {
                table += &format!("{},{}\n", csv::inert_field(student), csv::inert_field(&link(student)));
            }
            Ok(csv::marked_as_utf8(table))
        }
        ExerciseOutput::Worksheet | ExerciseOutput::Key => sheets(&SheetsRequest {
            exercise: file,
            students: students.join("\n"),
            is_key: arguments.to == ExerciseOutput::Key,
        }),
    }
}
