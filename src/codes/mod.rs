//! Design codes: material classes, vehicles, and one pure function for each clause, behind
//! [`DesignCode`]. Units are m, N and Pa. `docs/codes.md` says what was checked against what.

mod cracks;
mod design_code;
mod diagrams;
pub(crate) mod en1992;
pub(crate) mod patterns;
mod shear;
pub(crate) mod sp63;
mod state;
mod time;
pub(crate) mod vehicles;
mod working;

pub(crate) use cracks::{BarSizes, CrackWidth, CrackedFace, TensionBars};
pub(crate) use design_code::DesignCode;
pub(crate) use diagrams::Compression;
pub(crate) use shear::{Links, Web};
pub(crate) use sp63::steel::SteelClass;
pub use state::State;
pub(crate) use time::{Exposure, Sustained};
pub use working::Unit;
pub(crate) use working::{Basis, Step, Working};

/// Whose rules a section follows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Code {
    Sp63,
    En1992,
}

impl Code {
    pub(crate) fn rules(self) -> &'static dyn DesignCode {
        match self {
            Self::Sp63 => &sp63::Sp63,
            Self::En1992 => &en1992::En1992,
        }
    }
}

/// Pa in one MPa, the unit of the codes' tables.
const MPA: f64 = 1e6;

#[cfg(test)]
mod tests;
