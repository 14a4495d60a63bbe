//! One slide: a page's text, or a step's picture and sentence.

use yew::prelude::*;

use super::pictures::pictures;
use crate::draw::Size;
use crate::draw::svg::decimal;
use crate::export::prose_html::Answers;
use crate::formats::lesson::{Element, Page, Token};
use crate::formats::link::PagePart;
use crate::slides::{Prominence, Slide, SlideLayout, StepSlide, TextSize};
use crate::state::{LessonPage, State};
use crate::text::{Message, msg};
use crate::ui::bars::caption::map;
use crate::ui::prose::prose;
use crate::ui::store::Dispatch;
use crate::ui::widgets::typeset;

/// A question's form takes this share of the height that the pictures would have.
const SHARE_OF_QUESTION: f64 = 0.36;

/// The parts that only the slide on the screen has.
#[derive(Default)]
pub struct LiveParts<'a> {
    pub dispatch: Option<&'a Dispatch>,
    /// Replaces the plain sentence.
    pub sentence: Option<Html>,
    pub question: Option<Html>,
}

fn frame(class: Classes, size: Size, content: Html) -> Html {
    let layout = SlideLayout::new(size);
    let [width, height, sentence] = [size.width, size.height, layout.sentence_height].map(decimal);
    // The unit is given in hundredths, because `decimal` keeps only two places.
    let unit = decimal(layout.unit * 100.0);
    let style = format!("width:{width}px;height:{height}px;--px:calc({unit}px/100);--sentence:{sentence}px");
    html! { <section class={classes!("slide", class)} {style}>{ content }</section> }
}

pub fn step(slide: &StepSlide, size: Size, live: LiveParts) -> Html {
    let layout = SlideLayout::new(size);
    let share = if live.question.is_some() { 1.0 - SHARE_OF_QUESTION } else { 1.0 };
    let area = Size { height: layout.pictures.height * share, ..layout.pictures };
    let prominence = match slide.prominence() {
        Prominence::Usual => "usual",
        Prominence::Claim => "claim",
        Prominence::Theorem => "theorem",
    };
    let sentence =
        slide.sentence().map(|sentence| live.sentence.unwrap_or_else(|| html! { <p>{ typeset(&sentence) }</p> }));
    let content = html! {<>
        <header>
            <h2>{ typeset(&slide.heading()) }</h2>
            <>{ map(slide.scene) }</>
        </header>
        <div class="stage-of-slide" style={format!("height:{}px", decimal(area.height * layout.zoom))}>
            { pictures(slide, area, layout.zoom, live.dispatch) }
        </div>
        <>{ live.question }</>
        <div class="sentence">{ sentence }</div>
    </>};
    frame(classes!(prominence), size, content)
}

/// `number` is the page's index, if scripts should be able to read it.
fn text(page: &Page, shows_answer: bool, error: Option<&Message>, number: Option<usize>, size: Size) -> Html {
    let TextSize(type_size) = TextSize::of(&page.prose);
    let answers = if shows_answer { Answers::Shown } else { Answers::OnRequest };
    let is_block = |token: &&Token| matches!(token, Token::Start(element) if !element.is_inline());
    let is_title = page.prose.first() == Some(&Token::Start(Element::Heading(1)))
        && page.prose.iter().filter(is_block).count() <= 3;
    let content = html! {
        <div
            class="text"
            style={format!("--size:{}", decimal(type_size))}
            data-view={number.map(|_| "lesson")}
            data-page={number.map(|number| number.to_string())}
            tabindex={number.map(|_| "0")}
            aria-live={number.map(|_| "polite")}
        >
            <>{ prose(&page.prose, answers) }</>
            if let Some(error) = error {
                <p class="mistake">{ error.to_string() }</p>
            }
        </div>
    };
    frame(classes!("of-text", is_title.then_some("title")), size, content)
}

pub fn text_of_page(page: &LessonPage, part: PagePart, size: Size) -> Html {
    text(page.content(), part == PagePart::Answer, page.figure_error(), Some(page.index()), size)
}

/// The slide that a state shows, with nothing to operate.
pub fn of_state(state: &State, size: Size) -> Html {
    if let Some(page) = state.lesson.text_slide() {
        return text(page.content(), state.lesson.part() == PagePart::Answer, page.figure_error(), None, size);
    }
    match state.step_slide() {
        Some(slide) => step(&slide, size, LiveParts::default()),
        None => text(&Page::default(), false, Some(&msg!("figure.too-large")), None, size),
    }
}

pub fn printed(slide: &Slide) -> Html {
    let size = SlideLayout::STANDARD_SIZE;
    match slide {
        Slide::Text { page, shows_answer } => text(page, *shows_answer, None, None, size),
        Slide::Step { solved, step: index } => step(&solved.slide(&solved.scene(*index)), size, LiveParts::default()),
        Slide::Mistake(error) => text(&Page::default(), false, Some(error), None, size),
    }
}
