//! A strip with b = h = E = 1 and ν = 0.2.

use super::*;

const MATERIAL: Elastic = Elastic { modulus: 1.0, poisson: 0.2 };

/// Closed form: under a very long wave the strip bends across its width as a beam of rigidity D,
/// with the beam's stiffness and fixed-end loads. What is left out is of the order of (α b)².
#[test]
fn a_long_wave_gives_the_beam_element() {
    let strip = Strip::new(1.0, 1.0, MATERIAL, 1e-6);
    let rigidity = 1.0 / (12.0 * (1.0 - 0.2 * 0.2));
    let beam = [
        [12.0, 6.0, -12.0, 6.0],
        [6.0, 4.0, -6.0, 2.0],
        [-12.0, -6.0, 12.0, -6.0],
        [6.0, 2.0, -6.0, 4.0],
    ];
    let fixed_end_loads = [0.5, 1.0 / 12.0, 0.5, -1.0 / 12.0];
    let bending = [2, 3, 6, 7];
    for (a, row) in bending.into_iter().enumerate() {
        for (b, column) in bending.into_iter().enumerate() {
            assert!((strip.stiffness[row][column] - rigidity * beam[a][b]).abs() < 1e-10);
        }
        assert!((strip.edge_loads([0.0, 1.0])[row] - fixed_end_loads[a]).abs() < 1e-10);
    }
}

/// Closed forms under a long wave: ∫ V dy = b³ / (12 C) of a bar between fixed ends, and
/// ∫ W dy = b⁵ / (720 D) of a clamped beam. Under any wave, a strip gives what its two halves do.
#[test]
fn a_clamped_strip_gives_way_as_a_bar_a_beam_and_its_halves() {
    let [along, normal] = clamped_flexibility(1.0, 1.0, MATERIAL, 1e-3);
    assert!((along * 12.0 * MATERIAL.membrane_rigidity(1.0) - 1.0).abs() < 1e-6);
    assert!((normal * 720.0 * MATERIAL.flexural_rigidity(1.0) - 1.0).abs() < 1e-6);
    for wave in [0.1, 1.0, 3.0, 30.0, 1e4] {
        let half = Strip::new(0.5, 1.0, MATERIAL, wave);
        for (axis, pressure) in [[1.0, 0.0], [0.0, 1.0]].into_iter().enumerate() {
            let middle = half.between([0.0; 4], [0.0; 4], pressure);
            let from_middle = dot(&half.edge_loads(pressure), &joined([0.0; 4], middle));
            let of_half = clamped_flexibility(0.5, 1.0, MATERIAL, wave)[axis] + from_middle;
            let of_whole = clamped_flexibility(1.0, 1.0, MATERIAL, wave)[axis];
            assert!((2.0 * of_half / of_whole - 1.0).abs() < 1e-10, "{wave}, {axis}");
        }
    }
}

/// The entries 11, 12 and 22 of the symmetric and the antisymmetric [`EdgeBlock`].
struct BlockValues {
    symmetric: [f64; 3],
    antisymmetric: [f64; 3],
}

struct StripValues {
    wave: f64,
    membrane: BlockValues,
    bending: BlockValues,
    unit_loads: [f64; 4],
}

const REGRESSION_VALUES: [StripValues; 4] = [
    StripValues {
        wave: 1e-4,
        membrane: BlockValues {
            symmetric: [5.20833332e-9, -2.08333332e-5, 2.08333333],
            antisymmetric: [0.833333334, 4.16666666e-5, 2.08333333e-9],
        },
        bending: BlockValues {
            symmetric: [4.34027778e-18, -1.73611112e-10, 0.173611111],
            antisymmetric: [2.08333334, -1.04166667, 0.520833334],
        },
        unit_loads: [-5.0e-6, 0.5, 0.5, -0.0833333333],
    },
    StripValues {
        wave: 1.0,
        membrane: BlockValues {
            symmetric: [0.432961955, -0.103576167, 2.02742851],
            antisymmetric: [0.943861026, 0.397158959, 0.201563662],
        },
        bending: BlockValues {
            symmetric: [0.0433453387, -0.0243528492, 0.202972974],
            antisymmetric: [2.52000027, -1.09509091, 0.53815177],
        },
        unit_loads: [-0.0468184983, 0.483752789, 0.499338302, -0.0805448223],
    },
    StripValues {
        wave: 10.0,
        membrane: BlockValues {
            symmetric: [5.95415752, 2.37863516, 5.95523889],
            antisymmetric: [5.95060582, 2.3832678, 5.94952529],
        },
        bending: BlockValues {
            symmetric: [173.437867, -10.4009171, 1.73469366],
            antisymmetric: [173.784672, -10.4324449, 1.73753116],
        },
        unit_loads: [-0.0428015727, 0.142788607, 0.199800422, -0.0099818565],
    },
    StripValues {
        wave: 2000.0,
        membrane: BlockValues {
            symmetric: [1190.47619, 476.190476, 1190.47619],
            antisymmetric: [1190.47619, 476.190476, 1190.47619],
        },
        bending: BlockValues {
            symmetric: [1.38888889e9, -416666.667, 347.222222],
            antisymmetric: [1.38888889e9, -416666.667, 347.222222],
        },
        unit_loads: [-2.14285714e-4, 7.14285714e-4, 1.0e-3, -2.5e-7],
    },
];

/// `rounding` is a difference that is allowed besides.
#[track_caller]
fn assert_nine_digits(found: f64, expected: f64, rounding: f64) {
    assert!(
        (found - expected).abs() <= 1e-8 * expected.abs() + rounding,
        "{found} against {expected}"
    );
}

/// Checks the blocks on the unknowns `first` and `first + 1`. They are recovered from their sum
/// and difference, and so carry the rounding of the larger.
#[track_caller]
fn check_blocks(strip: &Strip, first: usize, expected: &BlockValues) {
    for [a, b] in [[0, 0], [0, 1], [1, 1]] {
        let row = &strip.stiffness[4 + first + a];
        let near = row[4 + first + b];
        let far = if b == 0 { row[first + b] } else { -row[first + b] };
        assert_nine_digits(near + far, expected.symmetric[a + b], 1e-15 * near.abs());
        assert_nine_digits(near - far, expected.antisymmetric[a + b], 1e-15 * near.abs());
    }
}

/// Regression values, to nine digits.
#[test]
fn blocks_and_loads() {
    for expected in REGRESSION_VALUES {
        let strip = Strip::new(1.0, 1.0, MATERIAL, expected.wave);
        check_blocks(&strip, 0, &expected.membrane);
        check_blocks(&strip, 2, &expected.bending);
        for (found, expected) in strip.unit_loads.into_iter().zip(expected.unit_loads) {
            assert_nine_digits(found, expected, 0.0);
        }
    }
}
