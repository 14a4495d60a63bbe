//! A drawing that is fitted to its scroller, and that keeps its important part in view.

use std::ptr::fn_addr_eq;

use yew::prelude::*;

use crate::draw::Region;
use crate::ui::lecture::LectureProps;
use crate::ui::widgets::{Measure, scroll_to, use_measure_in_layout};

#[derive(Default)]
pub struct FittedDrawing {
    pub view: Html,
    /// What the step is about, in the pixels of a figure at the page's zoom.
    pub followed: Region,
}

#[derive(Clone, Copy)]
pub struct Draw(pub fn(&LectureProps, Measure) -> FittedDrawing);

impl PartialEq for Draw {
    fn eq(&self, other: &Self) -> bool {
        fn_addr_eq(self.0, other.0)
    }
}

#[derive(PartialEq, Properties)]
pub struct FittedProps {
    pub lecture: LectureProps,
    /// The scrolling element that contains this component.
    pub scroller: NodeRef,
    /// How many lines or pictures share the space with the scroller.
    pub neighbours: usize,
    pub draw: Draw,
}

/// Renders a drawing that fits the scroller. This is a separate component, so that its neighbours are on the page
/// before it measures the remaining space.
#[function_component]
pub fn Fitted(FittedProps { lecture, scroller, neighbours, draw: Draw(draw) }: &FittedProps) -> Html {
    let measure = use_measure_in_layout(scroller, *neighbours);
    let FittedDrawing { view, followed } =
        if measure.is_known() { draw(lecture, measure) } else { FittedDrawing::default() };
    use_effect_with((followed, lecture.scene.step, measure.viewport.height), {
        let scroller = scroller.clone();
        move |_| scroll_to(&scroller, followed, measure.zoom)
    });
    view
}
