//! A page to print: the instance with blanks to fill in, and its solution on a sheet of its own.

use crate::figure::graph::{Drawing, Geometry};
use crate::figure::still::{self, Part};
use crate::figure::svg::{self, escape};
use crate::figure::{Figure, Level, Run};
use crate::formats::link;
use crate::model::Document;
use crate::story::Chapter;
use crate::story::{Step, Story, Viewpoint};
use crate::text::{Message, msg, number};

const STYLE: &str = "body{max-width:48rem;margin:1.5rem auto;padding:0 1rem;color:#000;background:#fff;font:10.5pt/1.4 Inter,Helvetica,Arial,sans-serif}\
    h1{font-size:15pt}i{font:italic 1.12em 'STIX Two Text','Times New Roman',serif}li{margin:.2rem 0}\
    svg{display:block;max-width:100%;height:auto;max-height:5.2cm;margin:.3rem auto}.beside{display:flex;gap:1rem;align-items:center}\
    .beside svg{flex:1;min-width:0;max-height:8.5cm}table{border-collapse:collapse}\
    td,th{min-width:1.9rem;padding:0 .3rem;border:1px solid #888;text-align:center;overflow-wrap:anywhere}\
    ol:first-of-type li:nth-child(n+3){margin-bottom:1.6cm}.solution{break-before:page}.solution~ol{font-size:9.5pt}\
    .solution~svg{max-height:4cm}.solution~.beside svg{max-height:6.5cm}@page{margin:1.5cm}@media print{body{margin:0}}";

fn html(text: &Message) -> String {
    let runs = Run::all(text).into_iter().map(|run| {
        let level = match run.level {
            Level::Base => None,
            Level::Sub => Some("sub"),
            Level::Super => Some("sup"),
        };
        let tags = [run.is_symbol.then_some("i"), run.is_bold.then_some("b"), level];
        tags.into_iter().flatten().fold(escape(&run.text), |inner, tag| format!("<{tag}>{inner}</{tag}>"))
    });
    runs.collect()
}

fn table(story: &Story, is_filled: bool) -> String {
    let solution = story.solution();
    let columns = [
        "table.column.name",
        "table.column.release",
        "table.column.due",
        "worksheet.pushed",
        "table.column.modified",
        "table.column.slot",
    ];
    let heads: String = columns.iter().map(|key| format!("<th>{}</th>", html(&msg!(key)))).collect();
    let rows = story.instance.tasks().iter().enumerate().map(|(index, task)| {
        let answers = [solution.effective_release[index], solution.modified_due[index], solution.completion(index)];
        let cells =
            [task.release, task.due].map(Some).into_iter().chain(answers.map(|answer| is_filled.then_some(answer)));
        let cells: String = cells.map(|value| format!("<td>{}</td>", value.map(number).unwrap_or_default())).collect();
        format!("<tr><th>{}</th>{cells}</tr>\n", escape(&task.id))
    });
    format!("<table><tr>{heads}</tr>\n{}</table>", rows.collect::<String>())
}

pub fn write(document: &Document, story: &Story, title: &str, link: &str) -> String {
    const MOST_REDUCTIONS_TOLD: usize = 40;
    let scene = |step: usize| story.scene(Viewpoint { step, ..Viewpoint::default() });
    let picture = |figure: Figure| svg::write(&figure, &story.instance, title, "");
    let part = |part: Part, step: usize| picture(still::figure(part, document, story, &scene(step)));
    let list = |lines: Vec<Message>| {
        format!("<ol>{}</ol>", lines.iter().map(|line| format!("<li>{}</li>\n", html(line))).collect::<String>())
    };
    let (solution, last) = (story.solution(), story.last_step());
    let questions = (1..=5).map(|question| msg!(&format!("worksheet.question.{question}"), delta = solution.delta));
    let captions = |wanted: fn(&Step) -> bool| {
        let steps = (0..last).filter(|&step| wanted(&story.steps[step])).take(MOST_REDUCTIONS_TOLD);
        steps.map(|step| scene(step).caption).fold(Message::default(), Message::then)
    };
    let answers = vec![
        captions(|step| matches!(step, Step::ReleasesDone)),
        captions(|step| matches!(step, Step::Reduce(_))).then(captions(|step| matches!(step, Step::Consistent))),
        msg!("deck.list", tasks = Message::list(solution.list.iter().map(|&task| story.name(task)), 200)),
        captions(|step| matches!(step, Step::Lateness)),
        captions(|step| matches!(step, Step::ByRelease)),
    ];
    let sheet = [
        format!("<h1>{}</h1><p>{}</p>", escape(title), html(&scene(0).caption)),
        format!(
            "<div class=\"beside\">{}{}</div>",
            picture(Drawing::still(Geometry::of(document), None).figure()),
            table(story, false)
        ),
        list(questions.collect()),
        part(Part::Chart, story.chapter_steps(Chapter::List).start),
        format!("<h1 class=\"solution\">{}</h1>", html(&msg!("worksheet.solution", title = title))),
        format!("<div class=\"beside\">{}{}</div>", part(Part::Graph, last), table(story, true)),
        list(answers),
        part(Part::Chart, last),
        part(Part::Sets, last),
        format!("<p><a href=\"{}\">{}</a></p>", escape(link), html(&msg!("worksheet.link"))),
    ];
    let head = format!(
        "<meta charset=\"utf-8\"><meta name=\"description\" content=\"{}\"><title>{}</title>",
        escape(&link::label(link)),
        escape(title)
    );
    format!("<!doctype html>\n<html lang=\"en\">{head}<style>{STYLE}</style>\n{}\n</html>\n", sheet.join("\n"))
}
