//! The small popover with the definition of a symbol, or the statement of a lemma, that the user has tapped.

use yew::prelude::*;

use crate::state::{Action, State};
use crate::story::terms;
use crate::text::{msg, plain};
use crate::ui::store::Dispatch;
use crate::ui::widgets::{Button, Icon, typeset};

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let Some(definition) = state.terms.opened().and_then(terms::definition) else { return Html::default() };
    let close = Button::new(msg!("term.close"), dispatch.on_click(Action::OpenTerm(None)));
    html! {
        <aside class="definition" data-view="definition" aria-label={plain!("term.name")}>
            <p role="status">{ typeset(&definition) }</p>
            { close.icon_only(Icon::Close) }
        </aside>
    }
}
