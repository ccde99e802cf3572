//! What the codes need to know of a cracked face to give the spacing and width of its cracks.

use crate::section::{Bending, Plane, Section, TablePoint};

/// The sizes of the bars in a tension zone, in m.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BarSizes {
    /// The equivalent diameter Σ n φ²/Σ n φ.
    pub diameter: f64,
    /// The least clear cover.
    pub cover: f64,
    /// Between the bars of the outermost row.
    pub spacing: f64,
}

/// The bars in a tension zone, taken together.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TensionBars {
    pub area: f64,
    /// From the tension face to their centroid.
    pub depth: f64,
    /// `None` unless all their diameters are known.
    pub sizes: Option<BarSizes>,
}

/// A section in service, seen from the face that one sign of bending stretches. Moments are magnitudes.
pub(crate) struct CrackedFace<'a> {
    pub section: &'a Section,
    pub bending: Bending,
    /// The bars within a distance of the face.
    pub bars_within: &'a dyn Fn(f64) -> Option<TensionBars>,
    pub has_plain_bars: bool,
    /// Where the face cracks, unless its concrete carries no tension.
    pub cracking: Option<TablePoint>,
    /// Whether it counts as cracked under any moment all the same.
    pub is_precracked: bool,
    pub is_sustained: bool,
}

impl CrackedFace<'_> {
    pub(crate) fn cracking_moment(&self) -> f64 {
        self.cracking.filter(|_| !self.is_precracked).map_or(0.0, |point| point.moment)
    }

    /// The strain just before the face cracks.
    pub(super) fn before_cracking(&self) -> Option<Plane> {
        self.section.uncracked_plane(self.bending.sign() * self.cracking?.curvature)
    }

    /// The strain at a crack, if the cracked section carries the moment.
    pub(crate) fn plane(&self, moment: f64) -> Option<Plane> {
        self.section.plane_at_crack(self.bending.sign() * moment)
    }

    /// The depth of the concrete that a strain stretches.
    pub(super) fn stretched_depth(&self, plane: Plane) -> f64 {
        self.section.depth_beyond(plane, 0.0, self.bending)
    }

    /// The strain at a crack at the centroid of the bars in this half of the height, or 0 if they
    /// are compressed.
    pub(super) fn bar_strain(&self, moment: f64) -> Option<f64> {
        let bars = (self.bars_within)(self.section.height() / 2.0)?;
        let level = self.section.level_at(bars.depth, self.bending);
        Some(self.plane(moment.max(LEAST_MOMENT))?.at(level).max(0.0))
    }
}

/// In N m: enough to give a plane of strain its sign of bending.
pub(super) const LEAST_MOMENT: f64 = 1e-3;

/// The cracks from one face, in m.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct CrackWidth {
    pub spacing: f64,
    pub width: f64,
    /// With the short-term loads on top, where the code limits that too.
    pub total_width: Option<f64>,
}
