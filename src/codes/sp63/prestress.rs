//! Prestress: losses (9.1.3 to 9.1.9), bond (9.1.12) and limits of stress (9.1.1 and 9.1.11).

use super::{Sp63, clause, concrete, concrete_classes};
use crate::codes::Unit::{Megapascal, SquareMillimetre};
use crate::codes::{
    Basis, BondedTendon, ConcreteClass, CrackSteel, EquivalentBars, Exposure, Interval,
    LimitedStress, LosingLayer, MPA, Maturing, PrestressCustoms, PrestressRules, Production,
    SteelForm, Step, StressLimit, TendonSteel, Tensioning, TimeEffects, TransferConcrete,
    Transmission, Working,
};
use crate::prestress::Ramp;

/// The least that a tendon is taken to lose in all (9.1.10).
const LEAST_LOSS: f64 = 100.0 * MPA;

/// The least Rbp for a concrete of some Rb,ser: 15 MPa, and half of its class (6.1.6, from memory).
pub(crate) fn least_transfer_strength(rb_ser: f64) -> f64 {
    (0.5 * concrete_classes::number_at(rb_ser)).max(15.0) * MPA
}

/// Δσsp1 (9.1.3).
fn relaxation(steel: &TendonSteel, sigma_sp: f64, method: Tensioning) -> f64 {
    let loss = match (steel.form, method) {
        (SteelForm::Bar, Tensioning::Electrothermal) => 0.03 * sigma_sp,
        (SteelForm::Bar, _) => 0.1 * sigma_sp - 20.0 * MPA,
        (_, Tensioning::Electrothermal) => 0.05 * sigma_sp,
        _ => (0.22 * sigma_sp / steel.values.strength - 0.1) * sigma_sp,
    };
    loss.max(0.0)
}

/// εb,sh (9.1.8). A class between two of the code's takes the greater.
fn shrinkage(rb_ser: f64) -> f64 {
    match concrete_classes::number_at(rb_ser) - 1e-6 {
        ..35.0 => 2e-4,
        ..40.0 => 2.5e-4,
        _ => 3e-4,
    }
}

/// σ As/(Rbond us), with Rbond = η Rbt: the length in which bond takes up a stress (9.1.12).
fn bond_length(tendon: &BondedTendon, stress: f64, r_bt: f64) -> f64 {
    let eta = match tendon.steel.form {
        SteelForm::Bar => 2.5,
        SteelForm::Strand if tendon.diameter >= 9e-3 - 1e-9 => 2.2,
        _ if tendon.diameter >= 4e-3 - 1e-9 => 1.8,
        _ => 1.7,
    };
    stress * tendon.diameter / (4.0 * eta * r_bt)
}

impl PrestressRules for Sp63 {
    /// The friction is that of a metal duct: δ = μ and ω = μ k (9.1.7, from memory).
    fn prestress_customs(&self, method: Tensioning) -> PrestressCustoms {
        PrestressCustoms {
            draw_in: if method == Tensioning::Electrothermal { 0.0 } else { 2e-3 },
            friction: 0.35,
            wobble: 0.0086,
            form_loss: if method == Tensioning::Pre { 30.0 * MPA } else { 0.0 },
            scatter: 0.0,
            counts_release: false,
            justifiable_at_transfer: 1.0,
            has_second_losses: true,
        }
    }

    /// γsp is 0.9 or 1.1 (9.2.6, from memory).
    fn design_scatter(&self) -> f64 {
        0.1
    }

    /// The class whose number is Rbp, but no stronger than the concrete itself.
    fn at_transfer(
        &self,
        concrete: &ConcreteClass,
        _production: &Production,
        given: Option<f64>,
    ) -> TransferConcrete {
        let number = concrete_classes::number_at(concrete.strength);
        let r_bp = given.map_or(number, |r_bp| number.min(r_bp / MPA));
        let class = concrete_classes::at_number(r_bp);
        TransferConcrete {
            strength: r_bp * MPA,
            modulus: class.modulus.min(concrete.modulus),
            tensile_strength: class.tensile_strength.min(concrete.tensile_strength),
            design_tensile_strength: class.design_tensile_strength,
        }
    }

    /// The code knows no ages. Under a topping, half of each effect is taken to come before it.
    fn maturing(&self, exposure: &Exposure, production: &Production) -> Maturing {
        let phi = concrete::creep(exposure.strength, exposure.humidity);
        let after_transfer = if production.method == Tensioning::Post { 0.75 } else { 1.0 };
        let half = 0.5 * after_transfer * shrinkage(exposure.strength);
        Maturing {
            early: TimeEffects { creep: phi / 2.0, shrinkage: half },
            late: TimeEffects { creep: phi, shrinkage: half },
            creep: phi,
        }
    }

    fn topping_effects(&self, exposure: &Exposure) -> TimeEffects {
        TimeEffects {
            creep: concrete::creep(exposure.strength, exposure.humidity),
            shrinkage: shrinkage(exposure.strength),
        }
    }

    /// Δσsp1 + Δσsp2 (9.1.3 and 9.1.4).
    fn bed_loss(
        &self,
        steel: &TendonSteel,
        jacking_stress: f64,
        _draw_in_loss: f64,
        production: &Production,
    ) -> f64 {
        relaxation(steel, jacking_stress, production.method) + 1.25 * MPA * production.heat
    }

    fn relaxation(&self, _: &TendonSteel, _: f64, _: &Production, _: Interval) -> f64 {
        0.0
    }

    /// Δσsp5 + Δσsp6 (9.1.8 and 9.1.9), with the relaxation of a post-tensioned tendon.
    fn second_loss(
        &self,
        layer: &LosingLayer,
        maturing: &Maturing,
        production: &Production,
    ) -> f64 {
        let LosingLayer { compression: sigma_bp, modular_ratio: alpha, steel_ratio: mu, .. } =
            *layer;
        let phi = maturing.creep;
        let by_shrinkage = maturing.shrinkage() * layer.modulus;
        let by_creep = 0.8 * alpha * phi * sigma_bp
            / (1.0 + alpha * mu * layer.eccentricity_factor * (1.0 + 0.8 * phi));
        let by_curing = if production.heat > 0.0 { 0.85 } else { 1.0 };
        let loss = if sigma_bp < 0.0 { 0.0 } else { by_curing * (by_shrinkage + by_creep) };
        let Some(tendon) = &layer.tendon else { return loss };
        let relaxed = match production.method {
            Tensioning::Post => relaxation(&tendon.steel, tendon.jacking_stress, Tensioning::Post),
            Tensioning::Pre | Tensioning::Electrothermal => 0.0,
        };
        (loss + relaxed).max(LEAST_LOSS - tendon.first_losses)
    }

    /// lp, at least 10 d and 200 mm, and 300 mm for a strand (9.1.12, from memory).
    fn transmission(&self, tendon: &BondedTendon) -> Transmission {
        let least = if tendon.steel.form == SteelForm::Strand { 0.3 } else { 0.2 };
        let l_p = bond_length(tendon, tendon.transfer_stress, tendon.transfer_bond)
            .max(10.0 * tendon.diameter)
            .max(least);
        Transmission { length: l_p, in_service: Ramp::straight(l_p), in_shear: Ramp::straight(l_p) }
    }

    /// Rs within lan, at least 15 d and 200 mm (10.3.24 and 10.3.25, from memory). What the steel
    /// gains above Rs needs more length at the same rate.
    fn tendon_anchorage(&self, tendon: &BondedTendon, _final_stress: f64) -> Ramp {
        let r_s = tendon.steel.values.design_strength;
        let l_an = bond_length(tendon, r_s, tendon.final_bond).max(15.0 * tendon.diameter).max(0.2);
        Ramp::straight(l_an * tendon.greatest_stress / r_s)
    }

    fn stress_limit(&self, stress: LimitedStress, working: &mut Working) -> Option<StressLimit> {
        let limit = |formula, value, number| {
            Step::worked("σlim", formula, value, Megapascal, clause(number))
        };
        let given = |symbol, value| Step::given(symbol, value, Megapascal, Basis::Model);
        let [strength, step] = match stress {
            LimitedStress::Jacking(steel) => {
                let r_sn = steel.values.strength;
                let step = match steel.form {
                    SteelForm::Bar => limit("0.9·{Rs,n}", 0.9 * r_sn, "9.1.1"),
                    SteelForm::Wire | SteelForm::Strand => limit("0.8·{Rs,n}", 0.8 * r_sn, "9.1.1"),
                };
                [given("Rs,n", r_sn), step]
            }
            LimitedStress::ConcreteAtTransfer { strength: r_bp, is_relieved } => {
                let step = match is_relieved {
                    true => limit("0.9·{Rbp}", 0.9 * r_bp, "9.1.11"),
                    false => limit("0.7·{Rbp}", 0.7 * r_bp, "9.1.11"),
                };
                [given("Rbp", r_bp), step]
            }
            _ => return None,
        };
        working.add(|| [strength, step]);
        Some(StressLimit { stress: step.value, basis: step.basis })
    }

    /// As + Asp, and the diameter Σ n d²/Σ n d of them all (9.3, from memory). A duct counts as one
    /// bar of its diameter for bond.
    fn equivalent_bars(&self, steel: &CrackSteel, working: &mut Working) -> EquivalentBars {
        let a_s = steel.bars.map_or(0.0, |bars| bars.area);
        let a_sp: f64 = steel.tendons.iter().map(|tendon| tendon.area).sum();
        let of_bars = steel.bars.and_then(|bars| Some(bars.area / bars.sizes?.diameter));
        let of_tendons = steel
            .tendons
            .iter()
            .map(|tendon| tendon.area / tendon.diameter.unwrap_or(tendon.bond_diameter()));
        let area = a_s + a_sp;
        working.add(|| {
            [
                Step::given("As,0", a_s, SquareMillimetre, Basis::Model),
                Step::given("Asp", a_sp, SquareMillimetre, Basis::Model),
                Step::worked("As", "{As,0} + {Asp}", area, SquareMillimetre, clause("9.3")),
            ]
        });
        EquivalentBars {
            area,
            diameter: area / of_tendons.chain(of_bars).sum::<f64>(),
            are_plain: steel.bars.is_some_and(|bars| bars.has_plain_bars),
        }
    }

    fn allowed_width_at_tendons(&self, strength: f64, is_brief: bool) -> f64 {
        super::cracks::allowed_width(strength, is_brief)
    }
}
