//! After a refusal: the choices that have been tried and work, best first.

mod choices;
mod label;

use std::cmp::Reverse;
use std::collections::VecDeque;

use super::attempt::Attempt;
use super::evidence;
use super::merit::{Merit, has_arcs_or_dates};
use crate::formats::Offer;
use crate::formats::table::{MOST_COLUMNS_GUESSED, Options, Setting};
use crate::model::Instance;
use label::label;

const MOST_OFFERS: usize = 6;
const MOST_TRIES: usize = 40;
/// A refusal must be quick, so a large file gets fewer tries, and a huge one none.
const MOST_BYTES_TRIED: usize = 4 << 20;

/// An offer, with the instance that it gives.
struct Working {
    offer: Offer,
    instance: Instance,
}

/// `read` reads the file of `size` bytes again.
pub fn find(refused: &Attempt, chosen: &Options, size: usize, read: impl Fn(&Options) -> Attempt) -> Vec<Offer> {
    let question = refused.preview.outcome.as_ref().err().and_then(|error| error.setting);
    let mut waiting = VecDeque::from(first_tries(refused, question, chosen));
    let mut working: Vec<Working> = Vec::new();
    for _ in 0..MOST_TRIES.min(MOST_BYTES_TRIED / size.max(1)) {
        let Some(options) = waiting.pop_front() else { break };
        let attempt = read(&options);
        // Almost any text reads as bare names in some format or shape, unless the shape is the question.
        let is_reshaped = (options.transpose, options.delimiter) != (chosen.transpose, chosen.delimiter)
            && question != Some(Setting::Transpose);
        let is_rival = options.format != chosen.format && options.format != refused.preview.format;
        let Some(import) = attempt.import() else {
            if attempt.has_known_headings || !is_reshaped {
                waiting.extend(choices::answers(&attempt, &options));
            }
            continue;
        };
        let instance = &import.document.instance;
        let is_new = working.iter().all(|known| !is_same(&known.instance, instance));
        let is_useful = has_arcs_or_dates(instance) || !(is_rival || is_reshaped || instance.tasks().is_empty());
        if is_new && is_useful && evidence::against(&attempt).is_none() {
            let label = label(&attempt.preview, &options, chosen);
            let offer = Offer { options, label, summary: import.summary() };
            working.push(Working { offer, instance: instance.clone() });
        }
    }
    best_of(working, chosen)
}

fn first_tries(refused: &Attempt, question: Option<Setting>, chosen: &Options) -> Vec<Options> {
    let is_too_wide = refused.preview.table.as_ref().is_some_and(|table| table.roles.len() > MOST_COLUMNS_GUESSED);
    match question {
        Some(Setting::Roles) if is_too_wide => Vec::new(),
        Some(Setting::Format) => choices::rivals(refused, chosen),
        _ if refused.is_certain => choices::answers(refused, chosen),
        _ => [choices::answers(refused, chosen), choices::rivals(refused, chosen)].concat(),
    }
}

fn best_of(mut working: Vec<Working>, chosen: &Options) -> Vec<Offer> {
    // Bare names are a last resort, unless they are another sheet's.
    if working.iter().any(|found| has_arcs_or_dates(&found.instance)) {
        working.retain(|found| has_arcs_or_dates(&found.instance) || found.offer.options.sheet != chosen.sheet);
    }
    working.sort_by_cached_key(|found| Reverse(Merit::of(&found.instance)));
    working.into_iter().take(MOST_OFFERS).map(|found| found.offer).collect()
}

/// Whatever the order of the tasks.
fn is_same(one: &Instance, other: &Instance) -> bool {
    fn content(instance: &Instance) -> impl PartialEq {
        let tasks = instance.tasks();
        let mut dated: Vec<_> = tasks.iter().map(|task| (&task.id, task.release, task.due)).collect();
        let mut arcs: Vec<_> = instance.graph().arcs().map(|(from, to)| (&tasks[from].id, &tasks[to].id)).collect();
        dated.sort_unstable();
        arcs.sort_unstable();
        (dated, arcs)
    }
    let size = |instance: &Instance| (instance.tasks().len(), instance.graph().arc_count());
    size(one) == size(other) && content(one) == content(other)
}
