//! Where the outlines of a tight family's blocks run, and where their names stand.

use super::arcs::Arcs;
use super::block::{BlockName, BlockOutline, CORNER_RADIUS};
use super::drawing::Drawing;
use super::geometry::WIDEST_DATES;
use super::projector;
use crate::draw::label::message_width;
use crate::draw::{Region, Size, font, vec2};
use crate::proof::families::FamilyMember;
use crate::text::msg;

/// With more blocks than this, the outlines would only clutter the drawing, so none are drawn.
const MAX_BLOCKS: usize = 30;
// How far an outline may reach from a task's centre, and still leave a gap to the next block beside or under it.
const MAX_ACROSS: f64 = 57.0;
const MAX_UP: f64 = 50.0;
const MAX_DOWN: f64 = 58.0;
/// From the top of a task to the outline, in the type sizes of the block's name. It clears a set's name or a delay.
const RISE_IN_TYPE_SIZES: f64 = 1.1;
/// From afar a name grows to stay legible, as far as the gap between two rows of tasks allows.
const LARGEST_NAME: f64 = 30.0;

impl Drawing<'_> {
    pub(super) fn blocks(&self, member: FamilyMember, arcs: &Arcs) -> Vec<BlockOutline> {
        if member.blocks > MAX_BLOCKS {
            return Vec::new();
        }
        let size = self.size_of_block_names();
        let mut blocks = Vec::new();
        for block in 0..member.blocks {
            let spaces = member.block(block).map(|task| self.space_in_block(task, size));
            let Some(outline) = spaces.reduce(Region::union) else { continue };
            // Placing a name looks at every task and arc.
            let is_seen = size * self.scale >= font::SMALLEST_ON_SCREEN && outline.meets(&self.visible);
            blocks.push(BlockOutline { outline, name: if is_seen { name(block, outline, size, arcs) } else { None } });
        }
        blocks
    }

    fn size_of_block_names(&self) -> f64 {
        if self.is_projected {
            return projector::name_size(self.scale);
        }
        (font::TINY / self.scale).clamp(font::HEADING, LARGEST_NAME)
    }

    /// What a task takes with its dates, under a block's name of this `size`.
    fn space_in_block(&self, task: usize, size: f64) -> Region {
        let body = self.geometry.body(task);
        let stretch = self.geometry.stretch;
        let across = (MAX_ACROSS * stretch.x).min(WIDEST_DATES / 2.0);
        let up = (MAX_UP * stretch.y).min(body.radius + RISE_IN_TYPE_SIZES * size);
        let down = (MAX_DOWN * stretch.y).min(self.geometry.depth_with_dates());
        Region::between(body.centre - vec2(across, up), body.centre + vec2(across, down))
    }
}

/// Positions a block's name, or returns `None` if the name would be wider than the block.
fn name(block: usize, outline: Region, size: f64, arcs: &Arcs) -> Option<BlockName> {
    let text = msg!("graph.block", number = block + 1);
    let width = message_width(&text, size) + CORNER_RADIUS;
    if width > outline.width() - 2.0 * CORNER_RADIUS {
        return None;
    }
    Some(BlockName { text, size, region: clearest_spot(outline, Size { width, height: size }, arcs) })
}

/// Returns the least crowded position for a block's name: on the top edge, or in a bottom corner. The bottom corners
/// are free when blocks are stacked vertically.
fn clearest_spot(outline: Region, label: Size, arcs: &Arcs) -> Region {
    const INSET: f64 = CORNER_RADIUS / 2.0;
    let spot = |left: f64, top: f64| Region::new(left, top, label.width, label.height);
    let low = outline.bottom - INSET - label.height;
    let spots = [
        spot(outline.right - CORNER_RADIUS - label.width, outline.top - label.height / 2.0),
        spot(outline.left + INSET, low),
        spot(outline.right - INSET - label.width, low),
    ];
    let crowding = |&spot: &Region| {
        let tasks_under = arcs.count_tasks_under(spot, None);
        // The set names and delays of nearby tasks may need this spot later.
        let tasks_near = arcs.count_tasks_under(spot.grown(label.height), None);
        (tasks_under, arcs.count_touching(spot), tasks_near)
    };
    spots.into_iter().min_by_key(crowding).unwrap_or(spots[0])
}
