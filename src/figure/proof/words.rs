//! The proof's pictures in words, for those who cannot see them.

use crate::proof::set_labels::Scale;
use crate::story::Story;
use crate::story::proof_panel::{Picture, Repacking, SetLabelsPicture};
use crate::text::{Message, msg};

const MAX_ITEMS: usize = 16;

pub fn describe(story: &Story, picture: &Picture) -> Message {
    match picture {
        Picture::Repacking(shown) => repacking(story, shown),
        Picture::Packing(shown) => {
            let last_slots = shown.last_slots;
            msg!(
                "spoken.packing",
                cells = last_slots.min_tasks(),
                p = last_slots.sets,
                m = last_slots.processors,
                columns = last_slots.packed_slots(),
            )
        }
        Picture::Blocks(member) => {
            let u = member.rows_in_a_block();
            msg!("spoken.blocks", name = member.name(), blocks = member.blocks, slots = 2 * u - 1, u)
        }
        Picture::Staircase => staircase(story),
        Picture::SetLabels(shown) => number_line(shown),
    }
}

fn repacking(story: &Story, shown: &Repacking) -> Message {
    let count = &shown.count;
    let mut words =
        msg!("spoken.count-window", s = count.window.start, due = count.window.end, capacity = count.capacity());
    if shown.is_filled {
        let members: Vec<usize> = story.chain[shown.decomposition].members().collect();
        let tasks = Message::list(members.iter().map(|&task| story.name(task)), MAX_ITEMS);
        words = words.then(msg!("spoken.repacked", tasks));
    }
    if shown.shows_delay && count.delay() > 0 {
        words = words.then(msg!("spoken.overhang", delay = count.delay()));
    }
    words
}

fn staircase(story: &Story) -> Message {
    if story.worst_chain.is_empty() {
        return msg!("spoken.flat-staircase");
    }
    let stairs = story.worst_chain.iter().rev().map(|decomposition| {
        let g = decomposition.task;
        msg!("spoken.stair", task = story.name(g), delay = story.delay(g), p = decomposition.sets.len())
    });
    msg!("spoken.staircase", stairs = Message::list(stairs, MAX_ITEMS))
}

fn number_line(SetLabelsPicture { number_line, .. }: &SetLabelsPicture) -> Message {
    let count = number_line.capacity();
    let scale = match number_line.scale {
        Scale::Release => msg!("spoken.release-number-line", count, first = number_line.first),
        Scale::Due => msg!("spoken.due-number-line", count, first = number_line.first),
    };
    if number_line.labels.is_empty() {
        return scale;
    }
    let dates = Message::list(number_line.labels.iter().map(|tick| Message::from(tick.date)), MAX_ITEMS);
    scale.then(msg!("spoken.ruler-sets", dates))
}
