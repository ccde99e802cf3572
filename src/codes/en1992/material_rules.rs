//! What Eurocode 2 says of its materials.

use super::{En1992, materials};
use crate::codes::MPA;
use crate::codes::{
    ClassOrigin, Compression, CompressionDiagrams, ConcreteClass, ConcreteFactors, Edition,
    MaterialRules, NamedClass, SteelClass, Tension,
};
use crate::section::Stiffening;

impl MaterialRules for En1992 {
    fn concrete_names(&self) -> Vec<&'static str> {
        materials::CONCRETES.to_vec()
    }

    fn concrete_class(&self, name: &str) -> Option<NamedClass<ConcreteClass>> {
        materials::concrete_class(name)
    }

    fn concrete_factors(&self) -> Option<ConcreteFactors> {
        Some(materials::USUAL_FACTORS)
    }

    fn concrete_at(&self, fcm: f64) -> ConcreteClass {
        materials::concrete_at(fcm)
    }

    fn working_factor(&self) -> Option<f64> {
        None
    }

    /// 3.1.5 for structural analysis, and 3.1.7 for the design of sections.
    fn usual_compression(&self) -> CompressionDiagrams {
        CompressionDiagrams { service: Compression::Sargin, design: Compression::Parabola }
    }

    fn usual_tension(&self) -> Option<Tension> {
        Some(Tension::Linear)
    }

    fn karpenko_peak_strain(&self, _class: &ConcreteClass, _modulus: f64) -> Option<f64> {
        None
    }

    fn steel_names(&self) -> Vec<&'static str> {
        [materials::USUAL_BARS.as_slice(), &materials::PRESTRESSING_STEELS].concat()
    }

    fn steel_class(&self, name: &str, _edition: Edition) -> Option<NamedClass<SteelClass>> {
        let values = materials::steel_class(name)?;
        Some(NamedClass { name: name.into(), origin: ClassOrigin::Code, values })
    }

    /// 7.4.3, with β for a single short-term loading.
    fn usual_stiffening(&self) -> Stiffening {
        Stiffening::Zeta { beta: 1.0 }
    }

    fn stirrup_strength(&self, steel: &SteelClass) -> f64 {
        // The rules hold up to fyk = 600 MPa (3.2.2(3)).
        let usable = (600.0 * MPA / steel.strength).min(1.0);
        steel.given_stirrup_strength.unwrap_or(usable * steel.design_strength)
    }
}
