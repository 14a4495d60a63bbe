//! Showing a lesson, page by page.

use crate::formats::lesson::Lesson;
use crate::formats::lesson::built_in::BuiltIn;
use crate::formats::link::PagePart;
use crate::formats::link::{Mode, View};
use crate::state::editing::history::OpenedFrom;
use crate::state::jobs::JobKind;
use crate::state::lessons::progress::{Arrival, LessonOrigin, LessonPage, PlayedLesson};
use crate::state::opening::{Opening, PageTurn};
use crate::state::player::Control;
use crate::state::root::State;
use crate::state::shared::Shared;
use crate::story::Story;
use crate::work::lessons::OpenedLesson;

impl State {
    pub(in crate::state) fn play_lesson(&mut self, lesson: Option<PlayedLesson>, index: usize) {
        if let Some(page) = lesson.and_then(|lesson| LessonPage::new(lesson, index)) {
            self.dialog = None;
            self.turn_to(page, Arrival::Start);
        }
    }

    pub(in crate::state) fn turn_to_index(&mut self, index: usize, arrival: Arrival) {
        if let Some(page) = self.lesson.page().and_then(|shown| shown.other(index)) {
            self.turn_to(page, arrival);
        }
    }

    pub(in crate::state) fn close_lesson(&mut self) {
        if self.is_turning_page() {
            self.jobs.cancel(JobKind::Open);
        }
        if self.lesson.page().is_some() {
            self.lesson.close();
            self.leave_article();
            self.show_everything();
        }
    }

    /// Only a lesson can be read as an article.
    pub(in crate::state) fn leave_article(&mut self) {
        if self.mode == Mode::Read {
            self.mode = Mode::Normal;
        }
    }

    /// The guide opens as an article, and a lecture as a slide show.
    pub(in crate::state) fn play_built_in(&mut self, built_in: BuiltIn) {
        if self.mode != Mode::Embed {
            self.mode = if built_in == BuiltIn::Guide { Mode::Read } else { Mode::Present };
        }
        self.lesson.close();
        self.play_lesson(Some(PlayedLesson::built_in(built_in)), 0);
    }

    pub(in crate::state) fn read_at(&mut self, index: usize) {
        if let Some(page) = self.article().and_then(|shown| shown.other(index)) {
            self.lesson.replace(page);
        }
    }

    /// Receives a lesson that the worker has read from a link or a file, and opens the instance of its page.
    pub(in crate::state) fn receive_lesson(&mut self, opened: OpenedLesson) {
        let Some(opening) = self.opening.take() else { return };
        let content = Lesson::parse(&opened.markdown);
        let OpenedLesson { view, notes, .. } = opened;
        let origin = opened.built_in.map_or(LessonOrigin::Opened, LessonOrigin::BuiltIn);
        let lesson =
            PlayedLesson { panels: view.panels, chapters: view.chapters, content: Shared::new(content), origin };
        let Some(page) = LessonPage::new(lesson, opened.page.unwrap_or(0)) else { return };

        let is_from_address = *opening.opened_from() == OpenedFrom::Address;
        if !is_from_address {
            self.dialog = None;
        }
        let from = if is_from_address { OpenedFrom::Address } else { OpenedFrom::Page };
        let mode = view.mode;
        self.open(Opening::for_lesson(PageTurn { page, arrival: Arrival::Linked(view), notes }, from, mode));
    }

    /// Turns to a page. The document stays open if the page uses the same instance and the user has not edited it.
    pub(in crate::state) fn turn_to(&mut self, page: LessonPage, arrival: Arrival) {
        let is_open = self.lesson.has_instance_of(&page, self.document());
        let turn = PageTurn { page, arrival, notes: Vec::new() };
        if is_open {
            self.jobs.cancel(JobKind::Open);
            self.show_page(turn);
        } else {
            self.open(Opening::for_lesson(turn, OpenedFrom::Page, Mode::Normal));
        }
    }

    /// Shows a page whose instance is already the open document.
    pub(in crate::state) fn show_page(&mut self, PageTurn { page, arrival, notes }: PageTurn) {
        let mut view = page.view();
        if let Arrival::Linked(linked) = &arrival {
            view.answers.clone_from(&linked.answers);
            view.at = linked.at.clone().or(view.at);
            view.proofs |= linked.proofs;
        }
        let part = match &arrival {
            Arrival::Start => None,
            Arrival::End => page.parts().last().copied(),
            Arrival::Linked(linked) => linked.slide.or(linked.at.as_ref().map(|_| PagePart::Figure)),
        };
        self.lesson.show(page, self.document().clone(), arrival == Arrival::End && view.tool.is_none());
        if let Some(part) = part {
            self.lesson.set_part(part);
        }
        self.explorer.set_tool(None);
        self.show_view(&view);
        self.go_to_end_of_page_if_awaited();
        for note in notes {
            self.notices.add_warning(note);
        }
    }

    pub(in crate::state) fn go_to_end_of_page_if_awaited(&mut self) {
        let Some(story) = self.lecture.current().map(|lecture| lecture.story.clone()) else { return };
        if self.lesson.take_awaits_end()
            && let Some(page) = self.lesson.page()
        {
            let view = page.view();
            let last = PageSpan::of(&view, &story).last;
            self.show_view(&View { at: Some(story.position_of(last)), ..view });
        }
    }

    /// Translates a built-in lesson into the current language.
    pub(in crate::state) fn reword_lesson(&mut self) {
        if let Some(shown) = self.lesson.page()
            && let LessonOrigin::BuiltIn(built_in) = shown.lesson().origin
        {
            let lesson = PlayedLesson { content: Shared::new(built_in.lesson()), ..shown.lesson().clone() };
            if let Some(page) = LessonPage::new(lesson, shown.index()) {
                self.lesson.replace(page);
            }
        }
    }

    fn is_turning_page(&self) -> bool {
        self.jobs.is_running(JobKind::Open) && self.opening.as_ref().is_some_and(Opening::is_for_lesson)
    }

    /// In Present mode, moves between a page's text and its figure, and turns the page at either end. Returns whether
    /// the control has been handled.
    pub(in crate::state) fn turn_by_clicker(&mut self, control: &Control) -> bool {
        let is_forward = *control == Control::Forward;
        if self.mode != Mode::Present || !(is_forward || *control == Control::Back) {
            return false;
        }
        let Some(page) = self.lesson.page() else { return false };
        // Ignore the press while the page is loading, because its steps are not known yet.
        if self.is_turning_page() || self.jobs.is_running(JobKind::Solve) {
            return true;
        }
        if self.lesson.part() == PagePart::Figure && !self.is_at_edge_of(&page.view(), is_forward) {
            return false;
        }
        let index = page.index();
        let mut parts = page.parts();
        if !is_forward {
            parts.reverse();
        }
        if let Some(next) = parts.into_iter().skip_while(|&part| part != self.lesson.part()).nth(1) {
            self.lesson.set_part(next);
        } else if is_forward {
            self.turn_to_index(index + 1, Arrival::Start);
        } else if index > 0 {
            self.turn_to_index(index - 1, Arrival::End);
        }
        true
    }

    fn is_at_edge_of(&self, view: &View, is_forward: bool) -> bool {
        // A page without tasks has no steps.
        let Some(lecture) = self.lecture.current() else { return true };
        // A page that shows a tool has no steps either. A tool that the lecturer has opened on another page closes
        // first.
        if view.tool.is_some() || self.explorer.is_open() {
            return view.tool.is_some();
        }
        let now = self.player.step(&lecture.story);
        let route = self.player.route(&lecture.story);
        let PageSpan { first, last } = PageSpan::of(view, &lecture.story);
        // A user who has left the page's steps by using the timeline can step freely as far as the timeline's ends.
        if !is_forward {
            return now == first || route.before(now).is_none();
        }
        let story = &lecture.story;
        let is_in_last_claim = story.claim_of(now) == story.claim_of(last);
        let leaves_last_step = route.after(now).is_none_or(|next| is_in_last_claim && !story.steps[next].is_in_proof());
        !lecture.scene.is_asking && ((now == last && view.proofs == self.player.shows_proofs()) || leaves_last_step)
    }
}

/// The first and last steps that a presenter steps through on one page.
struct PageSpan {
    first: usize,
    last: usize,
}

impl PageSpan {
    fn of(view: &View, story: &Story) -> Self {
        let route = story.route(view.chapters, view.proofs);
        let first = route.find(&view.first_position());
        Self { first, last: route.end_of_page(first, &view.until) }
    }
}
