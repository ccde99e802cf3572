//! What Eurocode 2 says of its materials.

use super::{En1992, materials};
use crate::codes::SteelClass;
use crate::codes::{
    Compression, CompressionDiagrams, ConcreteClass, ConcreteFactors, DerivedProperties,
    MaterialRules, NamedSteel, Tension,
};
use crate::section::Stiffening;

impl MaterialRules for En1992 {
    fn concrete_names(&self) -> Vec<&'static str> {
        materials::CONCRETES.to_vec()
    }

    fn concrete_class(&self, name: &str) -> Option<ConcreteClass> {
        materials::concrete_class(name)
    }

    fn concrete_factors(&self) -> Option<ConcreteFactors> {
        Some(materials::USUAL_FACTORS)
    }

    fn concrete_below_class(&self, class: ConcreteClass, measured: f64) -> ConcreteClass {
        class.lowered_in_proportion(measured)
    }

    fn derived_properties(&self, fcm: f64) -> DerivedProperties {
        DerivedProperties {
            modulus: materials::modulus(fcm),
            tensile_strength: materials::tensile_strength(fcm),
        }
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

    fn steel_class(&self, name: &str, partial_factor: Option<f64>) -> Option<NamedSteel> {
        let class =
            materials::steel_class(name, partial_factor.unwrap_or(materials::STEEL_FACTOR))?;
        Some(NamedSteel { name: name.into(), class })
    }

    /// 7.4.3, with β for a single short-term loading.
    fn usual_stiffening(&self) -> Stiffening {
        Stiffening::Zeta { beta: 1.0 }
    }

    fn stirrup_strength(&self, steel: &SteelClass) -> f64 {
        steel.design_strength
    }
}
