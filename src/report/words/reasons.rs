//! Why a check was not made, in English.

use crate::notes::Reason;

pub(crate) fn reason(reason: Reason) -> &'static str {
    match reason {
        Reason::NotAsked => "The model does not ask for it.",
        Reason::NotCovered => "The program has no such check.",
        Reason::FailsInBending => "The beam fails in bending under these loads.",
        Reason::NoLimit => "The loads bring no section to a limit.",
        Reason::NoWeb => "It needs a section with a shape and bars, and without axial tension.",
        Reason::NoBarSizes => {
            "They need a section with a shape and, at every crack, bars of known diameter."
        }
        Reason::CrackedPrestress => {
            "The beam cracks where it is prestressed, and their formula here does not cover prestress."
        }
    }
}
