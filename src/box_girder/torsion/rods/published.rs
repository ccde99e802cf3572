//! The calculation of Melnyk (2012) for one bar, step by step.
//!
//! Its sums are kept as printed, with their wrong lever and sign, which about double the twist.
//! Its typing faults are not kept.

use super::solution::Rods;
use crate::box_girder::torsion::{BlockResponse, Dowel};

/// The edge forces are summed in this many steps from mid-block to the crack.
const STEPS: u32 = 100;
/// The dowel's compliance is frozen at this force, in N.
const FROZEN_FORCE: f64 = 1e3;

/// The steps of the calculation, each with its printed symbol. Units are rad, m and N.
#[derive(Debug, Clone, Copy)]
pub(crate) struct PublishedChain {
    /// φs: the twist that the edge force S takes back from the top flange.
    pub relief_by_force: f64,
    /// φm: the twist that the edge moment m takes back.
    pub relief_by_moment: f64,
    /// φtot: the twist at a crack against mid-block, with the bar cut.
    pub twist: f64,
    /// dMt: the slip with the bar cut.
    pub slip: f64,
    /// dQed: the slip for a unit dowel force.
    pub unit_slip: f64,
    /// Q.
    pub dowel_force: f64,
    /// Smax.
    pub tearing_force: f64,
    /// The twist over one spacing, under the torque Mv that is left to the ligament.
    twist_with_dowel: f64,
}

/// φs and φm under a unit torque.
struct TwistRelief {
    by_force: f64,
    by_moment: f64,
}

impl PublishedChain {
    /// `modulus` is that of the concrete, and `lever` is Zs, from the ligament's centre to the bar.
    pub(crate) fn new(rods: &Rods, dowel: &Dowel, modulus: f64, lever: f64, torque: f64) -> Self {
        let relief = TwistRelief::new(rods);
        let free_twist = rods.spacing / (2.0 * rods.flange_stiffness);
        let unit_twist = free_twist - relief.by_force - relief.by_moment;
        let slip = 2.0 * unit_twist * lever * torque;
        let unit_slip = 2.0 * unit_twist * lever * lever;
        let frozen_compliance = dowel.slip(modulus, FROZEN_FORCE) / FROZEN_FORCE;
        let dowel_force = 0.5 * slip / (unit_slip + frozen_compliance);
        let ligament_torque = torque - dowel_force * lever;
        Self {
            relief_by_force: relief.by_force * torque,
            relief_by_moment: relief.by_moment * torque,
            twist: unit_twist * torque,
            slip,
            unit_slip,
            dowel_force,
            tearing_force: rods.edge_force(0.0).tearing * ligament_torque,
            twist_with_dowel: 2.0 * unit_twist * ligament_torque,
        }
    }

    pub(crate) fn response(&self) -> BlockResponse {
        BlockResponse { twist: self.twist_with_dowel, forces: vec![[self.dowel_force, 0.0]] }
    }
}

impl TwistRelief {
    /// φs = Σ (S(xi) + S(xi-1)) c xi dx/GJ and φm = Σ 2 m(xi) xi dx/GJ.
    fn new(rods: &Rods) -> Self {
        let dx = rods.spacing / f64::from(2 * STEPS);
        let mut relief = Self { by_force: 0.0, by_moment: 0.0 };
        let mut previous_force = 0.0;
        for step in 0..STEPS {
            let x = rods.spacing / 2.0 - (f64::from(step) + 0.5) * dx;
            let edge = rods.edge_force(x);
            let weight = dx * x / rods.flange_stiffness;
            relief.by_force += weight * ((edge.tearing + previous_force) * rods.flange_half_width);
            relief.by_moment += weight * (2.0 * edge.moment);
            previous_force = edge.tearing;
        }
        relief
    }
}
