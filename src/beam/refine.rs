//! Where a grid is too coarse for the state that has been solved on it.
//!
//! The scheme lumps each cell's curvature at its two ends. For a cell of length h that loses
//! (2/3) h (κmid - κmean) of its rotation and h² Δκ / 6 of that rotation's first moment. Summed
//! without their signs, these estimate the error of deflection in a segment. Cells are divided so
//! that they share the permitted error equally, which crowds them at cracking fronts and at
//! yielding supports. Cells that hide a peak of moment or deflection are divided too.

use super::field::{WithRate, greater, lesser};
use super::grid::Grid;
use super::newton::Newton;
use super::segment::Segment;
use crate::basics::{Bounds, Extent};
use crate::section::Curve;

/// No cell is divided into more parts in one pass, since the state moves as the grid changes.
const MOST_PARTS: f64 = 24.0;

/// How accurate a grid must be.
#[derive(Debug, Clone, Copy)]
pub(super) struct Accuracy {
    /// The estimated error of a segment's deflection, as a share of that deflection.
    error: f64,
    /// The share of that error which a finer grid aims at, so that one more pass is usually enough.
    aim: f64,
    /// The share of a peak that may lie hidden between two nodes.
    peak: f64,
    /// The least number of cells in a segment's length.
    cells: f64,
    /// Segments outside this length keep the cells that they have.
    over: Extent,
}

impl Accuracy {
    /// For deflections and moments within 0.1 %.
    pub(super) const STATE: Self =
        Self { error: 7e-4, aim: 0.85, peak: 1.5e-4, cells: 40.0, over: Extent::EVERYWHERE };
    /// For load factors within 0.5 %. The state at a limit moves much as the grid changes.
    pub(super) const FACTOR: Self =
        Self { error: 4e-3, aim: 0.6, peak: 5e-4, cells: 1.0, over: Extent::EVERYWHERE };

    pub(super) fn only(self, over: Extent) -> Self {
        Self { over, ..self }
    }

    fn applies_to(self, segment: &Segment) -> bool {
        segment.start < self.over.to && self.over.from < segment.start + segment.length
    }
}

/// What a segment's errors are measured against.
#[derive(Debug, Clone, Copy, Default)]
struct ErrorScale {
    deflection: f64,
    moment: f64,
}

/// The moment at a node, and the curvature that it causes as far as the limit.
#[derive(Debug, Clone, Copy, Default)]
struct NodeBending {
    moment: f64,
    curvature: f64,
    /// With what is imposed, and what lies past the limit.
    whole_curvature: f64,
}

/// A solved state, with what has been found about the cell that starts at each node.
struct Refinement<'a> {
    newton: &'a Newton<'a>,
    accuracy: Accuracy,
    deflections: &'a [WithRate],
    bending: Vec<NodeBending>,
    /// The estimated error of deflection that each cell causes.
    errors: Vec<f64>,
    /// The parts into which each cell should be divided.
    parts: Vec<f64>,
}

/// A finer grid, or `None` if the present one is accurate enough.
pub(super) fn refined(newton: &Newton, accuracy: Accuracy) -> Option<Grid> {
    let grid = &newton.grid;
    let bending = newton.map_nodes(|state| NodeBending {
        moment: state.moment.value,
        curvature: within_limits(state.curve, state.bending_curvature()),
        whole_curvature: state.curvature().value,
    });
    let curvatures = bending.iter().map(|node| WithRate::alone(node.whole_curvature)).collect();
    let mut refinement = Refinement {
        newton,
        accuracy,
        deflections: &newton.deflections_from(curvatures),
        bending,
        errors: vec![0.0; grid.nodes.len()],
        parts: vec![1.0; grid.nodes.len()],
    };
    for (segment, scale) in refinement.scales().into_iter().enumerate() {
        if accuracy.applies_to(&newton.statics.segments[segment]) {
            refinement.examine_cells(segment, scale);
            refinement.meet_permitted_error(segment, scale);
        }
    }
    let whole = |parts: &f64| (parts.min(MOST_PARTS) + 0.999) as u8;
    let parts: Vec<u8> = refinement.parts.iter().map(whole).collect();
    let is_divided = parts.iter().any(|&parts| parts > 1);
    is_divided.then(|| grid.divided(newton.statics, |cell| parts[cell].into()))
}

/// Rotation past the last row of a curve is a plastic hinge, which a single node represents well.
#[inline]
fn within_limits(curve: &Curve, curvature: f64) -> f64 {
    let Bounds { least, greatest } = curve.limit_curvatures.bounds();
    lesser(greater(curvature, least), greatest)
}

impl Refinement<'_> {
    /// Estimates the error of each cell of a segment, and divides those that are long or hide a peak.
    fn examine_cells(&mut self, segment_index: usize, scale: ErrorScale) {
        let Self { newton, accuracy, deflections, .. } = *self;
        let Newton { statics, grid, .. } = newton;
        let segment = &statics.segments[segment_index];
        let ends = statics.end_moments(segment_index, &newton.unknowns);
        let shear = (ends.right - ends.left) / segment.length;
        for piece_index in segment.pieces.clone() {
            let piece = &statics.pieces[piece_index];
            let curve = &newton.zones[piece.zone].curve;
            let range = grid.range(piece_index);
            // Slices of one length spare a check of bounds at every use.
            let nodes = &grid.nodes[range.clone()];
            let bending = &self.bending[range.clone()];
            let stretches = &newton.stretches[range.clone()];
            let deflections = &deflections[range.clone()];
            let errors = &mut self.errors[range.clone()];
            let all_parts = &mut self.parts[range];
            for cell in 0..nodes.len().saturating_sub(1) {
                let length = nodes[cell + 1].x - nodes[cell].x;
                let middle = (nodes[cell].x + nodes[cell + 1].x) / 2.0;
                let left = bending[cell];
                let right = bending[cell + 1];
                let moment = newton.factor * piece.free_moment(middle)
                    + ends.left
                    + shear * (middle - segment.start);
                let mut stretch = (stretches[cell] + stretches[cell + 1]) / 2;
                let curvature =
                    within_limits(curve, curve.walk(&mut stretch, moment).curvature(moment));

                // A rotation moves the beam by about L/6 times itself, a first moment by a half.
                let mean_curvature = (left.curvature + right.curvature) / 2.0;
                let lost_rotation = 2.0 / 3.0 * length * (curvature - mean_curvature).abs();
                errors[cell] = lost_rotation * (segment.length / 6.0)
                    + length * length * (right.curvature - left.curvature).abs() * (1.0 / 12.0);

                let parts = &mut all_parts[cell];
                let moments = CellParabola {
                    bulge: moment - (left.moment + right.moment) / 2.0,
                    rise: right.moment - left.moment,
                };
                moments
                    .expose_peak(accuracy.peak * greater(moment.abs(), 0.02 * scale.moment), parts);
                let shape = CellParabola {
                    bulge: length * length / 8.0 * (curvature + piece.imposed_curvature),
                    rise: deflections[cell + 1].value - deflections[cell].value,
                };
                shape.expose_peak(accuracy.peak * scale.deflection, parts);
                if length * accuracy.cells > segment.length {
                    *parts = (length * accuracy.cells / segment.length).max(*parts);
                }
            }
        }
    }

    /// Divides the cells of a segment whose errors add up to more than is permitted.
    fn meet_permitted_error(&mut self, segment: usize, scale: ErrorScale) {
        let range = self.newton.grid.range_of(&self.newton.statics.segments[segment].pieces);
        let errors = &mut self.errors[range.clone()];
        let permitted = self.accuracy.error * scale.deflection;
        if errors.iter().sum::<f64>() > permitted {
            share_error(errors, &mut self.parts[range], self.accuracy.aim * permitted);
        }
    }

    /// The scale of each segment. One that hardly bends is held to a share of the beam's largest
    /// deflection, and none may spoil the largest downward deflection.
    fn scales(&self) -> Vec<ErrorScale> {
        let segments = &self.newton.statics.segments;
        let mut scales: Vec<ErrorScale> =
            segments.iter().map(|segment| self.bending_scale(segment)).collect();
        let largest = scales.iter().map(|scale| scale.deflection).fold(0.0, f64::max);
        let moment = scales.iter().map(|scale| scale.moment).fold(0.0, f64::max);
        let deflections = self.deflections.iter().map(|deflection| deflection.value);
        let downward = deflections.fold(0.05 * largest, greater);
        for (scale, segment) in scales.iter_mut().zip(segments) {
            // The least deflection is far below anything measurable, but above rounding.
            let least = (0.05 * largest).max(1e-13 * segment.length);
            *scale = ErrorScale { deflection: scale.deflection.min(downward).max(least), moment };
        }
        scales
    }

    /// A segment's largest deflection from its chord, and its largest moment.
    fn bending_scale(&self, segment: &Segment) -> ErrorScale {
        let Self { newton, deflections, .. } = *self;
        let range = newton.grid.range_of(&segment.pieces);
        let left = deflections[range.start].value;
        let right = deflections[range.end - 1].value;
        let mut scale = ErrorScale::default();
        let mut rotation = 0.0;
        for index in range {
            let node = &newton.grid.nodes[index];
            let NodeBending { moment, curvature, .. } = self.bending[index];
            let from_chord = deflections[index].value - left - (right - left) * node.fraction;
            let rounding = 1e-6 * (newton.factor * node.free_moment).abs();
            scale.deflection = greater(scale.deflection, from_chord.abs());
            scale.moment = greater(scale.moment, greater(moment.abs(), rounding));
            rotation += node.weight * curvature.abs();
        }
        // Restraint can cancel the deflection that the curvature would cause.
        ErrorScale { deflection: scale.deflection.max(0.03 * rotation * segment.length), ..scale }
    }
}

/// A quantity along one cell, taken as a parabola.
struct CellParabola {
    /// Its value at the middle, less the mean of the two ends.
    bulge: f64,
    /// Its value at the right end, less that at the left.
    rise: f64,
}

impl CellParabola {
    /// Raises the `parts` of the cell until no more than `permitted` of a peak lies between nodes.
    #[inline]
    fn expose_peak(&self, permitted: f64, parts: &mut f64) {
        let bulge = self.bulge.abs();
        // A parabola peaks inside the cell if it rises by less than four bulges; six leaves a margin.
        if (self.rise.abs() < 6.0 * bulge) & (bulge > permitted) {
            *parts = (2.0 * bulge / permitted).sqrt().max(*parts);
        }
    }
}

/// A cell in n parts keeps 1/n² of its error, so the fewest cells meet a target with n
/// proportional to the cube root of the error.
fn share_error(errors: &mut [f64], parts: &mut [f64], target: f64) {
    // `cbrt` is slower, for the sake of its last bit.
    errors.iter_mut().for_each(|error| *error = error.powf(1.0 / 3.0));
    let multiplier = (errors.iter().sum::<f64>() / target).sqrt();
    for (parts, root) in parts.iter_mut().zip(errors) {
        *parts = (multiplier * *root).max(*parts);
    }
}
