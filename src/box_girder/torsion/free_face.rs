//! Exact strips with a free crack face.
//!
//! Torsion is antisymmetric about every crack and every mid-block plane. In the half block
//! 0 ≤ x ≤ a, u = U0(y) + a cosine series and (v, w) = (V0, W0)(y) (1 - x/a) + a sine series, so
//! both ends are free of longitudinal stress. The end shape d0, linear in U0 and V0 and cubic in W0
//! across each strip, is the only approximation. Condensing the harmonics gives its stiffness.

use std::f64::consts::PI;

use super::mesh::Mesh;
use super::{Block, Flexibility, Picture, edge_forces, edge_positions};
use crate::box_girder::frame::{Frame, Placed};
use crate::box_girder::strip::{Square, Strip, Vector, dot, times};
use crate::box_girder::{BoxWalls, Elastic, PlateError, series};
use crate::sparse::{Cholesky, Singular};

/// How finely the problem is divided.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Fineness {
    /// Strips in the cracked part of each web: a multiple of 4.
    pub steps: usize,
    /// By default, enough to resolve the narrowest strip.
    pub harmonics: Option<usize>,
}

impl Fineness {
    /// Within 1 % of converged. A box that is large beside its crack spacing needs more strips.
    pub(crate) fn usual(walls: &BoxWalls, block: &Block) -> Self {
        let large = walls.width.max(walls.height) > 3.0 * block.spacing;
        Self { steps: if large { 16 } else { 8 }, harmonics: None }
    }

    /// Within a few percent, at a tenth of the cost.
    pub(crate) fn rough(self) -> Self {
        Self { steps: self.steps / 2, ..self }
    }
}

/// A solved half block.
pub(crate) struct FreeFace {
    mesh: Mesh,
    half_length: f64,
    harmonics: usize,
    /// The end shape under each unit load of the flexibility.
    shapes: Vec<Vec<f64>>,
    pub flexibility: Flexibility,
}

/// Stretch across a strip, curvature at its two edges, and the gradient of that, as forms in d0.
fn forms(width: f64) -> [Vector; 4] {
    let (b, bb) = (width, width * width);
    let first = [0.0, 0.0, -6.0 / bb, -4.0 / b, 0.0, 0.0, 6.0 / bb, -2.0 / b];
    let second = [0.0, 0.0, 6.0 / bb, 2.0 / b, 0.0, 0.0, -6.0 / bb, 4.0 / b];
    [
        [0.0, -1.0 / b, 0.0, 0.0, 0.0, 1.0 / b, 0.0, 0.0],
        first,
        second,
        std::array::from_fn(|i| (second[i] - first[i]) / b),
    ]
}

fn square(entry: impl Fn(usize, usize) -> f64) -> Square {
    std::array::from_fn(|row| std::array::from_fn(|column| entry(row, column)))
}

/// The stiffness of a strip as a member of a plane frame.
fn across(plate: &Placed, material: Elastic) -> Square {
    let ([e, ci, cj, _], (c, d)) = (forms(plate.width), material.rigidities(plate.thickness));
    square(|r, s| {
        plate.width
            * (c * e[r] * e[s]
                + d * (ci[r] * (2.0 * ci[s] + cj[s]) + cj[r] * (ci[s] + 2.0 * cj[s])) / 6.0)
    })
}

/// The stiffness of the end shape's own shear and twist over the half block.
fn along(plate: &Placed, material: Elastic, a: f64) -> Square {
    let (b, (_, d)) = (plate.width, material.rigidities(plate.thickness));
    let shear = [-1.0 / b, -0.5 / a, 0.0, 0.0, 1.0 / b, -0.5 / a, 0.0, 0.0];
    // The integral of (dW/dy)² for a cubic, over 30 b.
    let slopes = [
        [36.0, 3.0 * b, -36.0, 3.0 * b],
        [3.0 * b, 4.0 * b * b, -3.0 * b, -b * b],
        [-36.0, -3.0 * b, 36.0, -3.0 * b],
        [3.0 * b, -b * b, -3.0 * b, 4.0 * b * b],
    ];
    let bending = |index: usize| (index % 4 >= 2).then_some(index / 4 * 2 + index % 2);
    square(|r, s| {
        let twist = bending(r).zip(bending(s)).map_or(0.0, |(r, s)| slopes[r][s] / (30.0 * b));
        a * material.shear_modulus() * plate.thickness * b * shear[r] * shear[s]
            + 2.0 * (1.0 - material.poisson) * d / a * twist
    })
}

/// How one harmonic of a strip is driven by the end shape (L), and what it adds to that shape's
/// own stiffness (Z). P is the particular solution's displacement at the edges, and R its force.
fn coupling(plate: &Placed, strip: &Strip, material: Elastic, wave: f64) -> [Square; 2] {
    let ([e, ci, cj, c3], (c, d), nu) =
        (forms(plate.width), material.rigidities(plate.thickness), material.poisson);
    let (first, second) = (nu / wave, nu / (wave * wave));
    let (pull, shear, bend) = (nu * nu * c, nu * (2.0 - nu) * d, nu * nu * d);
    // Both are held by columns.
    let p: Square = std::array::from_fn(|s| {
        [
            first * e[s],
            0.0,
            second * ci[s],
            second * c3[s],
            first * e[s],
            0.0,
            second * cj[s],
            second * c3[s],
        ]
    });
    let r: Square = std::array::from_fn(|s| {
        [
            0.0,
            pull * e[s],
            -shear * c3[s],
            bend * ci[s],
            0.0,
            -pull * e[s],
            shear * c3[s],
            -bend * cj[s],
        ]
    });
    let (kp, k0) = (p.map(|column| times(&strip.stiffness, &column)), across(plate, material));
    [
        square(|row, column| k0[row][column] + r[column][row] - kp[column][row]),
        square(|row, column| {
            dot(&p[row], &kp[column]) - (dot(&r[row], &p[column]) + dot(&r[column], &p[row])) / 2.0
        }),
    ]
}

fn add_block(matrix: &mut [f64], size: usize, plate: &Placed, factor: f64, block: &Square) {
    let indices = plate.indices();
    for (row, values) in indices.iter().zip(block) {
        for (column, value) in indices.iter().zip(values) {
            matrix[column * size + row] += factor * value;
        }
    }
}

/// The dense stiffness of the end shape.
fn end_stiffness(frame: &Frame, a: f64, harmonics: usize) -> Result<Vec<f64>, Singular> {
    let (size, material) = (frame.size(), frame.material);
    let mut stiffness = series::sum(1..harmonics + 1, size * size, |harmonic, sums| {
        let wave = harmonic as f64 * PI / a;
        let ((strips, factor), weight) = (frame.harmonic(wave)?, 2.0 / (a * wave * wave));
        let mut response = vec![0.0; size * size];
        let mut drives = Vec::with_capacity(strips.len());
        for (plate, strip) in frame.plates.iter().zip(&strips) {
            let [drive, own] =
                coupling(plate, strip, material, wave).map(|block| plate.rotated(&block));
            add_block(&mut response, size, plate, 1.0, &drive);
            add_block(sums, size, plate, weight, &own);
            drives.push(drive);
        }
        factor.solve(&mut response);
        for (sums, response) in sums.chunks_exact_mut(size).zip(response.chunks_exact(size)) {
            for (plate, drive) in frame.plates.iter().zip(&drives) {
                let indices = plate.indices();
                for (index, value) in
                    indices.iter().zip(times(drive, &indices.map(|index| response[index])))
                {
                    sums[*index] -= weight * value;
                }
            }
        }
        Ok(())
    })?;
    for plate in &frame.plates {
        add_block(&mut stiffness, size, plate, 1.0, &plate.rotated(&along(plate, material, a)));
        add_block(
            &mut stiffness,
            size,
            plate,
            a / 3.0 * (1.0 - material.poisson.powi(2)),
            &plate.rotated(&across(plate, material)),
        );
    }
    Ok(stiffness)
}

/// The end shapes under the unit torque and under loads on the crack's face, with their
/// flexibility. The shape is a rigid turn, warping at every joint but one, and any motion in the
/// section's plane of the `cracked` joints.
fn respond(
    frame: &Frame,
    stiffness: &[f64],
    cracked: &[bool],
    loads: &[Vec<f64>],
) -> Result<(Vec<Vec<f64>>, Flexibility), Singular> {
    let (size, pivot) = (frame.size(), frame.joints[0][1]);
    let turn: Vec<f64> = frame.joints.iter().flat_map(|&[y, z]| [0.0, pivot - z, y, 1.0]).collect();
    let turned: Vec<f64> =
        stiffness.chunks_exact(size).map(|column| series::inner(column, &turn)).collect();
    let free: Vec<usize> = (4..size).filter(|index| index % 4 == 0 || cracked[index / 4]).collect();
    let reduced = |row: usize, column: usize| match (row, column) {
        (0, 0) => series::inner(&turned, &turn),
        (0, other) | (other, 0) => turned[free[other - 1]],
        _ => stiffness[free[row - 1] * size + free[column - 1]],
    };
    let count = free.len() + 1;
    let mut sides = vec![0.0; count];
    sides[0] = 1.0;
    for load in loads {
        sides.extend(std::iter::once(0.0).chain(free.iter().map(|&index| -load[index])));
    }
    let mut solved = sides.clone();
    Cholesky::dense(count, reduced)?.solve(&mut solved);
    let column = |index: usize| index * count..(index + 1) * count;
    let flexibility = Flexibility::new(loads.len() / 2, |a, b| {
        2.0 * series::inner(&sides[column(a)], &solved[column(b)])
    });
    let expand = |reduced: &[f64]| {
        let mut shape: Vec<f64> = turn.iter().map(|value| value * reduced[0]).collect();
        free.iter().zip(&reduced[1..]).for_each(|(&index, value)| shape[index] += value);
        shape
    };
    Ok((solved.chunks_exact(count).map(expand).collect(), flexibility))
}

/// G J of the uncracked box in N m²: Bredt's value plus the plates' own b h³/3.
pub(crate) fn uncracked_stiffness(walls: &BoxWalls, material: Elastic) -> Result<f64, PlateError> {
    let (joints, plates) = walls.plates();
    let frame = Frame::new(&joints, &plates, material);
    // A rigid turn drives no harmonic, and the length cancels.
    let stiffness = end_stiffness(&frame, walls.height, 0)?;
    let (_, flexibility) = respond(&frame, &stiffness, &vec![false; joints.len()], &[])?;
    Ok(2.0 * walls.height / flexibility.at(0, 0))
}

impl FreeFace {
    /// The crack must end in the webs, between the two flanges.
    pub(crate) fn new(
        walls: &BoxWalls,
        block: &Block,
        fineness: Fineness,
    ) -> Result<Self, PlateError> {
        let (mesh, half_length) = (Mesh::new(walls, block, fineness.steps), block.spacing / 2.0);
        let narrowest =
            mesh.frame.plates.iter().map(|plate| plate.width).fold(f64::INFINITY, f64::min);
        let harmonics = fineness.harmonics.unwrap_or(
            (2.0 * half_length / narrowest).clamp(3.0 * fineness.steps as f64, 1000.0) as usize,
        );
        let stiffness = end_stiffness(&mesh.frame, half_length, harmonics)?;
        let loads: Vec<Vec<f64>> =
            block.dowels.iter().flat_map(|dowel| mesh.weights(dowel)).collect();
        let (shapes, flexibility) = respond(&mesh.frame, &stiffness, &mesh.cracked, &loads)?;
        Ok(Self { mesh, half_length, harmonics, shapes, flexibility })
    }

    pub(crate) fn picture(
        &self,
        torque: f64,
        response: &super::Response,
    ) -> Result<Picture, PlateError> {
        let (frame, a) = (&self.mesh.frame, self.half_length);
        let mut shape = vec![0.0; frame.size()];
        for (factor, own) in response.load_factors(torque).into_iter().zip(&self.shapes) {
            series::add_scaled(&mut shape, factor, own);
        }
        let sums =
            series::sum(1..self.harmonics + 1, 2 * edge_positions(a).count(), |harmonic, sums| {
                let wave = harmonic as f64 * PI / a;
                let (strips, factor) = frame.harmonic(wave)?;
                let mut amplitudes = vec![0.0; frame.size()];
                for (plate, strip) in frame.plates.iter().zip(&strips) {
                    let [drive, _] = coupling(plate, strip, frame.material, wave);
                    plate.scatter(
                        drive.map(|row| -2.0 / (a * wave) * dot(&row, &plate.gather(&shape))),
                        &mut amplitudes,
                    );
                }
                factor.solve(&mut amplitudes);
                // The top of the web is rigid in the end shape, so only the harmonics strain it.
                let forces = times(&strips[1].stiffness, &frame.plates[1].gather(&amplitudes));
                for (x, sums) in edge_positions(2.0 * a).zip(sums.chunks_exact_mut(2)) {
                    series::add_scaled(sums, (wave * x).sin(), &[-forces[1], forces[3]]);
                }
                Ok(())
            })?;
        let moved =
            |joint: usize| [frame.joints[joint], [shape[4 * joint + 1], shape[4 * joint + 2]]];
        let lines = frame.plates.iter().map(|plate| plate.joints.map(moved).to_vec()).collect();
        Ok(Picture { lines, edge_forces: edge_forces(2.0 * a, &sums) })
    }
}
