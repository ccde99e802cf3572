//! How much the grid matters: one arrangement again, with every cell halved.

use super::limit::{DeckLimit, DeckLoading};
use super::spans::{CellEnd, RibEffect};
use super::structure::divide;
use crate::basics::{Position, Side};
use crate::deck::{AppliedLoads, DeckError, DeckSolver, DeckState, Grillage};
use crate::notes::HalvedResult;

/// A peak below this, in N or N m, or in µm, is rounding.
const ROUNDING: f64 = 10.0;

/// The relative change of one result.
#[derive(Debug, Clone, Copy)]
pub(crate) struct HalvingChange {
    pub result: HalvedResult,
    pub change: f64,
}

/// The largest magnitude of an effect in any rib.
fn peak(grillage: &Grillage, state: &DeckState, kind: RibEffect) -> f64 {
    let ends = grillage.ribs.iter().flat_map(|mesh| {
        let positions =
            mesh.places.iter().flat_map(|&x| Side::BOTH.map(|side| Position { x, side }));
        positions.map(|at| CellEnd::nearest(mesh, at))
    });
    ends.map(|end| state.effect(grillage, end.effect(kind)).abs()).fold(0.0, f64::max)
}

/// The changes in the peaks under one `arrangement` times a `factor`, and in the limit factor.
pub(super) fn changes(
    loading: DeckLoading,
    arrangement: usize,
    factor: f64,
    limit: Option<&DeckLimit>,
) -> Result<Vec<HalvingChange>, DeckError> {
    let DeckLoading { deck, arrangements, material, acting, .. } = loading;
    let loads = arrangements.loads(deck, arrangement, acting);
    if loads.is_empty() {
        return Ok(Vec::new());
    }
    let finer = divide(deck.model, 2);
    let laws = material.laws_on(deck, &finer);
    let mut solver = DeckSolver::new(&finer, &laws);
    let before =
        loading.solver().solve(arrangements.applied(deck, arrangement, acting).scaled(factor))?;
    let after = solver.solve(AppliedLoads::new(&finer, loads).scaled(factor))?;

    let mut changes = Vec::new();
    for (result, kind, least) in [
        (HalvedResult::Moment, RibEffect::Moment, ROUNDING),
        (HalvedResult::Shear, RibEffect::Shear, ROUNDING),
        (HalvedResult::Torque, RibEffect::Torque, ROUNDING),
        (HalvedResult::Deflection, RibEffect::Deflection, 1e-6 * ROUNDING),
    ] {
        let coarse = peak(deck.grillage(), &before, kind);
        // Beyond the limit the deck is on the point of failing, where deflections tell nothing.
        if coarse > least && (factor == 1.0 || kind != RibEffect::Deflection) {
            changes
                .push(HalvingChange { result, change: peak(&finer, &after, kind) / coarse - 1.0 });
        }
    }
    if let Some(limit) = limit {
        let loads = AppliedLoads::new(&finer, arrangements.loads(deck, limit.arrangement, acting));
        let found = solver.limit(&loads, 0.99 * limit.factor)?;
        changes.extend(found.map(|found| HalvingChange {
            result: HalvedResult::LimitFactor,
            change: found.factor / limit.factor - 1.0,
        }));
    }
    Ok(changes)
}
