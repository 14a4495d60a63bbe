//! Delimited tables as people save them.

use garey_johnson::formats::input::shown_table::{ColumnRole, DecimalMark, HeaderRow, ImportOptions, Setting};
use garey_johnson::formats::{Preview, read};

use super::expect::{assert_fails_with, assert_reads, outline, preview};

pub const CLEAN: &str =
    "id,release,due,predecessors\ntâche,0,3,\nmix well,1,-2,tâche\nbake,2,1200,\"tâche, mix well\"\n";
pub const CLEAN_OUTLINE: &str = "tâche(0,3) mix well(1,-2) bake(2,1200) | tâche>mix well tâche>bake mix well>bake";

fn separated_by(delimiter: &str) -> String {
    CLEAN.replace(',', delimiter).replace(&format!("{delimiter} "), ", ")
}

fn headed(header: &str) -> String {
    CLEAN.replace("id,release,due,predecessors", header)
}

#[test]
fn a_clean_table_needs_no_notes() {
    assert_reads(CLEAN, CLEAN_OUTLINE, &[]);
    assert_eq!(read(CLEAN.as_bytes()).unwrap().notes, []);
}

#[test]
fn a_table_reads_the_same_in_every_encoding() {
    let marked = format!("\u{FEFF}{}", separated_by("\t").replace('\n', "\r\n"));
    assert_reads(&marked, CLEAN_OUTLINE, &[]);
    assert_reads(marked.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(), CLEAN_OUTLINE, &[]);
    assert_reads(marked.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>(), CLEAN_OUTLINE, &[]);
    let french = headed("Tâche,Disponibilité,Échéance,Prédécesseurs");
    assert_reads(encoding_rs::WINDOWS_1252.encode(&french).0, CLEAN_OUTLINE, &["windows-1252", "“Tâche”"]);
    for (encoding, name) in
        [(encoding_rs::WINDOWS_1251, "подготовка данных"), (encoding_rs::SHIFT_JIS, "データの準備をする")]
    {
        let bytes = encoding.encode(&CLEAN.replace("tâche", name)).0.into_owned();
        assert_reads(bytes, &CLEAN_OUTLINE.replace("tâche", name), &[encoding.name()]);
    }
    assert_fails_with([b"\xEF\xBB\xBF", CLEAN.as_bytes(), b"caf\xE9,0,0,"].concat(), &["Line 5", "UTF-8"]);
}

#[test]
fn a_table_reads_the_same_in_every_layout() {
    for text in [
        separated_by(";"),
        separated_by("\t"),
        separated_by(" , ").replace(" , mix", ", mix"),
        separated_by(";").replace('"', ""),
        CLEAN.replace('"', ""),
        CLEAN.replace('\n', ",,\r"),
        CLEAN.replace('\n', "\n\n,,,\n  \n"),
        CLEAN.replace('\n', "\n,"),
        format!("sep=;\n{}", separated_by(";")),
        format!("\"sep=:\"\n{}", separated_by(":")),
        format!("Tasks, week 3\n\nAuthor:,Ada\n{CLEAN}"),
        format!("Task list;;;\n;Dates;;\n{}", separated_by(";")),
        format!("```csv\n{CLEAN}```\n"),
        format!("{CLEAN}Total,3,1201,\n# the end"),
        separated_by(" | ").replace('\n', " |\n| ").replacen('\n', "\n|---|:--:|---|---|\n", 1).replace("id", "| id"),
        CLEAN.replace("-2,tâche", "-2,TÂCHE"),
        "Nachfolger;Frist;Vorgang;Freigabe\nmix well, bake;3;tâche;0\nbake;-2;mix well;1\nkeine;1200;bake;2".into(),
    ] {
        let text = text.strip_suffix("\n,").map_or(text.clone(), |rest| format!(",{rest}"));
        assert_reads(text, CLEAN_OUTLINE, &[]);
    }
}

#[test]
fn common_column_headings_are_recognised() {
    for header in [
        "ID,RELEASE,DUE,PREDECESSORS",
        "Task name,Release time,Due date (days),Immediate predecessor(s)",
        "taskId,releaseTime,due_date,depends_on",
        "j,r_j,d_j,pred",
        "Job,$r_j$,dⱼ,Preds",
        "task,r,d,after",
        "Task,Release time r_j,Due date d_j,Dependencies",
        "Ta\u{302}che,Date de disponibilité,Date d'échéance,Tâches antérieures",
        "Aufgabe,Freigabezeit,Fälligkeit,Vorgaenger",
        "Actividad,Fecha de liberación,Fecha límite,Predecesoras",
    ] {
        assert_reads(headed(header), CLEAN_OUTLINE, &[]);
    }
}

#[test]
fn numbers_may_be_written_in_many_ways() {
    let due = |text: &str| format!("id;due\na;{text}");
    for text in [
        "-1200",
        "−1200",
        "-1200,00",
        "-1.200,0",
        "-1,200.00",
        "-1\u{A0}200",
        "-1'200",
        "(1200)",
        "1200-",
        "-1.2E+03",
        "－１２００",
    ] {
        assert_reads(due(text), "a(0,-1200) |", &[]);
    }
    for text in ["1,5", "0,001", "soon", "#N/A", "1 2", "12/03/2024", "3 days", "1e99", "2000000001"] {
        assert_fails_with(due(text), &["Line 2, column 2", "“a”"]);
    }
    assert_reads("id,release\na,\nb,1", "a b(1,0) |", &["Line 2", "taken as 0"]);
}

#[test]
fn lists_may_be_written_in_many_ways() {
    let listing = |list: &str| format!("Activity\tPredecessors\nA\t-\nB\tna\nC\tNone\nD\t{list}");
    for list in ["A,C", "A; C", "A C", "A and C", "A/C", "['A', 'C']", "A\tC", "\"A\nC\"", "a, c"] {
        assert_reads(listing(list), "A B C D | A>D C>D", &[]);
    }
    assert_reads(listing("A-C"), "A B C D | A>D C>D", &["Line 5", "not to give a range"]);
    assert_reads(listing("AC"), "A B C D | A>D C>D", &["each letter"]);
    assert_reads("id,pred\nA,\nB,\nAB,\nA-B,\nC,AB\nD,A-B", "A B AB A-B C D | AB>C A-B>D", &[]);
    assert_reads("id;pred 1;pred 2\n1;0;\n2;1.0;\n3;1,2;\n4;2,00;3FS", "1 2 3 4 | 1>2 1>3 2>3 2>4 3>4", &[]);
    assert_fails_with("id,pred\n1,\n2,\n3,12", &["Line 4, column 2", "“12”"]);
    assert_reads("id,pred\n1,\n2,\n3,2FS+1", "1 2 3 | 2>3", &["Line 4", "“2FS+1”, were dropped"]);
    assert_fails_with("id,pred\n1,\n2,\n3,1.2", &["“1.2”"]);
}

#[test]
fn columns_are_recognised_by_their_content() {
    assert_reads("No,Task,Predecessors\n1,x,\n2,y,1", "1 2 | 1>2", &["“Task” was ignored"]);
    assert_reads("ID,Name,Predecessors\n1,x,\n2,y,x", "x y | x>y", &[]);
    assert_reads(
        "Start,2,\nR,3,Start\nD,1,R\nEnd,1,R,D",
        "Start R D End | Start>R R>D R>End D>End",
        &["No header", "durations"],
    );
    assert_reads(
        "Zadanie,Czas,Poprzedniki\nA,2,-\nB,3,A",
        "A B | A>B",
        &["taken as the header", "“Poprzedniki” names earlier"],
    );
    assert_reads("id,Number of predecessors,preds\n1,0,\n2,0,\n3,1,2", "1 2 3 | 2>3", &[]);
    assert_reads("source,target\na,b\na,c\nd,", "a b c d | a>b a>c", &[]);
    assert_reads("My plan\n\nA,2,\nB,3,A", "A B | A>B", &["Line 3", "below a title"]);
    assert_reads("A\nB,3,A\nC,1,B", "A B C | A>B B>C", &[]);
    assert_reads("2,-,A\n3,A,B\n1,B,C", "A B C | A>B B>C", &["“Column 3” was taken as the tasks"]);
    assert_reads("task\na\nb", "a b |", &["no arcs"]);
    assert_reads("id,due\na,1\nb,2\nTotal,9", "a(0,1) b(0,2) Total(0,9) |", &["taken as a task"]);
    assert_reads("id,due\na,1\nPrinted on Monday", "a(0,1) Printed on Monday(0,3) |", &["Line 3", "stands alone"]);
    assert_eq!(read(b"m = 2\nid,due\na,1").unwrap().document.instance.processors(), 2);
}

#[test]
fn an_ambiguous_table_raises_a_question_that_an_option_resolves() {
    use ColumnRole::*;
    let roles = |roles: &[ColumnRole]| ImportOptions { roles: Some(roles.into()), ..ImportOptions::default() };
    let decimal = |mark| ImportOptions { decimal: Some(mark), ..ImportOptions::default() };
    let spaces = ImportOptions { delimiter: Some(' '), ..ImportOptions::default() };
    for (text, setting, answer, expected) in [
        ("id;due\na;3,000", Setting::Decimal, decimal(DecimalMark::Comma), "a(0,3) |"),
        ("id;due\na;3,000", Setting::Decimal, decimal(DecimalMark::Point), "a(0,3000) |"),
        ("a,0,3,\nb,1,2,a", Setting::Roles, roles(&[Id, Release, Due, Predecessors]), "a(0,3) b(1,2) | a>b"),
        ("a,b\nb,", Setting::Roles, roles(&[Id, Successors]), "a b | a>b"),
        ("a,b\na,c", Setting::Format, roles(&[From, To]), "a b c | a>b a>c"),
        ("id,foo\n1,\n2,1", Setting::Roles, roles(&[Id, Predecessors]), "1 2 | 1>2"),
        ("id,start,end\na,1,2", Setting::Roles, roles(&[Id, Ignored, Due]), "a(0,2) |"),
        ("id,due,deadline\na,1,2", Setting::Roles, roles(&[Id, Due]), "a(0,1) |"),
        ("id,pred,due\n1,,5\n2,,5\n3,1,2,5", Setting::Roles, roles(&[Id]), "1 2 3 |"),
        ("id,processors\na,1\nb,2", Setting::Roles, roles(&[Id]), "a b |"),
    ] {
        assert_eq!(preview(text, &ImportOptions::default()).outcome.unwrap_err().setting, Some(setting), "{text}");
        assert!(read(text.as_bytes()).is_err());
        assert_eq!(outline(&preview(text, &answer).outcome.unwrap()), expected);
    }
    assert_eq!(outline(&preview("id  due\n a   3 \n\"b c\" 4", &spaces).outcome.unwrap()), "a(0,3) b c(0,4) |");
}

#[test]
fn a_preview_shows_the_interpretation_and_survives_serialisation() {
    let shown = preview("Plan\n\nTask;Cost;Start\na;5;1\nb", &ImportOptions::default());
    let Preview { table: Some(table), encoding: Some(encoding), sheet: None, .. } = &shown else { panic!() };
    assert_eq!((table.header, table.row_count, table.top_rows.len()), (HeaderRow::Row(3), 2, 4));
    assert_eq!(table.headings, ["Task", "Cost", "Start"].map(Into::into));
    assert_eq!(table.roles, [ColumnRole::Id, ColumnRole::Ignored, ColumnRole::Release]);
    assert_eq!((table.rows[1].number, &table.rows[1].cells[..]), (5, &["b", "", ""].map(String::from)[..]));
    let delimiter = table.delimiter.as_ref().unwrap();
    assert_eq!((delimiter.current, encoding.current.as_str()), (';', "UTF-8"));
    for name in &encoding.alternatives {
        let options = ImportOptions { encoding: Some(name.clone()), delimiter: Some(','), ..ImportOptions::default() };
        assert_eq!(&preview("id,due", &options).encoding.unwrap().current, name);
    }
    for sent in [shown.clone(), preview(CLEAN, &ImportOptions::default())] {
        assert_eq!(serde_json::from_str::<Preview>(&serde_json::to_string(&sent).unwrap()).unwrap(), sent);
    }
}

#[test]
fn an_error_in_a_table_names_its_cell() {
    assert_fails_with("id,notes,due\na,\"two\nlines\",1\na,,2", &["Line 4, column 1", "named “a”"]);
    assert_fails_with("id,due\na,1\n,2", &["Line 3, column 1", "no name"]);
    assert_fails_with("id,pred\na,\nb,\"a, z\"", &["Line 3, column 2", "“z”"]);
    assert_fails_with("id,notes\na,\"open\nb,\nc,", &["Line 2", "not closed"]);
    assert_fails_with("id,notes\na,\"open\nb,\nc,\"shut\"", &["Line 2", "not closed"]);
    assert_fails_with("id,release\na,-1", &["Line 2, column 2", "from 0"]);
    assert_fails_with("id,pred\na,b\nb,a", &["a → b → a"]);
    assert_fails_with("release,due,predecessors\n0,1,\n0,2,a", &["No column", "names the tasks"]);
    assert_fails_with(format!("id,due\na{}1", ",".repeat(1000)), &["Line 2", "1000 columns"]);
    assert_fails_with(
        (0..20_001).fold(String::from("id,due\n"), |text, k| text + &format!("t{k},1\n")),
        &["20,000 tasks"],
    );
}

#[test]
fn a_task_without_a_due_date_never_sets_the_lateness() {
    let mut rng = fastrand::Rng::with_seed(25);
    for _ in 0..300 {
        let is_dated: Vec<bool> = (0..rng.usize(2..12)).map(|task| task == 0 || rng.bool()).collect();
        let mut table = format!("m = {}\nid,release,due,pred\n", rng.usize(1..4));
        for (task, &is_dated) in is_dated.iter().enumerate() {
            let due = if is_dated { rng.i64(-20..20).to_string() } else { String::new() };
            let before = if task > 0 && rng.bool() { format!("t{}", rng.usize(..task)) } else { String::new() };
            table += &format!("t{task},{},{due},{before}\n", rng.u8(..30));
        }
        let instance = read(table.as_bytes()).unwrap().document.instance;
        let schedule = garey_johnson::solve(&instance).unwrap().schedule;
        let lmax = schedule.lmax(&instance).unwrap();
        for task in (0..is_dated.len()).filter(|&task| !is_dated[task]) {
            assert!(schedule.completion()[task] - instance.tasks()[task].due < lmax, "{table}");
        }
    }
}
