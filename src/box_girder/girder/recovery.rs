//! Displacements and forces across each plate, from the displacements of its edges.
//!
//! A station's values are summed over the harmonics as one flat list, so that a matrix product can
//! do it. [`Amplitudes::new`] writes that list and [`stations`] reads it:
//!
//! | Varies as | For each joint | Then, for each point of each plate |
//! |---|---|---|
//! | cos αx | u | Nxy |
//! | sin αx | v, w, θ | The displacements along y and z, Nx/h, Ny, My, Mx |

use super::station::{GirderStation, JointDisplacement, POINTS, PlatePoint};
use crate::box_girder::frame::Frame;
use crate::box_girder::strip::{Strip, Vector, joined, times};

/// The number of a station's values that vary as cos αx.
pub(super) fn cosine_count(frame: &Frame) -> usize {
    frame.joints.len() + POINTS * frame.plates.len()
}

/// The number of a station's values that vary as sin αx.
fn sine_count(frame: &Frame) -> usize {
    3 * frame.joints.len() + 6 * POINTS * frame.plates.len()
}

/// The number of values that describe a station.
pub(super) fn value_count(frame: &Frame) -> usize {
    cosine_count(frame) + sine_count(frame)
}

/// One harmonic of a station's values.
pub(super) struct Amplitudes {
    pub with_cosine: Vec<f64>,
    pub with_sine: Vec<f64>,
}

impl Amplitudes {
    /// `joints` holds the unknowns, and `edges` the displacements of each plate on its axes.
    ///
    /// With Ny and My known on a line, Hooke's law gives Nx/h = ν Ny/h - E α U and
    /// Mx = (E h³ / 12) α² W + ν My.
    pub(super) fn new(
        frame: &Frame,
        wave: f64,
        joints: &[f64],
        edges: &[Vector],
        pressures: &[[f64; 2]],
    ) -> Self {
        let mut with_cosine = Vec::with_capacity(cosine_count(frame));
        let mut with_sine = Vec::with_capacity(sine_count(frame));
        let (joints, _) = joints.as_chunks();
        for &[u, v, w, turn] in joints {
            with_cosine.push(u);
            with_sine.extend_from_slice(&[v, w, turn]);
        }
        let modulus = frame.material.modulus;
        let nu = frame.material.poisson;
        let halves = frame.strips(wave, 0.5);
        let quarters = frame.strips(wave, 0.25);
        for (index, plate) in frame.plates.iter().enumerate() {
            let h = plate.thickness;
            let pressure = pressures[index];
            let lines =
                line_displacements(&edges[index], &halves[index], &quarters[index], pressure);
            let forces = line_forces(&lines, &quarters[index], pressure);
            for (&[u, v, w, _], &[nxy, ny, _, edge_moment]) in lines.iter().zip(&forces) {
                let [y, z] = plate.compose([v, w]);
                let my = -edge_moment;
                let stress = nu * ny / h - modulus * wave * u;
                let mx = modulus * h.powi(3) / 12.0 * wave * wave * w + nu * my;
                with_cosine.push(nxy);
                with_sine.extend_from_slice(&[y, z, stress, ny, my, mx]);
            }
        }
        Self { with_cosine, with_sine }
    }
}

/// A vector on U, V, W and θ for each of a plate's lines.
type OnLines = [[f64; 4]; POINTS];

/// The displacements of a plate's lines, by halving it twice. Dividing a strip changes nothing, so
/// the inner lines are exact too.
fn line_displacements(
    edges: &Vector,
    half: &Strip,
    quarter: &Strip,
    pressure: [f64; 2],
) -> OnLines {
    let first = [edges[0], edges[1], edges[2], edges[3]];
    let last = [edges[4], edges[5], edges[6], edges[7]];
    let middle = half.between(first, last, pressure);
    [
        first,
        quarter.between(first, middle, pressure),
        middle,
        quarter.between(middle, last, pressure),
        last,
    ]
}

/// The forces on a cut along each line, on the face that looks towards the plate's second joint.
/// They are k d - f of the quarter that ends there; the first line has them reversed from the
/// quarter that starts there.
fn line_forces(lines: &OnLines, quarter: &Strip, pressure: [f64; 2]) -> OnLines {
    let loads = quarter.edge_loads(pressure);
    let mut forces = [[0.0; 4]; POINTS];
    for line in 1..POINTS {
        let elastic = times(&quarter.stiffness, &joined(lines[line - 1], lines[line]));
        for unknown in 0..4 {
            forces[line][unknown] = elastic[4 + unknown] - loads[4 + unknown];
            if line == 1 {
                forces[0][unknown] = loads[unknown] - elastic[unknown];
            }
        }
    }
    forces
}

/// The stations at some positions, from their values one station after another. Their stresses by
/// beam theory are left at zero.
pub(super) fn stations(frame: &Frame, positions: &[f64], sums: &[f64]) -> Vec<GirderStation> {
    let values = sums.chunks_exact(value_count(frame));
    positions.iter().zip(values).map(|(&x, values)| station(frame, x, values)).collect()
}

fn station(frame: &Frame, x: f64, values: &[f64]) -> GirderStation {
    let (with_cosine, with_sine) = values.split_at(cosine_count(frame));
    let (warping, shear_flows) = with_cosine.split_at(frame.joints.len());
    let (of_joints, of_points) = with_sine.split_at(3 * frame.joints.len());
    let (of_joints, _) = of_joints.as_chunks();
    let (of_points, _) = of_points.as_chunks();

    let mut joints = Vec::with_capacity(frame.joints.len());
    for (&u, &[v, w, turn]) in warping.iter().zip(of_joints) {
        joints.push(JointDisplacement { longitudinal: u, lateral: v, vertical: w, rotation: turn });
    }
    let mut plates = Vec::with_capacity(frame.plates.len());
    for plate in &frame.plates {
        let from = frame.joints[plate.joints[0]];
        let to = frame.joints[plate.joints[1]];
        let first = POINTS * plates.len();
        plates.push(std::array::from_fn(|point| {
            let share = point as f64 / (POINTS - 1) as f64;
            let [y, z, stress, ny, my, mx] = of_points[first + point];
            PlatePoint {
                position: [
                    from[0] + share * (to[0] - from[0]),
                    from[1] + share * (to[1] - from[1]),
                ],
                displacement: [y, z],
                stress,
                beam_stress: 0.0,
                shear_flow: shear_flows[first + point],
                transverse_force: ny,
                transverse_moment: my,
                longitudinal_moment: mx,
            }
        }));
    }
    GirderStation { x, joints, plates }
}
