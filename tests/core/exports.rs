//! Exported figures in the programs that people open them with: TeX Live, librsvg and Poppler.
//! The results stay in target/tmp/exports to be looked at.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use garey_johnson::export::png;
use garey_johnson::formats::{examples, json, read};
use garey_johnson::model::Document;
use garey_johnson::proof::families::Family;

use crate::cases::{document, step_number, story_of};
use crate::cli::gj;

const NAMES: [&str; 9] = ["tâche", "任务", "🙂", "a_1 & 50%", "<b>", "=1+1", "a;b:c!d?", "#$\\{~^\"|", "ð«ą»"];

/// An example whose names and title need escaping in every format.
fn awkward() -> String {
    let example = examples::open("small-failure").unwrap();
    let instance = example
        .instance
        .with_tasks(|tasks| tasks.iter_mut().zip(NAMES).for_each(|(task, name)| task.id = name.into()))
        .unwrap();
    json::write(&Document { title: "50% & <more>; 任".into(), instance, ..example })
}

fn convert(file: &str, options: &str) -> String {
    let run = gj(&[vec!["convert", "-"], options.split(' ').collect()].concat(), file);
    assert_eq!(run.status, 0, "{}", run.err);
    run.out
}

fn saved(name: &str, content: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("exports");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join(name), content).unwrap();
    folder.join(name)
}

fn run(program: &str, arguments: &[&str], file: &Path) -> Vec<u8> {
    let output = Command::new(program).args(arguments).current_dir(file.parent().unwrap()).output();
    let output = output.unwrap_or_else(|error| panic!("{program}: {error}; scripts/test installs it"));
    let said = String::from_utf8_lossy(&output.stdout);
    assert!(
        output.status.success(),
        "{}{}",
        said.lines().rev().take(25).collect::<Vec<_>>().join("\n"),
        String::from_utf8_lossy(&output.stderr)
    );
    output.stdout
}

/// The text of the PDF, with a form feed after each page.
pub fn typeset(name: &str, source: &str) -> String {
    let file = saved(&format!("{name}.tex"), source);
    let log = run("pdflatex", &["-interaction=nonstopmode", "-halt-on-error", name], &file);
    assert!(!String::from_utf8_lossy(&log).contains("Overfull"), "{name} does not fit its frames");
    String::from_utf8(run("pdftotext", &[&format!("{name}.pdf"), "-"], &file)).unwrap()
}

#[test]
fn tikz_compiles_in_a_beamer_frame_with_french_babel() {
    let frames = ["--view graph", "--view plain-graph", "--view chart", "--view sets", "--view optimum", "--step 0"]
        .map(|options| {
            let picture = convert(&awkward(), &format!("--to tikz {options}"));
            assert_eq!(document(&picture), document(&awkward()));
            assert!(picture.contains("任务") && picture.contains("tâche"));
            format!("\\begin{{frame}}{{Figure}}\n{picture}\\end{{frame}}\n")
        });
    let preamble = r"\documentclass{beamer}\usepackage[french]{babel}\usepackage{lmodern,tikz}\begin{document}";
    let text = typeset("french", &format!("{preamble}\n{}\\end{{document}}\n", frames.concat()));
    for name in ["tâche", "a_1 & 50%", "<b>", "=1+1", "a;b:c!d?", "[U+4EFB]"] {
        assert!(text.contains(name), "{name} is not in {text}");
    }
}

#[test]
fn the_deck_compiles_with_a_frame_for_each_step_and_proof() {
    let text = typeset("deck", &convert(&awkward(), "--to beamer --proofs"));
    let steps = story_of(&document(&awkward())).steps;
    assert_eq!(text.matches('\x0C').count(), 1 + steps.iter().filter(|step| !step.is_note_on_paper()).count());
    assert!(text.contains("Second count") && text.contains("no cycle") && text.contains("Slot 1 takes"));
}

#[test]
fn svg_is_plain_and_renders_outside_a_browser() {
    for view in ["graph", "plain-graph", "chart", "sets", "optimum"] {
        let svg = convert(&awkward(), &format!("--to svg --view {view}"));
        assert!(!["foreignObject", "var(", "<style", "<b>"].iter().any(|banned| svg.contains(banned)));
        assert_eq!(document(&svg), document(&awkward()));
        let (name, pdf) = (format!("{view}.svg"), format!("{view}.pdf"));
        let file = saved(&name, &svg);
        run("rsvg-convert", &["--format=pdf", "--output", &pdf, &name], &file);
        let text = String::from_utf8(run("pdftotext", &[&pdf, "-"], &file)).unwrap();
        assert!(["tâche", "a_1 & 50%", "<b>", "=1+1"].iter().all(|name| text.contains(name)), "{text}");
        let image = png::with_link(&run("rsvg-convert", &[&name], &file), "#example=five-sets&step=3");
        assert_eq!(read(&image).unwrap().view.at, step_number(3, 0));
    }
}

/// The colours that an SVG file uses, such as "1a2230".
fn colours(svg: &str) -> BTreeSet<&str> {
    svg.split("=\"#").skip(1).map(|rest| &rest[..6]).collect()
}

fn is_grey(colour: &str) -> bool {
    colour[..2].repeat(3) == colour
}

#[test]
fn the_print_style_has_only_greys_and_still_carries_its_link() {
    let views = ["graph", "plain-graph", "chart", "sets", "optimum"].map(|view| format!("--view {view}"));
    let steps = (0..30).step_by(3).map(|step| format!("--step {step}"));
    for options in views.into_iter().chain(steps).chain(["--plot ratios".into()]) {
        let svg = convert(&awkward(), &format!("--to svg --style print {options}"));
        assert!(colours(&svg).len() > 1 && colours(&svg).into_iter().all(is_grey), "{options}: {:?}", colours(&svg));
        assert_eq!(document(&svg), document(&awkward()));
    }
    assert!(!colours(&convert(&awkward(), "--to svg")).into_iter().all(is_grey));
    assert!(gj(&["convert", "-", "--to", "csv", "--style", "print"], &awkward()).err.contains("only with --to svg"));
}

#[test]
fn the_print_style_has_no_badges_or_halos() {
    for view in ["graph", "chart", "optimum"] {
        let [colour, print] =
            ["colour", "print"].map(|style| convert(&awkward(), &format!("--to svg --view {view} --style {style}")));
        // A badge is the only white text, and a halo the only second box in a task.
        let has_badge = |svg: &str| svg.contains(r##"preserve" fill="#ffffff""##);
        let has_halo =
            |svg: &str| svg.lines().any(|line| line.contains("\"><title>") && line.matches("<rect").count() > 1);
        assert_eq!(
            [has_badge(&colour), has_halo(&colour), has_badge(&print), has_halo(&print)],
            [true, true, false, false],
            "{view}"
        );
    }
}

#[test]
fn the_print_style_shades_exactly_the_a_tasks_of_a_family() {
    let member = Family::G.build(2, 7).unwrap();
    let a_tasks = member.instance.tasks().iter().filter(|task| task.id.starts_with('a')).count();
    for (view, copies) in [("plain-graph", 1), ("graph", 1), ("chart", 1), ("optimum", 2)] {
        let svg = convert(&json::write(&member), &format!("--to svg --style print --view {view}"));
        saved(&format!("print-{view}.svg"), &svg);
        let shaded: Vec<&str> = svg.lines().filter(|line| line.contains("#bebebe")).collect();
        assert_eq!(shaded.len(), copies * a_tasks, "{view}");
        assert!(shaded.iter().all(|line| !line.contains("<title>b")));
    }
}

#[test]
fn plots_and_the_print_style_compile_in_latex() {
    let member = json::write(&Family::G.build(3, 5).unwrap());
    let pictures = ["--plot gaps", "--plot ratios --style print", "--view plain-graph --style print"]
        .map(|options| convert(&member, &format!("--to tikz {options}")));
    let preamble = r"\documentclass{article}\usepackage{lmodern,tikz}\begin{document}";
    let text = typeset("plots", &format!("{preamble}\n{}\\end{{document}}\n", pictures.join("\n\n")));
    assert!(["Theorem 2", "the paper", "Ratio"].iter().all(|words| text.contains(words)), "{text}");
    assert!(gj(&["convert", "-", "--to", "svg", "--plot", "gaps"], &awkward()).err.contains("tight family"));
}

#[test]
fn a_figure_shows_the_step_that_its_link_reopens() {
    let svg = convert("#example=three-sets", "--to svg --step 20 --base-url https://example.org/gj/");
    assert!(svg.contains("https://example.org/gj/#g=1") && svg.contains(">T5<") && !svg.contains(">T6<"));
    let import = read(svg.as_bytes()).unwrap();
    let story = story_of(&import.document);
    assert_eq!(import.view.at, Some(story.position_of(crate::cases::numbered(&story, 20))));
}

#[test]
fn the_worksheet_has_answers_only_on_its_second_sheet() {
    let sheet = convert(&awkward(), "--to worksheet");
    saved("worksheet.html", &sheet);
    let (questions, solution) = sheet.split_once("<h1 class=\"solution\"").unwrap();
    let row = |cells: &str| format!("<tr><th>&lt;b&gt;</th><td>0</td><td>3</td>{cells}</tr>");
    assert!(questions.contains(&row("<td></td><td></td><td></td>")) && !questions.contains(">delay"));
    assert!(solution.contains(&row("<td>0</td><td>2</td><td>2</td>")) && solution.contains(">delay"));
    assert_eq!(document(&sheet), document(&awkward()));
}

#[test]
fn gj_converts_to_every_form_of_the_instance_and_back() {
    for form in ["json", "csv", "dot", "link"] {
        assert_eq!(document(&convert(&awkward(), &format!("--to {form}"))), document(&awkward()), "{form}");
    }
    assert_eq!(document(&convert(&awkward(), "--to link --processors 7")).instance.processors(), 7);
    assert_eq!(gj(&["convert", "-", "--to", "svg"], r#"{"tasks": []}"#).status, 1);
    assert_eq!(gj(&["convert", "-", "--to", "gif"], "").status, 2);
    let many: String = (0..400).map(|task| format!("t{task} -> t{}\n", task + 1)).collect();
    assert!(gj(&["convert", "-", "--to", "beamer"], &many).err.contains("limit is 60,000"));
}

/// Writes a graph in which each of `width` tasks precedes each of `width` others. The names have `length` characters.
fn two_layers(width: usize, length: usize) -> String {
    let layer = |letter: char| {
        (0..width).map(|task| format!("{letter}{task:0digits$} ", digits = length - 1)).collect::<String>()
    };
    format!("digraph {{ {{{}}} -> {{{}}} }}", layer('a'), layer('b'))
}

#[test]
fn an_instance_with_too_many_arcs_for_pairs_is_still_written_as_json_that_opens() {
    // With a pair of names for each arc, the file would have 73 MB.
    let graph = two_layers(420, 200);
    assert_eq!(document(&convert(&graph, "--to json")), document(&graph));
    let as_dot = gj(&["convert", "-", "--to", "dot"], &graph);
    assert!(as_dot.status == 1 && as_dot.err.contains("64 MB") && as_dot.err.contains("JSON"), "{}", as_dot.err);
}

#[test]
fn a_deck_too_large_to_open_is_refused_and_can_be_narrowed() {
    let graph = two_layers(70, 3);
    let whole = gj(&["convert", "-", "--to", "beamer"], &graph);
    assert!(whole.status == 1 && whole.err.contains("64 MB") && whole.err.contains("--chapters"), "{}", whole.err);
    let narrowed = convert(&graph, "--to beamer --chapters 2");
    assert!(narrowed.contains("\\begin{frame}{2. ") && !narrowed.contains("\\begin{frame}{1. "));
    assert_eq!(document(&narrowed).instance, document(&graph).instance);
}

#[test]
fn a_flowchart_with_more_arcs_than_mermaid_draws_gets_a_note() {
    let warnings = |arcs: usize, kind: &str| {
        let chain: String = (0..arcs).map(|task| format!("t{task} -> t{}\n", task + 1)).collect();
        gj(&["convert", "-", "--to", kind], &chain).err
    };
    assert!(warnings(501, "mermaid").contains("501 arcs, and by default Mermaid draws at most 500"));
    assert!(!warnings(500, "mermaid").contains("Mermaid") && !warnings(501, "dot").contains("Mermaid"));
}
