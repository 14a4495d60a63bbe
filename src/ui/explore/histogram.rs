//! A batch's histogram: a row for each rule, and a column for each gap to the optimum. Each bar lists its instances.

use yew::prelude::*;

use super::form::on_change;
use crate::explore::generate::batch::{Batch, BatchRow};
use crate::explore::generate::histogram::{Bar, Histogram, HistogramRow};
use crate::state::{Action, OpenedFrom, Shared};
use crate::text::{msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;
use crate::work::Source;

/// A bar may stand for 100,000 instances, so its list grows by this many at a time.
const INSTANCES_AT_A_TIME: usize = 20;

pub fn table(histogram: &Histogram, open_bar: Option<Bar>, dispatch: &Dispatch) -> Html {
    let headings = histogram.gaps().map(|gap| html! { <th scope="col">{ histogram.heading(gap).to_string() }</th> });
    let on_open = on_change(dispatch, |forms, bar| forms.open_bar = bar);
    html! {
        <table class="histogram" data-view="histogram">
            <thead>
                <tr>
                    <th scope="col">{ plain!("random.rule") }</th>
                    { for headings }
                </tr>
            </thead>
            <tbody>{ for histogram.rows.iter().map(|row| table_row(histogram, row, open_bar, &on_open)) }</tbody>
        </table>
    }
}

fn table_row(
    histogram: &Histogram,
    row: &HistogramRow,
    open_bar: Option<Bar>,
    on_open: &Callback<Option<Bar>>,
) -> Html {
    let cells = histogram.gaps().zip(&row.counts).map(|(gap, &count)| {
        let bar = Bar { rule: row.rule, gap };
        let is_open = open_bar == Some(bar);
        let onclick = on_open.reform(move |_| (!is_open).then_some(bar));
        let title = plain!("random.bar", rule = row.rule.name(), gap = histogram.heading(gap));
        let style = format!("--share:{}%", (100.0 * histogram.share(count)).ceil() as u32);
        html! {
            <td class="figure" {style}>
                if count > 0 {
                    <button type="button" aria-expanded={is_open.to_string()} {title} {onclick}>{ count }</button>
                } else {
                    <span>{ count }</span>
                }
            </td>
        }
    });
    html! {
        <tr>
            <th scope="row">{ row.rule.name().to_string() }</th>
            { for cells }
        </tr>
    }
}

#[derive(PartialEq, Properties)]
pub struct BarInstancesProps {
    pub batch: Shared<Batch>,
    pub processors: usize,
    pub bar: Bar,
    pub dispatch: Dispatch,
}

/// Renders a button for each instance that the bar counts. The button generates the instance again and opens it.
#[function_component]
pub fn BarInstances(BarInstancesProps { batch, processors, bar, dispatch }: &BarInstancesProps) -> Html {
    let max_listed = use_state(|| INSTANCES_AT_A_TIME);
    let mut rows = batch.rows_on(*processors).filter(|row| bar.counts(row));
    let open_button = |row: &BatchRow| {
        let open = Action::Open { source: Source::Random(batch.recipe_of(row)), from: OpenedFrom::Page };
        let hint = msg!("random.instance.hint", lmax = row.scores.lmax(bar.rule), best = row.scores.upper);
        // A seed is a name, so its digits are not grouped.
        let label = msg!("random.instance", seed = row.seed.to_string());
        Html::from(Button::new(label, dispatch.on_click(open)).hint(hint))
    };
    let buttons: Html = rows.by_ref().take(*max_listed).map(open_button).collect();
    let unlisted = rows.count();
    let on_more = Callback::from(move |_| max_listed.set(*max_listed + INSTANCES_AT_A_TIME));
    html! {
        <div class="row" data-view="bar-instances" role="group" aria-label={plain!("random.instances")}>
            { buttons }
            if unlisted > 0 {
                { Button::new(msg!("random.more", count = unlisted), on_more).class("link") }
            }
        </div>
    }
}
