//! What the codes need to know of a cracked face to give the spacing and width of its cracks.

use super::working::Unit::{Megapascal, Millimetre};
use super::working::{Basis, Step, composed};
use crate::section::{Bending, ByFace, Plane, Section};

/// The sizes of the main bars of a face, in m.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BarSizes {
    /// The equivalent diameter Σ n φ²/Σ n φ.
    pub diameter: f64,
    /// The least clear cover.
    pub cover: f64,
    /// Between the bars of the outermost level.
    pub spacing: f64,
}

/// The bars that carry the tension of one face, taken together. Units are m, N and Pa.
#[derive(Debug, Clone, Copy)]
pub(crate) struct MainBars {
    pub area: f64,
    /// a: from the face to their centroid.
    pub depth: f64,
    /// From the face to the outermost of them.
    pub outermost_depth: f64,
    /// Whether they lie in this face's half of the height.
    pub are_near: bool,
    /// `None` unless all their diameters are known.
    pub sizes: Option<BarSizes>,
    /// The mean Es by area.
    pub modulus: f64,
    /// Σ fyd As.
    pub design_force: f64,
    /// The greatest service strength among them.
    pub strength: f64,
    pub has_plain_bars: bool,
    pub are_ductile: bool,
}

/// A section in service, seen from the face that one sign of bending stretches. Moments are in N m,
/// positive when they stretch that face.
#[derive(Clone, Copy)]
pub(crate) struct CrackedFace<'a> {
    /// The short-term section with no tension in its concrete.
    pub at_crack: &'a Section,
    /// Its [`Section::unit_plane_at_crack`] towards this face.
    pub unit_plane: Option<Plane>,
    /// The short-term section before it cracks.
    pub whole: &'a Section,
    pub bending: Bending,
    pub bars: &'a MainBars,
    pub sizes: BarSizes,
    /// Mcr of both faces, each positive when it stretches its own.
    pub cracking_moments: ByFace<f64>,
    /// Whether no tension of the concrete is counted on.
    pub is_precracked: bool,
}

impl CrackedFace<'_> {
    /// The strain at a crack, if the cracked section carries the moment.
    pub(crate) fn plane(&self, moment: f64) -> Option<Plane> {
        self.at_crack.plane_at_crack_by(self.unit_plane, self.bending.sign() * moment)
    }

    /// The strain of the outermost bars, or 0 if they are compressed.
    pub(super) fn bar_strain(&self, plane: Plane) -> f64 {
        plane.at(self.whole.level_at(self.bars.outermost_depth, self.bending)).max(0.0)
    }

    /// From the face to the line of zero strain, even outside the section. It is infinite where
    /// the strain does not fall away from the face.
    pub(super) fn stretched_depth(&self, plane: Plane) -> f64 {
        let at_face = plane.at(self.whole.level_at(0.0, self.bending)).max(0.0);
        let fall = self.bending.sign() * plane.curvature;
        if fall > 0.0 { at_face / fall } else { f64::INFINITY }
    }
}

/// The symbols in the steps to the stress at a crack. All but the last two name earlier steps.
#[derive(Clone, Copy)]
pub(super) struct StressSymbols {
    pub moment: &'static str,
    pub effective_depth: &'static str,
    pub neutral_axis: &'static str,
    pub lever: &'static str,
    pub stress: &'static str,
}

impl CrackedFace<'_> {
    fn has_one_level(&self) -> bool {
        self.bars.depth - self.bars.outermost_depth < 1e-9
    }

    /// The depth of the main bars and, if they lie at several levels, that of the outermost.
    pub(super) fn depth_steps(&self, effective_depth: &'static str) -> Vec<Step> {
        let step = |symbol: &'static str, from_face: f64| {
            Step::given(symbol, self.whole.height() - from_face, Millimetre, Basis::Model)
        };
        let mut steps = vec![step(effective_depth, self.bars.depth)];
        if !self.has_one_level() {
            steps.push(step(composed(&format!("{effective_depth}1")), self.bars.outermost_depth));
        }
        steps
    }

    /// σs in the outermost bars. With no axial force or prestress, the main bars and the resultant of all else
    /// are a couple, so while those bars are elastic their mean stress is M/(As z).
    pub(super) fn stress_steps(
        &self,
        symbols: StressSymbols,
        moment: f64,
        plane: Plane,
        basis: Basis,
    ) -> Vec<Step> {
        let StressSymbols { moment: m, effective_depth: d, neutral_axis: x, lever: z, stress } =
            symbols;
        let sigma_s = self.bars.modulus * self.bar_strain(plane);
        let mean = self.bars.modulus * plane.at(self.whole.level_at(self.bars.depth, self.bending));
        let is_prestressed = self.whole.layers.iter().any(|layer| layer.prestrain != 0.0);
        let is_couple =
            self.whole.axial_force == 0.0 && !is_prestressed && moment > 0.0 && mean > 0.0;
        if !(is_couple && self.at_crack.has_elastic_bars(plane)) {
            return vec![Step::given(stress, sigma_s, Megapascal, basis)];
        }
        let mut formula = format!("{{{m}}}/({{As}}·{{{z}}})");
        if !self.has_one_level() {
            formula += &format!("·({{{d}1}} − {{{x}}})/({{{d}}} − {{{x}}})");
        }
        vec![
            Step::given(z, moment / (self.bars.area * mean), Millimetre, Basis::Analysis),
            Step::worked(stress, composed(&formula), sigma_s, Megapascal, basis),
        ]
    }
}

/// The moments for which a width is wanted, in N m, positive when they stretch the face.
#[derive(Debug, Clone, Copy)]
pub(crate) enum CrackLoads {
    /// A service combination, and the part of it that is sustained.
    Service { moment: f64, sustained: f64 },
    /// A long-term combination, with its short-term loads on top if it has any.
    LongTerm { moment: f64, total: Option<f64> },
}

impl CrackLoads {
    /// With one moment added to each.
    pub(crate) fn plus(self, added: f64) -> Self {
        match self {
            Self::Service { moment, sustained } => {
                Self::Service { moment: moment + added, sustained: sustained + added }
            }
            Self::LongTerm { moment, total } => {
                Self::LongTerm { moment: moment + added, total: total.map(|total| total + added) }
            }
        }
    }

    /// That of the combination itself, without any short-term loads on top.
    pub(crate) fn moment(self) -> f64 {
        let (Self::Service { moment, .. } | Self::LongTerm { moment, .. }) = self;
        moment
    }

    pub(crate) fn greatest(self) -> f64 {
        match self {
            Self::Service { moment, .. } => moment,
            Self::LongTerm { moment, total } => total.unwrap_or(moment),
        }
    }
}

/// The cracks from one face, in m.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct CrackWidth {
    pub spacing: f64,
    pub width: f64,
    /// With the short-term loads on top, where the code limits that too.
    pub total_width: Option<f64>,
}

impl CrackWidth {
    /// Where the cracked section cannot carry its actions.
    pub(crate) const UNBOUNDED: Self =
        Self { spacing: f64::INFINITY, width: f64::INFINITY, total_width: None };

    pub(crate) fn is_open(&self) -> bool {
        self.total_width.unwrap_or(self.width) > 0.0
    }
}
