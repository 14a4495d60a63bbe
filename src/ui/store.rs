//! The state as Yew sees it.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::workers::Pool;
use crate::state::{Action, Control, Edit, State};

thread_local! {
    static LATEST: RefCell<Rc<State>> = RefCell::default();
    static POOL: Pool = Pool::default();
}

#[derive(Default)]
pub struct Model(Rc<State>);

impl Reducible for Model {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = self.0.clone();
        Rc::make_mut(&mut next).apply(action);
        LATEST.set(next.clone());
        Rc::new(Self(next))
    }
}

/// Jobs start here rather than after the next render, so that the worker runs while the page draws.
fn sender(dispatcher: UseReducerDispatcher<Model>) -> Callback<Action> {
    Callback::from(move |action| {
        dispatcher.dispatch(action);
        let state = LATEST.with_borrow(Rc::clone);
        POOL.with(|pool| pool.follow(&state.jobs, sender(dispatcher.clone())));
    })
}

/// One version of the state, and the way to ask for the next.
#[derive(Clone)]
pub struct Store {
    state: Rc<State>,
    dispatcher: UseReducerDispatcher<Model>,
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

impl Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl From<Edit> for Action {
    fn from(edit: Edit) -> Self {
        Action::Edit(edit)
    }
}

impl From<Control> for Action {
    fn from(control: Control) -> Self {
        Action::Control(control)
    }
}

impl Store {
    pub fn new(handle: &UseReducerHandle<Model>) -> Self {
        Self { state: handle.0.clone(), dispatcher: handle.dispatcher() }
    }

    /// For handlers that read the state. On a busy page several events can come between two renders.
    pub fn latest(&self) -> Self {
        Self { state: LATEST.with_borrow(Rc::clone), dispatcher: self.dispatcher.clone() }
    }

    pub fn send(&self, action: impl Into<Action>) {
        self.sender().emit(action.into());
    }

    /// A callback that sends whatever it is given.
    pub fn sender(&self) -> Callback<Action> {
        sender(self.dispatcher.clone())
    }

    /// A callback that sends the action made from its argument.
    pub fn on<T, A: Into<Action>>(&self, make: impl Fn(T) -> A + 'static) -> Callback<T> {
        self.sender().reform(move |input| make(input).into())
    }

    /// A click handler that sends one fixed action.
    pub fn does(&self, action: impl Into<Action>) -> Callback<MouseEvent> {
        self.repeat(action.into())
    }

    fn repeat(&self, action: Action) -> Callback<MouseEvent> {
        self.on(move |_| action.clone())
    }
}

/// The properties of most components.
#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub store: Store,
}
