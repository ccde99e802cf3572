//! The load factor at which a utilisation reaches 1.

use super::error::DeckError;
use super::load::AppliedLoads;
use super::newton::DeckSolver;
use super::plan::Rib;
use super::state::DeckState;

/// The relative width of the last bracket.
const TOLERANCE: f64 = 2e-4;
/// A factor is known no more closely than this share, so other loads are tried that much short of it.
pub(crate) const SHORT_OF: f64 = 1.5 * TOLERANCE;
const MOST_TRIALS: usize = 120;
/// A factor this many times the first guess is never reached.
const NEVER: f64 = 1e6;

/// A factor, with the utilisation and whatever else was found under it.
#[derive(Debug, Clone)]
pub(crate) struct Tried<T> {
    pub factor: f64,
    pub utilisation: f64,
    pub found: T,
}

/// Two close factors, on either side of a utilisation of 1.
#[derive(Debug, Clone)]
pub(crate) struct Threshold<T> {
    pub within: Tried<T>,
    pub beyond: Tried<T>,
}

impl<T> Threshold<T> {
    /// Searches from a `guess`. `attempt` also gets the last trial within the limit, to start from.
    /// `None` if the utilisation never reaches 1.
    ///
    /// A moment hardly grows near its limit, and a utilisation may jump, so the search ends only on a
    /// narrow bracket. It closes that by the Illinois form of false position.
    pub(crate) fn find(
        guess: f64,
        mut attempt: impl FnMut(f64, Option<&T>) -> Result<Tried<T>, DeckError>,
    ) -> Result<Option<Self>, DeckError> {
        let mut within: Option<Tried<T>> = None;
        let mut beyond: Option<Tried<T>> = None;
        let mut factor = guess;
        // The trials in a row that have fallen within the limit or, if negative, beyond it.
        let mut streak: i32 = 0;
        for _ in 0..MOST_TRIALS {
            let tried = attempt(factor, within.as_ref().map(|tried| &tried.found))?;
            let in_proportion = 1.0 / tried.utilisation;
            if tried.utilisation <= 1.0 {
                streak = streak.max(0) + 1;
                within = Some(tried);
            } else {
                streak = streak.min(0) - 1;
                beyond = Some(tried);
            }
            let haste = 2_f64.powi(streak.abs() - 1);
            factor = match (&within, &beyond) {
                (Some(low), Some(high)) if high.factor - low.factor <= TOLERANCE * high.factor => {
                    return Ok(within.zip(beyond).map(|(within, beyond)| Self { within, beyond }));
                }
                (Some(low), Some(high)) => {
                    let short = (1.0 - low.utilisation) / if streak < 0 { haste } else { 1.0 };
                    let over =
                        (high.utilisation - 1.0).min(1e3) / if streak > 0 { haste } else { 1.0 };
                    let width = high.factor - low.factor;
                    let margin =
                        (0.45 * TOLERANCE * high.factor / width).max(0.01 * haste).min(0.5);
                    low.factor + width * (short / (short + over)).clamp(margin, 1.0 - margin)
                }
                (Some(_), None) if factor > NEVER * guess => return Ok(None),
                (Some(_), None) => factor * (in_proportion * (1.0 + 0.02 * haste)).min(8.0),
                _ => factor * (in_proportion / (1.0 + 0.02 * haste)).max(0.125),
            };
        }
        Err(DeckError::NoConvergence)
    }
}

impl DeckSolver<'_> {
    /// A rib that is past the end of its curve under no load, because the others restrain the
    /// curvature that shrinkage or an axial force gives it. Such a deck has no [`Self::limit`].
    pub(crate) fn spent_at_rest(&mut self) -> Result<Option<Rib>, DeckError> {
        let state = self.solve(AppliedLoads::new(self.grillage, []))?;
        let is_spent = state.greatest_usage(self.grillage, self.laws) > 1.0;
        Ok(is_spent.then(|| state.most_used(self.grillage, self.laws)))
    }

    /// The last state under a multiple of some loads in which no cell has passed the end of its curve.
    pub(crate) fn limit(
        &mut self,
        loads: &AppliedLoads,
        guess: f64,
    ) -> Result<Option<Tried<DeckState>>, DeckError> {
        let threshold = Threshold::find(guess, |factor, within| {
            if let Some(state) = within {
                self.start_from(state);
            }
            let state = self.solve(loads.scaled(factor))?;
            let utilisation = state.greatest_usage(self.grillage, self.laws);
            Ok(Tried { factor, utilisation, found: state })
        })?;
        Ok(threshold.map(|threshold| threshold.within))
    }
}
