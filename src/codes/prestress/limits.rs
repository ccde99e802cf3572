//! What the limits of stress and of crack width need to know of a prestressed member. Units are m
//! and Pa.

use super::tendons::{SteelForm, TendonSteel};
use crate::codes::{Basis, MainBars};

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
