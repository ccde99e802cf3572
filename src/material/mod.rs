//! Stress-strain diagrams. Stresses are in Pa; tension is positive.

mod concrete;
mod curved;
mod error;
mod polyline;
mod steel;

pub use concrete::Concrete;
pub(crate) use concrete::{Diagram, DiagramSide};
pub(crate) use curved::{Curved, Law, karpenko_fall};
pub use error::MaterialError;
pub(crate) use polyline::{DiagramValue, Polyline};
pub use steel::Steel;
