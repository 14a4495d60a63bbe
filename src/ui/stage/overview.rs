//! A strip under a chart that is too long to see at once: the whole of it, and a way to get about.

use web_sys::Element;
use yew::prelude::*;

use super::View;
use crate::draw::Viewport;
use crate::draw::svg::decimal;
use crate::figure::scene_chart;
use crate::text::plain;
use crate::ui::widgets::{Same, picture, use_measure};

#[derive(PartialEq, Properties)]
pub struct OverviewProps {
    pub view: View,
    /// The chart's scrolling element, its room, and the whole width of its figure.
    pub chart: NodeRef,
    pub room: Viewport,
    pub length: f64,
}

#[function_component]
pub fn Overview(OverviewProps { view: View { story, scene, .. }, chart, room, length }: &OverviewProps) -> Html {
    let node = use_node_ref();
    let measure = use_measure(&node);
    let drawing = use_memo((Same(story.clone()), room.width, measure.room.width, scene.known.shows_delays), |_| {
        let figure = scene_chart::overview(story, *room, measure.room.width, scene.known.shows_delays);
        picture(&figure, &story.instance, measure.zoom, plain!("chart.overview"))
    });
    let (strip, chart) = (node.clone(), chart.clone());
    let jump = Callback::from(move |event: PointerEvent| {
        let Some((strip, chart)) =
            strip.cast::<Element>().zip(chart.cast::<Element>()).filter(|_| event.buttons() == 1)
        else {
            return;
        };
        let _ = strip.set_pointer_capture(event.pointer_id());
        let bounds = strip.get_bounding_client_rect();
        let share = (f64::from(event.client_x()) - bounds.left()) / bounds.width().max(1.0);
        chart.set_scroll_left((share * f64::from(chart.scroll_width())) as i32 - chart.client_width() / 2);
    });
    let percent = |pixels: f64| decimal(100.0 * pixels / length);
    let left = (room.visible.centre().x - room.width / 2.0).min(length - room.width).max(0.0);
    html! {
        <div class="overview" data-view="overview" ref={node} onpointerdown={jump.clone()} onpointermove={jump}>
            if measure.is_known() { { (*drawing).clone() } }
            <span style={format!("left:{}%;width:{}%", percent(left), percent(room.width))} />
        </div>
    }
}
