//! What holds for the whole of each tendon, and its stress just before transfer.

use super::place::{AgeingBeam, Losses, PlaceLife, TendonLife};
use crate::basics::{Extent, Position};
use crate::codes::{BondedTendon, Transmission};
use crate::model::{State, Stressing, Stretch, Tendon};
use crate::prestress::{Ramp, SliceState, SteelState, StressPlane};

/// The share of its stress at transfer that a tendon is expected to keep, to place the slices by.
const LIKELY_KEPT: f64 = 0.75;

/// What the bond of a pretensioned tendon is counted on for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum BondUse {
    Stresses,
    Shear,
    Strength,
}

/// Before the trial of transfer it has lost nothing to shortening, and its bond is immediate.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct StressedTendon {
    /// Of a post-tensioned tendon, in Pa, as the others are stressed after it.
    pub shortening_loss: f64,
    /// These are of a pretensioned one.
    pub transmission: Option<Transmission>,
    pub anchorage: Option<Ramp>,
    transfer_stress: f64,
}

impl StressedTendon {
    /// The share of its area with which a tendon counts at x.
    pub(crate) fn share(&self, tendon: &Tendon, purpose: BondUse, x: f64) -> f64 {
        let Stressing::Bed(bed) = &tendon.stressing else { return 1.0 };
        let ramp = match purpose {
            BondUse::Stresses => self.transmission.map(|transmission| transmission.in_service),
            BondUse::Shear => self.transmission.map(|transmission| transmission.in_shear),
            BondUse::Strength => self.anchorage,
        };
        ramp.unwrap_or(Ramp::straight(0.0)).share(bed.bonded, x)
    }

    /// Sets the ramp for strength by the stress that is left at the middle of the tendon.
    pub(super) fn anchor(&mut self, beam: AgeingBeam, index: usize, middle: &PlaceLife) {
        let final_stress = middle.tendon(index).map_or(0.0, TendonLife::final_stress);
        let bond = bond(beam, &beam.model.tendons[index], self.transfer_stress);
        self.anchorage = bond.map(|bond| beam.rules().tendon_anchorage(&bond, final_stress));
    }
}

/// The middle of the length over which a tendon acts.
pub(super) fn middle(beam: AgeingBeam, index: usize) -> Position {
    let tendon = &beam.model.tendons[index];
    let extent = match &tendon.stressing {
        Stressing::Bed(bed) => bed.bonded.overlap(tendon.path.extent()),
        _ => tendon.path.extent(),
    };
    Position::right_of(extent.middle())
}

/// A pretensioned tendon in the weakest of the beam's concretes.
fn bond<'a>(
    beam: AgeingBeam,
    tendon: &'a Tendon,
    transfer_stress: f64,
) -> Option<BondedTendon<'a>> {
    let Stressing::Bed(_) = tendon.stressing else { return None };
    let least = |strength: &dyn Fn(usize) -> f64| {
        beam.model
            .stretches
            .iter()
            .map(|stretch| strength(stretch.section))
            .fold(f64::MAX, f64::min)
    };
    Some(BondedTendon {
        steel: &tendon.grade,
        diameter: tendon.diameter?,
        transfer_stress,
        greatest_stress: tendon.steel.in_state(State::Strength).diagram.final_stress(),
        transfer_bond: least(&|section| beam.ageing(section).transfer.design_tensile_strength),
        final_bond: least(&|section| beam.section(section).concrete.design_tensile_strength),
        is_sudden: beam.prestressing.production.is_sudden,
    })
}

/// A tendon from the `slices` and its `middle` after a trial of transfer.
pub(super) fn after_trial(
    beam: AgeingBeam,
    index: usize,
    stretches: &[Stretch],
    slices: &[PlaceLife],
    middle: &PlaceLife,
) -> StressedTendon {
    let tendon = &beam.model.tendons[index];
    let jacking_stress = tendon.stressing.jacking_stress().unwrap_or_default();
    // A section that is far too small could shorten by more than the tendon was stretched.
    let transfer_stress = middle
        .tendon(index)
        .map_or(jacking_stress, TendonLife::transfer_stress)
        .max(0.1 * jacking_stress);
    if let Some(bond) = bond(beam, tendon, transfer_stress) {
        return StressedTendon {
            shortening_loss: 0.0,
            transmission: Some(beam.rules().transmission(&bond)),
            anchorage: Some(beam.rules().tendon_anchorage(&bond, LIKELY_KEPT * transfer_stress)),
            transfer_stress,
        };
    }
    // (n - 1)/(2 n) Ep |εc|, with εc averaged along the tendon (EN 1992-1-1:2004, 5.44).
    let shortening = |(stretch, slice): (&Stretch, &PlaceLife)| {
        let (_, layer) = slice.tendon_layers().find(|(crossing, _)| crossing.index == index)?;
        Some(slice.state.strain.at(layer.z) * stretch.over.length())
    };
    let shortening: f64 = stretches.iter().zip(slices).filter_map(shortening).sum();
    let strain = shortening.abs() / tendon.path.extent().length();
    let n = beam.model.tendons.iter().map(|tendon| tendon.count).sum::<usize>() as f64;
    StressedTendon {
        shortening_loss: (n - 1.0) / (2.0 * n) * tendon.grade.values.modulus * strain,
        transfer_stress,
        ..StressedTendon::default()
    }
}

/// A place before its concrete is stressed. The tendons are at their mean levels if it stands for a
/// `slice`.
pub(super) fn before_transfer(
    beam: AgeingBeam,
    stressed: &[StressedTendon],
    at: Position,
    slice: Option<Extent>,
) -> PlaceLife {
    let crossing = |(index, (tendon, stressed)): (usize, (&Tendon, &StressedTendon))| {
        let height = match slice {
            Some(slice) => tendon.path.mean_height(slice)?,
            None => tendon.path.height_beside(at)?,
        };
        let losses = match &tendon.stressing {
            Stressing::Force(_) => return None,
            Stressing::Bed(bed) => {
                Losses { draw_in: bed.draw_in_loss, bed: bed.bed_loss, ..Losses::default() }
            }
            Stressing::Duct(pulled) => {
                let in_duct = pulled.losses(at);
                Losses {
                    friction: in_duct.friction,
                    draw_in: in_duct.draw_in,
                    elastic: stressed.shortening_loss,
                    ..Losses::default()
                }
            }
        };
        let share = stressed.share(tendon, BondUse::Stresses, at.x);
        // A short tendon is as fully bonded in its middle as it will ever be.
        let most = stressed.share(tendon, BondUse::Stresses, middle(beam, index).x);
        let jacking_stress = tendon.stressing.jacking_stress()?;
        (share > 0.0).then_some(TendonLife {
            index,
            height,
            area: share * tendon.area,
            is_fully_bonded: share >= most - 1e-9,
            jacking_stress,
            losses,
            released_stress: jacking_stress - losses.immediate(),
        })
    };
    let tendons: Vec<TendonLife> =
        beam.model.tendons.iter().zip(stressed).enumerate().filter_map(crossing).collect();
    let section = beam.model.section_at(at);
    let service = &beam.section(section).service;
    let layers = tendons.iter().map(|tendon| SteelState {
        z: service.profile.bottom + tendon.height,
        area: tendon.area,
        modulus: beam.model.tendons[tendon.index].grade.values.modulus,
        stress: tendon.released_stress,
    });
    PlaceLife {
        at,
        section,
        state: SliceState::new(service, layers),
        tendons,
        transfer: None,
        on_bed: None,
        casting: None,
        first_stress: StressPlane::default(),
        waited_stress: StressPlane::default(),
        greatest_tension: f64::MIN,
        greatest_topping_tension: f64::MIN,
        loaded: None,
    }
}
