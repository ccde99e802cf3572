//! The rows of every CSV file.

use serde::Serialize;

use super::{
    Analysis, ByName, CombinationTables, DeckTables, GirderTables, InfluenceRow, PrestressRow,
    ScheduledBars, SectionTables, SteelTotal, TorsionTables, TrafficTables,
};
use crate::design::{MemberDesign, Provenance};

/// The values along and across a member: the rows of every CSV file that the command writes.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Tables {
    /// `section-NAME*.csv`.
    pub sections: ByName<SectionTables>,
    /// `beam-NAME*.csv`.
    pub combinations: ByName<CombinationTables>,
    /// `traffic-NAME*.csv`.
    pub traffic: ByName<TrafficTables>,
    /// `influence.csv`.
    pub influence: Vec<InfluenceRow>,
    /// `prestress.csv`.
    pub prestress: Vec<PrestressRow>,
    /// `torsion*.csv`.
    pub torsion: Option<TorsionTables>,
    /// `girder*.csv`.
    pub girder: Option<GirderTables>,
    /// `bars.csv`.
    pub bars: Vec<ScheduledBars>,
    /// `steel.csv`.
    pub steel: Vec<SteelTotal>,
    /// `deck-*.csv`.
    pub deck: Option<DeckTables>,
}

impl Analysis {
    /// A member without a design has none, so that its last trial is not ordered by mistake.
    pub(crate) fn scheduled_bars(&self) -> Vec<ScheduledBars> {
        let is_built =
            |design: &&MemberDesign| !matches!(design.provenance, Provenance::NoDesign { .. });
        self.design.as_ref().filter(is_built).map_or(Vec::new(), ScheduledBars::all)
    }

    /// The values along and across the member, as the CSV files hold them but unrounded.
    pub fn tables(&self) -> Tables {
        let Self { model, responses, .. } = self;
        let member = responses.member(model);
        let sections = model.sections.iter().zip(&responses.sections);
        let combinations = self.cases().map(|checked| {
            (checked.case.combination.name.as_str(), CombinationTables::new(checked))
        });
        let traffic = model.beam.iter().flat_map(|beam| {
            let each = beam.traffic.iter().zip(&responses.traffic);
            each.map(|(traffic, response)| {
                (traffic.name.as_str(), TrafficTables::new(&beam.layout, response))
            })
        });
        let influence = model.beam.as_ref().zip(responses.influence_lines.as_ref());
        let prestress = member.zip(responses.prestress.as_ref());
        let girder = model.girder.as_ref().zip(responses.girder.as_ref());
        let bars = self.scheduled_bars();
        Tables {
            steel: SteelTotal::of(&bars),
            bars,
            deck: self.deck_tables(),
            sections: ByName::new(
                sections.map(|(section, response)| {
                    (section.name.as_str(), SectionTables::new(response))
                }),
            ),
            combinations: ByName::new(combinations),
            traffic: ByName::new(traffic),
            influence: influence
                .map_or(Vec::new(), |(beam, lines)| InfluenceRow::all(&beam.layout, lines)),
            prestress: prestress
                .map_or(Vec::new(), |(member, response)| PrestressRow::all(member, response)),
            torsion: responses.torsion.as_ref().map(TorsionTables::new),
            girder: girder.map(|(girder, response)| GirderTables::new(girder, response)),
        }
    }
}
