//! The concrete that a code's formulas for curvature and crack width take.

/// The creep of a concrete under sustained load.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Creep {
    /// φ.
    pub coefficient: f64,
    /// In percent.
    pub humidity: f64,
}

/// A concrete in service, in Pa.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ServiceConcrete {
    pub strength: f64,
    pub modulus: f64,
    /// In the short term.
    pub crushing_strain: f64,
    /// `None` in the short term.
    pub creep: Option<Creep>,
}

/// That concrete as the formulas idealise it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct IdealConcrete {
    /// Of the uncracked section, in Pa.
    pub uncracked_modulus: f64,
    /// In the cracked section the stress rises straight to the strength at this strain, then stays.
    pub knee_strain: f64,
    pub crushing_strain: f64,
}
