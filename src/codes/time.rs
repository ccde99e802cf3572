//! What the codes need to know, and what they say, of concrete under sustained load.

use super::ConcreteStrains;

/// What creep and shrinkage depend on.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Exposure {
    /// In service, in Pa: Rb,ser or fcm.
    pub strength: f64,
    /// fck, in Pa.
    pub characteristic_strength: f64,
    /// In percent.
    pub humidity: f64,
    /// In days.
    pub loading_age: f64,
    /// h0 = 2 Ac/u, in m.
    pub notional_size: f64,
}

/// What sustained load does to concrete besides creep.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Sustained {
    /// The factor on the strengths in compression and in tension.
    pub strength_factor: f64,
    /// The strains of the long-term diagrams, if the code defines any.
    pub strains: Option<ConcreteStrains>,
}
