//! What every design code must say of prestress. Units are m, N and Pa, and ages are in days.

mod limits;
mod production;
mod tendons;

pub(crate) use limits::{
    CrackSteel, CrackTendon, Environment, EquivalentBars, LimitedStress, StressLimit,
};
pub(crate) use production::{
    Cement, Interval, Maturing, PrestressCustoms, Production, Tensioning, TimeEffects,
    TransferConcrete,
};
pub(crate) use tendons::{
    BondedTendon, LosingLayer, LosingTendon, RelaxationClass, SteelForm, TendonSteel, Transmission,
};

use super::{ConcreteClass, Exposure, Working};
use crate::prestress::Ramp;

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
