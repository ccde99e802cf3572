//! Deflection: the movement of each span from the chord between its supports, against its limit.

use std::iter::once;
use std::ops::Range;

use super::outcome::worst;
use super::{Check, Findings, Outcome, Subject, Topic, curvature_working};
use crate::analysis::beam::{Case, SolvedBeam};
use crate::basics::Position;
use crate::beam::{Datum, Solution};
use crate::codes::Unit::{Metre, Millimetre};
use crate::codes::{Basis, Step, Working};
use crate::notes::Reason;

/// The deflection at one position under one arrangement.
struct Sag {
    x: f64,
    /// Downwards, from the chord.
    deflection: f64,
    arrangement: usize,
    /// Whether the short-term loads are on top.
    is_total: bool,
}

pub(super) fn check(case: Case, spans: Range<usize>, findings: &mut Findings) {
    let Some(solved) = case.response.solved() else {
        return findings.outcomes.push(Outcome::omitted(Topic::Deflection, Reason::FailsInBending));
    };
    for span in spans {
        let check = check_span(case, solved, span, findings.working());
        findings.outcomes.extend(check.map(Outcome::from));
    }
}

/// The deflection of a solution at x, from a datum.
fn from_datum(solution: &Solution, datum: Datum, x: f64) -> f64 {
    let deflection = |x: f64| solution.at(Position::right_of(x)).deflection;
    deflection(x) - datum.line(deflection)(x)
}

fn check_span(case: Case, solved: &SolvedBeam, span: usize, mut working: Working) -> Option<Check> {
    let beam = case.member.model;
    let limit = beam.settings.deflection_limits[span];
    let datum = beam.layout.datum(span);
    let counted = |sag: &Sag| {
        if limit.counts_upward { sag.deflection.abs() } else { sag.deflection.max(0.0) }
    };
    let over = beam.layout.span(span);
    let worst_under = |(arrangement, solution): (usize, &Solution)| {
        let chord = datum.line(|x| solution.at(Position::right_of(x)).deflection);
        let sags = solution.stations_within(over).iter().flat_map(|station| {
            let x = station.x;
            let deflection = station.deflection - chord(x);
            // The short-term loads add their own short-term deflection (SP 63, 8.2.24).
            let total = solved.short_term.get(arrangement).map(|short| {
                let added =
                    from_datum(&short.all, datum, x) - from_datum(&short.sustained, datum, x);
                Sag { x, deflection: deflection + added, arrangement, is_total: true }
            });
            once(Sag { x, deflection, arrangement, is_total: false }).chain(total)
        });
        worst(sags, counted)
    };
    let sag = worst(case.response.solutions_over(over).filter_map(worst_under), counted)?;

    working.add(|| curvature_working::steps(case, solved, span, sag.arrangement));
    working.add(|| steps(case, solved, span, &sag));
    let basis = beam.deflection_bases[span];
    working.add(|| {
        (counted(&sag) != sag.deflection)
            .then(|| Step::given("f", counted(&sag), Millimetre, basis))
    });
    working.add(|| {
        [
            Step::given("L", beam.layout.bay_length(span), Metre, Basis::Model),
            Step::given("fmax", limit.allowed, Millimetre, basis),
        ]
    });
    let check = Check::new(
        Subject::Deflection { span: span + 1 },
        counted(&sag),
        limit.allowed,
        Millimetre,
        basis,
    );
    Some(check.under(case, sag.arrangement).at(sag.x).showing(working))
}

fn steps(case: Case, solved: &SolvedBeam, span: usize, sag: &Sag) -> Vec<Step> {
    let deflection = |solution: &Solution| solution.at(Position::right_of(sag.x)).deflection;
    let given =
        |symbol: &'static str, value: f64| Step::given(symbol, value, Millimetre, Basis::Analysis);
    let mut absolute = deflection(&case.response.forces.solutions[sag.arrangement]);
    let mut steps = Vec::new();
    match solved.short_term.get(sag.arrangement).filter(|_| sag.is_total) {
        Some(short) => {
            steps.extend([
                given("f1", deflection(&short.all)),
                given("f2", deflection(&short.sustained)),
                given("f3", absolute),
            ]);
            absolute += deflection(&short.all) - deflection(&short.sustained);
            steps.push(Step::worked(
                "v",
                "{f1} − {f2} + {f3}",
                absolute,
                Millimetre,
                Basis::Analysis,
            ));
        }
        None => steps.push(given("v", absolute)),
    }
    steps.push(given("vchord", absolute - sag.deflection));
    steps.push(Step::worked(
        "v − vchord",
        "{v} − {vchord}",
        sag.deflection,
        Millimetre,
        case.member.model.deflection_bases[span],
    ));
    steps
}
