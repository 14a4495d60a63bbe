//! Converts part of a user's instance into a sketch for "make it fail", and converts a changed sketch back into edits.
//!
//! The part is the end of the schedule, because a modified due date depends only on later tasks.

use super::change::Change;
use super::sketch::{MAX_TASKS, Sketch, members, pick};
use crate::algorithm::{Solution, list};
use crate::explore::random::RandomNumbers;
use crate::model::{Instance, Task, Time};

const USUAL_TASKS: usize = 32;
/// Later release times are trimmed to this, which keeps every slot within a sketch's range.
const LAST_RELEASE: Time = 48;

pub struct Patch {
    /// The sketch before any change. Its witness schedule may miss due dates.
    pub original: Sketch,
    /// The user's tasks in the sketch; any further ones are added.
    own: Vec<Task>,
    names: Vec<String>,
    /// The offsets that convert a sketch's release times and due dates back to those of the user's instance.
    release_zero: Time,
    due_zero: Time,
}

impl Patch {
    /// A sketch whose witness stands for a schedule with the solution's Lmax plus `offset`. `None`
    /// if there are too many processors for a failure to fit in a sketch.
    pub fn new(instance: &Instance, solution: Option<&Solution>, offset: Time) -> Option<Self> {
        let processors = instance.processors();
        // The size of the smallest failures that the hunt finds.
        let fewest = Some(2 * processors + 3).filter(|&fewest| fewest <= MAX_TASKS)?;
        let max_tasks = (fewest + processors).clamp(USUAL_TASKS, MAX_TASKS);
        let (mut kept, mut release_zero) = (Vec::new(), 0);
        for slot in solution.iter().flat_map(|solution| solution.schedule.slots().iter().rev()) {
            if kept.len() + slot.tasks.len() > max_tasks {
                break;
            }
            kept.extend(&slot.tasks);
            release_zero = slot.time - 1;
        }
        kept.sort_unstable();
        let due_zero = release_zero - solution.map_or(0, |solution| solution.lmax) - offset;
        let part = instance.select(&kept).ok()?;
        let own = part.tasks().to_vec();
        let rebased = part.with_tasks(|tasks| {
            for task in tasks {
                task.release = (task.release - release_zero).clamp(0, LAST_RELEASE);
                task.due = (task.due - due_zero).clamp(0, u8::MAX.into());
            }
        });
        let rebased = rebased.ok()?;
        let slots: Vec<Time> = kept.iter().filter_map(|&task| Some(solution?.completion(task))).collect();
        let witness = list::schedule(&rebased, &list::least_first(&slots));
        let original = Sketch::of(&rebased, witness.completion())?.padded(fewest);
        let unused = (1..).map(|number| format!("T{number}")).filter(|name| instance.find(name).is_none());
        let names = own.iter().map(|task| task.id.clone()).chain(unused).take(original.size).collect();
        Some(Self { original, own, names, release_zero, due_zero })
    }

    /// Returns four sets of tasks: those whose release time, due date, predecessors and position in the tie order have
    /// changed.
    fn differences(&self, sketch: &Sketch) -> [u64; 4] {
        let (original, own) = (&self.original, self.own.len());
        [
            sketch.tasks_where(|task| task < own && sketch.release[task] != original.release[task]),
            sketch.tasks_where(|task| task < own && sketch.due[task] != original.due[task]),
            sketch.tasks_where(|task| sketch.predecessors[task] != original.predecessors[task]),
            sketch.tasks_where(|task| sketch.order[task] != original.order[task]),
        ]
    }

    fn changed_arcs(&self, sketch: &Sketch, task: usize) -> u64 {
        sketch.predecessors[task] ^ self.original.predecessors[task]
    }

    /// About the number of edits, not counting added tasks.
    pub fn distance(&self, sketch: &Sketch) -> i32 {
        let [releases, dues, arcs, reordered] = self.differences(sketch);
        let arcs: u32 = members(arcs).map(|task| self.changed_arcs(sketch, task).count_ones()).sum();
        (releases.count_ones() + dues.count_ones() + arcs + reordered.count_ones().div_ceil(2)) as i32
    }

    /// Makes a random change that may bring the sketch nearer to the original. Returns false if the chosen change
    /// cannot be applied.
    pub fn retreat(&self, sketch: &mut Sketch, random: &mut RandomNumbers) -> bool {
        let (original, differences) = (&self.original, self.differences(sketch));
        let kind = random.below(7);
        let changed = differences.get(kind).copied().unwrap_or(differences[0] | differences[1] | differences[2]);
        let Some(task) = pick(changed, random) else { return false };
        match kind {
            0 => sketch.release[task] = original.release[task],
            1 => sketch.due[task] = original.due[task],
            2 => sketch.predecessors[task] ^= pick(self.changed_arcs(sketch, task), random).map_or(0, |from| 1 << from),
            3 => {
                let home = sketch.order[task].into();
                sketch.order.swap(task, home);
            }
            4 => {
                (sketch.release[task], sketch.due[task]) = (original.release[task], original.due[task]);
                (sketch.witness[task], sketch.predecessors[task]) =
                    (original.witness[task], original.predecessors[task]);
                (0..sketch.size)
                    .for_each(|next| sketch.predecessors[next] ^= self.changed_arcs(sketch, next) & 1 << task);
            }
            _ => sketch.trade_roles(task, random.below(sketch.size)),
        }
        sketch.replan()
    }

    /// The edits that the walk made.
    pub fn edits(&self, sketch: &Sketch) -> Vec<Change> {
        let [releases, dues, ..] = self.differences(sketch);
        self.changes(sketch, releases, dues)
    }

    /// Returns the walk's edits, together with the changes of dates that were needed to fit the instance into a sketch.
    pub fn edits_and_trims(&self, sketch: &Sketch) -> Vec<Change> {
        let own = sketch.tasks_where(|task| task < self.own.len());
        self.changes(sketch, own, own)
    }

    fn changes(&self, sketch: &Sketch, releases: u64, dues: u64) -> Vec<Change> {
        let name = |task: usize| self.names[task].clone();
        let release = |task: usize| self.release_zero + Time::from(sketch.release[task]);
        let due = |task: usize| self.due_zero + Time::from(sketch.due[task]);
        let added = self.own.len()..sketch.size;
        let mut changes: Vec<Change> =
            added.map(|task| Change::AddTask { task: name(task), release: release(task), due: due(task) }).collect();
        for task in members(releases).filter(|&task| release(task) != self.own[task].release) {
            changes.push(Change::SetRelease { task: name(task), from: self.own[task].release, to: release(task) });
        }
        for task in members(dues).filter(|&task| due(task) != self.own[task].due) {
            changes.push(Change::SetDue { task: name(task), from: self.own[task].due, to: due(task) });
        }
        for task in 0..sketch.size {
            changes.extend(members(self.changed_arcs(sketch, task)).map(|from| {
                let (before, after) = (name(from), name(task));
                match sketch.predecessors[task] >> from & 1 {
                    1 => Change::AddArc { before, after },
                    _ => Change::RemoveArc { before, after },
                }
            }));
        }
        let mut order = self.original.order;
        for index in 0..sketch.size {
            if let Some(from) = (index + 1..sketch.size).find(|&from| order[from] == sketch.order[index]) {
                changes.push(Change::SwapOrder { one: name(order[index].into()), other: name(order[from].into()) });
                order.swap(index, from);
            }
        }
        changes
    }
}
