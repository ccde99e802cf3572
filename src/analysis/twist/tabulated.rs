//! A section's G J and estimated strength against its moment, ahead of any solution. A deck needs
//! them so, since its moments depend on them.

use std::f64::consts::PI;
use std::sync::Arc;

use super::crack_table::{self, CrackAtMoment};
use super::depths::SOLID;
use super::interpolation::RowsAround;
use super::softening::{Softening, TwistDemand};
use super::station::{TwistStation, UncrackedTwist};
use crate::analysis::AnalysisError;
use crate::analysis::member::Member;
use crate::analysis::torsion::length::Length;
use crate::analysis::torsion::strength::Strength;
use crate::deck::{TwistLaw, TwistLawRow};
use crate::model::{Reinforced, SectionKind, SectionModel, ShapeKind, State, Stretch};
use crate::section::{Bending, ByFace, Ring};

const MOMENT_STEPS: u32 = 12;
const TORQUE_STEPS: u32 = 12;
/// G J falls from the cracking moment to this multiple of it. A jump would leave some decks without
/// a solution.
const CRACKED: f64 = 1.1;
/// The table ends at a torque of this share of the greater moment at yield.
const LARGEST_TORQUE: f64 = 0.5;

/// The estimate of the strength in torsion under a moment that cracks one face.
#[derive(Debug, Clone, Copy)]
struct EstimateRow {
    /// Positive where it stretches that face.
    moment: f64,
    strength: Option<f64>,
}

/// One section in torsion.
#[derive(Debug, Clone)]
pub(crate) struct TwistTable {
    pub law: Arc<TwistLaw>,
    uncracked_strength: Option<f64>,
    cracking_moments: ByFace<f64>,
    estimates: ByFace<Vec<EstimateRow>>,
}

impl TwistTable {
    /// The table of one of a member's sections. Its top cracks only if it `can_hog`. With a given G J
    /// it has estimates only if it `lacks_stirrups`, since its torque is then held against nothing else.
    pub(crate) fn new(
        member: Member,
        index: usize,
        can_hog: bool,
        lacks_stirrups: bool,
    ) -> Result<Self, AnalysisError> {
        let section = &member.sections[index];
        let given = section.torsional_stiffness.as_ref();
        if let Some(law) = given.filter(|_| !lacks_stirrups || section.of_rectangles().is_none()) {
            return Ok(Self {
                law: Arc::new(law.clone()),
                uncracked_strength: None,
                cracking_moments: ByFace::default(),
                estimates: ByFace::default(),
            });
        }
        let service = member.responses[index].in_state(State::Service);
        let cracking_moments = ByFace::from_fn(|bending| service.cracking_moment(bending));
        // Design moments stay below the yield of bars that have their service strength.
        let reached = ByFace::from_fn(|bending| {
            let table = service.table(bending).filter(|_| can_hog || bending == Bending::Sagging);
            let last = table.map(|table| table.yielding().unwrap_or(table.ultimate()).moment);
            last.map_or(0.0, |moment| {
                bending.sign() * moment.max(CRACKED * cracking_moments[bending])
            })
        });
        let alone = Member {
            sections: &[with_square_voids(section)],
            responses: std::slice::from_ref(&member.responses[index]),
            slices: &[Stretch { over: member.model.layout.extent(), section: 0 }],
            ..member
        };
        match given.zip(alone.sections[0].reinforced()) {
            Some((law, shaped)) => {
                Ok(Self::estimated(alone, shaped, law, cracking_moments, reached))
            }
            None => Self::solved(alone, cracking_moments, reached),
        }
    }

    /// A given G J, with the estimates of a section that stands `alone`, up to the moments `reached`.
    fn estimated(
        alone: Member,
        shaped: &Reinforced,
        law: &TwistLaw,
        cracking_moments: ByFace<f64>,
        reached: ByFace<f64>,
    ) -> Self {
        let strength = |crack| Strength::of(&Length::new(shaped, SOLID, crack)).ultimate();
        let row = |&CrackAtMoment { moment, crack }: &CrackAtMoment| {
            let is_suited = SOLID.objection_to(shaped, crack.depth, crack.bending).is_none();
            EstimateRow { moment, strength: strength(Some(crack)).filter(|_| is_suited) }
        };
        let cracks = crack_table::tabulate(alone, None, 0, shaped, reached.bounds(), false);
        Self {
            law: Arc::new(law.clone()),
            uncracked_strength: strength(None),
            cracking_moments,
            estimates: ByFace::from_fn(|bending| cracks[bending].iter().map(row).collect()),
        }
    }

    /// The same with a G J that is worked out too.
    fn solved(
        alone: Member,
        cracking_moments: ByFace<f64>,
        reached: ByFace<f64>,
    ) -> Result<Self, AnalysisError> {
        let largest_torque = (LARGEST_TORQUE * reached.bottom.max(-reached.top)).max(1.0);
        let demand =
            TwistDemand { moments: vec![reached.bounds()], largest_torque, precracked: false };
        let softening = Softening::new(alone, None, &demand)?;

        let uncracked = softening.uncracked(0, 0.0);
        let root_torque_step = largest_torque.sqrt() / f64::from(TORQUE_STEPS);
        let torques = (0..=TORQUE_STEPS).map(|step| (root_torque_step * f64::from(step)).powi(2));
        let mut rows = Vec::new();
        let mut estimates = ByFace::<Vec<EstimateRow>>::default();
        for bending in Bending::BOTH {
            let sign = bending.sign();
            let last = sign * reached[bending];
            let first = (CRACKED * cracking_moments[bending]).max(0.02 * last);
            let stiffnesses = vec![uncracked.uncracked_stiffness];
            rows.push(TwistLawRow { moment: sign * cracking_moments[bending], stiffnesses });
            for step in (0..=MOMENT_STEPS).filter(|_| last > 0.0) {
                let share = (f64::from(step) / f64::from(MOMENT_STEPS)).powi(2);
                let moment = first + share * (last - first);
                let local = softening.at(0, sign * moment, false);
                let stiffnesses = torques.clone().map(|torque| local.stiffness(torque)).collect();
                rows.push(TwistLawRow { moment: sign * moment, stiffnesses });
                estimates[bending].push(EstimateRow { moment, strength: local.strength });
            }
        }
        rows.sort_by(|a, b| a.moment.total_cmp(&b.moment));
        rows.dedup_by_key(|row| row.moment);
        Ok(Self {
            law: Arc::new(TwistLaw { rows, root_torque_step }),
            uncracked_strength: uncracked.strength,
            cracking_moments,
            estimates,
        })
    }

    fn is_cracked(&self, moment: f64) -> bool {
        let bending = Bending::of(moment);
        moment.abs() > self.cracking_moments[bending] && !self.estimates[bending].is_empty()
    }

    /// The moment of the first cracks, if they begin between a `near` moment that has none and a `far` one.
    pub(crate) fn first_cracks(&self, near: f64, far: f64) -> Option<f64> {
        let cracking = self.cracking_moments[Bending::of(far)].next_up().copysign(far);
        (!self.is_cracked(near) && self.is_cracked(far)).then_some(cracking)
    }

    /// A station for the checks, which read its torque and its estimate. A deck is in equilibrium
    /// only with the torques of its cracked state, so those also stand for the uncracked ones.
    pub(crate) fn station(&self, x: f64, moment: f64, torque: f64, stiffness: f64) -> TwistStation {
        let rows = &self.estimates[Bending::of(moment)];
        let strength = match self.is_cracked(moment) {
            true => RowsAround::find(rows, |row| row.moment, moment.abs())
                .interpolate_optional(|row| row.strength),
            false => self.uncracked_strength,
        };
        TwistStation {
            x,
            torque,
            twist: 0.0,
            stiffness,
            uncracked: UncrackedTwist { torque, twist: 0.0, stiffness: self.law.uncracked() },
            crack_depth: 0.0,
            crack_spacing: None,
            strength,
        }
    }
}

/// The solid elements fill only rectangles, so a round void becomes a square of its area.
fn with_square_voids(section: &SectionModel) -> SectionModel {
    let mut section = section.clone();
    if let SectionKind::Reinforced(shaped) = &mut section.kind
        && shaped.shape_name == ShapeKind::HollowCore
    {
        for void in &mut shaped.shape.holes {
            if let Ring::Circle { centre: [y, z], radius } = *void {
                let half = radius * PI.sqrt() / 2.0;
                let corners = [[-half, -half], [half, -half], [half, half], [-half, half]];
                *void = Ring::Polygon(corners.map(|[dy, dz]| [y + dy, z + dz]).into());
            }
        }
    }
    section
}
