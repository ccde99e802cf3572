//! The secant stiffness of the section at one node.

use crate::section::Curve;

/// What the secant method keeps for each node.
pub(super) struct SecantSection<'a> {
    curve: &'a Curve,
    /// The curvature at no moment, imposed part included.
    pub unstressed: f64,
    pub weight: f64,
    /// The freedom of its deflection.
    pub point: usize,
    /// The moment that statics alone gives it: that of a couple.
    pub known_moment: f64,
    pub moment: f64,
    pub stiffness: f64,
    /// The last change of stiffness that the curve asked for, and the share of it that was taken.
    last_change: f64,
    relaxation: f64,
}

impl<'a> SecantSection<'a> {
    /// A section with the stiffness that its curve has under no moment.
    pub(super) fn new(
        curve: &'a Curve,
        imposed_curvature: f64,
        weight: f64,
        point: usize,
        known_moment: f64,
    ) -> Self {
        Self {
            curve,
            unstressed: curve.rest_curvature + imposed_curvature,
            weight,
            point,
            known_moment,
            moment: 0.0,
            stiffness: 1.0 / curve.piece(curve.locate(0.0)).flexibility,
            last_change: 0.0,
            relaxation: 1.0,
        }
    }

    /// Moves the stiffness towards the curve's at the present curvature, and returns the curve's
    /// moment there.
    pub(super) fn follow_curve(&mut self) -> f64 {
        let curve = self.curve;
        let moment = curve.moment(curve.rest_curvature + self.moment / self.stiffness);
        self.approach(curve.secant_stiffness(moment, curve.piece(curve.locate(moment))));
        moment
    }

    /// Where a curve stiffens, as after a cracking plateau, whole changes would swing for ever.
    /// A change that reverses the last one is therefore damped.
    fn approach(&mut self, stiffness: f64) {
        let change = stiffness - self.stiffness;
        let swings = change * self.last_change < 0.0 && change.abs() > 0.5 * self.last_change.abs();
        self.relaxation = (self.relaxation * if swings { 0.5 } else { 1.1 }).clamp(0.01, 1.0);
        self.stiffness += self.relaxation * change;
        self.last_change = change;
    }
}
