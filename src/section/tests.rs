//! Exact integration against closed forms and against a fine sum of slices.

use std::f64::consts::PI;

use super::forces::{Phase, Plane};
use super::*;
use crate::basics::close;
use crate::sp63;

fn b25(tensile_strength: f64) -> Concrete {
    sp63::concrete(18.5e6, tensile_strength, 30e9).unwrap()
}

pub(super) fn a500() -> Steel {
    Steel::elastic_plastic(500e6, 200e9, 0.025).unwrap()
}

#[test]
fn gross_properties_match_closed_forms() {
    let circle = |radius| Ring::Circle { centre: [3.0, -7.0], radius };
    let tube = Section::new(&Shape { outline: circle(0.4), holes: vec![circle(0.3)] }, &b25(0.0));
    close(tube.area(), PI * (0.16 - 0.09), 1e-13);
    close(tube.inertia(), PI / 4.0 * (0.0256 - 0.0081), 1e-13);

    let clockwise = [[100.0, 50.0], [100.1, 50.9], [100.6, 50.0]];
    let triangle = Section::new(&Shape::polygon(&clockwise, &[]).unwrap(), &b25(0.0));
    close(triangle.area(), 0.6 * 0.9 / 2.0, 1e-12);
    close(triangle.centroid, 50.3, 1e-13);
    close(triangle.inertia(), 0.6 * 0.9_f64.powi(3) / 36.0, 1e-12);
}

/// A star-shaped outline around a square and a round hole.
pub(super) fn random_shape(random: &mut fastrand::Rng) -> Shape {
    let count = random.usize(5..12);
    let corner = |index: usize| {
        let angle = 2.0 * PI * index as f64 / count as f64;
        let radius = 0.3 + 0.4 * random.f64();
        [radius * angle.cos(), radius * angle.sin()]
    };
    let outline: Vec<Point> = (0..count).map(corner).collect();
    let hole = vec![[0.0, 0.0], [0.1, 0.02], [0.1, 0.1], [0.0, 0.12]];
    let mut shape = Shape::polygon(&outline, &[hole]).unwrap();
    shape.holes.push(Ring::Circle { centre: [-0.08, -0.05], radius: 0.06 });
    shape
}

#[test]
fn forces_equal_a_fine_sum_of_slices() {
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..20 {
        let shape = random_shape(&mut random);
        let section = Section::new(&shape, &b25(1.55e6));
        let plane =
            Plane { strain: 2e-3 * (random.f64() - 0.7), curvature: 0.01 * (random.f64() - 0.5) };
        let slices = 20_000;
        let mut axial = 0.0;
        let mut moment = 0.0;
        let step = section.height() / f64::from(slices);
        for slice in 0..slices {
            let z = section.profile.bottom + (f64::from(slice) + 0.5) * step;
            let width: f64 = shape.chords(z + section.centroid).iter().map(|[a, b]| b - a).sum();
            let force = section.concrete.whole.at(plane.at(z)).stress * width * step;
            axial += force;
            moment -= force * z;
        }
        let forces = section.forces(plane, Phase::Uncracked, 1.0);
        // The slices are good to about 1e-6 of the squash load, at the round hole's crown.
        let scale = 18.5e6 * section.area();
        assert!((forces.value.axial - axial).abs() < 2e-6 * scale);
        assert!((forces.value.moment - moment).abs() < 2e-6 * scale);
    }
}

#[test]
fn tangents_equal_finite_differences() {
    let mut random = fastrand::Rng::with_seed(3);
    for phase in [Phase::Uncracked, Phase::Cracked, Phase::Printed] {
        let section = Section::new(&random_shape(&mut random), &b25(1.55e6));
        let section =
            Section { deduct_bars: true, ..section.with_bars(2e-3, -0.2, &a500()).unwrap() };
        let at = |strain, boost| section.forces(Plane { strain, curvature: 3e-3 }, phase, boost);
        let here = at(2e-4, 1.5);
        let shifted = at(2e-4 + 1e-10, 1.5);
        let boosted = at(2e-4, 1.5 + 1e-6);
        close(here.by_strain.axial, (shifted.value.axial - here.value.axial) / 1e-10, 1e-5);
        close(here.by_strain.moment, (shifted.value.moment - here.value.moment) / 1e-10, 1e-5);
        close(here.by_boost.moment, (boosted.value.moment - here.value.moment) / 1e-6, 1e-5);
    }
}

#[test]
fn random_sections_give_rising_tables_that_end_on_a_strain_limit() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..400 {
        let tension = if random.bool() { 1.55e6 } else { 0.0 };
        let mut section = Section::new(&random_shape(&mut random), &b25(tension));
        for z in [-0.2, 0.2, 0.3 * (random.f64() - 0.5)] {
            section = section.with_bars(1e-2 * random.f64().powi(3) + 1e-4, z, &a500()).unwrap();
        }
        if random.bool() {
            section.axial_force = 4e4 - 12e6 * section.area() * random.f64().powi(2);
        }
        for bending in Bending::BOTH {
            let table = section.table(bending, 0).unwrap();
            let steps = || table.points().zip(table.points().skip(1));
            assert!(
                steps().all(|(from, to)| from.curvature < to.curvature && from.moment <= to.moment)
            );
            if tension == 0.0 {
                let behaviour = equilibrium::Behaviour::plain(&section, Phase::Cracked);
                let moment_at = |curvature: f64| {
                    behaviour
                        .at(bending.sign() * curvature, &equilibrium::Equilibrium::UNSTRAINED)
                        .unwrap()
                };
                close(
                    section.strain_ratio(moment_at(table.ultimate().curvature).plane).ratio,
                    1.0,
                    1e-6,
                );
                for (from, to) in steps() {
                    let middle =
                        bending.sign() * moment_at((from.curvature + to.curvature) / 2.0).moment;
                    close((from.moment + to.moment) / 2.0, middle, 1e-3);
                }
            }
        }
    }
}

/// Regression values, to 1e-5. Slab 1000 x 200, five 10 mm bars at 30 mm.
#[test]
fn stiffened_slab_keeps_its_points() {
    let slab = Section::new(&Shape::rectangle(1.0, 0.2).unwrap(), &b25(1.55e6));
    let slab = slab.with_bars(392.699e-6, 0.03, &a500()).unwrap();
    let table = slab.table(Bending::Sagging, 0).unwrap();
    let TablePoint { curvature, moment: cracking_moment } = table.cracking.unwrap();
    close(curvature, 0.001311056, 1e-5);
    close(cracking_moment, 18166.39, 1e-5);
    let level_end =
        table.points().rfind(|point| point.moment < cracking_moment * (1.0 + 1e-7)).unwrap();
    close(level_end.curvature, 0.002649253, 1e-5);

    let psi = equilibrium::Psi::ByMoment { cracking_moment };
    let behaviour = equilibrium::Behaviour { section: &slab, phase: Phase::Cracked, psi };
    let curve = slab.curve().unwrap();
    for (curvature, moment) in [(0.005, 22243.75), (0.01, 31011.44)] {
        close(
            behaviour.at(curvature, &equilibrium::Equilibrium::UNSTRAINED).unwrap().moment,
            moment,
            1e-5,
        );
        close(curve.moment(curvature), moment, 5e-4);
    }
}

/// Regression values.
#[test]
fn ultimate_point_of_the_benchmark_section() {
    let section = Section::new(&Shape::rectangle(0.3, 0.6).unwrap(), &b25(0.0))
        .with_bars(PI * 0.025 * 0.025, 0.05, &a500())
        .and_then(|section| section.with_bars(PI / 2.0 * 0.016 * 0.016, 0.55, &a500()))
        .unwrap();
    let table = section.table(Bending::Sagging, 100).unwrap();
    assert!(table.rows().len() >= 100);
    close(table.ultimate().curvature, 0.0206536, 1e-5);
    close(table.ultimate().moment, 472.580e3, 1e-5);
    assert_eq!(table.governs, Governs::Concrete);
}

#[test]
fn faulty_outlines_are_named() {
    let square = |at: f64, side: f64| {
        vec![[at, at], [at + side, at], [at + side, at + side], [at, at + side]]
    };
    let bow_tie = [[0.0, 0.0], [1.0, 1.0], [1.0, 0.0], [0.0, 1.0]];
    let crossing = ShapeError::Crossing { ring: 0, other: 0, near: [0.5, 0.5] };
    assert_eq!(Shape::polygon(&bow_tie, &[]), Err(crossing));
    assert_eq!(
        Shape::polygon(&[[0.0, 0.0], [1.0, 1.0], [2.0, 2.0]], &[]),
        Err(ShapeError::NoArea(0))
    );
    let with = |holes: &[Vec<Point>]| Shape::polygon(&square(0.0, 1.0), holes);
    assert_eq!(with(&[square(2.0, 0.5)]), Err(ShapeError::HoleOutside(1)));
    assert_eq!(with(&[square(0.4, 0.1), square(0.2, 0.6)]), Err(ShapeError::HoleOutside(1)));
    assert!(matches!(
        with(&[square(0.8, 0.5)]),
        Err(ShapeError::Crossing { ring: 1, other: 0, .. })
    ));
    let closed = [square(0.0, 1.0), vec![[0.0, 0.0]]].concat();
    assert_eq!(Shape::polygon(&closed, &[]).unwrap().outline.corners().len(), 4);
}

#[test]
fn a_scaled_plane_at_a_crack_is_the_one_that_a_search_finds() {
    let section = Section::new(&Shape::rectangle(0.3, 0.6).unwrap(), &b25(0.0));
    let section = section.with_bars(2e-3, 0.05, &a500()).unwrap();
    let unit_plane = section.unit_plane_at_crack(Bending::Sagging);
    assert!(unit_plane.is_some());
    // Linear, past the first kink of the concrete, and of the wrong sign for the unit plane.
    for moment in [60e3, 400e3, -1e3] {
        let searched = section.plane_at_crack(moment).unwrap();
        let scaled = section.plane_at_crack_by(unit_plane, moment).unwrap();
        close(scaled.curvature, searched.curvature, 1e-8);
        close(scaled.strain, searched.strain, 1e-8);
    }
    assert_eq!(section.plane_at_crack_by(unit_plane, 600e3), None);
}
