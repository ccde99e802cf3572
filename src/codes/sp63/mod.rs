//! SP 63.13330, as of 2012 with amendment 1. Its steels are also given as of 2018.

mod combinations;
pub(crate) mod concrete;
mod concrete_classes;
mod cracks;
mod detailing;
mod material_rules;
pub(crate) mod prestress;
pub(crate) mod projection;
pub(super) mod shear;
pub(crate) mod steel;
mod torsion;

use super::en1992;
use super::{
    Basis, Clauses, Code, ConcreteStrains, CrackLoads, CrackWidth, CrackedFace, DesignCode,
    Exposure, Hinge, HingeRules, IdealConcrete, LoadedWeb, ServiceConcrete, ShearUse, StirrupFault,
    Stirrups, Symbols, TorsionGap, Tube, TwistedPlace, Web, Working,
};
use crate::basics::Position;
use crate::section::{Bending, Plane};

pub(super) struct Sp63;

const fn clause(number: &'static str) -> Basis {
    Basis::Clause(Code::Sp63, number)
}

const CLAUSES: Clauses = Clauses {
    bending: clause("8.1.24"),
    shear: clause("8.1.32-34"),
    curtailment: clause("8.1.35"),
    redistribution: Basis::Clause(Code::En1992, "5.5"),
    torsion: clause("8.1.37-42"),
    cracking: clause("8.2.11"),
    crack_width: clause("8.2.6"),
    creep: clause("table 6.12"),
    curvature: clause("8.2.23-30"),
    deflection: Basis::Sp20,
    from_memory: &[
        "8.1.35",
        "8.1.37",
        "8.1.37-42",
        "8.1.38",
        "8.1.40",
        "8.1.41",
        "8.1.42",
        "8.2.11",
        "10.3.5",
        "10.3.6",
        "10.3.8",
        "10.3.10",
        "10.3.13",
        "10.3.24",
        "10.3.25",
        "10.3.30",
        "9.1.1",
        "9.1.11",
        "9.3",
    ],
};

const SYMBOLS: Symbols = Symbols {
    concrete_design_strength: "Rb",
    steel_design_strength: "Rs",
    effective_depth: "h0",
    compression_depth: "x",
    compressed_area: "Ab",
    concrete_index: "b",
    force_letter: "N",
    design_moment: "M",
    moment_resistance: "Mult",
    cracking_moment: "Mcrc",
    uncracked_modulus: "Eb1",
    cracked_modulus: "Eb,red",
    allowed_crack_width: "acrc,ult",
};

/// From this effective depth on, in m, a third of the tests without stirrups failed below the code's
/// design resistance.
const DEEP_WEB: f64 = 0.6;

impl DesignCode for Sp63 {
    fn clauses(&self) -> &'static Clauses {
        &CLAUSES
    }

    fn symbols(&self) -> &'static Symbols {
        &SYMBOLS
    }

    fn creep(&self, exposure: &Exposure) -> f64 {
        concrete::creep(exposure.strength, exposure.humidity)
    }

    /// The code gives no shrinkage for deflections.
    fn shrinkage(&self, _exposure: &Exposure) -> f64 {
        0.0
    }

    fn sustained_strains(&self, humidity: f64) -> Option<ConcreteStrains> {
        Some(concrete::long_term(humidity))
    }

    fn cracking_plasticity(&self) -> f64 {
        cracks::PLASTICITY
    }

    /// Eb1 before cracking (8.2.26), and the bilinear diagram after it (8.2.28).
    fn ideal_concrete(&self, concrete: &ServiceConcrete) -> IdealConcrete {
        let e_b1 = concrete
            .creep
            .map_or(0.85 * concrete.modulus, |creep| concrete.modulus / (1.0 + creep.coefficient));
        let strains = concrete
            .creep
            .map_or(concrete::SHORT_TERM, |creep| concrete::long_term(creep.humidity))
            .compression;
        IdealConcrete {
            uncracked_modulus: e_b1,
            knee_strain: strains.knee,
            crushing_strain: strains.limit,
        }
    }

    /// The limits for appearance of SP 20.13330: 200 up to 6 m, 250 at 12 m and 300 from 24 m.
    fn deflection_divisor(&self, span: f64) -> f64 {
        match span {
            ..6.0 => 200.0,
            ..12.0 => 200.0 + 50.0 * (span - 6.0) / 6.0,
            ..24.0 => 250.0 + 50.0 * (span - 12.0) / 12.0,
            _ => 300.0,
        }
    }

    fn shear(&self, beam: &LoadedWeb, at: Position, working: &mut Working) -> Option<ShearUse> {
        shear::check(beam, at, working)
    }

    /// Qb is no cracking force, so it tells nothing of that.
    fn is_cracked_by_shear(&self, _beam: &LoadedWeb, _at: Position) -> bool {
        false
    }

    fn size_effect(&self, web: &Web) -> Option<f64> {
        (web.depth >= DEEP_WEB - 1e-9)
            .then(|| en1992::shear::without_stirrups(web, web.bar_area).v_rd_c)
    }

    fn moment_shift(
        &self,
        beam: &LoadedWeb,
        at: Position,
        bending: Bending,
        working: &mut Working,
    ) -> Option<f64> {
        shear::shift(beam, at, bending, working)
    }

    /// The code gives no figures, so Eurocode 2's serve.
    fn hinge_rules(&self, hinge: &Hinge, working: &mut Working) -> HingeRules {
        en1992::redistribution::rules(hinge, working)
    }

    fn hoop_fault(&self, tube: &Tube, stirrups: &Stirrups) -> Option<StirrupFault> {
        torsion::hoop_fault(tube, stirrups)
    }

    fn torsion(
        &self,
        beam: &LoadedWeb,
        place: &TwistedPlace,
        working: &mut Working,
    ) -> Result<f64, TorsionGap> {
        torsion::check(beam, place, working)
    }

    fn crack_spacing(&self, face: &CrackedFace, moment: f64, _plane: Plane) -> f64 {
        cracks::spacing(face, moment).l_s
    }

    fn crack_width(
        &self,
        face: &CrackedFace,
        loads: CrackLoads,
        working: &mut Working,
    ) -> Option<CrackWidth> {
        cracks::widths(face, loads, working)
    }

    fn allowed_crack_width(&self, bar_strength: f64, is_brief: bool) -> f64 {
        cracks::allowed_width(bar_strength, is_brief)
    }
}
