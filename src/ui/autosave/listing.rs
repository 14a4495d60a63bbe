//! A list of stored items that stays up to date while a dialog shows it.

use std::cell::Cell;
use std::cmp::Reverse;
use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::collection::{self, Collection, StoredItem};

#[derive(Clone, PartialEq)]
pub struct Listed {
    /// The file of a draft is left empty, because it may be very large.
    pub item: StoredItem,
    /// A deleted item keeps its row, so that no other row moves under the pointer.
    pub is_deleted: bool,
}

/// The items of a collection, newest first. It returns `None` until storage has answered.
#[hook]
pub fn use_listing(collection: Collection) -> Option<Rc<[Listed]>> {
    let listing = use_state_eq(|| None);
    use_effect_with(collection, {
        let listing = listing.setter();
        move |&collection| {
            let requests = Rc::new(Cell::new(0));
            let refresh = move || spawn_local(refresh(collection, requests.clone(), listing.clone()));
            refresh();
            let listener = collection::watch(refresh);
            move || drop(listener)
        }
    });
    (*listing).clone()
}

/// Reloads the listing. If several requests overlap, only the latest request sets the listing.
async fn refresh(collection: Collection, requests: Rc<Cell<u32>>, listing: UseStateSetter<Option<Rc<[Listed]>>>) {
    let request = requests.get() + 1;
    requests.set(request);
    let listed = list(collection).await;
    if requests.get() == request {
        listing.set(Some(listed.into()));
    }
}

async fn list(collection: Collection) -> Vec<Listed> {
    let stored = if collection == Collection::Drafts {
        collection.headings().await.into_iter().map(|heading| StoredItem { heading, file: String::new() }).collect()
    } else {
        collection.items().await
    };
    let mut deleted = collection.deleted();
    deleted.retain(|gone| stored.iter().all(|item| item.heading.id != gone.heading.id));

    let mut listed: Vec<Listed> = stored.into_iter().map(|item| Listed { item, is_deleted: false }).collect();
    listed.extend(deleted.into_iter().map(|item| Listed { item, is_deleted: true }));
    listed.sort_by_key(|listed| Reverse(listed.item.heading.saved));
    listed
}
