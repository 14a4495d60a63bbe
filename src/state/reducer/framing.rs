//! Applies the view that a link specifies, such as the step, the panels, the selected task and the tool.

use crate::formats::link::Mode;
use crate::formats::link::PagePart;
use crate::formats::link::View;
use crate::proof::families::FamilyMember;
use crate::state::lessons::progress::Arrival;
use crate::state::root::State;
use crate::state::selection::Select;
use crate::state::shared::Shared;
use crate::story::Story;

impl State {
    /// Applies a link's view. This works whether or not the document has been solved yet.
    pub(super) fn show_view(&mut self, view: &View) {
        let origin = view.origin.filter(|&task| task < self.task_count());
        let selected = view.selected.filter(|&task| task < self.task_count());
        self.set_rules(view.rules);
        self.player.open(view);
        self.panels = view.panels;
        self.lecture.set_sets_origin(origin);
        self.select(Select::task_or_nothing(selected));
        if let Some(lecture) = self.lecture.current() {
            let mut story = lecture.story.clone();
            if story.origin != origin {
                story = Shared::new(Story::new(story.instance.clone(), story.computation.clone(), origin));
            }
            self.player.switch_to(&story);
            self.show_story(story);
        }
        if view.tool.is_some() && !view.practice {
            self.show_linked_tool(view);
        }
    }

    fn show_linked_tool(&mut self, view: &View) {
        // If the open instance belongs to one of the tightness tool's families, set the tool's sliders to match it.
        if let Some(member) = FamilyMember::recognise(&self.document().instance) {
            self.choose_member(member);
        }
        self.show_tool(view.tool);
    }

    pub(super) fn set_mode(&mut self, mode: Mode) {
        let was_reading = self.mode == Mode::Read;
        let was_welcoming = self.is_welcoming();
        self.mode = mode;
        self.screen.set_blank(false);
        self.screen.set_editing_slide(false);
        if was_welcoming {
            self.refresh_scene();
        }
        // An article does not open the instances of its pages.
        if was_reading
            && mode != Mode::Read
            && let Some(page) = self.lesson.page()
        {
            self.turn_to(page.clone(), Arrival::Start);
        }
    }

    pub(super) fn set_editing_slide(&mut self, is_editing: bool) {
        self.screen.set_editing_slide(is_editing);
        if is_editing {
            self.lesson.set_part(PagePart::Figure);
        } else if self.task_count() == 0 {
            // There is no slide to go back to.
            self.mode = Mode::Normal;
        } else {
            self.show_tool(None);
        }
    }

    /// Brings back the panels and chapters that a link has left out.
    pub(super) fn show_everything(&mut self) {
        self.panels = None;
        if let Some(lecture) = self.lecture.shown() {
            let story = lecture.story.clone();
            self.player.restore_chapters(&story);
        }
    }
}
