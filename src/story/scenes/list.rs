//! Chapter 4: the tasks join the list, most urgent first.

use std::ops::Range;

use crate::story::panels::LowerPanel;
use crate::story::pseudocode::CodeLine;
use crate::story::scene::{Mark, Scene};
use crate::story::timeline::Story;
use crate::text::msg;

pub fn sort(scene: &mut Scene) {
    scene.lower = Some(LowerPanel::TieGroups);
    scene.say(CodeLine::ForEachDueDate, msg!("step.sort"));
}

pub fn append(story: &Story, scene: &mut Scene, places: Range<usize>) {
    scene.lower = Some(LowerPanel::TieGroups);
    scene.known.listed = places.end;
    let group = &story.solution().list[places];
    scene.marks.set(group.iter().copied(), Mark::Focus);
    let tasks = story.names(group);
    let due = story.solution().modified_due[group[0]];
    if group.len() == 1 {
        scene.say(CodeLine::AppendTask, msg!("step.append", tasks, due));
    } else {
        scene.say(CodeLine::AppendTies, msg!("step.append-tie", tasks, due));
    }
}
