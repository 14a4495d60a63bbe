//! Inputs. While one has the focus it shows what was typed; otherwise it shows the state.

use std::cell::Cell;

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::{Button, Icon};
use crate::text::{msg, plain};

/// A number for each visit to a field, so that undo can take its keystrokes back together.
fn next_gesture() -> u32 {
    thread_local! {
        static COUNT: Cell<u32> = const { Cell::new(0) };
    }
    COUNT.replace(COUNT.get().wrapping_add(1))
}

#[hook]
fn use_autofocus(is_wanted: bool) -> NodeRef {
    let node = use_node_ref();
    use_effect_with((node.clone(), is_wanted), |(node, is_wanted)| {
        if let Some(input) = node.cast::<HtmlInputElement>().filter(|_| *is_wanted) {
            let _ = input.focus();
            input.select();
        }
    });
    node
}

fn typed(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

#[derive(PartialEq, Properties)]
pub struct TextProps {
    pub value: AttrValue,
    pub label: AttrValue,
    /// Called on Enter and on leaving, since half a name may be another task's.
    pub on_commit: Callback<String>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub class: &'static str,
    #[prop_or_default]
    pub autofocus: bool,
}

#[function_component]
pub fn TextField(props: &TextProps) -> Html {
    let node = use_autofocus(props.autofocus);
    let draft = use_state_eq(|| None::<String>);
    // The callback is the one from when typing began: a click elsewhere may select another task
    // before this field hears that it has lost the focus.
    let pending = use_mut_ref(|| None::<(Callback<String>, String)>);
    let commit = {
        let (pending, draft) = (pending.clone(), draft.setter());
        Callback::from(move |()| {
            pending.take().into_iter().for_each(|(on_commit, text)| on_commit.emit(text));
            draft.set(None);
        })
    };
    use_effect_with((), {
        let commit = commit.clone();
        move |()| move || commit.emit(())
    });
    let oninput = {
        let (pending, draft, on_commit) = (pending.clone(), draft.setter(), props.on_commit.clone());
        move |event: InputEvent| {
            let first = pending.take().map_or_else(|| on_commit.clone(), |(first, _)| first);
            pending.replace(Some((first, typed(&event))));
            draft.set(Some(typed(&event)));
        }
    };
    let onblur = commit.reform(|_| ());
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "Enter" if !event.is_composing() => commit.emit(()),
        "Escape" => {
            pending.take();
            commit.emit(());
        }
        _ => {}
    };
    html! {
        <input ref={node} type="text" class={classes!("field", props.class)} aria-label={props.label.clone()} autocomplete="off" spellcheck="false"
            placeholder={props.placeholder.clone()} value={(*draft).clone().map_or(props.value.clone(), AttrValue::from)} {oninput} {onblur} {onkeydown} />
    }
}

#[derive(PartialEq, Properties)]
pub struct NumberProps {
    /// `None` where several tasks differ, or nothing has been typed yet.
    pub value: Option<i64>,
    pub label: AttrValue,
    /// Called at every keystroke that leaves a whole number, with the visit's gesture.
    pub on_change: Callback<(i64, u32)>,
    /// Called with a message on leaving the field with anything else in it.
    pub on_error: Callback<String>,
    /// Called with 1 or −1 by the up and down keys, and by buttons that appear if it is given.
    #[prop_or_default]
    pub on_step: Option<Callback<i64>>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub autofocus: bool,
}

fn parse(text: &str) -> Option<i64> {
    text.trim().replace(['−', '–'], "-").parse().ok()
}

#[function_component]
pub fn NumberField(props: &NumberProps) -> Html {
    let node = use_autofocus(props.autofocus);
    let (draft, gesture) = (use_state_eq(|| None::<String>), use_mut_ref(next_gesture));
    let oninput = {
        let (draft, gesture, on_change) = (draft.setter(), gesture.clone(), props.on_change.clone());
        move |event: InputEvent| {
            draft.set(Some(typed(&event)));
            let gesture = *gesture.borrow();
            parse(&typed(&event)).into_iter().for_each(|value| on_change.emit((value, gesture)));
        }
    };
    let finish = {
        let (draft, gesture, on_error, label) =
            (draft.clone(), gesture.clone(), props.on_error.clone(), props.label.clone());
        Callback::from(move |()| {
            if let Some(text) = draft.as_deref().filter(|text| !text.trim().is_empty() && parse(text).is_none()) {
                on_error.emit(plain!("error.typed-number", field = label.as_str(), found = text));
            }
            gesture.replace(next_gesture());
            draft.set(None);
        })
    };
    let onblur = finish.reform(|_| ());
    let (value, on_change, on_step, setter) =
        (props.value, props.on_change.clone(), props.on_step.clone(), draft.setter());
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "Enter" => finish.emit(()),
        key @ ("ArrowUp" | "ArrowDown") => {
            let (by, gesture) = (if key == "ArrowUp" { 1 } else { -1 }, *gesture.borrow());
            event.prevent_default();
            setter.set(None);
            match (value, &on_step) {
                (None, Some(on_step)) => on_step.emit(by),
                _ => on_change.emit((value.unwrap_or(0).saturating_add(by), gesture)),
            }
        }
        _ => {}
    };
    let text = (*draft).clone().or(props.value.map(|value| value.to_string())).unwrap_or_default();
    let stepper = |key: &str, icon: Icon, by: i64| {
        let label = msg!(key, field = props.label.as_str());
        props
            .on_step
            .as_ref()
            .map(|on_step| Html::from(Button::labelled(label, on_step.reform(move |_| by)).only(icon)))
    };
    let is_invalid =
        draft.as_deref().is_some_and(|text| parse(text) != props.value && !matches!(text.trim(), "" | "-"));
    html! {
        <span class="number">
            { stepper("field.less", Icon::Minus, -1) }
            <input ref={node} type="text" class="field" aria-label={props.label.clone()} autocomplete="off" aria-invalid={is_invalid.then_some("true")}
                placeholder={props.placeholder.clone()} style={format!("width:{}ch", text.len().clamp(2, 12) + 2)}
                value={text.clone()} {oninput} {onblur} {onkeydown} />
            { stepper("field.more", Icon::Plus, 1) }
        </span>
    }
}

#[derive(PartialEq, Properties)]
struct ChoiceProps {
    label: String,
    options: Vec<String>,
    chosen: usize,
    on_choose: Callback<usize>,
}

#[function_component]
fn Choice(ChoiceProps { label, options, chosen, on_choose }: &ChoiceProps) -> Html {
    let node = use_node_ref();
    // The `selected` attribute stops counting once the user has chosen.
    let (select, index) = (node.clone(), *chosen as i32);
    use_effect(move || {
        select.cast::<HtmlSelectElement>().into_iter().for_each(|select| select.set_selected_index(index))
    });
    let onchange = on_choose
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize);
    html! {
        <select ref={node} class="field" aria-label={label.clone()} {onchange}>
            { for options.iter().map(|option| html! { <option>{ option }</option> }) }
        </select>
    }
}

pub fn choice(label: String, options: Vec<String>, chosen: usize, on_choose: Callback<usize>) -> Html {
    html! { <Choice {label} {options} {chosen} {on_choose} /> }
}

pub fn slider(label: String, (least, most): (i64, i64), value: i64, on_change: Callback<i64>) -> Html {
    // Counted from 0, so that the value is within the default range whichever attribute is set first.
    let oninput = on_change.reform(move |event: InputEvent| least + parse(&typed(&event)).unwrap_or(0));
    let (span, offset) = (most - least, value.clamp(least, most.max(least)) - least);
    html! {
        <input type="range" aria-label={label} aria-valuetext={crate::text::number(value)} min="0" max={span.to_string()} value={offset.to_string()} {oninput} />
    }
}
