//! Chapter 4: the tasks join the list, most urgent first.

use std::ops::Range;

use crate::model::{Rule, Time};
use crate::story::panels::LowerPanel;
use crate::story::pseudocode::CodeLine;
use crate::story::scene::{Mark, Scene, Viewpoint};
use crate::story::timeline::Story;
use crate::text::msg;

pub fn sort(story: &Story, scene: &mut Scene, viewpoint: Viewpoint) {
    if story.rule() == Rule::OwnList {
        scene.known.listed = story.solution().list.len();
        // The schedule follows each drag at once, unless practice is going to ask for it.
        scene.known.filled_to = (!viewpoint.has_open_questions).then_some(Time::MAX);
    }
    scene.lower = Some(LowerPanel::TieGroups);
    scene.say(CodeLine::ForEachDueDate, story.definition().sorting());
}

pub fn append(story: &Story, scene: &mut Scene, indices: Range<usize>) {
    scene.lower = Some(LowerPanel::TieGroups);
    scene.known.listed = indices.end;
    let group = &story.solution().list[indices];
    scene.marks.set(group.iter().copied(), Mark::Focus);
    let tasks = story.names(group);
    let priority = story.priority_phrase(group[0]);
    if group.len() == 1 {
        scene.say(CodeLine::AppendTask, msg!("step.append", tasks, priority));
    } else {
        scene.say(CodeLine::AppendTies, msg!("step.append-tie", tasks, priority));
    }
}
