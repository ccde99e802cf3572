//! What every design code must answer.

use super::{
    Basis, CrackWidth, CrackedFace, Exposure, MaterialRules, SteelClass, Sustained, Web, Working,
};
use crate::section::Plane;

/// The rules of one standard. A method that takes a [`Working`] writes its steps there.
pub(crate) trait DesignCode: MaterialRules + Sync {
    /// The final creep coefficient φ.
    fn creep(&self, exposure: &Exposure) -> f64;

    /// The final shrinkage strain.
    fn shrinkage(&self, exposure: &Exposure) -> f64;

    /// What sustained load does to concrete besides creep, at a humidity in percent.
    fn sustained(&self, humidity: f64) -> Sustained;

    /// The clause that sets the strength in bending.
    fn bending_clause(&self) -> Basis;

    /// The clauses that set the resistance in shear.
    fn shear_clause(&self) -> Basis;

    /// The design strength of a steel in stirrups, in Pa.
    fn stirrup_strength(&self, steel: &SteelClass) -> f64;

    /// The resistance in N of a web that carries `shear`.
    fn shear_resistance(&self, web: &Web, shear: f64, working: &mut Working) -> f64;

    /// The clause that limits the width of cracks.
    fn crack_width_clause(&self) -> Basis;

    /// The spacing in m of cracks at which the strain is `plane`, if bars of known diameter control them.
    fn crack_spacing(&self, face: &CrackedFace, plane: Plane) -> Option<f64>;

    /// The width of the cracks under a moment. `total_moment` is with the short-term loads on top.
    /// `None` without bars of known diameter, or if the cracked section cannot carry the moment.
    fn crack_width(
        &self,
        face: &CrackedFace,
        moment: f64,
        total_moment: Option<f64>,
        working: &mut Working,
    ) -> Option<CrackWidth>;

    /// The width in m that cracks may have, open briefly or for long, beside bars of a strength in Pa.
    fn allowed_crack_width(&self, bar_strength: f64, is_brief: bool) -> f64;
}
