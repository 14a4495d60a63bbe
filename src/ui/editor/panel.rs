//! The editor's frame, with the controls that the graph and the table share.

use yew::prelude::*;

use super::canvas::Canvas;
use super::inspector::inspector;
use super::props::DocumentProps;
use super::table::Table;
use crate::state::{Action, DocumentId, Edit, JobKind, Pane, State};
use crate::text::{Message, msg, plain};
use crate::ui::screen::enlarge;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, NumberField, memo};

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let edited = DocumentProps {
        snapshot: state.history.present().clone(),
        layout_count: state.layout_count,
        selection: state.selection.clone(),
        can_paste: state.copied.is_some(),
        hovered: state.hovered,
        cycle: state.notices.cycle().to_vec(),
        lecture: state.lecture.clone(),
        is_solving: state.jobs.is_running(JobKind::Solve),
        dispatch: dispatch.clone(),
    };
    let is_enlarged = state.enlarged_pane() == Some(Pane::Editor);
    html! { <Editor {edited} {is_enlarged} can_undo={state.history.can_undo()} can_redo={state.history.can_redo()} /> }
}

#[derive(PartialEq, Properties)]
struct EditorProps {
    edited: DocumentProps,
    is_enlarged: bool,
    can_undo: bool,
    can_redo: bool,
}

#[function_component]
fn Editor(EditorProps { edited, is_enlarged, can_undo, can_redo }: &EditorProps) -> Html {
    let dispatch = &edited.dispatch;
    let shows_table = use_state_eq(|| false);
    let inputs = EditorHeaderInputs {
        shows_table: *shows_table,
        set_shows_table: shows_table.setter(),
        document: edited.snapshot.id,
        processors: edited.instance().processors(),
        is_enlarged: *is_enlarged,
        can_undo: *can_undo,
        can_redo: *can_redo,
        dispatch: dispatch.clone(),
    };
    let is_selecting = !edited.selection.is_empty();
    html! {
        <section
            class={classes!("panel", "editor", (!*shows_table).then_some("drawn"), is_selecting.then_some("selecting"))}
            aria-label={plain!("editor.name")}
        >
            { memo(inputs, header) }
            if *shows_table {
                <Table key={edited.snapshot.id.key()} ..edited.clone() />
            } else {
                <Canvas ..edited.clone() />
            }
            { inspector(edited, *shows_table) }
        </section>
    }
}

#[derive(PartialEq)]
struct EditorHeaderInputs {
    shows_table: bool,
    set_shows_table: UseStateSetter<bool>,
    document: DocumentId,
    processors: usize,
    is_enlarged: bool,
    can_undo: bool,
    can_redo: bool,
    dispatch: Dispatch,
}

fn header(inputs: &EditorHeaderInputs) -> Html {
    let &EditorHeaderInputs { shows_table, document, processors, is_enlarged, can_undo, can_redo, .. } = inputs;
    let EditorHeaderInputs { set_shows_table, dispatch, .. } = inputs;
    let undo = Button::new(msg!("editor.undo"), dispatch.on_click(Action::Undo)).disabled(!can_undo);
    let redo = Button::new(msg!("editor.redo"), dispatch.on_click(Action::Redo)).disabled(!can_redo);
    html! {
        <header>
            <div class="tabs">
                { flag_button(msg!("editor.graph"), set_shows_table, false).pressed(!shows_table) }
                { flag_button(msg!("editor.table"), set_shows_table, true).pressed(shows_table) }
            </div>
            <span class="gap" />
            { processors_field(document, processors, dispatch) }
            <span class="group">
                { undo.icon_only(Icon::Undo) }
                { redo.icon_only(Icon::Redo) }
            </span>
            { enlarge::button(Pane::Editor, is_enlarged, dispatch) }
        </header>
    }
}

/// A button that sets `flag` to `value`.
fn flag_button(label: Message, flag: &UseStateSetter<bool>, value: bool) -> Button {
    let setter = flag.clone();
    Button::new(label, Callback::from(move |_| setter.set(value)))
}

fn processors_field(document: DocumentId, processors: usize, dispatch: &Dispatch) -> Html {
    let on_step = Callback::from({
        let dispatch = dispatch.clone();
        move |by: i64| {
            let processors = dispatch.latest().document().instance.processors() as i64;
            dispatch.send(Edit::SetProcessors((processors + by).max(1)).into());
        }
    });
    html! {
        <span class="labelled">
            <span>
                <span class="roomy">{ plain!("editor.processors") }{ " " }</span>
                { say!("symbol.m") }
            </span>
            <NumberField
                key={document.key()}
                label={msg!("editor.processors")}
                value={processors as i64}
                binding={dispatch.bind_edit(document, Edit::SetProcessors)}
                {on_step}
            />
        </span>
    }
}
