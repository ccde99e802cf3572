//! Tests of the solid elements, mostly on the boxes of Melnyk (2012).
//!
//! Each test names the origin of its expected values. A *regression value* has no source that can
//! be rerun: it shows that a result has not changed, and not that it is right.

use super::brick::{self, NodeDisplacements};
use super::equations::SolidEquations;
use super::symmetry::Symmetry;
use super::{ElasticSolid, Geniev, Grading, PlasticSolid, uncracked_stiffness};
use crate::basics::close;
use crate::box_girder::torsion::saint_venant::SaintVenant;
use crate::box_girder::torsion::{CrackedBlock, Dowel};
use crate::box_girder::{Elastic, series};
use crate::section::{Ring, Shape};

const CONCRETE: Elastic = Elastic { modulus: 24_057.2e6, poisson: 0.2 };
/// The torque in N m at which slips and ratios are compared.
const TORQUE: f64 = 500.0;

/// A 200 mm square box with a 40 mm bottom flange, and these thicknesses of its other walls.
fn specimen(top: f64, web: f64) -> Shape {
    Shape {
        outline: Ring::stack(0.0, &[[0.2, 0.2]]),
        holes: vec![Ring::stack(0.04, &[[0.2 - 2.0 * web, 0.16 - top]])],
    }
}

/// A specimen's block, cracked up to its top flange, with one 10 mm bar.
fn cracked_to(top: f64) -> CrackedBlock {
    let dowels = vec![Dowel { position: [0.0, 0.02], diameter: 0.01 }];
    CrackedBlock { spacing: 0.2, depth: 0.2 - top, dowels, material: CONCRETE }
}

/// Closed forms: under any linear displacement the stress is uniform and follows Hooke's law, and
/// the energy is that of this stress.
#[test]
fn patch_test() {
    let size = [0.3, 0.02, 0.11];
    let gradient = [[1.0, 2.0, -0.5], [0.3, -1.0, 4.0], [2.5, 0.7, 0.2]];
    let moved: NodeDisplacements = std::array::from_fn(|node| {
        let position = [0, 1, 2].map(|axis| size[axis] * brick::NODES[node][axis] as f64 / 2.0);
        gradient.map(|row| series::inner(&row, &position))
    });
    let stress = brick::stress(size, CONCRETE, &moved, 0);
    close(stress[0][1], CONCRETE.shear_modulus() * 2.3, 1e-12);
    close(stress[0][0] + stress[1][1] + stress[2][2], CONCRETE.modulus / 0.6 * 0.2, 1e-11);
    for point in 1..brick::POINT_COUNT {
        close(brick::stress(size, CONCRETE, &moved, point)[2][1], stress[2][1], 1e-12);
    }

    let stiffness = brick::stiffness(size, CONCRETE, &brick::ELASTIC);
    let freedoms = moved.as_flattened();
    let forces: Vec<f64> =
        stiffness.chunks(brick::FREEDOMS).map(|row| series::inner(row, freedoms)).collect();
    let volume: f64 = size.iter().product();
    let work_of_stress = volume * series::inner(stress.as_flattened(), gradient.as_flattened());
    close(series::inner(&forces, freedoms), work_of_stress, 1e-10);
}

fn torsion_constant(shape: &Shape) -> f64 {
    uncracked_stiffness(shape, CONCRETE, Grading::USUAL).unwrap() / CONCRETE.shear_modulus()
}

/// The closed form J = β a t³.
#[test]
fn torsion_constant_of_a_rectangle() {
    let expected = SaintVenant::of_rectangle(2.0).beta * 0.4 * 0.008;
    close(torsion_constant(&Shape::rectangle(0.2, 0.4).unwrap()), expected, 2e-3);
}

/// Regression values, in cm⁴.
#[test]
fn torsion_constants_of_the_specimens() {
    for (top, web, expected) in [
        (0.025, 0.03, 16_203.0),
        (0.035, 0.03, 17_178.0),
        (0.05, 0.03, 17_838.0),
        (0.035, 0.04, 18_574.0),
    ] {
        close(torsion_constant(&specimen(top, web)), expected * 1e-8, 5e-3);
    }
}

/// Regression values: the slips under the torque and under a dowel force of 1 kN.
#[test]
fn slips_of_specimen_b_2_3_with_and_without_symmetry() {
    let shape = specimen(0.05, 0.03);
    let block = cracked_to(0.05);
    for symmetry in [Symmetry::Mirror, Symmetry::None, Symmetry::HalfTurn] {
        let equations = SolidEquations::new(&shape, &block, Grading::USUAL, symmetry).unwrap();
        let flexibility = equations.solve(&equations.elastic_factors()).unwrap().flexibility;
        close(flexibility.at(1, 0) * TORQUE, 0.1211e-3, 2.5e-2);
        close(flexibility.at(1, 1) * 1e3, 0.0756e-3, 2.5e-2);
    }
}

/// The ratios of a specimen for bars of 8, 10, 12 mm and so on.
struct RatiosByBar {
    top: f64,
    /// The k_r of Melnyk (2012), by the dowel law frozen at 1 kN.
    slip_ratios: &'static [f64],
    /// The twist over the uncracked twist, by the full dowel law.
    stiffness_ratios: &'static [f64],
}

/// Regression values.
#[test]
fn ratios_for_each_flange_and_bar() {
    for expected in [
        RatiosByBar {
            top: 0.025,
            slip_ratios: &[5.00, 3.84, 3.19, 2.79],
            stiffness_ratios: &[3.54, 3.09, 2.85, 2.69],
        },
        RatiosByBar {
            top: 0.035,
            slip_ratios: &[5.13, 3.96, 3.29, 2.88, 2.59, 2.38],
            stiffness_ratios: &[3.43, 3.00, 2.75, 2.59, 2.48, 2.40],
        },
        RatiosByBar {
            top: 0.05,
            slip_ratios: &[5.00, 3.92, 3.29, 2.88, 2.60, 2.40, 2.24],
            stiffness_ratios: &[3.15, 2.77, 2.55, 2.40, 2.30, 2.22, 2.17],
        },
    ] {
        let shape = specimen(expected.top, 0.03);
        let block = cracked_to(expected.top);
        let solid = ElasticSolid::new(&shape, &block, Grading::USUAL).unwrap();
        let flexibility = solid.flexibility();
        let uncracked_twist =
            TORQUE * block.spacing / uncracked_stiffness(&shape, CONCRETE, Grading::USUAL).unwrap();
        for (index, &slip_ratio) in expected.slip_ratios.iter().enumerate() {
            let dowel = Dowel { diameter: 0.008 + 0.002 * index as f64, ..block.dowels[0] };
            let frozen = dowel.slip(CONCRETE.modulus, 1e3) / 1e3;
            let force = flexibility.at(1, 0) * TORQUE / (flexibility.at(1, 1) + frozen);
            close(1.0 + frozen * force / (0.1 * uncracked_twist), slip_ratio, 2e-2);
            let twist = flexibility.respond(&[dowel], CONCRETE.modulus, TORQUE).unwrap().twist;
            close(twist / uncracked_twist, expected.stiffness_ratios[index], 2e-2);
        }
    }
}

/// Closed forms: a uniaxial stress peaks at its strength when the elastic stress is twice that, and
/// the cap holds pure shear to the tensile strength.
#[test]
fn genievs_law_peaks_at_its_strengths() {
    let law = Geniev { compressive: 16.2, tensile: 1.49, capped: true };
    let uniaxial =
        |stress: f64| stress * law.secant_factor([[stress, 0.0, 0.0], [0.0; 3], [0.0; 3]]);
    close(uniaxial(-32.4), -16.2, 1e-9);
    close(uniaxial(2.98), 1.49, 1e-7);
    close(9.0 * law.secant_factor([[0.0, 9.0, 0.0], [9.0, 0.0, 0.0], [0.0; 3]]), 1.49, 1e-9);
}

/// Regression values, in N m, at readings in mm of a gauge 180 mm from the axis.
#[test]
fn plastic_torques_of_specimen_b_2_3() {
    let shape = specimen(0.05, 0.03);
    let block = cracked_to(0.05);
    for (capped, torques) in
        [(false, &[417.0, 693.0, 1139.0, 1525.0][..]), (true, &[412.0, 677.0, 1066.0])]
    {
        let law = Geniev { compressive: 16.2e6, tensile: 1.49e6, capped };
        let mut solid = PlasticSolid::new(&shape, &block, Grading::ROUGH, law).unwrap();
        for (reading, &torque) in [0.025, 0.05, 0.12, 0.27].into_iter().zip(torques) {
            close(solid.torque_at(reading / 180.0).unwrap().unwrap(), torque, 4e-2);
        }
    }
}
