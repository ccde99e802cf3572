//! The tendons at one place of a beam, whether their force is given or follows from a history.

use std::borrow::Cow;

use super::life::{BondUse, Life, PlaceLife};
use crate::model::{BeamModel, Reinforced, State, Stressing, Tendon};
use crate::prestress::{SliceState, TabledTendon};
use crate::section::{Bending, Section, Strand};

/// A tendon where it crosses a section, and is bonded or anchored.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Crossing<'a> {
    /// Among the tendons of the beam.
    pub index: usize,
    pub tendon: &'a Tendon,
    /// Above the soffit, in m.
    pub height: f64,
    /// After every loss, in Pa.
    pub stress: f64,
    pub is_fully_bonded: bool,
}

/// A member must carry its loads from the day when they arrive. Its stresses drift one way from then
/// on, so that the worst is at one of these two ages.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Age {
    Loading,
    End,
}

#[derive(Debug, Clone)]
pub(crate) struct TendonPlace<'a> {
    pub section: &'a Reinforced,
    pub crossings: Vec<Crossing<'a>>,
    /// Of the history that is locked into its sections.
    pub age: Age,
    x: f64,
    history: Option<PlaceHistory<'a>>,
}

#[derive(Debug, Clone)]
struct PlaceHistory<'a> {
    life: &'a Life,
    place: Cow<'a, PlaceLife>,
}

impl PlaceHistory<'_> {
    fn state(&self, age: Age) -> &SliceState {
        self.place.loaded.as_ref().filter(|_| age == Age::Loading).unwrap_or(&self.place.state)
    }
}

impl<'a> TendonPlace<'a> {
    /// The tendons with a given force that have a `height` here; `None` if there are none.
    pub(super) fn of_forces(
        beam: &'a BeamModel,
        section: &'a Reinforced,
        x: f64,
        height: impl Fn(&Tendon) -> Option<f64>,
    ) -> Option<Self> {
        let crossing = |(index, tendon): (usize, &'a Tendon)| {
            let Stressing::Force(force) = tendon.stressing else { return None };
            let stress = force / tendon.area;
            Some(Crossing { index, tendon, height: height(tendon)?, stress, is_fully_bonded: true })
        };
        let crossings: Vec<_> = beam.tendons.iter().enumerate().filter_map(crossing).collect();
        (!crossings.is_empty()).then_some(Self {
            section,
            crossings,
            age: Age::End,
            x,
            history: None,
        })
    }

    /// A place at the end of its history, even if no tendon crosses it.
    pub(super) fn of_life(
        beam: &'a BeamModel,
        section: &'a Reinforced,
        life: &'a Life,
        place: Cow<'a, PlaceLife>,
    ) -> Self {
        let crossings = place.tendons.iter().map(|crossing| Crossing {
            index: crossing.index,
            tendon: &beam.tendons[crossing.index],
            height: crossing.height,
            stress: crossing.final_stress(),
            is_fully_bonded: crossing.is_fully_bonded,
        });
        let crossings = crossings.collect();
        let x = place.at.x;
        Self { section, crossings, age: Age::End, x, history: Some(PlaceHistory { life, place }) }
    }

    /// The same place at the loading age, if its history has one.
    pub(crate) fn at_loading(&self) -> Option<TendonPlace<'_>> {
        let history = self.history.as_ref().filter(|history| history.place.loaded.is_some())?;
        Some(TendonPlace {
            section: self.section,
            crossings: self.crossings.clone(),
            age: Age::Loading,
            x: self.x,
            history: Some(PlaceHistory {
                life: history.life,
                place: Cow::Borrowed(&history.place),
            }),
        })
    }

    /// What the sagging moment at this age has beyond that of a combination, which is solved at the
    /// end, in N m. Only a beam with secondary moments has any.
    pub(crate) fn moment_of_age(&self) -> f64 {
        let change =
            |history: &PlaceHistory| history.state(self.age).moment - history.place.state.moment;
        self.history.as_ref().map_or(0.0, change)
    }

    /// The sagging moment just after transfer, in N m, if there is a history.
    pub(crate) fn moment_at_transfer(&self) -> Option<f64> {
        Some(self.history.as_ref()?.place.at_transfer().moment)
    }

    /// The area with which a tendon counts at x, in m².
    pub(crate) fn area_at(&self, crossing: &Crossing, purpose: BondUse, x: f64) -> f64 {
        let share = |history: &PlaceHistory| {
            history.life.tendons[crossing.index].share(crossing.tendon, purpose, x)
        };
        crossing.tendon.area * self.history.as_ref().map_or(1.0, share)
    }

    pub(crate) fn area(&self, crossing: &Crossing, purpose: BondUse) -> f64 {
        self.area_at(crossing, purpose, self.x)
    }

    /// Whether some tendon is not yet able to develop its whole strength here.
    pub(crate) fn is_in_anchorage(&self) -> bool {
        let is_short = |crossing| self.area(crossing, BondUse::Strength) < crossing.tendon.area;
        self.crossings.iter().any(is_short)
    }

    /// The tendons with the areas that count in a state, and their forces after every loss.
    pub(crate) fn strands(&self, state: State) -> Vec<Strand<'a>> {
        let strand = |crossing: &Crossing<'a>| Strand {
            height: crossing.height,
            area: self.area(crossing, bond_use(state)),
            force: crossing.stress * self.area(crossing, BondUse::Stresses),
            steel: crossing.tendon.steel.in_state(state),
        };
        self.crossings.iter().map(strand).collect()
    }

    /// A `plain` section with these tendons as its last layers, and any history locked into it.
    pub(crate) fn put_into(&self, plain: Section, state: State, purpose: BondUse) -> Section {
        let Some(history) = &self.history else { return plain.prestressed(&self.strands(state)) };
        let tabled = |crossing: &Crossing<'a>| TabledTendon {
            area: self.area(crossing, purpose),
            steel: crossing.tendon.steel.in_state(state),
        };
        history.state(self.age).locked_into(plain, self.crossings.iter().map(tabled))
    }

    /// The section in service, in the short term and with its mean prestress.
    pub(crate) fn in_service(&self) -> Section {
        self.put_into(self.section.service.clone(), State::Service, BondUse::Stresses)
    }

    /// The section for its strength in one sign of bending. Where the code has factors for that, the
    /// prestress of a history is lowered in the stretched half and raised in the other.
    pub(crate) fn in_strength(&self, bending: Bending) -> Section {
        let plain = &self.section.strength;
        let section = self.put_into(plain.clone(), State::Strength, BondUse::Strength);
        let scatter = self.history.as_ref().map_or(0.0, |_| self.section.rules().design_scatter());
        self.scattered(section, |z| {
            match plain.depth_from_face(z, bending) < plain.height() / 2.0 {
                true => 1.0 - scatter,
                false => 1.0 + scatter,
            }
        })
    }

    /// A section that has these tendons, with the prestrain of each times a factor for its level.
    pub(crate) fn scattered(&self, mut section: Section, factor: impl Fn(f64) -> f64) -> Section {
        let tendons = section.layers.iter_mut().rev().take(self.crossings.len());
        tendons.for_each(|layer| layer.prestrain *= factor(layer.z));
        section
    }
}

fn bond_use(state: State) -> BondUse {
    if state == State::Strength { BondUse::Strength } else { BondUse::Stresses }
}
