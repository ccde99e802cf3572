//! Prestress: losses (5.10), bond (8.10.2), limits of stress (5.10 and 7.2) and tendons at a crack
//! (7.3.2).

use super::materials::{self, CONCRETE_FACTOR, MEAN_EXCESS};
use super::{En1992, clause, time};
use crate::codes::Unit::{Megapascal, Millimetre, Ratio, SquareMillimetre};
use crate::codes::{
    Basis, BondedTendon, Cement, ConcreteClass, CrackSteel, CrackTendon, EquivalentBars, Exposure,
    Interval, LimitedStress, LosingLayer, MPA, Maturing, PrestressCustoms, PrestressRules,
    Production, RelaxationClass, SteelForm, Step, StressLimit, TendonSteel, Tensioning,
    TimeEffects, TransferConcrete, Transmission, Working,
};
use crate::prestress::Ramp;

/// The end of a tendon's relaxation, in hours (3.3.2(8)).
const LIFE: f64 = 500_000.0;
/// The age in days at which a topping counts as loaded.
const TOPPING_AGE: f64 = 28.0;

/// ρ1000 in percent, where no certificate gives it (3.3.2(6)).
pub(crate) fn usual_relaxation(class: RelaxationClass) -> f64 {
    match class {
        RelaxationClass::Ordinary => 8.0,
        RelaxationClass::Low => 2.5,
        RelaxationClass::Bars => 4.0,
    }
}

/// Δσpr of a tendon that is held at its length for some hours (3.28 to 3.30).
pub(crate) fn relaxation(steel: &TendonSteel, stress: f64, hours: f64) -> f64 {
    let mu = (stress / steel.tensile_strength).clamp(0.0, 1.0);
    let by_class = match steel.relaxation_class {
        RelaxationClass::Ordinary => 5.39 * (6.7 * mu).exp(),
        RelaxationClass::Low => 0.66 * (9.1 * mu).exp(),
        RelaxationClass::Bars => 1.98 * (8.0 * mu).exp(),
    };
    stress.max(0.0) * by_class * steel.relaxation * (hours / 1000.0).powf(0.75 * (1.0 - mu)) * 1e-5
}

/// The hours that a tendon has relaxed before transfer, with teq for a steady heat (10.2).
fn hours_on_bed(production: &Production) -> f64 {
    let hours = 24.0 * production.transfer_age;
    match production.method {
        Tensioning::Post => 0.0,
        _ if production.heat > 0.0 => hours * (1.0 + 1.14_f64.powf(production.heat)),
        _ => hours,
    }
}

/// tT: the age at transfer, adjusted for heat curing above 20 °C (B.10).
fn adjusted_age(production: &Production) -> f64 {
    let maturity = (13.65 - 4000.0 / (293.0 + production.heat)).exp();
    production.transfer_age * if production.heat > 0.0 { maturity } else { 1.0 }
}

/// α2, ηp1 and ηp2, for a strand or else for indented wire (8.10.2.2 and 8.10.2.3).
struct BondFactors {
    alpha_2: f64,
    eta_p1: f64,
    eta_p2: f64,
}

impl BondFactors {
    fn of(form: SteelForm) -> Self {
        match form {
            SteelForm::Strand => Self { alpha_2: 0.19, eta_p1: 3.2, eta_p2: 1.2 },
            SteelForm::Wire | SteelForm::Bar => Self { alpha_2: 0.25, eta_p1: 2.7, eta_p2: 1.4 },
        }
    }
}

/// ξ: the bond of a tendon over that of ribbed bars (table 6.2, from memory).
fn bond_ratio(tendon: &CrackTendon, fck: f64) -> f64 {
    match tendon.diameter {
        Some(_) => 0.6,
        None => 0.5 - 0.25 * ((fck / MPA - 50.0) / 20.0).clamp(0.0, 1.0),
    }
}

impl PrestressRules for En1992 {
    fn prestress_customs(&self, method: Tensioning) -> PrestressCustoms {
        PrestressCustoms {
            draw_in: 6e-3,
            friction: 0.19,
            wobble: 0.0075,
            form_loss: 0.0,
            scatter: if method == Tensioning::Post { 0.10 } else { 0.05 },
            counts_release: true,
            justifiable_at_transfer: if method == Tensioning::Post { 1.0 } else { 0.7 / 0.6 },
            has_second_losses: false,
        }
    }

    /// γP is 1 (2.4.2.2).
    fn design_scatter(&self) -> f64 {
        0.0
    }

    /// By βcc = fcm(t0)/fcm, at most 1 (3.1 to 3.5).
    fn at_transfer(
        &self,
        concrete: &ConcreteClass,
        production: &Production,
        given: Option<f64>,
    ) -> TransferConcrete {
        let s = match production.cement {
            Cement::Slow => 0.38,
            Cement::Normal => 0.25,
            Cement::Rapid => 0.20,
        };
        let fcm = concrete.characteristic_strength + MEAN_EXCESS;
        let by_age = (s * (1.0 - (28.0 / adjusted_age(production)).sqrt())).exp();
        let beta = given.map_or(by_age, |fck| (fck + MEAN_EXCESS) / fcm).min(1.0);
        let fctm = beta * concrete.tensile_strength;
        TransferConcrete {
            strength: beta * fcm - MEAN_EXCESS,
            modulus: beta.powf(0.3) * concrete.modulus,
            tensile_strength: fctm,
            design_tensile_strength: materials::design_tensile_strength(fctm, CONCRETE_FACTOR),
        }
    }

    /// Annex B, with drying from transfer.
    fn maturing(&self, exposure: &Exposure, production: &Production) -> Maturing {
        let Production { transfer_age: t0, loading_age: t1, cement, .. } = *production;
        let notional = |age: f64| {
            let loading_age = time::age_by_cement(age + adjusted_age(production) - t0, cement);
            time::creep(&Exposure { loading_age, ..*exposure })
        };
        let shrunk = |age: f64| time::shrinkage_at(exposure, cement, t0, age);
        Maturing {
            early: TimeEffects {
                creep: notional(t0) * time::creep_share(exposure, t1 - t0),
                shrinkage: shrunk(t1) - shrunk(t0),
            },
            late: TimeEffects {
                creep: notional(t1),
                shrinkage: shrunk(f64::INFINITY) - shrunk(t1),
            },
            creep: notional(t0),
        }
    }

    fn topping_effects(&self, exposure: &Exposure) -> TimeEffects {
        TimeEffects {
            creep: time::creep(&Exposure { loading_age: TOPPING_AGE, ..*exposure }),
            shrinkage: time::shrinkage(exposure),
        }
    }

    /// The loss to heat is 0.5 Ep αc ΔT (10.3).
    fn bed_loss(
        &self,
        steel: &TendonSteel,
        jacking_stress: f64,
        draw_in_loss: f64,
        production: &Production,
    ) -> f64 {
        let alpha_c = 1e-5;
        relaxation(steel, jacking_stress - draw_in_loss, hours_on_bed(production))
            + 0.5 * steel.values.modulus * alpha_c * production.heat
    }

    /// 0.8 Δσpr (5.46).
    fn relaxation(
        &self,
        steel: &TendonSteel,
        transfer_stress: f64,
        production: &Production,
        interval: Interval,
    ) -> f64 {
        let at = |hours: f64| relaxation(steel, transfer_stress, hours_on_bed(production) + hours);
        let waited = (24.0 * (production.loading_age - production.transfer_age)).min(LIFE);
        0.8 * match interval {
            Interval::Early => at(waited) - at(0.0),
            Interval::Late => at(LIFE) - at(waited),
        }
    }

    /// The history has them all.
    fn second_loss(&self, _: &LosingLayer, _: &Maturing, _: &Production) -> f64 {
        0.0
    }

    /// lpt in good bond (8.15 and 8.16), with its design values (8.17 and 8.18).
    fn transmission(&self, tendon: &BondedTendon) -> Transmission {
        let BondFactors { alpha_2, eta_p1, .. } = BondFactors::of(tendon.steel.form);
        let alpha_1 = if tendon.is_sudden { 1.25 } else { 1.0 };
        let f_bpt = eta_p1 * tendon.transfer_bond;
        let l_pt = alpha_1 * alpha_2 * tendon.diameter * tendon.transfer_stress / f_bpt;
        Transmission {
            length: l_pt,
            in_service: Ramp::straight(0.8 * l_pt),
            in_shear: Ramp::straight(1.2 * l_pt),
        }
    }

    /// σpm∞ at lpt2, and fpd at lbpd (8.20, 8.21 and figure 8.17). Bond gains nothing above C60/75.
    fn tendon_anchorage(&self, tendon: &BondedTendon, final_stress: f64) -> Ramp {
        let BondFactors { alpha_2, eta_p2, .. } = BondFactors::of(tendon.steel.form);
        let fctm_of_c60 = materials::tensile_strength(60.0 * MPA + MEAN_EXCESS);
        let greatest = materials::design_tensile_strength(fctm_of_c60, CONCRETE_FACTOR);
        let f_bpd = eta_p2 * tendon.final_bond.min(greatest);
        let f_pd = tendon.greatest_stress;
        let sigma_pm = final_stress.clamp(0.0, f_pd);
        let l_pt2 = self.transmission(tendon).in_shear.length;
        let l_bpd = l_pt2 + alpha_2 * tendon.diameter * (f_pd - sigma_pm) / f_bpd;
        Ramp { knee_share: sigma_pm / f_pd, knee_length: l_pt2, length: l_bpd }
    }

    #[rustfmt::skip]
    fn stress_limit(&self, stress: LimitedStress, working: &mut Working) -> Option<StressLimit> {
        let given = |symbol, value| Step::given(symbol, value, Megapascal, Basis::Model);
        working.add(|| match stress {
            LimitedStress::Jacking(steel) | LimitedStress::TendonAtTransfer(steel) => {
                vec![given("fpk", steel.tensile_strength), given("fp0,1k", steel.values.strength)]
            }
            LimitedStress::Tendon(steel) => vec![given("fpk", steel.tensile_strength)],
            LimitedStress::ConcreteAtTransfer { strength, .. } => vec![given("fck,0", strength)],
            LimitedStress::Concrete(fck) | LimitedStress::SustainedConcrete(fck) => vec![given("fck", fck)],
            LimitedStress::Bars(fyk) => vec![given("fyk", fyk)],
        });
        let limit = |formula, value, number| Step::worked("σlim", formula, value, Megapascal, clause(number));
        let step = match stress {
            LimitedStress::Jacking(steel) => limit(
                "min(0.8·{fpk}, 0.9·{fp0,1k})", (0.8 * steel.tensile_strength).min(0.9 * steel.values.strength), "5.10.2.1"),
            LimitedStress::TendonAtTransfer(steel) => limit(
                "min(0.75·{fpk}, 0.85·{fp0,1k})", (0.75 * steel.tensile_strength).min(0.85 * steel.values.strength), "(5.43)"),
            LimitedStress::ConcreteAtTransfer { strength, .. } => limit("0.6·{fck,0}", 0.6 * strength, "(5.42)"),
            LimitedStress::Concrete(fck) => limit("0.6·{fck}", 0.6 * fck, "7.2(2)"),
            LimitedStress::SustainedConcrete(fck) => limit("0.45·{fck}", 0.45 * fck, "7.2(3)"),
            LimitedStress::Bars(fyk) => limit("0.8·{fyk}", 0.8 * fyk, "7.2"),
            LimitedStress::Tendon(steel) => limit("0.75·{fpk}", 0.75 * steel.tensile_strength, "7.2(5)"),
        };
        working.add(|| [step]);
        Some(StressLimit { stress: step.value, basis: step.basis })
    }

    /// As + ξ1² Ap, with ξ1² = ξ φs/φp, or ξ without bars (7.5 and 7.10). Without bars the spacing
    /// takes φp and the bond of plain bars.
    fn equivalent_bars(&self, steel: &CrackSteel, working: &mut Working) -> EquivalentBars {
        let a_s = steel.bars.map_or(0.0, |bars| bars.area);
        let a_p: f64 = steel.tendons.iter().map(|tendon| tendon.area).sum();
        let mean = |value: &dyn Fn(&CrackTendon) -> f64| {
            steel.tendons.iter().map(|tendon| tendon.area * value(tendon)).sum::<f64>() / a_p
        };
        let xi = mean(&|tendon| bond_ratio(tendon, steel.concrete_strength));
        let phi_p = mean(&CrackTendon::bond_diameter);
        let xi_1 = (xi * steel.bars.map_or(1.0, |_| steel.largest_bar / phi_p)).sqrt();
        let area = a_s + xi_1.powi(2) * a_p;
        working.add(|| {
            let formula = if steel.bars.is_some() { "√({ξ}·{φs}/{φp})" } else { "√{ξ}" };
            let largest = Step::given("φs", steel.largest_bar, Millimetre, Basis::Model);
            steel.bars.map(|_| largest).into_iter().chain([
                Step::given("φp", phi_p, Millimetre, clause("6.8.2")),
                Step::given("ξ", xi, Ratio, clause("table 6.2")),
                Step::worked("ξ1", formula, xi_1, Ratio, clause("(7.5)")),
                Step::given("As,0", a_s, SquareMillimetre, Basis::Model),
                Step::given("Ap", a_p, SquareMillimetre, Basis::Model),
                Step::worked(
                    "As",
                    "{As,0} + {ξ1}^2·{Ap}",
                    area,
                    SquareMillimetre,
                    clause("(7.10)"),
                ),
            ])
        });
        EquivalentBars {
            area,
            diameter: steel.bars.and_then(|bars| bars.sizes).map_or(phi_p, |sizes| sizes.diameter),
            are_plain: steel.bars.is_none_or(|bars| bars.has_plain_bars),
        }
    }

    /// Table 7.1N.
    fn allowed_width_at_tendons(&self, _strength: f64, _is_brief: bool) -> f64 {
        0.2e-3
    }
}
