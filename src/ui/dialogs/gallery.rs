//! The built-in examples, each with a small picture of its graph in the colours of its sets.

use yew::prelude::*;

use crate::figure::graph::{Drawing, Geometry};
use crate::formats::examples;
use crate::model::RuleChoice;
use crate::state::Action;
use crate::story::{Computation, Story, Viewpoint};
use crate::text::Message;
use crate::ui::picture::picture;
use crate::ui::store::DispatchProps;
use crate::ui::widgets::typeset;

/// Renders the gallery. It is a component, so that the examples are solved only once each time the dialog opens.
#[function_component]
pub fn Gallery(DispatchProps { dispatch }: &DispatchProps) -> Html {
    let tiles = examples::ALL.iter().map(|example| {
        html! {
            <button type="button" class="tile" onclick={dispatch.on_click(Action::OpenExample(example.name))}>
                <span class="thumbnail" aria-hidden="true">{ thumbnail(example) }</span>
                <strong>{ typeset(&(example.title)()) }</strong>
                <span>{ typeset(&(example.summary)()) }</span>
            </button>
        }
    });
    tiles.collect()
}

fn thumbnail(example: &examples::Example) -> Option<Html> {
    let document = examples::open(example.name).ok()?;
    let rules = RuleChoice { rule: example.rule, versus: None };
    let story = Story::new(document.instance.clone(), Computation::with_rules(&document, rules)?.into(), None);
    let scene = story.scene(Viewpoint { step: story.last_step(), ..Viewpoint::default() });
    let drawing = Drawing { lecture: Some((&story, &scene)), ..Drawing::without_dates(Geometry::of(&document)) };
    // The figure is turned into scenery, so that its tasks are not mistaken for those of the open instance.
    Some(picture(&drawing.figure().into_scenery(), &document.instance, 1.0, Message::default()))
}
