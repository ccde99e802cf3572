//! Design codes: material classes, and one pure function per clause. Units are m, N and Pa.

mod diagrams;
pub(crate) mod en1992;
pub(crate) mod sp63;
mod state;
pub(crate) mod vehicles;

pub(crate) use diagrams::Compression;
pub(crate) use sp63::steel::SteelClass;
pub use state::State;

/// Whose rules a section follows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Code {
    Sp63,
    En1992,
}

/// Pa in one MPa, the unit of the codes' tables.
const MPA: f64 = 1e6;

#[cfg(test)]
mod tests;
