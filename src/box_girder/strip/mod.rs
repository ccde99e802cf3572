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
    /// G = E / (2 (1 + ν)), in Pa.
    pub(crate) fn shear_modulus(self) -> f64 {
        self.modulus / (2.0 * (1.0 + self.poisson))
    }

    /// A plate's membrane rigidity C = E h / (1 - ν²), in N/m.
    pub(super) fn membrane_rigidity(self, thickness: f64) -> f64 {
        self.modulus * thickness / (1.0 - self.poisson * self.poisson)
    }

    /// A plate's flexural rigidity D = C h² / 12, in N m.
    pub(super) fn flexural_rigidity(self, thickness: f64) -> f64 {
        self.membrane_rigidity(thickness) * thickness * thickness / 12.0
    }
}

/// U, V, W and θ of a strip's first edge and then of its second, or the loads that go with them.
pub(super) type Vector = [f64; 8];
/// A matrix on [`Vector`]s, by rows.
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

/// A flat strip under one harmonic.
#[derive(Debug, Clone)]
pub(super) struct Strip {
    /// Line loads on the edges for unit displacements of the edges.
    pub stiffness: Square,
    /// The loads on the second edge that stand for a unit pressure along y (U, V) and normal to
    /// the strip (W, θ).
    unit_loads: [f64; 4],
}

impl Strip {
    /// The width b and the thickness h are in m, and the wave number α in 1/m.
    pub(super) fn new(width: f64, thickness: f64, material: Elastic, wave: f64) -> Self {
        let nu = material.poisson;
        let Hyperbolic { tanh, z_sech2, sum, difference } = Hyperbolic::new(wave * width / 2.0);
        let wave2 = wave * wave;
        let wave3 = wave * wave * wave;
        let mut stiffness = [[0.0; 8]; 8];

        // Plane stress, on U and V.
        let shear = 2.0 * material.shear_modulus() * thickness * wave;
        let symmetric_divisor = (3.0 - nu) * tanh - (1.0 + nu) * z_sech2;
        let antisymmetric_divisor = (3.0 - nu) * tanh + (1.0 + nu) * z_sech2;
        let symmetric = edge_block(
            shear / symmetric_divisor,
            2.0 * tanh * tanh,
            (1.0 - nu) * difference - 2.0 * nu * z_sech2,
            2.0,
        );
        let antisymmetric = edge_block(
            shear / antisymmetric_divisor,
            2.0,
            (1.0 - nu) * tanh + (1.0 + nu) * z_sech2,
            2.0 * tanh * tanh,
        );
        superpose(&mut stiffness, 0, symmetric, antisymmetric);

        // Bending, on W and θ.
        let flexural_rigidity = material.flexural_rigidity(thickness);
        let symmetric = edge_block(
            flexural_rigidity,
            2.0 * wave3 * tanh * tanh / sum,
            -wave2 * (nu + difference / sum),
            2.0 * wave / sum,
        );
        let antisymmetric = edge_block(
            flexural_rigidity,
            2.0 * wave3 / difference,
            -wave2 * (nu + sum / difference),
            2.0 * wave * tanh * tanh / difference,
        );
        superpose(&mut stiffness, 2, symmetric, antisymmetric);

        let unit_loads = [
            -(1.0 + nu) * difference / (wave * antisymmetric_divisor),
            4.0 * tanh * tanh / (wave * antisymmetric_divisor),
            2.0 * tanh * tanh / (wave * sum),
            -difference / (wave2 * sum),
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
        let k = &self.stiffness;
        let loads = self.edge_loads(pressure);
        std::array::from_fn(|i| {
            let pull: f64 = (0..4).map(|j| k[i + 4][j] * first[j] + k[i][j + 4] * last[j]).sum();
            (loads[i] + loads[i + 4] - pull) / (2.0 * k[i][i])
        })
    }
}

/// ∫ V dy and ∫ W dy across a strip with clamped edges, each under a unit pressure in its direction,
/// in m²/Pa. The arguments are those of [`Strip::new`].
///
/// Equilibrium, integrated across the width, leaves G h α² ∫ V dy and D α⁴ ∫ W dy to carry the part
/// of the pressure that does not reach the edges.
pub(super) fn clamped_flexibility(
    width: f64,
    thickness: f64,
    material: Elastic,
    wave: f64,
) -> [f64; 2] {
    let nu = material.poisson;
    let z = wave * width / 2.0;
    let Hyperbolic { tanh, z_sech2, sum, .. } = Hyperbolic::new(z);
    let share_in_shear = 1.0 - 4.0 * tanh * tanh / (z * ((3.0 - nu) * tanh + (1.0 + nu) * z_sech2));
    let share_in_bending = if z < 1.0 {
        bending_share_by_series(2.0 * z)
    } else {
        1.0 - 2.0 * tanh * tanh / (z * sum)
    };
    [
        share_in_shear * width / (material.shear_modulus() * thickness * wave.powi(2)),
        share_in_bending * width / (material.flexural_rigidity(thickness) * wave.powi(4)),
    ]
}

/// 1 - 4 (cosh x - 1) / (x (sinh x + x)), for x below 2, where that would cancel. It is
/// 2 Σ (k - 2) x^(2k) / (2k)! over x (sinh x + x), with k from 3.
fn bending_share_by_series(x: f64) -> f64 {
    let mut power_over_factorial = x.powi(4) / 24.0;
    let mut sum = 0.0;
    for k in 3..=13 {
        power_over_factorial *= x * x / f64::from(2 * k * (2 * k - 1));
        sum += f64::from(k - 2) * power_over_factorial;
    }
    2.0 * sum / (x * (x.sinh() + x))
}

/// The loads on a strip's second edge for unit displacements of that edge, while the first edge
/// moves as its mirror image (symmetric) or against it (antisymmetric).
type EdgeBlock = [[f64; 2]; 2];

fn edge_block(factor: f64, k11: f64, k12: f64, k22: f64) -> EdgeBlock {
    [[factor * k11, factor * k12], [factor * k12, factor * k22]]
}

/// Fills in the stiffness of the unknowns `first` and `first + 1` of both edges. To move one edge
/// alone is half the symmetric motion plus half the antisymmetric one.
#[inline]
fn superpose(stiffness: &mut Square, first: usize, symmetric: EdgeBlock, antisymmetric: EdgeBlock) {
    // A mirror keeps U and W, and reverses V and θ.
    const MIRROR: [f64; 2] = [1.0, -1.0];
    for a in 0..2 {
        for b in 0..2 {
            let near = (symmetric[a][b] + antisymmetric[a][b]) / 2.0;
            let far = (symmetric[a][b] - antisymmetric[a][b]) / 2.0;
            let row = first + a;
            let column = first + b;
            stiffness[row][column] = MIRROR[a] * near * MIRROR[b];
            stiffness[row][column + 4] = MIRROR[a] * far;
            stiffness[row + 4][column] = far * MIRROR[b];
            stiffness[row + 4][column + 4] = near;
        }
    }
}

/// The hyperbolic functions of z = α b / 2 that a strip needs.
struct Hyperbolic {
    tanh: f64,
    /// z sech² z.
    z_sech2: f64,
    /// tanh z + z sech² z.
    sum: f64,
    /// tanh z - z sech² z.
    difference: f64,
}

impl Hyperbolic {
    /// Works from exp(-2 z), which cannot overflow, and takes the difference by its series where
    /// it would cancel.
    fn new(z: f64) -> Self {
        let decay_less_one = (-2.0 * z).exp_m1();
        let decay = if z < 1.0 { 1.0 + decay_less_one } else { (-2.0 * z).exp() };
        let tanh = -decay_less_one / (1.0 + decay);
        let sech2 = 4.0 * decay / ((1.0 + decay) * (1.0 + decay));
        let z_sech2 = z * sech2;
        let difference =
            if z < 1.0 { sech2 / 2.0 * sinh_less_argument(2.0 * z) } else { tanh - z_sech2 };
        Self { tanh, z_sech2, sum: tanh + z_sech2, difference }
    }
}

/// sinh x - x by its Taylor series, for x below 2.
fn sinh_less_argument(x: f64) -> f64 {
    let nested =
        (2..=12).rev().fold(1.0, |sum, k| 1.0 + sum * x * x / f64::from(2 * k * (2 * k + 1)));
    x * x * x / 6.0 * nested
}

#[cfg(test)]
mod tests;
