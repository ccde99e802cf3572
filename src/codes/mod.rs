//! Design codes: material classes, and one pure function per clause. Units are m, N and Pa.

pub(crate) mod sp63;

/// Pa in one MPa, the unit of the codes' tables.
const MPA: f64 = 1e6;
