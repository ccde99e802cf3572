//! Roots of functions of one variable, always inside a bracket.

use crate::basics::Bounds;

const MOST_STEPS: usize = 200;

/// A function's value and slope at a point, and whatever else was found there.
pub(super) struct NewtonSample<T> {
    pub value: f64,
    pub slope: f64,
    pub found: T,
}

/// The last point of Newton's method.
pub(super) struct NewtonRoot<T> {
    pub x: f64,
    /// The step that remains from `x` to the root: at most the tolerance.
    pub step: f64,
    pub found: T,
}

/// The root of a rising function within a bracket, by Newton's method with bisection
/// wherever a step would leave the bracket or fails to shrink.
#[inline]
pub(super) fn newton<T>(
    bracket: Bounds,
    guess: f64,
    tolerance: f64,
    mut evaluate: impl FnMut(f64) -> Option<NewtonSample<T>>,
) -> Option<NewtonRoot<T>> {
    let Bounds { least: mut low, greatest: mut high } = bracket;
    let mut x = guess.clamp(low, high);
    let mut last_step = f64::INFINITY;
    for count in 0..MOST_STEPS {
        let NewtonSample { value, slope, found } = evaluate(x)?;
        let step = if value == 0.0 { 0.0 } else { -value / slope };
        if step.abs() <= tolerance {
            return Some(NewtonRoot { x, step, found });
        }
        if value < 0.0 {
            low = x;
        } else {
            high = x;
        }
        if high - low <= 1e-3 * tolerance {
            return (low > bracket.least && high < bracket.greatest).then_some(NewtonRoot {
                x,
                step: 0.0,
                found,
            });
        }
        // Steps can shrink for ever towards a cycle, so a long search asks for more.
        let longest = if count > 20 { 0.5 * last_step } else { last_step };
        let usable = low < x + step && x + step < high && step.abs() < longest;
        let next = if usable { x + step } else { (low + high) / 2.0 };
        last_step = (next - x).abs();
        x = next;
    }
    None
}

/// A point of a search: its position, the function's value and whatever else was found there.
#[derive(Clone, Copy)]
pub(crate) struct Probe<T> {
    pub x: f64,
    pub value: f64,
    pub found: T,
}

/// The root between a point where the function is negative and one where it is not, by false
/// position with the Anderson-Björck correction (BIT 13, 1973). The function is dimensionless
/// and the search ends when it is within 1e-9 of zero. `evaluate` also gets the latest findings,
/// to start from.
pub(crate) fn false_position<T: Copy>(
    below: Probe<T>,
    above: Probe<T>,
    mut evaluate: impl FnMut(f64, &T) -> Option<Probe<T>>,
) -> Option<T> {
    let mut kept = below;
    let mut latest = above;
    for count in 0..MOST_STEPS {
        if latest.value.abs() <= 1e-9 || (latest.x - kept.x).abs() <= 1e-13 * latest.x.abs() {
            return Some(latest.found);
        }
        // A level stretch can stall false position, so a long search bisects every other step.
        let share = if count > 8 && count % 2 == 1 {
            0.5
        } else {
            latest.value / (latest.value - kept.value)
        };
        let x = latest.x + share * (kept.x - latest.x);
        let next = evaluate(x, &latest.found)?;
        if (next.value < 0.0) == (latest.value < 0.0) {
            let damping = 1.0 - next.value / latest.value;
            kept.value *= if damping > 0.0 { damping } else { 0.5 };
        } else {
            kept = latest;
        }
        latest = next;
    }
    None
}

/// The first root found by walking away from a point where the function is negative, in steps
/// that start at `step` and double.
pub(crate) fn walk<T: Copy>(
    mut below: Probe<T>,
    mut step: f64,
    mut evaluate: impl FnMut(f64, &T) -> Option<Probe<T>>,
) -> Option<T> {
    for _ in 0..40 {
        let x = below.x + step;
        let Some(next) = evaluate(x, &below.found) else {
            // A falling diagram can leave no equilibrium this far out.
            step /= 4.0;
            continue;
        };
        if next.value >= 0.0 {
            return false_position(below, next, evaluate);
        }
        below = next;
        step *= 2.0;
    }
    None
}
