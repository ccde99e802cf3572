//! The laws of a deck in one state of its materials.

use std::sync::Arc;

use super::structure::Deck;
use crate::analysis::AnalysisError;
use crate::analysis::beam::{Beams, History, Incapacity, SectionLaw};
use crate::basics::{Bounds, Position};
use crate::beam::Beam;
use crate::deck::{BendingLaw, DeckLaws, Grillage, PointLaw};
use crate::model::State;
use crate::section::Bending;

/// What has cracked the ribs before a combination acts.
#[derive(Debug, Clone, Default)]
pub(super) struct EarlierCracks {
    /// For each rib, or for none.
    pub histories: Vec<Arc<History>>,
    pub precracked: bool,
}

/// Every rib with the curves of one state.
#[derive(Debug)]
pub(super) struct DeckMaterial {
    pub beams: Vec<Beam>,
    /// For each rib: the law of each of the model's sections that bends by a code's formulas there.
    pub section_laws: Vec<Vec<Option<Arc<SectionLaw>>>>,
    /// On the deck's own grid.
    pub laws: DeckLaws,
    state: State,
    cracks: EarlierCracks,
}

impl DeckMaterial {
    /// `ribs` holds the curves of each. The inner error says why some section carries nothing.
    pub(super) fn new(
        deck: Deck,
        ribs: &[Beams],
        state: State,
        cracks: EarlierCracks,
    ) -> Result<Result<Self, Incapacity>, AnalysisError> {
        let mut beams = Vec::new();
        for (index, rib) in ribs.iter().enumerate() {
            let built = match cracks.histories.get(index) {
                Some(history) => rib.cracked_by(history, state, cracks.precracked)?,
                None => rib.get(state, cracks.precracked)?.cloned(),
            };
            match built {
                Ok(beam) => beams.push(beam),
                Err(incapacity) => return Ok(Err(incapacity)),
            }
        }
        Ok(Ok(Self {
            laws: laws(deck, deck.grillage(), &beams, state, &cracks),
            section_laws: ribs.iter().map(|rib| rib.laws(state, cracks.precracked)).collect(),
            beams,
            state,
            cracks,
        }))
    }

    /// The gross concrete, which has no limit.
    pub(super) fn elastic(deck: Deck) -> Self {
        let ribs = 0..deck.model.ribs.len();
        Self {
            beams: ribs.clone().map(|rib| deck.member(rib).elastic_beam()).collect(),
            section_laws: ribs.map(|_| Vec::new()).collect(),
            laws: deck.structure.elastic_laws.clone(),
            state: State::Service,
            cracks: EarlierCracks::default(),
        }
    }

    /// The same curves, for a `deck` that has another grid.
    pub(super) fn on_grid_of(&self, deck: Deck) -> Self {
        Self {
            beams: self.beams.clone(),
            section_laws: self.section_laws.clone(),
            laws: self.laws_on(deck, deck.grillage()),
            state: self.state,
            cracks: self.cracks.clone(),
        }
    }

    /// The same laws on another grid.
    pub(super) fn laws_on(&self, deck: Deck, grillage: &Grillage) -> DeckLaws {
        laws(deck, grillage, &self.beams, self.state, &self.cracks)
    }
}

/// The index of the zone of a beam that holds an x.
pub(super) fn zone_at(beam: &Beam, x: f64) -> usize {
    beam.zones.partition_point(|zone| zone.end < x).min(beam.zones.len() - 1)
}

/// In the long term G J, the slab and the keys creep as the members do. Left stiff, they would
/// share the load too well.
fn laws(
    deck: Deck,
    grillage: &Grillage,
    beams: &[Beam],
    state: State,
    cracks: &EarlierCracks,
) -> DeckLaws {
    let conditions = &deck.model.along().long_term;
    let after_creep: Vec<f64> = deck
        .sections
        .iter()
        .map(|section| section.reinforced().filter(|_| state == State::LongTerm))
        .map(|shaped| {
            shaped.map_or(0.0, |shaped| conditions.creep(shaped, &shaped.concrete.recipe))
        })
        .map(|creep| 1.0 / (1.0 + creep))
        .collect();
    let of_members = deck.model.members().iter().flat_map(|member| &member.stretches);
    let joint_factor = of_members.map(|stretch| after_creep[stretch.section]).fold(1.0, f64::min);
    let bending: Vec<Vec<Arc<BendingLaw>>> = beams
        .iter()
        .map(|beam| beam.zones.iter().map(|zone| Arc::new(BendingLaw::new(&zone.curve))).collect())
        .collect();
    DeckLaws::new(grillage, joint_factor, |rib, x| {
        let at = Position::right_of(x);
        let twist = deck.twist_table(rib, x).law.clone();
        let mut cracked_by = cracks.histories.get(rib).map(|history| {
            let greatest = |bending: Bending| history.at(at, bending).moment.max(0.0);
            Bounds::new(-greatest(Bending::Hogging), greatest(Bending::Sagging))
        });
        if cracks.precracked {
            cracked_by = Some(cracked_by.unwrap_or_default().including(twist.first_softening()));
        }
        PointLaw {
            bending: bending[rib][zone_at(&beams[rib], x)].clone(),
            twist,
            cracked_by,
            twist_factor: after_creep[deck.model.ribs[rib].section_at(at)],
        }
    })
}
