//! The dialog that exports the instance, a figure of the current step, a deck or a worksheet.

use yew::prelude::*;

use super::figure_preview::Preview;
use crate::export::{self, ExportKind, FigureStyle};
use crate::figure::excerpt::SlotRange;
use crate::figure::plot::Plot;
use crate::figure::standalone::Diagram;
use crate::formats::lesson::Lesson;
use crate::formats::link;
use crate::model::Chapters;
use crate::slides::Detail;
use crate::state::{Action, Download, FigurePreview, JobKind, Lecture, Shared, Snapshot, State};
use crate::story::Chapter;
use crate::text::{Message, msg, plain};
use crate::ui::autosave::address;
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, FieldLabel, checkbox, drop_down, number_setting};
use crate::ui::{files, lessons};

const MAX_SLOTS_WITHOUT_CHOICE: usize = 10;
/// A larger figure takes long to draw, and nothing in it could be made out.
const MAX_TASKS_AND_ARCS_PREVIEWED: usize = 5000;

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    html! {
        <ExportDialog
            snapshot={state.history.present().clone()}
            lecture={state.lecture.current().cloned()}
            lesson={state.lesson.page().map(|page| page.lesson().content.clone())}
            plots={state.explorer.plots()}
            preview={state.preview.clone()}
            is_exporting={state.jobs.is_running(JobKind::Export)}
            dispatch={dispatch.clone()}
        />
    }
}

#[derive(PartialEq, Properties)]
struct ExportProps {
    snapshot: Shared<Snapshot>,
    lecture: Option<Lecture>,
    lesson: Option<Shared<Lesson>>,
    plots: Vec<Plot>,
    preview: Option<Shared<FigurePreview>>,
    is_exporting: bool,
    dispatch: Dispatch,
}

/// A figure that the dialog offers.
#[derive(Clone, Default, PartialEq)]
struct OfferedFigure {
    /// The figure's part of a file name.
    name: &'static str,
    diagram: Diagram,
    /// A plot to draw in place of the diagram.
    plot: Option<Plot>,
    slots: Option<SlotRange>,
    style: FigureStyle,
}

impl OfferedFigure {
    fn title(&self) -> Message {
        self.plot.as_ref().map_or_else(|| diagram_title(self.diagram), Plot::title)
    }

    fn target(&self, kind: ExportKind, extension: &str) -> ExportTarget {
        ExportTarget { figure: self.clone(), ..ExportTarget::whole(kind, &format!("-{}.{extension}", self.name)) }
    }
}

/// The file that a button makes.
struct ExportTarget {
    kind: ExportKind,
    figure: OfferedFigure,
    /// The chapters of a deck. Any other file keeps the chapters of the page.
    chapters: Option<Chapters>,
    /// Which steps a deck has.
    detail: Detail,
    /// The end of the file name. With `.png`, the SVG is converted to pixels.
    suffix: String,
}

impl ExportTarget {
    /// A file about the whole instance, for which the figure does not matter.
    fn whole(kind: ExportKind, suffix: &str) -> Self {
        Self {
            kind,
            figure: OfferedFigure::default(),
            chapters: None,
            detail: Detail::EveryStep,
            suffix: suffix.to_owned(),
        }
    }

    fn options(&self, state: &State) -> export::ExportOptions {
        let OfferedFigure { diagram, plot, slots, style, .. } = self.figure.clone();
        let best = match state.explorer.bounds() {
            Some(bounds) if diagram == Diagram::Optimum && !state.lecture.is_stale() => Some((**bounds).clone()),
            _ => None,
        };
        let view = state.link_view();
        export::ExportOptions {
            kind: self.kind,
            diagram,
            plot,
            style,
            view: link::View { practice: false, chapters: self.chapters.unwrap_or(view.chapters), ..view },
            inspection: state.player.inspection(),
            decomposition: state.player.decomposition(),
            slots,
            detail: self.detail,
            best,
            base_url: address::base(),
        }
    }

    fn action(&self, state: &State) -> Action {
        let options = self.options(state);
        let download = Download {
            name: files::file_name(&state.document().title, &self.suffix),
            png_link: self.suffix.ends_with(".png").then(|| options.link(state.document())),
            content: None,
        };
        Action::Export { options, download }
    }
}

#[function_component]
fn ExportDialog(props: &ExportProps) -> Html {
    let ExportProps { snapshot, lecture, dispatch, .. } = props;
    let busy_slots = lecture.as_ref().map_or(&[][..], |lecture| lecture.story.solution().schedule.slots());
    let end = busy_slots.last().map_or(1, |slot| slot.time);
    let first = use_state(|| 1);
    let last = use_state(|| end);
    // The result may come after the dialog has opened.
    use_effect_with(end, {
        let last = last.setter();
        move |&end| last.set(end)
    });

    let is_long = busy_slots.len() > MAX_SLOTS_WITHOUT_CHOICE;
    let chosen = SlotRange { first: (*first).min(*last), last: (*first).max(*last) };
    let excerpt = (is_long && chosen != SlotRange { first: 1, last: end }).then_some(chosen);
    let is_for_print = use_state_eq(|| false);
    let style = if *is_for_print { FigureStyle::Print } else { FigureStyle::Colour };
    let figures = offered_figures(props, excerpt, style);
    let previewed_name = use_state_eq(|| props.plots.first().map_or("chart", Plot::name));
    let previewed = figures.iter().find(|figure| figure.name == *previewed_name).cloned().unwrap_or_default();
    let preview = use_preview(props, &previewed);
    let deck_chapter = use_state_eq(|| None::<Chapter>);
    let chapters = deck_chapter.and_then(|chapter| Chapters::parse(&chapter.number().to_string())).unwrap_or_default();
    let is_handout = use_state_eq(|| false);
    let detail = if *is_handout { Detail::Handout } else { Detail::EveryStep };
    let deck =
        ExportTarget { chapters: Some(chapters), detail, ..ExportTarget::whole(ExportKind::Beamer, "-slides.tex") };
    let worksheet = ExportTarget::whole(ExportKind::Worksheet, "-worksheet.html");
    let first_label = FieldLabel { full: msg!("export.first-slot"), short: msg!("export.first-slot-short") };
    let last_label = FieldLabel { full: msg!("export.last-slot"), short: msg!("export.last-slot-short") };
    html! {<>
        <h3>{ plain!("export.instance") }</h3>
        <div class="row">
            { Button::new(msg!("export.json"), files::on_save(&snapshot.document)).class("primary") }
            { export_button(props, msg!("export.csv"), ExportTarget::whole(ExportKind::Csv, ".csv")) }
            { export_button(props, msg!("export.dot"), ExportTarget::whole(ExportKind::Dot, ".dot")) }
            { export_button(props, msg!("export.mermaid"), ExportTarget::whole(ExportKind::Mermaid, ".mmd")) }
        </div>
        // Mermaid's notes include those of CSV and DOT.
        { for export::notes(&snapshot.document, ExportKind::Mermaid).iter().map(note) }
        <h3>{ plain!("export.figures") }</h3>
        <div class="figures">
            <div>
                { for figures.iter().map(|figure| figure_row(props, figure, &previewed_name)) }
            </div>
            <Preview {preview} name={previewed.title()} />
        </div>
        { checkbox(msg!("export.print"), &is_for_print) }
        if is_long {
            <div class="row">
                { number_setting(first_label, &first, 1..=end, dispatch.on_field_report()) }
                { number_setting(last_label, &last, 1..=end, dispatch.on_field_report()) }
            </div>
        }
        <p class="muted">{ plain!("export.figures-text") }</p>
        <h3>{ plain!("export.class") }</h3>
        <div class="row">
            { export_button(props, msg!("export.beamer"), deck) }
            { chapter_choice(&deck_chapter) }
            { export_button(props, msg!("export.worksheet"), worksheet) }
        </div>
        { checkbox(msg!("export.handout"), &is_handout) }
        <p class="muted">{ plain!("export.class-text") }</p>
        if let Some(lesson) = &props.lesson {
            <h3>{ plain!("export.lesson") }</h3>
            <div class="row">
                { lessons::download_buttons(lesson, props.is_exporting, dispatch) }
            </div>
        }
    </>}
}

fn note(text: &Message) -> Html {
    html! { <p class="muted">{ text.to_string() }</p> }
}

/// Renders the drop-down that narrows the deck to one chapter.
fn chapter_choice(chosen: &UseStateHandle<Option<Chapter>>) -> Html {
    let choices: Vec<Option<Chapter>> = [None].into_iter().chain(Chapter::ALL.map(Some)).collect();
    let name = |choice: &Option<Chapter>| match choice {
        Some(chapter) => msg!("export.one-chapter", number = chapter.number()),
        None => msg!("export.all-chapters"),
    };
    let names = choices.iter().map(name).collect();
    let index = choices.iter().position(|choice| *choice == **chosen).unwrap_or(0);
    let setter = chosen.setter();
    let on_choose = Callback::from(move |index: usize| setter.set(choices.get(index).copied().flatten()));
    drop_down(msg!("export.chapters"), names, index, on_choose)
}

/// Asks for the figure whenever it changes, and returns what there is to show so far.
#[hook]
fn use_preview(props: &ExportProps, figure: &OfferedFigure) -> Option<Shared<FigurePreview>> {
    let is_small = figure.plot.is_some() || props.snapshot.tasks_and_arcs() <= MAX_TASKS_AND_ARCS_PREVIEWED;
    let dispatch = props.dispatch.clone();
    use_effect_with((props.lecture.clone(), figure.clone()), move |(_, figure)| {
        if is_small {
            dispatch.send(Action::PreviewFigure(figure.target(ExportKind::Svg, "svg").options(&dispatch.latest())));
        }
    });
    if is_small { props.preview.clone() } else { Some(Shared::new(Err(msg!("export.no-preview")))) }
}

/// The plots of the open tool, and then the diagrams of the step.
fn offered_figures(props: &ExportProps, excerpt: Option<SlotRange>, style: FigureStyle) -> Vec<OfferedFigure> {
    let plots = props.plots.iter().map(|plot| OfferedFigure {
        name: plot.name(),
        plot: Some(plot.clone()),
        style,
        ..OfferedFigure::default()
    });
    let diagrams = Diagram::NAMED.map(|(name, diagram)| {
        let has_slots = props.lecture.as_ref().is_some_and(|lecture| diagram.has_slots(&lecture.scene));
        OfferedFigure { name, diagram, plot: None, slots: excerpt.filter(|_| has_slots), style }
    });
    plots.chain(diagrams).collect()
}

/// Renders the export buttons for one figure.
fn figure_row(props: &ExportProps, figure: &OfferedFigure, previewed_name: &UseStateHandle<&'static str>) -> Html {
    let (name, setter) = (figure.name, previewed_name.setter());
    let show = Button::new(figure.title(), Callback::from(move |_| setter.set(name)));
    html! {
        <div class="row" role="group" aria-label={figure.title().to_string()}>
            <span class="lead tabs">{ show.hint(msg!("export.show")).pressed(**previewed_name == name) }</span>
            { export_button(props, msg!("export.svg"), figure.target(ExportKind::Svg, "svg")) }
            { export_button(props, msg!("export.png"), figure.target(ExportKind::Svg, "png")) }
            { export_button(props, msg!("export.tikz"), figure.target(ExportKind::Tikz, "tex")) }
        </div>
    }
}

fn diagram_title(diagram: Diagram) -> Message {
    match diagram {
        Diagram::Graph => msg!("export.graph"),
        Diagram::PlainGraph => msg!("export.plain-graph"),
        Diagram::Chart => msg!("export.chart"),
        Diagram::Sets => msg!("export.sets"),
        Diagram::Optimum => msg!("export.optimum"),
    }
}

fn export_button(props: &ExportProps, label: Message, target: ExportTarget) -> Button {
    let dispatch = props.dispatch.clone();
    let onclick = Callback::from(move |_| dispatch.send(target.action(&dispatch.latest())));
    Button::new(label, onclick).disabled(props.is_exporting)
}
