//! Lemma 9: the last slots' tasks, packed into columns. The reader may choose p and m.

use garey_johnson::proof::Fraction;
use garey_johnson::story::proof_panel::Picture;

use super::{Outcome, Table};
use crate::claims::facts::{alpha, loss};
use crate::claims::sentence::Sentence;
use crate::claims::stage::Stage;

pub const CHECKS: Table = &[
    ("line.columns.values", columns_values),
    ("line.alpha.formula", |_, stage| all!(Packed::on(stage).keeps_alpha_for_each_set())),
    ("line.alpha.values", alpha_values),
    ("line.average.formula", |_, stage| all!(Packed::on(stage).saves_at_most_the_loss())),
    ("line.average.values", average_values),
    ("step.packing", |said, stage| all!(said.number("columns") == Packed::on(stage).columns)),
    ("step.packing-returns", |said, stage| {
        all!(said.task("task") == stage.decomposition().g, stage.place_in_chain() + 1 < stage.chain.len())
    }),
    ("step.lemma-9", lemma_9),
    ("step.lemma-9-here", average),
    ("step.two-processors", two_processors),
    ("why.room", odd_and_even),
    ("why.even", odd_and_even),
    ("why.odd", odd_and_even),
];

/// The picture's numbers, with its columns counted by filling them.
struct Packed {
    p: i64,
    m: i64,
    cells: i64,
    columns: i64,
}

impl Packed {
    fn on(stage: Stage) -> Self {
        let Picture::Packing(packing) = stage.picture() else { panic!("nothing is packed") };
        let p = packing.last_slots.sets as i64;
        let m = packing.last_slots.processors as i64;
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

fn odd_and_even(_: Sentence, stage: Stage) -> Outcome {
    let packed = Packed::on(stage);
    let height = if packed.m % 2 == 0 { packed.m } else { packed.m + 1 };
    all!(packed.columns * height >= 2 * packed.p, packed.keeps_alpha_for_each_set())
}

fn lemma_9(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let decomposition = stage.decomposition();
    let added = facts.delay(decomposition.g) - decomposition.inherited(facts);
    all!(Packed::on(stage).saves_at_most_the_loss(), Fraction::from(added) <= loss(facts.m) * decomposition.p())
}

fn average(said: Sentence, stage: Stage) -> Outcome {
    all!(said.number("m") == Packed::on(stage).m, said.fraction("loss") == loss(said.number("m")))
}

fn two_processors(_: Sentence, stage: Stage) -> Outcome {
    let facts = stage.facts;
    let packed = Packed::on(stage);
    all!(
        packed.m == 2 && packed.columns == packed.p,
        facts.m > 2 || facts.all_meet_their_dates(),
        facts.m > 1 || stage.decomposition().p() == 1,
    )
}

fn columns_values(said: Sentence, stage: Stage) -> Outcome {
    let Packed { m, cells, columns, .. } = Packed::on(stage);
    all!(["cells", "m", "columns"].map(|name| said.number(name)) == [cells, m, columns])
}

fn alpha_values(said: Sentence, stage: Stage) -> Outcome {
    all!(said.number("m") == Packed::on(stage).m, said.fraction("alpha") == alpha(said.number("m")))
}

fn average_values(said: Sentence, stage: Stage) -> Outcome {
    let Packed { p, m, columns, .. } = Packed::on(stage);
    all!(said.number("saved") == p - columns, said.number("p") == p, said.fraction("loss") == loss(m))
}
