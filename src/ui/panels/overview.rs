//! A strip under a long chart. It shows the whole chart in miniature, and scrolls the chart when pressed.

use web_sys::Element;
use yew::prelude::*;

use crate::draw::Viewport;
use crate::draw::svg::decimal;
use crate::figure::scene_chart;
use crate::state::Shared;
use crate::story::Story;
use crate::text::msg;
use crate::ui::browser::dom::fraction_across;
use crate::ui::picture::picture;
use crate::ui::widgets::use_measure;

/// The value of `PointerEvent::buttons` with the main button alone held down.
const MAIN_BUTTON: u16 = 1;

#[derive(PartialEq, Properties)]
pub struct OverviewProps {
    pub story: Shared<Story>,
    pub shows_delays: bool,
    /// The chart's scrolling element.
    pub chart: NodeRef,
    pub chart_viewport: Viewport,
    /// The width of the chart's whole figure.
    pub chart_width: f64,
}

#[function_component]
pub fn Overview(props: &OverviewProps) -> Html {
    let &OverviewProps { ref story, shows_delays, ref chart, chart_viewport, chart_width } = props;
    let strip = use_node_ref();
    let measure = use_measure(&strip);
    let strip_width = measure.viewport.width;
    // The strip's drawing is memoised, because scrolling the chart moves only the frame on top of it.
    let drawing = use_memo((story.clone(), chart_viewport.width, strip_width, shows_delays), |_| {
        let figure = scene_chart::overview(story, chart_viewport, strip_width, shows_delays);
        picture(&figure, &story.instance, measure.zoom, msg!("chart.overview"))
    });
    let on_pointer = on_jump(strip.clone(), chart.clone());

    let scrolled = chart_viewport.visible.centre().x - chart_viewport.width / 2.0;
    let frame_left = scrolled.min(chart_width - chart_viewport.width).max(0.0);
    let percent = |length: f64| decimal(100.0 * length / chart_width);
    html! {
        <div
            class="overview"
            data-view="overview"
            ref={strip}
            onpointerdown={on_pointer.clone()}
            onpointermove={on_pointer}
        >
            if measure.is_known() {
                { Html::clone(&drawing) }
            }
            <span style={format!("left:{}%;width:{}%", percent(frame_left), percent(chart_viewport.width))} />
        </div>
    }
}

/// Returns a handler that centres the chart on the point that is pressed in the strip.
fn on_jump(strip: NodeRef, chart: NodeRef) -> Callback<PointerEvent> {
    Callback::from(move |event: PointerEvent| {
        if event.buttons() == MAIN_BUTTON
            && let Some(strip) = strip.cast::<Element>()
            && let Some(chart) = chart.cast::<Element>()
        {
            let _ = strip.set_pointer_capture(event.pointer_id());
            let centre = fraction_across(&strip, &event) * f64::from(chart.scroll_width());
            chart.set_scroll_left(centre as i32 - chart.client_width() / 2);
        }
    })
}
