//! A page to print: the instance with blanks to fill in, and its solution on a sheet of its own.

use crate::draw::svg::{self, escape};
use crate::draw::{Figure, Level, Run};
use crate::figure::graph::{Drawing, Geometry};
use crate::figure::standalone::{self, Diagram};
use crate::formats::link;
use crate::model::Document;
use crate::story::{Chapter, Scene, Step, Story, Viewpoint};
use crate::text::{Language, Message, msg, number};

const STYLE_SHEET: &str = include_str!("worksheet.css");
const MOST_CAPTIONS_IN_AN_ANSWER: usize = 40;
const MOST_TASKS_LISTED: usize = 200;

pub fn write(document: &Document, story: &Story, title: &str, link: &str) -> String {
    let worksheet = Worksheet { document, story, title };
    let description = escape(&link::label(link));
    let title = escape(title);
    let style: String = STYLE_SHEET.lines().map(str::trim).collect();
    let questions = worksheet.question_sheet();
    let solution = worksheet.solution_sheet();
    let link = format!("<a href=\"{}\">{}</a>", escape(link), html(&msg!("worksheet.link")));
    let language = Language::current().code();
    format!(
        "<!doctype html>\n\
         <html lang=\"{language}\"><meta charset=\"utf-8\"><meta name=\"description\" content=\"{description}\">\
         <title>{title}</title><style>{style}</style>\n\
         {questions}\n\
         {solution}\n\
         <p>{link}</p>\n\
         </html>\n"
    )
}

struct Worksheet<'a> {
    document: &'a Document,
    story: &'a Story,
    title: &'a str,
}

impl Worksheet<'_> {
    fn question_sheet(&self) -> String {
        let graph = Drawing::whole(Geometry::of(self.document), None).figure();
        let with_empty_chart = self.story.chapter_steps(Chapter::List).start;
        let questions = [
            msg!("worksheet.question.1"),
            msg!("worksheet.question.2", delta = self.story.solution().delta),
            msg!("worksheet.question.3"),
            msg!("worksheet.question.4"),
            msg!("worksheet.question.5"),
        ];
        let blocks = [
            format!("<h1>{}</h1><p>{}</p>", escape(self.title), html(&self.scene(0).caption)),
            side_by_side(&self.picture(&graph), &table(self.story, false)),
            numbered_list(&questions),
            self.diagram(Diagram::Chart, with_empty_chart),
        ];
        blocks.join("\n")
    }

    fn solution_sheet(&self) -> String {
        let story = self.story;
        let last = story.last_step();
        let list = story.solution().list.iter().map(|&task| story.name(task));
        let reductions = self.captions(|step| matches!(step, Step::Reduce(_)));
        let answers = [
            self.captions(|step| matches!(step, Step::ReleasesDone)),
            reductions.then(self.captions(|step| matches!(step, Step::Consistent))),
            msg!("deck.list", tasks = Message::list(list, MOST_TASKS_LISTED)),
            self.captions(|step| matches!(step, Step::Lateness)),
            self.captions(|step| matches!(step, Step::ByRelease)),
        ];
        let blocks = [
            format!("<h1 class=\"solution\">{}</h1>", html(&msg!("worksheet.solution", title = self.title))),
            side_by_side(&self.diagram(Diagram::Graph, last), &table(story, true)),
            numbered_list(&answers),
            self.diagram(Diagram::Chart, last),
            self.diagram(Diagram::Sets, last),
        ];
        blocks.join("\n")
    }

    fn scene(&self, step: usize) -> Scene {
        self.story.scene(Viewpoint { step, ..Viewpoint::default() })
    }

    /// The captions of the wanted steps, one after another.
    fn captions(&self, is_wanted: fn(&Step) -> bool) -> Message {
        let steps = (0..self.story.last_step()).filter(|&step| is_wanted(&self.story.steps[step]));
        let captions = steps.take(MOST_CAPTIONS_IN_AN_ANSWER).map(|step| self.scene(step).caption);
        captions.fold(Message::default(), Message::then)
    }

    fn diagram(&self, diagram: Diagram, step: usize) -> String {
        self.picture(&standalone::figure(diagram, self.document, self.story, &self.scene(step)))
    }

    fn picture(&self, figure: &Figure) -> String {
        let names: Vec<&str> = self.story.instance.tasks().iter().map(|task| task.id.as_str()).collect();
        svg::write(figure, &names, self.title, "")
    }
}

fn table(story: &Story, shows_answers: bool) -> String {
    let solution = story.solution();
    let headings = [
        msg!("table.column.name"),
        msg!("table.column.release"),
        msg!("table.column.due"),
        msg!("worksheet.pushed"),
        msg!("table.column.modified"),
        msg!("table.column.slot"),
    ];
    let headings: String = headings.iter().map(|heading| element("th", &html(heading))).collect();
    let mut rows = element("tr", &headings) + "\n";
    for (task, given) in story.instance.tasks().iter().enumerate() {
        let mut cells = element("th", &escape(&given.id));
        for date in [given.release, given.due] {
            cells += &element("td", &number(date));
        }
        for answer in [solution.effective_release[task], solution.modified_due[task], solution.completion(task)] {
            let text = if shows_answers { number(answer) } else { String::new() };
            cells += &element("td", &text);
        }
        rows += &element("tr", &cells);
        rows.push('\n');
    }
    element("table", &rows)
}

fn element(tag: &str, content: &str) -> String {
    format!("<{tag}>{content}</{tag}>")
}

fn side_by_side(left: &str, right: &str) -> String {
    format!("<div class=\"beside\">{left}{right}</div>")
}

fn numbered_list(items: &[Message]) -> String {
    let items: String = items.iter().map(|item| element("li", &html(item)) + "\n").collect();
    element("ol", &items)
}

fn html(text: &Message) -> String {
    Run::all(text).iter().map(run_html).collect()
}

fn run_html(run: &Run) -> String {
    let mut html = escape(&run.text);
    if run.is_symbol {
        html = element("i", &html);
    }
    if run.is_bold {
        html = element("b", &html);
    }
    match run.level {
        Level::Base => html,
        Level::Sub => element("sub", &html),
        Level::Super => element("sup", &html),
    }
}
