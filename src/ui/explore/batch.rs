//! A batch's results: a plot over m if the batch is a sweep, and the histogram for one value of m.

use yew::prelude::*;

use super::form::{export_plots_button, on_change};
use super::histogram::{self, BarInstances};
use crate::explore::generate::Recipe;
use crate::explore::generate::batch::Batch;
use crate::explore::generate::histogram::Histogram;
use crate::figure::plot;
use crate::model::Instance;
use crate::state::{Shared, ToolForms};
use crate::text::{msg, plain};
use crate::ui::files;
use crate::ui::picture::picture;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, drop_down, label_around, use_measure};

/// Renders the results, or nothing until the first instance is done.
pub fn results(batch: &Shared<Batch>, forms: &ToolForms, dispatch: &Dispatch) -> Html {
    if batch.rows.is_empty() {
        return Html::default();
    }
    let processors = forms.histogram_processors;
    let histogram = Histogram::of(batch, processors);
    let recipe = Recipe { processors, ..batch.request.recipe };
    let liveness = if batch.rows.len() < batch.request.instance_count() { "off" } else { "polite" };
    html! {<>
        if batch.request.is_sweep() {
            <SweepPlot batch={batch.clone()} {processors} />
            <div class="row">{ processors_choice(batch, processors, dispatch) }</div>
        }
        { histogram::table(&histogram, forms.open_bar, dispatch) }
        if let Some(bar) = forms.open_bar {
            <BarInstances batch={batch.clone()} {processors} {bar} dispatch={dispatch.clone()} />
        }
        <div class="row">
            <p class="gap hint" aria-live={liveness}>
                { say!("random.counted", count = histogram.instances, recipe = recipe.describe()) }
                { " " }
                if histogram.unproved > 0 {
                    { plain!("random.unproved", count = histogram.unproved) }
                    { " " }
                }
                { plain!("random.click-a-bar") }
            </p>
            { csv_button(batch.clone()) }
            { export_plots_button(dispatch) }
        </div>
    </>}
}

fn processors_choice(batch: &Batch, chosen: usize, dispatch: &Dispatch) -> Html {
    let first = batch.request.recipe.processors;
    let options = batch.request.processors().map(|m| msg!("random.processors", m)).collect();
    let on_choose = on_change(dispatch, |forms, processors| {
        forms.histogram_processors = processors;
        forms.open_bar = None;
    });
    let label = msg!("random.histogram-for");
    let index = chosen.saturating_sub(first);
    label_around(&label, drop_down(label.clone(), options, index, on_choose.reform(move |index| first + index)))
}

#[derive(PartialEq, Properties)]
struct SweepPlotProps {
    batch: Shared<Batch>,
    /// The value of m to highlight.
    processors: usize,
}

#[function_component]
fn SweepPlot(SweepPlotProps { batch, processors }: &SweepPlotProps) -> Html {
    let frame = use_node_ref();
    let measure = use_measure(&frame);
    let drawn = measure.is_known().then(|| {
        let figure = plot::sweep(&Histogram::sweep(batch), Some(*processors), measure.viewport.size());
        picture(&figure, &Instance::empty(), measure.zoom, msg!("random.sweep"))
    });
    html! { <div class="plots" data-view="sweep"><div ref={frame}>{ drawn }</div></div> }
}

fn csv_button(batch: Shared<Batch>) -> Button {
    let onclick = Callback::from(move |_| {
        let name = files::file_name(&batch.request.recipe.describe().to_string(), ".csv");
        files::download_text(&name, &batch.csv());
    });
    Button::new(msg!("random.csv"), onclick)
}
