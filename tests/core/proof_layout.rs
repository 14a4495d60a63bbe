//! Tests how the proof's chart and the picture under it share the available space.

use garey_johnson::draw::{Figure, Viewport};
use garey_johnson::figure::Attention;
use garey_johnson::figure::proof::{self, Figures};
use garey_johnson::formats::examples;
use garey_johnson::story::Story;

use crate::cases::story_of;

/// The panel's width at 1366×768.
const WIDTH: f64 = 815.0;

fn figures_at(story: &Story, step: &str, height: f64) -> Figures {
    let scene = crate::cases::named_scene(story, step);
    proof::figures(story, &scene, scene.proof_panel().unwrap(), Attention::default(), Viewport::whole(WIDTH, height))
}

fn heights_of_tasks(chart: &Figure) -> Vec<f64> {
    chart.items.iter().filter(|item| item.subject.task().is_some()).map(|item| item.at.y).collect()
}

fn count_of_dates(chart: &Figure) -> usize {
    let shapes = chart.items.iter().flat_map(|item| &item.shapes);
    shapes.filter(|shape| shape.role.is_some_and(|role| role.name == "note")).count()
}

#[test]
fn the_chart_does_not_move_when_the_repacking_appears_under_it() {
    for name in ["three-sets", "worked-example", "chain"] {
        let story = story_of(&examples::open(name).unwrap());
        for height in (348..600).step_by(7).map(f64::from) {
            let alone = figures_at(&story, "decomposition.1.first-count", height).chart.unwrap();
            let shared = figures_at(&story, "decomposition.1.second-count", height).chart.unwrap();
            assert_eq!(heights_of_tasks(&alone), heights_of_tasks(&shared), "{name} in {height}");
            assert_eq!(count_of_dates(&shared), story.instance.tasks().len(), "{name} in {height}");
        }
    }
}

#[test]
fn the_chart_and_the_repacking_fit_any_space_that_holds_their_minimum_row_heights() {
    for name in ["three-sets", "chain", "failure-on-four"] {
        let story = story_of(&examples::open(name).unwrap());
        let least = figures_at(&story, "decomposition.1.second-count", 0.0).height();
        for spare in 0..300 {
            let height = least + f64::from(spare);
            assert!(
                figures_at(&story, "decomposition.1.second-count", height).height() <= height,
                "{name} in {height}"
            );
        }
    }
}

#[test]
fn on_a_laptop_the_bound_from_due_dates_shows_every_due_date() {
    // The height that remains beside the theorem's five lines at 1366×768.
    const HEIGHT: f64 = 297.0;
    let story = story_of(&examples::open("chain").unwrap());
    assert_eq!(count_of_dates(&figures_at(&story, "due-labels", HEIGHT).chart.unwrap()), 18);
}
