//! Expected values come from an independent program, in kN and cm. Its flexibilities agree with a
//! thin-shell finite-element model to 0.5 %.

use super::free_face::{Fineness, FreeFace, uncracked_stiffness};
use super::guided::Guided;
use super::rods::{Rod, Rods};
use super::*;
use crate::box_girder::BoxWalls;

const CM: f64 = 0.01;
const KN: f64 = 1e3;

#[track_caller]
pub(super) fn close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{found} against {expected}");
}

fn concrete(modulus: f64) -> Elastic {
    Elastic { modulus: modulus * KN / (CM * CM), poisson: 0.2 }
}

/// A square box cracked up to its top flange, with one 10 mm bar in the middle of the bottom one.
fn square_box([side, top, web, bottom]: [f64; 4], spacing: f64, modulus: f64) -> (BoxWalls, Block) {
    let side = side * CM;
    let walls = BoxWalls {
        width: side,
        height: side,
        web: web * CM,
        flanges: [top * CM, bottom * CM],
        flange_widths: [side; 2],
    };
    let dowels = vec![Dowel { position: [0.0, bottom * CM / 2.0], diameter: CM }];
    (
        walls,
        Block {
            spacing: spacing * CM,
            depth: side - top * CM,
            dowels,
            material: concrete(modulus),
        },
    )
}

const THICK: [f64; 4] = [20.0, 5.0, 3.0, 4.0];
const THIN: [f64; 4] = [21.0, 1.0, 1.0, 1.0];

#[test]
fn flexibilities_with_guided_ends_and_with_a_free_face() {
    for (sizes, spacing, modulus, guided, free) in [
        (
            THICK,
            20.0,
            2405.7,
            [4.33995e-6, 7.18861e-5, 2.00915e-3],
            [8.99922e-6, 2.23946e-4, 7.25184e-3],
        ),
        (
            THICK,
            50.0,
            2405.7,
            [8.54927e-6, 1.50737e-4, 4.55576e-3],
            [1.07363e-5, 2.19725e-4, 6.96966e-3],
        ),
        (
            THIN,
            40.0,
            2400.0,
            [3.07418e-5, 7.74398e-4, 2.77694e-2],
            [3.80002e-4, 1.46632e-2, 5.80923e-1],
        ),
    ] {
        let (walls, block) = square_box(sizes, spacing, modulus);
        let free_face = |fineness| FreeFace::new(&walls, &block, fineness).unwrap().flexibility;
        for (found, expected, tolerance) in [
            (Guided::new(&walls, &block).unwrap().flexibility, guided, 1e-4),
            (free_face(Fineness { steps: 8, harmonics: Some(200) }), free, 1e-4),
            (free_face(Fineness::usual(&walls, &block)), free, 2e-3),
        ] {
            close(found.at(0, 0) * KN * CM, expected[0], tolerance);
            close(found.at(0, 1) * KN, expected[1], tolerance);
            close(found.at(1, 1) * KN / CM, expected[2], tolerance);
        }
    }
}

#[test]
fn uncracked_stiffness_is_bredts_plus_that_of_the_plates() {
    for (sizes, modulus, expected) in [(THICK, 2405.7, 1.683357e7), (THIN, 2400.0, 8.026667e6)] {
        let (walls, block) = square_box(sizes, 20.0, modulus);
        close(
            uncracked_stiffness(&walls, block.material).unwrap() / (KN * CM * CM),
            expected,
            1e-6,
        );
    }
    let (walls, _) = bridge();
    let bredt = 4.0 * (5.65_f64 * 1.775).powi(2) / (5.65 / 0.25 + 5.65 / 0.2 + 2.0 * 1.775 / 0.35);
    let own =
        (11.0 * 0.25_f64.powi(3) + 5.65 * 0.2_f64.powi(3) + 2.0 * 1.775 * 0.35_f64.powi(3)) / 3.0;
    close(uncracked_stiffness(&walls, concrete(3200.0)).unwrap(), 32e9 / 2.4 * (bredt + own), 1e-9);
}

/// A bridge box with cantilevers and bars in its bottom flange and webs.
fn bridge() -> (BoxWalls, Block) {
    let walls = BoxWalls {
        width: 6.0,
        height: 2.0,
        web: 0.35,
        flanges: [0.25, 0.2],
        flange_widths: [11.0, 6.0],
    };
    let flange = (0..20).map(|index| [-2.85 + 0.3 * f64::from(index), 0.06]);
    let positions = flange.chain([[-2.9, 0.6], [2.9, 0.6]]);
    let dowels = positions.map(|position| Dowel { position, diameter: 0.028 }).collect();
    (walls, Block { spacing: 0.4, depth: 1.4, dowels, material: concrete(3200.0) })
}

#[test]
fn a_bridge_box_is_reciprocal_symmetric_and_converged() {
    let (walls, block) = bridge();
    for walls in [walls, walls.upside_down()] {
        let respond = |fineness| {
            let flexibility = FreeFace::new(&walls, &block, fineness).unwrap().flexibility;
            close(flexibility.at(3, 8), flexibility.at(8, 3), 1e-6);
            flexibility.respond(&block.dowels, block.material.modulus, 1e6).unwrap()
        };
        let (usual, fine) = (
            respond(Fineness::usual(&walls, &block)),
            respond(Fineness { steps: 32, harmonics: None }),
        );
        close(usual.twist, fine.twist, 1e-2);
        close(usual.forces[2][0], usual.forces[17][0], 1e-5);
        close(usual.forces[20][1], -usual.forces[21][1], 1e-5);
    }
}

#[test]
fn the_dowel_law_and_the_printed_example() {
    let (_, block) = square_box(THICK, 20.0, 2405.7);
    close(block.dowels[0].slip(block.material.modulus, KN) / 2.0 / CM, 5.88469e-4, 1e-5);
    let flexibility =
        Flexibility::with_common_slip(1, [1.0, 0.0105 / 50.0 / KN, 0.006244 * CM / KN]);
    for sign in [1.0, -1.0] {
        let response = flexibility
            .respond(&block.dowels, block.material.modulus, sign * 50.0 * KN * CM)
            .unwrap();
        close(response.forces[0][0] / KN, sign * 1.38970, 1e-5);
    }
}

#[test]
fn saint_venants_factors() {
    let (beta, kappa) = strength::torsion_factors(4.0);
    close(beta, 0.280813, 2e-6);
    close(kappa, 0.281666, 2e-6);
}

fn equal_rods(thickness: f64, beta: f64) -> [Rod; 4] {
    [Rod { beta, ..Rod::new(20.0 * CM, thickness * CM, [1.0; 7]) }; 4]
}

#[test]
fn rods_case_one() {
    let (torque, material) = (9.8 * KN * CM, concrete(2400.0));
    let published = Rods::new(&equal_rods(1.0, 0.3228), 40.0 * CM, material, true).unwrap();
    let dowel = Dowel { position: [0.0; 2], diameter: 0.8 * CM };
    let (chain, response) = published.published(&dowel, material.modulus, 16.75 * CM, torque);
    let found = [
        chain.relief[0],
        chain.relief[1],
        chain.twist,
        chain.slip / CM,
        chain.unit_slip * KN / CM,
        response.forces[0][0] / KN,
    ];
    for (found, expected) in
        found.into_iter().zip([0.0077895, 1.00796e-3, 0.021562, 0.722324, 1.23458, 0.292130])
    {
        close(found, expected, 1e-4);
    }
    let corrected = Rods::new(&equal_rods(1.0, 0.3228), 40.0 * CM, material, false).unwrap();
    let (walls, block) = square_box(THICK, 20.0, 2405.7);
    let unequal =
        Rods::new(&Rod::of_box(&walls, [[1.0; 7]; 4]), block.spacing, block.material, false)
            .unwrap();
    for (rods, torque, expected) in [
        (published, torque, [0.084793, 0.156548, 0.0105766]),
        (corrected, torque, [0.084823, 0.156550, 0.0105618]),
        (unequal, 50.0 * KN * CM, [0.461102, 0.189249, 4.95806e-4]),
    ] {
        close(rods.edge(0.0)[0] * torque * CM / KN, expected[0], 1e-4);
        close(rods.edge(0.0)[1] * torque / KN, expected[1], 1e-4);
        close(rods.twist * torque, expected[2], 1e-4);
    }
}

/// The dissertation's table 4.3, recomputed.
#[test]
fn rods_case_two() {
    let (first, second) = ((2268.89, 0.8), (2405.72, 1.0));
    for ((modulus, diameter), torque, thickness, beta, expected) in [
        (first, 70.0, 2.5, 0.307, [2.00979, 0.29295]),
        (first, 99.0, 3.5, 0.297, [2.74117, 0.43481]),
        (first, 124.0, 5.0, 0.282, [2.99837, 0.60238]),
        (first, 109.0, 3.5, 0.297, [3.01806, 0.47873]),
        (second, 80.0, 2.5, 0.307, [2.32614, 0.33085]),
        (second, 109.0, 3.5, 0.297, [3.12097, 0.46538]),
        (second, 124.0, 5.0, 0.282, [3.26786, 0.56992]),
    ] {
        let rods =
            Rods::new(&equal_rods(thickness, beta), 20.0 * CM, concrete(modulus), true).unwrap();
        let dowel = Dowel { position: [0.0; 2], diameter: diameter * CM };
        let (chain, response) = rods.published(
            &dowel,
            concrete(modulus).modulus,
            (18.0 - thickness / 2.0) * CM,
            torque * KN * CM,
        );
        close(response.forces[0][0] / KN, expected[0], 1e-4);
        close(chain.tearing_force * CM / KN, expected[1], 1e-4);
    }
}
