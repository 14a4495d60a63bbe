//! The pictures of slides, at every step of every example. tests/browser/slides.spec.js checks the sentences.

use garey_johnson::draw::{Form, Region, Size, Subject};
use garey_johnson::formats::examples;
use garey_johnson::formats::link::View;
use garey_johnson::model::{Document, Rule, RuleChoice};
use garey_johnson::slides::{self, Detail, PictureKind, Slide, SlideLayout, SlidePicture, Solved};
use garey_johnson::text::Language;

const SCREENS: [Size; 2] = [Size { width: 1280.0, height: 720.0 }, Size { width: 1024.0, height: 768.0 }];
const MAX_TASKS: usize = 16;
const MIN_LABEL_PIXELS: f64 = 18.0;

fn small_examples() -> Vec<Document> {
    let all = examples::names().map(|name| examples::open(name).unwrap());
    all.filter(|document| document.instance.tasks().len() <= MAX_TASKS).collect()
}

fn slides_of(document: &Document, rule: Rule) -> Vec<Slide> {
    let view = View { proofs: true, rules: RuleChoice { rule, versus: None }, ..View::default() };
    slides::of_instance(document, &view, Detail::EveryStep).unwrap()
}

fn pictures_at(solved: &Solved, step: usize, screen: Size) -> Vec<SlidePicture> {
    solved.slide(&solved.scene(step)).pictures(SlideLayout::new(screen).pictures)
}

/// Describes what is wrong with a picture, if anything.
fn fault_of(picture: &SlidePicture, screen: Size) -> Option<String> {
    const ROUNDING: f64 = 0.5;
    let zoom = SlideLayout::new(screen).zoom * picture.scale;
    let size = picture.size();
    if size.width > picture.area.width() + ROUNDING || size.height > picture.area.height() + ROUNDING {
        return Some("it is larger than its area".to_owned());
    }
    for item in &picture.figure.items {
        for shape in &item.shapes {
            let Form::Text { at, size, runs, .. } = &shape.form else { continue };
            let text: String = runs.iter().map(|run| run.text.as_str()).collect();
            if size * zoom < MIN_LABEL_PIXELS {
                return Some(format!("“{text}” has {:.1} pixels", size * zoom));
            }
            if !picture.figure.bounds.contains(*at + item.at) {
                return Some(format!("“{text}” is cut off"));
            }
        }
    }
    None
}

#[test]
fn every_label_is_legible_and_in_view_with_up_to_sixteen_tasks() {
    let mut faults = Vec::new();
    let mut picture_count = 0;
    for (language, rule) in [(Language::French, Rule::GareyJohnson)]
        .into_iter()
        .chain(Rule::AUTOMATIC.map(|rule| (Language::English, rule)))
    {
        language.make_current();
        for document in small_examples() {
            for slide in slides_of(&document, rule) {
                let Slide::Step { solved, step } = slide else { panic!("an instance has only steps") };
                for screen in SCREENS {
                    for picture in pictures_at(&solved, step, screen) {
                        let name = solved.story.step_name(step);
                        let case =
                            format!("{}, {rule:?}, {name}, {}, {:?}", document.title, screen.width, picture.kind);
                        faults.extend(fault_of(&picture, screen).map(|fault| format!("{case}: {fault}")));
                        picture_count += 1;
                    }
                }
            }
        }
    }
    assert!(faults.is_empty(), "{} of {picture_count} pictures:\n{}", faults.len(), faults.join("\n"));
    assert!(picture_count > 5000);
}

#[test]
fn the_pictures_hold_still_while_the_slots_fill() {
    for document in small_examples() {
        let mut layouts: Vec<Vec<(PictureKind, Region)>> = Vec::new();
        for slide in slides_of(&document, Rule::GareyJohnson) {
            let Slide::Step { solved, step } = slide else { panic!("an instance has only steps") };
            if solved.story.step_name(step).starts_with("slot.") {
                let pictures = pictures_at(&solved, step, SCREENS[0]);
                layouts.push(pictures.iter().map(|picture| (picture.kind, picture.area)).collect());
            }
        }
        assert!(layouts.len() > 1 && layouts.iter().all(|layout| *layout == layouts[0]), "{}", document.title);
    }
}

#[test]
fn a_theorem_has_its_slide_to_itself_and_a_slot_shows_its_tasks() {
    let solved = Solved::new(&examples::open("worked-example").unwrap(), &View::default()).unwrap();
    let pictures = |name: &str| pictures_at(&solved, crate::cases::named(&solved.story, name), SCREENS[0]);
    assert!(pictures("theorem-1").is_empty());
    let chart = pictures("slot.2").pop().unwrap();
    assert_eq!(chart.kind, PictureKind::Chart);
    let placed = chart.figure.items.iter().filter(|item| matches!(item.subject, Subject::Placed { slot: 2, .. }));
    assert_eq!(placed.count(), solved.story.solution().schedule.tasks_in(2).len());
}
