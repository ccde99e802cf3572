//! A loaded beam as the rules for shear, curtailment and torsion see it.

use super::SteelClass;
use crate::basics::{Extent, Position};
use crate::beam::{Layout, Load, Solution, Station};
use crate::section::{Bending, ByFace};

/// Equal vertical stirrups along one length of a beam.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Stirrups {
    pub over: Extent,
    pub legs: usize,
    /// Asw: all the legs of one stirrup, in m².
    pub area: f64,
    /// In m.
    pub spacing: f64,
    pub steel: SteelClass,
}

/// A section under one sign of moment. Sizes are in m, forces in N and strengths in Pa.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Web {
    /// The least width: bw or b.
    pub width: f64,
    /// The effective depth: d or h0.
    pub depth: f64,
    /// As: the main bars of the stretched face.
    pub bar_area: f64,
    /// Ac or Ab.
    pub concrete_area: f64,
    /// Σ Es As of all the bars.
    pub bar_stiffness: f64,
    /// Positive in tension.
    pub axial_force: f64,
    /// fck.
    pub characteristic_strength: f64,
    /// fcd or Rb.
    pub design_strength: f64,
    /// fctm or Rbt,ser.
    pub tensile_strength: f64,
    /// Rbt.
    pub design_tensile_strength: f64,
    /// γc.
    pub partial_factor: f64,
}

/// A length of beam with one section.
#[derive(Debug, Clone, Copy)]
pub(crate) struct WebZone {
    pub over: Extent,
    /// `None` for a section without a shape or without bars.
    pub faces: Option<ByFace<Web>>,
}

/// Why stirrups that are there do not count.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum StirrupFault {
    TooFarApart,
    TooLight,
    /// These two concern torsion alone.
    OneLeg,
    TooFarApartForTorsion,
}

/// The length that an inclined section covers, and its utilisation.
#[derive(Debug, Clone, Copy)]
pub(crate) struct InclinedUse {
    pub over: Extent,
    pub utilisation: f64,
}

/// The shear check at one position. Forces are magnitudes in N.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ShearUse {
    /// The shear and the resistance of the condition that governs.
    pub demand: f64,
    pub resistance: f64,
    pub has_stirrups_that_count: bool,
    pub stirrup_fault: Option<StirrupFault>,
    /// The worst inclined section with an end here, where the code checks those.
    pub inclined: Option<InclinedUse>,
}

impl ShearUse {
    pub(crate) fn utilisation(&self) -> f64 {
        ratio(self.demand, self.resistance)
    }
}

/// A demand over its resistance. No demand needs no resistance.
pub(crate) fn ratio(demand: f64, resistance: f64) -> f64 {
    if demand <= 0.0 { 0.0 } else { demand / resistance.max(0.0) }
}

/// A beam under one arrangement of its loads.
#[derive(Clone, Copy)]
pub(crate) struct LoadedWeb<'a> {
    pub layout: &'a Layout,
    /// They cover the beam from left to right.
    pub webs: &'a [WebZone],
    pub stirrups: &'a [Stirrups],
    /// For each span end, in m; 0 where none is given.
    pub support_widths: &'a [f64],
    pub solution: &'a Solution,
    pub loads: &'a [Load],
    /// Those of the loads that are patterned, or are traffic.
    pub variable_loads: &'a [Load],
}

impl<'a> LoadedWeb<'a> {
    pub(crate) fn faces(&self, at: Position) -> Option<&'a ByFace<Web>> {
        self.webs[self.webs[1..].partition_point(|zone| at.is_past(zone.over.from))].faces.as_ref()
    }

    /// The web of the face that the moment stretches.
    pub(crate) fn web(&self, at: Position) -> Option<&'a Web> {
        Some(&self.faces(at)?[stretched_face(&self.solution.at(at), at)])
    }

    pub(super) fn stirrups_at(&self, at: Position) -> Option<&'a Stirrups> {
        self.stirrups.iter().find(|stirrups| at.is_within(stirrups.over))
    }
}

/// The face that a station's moment stretches. Where there is none, as on a pin, it is the face that
/// is stretched just beside it.
pub(crate) fn stretched_face(station: &Station, at: Position) -> Bending {
    const BESIDE: f64 = 1e-4;
    Bending::of(station.moment + BESIDE * at.side.sign() * station.shear)
}

/// The resultant in N, downwards, of the line loads on a length.
pub(super) fn line_load_on(loads: &[Load], over: Extent) -> f64 {
    loads.iter().map(|load| load.line_load_on(over)).sum()
}
