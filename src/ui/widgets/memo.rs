//! A part of the page that renders again only when its inputs change.

use std::any::Any;
use std::ptr::fn_addr_eq;
use std::rc::Rc;

use yew::prelude::*;

/// Calls `render` only when `inputs` has changed. As a function pointer, `render` cannot read anything else. All uses
/// share one component's code.
pub fn memo<T: PartialEq + 'static>(inputs: T, render: fn(&T) -> Html) -> Html {
    component(Rc::new(Call { inputs, render }))
}

fn component(call: Rc<dyn ErasedCall>) -> Html {
    html! { <Memo {call} /> }
}

struct Call<T> {
    inputs: T,
    render: fn(&T) -> Html,
}

/// A [`Call`], whatever the type of its inputs.
trait ErasedCall: Any {
    fn render(&self) -> Html;
    fn is_same_as(&self, other: &dyn Any) -> bool;
}

impl<T: PartialEq + 'static> ErasedCall for Call<T> {
    fn render(&self) -> Html {
        (self.render)(&self.inputs)
    }

    fn is_same_as(&self, other: &dyn Any) -> bool {
        other
            .downcast_ref::<Self>()
            .is_some_and(|other| fn_addr_eq(self.render, other.render) && self.inputs == other.inputs)
    }
}

#[derive(Properties)]
struct MemoProps {
    call: Rc<dyn ErasedCall>,
}

impl PartialEq for MemoProps {
    fn eq(&self, other: &Self) -> bool {
        self.call.is_same_as(&*other.call)
    }
}

#[function_component]
fn Memo(MemoProps { call }: &MemoProps) -> Html {
    call.render()
}
