//! Tests charts for printing: line breaks, ranges of slots, the optimal schedule and legible font sizes.

use garey_johnson::draw::{Figure, Form, Subject};
use garey_johnson::figure::excerpt::{self, SlotRange};
use garey_johnson::figure::layout;
use garey_johnson::figure::standalone::{self, Diagram};
use garey_johnson::model::Document;
use garey_johnson::story::Story;

use crate::cases::{assorted, document, scene_at, story_of};
use crate::cli::gj;
use crate::figures::assert_sound;

fn chain(length: usize) -> String {
    (1..length).map(|task| format!("MUL_{task} -> MUL_{}\n", task + 1)).collect()
}

fn placed(figure: &Figure) -> Vec<(usize, i64)> {
    let place = |subject| if let Subject::Placed { task, slot } = subject { Some((task, slot)) } else { None };
    let mut placed: Vec<_> = figure.items.iter().filter_map(|item| place(item.subject)).collect();
    placed.sort_unstable();
    placed
}

fn texts(figure: &Figure) -> Vec<String> {
    let text = |form: &Form| match form {
        Form::Text { runs, .. } => Some(runs.iter().map(|run| run.text.as_str()).collect()),
        _ => None,
    };
    figure.items.iter().flat_map(|item| &item.shapes).filter_map(|shape| text(&shape.form)).collect()
}

fn finished(story: &Story, slots: SlotRange) -> Figure {
    excerpt::chart(story, &scene_at(story, story.last_step()), slots)
}

#[test]
fn a_range_of_slots_shows_only_the_tasks_in_those_slots() {
    for (index, instance) in assorted(71, 200).into_iter().enumerate() {
        let story = story_of(&Document::from(instance));
        let completion = story.solution().schedule.completion();
        let slot = completion[index % completion.len()];
        for (first, last) in [(1, i64::MAX), (slot, slot), (slot, slot + 2)] {
            let figure = finished(&story, SlotRange { first, last });
            assert_sound(&figure);
            let wanted = completion.iter().copied().enumerate().filter(|(_, slot)| (first..=last).contains(slot));
            assert_eq!(placed(&figure), wanted.collect::<Vec<_>>());
        }
    }
}

#[test]
fn a_long_chart_breaks_into_lines_that_fill_a_page() {
    let figure = finished(&story_of(&document(&chain(300))), SlotRange::ALL);
    assert_sound(&figure);
    assert_eq!(placed(&figure).len(), 300);
    assert!((1.0..2.0).contains(&(figure.bounds.width() / figure.bounds.height())), "{:?}", figure.bounds);
    assert!(figure.items.iter().all(|item| figure.bounds.contains(item.at)));
    assert!(texts(&figure).contains(&"MUL_277".to_owned()));
}

#[test]
fn tikz_charts_of_the_examples_keep_six_point_type() {
    for name in ["three-sets", "five-sets", "failure-on-four"] {
        let picture = gj(&["convert", &format!("#example={name}"), "--to", "tikz"], "").out;
        let scales =
            picture.split("scale=").skip(1).map(|rest| rest.split(']').next().unwrap().parse::<f64>().unwrap());
        assert!((0.58..1.0).contains(&scales.fold(f64::MAX, f64::min)), "{name}");
    }
}

#[test]
fn a_shortened_name_keeps_its_whole_number() {
    let long = "x".repeat(60);
    let figure = finished(&story_of(&document(&format!("{long}1234567890123456789 -> b"))), SlotRange::ALL);
    let name = texts(&figure).into_iter().find(|text| text.contains('…')).unwrap();
    assert!(name.ends_with("1234567890123456789"), "{name}");
}

#[test]
fn the_optimum_is_drawn_under_the_algorithms_chart() {
    let drawn = layout::complete(document("#example=small-failure"));
    let story = story_of(&drawn);
    let words = texts(&standalone::figure(Diagram::Optimum, &drawn, &story, &scene_at(&story, 0))).join("|");
    let (algorithm, optimal) = words.split_once("Garey–Johnson: Lmax = 0").unwrap();
    assert!(algorithm.contains("|T9|") && algorithm.contains("|lateness 0"), "{words}");
    assert!(optimal.contains("|T9|") && !optimal.contains("|lateness 0"), "{words}");
    assert!(optimal.ends_with("An optimal schedule: Lmax = −1"), "{words}");
    let hurried =
        gj(&["convert", "#example=small-failure", "--to", "svg", "--view", "optimum", "--time-limit", "0"], "");
    assert!(hurried.out.contains("The best schedule found") && !hurried.out.contains("An optimal"));
}

#[test]
fn slots_outside_the_chart_are_rejected() {
    for (options, status, said) in [
        ("--slots 4-9", 0, ""),
        ("--slots 6-9", 1, "from slot 1 to slot 5"),
        ("--slots 0-2", 1, "Slots 0 to 2"),
        ("--slots 3-2", 1, "Slots 3 to 2"),
        ("--slots 1-2 --view graph", 1, "only for"),
        ("--slots 1-2 --step 0", 1, "chapter 4"),
        ("--slots 3", 2, "as in 20-35"),
    ] {
        let run =
            gj(&[vec!["convert", "#example=three-sets", "--to", "svg"], options.split(' ').collect()].concat(), "");
        assert_eq!(run.status, status, "{options}");
        assert!(run.err.contains(said), "{options}: {}", run.err);
    }
}
