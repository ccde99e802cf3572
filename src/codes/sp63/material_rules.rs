//! What SP 63 says of its materials.

use super::{Sp63, concrete, concrete_classes, steel};
use crate::codes::{
    Compression, CompressionDiagrams, ConcreteClass, ConcreteFactors, Edition, MaterialRules,
    NamedClass, SteelClass, Tension,
};
use crate::section::Stiffening;

impl MaterialRules for Sp63 {
    fn concrete_names(&self) -> Vec<&'static str> {
        concrete_classes::NAMES.to_vec()
    }

    fn concrete_class(&self, name: &str) -> Option<NamedClass<ConcreteClass>> {
        concrete_classes::class(name)
    }

    fn concrete_factors(&self) -> Option<ConcreteFactors> {
        None
    }

    fn concrete_at(&self, rb_ser: f64) -> ConcreteClass {
        concrete_classes::at_strength(rb_ser)
    }

    /// 6.1.12: 1 with short-term loads among those that act, and 0.9 under sustained ones alone.
    fn working_factor(&self) -> Option<f64> {
        Some(1.0)
    }

    fn usual_compression(&self) -> CompressionDiagrams {
        CompressionDiagrams::both(Compression::Trilinear)
    }

    fn usual_tension(&self) -> Option<Tension> {
        None
    }

    fn karpenko_peak_strain(&self, class: &ConcreteClass, modulus: f64) -> Option<f64> {
        Some(concrete::karpenko_peak_strain(class.strength, modulus))
    }

    fn steel_names(&self) -> Vec<&'static str> {
        steel::class_names().collect()
    }

    fn steel_class(&self, name: &str, edition: Edition) -> Option<NamedClass<SteelClass>> {
        steel::class(name, edition)
    }

    fn usual_stiffening(&self) -> Stiffening {
        Stiffening::Psi
    }

    fn stirrup_strength(&self, steel: &SteelClass) -> f64 {
        steel.given_stirrup_strength.unwrap_or_else(|| steel::stirrup_strength(steel))
    }
}
