//! What every design code must say of prestress. Units are m, N and Pa, and ages are in days.

use super::{Basis, ConcreteClass, Exposure, MainBars, SteelClass, Working};
use crate::prestress::Ramp;

/// How the tendons of a member are stressed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tensioning {
    /// By jacks, on a bed.
    Pre,
    /// By heating, between the stops of a form.
    Electrothermal,
    /// By jacks against the hardened concrete, in ducts that are then grouted.
    Post,
}

/// How fast a cement hardens.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cement {
    Slow,
    Normal,
    Rapid,
}

/// How a member is made, and when it is loaded.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Production {
    pub method: Tensioning,
    /// t0.
    pub transfer_age: f64,
    /// t1: any topping is cast, and the other sustained loads arrive.
    pub loading_age: f64,
    pub cement: Cement,
    /// ΔT of heat curing, in K.
    pub heat: f64,
    /// Whether pretensioned tendons are released at once.
    pub is_sudden: bool,
}

/// What a model may leave out, and the habits of a code.
#[derive(Debug, Clone, Copy)]
pub(crate) struct PrestressCustoms {
    pub draw_in: f64,
    /// μ, and k in rad/m.
    pub friction: f64,
    pub wobble: f64,
    pub form_loss: f64,
    /// In service the prestress is 1 ± this times its mean.
    pub scatter: f64,
    /// Whether the code's force after transfer has the shortening on release taken off.
    pub counts_release: bool,
    /// Whether the code gives the losses in time by formulas, in place of a history.
    pub has_second_losses: bool,
}

/// The concrete at transfer.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct TransferConcrete {
    /// fck(t0) or Rbp.
    pub strength: f64,
    pub modulus: f64,
    /// fctm(t0), or Rbt,ser at Rbp.
    pub tensile_strength: f64,
    /// fctd(t0), or Rbt at Rbp.
    pub design_tensile_strength: f64,
}

/// The creep coefficient and the shrinkage strain of one interval.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct TimeEffects {
    pub creep: f64,
    pub shrinkage: f64,
}

/// The creep and shrinkage of a concrete after transfer.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Maturing {
    /// From t0 to t1.
    pub early: TimeEffects,
    /// From t1 to the end, under a stress that arrives at t1.
    pub late: TimeEffects,
    /// φ(∞,t0).
    pub creep: f64,
}

impl Maturing {
    /// All the shrinkage after transfer.
    pub(crate) fn shrinkage(&self) -> f64 {
        self.early.shrinkage + self.late.shrinkage
    }

    /// In the same proportions, with another φ(∞,t0) or another shrinkage after transfer.
    pub(crate) fn scaled_to(self, creep: Option<f64>, shrinkage: Option<f64>) -> Self {
        let creep = creep.unwrap_or(self.creep);
        let shrinkage = shrinkage.unwrap_or(self.shrinkage());
        let early_share =
            if self.shrinkage() > 0.0 { self.early.shrinkage / self.shrinkage() } else { 0.0 };
        let scaled = |effects: TimeEffects, share: f64| TimeEffects {
            creep: effects.creep * creep / self.creep,
            shrinkage: share * shrinkage,
        };
        Self {
            early: scaled(self.early, early_share),
            late: scaled(self.late, 1.0 - early_share),
            creep,
        }
    }
}

/// The two intervals in which a member ages.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Interval {
    /// From t0 to t1.
    Early,
    /// From t1 to the end.
    Late,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum SteelForm {
    Strand,
    Wire,
    Bar,
}

/// Eurocode 2's classes of relaxation, in the order of their numbers (3.3.2).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum RelaxationClass {
    Ordinary,
    Low,
    Bars,
}

/// The steel of a tendon.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct TendonSteel {
    pub values: SteelClass,
    pub form: SteelForm,
    /// fpk.
    pub tensile_strength: f64,
    pub relaxation_class: RelaxationClass,
    /// ρ1000, in percent.
    pub relaxation: f64,
}

/// A pretensioned tendon, with the concrete that holds it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BondedTendon<'a> {
    pub steel: &'a TendonSteel,
    pub diameter: f64,
    /// The code's stress after transfer.
    pub transfer_stress: f64,
    /// The top of its design diagram, which hardening may take above its design strength.
    pub greatest_stress: f64,
    /// The design tensile strengths at transfer and of the hardened concrete.
    pub transfer_bond: f64,
    pub final_bond: f64,
    pub is_sudden: bool,
}

/// The length in which a pretensioned tendon hands its force to the concrete.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Transmission {
    /// lpt or lp.
    pub length: f64,
    /// Its design values for stresses, and for shear.
    pub in_service: Ramp,
    pub in_shear: Ramp,
}

/// A layer of steel after transfer, as the formulas for the second losses see it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LosingLayer {
    /// σbp: the compression of the concrete beside it.
    pub compression: f64,
    /// Es, and Es/Eb.
    pub modulus: f64,
    pub modular_ratio: f64,
    /// μ: the area of the tendons on its side of the centroid, over that of the concrete.
    pub steel_ratio: f64,
    /// 1 + y² Ared/Ired.
    pub eccentricity_factor: f64,
    /// `None` for bars.
    pub tendon: Option<LosingTendon>,
}

/// What the second losses need to know of a tendon.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LosingTendon {
    pub steel: TendonSteel,
    pub jacking_stress: f64,
    pub first_losses: f64,
}

/// A stress that a code may limit, with the strength that the limit follows from.
#[derive(Debug, Clone, Copy)]
pub(crate) enum LimitedStress<'a> {
    Jacking(&'a TendonSteel),
    TendonAtTransfer(&'a TendonSteel),
    /// `is_relieved` if no later load adds to it.
    ConcreteAtTransfer {
        strength: f64,
        is_relieved: bool,
    },
    /// Under characteristic loads: fck, fyk and the tendon's steel.
    Concrete(f64),
    Bars(f64),
    Tendon(&'a TendonSteel),
    /// Under quasi-permanent loads: fck.
    SustainedConcrete(f64),
}

/// The magnitude that a stress may have.
#[derive(Debug, Clone, Copy)]
pub(crate) struct StressLimit {
    pub stress: f64,
    pub basis: Basis,
}

/// The classes of exposure that ask the same of a prestressed member.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Environment {
    /// X0 and XC1.
    Mild,
    /// XC2 to XC4.
    Carbonating,
    /// XD and XS.
    Chlorides,
}

/// A row of tendons in the tension zone of a crack.
#[derive(Debug, Clone, Copy)]
pub(crate) struct CrackTendon {
    pub area: f64,
    /// From the stretched face.
    pub depth: f64,
    pub count: usize,
    pub form: SteelForm,
    /// Of a pretensioned strand, wire or bar; `None` in a duct.
    pub diameter: Option<f64>,
}

impl CrackTendon {
    /// φp, the diameter for bond: 1.6 √A of one duct, 1.75 times a wire of a strand of seven, or
    /// the diameter itself (EN 1992-1-1:2004, 6.8.2; from memory).
    pub(crate) fn bond_diameter(&self) -> f64 {
        match self.diameter {
            None => 1.6 * (self.area / self.count as f64).sqrt(),
            Some(diameter) if self.form == SteelForm::Strand => 1.75 * diameter / 3.0,
            Some(diameter) => diameter,
        }
    }
}

/// The steel in the tension zone of a crack.
#[derive(Debug, Clone, Copy)]
pub(crate) struct CrackSteel<'a> {
    /// As, and the largest diameter among them; `None` without bars.
    pub bars: Option<&'a MainBars>,
    pub largest_bar: f64,
    pub tendons: &'a [CrackTendon],
    /// fck.
    pub concrete_strength: f64,
}

/// That steel as the formula for the width takes it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct EquivalentBars {
    pub area: f64,
    pub diameter: f64,
    pub are_plain: bool,
}

/// The rules of one standard for prestressed members.
pub(crate) trait PrestressRules {
    fn prestress_customs(&self, method: Tensioning) -> PrestressCustoms;

    /// In strength the prestress is 1 ± this times its mean.
    fn design_scatter(&self) -> f64;

    /// The concrete at transfer, from its strength then if that is `given`.
    fn at_transfer(
        &self,
        concrete: &ConcreteClass,
        production: &Production,
        given: Option<f64>,
    ) -> TransferConcrete;

    /// The creep and shrinkage of the precast concrete.
    fn maturing(&self, exposure: &Exposure, production: &Production) -> Maturing;

    /// All the creep and shrinkage of a topping.
    fn topping_effects(&self, exposure: &Exposure) -> TimeEffects;

    /// What a pretensioned tendon loses to relaxation and heat before its release.
    fn bed_loss(
        &self,
        steel: &TendonSteel,
        jacking_stress: f64,
        draw_in_loss: f64,
        production: &Production,
    ) -> f64;

    /// The relaxation in an interval of a tendon in concrete that creeps and shrinks, from its
    /// stress after transfer. It is 0 where the second losses have it.
    fn relaxation(
        &self,
        steel: &TendonSteel,
        transfer_stress: f64,
        production: &Production,
        interval: Interval,
    ) -> f64;

    /// All that a layer loses after transfer, if the code has formulas for that.
    fn second_loss(&self, layer: &LosingLayer, maturing: &Maturing, production: &Production)
    -> f64;

    fn transmission(&self, tendon: &BondedTendon) -> Transmission;

    /// The share of its design strength that a tendon can develop, by its stress after all losses.
    fn tendon_anchorage(&self, tendon: &BondedTendon, final_stress: f64) -> Ramp;

    /// `None` for a stress that the code does not limit.
    fn stress_limit(&self, stress: LimitedStress, working: &mut Working) -> Option<StressLimit>;

    fn equivalent_bars(&self, steel: &CrackSteel, working: &mut Working) -> EquivalentBars;

    /// The width that cracks may have beside bonded tendons of some strength.
    fn allowed_width_at_tendons(&self, strength: f64, is_brief: bool) -> f64;
}
