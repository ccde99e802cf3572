//! SP 63.13330.2012 with amendment 1. `docs/codes.md` says what was checked against what.

pub(crate) mod concrete;
pub(crate) mod cracks;
pub(crate) mod shear;
pub(crate) mod steel;
