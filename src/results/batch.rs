//! Many members in parallel, with results in the table's order.

use std::panic::{AssertUnwindSafe, catch_unwind};

use rayon::prelude::*;

use super::Analysis;
use crate::analysis::Detail;
use crate::model::Schedule;

/// Members between two writes. It bounds the memory, and is long enough to keep threads busy.
const RUN: usize = 2048;

/// Analyses every member. `digest` reduces each to what is kept of it, on any thread; `keep` then
/// gets those in order.
pub(crate) fn run<T: Send, E: Send>(
    schedule: &Schedule,
    detail: Detail,
    digest: impl Fn(usize, Result<Analysis, String>) -> T + Sync,
    mut keep: impl FnMut(T) -> Result<(), E>,
) -> Result<(), E> {
    let analyse = |member: usize| {
        let model = schedule.member(member, detail == Detail::Summary)?;
        Analysis::new(model, detail).map_err(|error| schedule.blame(member, &error.to_string()))
    };
    // Even a fault of the program's own must cost only the row that meets it.
    let guarded = |member: usize| {
        let failed = |_| {
            Err(schedule
                .blame(member, "ferrospan failed on this member; please report it with the model"))
        };
        catch_unwind(AssertUnwindSafe(|| analyse(member))).unwrap_or_else(failed)
    };
    for start in (0..schedule.member_count()).step_by(RUN) {
        let members =
            (start..(start + RUN).min(schedule.member_count())).into_par_iter().with_max_len(8);
        let digests: Vec<T> = members.map(|member| digest(member, guarded(member))).collect();
        digests.into_iter().try_for_each(&mut keep)?;
    }
    Ok(())
}
