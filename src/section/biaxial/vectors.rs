//! The strain plane and the forces of two-axis bending, as records and as vectors.

use crate::section::Point;

/// A vector for the algebra: the strain and the two curvatures (e0, kx, ky), or the axial force and
/// the two moments (N, Mx, My).
pub(super) type Triple = [f64; 3];
/// The matrix from (e0, kx, ky) to (N, Mx, My).
pub(crate) type Rigidity = [Triple; 3];

/// Strain over a section.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct BiaxialPlane {
    /// e0, at the centroid of the gross concrete.
    pub strain: f64,
    /// kx, positive in sagging, in 1/m.
    pub curvature: f64,
    /// ky, about the vertical axis, in 1/m.
    pub lateral_curvature: f64,
}

impl BiaxialPlane {
    pub(crate) fn at(self, [y, z]: Point) -> f64 {
        self.strain - self.curvature * z - self.lateral_curvature * y
    }

    /// The curvature across the neutral axis, as a magnitude.
    pub(crate) fn steepest_curvature(self) -> f64 {
        self.curvature.hypot(self.lateral_curvature)
    }

    pub(crate) fn vector(self) -> Triple {
        [self.strain, self.curvature, self.lateral_curvature]
    }
}

impl From<Triple> for BiaxialPlane {
    fn from([strain, curvature, lateral_curvature]: Triple) -> Self {
        Self { strain, curvature, lateral_curvature }
    }
}

/// The actions on a section, or the resultants of its stresses.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct BiaxialForces {
    /// N, positive in tension, in N.
    pub axial: f64,
    /// Mx, positive in sagging, in N m.
    pub moment: f64,
    /// My, about the vertical axis, in N m.
    pub lateral_moment: f64,
}

impl BiaxialForces {
    pub(crate) fn scaled(self, factor: f64) -> Self {
        self.vector().map(|force| factor * force).into()
    }

    pub(crate) fn vector(self) -> Triple {
        [self.axial, self.moment, self.lateral_moment]
    }
}

impl From<Triple> for BiaxialForces {
    fn from([axial, moment, lateral_moment]: Triple) -> Self {
        Self { axial, moment, lateral_moment }
    }
}

pub(super) fn dot(a: Triple, b: Triple) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn cross(a: Triple, b: Triple) -> Triple {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

/// Solves a symmetric system by Cramer's rule.
pub(super) fn solve(matrix: Rigidity, right_side: Triple) -> Triple {
    let [first, second, third] = matrix;
    let cofactors = [cross(second, third), cross(third, first), cross(first, second)];
    let determinant = dot(cofactors[0], first);
    cofactors.map(|row| dot(row, right_side) / determinant)
}
