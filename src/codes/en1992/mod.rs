//! EN 1992-1-1:2004, with its recommended values. `docs/codes.md` says what was checked against what.

pub(crate) mod cracks;
pub(crate) mod materials;
pub(crate) mod shear;
pub(crate) mod time;
