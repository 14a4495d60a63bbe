//! The inside of a scroller whose drawing is fitted to it, and which keeps a part of that drawing in view.

use std::ptr::fn_addr_eq;

use yew::prelude::*;

use crate::draw::Region;
use crate::ui::lecture::LectureProps;
use crate::ui::widgets::{Measure, scroll_to, use_measure_in_layout};

#[derive(Default)]
pub struct Drawing {
    pub view: Html,
    /// What the step is about, in the pixels of a figure at the page's zoom.
    pub followed: Region,
}

#[derive(Clone, Copy)]
pub struct Draw(pub fn(&LectureProps, Measure) -> Drawing);

impl PartialEq for Draw {
    fn eq(&self, other: &Self) -> bool {
        fn_addr_eq(self.0, other.0)
    }
}

#[derive(PartialEq, Properties)]
pub struct FittedProps {
    pub lecture: LectureProps,
    /// The element that it stands in.
    pub scroller: NodeRef,
    /// How many lines or pictures share the scroller's room.
    pub neighbours: usize,
    pub draw: Draw,
}

/// A component of its own, so that the neighbours are on the page by the time that it measures the room they leave.
#[function_component]
pub fn Fitted(FittedProps { lecture, scroller, neighbours, draw: Draw(draw) }: &FittedProps) -> Html {
    let measure = use_measure_in_layout(scroller, *neighbours);
    let Drawing { view, followed } = if measure.is_known() { draw(lecture, measure) } else { Drawing::default() };
    use_effect_with((followed, lecture.scene.step, measure.viewport.height), {
        let scroller = scroller.clone();
        move |_| scroll_to(&scroller, followed, measure.zoom)
    });
    view
}
