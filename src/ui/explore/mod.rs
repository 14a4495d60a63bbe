//! The exploring tools, which take the place of the panel under the chart.

mod compare;
mod hunt;
mod own;
mod random;
mod ties;
mod tightness;

use yew::prelude::*;

use super::stage::View;
use super::store::Store;
use super::widgets::{Button, Icon, NumberField, lift};
use crate::state::{Action, Explore, Lane, Tool};
use crate::text::plain;
pub use ties::{nudges, tie_key};

/// A labelled whole number of a tool's form, kept within `range`. `<key>-short` is what is shown.
pub fn setting(store: &Store, key: &str, value: &UseStateHandle<i64>, range: (i64, i64)) -> Html {
    let (now, setter) = (**value, value.setter());
    let set = Callback::from(move |value: i64| setter.set(value.clamp(range.0, range.1)));
    html! {
        <span class="labelled">
            <span>{ say!(&format!("{key}-short")) }</span>
            <NumberField label={plain!(key)} value={now} on_change={set.reform(|(value, _)| value)}
                on_step={set.reform(move |by| now + by)} on_error={store.on(Action::Fail)} />
        </span>
    }
}

/// A progress bar with Stop while `lane` is busy. Without `fraction` the bar has no end in sight.
fn progress(store: &Store, lane: Lane, fraction: Option<(usize, usize)>) -> Option<Html> {
    let (value, max) = fraction.map(|(done, total)| (done.to_string(), total.max(1).to_string())).unzip();
    store.jobs.is_running(lane).then(|| {
        html! {
            <span class="labelled">
                <progress {max} {value} aria-label={plain!("explore.working")} />
                { Button::new("explore.stop", store.does(Action::Cancel(lane))) }
            </span>
        }
    })
}

/// For a result that is missing: either it is on its way, or it can be asked for again.
fn pending(store: &Store, lane: Lane) -> Html {
    progress(store, lane, None)
        .unwrap_or_else(|| Button::new("explore.resume", store.does(Action::Explore(Explore::Resume))).into())
}

#[derive(PartialEq, Properties)]
pub struct ToolsProps {
    pub store: Store,
    pub tool: Tool,
    pub view: Option<View>,
}

#[function_component]
pub fn Tools(ToolsProps { store, tool, view }: &ToolsProps) -> Html {
    let node = use_node_ref();
    // A lesson's page must stay in view instead.
    let height = if store.lesson.is_some() { f64::MIN } else { 200.0 };
    use_effect_with(node.clone(), move |node| lift(node, height));
    let show = |tool: Option<Tool>| store.does(Action::Explore(Explore::Show(tool)));
    let tabs =
        Tool::ALL.map(|each| Html::from(Button::labelled(each.title(), show(Some(each))).pressed(each == *tool)));
    let store = store.clone();
    let content = match (tool, view.clone()) {
        (Tool::Hunt, _) => html! { <hunt::Hunt {store} /> },
        (Tool::Tightness, _) => html! { <tightness::Tightness {store} /> },
        (Tool::Random, _) => html! { <random::Random {store} /> },
        (_, None) => html! { <p class="muted">{ plain!("empty.title") }</p> },
        (Tool::Optimum, Some(view)) => html! { <compare::Optimum ..view /> },
        (Tool::Ties, Some(view)) => html! { <ties::TieBreaks ..view /> },
        (Tool::Rivals, Some(view)) => html! { <compare::Rivals ..view /> },
        (Tool::Own, Some(view)) => html! { <own::Own ..view /> },
    };
    html! {
        <section class="panel explore" ref={node} data-view="explore" aria-label={plain!("explore.open")}>
            <header>
                <div class="tabs">{ for tabs }</div>
                { Button::new("explore.close", show(None)).only(Icon::Close) }
            </header>
            <div class="body" tabindex="0" role="group" aria-label={plain!("explore.tool")}>{ content }</div>
        </section>
    }
}
