//! Torsion of any section made of rectangles, by solid elements.
//!
//! Half a block is meshed, from a crack at x = 0 to the middle at x = L/2. `grid` places the
//! planes, `mesh` fills them with the elements of `brick`, and `numbering` gives the nodes their
//! unknowns under the boundary conditions. `patch` attaches the bars, and `equations` gives the
//! flexibility. `elastic` solves them once; `plastic` iterates on the secant moduli of `geniev`.

mod brick;
mod elastic;
mod equations;
mod geniev;
mod grid;
mod linear_form;
mod mesh;
mod numbering;
mod patch;
mod picture;
mod plastic;
mod symmetry;

pub(crate) use elastic::{ElasticSolid, uncracked_stiffness};
pub(crate) use geniev::Geniev;
pub(crate) use grid::Grading;
pub(crate) use plastic::{PlasticSolid, PlasticState, PlasticTrace, TorqueTwist};
pub(crate) use symmetry::is_symmetric;

#[cfg(test)]
mod tests;
