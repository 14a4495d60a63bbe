//! Why a file could not be read, with a button for each answer that would settle it.

use yew::prelude::*;

use crate::formats::Format;
use crate::formats::table::{DecimalMark, ImportError, Options, Preview, Setting};
use crate::state::Action;
use crate::text::{Message, msg};
use crate::ui::store::Dispatch;
use crate::ui::widgets::Button;

const CODE_PAGES: [&str; 10] = [
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "macintosh",
    "shift_jis",
    "gbk",
    "big5",
    "euc-kr",
];

struct Answer {
    label: Message,
    options: Options,
}

pub fn failure_with_answers(
    failure: &ImportError,
    preview: Option<&Preview>,
    tried: &Options,
    dispatch: &Dispatch,
) -> Html {
    let mut answers = failure.setting.map_or(Vec::new(), |setting| answers(setting, preview, tried));
    answers.retain(|answer| answer.options != *tried);
    let buttons = answers
        .into_iter()
        .map(|answer| Html::from(Button::new(answer.label, dispatch.on_click(Action::ReadAgain(answer.options)))));
    html! {<>
        <div class="notice error">
            <p role="alert">{ failure.cause.to_string() }</p>
        </div>
        <div class="row">{ for buttons }</div>
    </>}
}

fn answers(setting: Setting, preview: Option<&Preview>, tried: &Options) -> Vec<Answer> {
    let mut answers = Vec::new();
    let mut add = |label: Message, options: Options| answers.push(Answer { label, options });
    match (setting, preview) {
        (Setting::Decimal, _) => {
            add(msg!("reading.point"), Options { decimal: Some(DecimalMark::Point), ..tried.clone() });
            add(msg!("reading.decimal-comma"), Options { decimal: Some(DecimalMark::Comma), ..tried.clone() });
        }
        (Setting::Format, _) => {
            for (_, format) in Format::NAMED {
                add(format_name(format), Options { format: Some(format), ..tried.clone() });
            }
        }
        (Setting::Encoding, None) => {
            for encoding in CODE_PAGES {
                add(Message::verbatim(encoding), Options { encoding: Some(encoding.into()), ..tried.clone() });
            }
        }
        (_, Some(preview)) => add(msg!("reading.confirm"), confirmed(setting, preview, tried.clone())),
        (_, None) => {}
    }
    answers
}

/// Turns the preview's guess for one setting into a choice.
fn confirmed(setting: Setting, preview: &Preview, mut options: Options) -> Options {
    match setting {
        Setting::Encoding => options.encoding = preview.encoding.as_ref().map(|choice| choice.current.clone()),
        Setting::Delimiter => options.delimiter = preview.delimiter.as_ref().map(|choice| choice.current),
        Setting::Sheet => options.sheet = preview.sheet.as_ref().map(|choice| choice.current.clone()),
        Setting::Header => options.header = Some(preview.header),
        Setting::Roles => options.roles = Some(preview.roles.clone()),
        Setting::Decimal | Setting::Format => {}
    }
    options
}

fn format_name(format: Format) -> Message {
    match format {
        Format::Json => msg!("reading.as.json"),
        Format::Link => msg!("reading.as.link"),
        Format::Stg => msg!("reading.as.stg"),
        Format::Psplib => msg!("reading.as.psplib"),
        Format::Patterson => msg!("reading.as.patterson"),
        Format::Dot => msg!("reading.as.dot"),
        Format::Arcs => msg!("reading.as.arcs"),
        Format::Table => msg!("reading.as.table"),
    }
}
