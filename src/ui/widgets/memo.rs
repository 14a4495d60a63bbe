//! A part of the page that is drawn again only when what it reads has changed.

use std::any::Any;
use std::ptr::fn_addr_eq;
use std::rc::Rc;

use yew::prelude::*;

/// `draw` can capture nothing, so `inputs` is all that it reads. Every use shares one component's code.
pub fn memo<T: PartialEq + 'static>(inputs: T, draw: fn(&T) -> Html) -> Html {
    component(Rc::new(Call { inputs, draw }))
}

fn component(drawing: Rc<dyn Drawing>) -> Html {
    html! { <Memo {drawing} /> }
}

struct Call<T> {
    inputs: T,
    draw: fn(&T) -> Html,
}

/// A [`Call`], whatever the type of its inputs.
trait Drawing: Any {
    fn draw(&self) -> Html;
    fn is_same_as(&self, other: &dyn Any) -> bool;
}

impl<T: PartialEq + 'static> Drawing for Call<T> {
    fn draw(&self) -> Html {
        (self.draw)(&self.inputs)
    }

    fn is_same_as(&self, other: &dyn Any) -> bool {
        other
            .downcast_ref::<Self>()
            .is_some_and(|other| fn_addr_eq(self.draw, other.draw) && self.inputs == other.inputs)
    }
}

#[derive(Properties)]
struct MemoProps {
    drawing: Rc<dyn Drawing>,
}

impl PartialEq for MemoProps {
    fn eq(&self, other: &Self) -> bool {
        self.drawing.is_same_as(&*other.drawing)
    }
}

#[function_component]
fn Memo(MemoProps { drawing }: &MemoProps) -> Html {
    drawing.draw()
}
