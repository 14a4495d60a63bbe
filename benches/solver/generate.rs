//! Seeded instances of any size. The tests use small ones of the same shapes.

use fastrand::Rng;
use garey_johnson::proof::families::Family;
use garey_johnson::{Instance, Task};

const PROCESSORS: usize = 4;

fn build(processors: usize, dates: impl Iterator<Item = (i64, i64)>, arcs: Vec<(usize, usize)>) -> Instance {
    let tasks = dates.enumerate().map(|(index, (release, due))| Task::new(format!("t{index}"), release, due));
    Instance::new(processors, tasks.collect(), arcs).expect("generated instances are valid")
}

/// Up to three predecessors for each task, from among the nineteen before it.
fn local_arcs(rng: &mut Rng, size: usize) -> Vec<(usize, usize)> {
    let mut arcs = Vec::new();
    for to in 1..size {
        arcs.extend((0..rng.u32(..4)).map(|_| (to - rng.u32(1..=to.min(19) as u32) as usize, to)));
    }
    arcs
}

/// Short windows that arrive a little faster than the processors can work.
pub fn dated(rng: &mut Rng, size: usize) -> Instance {
    let arcs = local_arcs(rng, size);
    let dates = (0..size as i64).map(|index| {
        let arrival = index * 9 / 40;
        ((arrival - rng.i64(0..=6)).max(0), arrival + rng.i64(2..=12))
    });
    build(PROCESSORS, dates, arcs)
}

/// Every date is zero, so that Lmax is the length of the schedule.
pub fn makespan(rng: &mut Rng, size: usize) -> Instance {
    build(PROCESSORS, (0..size).map(|_| (0, 0)), local_arcs(rng, size))
}

/// About `arcs` arcs between any two tasks, and zero dates.
pub fn dense(rng: &mut Rng, size: usize, arcs: usize) -> Instance {
    let chance = arcs as f64 / (size * (size - 1) / 2) as f64;
    let pairs = (0..size).flat_map(|to| (0..to).map(move |from| (from, to)));
    build(PROCESSORS, (0..size).map(|_| (0, 0)), pairs.filter(|_| rng.f64() < chance).collect())
}

/// Returns a single path of tasks. The first task is due so early that all the others have `slack` slots to spare.
pub fn chain(size: usize, slack: i64) -> Instance {
    let dates = (0..size).map(|index| (0, if index == 0 && slack > 0 { 1 - size as i64 - slack } else { 0 }));
    build(PROCESSORS, dates, (1..size).map(|to| (to - 1, to)).collect())
}

/// Windows of every length from one slot to the whole schedule.
fn varied_dates(rng: &mut Rng, size: usize, processors: usize) -> Vec<(i64, i64)> {
    let horizon = size.div_ceil(processors) as i64;
    let window = |_| {
        let (release, longest) = (rng.i64(0..horizon), horizon >> rng.u32(0..=horizon.ilog2()));
        (release, release + rng.i64(1..=longest))
    };
    (0..size).map(window).collect()
}

/// Varied dates and no arcs.
pub fn independent(rng: &mut Rng, size: usize) -> Instance {
    build(PROCESSORS, varied_dates(rng, size, PROCESSORS).into_iter(), Vec::new())
}

/// Varied dates with arcs, which mixes long windows with short and tight ones.
pub fn tangled(rng: &mut Rng, size: usize, processors: usize) -> Instance {
    let mut dates = varied_dates(rng, size, processors);
    dates.sort_by_key(|&(release, _)| release);
    build(processors, dates.into_iter(), local_arcs(rng, size))
}

/// Layers that each wait for all of the one before and waste part of a slot. That puts Δ* far above
/// the bound from ignoring arcs.
pub fn layered(rng: &mut Rng, size: usize) -> Instance {
    let (mut arcs, mut layer) = (Vec::new(), 0..0);
    while layer.end < size {
        let next = layer.end..size.min(layer.end + PROCESSORS + rng.u32(1..=2) as usize);
        arcs.extend(layer.flat_map(|from| next.clone().map(move |to| (from, to))));
        layer = next;
    }
    build(PROCESSORS, (0..size).map(|_| (0, 0)), arcs)
}

/// G(x, 7)+z with about `size` tasks.
pub fn family(size: usize) -> Instance {
    const TASKS_IN_A_BLOCK: usize = 28;
    Family::GWithZ.build(size / TASKS_IN_A_BLOCK, 7).expect("the size is within the limits").instance
}

/// Seeds of [`wide_layers`] on which the depth-first search alone stalls, as it does on about one in twenty.
pub const STALLING_SEEDS: [u64; 12] = [11, 16, 44, 67, 84, 129, 148, 173, 190, 193, 215, 217];

/// 200 to 400 undated tasks on 8 to 12 processors, in layers of 1 to 2m. Each follows one to three of the layer before.
pub fn wide_layers(seed: u64) -> Instance {
    let rng = &mut Rng::with_seed(seed);
    let (size, processors) = (100 * rng.u32(2..=4) as usize, 2 * rng.u32(4..=6));
    let (mut arcs, mut layer) = (Vec::new(), 0..0);
    while layer.end < size {
        let next = layer.end..size.min(layer.end + rng.u32(1..=2 * processors) as usize);
        for to in next.clone() {
            let mut candidates: Vec<usize> = layer.clone().collect();
            for _ in 0..candidates.len().min(rng.u32(1..=3) as usize) {
                arcs.push((candidates.swap_remove(rng.u32(..candidates.len() as u32) as usize), to));
            }
        }
        layer = next;
    }
    build(processors as usize, (0..size).map(|_| (0, 0)), arcs)
}
