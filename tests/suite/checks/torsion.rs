//! Torsion with stirrups: a cantilever of 300 x 500 mm with a load off its centre.

use serde_json::Value;

use super::by_hand::{bar_area, fctm};
use super::members::*;
use crate::support::{close, number, step, summary};

fn cantilever(materials: &str, stirrups: &str, load: &str) -> Value {
    let section = rectangle(300, 500, materials, &[bottom(3, 20, 50), top(3, 20, 50)]);
    let loads = format!("loads = [{{ at = 1.5, {load} }}]");
    let beam = ["spans = [1.5]", "supports = ['fixed', 'free']", &loads, stirrups, STRENGTH];
    summary(&member(&section, &beam))
}

const LOAD: &str = "force = 50, eccentricity = 500";

/// EN 1992-1-1, 6.3.2, with tef = 100 mm, Ak = 80,000 mm² and uk = 1200 mm.
#[test]
fn the_truss_of_the_eurocode_takes_its_best_angle() {
    let stirrups = "stirrups = [{ diameter = 10, spacing = 150, steel = 'B500B' }]";
    let found = cantilever(EUROCODE, stirrups, LOAD);
    let check = worst(&found, "torsion");
    let leg = 500.0 / 1.15 * bar_area(1, 10) / 150.0;
    let bars = 500.0 / 1.15 * bar_area(3, 20);

    // The stirrups need a/cot and the bars b cot + c, which are equal at the best angle.
    let a = 25e6 / (2.0 * 8e4 * leg) + 50e3 / (2.0 * leg * 405.0);
    let b = 25e6 * 1200.0 / (2.0 * 8e4) / (2.0 * bars);
    let c = utilisation(worst(&found, "bending"));
    let cot = ((c * c + 4.0 * a * b).sqrt() - c) / (2.0 * b);
    close(a / cot, 0.736, 1e-3);
    close(&check["utilisation"], a / cot, 3e-4);
    close(step(check, "TRd,c"), 2.0 * 8e4 * 100.0 * 0.7 * fctm(30.0) / 1.5 / 1e6, 1e-6);
    assert!(checks_of(&found, "torque_estimate").is_empty());

    // In all but pure torsion, TRd = 2 Ak √(A1/s fywd ΣAsl fyd/uk).
    let pure = cantilever(EUROCODE, stirrups, "force = 0.01, eccentricity = 5000000");
    let resistance = 2.0 * 8e4 * (leg * 2.0 * bars / 1200.0).sqrt() / 1e6;
    close(resistance, 63.1, 1e-3);
    close(50.0 / number(&worst(&pure, "torsion")["utilisation"]), resistance, 1e-3);
}

/// SP 63, 8.1.38 and 8.1.40, for the stretched face.
#[test]
fn the_spatial_section_of_sp63_shares_its_bars_with_bending() {
    let stirrups = "stirrups = [{ diameter = 10, spacing = 150, steel = 'A500' }]";
    let found = cantilever("concrete = 'B30'\nsteel = 'A500'", stirrups, LOAD);
    let q = 300.0 * bar_area(1, 10) / 150.0;
    let ns = 2.0 * q * 300.0;
    let delta: f64 = 300.0 / 1300.0;
    let c = 300.0 * (2.0 / delta).sqrt();
    let t0 = 0.9 * 500.0 * (q * delta * c + ns * 300.0 / c) / 1e6;
    let check = worst(&found, "torsion");
    close(t0, 28.8, 1e-3);
    close(step(check, "T0"), t0, 1e-6);
    close(&check["utilisation"], (25.0 / t0).hypot(utilisation(worst(&found, "bending"))), 1e-4);
}

#[test]
fn sp63_without_closed_stirrups_gives_no_pass_in_torsion() {
    let one_leg = "stirrups = [{ diameter = 10, spacing = 150, legs = 1, steel = 'A500' }]";
    for stirrups in ["stirrups = []", one_leg] {
        let found = cantilever(SP63, stirrups, "force = 10, eccentricity = 100");
        assert_eq!(found["verdict"], "incomplete");
        assert_lists(&found["incomplete"], "torsion");
        assert_eq!(checks_of(&found, "torque_estimate").len(), 1);
    }
}

#[test]
fn an_axial_tension_takes_its_share_of_the_bars_and_cracks_the_concrete() {
    let materials = format!("{EUROCODE}\naxial_force = 600");
    let load = "force = 0.01, eccentricity = 2500000";
    let stirrups = "stirrups = [{ diameter = 10, spacing = 100, steel = 'B500B' }]";
    // The steepest strut pulls least: H = T uk/(2 Ak).
    let spare = 500.0 / 1.15 * bar_area(6, 20) - 600e3;
    let found = cantilever(&materials, stirrups, load);
    close(&worst(&found, "torsion")["utilisation"], 25e6 * 1200.0 / 16e4 / spare, 1e-3);
    assert!(
        utilisation(worst(&cantilever(&materials, "stirrups = []", load), "torsion")).is_infinite()
    );
}
