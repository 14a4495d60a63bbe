//! Random instances for the tests of the searches.

use fastrand::Rng;

use crate::model::{Instance, Task};

/// Layers of up to 2m tasks with many arcs between them. Some have dates, and some a long gap in their dates.
pub fn layered(rng: &mut Rng, size: usize, processors: usize) -> Instance {
    let (spread, gap, density) = (rng.i64(0..3), rng.i64(0..2) * 1_000_000, rng.u8(3..9));
    let (mut tasks, mut arcs, mut previous) = (Vec::new(), Vec::new(), 0..0);
    while previous.end < size {
        let layer = previous.end..size.min(previous.end + rng.usize(1..=2 * processors));
        for task in layer.clone() {
            arcs.extend(previous.clone().filter(|_| rng.u8(..10) < density).map(|before| (before, task)));
            let offset = if task > size * 2 / 3 { gap } else { 0 };
            let due = offset + rng.i64(0..=spread) + if rng.u8(..8) == 0 { gap / 2 } else { 0 };
            tasks.push(Task::new(task.to_string(), offset + rng.i64(0..=spread), due));
        }
        previous = layer;
    }
    Instance::new(processors, tasks, arcs).unwrap()
}
