//! A class's receipts, good and bad.

use garey_johnson::formats::homework::submission::Submission;
use garey_johnson::formats::homework::{exercise, receipt};
use garey_johnson::homework::{Class, mark};
use garey_johnson::story::practice::Response;

use super::files::GIVEN;
use super::{read, receipt_link};

fn mark_text(exercise: Option<&str>, text: &str) -> Class {
    mark(exercise.map(read), &[Submission::pasted(text)], &mut |_| {}).unwrap()
}

#[test]
fn damaged_and_foreign_receipts_are_named_and_the_rest_are_marked() {
    let cut = receipt_link(GIVEN, "Cut", &[]);
    let lines = [
        receipt_link(&GIVEN.replace("Two", "Other"), "Foreign", &[]),
        format!("Here is mine: <{}>.", receipt_link(GIVEN, "Ada", &[2])),
        cut[..cut.len() - 30].to_owned(),
        receipt_link(GIVEN, "Bo", &[1, 2]),
        receipt_link(&GIVEN.replace("\"processors\": 1", "\"processors\": 2"), "Easier", &[]),
        "https://example.org/#example=chain".to_owned(),
    ];
    for exercise in [Some(GIVEN), None] {
        let marks = mark_text(exercise, &lines.join("\n")).marks();
        assert_eq!(
            marks.csv,
            "student,score,out of,releases,slots,source\nAda,2,3,1,1,Pasted text\nBo,1,3,0,1,Pasted text\n"
        );
        let problems: Vec<String> = marks.problems.iter().map(ToString::to_string).collect();
        let expected = ["line 3 (Cut)", "line 6: not", "line 1 (Foreign): not marked. It answers another", "(Easier)"];
        assert_eq!(problems.len(), expected.len());
        assert!(problems.iter().zip(expected).all(|(problem, part)| problem.contains(part)), "{problems:?}");
        assert_eq!(marks.missed[0].to_string(), "The tasks of a slot (question 2): missed by 2 of 2");
        assert_eq!(marks.missed.len(), 2);
    }
}

fn mark_file(text: &str) -> Class {
    mark(None, &[Submission::of_text("mail.eml", text)], &mut |_| {}).unwrap()
}

#[test]
fn exercise_links_among_the_receipts_are_reported_and_the_receipts_are_still_marked() {
    let receipts = [receipt_link(GIVEN, "Ada", &[]), receipt_link(GIVEN, "Bo", &[])];
    let other = GIVEN.replace("Two", "Other");
    for link in [exercise::fragment(GIVEN, "Cy"), exercise::fragment(&other, "Cy"), exercise::fragment(&other, "")] {
        for index in 0..=receipts.len() {
            let mut lines = receipts.to_vec();
            lines.insert(index, format!("https://example.org/#{link}"));
            for class in [mark_text(None, &lines.join("\n")), mark_file(&lines.join("\n"))] {
                assert_eq!((class.marked.len(), class.refused.len()), (2, 1));
                let problem = class.refused[0].to_string();
                assert!(problem.contains(&format!("line {}", index + 1)) && problem.contains("not a receipt"));
            }
        }
    }
}

#[test]
fn the_lecturers_link_selects_the_exercise_when_receipts_answer_several() {
    let mine = GIVEN.replace("Two", "Mine");
    let lines = [
        format!("#{}", exercise::fragment(&mine, "")),
        receipt_link(GIVEN, "Ada", &[]),
        receipt_link(GIVEN, "Bo", &[]),
        receipt_link(&mine, "Cy", &[]),
    ];
    let class = mark_text(None, &lines.join("\n"));
    assert_eq!((class.marked.len(), class.refused.len()), (1, 2));
    assert!(class.marks().exercise.unwrap().to_string().contains("Mine"));
}

#[test]
fn copies_of_one_receipt_count_once() {
    let link = receipt_link(GIVEN, "Ada", &[1]);
    let marks = mark_file(&format!("<a href=\"{link}\">{link}</a>\n{link}")).marks();
    assert_eq!((marks.rows.len(), marks.problems.len()), (1, 0));
    assert!(marks.missed[0].to_string().ends_with("missed by 1 of 1"));
}

#[test]
fn a_full_class_is_marked_even_if_each_receipt_appears_twice() {
    let file = exercise::write(&read(GIVEN));
    let links = (0..1000).map(|student| receipt::fragment(&file, &student.to_string(), &[]));
    let class = mark_file(&links.map(|link| format!("#{link} #{link}\n")).collect::<String>());
    assert_eq!((class.marked.len(), class.refused.len()), (1000, 0));
}

#[test]
fn a_mail_is_reported_only_if_it_has_no_receipt() {
    let signature = "-- \nhttps://example.org/~ada?student=1&g=2 <https://example.org/privacy#top>";
    let quoted = format!("> Your homework is at https://example.org/#{}", exercise::fragment(GIVEN, ""));
    let class = mark_file(&format!("{}\n{signature}\n{quoted}", receipt_link(GIVEN, "Ada", &[])));
    assert_eq!((class.marked.len(), class.refused.len()), (1, 0));
    let problems: Vec<String> = mark_file(signature).refused.iter().map(ToString::to_string).collect();
    assert_eq!(problems, ["mail.eml: not marked. There is no receipt in it."]);
}

#[test]
fn the_lecturer_may_paste_their_link_first_but_a_student_may_not_hand_it_in() {
    let own = format!("#{}", exercise::fragment(GIVEN, ""));
    let class = mark_text(Some(GIVEN), &format!("{own}\n{}\n{own}", receipt_link(GIVEN, "Ada", &[])));
    assert_eq!((class.marked.len(), class.refused.len()), (1, 1));
    assert!(class.refused[0].to_string().contains("line 3"));
}

#[test]
fn a_link_wrapped_and_quoted_by_a_mail_program_is_reassembled() {
    let link: Vec<char> = receipt_link(GIVEN, "Ada", &[]).chars().collect();
    let wrapped: String = link.chunks(72).map(|line| format!("> {}\n", String::from_iter(line))).collect();
    let class = mark_text(Some(GIVEN), &format!("{wrapped}> Regards\n{}", receipt_link(GIVEN, "ada", &[1])));
    assert_eq!((class.marked.len(), class.refused.len(), class.warnings.len()), (2, 0, 1));
}

#[test]
fn a_link_inside_a_mail_filters_link_is_found() {
    let escaped = receipt_link(GIVEN, "Ada", &[]).replace('#', "%23").replace('=', "%3D").replace('&', "%26");
    assert_eq!(mark_text(None, &format!("https://example.org/?url={escaped}&data=1")).marked.len(), 1);
}

#[test]
fn answers_of_the_wrong_form_are_wrong_and_too_many_are_refused() {
    let class = |answers: &[_]| mark_text(None, &receipt::write(GIVEN, "Ada", answers));
    let odd = [Response::Tasks(vec![0]), Response::Tasks(vec![4_000_000_000]), Response::Number(i64::MIN)].map(Some);
    assert_eq!(class(&odd).marked[0].marks, [false; 3]);
    assert_eq!(class(&[Some(Response::Number(1))]).marked[0].marks, [true, false, false]);
    assert!(class(&[None, None, None, None]).refused[0].to_string().contains("4 answers for 3 questions"));
}

#[test]
fn a_student_name_cannot_run_as_a_spreadsheet_formula() {
    let names = ["=1+1", "@x", "+1", "-2", "a;=1", "\t=\"x\",y", "O'Brien"];
    let links = names.map(|name| receipt_link(GIVEN, name, &[]));
    let table = mark_text(None, &links.join("\n")).csv();
    let rows = csv::Reader::from_reader(table.as_bytes()).into_records();
    let read_back: Vec<String> = rows.map(|row| row.unwrap()[0].to_owned()).collect();
    assert_eq!(read_back, ["'=1+1", "'@x", "'+1", "'-2", "a;=1", "'=\"x\",y", "O'Brien"]);
    assert!(table.contains("\"a;=1\""));
}

#[test]
fn too_many_receipts_are_refused_at_once() {
    let text = "#gj=1\n".repeat(5000);
    let error = mark(None, &[Submission::pasted(text)], &mut |_| {}).err().unwrap();
    assert!(error.to_string().contains("At most 1000"));
}
