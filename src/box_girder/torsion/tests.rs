//! Tests of the series methods, in the kN and cm of Melnyk (2012).
//!
//! Each test names the origin of its expected values. A *regression value* has no source that can
//! be rerun: it shows that a result has not changed, and not that it is right.

use super::flexibility::CommonSlip;
use super::free_face::{Fineness, FreeFace, uncracked_stiffness};
use super::guided::Guided;
use super::rods::{BoxFactors, PublishedChain, RigidityFactors, Rod, RodVariant, Rods};
use super::saint_venant::SaintVenant;
use super::{CrackedBlock, Dowel, Flexibility};
use crate::basics::close;
use crate::box_girder::{BoxWalls, Elastic, Flange};

const CM: f64 = 0.01;
const KN: f64 = 1e3;

/// The modulus is in kN/cm².
fn concrete(modulus: f64) -> Elastic {
    Elastic { modulus: modulus * KN / (CM * CM), poisson: 0.2 }
}

/// A square box cracked up to its top flange, with one 10 mm bar in the middle of the bottom one.
struct SquareBox {
    side: f64,
    top: f64,
    web: f64,
    bottom: f64,
    modulus: f64,
}

/// Specimen B-2-3 of Melnyk (2012).
const THICK: SquareBox = SquareBox { side: 20.0, top: 5.0, web: 3.0, bottom: 4.0, modulus: 2405.7 };
const THIN: SquareBox = SquareBox { side: 21.0, top: 1.0, web: 1.0, bottom: 1.0, modulus: 2400.0 };

impl SquareBox {
    fn walls(&self) -> BoxWalls {
        let side = self.side * CM;
        BoxWalls {
            width: side,
            height: side,
            web: self.web * CM,
            top: Flange { width: side, thickness: self.top * CM },
            bottom: Flange { width: side, thickness: self.bottom * CM },
        }
    }

    fn block(&self, spacing: f64) -> CrackedBlock {
        CrackedBlock {
            spacing: spacing * CM,
            depth: self.side * CM - self.top * CM,
            dowels: vec![Dowel { position: [0.0, self.bottom * CM / 2.0], diameter: CM }],
            material: concrete(self.modulus),
        }
    }
}

/// A bridge box with cantilevers.
const BRIDGE: BoxWalls = BoxWalls {
    width: 6.0,
    height: 2.0,
    web: 0.35,
    top: Flange { width: 11.0, thickness: 0.25 },
    bottom: Flange { width: 6.0, thickness: 0.2 },
};

/// The bridge's block, with 20 bars in its bottom flange and then one in each web.
fn bridge_block() -> CrackedBlock {
    let in_flange = (0..20).map(|index| [-2.85 + 0.3 * f64::from(index), 0.06]);
    let positions = in_flange.chain([[-2.9, 0.6], [2.9, 0.6]]);
    let dowels = positions.map(|position| Dowel { position, diameter: 0.028 }).collect();
    CrackedBlock { spacing: 0.4, depth: 1.4, dowels, material: concrete(3200.0) }
}

/// `expected` is in kN and cm.
#[track_caller]
fn assert_flexibility(found: &Flexibility, expected: CommonSlip, tolerance: f64) {
    close(found.at(0, 0) * KN * CM, expected.twist_by_torque, tolerance);
    close(found.at(0, 1) * KN, expected.slip_by_torque, tolerance);
    close(found.at(1, 1) * KN / CM, expected.slip_by_force, tolerance);
}

fn common_slip(twist_by_torque: f64, slip_by_torque: f64, slip_by_force: f64) -> CommonSlip {
    CommonSlip { twist_by_torque, slip_by_torque, slip_by_force }
}

/// Regression values.
#[test]
fn flexibilities_with_guided_ends() {
    for (specimen, spacing, expected) in [
        (THICK, 20.0, common_slip(4.33995e-6, 7.18861e-5, 2.00915e-3)),
        (THICK, 50.0, common_slip(8.54927e-6, 1.50737e-4, 4.55576e-3)),
        (THIN, 40.0, common_slip(3.07418e-5, 7.74398e-4, 2.77694e-2)),
    ] {
        let guided = Guided::new(&specimen.walls(), &specimen.block(spacing)).unwrap();
        assert_flexibility(&guided.flexibility, expected, 1e-4);
    }
}

/// Regression values, for 200 harmonics. The usual number of harmonics comes within 0.2 %.
#[test]
fn flexibilities_with_a_free_face() {
    for (specimen, spacing, expected) in [
        (THICK, 20.0, common_slip(8.99922e-6, 2.23946e-4, 7.25184e-3)),
        (THICK, 50.0, common_slip(1.07363e-5, 2.19725e-4, 6.96966e-3)),
        (THIN, 40.0, common_slip(3.80002e-4, 1.46632e-2, 5.80923e-1)),
    ] {
        let walls = specimen.walls();
        let block = specimen.block(spacing);
        let solve = |fineness| FreeFace::new(&walls, &block, fineness).unwrap().flexibility;
        assert_flexibility(&solve(Fineness { steps: 8, harmonics: Some(200) }), expected, 1e-4);
        assert_flexibility(&solve(Fineness::usual(&walls, &block)), expected, 2e-3);
    }
}

/// The closed form J = 4 A0²/Σ(b/h) + Σ b h³/3, on the mid-planes.
#[test]
fn uncracked_stiffness_is_bredts_plus_that_of_the_plates() {
    for specimen in [THICK, THIN] {
        let SquareBox { side, top, web, bottom, modulus } = specimen;
        let width = side - web;
        let height = side - (top + bottom) / 2.0;
        let bredt =
            4.0 * (width * height).powi(2) / (width / top + width / bottom + 2.0 * height / web);
        let plates = (width * (top.powi(3) + bottom.powi(3)) + 2.0 * height * web.powi(3)) / 3.0;
        let found = uncracked_stiffness(&specimen.walls(), concrete(modulus)).unwrap();
        close(found / (KN * CM * CM), modulus / 2.4 * (bredt + plates), 1e-9);
    }
    let bredt = 4.0 * (5.65_f64 * 1.775).powi(2) / (5.65 / 0.25 + 5.65 / 0.2 + 2.0 * 1.775 / 0.35);
    let plates =
        (11.0 * 0.25_f64.powi(3) + 5.65 * 0.2_f64.powi(3) + 2.0 * 1.775 * 0.35_f64.powi(3)) / 3.0;
    let found = uncracked_stiffness(&BRIDGE, concrete(3200.0)).unwrap();
    close(found, 32e9 / 2.4 * (bredt + plates), 1e-9);
}

/// The method against itself: reciprocity, left against right, and a finer mesh.
#[test]
fn a_bridge_box_is_reciprocal_symmetric_and_converged() {
    let block = bridge_block();
    for walls in [BRIDGE, BRIDGE.upside_down()] {
        let respond = |fineness| {
            let flexibility = FreeFace::new(&walls, &block, fineness).unwrap().flexibility;
            close(flexibility.at(3, 8), flexibility.at(8, 3), 1e-6);
            flexibility.respond(&block.dowels, block.material.modulus, 1e6).unwrap()
        };
        let usual = respond(Fineness::usual(&walls, &block));
        let fine = respond(Fineness { steps: 32, harmonics: None });
        close(usual.twist, fine.twist, 1e-2);
        close(usual.forces[2][0], usual.forces[17][0], 1e-5);
        close(usual.forces[20][1], -usual.forces[21][1], 1e-5);
    }
}

/// Closed forms: the dowel law, and the quadratic to which it leads for one bar. The slips are
/// those that Melnyk (2012) prints for specimen B-2-3 under 50 kN cm.
#[test]
fn the_dowel_law_and_the_force_in_one_bar() {
    let block = THICK.block(20.0);
    // With d = 1 cm the bar presses in by w = 1000 Q²/E² + Q/E.
    let quadratic = 1000.0 / THICK.modulus.powi(2);
    let linear = 1.0 / THICK.modulus;
    close(block.dowels[0].slip(block.material.modulus, KN) / 2.0 / CM, quadratic + linear, 1e-12);

    // The slip with the bar cut, less the slip that Q takes back, is 2 w(Q).
    let torque = 50.0;
    let cut_slip = 0.0105;
    let unit_slip = 0.006244;
    let k = unit_slip + 2.0 * linear;
    let force = 2.0 * cut_slip / (k + (k * k + 8.0 * quadratic * cut_slip).sqrt());
    let in_si = common_slip(1.0, cut_slip / torque / KN, unit_slip * CM / KN);
    let flexibility = Flexibility::with_common_slip(1, in_si);
    for sign in [1.0, -1.0] {
        let response = flexibility
            .respond(&block.dowels, block.material.modulus, sign * torque * KN * CM)
            .unwrap();
        close(response.lateral_force() / KN, sign * force, 1e-9);
    }
}

/// Regression values. To three digits, κ is the 0.282 that Melnyk (2012) takes for this rectangle.
#[test]
fn saint_venants_factors() {
    let factors = SaintVenant::of_rectangle(4.0);
    close(factors.beta, 0.280813, 2e-6);
    close(factors.kappa, 0.281666, 2e-6);
}

/// Four plates 20 cm wide.
fn equal_rods(thickness: f64, beta: f64) -> [Rod; 4] {
    [Rod { beta, ..Rod::new(20.0 * CM, thickness * CM, RigidityFactors::UNCRACKED) }; 4]
}

/// The worked example of Melnyk (2012): plates 1 cm thick and cracks 40 cm apart.
fn worked_example(variant: RodVariant) -> Rods {
    Rods::new(&equal_rods(1.0, 0.3228), 40.0 * CM, concrete(2400.0), variant).unwrap()
}

const EXAMPLE_TORQUE: f64 = 9.8 * KN * CM;

/// Regression values. Melnyk (2012) prints the same dowel force, 0.292 kN; his other steps differ
/// through typing faults in his matrix.
#[test]
fn the_published_chain_of_the_worked_example() {
    let rods = worked_example(RodVariant::Published);
    let dowel = Dowel { position: [0.0; 2], diameter: 0.8 * CM };
    let modulus = concrete(2400.0).modulus;
    let chain = PublishedChain::new(&rods, &dowel, modulus, 16.75 * CM, EXAMPLE_TORQUE);
    close(chain.relief_by_force, 0.0077895, 1e-4);
    close(chain.relief_by_moment, 1.00796e-3, 1e-4);
    close(chain.twist, 0.021562, 1e-4);
    close(chain.slip / CM, 0.722324, 1e-4);
    close(chain.unit_slip * KN / CM, 1.23458, 1e-4);
    close(chain.response().lateral_force() / KN, 0.292130, 1e-4);
}

/// Regression values: S and m at the crack, and the twist.
#[test]
fn edge_forces_and_twist_of_rods() {
    let published = worked_example(RodVariant::Published);
    let corrected = worked_example(RodVariant::Corrected);
    let plates = Rod::of_box(&THICK.walls(), BoxFactors::UNCRACKED);
    let unequal =
        Rods::new(&plates, 20.0 * CM, concrete(THICK.modulus), RodVariant::Corrected).unwrap();
    for (rods, torque, tearing, moment, twist) in [
        (published, EXAMPLE_TORQUE, 0.084793, 0.156548, 0.0105766),
        (corrected, EXAMPLE_TORQUE, 0.084823, 0.156550, 0.0105618),
        (unequal, 50.0 * KN * CM, 0.461102, 0.189249, 4.95806e-4),
    ] {
        let at_crack = rods.edge_force(0.0);
        close(at_crack.tearing * torque * CM / KN, tearing, 1e-4);
        close(at_crack.moment * torque / KN, moment, 1e-4);
        close(rods.twist * torque, twist, 1e-4);
    }
}

/// Regression values, for the specimens in table 4.3 of Melnyk (2012). `tests/suite/torsion.rs`
/// compares three of them with that table as printed.
#[test]
fn the_published_chain_of_the_specimens() {
    for (modulus, diameter, torque, thickness, beta, dowel_force, tearing_force) in [
        (2268.89, 0.8, 70.0, 2.5, 0.307, 2.00979, 0.29295),
        (2268.89, 0.8, 99.0, 3.5, 0.297, 2.74117, 0.43481),
        (2268.89, 0.8, 124.0, 5.0, 0.282, 2.99837, 0.60238),
        (2268.89, 0.8, 109.0, 3.5, 0.297, 3.01806, 0.47873),
        (2405.72, 1.0, 80.0, 2.5, 0.307, 2.32614, 0.33085),
        (2405.72, 1.0, 109.0, 3.5, 0.297, 3.12097, 0.46538),
        (2405.72, 1.0, 124.0, 5.0, 0.282, 3.26786, 0.56992),
    ] {
        let material = concrete(modulus);
        let plates = equal_rods(thickness, beta);
        let rods = Rods::new(&plates, 20.0 * CM, material, RodVariant::Published).unwrap();
        let dowel = Dowel { position: [0.0; 2], diameter: diameter * CM };
        let lever = (18.0 - thickness / 2.0) * CM;
        let chain = PublishedChain::new(&rods, &dowel, material.modulus, lever, torque * KN * CM);
        close(chain.dowel_force / KN, dowel_force, 1e-4);
        close(chain.tearing_force * CM / KN, tearing_force, 1e-4);
    }
}
