//! A block of elastic concrete.

use super::equations::{SolidEquations, UnitSolutions};
use super::grid::Grading;
use super::mesh::SolidMesh;
use super::picture;
use super::symmetry::{Symmetry, is_symmetric};
use crate::box_girder::torsion::{BlockResponse, CrackedBlock, Flexibility, Picture};
use crate::box_girder::{Elastic, PlateError};
use crate::section::Shape;

/// An elastic half block, solved for its unit loads.
pub(crate) struct ElasticSolid {
    mesh: SolidMesh,
    solutions: UnitSolutions,
}

impl ElasticSolid {
    /// The shape stands on z = 0, centred on y = 0, and has only level and upright edges.
    pub(crate) fn new(
        shape: &Shape,
        block: &CrackedBlock,
        grading: Grading,
    ) -> Result<Self, PlateError> {
        let symmetry =
            if is_symmetric(shape, &block.dowels) { Symmetry::Mirror } else { Symmetry::None };
        let equations = SolidEquations::new(shape, block, grading, symmetry)?;
        let solutions = equations.solve(&equations.elastic_factors())?;
        Ok(Self { mesh: equations.mesh, solutions })
    }

    pub(crate) fn flexibility(&self) -> &Flexibility {
        &self.solutions.flexibility
    }

    pub(crate) fn picture(&self, torque: f64, response: &BlockResponse) -> Picture {
        picture::of_solution(&self.mesh, &self.solutions.superposed(torque, response), |_| 1.0)
    }
}

/// G J of the uncracked section, in N m².
pub(crate) fn uncracked_stiffness(
    shape: &Shape,
    material: Elastic,
    grading: Grading,
) -> Result<f64, PlateError> {
    // The length cancels. The slice has one layer of bricks, so it can afford a finer grading.
    let [_, [_, height]] = shape.bounds();
    let slice = CrackedBlock { spacing: 0.2 * height, depth: 0.0, dowels: Vec::new(), material };
    let solid = ElasticSolid::new(shape, &slice, grading.refined(1.5))?;
    Ok(slice.spacing / solid.flexibility().twist_by_torque())
}
