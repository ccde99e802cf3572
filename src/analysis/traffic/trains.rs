//! A row of axles as it runs over influence lines.

use crate::analysis::arrangements::VehiclePair;
use crate::basics::{Bounds, Side};
use crate::beam::influence::{Axle, InfluenceLine, Peak, peaks};
use crate::codes::vehicles::{Formation, Train};

/// A train with a heading. Its position is that of its front axle.
pub(super) struct HeadedTrain {
    pub axles: Vec<Axle>,
    pub heading: Side,
    pub formation: Formation,
    pub pair: Option<VehiclePair>,
}

impl HeadedTrain {
    pub(super) fn new(train: &Train, heading: Side) -> Self {
        let pair = match train.formation {
            Formation::Single => None,
            Formation::Pair { factor } | Formation::PairOverPiers { factor } => {
                let middle_gap = train.gaps[train.gaps.len() / 2];
                Some(VehiclePair { clear: middle_gap, factor })
            }
        };
        Self { axles: train.headed(heading), heading, formation: train.formation, pair }
    }
}

/// Some lines of one position, as the axles of a vehicle feel them.
pub(super) enum AxleLines<'a, const N: usize> {
    /// Every axle acts.
    Whole([&'a InfluenceLine; N]),
    /// Axles that relieve are left out, which is to give the relieving ordinates the value zero.
    AdverseParts([Bounds<InfluenceLine>; N]),
}

impl<const N: usize> AxleLines<'_, N> {
    /// The least and the greatest effect of some axles on each line.
    pub(super) fn peaks(&self, axles: &[Axle]) -> [Bounds<Peak>; N] {
        match self {
            Self::Whole(lines) => peaks(*lines, axles),
            Self::AdverseParts(lines) => lines.each_ref().map(|parts| {
                let [on_negative, on_positive] = peaks([&parts.least, &parts.greatest], axles);
                Bounds::new(on_negative.least, on_positive.greatest)
            }),
        }
    }

    /// The first line, as it counts for the least effect and for the greatest.
    pub(super) fn first(&self) -> Bounds<&InfluenceLine> {
        match self {
            Self::Whole(lines) => Bounds::new(lines[0], lines[0]),
            Self::AdverseParts(lines) => Bounds::new(&lines[0].least, &lines[0].greatest),
        }
    }
}
