//! Elastic and plastic closed forms (Roark, Formulas for Stress and Strain, table 8.1), by both
//! solvers. The tolerance is the 0.1 % that the default grid promises.

use super::*;
use crate::section::{Governs, Table};

const EI: f64 = 40e6;
const L: f64 = 6.0;
const Q: f64 = 12e3;
const P: f64 = 50e3;
const PINNED: Support = Support::PINNED;
const FIXED: Support = Support::FIXED;
const FREE: Support = Support::FREE;

fn elastic(supports: &[Support]) -> Beam {
    let spans = vec![L; supports.len() - 1];
    Beam::new(&spans, &Curve::elastic(EI)).unwrap().with_supports(supports).unwrap()
}

/// Checks the largest deflection, the largest moment of either sign and the first reaction.
#[track_caller]
fn check(mut beam: Beam, loads: &[Load], [deflection, moment, reaction]: [f64; 3]) {
    for solver in [Solver::Newton, Solver::Secant] {
        beam.settings.solver = solver;
        let solution = beam.solve(loads).unwrap();
        let largest = |value: fn(&Station) -> f64| value(solution.peak(|s| value(s).abs()));
        let found = [largest(|s| s.deflection), largest(|s| s.moment), solution.reactions()[0]];
        for ((found, expected), noise) in
            found.into_iter().zip([deflection, moment, reaction]).zip([1e-12, 1e-2, 1e-2])
        {
            assert!(
                (found - expected).abs() <= 1e-3 * expected.abs() + noise,
                "{solver:?}: {found} against {expected}"
            );
        }
    }
}

#[test]
fn uniform_load_on_each_kind_of_support() {
    let load = [Load::uniform(0.0, L, Q)];
    let (v, m, r) = (Q * L.powi(4) / EI, Q * L * L, Q * L);
    check(elastic(&[PINNED, PINNED]), &load, [5.0 * v / 384.0, m / 8.0, r / 2.0]);
    check(elastic(&[FIXED, FIXED]), &load, [v / 384.0, -m / 12.0, r / 2.0]);
    check(elastic(&[FIXED, PINNED]), &load, [v / 184.634, -m / 8.0, 5.0 * r / 8.0]);
    check(elastic(&[FIXED, FREE]), &load, [v / 8.0, -m / 2.0, r]);
    check(elastic(&[FREE, FIXED]), &load, [v / 8.0, -m / 2.0, 0.0]);
    let guided = Support::springs(0.0, f64::INFINITY);
    check(elastic(&[FIXED, guided]), &load, [v / 24.0, -m / 3.0, r]);
    check(
        elastic(&[PINNED; 3]),
        &[Load::uniform(0.0, 2.0 * L, Q)],
        [v / 184.634, -m / 8.0, 3.0 * r / 8.0],
    );
    check(elastic(&[PINNED, FIXED, PINNED]), &load, [v / 184.634, -m / 8.0, 3.0 * r / 8.0]);
}

#[test]
fn springs() {
    let k = 5e6;
    let spring = Support::springs(k, 0.0);
    let expected = [P * L.powi(3) / (48.0 * EI) + P / (2.0 * k), P * L / 4.0, P / 2.0];
    check(elastic(&[spring, spring]), &[Load::force(L / 2.0, P)], expected);
    let turning = Support::springs(f64::INFINITY, k);
    check(
        elastic(&[turning, FREE]),
        &[Load::force(L, P)],
        [P * L.powi(3) / (3.0 * EI) + P * L * L / k, -P * L, P],
    );
    // A spring under the middle of a 2 L span shares the force with the beam.
    let own = 48.0 * EI / (2.0 * L).powi(3);
    let carried = P * own / (own + k);
    check(
        elastic(&[PINNED, spring, PINNED]),
        &[Load::force(L, P)],
        [P / (own + k), carried * L / 2.0, carried / 2.0],
    );
}

#[test]
fn linear_loads_and_couples() {
    let expected = [0.006522 * Q * L.powi(4) / EI, Q * L * L / 243_f64.sqrt(), Q * L / 6.0];
    check(elastic(&[PINNED; 2]), &[Load::linear(0.0, L, [0.0, Q])], expected);
    let v = P * L * L / (243_f64.sqrt() * EI);
    check(elastic(&[PINNED; 2]), &[Load::couple(0.0, P)], [v, P, -P / L]);
    check(elastic(&[PINNED; 2]), &[Load::couple(L, P)], [-v, -P, -P / L]);
    check(elastic(&[FIXED, FREE]), &[Load::couple(2.0, P)], [P * 2.0 * (L - 1.0) / EI, -P, 0.0]);
    check(elastic(&[FIXED, FREE]), &[Load::couple(0.0, P)], [0.0; 3]);
}

#[test]
fn settlement_and_imposed_curvature() {
    let (s, k) = (0.01, 4e-4);
    let expected = [s, -3.0 * EI * s / (L * L), 3.0 * EI * s / L.powi(3)];
    check(elastic(&[FIXED, PINNED]), &[Load::settlement(2, s)], expected);
    check(elastic(&[PINNED; 2]), &[Load::settlement(2, s)], [s, 0.0, 0.0]);
    check(elastic(&[PINNED; 2]), &[Load::curvature(0.0, L, k)], [k * L * L / 8.0, 0.0, 0.0]);
    check(elastic(&[FIXED; 2]), &[Load::curvature(0.0, L, k)], [0.0, -EI * k, 0.0]);
}

#[test]
fn hinge_and_zones() {
    let mut beam = elastic(&[FIXED, PINNED]);
    beam.layout.add_hinge(4.0).unwrap();
    check(beam, &[Load::force(4.0, P)], [P * 64.0 / (3.0 * EI), -4.0 * P, P]);

    let mut stepped = elastic(&[FIXED, FREE]);
    stepped.zones.insert(0, Zone { end: L / 2.0, curve: Curve::elastic(2.0 * EI) });
    check(stepped, &[Load::force(L, P)], [3.0 * P * L.powi(3) / (16.0 * EI), -P * L, P]);
}

#[test]
fn loads_on_supports_and_rounded_positions() {
    let beam = Beam::new(&[0.1, 0.2, 0.4], &Curve::elastic(EI)).unwrap();
    let solution =
        beam.solve(&[Load::force(0.3, P), Load::force(0.7, P), Load::force(-1e-12, P)]).unwrap();
    assert_eq!(solution.reactions(), [P, 0.0, P, P]);
    assert!(solution.stations().iter().all(|station| station.moment == 0.0));
}

#[test]
fn error_falls_with_the_square_of_the_step() {
    let error = |cells| {
        let solution =
            elastic(&[FIXED; 2]).with_cells_per_span(cells).solve(&[Load::uniform(0.0, L, Q)]);
        greatest(&solution.unwrap(), |s| s.deflection) * 384.0 * EI / (Q * L.powi(4)) - 1.0
    };
    for cells in [8, 32, 128] {
        close((error(cells) / error(2 * cells)).log2(), 2.0, 1e-3);
    }
    assert!(error(100_000).abs() < 1e-8);
}

#[test]
fn mechanisms_are_located() {
    let fault = |supports: &[Support], hinges: &[f64]| {
        let mut layout = Layout::new(&vec![L; supports.len() - 1]).unwrap();
        layout.set_supports(supports).unwrap();
        hinges.iter().for_each(|&x| layout.add_hinge(x).unwrap());
        layout.check_stability().err()
    };
    let between = |from, to| Some(BeamError::Mechanism { from, to });
    assert_eq!(fault(&[PINNED, FREE], &[]), between(0.0, L));
    assert_eq!(fault(&[PINNED; 2], &[2.0]), between(0.0, L));
    assert_eq!(fault(&[PINNED, PINNED, FREE], &[8.0]), between(8.0, 12.0));
    assert_eq!(fault(&[FREE, PINNED, PINNED], &[6.0]), between(0.0, 6.0));
    assert_eq!(fault(&[PINNED; 4], &[7.0, 8.0, 9.0]), between(7.0, 9.0));
    assert_eq!(fault(&[PINNED; 4], &[7.0, 11.0]), None);
    assert_eq!(fault(&[PINNED; 4], &[4.0, 10.0]), None);
    assert_eq!(fault(&[PINNED; 3], &[6.0]), None);
}

/// Elastic up to `moment`, then level up to 30 times the yield curvature.
fn plastic(moment: f64) -> Curve {
    let knee = [moment / EI, moment];
    let (table, _) = Table::rising(&[[0.0; 2], knee, [30.0 * knee[0], moment]], Governs::LastRow);
    let table = Table { yielding: Some(knee), ..table };
    Curve::new(&table, &table, EI).unwrap()
}

#[test]
fn limit_factors_of_an_elastic_plastic_beam() {
    let (moment, load) = (100e3, [Load::uniform(0.0, L, Q)]);
    let unit = moment / (Q * L * L);
    for (supports, first_yield, collapse) in [
        ([PINNED, PINNED], 8.0, 8.0),
        ([FIXED, FIXED], 12.0, 16.0),
        ([FIXED, PINNED], 8.0, 6.0 + 32_f64.sqrt()),
        ([FREE, FIXED], 2.0, 2.0),
    ] {
        let mut beam = Beam::new(&[L], &plastic(moment)).unwrap().with_supports(&supports).unwrap();
        let loaded = Loaded::new(&beam, &load).unwrap();
        let limits = loaded.limits(true).unwrap();
        close(limits.first_yield.unwrap().factor, first_yield * unit, 5e-3);
        // On a level plateau, a point reaches its strain limit as soon as it yields.
        close(limits.strain.unwrap().factor, first_yield * unit, 5e-3);
        close(loaded.collapse_factor().unwrap(), collapse * unit, 1e-4);
        // A long hinge has the rotation to let the whole mechanism form.
        beam.settings.hinge_length = Some(1.0);
        close(beam.limit_factor(&load).unwrap().unwrap(), collapse * unit, 5e-3);
    }
}

#[test]
fn deflection_factor_and_limits_that_do_not_exist() {
    let beam = elastic(&[PINNED; 2]);
    let limits = Loaded::new(&beam, &[Load::uniform(0.0, L, Q)]).unwrap().limits(true).unwrap();
    close(limits.deflection.unwrap().factor, L / 200.0 * 384.0 * EI / (5.0 * Q * L.powi(4)), 5e-3);
    assert_eq!((limits.strain, limits.first_yield), (None, None));

    let beam = Beam::new(&[L, L], &plastic(100e3)).unwrap();
    assert_eq!(Loaded::new(&beam, &[]).unwrap().limits(true), Ok(Limits::default()));
    assert_eq!(beam.limit_factor(&[Load::settlement(2, 0.2)]), Ok(Some(0.0)));
    assert_eq!(beam.solve(&[Load::uniform(0.0, L, 10.0 * Q)]), Err(BeamError::BeyondLimit));
}
