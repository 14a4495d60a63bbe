//! The flags that say how to read an ambiguous file.

use std::sync::LazyLock;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::advice;
use crate::formats::input::shown_table::{ColumnRole, DecimalMark, HeaderRow, ImportOptions};
use crate::formats::{self, ClassFile, Format, Import, Preview, Reading};
use crate::text::plain;

#[allow(clippy::large_enum_variant, reason = "there is one for each file opened")]
pub enum Opened {
    Instance(Import),
    Class(ClassFile),
}

#[derive(Args)]
pub struct Flags {
    #[arg(long, value_parser = one_of(Format::NAMED.into()), help = plain!("flag.format"), help_heading = heading())]
    format: Option<Format>,
    #[arg(long, value_name = "NAME", help = plain!("flag.encoding"), help_heading = heading())]
    encoding: Option<String>,
    #[arg(long, value_name = "CHARACTER", value_parser = delimiter)]
    #[arg(help = plain!("flag.delimiter"), help_heading = heading())]
    delimiter: Option<char>,
    #[arg(long, value_name = "NAME", help = plain!("flag.sheet"), help_heading = heading())]
    sheet: Option<String>,
    #[arg(long, value_name = "yes|no", num_args = 0..=1, require_equals = true, default_missing_value = "yes")]
    #[arg(value_parser = one_of(vec![("yes", true), ("no", false)]), hide_possible_values = true)]
    #[arg(help = plain!("flag.transpose"), help_heading = heading())]
    transpose: Option<bool>,
    #[arg(long, value_name = "ROW", value_parser = header, help = plain!("flag.header"), help_heading = heading())]
    header: Option<HeaderRow>,
    #[arg(long, value_name = "ROLES", value_delimiter = ',', allow_hyphen_values = true, value_parser = role())]
    #[arg(help = plain!("flag.columns"), help_heading = heading())]
    columns: Option<Vec<ColumnRole>>,
    #[arg(long, value_name = "MARK", value_parser = decimal(), help = plain!("flag.decimal"), help_heading = heading())]
    decimal: Option<DecimalMark>,
    #[arg(long, help = plain!("flag.ignore-durations"), help_heading = heading())]
    ignore_durations: bool,
    #[arg(long, help = plain!("flag.as-is"), help_heading = heading())]
    as_is: bool,
}

fn heading() -> Option<&'static str> {
    static HEADING: LazyLock<String> = LazyLock::new(|| plain!("flag.heading"));
    Some(HEADING.as_str())
}

fn one_of<T: Copy + Send + Sync + 'static>(choices: Vec<(&'static str, T)>) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|&(name, _)| name))
        .try_map(move |given| choices.iter().find(|(name, _)| *name == given).map(|&(_, value)| value).ok_or(given))
}

fn role() -> impl TypedValueParser<Value = ColumnRole> {
    one_of(ColumnRole::ALL.into_iter().map(|role| (role.name(), role)).chain([("-", ColumnRole::Ignored)]).collect())
}

fn decimal() -> impl TypedValueParser<Value = DecimalMark> {
    one_of(vec![("point", DecimalMark::Point), ("comma", DecimalMark::Comma)])
}

fn delimiter(given: &str) -> Result<char, String> {
    match given {
        "comma" => Ok(','),
        "semicolon" => Ok(';'),
        "tab" | "\\t" => Ok('\t'),
        "space" => Ok(' '),
        _ => given.parse().map_err(|_| plain!("flag.bad-delimiter")),
    }
}

fn header(given: &str) -> Result<HeaderRow, String> {
    match given.parse() {
        Ok(number @ 1..) => Ok(HeaderRow::Row(number)),
        _ if given == "none" => Ok(HeaderRow::Absent),
        _ => Err(plain!("flag.bad-header")),
    }
}

impl Flags {
    pub fn read(&self, bytes: &[u8]) -> Result<Opened, String> {
        let options = ImportOptions {
            format: self.format,
            encoding: self.encoding.clone(),
            delimiter: self.delimiter,
            sheet: self.sheet.clone(),
            transpose: self.transpose,
            header: self.header,
            roles: self.columns.clone(),
            decimal: self.decimal,
            ignore_durations: self.ignore_durations,
            as_is: self.as_is,
        };
        match formats::inspect(bytes, &options) {
            Reading::Ready(import) => Ok(Opened::Instance(import)),
            Reading::Preview(Preview { outcome, offers, is_unrecognised, .. }) => {
                outcome.map(Opened::Instance).map_err(|error| advice::explain(error, &offers, is_unrecognised))
            }
            Reading::Class(file) => Ok(Opened::Class(file)),
        }
    }
}
