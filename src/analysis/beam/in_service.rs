//! Works out the stresses of a prestressed beam in service, with linear concrete and the worse of the
//! upper and the lower prestress, at the loading age and at the end of its life.

use std::sync::Arc;

use super::creep;
use super::envelope::{EnvelopePoint, Extreme};
use super::history::History;
use super::prestress::PrestressResponse;
use super::stresses::{FaceCracking, FibreStress, ServiceStresses, StressPoint};
use crate::analysis::life::BondUse;
use crate::analysis::member::Member;
use crate::analysis::tendon_place::{Age, TendonPlace};
use crate::basics::{Bounds, Position};
use crate::model::{Combination, State};
use crate::section::{Bending, ByFace, ElasticSection, Layer, Plane, Section};

/// Keeps the stress that goes further in the direction of `sign`.
fn keep(kept: &mut Option<FibreStress>, found: FibreStress, sign: f64) {
    let share = |fibre: &FibreStress| sign * fibre.stress / fibre.strength;
    if kept.is_none_or(|kept| share(&found) > share(&kept) + 1e-9) {
        *kept = Some(found);
    }
}

/// A combination of a prestressed beam, and what the others have done to it.
pub(super) struct InService<'a> {
    pub member: Member<'a>,
    pub prestress: &'a PrestressResponse,
    pub combination: &'a Combination,
    pub histories: &'a [Arc<History>],
}

pub(super) struct StressesByAge {
    /// It has no points unless a history has that age.
    pub at_loading: ServiceStresses,
    pub at_end: ServiceStresses,
}

/// A place under one prestress.
struct Scattered {
    factor: f64,
    /// What that and its age add to the secondary moment.
    moment: f64,
    section: Section,
    elastic: ElasticSection,
}

impl InService<'_> {
    pub(super) fn stresses(&self, envelope: &[EnvelopePoint]) -> StressesByAge {
        let mut at_end = ServiceStresses::none(self.member.model.tendons.len());
        let mut at_loading = at_end.clone();
        // Creep makes new diagrams, which are the same all along a section.
        let mut plain: Vec<Option<Section>> = vec![None; self.member.sections.len()];
        for point in envelope {
            let Some(place) = self.member.tendons_at(point.at) else { continue };
            let index = self.member.model.section_at(point.at);
            let state = self.combination.state;
            let plain = plain[index].get_or_insert_with(|| {
                creep::in_state(self.member.model, index, place.section, state)
            });
            let mean = place.put_into(plain.clone(), state, BondUse::Stresses);
            self.add(&place, point, &mean, &mut at_end);
            if let Some(loaded) = place.at_loading() {
                self.add(&loaded, point, &loaded.in_service(), &mut at_loading);
            }
        }
        StressesByAge { at_loading, at_end }
    }

    /// The `mean` section with its prestress lowered, as it is, and raised.
    fn scatters(&self, place: &TendonPlace, at: Position, mean: &Section) -> Vec<Scattered> {
        let scatter = self.member.model.prestressing.as_ref().map_or(0.0, |given| given.scatter);
        let factors = if scatter > 0.0 { &[1.0 - scatter, 1.0, 1.0 + scatter][..] } else { &[1.0] };
        let scattered = |&factor: &f64| {
            let section = place.scattered(mean.clone(), |_| factor);
            let moment = self.prestress.added_secondary_moment(at, factor) + place.moment_of_age();
            Scattered { factor, moment, elastic: section.elastic(), section }
        };
        factors.iter().map(scattered).collect()
    }

    /// `now` is the place in this combination's state. Cracks open in the short term.
    fn cracking(
        &self,
        place: &TendonPlace,
        point: &EnvelopePoint,
        now: &[Scattered],
    ) -> ByFace<FaceCracking> {
        let short_term = (self.combination.state == State::LongTerm && place.age == Age::End)
            .then(|| self.scatters(place, point.at, &place.in_service()));
        let plain = &place.section.service;
        let strength = match self.combination.precracked {
            true => 0.0,
            false => place.section.rules().cracking_plasticity() * plain.concrete.tensile_strength,
        };
        ByFace::from_fn(|bending| {
            let earlier = self.histories.iter().map(|history| history.at(point.at, bending).moment);
            let greatest_moment =
                earlier.fold(bending.sign() * point.moment.towards(bending).value, f64::max);
            let z = plain.precast_face(bending);
            let moment = |Scattered { elastic, moment: added, .. }: &Scattered| {
                if bending.sign() * (elastic.centroid() - z) > 0.0 {
                    return bending.sign() * (elastic.moment_at(z, strength) - added);
                }
                // Under a thick topping the top of the precast part lies below the centroid, where
                // hogging closes it. If sagging opens it, it counts as cracked by any moment.
                let is_open = elastic.stress(z, point.moment.greatest.value + added) > strength;
                if is_open { greatest_moment.min(0.0) - 1.0 } else { f64::INFINITY }
            };
            let cracking = |under: &Scattered| FaceCracking {
                moment: moment(under),
                scatter: under.factor,
                added_moment: under.moment,
                greatest_moment,
            };
            let each = short_term.as_deref().unwrap_or(now).iter().map(cracking);
            each.min_by(|a, b| a.moment.total_cmp(&b.moment)).expect("there is a mean")
        })
    }

    fn add(
        &self,
        place: &TendonPlace,
        point: &EnvelopePoint,
        mean: &Section,
        stresses: &mut ServiceStresses,
    ) {
        let scatters = self.scatters(place, point.at, mean);
        let cracking = self.cracking(place, point, &scatters);
        let mut faces = ByFace::from_fn(|_| Bounds::EMPTY);
        let Bounds { least, greatest } = point.moment;
        let extremes = [Some(least), (greatest.value > least.value).then_some(greatest)];
        for Extreme { value, arrangement } in extremes.into_iter().flatten() {
            for under in &scatters {
                let moment = value + under.moment;
                let whole = FibreStress {
                    stress: 0.0,
                    strength: 0.0,
                    z: 0.0,
                    at: point.at,
                    arrangement,
                    scatter: under.factor,
                    moment,
                    section: Some(under.elastic),
                };
                let mut is_open = false;
                for bending in Bending::BOTH {
                    let stress = under.elastic.stress(mean.precast_face(bending), moment);
                    faces[bending] = faces[bending].including(stress);
                    stresses.concrete = stresses.concrete.including(stress);
                    is_open |= stress > 0.0 && cracking[bending].is_cracked();
                }
                self.add_near_tendons(place, &under.elastic, whole, stresses);
                let (plane, fibre) = match is_open {
                    true => (
                        under.section.linear().plane_at_crack(moment),
                        FibreStress { section: None, ..whole },
                    ),
                    false => (Some(under.elastic.plane(moment)), whole),
                };
                add_concrete(place, &under.section, plane, fibre, stresses);
                add_steel(place, &under.section, plane, fibre, stresses);
            }
        }
        stresses.points.push(StressPoint { at: point.at, age: place.age, faces, cracking });
    }

    fn add_near_tendons(
        &self,
        place: &TendonPlace,
        elastic: &ElasticSection,
        whole: FibreStress,
        stresses: &mut ServiceStresses,
    ) {
        let profile = place.section.service.precast().profile;
        let strength = place.section.concrete.design_basis_tensile_strength;
        for crossing in place.crossings.iter().filter(|crossing| crossing.is_fully_bonded) {
            let reach = crossing.tendon.radius() + self.member.model.durability.decompression_depth;
            for side in [-1.0, 1.0] {
                let z = (profile.bottom + crossing.height + side * reach)
                    .clamp(profile.bottom, profile.top);
                let stress = elastic.stress(z, whole.moment);
                keep(&mut stresses.near_tendons, FibreStress { stress, strength, z, ..whole }, 1.0);
            }
        }
    }
}

/// `plane` is `None` if the section cannot carry the moment.
fn add_concrete(
    place: &TendonPlace,
    section: &Section,
    plane: Option<Plane>,
    fibre: FibreStress,
    stresses: &mut ServiceStresses,
) {
    let strength = place.section.concrete.recipe.characteristic;
    for z in Bending::BOTH.map(|bending| section.precast_face(bending)) {
        let stress =
            plane.map_or(f64::NEG_INFINITY, |plane| section.concrete.modulus * plane.at(z));
        stresses.concrete.least = stresses.concrete.least.min(stress);
        keep(&mut stresses.compression, FibreStress { stress, strength, z, ..fibre }, -1.0);
    }
    if let (Some(part), Some(composite), Some(plane)) =
        (section.topping(), &place.section.composite, plane)
    {
        let strength = composite.topping.concrete.recipe.characteristic;
        for z in [part.profile.bottom, part.profile.top] {
            let stress = part.concrete.modulus * part.strain(plane).at(z);
            keep(
                &mut stresses.topping_compression,
                FibreStress { stress, strength, z, ..fibre },
                -1.0,
            );
        }
    }
}

/// The steel is taken as elastic, so that its stress shows by how much it is overloaded.
fn add_steel(
    place: &TendonPlace,
    section: &Section,
    plane: Option<Plane>,
    fibre: FibreStress,
    stresses: &mut ServiceStresses,
) {
    let stressed = |layer: &Layer, strength: f64| FibreStress {
        stress: plane.map_or(f64::INFINITY, |plane| {
            layer.steel.modulus * (layer.prestrain + plane.at(layer.z))
        }),
        strength,
        z: layer.z,
        ..fibre
    };
    let (bars, tendons) = section.layers.split_at(section.layers.len() - place.crossings.len());
    for layer in bars {
        let strength = layer.steel.diagram.at(layer.steel.yield_strain).stress;
        keep(&mut stresses.bars, stressed(layer, strength), 1.0);
    }
    for (layer, crossing) in tendons.iter().zip(&place.crossings) {
        if fibre.scatter == 1.0 && crossing.is_fully_bonded {
            let found = stressed(layer, crossing.tendon.grade.tensile_strength);
            keep(&mut stresses.tendons[crossing.index], found, 1.0);
        }
    }
}
