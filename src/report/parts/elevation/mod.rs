//! The beam in elevation: as it is built, and with its loads or its torques.

mod arrangement;
pub(super) mod bars;
mod dimensions;
mod loaded;
mod loads;
mod symbols;

pub(crate) use arrangement::arrangement;
pub(super) use loaded::{loaded, torques};
