//! The likely crack of one shear span. Lengths are in m, forces in N and stresses in Pa.

use super::forces::{ForcesAtX, ShearSpanForces};
use crate::analysis::main_bars::main_bars;
use crate::codes::Code;
use crate::codes::sp63::projection::InclinedSections;
use crate::model::{BeamModel, Reinforced};
use crate::section::Section;

/// The uncracked length is searched for web-shear cracks at this many positions.
const WEB_POSITIONS: u32 = 10;
/// The height is divided into this many steps for that search.
const WEB_LEVELS: u32 = 40;

#[derive(Debug, Clone, Copy)]
pub(crate) enum ShearCrack {
    /// The tension face never reaches the tensile strength.
    None,
    /// The web cracks first, at this point.
    WebShear(WebPoint),
    /// The section has no bars there, or its ligament is wholly plastic or past its limit.
    NotTraced,
    Inclined(InclinedCrack),
}

/// A point on the side of the beam.
#[derive(Debug, Clone, Copy)]
pub(crate) struct WebPoint {
    pub x: f64,
    /// From the tension face.
    pub depth: f64,
}

/// A straight crack from the tension face. Distances across the section count from that face.
#[derive(Debug, Clone, Copy)]
pub(crate) struct InclinedCrack {
    /// The position at which it leaves the face.
    pub start: f64,
    pub tip: WebPoint,
    pub effective_depth: f64,
    /// The curvature of the section through the tip.
    pub curvature: f64,
    pub neutral_axis: f64,
    /// The depth of a normal crack in that section.
    pub crack_front: f64,
    /// τ in the ligament, at the tip.
    pub shear_stress: f64,
    /// σx at the tip.
    pub normal_stress: f64,
    /// σy at the tip, from the force at the peak.
    pub bearing_stress: f64,
    /// The principal tension at the tip, without σy.
    pub principal_stress: f64,
    pub principal_stress_with_bearing: f64,
    /// The greatest τ between cracks, where the bars' bond takes part.
    pub flow_stress: Option<f64>,
    /// Qb + Qsw.
    pub resistance: f64,
    /// Whether the principal tension without σy reaches the tensile strength.
    pub formed: bool,
}

impl InclinedCrack {
    /// Its length along the beam, c.
    pub(crate) fn projection(&self) -> f64 {
        (self.tip.x - self.start).abs()
    }
}

/// The load or reaction at the peak of a shear span.
#[derive(Clone, Copy)]
pub(super) struct PeakForce {
    pub force: f64,
    pub bearing_length: f64,
}

/// `None` if the crack cannot be traced.
pub(super) fn likely_crack(
    beam: &BeamModel,
    section: &Reinforced,
    forces: &ShearSpanForces,
    load: PeakForce,
) -> Option<ShearCrack> {
    let service = &section.service;
    let first_tension = service.first_tension_moment(forces.bending())?;
    let start = forces.first_reaching(|point| point.moment.abs(), first_tension);
    let uncracked_length = forces.distance_from_foot(start.unwrap_or(forces.peak()).x);
    if let Some(point) = web_shear(service, forces, uncracked_length) {
        return Some(ShearCrack::WebShear(point));
    }
    match start {
        Some(start) => inclined(beam, section, forces, start.x, load).map(ShearCrack::Inclined),
        None => Some(ShearCrack::None),
    }
}

/// The crack that leaves the tension face at `start`.
fn inclined(
    beam: &BeamModel,
    section: &Reinforced,
    forces: &ShearSpanForces,
    start: f64,
    load: PeakForce,
) -> Option<InclinedCrack> {
    let service = &section.service;
    let bending = forces.bending();
    let bars = main_bars(section, bending).filter(|bars| bars.are_near)?;
    let web_up_to = |x: f64| InclinedSections {
        b: service.web_width(bars.depth, bending),
        h0: service.height() - bars.depth,
        r_bt: service.concrete.tensile_strength,
        q_sw: stirrup_intensity(beam, start).min(stirrup_intensity(beam, x)),
    };
    let ForcesAtX { x, moment, shear } = least_reserve(forces, start, web_up_to)?;
    let web = web_up_to(x);

    let ligament = service.sheared(moment, false)?;
    let peak = ligament.peak()?;
    let z = peak.z;
    let shear_stress = shear.abs() * peak.unit_stress;
    let normal_stress = ligament.normal_stress(z);
    let bearing_stress =
        load.force * service.bearing_stress(x - forces.peak().x, z, load.bearing_length, bending);
    let principal_stress = principal_tension(shear_stress, normal_stress, 0.0);
    let between_cracks = service.sheared(moment, true)?;
    Some(InclinedCrack {
        start,
        tip: WebPoint { x, depth: service.depth_from_face(z, bending) },
        effective_depth: web.h0,
        curvature: ligament.plane.curvature,
        neutral_axis: service.depth_beyond(ligament.plane, 0.0, bending),
        crack_front: ligament.crack_depth,
        shear_stress,
        normal_stress,
        bearing_stress,
        principal_stress,
        principal_stress_with_bearing: principal_tension(
            shear_stress,
            normal_stress,
            bearing_stress,
        ),
        flow_stress: between_cracks.peak().map(|peak| shear.abs() * peak.unit_stress),
        resistance: web.resistance((x - start).abs()),
        formed: principal_stress >= service.concrete.tensile_strength,
    })
}

/// q_sw of SP 63.13330 at a position, in N/m.
fn stirrup_intensity(beam: &BeamModel, x: f64) -> f64 {
    let Some(stirrups) = beam.stirrups.iter().find(|stirrups| stirrups.over.contains(x)) else {
        return 0.0;
    };
    Code::Sp63.rules().stirrup_strength(&stirrups.steel) * stirrups.area / stirrups.spacing
}

/// The end of the inclined section from `start` whose resistance exceeds the shear by the least.
fn least_reserve(
    forces: &ShearSpanForces,
    start: f64,
    web_up_to: impl Fn(f64) -> InclinedSections,
) -> Option<ForcesAtX> {
    let uncracked_length = forces.distance_from_foot(start);
    let is_cracked = |point: &ForcesAtX| forces.distance_from_foot(point.x) > uncracked_length;
    let critical = web_up_to(start)
        .critical_projections()
        .map(|projection| forces.at(uncracked_length + projection));
    let candidates = forces.points.iter().copied().filter(is_cracked).chain(critical);
    let reserve = |point: &ForcesAtX| {
        let resistance = web_up_to(point.x).resistance((point.x - start).abs());
        // Of equal reserves, the one nearest the peak is taken.
        let tie_break = 1e-3 * (point.x - forces.peak().x).abs();
        resistance - point.shear.abs() + tie_break
    };
    candidates.min_by(|a, b| reserve(a).total_cmp(&reserve(b)))
}

/// Where the principal tension inside the uncracked length is greatest, if it reaches the strength.
fn web_shear(
    service: &Section,
    forces: &ShearSpanForces,
    uncracked_length: f64,
) -> Option<WebPoint> {
    let mut greatest_tension = service.concrete.tensile_strength;
    let mut worst = None;
    for position in 0..WEB_POSITIONS {
        let ForcesAtX { x, moment, shear } =
            forces.at(uncracked_length * f64::from(position) / f64::from(WEB_POSITIONS));
        let state = service.sheared(moment, true)?;
        let stresses = state.shear_stresses()?;
        for level in 1..WEB_LEVELS {
            let depth = service.height() * f64::from(level) / f64::from(WEB_LEVELS);
            let z = service.level_at(depth, forces.bending());
            let tension = principal_tension(shear * stresses.at(z), state.normal_stress(z), 0.0);
            if tension >= greatest_tension {
                greatest_tension = tension;
                worst = Some(WebPoint { x, depth });
            }
        }
    }
    worst
}

/// The greater principal stress of a plane state, by Mohr's circle.
fn principal_tension(tau: f64, sigma_x: f64, sigma_y: f64) -> f64 {
    (sigma_x + sigma_y) / 2.0 + ((sigma_x - sigma_y) / 2.0).hypot(tau)
}
