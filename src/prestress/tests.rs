//! Friction and single steps, against publications and closed forms. The published values were read
//! from the tests of XC and of concreteproperties, not from the originals.

use super::*;
use crate::basics::{Position, close};
use crate::material::Steel;
use crate::section::{Layer, Plane, Ring, Section, Shape};
use crate::sp63;

const STRAND_MODULUS: f64 = 195e9;

fn stress_at(pulled: &PulledTendon, x: f64) -> f64 {
    let losses = pulled.losses(Position::right_of(x));
    pulled.jack.stress - losses.friction - losses.draw_in
}

fn points(given: &[[f64; 2]]) -> Vec<TendonPoint> {
    given.iter().map(|&[x, height]| TendonPoint { x, height }).collect()
}

/// Example 4.3 of the course SAB 4323 of Universiti Teknologi Malaysia, which linearises friction.
#[test]
fn friction_and_draw_in_meet_a_published_example() {
    let path = TendonPath::parabolic(&points(&[[0.0, 0.6], [10.0, 0.042], [20.0, 0.6]]));
    let jack = Jack {
        ends: JackedEnds::Left,
        stress: 1239e6,
        friction: 0.25,
        wobble: 0.0068,
        draw_in: 5e-3,
    };
    let pulled = PulledTendon::new(&path, jack, STRAND_MODULUS);
    for [x, printed, regression_value] in
        [[0.0, 3111.9, 3116.2], [10.0, 3270.1, 3270.8], [20.0, 3214.8, 3228.6]]
    {
        let force = 2850e-6 * stress_at(&pulled, x) / 1e3;
        close(force, printed, 5e-3);
        close(force, regression_value, 5e-5);
    }
    close(pulled.draw_in_length(), 13.5, 5e-3);
}

#[test]
fn a_kink_costs_its_angle_and_without_friction_the_draw_in_is_shared() {
    let path = TendonPath::straight(&points(&[[0.0, 1.0], [5.0, 0.5], [10.0, 1.0]]));
    let jack =
        Jack { ends: JackedEnds::Left, stress: 1e9, friction: 0.2, wobble: 0.0, draw_in: 0.0 };
    let pulled = PulledTendon::new(&path, jack, STRAND_MODULUS);
    close(stress_at(&pulled, 4.9), 1e9, 1e-12);
    close(stress_at(&pulled, 5.1), 1e9 * (-0.4 * 0.1_f64.atan()).exp(), 1e-12);
    let smooth = Jack { ends: JackedEnds::Both, friction: 0.0, draw_in: 6e-3, ..jack };
    let pulled = PulledTendon::new(&path, smooth, STRAND_MODULUS);
    for x in [0.0, 3.0, 9.0] {
        close(stress_at(&pulled, x), 1e9 - STRAND_MODULUS * 12e-3 / 10.0, 1e-9);
    }
}

#[test]
fn the_wedges_give_back_their_draw_in_and_a_mirrored_tendon_has_mirrored_stresses() {
    const STEPS: usize = 4000;
    for seed in 0..40 {
        let mut random = fastrand::Rng::with_seed(seed);
        let length = 5.0 + 60.0 * random.f64();
        let given: Vec<[f64; 2]> =
            (0..5).map(|index| [length * f64::from(index) / 4.0, random.f64()]).collect();
        let mirrored: Vec<[f64; 2]> = given.iter().rev().map(|&[x, z]| [length - x, z]).collect();
        let through = if random.bool() { TendonPath::straight } else { TendonPath::parabolic };
        let is_twice_jacked = random.bool();
        let jack = Jack {
            ends: if is_twice_jacked { JackedEnds::Both } else { JackedEnds::Left },
            stress: 1400e6,
            friction: 0.3 * random.f64(),
            wobble: 0.01 * random.f64(),
            draw_in: 2e-3 + 8e-3 * random.f64(),
        };
        let pulled = PulledTendon::new(&through(&points(&given)), jack, STRAND_MODULUS);
        let ends = if is_twice_jacked { JackedEnds::Both } else { JackedEnds::Right };
        let other =
            PulledTendon::new(&through(&points(&mirrored)), Jack { ends, ..jack }, STRAND_MODULUS);
        let mut shortening = 0.0;
        for step in 0..STEPS {
            let x = length * (step as f64 + 0.5) / STEPS as f64;
            close(stress_at(&other, length - x), stress_at(&pulled, x), 1e-7);
            shortening += (jack.stress - stress_at(&pulled, x)) / STRAND_MODULUS;
        }
        let kept = length * (jack.stress / STRAND_MODULUS - shortening / STEPS as f64);
        let draw_in = if is_twice_jacked { 2.0 } else { 1.0 } * jack.draw_in;
        close(pulled.elongation() - kept, draw_in, 2e-3);
    }
}

fn block(base: f64, width: f64, height: f64) -> Shape {
    Shape { outline: Ring::stack(base, &[[width, height]]), holes: Vec::new() }
}

fn plain(shape: &Shape, modulus: f64) -> Section {
    Section::new(shape, &sp63::concrete(18.5e6, 1.5e6, modulus).unwrap())
}

/// SOFiSTiK's verification example DCE-EN17.
#[test]
fn the_stresses_at_transfer_are_those_of_the_net_section() {
    let section = plain(&block(0.0, 1.0, 1.0), 34e9);
    let tendon = SteelState { z: -0.3901, area: 1.0, modulus: STRAND_MODULUS, stress: 3653e3 };
    let mut state = SliceState::new(&section, [tendon].into_iter());
    state.deduct_ducts(-0.396, 0.097, 1);
    let change = SliceChange {
        precast: ConcreteChange { modulus: 34e9, free: Plane::default() },
        topping: ConcreteChange::default(),
        steel: vec![SteelChange { is_bonded: false, loss: 0.0 }],
    };
    let net = state.elastic(&change);
    close(net.stress(-0.5, 0.0), -12.47e6, 4e-4);
    close(net.stress(-0.5, 1250e3), -4.82e6, 1e-3);
}

/// The closed form: the force that would hold the topping at its length is released on the whole.
#[test]
fn a_shrinking_topping_stretches_the_soffit() {
    let precast = block(0.0, 0.1, 0.2);
    let alone = plain(&precast, 28e9);
    let section = alone.with_topping(&precast, &block(0.2, 0.4, 0.04), &alone.concrete);
    let mut state = SliceState::new(&section, std::iter::empty());
    let change = SliceChange {
        precast: ConcreteChange { modulus: 28e9, free: Plane::default() },
        topping: ConcreteChange { modulus: 28e9, free: Plane { strain: -1e-4, curvature: 0.0 } },
        steel: Vec::new(),
    };
    state.advance(&change, 0.0);
    let level = |height: f64| height - section.centroid;
    close(state.precast.stress.at(level(0.0)), 1.0826e6, 1e-4);
    close(state.precast.stress.at(level(0.2)), -1.9527e6, 1e-4);
    close(state.topping.stress.at(level(0.2)), 0.8473e6, 1e-4);
    close(state.topping.stress.at(level(0.24)), 0.2403e6, 3e-4);
}

/// Gilbert, Mickleborough and Ranzi, Design of Prestressed Concrete (2016), example 5.7.
#[test]
fn a_cracked_section_meets_a_published_example() {
    let steel = Steel::elastic_plastic(1800e6, 200e9, 0.03).unwrap();
    let mut section = plain(&block(0.0, 0.2, 0.75), 30e9).linear();
    let layer = |height: f64, area: f64, prestrain: f64| Layer {
        z: height - 0.375,
        area,
        steel: steel.clone(),
        prestrain,
    };
    // The bars at the top displace their concrete.
    section.layers =
        vec![layer(0.7, 0.85 * 500e-6, 0.0), layer(0.05, 1000e-6, 0.0), layer(0.175, 750e-6, 6e-3)];
    let plane = section.plane_at_crack(400e3).unwrap();
    close(-plane.at(0.375) / plane.curvature, 0.5081, 3e-3);
    close(30e9 * plane.at(0.375), -18.0e6, 3e-3);
    close(200e9 * plane.at(-0.325), 45.6e6, 2e-3);
    close(200e9 * (6e-3 + plane.at(-0.2)), 1216.0e6, 2e-4);
}
