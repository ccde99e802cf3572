//! How much the grid matters to the largest values of a deck: their arrangements again, with every cell halved.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use super::limit::{DeckLimit, DeckLoading};
use super::spans::{CellEnd, RibEffect};
use super::structure::divide;
use crate::basics::{Position, Side};
use crate::deck::{AppliedLoads, DeckError, DeckSolver, DeckState, Grillage};
use crate::notes::HalvedResult;

/// A peak below this, in N or N m, or in µm, is rounding.
const ROUNDING: f64 = 10.0;
/// A torque below this share of the largest moment is slight.
const SLIGHT_TORQUE: f64 = 0.01;

/// The relative change of one result.
#[derive(Debug, Clone, Copy)]
pub(crate) struct HalvingChange {
    pub result: HalvedResult,
    pub change: f64,
    /// Whether it is of a torque that is too small to be warned of.
    pub is_slight: bool,
}

/// One arrangement on the deck's own grid, and on the halved one.
struct OnBothGrids {
    coarse: DeckState,
    fine: DeckState,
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

/// The change in the peak of each effect, under the arrangement that is `worst` for it times a
/// `factor`, and in the limit factor.
pub(super) fn changes(
    loading: DeckLoading,
    worst: impl Fn(RibEffect) -> usize,
    factor: f64,
    limit: Option<&DeckLimit>,
) -> Result<Vec<HalvingChange>, DeckError> {
    let DeckLoading { deck, arrangements, material, acting, .. } = loading;
    let loads = |arrangement: usize| arrangements.loads(deck, arrangement, acting);
    if loads(worst(RibEffect::Moment)).is_empty() {
        return Ok(Vec::new());
    }
    let finer = divide(deck.model, 2);
    let laws = material.laws_on(deck, &finer);
    let solve = |arrangement: usize| {
        let coarse = arrangements.applied(deck, arrangement, acting).scaled(factor);
        let fine = AppliedLoads::new(&finer, loads(arrangement)).scaled(factor);
        Ok::<_, DeckError>(OnBothGrids {
            coarse: loading.solver().solve(coarse)?,
            fine: DeckSolver::new(&finer, &laws).solve(fine)?,
        })
    };

    let mut solved = BTreeMap::new();
    let mut changes = Vec::new();
    // Beyond the limit the deck is on the point of failing, where deflections tell nothing.
    for kind in
        RibEffect::ALL.into_iter().filter(|&kind| factor == 1.0 || kind != RibEffect::Deflection)
    {
        let arrangement = worst(kind);
        let states = match solved.entry(arrangement) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => entry.insert(solve(arrangement)?),
        };
        let coarse = |kind: RibEffect| peak(deck.grillage(), &states.coarse, kind);
        let rounding = if kind == RibEffect::Deflection { 1e-6 * ROUNDING } else { ROUNDING };
        if coarse(kind) > rounding {
            changes.push(HalvingChange {
                result: halved_result(kind),
                change: peak(&finer, &states.fine, kind) / coarse(kind) - 1.0,
                is_slight: kind == RibEffect::Torque
                    && coarse(kind) < SLIGHT_TORQUE * coarse(RibEffect::Moment),
            });
        }
    }
    if let Some(limit) = limit {
        let mut solver = DeckSolver::new(&finer, &laws);
        let loads = AppliedLoads::new(&finer, loads(limit.arrangement));
        let found = match solver.spent_at_rest()? {
            Some(_) => Some(0.0),
            None => solver.limit(&loads, 0.99 * limit.factor)?.map(|found| found.factor),
        };
        changes.extend(found.map(|factor| HalvingChange {
            result: HalvedResult::LimitFactor,
            change: factor / limit.factor - 1.0,
            is_slight: false,
        }));
    }
    Ok(changes)
}

fn halved_result(kind: RibEffect) -> HalvedResult {
    match kind {
        RibEffect::Moment => HalvedResult::Moment,
        RibEffect::Shear => HalvedResult::Shear,
        RibEffect::Torque => HalvedResult::Torque,
        RibEffect::Deflection => HalvedResult::Deflection,
    }
}
