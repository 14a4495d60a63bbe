//! A member of a tight family: the algorithm's schedule over an optimal one, with a band for each block.

use crate::algorithm::solve;
use crate::draw::{Align, Figure, Ink, Shape, Viewport, font, ruler, vec2};
use crate::figure::chart::{self, Band, Chart, ChartMarks};
use crate::figure::grid::{Grid, Margins};
use crate::figure::style::{Attention, TaskStyle};
use crate::figure::task_box::TaskBox;
use crate::model::{Instance, Schedule};
use crate::proof::families::FamilyMember;
use crate::text::{Message, msg};

/// The top margin leaves space for a title above the bands' brackets.
const MARGINS: Margins = Margins { above: 45.0, below: ruler::HEIGHT };

/// Draws the two charts. Their tasks are scenery, because they do not belong to the open instance.
pub fn figure(member: FamilyMember, width: f64, height: f64) -> Option<Figure> {
    let instance = member.build().ok()?.instance;
    let schedule = solve(&instance)?.schedule;
    let optimal = member.optimal_schedule(&instance);
    let viewport = Viewport::whole(width, height / 2.0 - 1.0);
    let grid = Grid::new(&instance, chart::times(&schedule), member.processors, viewport, MARGINS);

    let title = msg!("figure.algorithm", lmax = schedule.lmax(&instance)?);
    let mut figure = one_chart(member, &instance, &schedule, &grid, &title);
    let title = msg!("figure.optimal", lmax = optimal.lmax(&instance)?);
    figure.append_below(one_chart(member, &instance, &optimal, &grid, &title));
    Some(figure.into_scenery())
}

fn one_chart(member: FamilyMember, instance: &Instance, schedule: &Schedule, grid: &Grid, title: &Message) -> Figure {
    const TITLE_Y: f64 = 8.0;
    let task_box = |task: usize| {
        let plain = TaskStyle::plain(task, Attention::default());
        let block = (0..member.blocks).find(|&block| member.block(block).contains(&task));
        // The a tasks are the ones to watch.
        let is_b_task = instance.tasks()[task].id.starts_with('b');
        let style = match block {
            Some(block) if is_b_task => TaskStyle { fill: Ink::Paper, ..plain.hued(block) },
            Some(block) => plain.hued(block),
            None => plain,
        };
        TaskBox { style, tag: None, note: None, warning: None }
    };
    let band = |block: usize| {
        let interval = member.block_interval(block, schedule);
        let name = msg!("proof.block-slots", slots = interval.end - interval.start);
        Band {
            interval,
            hue: block,
            is_quiet: false,
            spreads_from: interval.start,
            name: Some(name),
            start_label: Message::default(),
        }
    };
    let marks = ChartMarks { bands: (0..member.blocks).map(band).collect(), ..ChartMarks::new(&task_box) };
    let mut figure = Chart { instance, schedule, marks }.figure(grid);
    figure.layer(vec![Shape::text(vec2(grid.axis.first().x, TITLE_Y), font::BODY, Align::Start, title)]);
    figure
}
