//! What the codes need to know of concrete under sustained load.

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
