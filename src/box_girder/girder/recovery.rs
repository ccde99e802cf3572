//! Displacements and forces across each plate, from the displacements of its edges.

use crate::box_girder::frame::Frame;
use crate::box_girder::strip::{joined, times};
use crate::section::Point;

/// Results are given at the edges and the quarter points of each plate.
pub(crate) const POINTS: usize = 5;

/// The state on one line along a plate. Forces are per unit length.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct PlatePoint {
    pub position: Point,
    /// Along y and z.
    pub displacement: [f64; 2],
    /// Nx/h, positive in tension.
    pub stress: f64,
    /// The same by plain beam theory.
    pub beam_stress: f64,
    /// Nxy.
    pub shear_flow: f64,
    /// Ny.
    pub transverse_force: f64,
    /// My, positive with tension on the side of the plate's normal.
    pub transverse_moment: f64,
    /// Mx, likewise.
    pub longitudinal_moment: f64,
}

/// The state of one cross-section.
#[derive(Debug, Clone)]
pub(crate) struct Station {
    pub x: f64,
    /// u, v, w and θ of each joint.
    pub joints: Vec<[f64; 4]>,
    pub plates: Vec<[PlatePoint; POINTS]>,
}

/// The number of values that describe a station.
pub(super) fn size(frame: &Frame) -> usize {
    4 * frame.joints.len() + 7 * POINTS * frame.plates.len()
}

/// The amplitudes that go with cos αx, and those that go with sin αx, in the order in which
/// [`Station::new`] reads them.
pub(super) fn amplitudes(
    frame: &Frame,
    joints: &[f64],
    pressures: &[[f64; 2]],
    wave: f64,
) -> [Vec<f64>; 2] {
    let (mut with_cosine, mut with_sine) =
        (Vec::with_capacity(size(frame)), Vec::with_capacity(size(frame)));
    for joint in joints.chunks_exact(4) {
        with_cosine.push(joint[0]);
        with_sine.extend(&joint[1..]);
    }
    let (modulus, nu) = (frame.material.modulus, frame.material.poisson);
    // Dividing a strip changes nothing, so the inner lines are exact too.
    let [halves, quarters] = [0.5, 0.25].map(|share| frame.strips(wave, share));
    for ((plate, &pressure), (half, quarter)) in
        frame.plates.iter().zip(pressures).zip(halves.iter().zip(&quarters))
    {
        let edges = plate.gather(joints);
        let [first, last] = [0, 4].map(|start| std::array::from_fn(|index| edges[start + index]));
        let middle = half.between(first, last, pressure);
        let lines = [
            first,
            quarter.between(first, middle, pressure),
            middle,
            quarter.between(middle, last, pressure),
            last,
        ];
        let loads = quarter.edge_loads(pressure);
        let forces = [0, 1, 2, 3]
            .map(|part| times(&quarter.stiffness, &joined(lines[part], lines[part + 1])));
        for (point, [u, v, w, _]) in lines.into_iter().enumerate() {
            let on_edge = |index: usize| match point {
                0 => loads[index] - forces[0][index],
                _ => forces[point - 1][4 + index] - loads[4 + index],
            };
            let (ny, my, h) = (on_edge(1), -on_edge(3), plate.thickness);
            let [y, z] = plate.compose([v, w]);
            with_cosine.push(on_edge(0));
            with_sine.extend([
                y,
                z,
                nu * ny / h - modulus * wave * u,
                ny,
                my,
                modulus * h.powi(3) / 12.0 * wave * wave * w + nu * my,
            ]);
        }
    }
    [with_cosine, with_sine]
}

pub(super) fn stations(frame: &Frame, positions: &[f64], sums: &[f64]) -> Vec<Station> {
    positions
        .iter()
        .zip(sums.chunks_exact(size(frame)))
        .map(|(&x, sums)| Station::new(frame, x, sums))
        .collect()
}

impl Station {
    fn new(frame: &Frame, x: f64, sums: &[f64]) -> Self {
        let joint_count = frame.joints.len();
        let (with_cosine, with_sine) = sums.split_at(joint_count + POINTS * frame.plates.len());
        let (across, in_plates) = with_sine.split_at(3 * joint_count);
        let joints = with_cosine
            .iter()
            .zip(across.as_chunks().0)
            .map(|(&u, &[v, w, turn])| [u, v, w, turn])
            .collect();
        let point = |plate: usize, point: usize| {
            let (index, share) = (POINTS * plate + point, point as f64 / (POINTS - 1) as f64);
            let [y, z, stress, transverse_force, transverse_moment, longitudinal_moment] =
                in_plates.as_chunks().0[index];
            let [from, to] = frame.plates[plate].joints.map(|joint| frame.joints[joint]);
            PlatePoint {
                position: [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis])),
                displacement: [y, z],
                stress,
                beam_stress: 0.0,
                shear_flow: with_cosine[joint_count + index],
                transverse_force,
                transverse_moment,
                longitudinal_moment,
            }
        };
        let plates = (0..frame.plates.len())
            .map(|plate| std::array::from_fn(|index| point(plate, index)))
            .collect();
        Self { x, joints, plates }
    }

    pub(crate) fn points(&self) -> impl Iterator<Item = &PlatePoint> + Clone {
        self.plates.iter().flatten()
    }
}

/// Whether a change is small beside the peak of each kind of result. What remains after it is a
/// third of the change or less. Shear flow converges slowest, at the edges of loads.
pub(super) fn is_small(change: &[Station], total: &[Station]) -> bool {
    let peaks = |stations: &[Station]| {
        let mut peaks = [0.0; 4];
        for point in stations.iter().flat_map(|station| station.plates.as_flattened()) {
            let [y, z] = point.displacement;
            for (peak, value) in peaks.iter_mut().zip([
                y.abs() + z.abs(),
                point.stress,
                point.transverse_moment,
                point.shear_flow,
            ]) {
                *peak = if value.abs() > *peak { value.abs() } else { *peak };
            }
        }
        peaks
    };
    let (change, total) = (peaks(change), peaks(total));
    // Each has a floor, far below anything measurable, for results that are all rounding.
    let (shares, floors) = ([1e-4, 3e-3, 1e-2, 2e-2], [1e-12, 1e-3, 1e-3, 1e-3]);
    (0..4).all(|kind| change[kind] <= shares[kind] * total[kind] + floors[kind])
}
