//! Handles the lesson actions, most of which edit the user's own lesson.

use crate::formats::lesson::{self, LiveFigure, editing, limits};
use crate::formats::link::View;
use crate::model::Until;
use crate::state::action::LessonAction;
use crate::state::dialog::Dialog;
use crate::state::jobs::JobKind;
use crate::state::lessons::own_lesson::{LessonEdit, OwnLesson};
use crate::state::lessons::progress::{Arrival, LessonOrigin, LessonPage, PlayedLesson};
use crate::state::root::State;
use crate::state::saved::SavedVersion;
use crate::state::shared::Shared;
use crate::text::{Message, msg};
use crate::work::Job;

impl State {
    pub(in crate::state) fn act_on_lesson(&mut self, action: LessonAction) {
        match action {
            LessonAction::PlayBuiltIn(built_in) => self.play_built_in(built_in),
            LessonAction::ReadAt(index) => self.read_at(index),
            LessonAction::PlayOwn(index) => self.play_lesson(self.own_as_played(), index),
            LessonAction::TurnTo(index) => self.turn_to_index(index, Arrival::Start),
            LessonAction::Close => self.close_lesson(),

            LessonAction::Write { saved_as, lesson } => self.start_writing(saved_as, lesson),
            LessonAction::SavedAs(version) => {
                if let Some(own) = &mut self.own_lesson {
                    own.set_saved_as(version);
                }
            }
            LessonAction::Forget => {
                self.release_own_lesson();
                self.own_lesson = None;
            }
            LessonAction::AddView => match self.view_on_screen() {
                Ok(view) => {
                    self.set_dialog(Some(Dialog::LessonEditor));
                    self.edit_lesson(LessonEdit::Add(self.image_of(&self.document().title, &view)));
                }
                Err(error) => self.notices.show_error(error),
            },
            LessonAction::TakeView => self.replace_view_from_screen(),
            LessonAction::Select(index) => {
                if let Some(own) = &mut self.own_lesson {
                    own.select(index);
                }
            }
            LessonAction::Edit(edit) => self.edit_lesson(edit),
            LessonAction::Undo => self.change_own_lesson(OwnLesson::undo),
            LessonAction::Redo => self.change_own_lesson(OwnLesson::redo),

            LessonAction::Export { lesson, format, base_url, download } => {
                self.download = Some(Shared::new(download));
                self.notices.take_error();
                self.jobs
                    .start(JobKind::Export, Job::ExportLesson { markdown: lesson::write(&lesson), format, base_url });
            }
        }
    }

    pub fn own_as_played(&self) -> Option<PlayedLesson> {
        Some(PlayedLesson::new(self.own_lesson.as_ref()?.lesson().clone(), LessonOrigin::Own))
    }

    /// Loads a lesson into the editor. If the same lesson is on screen, later edits also appear on screen.
    fn start_writing(&mut self, saved_as: Option<SavedVersion>, lesson: Shared<lesson::Lesson>) {
        self.release_own_lesson();
        let shown = self.lesson.page().filter(|shown| *shown.lesson().content == *lesson).map(LessonPage::index);
        let is_in_editor = |own: &OwnLesson| saved_as.is_some() && own.saved_as() == saved_as.as_ref();
        if !self.own_lesson.as_ref().is_some_and(is_in_editor) {
            self.own_lesson = Some(OwnLesson::new(saved_as, lesson));
        }
        if let (Some(index), Some(own)) = (shown, &mut self.own_lesson) {
            own.select(index);
            if let Some(page) = self.own_as_played().and_then(|played| LessonPage::new(played, index)) {
                self.lesson.replace(page);
            }
        }
    }

    /// Detaches the lesson on screen from the editor, so that later edits do not affect the screen.
    fn release_own_lesson(&mut self) {
        if let Some(shown) = self.own_page_on_show() {
            let lesson = PlayedLesson { origin: LessonOrigin::Opened, ..shown.lesson().clone() };
            if let Some(page) = LessonPage::new(lesson, shown.index()) {
                self.lesson.replace(page);
            }
        }
    }

    fn own_page_on_show(&self) -> Option<&LessonPage> {
        self.lesson.page().filter(|shown| shown.lesson().origin == LessonOrigin::Own)
    }

    /// The view of a figure that shows what is on screen.
    fn view_on_screen(&self) -> Result<View, Message> {
        limits::check_instance(self.document()).map_err(|error| error.0)?;
        let lecture = self.lecture.current().ok_or_else(|| msg!("error.lesson-no-view"))?;
        let on_screen = self.link_view();
        Ok(View {
            at: Some(lecture.story.position_of(self.player.step(&lecture.story))),
            until: if on_screen.chapters.is_all() { Until::ChapterEnd } else { Until::End },
            selected: self.selection.single(),
            tool: self.explorer.tool(),
            ..on_screen
        })
    }

    /// The Markdown of a figure of the instance on screen.
    fn image_of(&self, title: &str, view: &View) -> String {
        editing::image(title, &LiveFigure::source_of(self.document()), view)
    }

    /// Replaces the selected page's figure with what is on screen. The figure keeps its title. It also keeps `until`,
    /// which says where it ends, unless `until` names a step, because that step refers to the old view.
    fn replace_view_from_screen(&mut self) {
        let old = self.own_lesson.as_ref().and_then(OwnLesson::selected_page).and_then(|page| page.figure.clone());
        match self.view_on_screen() {
            Ok(mut view) => {
                let title = old.as_ref().map_or(&self.document().title, |old| &old.title).clone();
                if let Some(old) = old.filter(|old| !matches!(old.view.until, Until::Step(_))) {
                    view.until = old.view.until;
                }
                self.edit_lesson(LessonEdit::SetFigure(self.image_of(&title, &view)));
            }
            Err(error) => self.notices.show_error(error),
        }
    }

    fn edit_lesson(&mut self, edit: LessonEdit) {
        let Some(own) = &mut self.own_lesson else { return };
        match own.edit(edit) {
            Ok(()) => {
                self.notices.take_error();
                self.follow_own_lesson();
            }
            Err(error) => self.notices.show_error(error),
        }
    }

    fn change_own_lesson(&mut self, change: fn(&mut OwnLesson)) {
        if let Some(own) = &mut self.own_lesson {
            change(own);
            self.follow_own_lesson();
        }
    }

    /// If the edited lesson is on screen, turns to the page that has been changed.
    fn follow_own_lesson(&mut self) {
        let (Some(shown), Some(own)) = (self.own_page_on_show(), &self.own_lesson) else { return };
        let Some(page) = self.own_as_played().and_then(|lesson| LessonPage::new(lesson, own.selected())) else {
            return self.close_lesson();
        };
        let (view, shown_view) = (page.view(), shown.view());
        let shown_with_new_settings =
            View { panels: view.panels, chapters: view.chapters, until: view.until.clone(), ..shown_view.clone() };
        if page.source() != shown.source() || view != shown_with_new_settings {
            return self.turn_to(page, Arrival::Start);
        }
        // The edit changed at most the page's text, its panels, its chapters and where it ends. Keep the instance and
        // the step that are on screen: the user may have changed them, and may be about to store them in this page.
        self.jobs.cancel(JobKind::Open);
        self.lesson.replace(page);
        if view != shown_view {
            self.panels = view.panels;
            self.player.set_chapters(view.chapters);
            self.refresh_scene();
        }
    }
}
