//! The stresses that a combination causes in a prestressed beam in service.

use crate::analysis::tendon_place::Age;
use crate::basics::{Bounds, Position};
use crate::section::{ByFace, ElasticSection};

/// A moment within this of the cracking moment, in N m, does not crack a face.
const ROUNDING: f64 = 1e-3;

/// One stress, with what it was worked out from. Units are m, N and Pa.
#[derive(Debug, Clone, Copy)]
pub(crate) struct FibreStress {
    /// Positive in tension, and infinite if the cracked section cannot carry the moment.
    pub stress: f64,
    /// What it is to be compared by: fck, fctm, fyk or fpk.
    pub strength: f64,
    pub z: f64,
    pub at: Position,
    pub arrangement: usize,
    /// r, and the sagging moment with the secondary one of that prestress.
    pub scatter: f64,
    pub moment: f64,
    /// `None` at a crack.
    pub section: Option<ElasticSection>,
}

/// When a face of the precast part cracks, under the worse prestress.
#[derive(Debug, Clone, Copy)]
pub(crate) struct FaceCracking {
    /// The moment of a combination that does it, positive when it stretches that face.
    pub moment: f64,
    pub scatter: f64,
    /// What that prestress and the age add to the sagging moment of a combination.
    pub added_moment: f64,
    /// Like `moment`, the greatest of this combination and any other in service.
    pub greatest_moment: f64,
}

impl FaceCracking {
    pub(crate) fn is_cracked(&self) -> bool {
        self.greatest_moment > self.moment + ROUNDING
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct StressPoint {
    pub at: Position,
    pub age: Age,
    /// Of the precast part, as if it were uncracked.
    pub faces: ByFace<Bounds>,
    pub cracking: ByFace<FaceCracking>,
}

/// At one age. Each stress is that which is greatest beside its strength.
#[derive(Debug, Clone)]
pub(crate) struct ServiceStresses {
    /// Those points of the envelope that are prestressed.
    pub points: Vec<StressPoint>,
    /// Of the precast part: the least at any crack, and the greatest as if uncracked.
    pub concrete: Bounds,
    pub compression: Option<FibreStress>,
    pub topping_compression: Option<FibreStress>,
    /// As if uncracked, within the depth of decompression around a fully bonded tendon.
    pub near_tendons: Option<FibreStress>,
    pub bars: Option<FibreStress>,
    /// For each tendon, under the mean prestress.
    pub tendons: Vec<Option<FibreStress>>,
}

impl ServiceStresses {
    /// Before any point is looked at.
    pub(super) fn none(tendon_count: usize) -> Self {
        Self {
            points: Vec::new(),
            concrete: Bounds::EMPTY,
            compression: None,
            topping_compression: None,
            near_tendons: None,
            bars: None,
            tendons: vec![None; tendon_count],
        }
    }

    /// The point at one of the envelope's positions, if that is prestressed.
    pub(crate) fn at(&self, at: Position) -> Option<&StressPoint> {
        let first = self.points.partition_point(|point| point.at.x < at.x);
        self.points[first..].iter().take(2).find(|point| point.at == at)
    }

    /// In Pa, if any tendon is fully bonded.
    pub(crate) fn greatest_in_tendons(&self) -> Option<f64> {
        self.tendons.iter().flatten().map(|fibre| fibre.stress).reduce(f64::max)
    }
}
