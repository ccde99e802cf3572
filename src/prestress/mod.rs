//! Bonded tendons: their paths, their stress after friction, their bond, and the steps by which a
//! section ages.

mod bond;
mod friction;
mod path;
mod slicing;
mod state;
#[cfg(test)]
mod tests;

pub(crate) use bond::Ramp;
pub(crate) use friction::{Jack, JackedEnds, PulledTendon};
pub(crate) use path::{TendonPath, TendonPoint};
pub(crate) use slicing::Slicing;
pub(crate) use state::{
    ConcreteChange, SliceChange, SliceState, SteelChange, SteelState, StressPlane, TabledTendon,
};
