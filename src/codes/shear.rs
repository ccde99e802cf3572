//! A loaded beam as the rules for shear, curtailment and torsion see it.

use std::f64::consts::FRAC_PI_4;

use super::{Basis, Code, SteelClass, Step, TendonForces, Unit, WebTendons};
use crate::basics::{Bounds, Extent, Position};
use crate::beam::{Layout, Load, Solution, Station};
use crate::section::{Bending, ByFace};

/// No code shifts the moment diagram by more than this multiple of the height.
pub(crate) const LONGEST_SHIFT: f64 = 2.0;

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

impl Stirrups {
    /// Of one leg, in m.
    pub(crate) fn diameter(&self) -> f64 {
        (self.area / self.legs as f64 / FRAC_PI_4).sqrt()
    }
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
    /// P. It changes along a zone, so only [`LoadedWeb::web_towards`] fills it in.
    pub prestress: f64,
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
#[derive(Debug, Clone)]
pub(crate) struct WebZone {
    pub over: Extent,
    /// `None` for a section without a shape or without bars.
    pub faces: Option<ByFace<Web>>,
    pub tendons: Option<WebTendons>,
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
    /// Whether any of those has tendons.
    pub has_tendons: bool,
    pub stirrups: &'a [Stirrups],
    /// For each span end, in m; 0 where none is given.
    pub support_widths: &'a [f64],
    pub solution: &'a Solution,
    pub loads: &'a [Load],
    /// Those of the loads that are patterned, or are traffic.
    pub variable_loads: &'a [Load],
}

impl<'a> LoadedWeb<'a> {
    pub(super) fn zone(&self, at: Position) -> &'a WebZone {
        &self.webs[self.webs[1..].partition_point(|zone| at.is_past(zone.over.from))]
    }

    /// The zones that a length reaches into.
    pub(super) fn zones_within(&self, over: Extent) -> &'a [WebZone] {
        let first = self.webs.partition_point(|zone| zone.over.to <= over.from);
        let count = self.webs[first..].partition_point(|zone| zone.over.from < over.to);
        &self.webs[first..first + count]
    }

    /// The same beam for whatever stays within a length. It has only the zones and stirrups there,
    /// so that they need no search.
    pub(super) fn near(&self, over: Extent) -> Self {
        let over = Extent::new(over.from - self.layout.tolerance, over.to + self.layout.tolerance);
        let is_near =
            |stirrups: &Stirrups| stirrups.over.from < over.to && over.from < stirrups.over.to;
        let first = self.stirrups.iter().position(is_near).unwrap_or(0);
        let end = self.stirrups.iter().rposition(is_near).map_or(0, |last| last + 1);
        Self { webs: self.zones_within(over), stirrups: &self.stirrups[first..end], ..*self }
    }

    pub(crate) fn tendons(&self, at: Position) -> Option<&'a WebTendons> {
        self.has_tendons.then(|| self.zone(at).tendons.as_ref())?
    }

    pub(super) fn tendon_forces(&self, at: Position) -> TendonForces {
        let zone = self.zone(at);
        zone.tendons.as_ref().map(|tendons| tendons.at(zone.over, at.x)).unwrap_or_default()
    }

    /// The web under one sign of moment.
    #[inline]
    pub(crate) fn web_towards(&self, at: Position, bending: Bending) -> Option<Web> {
        let zone = self.zone(at);
        let prestress =
            zone.tendons.as_ref().map_or(0.0, |tendons| tendons.at(zone.over, at.x).compression);
        Some(Web { prestress, ..zone.faces.as_ref()?[bending] })
    }

    /// The face that a station's moment stretches. Where there is none, as on a pin, it is the face that
    /// is stretched just beside it, within the beam.
    #[inline]
    pub(crate) fn stretched_face(&self, station: &Station, at: Position) -> Bending {
        const BESIDE: f64 = 1e-4;
        let beside = (at.x + BESIDE * at.side.sign())
            .max(at.x / 2.0)
            .min(at.x.midpoint(self.layout.length()));
        Bending::of(station.moment + (beside - at.x) * station.shear)
    }

    /// The web of the face that the moment stretches.
    #[inline]
    pub(crate) fn web(&self, at: Position) -> Option<Web> {
        self.web_towards(at, self.stretched_face(&self.solution.at(at), at))
    }

    /// The shear that the web carries: V + Σ P dz/dx, with the worse prestress.
    pub(super) fn shear(&self, at: Position) -> f64 {
        self.with_tendons(self.solution.at(at).shear, at)
    }

    pub(super) fn with_tendons(&self, shear: f64, at: Position) -> f64 {
        let Some(tendons) = self.tendons(at) else { return shear };
        let added = self.tendon_forces(at).shear;
        let mean = shear + added;
        mean + (tendons.scatter * added).copysign(mean)
    }

    /// The stations of a length, with that shear.
    fn across(&self, over: Extent) -> impl Iterator<Item = Station> {
        let has_tendons = self.zones_within(over).iter().any(|zone| zone.tendons.is_some());
        self.solution.across(over).map(move |station| {
            if !has_tendons {
                return station;
            }
            let at = if station.x < over.to {
                Position::right_of(station.x)
            } else {
                Position::left_of(station.x)
            };
            Station { shear: self.with_tendons(station.shear, at), ..station }
        })
    }

    /// The least and the greatest magnitude of that shear on a length. The least is 0 if it changes
    /// sign there.
    pub(super) fn shear_magnitudes(&self, over: Extent) -> Bounds {
        let shear = |station: Station| station.shear;
        // Most beams have no tendons, and are read faster without a thought of them.
        let Bounds { least, greatest } = if self.has_tendons {
            Bounds::of(self.across(over).map(shear))
        } else {
            Bounds::of(self.solution.across(over).map(shear))
        };
        Bounds::new(least.max(-greatest).max(0.0), greatest.max(-least))
    }

    /// The length within `over` on which its magnitude is at most a limit.
    pub(super) fn length_with_shear_within(&self, over: Extent, limit: f64) -> f64 {
        let mut length = 0.0;
        let mut stations = self.across(over);
        let Some(mut left) = stations.next() else { return length };
        for right in stations {
            let shears = Extent::new(left.shear.min(right.shear), left.shear.max(right.shear));
            let share = if shears.length() > 0.0 {
                shears.overlap(Extent::new(-limit, limit)).length().max(0.0) / shears.length()
            } else {
                f64::from(left.shear.abs() <= limit)
            };
            length += share * (right.x - left.x);
            left = right;
        }
        length
    }

    /// V and Σ P dz/dx, for the working of a prestressed web.
    pub(super) fn tendon_steps(&self, at: Position, basis: Basis) -> Vec<Step> {
        let Some((tendons, web)) = self.tendons(at).zip(self.web(at)) else { return Vec::new() };
        let forces = self.tendon_forces(at);
        let mut steps = vec![
            Step::given("V", self.solution.at(at).shear, Unit::Kilonewton, Basis::Analysis),
            Step::given("Vp", forces.shear, Unit::Kilonewton, Basis::Analysis),
            Step::given("P", forces.compression, Unit::Kilonewton, basis),
            Step::given("Ac", web.concrete_area, Unit::SquareMillimetre, Basis::Model),
        ];
        if tendons.duct_width > 0.0 {
            let basis = Basis::Clause(Code::En1992, "6.2.3(6)");
            steps.push(Step::given("bduct", tendons.duct_width, Unit::Millimetre, basis));
        }
        steps
    }

    pub(super) fn stirrups_at(&self, at: Position) -> Option<&'a Stirrups> {
        self.stirrups.iter().find(|stirrups| at.is_within(stirrups.over))
    }
}

/// The resultant in N, downwards, of the line loads on a length.
pub(super) fn line_load_on(loads: &[Load], over: Extent) -> f64 {
    loads.iter().map(|load| load.line_load_on(over)).sum()
}
