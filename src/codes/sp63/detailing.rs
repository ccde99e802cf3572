//! Flange widths (8.1.11), the stress block (8.1.6), and the detailing of 10.3. Nearly all of it
//! rests on memory of the standard.

use super::{Sp63, clause};
use crate::codes::Unit::{Kilonewton, Megapascal, Millimetre, Ratio, SquareMillimetre};
use crate::codes::{
    Anchorage, AnchoredBar, Basis, DetailingRule, DetailingRules, FlangeSide, MPA, MaterialRules,
    SteelClass, Step, StirrupLimits, StressBlock, Web, Working,
};
use crate::section::Bending;

/// Sizes that differ by less than this, in m, are equal.
const ROUNDING: f64 = 1e-9;

impl DetailingRules for Sp63 {
    fn detailing_clause(&self, rule: DetailingRule, _is_slab: bool) -> Basis {
        match rule {
            DetailingRule::LeastSteel => clause("10.3.6"),
            DetailingRule::GreatestSteel => Basis::HouseRule,
            DetailingRule::BarFit => clause("10.3.5"),
            DetailingRule::BarSpacing => clause("10.3.8"),
            DetailingRule::LeastStirrups => clause("10.3.13"),
            DetailingRule::SteelIntoSupports => clause("10.3.10"),
            DetailingRule::Anchorage => clause("10.3.25"),
        }
    }

    /// ξR (8.1).
    fn stress_block(&self, web: &Web, steel: &SteelClass) -> StressBlock {
        let deepest = 0.8 / (1.0 + steel.design_strength / (700.0 * MPA));
        StressBlock { stress: web.design_strength, deepest }
    }

    fn effective_outstand(&self, side: &FlangeSide) -> f64 {
        let is_thin = side.thickness < 0.1 * side.height - ROUNDING;
        let by_thickness = if is_thin { 6.0 * side.thickness } else { f64::INFINITY };
        (side.span / 6.0).min(side.available).min(by_thickness)
    }

    fn clear_gap(&self, diameter: f64, face: Bending) -> f64 {
        diameter.max(if face == Bending::Hogging { 0.03 } else { 0.025 })
    }

    /// The longest inclined section of 8.1.35.
    fn slab_shift(&self) -> f64 {
        2.0
    }

    fn least_steel(&self, web: &Web, _yield_strength: f64, working: &mut Working) -> f64 {
        let area = 0.001 * web.width * web.depth;
        working.add(|| {
            [
                Step::given("b", web.width, Millimetre, Basis::Model),
                Step::given("h0", web.depth, Millimetre, Basis::Model),
                Step::worked("As,min", "0.001·{b}·{h0}", area, SquareMillimetre, clause("10.3.6")),
            ]
        });
        area
    }

    fn widest_slab_spacing(&self, height: f64, is_at_peak: bool, working: &mut Working) -> f64 {
        let (formula, spacing) = if !is_at_peak {
            (None, 0.4)
        } else if height <= 0.15 + ROUNDING {
            (None, 0.2)
        } else {
            (Some("min(1.5·{h}, 400)"), (1.5 * height).min(0.4))
        };
        working.add(|| {
            [
                Step::given("h", height, Millimetre, Basis::Model),
                Step { formula, ..Step::given("smax", spacing, Millimetre, clause("10.3.8")) },
            ]
        });
        spacing
    }

    fn widest_beam_spacing(&self) -> Option<f64> {
        Some(0.4)
    }

    fn fewest_bars(&self, web_width: f64) -> usize {
        if web_width > 0.15 + ROUNDING { 2 } else { 1 }
    }

    /// The concrete alone carries Qb,min = 0.5 Rbt b h0, and stirrups count in full from 0.25 Rbt b
    /// (8.1.33).
    #[rustfmt::skip]
    fn stirrup_limits(&self, web: &Web, steel: &SteelClass, shear: f64, working: &mut Working) -> StirrupLimits {
        let r_bt_b = web.design_tensile_strength * web.width;
        let q_b_min = 0.5 * r_bt_b * web.depth;
        let (formula, widest_spacing) = match shear > q_b_min {
            true => ("min(0.5·{h0}, 300)", (0.5 * web.depth).min(0.3)),
            false => ("min(0.75·{h0}, 500)", (0.75 * web.depth).min(0.5)),
        };
        working.add(|| [
            Step::given("Q", shear, Kilonewton, Basis::Analysis),
            Step::given("b", web.width, Millimetre, Basis::Model),
            Step::given("h0", web.depth, Millimetre, Basis::Model),
            Step::given("Rbt", web.design_tensile_strength, Megapascal, Basis::Model),
            Step::worked("Qb,min", "0.5·{Rbt}·{b}·{h0}", q_b_min, Kilonewton, clause("8.1.33")),
            Step::worked("sw,max", formula, widest_spacing, Millimetre, clause("10.3.13")),
        ]);
        StirrupLimits {
            least_amount: 0.0,
            counted_amount: 0.25 * r_bt_b / self.stirrup_strength(steel),
            widest_spacing,
            widest_legs: f64::INFINITY,
            least_diameter: 0.006,
        }
    }

    fn share_into_supports(&self, is_slab: bool) -> f64 {
        if is_slab { 1.0 / 3.0 } else { 0.5 }
    }

    fn end_restraint(&self) -> f64 {
        0.0
    }

    /// 10.3.24 and 10.3.25. Bars that are not known to be hot-rolled count as cold-worked.
    #[rustfmt::skip]
    fn anchorage(&self, bar: &AnchoredBar, working: &mut Working) -> Anchorage {
        let eta_1 = if bar.steel.is_plain { 1.5 } else if bar.steel.is_ductile { 2.5 } else { 2.0 };
        let eta_2 = if bar.diameter > 0.032 + ROUNDING { 0.9 } else { 1.0 };
        let r_bond = eta_1 * eta_2 * bar.design_tensile_strength;
        let basic = bar.diameter * bar.steel.design_strength / (4.0 * r_bond);
        let least = (0.3 * basic).max(15.0 * bar.diameter).max(0.2);
        working.add(|| [
            Step::given("ds", bar.diameter, Millimetre, Basis::Model),
            Step::given("Rs", bar.steel.design_strength, Megapascal, Basis::Model),
            Step::given("Rbt", bar.design_tensile_strength, Megapascal, Basis::Model),
            Step::given("η1", eta_1, Ratio, clause("10.3.24")),
            Step::given("η2", eta_2, Ratio, clause("10.3.24")),
            Step::worked("Rbond", "{η1}·{η2}·{Rbt}", r_bond, Megapascal, clause("10.3.24")),
            Step::worked("lb", "{ds}·{Rs}/(4·{Rbond})", basic, Millimetre, clause("10.3.24")),
            Step::worked("lmin", "max(0.3·{lb}, 15·{ds}, 200)", least, Millimetre, clause("10.3.25")),
        ]);
        Anchorage { basic, least }
    }

    fn bar_sign(&self) -> char {
        'Ø'
    }
}
