//! What every design code must answer.

use super::combinations::CombinationRules;
use super::{
    Clauses, ConcreteStrains, CrackLoads, CrackWidth, CrackedFace, DetailingRules, Exposure, Hinge,
    HingeRules, IdealConcrete, LoadedWeb, MaterialRules, PrestressRules, ServiceConcrete, ShearUse,
    StirrupFault, Stirrups, Symbols, TorsionGap, Tube, TwistedPlace, Web, Working,
};
use crate::basics::Position;
use crate::section::{Bending, Plane};

/// The rules of one standard. A method that takes a [`Working`] writes its steps there.
pub(crate) trait DesignCode:
    MaterialRules + CombinationRules + DetailingRules + PrestressRules + Sync
{
    fn clauses(&self) -> &'static Clauses;

    fn symbols(&self) -> &'static Symbols;

    /// The final creep coefficient φ.
    fn creep(&self, exposure: &Exposure) -> f64;

    /// The final shrinkage strain.
    fn shrinkage(&self, exposure: &Exposure) -> f64;

    /// The strains of the long-term diagrams at a humidity in percent, if the code has such diagrams.
    fn sustained_strains(&self, humidity: f64) -> Option<ConcreteStrains>;

    /// The factor on the elastic cracking moment for the concrete's plasticity in tension.
    fn cracking_plasticity(&self) -> f64;

    /// A concrete as the formulas for curvature and crack width take it.
    fn ideal_concrete(&self, concrete: &ServiceConcrete) -> IdealConcrete;

    /// The span over the deflection that is allowed, for a span in m.
    fn deflection_divisor(&self, span: f64) -> f64;

    /// The check of shear at a position. `None` for a section without bars.
    fn shear(&self, beam: &LoadedWeb, at: Position, working: &mut Working) -> Option<ShearUse>;

    /// Whether the code takes the web as cracked by shear alone, even where bending leaves it whole.
    fn is_cracked_by_shear(&self, beam: &LoadedWeb, at: Position) -> bool;

    /// Eurocode 2's VRd,c in N, for a web so deep that this code overrates it without stirrups.
    fn size_effect(&self, web: &Web) -> Option<f64>;

    /// al in m: how far an inclined crack shifts the moment that the bars of a face must carry.
    /// It is at most [`LONGEST_SHIFT`](super::LONGEST_SHIFT) times the height.
    fn moment_shift(
        &self,
        beam: &LoadedWeb,
        at: Position,
        bending: Bending,
        working: &mut Working,
    ) -> Option<f64>;

    fn hinge_rules(&self, hinge: &Hinge, working: &mut Working) -> HingeRules;

    /// Why stirrups that may count in shear do not count against a torque.
    fn hoop_fault(&self, tube: &Tube, stirrups: &Stirrups) -> Option<StirrupFault>;

    /// The utilisation under a torque with its shear and moment.
    fn torsion(
        &self,
        beam: &LoadedWeb,
        place: &TwistedPlace,
        working: &mut Working,
    ) -> Result<f64, TorsionGap>;

    /// The spacing in m of the cracks that a moment opens, at which the strain is `plane`.
    fn crack_spacing(&self, face: &CrackedFace, moment: f64, plane: Plane) -> f64;

    /// The cracks of an open face. `None` if the cracked section cannot carry the moments.
    fn crack_width(
        &self,
        face: &CrackedFace,
        loads: CrackLoads,
        working: &mut Working,
    ) -> Option<CrackWidth>;

    /// The width in m that cracks may have, open briefly or for long, beside bars of a strength in Pa.
    fn allowed_crack_width(&self, bar_strength: f64, is_brief: bool) -> f64;
}
