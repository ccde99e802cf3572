//! Shear with vertical stirrups (6.2), and the shift of the moment diagram (9.2.1.3). Forces are
//! magnitudes in N.

mod concrete;
mod design_shear;
mod shift;
mod truss;
mod uncracked;
mod web;

pub(super) use concrete::concrete_at;
pub(crate) use concrete::without_stirrups;
pub(super) use design_shear::{DesignShear, design_shear};
pub(super) use shift::shift;
pub(crate) use truss::truss;
pub(super) use truss::{FLATTEST, STEEPEST, Truss, fault, least_ratio};
pub(super) use web::{alpha_cw, fctd, nu};

use super::clause;
use crate::basics::Position;
use crate::codes::Unit::Ratio;
use crate::codes::shear::ratio;
use crate::codes::{LoadedWeb, ShearUse, Step, Working};
use concrete::concrete_in_shear;
use truss::{best_truss, stirrup_steps};

/// A shear against one resistance.
#[derive(Clone, Copy)]
struct ShearLimit {
    demand: f64,
    resistance: f64,
}

impl ShearLimit {
    fn utilisation(self) -> f64 {
        ratio(self.demand, self.resistance)
    }

    fn or_worse(self, other: Self) -> Self {
        if other.utilisation() > self.utilisation() || self.resistance == 0.0 && self.demand == 0.0
        {
            other
        } else {
            self
        }
    }
}

/// Past VRd,c the web has cracked, and its truss needs a tie (6.2.3(7)).
pub(super) fn has_cracked(beam: &LoadedWeb, at: Position) -> bool {
    let plain = LoadedWeb { stirrups: &[], ..*beam };
    check(&plain, at, &mut Working::skipped()).is_some_and(|shear| shear.utilisation() > 1.0)
}

/// The better of the concrete alone and the truss. They are never added.
pub(super) fn check(beam: &LoadedWeb, at: Position, working: &mut Working) -> Option<ShearUse> {
    let station = beam.solution.at(at);
    let bending = beam.stretched_face(&station, at);
    let web = &beam.web_towards(at, bending)?;
    let shear = design_shear(beam, at, &station, web.depth);
    let concrete = concrete_in_shear(beam, at, bending, web);
    working.add(|| beam.tendon_steps(at, clause("6.2.2(3)")));
    working.add(|| shear.steps());
    working.add(|| concrete.steps(web));
    let mut governing = ShearLimit { demand: shear.v_ed, resistance: concrete.v_rd_c }
        .or_worse(ShearLimit { demand: shear.v_face, resistance: concrete.v_crush });

    let stirrups = beam.stirrups_at(at);
    let stirrup_fault = stirrups.and_then(|stirrups| fault(web, stirrups));
    working.add(|| stirrups.map(|stirrups| stirrup_steps(web, stirrups)).unwrap_or_default());
    let counted = stirrups.filter(|_| stirrup_fault.is_none());
    if let Some(stirrups) = counted {
        let truss = best_truss(web, stirrups, shear);
        working.add(|| truss.steps(web));
        let by_truss = ShearLimit { demand: shear.v_ed, resistance: truss.v_rd_s }
            .or_worse(ShearLimit { demand: shear.v_face, resistance: truss.v_rd_max });
        let is_stronger = by_truss.resistance > governing.resistance;
        if by_truss.utilisation() < governing.utilisation() || shear.v_face == 0.0 && is_stronger {
            governing = by_truss;
        }
    }
    let formula = match counted {
        Some(_) => {
            "min(max({VEd}/{VRd,c}, {VEd,face}/{VRd,c,max}), max({VEd}/{VRd,s}, {VEd,face}/{VRd,max}))"
        }
        None => "max({VEd}/{VRd,c}, {VEd,face}/{VRd,c,max})",
    };
    working.add(|| [Step::worked("η", formula, governing.utilisation(), Ratio, clause("6.2.1"))]);
    Some(ShearUse {
        demand: governing.demand,
        resistance: governing.resistance,
        has_stirrups_that_count: counted.is_some(),
        stirrup_fault,
        inclined: None,
    })
}
