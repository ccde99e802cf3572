//! Influence lines against closed forms, the difference scheme and a search by brute force.

use fastrand::Rng;

use super::random::{case, seeds, within};
use super::*;
use crate::beam::influence::{Axle, Influence, Line};

#[test]
fn two_equal_spans_follow_the_three_moment_equation() {
    let (span, stiffness) = (8.0, 5e7);
    let lines =
        Influence::new(&Beam::new(&[span; 2], &Curve::elastic(stiffness)).unwrap()).unwrap();
    for t in [0.1, 0.37, 0.5, 0.9] {
        let (x, over_support) = (t * span, -span * t * (1.0 - t * t) / 4.0);
        close(lines.moment(span, 1.0).at(x), over_support, 1e-12);
        close(lines.reaction(span).at(x), t * (3.0 - t * t) / 2.0, 1e-12);
        close(lines.reaction(0.0).at(2.0 * span - x), over_support / span, 1e-12);
        close(lines.moment(x, 1.0).at(x), t * (1.0 - t) * span + t * over_support, 1e-12);
        close(lines.shear(x, 1.0).at(x - 1e-13), over_support / span - t, 1e-9);
        close(lines.shear(x, 1.0).at(x + 1e-13), over_support / span - t + 1.0, 1e-9);
    }
    close(
        lines.deflection(span / 2.0, 1.0).at(span / 2.0),
        23.0 * span.powi(3) / (1536.0 * stiffness),
        1e-12,
    );
}

#[test]
fn lines_of_any_beam_give_what_the_difference_scheme_does() {
    for seed in seeds(150) {
        let (mut beam, random) = (case(seed, 0.5).0, &mut Rng::with_seed(seed));
        beam.zones
            .iter_mut()
            .for_each(|zone| zone.curve = Curve::elastic(within(random, 3e7, 3e8)));
        let (lines, length) = (Influence::new(&beam).unwrap(), beam.layout.length());
        let at = within(random, 0.0, length);
        let solution =
            beam.clone().with_cells_per_span(2000).solve(&[Load::force(at, 1.0)]).unwrap();
        let largest = |value: fn(&Station) -> f64| greatest(&solution, |s| value(s).abs());
        let [moment, shear, deflection] =
            [largest(|s| s.moment), largest(|s| s.shear), largest(|s| s.deflection)];
        // The scheme's own error on 2000 cells sets the tolerance.
        let near = |found: f64, expected: f64, size: f64| {
            assert!(
                (found - expected).abs() < 1e-4 * size,
                "seed {seed}: {found} against {expected}"
            )
        };
        for own in solution
            .stations()
            .iter()
            .skip(77)
            .step_by(333)
            .filter(|own| own.x != at && !beam.layout.ends.contains(&own.x))
        {
            near(lines.moment(own.x, 1.0).at(at), own.moment, moment);
            near(lines.shear(own.x, 1.0).at(at), own.shear, shear);
            near(lines.deflection(own.x, 1.0).at(at), own.deflection, deflection);
        }
        for (&x, &reaction) in beam.layout.ends.iter().zip(solution.reactions()) {
            near(lines.reaction(x).at(at), reaction, shear.max(1.0));
        }
    }
}

#[test]
fn no_place_of_the_axles_or_the_lane_is_worse_than_the_one_found() {
    for seed in seeds(100) {
        let (beam, random) = (case(seed, 0.5).0, &mut Rng::with_seed(seed));
        let (lines, length) = (Influence::new(&beam).unwrap(), beam.layout.length());
        let axles: Vec<Axle> = (0..random.usize(1..6))
            .map(|_| Axle { offset: within(random, -6.0, 6.0), force: within(random, 0.2, 1.0) })
            .collect();
        let x = within(random, 0.0, length);
        for line in [lines.moment(x, 1.0), lines.shear(x, 1.0), lines.deflection(x, 1.0)] {
            let effect =
                |at: f64| axles.iter().map(|own| own.force * line.at(at + own.offset)).sum::<f64>();
            let (peaks, lengths) = (Line::peaks([&line], &axles)[0], line.signed_lengths());
            let size = peaks[1].effect - peaks[0].effect;
            for (side, sign) in [-1.0, 1.0].into_iter().enumerate() {
                let peak = peaks[side];
                let tried = (0..3000)
                    .map(|step| sign * effect(-7.0 + (length + 14.0) * f64::from(step) / 3000.0));
                assert!(
                    tried.fold(0.0, f64::max) <= sign * peak.effect + 1e-9 * size,
                    "seed {seed}"
                );
                assert!(
                    peak.effect == 0.0
                        || (effect(peak.position + 1e-8 * peak.side) - peak.effect).abs()
                            < 1e-6 * size,
                    "seed {seed}"
                );
                let summed = (0..5000).map(|step| {
                    (sign * line.at(length * (f64::from(step) + 0.5) / 5000.0)).max(0.0) * length
                        / 5000.0
                });
                let area: f64 = lengths[side].iter().map(|&over| line.area(over)).sum();
                assert!(
                    (sign * area - summed.sum::<f64>()).abs() < 1e-3 * size * length,
                    "seed {seed}"
                );
            }
        }
    }
}
