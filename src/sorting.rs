//! Stable sorts that share their code in the page, where each use of the standard ones would weigh some kilobytes.

use std::cmp::Ordering;

/// The larger worker and `gj` are built for speed.
const IS_BUILT_FOR_SIZE: bool = cfg!(feature = "web");

pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    sort_by(items, |a, b| key(a).cmp(&key(b)));
}

pub fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    if IS_BUILT_FOR_SIZE {
        sort_through_places(items, compare);
    } else {
        items.sort_by(compare);
    }
}

fn sort_through_places<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let order = sorted_places(items.len(), &|a, b| compare(&items[a], &items[b]));
    rearrange(order, &mut |a, b| items.swap(a, b));
}

fn sorted_places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..count).collect();
    places.sort_by(|&a, &b| compare(a, b));
    places
}

/// Brings the item at `order[place]` to each `place`, one cycle of the permutation at a time.
fn rearrange(mut order: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..order.len() {
        let mut place = start;
        while order[place] != start {
            let source = order[place];
            swap(place, source);
            order[place] = place;
            place = source;
        }
        order[place] = place;
    }
}

#[test]
fn the_shared_sort_agrees_with_the_standard_one_even_on_ties() {
    let mut random = fastrand::Rng::with_seed(1);
    for count in 0..100 {
        let mut items: Vec<(u8, usize)> = (0..count).map(|place| (random.u8(..10), place)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        sort_through_places(&mut items, |a, b| a.0.cmp(&b.0));
        assert_eq!(items, expected);
    }
}
