//! Expected values are closed forms, or come from an independent program on converged meshes.

use super::plastic::{Geniev, Plastic};
use super::*;
use crate::box_girder::Elastic;
use crate::box_girder::torsion::strength::torsion_factors;
use crate::box_girder::torsion::tests::close;
use crate::section::Ring;

const CONCRETE: Elastic = Elastic { modulus: 24_057.2e6, poisson: 0.2 };

fn specimen(top: f64, web: f64, diameter: f64) -> (Shape, Block) {
    let shape = Shape {
        outline: Ring::stack(0.0, &[[0.2, 0.2]]),
        holes: vec![Ring::stack(0.04, &[[0.2 - 2.0 * web, 0.16 - top]])],
    };
    (
        shape,
        Block {
            spacing: 0.2,
            depth: 0.2 - top,
            dowels: vec![Dowel { position: [0.0, 0.02], diameter }],
            material: CONCRETE,
        },
    )
}

/// Under any linear displacement the stress is uniform, and the energy is that of this stress.
#[test]
fn patch_test() {
    let (size, gradient) =
        ([0.3, 0.02, 0.11], [[1.0, 2.0, -0.5], [0.3, -1.0, 4.0], [2.5, 0.7, 0.2]]);
    let moved: [[f64; 3]; 20] = std::array::from_fn(|node| {
        gradient
            .map(|row| (0..3).map(|j| row[j] * size[j] * brick::NODES[node][j] as f64 / 2.0).sum())
    });
    let stress = brick::stress(size, CONCRETE, &moved, 0);
    close(stress[0][1], CONCRETE.shear_modulus() * 2.3, 1e-12);
    close(stress[0][0] + stress[1][1] + stress[2][2], CONCRETE.modulus / 0.6 * 0.2, 1e-11);
    (1..27).for_each(|point| {
        close(brick::stress(size, CONCRETE, &moved, point)[2][1], stress[2][1], 1e-12)
    });
    let (matrix, flat) = (brick::stiffness(size, CONCRETE, &[1.0; 27]), moved.as_flattened());
    let energy: f64 =
        matrix.chunks(60).zip(flat).map(|(row, own)| own * series::inner(row, flat)).sum();
    close(
        energy,
        size.iter().product::<f64>()
            * series::inner(stress.as_flattened(), gradient.as_flattened()),
        1e-10,
    );
}

#[test]
fn saint_venants_constant() {
    let constant = |shape: &Shape| {
        uncracked_stiffness(shape, &specimen(0.05, 0.03, 0.01).1, Grading::USUAL).unwrap()
            / CONCRETE.shear_modulus()
    };
    close(
        constant(&Shape::rectangle(0.2, 0.4).unwrap()),
        torsion_factors(2.0).0 * 0.4 * 0.008,
        2e-3,
    );
    for (top, web, expected) in [
        (0.025, 0.03, 16_203.0),
        (0.035, 0.03, 17_178.0),
        (0.05, 0.03, 17_838.0),
        (0.035, 0.04, 18_574.0),
    ] {
        close(constant(&specimen(top, web, 0.01).0), expected * 1e-8, 5e-3);
    }
}

#[test]
fn slips_of_specimen_b_2_3_with_and_without_symmetry() {
    let (shape, block) = specimen(0.05, 0.03, 0.01);
    for symmetry in [Symmetry::Mirror, Symmetry::None, Symmetry::HalfTurn] {
        let flexibility = Solid::with(&shape, &block, Grading::USUAL, symmetry)
            .unwrap()
            .solve()
            .unwrap()
            .flexibility;
        close(flexibility.at(1, 0) * 500.0, 0.1211e-3, 2.5e-2);
        close(flexibility.at(1, 1) * 1e3, 0.0756e-3, 2.5e-2);
    }
}

/// k_slip by the dowel law frozen at 1 kN, and k_energy by the full law, at 0.5 kN m.
#[test]
fn the_table_of_ratios() {
    for (top, ratios) in [
        (0.025, &[[5.00, 3.54], [3.84, 3.09], [3.19, 2.85], [2.79, 2.69]][..]),
        (
            0.035,
            &[[5.13, 3.43], [3.96, 3.00], [3.29, 2.75], [2.88, 2.59], [2.59, 2.48], [2.38, 2.40]],
        ),
        (
            0.05,
            &[
                [5.00, 3.15],
                [3.92, 2.77],
                [3.29, 2.55],
                [2.88, 2.40],
                [2.60, 2.30],
                [2.40, 2.22],
                [2.24, 2.17],
            ],
        ),
    ] {
        let (shape, block) = specimen(top, 0.03, 0.01);
        let flexibility =
            Solid::new(&shape, &block, Grading::USUAL).unwrap().solve().unwrap().flexibility;
        let uncracked = 500.0 * 0.2 / uncracked_stiffness(&shape, &block, Grading::USUAL).unwrap();
        for (index, [by_slip, by_energy]) in ratios.iter().enumerate() {
            let dowel = Dowel { diameter: 0.008 + 0.002 * index as f64, ..block.dowels[0] };
            let frozen = dowel.slip(CONCRETE.modulus, 1e3) / 1e3;
            let force = flexibility.at(1, 0) * 500.0 / (flexibility.at(1, 1) + frozen);
            close(1.0 + frozen * force / (0.1 * uncracked), *by_slip, 2e-2);
            close(
                flexibility.respond(&[dowel], CONCRETE.modulus, 500.0).unwrap().twist / uncracked,
                *by_energy,
                2e-2,
            );
        }
    }
}

#[test]
fn genievs_law_peaks_at_its_strengths() {
    let law = Geniev { compressive: 16.2, tensile: 1.49, capped: true };
    let uniaxial =
        |stress: f64| stress * law.secant_factor([[stress, 0.0, 0.0], [0.0; 3], [0.0; 3]]);
    close(uniaxial(-32.4), -16.2, 1e-9);
    close(uniaxial(2.98), 1.49, 1e-7);
    close(9.0 * law.secant_factor([[0.0, 9.0, 0.0], [9.0, 0.0, 0.0], [0.0; 3]]), 1.49, 1e-9);
}

#[test]
fn plastic_torques_of_specimen_b_2_3() {
    let (shape, block) = specimen(0.05, 0.03, 0.01);
    for (capped, torques) in
        [(false, &[417.0, 693.0, 1139.0, 1525.0][..]), (true, &[412.0, 677.0, 1066.0])]
    {
        let mut plastic = Plastic::new(
            &shape,
            &block,
            Grading::ROUGH,
            Geniev { compressive: 16.2e6, tensile: 1.49e6, capped },
        )
        .unwrap();
        for (reading, torque) in [0.025, 0.05, 0.12, 0.27].into_iter().zip(torques) {
            close(plastic.torque_at(reading / 180.0).unwrap().unwrap(), *torque, 4e-2);
        }
    }
}
