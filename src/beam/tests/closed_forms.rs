//! Closed forms of elastic beam theory and of plastic hinge mechanisms, each written out in its
//! test. The tolerance is what the default grid promises: 0.1 %, or 0.5 % on a load factor.

use super::*;
use crate::beam::{DeflectionLimit, DeflectionRule};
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

/// Checks, by both solvers, the largest deflection and moment of either sign, and the first reaction.
#[track_caller]
fn check(mut beam: Beam, loads: &[Load], deflection: f64, moment: f64, reaction: f64) {
    for solver in [Solver::Newton, Solver::Secant] {
        beam.settings.solver = solver;
        let solution = beam.solve(loads).unwrap();
        let largest =
            |value: fn(&Station) -> f64| value(solution.peak(|station| value(station).abs()));
        let near = |found: f64, expected: f64, noise: f64| {
            let tolerance = 1e-3 * expected.abs() + noise;
            assert!(
                (found - expected).abs() <= tolerance,
                "{solver:?}: {found} against {expected}"
            );
        };
        near(largest(|station| station.deflection), deflection, 1e-12);
        near(largest(|station| station.moment), moment, 1e-2);
        near(solution.reactions()[0], reaction, 1e-2);
    }
}

#[test]
fn uniform_load_on_each_kind_of_support() {
    let load = [Load::uniform(0.0, L, Q)];
    let sag = Q * L.powi(4) / EI;
    let moment = Q * L * L;
    let total = Q * L;
    check(elastic(&[PINNED, PINNED]), &load, 5.0 * sag / 384.0, moment / 8.0, total / 2.0);
    check(elastic(&[FIXED, FIXED]), &load, sag / 384.0, -moment / 12.0, total / 2.0);
    check(elastic(&[FIXED, PINNED]), &load, sag / 184.634, -moment / 8.0, 5.0 * total / 8.0);
    check(elastic(&[FIXED, FREE]), &load, sag / 8.0, -moment / 2.0, total);
    check(elastic(&[FREE, FIXED]), &load, sag / 8.0, -moment / 2.0, 0.0);
    let guided = Support::springs(0.0, f64::INFINITY);
    check(elastic(&[FIXED, guided]), &load, sag / 24.0, -moment / 3.0, total);
    check(
        elastic(&[PINNED; 3]),
        &[Load::uniform(0.0, 2.0 * L, Q)],
        sag / 184.634,
        -moment / 8.0,
        3.0 * total / 8.0,
    );
    check(
        elastic(&[PINNED, FIXED, PINNED]),
        &load,
        sag / 184.634,
        -moment / 8.0,
        3.0 * total / 8.0,
    );
}

#[test]
fn springs() {
    let stiffness = 5e6;
    let spring = Support::springs(stiffness, 0.0);
    let deflection = P * L.powi(3) / (48.0 * EI) + P / (2.0 * stiffness);
    check(elastic(&[spring, spring]), &[Load::force(L / 2.0, P)], deflection, P * L / 4.0, P / 2.0);
    let turning = Support::springs(f64::INFINITY, stiffness);
    check(
        elastic(&[turning, FREE]),
        &[Load::force(L, P)],
        P * L.powi(3) / (3.0 * EI) + P * L * L / stiffness,
        -P * L,
        P,
    );
    // A spring under the middle of a 2 L span shares the force with the beam.
    let beam_stiffness = 48.0 * EI / (2.0 * L).powi(3);
    let carried = P * beam_stiffness / (beam_stiffness + stiffness);
    check(
        elastic(&[PINNED, spring, PINNED]),
        &[Load::force(L, P)],
        P / (beam_stiffness + stiffness),
        carried * L / 2.0,
        carried / 2.0,
    );
}

#[test]
fn linear_loads_and_couples() {
    let deflection = 0.006522 * Q * L.powi(4) / EI;
    let moment = Q * L * L / 243_f64.sqrt();
    check(
        elastic(&[PINNED; 2]),
        &[Load::linear(0.0, L, [0.0, Q])],
        deflection,
        moment,
        Q * L / 6.0,
    );
    let sag = P * L * L / (243_f64.sqrt() * EI);
    check(elastic(&[PINNED; 2]), &[Load::couple(0.0, P)], sag, P, -P / L);
    check(elastic(&[PINNED; 2]), &[Load::couple(L, P)], -sag, -P, -P / L);
    check(elastic(&[FIXED, FREE]), &[Load::couple(2.0, P)], P * 2.0 * (L - 1.0) / EI, -P, 0.0);
    check(elastic(&[FIXED, FREE]), &[Load::couple(0.0, P)], 0.0, 0.0, 0.0);
}

#[test]
fn settlement_and_imposed_curvature() {
    let settlement = 0.01;
    let curvature = 4e-4;
    let moment = -3.0 * EI * settlement / (L * L);
    let reaction = 3.0 * EI * settlement / L.powi(3);
    check(
        elastic(&[FIXED, PINNED]),
        &[Load::settlement(2, settlement)],
        settlement,
        moment,
        reaction,
    );
    check(elastic(&[PINNED; 2]), &[Load::settlement(2, settlement)], settlement, 0.0, 0.0);
    check(
        elastic(&[PINNED; 2]),
        &[Load::curvature(0.0, L, curvature)],
        curvature * L * L / 8.0,
        0.0,
        0.0,
    );
    check(elastic(&[FIXED; 2]), &[Load::curvature(0.0, L, curvature)], 0.0, -EI * curvature, 0.0);
}

#[test]
fn hinge_and_zones() {
    let mut beam = elastic(&[FIXED, PINNED]);
    beam.layout.add_hinge(4.0).unwrap();
    check(beam, &[Load::force(4.0, P)], P * 64.0 / (3.0 * EI), -4.0 * P, P);

    let mut stepped = elastic(&[FIXED, FREE]);
    stepped.zones.insert(0, Zone { end: L / 2.0, curve: Curve::elastic(2.0 * EI) });
    check(stepped, &[Load::force(L, P)], 3.0 * P * L.powi(3) / (16.0 * EI), -P * L, P);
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
        greatest(&solution.unwrap(), |station| station.deflection) * 384.0 * EI / (Q * L.powi(4))
            - 1.0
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
    let table = Table::rising(&[[0.0; 2], knee, [30.0 * knee[0], moment]], Governs::LastRow);
    let table = Table { yielding: Some(knee.into()), ..table };
    Curve::new(&table, &table, EI).unwrap()
}

#[test]
fn limit_factors_of_an_elastic_plastic_beam() {
    let moment = 100e3;
    let load = [Load::uniform(0.0, L, Q)];
    let unit = moment / (Q * L * L);
    // The factors are q L² / M: at the largest elastic moment, and for the hinge mechanism.
    let check_factors = |supports: [Support; 2], first_yield: f64, collapse: f64| {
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
    };
    check_factors([PINNED, PINNED], 8.0, 8.0);
    check_factors([FIXED, FIXED], 12.0, 16.0);
    check_factors([FIXED, PINNED], 8.0, 6.0 + 32_f64.sqrt());
    check_factors([FREE, FIXED], 2.0, 2.0);
}

#[test]
fn deflection_factor_and_limits_that_do_not_exist() {
    let mut beam = elastic(&[PINNED; 2]);
    beam.settings.deflection_limits =
        vec![DeflectionLimit::new(DeflectionRule::SpanOver(200.0), L, true)];
    let limits = Loaded::new(&beam, &[Load::uniform(0.0, L, Q)]).unwrap().limits(true).unwrap();
    close(limits.deflection.unwrap().factor, L / 200.0 * 384.0 * EI / (5.0 * Q * L.powi(4)), 5e-3);
    assert_eq!((limits.strain, limits.first_yield), (None, None));

    let beam = Beam::new(&[L, L], &plastic(100e3)).unwrap();
    assert_eq!(Loaded::new(&beam, &[]).unwrap().limits(true), Ok(Limits::default()));
    assert_eq!(beam.limit_factor(&[Load::settlement(2, 0.2)]), Ok(Some(0.0)));
    assert_eq!(beam.solve(&[Load::uniform(0.0, L, 10.0 * Q)]), Err(BeamError::BeyondLimit));
}
