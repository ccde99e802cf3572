//! Expected values: each right-hand side is made from a known solution by dense multiplication.

use super::*;

/// A chain of three-unknown elements. `shift` on the diagonal decides definiteness.
fn check(shift: f64, solve: impl Fn(&Pattern, &Matrix, &mut [f64])) {
    let mut random = fastrand::Rng::with_seed(1);
    for size in [1, 2, 3, 7, 40] {
        let elements: Vec<[Unknown; 3]> = (0..size)
            .map(|i| [Some(i), (i + 2 < size).then_some(i + 2), (i + 1 < size).then_some(i + 1)])
            .collect();
        let pattern = Pattern::new(size, &elements);
        let mut matrix = pattern.zeros();
        let exact: Vec<f64> = (0..size).map(|_| random.f64() - 0.5).collect();
        let mut side = vec![0.0; size];
        for element in &elements {
            let v = [random.f64(), random.f64(), random.f64()];
            let entry = |a: usize, b: usize| if a == b { shift } else { v[a] * v[b] };
            matrix.add(element, entry);
            for (a, b) in (0..3).flat_map(|a| (0..3).map(move |b| (a, b))) {
                if let (Some(row), Some(column)) = (element[a], element[b]) {
                    side[row] += entry(a, b) * exact[column];
                }
            }
        }
        solve(&pattern, &matrix, &mut side);
        for (found, exact) in side.iter().zip(&exact) {
            assert!((found - exact).abs() < 1e-9, "{found} against {exact} at size {size}");
        }
    }
}

#[test]
fn cholesky_solves_definite_systems() {
    check(3.0, |_, matrix, side| Cholesky::new(matrix).unwrap().solve(side));
}

#[test]
fn banded_lu_pivots_past_a_tiny_diagonal() {
    check(1e-30, |pattern, matrix, side| {
        let mut lu = BandedLu::new(pattern);
        lu.factor(matrix).unwrap();
        lu.solve(side);
    });
}

#[test]
fn singular_matrices_are_refused() {
    let element = [Some(0), Some(1)];
    let pattern = Pattern::new(2, [element]);
    let mut matrix = pattern.zeros();
    matrix.add(&element, |_, _| 1.0);
    assert_eq!(BandedLu::new(&pattern).factor(&matrix), Err(Singular));
    assert!(Cholesky::new(&matrix).is_err());
}
