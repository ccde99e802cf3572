//! The worst of a traffic's effect, in the user's units.

use crate::analysis::traffic::WorstEffect;
use crate::basics::Side;

impl WorstEffect {
    /// A force or a moment, in kN or kN m.
    pub(super) fn kilo(&self) -> f64 {
        self.value / 1e3
    }

    /// A deflection in mm.
    pub(super) fn milli(&self) -> f64 {
        self.value * 1e3
    }

    /// The coincident force or moment, in kN or kN m.
    pub(super) fn coincident_kilo(&self) -> f64 {
        self.coincident / 1e3
    }

    pub(super) fn front_axle(&self) -> Option<f64> {
        self.vehicle.as_ref().map(|vehicle| vehicle.front_axle)
    }

    pub(super) fn heading(&self) -> Option<Side> {
        self.vehicle.as_ref().map(|vehicle| vehicle.heading)
    }
}
