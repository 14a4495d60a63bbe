//! Pages to print: an instance with blanks to fill in, and its solution on a sheet of its own.

use crate::draw::svg::{self, escape};
use crate::draw::{Figure, Level, TextRun};
use crate::figure::graph::{Drawing, Geometry};
use crate::figure::standalone::{self, Diagram};
use crate::formats::link;
use crate::model::exercise::{Topic, Topics};
use crate::model::{Document, Time};
use crate::story::{Chapter, Scene, Step, Story, Viewpoint};
use crate::text::{Language, Message, msg, number};

const STYLE_SHEET: &str = include_str!("worksheet.css");
const MAX_CAPTIONS_IN_AN_ANSWER: usize = 40;
const MAX_TASKS_LISTED: usize = 200;
/// Nobody fills in a larger chart by hand.
const MAX_TASKS_OF_BLANK_CHART: usize = 60;
const SLOTS_IN_A_LINE: usize = 15;

/// Writes a page with one instance's questions and solution, and a link that reopens the instance.
pub fn write(document: &Document, story: &Story, title: &str, link: &str) -> String {
    let worksheet = Worksheet { document, story, title, topics: Topics::ALL };
    let anchor = format!("<a href=\"{}\">{}</a>", escape(link), html(&msg!("worksheet.link")));
    let solution = worksheet.solution() + &element("p", &anchor);
    page(title, &link::label(link), &[worksheet.questions(), solution])
}

/// Returns an HTML document in which each of the `sheets` starts a new printed page.
pub fn page(title: &str, description: &str, sheets: &[String]) -> String {
    let description = escape(description);
    let title = escape(title);
    let style: String = STYLE_SHEET.lines().map(str::trim).collect();
    let sheets: String = sheets.iter().map(|sheet| element("section", sheet) + "\n").collect();
    let language = Language::current().code();
    format!(
        "<!doctype html>\n\
         <html lang=\"{language}\"><meta charset=\"utf-8\"><meta name=\"description\" content=\"{description}\">\
         <title>{title}</title><style>{style}</style>\n\
         {sheets}</html>\n"
    )
}

pub struct Worksheet<'a> {
    pub document: &'a Document,
    pub story: &'a Story,
    pub title: &'a str,
    pub topics: Topics,
}

impl Worksheet<'_> {
    pub fn questions(&self) -> String {
        let graph = Drawing::whole(Geometry::of(self.document), None).figure();
        let mut introduction = self.scene(0).caption.then(self.tie_order());
        if self.is_given(Topic::Shift) {
            introduction = introduction.then(msg!("worksheet.given-shift", delta = self.story.solution().delta));
        }
        let questions: Vec<Message> = self.topics.iter().map(question).collect();
        let chart = if self.is_given(Topic::Slots) {
            self.diagram(Diagram::Chart, self.story.chapter_steps(Chapter::Slots).end - 1)
        } else if self.topics.has(Topic::Slots) {
            blank_chart(self.story)
        } else {
            String::new()
        };
        let blocks = [
            format!("<h1>{}</h1><p>{}</p>", escape(self.title), html(&introduction)),
            side_by_side(&self.picture(&graph), &table(self.story, &|topic| self.is_given(topic))),
            numbered_list(&questions),
            chart,
        ];
        blocks.join("\n")
    }

    pub fn solution(&self) -> String {
        let last = self.story.last_step();
        let answers: Vec<Message> = self.topics.iter().map(|topic| self.answer(topic)).collect();
        let blocks = [
            format!("<h1 class=\"solution\">{}</h1>", html(&msg!("worksheet.solution", title = self.title))),
            side_by_side(&self.diagram(Diagram::Graph, last), &table(self.story, &|_| true)),
            numbered_list(&answers),
            self.diagram(Diagram::Chart, last),
            self.diagram(Diagram::Sets, last),
        ];
        blocks.join("\n")
    }

    /// Whether the topic's results are printed with the questions. They are if the topic is not asked but a later one
    /// is.
    fn is_given(&self, topic: Topic) -> bool {
        !self.topics.has(topic) && self.topics.iter().any(|asked| asked > topic)
    }

    /// Returns the sentence that tells the student how to break ties: in the table's order, or in a stated order.
    fn tie_order(&self) -> Message {
        let tasks = self.story.instance.tasks();
        let list = &self.story.solution().list;
        let due = &self.story.solution().modified_due;
        let groups = || list.chunk_by(|&a, &b| due[a] == due[b]);
        if groups().all(<[usize]>::is_sorted) {
            return msg!("worksheet.table-order");
        }
        // Each group of tied tasks is reordered only within its own rows of the table, so that the stated order does
        // not reveal the priority list.
        let mut order = vec![0; tasks.len()];
        for group in groups() {
            let mut rows = group.to_vec();
            rows.sort_unstable();
            for (&row, &task) in rows.iter().zip(group) {
                order[row] = task;
            }
        }
        let names = Message::list(order.into_iter().map(|task| self.story.name(task)), MAX_TASKS_LISTED);
        msg!("worksheet.own-order", names)
    }

    fn answer(&self, topic: Topic) -> Message {
        let story = self.story;
        match topic {
            Topic::Releases => self.captions(|step| matches!(step, Step::ReleasesDone)),
            Topic::Shift => self.captions(|step| matches!(step, Step::Range | Step::ShiftFound)),
            Topic::DueDates => {
                let reductions = self.captions(|step| matches!(step, Step::FullWindow(_) | Step::Reduce(_)));
                reductions.then(self.captions(|step| matches!(step, Step::Consistent)))
            }
            Topic::List => {
                let list = story.solution().list.iter().map(|&task| story.name(task));
                msg!("deck.list", tasks = Message::list(list, MAX_TASKS_LISTED))
            }
            Topic::Slots => self.captions(|step| matches!(step, Step::Lateness)),
            Topic::Sets => msg!("worksheet.sets-below", task = story.name(story.chain[0].task)),
            Topic::Guarantee => {
                let delta = story.solution().delta;
                let allowed = story.guarantees.by_release(delta) - delta;
                msg!("worksheet.allowed", allowed, gap = story.solution().lmax - delta)
            }
        }
    }

    fn scene(&self, step: usize) -> Scene {
        self.story.scene(Viewpoint { step, ..Viewpoint::default() })
    }

    /// Joins the captions of the steps for which `is_wanted` holds.
    fn captions(&self, is_wanted: fn(&Step) -> bool) -> Message {
        let steps = (0..self.story.last_step()).filter(|&step| is_wanted(&self.story.steps[step]));
        let captions = steps.take(MAX_CAPTIONS_IN_AN_ANSWER).map(|step| self.scene(step).caption);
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

fn question(topic: Topic) -> Message {
    match topic {
        Topic::Releases => msg!("worksheet.ask.releases"),
        Topic::Shift => msg!("worksheet.ask.shift"),
        Topic::DueDates => msg!("worksheet.ask.due-dates"),
        Topic::List => msg!("worksheet.ask.list"),
        Topic::Slots => msg!("worksheet.ask.slots"),
        Topic::Sets => msg!("worksheet.ask.sets"),
        Topic::Guarantee => msg!("worksheet.ask.guarantee"),
    }
}

/// Returns an empty chart to fill in. It has one column for each task, whatever the schedule's length. The columns are
/// the slots in which a single processor would be busy, since no list schedule uses any other slot.
fn blank_chart(story: &Story) -> String {
    let mut releases = story.solution().effective_release.clone();
    if releases.len() > MAX_TASKS_OF_BLANK_CHART {
        return String::new();
    }
    releases.sort_unstable();
    let mut slots: Vec<Time> = Vec::new();
    for &release in &releases {
        slots.push(slots.last().map_or(release, |&last| last.max(release)) + 1);
    }
    let mut lines = String::new();
    for line in slots.chunks(SLOTS_IN_A_LINE) {
        let numbers: String = line.iter().map(|&slot| element("th", &number(slot))).collect();
        let heading = element("tr", &(element("th", &html(&msg!("worksheet.slot"))) + &numbers));
        let row = element("tr", &format!("<th></th>{}", "<td></td>".repeat(line.len())));
        let rows = row.repeat(story.instance.processors().min(releases.len()));
        lines += &format!("<table class=\"blank\">{heading}{rows}</table>");
    }
    lines
}

/// Returns the table of tasks. A topic's results are filled in if `is_shown` holds for the topic.
fn table(story: &Story, is_shown: &dyn Fn(Topic) -> bool) -> String {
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
        let results = [
            (Topic::Releases, solution.effective_release[task]),
            (Topic::DueDates, solution.modified_due[task]),
            (Topic::Slots, solution.completion(task)),
        ];
        for (topic, result) in results {
            let text = if is_shown(topic) { number(result) } else { String::new() };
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
    TextRun::all(text).iter().map(run_html).collect()
}

fn run_html(run: &TextRun) -> String {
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
