//! Bonded tendons: their paths along a beam, and the slices in which their levels count as constant.

mod path;
mod slicing;

pub(crate) use path::{TendonPath, TendonPoint};
pub(crate) use slicing::Slicing;
