//! `gj convert --plot`: the plots of the Tightness tool.

use crate::explore::tightness::Sample;
use crate::figure::plot::Plot;
use crate::model::Instance;
use crate::proof::families::FamilyMember;
use crate::text::plain;

#[derive(Clone, Copy)]
pub enum PlotName {
    Gaps,
    Ratios,
}

impl PlotName {
    pub const NAMED: [(&str, PlotName); 2] = [("gaps", PlotName::Gaps), ("ratios", PlotName::Ratios)];

    /// Computes the plot's data. The gaps are those of the instance's family, from one block up to the instance.
    pub fn plot(self, instance: &Instance) -> Result<Plot, String> {
        match self {
            PlotName::Ratios => Ok(Plot::Ratios { processors: instance.processors() }),
            PlotName::Gaps => {
                let member = FamilyMember::recognise(instance).ok_or_else(|| plain!("cli.plot-needs-family"))?;
                let samples = (1..=member.blocks).map_while(|blocks| Sample::of(FamilyMember { blocks, ..member }));
                Ok(Plot::Gaps { member, samples: samples.collect(), columns: member.blocks })
            }
        }
    }
}
