//! The pictures of a slide, each in its area.

use yew::prelude::*;

use crate::draw::Size;
use crate::draw::svg::decimal;
use crate::slides::{PictureKind, SlidePicture, StepSlide};
use crate::ui::lecture::use_list_drag;
use crate::ui::picture::picture;
use crate::ui::store::Dispatch;

/// Fills the parent element, which has the proportions of `size`. With a `dispatch`, the list can be dragged.
pub fn pictures(slide: &StepSlide, size: Size, zoom: f64, dispatch: Option<&Dispatch>) -> Html {
    let view = |shown: &SlidePicture| {
        let zoom = zoom * shown.scale;
        let drawing = picture(&shown.figure, &slide.story.instance, zoom, slide.describe(shown.kind));
        let content = match (shown.kind, dispatch) {
            (PictureKind::List | PictureKind::ListStrip, Some(dispatch)) => {
                html! { <DraggableList {drawing} {zoom} dispatch={dispatch.clone()} /> }
            }
            _ => drawing,
        };
        let name = shown.kind.view_name();
        html! { <div key={name} data-view={name} style={position(shown, size)}>{ content }</div> }
    };
    html! { <div class="pictures">{ for slide.pictures(size).iter().map(view) }</div> }
}

/// The position is in percent, so that the pictures also fit a printed page of another width.
fn position(picture: &SlidePicture, whole: Size) -> String {
    let Size { width, height } = picture.size();
    let centre = picture.area.centre();
    let across = |length: f64| decimal(100.0 * length / whole.width);
    let down = |length: f64| decimal(100.0 * length / whole.height);
    let (left, top) = (across(centre.x - width / 2.0), down(centre.y - height / 2.0));
    format!("left:{left}%;top:{top}%;width:{}%;height:{}%", across(width), down(height))
}

#[derive(PartialEq, Properties)]
struct DraggableListProps {
    drawing: Html,
    zoom: f64,
    dispatch: Dispatch,
}

#[function_component]
fn DraggableList(DraggableListProps { drawing, zoom, dispatch }: &DraggableListProps) -> Html {
    let area = use_node_ref();
    use_list_drag(&area, *zoom, dispatch);
    html! { <div class="draggable" ref={area}>{ drawing.clone() }</div> }
}
