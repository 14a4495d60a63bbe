//! Every number that the guide quotes is the computed one. built_in.rs checks that the French guide has the same ones.

use garey_johnson::explore::{optimum, tightness};
use garey_johnson::formats::examples;
use garey_johnson::formats::lesson::built_in::BuiltIn;
use garey_johnson::formats::lesson::{Element, Lesson, Token};
use garey_johnson::model::Rule;
use garey_johnson::proof::count::LastSlots;
use garey_johnson::proof::families::Family;
use garey_johnson::proof::guarantees::{Fraction, Guarantees, alpha};
use garey_johnson::{Instance, Solution, Task, rules, slides, solve};

use super::figures;

/// A number after one of these words is a name.
const NAMES: [&str; 8] = ["T", "Rule ", "Rules ", "Rules 1 and ", "Lemma ", "Theorem ", "section ", "published in "];

/// Each task is given by its release time and its due date.
fn instance(processors: usize, dates: &[[i64; 2]], arcs: Vec<(usize, usize)>) -> Instance {
    let task = |(index, &[release, due]): (usize, &[i64; 2])| Task::new(index.to_string(), release, due);
    Instance::new(processors, dates.iter().enumerate().map(task).collect(), arcs).unwrap()
}

/// The modified due date of a task that has these successors. One more task keeps Δ* at 0.
fn due_before(processors: usize, own_due: i64, successors: usize, their_due: i64) -> i64 {
    let dates = [vec![[0, own_due]], vec![[0, their_due]; successors], vec![[0, 1]]].concat();
    let solution = solve(&instance(processors, &dates, (1..=successors).map(|task| (0, task)).collect())).unwrap();
    assert_eq!(solution.delta, 0);
    solution.modified_due[0]
}

fn optimum_of(instance: &Instance) -> i64 {
    optimum::within(instance, &solve(instance).unwrap(), 1000).proved().unwrap()
}

fn member(family: Family, blocks: usize, processors: usize) -> Solution {
    solve(&family.build(blocks, processors).unwrap().instance).unwrap()
}

fn about_the_algorithm() -> Vec<String> {
    let alone = solve(&instance(1, &[[2, 4]], Vec::new())).unwrap();
    let first = alone.completion(0);
    let last = first - alone.lmax;
    let before_one = due_before(2, 9, 1, 4);
    let failure = examples::open("small-failure").unwrap().instance;
    let late = solve(&instance(1, &[[2, 0]], Vec::new())).unwrap().delta;
    vec![
        "A task has $r = 2$ and $d = 4$.".to_owned(),
        format!("[x] In slots {first} and {last}. > Slot {first} starts at the release time, and slot {last} ends"),
        "Task $i$ is due at time 9. Its only successor is due at time 4.".to_owned(),
        format!("[x] By time {before_one}. > That leaves slot {} for", before_one + 1),
        "There are $m = 3$ processors. Seven tasks follow task $i$, and each of them has $D = 6$. \
         Task $i$ has $r = 0$ and $D = 5$."
            .to_owned(),
        format!(
            "[x] It falls to {}. > The window from 5 to 6 is crowded, \
             and the seven tasks need three slots before time 6.",
            due_before(3, 5, 7, 6)
        ),
        format!("The shift {} fails, and the shift {late} passes.", late - 1),
        format!("[x] It is at least {late}. > Here $\\Delta^* = {late}$"),
        format!("gets $L_{{\\max}} = {}$ here, while $L^* = {}$", solve(&failure).unwrap().lmax, optimum_of(&failure)),
    ]
}

fn about_the_proof() -> Vec<String> {
    let row = |m: usize| format!("| {} or {m} | {} | {} |", m - 1, alpha(m - 1), Fraction::from(1) - alpha(m));
    let spread = instance(4, &[[0, 9], [5, 9]], Vec::new());
    let error = Guarantees::new(&spread, &solve(&spread).unwrap()).by_release(0);
    let last_slots = LastSlots { sets: 5, processors: 3 };
    let (packed, saved) = (last_slots.packed_slots(), last_slots.saved_slots());
    assert_eq!(last_slots.min_tasks(), 9);
    vec![
        [2, 4, 6].map(row).join(" "),
        "There are $m = 4$ processors, and the corrected release times run from 0 to 5.".to_owned(),
        format!("[x] By at most {error}."),
        "A decomposition on $m = 3$ processors has $p = 5$ sets".to_owned(),
        format!(
            "[x] At most {saved}. > The last slots hold at least nine tasks, so $c = {packed}$, and $p - c = {saved}$"
        ),
    ]
}

fn about_tightness() -> Vec<String> {
    for (blocks, processors) in [(2, 3), (3, 3), (3, 4)] {
        let family = Family::H.build(blocks, processors).unwrap().instance;
        assert_eq!((optimum_of(&family), solve(&family).unwrap().lmax), (0, blocks as i64 - 1));
    }
    let without_z = member(Family::G, 3, 7);
    let promised = tightness::papers_lmax(3, 7);
    assert_eq!(member(Family::GWithZ, 3, 7).lmax, promised);
    let growth = member(Family::GWithZ, 4, 6).lmax - member(Family::GWithZ, 3, 6).lmax;
    vec![
        "H has $L^* = 0$ and $L_{\\max} = x - 1$".to_owned(),
        format!("on G the shift ${}$ passes too", without_z.delta),
        format!(
            "With $x = 3$ blocks on $m = 7$ processors, \
             the algorithm gets $L_{{\\max}} = {}$, where the formula gives {promised}.",
            without_z.lmax
        ),
        "On $m = 6$ processors, how much".to_owned(),
        format!("[x] It adds {growth}. > Here $u = {}$", alpha(6).recip()),
    ]
}

/// The pieces of text and the formulas that state a number. Headings and wrong answers are left out.
fn stated_numbers(lesson: &Lesson) -> Vec<String> {
    let mut found = Vec::new();
    let mut is_skipped = false;
    for token in lesson.pages.iter().flat_map(|page| &page.prose) {
        match token {
            Token::Start(Element::Heading(_) | Element::Choice { is_right: false }) => is_skipped = true,
            Token::End(Element::Heading(_) | Element::Choice { .. }) => is_skipped = false,
            _ if is_skipped => {}
            Token::Text(text) if has_number(text) => found.push(text.clone()),
            Token::Formula(formula) if formula.latex.rsplit("= ").next().unwrap().parse::<i64>().is_ok() => {
                found.push(formula.latex.clone());
            }
            _ => {}
        }
    }
    found
}

fn has_number(text: &str) -> bool {
    let is_digit = |ch: char| ch.is_ascii_digit();
    let mut texts_before = text.match_indices(is_digit).map(|(index, _)| text[..index].trim_end_matches(is_digit));
    texts_before.any(|before| !NAMES.iter().any(|name| before.ends_with(name)))
}

#[test]
fn every_number_in_the_prose_is_computed() {
    let mut markdown = BuiltIn::Guide.lesson().markdown.to_string();
    for quote in [about_the_algorithm(), about_the_proof(), about_tightness()].concat() {
        markdown = without(&markdown, &quote).unwrap_or_else(|| panic!("the guide does not say “{quote}”"));
    }
    assert_eq!(stated_numbers(&Lesson::parse(&markdown)), Vec::<String>::new());
}

/// Blanks the digits of a quotation, wherever its lines are broken. Returns `None` if the text does not contain it.
fn without(text: &str, quote: &str) -> Option<String> {
    // An answer's feedback is indented, on a line of its own.
    let quote = quote.replace(" > ", "   > ");
    let start = text.replace('\n', " ").find(&quote)?;
    let end = start + quote.len();
    Some([&text[..start], &text[start..end].replace(|ch: char| ch.is_ascii_digit(), "n"), &text[end..]].concat())
}

#[test]
fn the_figures_behave_as_the_prose_says() {
    let guide = BuiltIn::Guide.lesson();
    let story = |title: &str| {
        let figure = figures(&guide).into_iter().find(|figure| figure.title == title).expect(title);
        slides::of_figure(figure).unwrap().story
    };
    let puzzle = story("Schedule the four tasks");
    assert_eq!((puzzle.worst_task, puzzle.solution().lmax, puzzle.computation.solution.lmax), (3, 1, 0));

    let fork = story("Three successors on two processors");
    assert!(rules::run(Rule::BruckerGareyJohnson, &fork.instance).lmax > fork.solution().lmax);

    let failure = story("A failure on three processors");
    let solution = failure.solution();
    assert_eq!([3, 4].map(|task| solution.modified_due[task]), [solution.modified_due[0]; 2]);
    assert_eq!((solution.schedule.tasks_in(2), failure.worst_task), (&[3, 4][..], 8));

    let late_but_optimal = examples::open("late-but-optimal").unwrap().instance;
    let solution = solve(&late_but_optimal).unwrap();
    assert_eq!([solution.lmax, optimum_of(&late_but_optimal)], [solution.delta + 1; 2]);
}
