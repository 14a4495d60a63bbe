//! Chapters 1 to 3, before there is a schedule: each task's room in time, the search for Δ*, and
//! the window behind a reduction.

use yew::prelude::*;

use super::View;
use super::sets::task_choice;
use crate::algorithm::due_dates::Window;
use crate::algorithm::shift::paper_range;
use crate::draw::Ink;
use crate::figure::{LATE_RELEASE_HUE, SUCCESSOR_HUE, number_lines, spans, window};
use crate::model::Time;
use crate::state::{Action, Control};
use crate::story::Chapter;
use crate::story::{Inspection, Mark, Scene};
use crate::text::{Message, msg, number, plain};
use crate::ui::keys::closest;
use crate::ui::widgets::{Button, Icon, NumberField, picture, reveal, slider, use_measure};

/// Far beyond any date, yet safe from overflow in m(d − s).
const FURTHEST_TIME: Time = 1_000_000_000_000;

#[function_component]
fn Search(View { store, story, scene }: &View) -> Html {
    let node = use_node_ref();
    let measure = use_measure(&node);
    let range = paper_range(&story.instance, &story.solution().effective_release).unwrap_or_default();
    let delta = scene.known.delta.unwrap_or(range.0);
    let open = |delta: Time, progress: Option<usize>| Control::Inspect(Some(Inspection::Shift { delta, progress }));
    let send = store.sender();
    let onclick = move |event: MouseEvent| {
        let probe = closest(&event, "[data-shift]").and_then(|probe| probe.get_attribute("data-shift")?.parse().ok());
        probe.into_iter().for_each(|delta| send.emit(open(delta, None).into()));
    };
    let stepper = scene.dates_panel().and_then(|dates| dates.search.as_ref()?.reductions).map(|it| (it.done, it.total)).filter(|&(_, total)| total > 0).map(|(done, total)| html! {
        <span class="labelled" role="group" aria-label={plain!("search.reductions")}>
            { Button::new("search.earlier", store.does(open(delta, Some(done.saturating_sub(1))))).only(Icon::Back).disabled(done == 0) }
            <span>{ plain!("search.progress", done = done, total = total) }</span>
            { Button::new("search.later", store.does(open(delta, Some(done + 1)))).only(Icon::Forward).disabled(done == total) }
        </span>
    });
    html! {
        <section class="panel search" data-view="search" aria-label={plain!("search.name")}>
            <header>
                <h2>{ say!("search.title") }</h2>
                <span class="gap" />
                <label class="labelled">
                    <span>{ say!("search.try") }</span>
                    { slider(plain!("search.try-name"), range, delta, store.on(move |delta| open(delta, None))) }
                    <output class="figure">{ number(delta) }</output>
                </label>
                <>{ stepper }</>
            </header>
            <div class="line" ref={node} {onclick}>
                if let Some(search) = scene.dates_panel().and_then(|dates| dates.search.as_ref()).filter(|_| measure.is_known()) {
                    { picture(&number_lines::bisection(story, scene, search, measure.room.width), &story.instance, measure.zoom, plain!("search.line", low = range.0, high = range.1, tried = Message::list(search.tried.iter().map(|&delta| number_lines::verdict(story, delta)), 20))) }
                }
            </div>
        </section>
    }
}

/// The fields for choosing any triple (i, s, d).
fn picker(View { store, story, scene }: &View) -> Option<Html> {
    let due = scene.known.due.as_ref().filter(|_| scene.chapter == Chapter::DueDates && !scene.is_asking)?;
    let first = store.selection.single().filter(|&task| task < due.len()).unwrap_or(0);
    let last_due = due.iter().copied().max().unwrap_or(0);
    let now = scene.window().map_or(Window { task: first, start: due[first], end: last_due }, |shown| shown.window);
    let inspect = |window: Window| Control::Inspect(Some(Inspection::Window(window)));
    let time = |key: &str, value: Time, with: fn(Window, Time) -> Window| {
        let set = move |value: Time| inspect(with(now, value.clamp(-FURTHEST_TIME, FURTHEST_TIME)));
        html! {
            <span class="labelled">
                <span>{ say!(&format!("{key}-short")) }</span>
                <NumberField label={plain!(key)} {value} on_change={store.on(move |(value, _)| set(value))}
                    on_step={store.on(move |by: Time| set(value + by))} on_error={store.on(Action::Fail)} />
            </span>
        }
    };
    let on_task = store.on(move |task: Option<usize>| inspect(Window { task: task.unwrap_or(0), ..now }));
    Some(html! {<>
        <label class="labelled">
            <span>{ say!("picker.task-short") }</span>
            { task_choice(story, plain!("picker.task"), None, [Some(now.task), Some(first)], on_task) }
        </label>
        { time("picker.start", now.start, |window, start| Window { start, ..window }) }
        { time("picker.end", now.end, |window, end| Window { end, ..window }) }
        if scene.window().is_none() { { Button::new("picker.show", store.does(inspect(now))) } }
    </>})
}

fn has_bars(scene: &Scene) -> bool {
    scene.window().is_none() || (scene.chapter == Chapter::DueDates && !scene.is_asking)
}

#[function_component]
fn WindowPicture(View { store, story, scene }: &View) -> Html {
    let node = use_node_ref();
    let measure = use_measure(&node);
    let drawing = scene.window().filter(|_| measure.is_known()).map(|shown| {
        picture(
            &window::figure(story, scene, shown, store.attention(), measure.room, has_bars(scene)),
            &story.instance,
            measure.zoom,
            msg!(
                "spoken.window",
                tasks = story.names(&[&shown.competitors.successors[..], &shown.competitors.late_releases].concat())
            )
            .to_string(),
        )
    });
    let style = format!("--rows:{}", story.instance.processors().min(6));
    html! { <div class="scroller window" {style} data-view="window" ref={node} tabindex="0" role="group" aria-label={plain!("window.name")}>{ drawing }</div> }
}

#[function_component]
fn Spans(View { store, story, scene }: &View) -> Html {
    let node = use_node_ref();
    let measure = use_measure(&node);
    let (scroller, rows) = (node.clone(), story.clone());
    let followed = store.selection.single().or(scene.marks.tasks_with(Mark::Focus).next());
    use_effect_with((followed, scene.step, measure.room.height), move |&(task, ..)| {
        reveal(
            &scroller,
            task.map_or(crate::draw::Region::new(0.0, 0.0, 0.0, 1.0), |task| spans::locate(&rows, measure.room, task)),
            measure.zoom,
        );
    });
    let figure = measure.is_known().then(|| spans::figure(story, scene, store.attention(), measure.room));
    html! {
        <div class="scroller spans" data-view="spans" ref={node} tabindex="0" role="group" aria-label={plain!("spans.name")}>
            if let Some(figure) = figure {
                <div class="pinned" aria-hidden="true">{ picture(&spans::ruler_of(&figure), &story.instance, measure.zoom, String::new()) }</div>
                { picture(&figure, &story.instance, measure.zoom, plain!("spans.picture")) }
            }
        </div>
    }
}

fn legend(View { story, scene, .. }: &View) -> Option<Html> {
    let shown = scene.window()?;
    let (task, start) = (story.name(shown.window.task), shown.window.start);
    let entry = |hue: usize, line: &str, count: usize, text: Html| {
        let style =
            format!("background:var(--{});border:1.5px {line} var(--{})", Ink::Tint(hue).name(), Ink::Hue(hue).name());
        (count > 0).then(|| html! { <li><span class="swatch" {style} />{ text }</li> })
    };
    let (successors, late) = (shown.competitors.successors.len(), shown.competitors.late_releases.len());
    Some(html! {
        <ul class="legend">
            { entry(SUCCESSOR_HUE, "solid", successors, say!("window.successors", count = successors, task = task)) }
            { entry(LATE_RELEASE_HUE, "dashed", late, say!("window.late-releases", count = late, s = start)) }
        </ul>
    })
}

#[function_component]
pub fn Workings(view: &View) -> Html {
    let scene = &view.scene;
    let title = match (scene.window(), scene.known.delta) {
        (Some(shown), _) if shown.is_cap => say!("window.cap-title"),
        (Some(shown), _) => say!(
            "window.title",
            task = view.story.name(shown.window.task),
            s = shown.window.start,
            d = shown.window.end
        ),
        (None, Some(delta)) => say!("spans.modified", delta = delta),
        (None, None) => say!("spans.given"),
    };
    html! {<>
        if scene.chapter == Chapter::Search { <Search ..view.clone() /> }
        <section class="panel workings" aria-label={plain!("spans.all")}>
            <header><h2>{ title }</h2><span class="gap" /><>{ picker(view) }</></header>
            if scene.window().is_some() { <WindowPicture ..view.clone() /> }
            <>{ legend(view) }</>
            if has_bars(scene) { <Spans ..view.clone() /> }
        </section>
    </>}
}
