//! Maps a stream on several threads, and gives the results in the stream's order.
//!
//! A thread that takes an item also queues a channel for that item's result, so the queue is in the stream's order. The
//! queue is bounded, so the threads wait if they get too far ahead of a slow item or a slow reader.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::sync::{Arc, Mutex};
use std::time::Duration;
use std::{io, iter, thread};

/// The number of results that may wait for an earlier one. Each takes about a kilobyte.
const MAX_WAITING: usize = 2048;

pub struct OrderedResults<R>(Receiver<Receiver<R>>);

/// Starts the threads. They are never joined, so that the program can end while one waits for input or is busy.
pub fn map_in_order<T, R: Send + 'static>(
    items: impl Iterator<Item = T> + Send + 'static,
    threads: usize,
    map: impl Fn(T) -> R + Clone + Send + 'static,
) -> io::Result<OrderedResults<R>> {
    let (queue, results) = mpsc::sync_channel(MAX_WAITING);
    let items = Arc::new(Mutex::new(items.fuse()));
    for _ in 0..threads {
        let (items, queue, map) = (items.clone(), queue.clone(), map.clone());
        thread::Builder::new().spawn(move || {
            while let Some((item, result)) = take(&items, &queue) {
                // If nobody wants the result, the next `take` ends the thread.
                let _ = result.send(map(item));
            }
        })?;
    }
    Ok(OrderedResults(results))
}

/// Takes the next item, with the channel for its result. Returns `None` if no items remain or no results are wanted.
fn take<T, R>(items: &Mutex<impl Iterator<Item = T>>, queue: &SyncSender<Receiver<R>>) -> Option<(T, SyncSender<R>)> {
    // The lock is held until the channel is in the queue.
    let mut items = items.lock().ok()?;
    let item = items.next()?;
    let (sender, receiver) = mpsc::sync_channel(1);
    queue.send(receiver).ok()?;
    Some((item, sender))
}

impl<R> OrderedResults<R> {
    /// Yields each result, and yields `None` whenever `pause` passes without one.
    pub fn with_pauses(self, pause: Duration) -> impl Iterator<Item = Option<R>> {
        let mut awaited: Option<Receiver<R>> = None;
        iter::from_fn(move || {
            let channel = match awaited.take().map_or_else(|| self.0.recv_timeout(pause), Ok) {
                Ok(channel) => channel,
                Err(RecvTimeoutError::Timeout) => return Some(None),
                Err(RecvTimeoutError::Disconnected) => return None,
            };
            match channel.recv_timeout(pause) {
                Ok(result) => Some(Some(result)),
                Err(RecvTimeoutError::Timeout) => {
                    awaited = Some(channel);
                    Some(None)
                }
                Err(RecvTimeoutError::Disconnected) => panic!("a thread panicked while it mapped an item"),
            }
        })
    }
}

#[test]
fn a_slow_item_keeps_its_place_and_the_threads_stop_reading_ahead_of_it() {
    use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
    static TAKEN: AtomicUsize = AtomicUsize::new(0);
    let items = (0..3 * MAX_WAITING).inspect(|_| _ = TAKEN.fetch_add(1, SeqCst));
    // The first item ends only when the other threads have filled the queue.
    let map = |item: usize| {
        while item == 0 && TAKEN.load(SeqCst) < MAX_WAITING {
            thread::yield_now();
        }
        item
    };
    let results = map_in_order(items, 3, map).unwrap().with_pauses(Duration::from_micros(50));
    let in_order = results.flatten().inspect(|item| assert!(TAKEN.load(SeqCst) <= item + MAX_WAITING + 2));
    assert!(in_order.eq(0..3 * MAX_WAITING));
}
