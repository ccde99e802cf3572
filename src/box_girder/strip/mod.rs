//! The exact stiffness of a flat strip for one harmonic, in plane stress and Kirchhoff bending,
//! after Goldberg and Leve (IABSE Publications 17, 1957).
//!
//! With the wave number α, the displacement U along x varies as cos αx, and V (across the strip),
//! W (normal to it) and θ = dW/dy as sin αx. Vectors hold (U, V, W, θ) of the first edge and then
//! of the second. The forms are free of overflow and cancellation for α b from 1e-8 to 1e8.

/// An isotropic material; the modulus is in Pa.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Elastic {
    pub modulus: f64,
    pub poisson: f64,
}

impl Elastic {
    pub(crate) fn shear_modulus(self) -> f64 {
        self.modulus / (2.0 * (1.0 + self.poisson))
    }

    /// C = E h / (1 - ν²) and D = C h² / 12.
    pub(super) fn rigidities(self, thickness: f64) -> (f64, f64) {
        let membrane = self.modulus * thickness / (1.0 - self.poisson * self.poisson);
        (membrane, membrane * thickness * thickness / 12.0)
    }
}

pub(super) type Vector = [f64; 8];
pub(super) type Square = [Vector; 8];

#[inline]
pub(super) fn dot(a: &Vector, b: &Vector) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The vector times the matrix: for a symmetric one, also the matrix times the vector.
#[inline]
pub(super) fn times(matrix: &Square, vector: &Vector) -> Vector {
    let mut sum = [0.0; 8];
    for (row, factor) in matrix.iter().zip(vector) {
        sum.iter_mut().zip(row).for_each(|(sum, value)| *sum += factor * value);
    }
    sum
}

/// The first and the second edge's halves of a vector, joined.
pub(super) fn joined(first: [f64; 4], second: [f64; 4]) -> Vector {
    std::array::from_fn(|index| if index < 4 { first[index] } else { second[index - 4] })
}

#[derive(Debug, Clone)]
pub(super) struct Strip {
    /// Line loads on the edges for unit displacements of the edges.
    pub stiffness: Square,
    /// The loads on the second edge that stand for a unit pressure along y (U, V) and normal to
    /// the strip (W, θ).
    unit_loads: [f64; 4],
}

impl Strip {
    pub(super) fn new(width: f64, thickness: f64, material: Elastic, wave: f64) -> Self {
        let (nu, z) = (material.poisson, wave * width / 2.0);
        let fall = (-2.0 * z).exp_m1();
        let q = if z < 1.0 { 1.0 + fall } else { (-2.0 * z).exp() };
        // t = tanh z, s = sech² z, and d = t - z s by its series where that would cancel.
        let (t, s) = (-fall / (1.0 + q), 4.0 * q / ((1.0 + q) * (1.0 + q)));
        let (e, p) = (z * s, t + z * s);
        let d = if z < 1.0 { s / 2.0 * sinh_less_argument(2.0 * z) } else { t - e };

        let shear = 2.0 * material.shear_modulus() * thickness * wave;
        let (less, more) = ((3.0 - nu) * t - (1.0 + nu) * e, (3.0 - nu) * t + (1.0 + nu) * e);
        let (_, bending) = material.rigidities(thickness);
        let scaled = |factor: f64, block: [f64; 3]| block.map(|value| factor * value);
        let (square, cube) = (wave * wave, wave * wave * wave);
        // The symmetric and the antisymmetric motion, each as the entries 11, 12 and 22.
        let membrane = [
            scaled(shear / less, [2.0 * t * t, (1.0 - nu) * d - 2.0 * nu * e, 2.0]),
            scaled(shear / more, [2.0, (1.0 - nu) * t + (1.0 + nu) * e, 2.0 * t * t]),
        ];
        let flexure = [
            scaled(bending, [2.0 * cube * t * t / p, -square * (nu + d / p), 2.0 * wave / p]),
            scaled(bending, [2.0 * cube / d, -square * (nu + p / d), 2.0 * wave * t * t / d]),
        ];
        let mut stiffness = [[0.0; 8]; 8];
        for (first, [symmetric, antisymmetric]) in [(0, membrane), (2, flexure)] {
            for (a, b) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                let (near, far) = (
                    (symmetric[a + b] + antisymmetric[a + b]) / 2.0,
                    (symmetric[a + b] - antisymmetric[a + b]) / 2.0,
                );
                let (mirror, row, column) = ([1.0, -1.0], first + a, first + b);
                stiffness[row][column] = mirror[a] * near * mirror[b];
                stiffness[row][column + 4] = mirror[a] * far;
                stiffness[row + 4][column] = far * mirror[b];
                stiffness[row + 4][column + 4] = near;
            }
        }
        let unit_loads = [
            -(1.0 + nu) * d / (wave * more),
            4.0 * t * t / (wave * more),
            2.0 * t * t / (wave * p),
            -d / (square * p),
        ];
        Self { stiffness, unit_loads }
    }

    /// The edge loads that stand for a uniform pressure along y and normal to the strip.
    pub(super) fn edge_loads(&self, [along, normal]: [f64; 2]) -> Vector {
        let [u, v, w, turn] = self.unit_loads;
        let [u, v, w, turn] = [u * along, v * along, w * normal, turn * normal];
        [-u, v, w, -turn, u, v, w, turn]
    }

    /// The displacements of the line between two strips like this one, from those of their outer
    /// edges. By symmetry its four equations are not coupled.
    pub(super) fn between(&self, first: [f64; 4], last: [f64; 4], pressure: [f64; 2]) -> [f64; 4] {
        let (k, loads) = (&self.stiffness, self.edge_loads(pressure));
        std::array::from_fn(|i| {
            let pull: f64 = (0..4).map(|j| k[i + 4][j] * first[j] + k[i][j + 4] * last[j]).sum();
            (loads[i] + loads[i + 4] - pull) / (2.0 * k[i][i])
        })
    }
}

/// sinh x - x, for x below 2.
fn sinh_less_argument(x: f64) -> f64 {
    let nested =
        (2..=12).rev().fold(1.0, |sum, k| 1.0 + sum * x * x / f64::from(2 * k * (2 * k + 1)));
    x * x * x / 6.0 * nested
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Reference: a matrix-exponential solution of the plate equations to 90 digits, for
    /// b = h = E = 1 and ν = 0.2. Rows: Ms, Ma, Bs, Ba (11, 12, 22 each), then fU, fV, fW, fθ.
    #[test]
    fn blocks_and_loads() {
        #[rustfmt::skip]
        let reference = [
            (1e-4, [5.20833332e-9, -2.08333332e-5, 2.08333333, 0.833333334, 4.16666666e-5, 2.08333333e-9, 4.34027778e-18, -1.73611112e-10, 0.173611111, 2.08333334, -1.04166667, 0.520833334, -5.0e-6, 0.5, 0.5, -0.0833333333]),
            (1.0, [0.432961955, -0.103576167, 2.02742851, 0.943861026, 0.397158959, 0.201563662, 0.0433453387, -0.0243528492, 0.202972974, 2.52000027, -1.09509091, 0.53815177, -0.0468184983, 0.483752789, 0.499338302, -0.0805448223]),
            (10.0, [5.95415752, 2.37863516, 5.95523889, 5.95060582, 2.3832678, 5.94952529, 173.437867, -10.4009171, 1.73469366, 173.784672, -10.4324449, 1.73753116, -0.0428015727, 0.142788607, 0.199800422, -0.0099818565]),
            (2000.0, [1190.47619, 476.190476, 1190.47619, 1190.47619, 476.190476, 1190.47619, 1.38888889e9, -416666.667, 347.222222, 1.38888889e9, -416666.667, 347.222222, -2.14285714e-4, 7.14285714e-4, 1.0e-3, -2.5e-7]),
        ];
        for (wave, expected) in reference {
            let strip = Strip::new(1.0, 1.0, Elastic { modulus: 1.0, poisson: 0.2 }, wave);
            let mut found = Vec::new();
            for (first, sign) in [(0, 1.0), (0, -1.0), (2, 1.0), (2, -1.0)] {
                for (a, b, mirror) in [(0, 0, 1.0), (0, 1, -1.0), (1, 1, -1.0)] {
                    let row = &strip.stiffness[4 + first + a];
                    // The blocks are recovered from their sum and difference, with its rounding.
                    found.push((
                        row[4 + first + b] + sign * mirror * row[first + b],
                        1e-15 * row[4 + first + b].abs(),
                    ));
                }
            }
            found.extend(strip.unit_loads.map(|load| (load, 0.0)));
            for ((found, rounding), expected) in found.into_iter().zip(expected) {
                assert!(
                    (found - expected).abs() <= 1e-8 * expected.abs() + rounding,
                    "{wave}: {found} against {expected}"
                );
            }
        }
    }
}
