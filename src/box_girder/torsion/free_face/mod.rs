//! Exact strips with a free crack face.
//!
//! Torsion is antisymmetric about every crack and every mid-block plane. In the half block
//! 0 ≤ x ≤ a, u = U0(y) + a cosine series and (v, w) = (V0, W0)(y) (1 - x/a) + a sine series, so
//! both ends are free of longitudinal stress. The *end shape* d0, linear in U0 and V0 and cubic in
//! W0 across each strip, is the only approximation.
//!
//! `mesh` divides the box into strips, `end_shape` condenses the harmonics into the stiffness of
//! d0, `sampling` shortens their sum, `bar_load` spreads each dowel force over the strips, and
//! `solution` solves for those loads.

mod bar_load;
mod end_shape;
mod mesh;
mod sampling;
mod solution;

pub(crate) use solution::{Fineness, FreeFace, uncracked_stiffness};
