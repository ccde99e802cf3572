//! What the checks of the spans found under one combination, as the findings of whole ribs.

use std::mem::discriminant;

use crate::checks::{Check, Findings, Omission, Outcome};
use crate::deck::Rib;
use crate::notes::Warning;

/// Stretches that are closer than this, in m, meet.
const ROUNDING: f64 = 1e-6;

/// What the checks of one span found.
pub(super) struct SpanFindings {
    pub rib: Rib,
    pub found: Findings,
}

/// A warning, and the ribs that it is about.
struct SharedWarning {
    warning: Warning,
    ribs: Vec<Rib>,
}

/// Keeps the worst check of each subject in each rib, and says each other thing once. The spans of
/// a rib follow one another.
pub(super) fn merge(of_spans: Vec<SpanFindings>, findings: &mut Findings) {
    let mut checks: Vec<Check> = Vec::new();
    let mut omissions: Vec<Omission> = Vec::new();
    let mut warnings: Vec<SharedWarning> = Vec::new();
    for SpanFindings { rib, found } in of_spans {
        for outcome in found.outcomes {
            match outcome {
                Outcome::Checked(check) => {
                    keep_worse(&mut checks, Check { rib: Some(rib), ..check })
                }
                Outcome::NotChecked(omission) => {
                    extend(&mut omissions, Omission { ribs: vec![rib], ..omission })
                }
            }
        }
        for warning in found.notes.warnings {
            match warnings.iter_mut().find(|kept| is_like(&kept.warning, &warning)) {
                Some(kept) if kept.ribs.contains(&rib) => {}
                Some(kept) => kept.ribs.push(rib),
                None => warnings.push(SharedWarning { warning, ribs: vec![rib] }),
            }
        }
        found
            .notes
            .assumptions
            .into_iter()
            .for_each(|assumption| findings.notes.assume(assumption));
    }
    findings.outcomes.extend(checks.into_iter().map(Outcome::Checked));
    findings.outcomes.extend(across_ribs(omissions).into_iter().map(Outcome::NotChecked));
    for SharedWarning { warning, ribs } in warnings {
        findings.notes.warn(Warning::OfRibs { ribs, warning: Box::new(warning) });
    }
}

fn keep_worse(checks: &mut Vec<Check>, check: Check) {
    match checks.iter_mut().find(|kept| kept.rib == check.rib && kept.subject == check.subject) {
        Some(kept) if check.utilisation() > kept.utilisation() => *kept = check,
        Some(_) => {}
        None => checks.push(check),
    }
}

fn has_same_cause(a: &Omission, b: &Omission) -> bool {
    a.topic == b.topic && a.reason == b.reason
}

/// Adds an omission, or lengthens one of the same rib that it meets.
fn extend(omissions: &mut Vec<Omission>, omission: Omission) {
    let meets = |kept: &&mut Omission| {
        let gap = kept.over.zip(omission.over).map_or(0.0, |(a, b)| -a.overlap(b).length());
        has_same_cause(kept, &omission) && kept.ribs == omission.ribs && gap < ROUNDING
    };
    match omissions.iter_mut().find(meets) {
        Some(kept) => {
            if let Some((over, added)) = kept.over.as_mut().zip(omission.over) {
                over.from = over.from.min(added.from);
                over.to = over.to.max(added.to);
            }
        }
        None => omissions.push(omission),
    }
}

/// Names together the ribs that lack the same.
fn across_ribs(omissions: Vec<Omission>) -> Vec<Omission> {
    let mut merged: Vec<Omission> = Vec::new();
    for omission in omissions {
        match merged
            .iter_mut()
            .find(|kept| has_same_cause(kept, &omission) && kept.over == omission.over)
        {
            Some(kept) => kept.ribs.extend(omission.ribs),
            None => merged.push(omission),
        }
    }
    merged
}

/// Warnings that differ only in the place and the values at which they arose are said once, with
/// those of the first.
fn is_like(a: &Warning, b: &Warning) -> bool {
    let has_place =
        matches!(a, Warning::LargeRedistribution { .. } | Warning::DeepWithoutStirrups { .. });
    a == b || has_place && discriminant(a) == discriminant(b)
}
