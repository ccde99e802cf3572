//! Where a grid is too coarse for the state that has been solved on it.
//!
//! The scheme lumps each cell's curvature at its two ends. For a cell of length h that loses
//! (2/3) h (κmid - κmean) of its rotation and h² Δκ / 6 of that rotation's first moment. Summed
//! without their signs, these estimate the error of deflection in a segment. Cells are divided so
//! that they share the permitted error equally, which crowds them at cracking fronts and at
//! yielding supports. Cells that hide a peak of moment or deflection are divided too.

use super::grid::Grid;
use super::newton::Newton;
use crate::basics::Bounds;

/// No cell is divided into more parts in one pass, since the state moves as the grid changes.
const MOST_PARTS: f64 = 24.0;

/// How accurate a grid must be.
#[derive(Debug, Clone, Copy)]
pub(super) struct Accuracy {
    /// The estimated error of a segment's deflection, as a share of that deflection.
    error: f64,
    /// The share of a peak that may lie hidden between two nodes.
    peak: f64,
    /// The least number of cells in a segment's length.
    cells: f64,
}

impl Accuracy {
    /// For deflections and moments within 0.1 %.
    pub(super) const STATE: Self = Self { error: 7e-4, peak: 1.5e-4, cells: 40.0 };
    /// For load factors within 0.5 %.
    pub(super) const FACTOR: Self = Self { error: 4e-3, peak: 5e-4, cells: 1.0 };
}

/// What a segment's errors are measured against.
#[derive(Debug, Clone, Copy, Default)]
struct Scale {
    deflection: f64,
    moment: f64,
}

/// A finer grid, or `None` if the present one is accurate enough.
pub(super) fn refined(
    newton: &Newton,
    deflections: &[[f64; 2]],
    accuracy: Accuracy,
) -> Option<Grid> {
    let (statics, grid) = (newton.statics, &newton.grid);
    // Rotation past the last row is a plastic hinge, which a single node represents well.
    let bending = newton.map_nodes(|sample| {
        let Bounds { least, greatest } = sample.curve.limit_curvatures.bounds();
        [sample.moment, sample.bending().max(least).min(greatest)]
    });
    let scales = scales(newton, &bending, deflections);
    let mut parts = vec![1.0; grid.nodes.len()];
    let mut errors = vec![0.0; grid.nodes.len()];
    for (index, (segment, scale)) in statics.segments.iter().zip(scales).enumerate() {
        let [a, b] = statics.end_moments(index, &newton.unknowns);
        let slope = (b - a) / segment.length;
        for piece_index in segment.pieces.clone() {
            let (piece, range) = (&statics.pieces[piece_index], grid.range(piece_index));
            let curve = &newton.zones[piece.zone].curve;

            for cell in range.start..range.end - 1 {
                let (left, right) = (grid.nodes[cell].x, grid.nodes[cell + 1].x);
                let (h, x) = (right - left, (left + right) / 2.0);
                let ([m0, k0], [m1, k1]) = (bending[cell], bending[cell + 1]);
                let moment = newton.factor * piece.free_moment(x) + a + slope * (x - segment.start);
                let Bounds { least, greatest } = curve.limit_curvatures.bounds();
                let mut stretch = (newton.stretches[cell] + newton.stretches[cell + 1]) / 2;
                let curvature =
                    curve.walk(&mut stretch, moment).curvature(moment).max(least).min(greatest);
                // A rotation moves the beam by about L/6 times itself, a first moment by a half.
                let lost_rotation = 2.0 / 3.0 * h * (curvature - (k0 + k1) / 2.0).abs();
                errors[cell] =
                    lost_rotation * segment.length / 6.0 + h * h * (k1 - k0).abs() / 12.0;

                let sag = h * h / 8.0 * (curvature + piece.imposed_curvature);
                let (v0, v1) = (deflections[cell][0], deflections[cell + 1][0]);
                let peaks = [
                    (moment - (m0 + m1) / 2.0, m1 - m0, moment.abs().max(0.02 * scale.moment)),
                    (sag, v1 - v0, scale.deflection),
                ];
                for (bulge, rise, size) in peaks {
                    // A parabola peaks inside the cell if it rises by less than four bulges.
                    if rise.abs() < 6.0 * bulge.abs() && bulge.abs() > accuracy.peak * size {
                        parts[cell] =
                            (2.0 * bulge.abs() / (accuracy.peak * size)).sqrt().max(parts[cell]);
                    }
                }
                if h * accuracy.cells > segment.length {
                    parts[cell] = (h * accuracy.cells / segment.length).max(parts[cell]);
                }
            }
        }
        let range = grid.range_of(&segment.pieces);
        let permitted = accuracy.error * scale.deflection;
        if errors[range.clone()].iter().sum::<f64>() > permitted {
            // Aim below what is permitted, so that one more pass is usually enough.
            share_error(&mut errors[range.clone()], &mut parts[range], 0.85 * permitted);
        }
    }
    let whole = |cell: usize| (parts[cell].min(MOST_PARTS) + 0.999) as usize;
    (0..parts.len()).any(|cell| whole(cell) > 1).then(|| grid.divided(statics, whole))
}

/// A cell in n parts keeps 1/n² of its error, so the fewest cells meet a target with n
/// proportional to the cube root of the error.
fn share_error(errors: &mut [f64], parts: &mut [f64], target: f64) {
    // A third of the bits of a float is its cube root within 6 %, at a small part of the cost.
    errors.iter_mut().for_each(|error| *error = f64::from_bits(error.to_bits() / 3 + (682 << 52)));
    let multiplier = (errors.iter().sum::<f64>() / target).sqrt();
    for (parts, root) in parts.iter_mut().zip(errors) {
        *parts = (multiplier * *root).max(*parts);
    }
}

/// Each segment's own bending deflection and moment. A segment that hardly bends is held to a
/// share of the beam's largest instead, and none may spoil the largest downward deflection.
fn scales(newton: &Newton, bending: &[[f64; 2]], deflections: &[[f64; 2]]) -> Vec<Scale> {
    let own = |segment: &super::statics::Segment| {
        let range = newton.grid.range_of(&segment.pieces);
        let (left, right) = (deflections[range.start][0], deflections[range.end - 1][0]);
        let (mut scale, mut rotation) = (Scale::default(), 0.0);
        for index in range {
            let (node, [moment, curvature]) = (&newton.grid.nodes[index], bending[index]);
            let from_chord = deflections[index][0] - left - (right - left) * node.t;
            scale.deflection = scale.deflection.max(from_chord.abs());
            scale.moment =
                scale.moment.max(moment.abs()).max(1e-6 * (newton.factor * node.free_moment).abs());
            rotation += node.weight * curvature.abs();
        }
        // Restraint can cancel the deflection that the curvature would cause.
        Scale { deflection: scale.deflection.max(0.03 * rotation * segment.length), ..scale }
    };
    let mut scales: Vec<Scale> = newton.statics.segments.iter().map(own).collect();
    let largest = scales.iter().map(|scale| scale.deflection).fold(0.0, f64::max);
    let moment = scales.iter().map(|scale| scale.moment).fold(0.0, f64::max);
    let downward = deflections.iter().map(|value| value[0]).fold(0.05 * largest, f64::max);
    for (scale, segment) in scales.iter_mut().zip(&newton.statics.segments) {
        // The least deflection is far below anything measurable, but above rounding.
        let least = (0.05 * largest).max(1e-13 * segment.length);
        *scale = Scale { deflection: scale.deflection.min(downward).max(least), moment };
    }
    scales
}
