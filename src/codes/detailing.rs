//! What every design code must say of the bars of beams and slabs. Units are m, N and Pa.

use std::f64::consts::FRAC_PI_4;

use super::{Basis, SteelClass, StressBlock, Web, Working};
use crate::section::Bending;

pub(crate) fn bar_area(diameter: f64) -> f64 {
    FRAC_PI_4 * diameter * diameter
}

/// A check of detailing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum DetailingRule {
    LeastSteel,
    GreatestSteel,
    BarFit,
    BarSpacing,
    LeastStirrups,
    SteelIntoSupports,
    Anchorage,
}

/// The slab on one side of a web, along one bay.
#[derive(Debug, Clone, Copy)]
pub(crate) struct FlangeSide {
    /// The width of slab that this side may draw on.
    pub available: f64,
    pub thickness: f64,
    /// Of the whole section.
    pub height: f64,
    pub span: f64,
    /// 0, 1 or 2.
    pub continuous_ends: usize,
}

/// What the stirrups of a beam must keep to at one place.
#[derive(Debug, Clone, Copy)]
pub(crate) struct StirrupLimits {
    /// Asw/s, in m²/m.
    pub least_amount: f64,
    /// The Asw/s from which they count in full in shear.
    pub counted_amount: f64,
    pub widest_spacing: f64,
    /// Between legs, across the web.
    pub widest_legs: f64,
    pub least_diameter: f64,
}

/// A straight bar in tension.
#[derive(Debug, Clone, Copy)]
pub(crate) struct AnchoredBar {
    pub diameter: f64,
    pub steel: SteelClass,
    /// The bending that stretches it.
    pub face: Bending,
    /// Of the section that it lies in.
    pub height: f64,
    /// fctd or Rbt.
    pub design_tensile_strength: f64,
}

/// The lengths over which a bar passes its force to the concrete.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Anchorage {
    /// lb, for its whole design force.
    pub basic: f64,
    /// lmin.
    pub least: f64,
}

impl Anchorage {
    /// The length for a share of the bar's design force.
    pub(crate) fn for_share(self, share: f64) -> f64 {
        (share * self.basic).max(self.least)
    }

    /// With every bar lapped at one place (EN 1992-1-1, 8.7.3). Under SP 63 it serves for a stress of
    /// 0.75 Rs.
    pub(crate) fn lap(self) -> f64 {
        1.5 * self.basic
    }
}

/// The rules of one standard for detailing. A method that takes a [`Working`] writes its steps there.
pub(crate) trait DetailingRules {
    fn detailing_clause(&self, rule: DetailingRule, is_slab: bool) -> Basis;

    /// The block of a section without redistribution, whose bars have a design strength.
    fn stress_block(&self, web: &Web, steel: &SteelClass) -> StressBlock;

    /// The width of flange that acts on one side of the web.
    fn effective_outstand(&self, side: &FlangeSide) -> f64;

    /// The clear gap between bars of a diameter, at the face that `face` stretches.
    fn clear_gap(&self, diameter: f64, face: Bending) -> f64;

    /// The shift of the moment diagram in a slab, over its depth.
    fn slab_shift(&self) -> f64;

    /// The least area of tension steel.
    fn least_steel(&self, web: &Web, yield_strength: f64, working: &mut Working) -> f64;

    /// The widest spacing of a slab's main bars, at a peak of the moment or away from it.
    fn widest_slab_spacing(&self, height: f64, is_at_peak: bool, working: &mut Working) -> f64;

    /// The widest spacing of a beam's main bars, if the code limits it.
    fn widest_beam_spacing(&self) -> Option<f64>;

    /// The fewest main bars of a beam, which must also reach its supports.
    fn fewest_bars(&self, web_width: f64) -> usize;

    /// The limits where a beam has a shear in N.
    fn stirrup_limits(
        &self,
        web: &Web,
        steel: &SteelClass,
        shear: f64,
        working: &mut Working,
    ) -> StirrupLimits;

    /// The share of a bay's bottom bars that must reach each of its supports.
    fn share_into_supports(&self, is_slab: bool) -> f64;

    /// The share of a bay's moment for which a simple support needs top bars.
    fn end_restraint(&self) -> f64;

    fn anchorage(&self, bar: &AnchoredBar, working: &mut Working) -> Anchorage;

    /// The sign that stands before a diameter on drawings.
    fn bar_sign(&self) -> char;
}
