//! How the ribs resist bending and twist.

use std::sync::Arc;

use super::gauge::GAUSS;
use super::grillage::Grillage;
use crate::basics::Bounds;
use crate::section::{Bending, Curve};

/// Past its end a curve goes on at this share of its last secant, so that every load has a state.
const SLOPE_PAST_END: f64 = 0.01;

/// A straight part of a [`BendingLaw`].
#[derive(Debug, Clone, Copy)]
struct LawPiece {
    curvature: f64,
    moment: f64,
    slope: f64,
}

/// Moment as a function of curvature.
#[derive(Debug)]
pub(crate) struct BendingLaw {
    pub curve: Curve,
    /// The curvatures at which one piece gives way to the next.
    corners: Vec<f64>,
    pieces: Vec<LawPiece>,
}

/// A moment in N m, and its slope against curvature.
#[derive(Debug, Clone, Copy)]
pub(super) struct MomentAndSlope {
    pub moment: f64,
    pub slope: f64,
}

impl BendingLaw {
    pub(crate) fn new(curve: &Curve) -> Self {
        let last = curve.locate(f64::INFINITY);
        let piece = |index: usize| {
            let piece = curve.piece(index);
            let is_end = last > 0 && (index == 0 || index == last);
            let moment = [piece.least_moment, piece.greatest_moment, 0.0]
                .into_iter()
                .find(|moment| moment.is_finite())
                .unwrap_or_default();
            let curvature = piece.curvature(moment);
            let secant = (moment - curve.rest_moment) / (curvature - curve.rest_curvature);
            let slope = if is_end { SLOPE_PAST_END * secant } else { 1.0 / piece.flexibility };
            LawPiece { curvature, moment, slope }
        };
        let pieces: Vec<LawPiece> = (0..=last).map(piece).collect();
        let corners = pieces[1..].iter().map(|piece| piece.curvature).collect();
        Self { curve: curve.clone(), corners, pieces }
    }

    #[inline]
    pub(super) fn at(&self, curvature: f64) -> MomentAndSlope {
        let piece = &self.pieces[self.corners.partition_point(|&corner| corner < curvature)];
        let moment = piece.moment + piece.slope * (curvature - piece.curvature);
        MomentAndSlope { moment, slope: piece.slope }
    }

    /// A moment over the last of its sign; 0 for an elastic section.
    pub(super) fn usage(&self, moment: f64) -> f64 {
        moment / self.curve.limit_moments[Bending::of(moment)]
    }
}

/// The secant G J in N m² under one moment in N m.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct TwistLawRow {
    pub moment: f64,
    /// At equal steps of the root of the torque, from zero. With one, the torque does not matter.
    pub stiffnesses: Vec<f64>,
}

/// G J against moment and torque: straight between its rows, and level outside them.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct TwistLaw {
    /// By rising moment; at least one.
    pub rows: Vec<TwistLawRow>,
    /// In √(N m).
    pub root_torque_step: f64,
}

impl TwistLaw {
    /// From rows of `[moment, G J]`, by rising moment.
    pub(crate) fn by_moment(rows: impl IntoIterator<Item = [f64; 2]>) -> Self {
        let row =
            |[moment, stiffness]: [f64; 2]| TwistLawRow { moment, stiffnesses: vec![stiffness] };
        Self { rows: rows.into_iter().map(row).collect(), root_torque_step: 1.0 }
    }

    pub(crate) fn uncracked(&self) -> f64 {
        self.stiffness(0.0, 0.0)
    }

    pub(crate) fn stiffness(&self, moment: f64, torque: f64) -> f64 {
        let steps = torque.abs().sqrt() / self.root_torque_step;
        let in_row = |row: &TwistLawRow| match row.stiffnesses.get(steps as usize..) {
            Some([low, high, ..]) => low + steps.fract() * (high - low),
            _ => row.stiffnesses[row.stiffnesses.len() - 1],
        };
        let after = self.rows.partition_point(|row| row.moment < moment);
        let low = &self.rows[after.saturating_sub(1)];
        match self.rows.get(after).filter(|_| after > 0) {
            Some(high) => {
                let share = (moment - low.moment) / (high.moment - low.moment);
                (1.0 - share) * in_row(low) + share * in_row(high)
            }
            None => in_row(low),
        }
    }

    /// The least sagging moment of a row at which G J has fallen; 0 if it never does.
    pub(crate) fn first_softening(&self) -> f64 {
        let uncracked = self.uncracked();
        let is_softer = |row: &&TwistLawRow| row.moment > 0.0 && row.stiffnesses[0] < uncracked;
        self.rows.iter().find(is_softer).map_or(0.0, |row| row.moment)
    }
}

/// The laws at one point of a rib.
#[derive(Debug, Clone)]
pub(crate) struct PointLaw {
    pub bending: Arc<BendingLaw>,
    pub twist: Arc<TwistLaw>,
    /// The moments that have cracked it earlier, if any have.
    pub cracked_by: Option<Bounds>,
    /// On G J, for creep.
    pub twist_factor: f64,
}

impl PointLaw {
    fn twisting(&self, moment: f64, torque: f64) -> f64 {
        let under = |moment: f64| self.twist.stiffness(moment, torque);
        let earlier =
            self.cracked_by.map(|moments| under(moments.least).min(under(moments.greatest)));
        self.twist_factor * under(moment).min(earlier.unwrap_or(f64::MAX))
    }
}

/// The laws of a whole grillage.
#[derive(Debug, Clone)]
pub(crate) struct DeckLaws {
    /// At the two points of Gauss of each cell.
    pub(super) cells: Vec<[PointLaw; 2]>,
    /// On the stiffness of the slab and the keys, for creep.
    pub(super) joint_factor: f64,
}

impl DeckLaws {
    /// `law` is asked with the index of a rib and a place along it.
    pub(crate) fn new(
        grillage: &Grillage,
        joint_factor: f64,
        law: impl Fn(usize, f64) -> PointLaw,
    ) -> Self {
        let mut cells = Vec::with_capacity(grillage.cell_count());
        for (rib, mesh) in grillage.ribs.iter().enumerate() {
            for &[from, to] in mesh.places.array_windows() {
                cells.push([-GAUSS, GAUSS].map(|g| law(rib, (from + to + g * (to - from)) / 2.0)));
            }
        }
        Self { cells, joint_factor }
    }

    /// The G J of a cell, from the mean flexibility of its two points.
    pub(super) fn twisting(&self, cell: usize, moments: [f64; 2], torque: f64) -> f64 {
        let [first, second] = &self.cells[cell];
        2.0 / (1.0 / first.twisting(moments[0], torque) + 1.0 / second.twisting(moments[1], torque))
    }

    /// The stiffness of each gauge if nothing cracked.
    pub(super) fn elastic(&self, grillage: &Grillage) -> Vec<f64> {
        let of_cell = |cell: usize| {
            let [first, second] =
                self.cells[cell].each_ref().map(|law| law.bending.curve.elastic_stiffness);
            [first, second, self.twisting(cell, [0.0; 2], 0.0)]
        };
        grillage.stiffnesses(of_cell, self.joint_factor)
    }
}
