//! Sections with curved diagrams, several concretes, two-axis bending and shear. Expected values
//! are regression values unless a test says otherwise.

use super::biaxial::{Bar, Biaxial, BiaxialForces, BiaxialPlane, ConcreteArea};
use super::equilibrium::Behaviour;
use super::forces::{Phase, Plane};
use super::tests::{a500, random_shape};
use super::*;
use crate::basics::close;
use crate::material::{Curved, DiagramSide, Law};
use crate::sp63;

/// Anisimova's concrete (2017), which follows Karpenko's curve in tension too, or is linear.
fn symmetric(modulus: f64, linear: bool) -> Concrete {
    let curve = Curved {
        law: Law::Karpenko { peak_ratio: 30e6 / (modulus * 0.002) },
        strength: 30e6,
        peak: 0.002,
        end: 0.0035,
    };
    let side = if linear {
        DiagramSide::through(vec![[0.0035, 0.0035 * modulus]], 0.0035)
    } else {
        DiagramSide::along(curve)
    };
    Concrete::new(modulus, &side, &side, 0.002).unwrap()
}

#[test]
fn anisimovas_section() {
    // Factors on the modulus at the sides and in the middle, for ten rows from the top.
    let map = |upper: [[f64; 2]; 4]| [&upper[..], &[[1.0; 2]; 4], &[[0.9, 1.0], [0.9; 2]]].concat();
    let uniform = vec![[1.0; 2]; 10];
    let described = map([[0.8; 2], [0.8, 0.9], [0.9, 1.0], [1.0; 2]]);
    let summed = map([[0.8; 2], [0.8, 0.9], [0.8, 0.9], [0.9, 1.0]]);
    // Her strips are points at mid-height: here, very thin and wide rectangles.
    let strips = 1e-5;
    let exact = 0.02;
    for (factors, depth, linear, phase, [bottom_strain, curvature]) in [
        (&uniform, strips, true, Phase::Uncracked, [3.772686, 3.921039]),
        (&uniform, strips, false, Phase::Uncracked, [4.000301, 4.172431]),
        (&uniform, exact, false, Phase::Uncracked, [3.963570, 4.133981]),
        (&uniform, exact, false, Phase::Cracked, [20.32052, 14.06064]),
        (&summed, strips, true, Phase::Uncracked, [4.120138, 4.401439]),
        (&summed, strips, false, Phase::Uncracked, [4.305714, 4.595586]),
        (&summed, exact, false, Phase::Uncracked, [4.264556, 4.551540]),
        (&described, strips, false, Phase::Uncracked, [4.289203, 4.548798]),
        (&described, exact, false, Phase::Uncracked, [4.248170, 4.505196]),
    ] {
        let mut section =
            Section::new(&Shape::rectangle(0.12, 0.2).unwrap(), &symmetric(30e9, linear))
                .with_bars(2.261947e-4, 0.036, &a500())
                .unwrap();
        for (row, factors) in factors.iter().enumerate() {
            for (width, factor) in [0.04, 0.08].into_iter().zip(factors) {
                let outline = Ring::stack(
                    0.19 - 0.02 * row as f64 - depth / 2.0,
                    &[[width * 0.02 / depth, depth]],
                );
                section.add_region(
                    &Shape { outline, holes: Vec::new() },
                    symmetric(30e9 * factor, linear),
                );
            }
        }
        let plane = Behaviour::plain(&section, phase).under(10e3).unwrap().plane;
        close(plane.at(-0.1), bottom_strain * 1e-4, 1e-5);
        close(plane.curvature, curvature * 1e-3, 1e-5);
    }
}

fn two_axis(shape: &Shape, concrete: Concrete, bars: &[(Point, f64)], steel: &Steel) -> Biaxial {
    let bars =
        bars.iter().map(|&(position, area)| Bar { position, area, steel: steel.clone() }).collect();
    Biaxial {
        areas: vec![ConcreteArea::new(shape, [0.0; 2], concrete)],
        bars,
        displaced: None,
        cracked: true,
    }
}

/// The forces are regression values; solving for them must return the plane.
#[test]
fn a_box_bent_about_two_axes() {
    let shape = Shape {
        outline: Ring::stack(-0.4, &[[1.2, 0.8]]),
        holes: vec![Ring::stack(-0.25, &[[0.8, 0.5]])],
    };
    let bars =
        [([-0.5, -0.33], 2e-3), ([0.5, -0.33], 2e-3), ([-0.5, 0.33], 1e-3), ([0.5, 0.33], 1e-3)];
    let section = two_axis(
        &shape,
        sp63::concrete(22e6, 0.0, 36e9).unwrap(),
        &bars,
        &Steel::elastic_plastic(435e6, 200e9, 0.025).unwrap(),
    );
    for (plane, forces) in [
        ([5e-4, 4e-3, 1e-3], [-2.193091e6, 1.539419e6, 0.7480366e6]),
        ([5e-4, 4e-3, 0.0], [-2.091034e6, 1.592023e6, 0.0]),
    ] {
        let resultants = section.forces(plane.into());
        let found = resultants.vector();
        let back = section.solve(resultants, BiaxialPlane::default()).unwrap().unwrap().vector();
        assert!(
            (0..3).all(|i| (found[i] - forces[i]).abs() < 1.0 && (back[i] - plane[i]).abs() < 1e-9),
            "{found:?} {back:?}"
        );
    }
}

#[test]
fn random_states_balance_and_turn_with_their_section() {
    let mut random = fastrand::Rng::with_seed(6);
    for case in 0..40 {
        let mut shape = random_shape(&mut random);
        shape.holes.truncate(1);
        let concrete = if case % 2 == 0 {
            symmetric(30e9, false)
        } else {
            sp63::concrete(18.5e6, 0.0, 30e9).unwrap()
        };
        let bars = [[-0.2, -0.1], [0.2, -0.1], [0.0, 0.2]]
            .map(|position| (position, 1e-3 + 3e-3 * random.f64()));
        let section = two_axis(&shape, concrete.clone(), &bars, &a500());
        let direction = BiaxialForces {
            axial: 3e6 * (random.f64() - 0.8),
            moment: 1e6 * (random.f64() - 0.5),
            lateral_moment: 1e6 * (random.f64() - 0.5),
        };
        let factor = section.capacity_factor(direction);
        let solve = |actions| section.solve(actions, BiaxialPlane::default()).unwrap();
        assert!(solve(direction.scaled(1.001 * factor)).is_none());
        let actions = direction.scaled(0.9 * factor);
        let plane = solve(actions).unwrap();

        // Turned so that its neutral axis is level, the one-axis integration must return the actions.
        let size = plane.steepest_curvature();
        let turn = |[y, z]: Point| {
            [
                (y * plane.curvature - z * plane.lateral_curvature) / size,
                (y * plane.lateral_curvature + z * plane.curvature) / size,
            ]
        };
        let turned = |ring: &Ring| Ring::Polygon(ring.corners().into_iter().map(turn).collect());
        let shape = Shape {
            outline: turned(&shape.outline),
            holes: shape.holes.iter().map(turned).collect(),
        };
        let level = bars.iter().fold(Section::new(&shape, &concrete), |section, (at, area)| {
            section.with_bars(*area, turn(*at)[1], &a500()).unwrap()
        });
        let forces = level
            .forces(
                Plane { strain: plane.strain - size * level.centroid, curvature: size },
                Phase::Cracked,
                1.0,
            )
            .value;
        let [lateral_moment, moment] = turn([actions.lateral_moment, actions.moment]);
        assert!(
            (forces.axial - actions.axial).abs() < 1.0
                && (forces.moment - forces.axial * level.centroid - moment).abs() < 1.0,
            "case {case}"
        );
        let other = two_axis(&shape, concrete, &bars.map(|(at, area)| (turn(at), area)), &a500());
        close(
            other.capacity_factor(BiaxialForces { moment, lateral_moment, ..actions }),
            1.0 / 0.9,
            1e-4,
        );
    }
}

/// The peak of 1.5 Q/A and the sums are closed forms; the rest are regression values.
#[test]
fn shear_stresses() {
    let plain = Section::new(
        &Shape::rectangle(0.2, 0.45).unwrap(),
        &sp63::concrete(29e6, 2.7e6, 36e9).unwrap(),
    );
    close(plain.sheared(1e3, true).unwrap().peak().unwrap().unit_stress, 1.5 / 0.09, 1e-9);
    let section = plain.with_bars(1.231504e-3, 0.067, &a500()).unwrap();
    close(section.first_tension_moment(Bending::Sagging).unwrap(), 25.46109e3, 1e-5);
    close(section.cracking_point(Bending::Sagging).unwrap().moment, 33.68669e3, 1e-5);
    close(
        section.sheared(28e3, false).unwrap().shear_stresses().unwrap().at(-0.025) * 125e3,
        2.118925e6,
        1e-5,
    );
    for with_bond in [false, true] {
        let state = section.sheared(100e3, with_bond).unwrap();
        let stresses = state.shear_stresses().unwrap();
        close(
            (0..4500)
                .map(|slice| 0.2 * 1e-4 * stresses.at(-0.225 + 1e-4 * (f64::from(slice) + 0.5)))
                .sum(),
            1.0,
            1e-4,
        );
    }
    // Vertical equilibrium of what lies above a quarter of the depth.
    let bearing =
        |distance: f64, z: f64| section.bearing_stress(distance, z, 0.1, Bending::Sagging);
    close(
        (-20_000..20_000).map(|step| 0.2 * 1e-3 * bearing(1e-3 * f64::from(step), 0.1125)).sum(),
        -0.84375,
        1e-4,
    );
    assert!(bearing(0.1, -0.225 + 1e-12).abs() < 1e-6);
}
