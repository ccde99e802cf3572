//! Expected values: each right-hand side is made from a known solution by dense multiplication,
//! and the operator's products are small enough to work by hand.

use super::*;

/// A chain of three-unknown elements. `shift` on the diagonal decides definiteness.
fn solves_a_chain(shift: f64, solve: impl Fn(&Pattern, &Matrix, &mut [f64])) {
    let mut random = fastrand::Rng::with_seed(1);
    for size in [1, 2, 3, 7, 40, 60] {
        let elements: Vec<[Unknown; 3]> = (0..size)
            .map(|i| [Some(i), (i + 2 < size).then_some(i + 2), (i + 1 < size).then_some(i + 1)])
            .collect();
        let pattern = Pattern::new(size, &elements);
        let mut matrix = pattern.zeros();
        let exact: Vec<f64> = (0..size).map(|_| random.f64() - 0.5).collect();
        let mut right_side = vec![0.0; size];
        for element in &elements {
            let coupling = [random.f64(), random.f64(), random.f64()];
            let entry = |a: usize, b: usize| if a == b { shift } else { coupling[a] * coupling[b] };
            matrix.add(element, entry);
            for a in 0..3 {
                for b in 0..3 {
                    if let (Some(row), Some(column)) = (element[a], element[b]) {
                        right_side[row] += entry(a, b) * exact[column];
                    }
                }
            }
        }
        solve(&pattern, &matrix, &mut right_side);
        for (found, exact) in right_side.iter().zip(&exact) {
            assert!((found - exact).abs() < 1e-9, "{found} against {exact} at size {size}");
        }
    }
}

#[test]
fn cholesky_solves_definite_systems() {
    solves_a_chain(3.0, |_, matrix, right_side| Cholesky::new(matrix).unwrap().solve(right_side));
}

#[test]
fn cholesky_solves_right_sides_held_by_rows() {
    solves_a_chain(3.0, |_, matrix, right_side| {
        let mut rows: Vec<Vec<f64>> =
            right_side.iter().map(|&value| vec![value, 2.0 * value]).collect();
        Cholesky::new(matrix).unwrap().solve_rows(&mut rows);
        right_side.iter_mut().zip(rows).for_each(|(value, row)| *value = row[1] - row[0]);
    });
}

#[test]
fn a_skyline_solves_definite_systems_alone_and_side_by_side() {
    solves_a_chain(3.0, |_, matrix, right_side| Skyline::new(matrix).unwrap().solve(right_side));
    for lane in 0..SIDE_BY_SIDE {
        solves_a_chain(3.0, |_, matrix, right_side| {
            let mut all = vec![[1.0; SIDE_BY_SIDE]; right_side.len()];
            all.iter_mut().zip(&*right_side).for_each(|(lanes, &value)| lanes[lane] = value);
            Skyline::new(matrix).unwrap().solve_side_by_side(&mut all);
            right_side.iter_mut().zip(all).for_each(|(value, lanes)| *value = lanes[lane]);
        });
    }
}

#[test]
fn banded_lu_pivots_past_a_tiny_diagonal() {
    solves_a_chain(1e-30, |pattern, matrix, right_side| {
        let mut lu = BandedLu::new(pattern);
        lu.factor(matrix).unwrap();
        lu.solve(right_side);
    });
}

#[test]
fn singular_matrices_are_refused() {
    let element = [Some(0), Some(1)];
    let pattern = Pattern::new(2, [element]);
    let mut matrix = pattern.zeros();
    matrix.add(&element, |_, _| 1.0);
    assert_eq!(BandedLu::new(&pattern).factor(&matrix), Err(Singular));
    assert!(Cholesky::new(&matrix).is_err() && Skyline::new(&matrix).is_err());
}

/// The elements have prescribed unknowns, and some name one unknown twice.
#[test]
fn the_three_ways_of_adding_elements_agree() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut unknown = || Some(random.usize(..36)).filter(|&index| index < 30);
    let elements: Vec<[Unknown; 8]> = (0..40).map(|_| std::array::from_fn(|_| unknown())).collect();
    let entry = |a: usize, b: usize| ((a + 1) * (b + 1)) as f64;
    let pattern = Pattern::new(30, &elements);
    let mut searched = pattern.zeros();
    let mut slotted = pattern.zeros();
    let mut parallel = pattern.zeros();
    for element in &elements {
        searched.add(element, entry);
        slotted.add_at(&pattern.slots(element), entry);
    }
    parallel.add_in_parallel(elements.len(), |index| (elements[index].as_slice(), entry));
    assert_eq!(slotted.values, searched.values);
    assert_eq!(parallel.values, searched.values);
}

/// The rows are (2, 0, -1, 0), (0, 0, 0, 0) and (0, 3, 5, 0), given out of order and with the 5 in
/// two parts.
fn operator() -> Operator {
    let entries = [
        Triplet { row: 2, column: 2, value: 1.0 },
        Triplet { row: 0, column: 2, value: -1.0 },
        Triplet { row: 2, column: 1, value: 3.0 },
        Triplet { row: 1, column: 3, value: 0.0 },
        Triplet { row: 0, column: 0, value: 2.0 },
        Triplet { row: 2, column: 2, value: 4.0 },
    ];
    Operator::new(3, 4, entries)
}

#[test]
fn an_operator_adds_its_product() {
    let mut target = [100.0; 3];
    operator().add_product(&[1.0, 2.0, 3.0, 4.0], &mut target);
    assert_eq!(target, [99.0, 100.0, 121.0]);
}

#[test]
fn an_operator_adds_its_transposed_product() {
    let mut target = [100.0; 4];
    operator().add_transposed_product(&[1.0, 2.0, 3.0], &mut target);
    assert_eq!(target, [102.0, 109.0, 114.0, 100.0]);
}

#[test]
fn an_operator_weights_its_rows() {
    let weights = [10.0, 7.0, -1.0];
    let vectors = [[1.0, 2.0, 3.0, 4.0], [1.0, 1.0, 0.0, 0.0]];
    let mut products = [[1.0; 2]; 3];
    operator().add_weighted_products(&weights, vectors.as_flattened(), products.as_flattened_mut());
    assert_eq!(products, [[-9.0, 21.0], [1.0, 1.0], [-20.0, -2.0]]);

    let mut columns = [[1.0; 4]; 3];
    operator().add_weighted_transpose(&weights, columns.as_flattened_mut());
    assert_eq!(columns, [[21.0, 1.0, -9.0, 1.0], [1.0; 4], [1.0, -2.0, -4.0, 1.0]]);
}

/// 1e16 + 1 rounds to 1e16, so only the order of the rows, or of the columns, gives zero.
#[test]
fn an_operator_sums_in_the_order_of_its_rows_and_columns() {
    let terms = [1e16, 1.0, -1e16];
    let shuffled = [2, 0, 1];
    let mut sum = [0.0];
    let one_row = shuffled.map(|column| Triplet { row: 0, column, value: 1.0 });
    Operator::new(1, 3, one_row).add_product(&terms, &mut sum);
    assert_eq!(sum, [0.0]);
    let one_column = shuffled.map(|row| Triplet { row, column: 0, value: 1.0 });
    Operator::new(3, 1, one_column).add_transposed_product(&terms, &mut sum);
    assert_eq!(sum, [0.0]);
}

#[test]
fn an_operator_without_rows_adds_nothing() {
    let mut target = [1.0, 2.0];
    Operator::new(0, 2, []).add_transposed_product(&[], &mut target);
    assert_eq!(target, [1.0, 2.0]);
}
