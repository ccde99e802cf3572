//! The inclined crack of each shear span, by the procedure of Suvorov and Filatov (2017,
//! DOI 10.17673/Vestnik.2017.03.3). `docs/inclined-cracks.md` says which steps are theirs.

mod crack;
mod forces;

pub(crate) use crack::{InclinedCrack, ShearCrack, WebPoint};
use crack::{PeakForce, likely_crack};
use forces::{ForcesAtX, ShearSpanForces};

use super::cracks::CrackingSection;
use super::member::Member;
use super::section::StateResponse;
use crate::beam::Solution;
use crate::codes::Code;
use crate::model::{Reinforced, State};
use crate::section::{Bending, Section};

const MOST_NORMAL_CRACKS: u32 = 1000;

/// A length over which the shear keeps its sign and the moment grows to a peak.
#[derive(Debug, Clone)]
pub(crate) struct ShearSpan {
    /// The position of its smallest moment.
    pub foot: f64,
    /// The position of its largest moment, which may be left of the foot.
    pub peak: f64,
    pub bending: Bending,
    /// The height of the section at the peak.
    pub height: f64,
    pub crack: ShearCrack,
    /// The tip of each normal crack.
    pub normal_cracks: Vec<WebPoint>,
    pub normal_spacing: Option<f64>,
}

impl ShearSpan {
    pub(crate) fn has_formed(&self) -> bool {
        match self.crack {
            ShearCrack::WebShear(_) => true,
            ShearCrack::Inclined(crack) => crack.formed,
            ShearCrack::None | ShearCrack::NotTraced => false,
        }
    }
}

/// The cracks of every shear span whose section at the peak has a shape.
pub(super) fn trace(member: Member, solution: &Solution, bearing_length: f64) -> Vec<ShearSpan> {
    let mut spans = Vec::new();
    for forces in forces::shear_spans(solution.stations()) {
        let peak = forces.peak_position();
        let Some(section) = member.reinforced_at(peak) else { continue };
        let force = force_at(solution, peak.x, member.model.layout.length());
        let crack =
            likely_crack(member.model, section, &forces, PeakForce { force, bearing_length });
        let spacing = normal_spacing(section, member.tables_at(peak, State::Service), &forces);
        spans.push(ShearSpan {
            foot: forces.foot().x,
            peak: peak.x,
            bending: forces.bending(),
            height: section.service.height(),
            crack: crack.unwrap_or(ShearCrack::NotTraced),
            normal_cracks: spacing
                .map_or(Vec::new(), |spacing| normal_cracks(&section.service, &forces, spacing)),
            normal_spacing: spacing,
        });
    }
    spans
}

/// The size of the force at x: the jump of the shear there, from nothing at an end of the beam.
fn force_at(solution: &Solution, x: f64, beam_length: f64) -> f64 {
    let stations = solution.stations().iter().filter(|station| (station.x - x).abs() < 1e-9);
    let mut shears: Vec<f64> = stations.map(|station| station.shear).collect();
    if x == 0.0 || x == beam_length {
        shears.push(0.0);
    }
    match shears[..] {
        [before, .., after] => (before - after).abs(),
        _ => 0.0,
    }
}

/// Eurocode 2's widest spacing of cracks at the peak, if the section is cracked there.
fn normal_spacing(
    section: &Reinforced,
    tables: &StateResponse,
    forces: &ShearSpanForces,
) -> Option<f64> {
    let at_peak = section.service.sheared(forces.peak().moment, false);
    let cracked = at_peak.filter(|state| state.crack_depth > 0.0)?;
    CrackingSection::new(section, tables, false).spacing(
        Code::En1992.rules(),
        forces.bending(),
        forces.peak().moment,
        cracked.plane,
    )
}

/// Cracks at a spacing, outwards from the peak for as long as the section is cracked.
fn normal_cracks(service: &Section, forces: &ShearSpanForces, spacing: f64) -> Vec<WebPoint> {
    let distances = (0..MOST_NORMAL_CRACKS)
        .map(|count| forces.length() - f64::from(count) * spacing)
        .take_while(|&distance| distance >= 0.0);
    let mut tips = Vec::new();
    for distance in distances {
        let ForcesAtX { x, moment, .. } = forces.at(distance);
        match service.sheared(moment, false) {
            Some(state) if state.crack_depth > 0.0 => {
                tips.push(WebPoint { x, depth: state.crack_depth });
            }
            _ => break,
        }
    }
    tips
}
