//! What decides the motion, and what a step shows while the slots fill.

use std::collections::HashSet;

use garey_johnson::draw::{Figure, Form, Ink, Shape, Subject, Viewport, identities, most_in_order};
use garey_johnson::figure::standalone::{self, Diagram};
use garey_johnson::figure::{Attention, layout, scene_chart, spans};
use garey_johnson::formats::json;
use garey_johnson::model::Document;
use garey_johnson::proof::families::Family;
use garey_johnson::state::{Action, Control, Cue, Edit, JobKind, State};
use garey_johnson::story::{Chapter, Story, Viewpoint};

use crate::cases::{assorted, scene_at, story_of};
use crate::session::{Session, open_file, reply_to};

fn viewport() -> Viewport {
    Viewport::whole(800.0, 400.0)
}

fn shapes(figure: &Figure) -> impl Iterator<Item = &Shape> {
    figure.items.iter().flat_map(|item| &item.shapes)
}

fn stories(seed: u64) -> Vec<Story> {
    assorted(seed, 60).into_iter().map(|instance| story_of(&Document::from(instance))).collect()
}

fn cue_of(state: &mut State, action: Action) -> Option<Cue> {
    let old = state.clone();
    state.apply(action);
    Cue::between(&old, state)
}

fn cue_of_reply(state: &mut State, kind: JobKind) -> Option<Cue> {
    let reply = reply_to(state.jobs.pending().iter().find(|pending| pending.kind == kind).unwrap());
    cue_of(state, reply)
}

#[test]
fn steps_and_edits_are_animated_but_opening_another_document_is_not() {
    let state = &mut Session::new().state;
    assert_eq!(cue_of(state, Control::GoToStep(5).into()), Some(Cue::Back));
    assert_eq!(cue_of(state, Control::Forward.into()), Some(Cue::Forward));
    assert_eq!(cue_of(state, Action::Hover(Some(1))), None);
    assert_eq!(cue_of(state, Edit::SetProcessors(2).into()), Some(Cue::Edit));
    assert_eq!(cue_of_reply(state, JobKind::Solve), Some(Cue::Edit));
    assert_eq!(cue_of(state, Action::OpenExample("chain")), None);
    assert_eq!(cue_of_reply(state, JobKind::Open), Some(Cue::Cut));
    assert_eq!(cue_of_reply(state, JobKind::Solve), Some(Cue::Cut));
}

#[test]
fn motion_takes_under_a_second_and_ends_before_playback_moves_on() {
    let mut session = Session::new();
    assert!(Cue::Forward.milliseconds(&session.state) < 1000);
    session.run(Control::SetSpeed(5));
    session.run(Control::Replay);
    let rest = session.state.player.step_milliseconds(&session.lecture().story).unwrap();
    assert!(Cue::Forward.milliseconds(&session.state) < rest);
}

#[test]
fn long_proofs_do_not_hurry_playback() {
    let rest_in = |blocks: usize| {
        let document = Family::H.build(blocks, 3).unwrap();
        let file = json::write(&document);
        let mut session = Session::new();
        session.run(open_file("blocks.json", &file));
        session.run(Control::GoToChapter(Chapter::Decomposition));
        session.run(Control::PlayOrPause);
        session.state.player.step_milliseconds(&session.lecture().story).unwrap()
    };
    assert_eq!(rest_in(6), rest_in(2));
    assert!(rest_in(30) < rest_in(2));
}

#[test]
fn the_shapes_of_an_item_have_different_identities() {
    for story in stories(130).iter().take(12) {
        let document = layout::tidied(story.instance.clone().into());
        for step in 0..story.steps.len() {
            for item in &standalone::figure(Diagram::Chart, &document, story, &scene_at(story, step)).items {
                assert_eq!(identities(&item.shapes).into_iter().collect::<HashSet<_>>().len(), item.shapes.len());
            }
        }
    }
}

#[test]
fn the_scale_of_the_bars_holds_still_through_each_chapter() {
    for story in stories(131) {
        for chapter in [Chapter::Releases, Chapter::Search, Chapter::DueDates] {
            let ruler = |step| {
                spans::ruler_of(&spans::figure(&story, &scene_at(&story, step), Attention::default(), viewport()))
            };
            let rulers: Vec<Figure> = story.chapter_steps(chapter).map(ruler).collect();
            assert!(rulers.iter().all(|ruler| ruler.items == rulers[0].items), "{chapter:?} of {:?}", story.instance);
        }
    }
}

#[test]
fn the_sets_grow_as_their_tasks_land_and_each_tau_is_marked_as_it_passes() {
    for story in stories(132) {
        let sets = &story.chain[0].sets;
        for step in story.chapter_steps(Chapter::Slots) {
            let scene = story.scene(Viewpoint { step, shows_sets_early: true, ..Viewpoint::default() });
            let time = scene.filled_time();
            for (task, &shown) in scene.known.set_of.iter().enumerate() {
                let set = sets.iter().position(|set| set.tasks.contains(&task));
                assert_eq!(shown, set.filter(|_| story.solution().completion(task) <= time));
            }
            let chart = scene_chart::figure(&story, &scene, Attention::default(), viewport());
            let count = |name: &str| {
                let with_role = shapes(&chart).filter(|shape| shape.role.is_some_and(|role| role.name == name));
                with_role.filter(|shape| matches!(shape.form, Form::Path(_))).count()
            };
            assert_eq!(count("bracket"), sets.iter().filter(|set| set.tau < time).count());
            assert_eq!(count("start"), sets.iter().filter(|set| set.tau == time).count());
        }
    }
}

#[test]
fn the_sets_paint_the_graph_and_the_chart_only_if_a_task_misses_its_date() {
    let is_coloured = |shape: &Shape| matches!(shape.fill, Some(Ink::Tint(_) | Ink::Wash(_) | Ink::Hue(_)));
    let stories = stories(133);
    for story in &stories {
        let scene = scene_at(story, story.last_step());
        for diagram in [Diagram::Graph, Diagram::Chart] {
            let figure = standalone::figure(diagram, &layout::tidied(story.instance.clone().into()), story, &scene);
            assert!(figure.items.iter().any(|item| matches!(item.subject, Subject::Task(_) | Subject::Placed { .. })));
            assert_eq!(shapes(&figure).any(is_coloured), story.has_delay());
        }
    }
    assert!(stories.iter().any(Story::has_delay) && !stories.iter().all(Story::has_delay));
}

#[test]
fn reordering_moves_as_few_shapes_as_possible() {
    assert_eq!(most_in_order(&[Some(3), None, Some(0), Some(1), Some(2)]), [false, false, true, true, true]);
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let places: Vec<_> = (0..random.usize(0..9)).map(|_| random.usize(0..9).checked_sub(1)).collect();
        let chosen = |is_chosen: &dyn Fn(usize) -> bool| -> Vec<_> {
            (0..places.len()).filter(|&shape| is_chosen(shape)).map(|shape| places[shape]).collect()
        };
        let rises = |chosen: &Vec<Option<usize>>| !chosen.contains(&None) && chosen.is_sorted_by(|a, b| a < b);
        let subsets = (0..1u32 << places.len()).map(|subset| chosen(&|shape| subset >> shape & 1 == 1));
        let most = subsets.filter(rises).map(|subset| subset.len()).max();

        let marks = most_in_order(&places);
        let found = chosen(&|shape| marks[shape]);
        assert!(rises(&found), "{places:?}");
        assert_eq!(Some(found.len()), most, "{places:?}");
    }
}
