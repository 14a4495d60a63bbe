//! Explains why a file could not be read. The advice lists the flags that were tried and work. If none works, it names
//! the flag that may help.

use crate::formats::input::shown_table::{DecimalMark, HeaderRow, ImportError, ImportOptions, Setting};
use crate::formats::{EXAMPLE_TABLE, Format, Offer};
use crate::text::{Message, msg, plain};

pub fn explain(error: ImportError, offers: &[Offer], is_unrecognised: bool) -> String {
    if !is_unrecognised {
        return with_flags(error, offers);
    }
    // A hint about the columns would suggest that the text is a table.
    let error = ImportError { setting: Some(Setting::Format), ..error };
    let example = EXAMPLE_TABLE.lines().map(|line| format!("\n\t{line}")).collect::<String>();
    format!("{}\n{}{example}", with_flags(error, offers), plain!("import.example"))
}

fn with_flags(ImportError { cause, setting }: ImportError, offers: &[Offer]) -> String {
    if offers.is_empty() {
        return setting
            .map_or(cause.to_string(), |setting| plain!("flag.hint", cause = &cause.0, hint = hint(setting)));
    }
    let mut lines = vec![plain!("flag.hint", cause = cause.0, hint = msg!("offer.heading", count = offers.len()))];
    for Offer { options, label, summary } in offers {
        lines.push(format!("  {}", flags(options)));
        lines.push(format!("      {}", plain!("hint.offer", summary, label)));
    }
    // The correct column roles may not be among the offers, so the hint about roles is shown too.
    lines.extend(setting.filter(|&setting| setting == Setting::Roles).map(|setting| hint(setting).to_string()));
    lines.join("\n")
}

fn hint(setting: Setting) -> Message {
    match setting {
        Setting::Format => msg!("hint.format"),
        Setting::Encoding => msg!("hint.encoding"),
        Setting::Delimiter => msg!("hint.delimiter"),
        Setting::Sheet => msg!("hint.sheet"),
        Setting::Transpose => msg!("hint.transpose"),
        Setting::Header => msg!("hint.header"),
        Setting::Roles => msg!("hint.roles"),
        Setting::Decimal => msg!("hint.decimal"),
        Setting::IgnoreDurations => msg!("hint.ignore-durations"),
        Setting::AsIs => msg!("hint.as-is"),
    }
}

/// Quotes a value so that a shell takes it as one word.
fn quoted(value: &str) -> String {
    let is_plain = value.chars().all(|ch| ch.is_alphanumeric() || matches!(ch, '-' | '_' | '.'));
    if is_plain { value.to_owned() } else { format!("'{}'", value.replace('\'', r"'\''")) }
}

fn delimiter(ch: char) -> String {
    match ch {
        ',' => "comma".into(),
        ';' => "semicolon".into(),
        '\t' => "tab".into(),
        ' ' => "space".into(),
        _ => quoted(&ch.to_string()),
    }
}

fn flags(options: &ImportOptions) -> String {
    let format = Format::NAMED.iter().find(|(_, format)| options.format == Some(*format));
    let flags = [
        format.map(|(name, _)| format!("--format {name}")),
        options.encoding.as_ref().map(|label| format!("--encoding {}", quoted(label))),
        options.sheet.as_ref().map(|name| format!("--sheet {}", quoted(name))),
        options.delimiter.map(|ch| format!("--delimiter {}", delimiter(ch))),
        options.transpose.map(|is_on| if is_on { "--transpose" } else { "--transpose=no" }.into()),
        options.header.map(|header| match header {
            HeaderRow::Row(number) => format!("--header {number}"),
            HeaderRow::Absent => "--header none".into(),
        }),
        options
            .roles
            .as_ref()
            .map(|roles| format!("--columns {}", roles.iter().map(|role| role.name()).collect::<Vec<_>>().join(","))),
        options.decimal.map(|mark| format!("--decimal {}", if mark == DecimalMark::Point { "point" } else { "comma" })),
        options.ignore_durations.then(|| "--ignore-durations".into()),
        options.as_is.then(|| "--as-is".into()),
    ];
    flags.into_iter().flatten().collect::<Vec<_>>().join(" ")
}
