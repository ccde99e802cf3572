//! A section that may have to turn as a plastic hinge, as the rule for redistribution sees it.

/// A section at its strain limit, in one sign of bending.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Hinge {
    /// xu/d.
    pub depth_ratio: f64,
    /// h, in m.
    pub height: f64,
    /// fck, in Pa.
    pub characteristic_strength: f64,
    /// εcu2.
    pub crushing_strain: f64,
    /// κu - κy, in 1/m; zero if the bars do not yield.
    pub plastic_curvature: f64,
    pub has_ductile_bars: bool,
    /// Whether it fails as it cracks, in service.
    pub is_brittle: bool,
}

/// How far a hinge may be relied on.
#[derive(Debug, Clone, Copy)]
pub(crate) struct HingeRules {
    /// δmin: the least share of the elastic moment that it must carry without a check of rotation.
    pub least_delta: f64,
    /// Whether its strain limit serves as that check, given a hinge no longer than the longest.
    pub can_turn: bool,
    /// In m.
    pub longest_hinge: f64,
}
