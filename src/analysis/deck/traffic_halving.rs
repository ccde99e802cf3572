//! How much the grid matters to the shear of a traffic.
//!
//! Vehicles stand on grid lines, and a wheel between two members can be worst between two lines. The
//! same placing on a finer grid does not show that, so the traffic is placed anew.

use super::fleets::{AS_GIVEN, Carriageway};
use super::span_traffic::SpanPeak;
use super::spans::{CellEnd, RibEffect};
use super::structure::Deck;
use crate::analysis::AnalysisError;
use crate::basics::Extent;

/// Cells up to this share of the spacing are not halved. The error grows with the square of the
/// share, and in the worst deck found it is 6.5 % at 0.75, 1.6 % at 0.38 and none at 0.19.
const FINE_ENOUGH: f64 = 0.25;
/// A peak below this share of the deck's largest is not looked at.
const LEAST_PEAK: f64 = 0.5;

/// The most that any of the `peaks` of each member grows when the cells are halved, as a share.
pub(super) fn shear_growth(
    deck: Deck,
    traffic: usize,
    peaks: &[&[SpanPeak]],
) -> Result<f64, AnalysisError> {
    let plan = &deck.model.plan;
    let longest_span = plan.spans().map(Extent::length).fold(0.0, f64::max);
    if longest_span / deck.model.cells_per_span as f64 <= FINE_ENOUGH * plan.spacing {
        return Ok(0.0);
    }
    let halved = deck.refined(2)?;
    let finer = Deck { structure: &halved, ..deck };
    let carriageway = Carriageway::new(finer, traffic, AS_GIVEN);
    let size = |peak: &SpanPeak| peak.placed.effect().abs();
    let largest = peaks.iter().copied().flatten().map(size).fold(0.0, f64::max);
    let mut growth: f64 = 0.0;
    for (mesh, peaks) in finer.grillage().members().iter().zip(peaks) {
        let high = || peaks.iter().filter(|peak| size(peak) > LEAST_PEAK * largest);
        let sum = |peak: &SpanPeak| {
            [CellEnd::nearest(mesh, peak.end.at).effect(RibEffect::Shear).times(1.0)]
        };
        let found = carriageway.worst(finer, &high().map(sum).collect::<Vec<_>>());
        for (peak, worst) in high().zip(found) {
            let coarse = peak.placed.effect();
            let placed = if coarse > 0.0 { worst.greatest } else { worst.least };
            growth = growth.max(placed.effect() / coarse - 1.0);
        }
    }
    Ok(growth)
}
