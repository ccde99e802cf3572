//! The small records that every other module shares: lengths of an axis, positions, bounds and the language.

mod bounds;
#[cfg(test)]
mod closeness;
mod extent;
mod language;
mod panics;
mod position;
mod rounding;
mod straight;

pub(crate) use bounds::Bounds;
#[cfg(test)]
pub(crate) use closeness::close;
pub(crate) use extent::Extent;
pub use language::Language;
pub(crate) use panics::contained;
#[cfg(feature = "cli")]
pub(crate) use panics::silence_contained_panics;
pub(crate) use position::Position;
pub use position::Side;
pub(crate) use rounding::{tidy, trim};
pub(crate) use straight::is_straight;
