//! Why a valid model could not be analysed.

use crate::beam::BeamError;
use crate::box_girder::PlateError;
use crate::deck::DeckError;
use crate::input::InputError;
use crate::model::Model;
use crate::section::SectionError;

/// A valid model could not be analysed. No part of its results is to be trusted, so none is given.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum AnalysisError {
    /// A moment-curvature table could not be traced.
    #[error("section \"{name}\": {source}; check its materials and its axial force")]
    Section {
        /// The section's name.
        name: String,
        /// What failed.
        source: SectionError,
    },
    /// The beam could not be solved.
    #[error("combination \"{name}\": {source}; {}", beam_remedy(.source))]
    Beam {
        /// The combination's name.
        name: String,
        /// What failed.
        source: BeamError,
    },
    /// The deck could not be solved.
    #[error(
        "deck, \"{name}\": {source}; look for stiffnesses or loads that are out of all proportion to the rest"
    )]
    Deck {
        /// The combination's name.
        name: String,
        /// What failed.
        source: DeckError,
    },
    /// The torsion of a cracked length could not be solved.
    #[error("torsion: {0}")]
    Torsion(PlateError),
    /// The chosen method cannot represent the cracks that the moment opens. The text says why,
    /// and what to do.
    #[error("torsion: {0}")]
    Unsuited(String),
    /// Bars cannot be chosen for the model as it is written.
    #[error("{}", .0.one_line())]
    Design(InputError),
    /// The girder could not be solved.
    #[error("girder: {0}")]
    Girder(PlateError),
    /// A solver failed, and this value of the model is beyond those of any real member.
    #[error("{}", .0.one_line())]
    OutOfProportion(InputError),
}

impl AnalysisError {
    /// The same failure at the line of an absurd value, if the model has one.
    pub(crate) fn located_in(self, model: &Model) -> Self {
        match self {
            Self::Design(_) | Self::Unsuited(_) => self,
            _ => model.out_of_proportion(&self).map_or(self, Self::OutOfProportion),
        }
    }
}

fn beam_remedy(error: &BeamError) -> &'static str {
    match error {
        BeamError::SecantStalled => "use solver = \"newton\", or a small cells_per_span",
        _ => "look for springs, stiffnesses or loads that are out of all proportion to the rest",
    }
}
