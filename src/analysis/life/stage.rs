//! The stages of a member's life: the loads that arrive in each, and how its materials act.

use super::place::{AgeingBeam, AtCasting, PlaceLife};
use super::transfer;
use crate::beam::Load;
use crate::codes::{Interval, LosingLayer, LosingTendon, Tensioning, TimeEffects};
use crate::model::{CaseLoad, LoadStage};
use crate::prestress::{ConcreteChange, SliceChange, SteelChange, SteelState};
use crate::section::{ByFace, Plane};

/// χ of the age-adjusted modulus E/(1 + χ φ), as in EN 1992-1-1:2004, 5.46 and SP 63, 9.1.9.
const AGEING_COEFFICIENT: f64 = 0.8;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stage {
    Transfer,
    /// From t0 to t1.
    Waiting,
    /// The precast part takes the loads that it carries alone.
    Casting,
    /// Any topping has joined, and the other sustained loads arrive.
    Loading,
    /// From t1 to the end.
    Ageing,
    /// The steel loses what the code's formulas give, as far as it has not yet.
    SecondLosses,
    /// Without the stages of ageing, the strain becomes that of the long-term modulus.
    LongTermStiffness,
}

/// Whether creep and shrinkage are followed in time, and not only given by formulas.
fn is_followed(beam: AgeingBeam) -> bool {
    !beam.prestressing.customs.has_second_losses || beam.prestressing.has_topping
}

/// A concrete that creeps by `creep` and shrinks, in an interval with these effects.
fn ageing(modulus: f64, effects: TimeEffects, creep: Plane) -> ConcreteChange {
    ConcreteChange {
        modulus: modulus / (1.0 + AGEING_COEFFICIENT * effects.creep),
        free: creep - Plane { strain: effects.shrinkage, curvature: 0.0 },
    }
}

fn elastic(modulus: f64) -> ConcreteChange {
    ConcreteChange { modulus, free: Plane::default() }
}

impl Stage {
    /// The stages of a beam, in order.
    pub(super) fn all(beam: AgeingBeam) -> Vec<Self> {
        if !is_followed(beam) {
            return vec![Self::Transfer, Self::SecondLosses, Self::LongTermStiffness];
        }
        let mut stages =
            vec![Self::Transfer, Self::Waiting, Self::Casting, Self::Loading, Self::Ageing];
        stages.extend(beam.prestressing.customs.has_second_losses.then_some(Self::SecondLosses));
        stages
    }

    /// The factor on a load at the end of this stage. A load with a stage acts once from then on,
    /// until the sustained combination takes over.
    fn factor(self, beam: AgeingBeam, load: &CaseLoad) -> f64 {
        match self {
            Self::Transfer | Self::Waiting => f64::from(load.stage == LoadStage::Transfer),
            Self::Casting => f64::from(load.stage != LoadStage::Later),
            _ => beam.model.combinations[beam.prestressing.sustained]
                .factor(&load.case)
                .unwrap_or(0.0),
        }
    }

    /// What arrives in this stage, after the one `before` it.
    pub(super) fn loads(self, beam: AgeingBeam, before: Option<Self>) -> Vec<Load> {
        let added = |entry: &CaseLoad| {
            let earlier = before.map_or(0.0, |before| before.factor(beam, entry));
            let factor = self.factor(beam, entry) - earlier;
            (factor != 0.0).then(|| entry.load.scaled(factor))
        };
        beam.model.loads.iter().filter_map(added).collect()
    }

    /// How the materials of a place act in this stage.
    pub(super) fn change(self, beam: AgeingBeam, place: &PlaceLife) -> SliceChange {
        let mut change = self.without_losses(beam, place);
        let (bars, tendons) = change.steel.split_at_mut(place.bar_count());
        match self {
            Self::Transfer if beam.prestressing.production.method == Tensioning::Post => {
                tendons.iter_mut().for_each(|tendon| tendon.is_bonded = false);
            }
            Self::Waiting | Self::Ageing => {
                let interval = if self == Self::Waiting { Interval::Early } else { Interval::Late };
                for (change, tendon) in tendons.iter_mut().zip(&place.tendons) {
                    let steel = &beam.model.tendons[tendon.index].grade;
                    let production = &beam.prestressing.production;
                    change.loss = beam.rules().relaxation(
                        steel,
                        tendon.released_stress,
                        production,
                        interval,
                    );
                }
            }
            Self::SecondLosses => second_losses(beam, place, bars, tendons),
            // The steel follows this strain with no stress either.
            Self::LongTermStiffness => {
                for (steel, layer) in change.steel.iter_mut().zip(&place.state.steel) {
                    steel.loss = layer.modulus * change.precast.free.at(layer.z);
                }
            }
            _ => {}
        }
        change
    }

    fn without_losses(self, beam: AgeingBeam, place: &PlaceLife) -> SliceChange {
        let section = &beam.section(place.section).service;
        let time = beam.ageing(place.section);
        let state = &place.state;
        let modulus = section.concrete.modulus;
        let strain = state.precast.stress.strain(modulus);
        let precast = match self {
            Self::Transfer => elastic(time.transfer.modulus),
            Self::Waiting => ageing(modulus, time.precast.early, strain * time.precast.early.creep),
            Self::Casting | Self::Loading | Self::SecondLosses => elastic(modulus),
            // The early stress goes on creeping as from t0, and what has been added as from t1.
            Self::Ageing => {
                let early = place.waited_stress.strain(modulus);
                let creep = early * (time.precast.creep - time.precast.early.creep)
                    + (strain - early) * time.precast.late.creep;
                ageing(modulus, time.precast.late, creep)
            }
            Self::LongTermStiffness => {
                let stretch = 1.0 + time.precast.creep;
                ConcreteChange { modulus: modulus / stretch, free: strain * stretch - state.strain }
            }
        };
        let has_joined = self >= Self::Loading;
        let topping = match section.topping().map(|part| part.concrete.modulus) {
            Some(modulus) if self == Self::Ageing => {
                let creep = state.topping.stress.strain(modulus) * time.topping.creep;
                ageing(modulus, time.topping, creep)
            }
            Some(modulus) if has_joined => elastic(modulus),
            _ => ConcreteChange::default(),
        };
        let top = section.precast().profile.top;
        let steel =
            |layer: &SteelState| SteelChange { is_bonded: has_joined || layer.z < top, loss: 0.0 };
        SliceChange { precast, topping, steel: state.steel.iter().map(steel).collect() }
    }

    /// Takes a place through this stage, which adds a sagging moment to it.
    pub(super) fn take(self, beam: AgeingBeam, place: &mut PlaceLife, added_moment: f64) {
        let change = self.change(beam, place);
        let moment = place.state.moment + added_moment;
        if self == Self::Transfer {
            place.transfer = Some(transfer::under(beam, place, &change, moment));
            let is_unlike_bed = beam.prestressing.is_unlike_bed;
            place.on_bed = is_unlike_bed.then(|| transfer::under(beam, place, &change, 0.0));
        }
        let strain = place.state.advance(&change, moment);
        let first_tendon = place.bar_count();
        let layers = place.state.steel.iter().zip(&change.steel).skip(first_tendon);
        for (tendon, (layer, change)) in place.tendons.iter_mut().zip(layers) {
            match self {
                Self::Transfer => {
                    if beam.prestressing.customs.counts_release {
                        tendon.losses.elastic += tendon.released_stress - layer.stress;
                    }
                    tendon.released_stress = layer.stress;
                }
                Self::Waiting | Self::Ageing => {
                    tendon.losses.time += change.loss - layer.modulus * strain.at(layer.z);
                }
                Self::SecondLosses => tendon.losses.time += change.loss,
                _ => {}
            }
        }
        match self {
            Self::Transfer => return place.first_stress = place.state.precast.stress,
            Self::Waiting => place.waited_stress = place.state.precast.stress,
            Self::Casting if beam.section(place.section).composite.is_some() => {
                let section = place.state.elastic(&change);
                let stresses = place.stresses(beam);
                place.casting = Some(AtCasting { section, moment, added_moment, stresses });
            }
            Self::Loading if !beam.prestressing.customs.has_second_losses => {
                place.loaded = Some(place.state.clone());
            }
            _ => {}
        }
        let greatest = |faces: ByFace<f64>| faces.bottom.max(faces.top);
        place.greatest_tension = place.greatest_tension.max(greatest(place.stresses(beam)));
        let in_topping = place.topping_stresses(beam).map_or(f64::MIN, greatest);
        place.greatest_topping_tension = place.greatest_topping_tension.max(in_topping);
    }
}

/// Sets the loss of each tendon to what it still lacks of the code's second losses. Bars take those
/// too, unless the history has given them theirs.
fn second_losses(
    beam: AgeingBeam,
    place: &PlaceLife,
    bars: &mut [SteelChange],
    tendons: &mut [SteelChange],
) {
    let reduced = place.state.elastic(&Stage::Casting.without_losses(beam, place));
    let loss = |layer: &SteelState, tendon: Option<LosingTendon>| {
        let lever = reduced.centroid() - layer.z;
        let is_on_that_side = |other: &&SteelState| (other.z < reduced.centroid()) == (lever > 0.0);
        let beside = place.tendon_layers().map(|(_, other)| other).filter(is_on_that_side);
        let layer = LosingLayer {
            compression: -place.first_stress.at(layer.z),
            modulus: layer.modulus,
            modular_ratio: layer.modulus / reduced.modulus,
            steel_ratio: beside.map(|other| other.area).sum::<f64>()
                / place.state.precast.area.area,
            eccentricity_factor: 1.0 + lever.powi(2) * reduced.area() / reduced.inertia(),
            tendon,
        };
        let maturing = &beam.ageing(place.section).precast;
        beam.rules().second_loss(&layer, maturing, &beam.prestressing.production)
    };
    if !is_followed(beam) {
        for (change, layer) in bars.iter_mut().zip(&place.state.steel) {
            change.loss = loss(layer, None);
        }
    }
    for (change, (tendon, layer)) in tendons.iter_mut().zip(place.tendon_layers()) {
        let losing = LosingTendon {
            steel: beam.model.tendons[tendon.index].grade,
            jacking_stress: tendon.jacking_stress,
            first_losses: tendon.losses.immediate(),
        };
        change.loss = (loss(layer, Some(losing)) - tendon.losses.time).max(0.0);
    }
}
