//! The concrete between two cracks.

use super::dowel::Dowel;
use crate::box_girder::Elastic;

/// The concrete between two cracks. Sizes are in m.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct CrackedBlock {
    /// The distance between the cracks.
    pub spacing: f64,
    /// The height of the crack's tip above the soffit: zero if there is no crack.
    pub depth: f64,
    /// The bars that the crack cuts.
    pub dowels: Vec<Dowel>,
    pub material: Elastic,
}

impl CrackedBlock {
    pub(crate) fn is_cracked(&self) -> bool {
        self.depth > 0.0
    }
}
