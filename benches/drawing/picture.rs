//! Reads a drawing from an exported SVG or from `dot -Tplain`, and counts its defects.

pub type Point = [f64; 2];

/// A box with round ends.
pub struct Outline {
    pub centre: Point,
    pub half_width: f64,
    pub half_height: f64,
}

impl Outline {
    /// Returns a point's relative distance from the outline's centre: 0 at the centre, and 1 on the border.
    fn depth(&self, [x, y]: Point) -> f64 {
        let across = ((x - self.centre[0]).abs() - (self.half_width - self.half_height)).max(0.0);
        across.hypot(y - self.centre[1]) / self.half_height
    }
}

#[derive(Default)]
pub struct Picture {
    pub tasks: Vec<Outline>,
    /// The arcs, each approximated by many short line segments.
    pub arcs: Vec<Vec<Point>>,
}

fn numbers(text: &str) -> Vec<f64> {
    text.split([' ', '(', ')']).filter_map(|word| word.parse().ok()).collect()
}

fn points(numbers: &[f64]) -> Vec<Point> {
    numbers.chunks_exact(2).map(|pair| [pair[0], pair[1]]).collect()
}

fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    let value = element.split_once(&format!(" {name}=\"")).and_then(|(_, rest)| rest.split('"').next());
    value.unwrap_or_else(|| panic!("{element} has no {name}"))
}

fn between(one: Point, other: Point, share: f64) -> Point {
    [0, 1].map(|axis| one[axis] + (other[axis] - one[axis]) * share)
}

/// A run of Bézier curves of this degree, each of which starts where the one before ends.
pub fn flatten(controls: &[Point], degree: usize) -> Vec<Point> {
    const PIECES: u8 = 12;
    let mut line = vec![controls[0]];
    for curve in controls.windows(degree + 1).step_by(degree) {
        for piece in 1..=PIECES {
            let mut level = curve.to_vec();
            while level.len() > 1 {
                let share = f64::from(piece) / f64::from(PIECES);
                level = level.windows(2).map(|pair| between(pair[0], pair[1], share)).collect();
            }
            line.push(level[0]);
        }
    }
    line
}

impl Picture {
    /// A task is a group with a title and a box, and an arc an unfilled path of quadratic curves.
    pub fn of_svg(svg: &str) -> Self {
        let mut picture = Self::default();
        for group in svg.lines().filter(|line| line.starts_with("<g ")) {
            let mut elements = group.split('<');
            if group.contains("<title>") {
                let shift = numbers(attribute(group, "transform"));
                let body = elements.find(|element| element.starts_with("rect")).expect("a task has a box");
                let [width, height] = ["width", "height"].map(|name| numbers(attribute(body, name))[0]);
                let centre = [shift[0], shift[1]];
                picture.tasks.push(Outline { centre, half_width: width / 2.0, half_height: height / 2.0 });
            } else if let Some(path) = elements.find(|tag| tag.starts_with("path") && tag.contains(r#"fill="none""#)) {
                picture.arcs.push(flatten(&points(&numbers(&attribute(path, "d").replace(['M', 'Q'], " "))), 2));
            }
        }
        picture
    }

    /// Reads the output of `dot -Tplain`. The names of the nodes must be numbers.
    pub fn of_dot(plain: &str) -> Self {
        let mut picture = Self::default();
        for line in plain.lines() {
            let row = numbers(line);
            if line.starts_with("node") {
                let centre = [row[1], row[2]];
                picture.tasks.push(Outline { centre, half_width: row[3] / 2.0, half_height: row[4] / 2.0 });
            } else if line.starts_with("edge") {
                picture.arcs.push(flatten(&points(&row[3..][..2 * row[2] as usize]), 3));
            }
        }
        picture
    }

    /// The tasks that an arc's ends are nearest to.
    fn ends(&self, arc: &[Point]) -> [usize; 2] {
        [arc[0], arc[arc.len() - 1]].map(|end| {
            let depth = |task: &usize| self.tasks[*task].depth(end);
            (0..self.tasks.len()).min_by(|a, b| depth(a).total_cmp(&depth(b))).expect("an arc has tasks")
        })
    }

    /// The arcs that enter a task that is not their own.
    pub fn arcs_through_tasks(&self) -> usize {
        const SAMPLES: u8 = 12;
        let enters = |piece: &[Point], task: &Outline| {
            let reach = [task.half_width, task.half_height];
            let corners = [-1.0, 1.0].map(|sign| [0, 1].map(|axis| task.centre[axis] + sign * reach[axis]));
            let sample = |index: u8| between(piece[0], piece[1], f64::from(index) / f64::from(SAMPLES));
            are_near(piece, &corners) && (0..=SAMPLES).any(|index| task.depth(sample(index)) < 1.0)
        };
        let strays = |arc: &&Vec<Point>| {
            let own = self.ends(arc);
            let mut others = self.tasks.iter().enumerate().filter(|(index, _)| !own.contains(index));
            others.any(|(_, task)| arc.windows(2).any(|piece| enters(piece, task)))
        };
        self.arcs.iter().filter(strays).count()
    }

    /// The pairs of arcs that cross and have no task in common.
    pub fn crossings(&self) -> usize {
        let ends: Vec<[usize; 2]> = self.arcs.iter().map(|arc| self.ends(arc)).collect();
        let trees: Vec<BoxTree> = self.arcs.iter().map(|arc| BoxTree::of(arc)).collect();
        let pairs = (0..ends.len()).flat_map(|one| (0..one).map(move |other| (one, other)));
        let disjoint_pairs = pairs.filter(|&(one, other)| !ends[one].iter().any(|end| ends[other].contains(end)));
        disjoint_pairs.filter(|&(one, other)| trees[one].crosses(&trees[other])).count()
    }
}

/// Whether the boxes with these opposite corners meet.
fn are_near(one: &[Point], other: &[Point]) -> bool {
    let is_before = |a: &[Point], b: &[Point], axis: usize| a[0][axis].max(a[1][axis]) < b[0][axis].min(b[1][axis]);
    (0..2).all(|axis| !is_before(one, other, axis) && !is_before(other, one, axis))
}

/// A line in nested boxes, so that two lines are compared only where they come close.
struct BoxTree {
    /// The ends of a single piece, or else opposite corners of a box round the halves.
    corners: [Point; 2],
    halves: Vec<BoxTree>,
    pieces: usize,
}

impl BoxTree {
    fn of(line: &[Point]) -> Self {
        let pieces = line.len() - 1;
        if pieces == 1 {
            return Self { corners: [line[0], line[1]], halves: Vec::new(), pieces };
        }
        let extreme = |pick: fn(f64, f64) -> f64| {
            [0, 1].map(|axis| line.iter().map(|point| point[axis]).fold(line[0][axis], pick))
        };
        let halves = vec![Self::of(&line[..=pieces / 2]), Self::of(&line[pieces / 2..])];
        Self { corners: [extreme(f64::min), extreme(f64::max)], halves, pieces }
    }

    fn crosses(&self, other: &Self) -> bool {
        let parts = |[a, b]: [Point; 2], ends: [Point; 2]| {
            let is_left = |point: Point| (b[0] - a[0]) * (point[1] - a[1]) > (b[1] - a[1]) * (point[0] - a[0]);
            is_left(ends[0]) != is_left(ends[1])
        };
        if !are_near(&self.corners, &other.corners) {
            false
        } else if self.pieces < other.pieces {
            other.crosses(self)
        } else if self.pieces > 1 {
            self.halves.iter().any(|half| half.crosses(other))
        } else {
            parts(self.corners, other.corners) && parts(other.corners, self.corners)
        }
    }
}
