//! A batch's results: a row for each rule, and a column for each gap to the optimum.

use yew::prelude::*;

use crate::explore::generate::batch::Batch;
use crate::explore::rivals::Rule;
use crate::model::Time;
use crate::state::Shared;
use crate::text::{Message, msg, plain};
use crate::ui::files;
use crate::ui::widgets::Button;

/// The gap in the last column is between these two limits. That column also counts all larger gaps.
const MIN_LAST_GAP: Time = 2;
const MAX_LAST_GAP: Time = 5;

struct HistogramRow {
    name: Message,
    /// Each gap that occurred, in rising order, with its number of instances.
    counts: Vec<(Time, usize)>,
}

/// Renders the histogram, or nothing until the first instance is done.
pub fn histogram(batch: &Shared<Batch>) -> Html {
    let done = batch.rows.len();
    if done == 0 {
        return Html::default();
    }
    let mut rows = vec![HistogramRow { name: msg!("app.name"), counts: batch.histogram(None) }];
    for rule in Rule::ALL {
        rows.push(HistogramRow { name: rule.name(), counts: batch.histogram(Some(rule)) });
    }
    let widest_gap = rows.iter().filter_map(|row| row.counts.last()).map(|&(gap, _)| gap).max().unwrap_or(0);
    let last_gap = widest_gap.clamp(MIN_LAST_GAP, MAX_LAST_GAP);
    let headings = (0..=last_gap).map(|gap| {
        let gathers = gap == last_gap && widest_gap > last_gap;
        let heading = if gathers { plain!("random.gap-or-more", gap) } else { plain!("random.gap", gap) };
        html! { <th scope="col">{ heading }</th> }
    });
    let liveness = if done < batch.total as usize { "off" } else { "polite" };
    html! {<>
        <table class="histogram" data-view="histogram">
            <thead>
                <tr>
                    <th scope="col">{ plain!("random.rule") }</th>
                    { for headings }
                </tr>
            </thead>
            <tbody>{ for rows.iter().map(|row| table_row(row, last_gap, done)) }</tbody>
        </table>
        <div class="row">
            <p class="gap hint" aria-live={liveness}>
                { say!("random.counted", count = done, recipe = batch.recipe.describe()) }
                { " " }
                if batch.unproved() > 0 {
                    { plain!("random.unproved", count = batch.unproved()) }
                }
            </p>
            { csv_button(batch.clone()) }
        </div>
    </>}
}

fn table_row(row: &HistogramRow, last_gap: Time, instances: usize) -> Html {
    let cells = (0..=last_gap).map(|column| {
        let mut total = 0;
        for &(gap, count) in &row.counts {
            if gap.min(last_gap) == column {
                total += count;
            }
        }
        let style = format!("--share:{}%", (100 * total).div_ceil(instances));
        html! { <td class="figure" {style}>{ total }</td> }
    });
    html! {
        <tr>
            <th scope="row">{ row.name.to_string() }</th>
            { for cells }
        </tr>
    }
}

fn csv_button(batch: Shared<Batch>) -> Button {
    let onclick = Callback::from(move |_| {
        let name = files::file_name(&batch.recipe.describe().to_string(), ".csv");
        files::download_text(&name, &batch.csv());
    });
    Button::new(msg!("random.csv"), onclick)
}
