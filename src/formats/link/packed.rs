//! The value of `g=`, the form that Share makes. It has only letters and digits, so that Markdown,
//! mail and chat programs leave it alone.
//!
//! ```text
//! value    = "1" base62(envelope)          8 bytes to 11 digits, big-endian, padded with zero bytes
//! envelope = length crc32 deflate(body)    length and CRC (4 bytes, little-endian) of the deflated body
//! body     = title processors n id*n release*n due*n placed*n x* y* successors*n ties
//! ties     = 0 | 1 | 2 | 3 seed | 4 index*n    instance order, best, worst, random, custom
//! ```
//! Numbers are LEB128. Text is a length and UTF-8. The release, due, x and y columns are zigzag
//! differences from the entry before; `placed` is 1 for the tasks that have an x and a y.
//! `successors` is a count and the zigzag differences of the indices, starting from the task's own.
//!
//! The value of `gj=` is the same, with a JSON file in UTF-8 for its body.

use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use crate::formats::{ReadError, push_arc, read_error};
use crate::model::{Document, Instance, InstanceError, Point, Task, Ties, limits};

const VERSION: char = '1';
const DIGITS: &[u8; 62] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const GROUP_BYTES: usize = 8;
const GROUP_DIGITS: usize = 11;
/// Levels of compression.
const SHORT_LINK_LEVEL: u8 = 7;
const QUICK_LINK_LEVEL: u8 = 1;

#[derive(Default)]
struct ByteWriter(Vec<u8>);

impl ByteWriter {
    fn number(&mut self, mut value: u64) {
        while value >= 0x80 {
            self.0.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.0.push(value as u8);
    }

    fn text(&mut self, text: &str) {
        self.number(text.len() as u64);
        self.0.extend(text.bytes());
    }

    fn column(&mut self, mut previous: i64, values: impl Iterator<Item = i64>) {
        for value in values {
            let step = value - previous;
            self.number(((step << 1) ^ (step >> 63)) as u64);
            previous = value;
        }
    }
}

fn body(document: &Document) -> Vec<u8> {
    let (tasks, graph) = (document.instance.tasks(), document.instance.graph());
    let mut out = ByteWriter::default();
    out.text(&document.title);
    out.number(document.instance.processors() as u64);
    out.number(tasks.len() as u64);
    tasks.iter().for_each(|task| out.text(&task.id));
    out.column(0, tasks.iter().map(|task| task.release));
    out.column(0, tasks.iter().map(|task| task.due));
    document.positions.iter().for_each(|position| out.number(position.is_some().into()));
    out.column(0, document.positions.iter().flatten().map(|point| point.x.into()));
    out.column(0, document.positions.iter().flatten().map(|point| point.y.into()));
    for task in 0..tasks.len() {
        out.number(graph.successors(task).len() as u64);
        out.column(task as i64, graph.successors(task).iter().map(|&next| next as i64));
    }
    match &document.ties {
        Ties::InstanceOrder => out.number(0),
        Ties::Best => out.number(1),
        Ties::Worst => out.number(2),
        Ties::Random(seed) => [3, *seed].into_iter().for_each(|value| out.number(value.into())),
        Ties::Custom(order) => [4].iter().chain(order.iter()).for_each(|&value| out.number(value as u64)),
    }
    out.0
}

pub fn write(document: &Document) -> String {
    seal(&body(document))
}

/// Like [`write`], but several times faster on a large instance, at the cost of a longer result.
pub fn write_quickly(document: &Document) -> String {
    seal_at(QUICK_LINK_LEVEL, &body(document))
}

/// Compresses any body, and adds the version and the checksum.
pub fn seal(body: &[u8]) -> String {
    seal_at(SHORT_LINK_LEVEL, body)
}

fn seal_at(level: u8, body: &[u8]) -> String {
    let deflated = compress_to_vec(body, level);
    let mut envelope = ByteWriter::default();
    envelope.number(deflated.len() as u64);
    envelope.0.extend(crc32fast::hash(&deflated).to_le_bytes());
    envelope.0.extend(deflated);
    let mut value = String::from(VERSION);
    for chunk in envelope.0.chunks(GROUP_BYTES) {
        let mut group = [0; GROUP_BYTES];
        group[..chunk.len()].copy_from_slice(chunk);
        let mut rest = u64::from_be_bytes(group);
        let mut digits = [0; GROUP_DIGITS];
        for digit in digits.iter_mut().rev() {
            *digit = DIGITS[(rest % 62) as usize];
            rest /= 62;
        }
        value.push_str(str::from_utf8(&digits).unwrap_or_default());
    }
    value
}

fn damaged() -> ReadError {
    read_error!("error.link-damaged")
}

struct ByteReader<'a>(&'a [u8]);

impl<'a> ByteReader<'a> {
    fn bytes(&mut self, count: usize) -> Result<&'a [u8], ReadError> {
        self.0.split_off(..count).ok_or_else(damaged)
    }

    fn number(&mut self) -> Result<u64, ReadError> {
        let mut value = 0;
        // Six bytes hold any number of the format, and keep the sums of a column from overflowing.
        for shift in (0..42).step_by(7) {
            let byte = self.bytes(1)?[0];
            value |= u64::from(byte & 0x7F) << shift;
            if byte < 0x80 {
                return Ok(value);
            }
        }
        Err(damaged())
    }

    fn count(&mut self) -> Result<usize, ReadError> {
        self.number()?.try_into().map_err(|_| damaged())
    }

    fn text(&mut self) -> Result<&'a str, ReadError> {
        let length = self.count()?;
        str::from_utf8(self.bytes(length)?).map_err(|_| damaged())
    }

    fn column(&mut self, mut value: i64, length: usize) -> Result<Vec<i64>, ReadError> {
        let values = (0..length).map(|_| {
            let zigzag = self.number()?;
            value += (zigzag >> 1) as i64 ^ -((zigzag & 1) as i64);
            Ok(value)
        });
        values.collect()
    }
}

fn read_body(mut input: ByteReader) -> Result<Document, ReadError> {
    let (title, processors, size) = (input.text()?, input.count()?, input.count()?);
    if size > limits::TASKS {
        return Err(InstanceError::TooManyTasks.into());
    }
    let ids = (0..size).map(|_| input.text()).collect::<Result<Vec<_>, _>>()?;
    let (release, due) = (input.column(0, size)?, input.column(0, size)?);
    let placed = input.bytes(size)?;
    let placed_count = placed.iter().filter(|&&flag| flag != 0).count();
    let mut points = input.column(0, placed_count)?.into_iter().zip(input.column(0, placed_count)?);
    let positions = placed.iter().map(|&flag| if flag == 0 { None } else { points.next() });
    let positions = positions.map(|point| point.map(|(x, y)| Point::near(x as f64, y as f64))).collect();
    let mut arcs = Vec::new();
    for task in 0..size {
        let count = Some(input.count()?).filter(|&count| count < size).ok_or_else(damaged)?;
        for next in input.column(task as i64, count)? {
            push_arc(&mut arcs, (task, next.try_into().map_err(|_| damaged())?))?;
        }
    }
    let ties = match input.number()? {
        0 => Ties::InstanceOrder,
        1 => Ties::Best,
        2 => Ties::Worst,
        3 => Ties::Random(input.number()?.try_into().map_err(|_| damaged())?),
        4 => Ties::Custom((0..size).map(|_| input.count()).collect::<Result<Vec<_>, _>>()?.into()),
        _ => return Err(damaged()),
    };
    if !input.0.is_empty() {
        return Err(damaged());
    }
    let tasks = (0..size).map(|task| Task::new(ids[task], release[task], due[task])).collect();
    Ok(Document::new(title.to_owned(), Instance::new(processors, tasks, arcs)?, positions)?.with_ties(ties))
}

fn group_value(digits: &[u8]) -> Option<u64> {
    digits.iter().try_fold(0u64, |value, digit| {
        value.checked_mul(62)?.checked_add(DIGITS.iter().position(|known| known == digit)? as u64)
    })
}

pub fn read(value: &str) -> Result<Document, ReadError> {
    read_body(ByteReader(&unseal(value)?))
}

pub fn read_text(value: &str) -> Result<String, ReadError> {
    String::from_utf8(unseal(value)?).map_err(|_| damaged())
}

fn unseal(value: &str) -> Result<Vec<u8>, ReadError> {
    let digits = match value.chars().next() {
        Some(VERSION) => &value.as_bytes()[1..],
        Some(newer @ '2'..='9') => return Err(read_error!("error.newer-link", version = newer.to_string())),
        Some(_) => return Err(damaged()),
        None => &[],
    };
    let groups = digits.chunks_exact(GROUP_DIGITS);
    let leftover = groups.remainder();
    let groups: Vec<u64> = groups.map(group_value).collect::<Option<_>>().ok_or_else(damaged)?;
    let bytes: Vec<u8> = groups.into_iter().flat_map(u64::to_be_bytes).collect();
    let mut envelope = ByteReader(&bytes);
    let length = if bytes.is_empty() { 0 } else { envelope.count()? };
    let (Ok(checksum), Ok(deflated)) = (envelope.bytes(4), envelope.bytes(length)) else {
        return Err(read_error!("error.link-short"));
    };
    let is_padding = leftover.is_empty() && envelope.0.iter().all(|&byte| byte == 0);
    if checksum != crc32fast::hash(deflated).to_le_bytes() || !is_padding {
        return Err(damaged());
    }
    decompress_to_vec_with_limit(deflated, limits::FILE_BYTES).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => read_error!("error.link-size", most = limits::FILE_MEGABYTES),
        _ => damaged(),
    })
}
