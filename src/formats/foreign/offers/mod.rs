//! Finds offers: import options that give a working reading of a file that led to an error or a question.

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
/// The total number of bytes that the tries may read. An error must appear quickly, so larger files get fewer tries.
const MAX_BYTES_TRIED: usize = 4 << 20;
/// A file of up to this size gets every try.
pub const MAX_BYTES_FULLY_TRIED: usize = MAX_BYTES_TRIED / MAX_TRIES;

/// An offer, with the instance that it gives.
struct WorkingOffer {
    offer: Offer,
    instance: Instance,
    has_arcs_or_dates: bool,
}

/// Returns the offers for a failed attempt, best first. `read` reads the file, which has `size` bytes, with other
/// options.
pub fn find(
    failed: &Attempt,
    chosen: &ImportOptions,
    size: usize,
    read: impl Fn(&ImportOptions) -> Attempt,
) -> Vec<Offer> {
    let question = failed.preview.outcome.as_ref().err().and_then(|error| error.setting);
    let mut waiting = VecDeque::from(first_tries(failed, question, chosen));
    let mut working: Vec<WorkingOffer> = Vec::new();
    // The offer to continue despite the question is tried however large the file is.
    let min_tries = usize::from(matches!(question, Some(Setting::IgnoreDurations | Setting::AsIs)));
    for _ in 0..(MAX_BYTES_TRIED / size.max(1)).clamp(min_tries, MAX_TRIES) {
        let Some(options) = waiting.pop_front() else { break };
        let attempt = read(&options);
        // Almost any text can be read as a list of names in another format or layout. Such a reading is useful only if
        // it has arcs or dates, or if the question was about the layout.
        let is_reshaped = (options.transpose, options.delimiter) != (chosen.transpose, chosen.delimiter)
            && question != Some(Setting::Transpose);
        let is_rival = options.format != chosen.format && options.format != failed.preview.format;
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
        // For almost any text, some reading succeeds by ignoring columns that have no headings. Such a reading is not
        // offered for an unrecognised text.
        let ignores_columns = attempt
            .preview
            .table
            .as_ref()
            .is_some_and(|table| table.header == HeaderRow::Absent && table.roles.contains(&ColumnRole::Ignored));
        let is_arbitrary = failed.preview.is_unrecognised && ignores_columns;
        if is_new && is_useful && !is_arbitrary && evidence::against(&attempt).is_none() {
            let label = label(&attempt.preview, &options, chosen);
            let offer = Offer { options, label, summary: import.summary() };
            working.push(WorkingOffer {
                offer,
                instance: instance.clone(),
                has_arcs_or_dates: import.has_arcs_or_dates(),
            });
        }
    }
    // Under known headings, the roles are proposed in the order that the headings suggest.
    if !(failed.has_known_headings && question == Some(Setting::Roles)) {
        working.sort_by_cached_key(|found| (found.offer.options.as_is, Reverse(Rank::of(&found.instance))));
    }
    best_of(working, chosen)
}

fn first_tries(failed: &Attempt, question: Option<Setting>, chosen: &ImportOptions) -> Vec<ImportOptions> {
    let is_too_wide = failed.preview.table.as_ref().is_some_and(|table| table.roles.len() > MAX_COLUMNS_GUESSED);
    match question {
        Some(Setting::Roles) if is_too_wide => Vec::new(),
        Some(Setting::Format) => choices::rivals(failed, chosen),
        Some(Setting::IgnoreDurations) => choices::answers(failed, chosen),
        _ if failed.is_certain => choices::answers(failed, chosen),
        _ => [choices::answers(failed, chosen), choices::rivals(failed, chosen)].concat(),
    }
}

fn best_of(mut working: Vec<WorkingOffer>, chosen: &ImportOptions) -> Vec<Offer> {
    // A reading without arcs or dates is a last resort. It is kept beside better readings only if it comes from another
    // sheet, or is the reading that the question was about.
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
