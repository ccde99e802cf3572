//! Identities that need no reference, statics, and regression values for the first harmonic.

use super::beam_theory::BeamTheory;
use super::summation::Ending;
use super::system::GirderSystem;
use super::*;
use crate::basics::close;
use crate::box_girder::frame::{Frame, Plate};
use crate::box_girder::strip::Elastic;
use crate::section::Point;

const JOINTS: [Point; 8] = [
    [-5.5, 0.0],
    [-3.0, 0.0],
    [0.0, 0.0],
    [3.0, 0.0],
    [5.5, 0.0],
    [3.0, -2.0],
    [0.0, -2.0],
    [-3.0, -2.0],
];

fn load(target: Target, centre: f64, length: f64, force: [f64; 2]) -> GirderLoad {
    GirderLoad { target, patch: Patch { centre, length }, force }
}

fn plate(from: usize, to: usize, thickness: f64) -> Plate {
    Plate { joints: [from, to], thickness }
}

fn single_cell() -> Girder {
    let plates = vec![
        plate(0, 1, 0.25),
        plate(1, 2, 0.25),
        plate(2, 3, 0.25),
        plate(3, 4, 0.25),
        plate(3, 5, 0.35),
        plate(1, 7, 0.35),
        plate(7, 6, 0.2),
        plate(6, 5, 0.2),
    ];
    Girder {
        length: 30.0,
        joints: JOINTS.to_vec(),
        plates,
        material: Elastic { modulus: 32e9, poisson: 0.2 },
        loads: vec![
            load(Target::Joint(3), 15.0, 2.0, [0.0, -1e6]),
            load(Target::Plate(3), 15.0, 6.0, [0.0, -150e3]),
        ],
        restraints: Vec::new(),
    }
}

fn with_harmonics(girder: &Girder, positions: &[f64], harmonics: usize) -> Vec<GirderStation> {
    let system = GirderSystem::new(girder);
    let reactions = restraints::reactions(&system, 1..harmonics + 1, 0..0).unwrap().fine;
    let sums =
        summation::sums(&system, positions, &reactions, 1..harmonics + 1, Ending::Abrupt).unwrap();
    recovery::stations(&system.frame, positions, &sums)
}

/// Regression values.
#[test]
fn first_harmonic() {
    let stations = with_harmonics(&single_cell(), &[0.0, 15.0], 1);
    close(stations[0].joints[5].longitudinal, -0.925863867e-3, 1e-7);
    close(stations[1].joints[3].vertical, -7.28747538e-3, 1e-7);
    close(stations[1].joints[1].vertical, -3.99468494e-3, 1e-7);
    close(stations[1].joints[5].lateral, 0.356367966e-3, 1e-7);
    close(stations[1].plates[7][4].stress, 3074.5244e3, 1e-7);
    close(stations[1].plates[4][0].transverse_moment, -38.4583651e3, 1e-7);
}

#[test]
fn dividing_a_loaded_plate_changes_nothing() {
    let mut whole = single_cell();
    whole.loads = vec![load(Target::Plate(3), 12.0, 6.0, [40e3, -150e3])];
    let mut divided = single_cell();
    divided.joints.push([3.625, 0.0]);
    divided.plates[3].joints[1] = 8;
    divided.plates.push(plate(8, 4, 0.25));
    divided.loads = vec![
        load(Target::Plate(3), 12.0, 6.0, [10e3, -37.5e3]),
        load(Target::Plate(8), 12.0, 6.0, [30e3, -112.5e3]),
    ];
    let inside = with_harmonics(&whole, &[11.0], 50)[0].plates[3][1];
    let at_joint = with_harmonics(&divided, &[11.0], 50)[0].plates[8][0];
    close(inside.displacement[1], at_joint.displacement[1], 1e-9);
    close(inside.stress, at_joint.stress, 1e-8);
    close(inside.shear_flow, at_joint.shear_flow, 1e-8);
    close(inside.transverse_moment, at_joint.transverse_moment, 1e-8);
}

/// Each end carries half of 1150 kN, so the moment at 7.5 m is 575 × 7.5 = 4312.5 kN m.
#[test]
fn stresses_integrate_to_the_moment_of_statics() {
    let girder = single_cell();
    let station = &girder.solve(&[7.5]).unwrap().stations[0];
    let frame = Frame::new(&girder.joints, &girder.plates, girder.material);
    let mut axial = 0.0;
    let mut moment = 0.0;
    for (plate, points) in frame.plates.iter().zip(&station.plates) {
        // Boole's rule over the five points.
        let weights = [7.0, 32.0, 12.0, 32.0, 7.0].map(|weight| weight / 90.0 * plate.width);
        for (point, weight) in points.iter().zip(weights) {
            axial += weight * plate.thickness * point.stress;
            moment -= weight
                * (plate.thickness * point.stress * point.position[1]
                    + point.longitudinal_moment * plate.direction[0]);
        }
    }
    assert!(axial.abs() < 500.0, "{axial}");
    close(moment, 4312.5e3, 2e-4);
    close(BeamTheory::new(&girder, &frame, &[]).moments(7.5)[1], -4312.5e3, 1e-12);
}

/// Statics: on a free edge, Ny is the line load there. 0.1 m inside the end of that load, an abrupt
/// sum of as many harmonics is some 1 % off.
#[test]
fn a_tapered_sum_settles_beside_the_end_of_a_load() {
    let loads = vec![load(Target::Joint(4), 15.0, 2.0, [200e3, 0.0])];
    let girder = Girder { loads, ..single_cell() };
    let system = GirderSystem::new(&girder);
    let error = |ending: Ending| {
        let sums = summation::sums(&system, &[15.9], &[], 1..3001, ending).unwrap();
        let tip = recovery::stations(&system.frame, &[15.9], &sums)[0].plates[3][4];
        (tip.transverse_force / 100e3 - 1.0).abs()
    };
    assert!(error(Ending::Tapered) < 1e-3, "{}", error(Ending::Tapered));
    assert!(error(Ending::Abrupt) > 5e-3, "{}", error(Ending::Abrupt));
}

/// A point of a joint, and an axis of the section: 0 for y, 1 for z.
struct JointPoint {
    joint: usize,
    axis: usize,
    x: f64,
}

/// The displacement of one point under a unit force on another.
fn flexibility(girder: &Girder, loaded: &JointPoint, measured: &JointPoint) -> f64 {
    let mut force = [0.0; 2];
    force[loaded.axis] = 1.0;
    let loads = vec![load(Target::Joint(loaded.joint), loaded.x, 1e-6, force)];
    let stations = with_harmonics(&Girder { loads, ..girder.clone() }, &[measured.x], 40);
    let joint = stations[0].joints[measured.joint];
    [joint.lateral, joint.vertical][measured.axis]
}

/// Maxwell's reciprocal theorem.
#[test]
fn reciprocity_on_random_sections_with_an_inner_bearing() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..10 {
        let mut girder = single_cell();
        girder.joints.iter_mut().flatten().for_each(|value| *value += 0.6 * (random.f64() - 0.5));
        girder.restraints.push(Restraint {
            target: Target::Joint(5),
            movement: HeldMovement::Vertical,
            patch: Patch { centre: 17.0, length: 1.0 },
            displacement: 0.0,
        });
        let [a, b] = [0, 1].map(|axis| JointPoint {
            joint: random.usize(..8),
            axis,
            x: 2.0 + 26.0 * random.f64(),
        });
        close(flexibility(&girder, &a, &b), flexibility(&girder, &b, &a), 1e-6);
    }
}

#[test]
fn the_edge_operator_gathers_as_each_inclined_plate_does() {
    let mut random = fastrand::Rng::with_seed(6);
    let joints = JOINTS.map(|joint| joint.map(|value| value + random.f64()));
    let girder = single_cell();
    let frame = Frame::new(&joints, &girder.plates, girder.material);
    let displacements: Vec<f64> = (0..frame.size()).map(|_| random.f64()).collect();
    let mut edges = vec![[0.0; 8]; frame.plates.len()];
    frame.edge_operator().add_product(&displacements, edges.as_flattened_mut());
    for (plate, edges) in frame.plates.iter().zip(edges) {
        assert_eq!(edges, plate.gather(&displacements));
    }
}
