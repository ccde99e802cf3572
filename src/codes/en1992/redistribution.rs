//! How far moments may be redistributed (5.5 and 5.6.3).

use super::clause;
use crate::codes::Unit::{Metre, Ratio};
use crate::codes::{Basis, Hinge, HingeRules, MPA, Step, Working};

pub(crate) fn rules(hinge: &Hinge, working: &mut Working) -> HingeRules {
    let is_high_strength = hinge.characteristic_strength > 50.0 * MPA;
    // k1 or k3, k2 or k4, and k5 or k6 of 5.5(4).
    let k1 = if is_high_strength { 0.54 } else { 0.44 };
    let k2 = 1.25 * (0.6 + 0.0014 / hinge.crushing_strain);
    let k5 = if hinge.has_ductile_bars { 0.7 } else { 0.8 };
    // All the rotation of a brittle section would be in one crack.
    let least_delta =
        if hinge.is_brittle { 1.0 } else { (k1 + k2 * hinge.depth_ratio).max(k5).min(1.0) };
    let deepest = if is_high_strength { 0.35 } else { 0.45 };
    let can_turn = hinge.has_ductile_bars && !hinge.is_brittle && hinge.depth_ratio <= deepest;
    let longest_hinge = (1.2 * hinge.height).min(plastic_rotation(hinge) / hinge.plastic_curvature);

    let basis = clause("5.5(4)");
    working.add(|| {
        [
            Step::given("xu/d", hinge.depth_ratio, Ratio, Basis::Analysis),
            Step::given("εcu2", hinge.crushing_strain, Ratio, Basis::Model),
            Step::given("k1", k1, Ratio, basis),
            Step::worked("k2", "1.25·(0.6 + 0.0014/{εcu2})", k2, Ratio, basis),
            Step::given("k5", k5, Ratio, basis),
            match hinge.is_brittle {
                true => Step::given("δmin", least_delta, Ratio, Basis::BrittleSection),
                false => Step::worked(
                    "δmin",
                    "min(max({k1} + {k2}·{xu/d}, {k5}), 1)",
                    least_delta,
                    Ratio,
                    clause("(5.10)"),
                ),
            },
            Step::given("lpl,max", longest_hinge, Metre, clause("5.6.3")),
        ]
    });
    HingeRules { least_delta, can_turn, longest_hinge }
}

/// θpl in rad: a lower envelope of figure 5.6N.
fn plastic_rotation(hinge: &Hinge) -> f64 {
    let beyond = ((hinge.depth_ratio - 0.30) / (0.45 - 0.30)).clamp(0.0, 1.0);
    (0.008 - 0.003 * beyond) * (hinge.crushing_strain / 0.0035).min(1.0).powi(2)
}
