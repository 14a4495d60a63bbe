//! Builds a graph from the arcs, matrices and lists in a script's JSON.

use super::keys::{TaskKey, ends, flattened};
use super::records::{self, TaskField, TaskRecord};
use super::roster::Roster;
use super::value::{self, Members, first_item, first_members, is_container, is_keyword, is_list, is_object, members};
use super::{settings, unused};
use crate::formats::foreign::number::is_number;
use crate::formats::foreign::plan::Candidate;
use crate::formats::foreign::unread;
use crate::formats::input::shown_table::{ColumnRole, ImportError, ImportOptions, Setting};
use crate::formats::json::Node;
use crate::formats::{ReadError, excerpt, push_arc, read_error};
use crate::text::{Message, msg};

pub struct GraphBuilder<'a> {
    roster: Roster<'a>,
    arcs: Vec<(usize, usize)>,
    notes: Vec<Message>,
}

impl<'a> GraphBuilder<'a> {
    /// Starts a graph with the `listed` tasks. `listed` is `None` if the file has no list of tasks.
    pub fn new(listed: Option<Vec<TaskRecord<'a>>>) -> Self {
        Self { roster: Roster::new(listed), arcs: Vec::new(), notes: Vec::new() }
    }

    pub fn add_notes(&mut self, notes: impl IntoIterator<Item = Message>) {
        self.notes.extend(notes);
    }

    fn note_once(&mut self, note: Message) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Adds the arcs from a list of objects or of pairs.
    pub fn add_arcs(&mut self, key: &str, list: Node<'a>, options: &ImportOptions) -> Result<(), ImportError> {
        list.each(msg!("json.arcs"), |arc| match is_object(arc) {
            true => self.add_arc_object(arc),
            false => self.add_pair(arc, options),
        })?;
        // Under "dependencies", the pair [a, b] may mean either "a precedes b" or "a depends on b".
        if key.starts_with("dep") && first_item(list).is_some_and(is_list) && options.transpose.is_none() {
            if !self.roster.is_listed || self.arcs.iter().any(|(from, to)| from > to) {
                return Err(read_error!("pairs.which-way").settled_by(Setting::Transpose));
            }
            self.note_once(msg!("pairs.assumed"));
        }
        Ok(())
    }

    /// Adds the arc of a pair. A third item is allowed and ignored if it is a weight or an object of attributes.
    fn add_pair(&mut self, pair: Node, options: &ImportOptions) -> Result<(), ReadError> {
        let items = if is_list(pair) { members(pair)? } else { Vec::new() };
        let (first, second) = match items[..] {
            [(_, first), (_, second)] => (first, second),
            [(_, first), (_, second), (_, third)] if is_object(third) || is_number(&value::text(third)) => {
                (first, second)
            }
            _ => return Err(pair.expected(msg!("json.arc"))),
        };
        let (first, second) = (self.roster.task(first)?, self.roster.task(second)?);
        push_arc(&mut self.arcs, if options.is_transposed() { (second, first) } else { (first, second) })
    }

    /// Adds an arc such as `{"source": "a", "target": "b"}`.
    pub fn add_arc_object(&mut self, arc: Node<'a>) -> Result<(), ReadError> {
        let members = flattened(arc)?;
        let Some((from, to)) = ends(&members) else { return self.add_listing_task(arc, members) };
        let could_be_d3 = members.iter().any(|(key, _)| key == "source");
        let mut task = |end: Node| match self.roster.task_at_index(end) {
            Some(task) if could_be_d3 => {
                self.note_once(msg!("script.indices"));
                Ok(task)
            }
            _ => self.roster.task(end),
        };
        let arc = (task(from)?, task(to)?);
        push_arc(&mut self.arcs, arc)
    }

    /// Adds an arc such as `{"task": "dry", "depends_on": "wash"}`.
    fn add_listing_task(&mut self, arc: Node, members: Vec<(String, Node<'a>)>) -> Result<(), ReadError> {
        let list = members.into_iter().find_map(|(key, value)| match TaskKey::of(&key) {
            Some(TaskKey::Holds(role)) if role.is_list() => Some(TaskField { key, value, role: Some(role) }),
            _ => None,
        });
        let list = list.ok_or_else(|| arc.expected(msg!("json.arc")))?;
        let task = self.roster.task(arc)?;
        if !is_keyword(list.value) {
            self.roster.records[task].fields.push(list);
        }
        Ok(())
    }

    /// Adds the arcs of a list in which each item names exactly two tasks. Returns whether it is such a list.
    pub fn add_unknown_pairs(&mut self, list: Node<'a>, options: &ImportOptions) -> Result<bool, ReadError> {
        let ends_of = |roster: &Roster, item: Node<'a>| {
            let fields = first_members(item);
            let could_be_task =
                |end: &Node| value::as_name(*end).is_some_and(|name| !roster.is_listed || roster.has(&name));
            let named: Vec<Node> = fields.iter().map(|&(_, end)| end).filter(could_be_task).collect();
            ends(&fields).or(<[Node; 2]>::try_from(named).ok().map(Into::into))
        };
        let sample = first_members(list);
        if !is_list(list) || sample.is_empty() || sample.iter().any(|&(_, item)| ends_of(&self.roster, item).is_none())
        {
            return Ok(false);
        }
        list.each(msg!("json.arcs"), |item| {
            let (first, second) = ends_of(&self.roster, item).ok_or_else(|| item.expected(msg!("json.arc")))?;
            let (first, second) = (self.roster.task(first)?, self.roster.task(second)?);
            push_arc(&mut self.arcs, if options.is_transposed() { (second, first) } else { (first, second) })
        })?;
        Ok(true)
    }

    /// Whether a value is an object of numbers by the tasks' names, or a list with as many numbers as there are tasks.
    pub fn has_number_for_each_task(&self, values: Node) -> bool {
        let members = if is_container(values) { members(values).unwrap_or_default() } else { Vec::new() };
        let fits = match is_list(values) {
            true => members.len() == self.roster.records.len(),
            false => members.iter().all(|(name, _)| self.roster.has(name)),
        };
        fits && !members.is_empty() && members.iter().all(|&(_, value)| is_number(&value::text(value)))
    }

    pub fn add_matrix(&mut self, key: &str, rows: Node<'a>) -> Result<(), ReadError> {
        for (from, (_, row)) in self.one_for_each_task(key, rows)?.into_iter().enumerate() {
            for (to, (_, cell)) in self.one_for_each_task(key, row)?.into_iter().enumerate() {
                match cell.source().trim_matches('"') {
                    "0" | "0.0" | "false" => {}
                    "1" | "1.0" | "true" => push_arc(&mut self.arcs, (from, to))?,
                    found => return Err(cell.locate(read_error!("matrix.cell", found = excerpt(found)))),
                }
            }
        }
        self.note_once(msg!("matrix.row-first"));
        Ok(())
    }

    /// Gives each task its value from an object keyed by task name, or from a list in the order of the tasks.
    pub fn add_column(&mut self, key: &str, values: Node<'a>, role: Option<ColumnRole>) -> Result<(), ReadError> {
        let members = if is_list(values) && first_item(values).is_some() {
            self.one_for_each_task(key, values)?
        } else {
            members(values)?
        };
        for (position, (name, value)) in members.into_iter().enumerate() {
            let task = if is_list(values) { position } else { self.roster.task_named(name, value)? };
            if !is_keyword(value) {
                self.roster.records[task].fields.push(TaskField { key: key.to_owned(), value, role });
            }
        }
        Ok(())
    }

    fn one_for_each_task(&self, key: &str, list: Node<'a>) -> Result<Vec<(String, Node<'a>)>, ReadError> {
        let items = if is_list(list) { members(list)? } else { Vec::new() };
        if items.len() != self.roster.records.len() {
            let error = read_error!(
                "script.length",
                key = excerpt(key),
                found = items.len(),
                count = self.roster.records.len()
            );
            return Err(list.locate(error));
        }
        Ok(items)
    }

    /// Adds the arcs in the tasks' own lists of predecessors and successors.
    fn add_lists(&mut self) -> Result<(), ReadError> {
        for task in 0..self.roster.records.len() {
            for (role, list) in self.roster.records[task].lists() {
                for other in self.roster.tasks_in(list, &mut self.notes)? {
                    push_arc(&mut self.arcs, role.arc(task, other))?;
                }
            }
        }
        Ok(())
    }

    /// Makes the instance. `root` has the title and the processors, and `unread` has the members that were not used.
    pub fn finish(mut self, root: &Members<'a>, unread: &Members<'a>) -> Result<Candidate, ImportError> {
        self.add_lists()?;
        let mut plan = records::plan(&mut self.roster.records)?;
        plan.notes.append(&mut self.notes);
        if !self.roster.is_listed {
            let names: Vec<String> = plan.tasks.iter().map(|task| task.name.clone()).collect();
            plan.doubt = unread::compound_name(&names, &self.arcs);
        }
        plan.arcs = self.arcs;
        unused::check(&mut plan, &self.roster.records, unread);
        settings::adopt(&mut plan, root)?;
        Ok(plan.finish()?)
    }
}
