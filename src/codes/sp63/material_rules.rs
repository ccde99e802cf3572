//! What SP 63 says of its materials.

use super::{Sp63, concrete, steel};
use crate::codes::SteelClass;
use crate::codes::{
    Compression, CompressionDiagrams, ConcreteClass, ConcreteFactors, DerivedProperties,
    MaterialRules, NamedSteel, Tension,
};
use crate::section::Stiffening;

impl MaterialRules for Sp63 {
    fn concrete_names(&self) -> Vec<&'static str> {
        concrete::class_names().collect()
    }

    fn concrete_class(&self, name: &str) -> Option<ConcreteClass> {
        concrete::class(name)
    }

    fn concrete_factors(&self) -> Option<ConcreteFactors> {
        None
    }

    fn concrete_below_class(&self, class: ConcreteClass, measured: f64) -> ConcreteClass {
        class.lowered_in_proportion(measured)
    }

    fn derived_properties(&self, strength: f64) -> DerivedProperties {
        concrete::derived_properties(strength)
    }

    fn usual_compression(&self) -> CompressionDiagrams {
        CompressionDiagrams::both(Compression::Trilinear)
    }

    fn usual_tension(&self) -> Option<Tension> {
        None
    }

    fn karpenko_peak_strain(&self, class: &ConcreteClass, modulus: f64) -> Option<f64> {
        concrete::karpenko_peak_strain(&class.name, modulus)
    }

    fn steel_names(&self) -> Vec<&'static str> {
        steel::class_names().collect()
    }

    fn steel_class(&self, name: &str, _partial_factor: Option<f64>) -> Option<NamedSteel> {
        steel::class(name).map(|class| NamedSteel { name: class.name.into(), class })
    }

    fn usual_stiffening(&self) -> Stiffening {
        Stiffening::Psi
    }

    fn stirrup_strength(&self, steel: &SteelClass) -> f64 {
        steel.stirrup_strength()
    }
}
