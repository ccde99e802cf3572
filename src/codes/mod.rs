//! Design codes: material classes, and one pure function per clause. Units are m, N and Pa.

pub(crate) mod en1992;
pub(crate) mod sp63;
pub(crate) mod vehicles;

/// Whose rules a section follows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Code {
    Sp63,
    En1992,
}

impl Code {
    pub(crate) fn edition(self) -> &'static str {
        match self {
            Self::Sp63 => sp63::EDITION,
            Self::En1992 => en1992::EDITION,
        }
    }
}

/// Pa in one MPa, the unit of the codes' tables.
const MPA: f64 = 1e6;

#[cfg(test)]
mod tests;
