//! The distorted crack face, and the forces that the web passes to the ligament.

use std::collections::HashSet;

use super::brick::{self, X, Y, Z};
use super::mesh::{Brick, SolidMesh};
use super::numbering::TURN;
use super::symmetry::Symmetry;
use crate::box_girder::torsion::{EdgeForce, MovedPoint, Picture};

/// The picture for given values of the unknowns. `secant_factor` gives the factor on the modulus
/// in the middle of each brick.
pub(super) fn of_solution(
    mesh: &SolidMesh,
    solution: &[f64],
    secant_factor: impl Fn(usize) -> f64,
) -> Picture {
    let force = |layer: usize| edge_force(mesh, solution, layer, &secant_factor);
    Picture {
        lines: outline(mesh, solution),
        edge_forces: (0..mesh.grid.cell_count(X)).map(force).collect(),
    }
}

/// The surface of the section at the crack, as one line for each side of a cell.
fn outline(mesh: &SolidMesh, solution: &[f64]) -> Vec<Vec<MovedPoint>> {
    let mut lines = Vec::new();
    for nodes in surface_sides(mesh) {
        let line = nodes.map(|node| moved_node(mesh, solution, node));
        lines.push(line.to_vec());
        if mesh.symmetry == Symmetry::Mirror {
            lines.push(line.map(mirrored).to_vec());
        }
    }
    lines
}

/// The three nodes of each side of a cell, in the plane of the crack, that has no concrete beyond it.
fn surface_sides(mesh: &SolidMesh) -> Vec<[[usize; 3]; 3]> {
    let concrete: HashSet<[usize; 2]> = mesh.grid.cells.iter().copied().collect();
    let mut sides = Vec::new();
    for &[column, row] in &mesh.grid.cells {
        let upright =
            |y_step: usize| [0, 1, 2].map(|step| [0, 2 * column + y_step, 2 * row + step]);
        let level = |z_step: usize| [0, 1, 2].map(|step| [0, 2 * column + step, 2 * row + z_step]);
        let is_concrete_to_left = match column {
            0 => mesh.symmetry == Symmetry::Mirror,
            _ => concrete.contains(&[column - 1, row]),
        };
        if !is_concrete_to_left {
            sides.push(upright(0));
        }
        if !concrete.contains(&[column + 1, row]) {
            sides.push(upright(2));
        }
        if row == 0 || !concrete.contains(&[column, row - 1]) {
            sides.push(level(0));
        }
        if !concrete.contains(&[column, row + 1]) {
            sides.push(level(2));
        }
    }
    sides
}

/// A node, with its displacement less the turn of the middle of the block.
fn moved_node(mesh: &SolidMesh, solution: &[f64], node: [usize; 3]) -> MovedPoint {
    let [_, y, z] = mesh.grid.position(node);
    let [_, along_y, along_z] = &mesh.nodes[&node];
    let turn = solution[TURN];
    MovedPoint {
        position: [y, z],
        displacement: [
            along_y.value(solution) - turn * (z - mesh.block.depth),
            along_z.value(solution) + turn * y,
        ],
    }
}

/// The partner of a point in the half that is not meshed.
fn mirrored(point: MovedPoint) -> MovedPoint {
    let [y, z] = point.position;
    let [along_y, along_z] = point.displacement;
    MovedPoint { position: [-y, z], displacement: [along_y, -along_z] }
}

/// The vertical stress in one layer's bricks just below the level of the tip and right of the
/// centre line, summed to a force and to a moment about their centroid.
fn edge_force(
    mesh: &SolidMesh,
    solution: &[f64],
    layer: usize,
    secant_factor: impl Fn(usize) -> f64,
) -> EdgeForce {
    let centre = |brick: &Brick| mesh.grid.position(brick.node([1, 1, 1]));
    let just_below_tip = mesh.block.depth * (1.0 - 1e-4);
    let row = mesh.grid.planes[Z].partition_point(|&z| z < just_below_tip).saturating_sub(1);
    let is_on_edge =
        |brick: &Brick| brick.cell[X] == layer && brick.cell[Z] == row && centre(brick)[Y] > 0.0;
    let on_edge = || mesh.bricks.iter().enumerate().filter(|(_, brick)| is_on_edge(brick));

    let width: f64 = on_edge().map(|(_, brick)| brick.size[Y]).sum();
    let first_moment: f64 = on_edge().map(|(_, brick)| brick.size[Y] * centre(brick)[Y]).sum();
    let centroid = first_moment / width;

    let mut sum = EdgeForce::default();
    for (index, brick) in on_edge() {
        let displacements = brick.displacements(solution);
        let stress = brick::stress(brick.size, mesh.block.material, &displacements, brick::CENTRE);
        let force = secant_factor(index) * brick.size[Y] * stress[Z][Z];
        let [x, y, _] = centre(brick);
        sum.x = x;
        sum.tearing += force;
        sum.moment += force * (y - centroid);
    }
    sum
}
