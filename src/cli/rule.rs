//! The options `--rule` and `--list`.

use std::collections::HashMap;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::model::{Document, Rule, Ties};
use crate::text::plain;

#[derive(Args)]
pub struct RuleArguments {
    #[arg(long, value_parser = rule_parser(), help = plain!("cli.rule"))]
    rule: Option<Rule>,
    #[arg(long, value_name = "TASKS", value_delimiter = ',', help = plain!("cli.list"))]
    list: Option<Vec<String>>,
}

pub fn rule_parser() -> impl TypedValueParser<Value = Rule> {
    PossibleValuesParser::new(Rule::ALL.map(Rule::key)).try_map(|key| Rule::from_key(&key).ok_or(key))
}

impl RuleArguments {
    /// The rule that the options ask for. A list without a rule means that list itself.
    pub fn chosen(&self) -> Option<Rule> {
        self.rule.or(self.list.as_ref().map(|_| Rule::OwnList))
    }

    /// Gives the document the order of `--list`, which must name every task once.
    pub fn with_list(&self, document: Document) -> Result<Document, String> {
        let Some(names) = &self.list else { return Ok(document) };
        let tasks = document.instance.tasks();
        let mut unlisted: HashMap<&str, usize> =
            tasks.iter().enumerate().map(|(index, task)| (task.id.as_str(), index)).collect();
        let mut order = Vec::new();
        for name in names.iter().map(|name| name.trim()) {
            order.push(unlisted.remove(name).ok_or_else(|| match document.instance.find(name) {
                Some(_) => plain!("cli.list-twice", name),
                None => plain!("cli.list-unknown", name),
            })?);
        }
        if let Some(&missing) = unlisted.values().min() {
            return Err(plain!("cli.list-missing", name = &tasks[missing].id));
        }
        Ok(document.with_ties(Ties::Custom(order.into())))
    }
}
