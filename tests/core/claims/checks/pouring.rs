//! Lemma 9: the thin slots' tasks, poured into columns. The reader may choose p and m.

use garey_johnson::proof::Fraction;
use garey_johnson::story::proof_panel::Picture;

use super::{Outcome, Table};
use crate::claims::facts::{alpha, loss};
use crate::claims::sentence::Sentence;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("step.pour", pour),
    ("pouring.odd-and-even", odd_and_even),
    ("pouring.average", average),
    ("pouring.two-processors", two_processors),
    ("line.columns.values", columns_values),
    ("line.alpha.formula", |_, stage| all!(Poured::on(stage).keeps_alpha_for_each_set())),
    ("line.alpha.values", alpha_values),
    ("line.average.formula", |_, stage| all!(Poured::on(stage).saves_at_most_the_loss())),
    ("line.average.values", average_values),
];

/// The picture's numbers, with its columns counted by filling them.
struct Poured {
    p: i64,
    m: i64,
    cells: i64,
    columns: i64,
}

impl Poured {
    fn on(stage: Stage) -> Self {
        let Picture::Packing(pouring) = stage.picture() else { panic!("nothing is poured") };
        let p = pouring.last_slots.sets as i64;
        let m = pouring.last_slots.processors as i64;
        let cells = 2 * p - 1;
        Self { p, m, cells, columns: (1..=cells).find(|columns| columns * m >= cells).unwrap() }
    }

    fn keeps_alpha_for_each_set(&self) -> bool {
        Fraction::from(self.columns) >= alpha(self.m) * self.p
    }

    fn saves_at_most_the_loss(&self) -> bool {
        Fraction::from(self.p - self.columns) <= loss(self.m) * self.p
    }
}

/// Real thin slots hold at least the pairs less one task, and may hold more.
fn pour(said: Sentence, stage: Stage) -> Outcome {
    let Poured { p, m, columns, .. } = Poured::on(stage);
    let decomposition = stage.decomposition();
    all!(
        ["p", "m", "columns", "saved"].map(|name| said.number(name)) == [p, m, columns, p - columns],
        decomposition.tasks_in_last_slots(stage.facts) >= 2 * decomposition.p() - 1,
    )
}

fn odd_and_even(_: Sentence, stage: Stage) -> Outcome {
    let poured = Poured::on(stage);
    let height = if poured.m % 2 == 0 { poured.m } else { poured.m + 1 };
    all!(poured.columns * height >= 2 * poured.p, poured.keeps_alpha_for_each_set())
}

fn average(said: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let decomposition = stage.decomposition();
    let added = facts.delay(decomposition.g) - decomposition.inherited(facts);
    all!(
        Fraction::from(added) <= loss(facts.m) * decomposition.p(),
        said.number("m") == Poured::on(stage).m,
        said.fraction("loss") == loss(said.number("m")),
    )
}

fn two_processors(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let poured = Poured::on(stage);
    all!(
        poured.m == 2 && poured.columns == poured.p,
        facts.m > 2 || facts.all_meet_their_dates(),
        facts.m > 1 || stage.decomposition().p() == 1,
    )
}

fn columns_values(said: Sentence, stage: Stage) -> Outcome {
    let Poured { m, cells, columns, .. } = Poured::on(stage);
    all!(["cells", "m", "columns"].map(|name| said.number(name)) == [cells, m, columns])
}

fn alpha_values(said: Sentence, stage: Stage) -> Outcome {
    all!(said.number("m") == Poured::on(stage).m, said.fraction("alpha") == alpha(said.number("m")))
}

fn average_values(said: Sentence, stage: Stage) -> Outcome {
    let Poured { p, m, columns, .. } = Poured::on(stage);
    all!(said.number("saved") == p - columns, said.number("p") == p, said.fraction("loss") == loss(m))
}
