//! The depth and spacing of a slice's bending cracks, against its moment.

use crate::analysis::beam::PrestressResponse;
use crate::analysis::cracks::{self, Crack};
use crate::analysis::member::Member;
use crate::basics::Bounds;
use crate::model::{Reinforced, State};
use crate::section::{Bending, ByFace};

const MOMENT_STEPS: u32 = 10;
/// Added to each moment, in N m, so that the first row is past cracking despite rounding.
const PAST_CRACKING: f64 = 1e-3;

/// The cracks from one face under one moment.
#[derive(Debug, Clone, Copy)]
pub(super) struct CrackAtMoment {
    /// Positive where it stretches that face, in N m.
    pub moment: f64,
    pub crack: Crack,
}

/// The rows of each face, from its cracking moment on. A face that does not crack has none.
pub(super) type CrackTable = ByFace<Vec<CrackAtMoment>>;

/// The table of a slice, as far as the `moments` that it meets. If it is `precracked`, a face that
/// these do not crack still has the row of its first cracks.
pub(super) fn tabulate(
    member: Member,
    prestress: Option<&PrestressResponse>,
    slice: usize,
    section: &Reinforced,
    moments: Bounds,
    precracked: bool,
) -> CrackTable {
    let Some(with_tendons) = member.service_section(slice) else { return CrackTable::default() };
    let service = member.responses[member.slices[slice].section].in_state(State::Service);
    ByFace::from_fn(|bending| {
        let sign = bending.sign();
        let cracking = match prestress {
            Some(prestress) => sign * prestress.slices[slice].cracking[bending],
            None => service.cracking_moment(bending),
        };
        let reached = match bending {
            Bending::Sagging => moments.greatest,
            Bending::Hogging => -moments.least,
        };
        let row_count = if reached > cracking { MOMENT_STEPS + 1 } else { u32::from(precracked) };
        let mut rows = Vec::new();
        for step in 0..row_count {
            // The rows are closest just after cracking, where the depth changes fastest.
            let share = (f64::from(step) / f64::from(MOMENT_STEPS)).powi(2);
            let moment = cracking + (reached - cracking).max(0.0) * share;
            let signed = sign * moment + sign * PAST_CRACKING;
            if let Some(crack) = cracks::opened(section, &with_tendons, service, signed, bending) {
                let crack = within_reason(crack, with_tendons.height());
                rows.push(CrackAtMoment { moment, crack });
            }
        }
        rows
    })
}

/// Keeps a crack to sizes that can be meshed. Where no bar controls the cracks, they are 1.3 times
/// their depth apart (EN 1992-1-1:2004, 7.14).
fn within_reason(crack: Crack, height: f64) -> Crack {
    let depth = crack.depth.clamp(0.02 * height, 0.98 * height);
    let spacing = crack.spacing.unwrap_or(1.3 * depth).max(0.02 * height);
    Crack { depth, spacing: Some(spacing), ..crack }
}
