//! A cracked length of a section: its block, its ligament and its bars.

use crate::analysis::cracks::Crack;
use crate::box_girder::torsion::solid::{self, Grading};
use crate::box_girder::torsion::strength::Ligament;
use crate::box_girder::torsion::{CrackedBlock, Dowel, free_face};
use crate::box_girder::{BoxWalls, PlateError};
use crate::model::{Method, Reinforced};
use crate::section::{Bending, Shape};

/// Sizes that differ by less than this share are the same.
const ROUNDING: f64 = 1e-6;

/// A length of a section with equal cracks, turned if need be so that they rise from the soffit.
#[derive(Clone)]
pub(crate) struct Length<'a> {
    pub section: &'a Reinforced,
    pub method: Method,
    /// The bending that opened the cracks. If it is hogging, the length is upside down.
    pub bending: Bending,
    pub shape: Shape,
    /// The walls, if the section is a box, as it is for every method but the solid ones.
    pub walls: Option<BoxWalls>,
    pub block: CrackedBlock,
}

impl<'a> Length<'a> {
    /// Without a crack the length is whole, and as long as it is high.
    pub(crate) fn new(section: &'a Reinforced, method: Method, crack: Option<Crack>) -> Self {
        let Crack { depth, spacing, bending } =
            crack.unwrap_or(Crack { depth: 0.0, spacing: None, bending: Bending::Sagging });
        let block = CrackedBlock {
            spacing: spacing.unwrap_or(section.service.height()),
            depth,
            dowels: section.dowels(depth, bending),
            material: section.concrete.elastic,
        };
        let shape = section.upright_shape(bending);
        Self { section, method, bending, shape, walls: section.upright_walls(bending), block }
    }

    /// The same length with cracks of another depth.
    pub(super) fn cracked_to(&self, depth: f64) -> Self {
        let crack = Crack { depth, spacing: Some(self.block.spacing), bending: self.bending };
        Self::new(self.section, self.method, Some(crack))
    }

    /// G J without the cracks, in N m².
    pub(crate) fn uncracked_stiffness(&self) -> Result<f64, PlateError> {
        let material = self.block.material;
        match self.method {
            Method::Solid { refinement, .. } => solid::uncracked_stiffness(
                &self.shape,
                material,
                Grading::USUAL.refined(refinement),
            ),
            _ => free_face::uncracked_stiffness(self.box_walls(), material),
        }
    }

    pub(super) fn box_walls(&self) -> &BoxWalls {
        self.walls.as_ref().expect("the model lets only a box use the series methods")
    }

    pub(super) fn height(&self) -> f64 {
        self.section.service.height()
    }

    /// The distance from the axis to the side face, which for a box is that of its web.
    pub(super) fn half_width(&self) -> f64 {
        let [_, [right, _]] = self.shape.bounds();
        self.walls.map_or(right, |walls| walls.width / 2.0)
    }

    /// The uncracked part of the top rectangle. What remains of any webs is not counted on.
    pub(super) fn ligament(&self) -> Ligament {
        let width = self.width_below(self.height());
        let corners = self.shape.rings().flat_map(|ring| ring.corners());
        let narrowings =
            corners.map(|[_, z]| z).filter(|&z| self.width_below(z) < width * (1.0 - ROUNDING));
        let underside = narrowings.fold(self.block.depth, f64::max);
        Ligament { width, depth: self.height() - underside }
    }

    /// The width of the concrete just below a level.
    fn width_below(&self, z: f64) -> f64 {
        let chords = self.shape.chords(z - ROUNDING * self.height());
        chords.iter().map(|[left, right]| right - left).sum()
    }

    /// The level of the ligament's centre.
    pub(super) fn pivot(&self) -> f64 {
        self.height() - self.ligament().depth / 2.0
    }

    /// Zs: the distance from the ligament's centre to the centroid of the bars in the crack, if
    /// there are any.
    pub(super) fn lever(&self) -> Option<f64> {
        let dowels = &self.block.dowels;
        if dowels.is_empty() {
            return None;
        }
        let weight = |dowel: &Dowel| dowel.diameter.powi(2);
        let first_moment: f64 = dowels.iter().map(|dowel| weight(dowel) * dowel.position[1]).sum();
        let total: f64 = dowels.iter().map(weight).sum();
        Some(self.pivot() - first_moment / total)
    }
}
