//! Identities that need no reference, and the first harmonic of an independent program.

use super::*;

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

fn load(target: Target, centre: f64, length: f64, force: [f64; 2]) -> Load {
    Load { target, patch: Patch { centre, length }, force }
}

fn single_cell() -> Girder {
    let plates = [
        (0, 1, 0.25),
        (1, 2, 0.25),
        (2, 3, 0.25),
        (3, 4, 0.25),
        (3, 5, 0.35),
        (1, 7, 0.35),
        (7, 6, 0.2),
        (6, 5, 0.2),
    ];
    Girder {
        length: 30.0,
        joints: JOINTS.to_vec(),
        plates: plates
            .map(|(from, to, thickness)| Plate { joints: [from, to], thickness })
            .to_vec(),
        material: Elastic { modulus: 32e9, poisson: 0.2 },
        loads: vec![
            load(Target::Joint(3), 15.0, 2.0, [0.0, -1e6]),
            load(Target::Plate(3), 15.0, 6.0, [0.0, -150e3]),
        ],
        restraints: Vec::new(),
    }
}

fn with_harmonics(girder: &Girder, positions: &[f64], harmonics: usize) -> Vec<Station> {
    let frame = Frame::new(&girder.joints, &girder.plates, girder.material);
    let halves = [1..harmonics + 1, 0..0];
    let (reactions, _) = restraints::reactions(girder, &frame, &halves).unwrap();
    recovery::stations(
        &frame,
        positions,
        &girder.sums(&frame, positions, &reactions, 1..harmonics + 1).unwrap(),
    )
}

#[track_caller]
fn close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{found} against {expected}");
}

#[test]
fn first_harmonic() {
    let stations = with_harmonics(&single_cell(), &[0.0, 15.0], 1);
    close(stations[0].joints[5][0], -0.925863867e-3, 1e-7);
    close(stations[1].joints[3][2], -7.28747538e-3, 1e-7);
    close(stations[1].joints[1][2], -3.99468494e-3, 1e-7);
    close(stations[1].joints[5][1], 0.356367966e-3, 1e-7);
    close(stations[1].plates[7][4].stress, 3074.5244e3, 1e-7);
    close(stations[1].plates[4][0].transverse_moment, -38.4583651e3, 1e-7);
}

#[test]
fn dividing_a_loaded_plate_changes_nothing() {
    let (mut whole, mut divided) = (single_cell(), single_cell());
    whole.loads = vec![load(Target::Plate(3), 12.0, 6.0, [40e3, -150e3])];
    divided.joints.push([3.625, 0.0]);
    divided.plates[3].joints[1] = 8;
    divided.plates.push(Plate { joints: [8, 4], thickness: 0.25 });
    divided.loads = vec![
        load(Target::Plate(3), 12.0, 6.0, [10e3, -37.5e3]),
        load(Target::Plate(8), 12.0, 6.0, [30e3, -112.5e3]),
    ];
    let (inside, at_joint) = (
        with_harmonics(&whole, &[11.0], 50)[0].plates[3][1],
        with_harmonics(&divided, &[11.0], 50)[0].plates[8][0],
    );
    close(inside.displacement[1], at_joint.displacement[1], 1e-9);
    close(inside.stress, at_joint.stress, 1e-8);
    close(inside.shear_flow, at_joint.shear_flow, 1e-8);
    close(inside.transverse_moment, at_joint.transverse_moment, 1e-8);
}

#[test]
fn stresses_integrate_to_the_moment_of_statics() {
    let girder = single_cell();
    let station = &girder.solve(&[7.5]).unwrap().stations[0];
    let frame = Frame::new(&girder.joints, &girder.plates, girder.material);
    let (mut axial, mut moment) = (0.0, 0.0);
    for (plate, points) in frame.plates.iter().zip(&station.plates) {
        // Boole's rule over the five points.
        for (point, weight) in points
            .iter()
            .zip([7.0, 32.0, 12.0, 32.0, 7.0].map(|weight| weight / 90.0 * plate.width))
        {
            axial += weight * plate.thickness * point.stress;
            moment -= weight
                * (plate.thickness * point.stress * point.position[1]
                    + point.longitudinal_moment * plate.direction[0]);
        }
    }
    assert!(axial.abs() < 500.0, "{axial}");
    close(moment, 4312.5e3, 2e-4);
    close(beam_theory::BeamTheory::new(&girder, &frame, &[]).moments(7.5)[1], -4312.5e3, 1e-12);
}

#[test]
fn reciprocity_on_random_sections_with_an_inner_bearing() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..10 {
        let mut girder = single_cell();
        girder.joints.iter_mut().flatten().for_each(|value| *value += 0.6 * (random.f64() - 0.5));
        girder.restraints.push(Restraint {
            joint: 5,
            direction: 2,
            patch: Patch { centre: 17.0, length: 1.0 },
            displacement: 0.0,
        });
        let [a, b] =
            [1, 2].map(|direction| (random.usize(..8), direction, 2.0 + 26.0 * random.f64()));
        let [first, second] =
            [(a, b), (b, a)].map(|((joint, direction, x), (other, measured, at))| {
                girder.loads = vec![load(
                    Target::Joint(joint),
                    x,
                    1e-6,
                    [1, 2].map(|own| f64::from(own == direction)),
                )];
                with_harmonics(&girder, &[at], 40)[0].joints[other][measured]
            });
        close(first, second, 1e-6);
    }
}
