//! Small, dense layered graphs, which are hard for the exact search. The tests use smaller ones.

use fastrand::Rng;
use garey_johnson::{Instance, Task};

/// Undated tasks in layers of equal width.
#[derive(Clone, Copy, Debug)]
pub struct DenseLayers {
    pub width: usize,
    pub layers: usize,
    /// The number of predecessors that each task has in the layer before.
    pub predecessors: usize,
    pub processors: usize,
}

impl DenseLayers {
    pub fn build(self, seed: u64) -> Instance {
        let mut rng = Rng::with_seed(seed);
        let size = self.width * self.layers;
        let mut arcs = Vec::new();
        for to in self.width..size {
            let start = (to / self.width - 1) * self.width;
            let mut candidates: Vec<usize> = (start..start + self.width).collect();
            for _ in 0..self.predecessors {
                arcs.push((candidates.swap_remove(rng.u32(..candidates.len() as u32) as usize), to));
            }
        }
        let tasks = (0..size).map(|index| Task::new(format!("t{index}"), 0, 0)).collect();
        Instance::new(self.processors, tasks, arcs).expect("generated instances are valid")
    }
}
