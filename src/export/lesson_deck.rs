//! Writes a lesson as one Beamer deck, with a frame for each step that the lesson shows.

use std::rc::Rc;

use super::deck::{self, MAX_TASKS_TIMES_STEPS};
use super::file::tex_comment;
use super::frame::{self, Pictures};
use crate::draw::latex;
use crate::explore::{optimum, ties};
use crate::figure::excerpt::{self, SlotRange};
use crate::figure::layout;
use crate::figure::standalone::Diagram;
use crate::formats::lesson::{self, Lesson, Page};
use crate::formats::link::View;
use crate::model::Rule;
use crate::model::{Document, Panel, Panels, Time, Tool, limits};
use crate::rules;
use crate::story::{Computation, Story, Viewpoint};
use crate::text::{Message, msg, plain, remark};

/// A remark with more lines than this gets a frame of its own, before its page's pictures.
const MAX_LINES_UNDER_PICTURES: usize = 4;
/// A cautious estimate of how many characters of a remark fit on a line.
const CHARACTERS_PER_LINE: usize = 95;
/// The height of a remark's line, in points.
const LINE_HEIGHT: f64 = 11.0;
const SPACE_ABOVE_REMARK: f64 = 4.0;
/// The search for the optimum is limited by turns instead of time, so that every machine writes the same deck.
const TURNS_FOR_THE_OPTIMUM: u32 = 1000;

pub fn write(lesson: &Lesson, base_url: &str) -> Result<String, Message> {
    let mut frames = String::new();
    let mut tasks_drawn = 0;
    for (index, page) in lesson.pages.iter().enumerate() {
        let number = index + 1;
        let in_page = |cause: Message| msg!("error.in-page", page = number, cause);
        let solved = SolvedPage::new(page).map_err(in_page)?;
        let steps = solved.steps();
        tasks_drawn += steps.len() * solved.story.instance.tasks().len();
        if tasks_drawn > MAX_TASKS_TIMES_STEPS {
            return Err(in_page(msg!("error.lesson-deck-size", most = MAX_TASKS_TIMES_STEPS)));
        }
        let page_label = latex::sentence(&msg!("lesson-bar.page", page = number, pages = lesson.pages.len()));
        frames += &solved.frames(&steps, &page_label);
        if frames.len() > limits::FILE_BYTES {
            return Err(in_page(too_large()));
        }
    }
    let title = if lesson.title.is_empty() { plain!("app.name") } else { lesson.title.clone() };
    let text = tex_comment(&format!("{base_url}#{}", lesson::fragment(lesson))) + &deck::around(&title, &frames);
    if text.len() > limits::FILE_BYTES { Err(too_large()) } else { Ok(text) }
}

fn too_large() -> Message {
    msg!("error.lesson-deck-bytes", most = limits::FILE_MEGABYTES)
}

struct SolvedPage<'a> {
    view: &'a View,
    remark: TypesetRemark,
    document: Document,
    story: Story,
}

#[derive(Default)]
struct TypesetRemark {
    source: String,
    lines: usize,
}

impl TypesetRemark {
    fn new(text: &str) -> Self {
        let mut remark = Self::default();
        for paragraph in text.lines().filter(|line| !line.trim().is_empty()) {
            let spans = remark::spans(paragraph);
            let length: usize = spans.iter().map(|span| span.to_string().chars().count()).sum();
            remark.lines += length.div_ceil(CHARACTERS_PER_LINE);
            remark.source += &format!("{{}}{}\\par\n", latex::from_spans(&spans));
        }
        remark
    }

    /// Returns the height that the remark needs under the pictures. The height is 0 if the remark is empty or has a
    /// frame of its own.
    fn height_under_pictures(&self) -> f64 {
        match self.lines {
            1..=MAX_LINES_UNDER_PICTURES => SPACE_ABOVE_REMARK + LINE_HEIGHT * self.lines as f64,
            _ => 0.0,
        }
    }
}

impl<'a> SolvedPage<'a> {
    fn new(page: &'a Page) -> Result<Self, Message> {
        let document = layout::complete(page.document().map_err(|error| error.0)?);
        let computation =
            Computation::with_rules(&document, page.view.rules).ok_or_else(|| msg!("error.nothing-to-draw"))?;
        let story = Story::new(document.instance.clone(), Rc::new(computation), page.view.origin);
        Ok(Self { view: &page.view, remark: TypesetRemark::new(&page.text), document, story })
    }

    fn steps(&self) -> Vec<usize> {
        let story = &self.story;
        // A tool is shown beside the finished schedule, so its page has only the last step.
        if self.view.tool.is_some() {
            return vec![story.end()];
        }
        let route = story.route(self.view.chapters, self.view.proofs);
        let first = route.find(&self.view.first_position());
        let last = route.end_of_page(first, &self.view.until);
        route.from(first).take_while(|&step| step <= last).collect()
    }

    /// Writes the page's frames. `page_label` gives the page's number within the lesson.
    fn frames(&self, steps: &[usize], page_label: &str) -> String {
        let mut frames = String::new();
        if self.remark.lines > MAX_LINES_UNDER_PICTURES {
            frames += &format!(
                "{{\\setbeamertemplate{{frametitle continuation}}{{}}\n\
                 \\begin{{frame}}[allowframebreaks]{{{page_label}}}\n\\small\\setlength{{\\parskip}}{{4pt}}\n\
                 {}\\end{{frame}}}}\n",
                self.remark.source
            );
        }
        for &step in steps {
            frames += &self.frame(step, page_label);
        }
        frames
    }

    fn frame(&self, step: usize, page_label: &str) -> String {
        let scene = self.story.complete_scene(Viewpoint { step, ..Viewpoint::default() });
        let panels = self.view.panels.unwrap_or(Panels::ALL);
        let has_caption = panels.has(Panel::Caption) && self.view.tool.is_none();
        let remark_height = self.remark.height_under_pictures();
        let unused_caption_height = if has_caption { 0.0 } else { deck::CAPTION_HEIGHT };
        let height = frame::FULL_HEIGHT + unused_caption_height - remark_height;
        let pictures = Pictures { document: &self.document, story: &self.story, scene: &scene, panels, height };

        let (title, mut content) = match self.view.tool {
            Some(tool) => (latex::sentence(&tool.title()), self.tool_pictures(tool, &pictures)),
            None => (deck::chapter_title(&self.story, &scene), pictures.write()),
        };
        if has_caption {
            content += &deck::caption(&scene);
            content += "\\par\\nointerlineskip\n";
        }
        if remark_height > 0.0 {
            let ruled = format!("\\hrule\\vspace{{3pt}}\\footnotesize {}", self.remark.source);
            content += &frame::minipage(remark_height, r"\textwidth", &ruled);
        }
        // Beamer ends a title with `\hfill`. The stronger `filll` overrides that, and pushes the label to the right.
        deck::titled_frame(&format!("{title}\\hskip0pt plus 1filll{{\\footnotesize {page_label}}}"), &content)
    }

    /// Returns the finished chart with the results that the tool would find, because a slide cannot run a tool.
    fn tool_pictures(&self, tool: Tool, pictures: &Pictures) -> String {
        let instance = &self.story.instance;
        let solution = &self.story.computation.solution;
        let result = |name: Message, lmax: Time| latex::sentence(&msg!("deck.result", name, lmax)) + "\\par\n";
        let mut results = String::new();
        match tool {
            Tool::Optimum => {
                let bounds = optimum::within(instance, solution, TURNS_FOR_THE_OPTIMUM);
                return pictures.write_with(&excerpt::against_optimum(&self.story, &bounds, SlotRange::ALL), "");
            }
            Tool::Rivals => {
                for rule in Rule::AUTOMATIC {
                    results += &result(rule.name(), rules::run_on_document(rule, &self.document, solution).lmax);
                }
            }
            Tool::Ties => {
                results += &result(msg!("deck.best-ties"), ties::best(instance, solution).lmax);
                results += &result(msg!("deck.worst-ties"), ties::worst(instance, solution).lmax);
            }
            Tool::Own | Tool::Hunt | Tool::Tightness | Tool::Random => {}
        }
        pictures.write_with(&pictures.figure(Diagram::Chart), &results)
    }
}
