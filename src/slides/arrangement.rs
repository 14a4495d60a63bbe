//! Gives each picture of a slide its area.

use super::choice::{GraphRole, PictureChoice, PictureKind};
use super::picture::{Painter, SlidePicture};
use crate::draw::{Region, Size};

/// The graph takes the first of these shares of the width, or of the height, at which it is legible.
const GRAPH_SHARES: [f64; 3] = [0.38, 0.44, 0.5];
const GAP: f64 = 8.0;
/// An area that is narrower than this many times its height has the graph above the other pictures.
const MIN_ASPECT_SIDE_BY_SIDE: f64 = 1.25;

pub fn arrange(painter: Painter, PictureChoice { graph, others }: PictureChoice, size: Size) -> Vec<SlidePicture> {
    let whole = Region::new(0.0, 0.0, size.width, size.height);
    if others.is_empty() {
        return (graph != GraphRole::Absent).then(|| painter.paint(PictureKind::Graph, whole)).into_iter().collect();
    }
    if graph != GraphRole::Absent {
        for (index, share) in GRAPH_SHARES.into_iter().enumerate() {
            let [graph_area, rest] = split(whole, share);
            let drawing = painter.paint(PictureKind::Graph, graph_area);
            let is_last_chance = graph == GraphRole::Needed && index + 1 == GRAPH_SHARES.len();
            if !drawing.is_shrunk || is_last_chance {
                let beside = stack(painter, &others, rest);
                if graph == GraphRole::Helpful && beside.iter().any(|picture| picture.is_shrunk) {
                    break;
                }
                return [drawing].into_iter().chain(beside).collect();
            }
        }
    }
    stack(painter, &others, whole)
}

fn split(whole: Region, share: f64) -> [Region; 2] {
    if whole.width() >= whole.height() * MIN_ASPECT_SIDE_BY_SIDE {
        let x = whole.width() * share;
        [Region { right: x, ..whole }, Region { left: x + GAP, ..whole }]
    } else {
        let y = whole.height() * share;
        [Region { bottom: y, ..whole }, Region { top: y + GAP, ..whole }]
    }
}

/// Puts pictures one under another. Each but the last takes the height that it needs, up to half of what is left.
fn stack(painter: Painter, kinds: &[PictureKind], mut area: Region) -> Vec<SlidePicture> {
    let mut pictures = Vec::new();
    for (index, &kind) in kinds.iter().enumerate() {
        let is_last = index + 1 == kinds.len();
        let bottom = if is_last { area.bottom } else { area.centre().y };
        let mut picture = painter.paint(kind, Region { bottom, ..area });
        if !is_last {
            picture.area.bottom = area.top + picture.size().height;
            area.top = picture.area.bottom;
        }
        pictures.push(picture);
    }
    pictures
}
