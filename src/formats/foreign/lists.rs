//! A line for each task with a list of others: `dry: wash rinse`, a Makefile, or an adjacency list.

use super::arc_list::{is_comment, without_bullet};
use super::names::{Names, Products, check_length};
use super::plan::{Candidate, Plan};
use super::vocabulary::{Meaning, heads_names, meaning};
use crate::formats::input::shown_table::{ColumnRole, ImportError, ImportOptions, Setting};
use crate::formats::quoting::means_none;
use crate::formats::{Format, ReadError, excerpt, read_error};
use crate::text::msg;

const LINES_SEARCHED: usize = 60;

/// Tasks with their lists, before it is known whether the lists hold predecessors or successors.
#[derive(Default)]
pub struct Lists {
    names: Names,
    /// The number of tasks that own a list. These tasks come first in `names`.
    owner_count: usize,
    /// A pair (owner of a list, listed task) for each entry of each list.
    mentions: Products,
}

impl Lists {
    /// Adds a task that owns a list. All owners must be added before the first call of [`Self::add_mention`].
    pub fn add_owner(&mut self, name: &str) -> Result<(), ReadError> {
        check_length(name)?;
        self.names.index_of(name)?;
        self.owner_count = self.names.in_order.len();
        Ok(())
    }

    fn is_owner(&self, name: &str) -> bool {
        self.names.find(name).is_some_and(|task| task < self.owner_count)
    }

    pub fn add_mention(&mut self, owner: &str, name: &str) -> Result<(), ReadError> {
        check_length(name)?;
        self.mentions.join(&[self.names.index_of(owner)?], &[self.names.index_of(name)?])
    }

    /// Returns `Predecessors` if the lists name only earlier lines. Lists that name later lines are ambiguous, because
    /// both a Makefile and an adjacency list do so.
    fn evident_role(&self) -> Option<ColumnRole> {
        let mut among_owners = self.mentions.arcs.iter().filter(|&&(_, task)| task < self.owner_count).peekable();
        (among_owners.peek().is_some() && among_owners.all(|(owner, task)| task < owner))
            .then_some(ColumnRole::Predecessors)
    }

    /// Makes the instance. `stated` is the role that the file gives the lists. A format chosen by the user overrides
    /// it.
    pub fn finish(self, stated: Option<ColumnRole>, options: &ImportOptions) -> Result<Candidate, ImportError> {
        let chosen = match options.format {
            Some(Format::Predecessors) => Some(ColumnRole::Predecessors),
            Some(Format::Successors) => Some(ColumnRole::Successors),
            _ => stated,
        };
        let which_way = || read_error!("lists.which-way").settled_by(Setting::Format);
        let role = chosen.or_else(|| self.evident_role()).ok_or_else(which_way)?;
        let arcs = self.mentions.arcs.into_iter().map(|(owner, listed)| role.arc(owner, listed)).collect();
        let mut plan = Plan::of_mentioned(self.names, arcs);
        plan.notes.extend(chosen.is_none().then(|| msg!("lists.assumed")));
        Ok(plan.finish()?)
    }
}

struct ListLine<'a> {
    number: usize,
    owner: &'a str,
    list: &'a str,
}

/// Returns the role that a heading such as `task: predecessors` gives the lists. The heading may be in a comment.
fn role_in_heading(line: &str) -> Option<ColumnRole> {
    let (owner, list) = line.trim_start_matches(['#', '/', ' ']).split_once(':')?;
    let Some(Meaning::Is(role)) = meaning(list.trim()) else { return None };
    (role.is_list() && heads_names(owner.trim())).then_some(role)
}

pub fn stated_role(text: &str) -> Option<ColumnRole> {
    text.lines().take(LINES_SEARCHED).find_map(role_in_heading)
}

fn is_makefile(text: &str) -> bool {
    let is_recipe = |line: &str| line.starts_with('\t') && !line.trim().is_empty() && !line.contains(": ");
    let has_rule = text.lines().any(|line| !line.starts_with('\t') && line.contains(':'));
    has_rule && text.lines().any(|line| line.starts_with(".PHONY") || is_recipe(line))
}

/// Whether a line of a Makefile is a recipe, a variable or a special target.
fn is_makefile_syntax(line: &str) -> bool {
    line.starts_with(['\t', '.']) || line.contains('=')
}

fn statements(text: &str, is_makefile: bool) -> impl Iterator<Item = (usize, &str)> + Clone {
    let lines = (1..).zip(text.lines()).filter(move |(_, line)| !(is_makefile && is_makefile_syntax(line)));
    let lines = lines.map(|(number, line)| (number, line.split(" #").next().unwrap_or_default().trim()));
    lines.filter(|(_, line)| !line.is_empty() && *line != "---" && !is_comment(line) && role_in_heading(line).is_none())
}

/// Whether most lines have a name before a colon, and every line fits unless the file says that it holds lists.
pub fn recognise(text: &str) -> bool {
    let sample = statements(text, is_makefile(text)).take(LINES_SEARCHED);
    let has_owner = |line: &str| line.split_once(':').is_some_and(|(owner, _)| !owner.contains([',', ';', '\t']));
    let is_declared = is_makefile(text) || stated_role(text).is_some();
    let fits = is_declared || sample.clone().all(|statement| split_line(statement, true).is_ok());
    fits && 2 * sample.clone().filter(|(_, line)| has_owner(line)).count() > sample.count()
}

fn unquoted(name: &str) -> &str {
    name.trim().trim_matches(['"', '\'', '`'])
}

/// Splits a line into its owner and its list. In a file without colons, the first word is the owner.
fn split_line((number, text): (usize, &str), has_colons: bool) -> Result<ListLine<'_>, ReadError> {
    let text = without_bullet(text);
    let parts = if has_colons { text.split_once(':') } else { text.split_once(char::is_whitespace) };
    let (owner, list) = parts.unwrap_or((text, ""));
    let is_sentence = parts.is_none() && text.contains(' ');
    let has_markup = text.contains(['$', '%', '=', '<', '>', '\\']) || list.contains(':') || owner.contains([',', ';']);
    if is_sentence || has_markup || unquoted(owner).is_empty() {
        return Err(read_error!("lists.line", found = excerpt(text)).on_line(number));
    }
    let list = list.trim().trim_end_matches(['.', ';', ',']).trim_matches(['[', ']', '{', '}']);
    let list = list.strip_prefix('(').and_then(|list| list.strip_suffix(')')).unwrap_or(list);
    Ok(ListLine { number, owner: unquoted(owner), list })
}

pub fn read(text: &str, options: &ImportOptions) -> Result<Candidate, ImportError> {
    let is_makefile = is_makefile(text);
    let has_colons = statements(text, is_makefile).any(|(_, line)| line.contains(':'));
    let lines = || statements(text, is_makefile).map(|statement| split_line(statement, has_colons));
    let mut lists = Lists::default();
    let mut names_have_spaces = false;
    for line in lines() {
        let ListLine { number, owner, .. } = line?;
        names_have_spaces |= owner.contains(' ') && !is_makefile;
        owners(owner, is_makefile)
            .try_for_each(|owner| lists.add_owner(owner))
            .map_err(|error| error.on_line(number))?;
    }
    for line in lines() {
        let ListLine { number, owner, list } = line?;
        for item in list.split([',', ';']).map(unquoted) {
            let is_one_name = names_have_spaces || lists.is_owner(item);
            for name in item.split(|ch: char| ch.is_whitespace() && !is_one_name).map(unquoted) {
                if lists.is_owner(name) || !(means_none(name) || matches!(name, "|" | "and" | "et")) {
                    let added = owners(owner, is_makefile).try_for_each(|owner| lists.add_mention(owner, name));
                    added.map_err(|error| error.on_line(number))?;
                }
            }
        }
    }
    // Any text could be read as an adjacency list, so some list must name a task that has a line of its own.
    if !has_colons && !lists.mentions.arcs.iter().any(|&(_, task)| task < lists.owner_count) {
        return Err(read_error!("lists.unrelated").into());
    }
    lists.finish(stated_role(text).or(is_makefile.then_some(ColumnRole::Predecessors)), options)
}

/// A Makefile's rule may have several targets.
fn owners(text: &str, is_makefile: bool) -> impl Iterator<Item = &str> {
    text.split(move |ch| ch == ' ' && is_makefile).filter(|name| !name.is_empty())
}
