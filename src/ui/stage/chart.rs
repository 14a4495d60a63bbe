//! The Gantt chart's panel.

use web_sys::Element;
use yew::prelude::*;

use super::View;
use super::list::List;
use super::overview::Overview;
use crate::draw::svg::decimal;
use crate::draw::{Region, Viewport};
use crate::figure::{chart, scene_chart};
use crate::model::{Interval, Slot};
use crate::state::{Action, Control, Select};
use crate::story::{Mark, Story};
use crate::text::{Message, msg, plain};
use crate::ui::widgets::{Button, Icon, picture, reveal, use_measure};

/// The height of the panel's header, which the chart lies under so that tasks can fly out of it.
const HEADER: f64 = 46.0;
/// A chart with no more places than this is drawn whole, so that scripts find every task in it.
const MOST_PLACES_DRAWN_WHOLE: usize = 1600;

/// Starts each of `tasks` at its chip in the list; the style sheet brings it to its place.
fn launch(panel: &Element, tasks: impl Iterator<Item = usize>, zoom: f64, milliseconds: u32) {
    let find = |selector: String| panel.query_selector(&selector).ok().flatten();
    for task in tasks {
        let Some(cell) = find(format!("svg [data-index='{task}'] > g")) else { continue };
        let Some(chip) = find(format!(".list [data-index='{task}']")).or_else(|| find(".list".into())) else {
            continue;
        };
        let (from, to) = (chip.get_bounding_client_rect(), cell.get_bounding_client_rect());
        let (dx, dy) = (
            from.x() + from.width() / 2.0 - to.x() - to.width() / 2.0,
            from.y() + from.height() / 2.0 - to.y() - to.height() / 2.0,
        );
        let style = format!(
            "--dx:{}px;--dy:{}px;animation:fly {milliseconds}ms ease-in-out",
            decimal(dx / zoom),
            decimal(dy / zoom)
        );
        let _ = cell.set_attribute("style", &style);
    }
}

/// The chart in words, for screen readers.
pub fn slots_in_words(story: &Story, slots: &[Slot], tells_lateness: bool) -> Html {
    const MOST: usize = 60;
    let lines = slots[slots.len().saturating_sub(MOST)..].iter().map(|slot| {
        let name = |&task: &usize| match story.delay(task) {
            delay @ 1.. if tells_lateness => msg!("spoken.late-task", task = story.name(task), delay = delay),
            _ => story.name(task),
        };
        let idle = story.instance.processors().saturating_sub(slot.tasks.len());
        let (key, tasks) = (
            if idle > 0 { "spoken.slot-with-idle" } else { "spoken.slot" },
            Message::list(slot.tasks.iter().map(name), 16),
        );
        html! { <li>{ plain!(key, slot = slot.time, tasks = tasks, idle = idle) }</li> }
    });
    html! { <ul class="spoken">{ for lines }</ul> }
}

/// A button that selects the late task after the selected one, in the order of time.
fn next_late(View { store, story, scene }: &View) -> Option<Html> {
    let (story, selected) = (
        Some(story.clone()).filter(|story| scene.known.shows_delays && story.has_late_task())?,
        store.selection.single(),
    );
    let onclick = store.on(move |_| {
        let tasks = story.solution().schedule.slots().iter().flat_map(|slot| slot.tasks.iter().copied());
        let onward = tasks.clone().skip_while(|&task| Some(task) != selected).skip(1);
        Action::Select(Select::Tasks(onward.chain(tasks).filter(|&task| story.delay(task) > 0).take(1).collect()))
    });
    Some(Button::new("chart.next-late", onclick).into())
}

#[function_component]
pub fn Chart(view: &View) -> Html {
    let View { store, story, scene } = view;
    let (panel, scroller) = (use_node_ref(), use_node_ref());
    let measure = use_measure(&scroller);
    let schedule = &story.solution().schedule;
    let rows = chart::rows(story.instance.processors(), schedule);
    let is_small = schedule.slots().len() * rows <= MOST_PLACES_DRAWN_WHOLE;
    let visible = if is_small { Region::EVERYTHING } else { measure.room.visible };
    let room = Viewport { height: measure.room.height - HEADER, visible, ..measure.room };

    let selected =
        store.selection.single().filter(|&task| task < scene.marks.tasks.len() && scene.is_placed(story, task));
    let slot_of = |task: usize| Interval::of_slot(story.solution().completion(task));
    let anchor = scene.known.sets.map(|shown| story.chain[shown.decomposition].task);
    let subject = scene.marks.interval.or(scene
        .marks
        .tasks_with(Mark::Focus)
        .next()
        .filter(|_| scene.known.filled_to.is_some())
        .or(anchor)
        .map(slot_of));
    let follow = |stretch: Option<Interval>| {
        let (story, scroller) = (story.clone(), scroller.clone());
        move || {
            stretch.into_iter().for_each(|interval| {
                reveal(
                    &scroller,
                    Region { top: 0.0, bottom: 0.0, ..scene_chart::locate(&story, room, interval) },
                    measure.zoom,
                )
            })
        }
    };
    let (to_subject, to_selected) =
        (follow(Some(subject.unwrap_or(Interval::of_slot(1)))), follow(selected.map(slot_of)));
    use_effect_with((subject, measure.is_known()), move |_| to_subject());
    use_effect_with(selected, move |_| to_selected());

    let last_shown = use_mut_ref(|| (scene.step, scene.is_asking));
    let (node, landing, pace) =
        (panel.clone(), scene.clone(), store.player.is_playing.then(|| store.player.dwell_milliseconds(story)));
    use_effect_with((scene.step, scene.is_asking), move |&(step, veiled)| {
        let is_next = [(step.wrapping_sub(1), false), (step, true)].contains(&last_shown.replace((step, veiled)));
        if let Some(panel) = node.cast::<Element>().filter(|_| is_next && landing.known.slot.is_some()) {
            launch(
                &panel,
                landing.marks.tasks_with(Mark::Focus).take(64),
                measure.zoom,
                pace.map_or(550, |dwell| (dwell * 2 / 3).min(700)),
            );
        }
    });

    let filled = schedule.slots().partition_point(|slot| scene.known.filled_to.is_some_and(|time| slot.time <= time));
    let replay = Button::new("chart.replay", store.does(Control::Replay));
    let figure = measure.is_known().then(|| scene_chart::figure(story, scene, store.attention(), room));
    let length = figure.as_ref().map(|figure| figure.bounds.width()).filter(|&length| length > room.width * 1.3);
    let ruler = figure.as_ref().filter(|figure| figure.bounds.height() > room.height + 30.0).map(|_| {
        html! { <div class="pinned low" aria-hidden="true">{ picture(&scene_chart::ruler(story, room), &story.instance, measure.zoom, String::new()) }</div> }
    });
    let drawing = figure.map(|figure| {
        picture(&figure, &story.instance, measure.zoom, plain!("chart.name", m = story.instance.processors()))
    });
    let overview = length
        .map(|length| html! { <Overview view={view.clone()} chart={scroller.clone()} room={measure.room} {length} /> });
    html! {
        <section class={classes!("panel", "chart", (rows > 5).then_some("tall"), length.map(|_| "long"))} ref={panel} style={format!("--rows:{}", rows.min(9))} aria-label={plain!("chart.title")}>
            <header>
                <h2>{ plain!("chart.title") }</h2>
                { if scene.known.slot.is_some() { replay.only(Icon::Play) } else { replay.icon(Icon::Play) } }
                <>{ next_late(view).filter(|_| length.is_some()) }</>
                <span class="muted list-title">{ plain!("list.title") }</span>
                <List ..view.clone() />
            </header>
            <div class="scroller" ref={scroller} data-view="gantt" tabindex="0" role="group" aria-label={plain!("chart.scroller")}><>{ drawing }</><>{ ruler }</></div>
            <>{ overview }</>
            { slots_in_words(story, &schedule.slots()[..filled], scene.known.shows_delays) }
        </section>
    }
}
