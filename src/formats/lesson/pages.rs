//! Reads a lesson's Markdown, and divides it into pages.

use std::iter::Peekable;
use std::mem;
use std::ops::Range;
use std::rc::Rc;

use pulldown_cmark::{DefaultBrokenLinkCallback, Event, OffsetIter, Options, Parser, Tag, TagEnd};

use super::content::{Lesson, Page};
use super::figure::{Image, LiveFigure};
use super::formula::Formula;
use super::front_matter::FrontMatter;
use super::limits;
use super::prose::{Token, plain_text};
use super::prose_builder::ProseBuilder;
use crate::text::{Message, msg};

const PAGE_BREAK: &str = "---";

type Events<'a> = Peekable<OffsetIter<'a, DefaultBrokenLinkCallback>>;

impl Lesson {
    /// Reads any text. It stops after one page more than the limit, so that the caller can tell that there are too
    /// many.
    pub fn parse(markdown: &str) -> Self {
        let markdown = markdown.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
        let front_matter = FrontMatter::of(&markdown);
        let pages = PageReader::new(&markdown, &front_matter).read();
        let mut lesson = Self {
            title: front_matter.title,
            pages,
            warnings: front_matter.warnings,
            front_matter_length: front_matter.length,
            markdown: markdown.into(),
        };
        if lesson.title.is_empty() {
            lesson.title = lesson.sections().first().map(|first| plain_text(first.heading)).unwrap_or_default();
        }
        lesson
    }
}

struct PageReader<'a> {
    markdown: &'a str,
    front_matter: &'a FrontMatter,
    line_starts: Vec<usize>,
    pages: Vec<Rc<Page>>,
    /// The page that is being read. Its text is still in `prose`.
    page: Page,
    prose: ProseBuilder,
    /// The figures of the block that is being read. They are placed after that block.
    figures: Vec<LiveFigure>,
    /// Where the block of the page's figure ends, in bytes.
    end_of_figure: usize,
}

impl<'a> PageReader<'a> {
    fn new(markdown: &'a str, front_matter: &'a FrontMatter) -> Self {
        let start = front_matter.length;
        Self {
            markdown,
            front_matter,
            line_starts: markdown.match_indices('\n').map(|(index, _)| index + 1).collect(),
            pages: Vec::new(),
            page: Page { range: start..start, ..Page::default() },
            prose: ProseBuilder::default(),
            figures: Vec::new(),
            end_of_figure: start,
        }
    }

    fn read(mut self) -> Vec<Rc<Page>> {
        let start = self.front_matter.length;
        let options = Options::ENABLE_MATH | Options::ENABLE_TABLES | Options::ENABLE_TASKLISTS;
        let mut events = Parser::new_ext(&self.markdown[start..], options).into_offset_iter().peekable();
        while let Some((event, range)) = events.next() {
            let range = range.start + start..range.end + start;
            self.read_event(event, range.clone(), &mut events);
            if self.prose.is_at_top_level() {
                self.place_figures(range.end);
            }
            if self.pages.len() > limits::PAGES {
                return self.pages;
            }
        }
        self.end_page(self.markdown.len()..self.markdown.len());
        self.pages
    }

    fn read_event(&mut self, event: Event, range: Range<usize>, events: &mut Events) {
        let may_break =
            matches!(event, Event::Rule | Event::Start(Tag::Heading { .. }) | Event::End(TagEnd::Heading(_)));
        let page_break = if may_break { self.page_break_at_end(range.clone()) } else { None };
        match event {
            Event::Rule => match page_break.filter(|_| self.prose.is_at_top_level()) {
                Some(line) => self.end_page(line),
                None => self.prose.tokens.push(Token::HorizontalRule),
            },
            // Markdown takes a `---` straight under a line of text for a heading's underline. Here it is a page break.
            Event::Start(Tag::Heading { .. }) if page_break.is_some() => self.prose.start(&Tag::Paragraph),
            Event::End(TagEnd::Heading(_)) => {
                self.prose.end();
                if let Some(line) = page_break.filter(|_| self.prose.is_at_top_level()) {
                    self.place_figures(line.start);
                    self.end_page(line);
                }
            }
            Event::Start(Tag::Item) => match choice_marker(&self.markdown[range]) {
                Some(is_right) => self.prose.start_choice(is_right),
                None => self.prose.start(&Tag::Item),
            },
            Event::Start(Tag::Image { dest_url, .. }) => self.read_image(&dest_url, range, events),
            Event::Start(tag) => self.prose.start(&tag),
            Event::End(_) => self.prose.end(),
            Event::Text(text) => self.prose.push_text(&text),
            Event::Code(code) => self.prose.tokens.push(Token::Code(code.to_string())),
            Event::InlineMath(latex) => self.read_formula(&latex, false, range),
            Event::DisplayMath(latex) => self.read_formula(&latex, true, range),
            Event::InlineHtml(html) => self.read_html(&html),
            Event::Html(first_line) => {
                let mut html = first_line.to_string();
                while let Some((Event::Html(line), _)) = events.next_if(|(next, _)| matches!(next, Event::Html(_))) {
                    html += &line;
                }
                self.read_html(&html);
            }
            Event::SoftBreak => self.prose.push_text(" "),
            Event::HardBreak => self.prose.tokens.push(Token::LineBreak),
            Event::TaskListMarker(_) | Event::FootnoteReference(_) => {}
        }
    }

    /// Returns the last line of this range if it is a page break.
    fn page_break_at_end(&self, range: Range<usize>) -> Option<Range<usize>> {
        let before = self.markdown[..range.end].trim_end().strip_suffix(PAGE_BREAK)?.trim_end_matches(['-', ' ']);
        (before.ends_with('\n') || before.is_empty()).then_some(before.len()..range.end)
    }

    fn line_of(&self, offset: usize) -> usize {
        1 + self.line_starts.partition_point(|&start| start <= offset)
    }

    fn add_mistake(&mut self, range: Range<usize>, cause: Message) {
        const MAX_QUOTED_CHARACTERS: usize = 200;
        let error = msg!("error.line", line = self.line_of(range.start), cause);
        let source = self.markdown[range].chars().take(MAX_QUOTED_CHARACTERS).collect();
        self.prose.tokens.push(Token::Mistake { source, error });
    }

    fn read_formula(&mut self, latex: &str, is_displayed: bool, range: Range<usize>) {
        match Formula::new(latex, is_displayed) {
            Ok(formula) => self.prose.tokens.push(Token::Formula(formula)),
            Err(cause) => self.add_mistake(range, cause),
        }
    }

    /// A comment is a speaker's note. Any other HTML is shown as text.
    fn read_html(&mut self, html: &str) {
        let mut rest = html.trim_end_matches('\n');
        while let Some((before, opened)) = rest.split_once("<!--")
            && let Some((note, after)) = opened.split_once("-->")
        {
            self.prose.push_text(before);
            self.page.notes.push(note.trim().to_owned());
            rest = after;
        }
        self.prose.push_text(rest);
    }

    fn read_image(&mut self, address: &str, range: Range<usize>, events: &mut Events) {
        let mut title = String::new();
        let mut depth = 1;
        while depth > 0 {
            match events.next().map(|(event, _)| event) {
                Some(Event::Start(_)) => depth += 1,
                Some(Event::End(_)) | None => depth -= 1,
                Some(Event::Text(text) | Event::Code(text) | Event::InlineMath(text)) => title += &text,
                Some(Event::SoftBreak) => title.push(' '),
                Some(_) => {}
            }
        }
        let image = Image { title, address, range: range.clone(), line: self.line_of(range.start) };
        match LiveFigure::new(image, self.front_matter) {
            Ok(figure) => self.figures.push(figure),
            Err(cause) => self.add_mistake(range, cause),
        }
    }

    /// Places the figures of a block that ends at the byte `end`. A page has one figure, so a second starts a new page.
    fn place_figures(&mut self, end: usize) {
        for figure in mem::take(&mut self.figures) {
            if self.page.figure.is_some() {
                let later_text = self.prose.tokens.split_off(self.page.figure_index);
                self.end_page(self.end_of_figure..self.end_of_figure);
                self.prose.tokens = later_text;
            }
            self.page.figure = Some(figure);
            self.page.figure_index = self.prose.tokens.len();
            self.end_of_figure = end;
        }
    }

    /// Ends the page before `separator`, and starts the next page after it.
    fn end_page(&mut self, separator: Range<usize>) {
        let next = Page { range: separator.end..separator.end, ..Page::default() };
        let mut page = mem::replace(&mut self.page, next);
        page.range.end = separator.start.max(page.range.start);
        page.prose = mem::take(&mut self.prose.tokens);
        if page.figure.is_none() {
            page.figure_index = page.prose.len();
        }
        if page.figure.is_some() || !self.markdown[page.range.clone()].trim().is_empty() {
            self.pages.push(Rc::new(page));
        }
    }
}

/// For a list item that starts with `[x]` or `[ ]`, returns whether it is a right answer.
fn choice_marker(item: &str) -> Option<bool> {
    let (_, after_bullet) = item.trim_start().split_once([' ', '\t'])?;
    match after_bullet.trim_start().get(.."[x] ".len())? {
        "[x] " | "[X] " => Some(true),
        "[ ] " => Some(false),
        _ => None,
    }
}
