//! The equations of a meshed half block with its bars, solved for the unit loads.
//!
//! With the unit torque and the unit dowel forces as the columns of B, the flexibility of a whole
//! block is F = 2 B' K⁻¹ B.

use std::f64::consts::FRAC_PI_2;

use super::brick::{self, FREEDOMS, SecantFactors};
use super::grid::{self, Grading};
use super::linear_form::LinearForm;
use super::mesh::SolidMesh;
use super::numbering::TURN;
use super::patch;
use super::symmetry::Symmetry;
use crate::box_girder::torsion::{BlockResponse, CrackedBlock, Flexibility};
use crate::box_girder::{PlateError, series};
use crate::section::Shape;
use crate::sparse::{Cholesky, Matrix, Pattern};

/// Es of the bars that tie an opening crack, in Pa.
const STEEL_MODULUS: f64 = 200e9;

/// A meshed half block with its loads, ready to be solved for any secant moduli.
pub(super) struct SolidEquations {
    pub mesh: SolidMesh,
    /// The columns of B: the torque, and then each bar's force along y and along z, reversed.
    loads: Vec<LinearForm>,
    springs: Vec<BarSpring>,
    pattern: Pattern,
}

/// A bar that ties the crack where that can open.
struct BarSpring {
    /// The mean displacement of the bar's patch along x.
    opening: LinearForm,
    /// Es As/(L/2).
    stiffness: f64,
}

/// The solutions for the unit loads, and the flexibility that follows.
pub(super) struct UnitSolutions {
    /// The unknowns under each unit load, one load after another.
    values: Vec<f64>,
    unknown_count: usize,
    pub flexibility: Flexibility,
}

impl SolidEquations {
    pub(super) fn new(
        shape: &Shape,
        block: &CrackedBlock,
        grading: Grading,
        symmetry: Symmetry,
    ) -> Result<Self, PlateError> {
        let mesh = SolidMesh::new(shape, block, grading, symmetry)?;
        let mut loads = vec![LinearForm::single(TURN, 1.0)];
        let mut springs = Vec::new();
        for dowel in &block.dowels {
            let reach = grid::patch_reach(shape, dowel);
            let [opening, lateral, vertical] =
                patch::mean_displacement(&mesh, dowel.position, reach);
            loads.extend([lateral.negated(), vertical.negated()]);
            if symmetry == Symmetry::HalfTurn {
                let stiffness = STEEL_MODULUS * FRAC_PI_2 * dowel.diameter.powi(2) / block.spacing;
                springs.push(BarSpring { opening, stiffness });
            }
        }
        let of_bricks = mesh.bricks.iter().map(|brick| brick.unknowns.clone());
        let of_springs = springs.iter().map(|spring| spring.opening.unknowns());
        let pattern = Pattern::new(mesh.unknown_count, of_bricks.chain(of_springs));
        Ok(Self { mesh, loads, springs, pattern })
    }

    /// The secant factors of every brick while the concrete is elastic.
    pub(super) fn elastic_factors(&self) -> Vec<SecantFactors> {
        vec![brick::ELASTIC; self.mesh.bricks.len()]
    }

    /// One factorisation serves the torque and every bar. `factors` are those of each brick.
    pub(super) fn solve(&self, factors: &[SecantFactors]) -> Result<UnitSolutions, PlateError> {
        let unknown_count = self.mesh.unknown_count;
        // Half of the width takes half of each load.
        let share = if self.mesh.symmetry == Symmetry::Mirror { 0.5 } else { 1.0 };
        let mut values = vec![0.0; self.loads.len() * unknown_count];
        for (load, column) in self.loads.iter().zip(values.chunks_exact_mut(unknown_count)) {
            for term in &load.terms {
                column[term.unknown] = share * term.weight;
            }
        }
        Cholesky::new(&self.stiffness(factors))?.solve(&mut values);
        let flexibility = Flexibility::new(self.mesh.block.dowels.len(), |row, column| {
            2.0 * self.loads[row].value(&values[column * unknown_count..])
        });
        Ok(UnitSolutions { values, unknown_count, flexibility })
    }

    fn stiffness(&self, factors: &[SecantFactors]) -> Matrix<'_> {
        let mut matrix = self.pattern.zeros();
        matrix.add_in_parallel(self.mesh.bricks.len(), |index| {
            let brick = &self.mesh.bricks[index];
            let local = brick::stiffness(brick.size, self.mesh.block.material, &factors[index]);
            let entry = move |row: usize, column: usize| {
                let row = brick.ties[row];
                let column = brick.ties[column];
                row.weight * column.weight * local[FREEDOMS * row.freedom + column.freedom]
            };
            (brick.unknowns.as_slice(), entry)
        });
        for spring in &self.springs {
            let terms = &spring.opening.terms;
            matrix.add(&spring.opening.unknowns(), |row, column| {
                spring.stiffness * terms[row].weight * terms[column].weight
            });
        }
        matrix
    }
}

impl UnitSolutions {
    /// The unknowns under a torque and the dowel forces that go with it.
    pub(super) fn superposed(&self, torque: f64, response: &BlockResponse) -> Vec<f64> {
        let mut solution = vec![0.0; self.unknown_count];
        let by_load = self.values.chunks_exact(self.unknown_count);
        for (factor, unit_solution) in response.load_factors(torque).into_iter().zip(by_load) {
            series::add_scaled(&mut solution, factor, unit_solution);
        }
        solution
    }
}
