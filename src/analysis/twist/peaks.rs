//! Where the torque, the twist and what follows from them are greatest.

use super::station::TwistStation;

/// The first station at which each magnitude is greatest over all arrangements.
#[derive(Debug, Clone, Default)]
pub(super) struct TwistPeaks {
    pub torque: Greatest,
    pub twist: Greatest,
    pub uncracked_torque: Greatest,
    pub uncracked_twist: Greatest,
    pub stiffness_ratio: Greatest,
    pub utilisation: Greatest,
    /// Whether some cracked station has an estimate of the strength, and whether some station has none.
    pub estimates_cracks: bool,
    pub lacks_estimate: bool,
}

impl TwistPeaks {
    pub(super) fn of(arrangement: usize, stations: &[TwistStation]) -> Self {
        let mut peaks = Self::default();
        for (index, station) in stations.iter().enumerate() {
            let offer = |kept: &mut Greatest, value: f64| {
                kept.offer(Greatest { value: value.abs(), arrangement, station: index });
            };
            offer(&mut peaks.torque, station.torque);
            offer(&mut peaks.twist, station.twist);
            offer(&mut peaks.uncracked_torque, station.uncracked.torque);
            offer(&mut peaks.uncracked_twist, station.uncracked.twist);
            offer(&mut peaks.stiffness_ratio, station.stiffness_ratio());
            offer(&mut peaks.utilisation, station.utilisation().unwrap_or(0.0));
            peaks.estimates_cracks |= station.strength.is_some() && station.crack_depth > 0.0;
            peaks.lacks_estimate |= station.strength.is_none();
        }
        peaks
    }

    pub(super) fn widen(&mut self, later: Self) {
        self.torque.offer(later.torque);
        self.twist.offer(later.twist);
        self.uncracked_torque.offer(later.uncracked_torque);
        self.uncracked_twist.offer(later.uncracked_twist);
        self.stiffness_ratio.offer(later.stiffness_ratio);
        self.utilisation.offer(later.utilisation);
        self.estimates_cracks |= later.estimates_cracks;
        self.lacks_estimate |= later.lacks_estimate;
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Greatest {
    pub value: f64,
    pub arrangement: usize,
    pub station: usize,
}

impl Greatest {
    /// Of values that differ by rounding, the first is kept.
    pub(super) fn offer(&mut self, later: Self) {
        if later.value > self.value * (1.0 + 1e-9) {
            *self = later;
        }
    }
}
