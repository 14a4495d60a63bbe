//! The state as Yew keeps it, and the way to send it actions.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::{motion, workers};
use crate::later;
use crate::state::{Action, State};

thread_local! {
    static LATEST: RefCell<Rc<State>> = RefCell::default();
    static WATCHER: RefCell<Callback<()>> = RefCell::default();
}

/// Has `watcher` called straight after each action. An effect comes later: on a busy page, after a reload has begun.
pub fn watch(watcher: Callback<()>) {
    WATCHER.set(watcher);
}

pub struct Store(Rc<State>);

impl Store {
    /// Starts from the very state in `LATEST`. With one of its own, `motion` would take the first action for an edit.
    pub fn at_start() -> Self {
        Self(LATEST.with_borrow(Rc::clone))
    }

    pub fn state(&self) -> &State {
        &self.0
    }
}

impl Reducible for Store {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = self.0.clone();
        Rc::make_mut(&mut next).apply(action);
        LATEST.set(next.clone());
        Rc::new(Self(next))
    }
}

/// Sends actions to the store. As a property it causes drawing only once, when the later code has come.
#[derive(Clone, PartialEq)]
pub struct Dispatch {
    dispatcher: UseReducerDispatcher<Store>,
    /// So that a component which has shown a stand-in is drawn again.
    has_later_code: bool,
}

impl Dispatch {
    pub fn to(store: &UseReducerHandle<Store>) -> Self {
        Self { dispatcher: store.dispatcher(), has_later_code: later::is_here() }
    }

    /// For event handlers only. On a busy page several events can come between two renders, so properties may lag.
    pub fn latest(&self) -> Rc<State> {
        LATEST.with_borrow(Rc::clone)
    }

    pub fn send(&self, action: Action) {
        let before = self.latest();
        self.dispatcher.dispatch(action);
        // Jobs start here rather than after the next render, so that the worker runs while the page draws.
        let send_back = self.on(|action: Action| action);
        workers::follow(&self.latest().jobs, send_back);
        motion::follow(&before, &self.latest());
        WATCHER.with_borrow(|watcher| watcher.emit(()));
    }

    /// A callback that sends the action made from its argument.
    pub fn on<T>(&self, make: impl Fn(T) -> Action + 'static) -> Callback<T> {
        let dispatch = self.clone();
        Callback::from(move |input| dispatch.send(make(input)))
    }

    /// A click handler that sends one fixed action.
    pub fn on_click(&self, action: impl Into<Action>) -> Callback<MouseEvent> {
        self.on_click_send(action.into())
    }

    /// Not generic, so that all buttons share its code.
    fn on_click_send(&self, action: Action) -> Callback<MouseEvent> {
        self.on(move |_| action.clone())
    }
}

/// The properties of a component that reads nothing from the state.
#[derive(PartialEq, Properties)]
pub struct DispatchProps {
    pub dispatch: Dispatch,
}
