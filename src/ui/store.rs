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

    pub fn state(&self) -> &Rc<State> {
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
pub struct Dispatch(Recipient);

#[derive(Clone, PartialEq)]
enum Recipient {
    Page(UseReducerDispatcher<Store>),
    Sandbox(Sandbox),
}

/// A state of its own, which belongs to one component.
#[derive(Clone)]
struct Sandbox {
    state: Rc<RefCell<Rc<State>>>,
    redraw: UseForceUpdateHandle,
}

impl PartialEq for Sandbox {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

/// Gives a component a state of its own, which shows `link`. The state starts afresh whenever the link changes, and it
/// is empty while there is no link.
#[hook]
pub fn use_sandbox(link: Option<String>) -> Dispatch {
    let state =
        use_memo(link, |link| RefCell::new(Rc::new(link.as_deref().map(State::showing_link).unwrap_or_default())));
    Dispatch(Recipient::Sandbox(Sandbox { state, redraw: use_force_update() }))
}

impl Dispatch {
    pub fn to(store: &UseReducerHandle<Store>) -> Self {
        Self(Recipient::Page(store.dispatcher()))
    }

    /// Returns the latest state, for use in event handlers only. On a busy page, several events can come between two
    /// renders, so properties may be outdated.
    pub fn latest(&self) -> Rc<State> {
        match &self.0 {
            Recipient::Page(_) => LATEST.with_borrow(Rc::clone),
            Recipient::Sandbox(sandbox) => sandbox.state.borrow().clone(),
        }
    }

    pub fn send(&self, action: Action) {
        self.apply(action);
        self.render();
    }

    /// Whether the actions go to the page's state, and not to a sandbox.
    pub fn is_for_page(&self) -> bool {
        matches!(self.0, Recipient::Page(_))
    }

    fn render(&self) {
        match &self.0 {
            Recipient::Page(dispatcher) => dispatcher.dispatch(Render),
            Recipient::Sandbox(sandbox) => sandbox.redraw.force_update(),
        }
    }

    /// For a key that is held down. If several steps come before the next frame, only the latest one is rendered.
    pub fn send_and_render_in_next_frame(&self, action: Action) {
        self.apply(action);
        if !IS_FRAME_REQUESTED.replace(true) {
            let dispatch = self.clone();
            in_next_frame(Box::new(move || {
                IS_FRAME_REQUESTED.set(false);
                dispatch.render();
            }));
        }
    }

    fn apply(&self, action: Action) {
        let before = self.latest();
        let mut next = State::clone(&before);
        if let Recipient::Sandbox(sandbox) = &self.0 {
            next.apply_and_settle(action);
            motion::follow_in_place(&before, &next);
            sandbox.state.replace(Rc::new(next));
            return;
        }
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
