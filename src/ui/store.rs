//! The state as Yew keeps it, and the way to send it actions.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::prelude::*;

use super::browser::dom::in_next_frame;
use super::browser::workers;
use super::motion;
use crate::state::{Action, State};

thread_local! {
    static LATEST: RefCell<Rc<State>> = RefCell::default();
    static WATCHER: RefCell<Callback<()>> = RefCell::default();
    static IS_FRAME_REQUESTED: Cell<bool> = const { Cell::new(false) };
}

/// Registers a callback that runs straight after each action. On a busy page, an effect might not run until a reload
/// has begun.
pub fn watch(watcher: Callback<()>) {
    WATCHER.set(watcher);
}

pub struct Store(Rc<State>);

impl Store {
    pub fn latest() -> Self {
        Self(LATEST.with_borrow(Rc::clone))
    }

    pub fn state(&self) -> &State {
        &self.0
    }
}

/// Asks Yew to render the state in `LATEST`, to which the actions have already been applied.
pub struct Render;

impl Reducible for Store {
    type Action = Render;

    fn reduce(self: Rc<Self>, _: Render) -> Rc<Self> {
        Rc::new(Self::latest())
    }
}

/// Sends actions to the store. As a property, it never causes a component to render again.
#[derive(Clone, PartialEq)]
pub struct Dispatch {
    dispatcher: UseReducerDispatcher<Store>,
}

impl Dispatch {
    pub fn to(store: &UseReducerHandle<Store>) -> Self {
        Self { dispatcher: store.dispatcher() }
    }

    /// Returns the latest state, for use in event handlers only. On a busy page, several events can come between two
    /// renders, so properties may be outdated.
    pub fn latest(&self) -> Rc<State> {
        LATEST.with_borrow(Rc::clone)
    }

    pub fn send(&self, action: Action) {
        self.apply(action);
        self.dispatcher.dispatch(Render);
    }

    /// For a key that is held down. If several steps come before the next frame, only the latest one is rendered.
    pub fn send_and_render_in_next_frame(&self, action: Action) {
        self.apply(action);
        if !IS_FRAME_REQUESTED.replace(true) {
            let dispatcher = self.dispatcher.clone();
            in_next_frame(Box::new(move || {
                IS_FRAME_REQUESTED.set(false);
                dispatcher.dispatch(Render);
            }));
        }
    }

    fn apply(&self, action: Action) {
        let before = self.latest();
        let mut next = State::clone(&before);
        next.apply(action);
        LATEST.set(Rc::new(next));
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

    /// This function is not generic, so that all buttons share its code.
    fn on_click_send(&self, action: Action) -> Callback<MouseEvent> {
        self.on(move |_| action.clone())
    }
}

/// The properties of a component that reads nothing from the state.
#[derive(PartialEq, Properties)]
pub struct DispatchProps {
    pub dispatch: Dispatch,
}
