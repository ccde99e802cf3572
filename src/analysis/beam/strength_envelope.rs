//! The envelope of forces over all the strength combinations, at positions that do not depend on the bars.

use crate::basics::{Extent, Position};
use crate::beam::{Load, Solution};
use crate::model::BeamModel;
use crate::section::{Bending, ByFace};

/// Equal steps in each span.
const STEPS: usize = 64;

#[derive(Debug, Clone, Copy)]
pub(crate) struct ForcePoint {
    pub at: Position,
    /// The greatest towards each face, in N m: negative where that face is never stretched.
    pub moments: ByFace<f64>,
    /// The greatest magnitude, in N.
    pub shear: f64,
    /// The solution that gives that shear, counted in the order in which they were added.
    pub shear_solution: usize,
}

#[derive(Debug, Clone)]
pub(crate) struct StrengthEnvelope {
    pub points: Vec<ForcePoint>,
    solution_count: usize,
}

impl StrengthEnvelope {
    /// `None` without solutions.
    pub(crate) fn of<'a>(
        beam: &BeamModel,
        solutions: impl IntoIterator<Item = &'a Solution>,
    ) -> Option<Self> {
        let edges = beam.loads.iter().flat_map(|entry| Load::positions(&entry.load));
        let moments = ByFace::from_fn(|_| f64::MIN);
        let point = |at: Position| ForcePoint { at, moments, shear: 0.0, shear_solution: 0 };
        let points = beam.layout.positions(STEPS, edges).into_iter().map(point).collect();
        let mut envelope = Self { points, solution_count: 0 };
        solutions.into_iter().for_each(|solution| envelope.add(solution));
        (envelope.solution_count > 0).then_some(envelope)
    }

    pub(crate) fn add(&mut self, solution: &Solution) {
        let mut read = solution.reader();
        for point in &mut self.points {
            let station = read(point.at);
            for face in Bending::BOTH {
                point.moments[face] = point.moments[face].max(face.sign() * station.moment);
            }
            if station.shear.abs() > point.shear {
                point.shear = station.shear.abs();
                point.shear_solution = self.solution_count;
            }
        }
        self.solution_count += 1;
    }

    pub(crate) fn within(&self, over: Extent) -> &[ForcePoint] {
        let first = self.points.partition_point(|point| !point.at.is_past(over.from));
        let count = self.points[first..].partition_point(|point| !point.at.is_past(over.to));
        &self.points[first..first + count]
    }

    /// The points on either side of a span end.
    pub(crate) fn beside(&self, x: f64) -> impl Iterator<Item = &ForcePoint> {
        self.points.iter().filter(move |point| point.at.x == x)
    }

    /// The first point of a length with the greatest moment towards a face.
    pub(crate) fn peak(&self, over: Extent, face: Bending) -> Option<&ForcePoint> {
        self.within(over).iter().min_by(|a, b| b.moments[face].total_cmp(&a.moments[face]))
    }

    /// The x in a bay at which the top bars of its two bearings hand over.
    pub(crate) fn least_hogging(&self, bay: Extent) -> f64 {
        let least = self.within(bay).iter().min_by(|a, b| a.moments.top.total_cmp(&b.moments.top));
        least.map_or(bay.middle(), |point| point.at.x)
    }

    /// A moment up to this is rounding.
    pub(crate) fn negligible_moment(&self) -> f64 {
        1e-6 * self.greatest_moment()
    }

    /// Of either sign, and at least 1 N m.
    pub(crate) fn greatest_moment(&self) -> f64 {
        let moments = self.points.iter().flat_map(|point| point.moments.values().copied());
        moments.fold(1.0, f64::max)
    }
}
