//! Seeded random beams with every kind of support, load and curve. They are held against
//! equilibrium, the static theorem, a much finer grid and the other solver.

use fastrand::Rng;

use super::*;
use crate::section::{Governs, Table};
use crate::{Section, Shape, Steel, sp63};

pub(super) fn within(random: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * random.f64()
}

fn curve(random: &mut Rng) -> Curve {
    if random.bool() {
        let tension = if random.bool() { 1.55e6 } else { 0.0 };
        let steel = Steel::elastic_plastic(500e6, 200e9, 0.025).unwrap();
        let mut section = Section::new(
            &Shape::rectangle(0.3, 0.6).unwrap(),
            &sp63::concrete(18.5e6, tension, 30e9).unwrap(),
        );
        for z in [0.05, 0.55] {
            section = section.with_bars(within(random, 4e-4, 3e-3), z, &steel).unwrap();
        }
        return section.curve().unwrap();
    }
    let mut table = || {
        let cracking = within(random, 30e3, 80e3);
        let yielding = within(random, 200e3, 500e3);
        let plateau = within(random, 6e-4, 2e-3);
        let last = yielding * [1.0, 1.02, 1.1][random.usize(..3)];
        let rows =
            [[0.0; 2], [5e-4, cracking], [plateau, cracking], [8e-3, yielding], [0.04, last]];
        Table { yielding: Some(rows[3].into()), ..Table::rising(&rows, Governs::LastRow) }
    };
    Curve::new(&table(), &table(), 120e6).unwrap()
}

fn support(random: &mut Rng) -> Support {
    match random.usize(..10) {
        0 => Support::FIXED,
        1 => Support::FREE,
        2 => Support::springs(within(random, 2e7, 1e9), 0.0),
        3 => Support::springs(f64::INFINITY, within(random, 1e6, 1e9)),
        _ => Support::PINNED,
    }
}

pub(super) struct RandomBeam {
    pub beam: Beam,
    pub loads: Vec<Load>,
}

/// A stable beam, and loads scaled to `share` of its limit.
pub(super) fn case(seed: u64, share: f64) -> RandomBeam {
    let random = &mut Rng::with_seed(seed);
    let spans: Vec<f64> = (0..random.usize(1..6)).map(|_| within(random, 2.0, 9.0)).collect();
    let mut beam = Beam::new(&spans, &curve(random)).unwrap();
    let length = beam.layout.length();
    loop {
        let mut layout = beam.layout.clone();
        layout.supports.fill_with(|| support(random));
        if random.usize(..4) == 0 {
            layout.add_hinge(length * within(random, 0.05, 0.95)).unwrap();
        }
        if layout.check_stability().is_ok() {
            beam.layout = layout;
            break;
        }
    }
    if random.bool() {
        beam.zones.insert(0, Zone { end: length * within(random, 0.1, 0.9), curve: curve(random) });
    }
    let mut forces = vec![Load::uniform(0.0, length, within(random, 5e3, 30e3))];
    let mut imposed = Vec::new();
    for _ in 0..random.usize(..5) {
        let from = length * within(random, 0.0, 0.9);
        let to = within(random, from + 0.1, length);
        match random.usize(..6) {
            0 | 1 => forces.push(Load::force(from, within(random, -20e3, 150e3))),
            2 => forces.push(Load::linear(from, to, [0.0, within(random, 0.0, 60e3)])),
            3 => forces.push(Load::couple(from, within(random, -60e3, 60e3))),
            4 => imposed.push(Load::curvature(from, to, within(random, -3e-4, 3e-4))),
            _ => imposed
                .extend(Load::settlement(random.usize(1..=spans.len()), 2e-3).placed(&beam.layout)),
        }
    }
    let limit = beam.limit_factor(&[forces.clone(), imposed.clone()].concat());
    let limit = limit.unwrap_or_else(|error| panic!("seed {seed}: {error}")).unwrap();
    let loads = forces.iter().map(|load| load.scaled(share * limit)).chain(imposed).collect();
    RandomBeam { beam, loads }
}

/// The seeds to try; `FERROSPAN_SAMPLE` multiplies their number for a longer search.
pub(super) fn seeds(count: u64) -> std::ops::Range<u64> {
    0..count * std::env::var("FERROSPAN_SAMPLE").map_or(1, |text| text.parse().unwrap())
}

#[test]
fn beams_solve_and_balance_below_their_limit_and_are_refused_above_it() {
    for seed in seeds(400) {
        let RandomBeam { mut beam, loads } = case(seed, [0.2, 0.5, 0.99][seed as usize % 3]);
        let solution = beam.solve(&loads).unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        let mut force = 0.0;
        let mut moment = 0.0;
        let mut size = 0.0;
        let mut add = |down: f64, clockwise: f64| {
            force += down;
            moment += clockwise;
            size += down.abs();
        };
        for load in &loads {
            match load.placed(&beam.layout).unwrap().kind {
                LoadKind::Distributed { over, intensity } => {
                    let Intensity { first, last } = intensity;
                    let leverage =
                        first * (2.0 * over.from + over.to) + last * (over.from + 2.0 * over.to);
                    add(over.length() * (first + last) / 2.0, over.length() * leverage / 6.0);
                }
                LoadKind::Force { at, force } => add(force, force * at),
                LoadKind::Couple { couple, .. } => add(0.0, couple),
                _ => {}
            }
        }
        for (index, x) in beam.layout.ends.iter().enumerate() {
            let reaction = solution.reactions()[index];
            add(-reaction, solution.support_moments[index] - reaction * x);
        }
        assert!(force.abs() < 1e-9 * size && moment.abs() < 1e-7 * size, "seed {seed}");

        let loaded = Loaded::new(&beam, &loads).unwrap();
        let limit = loaded.limits(true).unwrap().strain.unwrap();
        let collapse = loaded.collapse_factor().unwrap();
        assert!(limit.factor < 1.002 * collapse, "seed {seed}: {limit:?} above {collapse}");
        beam.settings.hinge_length = Some(0.4);
        let with_hinge = beam
            .limit_factor(&loads)
            .unwrap_or_else(|error| panic!("seed {seed}: {error}"))
            .unwrap();
        assert!(0.995 * limit.factor < with_hinge && with_hinge < 1.005 * collapse, "seed {seed}");

        let RandomBeam { beam, loads } = case(seed, 1.5);
        assert_eq!(beam.solve(&loads), Err(BeamError::BeyondLimit), "seed {seed}");
    }
}

#[test]
fn default_grid_is_within_its_promise_of_a_very_fine_one() {
    for seed in seeds(60) {
        let RandomBeam { beam, loads } = case(seed, [0.25, 0.6, 0.95][seed as usize % 3]);
        let fine = beam.clone().with_cells_per_span(20_000);
        let [found, exact] = [&beam, &fine].map(|beam| beam.solve(&loads).unwrap());
        // A small extreme, left over from large values of the other sign, has their error.
        let quantities: [fn(&Station) -> f64; 2] =
            [|station| station.deflection, |station| station.moment];
        for (quantity, sign) in
            quantities.into_iter().flat_map(|quantity| [(quantity, 1.0), (quantity, -1.0)])
        {
            let [found, expected] = [&found, &exact]
                .map(|solution| greatest(solution, |station| sign * quantity(station)));
            let scale = expected.max(0.25 * greatest(&exact, |station| quantity(station).abs()));
            assert!(
                (found - expected).abs() < 1e-3 * scale,
                "seed {seed}: {found} against {expected}"
            );
        }
        let [found, exact] =
            [&beam, &fine].map(|beam| Loaded::new(beam, &loads).unwrap().limits(true).unwrap());
        for pair in [
            [found.strain, exact.strain],
            [found.deflection, exact.deflection],
            [found.first_yield, exact.first_yield],
        ] {
            if let [Some(found), Some(exact)] = pair {
                assert!(
                    (found.factor - exact.factor).abs() <= 5e-3 * exact.factor,
                    "seed {seed}: {found:?} against {exact:?}"
                );
            }
        }
    }
}

#[test]
fn a_hinge_that_moves_does_not_hide_the_limit_that_it_has_passed() {
    for seed in [1497, 5703, 12852] {
        let RandomBeam { beam, loads } = case(seed, 1.0);
        let fine = beam.with_cells_per_span(20_000);
        // The loads are those of the limit on the default grid, whose promise is 0.5 %.
        close(fine.limit_factor(&loads).unwrap().unwrap(), 1.0, 5e-3);
    }
}

#[test]
fn the_two_solvers_agree() {
    for seed in seeds(60) {
        let RandomBeam { beam, loads } = case(seed, 0.7);
        let mut beam = if seed % 10 == 0 { beam } else { beam.with_cells_per_span(16) };
        let newton = beam.solve(&loads).unwrap();
        beam.settings.solver = Solver::Secant;
        let secant = beam.solve(&loads).unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        let quantities: [fn(&Station) -> f64; 3] =
            [|station| station.deflection, |station| station.moment, |station| station.shear];
        for (quantity, sign) in
            quantities.into_iter().flat_map(|quantity| [(quantity, 1.0), (quantity, -1.0)])
        {
            let [by_newton, by_secant] = [&newton, &secant]
                .map(|solution| greatest(solution, |station| sign * quantity(station)));
            assert!(
                (by_newton - by_secant).abs()
                    < 1e-5 * greatest(&newton, |station| quantity(station).abs()),
                "seed {seed}: {by_newton} against {by_secant}"
            );
        }
    }
}

/// Counts stand in for a clock: they catch a solver that has become slow. The bounds are regression
/// values.
#[test]
fn effort_stays_small() {
    let mut sweeps = Vec::new();
    let mut nodes = Vec::new();
    for seed in seeds(100) {
        let RandomBeam { beam, loads } = case(seed, 0.7);
        let work = Loaded::new(&beam, &loads).unwrap().work();
        sweeps.push(work.sweeps);
        nodes.push(work.nodes / beam.layout.span_count());
    }
    sweeps.sort_unstable();
    nodes.sort_unstable();
    let median = |values: &[usize]| values[values.len() / 2];
    assert!(median(&sweeps) <= 20 && median(&nodes) <= 300, "{sweeps:?} {nodes:?}");
}
