//! One page of an article. It has a state of its own, so that its phrases light up its own figure.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, Node, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::figure::Figure;
use crate::export::prose_html::Answers;
use crate::formats::lesson::{LiveFigure, Page};
use crate::formats::link::View;
use crate::model::Tool;
use crate::state::{Action, Shared};
use crate::story::terms;
use crate::ui::bars::definition;
use crate::ui::browser::dom::is_within;
use crate::ui::input::pointing;
use crate::ui::prose::prose;
use crate::ui::store::use_sandbox;
use crate::ui::widgets::use_has_been_in_view;

#[derive(PartialEq, Properties)]
pub struct ArticlePageProps {
    pub page: Rc<Page>,
    pub index: usize,
    /// A printout needs every figure, whether or not it has been in view.
    #[prop_or_default]
    pub is_printed: bool,
    /// Whether the figure links to the workbench.
    #[prop_or_default]
    pub has_link: bool,
}

#[function_component]
pub fn ArticlePage(&ArticlePageProps { ref page, index, is_printed, has_link }: &ArticlePageProps) -> Html {
    let section = use_node_ref();
    let is_started = use_has_been_in_view(&section) || is_printed;
    let started_figure = page.figure.as_ref().filter(|_| is_started);
    let error = use_memo(started_figure.cloned(), |figure| figure.as_ref().and_then(|figure| figure.document().err()));
    let link = started_figure.filter(|_| error.is_none()).map(link_of);
    let dispatch = use_sandbox(link.clone());
    let state = Shared::from(dispatch.latest());
    use_effect_with(state.terms.opened().map(str::to_owned), {
        let section = section.clone();
        move |term| {
            if term.as_deref().is_some_and(|term| terms::definition(term).is_none()) {
                show_pictures(&section);
            }
        }
    });
    let onkeydown = {
        let dispatch = dispatch.clone();
        move |event: KeyboardEvent| match event.key().as_str() {
            "Enter" | " " if is_within(&event, ".phrase") => {
                event.prevent_default();
                dispatch.send(Action::OpenTerm(pointing::term_under(&event)));
            }
            "Escape" if dispatch.latest().terms.opened().is_some() => {
                event.prevent_default();
                dispatch.send(Action::OpenTerm(None));
            }
            _ => {}
        }
    };
    // A definition closes when the reader turns to another page.
    let onfocusout = {
        let dispatch = dispatch.clone();
        let section = section.clone();
        move |event: FocusEvent| {
            let target = event.related_target().map(JsCast::unchecked_into::<Node>);
            if !section.get().is_some_and(|section| section.contains(target.as_ref())) {
                dispatch.send(Action::OpenTerm(None));
            }
        }
    };
    let error = (*error).clone();
    let (before, after) = page.prose.split_at(page.figure_index);
    html! {
        <section
            class="article-page"
            ref={section}
            data-page={index.to_string()}
            tabindex="-1"
            onclick={pointing::on_click(&dispatch)}
            onpointerover={pointing::on_hover(&dispatch)}
            onpointerleave={dispatch.on(|_| Action::PointAt(None))}
            {onkeydown}
            {onfocusout}
        >
            <>{ prose(before, Answers::OnRequest) }</>
            if let Some(figure) = page.figure.clone() {
                <Figure
                    {figure}
                    state={state.clone()}
                    {link}
                    {error}
                    {has_link}
                    {is_printed}
                    dispatch={dispatch.clone()}
                />
            }
            <>{ prose(after, Answers::OnRequest) }</>
            { definition::view(&state, &dispatch) }
        </section>
    }
}

/// Scrolls just far enough to show what a phrase has lit up.
fn show_pictures(section: &NodeRef) {
    let frame = section.cast::<Element>().and_then(|section| section.query_selector(".figure-frame").ok().flatten());
    if let Some(frame) = frame {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        frame.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

/// The link that the figure's own state opens. Of the tools, only the user's own schedule can run without a worker.
fn link_of(figure: &LiveFigure) -> String {
    let tool = figure.view.tool.filter(|&tool| tool == Tool::Own);
    format!("#{}{}", figure.source, View { tool, ..figure.view.clone() }.parameters())
}
