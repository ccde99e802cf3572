//! EN 1992-1-1:2004, with its recommended values.

mod combinations;
pub(super) mod cracks;
mod detailing;
mod material_rules;
pub(crate) mod materials;
pub(crate) mod prestress;
pub(super) mod redistribution;
pub(super) mod shear;
pub(super) mod time;
pub(super) mod torsion;

use super::{
    Basis, Clauses, Code, ConcreteStrains, CrackLoads, CrackWidth, CrackedFace, DesignCode,
    Exposure, Hinge, HingeRules, IdealConcrete, LoadedWeb, ServiceConcrete, ShearUse, StirrupFault,
    Stirrups, Symbols, TorsionGap, Tube, TwistedPlace, Web, Working,
};
use crate::basics::Position;
use crate::section::{Bending, Plane};

pub(super) struct En1992;

const fn clause(number: &'static str) -> Basis {
    Basis::Clause(Code::En1992, number)
}

const CLAUSES: Clauses = Clauses {
    bending: clause("6.1"),
    shear: clause("6.2"),
    curtailment: clause("9.2.1.3"),
    redistribution: clause("5.5"),
    torsion: clause("6.3.2"),
    cracking: clause("7.1"),
    crack_width: clause("7.3.1"),
    creep: clause("3.1.4"),
    curvature: clause("7.4.3"),
    deflection: clause("7.4.1"),
    from_memory: &[
        "5.10.9",
        "6.2.2(2)",
        "6.2.2(3)",
        "6.8.2",
        "table 6.2",
        "7.2(3)",
        "7.2(5)",
        "table 7.1N",
        "5.6.3",
        "9.3.1.2",
        "6.2.1(8)",
        "7.4.1",
    ],
};

const SYMBOLS: Symbols = Symbols {
    concrete_design_strength: "fcd",
    steel_design_strength: "fyd",
    effective_depth: "d",
    compression_depth: "xu",
    compressed_area: "Acc",
    concrete_index: "c",
    force_letter: "F",
    design_moment: "MEd",
    moment_resistance: "MRd",
    cracking_moment: "Mcr",
    uncracked_modulus: "Ec,eff",
    cracked_modulus: "Ec,eff",
    allowed_crack_width: "wmax",
};

impl DesignCode for En1992 {
    fn clauses(&self) -> &'static Clauses {
        &CLAUSES
    }

    fn symbols(&self) -> &'static Symbols {
        &SYMBOLS
    }

    fn creep(&self, exposure: &Exposure) -> f64 {
        time::creep(exposure)
    }

    fn shrinkage(&self, exposure: &Exposure) -> f64 {
        time::shrinkage(exposure)
    }

    fn sustained_strains(&self, _humidity: f64) -> Option<ConcreteStrains> {
        None
    }

    fn cracking_plasticity(&self) -> f64 {
        1.0
    }

    /// Linear, with the effective modulus Ecm/(1 + φ) (7.20).
    fn ideal_concrete(&self, concrete: &ServiceConcrete) -> IdealConcrete {
        let stretch = 1.0 + concrete.creep.map_or(0.0, |creep| creep.coefficient);
        let ec_eff = concrete.modulus / stretch;
        IdealConcrete {
            uncracked_modulus: ec_eff,
            knee_strain: concrete.strength / ec_eff,
            crushing_strain: stretch * concrete.crushing_strain,
        }
    }

    /// 7.4.1(4).
    fn deflection_divisor(&self, _span: f64) -> f64 {
        250.0
    }

    fn shear(&self, beam: &LoadedWeb, at: Position, working: &mut Working) -> Option<ShearUse> {
        shear::check(beam, at, working)
    }

    fn is_cracked_by_shear(&self, beam: &LoadedWeb, at: Position) -> bool {
        shear::has_cracked(beam, at)
    }

    /// The factor k allows for it.
    fn size_effect(&self, _web: &Web) -> Option<f64> {
        None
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

    fn hinge_rules(&self, hinge: &Hinge, working: &mut Working) -> HingeRules {
        redistribution::rules(hinge, working)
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

    fn crack_spacing(&self, face: &CrackedFace, _moment: f64, plane: Plane) -> f64 {
        cracks::tension_zone(face, plane, &mut Working::skipped()).greatest_spacing()
    }

    fn crack_width(
        &self,
        face: &CrackedFace,
        loads: CrackLoads,
        working: &mut Working,
    ) -> Option<CrackWidth> {
        cracks::width(face, loads, working)
    }

    /// Table 7.1N, for reinforced members in any exposure but X0 and XC1.
    fn allowed_crack_width(&self, _bar_strength: f64, _is_brief: bool) -> f64 {
        0.3e-3
    }
}
