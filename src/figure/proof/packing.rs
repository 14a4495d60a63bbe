//! The pairs of tasks in the sets' last slots, packed into columns of height m.

use crate::draw::{Align, Entrance, Figure, Ink, Region, Shape, Size, Vec2, font, vec2};
use crate::proof::count::LastSlots;
use crate::story::proof_panel::LastSlotPacking;
use crate::text::{Message, msg};

pub const HEIGHT_UNDER_A_CHART: f64 = 160.0;
const HEADING_HEIGHT: f64 = 28.0;
const FOOTING_HEIGHT: f64 = 26.0;
const SIDE_MARGIN: f64 = 12.0;
/// Between two stacks, for the arrow.
const GAP: f64 = 44.0;
const LARGEST_CELL: Size = Size { width: 72.0, height: 50.0 };
/// Below this size the cells are not drawn one by one, only the blocks that they make.
const SMALLEST_CELL: Size = Size { width: 8.0, height: 5.0 };

/// p columns of cells, filled from the bottom.
struct Stack {
    last_slots: LastSlots,
    /// The middle of its bottom edge.
    foot: Vec2,
    /// −1 for the left stack and 1 for the right.
    side: f64,
    cell: Size,
}

pub fn figure(shown: &LastSlotPacking, width: f64, height: f64) -> Figure {
    let last_slots = shown.last_slots;
    let even = last_slots.processors.next_multiple_of(2);
    let rows = if shown.compares_parity { even } else { last_slots.processors };
    let stack_width = (width - GAP) / 2.0 - SIDE_MARGIN;
    let cell = Size {
        width: (stack_width / last_slots.sets as f64).min(LARGEST_CELL.width),
        height: ((height - HEADING_HEIGHT - FOOTING_HEIGHT).max(0.0) / rows as f64).min(LARGEST_CELL.height),
    };
    let floor = (height + HEADING_HEIGHT - FOOTING_HEIGHT + cell.height * rows as f64) / 2.0;
    let heading_y = floor - cell.height * rows as f64 - HEADING_HEIGHT / 2.0;
    let stack = |side: f64, processors: usize| Stack {
        last_slots: LastSlots { processors, ..last_slots },
        foot: vec2(width / 2.0 + side * (GAP + stack_width) / 2.0, floor),
        side,
        cell,
    };

    let mut shapes = Vec::new();
    if shown.compares_parity {
        // One processor holds no pair, so two are compared with three.
        let odd = if even == 2 { 3 } else { even - 1 };
        let (left, right) = if odd < even { (odd, even) } else { (even, odd) };
        let cell = Size { height: cell.height * even as f64 / (odd + 1) as f64, ..cell };
        for (side, processors) in [(-1.0, left), (1.0, right)] {
            shapes.extend(Stack { cell, ..stack(side, processors) }.with_spare_cell(heading_y));
        }
    } else {
        let scheduled = stack(-1.0, last_slots.processors);
        shapes.extend(scheduled.as_scheduled(heading_y));
        shapes.extend(arrow(vec2(width / 2.0, floor - cell.height * rows as f64 / 2.0)));
        shapes.extend(stack(1.0, last_slots.processors).as_packed(heading_y, &scheduled));
    }
    let mut figure = Figure::sized(width - 1.0, height - 1.0);
    figure.layer(shapes);
    figure
}

fn arrow(centre: Vec2) -> [Shape; 2] {
    const HALF_LENGTH: Vec2 = vec2(GAP / 2.0 - 6.0, 0.0);
    const HEAD: f64 = 11.0;
    [
        Shape::line(&[centre - HALF_LENGTH, centre + HALF_LENGTH * 0.5]).stroked(Ink::Text, 2.0),
        Shape::arrowhead(centre, centre + HALF_LENGTH, HEAD).filled(Ink::Text),
    ]
}

impl Stack {
    fn has_cells(&self) -> bool {
        self.cell.width >= SMALLEST_CELL.width && self.cell.height >= SMALLEST_CELL.height
    }

    /// A block of cells, with rows counted from the bottom.
    fn block(&self, column: usize, row: usize, columns: usize, rows: usize) -> Region {
        let left = self.foot.x + self.cell.width * (column as f64 - self.last_slots.sets as f64 / 2.0);
        let height = self.cell.height * rows as f64;
        Region::new(
            left,
            self.foot.y - self.cell.height * row as f64 - height,
            self.cell.width * columns as f64,
            height,
        )
    }

    fn cell_shape(&self, column: usize, row: usize) -> Shape {
        const INSET_SHARE: f64 = 0.09;
        const RADIUS: f64 = 4.0;
        let inset = self.cell.width.min(self.cell.height) * INSET_SHARE;
        Shape::rounded(self.block(column, row, 1, 1).grown(-inset), RADIUS)
    }

    /// `task_at` gives the number of the task in a column and a row. Tasks 0 and 1 are the earliest set's pair.
    /// The tasks come in from their pairs in `source`.
    fn cells(&self, task_at: &dyn Fn(usize, usize) -> Option<usize>, source: &Stack) -> Vec<Shape> {
        let LastSlots { sets, processors } = self.last_slots;
        let mut shapes = Vec::new();
        for column in 0..sets {
            for row in 0..processors {
                shapes.push(match task_at(column, row).filter(|&task| task < self.last_slots.min_tasks()) {
                    Some(task) => self.task_cell(task, column, row, source),
                    None => self.cell_shape(column, row).stroked(Ink::Line, 0.8).dashed(true),
                });
            }
        }
        shapes
    }

    fn task_cell(&self, task: usize, column: usize, row: usize, source: &Stack) -> Shape {
        let set = self.last_slots.sets - 1 - task / 2;
        let way_back = source.block(task / 2, task % 2, 1, 1).centre() - self.block(column, row, 1, 1).centre();
        self.cell_shape(column, row)
            .filled(Ink::Tint(set))
            .stroked(Ink::Hue(set), 1.5)
            .numbered_role(if self.side < 0.0 { "left" } else { "right" }, task as i64)
            .entering(Entrance::Slide(way_back))
    }

    /// The outline of the stack, with the block that holds tasks.
    fn blocks(&self, filled: Region) -> Vec<Shape> {
        let whole = self.block(0, 0, self.last_slots.sets, self.last_slots.processors);
        vec![
            Shape::rounded(whole, 0.0).stroked(Ink::Line, 0.8).dashed(true),
            Shape::rounded(filled, 0.0).filled(Ink::Neutral).stroked(Ink::Muted, 1.0),
        ]
    }

    fn packed_cells(&self, source: &Stack) -> Vec<Shape> {
        let processors = self.last_slots.processors;
        if self.has_cells() {
            self.cells(&|column, row| Some(column * processors + row), source)
        } else {
            self.blocks(self.block(0, 0, self.last_slots.packed_slots(), processors))
        }
    }

    fn labels(&self, heading_y: f64, heading: &Message, footing: &Message) -> [Shape; 2] {
        [
            Shape::text(vec2(self.foot.x, heading_y), font::BODY, Align::Middle, heading).filled(Ink::Muted),
            Shape::text(self.foot + vec2(0.0, FOOTING_HEIGHT / 2.0), font::BODY, Align::Middle, footing),
        ]
    }

    fn as_scheduled(&self, heading_y: f64) -> Vec<Shape> {
        let mut shapes = if self.has_cells() {
            self.cells(&|column, row| (row < 2).then_some(2 * column + row), self)
        } else {
            self.blocks(self.block(0, 0, self.last_slots.sets, 2))
        };
        let heading = msg!("proof.last-slots", p = self.last_slots.sets);
        shapes.extend(self.labels(heading_y, &heading, &msg!("proof.cells", cells = self.last_slots.min_tasks())));
        shapes
    }

    fn as_packed(&self, heading_y: f64, source: &Stack) -> Vec<Shape> {
        let LastSlots { sets, processors } = self.last_slots;
        let columns = self.last_slots.packed_slots();
        let saved = self.block(columns, 0, sets - columns, processors);
        let mut shapes = vec![Shape::rounded(saved, 4.0).filled(Ink::MarkWash)];
        shapes.extend(self.packed_cells(source));
        let footing = msg!("proof.columns", columns, saved = self.last_slots.saved_slots());
        shapes.extend(self.labels(heading_y, &msg!("proof.packed", m = processors), &footing));
        shapes
    }

    /// Draws the packed tasks and the spare cell that completes the last pair. For odd m, an extra row is shown to hold
    /// that cell.
    fn with_spare_cell(&self, heading_y: f64) -> Vec<Shape> {
        let LastSlots { sets, processors: m } = self.last_slots;
        let columns = self.last_slots.packed_slots();
        let pairs = 2 * sets;
        let mut shapes = Vec::new();
        if !m.is_multiple_of(2) {
            shapes.push(Shape::rounded(self.block(0, m, columns, 1), 4.0).filled(Ink::MarkWash));
        }
        shapes.extend(self.packed_cells(self));
        if self.has_cells() {
            let spare_row = self.last_slots.min_tasks() - (columns - 1) * m;
            shapes.push(self.cell_shape(columns - 1, spare_row).filled(Ink::Mark).stroked(Ink::Text, 1.5).dashed(true));
        }
        shapes.extend(if m.is_multiple_of(2) {
            self.labels(heading_y, &msg!("proof.even", m), &msg!("proof.even-cells", cells = columns * m, pairs))
        } else {
            self.labels(heading_y, &msg!("proof.odd", m), &msg!("proof.odd-cells", cells = columns * (m + 1), pairs))
        });
        shapes
    }
}
