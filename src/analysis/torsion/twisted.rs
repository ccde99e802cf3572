//! The state of a length under one torque.

use super::length::Length;
use crate::box_girder::torsion::{BlockResponse, Dowel};

/// The state of a length under one torque.
#[derive(Debug, Clone)]
pub(crate) struct Twisted {
    /// The twist over one crack spacing in rad, if there is a spacing.
    pub twist: Option<f64>,
    /// G J uncracked over G J cracked.
    pub stiffness_ratio: f64,
    /// The k_r of Melnyk (2012): 1 plus the largest slip at a bar over the movement of the side face
    /// in the uncracked length. `None` if no bar crosses a crack.
    pub slip_ratio: Option<f64>,
    /// The share of the torque that does not pass through the dowels.
    pub ligament_share: f64,
    pub dowels: Vec<LoadedDowel>,
}

/// A bar in the crack, and the force that it passes across.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LoadedDowel {
    pub bar: Dowel,
    /// The force along y and z, in N.
    pub force: [f64; 2],
}

impl LoadedDowel {
    fn resultant(&self) -> f64 {
        let [lateral, vertical] = self.force;
        lateral.hypot(vertical)
    }

    /// The torque that the bar carries about the point on the centre line at the level `pivot`.
    fn torque(&self, pivot: f64) -> f64 {
        let [y, z] = self.bar.position;
        let [lateral, vertical] = self.force;
        lateral * (pivot - z) + vertical * y
    }
}

impl Twisted {
    pub(super) fn uncracked(twist: Option<f64>) -> Self {
        Self {
            twist,
            stiffness_ratio: 1.0,
            slip_ratio: None,
            ligament_share: 1.0,
            dowels: Vec::new(),
        }
    }

    /// The state that a block's response to a torque means. With no torque the ratios are undefined.
    pub(super) fn cracked(
        length: &Length,
        torque: f64,
        response: BlockResponse,
        uncracked_stiffness: f64,
    ) -> Self {
        let block = &length.block;
        let dowels: Vec<LoadedDowel> = (block.dowels.iter().zip(response.forces))
            .map(|(&bar, force)| LoadedDowel { bar, force })
            .collect();
        let uncracked_twist = torque * block.spacing / uncracked_stiffness;
        let uncracked_movement = length.half_width() * uncracked_twist.abs();
        let slip = |dowel: &LoadedDowel| dowel.bar.slip(block.material.modulus, dowel.resultant());
        let largest_slip = dowels.iter().map(slip).reduce(f64::max);
        let pivot = length.pivot();
        let dowel_torque: f64 = dowels.iter().map(|dowel| dowel.torque(pivot)).sum();
        Self {
            twist: Some(response.twist),
            stiffness_ratio: response.twist / uncracked_twist,
            slip_ratio: largest_slip.map(|slip| 1.0 + slip / uncracked_movement),
            ligament_share: 1.0 - dowel_torque / torque,
            dowels,
        }
    }

    pub(crate) fn largest_dowel_force(&self) -> f64 {
        self.dowels.iter().map(LoadedDowel::resultant).fold(0.0, f64::max)
    }
}
