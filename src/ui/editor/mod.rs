//! The left panel, where the instance is edited as a graph or as a table.

mod canvas;
mod drawing;
mod inspector;
mod keyboard;
mod table;

use yew::prelude::*;

use super::store::Props;
use super::widgets::{Button, Icon, NumberField};
use crate::state::{Action, Edit};
use crate::text::plain;
use canvas::Canvas;
use inspector::Inspector;
use table::Table;

#[function_component]
pub fn Editor(Props { store }: &Props) -> Html {
    let (shows_table, is_large) = (use_state_eq(|| false), use_state_eq(|| false));
    let set = |flag: &UseStateHandle<bool>, value: bool| {
        let flag = flag.setter();
        Callback::from(move |_| flag.set(value))
    };
    let processors = store.document().instance.processors() as i64;
    let stepper = store.clone();
    html! {
        <section class={classes!("panel", "editor", is_large.then_some("large"))} aria-label={plain!("editor.name")}>
            <header>
                <div class="tabs">
                    { Button::new("editor.graph", set(&shows_table, false)).pressed(!*shows_table) }
                    { Button::new("editor.table", set(&shows_table, true)).pressed(*shows_table) }
                </div>
                <span class="gap" />
                <span class="labelled">
                    <span><span class="roomy">{ plain!("editor.processors") }{ " " }</span>{ say!("symbol.m") }</span>
                    <NumberField label={plain!("editor.processors")} value={processors} on_error={store.on(Action::Fail)}
                        on_change={store.on(|(count, gesture)| Action::Gesture(Edit::SetProcessors(count), gesture))}
                        on_step={store.on(move |by: i64| Edit::SetProcessors((stepper.latest().document().instance.processors() as i64 + by).max(1)))} />
                </span>
                <span class="group">
                    { Button::new("editor.undo", store.does(Action::Undo)).only(Icon::Undo).disabled(!store.history.can_undo()) }
                    { Button::new("editor.redo", store.does(Action::Redo)).only(Icon::Redo).disabled(!store.history.can_redo()) }
                </span>
                { Button::new("editor.enlarge", set(&is_large, !*is_large)).only(Icon::Enlarge).pressed(*is_large).class("enlarge") }
            </header>
            if *shows_table { <Table store={store.clone()} /> } else { <Canvas store={store.clone()} /> }
            <Inspector store={store.clone()} shows_table={*shows_table} />
        </section>
    }
}
