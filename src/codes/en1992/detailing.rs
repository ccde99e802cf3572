//! Flange widths (5.3.2.1), the stress block (3.1.7), and the detailing of chapters 8 and 9.

use super::{En1992, clause};
use crate::codes::Unit::{
    Megapascal, Millimetre, Ratio, SquareMillimetre, SquareMillimetrePerMetre,
};
use crate::codes::{
    Anchorage, AnchoredBar, Basis, DetailingRule, DetailingRules, FlangeSide, MPA, SteelClass,
    Step, StirrupLimits, StressBlock, Web, Working,
};
use crate::section::Bending;

/// Bond takes no greater fctd than that of C60/75 (8.4.2(2)), in Pa.
const BOND_LIMIT: f64 = 2.03 * MPA;

impl DetailingRules for En1992 {
    fn detailing_clause(&self, rule: DetailingRule, is_slab: bool) -> Basis {
        clause(match rule {
            DetailingRule::LeastSteel | DetailingRule::GreatestSteel => "9.2.1.1",
            DetailingRule::BarFit => "8.2",
            DetailingRule::BarSpacing => "9.3.1.1",
            DetailingRule::LeastStirrups => "9.2.2",
            DetailingRule::SteelIntoSupports if is_slab => "9.3.1.2",
            DetailingRule::SteelIntoSupports | DetailingRule::Anchorage => "9.2.1.4",
        })
    }

    /// λ and η of 3.1.7(3), and xu/d from 5.10 at δ = 1.
    fn stress_block(&self, web: &Web, _steel: &SteelClass) -> StressBlock {
        let fck = web.characteristic_strength / MPA;
        let above_c50 = (fck - 50.0).max(0.0);
        let lambda = 0.8 - above_c50 / 400.0;
        let eta = 1.0 - above_c50 / 200.0;
        let delta = 1.0;
        let depth_ratio = if above_c50 > 0.0 {
            let eps_cu2 = (2.6 + 35.0 * ((90.0 - fck) / 100.0).powi(4)) / 1e3;
            let k3 = 0.54;
            let k4 = 1.25 * (0.6 + 0.0014 / eps_cu2);
            (delta - k3) / k4
        } else {
            let k1 = 0.44;
            let k2 = 1.25;
            (delta - k1) / k2
        };
        StressBlock { stress: eta * web.design_strength, deepest: lambda * depth_ratio }
    }

    /// 5.7a and 5.7b, with l0 of figure 5.2.
    fn effective_outstand(&self, side: &FlangeSide) -> f64 {
        let l0 = side.span * (1.0 - 0.15 * side.continuous_ends as f64);
        (0.2 * side.available + 0.1 * l0).min(0.2 * l0).min(side.available)
    }

    /// 8.2(2), for aggregate of 20 mm.
    fn clear_gap(&self, diameter: f64, _face: Bending) -> f64 {
        diameter.max(0.025)
    }

    /// 6.2.2(5).
    fn slab_shift(&self) -> f64 {
        1.0
    }

    /// 9.1N.
    #[rustfmt::skip]
    fn least_steel(&self, web: &Web, fyk: f64, working: &mut Working) -> f64 {
        let area = (0.26 * web.tensile_strength / fyk).max(0.0013) * web.width * web.depth;
        working.add(|| [
            Step::given("b", web.width, Millimetre, Basis::Model),
            Step::given("d", web.depth, Millimetre, Basis::Model),
            Step::given("fctm", web.tensile_strength, Megapascal, Basis::Model),
            Step::given("fyk", fyk, Megapascal, Basis::Model),
            Step::worked("As,min", "max(0.26·{fctm}/{fyk}, 0.0013)·{b}·{d}", area, SquareMillimetre, clause("(9.1N)")),
        ]);
        area
    }

    /// 9.3.1.1(3).
    fn widest_slab_spacing(&self, height: f64, is_at_peak: bool, working: &mut Working) -> f64 {
        let (formula, spacing) = match is_at_peak {
            true => ("min(2·{h}, 250)", (2.0 * height).min(0.25)),
            false => ("min(3·{h}, 400)", (3.0 * height).min(0.4)),
        };
        working.add(|| {
            [
                Step::given("h", height, Millimetre, Basis::Model),
                Step::worked("smax", formula, spacing, Millimetre, clause("9.3.1.1")),
            ]
        });
        spacing
    }

    fn widest_beam_spacing(&self) -> Option<f64> {
        None
    }

    fn fewest_bars(&self, _web_width: f64) -> usize {
        1
    }

    /// 9.5N, 9.6N and 9.8N.
    #[rustfmt::skip]
    fn stirrup_limits(&self, web: &Web, steel: &SteelClass, _shear: f64, working: &mut Working) -> StirrupLimits {
        let least_amount = super::shear::least_ratio(web, steel) * web.width;
        let widest_spacing = 0.75 * web.depth;
        let widest_legs = widest_spacing.min(0.6);
        working.add(|| [
            Step::given("bw", web.width, Millimetre, Basis::Model),
            Step::given("d", web.depth, Millimetre, Basis::Model),
            Step::given("fck", web.characteristic_strength, Megapascal, Basis::Model),
            Step::given("fyk", steel.strength, Megapascal, Basis::Model),
            Step::worked("Asw,min/s", "0.08·√{fck}/{fyk}·{bw}", least_amount, SquareMillimetrePerMetre, clause("(9.5N)")),
            Step::worked("sl,max", "0.75·{d}", widest_spacing, Millimetre, clause("(9.6N)")),
            Step::worked("st,max", "min(0.75·{d}, 600)", widest_legs, Millimetre, clause("(9.8N)")),
        ]);
        StirrupLimits { least_amount, counted_amount: least_amount, widest_spacing, widest_legs, least_diameter: 0.0 }
    }

    /// 9.2.1.4(1) and 9.3.1.2(1).
    fn share_into_supports(&self, is_slab: bool) -> f64 {
        if is_slab { 0.5 } else { 0.25 }
    }

    /// 9.2.1.2(1).
    fn end_restraint(&self) -> f64 {
        0.15
    }

    /// 8.2, 8.3 and 8.6, with every α = 1. The code has no plain bars; they take 1 in place of 2.25.
    #[rustfmt::skip]
    fn anchorage(&self, bar: &AnchoredBar, working: &mut Working) -> Anchorage {
        let eta_1 = if bar.face == Bending::Hogging && bar.height > 0.25 * (1.0 + 1e-9) { 0.7 } else { 1.0 };
        let eta_2 = ((132.0 - 1e3 * bar.diameter) / 100.0).min(1.0);
        let fctd = bar.design_tensile_strength.min(BOND_LIMIT);
        let (formula, ribs) = match bar.steel.is_plain {
            true => ("{η1}·{η2}·{fctd}", 1.0),
            false => ("2.25·{η1}·{η2}·{fctd}", 2.25),
        };
        let fbd = ribs * eta_1 * eta_2 * fctd;
        let basic = bar.diameter * bar.steel.design_strength / (4.0 * fbd);
        let least = (0.3 * basic).max(10.0 * bar.diameter).max(0.1);
        working.add(|| [
            Step::given("φ", bar.diameter, Millimetre, Basis::Model),
            Step::given("fyd", bar.steel.design_strength, Megapascal, Basis::Model),
            Step::given("fctd", fctd, Megapascal, Basis::Model),
            Step::given("η1", eta_1, Ratio, clause("8.4.2")),
            Step::given("η2", eta_2, Ratio, clause("8.4.2")),
            Step::worked("fbd", formula, fbd, Megapascal, if bar.steel.is_plain { Basis::HouseRule } else { clause("(8.2)") }),
            Step::worked("lb", "{φ}·{fyd}/(4·{fbd})", basic, Millimetre, clause("(8.3)")),
            Step::worked("lmin", "max(0.3·{lb}, 10·{φ}, 100)", least, Millimetre, clause("(8.6)")),
        ]);
        Anchorage { basic, least }
    }

    fn bar_sign(&self) -> char {
        'H'
    }
}
