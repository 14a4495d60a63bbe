//! Lists within a sentence.

use super::catalogue::msg;
use super::message::Message;

impl Message {
    /// Joins items as "a, b and c". A list longer than `max_items` is shortened, and its last item says how many were
    /// left out.
    pub fn list(items: impl ExactSizeIterator<Item = Message>, max_items: usize) -> Self {
        let count = items.len();
        let named = if count > max_items { max_items - 1 } else { count };
        Self::join(items.take(named).collect(), count - named)
    }

    fn join(mut items: Vec<Message>, left_out: usize) -> Self {
        if left_out > 0 {
            items.push(msg!("list.more", count = left_out));
        }
        let Some(last) = items.pop() else { return Self::default() };
        match items.into_iter().reduce(|head, item| msg!("list.next", head, item)) {
            Some(head) => msg!("list.last", head, item = last),
            None => last,
        }
    }
}
