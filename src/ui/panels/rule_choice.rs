//! The drop-downs beside the list, which choose its rule and a second rule to compare it with.

use yew::prelude::*;

use crate::model::{Rule, RuleChoice};
use crate::state::Action;
use crate::text::msg;
use crate::ui::store::Dispatch;
use crate::ui::widgets::drop_down;

pub fn view(choice: RuleChoice, dispatch: &Dispatch) -> Html {
    let on_rule = dispatch.on(move |index: usize| Action::SetRules(RuleChoice { rule: Rule::ALL[index], ..choice }));
    html! {
        <span class="rule-choice">
            { drop_down(msg!("rule.choose"), Rule::ALL.map(Rule::name).into(), choice.rule as usize, on_rule) }
            if choice.versus.is_some() {
                { versus(choice, dispatch) }
            }
        </span>
    }
}

fn versus(choice: RuleChoice, dispatch: &Dispatch) -> Html {
    let others = Rule::ALL.into_iter().filter(|&rule| rule != choice.rule).map(Some);
    let options: Vec<Option<Rule>> = [None].into_iter().chain(others).collect();
    let name = |option: &Option<Rule>| match option {
        Some(rule) => msg!("versus.option", rule = rule.name()),
        None => msg!("versus.none"),
    };
    let names = options.iter().map(name).collect();
    let chosen = options.iter().position(|&option| option == choice.versus).unwrap_or_default();
    let on_choose = dispatch.on(move |index: usize| Action::SetRules(RuleChoice { versus: options[index], ..choice }));
    drop_down(msg!("versus.choose"), names, chosen, on_choose)
}
