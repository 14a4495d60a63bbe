//! Tests every form of link, both intact and damaged.

use garey_johnson::formats::link::{Mode, View, fragment};
use garey_johnson::formats::{examples, read};
use garey_johnson::model::Position;
use garey_johnson::model::{Document, Point};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use crate::cases::step_number;
use crate::cases::{assorted, document};
use crate::files::{AWKWARD_NAMES, assert_error};

const BASE: &str = "https://example.org/course/gj/";

fn shared(document: &Document) -> String {
    format!("{BASE}#{}", fragment(document, &View::default()))
}

fn encoded(text: &str) -> String {
    utf8_percent_encode(text, NON_ALPHANUMERIC).to_string()
}

#[test]
fn shared_links_round_trip_and_use_only_letters_and_digits() {
    let documents = assorted(20, 200).into_iter().map(Into::into);
    for original in documents.chain([document(AWKWARD_NAMES), document(r#"{"tasks": []}"#)]) {
        let link = shared(&original);
        assert!(link.split_once("#g=").unwrap().1.bytes().all(|byte| byte.is_ascii_alphanumeric()));
        assert_eq!(document(&link), original);
    }
}

#[test]
fn the_view_round_trips_after_a_hash_or_a_question_mark() {
    let view = View {
        at: Position::named("lemma-5.no-cycle"),
        proofs: true,
        mode: Mode::Present,
        practice: true,
        origin: Some(4),
        ..View::default()
    };
    let parameters = fragment(&document(AWKWARD_NAMES), &view);
    for separator in ['#', '?'] {
        assert_eq!(read(format!("{BASE}{separator}{parameters}").as_bytes()).unwrap().view, view);
    }
    let mixed = read(b"?example=five-sets&step=2#step=end&mode=loud").unwrap();
    assert_eq!((mixed.view.at, mixed.notes.len()), (Some(Position::End), 1));
}

#[test]
fn json_links_open_however_they_were_encoded() {
    let strict = encoded(AWKWARD_NAMES);
    let loose = strict.replace("%3A", ":").replace("%2B", "+").replace("%2C", ",");
    for value in [strict.replace("%20", "+"), strict, loose] {
        assert_eq!(document(&format!("{BASE}#json={value}&step=end")), document(AWKWARD_NAMES));
        assert_eq!(document(&format!("{BASE}?json={value}")), document(AWKWARD_NAMES));
    }
}

#[test]
fn mangled_links_open() {
    let original = document(AWKWARD_NAMES);
    for link in [shared(&original), format!("{BASE}#json={}", encoded(AWKWARD_NAMES))] {
        let (head, tail) = link.split_at(70);
        for mangled in [
            link.replace('#', "%23"),
            format!("{BASE}%23{}", encoded(link.split_once('#').unwrap().1)),
            link.replace('=', "%3D"),
            format!("{link}&step=end").replace('=', "%3d").replace('&', "%26"),
            format!("{BASE}#{}", encoded(link.split_once('#').unwrap().1)),
            format!("{BASE}?{}", encoded(link.split_once('#').unwrap().1)),
            format!("[my graph]({link})"),
            format!("<{link}>"),
            format!(" {link}.\n"),
            format!("{head}\r\n{tail}"),
            format!("{link}&amp;step=end"),
        ] {
            assert_eq!(document(&mangled), original, "{mangled}");
        }
    }
}

#[test]
fn escaped_separators_keep_the_view_and_leave_texts_unchanged() {
    for link in ["#example%3Dchain%26step%3D2", "#example%3Dchain&step%3D2", "#example=chain&step%3d2"] {
        let import = read(link.as_bytes()).unwrap();
        assert_eq!(import.document, examples::open("chain").unwrap(), "{link}");
        assert_eq!((import.view.at, import.notes.len()), (step_number(2, 0), 0), "{link}");
    }
    let file = encoded(r#"{"title": "50%25 &step=1 + more", "tasks": []}"#);
    for link in [format!("#json={file}"), format!("#json%3D{file}"), format!("#json%3D{}", encoded(&file))] {
        let import = read(link.as_bytes()).unwrap();
        assert_eq!((&*import.document.title, import.view.at), ("50%25 &step=1 + more", None), "{link}");
    }
}

#[test]
fn a_fragment_that_is_not_understood_is_named() {
    assert_error(format!("{BASE}#exmaple=chain"), &["“exmaple=chain”"]);
    assert_error(format!("{BASE}#step=3&week%207"), &["“week 7”"]);
    let notes = |link: &str| read(link.as_bytes()).unwrap().notes.iter().map(ToString::to_string).collect::<Vec<_>>();
    assert_eq!(notes("#example=chain&stpe=3"), ["The link's “stpe=3” was not understood and was ignored."]);
    assert_eq!(notes("?utm_source=mail#example=chain&lang=fr&."), [""; 0]);
}

#[test]
fn a_truncated_link_is_reported_as_cut_short() {
    let json = format!("{BASE}#json={}", encoded(AWKWARD_NAMES));
    for link in [shared(&document(AWKWARD_NAMES)), json, format!("{BASE}#example=three-sets")] {
        (BASE.len()..link.len()).for_each(|length| assert_error(&link[..length], &["cut short"]));
    }
}

#[test]
fn a_changed_character_never_gives_another_instance() {
    let link = shared(&examples::open("three-sets").unwrap());
    for at in BASE.len() + 4..link.len() {
        let mut changed = link.clone().into_bytes();
        changed[at] = if changed[at] == b'7' { b'8' } else { b'7' };
        assert_error(changed, &["The link"]);
    }
    assert_error(link.replace("#g=1", "#g=2"), &["version 2"]);
    assert_error("#example=nope", &["“nope”", "three-sets"]);
}

#[test]
fn twenty_tasks_with_positions_fit_in_400_characters() {
    let mut rng = fastrand::Rng::with_seed(21);
    let tasks = (1..=20).map(|k| garey_johnson::Task::new(format!("T{k}"), rng.i64(0..10), rng.i64(0..20))).collect();
    let arcs =
        (0..30).map(|_| rng.usize(1..20)).collect::<Vec<_>>().into_iter().map(|to| (rng.usize(..to), to)).collect();
    let positions = (0..20).map(|_| Some(Point { x: rng.i32(0..900), y: rng.i32(0..600) })).collect();
    let instance = garey_johnson::Instance::new(3, tasks, arcs).unwrap();
    let link = shared(&Document::new("Exercise 3, week 5".into(), instance, positions).unwrap());
    assert!(link.len() < 400, "{}", link.len());
}
