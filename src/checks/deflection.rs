//! Deflection: the largest in each span, up or down, against the beam's limit.

use super::outcome::worst;
use super::{Check, Outcome, Subject, Topic};
use crate::analysis::beam::{Case, SolvedBeam};
use crate::codes::{Basis, Unit};
use crate::model::State;
use crate::notes::Reason;

/// The deflection at one position under one arrangement.
struct Sag {
    x: f64,
    deflection: f64,
    arrangement: usize,
}

pub(super) fn check(case: Case) -> Vec<Outcome> {
    let omitted = |reason| vec![Outcome::omitted_under(case, Topic::Deflection, reason)];
    if case.combination.state == State::Strength {
        return omitted(Reason::NotAsked);
    }
    let Some(solved) = case.response.solved() else { return omitted(Reason::FailsInBending) };
    let beam = case.member.model;
    let check_span = |span: usize| {
        let within = sags(solved).filter(|sag| beam.layout.span(span).contains(sag.x));
        let sag = worst(within, |sag| sag.deflection.abs())?;
        let limit = beam.settings.deflection_limit.in_span(&beam.layout, span);
        let subject = Subject::Deflection { span: span + 1 };
        let check = Check::new(
            subject,
            sag.deflection.abs(),
            limit,
            Unit::Millimetre,
            Basis::DeflectionLimit,
        );
        Some(check.under(case, sag.arrangement).at(sag.x).into())
    };
    (0..beam.layout.span_count()).filter_map(check_span).collect()
}

/// Every station of every arrangement, and then the totals with short-term loads.
fn sags(solved: &SolvedBeam) -> impl Iterator<Item = Sag> {
    let stations = solved.solutions.iter().enumerate().flat_map(|(arrangement, solution)| {
        solution.stations().iter().map(move |station| Sag {
            x: station.x,
            deflection: station.deflection,
            arrangement,
        })
    });
    let totals = solved.envelope.iter().filter_map(|point| {
        let largest = point.total?.deflection.largest();
        Some(Sag { x: point.at.x, deflection: largest.value, arrangement: largest.arrangement })
    });
    stations.chain(totals)
}
