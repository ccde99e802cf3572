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
use crate::box_girder::frame::{Frame, Placed};
use crate::box_girder::strip::{Elastic, Strip, Vector, joined, times};
use crate::section::Point;

/// The values of a joint that vary as sin αx: v, w and θ.
const JOINT_SINES: usize = 3;
/// The values of a point that vary as sin αx, as [`sine_values`] lists them.
const POINT_SINES: usize = 6;

/// The number of a station's values that vary as cos αx.
pub(super) fn cosine_count(frame: &Frame) -> usize {
    frame.joints.len() + POINTS * frame.plates.len()
}

/// The number of a station's values that vary as sin αx.
fn sine_count(frame: &Frame) -> usize {
    JOINT_SINES * frame.joints.len() + POINT_SINES * POINTS * frame.plates.len()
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
        let halves = frame.strips(wave, 0.5);
        let quarters = frame.strips(wave, 0.25);
        for (index, plate) in frame.plates.iter().enumerate() {
            let pressure = pressures[index];
            let displacements =
                line_displacements(&edges[index], &halves[index], &quarters[index], pressure);
            let forces = line_forces(&displacements, &quarters[index], pressure);
            for (&displacement, &force) in displacements.iter().zip(&forces) {
                let line = LineState::new(displacement, force);
                let point = line.point(plate, frame.material, wave);
                with_cosine.push(point.shear_flow);
                with_sine.extend_from_slice(&sine_values(&point));
            }
        }
        Self { with_cosine, with_sine }
    }
}

/// One harmonic of what the strips give on a line of a plate, on the plate's axes.
struct LineState {
    /// U.
    longitudinal: f64,
    /// V.
    across: f64,
    /// W.
    normal: f64,
    /// Nxy.
    shear_flow: f64,
    /// Ny.
    transverse_force: f64,
    /// My.
    transverse_moment: f64,
}

impl LineState {
    fn new(displacement: LineVector, force: LineVector) -> Self {
        let [longitudinal, across, normal, _rotation] = displacement;
        let [shear_flow, transverse_force, _normal_force, moment_on_cut] = force;
        let transverse_moment = -moment_on_cut;
        Self { longitudinal, across, normal, shear_flow, transverse_force, transverse_moment }
    }

    /// The amplitudes of the results on the line. Hooke's law gives Nx/h = ν Ny/h - E α U and
    /// Mx = (E h³ / 12) α² W + ν My.
    fn point(&self, plate: &Placed, material: Elastic, wave: f64) -> PlatePoint {
        let Elastic { modulus, poisson: nu } = material;
        let h = plate.thickness;
        let curvature_moment = modulus * h.powi(3) / 12.0 * wave * wave * self.normal;
        PlatePoint {
            displacement: plate.compose([self.across, self.normal]),
            stress: nu * self.transverse_force / h - modulus * wave * self.longitudinal,
            shear_flow: self.shear_flow,
            transverse_force: self.transverse_force,
            transverse_moment: self.transverse_moment,
            longitudinal_moment: curvature_moment + nu * self.transverse_moment,
            ..PlatePoint::default()
        }
    }
}

/// The part of the flat list that holds a point's values that vary as sin αx.
fn sine_values(point: &PlatePoint) -> [f64; POINT_SINES] {
    let [y, z] = point.displacement;
    [y, z, point.stress, point.transverse_force, point.transverse_moment, point.longitudinal_moment]
}

/// The reverse of [`sine_values`].
fn point_from(position: Point, shear_flow: f64, sine_values: [f64; POINT_SINES]) -> PlatePoint {
    let [y, z, stress, transverse_force, transverse_moment, longitudinal_moment] = sine_values;
    PlatePoint {
        position,
        displacement: [y, z],
        stress,
        beam_stress: 0.0,
        shear_flow,
        transverse_force,
        transverse_moment,
        longitudinal_moment,
    }
}

/// Half of a strip's [`Vector`]: U, V, W and θ of one line, or the forces that go with them.
type LineVector = [f64; 4];

/// The displacements of a plate's lines, by halving it twice. Dividing a strip changes nothing, so
/// the inner lines are exact too.
fn line_displacements(
    edges: &Vector,
    half: &Strip,
    quarter: &Strip,
    pressure: [f64; 2],
) -> [LineVector; POINTS] {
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
fn line_forces(
    lines: &[LineVector; POINTS],
    quarter: &Strip,
    pressure: [f64; 2],
) -> [LineVector; POINTS] {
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
    let (joint_sines, point_sines) = with_sine.split_at(JOINT_SINES * frame.joints.len());
    let (joint_sines, _) = joint_sines.as_chunks();
    let (point_sines, _) = point_sines.as_chunks();

    let mut joints = Vec::with_capacity(frame.joints.len());
    for (&longitudinal, &[lateral, vertical, rotation]) in warping.iter().zip(joint_sines) {
        joints.push(JointDisplacement { longitudinal, lateral, vertical, rotation });
    }
    let mut plates = Vec::with_capacity(frame.plates.len());
    for plate in &frame.plates {
        let [from, to] = plate.joints.map(|joint| frame.joints[joint]);
        let first = POINTS * plates.len();
        plates.push(std::array::from_fn(|line| {
            let share = line as f64 / (POINTS - 1) as f64;
            let position = [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]));
            point_from(position, shear_flows[first + line], point_sines[first + line])
        }));
    }
    GirderStation { x, joints, plates }
}
