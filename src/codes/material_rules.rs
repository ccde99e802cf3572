//! What every design code must say of its materials.

use super::classes::{ConcreteClass, Edition, NamedClass, SteelClass};
use super::diagrams::{CompressionDiagrams, Tension};
use crate::section::Stiffening;

/// The factors that give a concrete's design strength, fcd = αcc fck/γc.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ConcreteFactors {
    pub alpha_cc: f64,
    pub gamma_c: f64,
}

/// The materials of one standard. Stresses are in Pa. The name of a class is asked for in Latin
/// capitals, without spaces or hyphens, and with a decimal point.
pub(crate) trait MaterialRules {
    /// The classes of concrete to list for a name that is not known.
    fn concrete_names(&self) -> Vec<&'static str>;

    /// A class of concrete, with the code's usual factors.
    fn concrete_class(&self, name: &str) -> Option<NamedClass<ConcreteClass>>;

    /// The usual factors on concrete, which a model may replace. `None` if the code tabulates its
    /// design strengths.
    fn concrete_factors(&self) -> Option<ConcreteFactors>;

    /// The values of a concrete from its strength in service, with the code's usual factors.
    fn concrete_at(&self, strength: f64) -> ConcreteClass;

    /// The usual factor for working conditions on the design strengths of concrete, γb1, which a
    /// model may replace. `None` if the code has none.
    fn working_factor(&self) -> Option<f64>;

    /// The diagrams in compression of the code's classes, unless a model names another.
    fn usual_compression(&self) -> CompressionDiagrams;

    /// The diagram in tension, unless a model names another. `None` if it takes the shape of the
    /// one in compression.
    fn usual_tension(&self) -> Option<Tension>;

    /// The strain at the peak of Karpenko's curve, if the code gives one for its classes.
    fn karpenko_peak_strain(&self, class: &ConcreteClass, modulus: f64) -> Option<f64>;

    /// The classes of steel to list for a name that is not known.
    fn steel_names(&self) -> Vec<&'static str>;

    /// A class of steel, with the code's usual factor.
    fn steel_class(&self, name: &str, edition: Edition) -> Option<NamedClass<SteelClass>>;

    /// The design strength of a steel in stirrups: the given one, or else the code's Rsw or fywd.
    fn stirrup_strength(&self, steel: &SteelClass) -> f64;

    /// How the concrete between cracks is allowed for, unless a model says otherwise.
    fn usual_stiffening(&self) -> Stiffening;
}
