//! The small records that every other module shares: lengths of an axis, positions and bounds.

mod bounds;
mod extent;
mod position;
mod rounding;

pub(crate) use bounds::Bounds;
pub(crate) use extent::Extent;
pub(crate) use position::Position;
pub use position::Side;
pub(crate) use rounding::trim;
