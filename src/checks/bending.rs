//! Bending: the loads against the multiple of them that takes a section to its strain limit.

use super::{Check, Outcome, Subject, Topic};
use crate::analysis::beam::Case;
use crate::basics::Position;
use crate::codes::{Basis, Unit};
use crate::notes::Reason;

pub(super) fn check(case: Case) -> Outcome {
    let Some(factor) = case.response.limit_factor() else {
        return Outcome::omitted_under(case, Topic::BendingStrength, Reason::NoLimit);
    };
    let x = case.response.limits.strain.map(|reached| reached.x);
    let section = case.member.reinforced_at(Position::right_of(x.unwrap_or(0.0)));
    let basis = section.map_or(Basis::GivenCurve, |section| section.rules().bending_clause());
    let check =
        Check::new(Subject::Bending(case.combination.state), 1.0, factor, Unit::TimesLoads, basis);
    check.under(case, case.response.governing).at(x).into()
}
