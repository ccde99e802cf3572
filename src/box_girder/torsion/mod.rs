//! Torsion of a length with normal cracks, after Melnyk (2012), who builds on Azizov and Ulitsky.
//!
//! Cracks rise from the soffit at equal spacing and carry no stress. At each, the torque passes
//! through the uncracked *ligament* and through the dowel action of the bars. Each of the methods
//! [`free_face`], [`solid`], [`guided`] and [`rods`] gives the [`Flexibility`] of one
//! [`CrackedBlock`]; the dowel law and the [`strength`] are then the same for all.

mod block;
mod dowel;
mod edge;
mod flexibility;
pub(crate) mod free_face;
pub(crate) mod guided;
mod joint;
mod picture;
pub(crate) mod rods;
mod saint_venant;
pub(crate) mod solid;
pub(crate) mod strength;

pub(crate) use block::CrackedBlock;
pub(crate) use dowel::Dowel;
pub(crate) use edge::EdgeForce;
pub(crate) use flexibility::{BlockResponse, Flexibility};
pub(crate) use picture::{MovedPoint, Picture};

#[cfg(test)]
mod tests;
