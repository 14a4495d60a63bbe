//! The paths of the graph, as a row of bits for each task.
//!
//! Bits are numbered by *rank*, a task's position in the order of release times. The descendants that
//! are released before some time are then a prefix of the row, and are counted a word at a time.

use std::ops::Range;

use crate::model::Graph;

/// The number of ranks in a word. It is the same on every target.
pub const WORD: usize = u64::BITS as usize;

/// The location of one task's row in the shared table. A row omits the empty words at both of its ends.
#[derive(Clone, Copy, Default)]
struct RowExtent {
    /// Where the row begins in `Descendants::words`.
    offset: usize,
    /// The number of empty words left out at its front.
    first_word: usize,
    /// The number of words that are kept.
    length: usize,
    /// The number of descendants.
    size: usize,
}

pub struct Descendants {
    extents: Vec<RowExtent>,
    words: Vec<u64>,
}

impl Descendants {
    /// `by_rank` is a topological order and `rank` its inverse. Takes up to n²/2 bits.
    pub fn new(graph: &Graph, by_rank: &[usize], rank: &[usize]) -> Self {
        let mut all = Self { extents: vec![RowExtent::default(); rank.len()], words: Vec::new() };
        let mut successors = Vec::new();
        for &task in by_rank.iter().rev() {
            successors.clear();
            successors.extend_from_slice(graph.successors(task));
            // Nearest first, so that an arc implied by a path costs one bit test.
            successors.sort_unstable_by_key(|&next| rank[next]);
            all.extents[task] = all.append_row(&successors, rank);
        }
        all
    }

    /// Adds the row of a task: its `successors`, by rising rank, and their rows, which exist already.
    fn append_row(&mut self, successors: &[usize], rank: &[usize]) -> RowExtent {
        let Some(&nearest) = successors.first() else { return RowExtent::default() };
        // Ranks rise along every path, so no descendant comes before the nearest successor.
        let first_word = rank[nearest] / WORD;
        let mut end_word = 0;
        for &next in successors {
            let other = self.extents[next];
            end_word = end_word.max(rank[next] / WORD + 1).max(other.first_word + other.length);
        }
        let length = end_word - first_word;
        let offset = self.words.len();
        self.words.resize(offset + length, 0);
        let (earlier, row) = self.words.split_at_mut(offset);
        let mut size = 0;
        for &next in successors {
            let index = rank[next] / WORD - first_word;
            let bit = 1 << (rank[next] % WORD);
            // A nearer successor has a path to `next`, so `next` and all its descendants are already in the row.
            if row[index] & bit != 0 {
                continue;
            }
            row[index] |= bit;
            size += 1;
            let other = self.extents[next];
            let source = &earlier[other.offset..][..other.length];
            let target = &mut row[other.first_word.saturating_sub(first_word)..][..other.length];
            if next == nearest {
                // The row holds no other descendant yet, so every bit is new and none needs counting.
                for (word, added) in target.iter_mut().zip(source) {
                    *word |= added;
                }
                size += other.size;
            } else {
                size += merge(target, source);
            }
        }
        RowExtent { offset, first_word, length, size }
    }

    pub fn of(&self, task: usize) -> DescendantSet<'_> {
        let RowExtent { offset, first_word, length, .. } = self.extents[task];
        DescendantSet { first_word, words: &self.words[offset..][..length] }
    }

    pub fn count(&self, task: usize) -> usize {
        self.extents[task].size
    }
}

/// Returns the number of bits that `target` gains.
fn merge(target: &mut [u64], source: &[u64]) -> usize {
    let mut gained = 0;
    for (word, added) in target.iter_mut().zip(source) {
        if added & !*word != 0 {
            gained += (added & !*word).count_ones() as usize;
            *word |= added;
        }
    }
    gained
}

/// The ranks of one task's descendants.
#[derive(Clone, Copy)]
pub struct DescendantSet<'a> {
    first_word: usize,
    words: &'a [u64],
}

impl DescendantSet<'_> {
    /// The bits of the ranks from `index * WORD` on.
    pub fn word(self, index: usize) -> u64 {
        // An index before the row wraps round to one far beyond it.
        self.words.get(index.wrapping_sub(self.first_word)).copied().unwrap_or(0)
    }

    pub fn contains(self, rank: usize) -> bool {
        (self.word(rank / WORD) >> (rank % WORD)) & 1 == 1
    }

    pub fn count_below(self, end: usize) -> usize {
        let words = (self.first_word..end.div_ceil(WORD)).zip(self.words);
        words.map(|(index, word)| (word & mask_below(end, index)).count_ones() as usize).sum()
    }

    /// The descendants with a rank below `end`, in rising order.
    pub fn below(self, end: usize) -> impl Iterator<Item = usize> {
        let end = end.min((self.first_word + self.words.len()) * WORD);
        ones(self.first_word * WORD..end, move |index| self.word(index))
    }

    /// Returns the ranks in `ranks` that are not descendants, in rising order.
    pub fn others(self, ranks: Range<usize>) -> impl Iterator<Item = usize> {
        ones(ranks, move |index| !self.word(index))
    }
}

/// The bits of word `index` that stand for ranks below `end`.
pub fn mask_below(end: usize, index: usize) -> u64 {
    let kept = end.saturating_sub(index * WORD);
    if kept < WORD { (1 << kept) - 1 } else { u64::MAX }
}

/// Returns the ranks in `ranks` whose bit is set, in rising order. `word` supplies the bits, a word at a time.
fn ones(ranks: Range<usize>, word: impl Fn(usize) -> u64) -> impl Iterator<Item = usize> {
    (ranks.start / WORD..ranks.end.div_ceil(WORD)).flat_map(move |index| {
        let mut bits = word(index) & mask_below(ranks.end, index) & !mask_below(ranks.start, index);
        std::iter::from_fn(move || {
            if bits == 0 {
                return None;
            }
            let lowest = bits.trailing_zeros() as usize;
            // Clears the lowest bit.
            bits &= bits - 1;
            Some(index * WORD + lowest)
        })
    })
}
