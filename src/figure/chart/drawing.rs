//! The chart's layers, from back to front.

use super::marks::ChartMarks;
use super::{bands, footer};
use crate::draw::label::message_width;
use crate::draw::{Align, Figure, Ink, Shape, Subject, font, ruler, vec2};
use crate::figure::grid::{self, Grid, GridCell, Margins};
use crate::figure::style::name_of;
use crate::model::{Instance, Schedule, Time};
use crate::text::Message;

/// Enough for bands or a title above, and for the ruler and a footer below.
pub const MARGINS: Margins = Margins { above: 34.0, below: ruler::HEIGHT + footer::HEIGHT };

/// The times that a schedule needs on the axis.
pub fn times(schedule: &Schedule) -> Vec<Time> {
    let mut times = vec![0];
    for slot in schedule.slots() {
        times.extend([slot.time - 1, slot.time]);
    }
    times
}

/// The rows that a schedule needs. A slot with too many tasks gets rows beyond the last processor.
pub fn rows(processors: usize, schedule: &Schedule) -> usize {
    let busiest = schedule.slots().iter().map(|slot| slot.tasks.len()).max().unwrap_or(0);
    grid::row_count(processors, busiest).max(busiest)
}

pub struct Chart<'a> {
    pub instance: &'a Instance,
    pub schedule: &'a Schedule,
    pub marks: ChartMarks<'a>,
}

impl Chart<'_> {
    /// The part of the chart that the grid's axis covers. Charts on the same grid line up.
    pub fn figure(&self, grid: &Grid) -> Figure {
        let marks = &self.marks;
        let footer_height = if marks.footer.is_some() { footer::HEIGHT } else { 0.0 };
        let mut figure = Figure::sized(grid.axis.right_edge(), grid.bottom() + ruler::HEIGHT + footer_height);
        let cells = grid.visible_cells();

        figure.layer(marks.bands.iter().flat_map(|band| bands::band(grid, band)).collect());
        figure.layer(marks.highlight.as_ref().map_or(Vec::new(), |highlight| bands::highlight(grid, highlight)));
        figure.layer(self.free_cells(grid, &cells));
        grid.add_frame(&mut figure, self.instance.processors());
        for &cell in &cells {
            if let Some(task) = self.task_at(cell) {
                let shapes = (marks.task_box)(task).shapes(name_of(self.instance, task), grid.box_space());
                figure.add(Subject::Placed { task, slot: cell.slot }, grid.origin(cell), shapes);
            }
        }
        if let Some(content) = &marks.footer {
            figure.layer(footer::shapes(self.instance, grid, content));
        }
        if let Some(title) = &marks.title {
            add_title(&mut figure, grid, title);
        }
        figure
    }

    fn is_filled(&self, slot: Time) -> bool {
        slot <= self.marks.filled_to
    }

    fn task_at(&self, cell: GridCell) -> Option<usize> {
        if self.is_filled(cell.slot) { self.schedule.tasks_in(cell.slot).get(cell.row).copied() } else { None }
    }

    /// The cells without a task, and a line under the last processor if there are rows beyond it.
    fn free_cells(&self, grid: &Grid, cells: &[GridCell]) -> Vec<Shape> {
        const LIMIT_WIDTH: f64 = 1.5;
        let processors = self.instance.processors();
        let mut shapes = Vec::new();
        for &cell in cells {
            if cell.row >= processors || self.task_at(cell).is_some() {
                continue;
            }
            if self.marks.shows_idle_cells && self.is_filled(cell.slot) {
                shapes.extend(grid.idle_cell(cell));
            } else {
                shapes.push(grid.empty_cell(cell));
            }
        }
        if grid.rows > processors {
            let y = grid.row_top(processors);
            let limit = Shape::line(&[vec2(0.0, y), vec2(grid.axis.last().x, y)]);
            shapes.push(limit.stroked(Ink::Late, LIMIT_WIDTH).dashed(true));
        }
        shapes
    }
}

/// Widens the figure if the title is longer than the axis.
fn add_title(figure: &mut Figure, grid: &Grid, title: &Message) {
    const TITLE_Y: f64 = 16.0;
    let left = grid.axis.first().x;
    figure.layer(vec![Shape::text(vec2(left, TITLE_Y), font::HEADING, Align::Start, title)]);
    figure.bounds.right = figure.bounds.right.max(left + message_width(title, font::HEADING));
}
