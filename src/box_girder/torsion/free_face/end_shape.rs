//! The stiffness of the end shape d0, with the harmonics condensed out.
//!
//! Summed over the strips, and over the harmonics of the wave numbers α = n π/a, it is
//!
//! ```text
//! Ke = kt + (a/3) (1 - ν²) k0 + Σ 2/(a α²) (Z - L' K⁻¹ L)
//! ```
//!
//! where a is the half block's length and K the exact stiffness of a harmonic. A strip has the
//! width b, the membrane rigidity C and the bending rigidity D. Its vectors hold (U, V, W, θ) of
//! its first edge i and then of its second edge j.

use std::f64::consts::PI;

use super::sampling::{self, Sample};
use crate::box_girder::frame::{Frame, Harmonic, Placed};
use crate::box_girder::strip::{Square, Strip, Vector, dot, times};
use crate::box_girder::torsion::joint::{PER_JOINT, W};
use crate::box_girder::{Elastic, series};
use crate::sparse::Singular;

/// The wave number α of a harmonic over the half block.
pub(super) fn wave(harmonic: usize, half_length: f64) -> f64 {
    harmonic as f64 * PI / half_length
}

/// Ke, as a dense matrix by columns.
pub(super) fn stiffness(
    frame: &Frame,
    half_length: f64,
    harmonics: usize,
) -> Result<Vec<f64>, Singular> {
    let size = frame.size();
    let material = frame.material;
    let samples = sampling::samples(harmonics);
    let mut stiffness = series::sum(0..samples.len(), size * size, |index, sums| {
        let Sample { order, weight } = samples[index];
        let first_wave = wave(1, half_length);
        let weight = 2.0 * weight / (half_length * first_wave * first_wave);
        add_condensed_harmonic(sums, frame, order * first_wave, weight)
    })?;
    for column in 0..size {
        for row in 0..column {
            stiffness[row * size + column] = stiffness[column * size + row];
        }
    }
    let frame_weight = half_length / 3.0 * (1.0 - material.poisson.powi(2));
    for plate in &frame.plates {
        let kt = plate.rotated(&shear_and_twist_stiffness(plate, material, half_length));
        let k0 = plate.rotated(&frame_stiffness(plate, material));
        assemble(&mut stiffness, size, plate, 1.0, &kt);
        assemble(&mut stiffness, size, plate, frame_weight, &k0);
    }
    Ok(stiffness)
}

/// -2/(a α) L d0: the load on the joints with which an end shape drives one harmonic.
pub(super) fn harmonic_load(
    frame: &Frame,
    strips: &[Strip],
    half_length: f64,
    wave: f64,
    end_shape: &[f64],
) -> Vec<f64> {
    let mut load = vec![0.0; frame.size()];
    for (plate, strip) in frame.plates.iter().zip(strips) {
        let drive = StripCoupling::new(plate, strip, frame.material, wave).drive;
        let local_shape = plate.gather(end_shape);
        let local_load = drive.map(|row| -2.0 / (half_length * wave) * dot(&row, &local_shape));
        plate.scatter(local_load, &mut load);
    }
    load
}

/// Adds Z - L' K⁻¹ L of one wave number, times a weight. Only the upper triangle is complete.
fn add_condensed_harmonic(
    stiffness: &mut [f64],
    frame: &Frame,
    wave: f64,
    weight: f64,
) -> Result<(), Singular> {
    let size = frame.size();
    let Harmonic { strips, factor } = frame.harmonic(wave)?;
    // `response` holds the rows of L, and those of K⁻¹ L once it is solved.
    let mut response = vec![vec![0.0; size]; size];
    let mut drives = Vec::with_capacity(strips.len());
    for (plate, strip) in frame.plates.iter().zip(&strips) {
        let coupling = StripCoupling::new(plate, strip, frame.material, wave);
        let drive = plate.rotated(&coupling.drive);
        for (row, values) in plate.indices().into_iter().zip(&drive) {
            for (column, value) in plate.indices().into_iter().zip(values) {
                response[row][column] += value;
            }
        }
        assemble(stiffness, size, plate, weight, &plate.rotated(&coupling.direct));
        drives.push(drive);
    }
    factor.solve_rows(&mut response);
    // L is sparse, so L' is applied strip by strip. The product is symmetric: a row is a column.
    for (plate, drive) in frame.plates.iter().zip(&drives) {
        for (local, index) in plate.indices().into_iter().enumerate() {
            let rows = plate.indices().map(|row| &response[row][..]);
            let factors = drive.map(|row| weight * row[local]);
            subtract_rows(&mut stiffness[index * size..][..=index], factors, rows);
        }
    }
    Ok(())
}

/// Takes a multiple of each of the `rows` from the `target`.
fn subtract_rows(target: &mut [f64], factors: Vector, rows: [&[f64]; 2 * PER_JOINT]) {
    let rows = rows.map(|row| &row[..target.len()]);
    for (place, value) in target.iter_mut().enumerate() {
        *value -= dot(&factors, &rows.map(|row| row[place]));
    }
}

/// The strains across a strip, each as a linear form in its end shape.
struct TransverseStrains {
    /// ε = dV0/dy.
    stretch: Vector,
    /// ci = d²W0/dy² at the first edge.
    first_curvature: Vector,
    /// cj = d²W0/dy² at the second edge.
    second_curvature: Vector,
    /// c3 = d³W0/dy³.
    curvature_gradient: Vector,
}

impl TransverseStrains {
    fn new(b: f64) -> Self {
        let bb = b * b;
        let ci = [0.0, 0.0, -6.0 / bb, -4.0 / b, 0.0, 0.0, 6.0 / bb, -2.0 / b];
        let cj = [0.0, 0.0, 6.0 / bb, 2.0 / b, 0.0, 0.0, -6.0 / bb, 4.0 / b];
        Self {
            stretch: [0.0, -1.0 / b, 0.0, 0.0, 0.0, 1.0 / b, 0.0, 0.0],
            first_curvature: ci,
            second_curvature: cj,
            curvature_gradient: std::array::from_fn(|index| (cj[index] - ci[index]) / b),
        }
    }
}

/// k0, the stiffness of a strip as a member of a plane frame:
/// d0' k0 d0 = C b ε² + D b (ci² + ci cj + cj²)/3.
fn frame_stiffness(plate: &Placed, material: Elastic) -> Square {
    let TransverseStrains { stretch, first_curvature: ci, second_curvature: cj, .. } =
        TransverseStrains::new(plate.width);
    let membrane = material.membrane_rigidity(plate.thickness);
    let bending = material.flexural_rigidity(plate.thickness);
    square(|row, column| {
        let curvatures =
            ci[row] * (2.0 * ci[column] + cj[column]) + cj[row] * (ci[column] + 2.0 * cj[column]);
        plate.width * (membrane * stretch[row] * stretch[column] + bending * curvatures / 6.0)
    })
}

/// kt, the stiffness of a strip of thickness h against the shear γ and the twist that the end shape
/// causes over the half block: d0' kt d0 = a G h b γ² + 2 (1 - ν) (D/a) ∫ (dW0/dy)² dy.
fn shear_and_twist_stiffness(plate: &Placed, material: Elastic, a: f64) -> Square {
    let b = plate.width;
    let bending = material.flexural_rigidity(plate.thickness);
    let gamma = [-1.0 / b, -0.5 / a, 0.0, 0.0, 1.0 / b, -0.5 / a, 0.0, 0.0];
    // 30 b times the integral, in (Wi, θi, Wj, θj).
    let slope_products = [
        [36.0, 3.0 * b, -36.0, 3.0 * b],
        [3.0 * b, 4.0 * b * b, -3.0 * b, -b * b],
        [-36.0, -3.0 * b, 36.0, -3.0 * b],
        [3.0 * b, -b * b, -3.0 * b, 4.0 * b * b],
    ];
    let place_in_cubic = |index: usize| {
        let edge = index / PER_JOINT;
        (index % PER_JOINT).checked_sub(W).map(|place| 2 * edge + place)
    };
    square(|row, column| {
        let integral = match (place_in_cubic(row), place_in_cubic(column)) {
            (Some(row), Some(column)) => slope_products[row][column] / (30.0 * b),
            _ => 0.0,
        };
        let shear = a * material.shear_modulus() * plate.thickness * b * gamma[row] * gamma[column];
        let twist = 2.0 * (1.0 - material.poisson) * bending / a * integral;
        shear + twist
    })
}

/// How the end shape and one harmonic of a strip, of stiffness k, act on each other.
///
/// Through Poisson's ratio the end shape loads the strip's interior. The particular solution for
/// that load has the displacements P d0 and the forces R d0 at the edges.
struct StripCoupling {
    /// L = k0 + R - k P: how the end shape drives the harmonic.
    drive: Square,
    /// Z, the symmetric part of P' k P - R' P: what the harmonic adds to the end shape's stiffness
    /// while the joints are held.
    direct: Square,
}

impl StripCoupling {
    fn new(plate: &Placed, strip: &Strip, material: Elastic, wave: f64) -> Self {
        // P, R and k P are held by columns.
        let strains = TransverseStrains::new(plate.width);
        let p = particular_displacements(&strains, material.poisson, wave);
        let r = particular_forces(&strains, material, plate.thickness);
        let kp = p.map(|column| times(&strip.stiffness, &column));
        let k0 = frame_stiffness(plate, material);
        Self {
            drive: square(|row, column| k0[row][column] + r[column][row] - kp[column][row]),
            direct: square(|row, column| {
                let symmetric_rp = (dot(&r[row], &p[column]) + dot(&r[column], &p[row])) / 2.0;
                dot(&p[row], &kp[column]) - symmetric_rp
            }),
        }
    }
}

/// The columns of P. At an edge of curvature c, P d0 = ν (ε/α, 0, c/α², c3/α²).
fn particular_displacements(strains: &TransverseStrains, nu: f64, wave: f64) -> Square {
    let in_plane = nu / wave;
    let out_of_plane = nu / (wave * wave);
    std::array::from_fn(|column| {
        let u = in_plane * strains.stretch[column];
        let wi = out_of_plane * strains.first_curvature[column];
        let wj = out_of_plane * strains.second_curvature[column];
        let theta = out_of_plane * strains.curvature_gradient[column];
        [u, 0.0, wi, theta, u, 0.0, wj, theta]
    })
}

/// The columns of R. At an edge of curvature c, R d0 = ±(0, ν² C ε, -ν (2 - ν) D c3, ν² D c).
fn particular_forces(strains: &TransverseStrains, material: Elastic, thickness: f64) -> Square {
    let nu = material.poisson;
    let membrane = material.membrane_rigidity(thickness);
    let bending = material.flexural_rigidity(thickness);
    std::array::from_fn(|column| {
        let pull = nu * nu * membrane * strains.stretch[column];
        let shear = nu * (2.0 - nu) * bending * strains.curvature_gradient[column];
        let first_moment = nu * nu * bending * strains.first_curvature[column];
        let second_moment = nu * nu * bending * strains.second_curvature[column];
        [0.0, pull, -shear, first_moment, 0.0, -pull, shear, -second_moment]
    })
}

fn square(entry: impl Fn(usize, usize) -> f64) -> Square {
    std::array::from_fn(|row| std::array::from_fn(|column| entry(row, column)))
}

/// Adds a multiple of a strip's matrix, on the section's axes, to a dense matrix held by columns.
fn assemble(matrix: &mut [f64], size: usize, plate: &Placed, factor: f64, of_strip: &Square) {
    let indices = plate.indices();
    for (row, values) in indices.iter().zip(of_strip) {
        for (column, value) in indices.iter().zip(values) {
            matrix[column * size + row] += factor * value;
        }
    }
}
