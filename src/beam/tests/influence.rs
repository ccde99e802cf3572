//! Influence lines against closed forms, the difference scheme and a search by brute force.

use fastrand::Rng;

use super::random::{case, seeds, within};
use super::*;
use crate::basics::{Extent, Position};
use crate::beam::influence::{Axle, ByEffect, Influence, Peak, peaks};

#[test]
fn two_equal_spans_follow_the_three_moment_equation() {
    let span = 8.0;
    let stiffness = 5e7;
    let influence =
        Influence::new(&Beam::new(&[span; 2], &Curve::elastic(stiffness)).unwrap()).unwrap();
    let lines_at = |x: f64| influence.lines_at(Position::right_of(x));
    for share in [0.1, 0.37, 0.5, 0.9] {
        let x = share * span;
        let over_support = -span * share * (1.0 - share * share) / 4.0;
        close(lines_at(span).moment.at(x), over_support, 1e-12);
        close(influence.reaction(span).at(x), share * (3.0 - share * share) / 2.0, 1e-12);
        close(influence.reaction(0.0).at(2.0 * span - x), over_support / span, 1e-12);
        let lines = lines_at(x);
        close(lines.moment.at(x), share * (1.0 - share) * span + share * over_support, 1e-12);
        close(lines.shear.beside(Position::left_of(x)), over_support / span - share, 1e-9);
        close(lines.shear.beside(Position::right_of(x)), over_support / span - share + 1.0, 1e-9);
    }
    let at_midspan = 23.0 * span.powi(3) / (1536.0 * stiffness);
    close(lines_at(span / 2.0).deflection.at(span / 2.0), at_midspan, 1e-12);
}

#[test]
fn lines_of_any_beam_give_what_the_difference_scheme_does() {
    for seed in seeds(150) {
        let mut beam = case(seed, 0.5).beam;
        let random = &mut Rng::with_seed(seed);
        beam.zones
            .iter_mut()
            .for_each(|zone| zone.curve = Curve::elastic(within(random, 3e7, 3e8)));
        let influence = Influence::new(&beam).unwrap();
        let length = beam.layout.length();
        let at = within(random, 0.0, length);
        let solution =
            beam.clone().with_cells_per_span(2000).solve(&[Load::force(at, 1.0)]).unwrap();
        let largest =
            |value: fn(&Station) -> f64| greatest(&solution, |station| value(station).abs());
        let moment = largest(|station| station.moment);
        let shear = largest(|station| station.shear);
        let deflection = largest(|station| station.deflection);
        // The error of the scheme on 2000 cells sets the tolerance.
        let near = |found: f64, expected: f64, size: f64| {
            assert!(
                (found - expected).abs() < 1e-4 * size,
                "seed {seed}: {found} against {expected}"
            )
        };
        let stations = solution.stations().iter().skip(77).step_by(333);
        for station in
            stations.filter(|station| station.x != at && !beam.layout.ends.contains(&station.x))
        {
            let lines = influence.lines_at(Position::right_of(station.x));
            near(lines.moment.at(at), station.moment, moment);
            near(lines.shear.at(at), station.shear, shear);
            near(lines.deflection.at(at), station.deflection, deflection);
        }
        for (&x, &reaction) in beam.layout.ends.iter().zip(solution.reactions()) {
            near(influence.reaction(x).at(at), reaction, shear.max(1.0));
        }
    }
}

#[test]
fn no_place_of_the_axles_or_the_lane_is_worse_than_the_one_found() {
    for seed in seeds(100) {
        let beam = case(seed, 0.5).beam;
        let random = &mut Rng::with_seed(seed);
        let influence = Influence::new(&beam).unwrap();
        let length = beam.layout.length();
        let axles: Vec<Axle> = (0..random.usize(1..6))
            .map(|_| Axle { offset: within(random, -6.0, 6.0), force: within(random, 0.2, 1.0) })
            .collect();
        let x = within(random, 0.0, length);
        let ByEffect { moment, shear, deflection } = influence.lines_at(Position::right_of(x));
        for line in [moment, shear, deflection] {
            let effect = |at: f64| {
                axles.iter().map(|axle| axle.force * line.at(at + axle.offset)).sum::<f64>()
            };
            let [peaks] = peaks([&line], &axles);
            let size = peaks.greatest.effect - peaks.least.effect;
            let check = |sign: f64, peak: Peak, lengths: &[Extent]| {
                let places =
                    (0..3000).map(|step| -7.0 + (length + 14.0) * f64::from(step) / 3000.0);
                let worst_tried = places.map(|at| sign * effect(at)).fold(0.0, f64::max);
                assert!(worst_tried <= sign * peak.effect + 1e-9 * size, "seed {seed}");

                let at_peak = effect(peak.at.x + 1e-8 * peak.at.side.sign());
                assert!(
                    peak.effect == 0.0 || (at_peak - peak.effect).abs() < 1e-6 * size,
                    "seed {seed}"
                );

                let middles = (0..5000).map(|step| length * (f64::from(step) + 0.5) / 5000.0);
                let summed: f64 =
                    middles.map(|x| (sign * line.at(x)).max(0.0) * length / 5000.0).sum();
                assert!(
                    (sign * line.area(lengths) - summed).abs() < 1e-3 * size * length,
                    "seed {seed}"
                );
            };
            let lengths = line.adverse_lengths();
            check(-1.0, peaks.least, &lengths.least);
            check(1.0, peaks.greatest, &lengths.greatest);
        }
    }
}
