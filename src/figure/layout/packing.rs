//! From cells to points: the components go on shelves, and the whole is stretched towards the shape of its pane.

use super::cells::{Component, LayoutCells};
use super::heights::ROW_HEIGHT;
use crate::draw::{Size, Vec2, vec2};

/// The centre of each task. `aspect` is the pane's width over its height.
pub fn pack(LayoutCells { column, row, mut components }: LayoutCells, column_width: f64, aspect: f64) -> Vec<Vec2> {
    components.sort_by(|a, b| b.height.total_cmp(&a.height));
    let cell = Size { width: column_width, height: ROW_HEIGHT };
    let Shelves { corners, size } = best_shelves(&components, aspect * cell.height / cell.width);
    let stretch = stretch(Size { width: size.width * cell.width, height: size.height * cell.height }, aspect);
    // Whole and even, so that rounding leaves columns and half rows evenly spaced.
    let step = vec2((cell.width * stretch.x).round(), 2.0 * (cell.height * stretch.y / 2.0).round());
    let mut points = vec![Vec2::ZERO; column.len()];
    for (component, corner) in components.iter().zip(corners) {
        for &task in &component.tasks {
            points[task] = vec2((corner.x + column[task] as f64) * step.x, (corner.y + row[task]) * step.y);
        }
    }
    points
}

/// A shelf packing of the components, measured in cells.
struct Shelves {
    /// The top left of each component.
    corners: Vec<Vec2>,
    size: Size,
}

impl Shelves {
    fn fill(components: &[Component], max_width: f64) -> Self {
        let mut shelves = Self { corners: Vec::new(), size: Size::default() };
        // Low components are stacked beside tall ones.
        let (mut shelf_top, mut stack_right) = (0.0, 0.0);
        let mut free = Vec2::ZERO;
        for Component { width, height, .. } in components {
            if free.y + height > shelves.size.height || free.x + width > max_width {
                if stack_right + width > max_width {
                    (shelf_top, stack_right) = (shelves.size.height, 0.0);
                }
                free = vec2(stack_right, shelf_top);
            }
            shelves.corners.push(free);
            free.y += height;
            stack_right = f64::max(stack_right, free.x + width);
            shelves.size = Size { width: shelves.size.width.max(stack_right), height: shelves.size.height.max(free.y) };
        }
        shelves
    }
}

/// Returns the packing that can be shown largest in a pane with `aspect` columns for each row.
fn best_shelves(components: &[Component], aspect: f64) -> Shelves {
    const GROWTH: f64 = 1.1;
    let pane_width = |shelves: &Shelves| shelves.size.width.max(shelves.size.height * aspect);
    let area: f64 = components.iter().map(|component| component.width * component.height).sum();
    let mut width = components.iter().map(|component| component.width).fold((area * aspect).sqrt().floor(), f64::max);
    let mut best = Shelves::fill(components, width);
    while width < pane_width(&best) {
        width = (width * GROWTH).ceil();
        let wider = Shelves::fill(components, width);
        if pane_width(&wider) < pane_width(&best) {
            best = wider;
        }
    }
    best
}

/// Returns the factors that stretch a drawing in the direction in which the pane has spare space. This gives the arcs
/// more space without shrinking the drawing.
fn stretch(size: Size, aspect: f64) -> Vec2 {
    /// A drawing that is no larger than this is seen at full size, and needs no more room.
    const SEEN_CLOSE: Size = Size { width: 450.0, height: 420.0 };
    /// Taller rows make arcs steep.
    const MAX_DOWN: f64 = 1.6;
    const MAX_ACROSS: f64 = 2.0;
    /// A taller drawing is seen from afar, where close columns would merge into a smear.
    const TALLEST_SEEN_IN_DETAIL: f64 = 20.0 * ROW_HEIGHT;
    let spare_width = size.height * aspect / size.width;
    if spare_width < 1.0 {
        return vec2(1.0, (1.0 / spare_width).min(size.width / SEEN_CLOSE.width).clamp(1.0, MAX_DOWN));
    }
    let times_too_tall = (size.height / TALLEST_SEEN_IN_DETAIL).max(1.0);
    let max_stretch = (size.height / SEEN_CLOSE.height).min(MAX_ACROSS) * times_too_tall * times_too_tall;
    vec2(spare_width.min(max_stretch).max(1.0), 1.0)
}
