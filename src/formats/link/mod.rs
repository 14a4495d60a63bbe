//! Links: parameters after `#` or `?` that carry an instance and say how to show it.

mod packed;

use percent_encoding::percent_decode_str;

pub use super::query::parameters::Parameters;
use super::query::parameters::{decode, without_punctuation};
pub use super::query::view::{Mode, PagePart, View};
use super::{ClassFile, ClassKind, Import, ReadError, Reading, examples, json, read_error};
use crate::model::Document;

pub fn recognise(text: &str) -> bool {
    let text = text.trim();
    let is_address =
        !text.contains('\n') && ["http://", "https://", "file://"].iter().any(|scheme| text.starts_with(scheme));
    is_address || (text.contains(['=', '%']) && Parameters::of(text).has_instance())
}

fn read_json(value: &str) -> Result<Reading, ReadError> {
    // An encoder that escapes ':' also escapes a real '+', so in its output a bare '+' stands for a space.
    let value = if value.contains(':') { value.to_owned() } else { value.replace('+', " ") };
    let decoded = percent_decode_str(without_punctuation(&value));
    let lenient = decoded.clone().decode_utf8_lossy();
    let exact = decoded.decode_utf8().map_err(|_| read_error!("error.encoding", name = "UTF-8"));
    exact.and_then(|text| Reading::of_json(text.trim_start_matches('\u{FEFF}'))).map_err(|error| {
        let complete_escapes = lenient.rsplit_once('%').filter(|(_, tail)| tail.len() < 2).map(|(head, _)| head);
        let is_cut_short = json::is_unfinished(&lenient) || complete_escapes.is_some_and(json::is_unfinished);
        if is_cut_short { read_error!("error.link-short") } else { error }
    })
}

/// Reads the instance in a link. A lesson, an exercise or a receipt gives an error.
pub fn read(link: &str) -> Result<Import, ReadError> {
    inspect(link)?.outcome().map_err(|error| error.cause)
}

pub(super) fn inspect(link: &str) -> Result<Reading, ReadError> {
    let parameters = Parameters::of(link);
    let (name, value) = parameters.source().ok_or_else(|| why_empty(&parameters))?;
    let digits = || without_punctuation(&decode(value)).replace(' ', "");
    let mut reading = match name.as_str() {
        "g" => Reading::Ready(packed::read(&digits())?.into()),
        "gj" => Reading::of_json(&packed::read_text(&digits())?)?,
        "json" => read_json(value)?,
        "lesson" => Reading::Class(ClassFile {
            kind: ClassKind::Lesson,
            json: String::new(),
            parameters: Parameters::default(),
        }),
        _ => Reading::Ready(examples::open(without_punctuation(&decode(value)))?.into()),
    };
    match &mut reading {
        Reading::Ready(import) => import.view = parameters.view_of_whole_link(&mut import.notes),
        Reading::Class(file) => file.parameters = parameters,
        Reading::Preview(_) => {}
    }
    Ok(reading)
}

fn why_empty(parameters: &Parameters) -> ReadError {
    match parameters.unknown_part() {
        Some(part) => read_error!("error.link-unknown", part),
        None => read_error!("error.link-empty"),
    }
}

/// Returns a link that is quick to make but longer than usual, for storing a large draft.
pub(super) fn quick_link(document: &Document) -> String {
    format!("#g={}", packed::write_quickly(document))
}

/// Returns the part after `#` of the link that Share makes.
pub fn fragment(document: &Document, view: &View) -> String {
    format!("g={}{}", packed::write(document), view.parameters())
}

/// Returns the part after `#` of a link that carries a JSON file of any kind. More parameters may follow it.
pub fn file_fragment(json: &str) -> String {
    format!("gj={}", packed::seal(json.as_bytes()))
}

/// Compresses a text into letters and digits, with a checksum.
pub(super) fn pack_text(text: &str) -> String {
    packed::seal(text.as_bytes())
}

pub(super) fn unpack_text(digits: &str) -> Result<String, ReadError> {
    packed::read_text(digits)
}

const LABEL: &str = "garey-johnson link: ";
/// Joins the pieces of a link that is too long for one line of TeX.
pub const CONTINUATION: &str = "\n%+";

/// Returns the text that embeds a link in an exported file.
pub fn label(link: &str) -> String {
    format!("{LABEL}{link}")
}

/// Returns the link in an exported SVG, PNG, TikZ picture, deck or worksheet.
pub fn carried_by(file: &[u8]) -> Option<String> {
    let starts: [&[u8]; 5] = [b"<svg", b"<?xml", b"<!doctype", b"\x89PNG", b"% "];
    let file = file.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(file);
    starts.iter().any(|start| file.starts_with(start)).then_some(())?;
    let text = String::from_utf8_lossy(file).replace('\r', "").replace(CONTINUATION, "");
    text.split_once(LABEL)?.1.split(['\n', '<', '"']).next().map(str::to_owned)
}
