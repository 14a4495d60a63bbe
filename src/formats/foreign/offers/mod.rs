//! Finds the options that give a working reading of a file that was refused or asked about.

mod choices;
mod label;
mod ranking;

use std::cmp::Reverse;
use std::collections::VecDeque;

use super::attempt::Attempt;
use super::evidence;
use super::table::MAX_COLUMNS_GUESSED;
use crate::formats::Offer;
use crate::formats::input::shown_table::{ColumnRole, HeaderRow, ImportOptions, Setting};
use crate::model::Instance;
use label::label;
use ranking::Rank;

const MAX_OFFERS: usize = 6;
const MAX_TRIES: usize = 40;
/// An error must come quickly, so a large file gets fewer tries, and a huge one none.
const MAX_BYTES_TRIED: usize = 4 << 20;
/// A file of up to this size gets every try.
pub const MAX_BYTES_FULLY_TRIED: usize = MAX_BYTES_TRIED / MAX_TRIES;

/// An offer, with the instance that it gives.
struct Working {
    offer: Offer,
    instance: Instance,
    has_arcs_or_dates: bool,
}

/// `read` reads the file of `size` bytes again.
pub fn find(
    refused: &Attempt,
    chosen: &ImportOptions,
    size: usize,
    read: impl Fn(&ImportOptions) -> Attempt,
) -> Vec<Offer> {
    let question = refused.preview.outcome.as_ref().err().and_then(|error| error.setting);
    let mut waiting = VecDeque::from(first_tries(refused, question, chosen));
    let mut working: Vec<Working> = Vec::new();
    // The way to go on is offered for a file of any size.
    let min_tries = usize::from(matches!(question, Some(Setting::IgnoreDurations | Setting::AsIs)));
    for _ in 0..(MAX_BYTES_TRIED / size.max(1)).clamp(min_tries, MAX_TRIES) {
        let Some(options) = waiting.pop_front() else { break };
        let attempt = read(&options);
        // Almost any text reads as bare names in some format or shape, unless the shape is the question.
        let is_reshaped = (options.transpose, options.delimiter) != (chosen.transpose, chosen.delimiter)
            && question != Some(Setting::Transpose);
        let is_rival = options.format != chosen.format && options.format != refused.preview.format;
        let Some(import) = attempt.import() else {
            // Going on despite a doubt is offered only to a user who has been told of that doubt.
            let has_doubt = attempt.preview.outcome.as_ref().is_err_and(|error| error.setting == Some(Setting::AsIs));
            if (attempt.has_known_headings || !is_reshaped) && !has_doubt {
                waiting.extend(choices::answers(&attempt, &options));
            }
            continue;
        };
        let instance = &import.document.instance;
        let is_new = working.iter().all(|known| !is_same(&known.instance, instance));
        let is_useful = import.has_arcs_or_dates() || !(is_rival || is_reshaped || instance.tasks().is_empty());
        // Almost any text has some reading that picks a few columns without headings.
        let ignores_columns = attempt
            .preview
            .table
            .as_ref()
            .is_some_and(|table| table.header == HeaderRow::Absent && table.roles.contains(&ColumnRole::Ignored));
        let is_arbitrary = refused.preview.is_unrecognised && ignores_columns;
        if is_new && is_useful && !is_arbitrary && evidence::against(&attempt).is_none() {
            let label = label(&attempt.preview, &options, chosen);
            let offer = Offer { options, label, summary: import.summary() };
            working.push(Working { offer, instance: instance.clone(), has_arcs_or_dates: import.has_arcs_or_dates() });
        }
    }
    // Under known headings, the roles are proposed in the order that the headings suggest.
    if !(refused.has_known_headings && question == Some(Setting::Roles)) {
        working.sort_by_cached_key(|found| (found.offer.options.as_is, Reverse(Rank::of(&found.instance))));
    }
    best_of(working, chosen)
}

fn first_tries(refused: &Attempt, question: Option<Setting>, chosen: &ImportOptions) -> Vec<ImportOptions> {
    let is_too_wide = refused.preview.table.as_ref().is_some_and(|table| table.roles.len() > MAX_COLUMNS_GUESSED);
    match question {
        Some(Setting::Roles) if is_too_wide => Vec::new(),
        Some(Setting::Format) => choices::rivals(refused, chosen),
        Some(Setting::IgnoreDurations) => choices::answers(refused, chosen),
        _ if refused.is_certain => choices::answers(refused, chosen),
        _ => [choices::answers(refused, chosen), choices::rivals(refused, chosen)].concat(),
    }
}

fn best_of(mut working: Vec<Working>, chosen: &ImportOptions) -> Vec<Offer> {
    // Bare names are a last resort, unless they are another sheet's or the reading that was asked about.
    if working.iter().any(|found| found.has_arcs_or_dates) {
        working.retain(|found| {
            found.has_arcs_or_dates || found.offer.options.sheet != chosen.sheet || found.offer.options.as_is
        });
    }
    working.into_iter().take(MAX_OFFERS).map(|found| found.offer).collect()
}

/// Whether two instances have the same tasks, dates and arcs, whatever the order of the tasks.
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
